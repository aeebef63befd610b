//! Tests how `trucks stress` finds, shrinks and explains a failure. The programs under test are Rust functions with
//! deliberate mistakes, so no process is started.
#![cfg(all(feature = "cli", not(target_arch = "wasm32")))]

use std::sync::atomic::{AtomicU32, Ordering::SeqCst};
use std::sync::{Barrier, Mutex};
use std::time::Duration;

use crate::common::brute;
use trucks_and_cities::explain::diagnosis;
use trucks_and_cities::stress::{Ending, Limits, Options, Run, Stage, StressReport, TestCase, stress};
use trucks_and_cities::{Problem, Recipe, Shape, Truck, read, read_strict, solve, tank};

fn options(only_test: Option<TestCase>) -> Options {
    let limits = Limits { time: Duration::from_secs(2), memory: 256 << 20 };
    Options { limits, time_per_phase: Duration::from_secs(3600), parallel_runs: 1, seed: 1, only_test }
}

/// Runs the stress test on a function, and returns the report and the stage of each run. It also checks that every
/// input is a valid contest test.
fn run_stress(options: Options, program: impl FnMut(&Problem) -> Run + Send) -> (StressReport, Vec<Stage>) {
    let (program, stages) = (Mutex::new(program), Mutex::new(Vec::new()));
    let run = |input: &str, stage| {
        stages.lock().unwrap().push(stage);
        Ok(program.lock().unwrap()(read_strict(input.as_bytes()).unwrap().problem()))
    };
    (stress(&run, options).unwrap(), stages.into_inner().unwrap())
}

/// Returns a run that ends normally with this output.
fn prints(stdout: impl ToString) -> Run {
    Run { stdout: stdout.to_string(), ..Run::default() }
}

fn needs(problem: &Problem) -> Vec<u64> {
    let solution = solve(problem.clone());
    (1..).map_while(|truck| solution.need(truck)).collect()
}

/// Solves the problem after `change` has given each truck a new `[consumption, refuels]`.
fn tank_with_changed_trucks(problem: &Problem, change: impl Fn(usize, &Truck) -> [u32; 2]) -> u64 {
    let row = |(index, truck): (usize, &Truck)| {
        let [consumption, refuels] = change(index, truck);
        [truck.start(), truck.finish(), consumption, refuels]
    };
    tank(&crate::common::problem(
        problem.road().positions(),
        &problem.trucks().iter().enumerate().map(row).collect::<Vec<_>>(),
    ))
}

/// This wrong solver splits a route into equal legs, as if a truck could refuel anywhere. It only makes sure that a leg
/// is no shorter than the longest gap.
fn tank_from_average_leg(problem: &Problem) -> u64 {
    let need = |truck: &Truck| {
        let gap = (truck.start()..truck.finish()).map(|city| brute::km(problem, city, city + 1)).max().unwrap();
        let share = brute::km(problem, truck.start(), truck.finish()).div_ceil(truck.refuels() + 1);
        u64::from(gap.max(share)) * u64::from(truck.consumption())
    };
    problem.trucks().iter().map(need).max().unwrap()
}

/// This wrong solver has a table whose row for n refuels is never filled.
fn tank_without_last_row(problem: &Problem) -> u64 {
    let has_row = |(truck, _): &(&Truck, u64)| truck.refuels() < problem.road().cities();
    problem.trucks().iter().zip(needs(problem)).filter(has_row).map(|(_, need)| need).max().unwrap_or(0)
}

/// This wrong solver refuels when the next city is too far, but does not check that a full tank gets there.
fn tank_ignoring_long_gaps(problem: &Problem) -> u64 {
    let need = |truck: &Truck| {
        let arrives = |limit: u32| {
            let (mut last_stop, mut stops) = (truck.start(), 0);
            for city in truck.start()..truck.finish() {
                if brute::km(problem, last_stop, city + 1) > limit {
                    (last_stop, stops) = (city, stops + 1);
                }
            }
            stops <= truck.refuels()
        };
        let (mut low, mut high) = (1, brute::km(problem, truck.start(), truck.finish()));
        while low < high {
            let middle = (low + high) / 2;
            (low, high) = if arrives(middle) { (low, middle) } else { (middle + 1, high) };
        }
        u64::from(low) * u64::from(truck.consumption())
    };
    problem.trucks().iter().map(need).max().unwrap()
}

type Solver = fn(&Problem) -> String;

/// Wrong solvers, each with words that its report must contain. Where the words are empty, the report must name no
/// cause and give a proof instead.
const WRONG_SOLVERS: [(Solver, &str); 16] = [
    (|p| (tank(p) as i32).to_string(), "a signed 32-bit integer"),
    (|p| needs(p).iter().map(|&need| need as i32).fold(0, i32::max).to_string(), "a signed 32-bit integer"),
    (|p| (tank(p) as u32).to_string(), "an unsigned 32-bit integer"),
    (|p| (tank(p) as f64 as u64).to_string(), "double"),
    (|p| tank(p).min(100_000_000_000_000).to_string(), "upper bound"),
    (|p| tank(p).min(1_000_000_000).to_string(), "upper bound"),
    (|p| Some(tank(p) as i64).filter(|&tank| tank < 1 << 50).unwrap_or(-1).to_string(), "upper bound"),
    (|p| needs(p).last().unwrap().to_string(), "each truck alone"),
    (
        |p| tank_with_changed_trucks(p, |_, t| [t.consumption(), p.trucks()[0].refuels()]).to_string(),
        "each truck alone",
    ),
    (|p| tank_with_changed_trucks(p, |_, t| [t.consumption(), t.refuels() + 1]).to_string(), "one refuel too many"),
    (
        |p| tank_with_changed_trucks(p, |_, t| [t.consumption(), t.refuels().saturating_sub(1)]).to_string(),
        "one refuel too few",
    ),
    (|p| format!("Answer: {}\n1 2 3 4\n", tank(p)), "The right number is in there"),
    (|p| tank_from_average_leg(p).to_string(), ""),
    (|p| (tank(p) + 2).to_string(), ""),
    (|p| tank_without_last_row(p).to_string(), "as many refuels as there are cities"),
    (|p| tank_ignoring_long_gaps(p).to_string(), "really reaches the next city"),
];

/// Checks that the input was shrunk to a tiny one in few runs, and that the page can read the pasted report.
fn assert_shrunk(report: &StressReport, stages: &[Stage], max_runs: usize) {
    let problem = read_strict(report.failing_input.as_ref().unwrap().as_bytes()).unwrap().into_problem();
    let runs = stages.iter().filter(|stage| matches!(stage, Stage::Shrinking { .. })).count();
    println!("{runs} runs\n{}", report.text);
    assert!(report.text.starts_with("Wrong answer"));
    assert!(problem.road().cities() <= 4 && problem.trucks().len() <= 2 && runs <= max_runs);
    assert_eq!(read(report.text.as_bytes()).unwrap().problem(), &problem, "the report pastes");
    let shown = diagnosis(report.text.as_bytes(), tank(&problem)).unwrap();
    assert!(shown.len() > 1 && shown.iter().all(|line| report.text.contains(line) && !line.starts_with("Paste")));
    assert_eq!(diagnosis(report.text.as_bytes(), tank(&problem) + 1), None);
}

#[test]
fn each_wrong_solver_is_caught_early_shrunk_and_explained() {
    for seed in 1..=3 {
        for (solver, cause) in WRONG_SOLVERS {
            let (report, stages) = run_stress(Options { seed, ..options(None) }, |problem| prints(solver(problem)));
            assert_shrunk(&report, &stages, 150);
            assert!(stages.iter().filter(|stage| matches!(stage, Stage::Finding { .. })).count() <= 20);
            assert!(report.text.contains(cause));
            assert_eq!(report.text.contains("Your number is too"), cause.is_empty());
            assert!(!cause.is_empty() || !["Look", "cause"].iter().any(|word| report.text.contains(word)));
        }
    }
}

#[test]
fn a_full_size_failure_shrinks_too() {
    for (shape, solver) in [
        (Shape::Tight, WRONG_SOLVERS[0].0),
        (Shape::FewStops, WRONG_SOLVERS[8].0),
        (Shape::LongHaul, WRONG_SOLVERS[12].0),
    ] {
        let mut input = Vec::new();
        Recipe::new(shape, 400, 250_000, 1).unwrap().write(&mut input).unwrap();
        let (report, stages) =
            run_stress(options(Some(TestCase::read(&input).unwrap())), |problem| prints(solver(problem)));
        assert!(report.text.contains("shrunk from 400 cities and 250000 trucks"), "{}", report.text);
        assert_shrunk(&report, &stages, 150);
    }
}

#[test]
fn a_right_program_passes_every_shape_even_with_no_time_for_small_tests() {
    let mut full_size = 0;
    let (report, _) = run_stress(Options { time_per_phase: Duration::ZERO, ..options(None) }, |problem| {
        full_size += usize::from(problem.trucks().len() == 250_000 && problem.road().cities() == 400);
        // The first full-size run is too slow once, as it might be on a busy machine.
        let time = Duration::from_millis(if full_size == 1 { 2500 } else { 100 * full_size as u64 });
        Run { time, memory: Some((full_size as u64 + 1) << 20), ..prints(format!("{} \r\n", tank(problem))) }
    });
    assert_eq!(full_size, Shape::ALL.len() + 1);
    let call = "the input from `trucks gen --shape long-haul --cities 400 --trucks 250000 --seed 1`";
    assert_eq!(
        report.text,
        format!(
            "Passed 7 tests.\nOnly 7 of 1027 tests were run in the time. To run them all, raise --seconds.\nThe slowest run took 0.700 s of 2, on {call}.\nThe largest run used 8 MiB of 256, on {call}.\n"
        )
    );
}

#[test]
fn a_seed_fixes_the_inputs_and_a_slow_run_is_named_but_not_shrunk() {
    let inputs_tried = |seed| {
        let mut inputs = Vec::new();
        let (report, stages) = run_stress(Options { seed, ..options(None) }, |problem| {
            inputs.push(problem.clone());
            Run { time: Duration::from_micros(10 * problem.trucks().len() as u64), ..prints(tank(problem)) }
        });
        assert!(report.text.starts_with("Too slow") && report.text.len() < 400);
        assert!(
            report.text.ends_with(&format!("trucks gen --shape small --cities 400 --trucks 250000 --seed {seed}\n"))
        );
        assert!(stages.iter().all(|stage| matches!(stage, Stage::Finding { .. })));
        inputs
    };
    assert!(inputs_tried(1) == inputs_tried(1) && inputs_tried(1) != inputs_tried(2));
}

#[test]
fn shrinking_does_not_turn_a_crash_into_a_wrong_answer() {
    let (report, _) = run_stress(options(None), |problem| match problem.road().cities() {
        ..5 => prints(0),
        _ => Run {
            ending: Ending::Signal("SIGSEGV".into()),
            stderr: "1 2 3\n\x1b[31mlast\n".repeat(99),
            ..Run::default()
        },
    });
    assert!(report.text.starts_with("Crashed") && report.text.contains("SIGSEGV"), "{}", report.text);
    assert!(report.text.contains("# \u{fffd}[31mlast\n") && report.text.lines().count() < 25);
    assert_eq!(read(report.text.as_bytes()).unwrap().problem().road().cities(), 5);
}

#[test]
fn shrinking_keeps_a_threads_exception() {
    let trace = "Exception in thread \"\" java.lang.ArrayIndexOutOfBoundsException: Index 4\n\tat A.run(A.java:3)\n";
    let (report, _) = run_stress(options(None), |problem| Run {
        stderr: if problem.road().cities() >= 4 { trace.into() } else { String::new() },
        ..Run::default()
    });
    assert!(report.text.contains("Input\n4 1\n") && report.text.contains("ArrayIndexOut"), "{}", report.text);
}

#[test]
fn the_report_says_when_a_failure_does_not_repeat() {
    let mut runs = 0;
    let (report, _) = run_stress(options(None), |problem| {
        runs += 1;
        prints(tank(problem) + u64::from(runs == 3))
    });
    assert!(
        report.text.starts_with("Wrong answer")
            && report.text.contains("does not repeat every time: it came in only 1 of ")
    );
}

#[test]
fn a_failure_that_depends_on_a_shuffle_is_shrunk_counted_and_keeps_its_hint() {
    let second = AtomicU32::new(0);
    // This program forgets all trucks but the last one, and in every other second it takes them in the best order.
    let program = |input: &str, stage| {
        second.fetch_add(u32::from(stage == Stage::Repeating), SeqCst);
        let needs = needs(read(input.as_bytes()).unwrap().problem());
        let is_lucky = second.load(SeqCst) % 2 == 1;
        Ok(prints(if is_lucky { needs.iter().max() } else { needs.last() }.unwrap()))
    };
    let text = stress(&program, options(None)).unwrap().text;
    assert!(
        text.contains("only 4 of 8 runs") && text.contains("by chance") && text.contains("each truck alone"),
        "{text}"
    );
    let reading = read(text.as_bytes()).unwrap();
    assert_eq!((reading.problem().trucks().len(), reading.notices(tank(reading.problem())).len()), (2, 1), "{text}");
}

#[test]
fn parallel_runs_give_the_same_report() {
    let fails_late: Solver = |p| (tank(p) + u64::from(p.road().cities() > 100)).to_string();
    let report =
        |parallel_runs| run_stress(Options { parallel_runs, ..options(None) }, |p| prints(fails_late(p))).0.text;
    assert!(report(1).starts_with("Wrong answer") && report(1) == report(4));
}

#[test]
fn a_verdict_on_time_comes_only_from_a_run_on_its_own() {
    let (running, paired_runs) = (AtomicU32::new(0), AtomicU32::new(0));
    let both_started = Barrier::new(2);
    // Tests 50 and 51 wait for each other the first time, so they surely overlap. They are then too slow, and
    // any other run that overlaps takes a second.
    let program = |input: &str, stage| {
        let others = running.fetch_add(1, SeqCst);
        let is_paired = matches!(stage, Stage::Finding { test: 50 | 51 }) && paired_runs.fetch_add(1, SeqCst) < 2;
        if is_paired {
            both_started.wait();
        }
        let problem = read(input.as_bytes()).unwrap().into_problem();
        assert!(others == 0 || problem.trucks().len() < 250_000, "a full-size test runs alone");
        let seconds = if is_paired { 3 } else { others.min(1).into() };
        running.fetch_sub(1, SeqCst);
        Ok(Run { time: Duration::from_secs(seconds), ..prints(tank(&problem)) })
    };
    let text = stress(&program, Options { parallel_runs: 2, ..options(None) }).unwrap().text;
    assert!(text.starts_with("Passed 1027 tests.\nThe slowest run took 0.000 s"), "{text}");
}

#[test]
fn only_a_slow_run_with_little_processor_time_blames_the_machine() {
    for (processor_millis, is_busy) in [(Some(400), true), (Some(1900), false), (None, false)] {
        let processor_time = processor_millis.map(Duration::from_millis);
        let (report, _) =
            run_stress(options(None), |_| Run { time: Duration::from_secs(3), processor_time, ..prints(55) });
        assert!(report.text.starts_with("Too slow") && report.text.contains("machine was busy") == is_busy);
        assert_eq!(read(report.text.as_bytes()).unwrap().problem().trucks().len(), 6, "the report pastes");
    }
}

#[test]
fn a_crash_on_windows_is_named() {
    for (status, cause) in [(-1073741819, "access violation"), (-1073741571, "stack overflow"), (-1073740791, "abort")]
    {
        let (report, _) = run_stress(options(None), |_| Run { ending: Ending::Status(status), ..Run::default() });
        assert!(report.text.contains(cause) && !report.text.contains(&status.to_string()), "{}", report.text);
    }
}

#[test]
fn a_number_that_is_printed_as_a_double_is_recognised() {
    let as_cpp_prints_it =
        |tank: u64| if tank < 1_000_000 { tank.to_string() } else { format!("{:.5e}", tank as f64).replace('e', "e+") };
    let (report, _) = run_stress(options(None), |problem| prints(as_cpp_prints_it(tank(problem))));
    assert!(report.text.contains("how a program prints a double"), "{}", report.text);
}

#[test]
fn with_no_known_cause_the_report_proves_the_number_wrong() {
    let on_the_sample = |printed: u64| {
        let options = Options { time_per_phase: Duration::ZERO, ..options(None) };
        run_stress(options, |_| prints(printed)).0.text
    };
    let stranded = "Your number is too small: with a tank of 53, truck 6 is stranded in city 4.\n\
                    It goes as far as it can on each fill, with refuels in cities 2 and 3.\n\
                    It has 20 left there, and the 4 km to city 5 take 44 litres.\n";
    assert!(on_the_sample(53).contains(stranded), "{}", on_the_sample(53));
    let enough = "Your number is too large: a tank of 55 gets truck 6 there, with refuels in cities 3 and 4.\n\
                  Its longest leg is then the 5 km from city 1 to city 3, which take exactly that.\n\
                  No other truck needs more.\n";
    assert!(on_the_sample(57).contains(enough), "{}", on_the_sample(57));
}

#[test]
fn a_failure_that_needs_many_trucks_keeps_them_and_shrinks_everything_else() {
    const ARRAY_LENGTH: usize = 100_000;
    let forgets_the_rest: Solver = |p| {
        let kept = p.trucks()[..p.trucks().len().min(ARRAY_LENGTH)].to_vec();
        tank(&Problem::new(p.road().clone(), kept).unwrap()).to_string()
    };
    let overruns: Solver = |p| (tank(p) + u64::from(p.trucks().len() > ARRAY_LENGTH)).to_string();
    for solver in [forgets_the_rest, overruns] {
        let mut input = Vec::new();
        Recipe::new(Shape::Rising, 400, 120_000, 1).unwrap().write(&mut input).unwrap();
        let (report, stages) =
            run_stress(options(Some(TestCase::read(&input).unwrap())), |problem| prints(solver(problem)));
        let problem = read_strict(report.failing_input.unwrap().as_bytes()).unwrap().into_problem();
        println!("{} runs\n{}", stages.len(), report.text);
        assert!(problem.road().cities() <= 3 && tank(&problem) <= 2 && stages.len() < 300);
        assert!(problem.trucks().len() == ARRAY_LENGTH + 1 && report.text.contains("With one truck fewer"));
    }
}

#[test]
fn a_report_can_be_pasted_even_if_its_error_message_has_numbers() {
    for message in ["ValueError: 7", "KeyError: (1, 2, 3, 4, 5, 6)", "Error: \x1b[2J 3 4"] {
        let stderr = format!("Traceback\n  File \"a.py\", line 3\n    f()\n{message}\n");
        let (report, _) =
            run_stress(options(None), |_| Run { ending: Ending::Status(1), stderr: stderr.clone(), ..Run::default() });
        assert!(report.text.contains(message.split(':').next().unwrap()) && !report.text.contains('\x1b'));
        let reading = read(report.text.as_bytes()).unwrap();
        assert_eq!(
            reading.notices(1),
            [trucks_and_cities::Notice::Expected { expected: 1, tank: 1 }],
            "{}",
            report.text
        );
    }
}

#[test]
fn shrinking_that_is_cut_short_says_so_and_claims_no_largest_answer() {
    // The deciding truck is past those that the program reads, and is only just the largest.
    let input = format!("2 100001\n1 2\n{}1 2 172 0\n", "1 2 171 0\n".repeat(100_000));
    let first_trucks = |problem: &Problem| prints(needs(problem).into_iter().take(100_000).max().unwrap());
    let no_time = Options { time_per_phase: Duration::ZERO, ..options(TestCase::read(input.as_bytes()).ok()) };
    for options in [no_time, Options { time_per_phase: Duration::ZERO, ..options(None) }] {
        let text = run_stress(options, first_trucks).0.text;
        assert!(text.contains("Shrinking was cut short") && !text.contains("right up to"), "{text}");
    }
}

#[test]
fn a_program_that_passed_a_larger_answer_is_not_told_of_an_upper_bound() {
    // The program is wrong only on a road of two cities, where it never prints more than 100.
    let program =
        |problem: &Problem| prints(tank(problem).min(if problem.road().cities() == 2 { 100 } else { u64::MAX }));
    let text = run_stress(options(None), program).0.text;
    assert!(text.contains("Output\n100\n") && !text.contains("right up to") && !text.contains("cut short"), "{text}");
}
