//! Defines the flags of the command, which clap parses. Clap prints the `///` comments on the flags and subcommands as
//! the text of `--help`, so changing one of them changes what the user sees.

use std::ffi::OsString;
use std::path::PathBuf;
use std::time::Duration;

use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};
use clap::{Parser, Subcommand, ValueEnum};
use trucks_and_cities::{Format, Shape};

const AFTER_HELP: &str = "\
The input is \"n m\", then the positions of n cities in km, then m trucks, one a line:
start city, finish city, litres per km, refuels allowed.

Example:
  $ printf '3 1\\n2 5 7\\n1 3 10 1\\n' | trucks
  30
  $ trucks --format text --truck 6 test.txt
  $ trucks gen --shape tight --seed 7 | trucks --strict
  $ trucks stress solution.cpp

Exit status: 0 solved, 1 input refused or unreadable, 2 wrong usage.";

/// Finds the smallest tank that gets every truck there (Codeforces 1101F, Trucks and Cities)
#[derive(Parser)]
#[command(name = "trucks", version, after_help = AFTER_HELP)]
#[command(args_conflicts_with_subcommands = true, disable_help_subcommand = true)]
pub struct Args {
    #[command(subcommand)]
    pub command: Option<Command>,
    #[command(flatten)]
    pub solve: Solve,
}

impl Args {
    /// Parses the arguments. If no program follows the word `stress`, that word is taken as the name of an input file.
    pub fn from_command_line() -> Self {
        match Solve::try_parse() {
            Ok(solve) if solve.file.as_deref() == Some("stress".as_ref()) => Self { command: None, solve },
            _ => Self::parse(),
        }
    }
}

#[derive(Parser)]
pub struct Solve {
    /// The input; without it, or with -, standard input
    pub file: Option<PathBuf>,
    /// Print every truck's plan, and not just the tank
    #[arg(long)]
    pub format: Option<FormatName>,
    /// With --format: only this truck's row
    #[arg(long, value_name = "N", requires = "format", value_parser = clap::value_parser!(u32).range(1..))]
    pub truck: Option<u32>,
    /// Refuse anything but the contest's own layout and limits
    #[arg(long)]
    pub strict: bool,
}

#[derive(Subcommand)]
pub enum Command {
    /// Print an input; the same flags always give the same bytes
    Gen(Gen),
    /// Find a small input that your program gets wrong, and say why
    #[command(after_help = STRESS_HELP, override_usage = STRESS_USAGE)]
    Stress(Stress),
}

const STRESS_USAGE: &str = "trucks stress [OPTIONS] SOURCE\n       trucks stress [OPTIONS] -- COMMAND...";
const STRESS_HELP: &str = "\
The program runs with your own rights, in no sandbox: test only code that you trust.

Exit status: 0 passed, 1 failed, 2 nothing could be judged.";

#[derive(clap::Args)]
pub struct Stress {
    /// A .cpp, .c, .java, .py or .rs file, which is built as the judge builds it
    #[arg(required_unless_present = "command", conflicts_with = "command")]
    pub source: Option<PathBuf>,
    /// Or any command that reads standard input; no shell is involved
    #[arg(last = true)]
    pub command: Vec<OsString>,
    /// Try only this test, and shrink it if it fails
    #[arg(long, value_name = "FILE")]
    pub input: Option<PathBuf>,
    /// Also write the failing input to this file
    #[arg(long, value_name = "FILE")]
    pub save: Option<PathBuf>,
    /// The time for one run
    #[arg(long, value_name = "SECONDS", default_value = "2", value_parser = time_limit)]
    pub time_limit: Duration,
    /// The memory for one run: its resident peak, or the heap of a .java file
    #[arg(long, value_name = "MIB", default_value_t = 256, value_parser = clap::value_parser!(u32).range(1..))]
    pub memory_limit: u32,
    /// Start no new small test after this long, and shrink for no longer either
    #[arg(long, value_name = "N", default_value = "30", value_parser = seconds)]
    pub seconds: Duration,
    /// The same seed tries the same inputs in the same order
    #[arg(long, value_name = "K", default_value_t = 1)]
    pub seed: u64,
}

fn seconds(text: &str) -> Result<Duration, &'static str> {
    text.parse()
        .ok()
        .and_then(|seconds| Duration::try_from_secs_f64(seconds).ok())
        .ok_or("expected a number of seconds")
}

fn time_limit(text: &str) -> Result<Duration, &'static str> {
    seconds(text).and_then(|limit| if limit.is_zero() { Err("the limit must be above 0") } else { Ok(limit) })
}

#[derive(clap::Args)]
pub struct Gen {
    /// The kind of input
    #[arg(long, default_value = "random", value_parser = shapes())]
    pub shape: Shape,
    /// How many cities [default: 400, or 8 if small]
    #[arg(long, value_name = "N")]
    pub cities: Option<u32>,
    /// How many trucks [default: 250000, or 6 if small]
    #[arg(long, value_name = "M")]
    pub trucks: Option<u32>,
    /// Which of the inputs of that kind
    #[arg(long, value_name = "K", default_value_t = 1)]
    pub seed: u64,
}

/// Returns a parser for `--shape` that also lists each shape, with its description, in the help.
fn shapes() -> impl TypedValueParser<Value = Shape> {
    let names = Shape::ALL.iter().map(|shape| PossibleValue::new(shape.name()).help(shape.about()));
    PossibleValuesParser::new(names).try_map(|name| Shape::named(&name).ok_or("no such shape"))
}

#[derive(Clone, Copy, ValueEnum)]
pub enum FormatName {
    Json,
    Csv,
    Text,
}

impl From<FormatName> for Format {
    fn from(name: FormatName) -> Self {
        match name {
            FormatName::Json => Self::Json,
            FormatName::Csv => Self::Csv,
            FormatName::Text => Self::Text,
        }
    }
}
