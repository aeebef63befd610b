//! Everything that the web page shows, computed exactly. Internal: it changes with the page.
#![allow(missing_docs, reason = "only the page uses it")]

mod detail;
mod lane;
mod list;
mod needs;
mod refusal;
mod session;

pub use detail::Detail;
pub use lane::Lane;
pub use list::{Filter, Order};
pub use needs::Census;
pub use refusal::Refusal;
pub use session::{Session, Summary};
