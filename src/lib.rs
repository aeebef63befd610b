//! This crate solves Codeforces 1101F, "Trucks and Cities", and explains the answer.
//!
//! Cities lie along one road. Each truck drives from one city to a later one, burns a fixed number of litres for each
//! km, and may refuel in cities a limited number of times. All trucks start full and have the same size of tank. The
//! problem asks for the smallest tank with which every truck arrives.
//!
//! ```
//! use trucks_and_cities::{read, solve};
//!
//! let input = b"7 6\n2 5 7 10 14 15 17\n1 3 10 0\n1 7 12 7\n4 5 13 3\n4 7 10 1\n4 7 10 1\n1 5 11 2\n";
//! let solution = solve(read(input)?.into_problem());
//! assert_eq!(solution.tank(), 55);
//! assert_eq!(solution.deciding().collect::<Vec<_>>(), [6]);
//! assert_eq!(solution.plan(6).unwrap().stops, [3, 4]);
//! # Ok::<(), trucks_and_cities::ReadError>(())
//! ```
//!
//! Cities and trucks are numbered from 1, as in the problem. Kilometres are `u32` and litres are `u64`, so every result
//! is exact.
//!
//! # Where to start
//!
//! - [`read`] turns the text of an input into a [`Problem`]. [`Problem::new`] builds one from numbers.
//! - [`tank`] finds only the answer. [`solve`] also finds each truck's [`Plan`].
//! - [`write_report`] writes the plans as JSON, CSV or sentences.
//! - [`Recipe`] generates inputs.
//!
//! # Words
//!
//! - A *leg* is the stretch that a truck drives on one tank of fuel.
//! - A truck's *reach* is the smallest possible length of its longest leg, in km.
//! - A truck's *need* is its reach times its consumption. It is the smallest tank for that truck alone.
//! - The *tank* is the largest need, and so the answer. The *deciding* trucks are those that have this need.

// The hidden modules serve the page and the command, and may change in any release.
mod buffer;
#[doc(hidden)]
pub mod explain;
mod generator;
mod input;
#[doc(hidden)]
pub mod internal;
mod model;
mod parallel;
mod report;
mod solver;
#[cfg(all(feature = "cli", any(unix, windows)))]
#[doc(hidden)]
pub mod stress;
#[cfg(feature = "bindings")]
#[doc(hidden)]
pub mod wasm;

pub use generator::{Recipe, Shape};
pub use input::{Cause, Limit, MAX_BYTES, Notice, Place, ReadError, Reading, read, read_strict};
pub use model::{MAX_CITIES, MAX_TRUCKS, ModelError, Problem, Road, Truck, TruckError};
pub use report::{Format, write_report};
pub use solver::{Plan, Solution, solve, tank};
