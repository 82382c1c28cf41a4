//! From request to plan, edits, and the one function that turns a trip into times and problems.

mod apply;
mod backups;
mod check;
mod edit;
mod engine;
mod error;
mod fixes;
mod harm;
mod hours;
mod json;
mod meals;
mod merit;
mod objective;
mod placing;
mod plan;
mod points;
mod ranking;
mod read;
mod reasons;
mod request;
mod rethink;
#[doc(hidden)]
pub mod sample;
mod schedule;
mod stops;
mod timing;
mod unmet;
mod wishes;

pub use edit::{Edit, Fix, Rethink};
pub use engine::Tuning;
pub use error::{Fault, InputError};
pub use json::{leg_json, moment};
pub use plan::{DayPlan, Item, ItemKind, Plan, Problem, Reason, Warning, Why};
pub use ranking::Ranked;
pub use request::{DayRequest, Meal, Must, Request, Visited};
pub use stops::{Activity, Engine, Slot, Status, Stop, Trip, TripDay};

use crate::city::City;
use crate::taste::feedback::Summary;
use crate::travel::Travel;
use std::sync::Arc;

/// The limits of a request and a trip.
pub mod limits {
    /// Days in a trip.
    pub const DAYS: usize = 7;
    /// Meals in a day.
    pub const MEALS: usize = 5;
    /// Must-sees.
    pub const MUST: usize = 40;
    /// Entries of any other list.
    pub const LIST: usize = 2000;
    /// Stops in a day.
    pub const STOPS: usize = 40;
    /// Minutes of a stay or a meal.
    pub const STAY: std::ops::RangeInclusive<i32> = 5..=600;
    /// Minutes of a margin before a departure.
    pub const MARGIN: std::ops::RangeInclusive<i32> = 0..=600;
    /// Characters of a meal's name.
    pub const NAME: usize = 60;
    /// Bytes of a request's JSON.
    pub const BYTES: usize = 256 * 1024;
}

/// Plans and times trips in one city.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Planner {
    /// Finds the legs.
    pub travel: Travel,
    /// Everyone's feedback; empty at first.
    pub feedback: Summary,
    /// How the engines search.
    pub tuning: Tuning,
}

impl Planner {
    /// A planner for a city. It keeps the legs that it has worked out, so make one and reuse it.
    ///
    /// In a city made in code, every position (a spot's category or whole, a site's district)
    /// must point at something, or planning panics. [`City::from_pack`] checks that.
    pub fn new(city: City) -> Self {
        let travel = Travel::new(Arc::new(city));
        Self { travel, feedback: Summary::default(), tuning: Tuning::default() }
    }

    /// The city.
    pub fn city(&self) -> &City {
        self.travel.city()
    }
}
