//! Everyone's feedback: what visitors send, its summary, and what that says to one visitor.

mod batch;
mod read;
mod summary;

pub use batch::{Batch, BatchError, Rating, Signal, SpotSignal};
pub use summary::{Summary, Tally};

/// The range of stars, and of a liking for a category.
pub const SCALE: std::ops::RangeInclusive<u8> = 1..=5;

/// The liking for a category that a visitor has not rated.
pub const NEUTRAL: u8 = 3;
