//! Reads the trucks. Each is four numbers: its start, its finish, its consumption and its refuels.
//!
//! This is the general path, which accepts every spelling and makes all the errors about trucks. After each truck it
//! lets `fast_path` read as many of the following trucks as it can.

use super::header::Header;
use super::{Layout, TruckLines, fast_path};
use crate::input::tokens::{Cursor, MIN_NUMBERS_AFTER_LABEL, Span};
use crate::input::{Cause, Notice, ReadError};
use crate::model::{ModelError, Truck, TruckError};

/// The shortest truck, such as "1 2 1 0" with a line break, takes this many bytes.
const MIN_TRUCK_BYTES: usize = 8;

pub struct Trucks {
    pub trucks: Vec<Truck>,
    pub lines: TruckLines,
    /// A notice, if the number that was read as the last truck's refuels may really be the answer.
    pub notice: Option<Notice>,
}

/// Reads as many trucks as the header announces.
pub fn read(cursor: &mut Cursor, header: Header, layout: Layout) -> Result<Trucks, ReadError> {
    // The header may announce far more trucks than there are, so reserve room only for as many as the text can hold.
    let most_that_fit = (cursor.scanner.rest().len() + cursor.line.normalized.len()) / MIN_TRUCK_BYTES + 1;
    let trucks = Vec::with_capacity(most_that_fit.min(header.trucks as usize));
    cursor.scanner.skipped_truck = None;
    let mut reader = TruckReader { cursor, header, trucks, lines: TruckLines::default() };
    let notice = match layout {
        Layout::OneTruckPerLine => reader.read_one_per_line().map(|()| None),
        Layout::FreeForm => reader.read_free_form(),
    }?;
    Ok(Trucks { trucks: reader.trucks, lines: reader.lines, notice })
}

struct TruckReader<'c, 'a> {
    cursor: &'c mut Cursor<'a>,
    header: Header,
    trucks: Vec<Truck>,
    lines: TruckLines,
}

impl<'a> TruckReader<'_, 'a> {
    fn is_done(&self) -> bool {
        self.trucks.len() == self.header.trucks as usize
    }

    fn next_truck_number(&self) -> u32 {
        self.trucks.len() as u32 + 1
    }

    /// Reads trucks that each have a line of their own. A line without exactly four numbers is an error.
    fn read_one_per_line(&mut self) -> Result<(), ReadError> {
        while !self.is_done() {
            if !self.cursor.next_line(MIN_NUMBERS_AFTER_LABEL) {
                return Err(self.too_few_trucks_error());
            }
            if !self.cursor.line.has_four_tokens() {
                return Err(self.wrong_length_error(self.cursor.count_numbers_left_on_line()?));
            }
            self.read_truck()?;
            let (truck, line) = (self.trucks.len() as u32, self.cursor.line.number);
            if let Some(lines_apart) = fast_path::read_following_lines(self.cursor, self.header, &mut self.trucks) {
                self.lines.start_run(truck, line, lines_apart);
            }
        }
        Ok(())
    }

    /// Reads trucks four numbers at a time, wherever the lines break.
    fn read_free_form(&mut self) -> Result<Option<Notice>, ReadError> {
        loop {
            let [start, _, consumption, refuels] = self.read_truck()?;
            if self.is_done() {
                // If the last line but one is "1 5 11" and the last is "55", the refuels may be missing and 55 may be
                // the answer.
                let alone = start.line == consumption.line && refuels.line > start.line && self.cursor.at_line_end();
                return Ok(alone.then_some(Notice::LoneLastNumber { line: refuels.line }));
            }
            self.lines.start_run(self.next_truck_number(), self.cursor.line.number, 0);
            fast_path::read_rest_of_line(self.cursor, self.header, &mut self.trucks);
        }
    }

    /// Reads and adds the next truck, and returns the spans of its four numbers.
    fn read_truck(&mut self) -> Result<[Span<'a>; 4], ReadError> {
        let truck = self.next_truck_number();
        let (mut numbers, mut spans) = ([0; 4], [self.cursor.line.span(0..0); 4]);
        for found in 0..4 {
            (numbers[found], spans[found]) = match self.cursor.next_number()? {
                Some(number) => number,
                None if found == 0 => return Err(self.too_few_trucks_error()),
                None => return Err(spans[found - 1].after().error(Cause::TruckLength { truck, found })),
            };
        }
        let error = |fault| spans[blamed_number(&fault, numbers[0])].error(ModelError::Truck { truck, fault });
        self.trucks.push(Truck::new_on_road(self.header.cities, numbers).map_err(error)?);
        self.lines.start_run(truck, spans[0].line, 0);
        Ok(spans)
    }

    /// Makes the error for a truck's line that has `found` numbers and not four.
    fn wrong_length_error(&self, found: usize) -> ReadError {
        // A single number on the last line is the expected answer. So the real mistake is that a truck is missing.
        let is_the_answer = found == 1 && !self.trucks.is_empty() && self.cursor.token_counts_ahead().is_empty();
        if is_the_answer {
            return self.too_few_trucks_error();
        }
        self.cursor.line.full_span().error(Cause::TruckLength { truck: self.next_truck_number(), found })
    }

    fn too_few_trucks_error(&self) -> ReadError {
        let (announced, found) = (self.header.trucks, self.trucks.len() as u32);
        // One skipped line can explain only one missing truck.
        let skipped = self.cursor.scanner.skipped_truck.filter(|_| announced == found + 1);
        let cause = Cause::TooFewTrucks { announced, found, skipped: skipped.map(|span| span.line) };
        skipped.unwrap_or(self.cursor.line.full_span().after()).error(cause)
    }
}

/// Returns the index, from 0 to 3, of the truck's number that the error should point at.
fn blamed_number(fault: &TruckError, start: u32) -> usize {
    match *fault {
        TruckError::CityZero => usize::from(start != 0),
        TruckError::NoSuchCity { city, .. } => usize::from(start != city),
        TruckError::Backwards { .. } => 0,
        TruckError::NoConsumption => 2,
    }
}
