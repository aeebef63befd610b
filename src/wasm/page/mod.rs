//! The functions and classes that the page's worker (`www/src/worker`) calls. They are not a public API.
//!
//! All arguments are numbers, strings, bytes or string enums. Accepting a struct would add 15 kB of deserialization
//! code to the page, mostly for the messages of errors that cannot happen.

mod download;
mod inputs;
mod needs;
mod program_tests;
mod refusal;
mod session;
mod truck_list;

use refusal::Refusal;
pub use session::Session;
pub use truck_list::{Filter, Order, TruckList};
