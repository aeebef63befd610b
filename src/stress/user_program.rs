//! `trucks stress`: `build` the user's program, and give the library's stress test a `runner` for it.

use std::ffi::OsString;
use std::path::Path;
use std::{io, thread};

use indicatif::ProgressBar;

use super::process::{Checked, Runner, interrupt, supervisor};
use super::toolchain::{self, Built, Source};
use super::{Build, Caution, Findings, Limits, Options, Run, Stage, stress_build};

/// In bytes. On a larger input time matters, so its run has the machine to itself.
const SMALL_INPUT: usize = 1 << 16;

/// The program to test, as the user named it.
pub enum UserProgram<'a> {
    /// A source file, which must be built first.
    SourceFile(&'a Path),
    /// A command and its arguments, which are run as they are.
    Command(&'a [OsString]),
}

pub fn stress_user_program(program: UserProgram, options: Options) -> io::Result<Findings> {
    interrupt::catch()?;
    let folder = tempfile::Builder::new().prefix("trucks-stress-").tempdir()?;
    match program {
        UserProgram::SourceFile(path) => {
            let mut source = Source::read(path, folder.path())?;
            let built = toolchain::build(&mut source, options.limits.memory)?;
            test(built, Some(&source), folder.path(), options)
        }
        UserProgram::Command(command) => {
            test(Built { command: command.into(), ..Built::default() }, None, folder.path(), options)
        }
    }
}

fn test(built: Built, source: Option<&Source>, folder: &Path, options: Options) -> io::Result<Findings> {
    let Built { command, settings, standard, limits_its_heap, sets_its_stack, mut cautions, checked } = built;
    cautions.extend(supervisor::small_stack().filter(|_| !sets_its_stack).map(|bytes| Caution::SmallStack { bytes }));
    // Java's virtual machine and its garbage are not the program's memory.
    let limits = Limits { memory: if limits_its_heap { u64::MAX } else { options.limits.memory }, ..options.limits };
    // Files that a source writes go with the folder. A command may name files of the user's, so it stays where it is.
    let runner = Runner { command, settings, folder, works_in_folder: source.is_some(), limits };
    let checked = checked.map(|build| Checked::new(build, folder, limits));
    let wait_for_checked = || checked.as_ref().is_some_and(Checked::is_built);
    let as_told = |run: Run| Run {
        errors: source.map(|source| source.under_own_name(&run.errors)).unwrap_or(run.errors),
        memory: run.memory.filter(|_| !limits_its_heap),
        ..run
    };

    // It draws nothing unless standard error is a terminal.
    let progress = ProgressBar::new_spinner();
    let mut was_slow = false;
    let mut program = |input: &str, stage| {
        progress.set_message(describe(stage));
        if was_slow || input.len() > SMALL_INPUT {
            wait_for_checked();
        }
        runner.run(input).map(as_told).inspect(|run| was_slow = run.time > limits.time)
    };
    let run_checked = |input: &str| {
        progress.set_message("Running it with checks");
        Ok(checked.as_ref().map_or(Ok(None), |checked| checked.run(input))?.map(as_told))
    };
    let name = source.map(|source| source.name.clone()).unwrap_or_default();
    let build = Build { name, standard, limits_its_heap, cautions, checked: checked.is_some().then_some(&run_checked) };
    let findings = thread::scope(|scope| {
        scope.spawn(wait_for_checked);
        stress_build(&mut program, &build, options)
    });
    progress.finish_and_clear();
    findings
}

fn describe(stage: Stage) -> String {
    match stage {
        Stage::Finding { test } => format!("Running test {test}"),
        Stage::Shrinking { cities, trucks } => {
            format!("Found a failure. Shrinking it: cities {cities}, trucks {trucks}")
        }
        Stage::Explaining => "Found a failure. Looking into it".into(),
    }
}
