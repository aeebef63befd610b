//! Why a program fails on a shrunk test: a few more runs, on tests near it. A cause is named only if they all fit.

use std::io;

use super::judge::{Judge, Judged, Stage, Verdict};
use super::test_case::{Number, Row, Test};
use crate::explain::{self, KnownMistake};
use crate::generator::SeededRng;
use crate::solver::solve;

/// A test with more trucks than this is not taken apart.
const FEW_TRUCKS: usize = 8;
/// Up to here, "right below this answer" says nothing: there is little below.
const TRIVIAL: u64 = 50;
/// A double holds every whole number up to this.
const DOUBLE: u64 = 1 << 53;

/// What was seen, in the order to tell it.
#[derive(Debug, PartialEq)]
pub enum Evidence {
    /// With this one number changed, the program is right.
    PassesWith(Number, u32),
    /// That brings the answer back within 32 bits, signed or not.
    Leaves32Bits {
        signed: bool,
    },
    /// The answer is too large for a double, and the number printed is within rounding of it.
    BeyondDouble,
    /// It is right at this answer and at about half of it, and prints the same number for any larger one that was tried.
    Ceiling(u64),
    EachTruckAlone,
    /// It has many trucks, and is right without the first, and without the last.
    SoManyTrucks,
    /// With whether it was seen on other tests, or on this one.
    Slip(KnownMistake, bool),
    /// The right number, among other words or spelled another way.
    Wording,
}

pub fn gather(judge: &mut Judge, test: &Test, judged: &Judged, seed: u64) -> io::Result<Vec<Evidence>> {
    let mut inquiry = Inquiry { judge, test, judged };
    if judged.verdict == Verdict::WrongForm {
        return Ok(inquiry.only_wording_is_wrong()?.then_some(Evidence::Wording).into_iter().collect());
    }
    let mut evidence = Vec::new();
    // What such a program prints has nothing to do with the test's numbers.
    if judged.verdict == Verdict::Flooded || judged.run.left_input_unread {
        return Ok(evidence);
    }
    if inquiry.passes_with_a_truck_fewer()? {
        return Ok(vec![Evidence::SoManyTrucks]);
    }
    if inquiry.each_truck_passes_alone()? {
        evidence.push(Evidence::EachTruckAlone);
    } else if let Some((number, value, answer)) = inquiry.nearest_pass()? {
        evidence.push(Evidence::PassesWith(number, value));
        if let Some(edge) = inquiry.edge(number, answer)? {
            evidence.push(edge);
            return Ok(evidence);
        }
    }
    evidence.extend(inquiry.slip(seed)?);
    Ok(evidence)
}

/// Whether a word of the output is the answer, as in "Answer: 55", "55.000" or "5.5e+01".
fn has_the_answer(output: &str, answer: u64) -> bool {
    let mut words = output.split(|character: char| !character.is_ascii_digit() && !".e+-".contains(character));
    words.any(|word| {
        crate::input::read_number(word.trim_matches(['.', 'e'])).is_ok_and(|number| number == answer.into())
    })
}

struct Inquiry<'i, 'p> {
    judge: &'i mut Judge<'p>,
    test: &'i Test,
    judged: &'i Judged,
}

impl Inquiry<'_, '_> {
    fn run(&mut self, test: &Test) -> io::Result<Option<Judged>> {
        self.judge.run_if_legal(test, Stage::Explaining)
    }

    /// The test's answer, if the program gives it.
    fn pass(&mut self, test: &Test) -> io::Result<Option<u64>> {
        Ok(self.run(test)?.filter(|judged| judged.verdict == Verdict::Passed).map(|judged| judged.answer))
    }

    /// An answer of 1 is also in "Case 1: 7", so a small one is checked with another.
    fn only_wording_is_wrong(&mut self) -> io::Result<bool> {
        let has_it = |judged: &Judged| has_the_answer(&judged.run.output, judged.answer);
        if !has_it(self.judged) || self.judged.answer > TRIVIAL {
            return Ok(has_it(self.judged));
        }
        Ok(self.run(&self.test.with(Number::Consumption(0), 173))?.as_ref().is_some_and(has_it))
    }

    fn passes_with_a_truck_fewer(&mut self) -> io::Result<bool> {
        let (test, count) = (self.test, self.test.trucks.len());
        let mut passes_with = |trucks: &[Row]| self.pass(&test.with_trucks(trucks.into())).map(|it| it.is_some());
        Ok(test.is_crowded() && passes_with(&test.trucks[1..])? && passes_with(&test.trucks[..count - 1])?)
    }

    fn each_truck_passes_alone(&mut self) -> io::Result<bool> {
        if !(2..=FEW_TRUCKS).contains(&self.test.trucks.len()) {
            return Ok(false);
        }
        for &row in &self.test.trucks {
            if self.pass(&self.test.with_trucks(vec![row]))?.is_none() {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// A number of the deciding truck or of its route, a value one away from its own that passes, and the answer then.
    fn nearest_pass(&mut self) -> io::Result<Option<(Number, u32, u64)>> {
        let decider = self.test.decider();
        let Row { start, finish, .. } = self.test.trucks[decider];
        let gaps = (start as usize..finish as usize).take(FEW_TRUCKS).map(|index| (Number::Gap(index), -1));
        let refuels = [-1, 1].map(|step| (Number::Refuels(decider), step));
        for (number, step) in [(Number::Consumption(decider), -1)].into_iter().chain(gaps).chain(refuels) {
            let Some(value) = self.test.get(number).checked_add_signed(step) else { continue };
            if let Some(answer) = self.pass(&self.test.with(number, value))? {
                return Ok(Some((number, value, answer)));
            }
        }
        Ok(None)
    }

    /// What lies between the answer that is `passed` with that number lowered, and the one that is not.
    fn edge(&mut self, number: Number, passed: u64) -> io::Result<Option<Evidence>> {
        let (answer, printed) = (self.judged.answer, self.judged.run.number());
        let crosses = |limit: u64| passed <= limit && limit < answer;
        if matches!(number, Number::Refuels(_)) || passed >= answer || answer <= TRIVIAL {
            return Ok(None);
        }
        if self.is_ceiling(number)? {
            return Ok(Some(Evidence::Ceiling(passed)));
        }
        if crosses(i32::MAX as u64) || crosses(u32::MAX.into()) {
            return Ok(Some(Evidence::Leaves32Bits { signed: crosses(i32::MAX as u64) }));
        }
        let is_rounded =
            printed.is_some_and(|printed| printed.abs_diff(answer.into()) <= u128::from(answer / DOUBLE) * 2);
        Ok((answer > DOUBLE && is_rounded).then_some(Evidence::BeyondDouble))
    }

    fn is_ceiling(&mut self, number: Number) -> io::Result<bool> {
        let Some(printed) = self.judged.run.number() else { return Ok(false) };
        // An overflow that is caught by a maximum prints 0 each time too.
        let overflows = printed <= 0 && (1 << 31..1 << 33).contains(&self.judged.answer);
        if overflows || self.pass(&self.test.with(number, self.test.get(number).div_ceil(2)))?.is_none() {
            return Ok(false);
        }
        // A number may be at the contest's limit already, so others are raised too.
        let others = (1..self.test.gaps.len()).take(FEW_TRUCKS).map(Number::Gap).chain([Number::Consumption(0)]);
        for number in [number].into_iter().chain(others) {
            let value = self.test.get(number);
            for raised in [value + value / 3 + 1, value + 1] {
                match self.run(&self.test.with(number, raised))? {
                    Some(larger) if larger.answer > self.judged.answer => {
                        return Ok(larger.run.number() == Some(printed));
                    }
                    _ => {}
                }
            }
        }
        Ok(false)
    }

    /// On a shrunk test the numbers are small enough to match by chance, so refuels are looked at on other tests.
    fn slip(&mut self, seed: u64) -> io::Result<Option<Evidence>> {
        for slip in [KnownMistake::OneMoreRefuel, KnownMistake::OneFewerRefuel] {
            if self.shows_elsewhere(slip, seed)? {
                return Ok(Some(Evidence::Slip(slip, true)));
            }
        }
        Ok(slips_of(self.test, self.judged, true).first().map(|&slip| Evidence::Slip(slip, false)))
    }

    /// On single trucks whose need changes with every refuel, and is far from any overflow.
    fn shows_elsewhere(&mut self, slip: KnownMistake, seed: u64) -> io::Result<bool> {
        let mut rng = SeededRng::new(seed);
        for refuels in 1..=3 {
            let gaps = (0..40).map(|_| rng.between(500, 700)).collect();
            let test =
                Test { gaps, trucks: vec![Row { start: 1, finish: 40, consumption: rng.between(2, 9), refuels }] };
            if !slips_of(&test, &self.judge.run(&test, Stage::Explaining)?, false).contains(&slip) {
                return Ok(false);
            }
        }
        Ok(true)
    }
}

/// The slips that give what was printed; if `telling`, only the first that is no chance.
fn slips_of(test: &Test, judged: &Judged, telling: bool) -> Vec<KnownMistake> {
    let printed = judged.run.number().filter(|_| judged.verdict == Verdict::WrongNumber);
    let (Some(problem), Some(printed)) = (test.problem(), printed) else { return Vec::new() };
    let solution = solve(problem.clone());
    let needs: Vec<u64> = (1..).map_while(|truck| solution.need(truck)).collect();
    if telling {
        explain::known_mistake(&problem, judged.answer, printed, || &needs).into_iter().collect()
    } else {
        explain::known_mistakes(&problem, judged.answer, printed, || &needs).collect()
    }
}
