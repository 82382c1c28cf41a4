//! Stops, routes and when they run. Times are seconds after the midnight that begins a day of
//! service, and every `u32` that names something is its position in a list of [`Transit`].

use crate::city::Text;
use crate::units::{Date, LatLon};
use serde::{Deserialize, Serialize};

/// The public transport near a city, from all of its feeds.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Transit {
    /// Where one gets on and off.
    pub stops: Vec<Stop>,
    /// What the vehicles are called.
    pub routes: Vec<Route>,
    /// Where they say that they are going.
    pub headsigns: Vec<Text>,
    /// The dates of each feed.
    pub feeds: Vec<Feed>,
    /// The sets of days on which something runs.
    pub days: Vec<Days>,
    /// The distinct orders of stops.
    pub patterns: Vec<Pattern>,
}

/// A bus stop, station or pier.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Stop {
    /// Its name, the local one first.
    pub name: Text,
    /// The code on its sign; may be empty.
    pub code: String,
    /// Where it is.
    pub at: LatLon,
    /// Whether its feed says that it cannot be used without steps.
    pub steps: bool,
}

/// What one boards.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Vehicle {
    /// A bus or coach.
    Bus,
    /// Light rail, a tram, a metro or a train.
    Rail,
    /// A boat.
    Ferry,
}

/// A line, as the public knows it.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Route {
    /// Its number, or its name if it has none. A notice can use any wording of it.
    pub name: Text,
    /// What runs on it.
    pub vehicle: Vehicle,
}

/// The dates for which a feed was written.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Feed {
    /// Its first day.
    pub first: Date,
    /// Its last day.
    pub last: Date,
    /// An ordinary Monday to Sunday within them, which stand in for the days outside.
    pub week: [Date; 7],
}

/// The days on which some runs are made.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Days {
    /// The feed that they are from.
    pub feed: u32,
    /// The first day of the weekly rule.
    pub first: Date,
    /// Its last day.
    pub last: Date,
    /// Its weekdays; the lowest bit is Monday.
    pub weekdays: u8,
    /// The dates on which the opposite of the rule holds, in order.
    pub exceptions: Vec<Date>,
}

/// The runs of one route that call at the same stops.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Pattern {
    /// Its route.
    pub route: u32,
    /// Its calls, in order. A loop calls at a stop more than once.
    pub calls: Vec<Call>,
    /// Its distinct running times.
    pub timings: Vec<Timing>,
    /// Its runs.
    pub runs: Vec<Run>,
}

/// A call at a stop.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Call {
    /// The stop.
    pub stop: u32,
    /// What the vehicle shows there.
    pub headsign: u32,
    /// Whether one may get on.
    pub board: bool,
    /// Whether one may get off.
    pub alight: bool,
}

/// For each call, the seconds on the way to it and the seconds standing at it.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Timing(pub Vec<(u32, u32)>);

/// One departure from a pattern's first stop, or a spell of them.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Run {
    /// The days on which it is made.
    pub days: u32,
    /// A position in [`Pattern::timings`].
    pub timing: u32,
    /// When it leaves, or when the spell begins.
    pub start: u32,
    /// Set for a spell of departures with no published times. The first and the last departure
    /// of the day are runs of their own.
    pub every: Option<Interval>,
}

/// How often vehicles leave, and until when.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Interval {
    /// When the spell is over.
    pub until: u32,
    /// The shortest gap, in seconds.
    pub shortest: u32,
    /// The longest.
    pub longest: u32,
}

impl Feed {
    /// Whether it was written for `date`.
    pub(crate) fn covers(&self, date: Date) -> bool {
        (self.first..=self.last).contains(&date)
    }
}

impl Days {
    /// Whether `date` is one of them.
    pub fn include(&self, date: Date) -> bool {
        let by_rule =
            (self.first..=self.last).contains(&date) && self.weekdays >> date.weekday() & 1 == 1;
        by_rule != self.exceptions.binary_search(&date).is_ok()
    }
}

impl Transit {
    /// No run starts later, or lasts longer: three days.
    pub const LATEST: u32 = 72 * 3600;
    /// The most stops that a pack holds.
    pub const MOST_STOPS: usize = 20_000;
    /// The most calls in a pattern.
    pub const MOST_CALLS: usize = 1000;

    pub(super) fn is_sound(&self) -> bool {
        self.stops.len() <= Self::MOST_STOPS
            && self.stops.iter().all(|stop| stop.at.is_on_earth())
            && self.days.iter().all(|days| within(days.feed, &self.feeds))
            && self.patterns.iter().all(|pattern| self.holds(pattern))
    }

    fn holds(&self, pattern: &Pattern) -> bool {
        let call =
            |call: &Call| within(call.stop, &self.stops) && within(call.headsign, &self.headsigns);
        let timing = |Timing(times): &Timing| {
            let whole: u64 = times.iter().map(|&(on, at)| u64::from(on) + u64::from(at)).sum();
            times.len() == pattern.calls.len() && whole <= Self::LATEST.into()
        };
        let interval = |every: Interval| {
            every.until <= Self::LATEST
                && (1..=every.longest).contains(&every.shortest)
                && every.longest <= Self::LATEST
        };
        let run = |run: &Run| {
            within(run.days, &self.days)
                && within(run.timing, &pattern.timings)
                && run.start <= Self::LATEST
                && run.every.is_none_or(interval)
        };
        within(pattern.route, &self.routes)
            && (2..=Self::MOST_CALLS).contains(&pattern.calls.len())
            && !pattern.timings.is_empty()
            && pattern.calls.iter().all(call)
            && pattern.timings.iter().all(timing)
            && pattern.runs.iter().all(run)
    }
}

fn within<T>(position: u32, list: &[T]) -> bool {
    (position as usize) < list.len()
}
