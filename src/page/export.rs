//! The reports as downloads.

use std::io;

use super::Session;
use crate::report::Report;
use crate::{Format, Problem, write_report};

/// How many trucks a report's size is judged by.
const SAMPLE: usize = 200;

impl Session {
    /// About how many bytes the report has.
    pub fn report_size(&self, format: Format) -> io::Result<f64> {
        let sample: Vec<_> = self.trucks().iter().copied().step_by(self.trucks().len() / SAMPLE + 1).collect();
        let times = self.trucks().len() as f64 / sample.len() as f64;
        let mut bytes = Vec::new();
        write_report(&Problem::new(self.road().clone(), sample).map_err(io::Error::other)?, format, None, &mut bytes)?;
        Ok(bytes.len() as f64 * times)
    }

    pub fn start_report(&mut self, format: Format) {
        self.report = Some(Report::new(self.reading.problem(), format, 0..self.trucks().len()));
    }

    /// The report's next bytes, until it ends.
    pub fn report_piece(&mut self) -> Option<Vec<u8>> {
        let piece = self.report.as_mut()?.next_piece(self.reading.problem()).map(<[u8]>::to_vec);
        self.report.take_if(|_| piece.is_none());
        piece
    }
}
