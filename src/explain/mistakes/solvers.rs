//! Solvers that each make one mistake. Each returns what such a program would print, or `None` if it cannot tell: the
//! case has no problem, or driving all its trucks would take too long.

use std::collections::BTreeSet;

use super::Case;
use crate::input::read_number;
use crate::model::{Problem, Road, Truck};
use crate::solver::Answer;

/// A solver that looks at every truck takes a problem only if its trucks times its cities are at most this many. The
/// page asks on every key that is typed.
const MAX_WORK: usize = 100_000;

fn small_problem<'a>(case: &Case<'a>) -> Option<&'a Problem> {
    case.problem().filter(|problem| problem.trucks().len() * problem.road().cities() as usize <= MAX_WORK)
}

/// Returns the value of the answer as a double, when that is printed with this many digits, or with as few as tell it
/// from other doubles.
pub fn printed_double(answer: u64, digits: Option<usize>) -> Option<i128> {
    let double = answer as f64;
    let printed = digits.map_or(format!("{double:e}"), |digits| format!("{double:.0$e}", digits - 1));
    read_number(&printed).ok()
}

/// Solves the problem correctly, after `change` has changed or dropped each truck.
fn with_trucks(case: &Case, change: impl Fn(&Truck, &Road) -> Option<Truck>) -> Option<i128> {
    let problem = case.problem()?;
    let trucks: Vec<Truck> = problem.trucks().iter().filter_map(|truck| change(truck, problem.road())).collect();
    Some(Answer::among(problem.road(), &trucks).tank.into())
}

pub fn with_extra_refuels(case: &Case, extra: i32) -> Option<i128> {
    with_trucks(case, |truck, _| Some(truck.with_refuels(truck.refuels().saturating_add_signed(extra))))
}

/// `with_no_leg` gives the need that the program finds for a truck with no refuel.
pub fn with_one_leg_too_few(case: &Case, with_no_leg: impl Fn(&Truck) -> i128) -> Option<i128> {
    let never_arrive = small_problem(case)?.trucks().iter().filter(|truck| truck.refuels() == 0);
    match never_arrive.map(with_no_leg).max() {
        Some(top) => (top > case.answer.into()).then_some(top.max(with_extra_refuels(case, -1)?)),
        None => with_extra_refuels(case, -1),
    }
}

/// `finish` gets a truck and the number of cities. A truck that then has no route is dropped.
pub fn with_finish(case: &Case, finish: fn(&Truck, u32) -> u32) -> Option<i128> {
    small_problem(case)?;
    with_trucks(case, |truck, road| {
        Truck::new(truck.start(), finish(truck, road.cities()), truck.consumption(), truck.refuels()).ok()
    })
}

/// Takes only the first of the trucks that have the same `key`.
pub fn first_of_each(case: &Case, key: fn(&Truck) -> [u32; 3]) -> Option<i128> {
    small_problem(case)?;
    let mut seen = BTreeSet::new();
    case.largest(|truck, need| if seen.insert(key(truck)) { need.into() } else { 0 })
}

/// Makes the usual binary search for the smallest tank with which every truck arrives. `arrives` gets a truck, the
/// length of each gap on its route, and the tank.
fn search(case: &Case, arrives: impl Fn(&Truck, &[u32], i128) -> bool) -> Option<i128> {
    let problem = small_problem(case)?;
    let gaps: Vec<u32> = problem.road().positions().windows(2).map(|pair| pair[1] - pair[0]).collect();
    let mut tank = 0;
    for truck in problem.trucks() {
        let route = &gaps[truck.start() as usize - 1..truck.finish() as usize - 1];
        let mut high = if arrives(truck, route, tank) { tank } else { u64::MAX.into() };
        while tank < high {
            let middle = tank.midpoint(high);
            if arrives(truck, route, middle) { high = middle } else { tank = middle + 1 }
        }
    }
    Some(tank)
}

/// Counts the refuels of a truck that refuels whenever it has less fuel than the next gap's `litres` and a `reserve`.
fn count_refuels(litres: impl Iterator<Item = i128>, tank: i128, reserve: i128) -> u32 {
    let drive = |(refuels, fuel), litres| match fuel < litres + reserve {
        true => (refuels + 1, tank - litres),
        false => (refuels, fuel - litres),
    };
    litres.fold((0, tank), drive).0
}

fn litres_for(truck: &Truck, gaps: &[u32]) -> impl Iterator<Item = i128> + Clone {
    gaps.iter().map(|&km| truck.litres(km).into())
}

/// Which product overflows, and in which type.
#[derive(Clone, Copy, PartialEq)]
pub enum Product {
    SignedGap,
    UnsignedGap,
    /// The km since the last stop are multiplied, so the sum of the gaps' litres is cut too.
    SignedLeg,
}

pub fn with_32_bit_product(case: &Case, product: Product) -> Option<i128> {
    let cut =
        |litres: i128| if product == Product::UnsignedGap { (litres as u32).into() } else { i128::from(litres as i32) };
    search(case, |truck, gaps, tank| {
        let (mut refuels, mut used) = (0, 0);
        for litres in litres_for(truck, gaps).map(cut) {
            used = if product == Product::SignedLeg { cut(used + litres) } else { used + litres };
            if used > tank {
                (refuels, used) = (refuels + 1, litres);
            }
            if used > tank {
                return false;
            }
        }
        refuels <= truck.refuels()
    })
}

/// Where the product that is taken from the fuel is cut to 32 bits. The comparisons have the right product.
#[derive(Clone, Copy, PartialEq)]
pub enum Cut {
    EveryGap,
    AfterRefuel,
    WithoutRefuel,
}

pub fn with_32_bit_fuel(case: &Case, cut: Cut) -> Option<i128> {
    search(case, |truck, gaps, tank| {
        let (mut refuels, mut fuel) = (0, tank);
        for litres in litres_for(truck, gaps) {
            let must_refuel = fuel < litres;
            if must_refuel {
                (refuels, fuel) = (refuels + 1, tank);
            }
            let is_cut = cut == Cut::EveryGap || must_refuel == (cut == Cut::AfterRefuel);
            fuel -= if is_cut { (litres as i32).into() } else { litres };
        }
        refuels <= truck.refuels() && litres_for(truck, gaps).all(|litres| litres <= tank)
    })
}

/// No tank above 2^31 seems enough, so the program prints the top of its search, here the fuel for the whole route.
pub fn with_fuel_in_an_int(case: &Case) -> Option<i128> {
    let road = small_problem(case)?.road();
    case.largest(|truck, need| if i32::try_from(need).is_ok() { need.into() } else { litres_for_route(road, truck) })
}

fn litres_for_route(road: &Road, truck: &Truck) -> i128 {
    truck.litres(road.distance(truck.start(), truck.finish())).into()
}

pub fn crossing_any_gap(case: &Case) -> Option<i128> {
    search(case, |truck, gaps, tank| count_refuels(litres_for(truck, gaps), tank, 0) <= truck.refuels())
}

/// What a program does that does not let a truck arrive with an empty tank.
#[derive(Clone, Copy)]
pub enum EmptyTank {
    /// It refuels before such a leg, but a single gap may still take the whole tank.
    RefuelsEarly,
    /// It searches in km, and finds a reach that is 1 km too long.
    OneKmMore,
    /// The same, but its search ends at the length of the route.
    OneKmMoreWithinRoute,
}

pub fn without_empty_tank(case: &Case, kind: EmptyTank) -> Option<i128> {
    let road = small_problem(case)?.road();
    let one_km_more = |truck: &Truck, need| i128::from(need) + i128::from(truck.consumption());
    match kind {
        EmptyTank::OneKmMore => case.largest(one_km_more),
        EmptyTank::OneKmMoreWithinRoute => {
            case.largest(|truck, need| one_km_more(truck, need).min(litres_for_route(road, truck)))
        }
        EmptyTank::RefuelsEarly => search(case, |truck, gaps, tank| {
            let litres = litres_for(truck, gaps);
            litres.clone().all(|litres| litres <= tank) && count_refuels(litres, tank, 1) <= truck.refuels()
        }),
    }
}
