//! Looks for the cause of a failure by running the program on a few tests that are similar to the shrunk test.
//!
//! For example, if the program passes when one number is lower and the answer then fits in 32 bits, the cause is
//! probably an overflow. A cause is named only if all the runs agree with it, because a wrong hint wastes the user's
//! time.

use std::io;

use super::judge::{Judge, JudgedRun, Stage, Verdict};
use super::logic_slips;
use super::observation::Observation;
use super::test_case::{Field, TestCase, TruckRow};
use crate::explain::mistakes::{self, Case};
use crate::explain::program_tests;
use crate::solver::solve;

/// At most this many trucks or gaps are tried one by one.
const MAX_TO_TRY: usize = 8;
/// An answer up to this is too small to learn from: a match may be chance, and few answers are lower.
const SMALL_ANSWER: u64 = 50;
/// A double holds every whole number up to this exactly.
const MAX_EXACT_IN_DOUBLE: u64 = 1 << 53;

/// Runs the experiments for a failing test. Returns the observations in the order in which the report gives them.
pub fn observe(judge: &Judge, test: &TestCase, judged: &JudgedRun, seed: u64) -> io::Result<Vec<Observation>> {
    let experimenter = Experimenter { judge, test, judged };
    if judged.verdict == Verdict::WrongFormat {
        let output = judged.run.stdout.trim();
        if crate::input::read_lone_number(output).is_ok() && mistakes::is_written_as_double(output) {
            return Ok(vec![Observation::AboutOutput(mistakes::describe_double_notation())]);
        }
        let has_right_number = experimenter.only_format_is_wrong()?;
        return Ok(if has_right_number { vec![Observation::AnswerInWrongFormat] } else { Vec::new() });
    }
    let mut observations = Vec::new();
    // The output of such a program does not depend on the test's numbers, so changing them would show nothing.
    if judged.verdict == Verdict::TooMuchOutput || judged.run.left_input_unread {
        return Ok(observations);
    }
    if experimenter.passes_with_a_truck_fewer()? {
        return Ok(vec![Observation::PassesWithOneTruckFewer]);
    }
    if experimenter.each_truck_passes_alone()? {
        observations.push(Observation::PassesEachTruckAlone);
    } else if let Some((field, value, answer)) = experimenter.nearest_passing_change()? {
        observations.push(Observation::PassesWith(field, value));
        observations.extend(experimenter.crossed_boundary(field, answer)?);
    }
    let has_advice = observations.iter().any(|observation| observation.advice().is_some());
    match experimenter.ask_catalogue()? {
        Some(cause @ Observation::HasMistake(_)) => observations.push(cause),
        _ if has_advice => {}
        about_output => observations.extend(logic_slips::find(judge, test, judged, seed)?.or(about_output)),
    }
    Ok(observations)
}

/// Runs the one experiment that suits a failure that comes by chance. The others compare single runs, which may pass or
/// fail by luck. But a shuffle of the trucks changes nothing when there is only one.
pub fn observe_chance_failure(judge: &Judge, test: &TestCase, judged: &JudgedRun) -> io::Result<Vec<Observation>> {
    let passes_alone = Experimenter { judge, test, judged }.each_truck_passes_alone()?;
    Ok(passes_alone.then_some(Observation::PassesEachTruckAlone).into_iter().collect())
}

/// Says whether any word of the output equals the answer, as in "Answer: 55", "55.000" or "5.5e+01".
fn contains_answer(stdout: &str, answer: u64) -> bool {
    let mut words = stdout.split(|character: char| !character.is_ascii_digit() && !".e+-".contains(character));
    words.any(|word| crate::input::read_number(word.trim_matches(['.', 'e'])).is_ok_and(|value| value == answer.into()))
}

/// Holds the failing test and its run, and runs the program on changed copies of that test.
struct Experimenter<'i> {
    judge: &'i Judge<'i>,
    test: &'i TestCase,
    judged: &'i JudgedRun,
}

impl Experimenter<'_> {
    fn run(&self, test: &TestCase) -> io::Result<Option<JudgedRun>> {
        self.judge.run_if_legal(test, Stage::Explaining)
    }

    /// Runs a test, and returns its answer if the test is legal and the program passes it.
    fn answer_if_passed(&self, test: &TestCase) -> io::Result<Option<u64>> {
        Ok(self.run(test)?.filter(|judged| judged.verdict == Verdict::Passed).map(|judged| judged.answer))
    }

    /// Says whether the output contains the right number. A small answer may be there by chance, as 1 is in "Case 1:
    /// 7", so it is confirmed on a test with a larger answer.
    fn only_format_is_wrong(&self) -> io::Result<bool> {
        let has_answer = |judged: &JudgedRun| contains_answer(&judged.run.stdout, judged.answer);
        if !has_answer(self.judged) || self.judged.answer > SMALL_ANSWER {
            return Ok(has_answer(self.judged));
        }
        let with_larger_answer = self.test.with(Field::Consumption(0), 173);
        Ok(self.run(&with_larger_answer)?.as_ref().is_some_and(has_answer))
    }

    fn passes_with_a_truck_fewer(&self) -> io::Result<bool> {
        let (test, count) = (self.test, self.test.trucks.len());
        let passes_with =
            |trucks: &[TruckRow]| self.answer_if_passed(&test.with_trucks(trucks.into())).map(|it| it.is_some());
        Ok(test.has_many_trucks() && passes_with(&test.trucks[1..])? && passes_with(&test.trucks[..count - 1])?)
    }

    fn each_truck_passes_alone(&self) -> io::Result<bool> {
        if !(2..=MAX_TO_TRY).contains(&self.test.trucks.len()) {
            return Ok(false);
        }
        for &row in &self.test.trucks {
            if self.answer_if_passed(&self.test.with_trucks(vec![row]))?.is_none() {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// Changes one number of the deciding truck or of its route by 1, until the program passes. Returns which number
    /// that was, its new value, and the answer of the changed test.
    fn nearest_passing_change(&self) -> io::Result<Option<(Field, u32, u64)>> {
        let decider = self.test.deciding_truck_index();
        let TruckRow { start, finish, .. } = self.test.trucks[decider];
        let gaps = (start as usize..finish as usize).take(MAX_TO_TRY).map(|index| (Field::Gap(index), -1));
        let refuels = [-1, 1].map(|step| (Field::Refuels(decider), step));
        for (field, step) in [(Field::Consumption(decider), -1)].into_iter().chain(gaps).chain(refuels) {
            let Some(value) = self.test.get(field).checked_add_signed(step) else { continue };
            if let Some(answer) = self.answer_if_passed(&self.test.with(field, value))? {
                return Ok(Some((field, value, answer)));
            }
        }
        Ok(None)
    }

    /// Looks for a boundary, such as 2^31, between the answer of the failing test and the lower answer at which the
    /// program passed. `field` is the number that was lowered to make it pass.
    fn crossed_boundary(&self, field: Field, passed_answer: u64) -> io::Result<Option<Observation>> {
        let (answer, printed) = (self.judged.answer, self.judged.run.printed_number());
        let crosses = |limit: u64| passed_answer <= limit && limit < answer;
        if matches!(field, Field::Refuels(_)) || passed_answer >= answer || answer <= SMALL_ANSWER {
            return Ok(None);
        }
        let crosses_32_bits = crosses(i32::MAX as u64) || crosses(u32::MAX.into());
        // An overflow can give the same number every time too, but that number is not the last answer that passed.
        let prints_the_limit = printed.is_some_and(|printed| (passed_answer.into()..answer.into()).contains(&printed));
        if (prints_the_limit || !crosses_32_bits) && self.is_answer_capped(field)? {
            return Ok(Some(Observation::AnswerIsCapped(self.judge.largest_passed_answer())));
        }
        if crosses_32_bits {
            return Ok(Some(Observation::Exceeds32Bits { signed: crosses(i32::MAX as u64) }));
        }
        let is_rounded = printed
            .is_some_and(|printed| printed.abs_diff(answer.into()) <= u128::from(answer / MAX_EXACT_IN_DOUBLE) * 2);
        Ok((answer > MAX_EXACT_IN_DOUBLE && is_rounded).then_some(Observation::RoundedLikeDouble))
    }

    /// Says whether the program seems to have a largest answer, as a binary search with a low upper bound has. It must
    /// pass with this number halved, have passed no larger answer, and print the same wrong number when the answer grows.
    fn is_answer_capped(&self, field: Field) -> io::Result<bool> {
        let Some(printed) = self.judged.run.printed_number() else { return Ok(false) };
        let halved = self.test.with(field, self.test.get(field).div_ceil(2));
        if self.judge.largest_passed_answer() >= self.judged.answer || self.answer_if_passed(&halved)?.is_none() {
            return Ok(false);
        }
        // This number may be at the contest's limit already, so raising other numbers is tried too.
        let others = (1..self.test.gaps.len()).take(MAX_TO_TRY).map(Field::Gap).chain([Field::Consumption(0)]);
        for field in [field].into_iter().chain(others) {
            let value = self.test.get(field);
            for raised in [value + value / 3 + 1, value + 1] {
                match self.run(&self.test.with(field, raised))? {
                    Some(larger) if larger.answer > self.judged.answer => {
                        return Ok(larger.run.printed_number() == Some(printed));
                    }
                    _ => {}
                }
            }
        }
        Ok(false)
    }

    /// Runs the fixed tests, and looks for a known mistake that gives their outputs and that of the failing test.
    fn ask_catalogue(&self) -> io::Result<Option<Observation>> {
        let printed = self.judged.run.printed_number().filter(|_| self.judged.verdict == Verdict::WrongNumber);
        let (Some(problem), Some(printed)) = (self.test.problem(), printed) else { return Ok(None) };
        let solution = solve(problem);
        let needs: Vec<u64> = (1..).map_while(|truck| solution.need(truck)).collect();
        let case = Case { answer: self.judged.answer, solved: Some((solution.problem(), &needs)) };

        let fixed_tests = program_tests();
        let mut outputs = vec![(case, printed)];
        for fixed in &fixed_tests {
            let judged = self.judge.run(&TestCase::from_problem(&fixed.problem), Stage::Explaining)?;
            let Some(printed) = judged.run.printed_number() else { return Ok(None) };
            outputs.push((fixed.case(), printed));
        }
        let wrong_count = outputs.iter().filter(|(case, printed)| *printed != case.answer.into()).count();
        Ok(match &mistakes::fitting_mistakes(&outputs)[..] {
            [only] if wrong_count > 1 => Some(Observation::HasMistake(only.mistake)),
            fits => mistakes::describe_possible_causes(fits).map(Observation::AboutOutput),
        })
    }
}
