//! Finds which known mistakes would make a program print the numbers that it printed.
//!
//! `catalogue` lists the mistakes, each with small solvers that make it. "Test your program", "Try a tank", a judge's log
//! and `trucks stress` all ask here. A mistake counts only if one of its solvers gives every output.

mod catalogue;
mod solvers;

pub use catalogue::{MISTAKES, advice};

use crate::model::{Problem, Truck};

/// At most this many mistakes are named together.
const MAX_NAMED: usize = 2;
/// The outputs are divided by the consumptions of only this many trucks, to find a number of km in them.
const MAX_TRUCKS_FOR_KM: usize = 6;

/// A mistake that programs make.
pub struct Mistake {
    /// This completes "A program that …".
    pub does: &'static str,
    pub advice: &'static str,
    /// The usual ways to make the mistake, which print different numbers.
    versions: &'static [Version],
}

/// Gives what a program prints for a case, or `None` if that is not known.
#[derive(Clone, Copy)]
enum Version {
    Plain(fn(&Case) -> Option<i128>),
    /// The output also depends on a number in the program, such as its upper bound.
    WithNumber(fn(&Case, i128) -> Option<i128>),
}

/// A test and its answer.
#[derive(Clone, Copy)]
pub struct Case<'a> {
    pub answer: u64,
    /// The problem and every truck's need. A judge's log that is cut off has neither.
    pub solved: Option<(&'a Problem, &'a [u64])>,
}

/// A test, and the number that a program printed for it.
pub type Output<'a> = (Case<'a>, i128);

/// A mistake that gives all the outputs, and the solver that does so.
pub struct Fit {
    pub mistake: &'static Mistake,
    version: Version,
    number: i128,
}

impl<'a> Case<'a> {
    fn problem(&self) -> Option<&'a Problem> {
        self.solved.map(|(problem, _)| problem)
    }

    fn needs(&self) -> Option<&'a [u64]> {
        self.solved.map(|(_, needs)| needs)
    }

    /// Returns the largest value that `of` gives for a truck and its need.
    fn largest(&self, mut of: impl FnMut(&Truck, u64) -> i128) -> Option<i128> {
        self.problem()?.trucks().iter().zip(self.needs()?).map(|(truck, &need)| of(truck, need)).max()
    }

    fn consumptions(&self) -> impl Iterator<Item = i128> {
        let trucks = self.problem().map_or(&[][..], Problem::trucks);
        trucks.iter().take(MAX_TRUCKS_FOR_KM).map(|truck| truck.consumption().into())
    }
}

impl Fit {
    /// Returns what the program would print for another case, if it has this mistake.
    pub fn predict(&self, case: &Case) -> Option<i128> {
        match self.version {
            Version::Plain(solve) => solve(case),
            Version::WithNumber(solve) => solve(case, self.number),
        }
    }

    fn gives(&self, (case, printed): &Output) -> bool {
        // If any tank seems enough, a program prints the start of its search: 0, 1 litre or 1 km.
        let is_start_of_search = || *printed == 1 || case.consumptions().any(|litres| litres == *printed);
        self.predict(case).is_some_and(|predicted| predicted == *printed || (predicted == 0 && is_start_of_search()))
    }
}

/// Returns the mistakes that give all the `outputs`. There are none if every output is right.
pub fn fitting_mistakes(outputs: &[Output]) -> Vec<Fit> {
    let (wrong, right): (Vec<&Output>, Vec<_>) =
        outputs.iter().partition(|(case, printed)| *printed != case.answer.into());
    let numbers = numbers_in(&wrong);
    let first_fit = |mistake: &'static Mistake| {
        let mut fits = mistake.versions.iter().flat_map(|&version| {
            let numbers = if matches!(version, Version::Plain(_)) { &[0] } else { &numbers[..] };
            numbers.iter().map(move |&number| Fit { mistake, version, number })
        });
        // A wrong output rules out most solvers, so those are tried first.
        fits.find(|fit| wrong.iter().chain(&right).all(|output| fit.gives(output)))
    };
    if wrong.is_empty() { Vec::new() } else { MISTAKES.iter().filter_map(first_fit).collect() }
}

/// Returns the numbers that may be written in the program, in litres or in km.
///
/// Any single output would fit some bound. So a number counts only if two outputs show it, or if it looks like a bound.
fn numbers_in(wrong: &[&Output]) -> Vec<i128> {
    const MIN_ROUND_KM: i128 = 100_000;
    let kms_in = |(case, printed): &Output| -> Vec<i128> {
        case.consumptions()
            .filter(|&litres| litres > 1 && printed % litres == 0)
            .map(|litres| printed / litres)
            .collect()
    };
    let count_showing =
        |number| wrong.iter().filter(|output| output.1 == number || kms_in(output).contains(&number)).count();
    let litres = wrong.iter().map(|(_, printed)| (*printed, looks_like_a_bound(*printed) || *printed == -1));
    let kms = wrong.iter().flat_map(|output| kms_in(output)).map(|km| (km, km >= MIN_ROUND_KM && is_round(km)));
    let is_believable = |&(number, is_round): &(i128, bool)| number >= -1 && (is_round || count_showing(number) > 1);
    litres.chain(kms).filter(is_believable).map(|(number, _)| number).collect()
}

/// Whether a number is one that programmers write as an upper bound, such as 2e18, 1e18 + 7, 1 << 60 or 0x3f3f3f3f.
/// Only numbers from about 10^9 up count, because people also type round numbers just to try them.
pub fn looks_like_a_bound(number: i128) -> bool {
    number >= 999_999_999 && is_round(number)
}

fn is_round(number: i128) -> bool {
    /// Programmers often add up to this much to a round bound, to be safe.
    const MAX_MARGIN: u128 = 10;
    /// These values are common as infinity in C++, because `memset` can fill an array with them.
    const MEMSET_INFINITIES: [i128; 2] = [0x3f3f_3f3f, 0x3f3f_3f3f_3f3f_3f3f];
    // A search may also end one below its bound.
    let next = number.unsigned_abs() + 1;
    let is_near_round_number = next % 10u128.pow(next.ilog10()) <= MAX_MARGIN + 1;
    is_near_round_number
        || (next - 1).is_power_of_two()
        || next.is_power_of_two()
        || MEMSET_INFINITIES.contains(&number)
}

/// Names one mistake as the cause. That takes at least two wrong outputs, and no other mistake that fits.
pub fn describe_cause(Mistake { does, advice, .. }: &Mistake) -> String {
    format!("A program that {does} prints exactly these numbers. {advice}")
}

/// Names the first mistakes that fit as possible causes. Returns `None` if there are none.
pub fn describe_possible_causes(fits: &[Fit]) -> Option<String> {
    let named = &fits[..fits.len().min(MAX_NAMED)];
    let causes: Vec<&str> = named.iter().map(|fit| fit.mistake.does).collect();
    let mut advice: Vec<&str> = named.iter().map(|fit| fit.mistake.advice).collect();
    advice.dedup();
    let sentence = format!("The cause may be that your program {}. {}", causes.join(", or that it "), advice.join(" "));
    (!fits.is_empty()).then_some(sentence)
}

/// Says what one wrong number may mean, unless it is so small that it often matches a mistake by chance.
pub fn describe_one_output(case: Case, printed: i128) -> Option<String> {
    const ODDS_AGAINST_CHANCE: i128 = 1000;
    if printed == case.answer.into() || (printed.max(case.answer.into()) < ODDS_AGAINST_CHANCE && printed >= 0) {
        return None;
    }
    let what_is_seen = || {
        if printed < 0 {
            Some(format!("A negative number may come from an overflow. {}", advice::USE_64_BITS))
        } else if looks_like_a_bound(printed) && printed > case.answer.into() {
            Some("This number may be the top of your search, if your program finds no tank that is enough.".into())
        } else {
            let needs = case.needs().filter(|needs| printed >= ODDS_AGAINST_CHANCE * needs.len() as i128)?;
            let truck = needs.iter().position(|&need| i128::from(need) == printed)? + 1;
            Some(format!("Truck {truck} needs exactly this much, so your program may miss a truck that needs more."))
        }
    };
    describe_possible_causes(&fitting_mistakes(&[(case, printed)])).or_else(what_is_seen)
}

/// Whether a number is written as programs print a double: "8.13291e+17", "1e+06" or "55.0". People type "1e6".
pub fn is_written_as_double(number: &str) -> bool {
    let lower = number.to_ascii_lowercase();
    lower.matches('.').count() == 1 || lower.contains("e+")
}

/// What to say about a number that is written as a double.
pub fn describe_double_notation() -> String {
    let what_is_seen = "The number has a point or an \"e\", which is how a program prints a double.";
    format!("{what_is_seen} The judge accepts only digits. {}", advice::USE_64_BITS)
}

#[test]
fn the_fixed_tests_tell_any_two_mistakes_apart_and_no_wrong_output_is_round_by_chance() {
    let tests = super::program_tests();
    for mistake in MISTAKES {
        for (&version, index) in mistake.versions.iter().zip(0..) {
            let mut fails_a_test = false;
            for number in [-1, 1_000_000, 1_000_000_000, 100_000_000_000_000, 2_000_000_000_000_000_000] {
                let fit = Fit { mistake, version, number };
                let outputs: Option<Vec<Output>> =
                    tests.iter().map(|test| Some((test.case(), fit.predict(&test.case())?))).collect();
                let is_wrong = |(case, printed): &Output| *printed != case.answer.into();
                let Some(outputs) = outputs.filter(|outputs| outputs.iter().any(is_wrong)) else { continue };
                fails_a_test = true;
                let found: Vec<&str> = fitting_mistakes(&outputs).iter().map(|fit| fit.mistake.does).collect();
                assert_eq!(found, [mistake.does], "version {index} with {number}");
                let is_round_by_chance =
                    |(_, printed): &Output| matches!(version, Version::Plain(_)) && looks_like_a_bound(*printed);
                assert!(!outputs.iter().any(is_round_by_chance), "{}, version {index}", mistake.does);
            }
            assert!(fails_a_test, "{}, version {index}", mistake.does);
        }
    }
}
