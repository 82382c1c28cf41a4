//! Durations, and times on the city's wall clock.

use super::{ParseError, digits, quantity, spelled_or_number};
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use std::{fmt, ops};

quantity! {
    /// A duration in a plan.
    Minutes
}

quantity! {
    /// A duration inside a leg.
    Seconds
}

impl Minutes {
    /// From one midnight to the next.
    pub const DAY: Self = Self(24 * 60);
}

impl Seconds {
    /// Rounded up, so that a plan never promises too little.
    pub fn whole_minutes(self) -> Minutes {
        Minutes(self.0.saturating_add(59).div_euclid(60))
    }
}

/// Minutes after the midnight that begins a date; past 24:00 on the following day.
/// `HH:MM` in JSON, where 01:30 of the next day is `25:30`.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Clock(pub i32);

impl Clock {
    /// The time at this hour and minute.
    pub const fn at(hour: i32, minute: i32) -> Self {
        Self(hour * 60 + minute)
    }

    /// How many midnights have passed.
    pub fn days_later(self) -> i32 {
        self.0.div_euclid(Minutes::DAY.0)
    }

    /// What a clock on the wall shows: before 24:00.
    pub fn on_the_wall(self) -> Self {
        Self(self.0.rem_euclid(Minutes::DAY.0))
    }
}

impl ops::Add<Minutes> for Clock {
    type Output = Self;
    fn add(self, later: Minutes) -> Self {
        Self(self.0.saturating_add(later.0))
    }
}

impl ops::Sub<Minutes> for Clock {
    type Output = Self;
    fn sub(self, earlier: Minutes) -> Self {
        Self(self.0.saturating_sub(earlier.0))
    }
}

impl ops::Sub for Clock {
    type Output = Minutes;
    fn sub(self, earlier: Self) -> Minutes {
        Minutes(self.0.saturating_sub(earlier.0))
    }
}

impl std::str::FromStr for Clock {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        let read = || {
            let (hour, minute) = text.split_once(':')?;
            let (hour, minute) = (digits(hour, 1..=2)?, digits(minute, 2..=2)?);
            (minute < 60).then_some(Self::at(hour, minute))
        };
        read().ok_or_else(|| ParseError::Clock(text.into()))
    }
}

impl fmt::Display for Clock {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:02}:{:02}", self.0 / 60, self.0 % 60)
    }
}

impl fmt::Debug for Clock {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl Serialize for Clock {
    fn serialize<S: Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
        if to.is_human_readable() { to.collect_str(self) } else { to.serialize_i32(self.0) }
    }
}

impl<'de> Deserialize<'de> for Clock {
    fn deserialize<D: Deserializer<'de>>(from: D) -> Result<Self, D::Error> {
        spelled_or_number(from, Self)
    }
}

/// A stretch of time, such as one opening of a museum.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct Window {
    /// Its first minute.
    pub open: Clock,
    /// When it is over.
    pub close: Clock,
}

impl Window {
    /// Whether `time` is in it.
    pub fn contains(self, time: Clock) -> bool {
        (self.open..self.close).contains(&time)
    }

    /// The time that is in both, if any.
    pub(crate) fn overlap(self, other: Self) -> Option<Self> {
        let (open, close) = (self.open.max(other.open), self.close.min(other.close));
        (open < close).then_some(Self { open, close })
    }

    /// The same stretch, so much later.
    pub(crate) fn shifted(self, by: Minutes) -> Self {
        Self { open: self.open + by, close: self.close + by }
    }
}
