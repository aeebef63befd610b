//! These types hold the input: a [`Road`] with cities, the [`Truck`]s, and the [`Problem`] that joins them.
//!
//! Each constructor checks its values and returns an error for wrong ones. The rest of the crate can therefore rely
//! on the values, and does not check them again.

mod error;
mod problem;
mod road;
mod truck;

pub use error::{ModelError, TruckError};
pub use problem::{MAX_TRUCKS, Problem};
pub use road::{MAX_CITIES, Road};
pub use truck::Truck;
