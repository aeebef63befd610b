//! What the page's worker calls.
//!
//! Arguments are numbers, texts and string enums. Deserializing a struct would add 15 kB to the page, mostly to word
//! errors that cannot happen.

mod download;
mod inputs;
mod needs;
mod refusal;
mod session;
mod truck_list;

use refusal::Refusal;
pub use session::Session;
pub use truck_list::{Filter, Order, TruckList};
