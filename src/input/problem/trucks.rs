//! The trucks, in either layout.

use super::header::Header;
use super::{Layout, TruckLines, fast_path};
use crate::input::words::{AFTER_A_LABEL, Cursor, Span};
use crate::input::{Cause, Notice, ReadError};
use crate::model::{ModelError, Truck, TruckError};

/// The bytes of "1 2 1 0" and a line break.
const SHORTEST_TRUCK: usize = 8;

pub struct Trucks {
    pub trucks: Vec<Truck>,
    pub lines: TruckLines,
    /// If their last number may be something else.
    pub notice: Option<Notice>,
}

pub fn read(cursor: &mut Cursor, header: Header, layout: Layout) -> Result<Trucks, ReadError> {
    // No more than the text can hold, so that a false count reserves nothing.
    let room = (cursor.scanner.rest().len() + cursor.line.folded.len()) / SHORTEST_TRUCK + 1;
    let trucks = Vec::with_capacity(room.min(header.trucks as usize));
    cursor.scanner.doubtful = None;
    let mut reader = TruckReader { cursor, header, trucks, lines: TruckLines::default() };
    let notice = match layout {
        Layout::Lined => reader.lined().map(|()| None),
        Layout::Flowing => reader.flowing(),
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

    fn next_number(&self) -> u32 {
        self.trucks.len() as u32 + 1
    }

    fn lined(&mut self) -> Result<(), ReadError> {
        while !self.is_done() {
            if !self.cursor.next_line(AFTER_A_LABEL) {
                return Err(self.too_few());
            }
            if !self.cursor.line.has_four_words() {
                return Err(self.wrong_length(self.cursor.count_rest()?));
            }
            self.one()?;
            let (truck, line) = (self.trucks.len() as u32, self.cursor.line.number);
            if let Some(lines_apart) = fast_path::lined(self.cursor, self.header, &mut self.trucks) {
                self.lines.note(truck, line, lines_apart);
            }
        }
        Ok(())
    }

    fn flowing(&mut self) -> Result<Option<Notice>, ReadError> {
        loop {
            let [start, _, consumption, refuels] = self.one()?;
            if self.is_done() {
                // "… 1 5 11 / 55": the last number may be the answer, with the refuels missing.
                let alone = start.line == consumption.line && refuels.line > start.line && self.cursor.at_line_end();
                return Ok(alone.then_some(Notice::LoneLastNumber { line: refuels.line }));
            }
            self.lines.note(self.next_number(), self.cursor.line.number, 0);
            fast_path::flowing(self.cursor, self.header, &mut self.trucks);
        }
    }

    /// Adds the next truck, and returns the spans of its numbers.
    fn one(&mut self) -> Result<[Span<'a>; 4], ReadError> {
        let truck = self.next_number();
        let (mut numbers, mut spans) = ([0; 4], [self.cursor.line.span(0..0); 4]);
        for found in 0..4 {
            (numbers[found], spans[found]) = match self.cursor.number()? {
                Some(number) => number,
                None if found == 0 => return Err(self.too_few()),
                None => return Err(spans[found - 1].after().refuse(Cause::TruckLength { truck, found })),
            };
        }
        let refuse = |fault| spans[blamed_number(&fault, numbers[0])].refuse(ModelError::Truck { truck, fault });
        self.trucks.push(Truck::new_on_road(self.header.cities, numbers).map_err(refuse)?);
        self.lines.note(truck, spans[0].line, 0);
        Ok(spans)
    }

    fn wrong_length(&self, found: usize) -> ReadError {
        // "… 4 7 10 1 / 55", where a truck should follow: that is the answer, and the truck is missing.
        let is_the_answer = found == 1 && !self.trucks.is_empty() && self.cursor.look_ahead().is_empty();
        if is_the_answer {
            return self.too_few();
        }
        self.cursor.line.whole().refuse(Cause::TruckLength { truck: self.next_number(), found })
    }

    fn too_few(&self) -> ReadError {
        let (announced, found, skipped) = (self.header.trucks, self.trucks.len() as u32, self.cursor.scanner.doubtful);
        self.cursor.line.whole().after().refuse(Cause::TooFewTrucks { announced, found, skipped })
    }
}

/// Which of a truck's four numbers a fault lies in.
fn blamed_number(fault: &TruckError, start: u32) -> usize {
    match *fault {
        TruckError::CityZero => usize::from(start != 0),
        TruckError::NoSuchCity { city, .. } => usize::from(start != city),
        TruckError::Backwards { .. } => 0,
        TruckError::NoConsumption => 2,
    }
}
