//! Measures the shape of a block of numbers, without parsing it: how many lines it has, and how wide they are. The
//! width of a line is its number of tokens.
//!
//! The search for an embedded test uses these figures to decide where a block ends, and whether a block that fails to
//! parse is a broken test or only some other numbers in the text.

use crate::input::tokens::{Line, MIN_NUMBERS_IN_TEST};

pub struct BlockStats {
    /// The block's first two numbers. In a test they are the numbers of cities and of trucks.
    announced: [usize; 2],
    /// How many tokens the block has so far.
    numbers: usize,
    pub lines: usize,
    first_width: usize,
    min_width: usize,
    max_width: usize,
    /// Whether every line has a `|`, as a row of a Markdown table does.
    has_table_borders: bool,
    /// Whether the numbers on the first line increase, as positions do.
    first_line_increases: bool,
}

impl BlockStats {
    /// Measures a block that so far has only its first line.
    pub fn new(line: &Line) -> Self {
        let mut values = line.values().map(|value| u32::try_from(value).unwrap_or(0) as usize);
        let announced = [(); 2].map(|()| values.next().unwrap_or(0));
        let width = line.tokens().count();
        Self {
            announced,
            numbers: width,
            lines: 1,
            first_width: width,
            min_width: width,
            max_width: width,
            has_table_borders: line.raw.contains('|'),
            first_line_increases: line.values().is_sorted_by(|a, b| a < b),
        }
    }

    /// Adds a line of `width` tokens to the block.
    pub fn add(&mut self, line: &Line, width: usize) {
        self.has_table_borders = self.has_table_borders && line.raw.contains('|');
        self.numbers += width;
        self.lines += 1;
        self.min_width = self.min_width.min(width);
        self.max_width = self.max_width.max(width);
    }

    /// Whether the next `line` of numbers belongs to this block. That line has `width` tokens, and `labels` is how many
    /// labels come between the block and it.
    pub fn continues_with(&self, line: &Line, width: usize, labels: usize) -> bool {
        let [cities, trucks] = self.announced;
        let before_trucks = cities.saturating_add(2);
        let numbers_in_test = before_trucks.saturating_add(trucks.saturating_mul(4));
        let has_valid_counts = cities >= 2 && trucks >= 1;
        if labels == 0 {
            // Without a label, a block ends only if it holds a complete test, perhaps with its answer, and the next
            // line can start another test. Any other line stays in the block, so that the parser reports it.
            let is_complete = has_valid_counts && matches!(self.numbers.checked_sub(numbers_in_test), Some(0 | 1));
            let may_start_a_test = width == 2 || width >= MIN_NUMBERS_IN_TEST;
            return !(is_complete && may_start_a_test);
        }
        // After a label, the block goes on only with a line that a test would have next.
        let is_the_positions = self.numbers == 2 && width == cities;
        // Below a complete test, four numbers after one label may be a truck too many, which must be reported. After
        // more labels, or in a new table, they are another part of the text.
        let may_be_one_too_many = labels == 1 && (self.has_table_borders || !line.raw.contains('|'));
        let is_a_truck =
            width == 4 && self.numbers >= before_trucks && (self.numbers < numbers_in_test || may_be_one_too_many);
        has_valid_counts && (is_the_positions || is_a_truck)
    }

    /// Whether the block starts as a test does: with a line such as "7 6", above lines that are not just more pairs.
    pub fn has_a_header(&self) -> bool {
        let two_cities_and_no_truck =
            self.lines == 2 && self.announced[0] == 2 && self.min_width == 2 && !self.has_table_borders;
        self.first_width == 2 && self.announced[0] >= 2 && (self.max_width > 2 || two_cities_and_no_truck)
    }

    pub fn is_too_short(&self) -> bool {
        self.numbers < MIN_NUMBERS_IN_TEST
    }

    /// Whether the block is something that text about a test often has: a few numbers, a list of positions, or a table
    /// that is not a list of trucks.
    pub fn is_clearly_not_a_test(&self) -> bool {
        let is_a_list = self.lines == 1 && self.first_line_increases;
        let is_rectangular = self.lines > 1 && self.min_width == self.max_width;
        let may_be_trucks = self.max_width == 4;
        let is_a_table = self.has_table_borders || (is_rectangular && !may_be_trucks);
        self.is_too_short() || is_a_list || is_a_table
    }
}
