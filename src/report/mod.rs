//! A report gives the trucks' plans as JSON, CSV or sentences. `docs/command.md` specifies the three formats.
//!
//! A report on millions of trucks can be too large to keep in memory. So this module solves the trucks first, and then
//! builds and writes the text in pieces. The files `json`, `csv` and `text` write the header and one truck's entry.

mod csv;
mod json;
mod text;

use std::io::{self, Write};
use std::ops::Range;

use crate::buffer::{Buffer, PIECE_BYTES};
use crate::model::Problem;
use crate::parallel;
use crate::solver::{Plan, PlanSummary, largest_need, plan_summaries, reaches, tank};

/// When a report is cut into pieces, a truck's entry is estimated at this many bytes, apart from its stops.
const ESTIMATED_BYTES_PER_TRUCK: usize = 64;
/// In a format that lists the stops, each leg is estimated to add this many bytes.
const ESTIMATED_BYTES_PER_LEG: usize = 16;

/// A format for [`write_report`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// One object: the tank, the deciding trucks, and each truck's need, stops, windows and binding leg.
    Json,
    /// A header, then a row for each truck.
    Csv,
    /// The tank, then a sentence for each truck.
    Text,
}

/// Solves the problem and writes a report to `out`.
///
/// The report covers every truck, unless `only` holds the number of one truck, counted from 1. It is written in large
/// pieces, so `out` needs no buffer. From 20,000 trucks up, several threads do the work, and end before this returns.
///
/// # Complexity
/// It takes the time of [`solve`](crate::solver::solve). JSON and text add O(cities on its route) for each truck.
///
/// # Example
/// ```
/// # use trucks_and_cities::{Format, read, write_report};
/// let mut out = Vec::new();
/// write_report(read(b"3 1\n2 5 7\n1 3 10 1\n")?.problem(), Format::Csv, None, &mut out)?;
/// assert!(out.ends_with(b"\n1,1,3,10,1,1,1,2,3,30\n"));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// Fails if writing to `out` fails, and with [`io::ErrorKind::InvalidInput`] if `only` is not a truck's number.
pub fn write_report(problem: &Problem, format: Format, only: Option<u32>, out: impl Write) -> io::Result<()> {
    if let Some(truck) = only.filter(|&truck| problem.truck(truck).is_none()) {
        return Err(io::Error::new(io::ErrorKind::InvalidInput, format!("there is no truck {truck}")));
    }
    Report::new(problem, format, only).write(problem, out)
}

/// A report whose trucks are solved, and whose text can be built one piece at a time.
///
/// It does not hold the problem. Each method must get the same problem that [`Report::new`] got.
pub struct Report {
    format: Format,
    tank: u64,
    /// The indices of the trucks that the report covers.
    rows: Range<usize>,
    /// The index of the truck that comes first in `plan_summaries` or `reaches`.
    first_solved: usize,
    /// The results for CSV. This is empty for the other formats.
    plan_summaries: Vec<PlanSummary>,
    /// The results for JSON and text. This is empty for CSV.
    reaches: Vec<u32>,
}

impl Report {
    /// Solves as much of the problem as the format needs, for every truck or `only` for the one with this number.
    ///
    /// # Panics
    /// If `only` is not a truck's number.
    pub fn new(problem: &Problem, format: Format, only: Option<u32>) -> Self {
        let all = 0..problem.trucks().len();
        let rows = only.map_or(all.clone(), |truck| truck as usize - 1..truck as usize);
        // JSON lists all the deciding trucks even in a report on one truck, so it always needs every truck solved.
        let solved = if format == Format::Json { all.clone() } else { rows.clone() };
        let (road, trucks) = (problem.road(), &problem.trucks()[solved.clone()]);
        let (plan_summaries, reaches) = if format == Format::Csv {
            (plan_summaries(road, trucks), Vec::new())
        } else {
            (Vec::new(), reaches(road, trucks))
        };
        let each_reach = plan_summaries.iter().map(|summary| summary.reach).chain(reaches.iter().copied());
        let tank = if solved == all { largest_need(trucks, each_reach) } else { tank(problem) };
        Self { format, tank, rows, first_solved: solved.start, plan_summaries, reaches }
    }

    /// Returns the answer to the whole problem, in litres.
    pub fn tank(&self) -> u64 {
        self.tank
    }

    /// Writes the whole report. If it is long, other threads build the later pieces while this one writes.
    ///
    /// # Errors
    /// Fails if writing to `out` fails.
    pub fn write(&self, problem: &Problem, mut out: impl Write) -> io::Result<()> {
        let threads = parallel::thread_count(self.rows.len());
        let pieces = self.pieces(problem).into_iter();
        parallel::map_in_order(
            threads,
            pieces,
            |rows| self.piece(problem, rows),
            |piece| out.write_all(piece.bytes()),
        )?;
        out.flush()
    }

    /// Cuts the report into pieces, and returns the indices of the trucks in each.
    ///
    /// The text of a piece is at most a few times [`PIECE_BYTES`] long.
    pub(crate) fn pieces(&self, problem: &Problem) -> Vec<Range<usize>> {
        let bytes_per_leg = if self.format == Format::Csv { 0 } else { ESTIMATED_BYTES_PER_LEG };
        let (mut pieces, mut first, mut bytes) = (Vec::new(), self.rows.start, 0);
        for index in self.rows.clone() {
            bytes += ESTIMATED_BYTES_PER_TRUCK + bytes_per_leg * problem.trucks()[index].max_legs() as usize;
            if bytes >= 4 * PIECE_BYTES || index + 1 == self.rows.end {
                pieces.push(first..index + 1);
                (first, bytes) = (index + 1, 0);
            }
        }
        pieces
    }

    /// Builds the text for one of the [`pieces`](Self::pieces). The first piece begins with the report's header.
    pub(crate) fn piece(&self, problem: &Problem, rows: Range<usize>) -> Buffer {
        let mut out = Buffer::with_capacity(5 * PIECE_BYTES);
        if rows.start == self.rows.start {
            match self.format {
                Format::Json => json::write_header(&mut out, self.tank, problem.trucks(), &self.reaches),
                Format::Csv => csv::write_header(&mut out),
                Format::Text => text::write_header(&mut out, self.tank),
            }
        }
        for index in rows {
            let (number, truck) = (index as u32 + 1, &problem.trucks()[index]);
            let result_index = index - self.first_solved;
            let plan = || Plan::new(problem.road(), truck, self.reaches[result_index]);
            match self.format {
                Format::Json => json::write_truck(&mut out, number, &plan(), index + 1 == self.rows.end),
                Format::Csv => csv::write_truck(&mut out, number, truck, &self.plan_summaries[result_index]),
                Format::Text => text::write_truck(&mut out, number, truck, &plan()),
            }
        }
        out
    }
}
