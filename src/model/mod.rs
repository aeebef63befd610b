//! The road, the trucks and the problem that they make. Each is checked when it is built, and never again.

mod error;
mod problem;
mod road;
mod truck;

pub use error::{ModelError, TruckError};
pub use problem::{MAX_TRUCKS, Problem};
pub use road::{MAX_CITIES, Road};
pub use truck::Truck;
