//! Judges what a program printed for the fixed tests: each output alone, and what all of them show together.

use super::console::Printed;
use super::{ProgramTest, program_tests};
use crate::explain::mistakes::{self, Fit, Output, advice};
use crate::explain::problem_text;

/// What a program prints in this case depends on the top of its search, so no solver of the catalogue can give it.
const HUGE_ON_SMALL_TEST: &str = "The program prints a huge number even for a small test. The cause may be a search \
                                  that accepts no tank, or a 32-bit variable for the tank or the fuel that is left.";

/// The verdicts on a program's outputs.
#[derive(Debug)]
#[cfg_attr(feature = "page", derive(serde::Serialize, tsify::Tsify), serde(rename_all = "camelCase"))]
pub struct TestResults {
    /// One for each test.
    pub checks: Vec<OutputCheck>,
    /// What the outputs show together, in a few sentences.
    pub diagnosis: String,
    /// Whether the diagnosis sends the student to the speed test.
    pub suggests_speed_test: bool,
}

/// What a program's output on one test shows by itself.
#[derive(Debug, PartialEq)]
#[cfg_attr(feature = "page", derive(serde::Serialize, tsify::Tsify), serde(tag = "verdict", rename_all = "camelCase"))]
#[cfg_attr(feature = "page", tsify(large_number_types_as_bigints))]
pub enum OutputCheck {
    NotEntered,
    Right,
    /// `cause` says in a few words what is wrong, if that is more than the value. `tank` is the number that was printed.
    Wrong {
        answer: u64,
        cause: Option<String>,
        tank: Option<String>,
    },
    /// There is nothing to compare.
    NotANumber,
}

/// One test whose output has been entered. Its `number` counts from 1.
struct Entered<'a> {
    number: usize,
    test: &'a ProgramTest,
    printed: Printed,
}

/// Judges the `outputs`, of which there is one for each test. A blank one has not been entered.
pub fn judge_outputs(outputs: &[impl AsRef<str>]) -> TestResults {
    let tests = program_tests();
    let mut checks = Vec::new();
    let mut entered = Vec::new();
    for ((test, output), number) in tests.iter().zip(outputs).zip(1..) {
        let one = Entered { number, test, printed: Printed::read(output.as_ref(), &problem_text(&test.problem)) };
        checks.push(if output.as_ref().trim().is_empty() { OutputCheck::NotEntered } else { one.check() });
        entered.extend((one.printed != Printed::Unknown).then_some(one));
    }
    let is_all_right = entered.len() == tests.len() && checks.iter().all(|check| *check == OutputCheck::Right);
    let is_over_a_limit = entered.iter().any(|one| matches!(one.printed, Printed::TooSlow | Printed::TooMuchMemory));
    TestResults { diagnosis: diagnose(&tests, &entered), checks, suggests_speed_test: is_all_right || is_over_a_limit }
}

impl<'a> Entered<'a> {
    fn value(&self) -> Option<i128> {
        match self.printed {
            Printed::Number { value, .. } => Some(value),
            Printed::MoreThanANumber { last_number } => last_number,
            _ => None,
        }
    }

    /// Returns what is wrong besides the value: a few words, and the advice.
    fn fault(&self) -> Option<(&'static str, String)> {
        let (cause, advice) = match &self.printed {
            // A keyboard may type the digits of another script, but a point or a sign comes from the program.
            Printed::Number { written, .. } if written.trim_start_matches(['-', '−']).chars().all(char::is_numeric) =>
            {
                return None;
            }
            Printed::Number { written, .. } if mistakes::is_written_as_double(written) => {
                return Some(("It is not plain digits.", mistakes::describe_double_notation()));
            }
            Printed::Number { .. } => {
                ("It is not plain digits.", "The judge accepts only digits, with no sign or mark.")
            }
            Printed::MoreThanANumber { .. } => (
                "It is not just one whole number.",
                "Print only the tank. The judge takes any other text, such as debugging lines, as a wrong answer.",
            ),
            Printed::Crashed => (
                "The program crashed.",
                "Look for an index outside an array, a division by zero, or a recursion that never ends.",
            ),
            Printed::TooSlow => (
                "The program took too long.",
                "This test is small, so look for a loop that never ends. If only the judge says TLE, use the speed test.",
            ),
            Printed::TooMuchMemory => {
                ("The program took too much memory.", "The speed test shows how much fits in the judge's limit.")
            }
            Printed::Unknown => return None,
        };
        Some((cause, advice.into()))
    }

    fn check(&self) -> OutputCheck {
        let (answer, cause) = (self.test.answer, self.fault().map(|(cause, _)| cause.into()));
        match self.value() {
            _ if self.printed == Printed::Unknown => OutputCheck::NotANumber,
            Some(value) if value == answer.into() && cause.is_none() => OutputCheck::Right,
            value => OutputCheck::Wrong { answer, cause, tank: value.map(|value| value.to_string()) },
        }
    }

    /// Returns how much too large the value is, or `None` if it is right or there is none.
    fn excess(&self) -> Option<i128> {
        Some(self.value()?.saturating_sub(self.test.answer.into())).filter(|&excess| excess != 0)
    }
}

fn diagnose(tests: &[ProgramTest], entered: &[Entered]) -> String {
    let fault = entered.iter().find_map(|one| Some((one.number, one.fault()?)));
    let about_fault = fault.map(|(number, (cause, advice))| format!("Test {number}: {cause} {advice}"));
    let has_wrong_value = entered.iter().any(|one| one.excess().is_some());
    match (about_fault, has_wrong_value) {
        (Some(about_fault), false) => about_fault,
        (Some(about_fault), true) if about_fault.ends_with(advice::USE_64_BITS) => about_fault,
        (Some(about_fault), true) => format!("{about_fault} {}", diagnose_values(tests, entered)),
        (None, true) => diagnose_values(tests, entered),
        (None, false) if entered.is_empty() => "Enter an output. The more you enter, the more this can say.".into(),
        (None, false) if entered.len() < tests.len() => {
            format!("No wrong output so far, in {} of the {} tests.", entered.len(), tests.len())
        }
        (None, false) => "No output is wrong, but these few tests cannot show that your program is correct. They are \
                          also too small to check its time and memory. Do the speed test next."
            .into(),
    }
}

/// Names the mistake that gives all the outputs, or else says only what is seen. At least one value must be wrong.
fn diagnose_values(tests: &[ProgramTest], entered: &[Entered]) -> String {
    let wrong: Vec<&Entered> = entered.iter().filter(|one| one.excess().is_some()).collect();
    let outputs: Option<Vec<Output>> = entered.iter().map(|one| Some((one.test.case(), one.value()?))).collect();
    let fits = outputs.map_or(Vec::new(), |outputs| mistakes::fitting_mistakes(&outputs));
    let next_test = most_telling_test(tests, entered, &fits);
    match (&fits[..], mistakes::describe_possible_causes(&fits)) {
        ([only], _) if wrong.len() > 1 => {
            let to_confirm = next_test.map(|number| format!(" To be sure, enter test {number} too."));
            mistakes::describe_cause(only.mistake) + &to_confirm.unwrap_or_default()
        }
        (_, Some(causes)) => {
            causes + &next_test.map(|number| format!(" Test {number} will tell more.")).unwrap_or_default()
        }
        (_, None) => {
            let is_huge = |one: &&Entered| !one.test.has_large_numbers() && one.value() > Some(i32::MAX.into());
            if wrong.iter().any(is_huge) {
                return format!("{HUGE_ON_SMALL_TEST} {}", advice::USE_64_BITS);
            }
            let Entered { number, test, .. } = wrong[0];
            let seen = describe_what_is_seen(tests, entered, &wrong);
            format!("{seen} The first wrong one is test {number}. {}. {}", test.aim, test.hint)
        }
    }
}

/// Returns the first test that has not been entered, on which the fitting mistakes differ from each other or, if only
/// one fits, from the answer.
fn most_telling_test(tests: &[ProgramTest], entered: &[Entered], fits: &[Fit]) -> Option<usize> {
    let tells = |test: &ProgramTest| {
        let predictions: Vec<_> = fits.iter().map(|fit| fit.predict(&test.case())).collect();
        let compared_with = if fits.len() > 1 { predictions[0] } else { Some(test.answer.into()) };
        predictions.iter().any(|&prediction| prediction != compared_with)
    };
    (1..=tests.len()).find(|&number| entered.iter().all(|one| one.number != number) && tells(&tests[number - 1]))
}

fn describe_what_is_seen(tests: &[ProgramTest], entered: &[Entered], wrong: &[&Entered]) -> String {
    let excesses: Vec<i128> = wrong.iter().filter_map(|one| one.excess()).collect();
    let direction = if excesses[0] > 0 { "large" } else { "small" };
    let right_count = entered.iter().filter(|one| one.check() == OutputCheck::Right).count();
    let is_wrong_on_large_only = wrong.len() == 2 && wrong.iter().all(|one| one.test.has_large_numbers());
    if is_wrong_on_large_only && right_count + 2 == tests.len() {
        "Right on every test with small numbers, and wrong on both with large numbers.".into()
    } else if wrong.len() == 1 {
        format!("One number is too {direction}.")
    } else if excesses.iter().all(|&excess| excess == excesses[0]) {
        format!(
            "{} numbers are wrong, and each is exactly {} too {direction}.",
            wrong.len(),
            excesses[0].unsigned_abs()
        )
    } else if excesses.iter().all(|excess| excess.signum() == excesses[0].signum()) {
        format!("{} numbers are wrong, and each is too {direction}.", wrong.len())
    } else {
        format!("{} numbers are wrong. Some are too large, and some too small.", wrong.len())
    }
}
