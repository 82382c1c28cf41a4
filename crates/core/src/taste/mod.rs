//! What a spot is worth to this visitor, and how long they will stay.

pub mod drift;
pub mod feedback;
mod stay;
mod value;
#[doc(hidden)]
pub mod weights;

pub use stay::stay;
pub(crate) use stay::stay_outside;
pub use value::{Factors, with_own_stars};
