//! Holds the problem that the page has loaded, and answers the worker's questions about it.
//!
//! An input can have millions of trucks. So the problem and the list of trucks stay in WebAssembly memory, and only
//! what is on the screen is copied to JavaScript.

use tsify::Ts;
use wasm_bindgen::prelude::*;

use super::download::{self, Download, Format};
use super::needs::Needs;
use super::{Filter, Order, Refusal, TruckList};
use crate::explain::lesson::{Cell, Choices, Lesson, lesson};
use crate::explain::{self, AllNeeds, Detail, Gauge, Lane, SmallTest, Summary, Trial};
use crate::input::{Reading, read};
use crate::model::{Problem, Truck};
use crate::solver::Answer;
use crate::wasm::timing::timed;
use crate::wasm::{Js, js};

/// This many rows are sorted before all trucks are solved. Nobody scrolls through more while the rest is being solved.
const ROWS_SORTED_EARLY: u32 = 1000;

/// Which trucks the page lists: all of them, those that decide the tank, those that the tried tank strands, or those
/// that pass a city.
#[wasm_bindgen]
#[derive(Clone, Copy)]
pub enum Show {
    All = "all",
    Deciding = "deciding",
    Stranded = "stranded",
    Passing = "passing",
}

/// One loaded problem. The constructor finds only the answer, and everything else is computed when it is asked for.
///
/// Where a method takes a truck's number, a number that no truck has, such as 0, means the first deciding truck.
#[wasm_bindgen]
pub struct Session {
    reading: Reading,
    answer: Answer,
    diagnosis: Vec<String>,
    needs: Needs,
    list: TruckList,
    /// The tank that lanes and trips are shown with. It is the answer, unless the user is trying another tank.
    tried_tank: u64,
    /// The report that is being downloaded, if there is one.
    download: Option<Download>,
}

#[wasm_bindgen]
impl Session {
    /// Reads an input and finds its answer. Throws a `Refusal` if the input is not valid.
    #[wasm_bindgen(constructor)]
    pub fn new(bytes: Vec<u8>) -> Result<Session, JsValue> {
        let reading = timed("read", || read(&bytes)).map_err(|error| Refusal::with_choices(error, &bytes))?;
        let answer = timed("tank", || Answer::of(reading.problem()));
        let list = TruckList::InputOrder(reading.problem().trucks().len() as u32);
        let diagnosis = explain::diagnosis(&bytes, answer.tank).unwrap_or_default();
        Ok(Self { reading, answer, diagnosis, needs: Needs::default(), list, tried_tank: answer.tank, download: None })
    }

    /// Returns the answer, and the facts about the whole input that are shown with it. If the user has edited the
    /// text, an expected answer in it is not judged.
    pub fn summary(&self, is_edited: bool) -> Js<Summary> {
        let summarise = if is_edited { explain::summary_of_edited_text } else { explain::summary };
        js(summarise(&self.reading, self.answer))
    }

    /// If the input is a pasted report of `trucks stress`, returns its lines about the failure. Otherwise the list is
    /// empty.
    pub fn diagnosis(&self) -> Vec<String> {
        self.diagnosis.clone()
    }

    /// Solves one more batch of trucks, and returns how many trucks are solved so far.
    pub fn advance(&self) -> usize {
        timed("needs", || self.needs.advance(self.problem()))
    }

    /// Sums up the needs of all trucks. It first solves any trucks that are not solved yet.
    #[wasm_bindgen(js_name = allNeeds)]
    pub fn all_needs(&self) -> Js<AllNeeds> {
        js(explain::all_needs(self.needs(), self.answer.tank))
    }

    /// Judges the number in `text` as a tank, and shows lanes and trips with that tank from now on. A blank text means
    /// the answer.
    #[wasm_bindgen(js_name = tryTank)]
    pub fn try_tank(&mut self, text: &str) -> Js<Trial> {
        let trial = explain::trial(self.problem(), self.answer.tank, text, || self.needs());
        self.tried_tank = trial.tank();
        js(trial)
    }

    /// Sorts and filters the list of trucks. The filter "passing" uses `city`.
    ///
    /// Returns `undefined` if the list is complete. If the list depends on trucks that are not solved yet, this returns
    /// how many of its first rows are already right. The other rows are then placeholders, so that the user can scroll,
    /// and the caller must call again when all trucks are solved.
    pub fn list(&mut self, order: Order, show: Show, city: u32) -> Option<u32> {
        let filter = match show {
            Show::Deciding => Filter::NeedAbove(self.answer.tank - 1),
            Show::Stranded => Filter::NeedAbove(self.tried_tank),
            Show::Passing => Filter::Passing(city),
            _ => Filter::All,
        };
        timed("list", || self.rebuild_list(order, filter))
    }

    /// Returns the number of rows in the list.
    pub fn rows(&self) -> u32 {
        self.list.rows()
    }

    /// Returns the number of the truck in a row of the list. Rows count from 0.
    #[wasm_bindgen(js_name = truckAt)]
    pub fn truck_at(&self, row: u32) -> Option<u32> {
        self.list.truck_at(row)
    }

    /// Returns the row in which a truck is listed, or `undefined` if the list does not have it.
    #[wasm_bindgen(js_name = rowOf)]
    pub fn row_of(&self, truck: u32) -> Option<u32> {
        self.list.row_of(truck)
    }

    /// Returns the lanes of `count` rows, from row `first`. Rows past the end of the list are left out.
    pub fn lanes(&self, first: u32, count: u32) -> Result<Vec<Ts<Lane>>, JsError> {
        let rows = first..first.saturating_add(count);
        rows.map_while(|row| self.truck_at(row)).map(|truck| self.lane(truck)).collect()
    }

    /// Returns what the picture shows of one truck.
    pub fn lane(&self, truck: u32) -> Js<Lane> {
        js(explain::lane(self.problem(), self.number_or_decider(truck), self.answer.tank, self.tried_tank))
    }

    /// Returns what the card of the selected truck shows.
    pub fn detail(&self, truck: u32) -> Js<Detail> {
        js(explain::detail(&self.reading, self.answer, self.number_or_decider(truck), self.tried_tank))
    }

    /// Returns a truck's position and fuel when it has driven a `fraction` of one leg. Legs count from 0.
    pub fn gauge(&self, truck: u32, leg: usize, fraction: f64) -> Result<Option<Ts<Gauge>>, JsError> {
        explain::gauge(self.problem().road(), self.truck_or_decider(truck), self.tried_tank, leg, fraction)
            .map(js)
            .transpose()
    }

    /// Returns the numbers for a lesson that follows `truck`, and shuffles the trucks with `seed`.
    ///
    /// `refuels` and `city` are the chosen cell of the table, and `city` 0 lets the lesson pick one. `top` and `left`
    /// are the first row and the first city of the part of the table that was last visible.
    pub fn lesson(&self, truck: u32, seed: u32, refuels: u32, city: u32, top: u32, left: u32) -> Js<Lesson> {
        let cell = (city > 0).then_some(Cell { refuels, city });
        let corner = Cell { refuels: top, city: left };
        let choices = Choices { truck: self.number_or_decider(truck), cell, corner, seed };
        js(lesson(self.problem(), self.answer, self.needs(), choices))
    }

    /// Returns an input of three lines that has only this truck, and the answer to it.
    #[wasm_bindgen(js_name = smallTest)]
    pub fn small_test(&self, truck: u32) -> Js<SmallTest> {
        js(explain::small_test(self.problem().road(), self.truck_or_decider(truck)))
    }

    /// Estimates the size of a report, in bytes.
    #[wasm_bindgen(js_name = reportSize)]
    pub fn report_size(&self, format: Format) -> Result<f64, JsError> {
        Ok(download::estimate_size(self.problem(), format)?)
    }

    /// Begins a report. `reportPiece` then returns its bytes.
    #[wasm_bindgen(js_name = startReport)]
    pub fn start_report(&mut self, format: Format) {
        self.download = Some(Download::new(self.problem(), format));
    }

    /// Returns the next bytes of the report, or `undefined` at its end.
    #[wasm_bindgen(js_name = reportPiece)]
    pub fn report_piece(&mut self) -> Option<Vec<u8>> {
        let piece = self.download.as_mut()?.next_piece(self.reading.problem());
        if piece.is_none() {
            self.download = None;
        }
        piece
    }

    /// Replaces the list with the best one that can be made now. The result means the same as that of `list`.
    fn rebuild_list(&mut self, order: Order, filter: Filter) -> Option<u32> {
        let problem = self.reading.problem();
        if let Some(complete) = TruckList::new(problem, order, filter, || self.needs.after_one_batch(problem)) {
            self.list = complete;
            return None;
        }
        if filter == Filter::All
            && let Some(partly_sorted) = TruckList::with_sorted_head(problem, order, ROWS_SORTED_EARLY)
        {
            self.list = partly_sorted;
            return Some(ROWS_SORTED_EARLY);
        }
        // No row is known yet, so the previous list stays as a placeholder.
        Some(0)
    }

    fn problem(&self) -> &Problem {
        self.reading.problem()
    }

    fn needs(&self) -> &[u64] {
        self.needs.litres(self.problem())
    }

    fn number_or_decider(&self, truck: u32) -> u32 {
        if self.problem().truck(truck).is_some() { truck } else { self.answer.decider }
    }

    fn truck_or_decider(&self, truck: u32) -> &Truck {
        self.problem().known_truck(self.number_or_decider(truck))
    }
}
