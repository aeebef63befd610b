//! Every truck's plan as JSON, CSV or sentences. `docs/command.md` states the formats.

mod csv;
mod json;
mod text;

use std::io::{self, Write};
use std::ops::Range;

use crate::buffer::{Buffer, PIECE};
use crate::model::Problem;
use crate::parallel;
use crate::solver::{Plan, PlanSummary, largest_need, plan_summaries, reaches, tank};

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

/// Solves the problem and streams a report to `out`, in large writes: on every truck, or `only` on the one named.
///
/// ```
/// # use trucks_and_cities::{Format, read, write_report};
/// let mut out = Vec::new();
/// write_report(read(b"3 1\n2 5 7\n1 3 10 1\n")?.problem(), Format::Csv, None, &mut out)?;
/// assert!(out.ends_with(b"\n1,1,3,10,1,1,1,2,3,30\n"));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// Those of `out`, and [`io::ErrorKind::InvalidInput`] if `only` names no truck.
pub fn write_report(problem: &Problem, format: Format, only: Option<u32>, out: impl Write) -> io::Result<()> {
    if let Some(truck) = only.filter(|&truck| problem.truck(truck).is_none()) {
        return Err(io::Error::new(io::ErrorKind::InvalidInput, format!("there is no truck {truck}")));
    }
    Report::new(problem, format, only).write(problem, out)
}

/// A report that is made a piece at a time, so that it is never in memory whole. Each method takes the same problem.
pub struct Report {
    format: Format,
    tank: u64,
    /// The indices of the trucks that it is about.
    rows: Range<usize>,
    /// From the index `first_solved` on: for CSV the trucks' outlines, and for the others their reaches.
    first_solved: usize,
    plan_summaries: Vec<PlanSummary>,
    reaches: Vec<u32>,
}

impl Report {
    /// Solves what the format needs. `only` must be a truck's number, if it is given.
    pub fn new(problem: &Problem, format: Format, only: Option<u32>) -> Self {
        let all = 0..problem.trucks().len();
        let rows = only.map_or(all.clone(), |truck| truck as usize - 1..truck as usize);
        // JSON names every deciding truck, even when it is about one.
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

    /// The answer.
    pub fn tank(&self) -> u64 {
        self.tank
    }

    /// Makes the pieces on every core, and writes them meanwhile.
    pub fn write(&self, problem: &Problem, mut out: impl Write) -> io::Result<()> {
        let (cores, pieces) = (parallel::thread_count(self.rows.len()), self.pieces(problem).into_iter());
        parallel::map_in_order(cores, pieces, |rows| self.piece(problem, rows), |piece| out.write_all(piece.bytes()))?;
        out.flush()
    }

    /// The rows, cut into runs that make a few times [`PIECE`] bytes at most.
    pub(crate) fn pieces(&self, problem: &Problem) -> Vec<Range<usize>> {
        let bytes_per_leg = if self.format == Format::Csv { 0 } else { 16 };
        let (mut pieces, mut first, mut bytes) = (Vec::new(), self.rows.start, 0);
        for index in self.rows.clone() {
            bytes += 64 + bytes_per_leg * problem.trucks()[index].max_legs() as usize;
            if bytes >= 4 * PIECE || index + 1 == self.rows.end {
                pieces.push(first..index + 1);
                (first, bytes) = (index + 1, 0);
            }
        }
        pieces
    }

    /// Some rows, after the report's head if they are its first.
    pub(crate) fn piece(&self, problem: &Problem, rows: Range<usize>) -> Buffer {
        let mut out = Buffer::with_capacity(5 * PIECE);
        match self.format {
            _ if rows.start > self.rows.start => {}
            Format::Json => json::head(&mut out, self.tank, problem.trucks(), &self.reaches),
            Format::Csv => csv::head(&mut out),
            Format::Text => text::head(&mut out, self.tank),
        }
        for index in rows {
            let (number, truck, solved) = (index as u32 + 1, &problem.trucks()[index], index - self.first_solved);
            let plan = || Plan::new(problem.road(), truck, self.reaches[solved]);
            match self.format {
                Format::Json => json::row(&mut out, number, &plan(), index + 1 == self.rows.end),
                Format::Csv => csv::row(&mut out, number, truck, &self.plan_summaries[solved]),
                Format::Text => text::row(&mut out, number, truck, &plan()),
            }
        }
        out
    }
}
