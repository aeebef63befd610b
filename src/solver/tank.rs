//! The tank alone: solve a few trucks, and rule the rest out against the largest need among those.

use std::cmp::Reverse;

use super::forest::Forest;
use super::reaches;
use crate::model::{Problem, Road, Truck};

/// How many trucks a round solves exactly.
const SAMPLE: usize = 64;

/// A need and the index of its truck. Of two equal needs, the earlier truck's is the greater claim.
type Claim = (u64, Reverse<u32>);

/// The smallest tank, in litres, that gets every truck there. It costs a few passes over the trucks.
///
/// ```
/// # use trucks_and_cities::{read, tank};
/// let reading = read(b"2 1\n1 1000000000\n1 2 999999999 0\n")?;
/// assert_eq!(tank(reading.problem()), 999_999_998_000_000_001);
/// # Ok::<(), trucks_and_cities::ReadError>(())
/// ```
pub fn tank(problem: &Problem) -> u64 {
    decider(problem.road(), problem.trucks()).0
}

/// The largest need, and the index of the first truck that has it. With no trucks, the need is 0.
pub(crate) fn decider(road: &Road, trucks: &[Truck]) -> (u64, u32) {
    let sieve = Sieve::new(road, trucks);
    let (mut best, mut rest) = sieve.round(0..trucks.len() as u32, (0, Reverse(0)));
    // One round that fails to halve the field may just have lost a thirsty outlier. After two, solving is quicker.
    let mut failures = u32::from(rest.len() > trucks.len() / 2);
    while rest.len() > SAMPLE && failures < 2 {
        let before = rest.len();
        (best, rest) = sieve.round(rest.iter().copied(), best);
        failures += u32::from(rest.len() > before / 2);
    }
    let (need, Reverse(index)) = sieve.solve(&rest, best);
    (need, index)
}

struct Sieve<'a> {
    road: &'a Road,
    trucks: &'a [Truck],
    longest_gap: u32,
}

impl<'a> Sieve<'a> {
    fn new(road: &'a Road, trucks: &'a [Truck]) -> Self {
        let longest_gap = (1..road.cities()).map(|city| road.distance(city, city + 1)).fold(0, u32::max);
        Self { road, trucks, longest_gap }
    }

    /// Raises `best` by a sample of the field, and keeps the trucks that might still beat it.
    fn round(&self, field: impl ExactSizeIterator<Item = u32> + Clone, best: Claim) -> (Claim, Vec<u32>) {
        let truck = |index: u32| &self.trucks[index as usize];
        // Packed into one number, because that maximum needs no branch.
        let keys = field.clone().map(|index| u64::from(truck(index).consumption()) << 32 | u64::from(!index));
        let Some(thirstiest) = keys.max().map(|key| !(key as u32)) else { return (best, Vec::new()) };
        let thirst = truck(thirstiest).consumption();
        let sample: Vec<u32> = field.clone().step_by(field.len() / SAMPLE + 1).chain([thirstiest]).collect();
        let best = self.solve(&sample, best);

        // The best need so far gives even the thirstiest truck this reach.
        let reach = u32::try_from(best.0 / u64::from(thirst)).unwrap_or(u32::MAX);
        let forest = Forest::new(self.road, reach, |city| city);
        let mut rest = Vec::new();
        for index in field {
            let truck = truck(index);
            let route = self.road.distance(truck.start(), truck.finish());
            let beats = |reach| truck.litres(reach) > best.0 - u64::from(index < best.1.0);
            if beats(if forest.arrives(truck) { route.min(reach) } else { route })
                && beats(self.spare_reach(truck, route))
            {
                rest.push(index);
            }
        }
        (best, rest)
    }

    /// A reach that always does: with a gap to spare, every full leg is longer than an equal share of the route.
    fn spare_reach(&self, truck: &Truck, route: u32) -> u32 {
        (route / truck.legs()).saturating_add(self.longest_gap)
    }

    fn solve(&self, indices: &[u32], best: Claim) -> Claim {
        let trucks: Vec<Truck> = indices.iter().map(|&index| self.trucks[index as usize]).collect();
        let needs = trucks.iter().zip(reaches(self.road, &trucks)).map(|(truck, reach)| truck.litres(reach));
        needs.zip(indices.iter().copied().map(Reverse)).fold(best, Claim::max)
    }
}
