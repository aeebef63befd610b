//! Simulates one truck's trip with a given tank: how much fuel each leg takes, and where the truck is stranded if the
//! tank is too small. The page uses this for the fuel chart, the table of legs and the animation "Drive".

use crate::model::{Road, Truck};
use crate::solver::drive::legs;
use crate::solver::search;

/// A truck's trip with a given tank.
#[derive(Debug)]
#[cfg_attr(feature = "page", derive(serde::Serialize, tsify::Tsify))]
#[cfg_attr(feature = "page", tsify(large_number_types_as_bigints))]
pub struct Trip {
    /// The size of the tank, in litres.
    pub tank: u64,
    /// The legs that the truck completes.
    pub legs: Vec<Leg>,
    /// Where the truck is stranded, if it does not arrive.
    pub stall: Option<Stall>,
}

/// A part of a trip that begins with a full tank and has no refuel inside it.
#[derive(Debug)]
#[cfg_attr(feature = "page", derive(serde::Serialize, tsify::Tsify))]
#[cfg_attr(feature = "page", tsify(large_number_types_as_bigints))]
pub struct Leg {
    /// The city where the leg begins.
    pub from: u32,
    /// The city where the leg ends.
    pub to: u32,
    /// The length of the leg.
    pub km: u32,
    /// The fuel that the leg takes.
    pub litres: u64,
    /// The litres that are left in the tank at the end of the leg.
    pub left: u64,
}

/// Where and why a truck is stranded when its tank is too small.
#[derive(Debug)]
#[cfg_attr(feature = "page", derive(serde::Serialize, tsify::Tsify))]
#[cfg_attr(feature = "page", tsify(large_number_types_as_bigints))]
pub struct Stall {
    /// The farthest city that the truck can get to.
    pub city: u32,
    /// The cities where the truck refuels. They include `city` if the truck still has a refuel left there.
    pub stops: Vec<u32>,
    /// The litres that the truck has in `city`, after any refuel there.
    pub fuel: u64,
    /// The distance from `city` to the next city.
    pub km: u32,
    /// The fuel that this distance would take, which is more than the truck has.
    pub litres: u64,
    /// Why the truck cannot take more fuel in `city`.
    pub cause: StallCause,
}

/// Why a stranded truck cannot take more fuel.
#[derive(Debug, PartialEq)]
#[cfg_attr(feature = "page", derive(serde::Serialize, tsify::Tsify), serde(rename_all = "camelCase"))]
pub enum StallCause {
    /// The gap to the next city is longer than a full tank lasts.
    TankIsFull,
    NoRefuelsLeft,
    NoRefuelsAllowed,
}

/// A truck's position and fuel at one moment of its trip.
#[derive(Debug)]
#[cfg_attr(feature = "page", derive(serde::Serialize, tsify::Tsify))]
#[cfg_attr(feature = "page", tsify(large_number_types_as_bigints))]
pub struct Gauge {
    /// The truck's position on the road.
    pub km: u32,
    /// The litres in the tank.
    pub fuel: u64,
}

impl Trip {
    /// Drives a truck whose reach is `reach`. It follows its plan if the tank is large enough for that, and otherwise
    /// drives as far as it can.
    pub fn new(road: &Road, truck: &Truck, reach: u32, tank: u64) -> Self {
        let leg = |[from, to]: [u32; 2]| {
            let km = road.distance(from, to);
            Leg { from, to, km, litres: truck.litres(km), left: tank - truck.litres(km) }
        };
        let legs = legs(road, truck, reach.min(truck.range(tank))).map(leg).collect();
        Self { tank, legs, stall: Stall::of(road, truck, tank) }
    }
}

/// Returns the truck's position and fuel when it has driven a `fraction` of one leg, rounded to a whole km.
///
/// Legs count from 0. Returns `None` if the trip with this tank has no such leg.
pub fn gauge(road: &Road, truck: &Truck, tank: u64, leg_index: usize, fraction: f64) -> Option<Gauge> {
    let trip = Trip::new(road, truck, search::reach(road, truck), tank);
    let leg = trip.legs.get(leg_index)?;
    let driven = ((f64::from(leg.km) * fraction).round() as u32).min(leg.km);
    Some(Gauge { km: road.positions()[leg.from as usize - 1] + driven, fuel: tank - truck.litres(driven) })
}

impl Stall {
    /// Finds where a truck is stranded with this tank. Returns `None` if it arrives.
    pub fn of(road: &Road, truck: &Truck, tank: u64) -> Option<Self> {
        let driven: Vec<[u32; 2]> = legs(road, truck, truck.range(tank)).collect();
        let [from, city] = driven.last().copied().unwrap_or([truck.start(); 2]);
        if city == truck.finish() {
            return None;
        }
        let stops = driven.iter().map(|&[_, to]| to).take(truck.refuels() as usize).collect();
        let can_refuel_here = driven.len() <= truck.refuels() as usize;
        let fuel = if can_refuel_here { tank } else { tank - truck.litres(road.distance(from, city)) };
        let km = road.distance(city, city + 1);
        let cause = match truck.refuels() {
            _ if can_refuel_here => StallCause::TankIsFull,
            0 => StallCause::NoRefuelsAllowed,
            _ => StallCause::NoRefuelsLeft,
        };
        Some(Self { city, stops, fuel, km, litres: truck.litres(km), cause })
    }
}
