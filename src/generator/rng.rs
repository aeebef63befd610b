use rand_core::Rng;
use rand_pcg::Pcg32;

/// PCG's stream is fixed by its definition. How `rand` turns a stream into a range is not, so that is done here.
pub(crate) struct SeededRng(Pcg32);

impl SeededRng {
    pub fn new(seed: u64) -> Self {
        Self(Pcg32::new(seed, 1101))
    }

    /// From `low` to `high`, both included. The bias is below 2^-32.
    pub fn between(&mut self, low: u32, high: u32) -> u32 {
        low + ((u128::from(self.0.next_u64()) * u128::from(high - low + 1)) >> 64) as u32
    }

    /// Two different cities, in order.
    pub fn route(&mut self, cities: u32) -> [u32; 2] {
        let (first, second) = (self.between(1, cities), self.between(1, cities - 1));
        if second < first { [second, first] } else { [first, second + 1] }
    }
}
