//! The flags and their help.

use std::path::PathBuf;

use clap::{Parser, ValueEnum};
use trucks_and_cities::Format;

const AFTER_HELP: &str = "\
The input is \"n m\", then the positions of n cities in km, then m trucks, one a line:
start city, finish city, litres per km, refuels allowed.

Example:
  $ printf '3 1\\n2 5 7\\n1 3 10 1\\n' | trucks
  30
  $ trucks --format text --truck 6 test.txt

Exit status: 0 solved, 1 input refused or unreadable, 2 wrong usage.";

/// Finds the smallest tank that gets every truck there (Codeforces 1101F, Trucks and Cities)
#[derive(Parser)]
#[command(name = "trucks", version, after_help = AFTER_HELP)]
pub struct Args {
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
