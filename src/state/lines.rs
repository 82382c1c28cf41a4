//! The ways that the open trip's legs take, as the worker traces them.

use super::jobs::{self, Lane};
use super::{Global, global, guide, open_trip};
use crate::platform::page;
use crate::worker::{Job, LegLine, Reply};
use leptos::prelude::*;
use passeio_core::city::SpotId;
use passeio_core::trip::Item;

static LINES: Global<Vec<LegLine>> = global();

/// Asks for the open trip's lines. The old ones stay until they come, so that the map does not
/// blink.
pub fn request() {
    let Some(open) = open_trip::peek() else { return };
    let then =
        |reply| LINES.set(if let Some(Reply::Lines(lines)) = reply { lines } else { Vec::new() });
    jobs::ask(Lane::Lines, &Job::Lines(open.saved.trip.clone()), Box::new(then));
    // When the streets have come, that leads back here.
    page::spawn(guide::fetch_streets());
}

pub fn clear() {
    jobs::cancel(Lane::Lines);
    LINES.set(Vec::new());
}

pub fn of_day(day: usize) -> Vec<LegLine> {
    LINES.with(|lines| lines.iter().filter(|line| line.day == day).cloned().collect())
}

/// The spots that a leg passes.
pub fn passed(day: usize, leg: &Item) -> Vec<SpotId> {
    let same = |line: &&LegLine| (line.day, line.start, line.end) == (day, leg.start, leg.end);
    LINES.with(|lines| lines.iter().find(same).map(|line| line.passes.clone())).unwrap_or_default()
}
