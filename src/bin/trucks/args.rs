//! The flags and their help.

use std::path::PathBuf;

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

Exit status: 0 solved, 1 input refused or unreadable, 2 wrong usage.";

/// Finds the smallest tank that gets every truck there (Codeforces 1101F, Trucks and Cities)
#[derive(Parser)]
#[command(name = "trucks", version, after_help = AFTER_HELP)]
#[command(args_conflicts_with_subcommands = true, disable_help_subcommand = true)]
pub struct Args {
    #[command(subcommand)]
    pub command: Option<Command>,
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
