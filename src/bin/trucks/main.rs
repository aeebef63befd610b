//! The entry point of the command `trucks`. It solves an input, generates one (`trucks gen`), or tests a program
//! (`trucks stress`). The library does that work, and this binary handles only flags, files and exit statuses.

#[cfg(not(target_family = "wasm"))]
mod allocator;
mod args;
mod error;
mod input_file;
#[cfg(any(unix, windows))]
mod stress;

use std::io::{self, IsTerminal, Write};
use std::process::ExitCode;

use args::{Args, Command, Gen, Solve};
use error::{CommandError, print_to_stderr};
use trucks_and_cities::internal::Report;
use trucks_and_cities::{Recipe, read, read_strict, tank};

fn main() -> ExitCode {
    // `trucks stress` starts a second copy of this executable to supervise each run of the user's program.
    #[cfg(any(unix, windows))]
    if let Some(status) = trucks_and_cities::stress::supervise_if_asked() {
        return status;
    }
    let args = Args::from_command_line();
    let outcome = match &args.command {
        Some(Command::Gen(flags)) => generate(flags),
        #[cfg(any(unix, windows))]
        Some(Command::Stress(flags)) => return stress::run(flags),
        #[cfg(not(any(unix, windows)))]
        Some(Command::Stress(_)) => Err(CommandError::Usage("this system cannot start a program".into())),
        None => solve(&args.solve),
    };
    outcome.map_or_else(CommandError::print_and_exit_code, |()| ExitCode::SUCCESS)
}

/// Writes a generated input to standard output.
fn generate(flags: &Gen) -> Result<(), CommandError> {
    let (cities, trucks) = flags.shape.usual_size();
    let recipe = Recipe::new(flags.shape, flags.cities.unwrap_or(cities), flags.trucks.unwrap_or(trucks), flags.seed);
    let recipe = recipe.map_err(|error| CommandError::Usage(error.to_string()))?;
    Ok(recipe.write(io::stdout().lock())?)
}

/// Reads an input, and prints the smallest tank or, with `--format`, the plans of the trucks.
fn solve(args: &Solve) -> Result<(), CommandError> {
    let path = args.file.as_deref().filter(|path| path.as_os_str() != "-");
    if path.is_none() && io::stdin().is_terminal() {
        let end = if cfg!(windows) { "Ctrl-Z and Enter" } else { "Ctrl-D" };
        print_to_stderr(
            "hint",
            format!("type or paste the input, then press {end}; or give a file (see trucks --help)"),
        );
    }
    if path.is_some_and(|path| path.as_os_str() == "stress" && !path.exists()) {
        print_to_stderr("hint", "to test a program, name it: trucks stress solution.cpp (see trucks stress --help)");
    }
    let name = || path.map_or("standard input".into(), |path| format!("{path:?}"));
    let bytes = input_file::load(path).map_err(|error| CommandError::Unreadable(name(), error))?;
    let reading = if args.strict { read_strict(&bytes) } else { read(&bytes) };
    let reading = reading.map_err(|error| CommandError::refused(error, &bytes))?;
    // The bytes are freed now, so that the solver can reuse their memory.
    drop(bytes);
    let problem = reading.problem();
    if let Some(truck) = args.truck.filter(|&truck| problem.truck(truck).is_none()) {
        let last = problem.trucks().len();
        return Err(CommandError::Usage(format!("there is no truck {truck}: the trucks are numbered 1 to {last}")));
    }

    let report = args.format.map(|format| Report::new(problem, format.into(), args.truck));
    let tank = report.as_ref().map_or_else(|| tank(problem), Report::tank);
    for notice in reading.notices(tank) {
        print_to_stderr("notice", notice);
    }
    Ok(match report {
        None => writeln!(io::stdout(), "{tank}"),
        Some(report) => report.write(problem, io::stdout().lock()),
    }?)
}
