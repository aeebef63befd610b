//! The page's own state: what is loaded, listed and tried. It stays here, and only what is on screen crosses over.

use tsify::Ts;
use wasm_bindgen::prelude::*;

use super::download::{self, Download, Format};
use super::needs::Needs;
use super::{Filter, Order, Refusal, TruckList};
use crate::explain::lesson::{Cell, Choices, Lesson, lesson};
use crate::explain::{self, Answer, Detail, Gauge, Lane, SmallTest, Summary, Trial, TruckStats};
use crate::input::{Reading, read};
use crate::model::{Problem, Truck};
use crate::wasm::timing::timed;
use crate::wasm::{Js, js};

/// How many rows are sorted ahead of the rest: more than anyone scrolls through while those are solved.
const HEAD: u32 = 1000;

/// The page's choice of trucks to list.
#[wasm_bindgen]
#[derive(Clone, Copy)]
pub enum Show {
    All = "all",
    Deciding = "deciding",
    Stranded = "stranded",
    Passing = "passing",
    Bound = "bound",
}

/// The tank is found at once, and the rest when something shows it. Where a method takes a truck, a number that is no
/// truck's means the first deciding one.
#[wasm_bindgen]
pub struct Session {
    reading: Reading,
    answer: Answer,
    diagnosis: Vec<String>,
    needs: Needs,
    listing: TruckList,
    /// The tank that lanes and trips are shown with.
    tried: u64,
    download: Option<Download>,
}

#[wasm_bindgen]
impl Session {
    /// Reads an input and finds the tank. Throws a `Refusal`.
    #[wasm_bindgen(constructor)]
    pub fn new(bytes: Vec<u8>) -> Result<Session, JsValue> {
        let reading = timed("read", || read(&bytes)).map_err(|error| Refusal::with_choices(error, &bytes))?;
        let answer = timed("tank", || Answer::of(reading.problem()));
        let listing = TruckList::Plain(reading.problem().trucks().len() as u32);
        let diagnosis = explain::diagnosis(&bytes, answer.tank).unwrap_or_default();
        Ok(Self { reading, answer, diagnosis, needs: Needs::default(), listing, tried: answer.tank, download: None })
    }

    pub fn summary(&self) -> Js<Summary> {
        js(explain::summary(&self.reading, self.answer))
    }

    /// The lines of a pasted report of `trucks stress`, or none.
    pub fn diagnosis(&self) -> Vec<String> {
        self.diagnosis.clone()
    }

    /// Solves some more trucks, and returns how many are solved.
    pub fn advance(&self) -> usize {
        timed("needs", || self.needs.advance(self.problem()))
    }

    #[wasm_bindgen(js_name = truckStats)]
    pub fn truck_stats(&self) -> Js<TruckStats> {
        js(explain::truck_stats(self.problem(), self.needs.plan_summaries(self.problem()), self.answer.tank))
    }

    /// Makes this the tank that lanes and trips are shown with.
    #[wasm_bindgen(js_name = tryTank)]
    pub fn try_tank(&mut self, text: &str) -> Js<Trial> {
        let trial = explain::trial(self.problem(), self.answer.tank, text, || self.needs());
        self.tried = trial.tank();
        js(trial)
    }

    /// Makes the list. While that has to wait for every need, it says how many rows are right already, and the
    /// others stand in, so that there is a list to scroll meanwhile.
    pub fn list(&mut self, order: Order, show: Show, city: u32, last_city: u32) -> Option<u32> {
        let filter = match show {
            Show::Deciding => Filter::Above(self.answer.tank - 1),
            Show::Stranded => Filter::Above(self.tried),
            Show::Passing => Filter::Passing(city),
            Show::Bound => Filter::Bound(city, last_city),
            _ => Filter::All,
        };
        timed("list", || self.relist(order, filter))
    }

    pub fn rows(&self) -> u32 {
        self.listing.rows()
    }

    #[wasm_bindgen(js_name = truckAt)]
    pub fn truck_at(&self, row: u32) -> Option<u32> {
        self.listing.truck_at(row)
    }

    #[wasm_bindgen(js_name = rowOf)]
    pub fn row_of(&self, truck: u32) -> Option<u32> {
        self.listing.row_of(truck)
    }

    /// The lanes of some rows. Rows past the end are left out.
    pub fn lanes(&self, first: u32, count: u32) -> Result<Vec<Ts<Lane>>, JsError> {
        let rows = first..first.saturating_add(count);
        rows.map_while(|row| self.truck_at(row)).map(|truck| self.lane(truck)).collect()
    }

    pub fn lane(&self, truck: u32) -> Js<Lane> {
        js(explain::lane(self.problem(), self.number(truck), self.answer.tank, self.tried))
    }

    pub fn detail(&self, truck: u32) -> Js<Detail> {
        js(explain::detail(&self.reading, self.answer, self.number(truck), self.tried))
    }

    pub fn gauge(&self, truck: u32, leg: usize, share: f64) -> Result<Option<Ts<Gauge>>, JsError> {
        explain::gauge(self.problem().road(), self.truck(truck), self.tried, leg, share).map(js).transpose()
    }

    /// With `city` 0, the chosen cell is the truck's own. `top` and `left` are the last corner of the table's window.
    pub fn lesson(&self, truck: u32, seed: u32, refuels: u32, city: u32, top: u32, left: u32) -> Js<Lesson> {
        let (cell, corner) = ((city > 0).then_some(Cell { refuels, city }), Cell { refuels: top, city: left });
        let choices = Choices { truck: self.number(truck), cell, corner, seed };
        js(lesson(self.problem(), self.answer, self.needs(), choices))
    }

    #[wasm_bindgen(js_name = smallTest)]
    pub fn small_test(&self, truck: u32) -> Js<SmallTest> {
        js(explain::small_test(self.problem().road(), self.truck(truck)))
    }

    #[wasm_bindgen(js_name = reportSize)]
    pub fn report_size(&self, format: Format) -> Result<f64, JsError> {
        Ok(download::size(self.problem(), format)?)
    }

    #[wasm_bindgen(js_name = startReport)]
    pub fn start_report(&mut self, format: Format) {
        self.download = Some(Download::new(self.problem(), format));
    }

    /// The report's next bytes, until it ends.
    #[wasm_bindgen(js_name = reportPiece)]
    pub fn report_piece(&mut self) -> Option<Vec<u8>> {
        let piece = self.download.as_mut()?.next_piece(self.reading.problem());
        self.download.take_if(|_| piece.is_none());
        piece
    }

    fn relist(&mut self, order: Order, filter: Filter) -> Option<u32> {
        let problem = self.reading.problem();
        if let Some(whole) = TruckList::new(problem, order, filter, || self.needs.plan_summaries_at_once(problem)) {
            self.listing = whole;
            return None;
        }
        if filter == Filter::All
            && let Some(head) = TruckList::sorted_head(problem, order, HEAD)
        {
            self.listing = head;
            return Some(HEAD);
        }
        // The last list stands in.
        Some(0)
    }

    fn problem(&self) -> &Problem {
        self.reading.problem()
    }

    fn needs(&self) -> &[u64] {
        self.needs.litres(self.problem())
    }

    fn number(&self, truck: u32) -> u32 {
        if self.problem().truck(truck).is_some() { truck } else { self.answer.decider }
    }

    fn truck(&self, truck: u32) -> &Truck {
        self.problem().known_truck(self.number(truck))
    }
}
