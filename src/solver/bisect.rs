//! Every truck's reach, by one bisection that all the trucks share.

use std::convert::Infallible;
use std::ops::Range;
use std::sync::Arc;

use super::forest::Forest;
use super::search::Bounds;
use crate::model::{Road, Truck};
use crate::parallel;

/// More parts than cores, because some take far longer than others.
const PARTS_PER_CORE: usize = 8;

/// A truck, with its place in the caller's list.
#[derive(Clone, Copy)]
pub(crate) struct Entry {
    pub truck: Truck,
    pub index: u32,
}

/// Trucks that have been found to have this reach.
pub(crate) struct Found<'a> {
    pub reach: u32,
    pub entries: &'a [Entry],
    /// The forest of a smaller reach.
    pub floor: &'a Forest,
    /// That of this reach, if the trucks are many enough to have needed it.
    pub forest: Option<&'a Forest>,
}

/// Each truck's reach, in order.
pub(crate) fn reaches(road: &Road, trucks: &[Truck]) -> Vec<u32> {
    describe_each(road, trucks, |found, note| found.entries.iter().for_each(|entry| note(entry, found.reach)))
}

/// Solves the trucks on every core. `describe` notes something of each that is found, and the notes come back in order.
pub(super) fn describe_each<Note: Copy + Default + Send>(
    road: &Road,
    trucks: &[Truck],
    describe: impl Fn(Found, &mut dyn FnMut(&Entry, Note)) + Sync,
) -> Vec<Note> {
    let mut notes = vec![Note::default(); trucks.len()];
    let (mut bisection, cores) = (Bisection::new(road, trucks), parallel::thread_count(trucks.len()));
    if cores == 1 {
        bisection
            .run(road, usize::MAX, &mut |found| describe(found, &mut |entry, note| notes[entry.index as usize] = note));
        return notes;
    }
    let parts = std::iter::from_fn(move || bisection.split_off(road, trucks.len() / cores / PARTS_PER_CORE));
    let solve = |mut part: Bisection| {
        let mut notes = Vec::with_capacity(part.entries.len());
        part.run(road, usize::MAX, &mut |found| describe(found, &mut |entry, note| notes.push((entry.index, note))));
        notes
    };
    let Ok(()) = parallel::map_in_order::<_, _, Infallible>(cores, parts, solve, |part| {
        part.into_iter().for_each(|(index, note)| notes[index as usize] = note);
        Ok(())
    });
    notes
}

/// A bisection under way. It can be paused, which the page needs in order to stay responsive.
pub(crate) struct Bisection {
    entries: Vec<Entry>,
    pending: Vec<Group>,
}

/// Some entries whose reaches all lie within the bounds.
struct Group {
    range: Range<usize>,
    bounds: Bounds,
    /// The forests of a reach just below the bounds and of the upper bound. Every drive goes somewhere between them.
    floor: Arc<Forest>,
    ceiling: Arc<Forest>,
}

impl Bisection {
    pub fn new(road: &Road, trucks: &[Truck]) -> Self {
        let high = road.distance(1, road.cities());
        let [floor, ceiling] = [0, high].map(|reach| Arc::new(Forest::new(road, reach)));
        let bounds = Bounds { low: floor.shortest_beyond, high };
        Self {
            entries: trucks.iter().zip(0..).map(|(&truck, index)| Entry { truck, index }).collect(),
            pending: vec![Group { range: 0..trucks.len(), bounds, floor, ceiling }],
        }
    }

    /// Goes on until it is done, or has visited about `budget` trucks and cities. Hands each truck to `found` once.
    pub fn run(&mut self, road: &Road, mut budget: usize, found: &mut dyn FnMut(Found)) {
        while let Some(group) = self.pending.pop_if(|_| budget > 0) {
            budget = budget.saturating_sub(group.range.len() + road.cities() as usize);
            let (entries, floor) = (&self.entries[group.range.clone()], &*group.floor);
            match group.bounds.trial() {
                None => found(Found { reach: group.bounds.high, entries, floor, forest: Some(&group.ceiling) }),
                Some(_) if cheaper_to_drive(road, entries) => {
                    for entry in entries {
                        let reach = group.bounds.settle(road, &entry.truck, |city| floor.next(city));
                        found(Found { reach, entries: &[*entry], floor, forest: None });
                    }
                }
                Some(trial) => self.halve(road, group, trial),
            }
        }
    }

    /// Takes out a group as a bisection of its own, after halving it to `most` trucks if it can be.
    fn split_off(&mut self, road: &Road, most: usize) -> Option<Self> {
        loop {
            let group = self.pending.pop()?;
            match group.bounds.trial() {
                Some(trial) if group.range.len() > most => self.halve(road, group, trial),
                _ => {
                    let entries = self.entries[group.range.clone()].to_vec();
                    return Some(Self { pending: vec![Group { range: 0..entries.len(), ..group }], entries });
                }
            }
        }
    }

    /// Parts the trucks that arrive with the `trial` reach from those that it strands.
    fn halve(&mut self, road: &Road, Group { range, bounds, floor, ceiling }: Group, trial: u32) {
        let forest = Arc::new(Forest::between(road, trial, &floor, &ceiling));
        let cut = range.start + partition(&mut self.entries[range.clone()], |entry| forest.arrives(&entry.truck));
        let (below, above) =
            (Bounds { high: forest.longest_within, ..bounds }, Bounds { low: forest.shortest_beyond, ..bounds });
        let arriving = Group { range: range.start..cut, bounds: below, floor, ceiling: forest.clone() };
        let stranded = Group { range: cut..range.end, bounds: above, floor: forest, ceiling };
        self.pending.extend([stranded, arriving].into_iter().filter(|group| !group.range.is_empty()));
    }
}

/// Whether driving each truck of the group costs less than a forest does. A leg costs about as much as two cities.
pub(super) fn cheaper_to_drive(road: &Road, group: &[Entry]) -> bool {
    let mut legs = 0;
    group.iter().all(|entry| {
        legs += entry.truck.max_legs();
        2 * legs < road.cities()
    })
}

/// Moves those that pass to the front, and counts them. It has no branch, because a good split is unpredictable.
fn partition(group: &mut [Entry], passes: impl Fn(&Entry) -> bool) -> usize {
    let mut passed = 0;
    for at in 0..group.len() {
        let step = usize::from(passes(&group[at]));
        group.swap(passed, at);
        passed += step;
    }
    passed
}
