//! Every truck's reach, by one bisection that all the trucks share.

use super::forest::Forest;
use super::search::Bounds;
use crate::model::{Road, Truck};

/// A truck, with its place in the caller's list.
#[derive(Clone, Copy)]
pub(super) struct Entry {
    pub truck: Truck,
    pub index: u32,
}

/// Each truck's reach, in order.
pub(crate) fn reaches(road: &Road, trucks: &[Truck]) -> Vec<u32> {
    let mut reaches = vec![0; trucks.len()];
    by_reach(road, trucks, |reach, group, _| group.iter().for_each(|entry| reaches[entry.index as usize] = reach));
    reaches
}

/// Hands every truck to `found` once, in a group of one reach, with a forest of no greater reach.
pub(super) fn by_reach(road: &Road, trucks: &[Truck], mut found: impl FnMut(u32, &[Entry], &Forest)) {
    let mut entries: Vec<Entry> = trucks.iter().zip(0..).map(|(&truck, index)| Entry { truck, index }).collect();
    let floor = Forest::new(road, 0, |city| city);
    let bounds = Bounds { low: floor.shortest_beyond, high: road.distance(1, road.cities()) };
    bisect(road, &mut entries, bounds, &floor, &mut found);
}

/// Whether driving each truck of the group costs less than a forest does. A leg costs about as much as two cities.
pub(super) fn cheaper_to_drive(road: &Road, group: &[Entry]) -> bool {
    let mut legs = 0;
    group.iter().all(|entry| {
        legs += entry.truck.legs();
        2 * legs < road.cities()
    })
}

fn bisect(
    road: &Road,
    group: &mut [Entry],
    bounds: Bounds,
    floor: &Forest,
    found: &mut impl FnMut(u32, &[Entry], &Forest),
) {
    let Some(trial) = bounds.trial() else { return found(bounds.high, group, floor) };
    if cheaper_to_drive(road, group) {
        for entry in group.iter() {
            found(bounds.settle(road, &entry.truck, |city| floor.next(city)), &[*entry], floor);
        }
        return;
    }
    let forest = Forest::new(road, trial, |city| floor.next(city));
    let (arriving, stranded) = partition(group, |entry| forest.arrives(&entry.truck));
    if !arriving.is_empty() {
        bisect(road, arriving, Bounds { high: forest.longest_within, ..bounds }, floor, found);
    }
    if !stranded.is_empty() {
        bisect(road, stranded, Bounds { low: forest.shortest_beyond, ..bounds }, &forest, found);
    }
}

/// Those that pass, then the rest. It has no branch, because a good split is unpredictable.
fn partition(group: &mut [Entry], passes: impl Fn(&Entry) -> bool) -> (&mut [Entry], &mut [Entry]) {
    let mut passed = 0;
    for at in 0..group.len() {
        let step = usize::from(passes(&group[at]));
        group.swap(passed, at);
        passed += step;
    }
    group.split_at_mut(passed)
}
