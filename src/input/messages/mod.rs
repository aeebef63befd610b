//! What the reader tells the user. An `error` says why an input was refused, and its `place` says where. A `notice` is
//! a remark about an input that was accepted. `contest` holds the contest's limits, which both can mention.

pub mod contest;
mod error;
mod notice;
mod place;

pub use contest::Limit;
pub use error::{Cause, ReadError};
pub use notice::Notice;
pub use place::Place;
