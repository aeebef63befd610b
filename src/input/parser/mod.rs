//! The last stage: words to a problem. It reads the `header`, the `positions`, the `trucks` and an `answer` below them.

mod fast_path;
mod header;
mod layout;
mod locate;
mod positions;
mod second_reading;
mod simd;
mod stated_answers;
pub mod strict;
mod truck_lines;
mod trucks;

use header::Header;
use layout::Layout;
pub use locate::{Field, locate};
pub use stated_answers::StatedAnswers;
pub use truck_lines::TruckLines;
use trucks::Trucks;

use super::tokens::{Cursor, Scanner};
use super::{Cause, Notice, ReadError, Reading};
use crate::model::Problem;

pub fn parse(scanner: Scanner) -> Result<Reading, ReadError> {
    let (cursor, _) = header::find(scanner)?;
    let reading = parse_from(cursor.clone()).map_err(|error| header::diagnose(scanner).unwrap_or(error))?;
    second_reading::check(&cursor, &reading.problem)?;
    Ok(reading)
}

fn parse_from(mut cursor: Cursor) -> Result<Reading, ReadError> {
    let (header, problem, truck_lines, notice) = read_test(&mut cursor)?;
    let stated_answers = stated_answers::read(&mut cursor, header)?;
    Ok(Reading {
        problem,
        truck_lines,
        stated_answers,
        notices: notice.into_iter().chain(cursor.rounding_notice).collect(),
    })
}

/// Up to the last truck.
fn read_test(cursor: &mut Cursor) -> Result<(Header, Problem, TruckLines, Option<Notice>), ReadError> {
    let header = header::read(cursor)?;
    let positions = positions::read(cursor, header)?;
    let layout = Layout::guess(cursor, header);
    let road = positions::build_road(cursor, header, layout, &positions)?;
    let Trucks { trucks, lines, notice } = trucks::read(cursor, header, layout)?;
    Ok((header, Problem::new(road, trucks).map_err(Cause::from)?, lines, notice))
}
