//! Computes the visible part of the table that the lesson's `dynamic-programming.cpp` fills for one start city.
//!
//! A row is a number of refuels, and a column is a city. A cell holds the reach, in km, of a truck that drives from the
//! start to that city with at most that many refuels. The whole table can be very large and the page shows only a few
//! cells, so each of those is found with the solver's search for one truck.
//!
//! The program finds a cell's best last stop j with a pointer that only moves forward. That is right for three reasons:
//!
//! 1. Among equally good stops we take the first. It is the earliest city that is within the cell's km of the city.
//! 2. From one city to the next, the cell grows by at most the gap between them. So that earliest city never moves back.
//! 3. The pointer moves on while the next stop is strictly better. The last leg gets strictly shorter with each move. So
//!    if the next stop is no better, its cost comes from the row above. That never falls, so no later stop is better.

use std::ops::RangeInclusive;

use crate::model::{Road, Truck};
use crate::solver::{Plan, search};

const VISIBLE_ROWS: u32 = 4;
const VISIBLE_COLUMNS: u32 = 6;
/// For one cell, the lesson compares up to this many cities as the last stop.
const VISIBLE_STOPS: u32 = 7;
/// The compared cities include this many on each side of the best last stop, where the route has them.
const STOP_MARGIN: u32 = 2;
/// The search for an example of a tie looks at this many cities after the start.
const TIE_SEARCH_CITIES: u32 = 30;
/// The exercise offers up to this many last stops.
const EXERCISE_STOPS: u32 = 5;
/// The example of row 1 has up to this many cities to stop in.
const ROW_ONE_STOPS: u32 = 2;
/// Up to this row, a picture has room for every leg before the last stop.
const LAST_ROW_WITH_ALL_LEGS: u32 = 6;

/// The address of a cell in the table.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[cfg_attr(feature = "page", derive(serde::Serialize, tsify::Tsify))]
pub struct Cell {
    /// The row: the largest number of refuels that the truck may use.
    pub refuels: u32,
    /// The column: the city that the truck drives to.
    pub city: u32,
}

/// The visible parts of the table, and how their cells are computed.
#[derive(Debug)]
#[cfg_attr(feature = "page", derive(serde::Serialize, tsify::Tsify), serde(rename_all = "camelCase"))]
pub struct Table {
    /// The cell that holds the reach of the truck that the lesson follows.
    pub own: Cell,
    /// The cell that the student has chosen. Until then, it is one that makes a good example.
    pub chosen: Cell,
    /// Whether the student has chosen that cell.
    pub is_chosen: bool,
    /// A cell of row 1 with at most two cities to stop in, which shows how that row is filled.
    pub in_row_one: Origin,
    /// A part of the table around each cell that a step is about. The first is around the chosen cell.
    pub parts: Vec<Part>,
    /// The start, stops and last city of a best plan for the chosen cell.
    pub path: Vec<u32>,
    /// How each visible cell of the chosen row is computed. Row 0 is not computed from another row, so if it is chosen,
    /// these describe row 1.
    pub origins: Vec<Origin>,
    /// An example of a tie, if one is found near the start: a cell whose best last stop is exactly as good as the city
    /// after it.
    pub tie: Option<Origin>,
    /// The cell whose best last stop the student is asked for. It is near the start, so its options are all the
    /// possible last stops. If the table has another cell, it is neither `own` nor the cell that the table opens on.
    /// It stays the same when the student chooses a cell.
    pub exercise: Origin,
}

/// As many rows and columns of the table as a step shows.
#[derive(Debug)]
#[cfg_attr(feature = "page", derive(serde::Serialize, tsify::Tsify))]
pub struct Part {
    /// The top left cell.
    pub corner: Cell,
    /// The values of the cells, in km, row by row.
    pub rows: Vec<Vec<u32>>,
}

/// How a cell is computed from the row above, by choosing the city of the last refuel.
#[derive(Debug)]
#[cfg_attr(feature = "page", derive(serde::Serialize, tsify::Tsify), serde(rename_all = "camelCase"))]
pub struct Origin {
    /// The cell that is computed.
    pub cell: Cell,
    /// The cell's value.
    pub km: u32,
    /// The earliest of the best last stops. The start city means that the truck makes no stop.
    pub stop: u32,
    /// That stop and the cities near it, each tried as the last stop.
    pub options: Vec<LastStop>,
    /// The first two stops that the C++ program compares for this cell: the best last stop of the cell to the left, and
    /// the city after it.
    pub first_compared: [LastStop; 2],
}

/// The result of trying one city as the last stop for a cell.
#[derive(Debug)]
#[cfg_attr(feature = "page", derive(serde::Serialize, tsify::Tsify), serde(rename_all = "camelCase"))]
pub struct LastStop {
    /// The city that is tried.
    pub city: u32,
    /// The longest leg up to that city, in km. It is the value of that city's cell in the row above.
    pub before: u32,
    /// The legs of a best plan up to that city, in km. In a row with many refuels, this has only the longest of them.
    pub legs_before: Vec<u32>,
    /// The distance from that city to the cell's city, in km.
    pub last_leg: u32,
    /// The larger of `before` and the last leg. The cell's value is the smallest such cost.
    pub cost: u32,
}

/// Computes the parts of the table that the lesson shows.
///
/// The part around the `chosen` cell moves as little as possible from its previous top left `corner`. A chosen cell that is outside the table
/// means the nearest cell inside.
pub fn table(road: &Road, truck: &Truck, chosen: Option<Cell>, corner: Cell) -> Table {
    let cells = LazyTable { road, start: truck.start() };
    let all_rows = 0..=road.cities();
    let all_cities = truck.start() + 1..=road.cities();
    let own = Cell { refuels: clamp_to(truck.refuels(), &all_rows), city: truck.finish() };
    let first_example = cells.find_valley().unwrap_or(own);
    let is_chosen = chosen.is_some();
    let Cell { refuels, city } = chosen.unwrap_or(first_example);
    let chosen = Cell { refuels: clamp_to(refuels, &all_rows), city: clamp_to(city, &all_cities) };

    let tie = cells.find_tie();
    let exercise = cells.exercise([own, first_example]);
    let in_row_one = Cell { refuels: 1, city: road.cities().min(truck.start() + ROW_ONE_STOPS + 1) };
    let in_row_one = cells.origin(in_row_one, truck.start());
    let mut parts = Vec::from([chosen, Cell { refuels: 0, ..chosen }, own].map(|cell| cells.part_around(cell, corner)));
    parts.extend(tie.iter().chain([&exercise]).map(|origin| cells.part_around(origin.cell, Cell::default())));

    let refuels = chosen.refuels.max(1);
    let first_city = parts[0].corner.city;
    // All cells of the row try to show the same stops, so that the student can see the best stop move.
    let first_visible_stop = cells.best_last_stop(Cell { refuels, city: first_city }).saturating_sub(STOP_MARGIN);
    let cities = (first_city..).take(parts[0].rows[0].len());
    let origins = cities.map(|city| cells.origin(Cell { refuels, city }, first_visible_stop)).collect();
    Table { own, chosen, is_chosen, in_row_one, parts, path: cells.path(chosen), origins, tie, exercise }
}

/// Returns the number in `range` that is nearest to `number`. Unlike `u32::clamp`, it accepts an empty range, and then
/// returns its start.
fn clamp_to(number: u32, range: &RangeInclusive<u32>) -> u32 {
    number.min(*range.end()).max(*range.start())
}

/// Picks up to `length` consecutive numbers out of `all`. They include the `wanted` ones, and begin as near to `first`
/// as that allows.
fn visible_range(
    all: RangeInclusive<u32>,
    length: u32,
    first: u32,
    wanted: RangeInclusive<u32>,
) -> RangeInclusive<u32> {
    let ending_at = |last: u32| (last + 1).saturating_sub(length);
    let first = clamp_to(first, &(ending_at(*wanted.end())..=*wanted.start()));
    let first = clamp_to(first, &(*all.start()..=ending_at(*all.end())));
    first..=clamp_to(first + length - 1, &all)
}

/// The table for one start city. It stores no cells, and computes each one when it is asked for.
struct LazyTable<'a> {
    road: &'a Road,
    start: u32,
}

impl LazyTable<'_> {
    /// Returns a truck whose reach is the cell's value. There is none for the column of the start city.
    fn truck_for(&self, Cell { refuels, city }: Cell) -> Option<Truck> {
        Truck::new(self.start, city, 1, refuels).ok()
    }

    /// Returns the cell's value.
    fn km(&self, cell: Cell) -> u32 {
        self.truck_for(cell).map_or(0, |truck| search::reach(self.road, &truck))
    }

    /// Computes the part that has `cell`, with its top left as near to `corner` as that allows.
    fn part_around(&self, cell: Cell, corner: Cell) -> Part {
        // The lesson shows how a row is computed from the one above it, so both must be visible.
        let row = cell.refuels.max(1);
        let rows = visible_range(0..=self.road.cities(), VISIBLE_ROWS, corner.refuels, row - 1..=row);
        let all_cities = self.start + 1..=self.road.cities();
        let cities = visible_range(all_cities, VISIBLE_COLUMNS, corner.city, cell.city..=cell.city);
        Part {
            corner: Cell { refuels: *rows.start(), city: *cities.start() },
            rows: rows.map(|refuels| cities.clone().map(|city| self.km(Cell { refuels, city })).collect()).collect(),
        }
    }

    /// Returns the start, stops and last city of a best plan for the cell.
    fn path(&self, cell: Cell) -> Vec<u32> {
        let Some(truck) = self.truck_for(cell) else { return vec![self.start] };
        [&[self.start], &Plan::of(self.road, &truck).stops[..], &[cell.city]].concat()
    }

    /// Returns the earliest city from which the last leg is no longer than the cell's value. That is a best last stop,
    /// because an earlier city is never harder to get to.
    fn best_last_stop(&self, cell: Cell) -> u32 {
        let km = self.km(cell);
        let too_early = (self.start..cell.city).take_while(|&stop| self.road.distance(stop, cell.city) > km);
        self.start + too_early.count() as u32
    }

    fn try_last_stop(&self, cell: Cell, city: u32) -> LastStop {
        let above = Cell { refuels: cell.refuels - 1, city };
        let before = self.km(above);
        let legs_before = if cell.refuels <= LAST_ROW_WITH_ALL_LEGS || city == self.start {
            self.path(above).windows(2).map(|leg| self.road.distance(leg[0], leg[1])).collect()
        } else {
            vec![before]
        };
        let last_leg = self.road.distance(city, cell.city);
        LastStop { city, before, legs_before, last_leg, cost: before.max(last_leg) }
    }

    fn origin(&self, cell: Cell, first_visible_stop: u32) -> Origin {
        let stop = self.best_last_stop(cell);
        let previous_stop = self.best_last_stop(Cell { city: cell.city - 1, ..cell });
        let stops = visible_range(
            self.start..=cell.city - 1,
            VISIBLE_STOPS,
            first_visible_stop,
            stop.saturating_sub(STOP_MARGIN)..=stop + STOP_MARGIN,
        );
        let options = stops.map(|city| self.try_last_stop(cell, city)).collect();
        let first_compared = [previous_stop, previous_stop + 1].map(|city| self.try_last_stop(cell, city));
        Origin { cell, km: self.km(cell), stop, options, first_compared }
    }

    /// Picks the cell with the most last stops that is not among the `seen` ones. Row 2 is preferred to row 1, because
    /// the student then has to use a cell that is not a plain distance.
    fn exercise(&self, seen: [Cell; 2]) -> Origin {
        let cities = self.start + 1..=self.road.cities().min(self.start + EXERCISE_STOPS);
        let mut cells = cities.rev().flat_map(|city| [2, 1].map(|refuels| Cell { refuels, city }));
        let cell = cells.find(|cell| !seen.contains(cell)).unwrap_or(Cell { refuels: 1, city: self.start + 1 });
        self.origin(cell, self.start)
    }

    /// Finds a cell near the start whose costs first fall and then rise, which is what the two pointers rely on.
    fn find_valley(&self) -> Option<Cell> {
        let cities = self.start + 2..=self.road.cities().min(self.start + VISIBLE_COLUMNS);
        let mut cells = cities.rev().flat_map(|city| [2, 1].map(|refuels| Cell { refuels, city }));
        cells.find(|&cell| {
            [self.start, cell.city - 1].iter().all(|&stop| self.try_last_stop(cell, stop).cost > self.km(cell))
        })
    }

    fn find_tie(&self) -> Option<Origin> {
        let cities = self.start + 2..=self.road.cities().min(self.start + TIE_SEARCH_CITIES);
        let mut cells = (1..=VISIBLE_ROWS).flat_map(|refuels| cities.clone().map(move |city| Cell { refuels, city }));
        let tied = cells.find(|&cell| {
            let next = self.best_last_stop(cell) + 1;
            cell.refuels <= self.road.cities()
                && next < cell.city
                && self.try_last_stop(cell, next).cost == self.km(cell)
        })?;
        Some(self.origin(tied, self.start))
    }
}
