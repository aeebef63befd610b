//! Everything that the web page shows, computed exactly. Internal: it changes with the page.
#![allow(missing_docs, reason = "only the page uses it")]

mod detail;
mod export;
mod lane;
mod list;
mod needs;
mod refusal;
mod session;
mod small_test;
mod trial;
mod trip;
mod walk;
mod what_if;

pub use detail::Detail;
pub use lane::Lane;
pub use list::{Filter, Order};
pub use needs::Census;
pub use refusal::Refusal;
pub use session::{Session, Summary};
pub use small_test::SmallTest;
pub use trial::{Slip, Trial};
pub use trip::{Gauge, Stall, Trip};
pub use walk::Walk;
pub use what_if::{Change, Edit, Field, edit};
