//! Why a program fails on a shrunk test: a few more runs, on tests near it. A cause is named only if they all fit.

use std::io;

use super::judge::{Judge, JudgedRun, Stage, Verdict};
use super::test_case::{Field, TestCase, TruckRow};
use crate::explain::{self, KnownMistake};
use crate::generator::SeededRng;
use crate::solver::solve;

/// A test with more trucks than this is not taken apart.
const MAX_TO_TRY: usize = 8;
/// Up to here, "right below this answer" says nothing: there is little below.
const SMALL_ANSWER: u64 = 50;
/// A double holds every whole number up to this.
const MAX_EXACT_IN_DOUBLE: u64 = 1 << 53;

/// What was seen, in the order to tell it.
#[derive(Debug, PartialEq)]
pub enum Observation {
    /// With this one number changed, the program is right.
    PassesWith(Field, u32),
    /// That brings the answer back within 32 bits, signed or not.
    Exceeds32Bits {
        signed: bool,
    },
    /// The answer is too large for a double, and the number printed is within rounding of it.
    RoundedLikeDouble,
    /// It is right at this answer and at about half of it, and prints the same number for any larger one that was tried.
    AnswerIsCapped(u64),
    PassesEachTruckAlone,
    /// It has many trucks, and is right without the first, and without the last.
    PassesWithOneTruckFewer,
    /// With whether it was seen on other tests, or on this one.
    Slip(KnownMistake, bool),
    /// The right number, among other words or spelled another way.
    AnswerInWrongFormat,
}

pub fn observe(judge: &mut Judge, test: &TestCase, judged: &JudgedRun, seed: u64) -> io::Result<Vec<Observation>> {
    let mut experimenter = Experimenter { judge, test, judged };
    if judged.verdict == Verdict::WrongFormat {
        return Ok(experimenter
            .only_format_is_wrong()?
            .then_some(Observation::AnswerInWrongFormat)
            .into_iter()
            .collect());
    }
    let mut observations = Vec::new();
    // What such a program prints has nothing to do with the test's numbers.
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
        if let Some(crossed_boundary) = experimenter.crossed_boundary(field, answer)? {
            observations.push(crossed_boundary);
            return Ok(observations);
        }
    }
    observations.extend(experimenter.slip(seed)?);
    Ok(observations)
}

/// Whether a word of the output is the answer, as in "Answer: 55", "55.000" or "5.5e+01".
fn contains_answer(stdout: &str, answer: u64) -> bool {
    let mut words = stdout.split(|character: char| !character.is_ascii_digit() && !".e+-".contains(character));
    words.any(|word| crate::input::read_number(word.trim_matches(['.', 'e'])).is_ok_and(|field| field == answer.into()))
}

struct Experimenter<'i, 'p> {
    judge: &'i mut Judge<'p>,
    test: &'i TestCase,
    judged: &'i JudgedRun,
}

impl Experimenter<'_, '_> {
    fn run(&mut self, test: &TestCase) -> io::Result<Option<JudgedRun>> {
        self.judge.run_if_legal(test, Stage::Explaining)
    }

    /// The test's answer, if the program gives it.
    fn answer_if_passed(&mut self, test: &TestCase) -> io::Result<Option<u64>> {
        Ok(self.run(test)?.filter(|judged| judged.verdict == Verdict::Passed).map(|judged| judged.answer))
    }

    /// An answer of 1 is also in "Case 1: 7", so a small one is checked with another.
    fn only_format_is_wrong(&mut self) -> io::Result<bool> {
        let has_answer = |judged: &JudgedRun| contains_answer(&judged.run.stdout, judged.answer);
        if !has_answer(self.judged) || self.judged.answer > SMALL_ANSWER {
            return Ok(has_answer(self.judged));
        }
        Ok(self.run(&self.test.with(Field::Consumption(0), 173))?.as_ref().is_some_and(has_answer))
    }

    fn passes_with_a_truck_fewer(&mut self) -> io::Result<bool> {
        let (test, count) = (self.test, self.test.trucks.len());
        let mut passes_with =
            |trucks: &[TruckRow]| self.answer_if_passed(&test.with_trucks(trucks.into())).map(|it| it.is_some());
        Ok(test.has_many_trucks() && passes_with(&test.trucks[1..])? && passes_with(&test.trucks[..count - 1])?)
    }

    fn each_truck_passes_alone(&mut self) -> io::Result<bool> {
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

    /// A number of the deciding truck or of its route, a value one away from its own that passes, and the answer then.
    fn nearest_passing_change(&mut self) -> io::Result<Option<(Field, u32, u64)>> {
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

    /// What lies between the answer that is `passed` with that number lowered, and the one that is not.
    fn crossed_boundary(&mut self, field: Field, passed_answer: u64) -> io::Result<Option<Observation>> {
        let (answer, printed) = (self.judged.answer, self.judged.run.printed_number());
        let crosses = |limit: u64| passed_answer <= limit && limit < answer;
        if matches!(field, Field::Refuels(_)) || passed_answer >= answer || answer <= SMALL_ANSWER {
            return Ok(None);
        }
        if self.is_answer_capped(field)? {
            return Ok(Some(Observation::AnswerIsCapped(passed_answer)));
        }
        if crosses(i32::MAX as u64) || crosses(u32::MAX.into()) {
            return Ok(Some(Observation::Exceeds32Bits { signed: crosses(i32::MAX as u64) }));
        }
        let is_rounded = printed
            .is_some_and(|printed| printed.abs_diff(answer.into()) <= u128::from(answer / MAX_EXACT_IN_DOUBLE) * 2);
        Ok((answer > MAX_EXACT_IN_DOUBLE && is_rounded).then_some(Observation::RoundedLikeDouble))
    }

    fn is_answer_capped(&mut self, field: Field) -> io::Result<bool> {
        let Some(printed) = self.judged.run.printed_number() else { return Ok(false) };
        // An overflow that is caught by a maximum prints 0 each time too.
        let overflows = printed <= 0 && (1 << 31..1 << 33).contains(&self.judged.answer);
        if overflows || self.answer_if_passed(&self.test.with(field, self.test.get(field).div_ceil(2)))?.is_none() {
            return Ok(false);
        }
        // A number may be at the contest's limit already, so others are raised too.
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

    /// On a shrunk test the numbers are small enough to match by chance, so refuels are looked at on other tests.
    fn slip(&mut self, seed: u64) -> io::Result<Option<Observation>> {
        for slip in [KnownMistake::OneMoreRefuel, KnownMistake::OneFewerRefuel] {
            if self.explains_other_tests(slip, seed)? {
                return Ok(Some(Observation::Slip(slip, true)));
            }
        }
        Ok(slips_of(self.test, self.judged, true).first().map(|&slip| Observation::Slip(slip, false)))
    }

    /// On single trucks whose need changes with every refuel, and is far from any overflow.
    fn explains_other_tests(&mut self, slip: KnownMistake, seed: u64) -> io::Result<bool> {
        let mut rng = SeededRng::new(seed);
        for refuels in 1..=3 {
            let gaps = (0..40).map(|_| rng.between(500, 700)).collect();
            let test = TestCase {
                gaps,
                trucks: vec![TruckRow { start: 1, finish: 40, consumption: rng.between(2, 9), refuels }],
            };
            if !slips_of(&test, &self.judge.run(&test, Stage::Explaining)?, false).contains(&slip) {
                return Ok(false);
            }
        }
        Ok(true)
    }
}

/// The slips that give what was printed; if `telling`, only the first that is no chance.
fn slips_of(test: &TestCase, judged: &JudgedRun, telling: bool) -> Vec<KnownMistake> {
    let printed = judged.run.printed_number().filter(|_| judged.verdict == Verdict::WrongNumber);
    let (Some(problem), Some(printed)) = (test.problem(), printed) else { return Vec::new() };
    let solution = solve(problem.clone());
    let needs: Vec<u64> = (1..).map_while(|truck| solution.need(truck)).collect();
    if telling {
        explain::known_mistake(&problem, judged.answer, printed, || &needs).into_iter().collect()
    } else {
        explain::known_mistakes(&problem, judged.answer, printed, || &needs).collect()
    }
}
