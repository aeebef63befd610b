//! Writes the JSON and CSV reports that the page offers as downloads.
//!
//! A report can have gigabytes, so it is produced one piece at a time.

use std::ops::Range;

use wasm_bindgen::prelude::*;

use crate::model::{ModelError, Problem};
use crate::report::{self, Report};

/// The size of a report is estimated from a sample of up to this many trucks.
const SIZE_SAMPLE_TRUCKS: usize = 200;

/// The formats that the page offers.
#[wasm_bindgen]
#[derive(Clone, Copy)]
pub enum Format {
    Json = "json",
    Csv = "csv",
}

/// A report that is being written.
pub struct Download {
    report: Report,
    /// The pieces that have not been written yet.
    pieces: std::vec::IntoIter<Range<usize>>,
}

impl Download {
    pub fn new(problem: &Problem, format: Format) -> Self {
        let format = match format {
            Format::Json => report::Format::Json,
            _ => report::Format::Csv,
        };
        let report = Report::new(problem, format, None);
        Self { pieces: report.pieces(problem).into_iter(), report }
    }

    /// Returns the next bytes of the report, or `None` at its end. `problem` must be the one that was given to `new`.
    pub fn next_piece(&mut self, problem: &Problem) -> Option<Vec<u8>> {
        Some(self.report.piece(problem, self.pieces.next()?).bytes().to_vec())
    }
}

/// Estimates the size of the report in bytes, by writing the report of an evenly spaced sample of the trucks.
pub fn estimate_size(problem: &Problem, format: Format) -> Result<f64, ModelError> {
    let trucks = problem.trucks();
    let sampled_trucks = trucks.iter().copied().step_by(trucks.len() / SIZE_SAMPLE_TRUCKS + 1).collect();
    let sample = Problem::new(problem.road().clone(), sampled_trucks)?;
    let mut download = Download::new(&sample, format);
    let bytes: usize = std::iter::from_fn(|| download.next_piece(&sample)).map(|piece| piece.len()).sum();
    Ok(bytes as f64 * trucks.len() as f64 / sample.trucks().len() as f64)
}
