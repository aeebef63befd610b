//! The catalogue of mistakes that programs make. To add a mistake, add one entry to `MISTAKES`.

use super::Version::{Plain, WithNumber};
use super::solvers::{self, Cut, EmptyTank, Product};
use super::{Case, Mistake};

/// What to look for, in one or two sentences. The hints of the fixed tests and of `trucks stress` use these too.
pub mod advice {
    pub const USE_64_BITS: &str = "Litres go up to 10^18. Keep them in 64-bit integers (long long in C++), and convert \
                                   to 64 bits before you multiply.";
    pub const RAISE_THE_BOUND: &str = "A leg can be almost 10^9 km, and a tank almost 10^18 litres. Your upper bound, \
                                       or your \"infinity\", must be at least that.";
    pub const KEEP_ONE_TABLE: &str = "If you keep a table for every start city, group the trucks by their start, and \
                                      keep only one start's table at a time.";
    pub const COUNT_LEGS: &str = "A truck with r refuels drives up to r + 1 legs. Check how you count them.";
    pub const CHECK_EACH_GAP: &str = "After a refuel, check that the full tank really reaches the next city.";
    pub const ALLOW_EMPTY_TANK: &str = "A truck is allowed to arrive with exactly 0 litres. Check < against <= where \
                                        you compare fuel, and which end of your search you print.";
    pub const CHECK_LOOP_ENDS: &str = "Check where your loops start and end, and whether they count from 0 or from 1.";
    pub const TAKE_EVERY_TRUCK: &str = "The answer is the largest need of all trucks. Two trucks on the same route can \
                                        need different tanks.";
    pub const FILL_THE_LAST_ROW: &str = "Refuels go from 0 to n, including n. Look for a table or a loop that ends one \
                                         row too early.";
}

use advice::*;

/// Where one number fits several mistakes, the earlier ones are named.
pub const MISTAKES: &[Mistake] = &[
    Mistake {
        does: "prints the answer cut to 32 bits",
        advice: USE_64_BITS,
        versions: &[Plain(|case| Some((case.answer as i32).into())), Plain(|case| Some((case.answer as u32).into()))],
    },
    Mistake {
        does: "keeps litres in a double",
        advice: USE_64_BITS,
        versions: &[
            Plain(|case| Some(case.answer as f64 as i128)),
            // C++ prints 6 digits of a double, unless it is told otherwise. Other languages print up to 17.
            Plain(|case| solvers::printed_double(case.answer, Some(6))),
            Plain(|case| solvers::printed_double(case.answer, Some(17))),
            Plain(|case| solvers::printed_double(case.answer, None)),
        ],
    },
    Mistake {
        does: "multiplies the longest leg by the consumption in 32 bits",
        advice: USE_64_BITS,
        versions: &[
            Plain(|case| case.largest(|_, need| (need as i32).into())),
            Plain(|case| case.largest(|_, need| (need as i32).max(0).into())),
            Plain(|case| case.largest(|_, need| (need as u32).into())),
        ],
    },
    Mistake {
        does: "computes the litres for one gap or leg in 32 bits",
        advice: USE_64_BITS,
        versions: &[
            Plain(|case| solvers::with_32_bit_product(case, Product::SignedGap)),
            Plain(|case| solvers::with_32_bit_product(case, Product::UnsignedGap)),
            Plain(|case| solvers::with_32_bit_product(case, Product::SignedLeg)),
        ],
    },
    Mistake {
        does: "has an upper bound or an \"infinity\" that is too small",
        advice: RAISE_THE_BOUND,
        versions: &[
            WithNumber(|case, litres| (litres >= MIN_BOUND).then(|| litres.min(case.answer.into()))),
            WithNumber(|case, km| with_longest_leg(case, km, 0)),
            // The first row of a table is not compared with the "infinity".
            WithNumber(|case, km| with_longest_leg(case, km, 1)),
            // A search that finds nothing may leave its result at -1. Most such bounds are above 2^31.
            WithNumber(|case, unset| (unset == -1).then(|| i32::try_from(case.answer).map_or(unset, i128::from))),
        ],
    },
    Mistake {
        does: "computes the fuel that is left in 32 bits",
        advice: USE_64_BITS,
        versions: &[
            Plain(|case| solvers::with_32_bit_fuel(case, Cut::EveryGap)),
            Plain(|case| solvers::with_32_bit_fuel(case, Cut::AfterRefuel)),
            Plain(|case| solvers::with_32_bit_fuel(case, Cut::WithoutRefuel)),
            Plain(solvers::with_fuel_in_an_int),
        ],
    },
    Mistake {
        does: "gives every truck one refuel too many",
        advice: COUNT_LEGS,
        versions: &[Plain(|case| solvers::with_extra_refuels(case, 1))],
    },
    Mistake {
        does: "gives every truck one refuel too few",
        advice: COUNT_LEGS,
        versions: &[
            Plain(|case| solvers::with_extra_refuels(case, -1)),
            // A truck with no refuel never arrives, so the program prints the top of its search, in litres or in km.
            WithNumber(|case, litres| solvers::with_one_leg_too_few(case, |_| litres)),
            WithNumber(|case, km| solvers::with_one_leg_too_few(case, |truck| km * i128::from(truck.consumption()))),
        ],
    },
    Mistake {
        does: "never checks that a gap fits in the tank",
        advice: CHECK_EACH_GAP,
        versions: &[Plain(solvers::crossing_any_gap)],
    },
    Mistake {
        does: "rejects a tank that is exactly enough",
        advice: ALLOW_EMPTY_TANK,
        versions: &[
            Plain(|case| Some(i128::from(case.answer) + 1)),
            Plain(|case| solvers::without_empty_tank(case, EmptyTank::RefuelsEarly)),
            Plain(|case| solvers::without_empty_tank(case, EmptyTank::OneKmMore)),
            Plain(|case| solvers::without_empty_tank(case, EmptyTank::OneKmMoreWithinRoute)),
        ],
    },
    Mistake {
        does: "leaves out the last truck",
        advice: CHECK_LOOP_ENDS,
        versions: &[Plain(|case| case.needs()?.iter().rev().skip(1).max().map_or(Some(0), |&need| Some(need.into())))],
    },
    Mistake {
        does: "leaves out the last city of a route or of the road",
        advice: CHECK_LOOP_ENDS,
        versions: &[
            Plain(|case| solvers::with_finish(case, |truck, _| truck.finish() - 1)),
            Plain(|case| solvers::with_finish(case, |truck, cities| truck.finish().min(cities - 1))),
        ],
    },
    Mistake {
        does: "skips a truck whose route it has seen before",
        advice: TAKE_EVERY_TRUCK,
        versions: &[
            Plain(|case| solvers::first_of_each(case, |truck| [truck.start(), truck.finish(), 0])),
            Plain(|case| solvers::first_of_each(case, |truck| [truck.start(), truck.finish(), truck.refuels()])),
        ],
    },
    Mistake {
        does: "prints the need of the last truck, and not the largest need",
        advice: TAKE_EVERY_TRUCK,
        versions: &[Plain(|case| case.needs()?.last().map(|&need| need.into()))],
    },
];

/// Nobody chooses a smaller bound, and a program that always prints a small number has another mistake.
const MIN_BOUND: i128 = 1000;

/// Returns the answer if no reach can be larger than `km`, for the trucks that have at least `refuels`.
fn with_longest_leg(case: &Case, km: i128, refuels: u32) -> Option<i128> {
    let km = u32::try_from(km).ok().filter(|_| km >= MIN_BOUND)?;
    case.largest(|truck, need| if truck.refuels() >= refuels { need.min(truck.litres(km)) } else { need }.into())
}
