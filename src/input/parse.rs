//! From numbers to a problem: the positions, the trucks, and an expected answer.

use super::clean::{self, Spacing};
use super::cursor::{AFTER_A_LABEL, Cursor};
use super::header::{self, Header};
use super::place::Spot;
use super::{Cause, Notice, ReadError, Reading};
use crate::model::{ModelError, Problem, Road, Truck, TruckError};

pub(super) fn parse(text: &str) -> Result<Reading, ReadError> {
    let (mut cursor, _) = header::find(text)?;
    let parsed = header::read(&mut cursor).and_then(|header| Parser { cursor, header, notices: Vec::new() }.run());
    parsed.map_err(|error| header::diagnose(text).unwrap_or(error))
}

struct Parser<'a> {
    cursor: Cursor<'a>,
    header: Header,
    notices: Vec<Notice>,
}

impl<'a> Parser<'a> {
    fn run(mut self) -> Result<Reading, ReadError> {
        let positions = self.positions()?;
        let lined = self.trucks_are_lined();
        let road = self.road(&positions, lined)?;
        // The shortest truck takes eight bytes, so a false count reserves nothing.
        let room = (self.cursor.lines.bytes_left() + self.cursor.line.folded.len()) / 8 + 1;
        let mut trucks = Vec::with_capacity(room.min(self.header.trucks as usize));
        self.cursor.lines.doubtful = None;
        if lined { self.lined_trucks(&mut trucks) } else { self.flowing_trucks(&mut trucks) }?;
        let expected = self.expected()?;
        self.notices.extend(self.cursor.rounded);
        Ok(Reading { problem: Problem::new(road, trucks).map_err(Cause::from)?, expected, notices: self.notices })
    }

    fn positions(&mut self) -> Result<Vec<(u32, Spot<'a>)>, ReadError> {
        let mut positions = Vec::new();
        while positions.len() < self.header.cities as usize {
            let Some(position) = self.cursor.number()? else { break };
            positions.push(position);
        }
        Ok(positions)
    }

    /// Whether the trucks come one to a line. Going by most lines lets a damaged one be blamed, even the first.
    fn trucks_are_lined(&self) -> bool {
        let mut counts = self.cursor.look_ahead();
        let lines = counts.len() - usize::from(counts.len() > 1 && counts.last() == Some(&1));
        counts.sort_unstable();
        let usual = counts.get(counts.len() / 2).copied().unwrap_or(0);
        if self.header.words == 2 {
            let as_many = lines == self.header.trucks as usize && usual > 1 && counts.len() < 15;
            return (3..=5).contains(&usual) || (as_many && self.cursor.at_line_end());
        }
        let wrapped_in_fours = self.header.words == 4 && self.cursor.line.has_four_words();
        usual == 4 && (self.cursor.at_line_end() || !wrapped_in_fours)
    }

    fn road(&self, positions: &[(u32, Spot)], lined: bool) -> Result<Road, ReadError> {
        let Header { cities, trucks, .. } = self.header;
        let miscount = |spot: Spot, found| {
            spot.refuse(Cause::PositionCount { announced: cities, found, swapped: found == trucks as usize })
        };
        // With too few positions, the rest were taken from the first trucks' lines.
        let broke_off = (1..positions.len()).find(|&at| {
            let ((before, above), (km, spot)) = (positions[at - 1], positions[at]);
            let last_line = spot.line == self.cursor.line.number;
            let like_a_truck = if last_line { self.cursor.line.has_four_words() } else { lined };
            let misfit = km <= before || (lined && last_line && !self.cursor.at_line_end());
            spot.line > above.line && like_a_truck && misfit
        });
        if let Some(found) = broke_off {
            return Err(miscount(positions[found - 1].1.after(), found));
        }
        if positions.len() < cities as usize {
            return Err(miscount(self.cursor.line.whole().after(), positions.len()));
        }
        if let Some(extra) = self.cursor.line.words_from(self.cursor.at).next().filter(|_| lined) {
            return Err(miscount(self.cursor.line.spot(extra), positions.len() + self.cursor.count_rest()?));
        }
        Road::new(positions.iter().map(|&(km, _)| km)).map_err(|error| match error {
            ModelError::OutOfOrder { city, .. } | ModelError::SamePosition { city, .. } => {
                positions[city as usize - 1].1.refuse(error)
            }
            _ => Cause::from(error).into(),
        })
    }

    fn lined_trucks(&mut self, trucks: &mut Vec<Truck>) -> Result<(), ReadError> {
        let total = self.header.trucks as usize;
        while trucks.len() < total {
            if !self.cursor.next_line(AFTER_A_LABEL) {
                return Err(self.too_few(trucks.len()));
            }
            if !self.cursor.line.has_four_words() {
                return Err(match self.cursor.count_rest()? {
                    // That one is the expected answer.
                    1 if !trucks.is_empty() && self.cursor.look_ahead().is_empty() => self.too_few(trucks.len()),
                    found => {
                        self.cursor.line.whole().refuse(Cause::TruckLength { truck: trucks.len() as u32 + 1, found })
                    }
                });
            }
            trucks.push(self.truck(trucks.len())?.0);
            self.cursor.lines.read_clean(&self.cursor.line, self.header.cities, total, trucks);
        }
        Ok(())
    }

    fn flowing_trucks(&mut self, trucks: &mut Vec<Truck>) -> Result<(), ReadError> {
        let total = self.header.trucks as usize;
        loop {
            let (truck, [start, _, consumption, refuels]) = self.truck(trucks.len())?;
            trucks.push(truck);
            if trucks.len() == total {
                if start.line == consumption.line && refuels.line > start.line && self.cursor.at_line_end() {
                    self.notices.push(Notice::LoneLastNumber { line: refuels.line });
                }
                return Ok(());
            }
            let Cursor { line, at, .. } = &mut self.cursor;
            if let [b' ', rest @ ..] = &line.folded[*at..] {
                *at += 1 + clean::read_trucks(rest, Spacing::new(b' ', b" "), self.header.cities, total - 1, trucks);
            }
        }
    }

    /// The truck after the first `done`, and the spots of its numbers.
    fn truck(&mut self, done: usize) -> Result<(Truck, [Spot<'a>; 4]), ReadError> {
        let truck = done as u32 + 1;
        let (mut numbers, mut spots) = ([0; 4], [self.cursor.line.spot(0..0); 4]);
        for found in 0..4 {
            (numbers[found], spots[found]) = match self.cursor.number()? {
                Some(number) => number,
                None if found == 0 => return Err(self.too_few(done)),
                None => return Err(spots[found - 1].after().refuse(Cause::TruckLength { truck, found })),
            };
        }
        let fault = match Truck::within(self.header.cities, numbers) {
            Ok(truck) => return Ok((truck, spots)),
            Err(fault) => fault,
        };
        let spot = match fault {
            TruckError::CityZero => spots[usize::from(numbers[0] != 0)],
            TruckError::NoSuchCity { city, .. } => spots[usize::from(numbers[0] != city)],
            TruckError::Backwards { .. } => spots[0],
            TruckError::NoConsumption => spots[2],
        };
        Err(spot.refuse(ModelError::Truck { truck, fault }))
    }

    fn too_few(&self, found: usize) -> ReadError {
        let (announced, skipped) = (self.header.trucks, self.cursor.lines.doubtful);
        self.cursor.line.whole().after().refuse(Cause::TooFewTrucks { announced, found: found as u32, skipped })
    }

    fn expected(&mut self) -> Result<Option<i128>, ReadError> {
        // Here alone, "Answer: 55" is more than a label.
        if self.cursor.at_line_end() {
            self.cursor.next_line(1);
        }
        let Some(spot) = self.cursor.word() else { return Ok(None) };
        let expected = self.cursor.spelled(spot)?.value;
        let mut more = self.cursor.word();
        // A judge's log has "Output", a number, "Answer", and a number: the first is the one to question.
        if more.is_some() && self.cursor.lines.label > spot.line && self.cursor.at_line_end() {
            more = self.cursor.word();
        }
        match more {
            None => Ok(Some(expected)),
            Some(more) => {
                let spot =
                    if more.line == spot.line { Spot { end: self.cursor.line.whole().end, ..spot } } else { more };
                Err(spot.refuse(Cause::TooManyTrucks { announced: self.header.trucks }))
            }
        }
    }
}
