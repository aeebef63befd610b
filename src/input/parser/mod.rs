//! The reader's last stage, which parses tokens into a problem.
//!
//! It reads the parts of a test in order: the `header` ("n m"), the `positions`, the `trucks`, and any `stated_answers`
//! below them. The other modules support that:
//!
//! - `layout` guesses whether each truck has a line of its own.
//! - `fast_path` and `simd` read long runs of plainly written trucks quickly.
//! - `truck_lines` records the line of each truck, and `locate` finds one number in the text.
//! - `second_reading` refuses a text that can be read as two different tests.
//! - `strict` checks that the input is exactly a contest test.
//! - `repair` finds the cause of a refusal among the `slips` that people make.

mod fast_path;
mod header;
mod layout;
mod locate;
mod positions;
mod repair;
mod second_reading;
mod simd;
mod slips;
mod stated_answers;
pub mod strict;
mod truck_lines;
mod trucks;

use header::Header;
use layout::Layout;
pub use locate::{Field, locate};
pub use repair::{Repair, only_repair, with_cause};
pub use stated_answers::StatedAnswers;
pub use truck_lines::TruckLines;
use trucks::Trucks;

use super::tokens::{Cursor, Scanner};
use super::{Cause, Notice, ReadError, Reading};
use crate::model::{Problem, Road, Truck};

/// Parses all of the scanner's text as one test.
pub fn parse(scanner: Scanner) -> Result<Reading, ReadError> {
    let (cursor, _) = header::find(scanner)?;
    let mut reading = parse_from(cursor.clone())?;
    second_reading::check(&cursor, &reading.problem)?;
    reading.notices.extend(header::notice(&cursor, &reading.problem));
    Ok(reading)
}

/// Reads a test and the answers below it, from the cursor to the end of the text.
fn parse_from(mut cursor: Cursor) -> Result<Reading, ReadError> {
    let (header, problem, truck_lines, notice) = read_test(&mut cursor)?;
    let stated_answers = stated_answers::read(&mut cursor, header)?;
    let notices = notice.into_iter().chain(cursor.rounding_notice).collect();
    Ok(Reading { problem, truck_lines, stated_answers, notices })
}

/// Reads a test, and stops after its last truck.
fn read_test(cursor: &mut Cursor) -> Result<(Header, Problem, TruckLines, Option<Notice>), ReadError> {
    let header = header::read(cursor)?;
    let positions = positions::read(cursor, header)?;
    let layout = Layout::guess(cursor, header);
    let road = positions::build_road(cursor, header, layout, &positions)?;
    let Trucks { trucks, lines, notice } = trucks::read(cursor, header, layout)?;
    Ok((header, Problem::new(road, trucks).map_err(Cause::from)?, lines, notice))
}

/// Reads the road, and the trucks up to the first one that is not whole. Returns `None` if there is no such truck.
pub fn read_whole_trucks(scanner: Scanner) -> Option<Problem> {
    let (mut cursor, _) = header::find(scanner).ok()?;
    let header = header::read(&mut cursor).ok()?;
    let road = Road::new(positions::read(&mut cursor, header).ok()?.into_iter().map(|position| position.km)).ok()?;
    let mut next_number = || cursor.next_number().ok().flatten().map(|(number, _)| number);
    let next_truck = || {
        let numbers = [next_number()?, next_number()?, next_number()?, next_number()?];
        Truck::new_on_road(header.cities, numbers).ok()
    };
    Problem::new(road, std::iter::from_fn(next_truck).collect()).ok()
}
