//! What a passage looks like, before anything is asked of its numbers.

use crate::input::words::{Line, SMALLEST_TEST};

pub struct Form {
    /// Its first two numbers, which in a test count the cities and the trucks.
    announced: [usize; 2],
    numbers: usize,
    pub lines: usize,
    first_width: usize,
    narrowest: usize,
    widest: usize,
    /// Whether its first line has a table's `|` rules, and whether its numbers increase.
    is_ruled: bool,
    increases: bool,
}

impl Form {
    pub fn new(line: &Line) -> Self {
        let mut values = line.values().map(|value| u32::try_from(value).unwrap_or(0) as usize);
        let announced = [(); 2].map(|()| values.next().unwrap_or(0));
        let width = line.words().count();
        let (is_ruled, increases) = (line.raw.contains('|'), line.values().is_sorted_by(|a, b| a < b));
        let (first_width, narrowest, widest) = (width, width, width);
        Self { announced, numbers: width, lines: 1, first_width, narrowest, widest, is_ruled, increases }
    }

    pub fn add(&mut self, width: usize) {
        self.numbers += width;
        self.lines += 1;
        self.narrowest = self.narrowest.min(width);
        self.widest = self.widest.max(width);
    }

    /// Whether the next line of numbers belongs to it, given that line's `width` and the `labels` between.
    pub fn goes_on(&self, width: usize, labels: usize) -> bool {
        let [cities, trucks] = self.announced;
        let before_trucks = cities.saturating_add(2);
        let whole = before_trucks.saturating_add(trucks.saturating_mul(4));
        let counts_up = cities >= 2 && trucks >= 1;
        if labels == 0 {
            // After a whole test and perhaps its answer, "4 2" begins another. Anything else is this test's fault.
            let is_whole = counts_up && matches!(self.numbers.checked_sub(whole), Some(0 | 1));
            return !(is_whole && (width == 2 || width >= SMALLEST_TEST));
        }
        let is_the_positions = self.numbers == 2 && width == cities;
        // Under a whole test, one label may hide a truck too many. More than that is another part of the text.
        let is_a_truck = width == 4 && self.numbers >= before_trucks && (self.numbers < whole || labels == 1);
        counts_up && (is_the_positions || is_a_truck)
    }

    /// "7 6" alone on the first line, above lines that are not just more pairs.
    pub fn has_a_header(&self) -> bool {
        let two_cities_and_no_truck = self.lines == 2 && self.announced[0] == 2 && self.narrowest == 2;
        self.first_width == 2 && self.announced[0] >= 2 && (self.widest > 2 || two_cities_and_no_truck)
    }

    /// What text about a test holds besides: a few numbers, a list of positions, or a table that is not of trucks.
    pub fn is_an_aside(&self) -> bool {
        let is_a_list = self.lines == 1 && self.increases;
        let is_a_table = self.lines > 1 && self.narrowest == self.widest && (self.widest != 4 || self.is_ruled);
        self.numbers < SMALLEST_TEST || is_a_list || is_a_table
    }
}
