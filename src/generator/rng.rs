//! A random number generator that gives the same numbers for the same seed, on every platform and in every release.
//!
//! It uses PCG, whose output is fixed by its definition. The `rand` crate does not promise to keep its way of turning
//! that output into a number in a range, so this module does that step itself.

use rand_core::Rng;
use rand_pcg::Pcg32;

/// PCG has many streams of numbers. Any one would do, and this is the number of the problem.
const STREAM: u64 = 1101;

pub(crate) struct SeededRng(Pcg32);

impl SeededRng {
    pub fn new(seed: u64) -> Self {
        Self(Pcg32::new(seed, STREAM))
    }

    /// Returns a number from `low` to `high`, both included. All are equally likely, apart from a bias below 2^-32.
    pub fn between(&mut self, low: u32, high: u32) -> u32 {
        let choices = u128::from(high - low + 1);
        // The 64 random bits are read as a fraction from 0 to 1, which is multiplied by the number of choices.
        let offset = (u128::from(self.0.next_u64()) * choices) >> 64;
        low + offset as u32
    }

    /// Returns a start and a later finish on a road with this many `cities`. Every such pair is equally likely.
    pub fn route(&mut self, cities: u32) -> [u32; 2] {
        // The second city is drawn from one city fewer, and skips the first, so the two are never the same.
        let (first, second) = (self.between(1, cities), self.between(1, cities - 1));
        if second < first { [second, first] } else { [first, second + 1] }
    }
}
