//! What one trip says about its spots.

use super::{NEUTRAL, SCALE};
use crate::city::{City, SpotId};
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

/// What one trip says: the body of `POST api/feedback`.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Batch {
    /// A random token, new for each trip.
    pub trip: String,
    /// A higher one replaces what the trip sent before.
    pub revision: u32,
    /// The rater's tastes, by category.
    #[serde(default)]
    pub likes: BTreeMap<String, u8>,
    /// Stars given.
    #[serde(default)]
    pub ratings: Vec<Rating>,
    /// What the visitor did with the plan.
    #[serde(default)]
    pub signals: Vec<SpotSignal>,
}

/// Stars for a spot.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Rating {
    /// The spot's id.
    pub spot: String,
    /// From 1 to 5.
    pub stars: u8,
}

/// Something that a visitor did with a spot.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct SpotSignal {
    /// The spot's id.
    pub spot: String,
    /// What they did.
    pub signal: Signal,
}

/// Feedback without words.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Signal {
    /// Left in the plan.
    Kept,
    /// Taken out of it.
    Removed,
    /// Put into it.
    Added,
    /// Marked as done.
    Visited,
}

/// Why a batch is refused.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[error("{field}: {fault}")]
#[non_exhaustive]
pub struct BatchError {
    /// A path into the batch, such as `ratings[0].spot`.
    pub field: String,
    /// What is wrong there, in English.
    pub fault: String,
}

pub(super) fn refuse<T>(field: impl Into<String>, fault: String) -> Result<T, BatchError> {
    Err(BatchError { field: field.into(), fault })
}

impl Batch {
    /// The most ratings in a batch: more than the stops of the longest trip.
    pub const MAX_RATINGS: usize = 300;
    /// The most signals in a batch.
    pub const MAX_SIGNALS: usize = 600;
    /// The most characters in a trip's token.
    pub const MAX_TOKEN: usize = 64;

    /// Finds the first unknown id, value out of range, or second vote on one thing.
    pub(super) fn check(&self, city: &City) -> Result<(), BatchError> {
        self.check_shape()?;
        if let Some(id) = self.likes.keys().find(|id| city.find_category(id).is_none()) {
            return refuse(format!("likes.{id}"), format!("{id:?} is not a category of this city"));
        }
        let rated = self.ratings.iter().map(|it| ("ratings", &it.spot)).enumerate();
        let signalled = self.signals.iter().map(|it| ("signals", &it.spot)).enumerate();
        match rated.chain(signalled).find(|(_, (_, id))| city.find_spot(id).is_none()) {
            Some((at, (list, id))) => {
                refuse(format!("{list}[{at}].spot"), format!("{id:?} is not a spot of this city"))
            }
            None => Ok(()),
        }
    }

    /// Checks all that does not depend on the city: the token, limits, ranges and repeated votes.
    pub fn check_shape(&self) -> Result<(), BatchError> {
        let plain = |byte: u8| byte.is_ascii_alphanumeric() || b"-_".contains(&byte);
        if !(1..=Self::MAX_TOKEN).contains(&self.trip.len()) || !self.trip.bytes().all(plain) {
            let most = Self::MAX_TOKEN;
            return refuse("trip", format!("must be 1 to {most} letters, digits, - or _"));
        }
        for (list, count, limit) in [
            ("ratings", self.ratings.len(), Self::MAX_RATINGS),
            ("signals", self.signals.len(), Self::MAX_SIGNALS),
        ] {
            if count > limit {
                return refuse(list, format!("has {count} entries, over the limit of {limit}"));
            }
        }
        if let Some((id, like)) = self.likes.iter().find(|(_, like)| !SCALE.contains(like)) {
            return refuse(format!("likes.{id}"), format!("must be from 1 to 5, not {like}"));
        }
        for (at, Rating { spot, stars }) in self.ratings.iter().enumerate() {
            if !SCALE.contains(stars) {
                let fault = format!("must be from 1 to 5, not {stars}, for {spot:?}");
                return refuse(format!("ratings[{at}].stars"), fault);
            }
            if self.ratings[..at].iter().any(|earlier| earlier.spot == *spot) {
                return refuse(format!("ratings[{at}].spot"), format!("{spot:?} is rated twice"));
            }
        }
        for (at, signal) in self.signals.iter().enumerate() {
            if self.signals[..at].contains(signal) {
                let fault = format!("{:?} has this signal twice", signal.spot);
                return refuse(format!("signals[{at}]"), fault);
            }
        }
        Ok(())
    }

    /// How much the rater likes a spot's main category.
    pub fn like_for(&self, city: &City, spot: SpotId) -> u8 {
        self.likes.get(&city.category_of(spot).id).copied().unwrap_or(NEUTRAL)
    }
}

impl Signal {
    /// Every signal.
    pub const ALL: [Self; 4] = [Self::Kept, Self::Removed, Self::Added, Self::Visited];

    /// The signal with this [name](Self::name).
    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|signal| signal.name() == name)
    }

    /// As it is written in JSON.
    pub fn name(self) -> &'static str {
        match self {
            Self::Kept => "kept",
            Self::Removed => "removed",
            Self::Added => "added",
            Self::Visited => "visited",
        }
    }
}
