//! The command `trucks`.

mod source;

use std::io::{self, Write};
use std::path::PathBuf;
use std::process::ExitCode;

use clap::{Parser, ValueEnum};
use trucks_and_cities::{Format, read, tank, write_report};

/// It asks for huge pages. Faulting in small ones took a quarter of a full-size run.
#[cfg(not(target_family = "wasm"))]
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

/// The smallest tank that gets every truck there (Codeforces 1101F)
#[derive(Parser)]
#[command(name = "trucks", version)]
struct Args {
    /// The input; without it, or with -, standard input
    file: Option<PathBuf>,
    /// Print every truck's plan instead of the tank alone
    #[arg(long)]
    format: Option<FormatName>,
    /// With --format: only this truck's row
    #[arg(long, value_name = "N", requires = "format")]
    truck: Option<u32>,
}

#[derive(Clone, Copy, ValueEnum)]
enum FormatName {
    Json,
    Csv,
    Text,
}

fn run(args: Args) -> Result<(), Box<dyn std::error::Error>> {
    let bytes = source::load(args.file.as_deref().filter(|path| path.as_os_str() != "-"))?;
    let problem = read(&bytes)?.into_problem();
    let format = match args.format {
        None => return Ok(writeln!(io::stdout(), "{}", tank(&problem))?),
        Some(FormatName::Json) => Format::Json,
        Some(FormatName::Csv) => Format::Csv,
        Some(FormatName::Text) => Format::Text,
    };
    Ok(write_report(&problem, format, args.truck, io::stdout().lock())?)
}

fn main() -> ExitCode {
    match run(Args::parse()) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error}");
            ExitCode::FAILURE
        }
    }
}
