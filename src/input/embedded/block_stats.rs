//! What a passage looks like, before anything is asked of its numbers.

use crate::input::tokens::{Line, MIN_NUMBERS_IN_TEST};

pub struct BlockStats {
    /// Its first two numbers, which in a test count the cities and the trucks.
    announced: [usize; 2],
    numbers: usize,
    pub lines: usize,
    first_width: usize,
    min_width: usize,
    max_width: usize,
    /// Whether its first line has a table's `|` rules, and whether its numbers increase.
    has_table_borders: bool,
    first_line_increases: bool,
}

impl BlockStats {
    pub fn new(line: &Line) -> Self {
        let mut values = line.values().map(|value| u32::try_from(value).unwrap_or(0) as usize);
        let announced = [(); 2].map(|()| values.next().unwrap_or(0));
        let width = line.tokens().count();
        let (has_table_borders, first_line_increases) =
            (line.raw.contains('|'), line.values().is_sorted_by(|a, b| a < b));
        let (first_width, min_width, max_width) = (width, width, width);
        Self {
            announced,
            numbers: width,
            lines: 1,
            first_width,
            min_width,
            max_width,
            has_table_borders,
            first_line_increases,
        }
    }

    pub fn add(&mut self, width: usize) {
        self.numbers += width;
        self.lines += 1;
        self.min_width = self.min_width.min(width);
        self.max_width = self.max_width.max(width);
    }

    /// Whether the next line of numbers belongs to it, given that line's `width` and the `labels` between.
    pub fn continues_with(&self, width: usize, labels: usize) -> bool {
        let [cities, trucks] = self.announced;
        let before_trucks = cities.saturating_add(2);
        let numbers_in_test = before_trucks.saturating_add(trucks.saturating_mul(4));
        let has_valid_counts = cities >= 2 && trucks >= 1;
        if labels == 0 {
            // After a whole test and perhaps its answer, "4 2" begins another. Anything else is this test's fault.
            let is_complete = has_valid_counts && matches!(self.numbers.checked_sub(numbers_in_test), Some(0 | 1));
            return !(is_complete && (width == 2 || width >= MIN_NUMBERS_IN_TEST));
        }
        let is_the_positions = self.numbers == 2 && width == cities;
        // Under a whole test, one label may hide a truck too many. More than that is another part of the text.
        let is_a_truck = width == 4 && self.numbers >= before_trucks && (self.numbers < numbers_in_test || labels == 1);
        has_valid_counts && (is_the_positions || is_a_truck)
    }

    /// "7 6" alone on the first line, above lines that are not just more pairs.
    pub fn has_a_header(&self) -> bool {
        let two_cities_and_no_truck = self.lines == 2 && self.announced[0] == 2 && self.min_width == 2;
        self.first_width == 2 && self.announced[0] >= 2 && (self.max_width > 2 || two_cities_and_no_truck)
    }

    /// What text about a test holds besides: a few numbers, a list of positions, or a table that is not of trucks.
    pub fn is_clearly_not_a_test(&self) -> bool {
        let is_a_list = self.lines == 1 && self.first_line_increases;
        let is_a_table =
            self.lines > 1 && self.min_width == self.max_width && (self.max_width != 4 || self.has_table_borders);
        self.numbers < MIN_NUMBERS_IN_TEST || is_a_list || is_a_table
    }
}
