//! One binary search, which all trucks share, finds every truck's reach.
//!
//! A truck's reach is the smallest limit on a leg's length with which it arrives. The search keeps the trucks in
//! groups, and each group has a lower and an upper bound on the reaches of its trucks. A step takes one group, builds
//! the [`Forest`] for the limit in the middle of its bounds, and asks the forest in O(1) whether each truck arrives.
//! That splits the group in two. For example, a group with bounds of 1 to 100 km becomes the trucks that arrive with
//! 50 km, and those that do not. When the bounds of a group meet, all its trucks have that reach.

use std::convert::Infallible;
use std::ops::Range;
use std::sync::Arc;

use super::forest::Forest;
use super::search::Bounds;
use crate::model::{Road, Truck};
use crate::parallel;

/// The work is cut into more jobs than there are threads, because some jobs take far longer than others.
const JOBS_PER_THREAD: usize = 8;
/// Driving a leg takes about as long as adding a city to a forest, and a group seldom ends after one more forest.
const MAX_LEGS_PER_CITY_TO_DRIVE: u32 = 2;
/// With this budget, [`Bisection::run`] does not pause.
const UNLIMITED_BUDGET: usize = usize::MAX;

/// A truck with its index in the caller's list. The index is kept because the search reorders the trucks.
#[derive(Clone, Copy)]
pub(crate) struct IndexedTruck {
    pub truck: Truck,
    pub index: u32,
}

/// Trucks whose search has ended with the same reach.
pub(crate) struct SolvedGroup<'a> {
    /// The reach of each of these trucks, in km.
    pub reach: u32,
    pub entries: &'a [IndexedTruck],
    /// The forest for a limit below the reach. It gives hints that speed up a drive.
    pub(super) lower_forest: &'a Forest,
    /// The forest whose limit is the reach. There is none if the truck was solved alone, by driving it.
    pub(super) reach_forest: Option<&'a Forest>,
}

/// Returns each truck's reach in km, in the order of `trucks`.
pub(crate) fn reaches(road: &Road, trucks: &[Truck]) -> Vec<u32> {
    solve_and_collect(road, trucks, |solved, store| solved.entries.iter().for_each(|entry| store(entry, solved.reach)))
}

/// Solves the trucks, on several threads if there are many, and returns one value for each, in the order of `trucks`.
///
/// `on_solved` computes the values. It gets a solved group and a function `store`, which it must call with each truck
/// of the group and that truck's value.
pub(super) fn solve_and_collect<Value: Copy + Default + Send>(
    road: &Road,
    trucks: &[Truck],
    on_solved: impl Fn(SolvedGroup, &mut dyn FnMut(&IndexedTruck, Value)) + Sync,
) -> Vec<Value> {
    let mut values = vec![Value::default(); trucks.len()];
    let mut bisection = Bisection::new(road, trucks);
    let threads = parallel::thread_count(trucks.len());
    if threads == 1 {
        let mut store = |entry: &IndexedTruck, value| values[entry.index as usize] = value;
        bisection.run(road, UNLIMITED_BUDGET, &mut |solved| on_solved(solved, &mut store));
        return values;
    }

    let trucks_per_job = trucks.len() / threads / JOBS_PER_THREAD;
    let jobs = std::iter::from_fn(move || bisection.take_job(road, trucks_per_job));
    let run_job = |mut job: Bisection| {
        let mut indexed_values = Vec::with_capacity(job.entries.len());
        let mut store = |entry: &IndexedTruck, value| indexed_values.push((entry.index, value));
        job.run(road, UNLIMITED_BUDGET, &mut |solved| on_solved(solved, &mut store));
        indexed_values
    };
    let Ok(()) = parallel::map_in_order::<_, _, Infallible>(threads, jobs, run_job, |indexed_values| {
        indexed_values.into_iter().for_each(|(index, value)| values[index as usize] = value);
        Ok(())
    });
    values
}

/// The state of the shared search. It can be paused, so that the web page stays responsive while it solves.
pub(crate) struct Bisection {
    /// The trucks, ordered so that those of one group are next to each other.
    entries: Vec<IndexedTruck>,
    /// A stack of the groups that are not solved yet.
    pending: Vec<Group>,
}

/// Trucks whose reaches all lie within the same bounds.
struct Group {
    /// Where the trucks are in [`Bisection::entries`].
    range: Range<usize>,
    bounds: Bounds,
    /// The forest for a limit just below the lower bound.
    lower_forest: Arc<Forest>,
    /// The forest for the upper bound. With any limit in the bounds, a city's parent lies between its two parents here.
    upper_forest: Arc<Forest>,
}

impl Bisection {
    /// Starts with all trucks in one group, whose bounds are the shortest gap and the length of the whole road.
    pub fn new(road: &Road, trucks: &[Truck]) -> Self {
        let road_km = road.distance(1, road.cities());
        let [lower_forest, upper_forest] = [0, road_km].map(|limit| Arc::new(Forest::new(road, limit)));
        let bounds = Bounds { low: lower_forest.shortest_over_limit, high: road_km };
        Self {
            entries: trucks.iter().zip(0..).map(|(&truck, index)| IndexedTruck { truck, index }).collect(),
            pending: vec![Group { range: 0..trucks.len(), bounds, lower_forest, upper_forest }],
        }
    }

    /// Continues the search until it is done, or until it has visited about `budget` trucks and cities.
    ///
    /// Over all calls, each truck is passed to `on_solved` exactly once.
    pub fn run(&mut self, road: &Road, mut budget: usize, on_solved: &mut dyn FnMut(SolvedGroup)) {
        while let Some(group) = self.pending.pop_if(|_| budget > 0) {
            budget = budget.saturating_sub(group.range.len() + road.cities() as usize);
            let entries = &self.entries[group.range.clone()];
            let lower_forest = &*group.lower_forest;
            match group.bounds.next_limit() {
                None => {
                    let reach_forest = Some(&*group.upper_forest);
                    on_solved(SolvedGroup { reach: group.bounds.high, entries, lower_forest, reach_forest });
                }
                Some(_) if is_cheaper_to_drive(road, entries) => {
                    for entry in entries {
                        let reach = group.bounds.find_reach(road, &entry.truck, |city| lower_forest.parent(city));
                        on_solved(SolvedGroup { reach, entries: &[*entry], lower_forest, reach_forest: None });
                    }
                }
                Some(limit) => self.split(road, group, limit),
            }
        }
    }

    /// Removes one group, and returns it as a separate search that another thread can run.
    ///
    /// The group is first split until it has at most `max_trucks` trucks, or until its bounds have met. The result is
    /// `None` when no group is left.
    fn take_job(&mut self, road: &Road, max_trucks: usize) -> Option<Self> {
        loop {
            let group = self.pending.pop()?;
            match group.bounds.next_limit() {
                Some(limit) if group.range.len() > max_trucks => self.split(road, group, limit),
                _ => {
                    let entries = self.entries[group.range.clone()].to_vec();
                    return Some(Self { pending: vec![Group { range: 0..entries.len(), ..group }], entries });
                }
            }
        }
    }

    /// Splits the group into the trucks that arrive with this `limit` and those that do not, and stacks both halves.
    fn split(&mut self, road: &Road, group: Group, limit: u32) {
        let Group { range, bounds, lower_forest, upper_forest } = group;
        let forest = Arc::new(Forest::between(road, limit, &lower_forest, &upper_forest));
        let arriving_count = partition(&mut self.entries[range.clone()], |entry| forest.arrives(&entry.truck));
        let middle = range.start + arriving_count;
        // A reach is always the distance between two cities, so each new bound jumps to such a distance.
        let arriving = Group {
            range: range.start..middle,
            bounds: Bounds { high: forest.longest_within_limit, ..bounds },
            lower_forest,
            upper_forest: forest.clone(),
        };
        let stranded = Group {
            range: middle..range.end,
            bounds: Bounds { low: forest.shortest_over_limit, ..bounds },
            lower_forest: forest,
            upper_forest,
        };
        self.pending.extend([stranded, arriving].into_iter().filter(|group| !group.range.is_empty()));
    }
}

/// Tells whether driving each of these trucks takes less time than building forests for them.
pub(super) fn is_cheaper_to_drive(road: &Road, entries: &[IndexedTruck]) -> bool {
    let mut total_legs = 0;
    // `all` stops as soon as the total is too large, so a large group is not read to its end.
    entries.iter().all(|entry| {
        total_legs += entry.truck.max_legs();
        total_legs < MAX_LEGS_PER_CITY_TO_DRIVE * road.cities()
    })
}

/// Moves the entries that pass the test to the front, and returns how many they are.
///
/// The loop does not branch on the test, because the processor cannot predict a test that about half of them pass.
fn partition(entries: &mut [IndexedTruck], passes: impl Fn(&IndexedTruck) -> bool) -> usize {
    let mut passed = 0;
    for index in 0..entries.len() {
        let one_if_passing = usize::from(passes(&entries[index]));
        entries.swap(passed, index);
        passed += one_if_passing;
    }
    passed
}
