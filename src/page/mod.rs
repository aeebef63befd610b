//! Everything that the web page shows, computed exactly. Internal: it changes with the page.
#![allow(missing_docs, reason = "only the page uses it")]

mod lane;
mod refusal;
mod session;

pub use lane::Lane;
pub use refusal::Refusal;
pub use session::{Session, Summary};
