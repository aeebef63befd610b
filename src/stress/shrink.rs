//! Makes a failing test smaller, so that a person can follow it by hand.
//!
//! Each pass tries one kind of change, such as removing trucks or lowering numbers. A change is kept if the program
//! still fails in the same way. The passes that remove the most for the fewest runs come first, and all passes are
//! repeated until none of them helps.

use std::collections::HashSet;
use std::hash::{BuildHasher, RandomState};
use std::io;

use super::judge::{Judge, JudgedRun, Stage};
use super::report::{CutShort, Failure};
use super::test_case::{Field, Size, TestCase, TruckRow};

/// For a number up to this, every lower value is tried. Bisection could miss one, because a program may fail at 3 and
/// at 5 but pass at 4.
const SMALL_VALUE: u32 = 6;
/// A test with many trucks is cut into at most this many chunks, because trying to drop a chunk costs a long run.
const MAX_CHUNKS: usize = 16;

/// Replaces the failure's test with the smallest one found that fails in the same way. It does so after an error too,
/// so that Ctrl-C loses nothing.
pub fn shrink(judge: &Judge, failure: &mut Failure, has_time: &dyn Fn() -> bool) -> io::Result<()> {
    let (best, judged) = (failure.test.clone(), failure.judged.clone());
    let mut shrinker = Shrinker { judge, best, judged, tried: HashSet::new(), hasher: RandomState::new(), has_time };
    let result = shrinker.run_passes();
    failure.cut_short = (!has_time()).then_some(CutShort::ByTime);
    if shrinker.best != failure.test {
        failure.shrunk_from = Some(failure.test.size());
        (failure.test, failure.judged) = (shrinker.best, shrinker.judged);
    }
    result
}

struct Shrinker<'s> {
    judge: &'s Judge<'s>,
    /// The smallest failing test so far.
    best: TestCase,
    /// The program's run on `best`.
    judged: JudgedRun,
    /// The hashes of the tests that were run, so that none is run twice.
    tried: HashSet<u64>,
    hasher: RandomState,
    has_time: &'s dyn Fn() -> bool,
}

impl Shrinker<'_> {
    fn run_passes(&mut self) -> io::Result<()> {
        loop {
            let before = self.best.clone();
            self.drop_trucks()?;
            if self.best.has_many_trucks() {
                self.simplify_many_trucks()?;
            }
            self.drop_cities()?;
            if self.scale_down()? {
                self.drop_cities()?;
            }
            self.shorten_routes()?;
            self.lower_numbers()?;
            if self.best == before {
                return Ok(());
            }
        }
    }

    /// Runs a changed copy of the best test. If the copy is legal and fails in the same way, it becomes the best test.
    /// Returns whether that happened.
    fn try_change(&mut self, change: impl FnOnce(&TestCase) -> TestCase) -> io::Result<bool> {
        if !(self.has_time)() {
            return Ok(false);
        }
        let test = change(&self.best);
        if test == self.best || !self.tried.insert(self.hasher.hash_one(&test)) {
            return Ok(false);
        }
        let Size { cities, trucks } = self.best.size();
        let judged = self.judge.run_if_legal(&test, Stage::Shrinking { cities, trucks })?;
        let fails_the_same_way = |judged: &JudgedRun| judged.failure_kind() == self.judged.failure_kind();
        let Some(judged) = judged.filter(fails_the_same_way) else { return Ok(false) };
        (self.best, self.judged) = (test, judged);
        Ok(true)
    }

    /// Tries to drop each half of the trucks or cities, then each quarter, and so on. `count` says how many items a
    /// test has, `least` is the smallest chunk size, and `drop` tries to drop one chunk and says whether that worked.
    fn drop_chunks(
        &mut self,
        count: fn(&TestCase) -> usize,
        least: fn(&TestCase) -> usize,
        drop: impl Fn(&mut Self, std::ops::Range<usize>) -> io::Result<bool>,
    ) -> io::Result<()> {
        let mut chunk = count(&self.best);
        while chunk > least(&self.best) {
            chunk = chunk.min(count(&self.best)).div_ceil(2);
            let mut start = 0;
            while start < count(&self.best) {
                if !drop(self, start..count(&self.best).min(start + chunk))? {
                    start += chunk;
                }
            }
        }
        Ok(())
    }

    fn drop_trucks(&mut self) -> io::Result<()> {
        // Most failures need only the deciding truck, or that truck and one more, so those are tried first.
        let (decider, last) = (self.best.deciding_truck_index(), self.best.trucks.len() - 1);
        for [first, second] in [[decider, decider], [decider.saturating_sub(1), decider], [decider, last]] {
            let pair = if first == second { vec![first] } else { vec![first, second] };
            if self.try_change(|test| test.with_trucks(pair.iter().map(|&index| test.trucks[index]).collect()))? {
                break;
            }
        }
        self.drop_chunks(
            |test| test.trucks.len(),
            |test| if test.has_many_trucks() { test.trucks.len().div_ceil(MAX_CHUNKS) } else { 1 },
            |shrinker, chunk| {
                shrinker.try_change(|test| {
                    test.with_trucks([&test.trucks[..chunk.start], &test.trucks[chunk.end..]].concat())
                })
            },
        )
    }

    /// Shrinks a test whose failure needs many trucks. It simplifies all trucks at once, and then finds by bisection
    /// how many of them are needed.
    fn simplify_many_trucks(&mut self) -> io::Result<()> {
        // Every truck is replaced by the simplest possible truck, except perhaps the last or the deciding one.
        for kept in [None, Some(self.best.trucks.len() - 1), Some(self.best.deciding_truck_index())] {
            let plain =
                |(index, &row): (usize, &TruckRow)| if Some(index) == kept { row } else { TruckRow::new([1, 2, 1, 0]) };
            if self.try_change(|test| test.with_trucks(test.trucks.iter().enumerate().map(plain).collect()))? {
                break;
            }
        }
        self.try_change(|test| {
            test.with_trucks(test.trucks.iter().map(|&row| TruckRow { refuels: 0, ..row }).collect())
        })?;
        self.scale_down()?;
        for keeps_the_first in [true, false] {
            let with_truck_count = |test: &TestCase, count: usize| {
                let start = if keeps_the_first { 0 } else { test.trucks.len() - count };
                test.with_trucks(test.trucks[start..start + count].into())
            };
            let all = self.best.trucks.len() as u32;
            let mut fails_with = |count| self.try_change(|test| with_truck_count(test, count as usize));
            if fails_with(all - 1)? {
                lowest_failing(0, all - 1, fails_with)?;
            }
        }
        Ok(())
    }

    /// Returns the indices of the trucks that are worth changing one by one.
    fn trucks_to_change(&self) -> Vec<usize> {
        let count = self.best.trucks.len();
        if self.best.has_many_trucks() {
            vec![self.best.deciding_truck_index(), count - 1]
        } else {
            (0..count).collect()
        }
    }

    fn drop_cities(&mut self) -> io::Result<()> {
        // The cities after the last finish and before the first start are not used by any truck, so they go first.
        let after = self.best.trucks.iter().map(|row| row.finish as usize).max().unwrap_or(0);
        self.try_change(|test| test.without_cities(after..test.gaps.len(), true))?;
        let before = self.best.trucks.iter().map(|row| row.start as usize - 1).min().unwrap_or(0);
        self.try_change(|test| test.without_cities(0..before, true))?;

        self.drop_chunks(
            |test| test.gaps.len(),
            |_| 1,
            |shrinker, chunk| {
                // On a shorter route, the same failure often appears only if the truck also has fewer refuels.
                let with_fewer_refuels = |test: &TestCase| {
                    let mut shorter = test.without_cities(chunk.clone(), false);
                    let (left, all) = (shorter.gaps.len() as u32, test.gaps.len() as u32);
                    shorter.trucks.iter_mut().for_each(|row| row.refuels = row.refuels * left / all);
                    shorter
                };
                let with_same_positions = |test: &TestCase| test.without_cities(chunk.clone(), true);
                let with_shorter_road = |test: &TestCase| test.without_cities(chunk.clone(), false);
                Ok(shrinker.try_change(with_same_positions)?
                    || shrinker.try_change(with_fewer_refuels)?
                    || (chunk.len() == 1 && shrinker.try_change(with_shorter_road)?))
            },
        )
    }

    /// Divides all gaps by one number, and all consumptions by another. This takes far fewer runs than lowering each
    /// number separately. Returns whether the test changed.
    fn scale_down(&mut self) -> io::Result<bool> {
        let before = self.best.clone();
        self.try_change(|test| test.with(Field::Gap(0), 1))?;
        for new_largest in [1, 4, 16, 1000] {
            self.try_change(|test| {
                let largest = test.gaps.iter().copied().fold(1, u32::max);
                let divisor = largest.div_ceil(new_largest);
                TestCase { gaps: test.gaps.iter().map(|gap| gap.div_ceil(divisor)).collect(), ..test.clone() }
            })?;
            self.try_change(|test| {
                let largest = test.trucks.iter().map(|row| row.consumption).fold(1, u32::max);
                let divisor = largest.div_ceil(new_largest);
                let mut test = test.clone();
                test.trucks.iter_mut().for_each(|row| row.consumption = row.consumption.div_ceil(divisor));
                test
            })?;
        }
        Ok(self.best != before)
    }

    /// Moves each truck's route towards city 1 or shortens it, so that more cities are unused and can be dropped.
    fn shorten_routes(&mut self) -> io::Result<()> {
        for index in self.trucks_to_change() {
            for (start_step, finish_step) in [(-1, -1), (0, -1), (1, 0)] {
                let moved = |test: &TestCase| {
                    let mut test = test.clone();
                    let row = &mut test.trucks[index];
                    row.start = row.start.saturating_add_signed(start_step);
                    row.finish = row.finish.saturating_add_signed(finish_step);
                    test
                };
                while self.try_change(moved)? {}
            }
        }
        Ok(())
    }

    fn lower_numbers(&mut self) -> io::Result<()> {
        let (cities, trucks) = (self.best.gaps.len(), self.trucks_to_change());
        for &index in &trucks {
            self.lower(Field::Refuels(index), 0)?;
        }
        for field in (0..cities).map(Field::Gap).chain(trucks.into_iter().map(Field::Consumption)) {
            self.lower(field, 1)?;
        }
        Ok(())
    }

    /// Lowers one number as far as the failure allows, but not below `least`.
    fn lower(&mut self, field: Field, least: u32) -> io::Result<()> {
        let value = self.best.get(field);
        let mut fails_with = |value| self.try_change(|test| test.with(field, value));
        let last_to_try = if value <= SMALL_VALUE { value } else { least + 1 };
        for small in least..=last_to_try {
            if small == value || fails_with(small)? {
                return Ok(());
            }
        }
        // Bisecting the exponent finds the smallest failing power of two in five runs. Halving could take thirty.
        let failing = if fails_with(value / 2)? {
            let bits = lowest_failing(0, (value / 2).next_power_of_two().ilog2(), |bits| fails_with(1 << bits))?;
            (1 << bits).min(value / 2)
        } else {
            value
        };
        // Often this value is already the lowest one that fails. One run shows that, and saves the bisection.
        if fails_with(failing - 1)? {
            lowest_failing(failing / 2, failing - 1, fails_with)?;
        }
        Ok(())
    }
}

/// Finds the lowest failing value by bisection, given one value that passes and a higher one that fails.
fn lowest_failing(
    mut passes: u32,
    mut fails: u32,
    mut fails_with: impl FnMut(u32) -> io::Result<bool>,
) -> io::Result<u32> {
    while passes + 1 < fails {
        let middle = passes.midpoint(fails);
        if fails_with(middle)? {
            fails = middle;
        } else {
            passes = middle;
        }
    }
    Ok(fails)
}
