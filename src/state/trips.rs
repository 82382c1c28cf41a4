//! The saved trips, each under a key of its own so that two tabs never write over each other's.

use super::words::{named, tf};
use super::{Global, format, global, guide, offline, store};
use crate::platform::page;
use leptos::prelude::*;
use passeio_core::trip::Trip;
use serde::{Deserialize, Serialize};

pub const PREFIX: &str = "trip:";
const VERSION: u32 = 1;
pub const LONGEST_NAME: usize = 80;

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Saved {
    version: u32,
    pub id: String,
    /// Empty until the visitor names it.
    pub name: String,
    /// When it last changed, in Unix seconds.
    pub changed: i64,
    /// Under which its feedback is sent. Unlike the id, it is in no address.
    pub token: String,
    /// The ids of the spots that the planner chose; the difference is the visitor's doing.
    pub proposed: Vec<String>,
    pub trip: Trip,
}

static ALL: Global<Vec<Saved>> = global();

pub fn spots_of(trip: &Trip) -> Vec<String> {
    trip.stops().filter_map(|(_, stop)| stop.spot().map(String::from)).collect()
}

impl Saved {
    pub fn new(trip: Trip) -> Self {
        let (id, token, proposed) =
            (page::random_token(4), page::random_token(16), spots_of(&trip));
        Self {
            version: VERSION,
            id,
            name: String::new(),
            changed: page::unix_seconds(),
            token,
            proposed,
            trip,
        }
    }

    /// Its name, or else the city's and its first date.
    pub fn title(&self) -> String {
        if !self.name.is_empty() {
            return self.name.clone();
        }
        let days = &self.trip.request.days;
        let mut date = days.first().map(|day| format::short_date(day.date)).unwrap_or_default();
        if days.len() > 1 {
            date = tf("trip.days_from", &[("count", &days.len().to_string()), ("date", &date)]);
        }
        tf("trip.title", &[("city", &named(&guide::city().about.name)), ("date", &date)])
    }
}

pub fn parse(json: &str) -> Option<Saved> {
    let sound = |it: &Saved| {
        let plain_id = !it.id.is_empty() && it.id.bytes().all(|byte| byte.is_ascii_alphanumeric());
        it.version == VERSION && plain_id && it.trip.check().is_ok()
    };
    serde_json::from_str(json).ok().filter(sound)
}

pub fn load() {
    let mut all: Vec<Saved> = Vec::new();
    for saved in store::keys(PREFIX).iter().filter_map(|key| store::read(key, parse)) {
        all.insert(all.partition_point(|later| later.changed > saved.changed), saved);
    }
    ALL.set(all);
}

/// The last changed first, each with whether it has just been deleted.
pub fn listed() -> Vec<(Saved, bool)> {
    let is_deleted = |saved: &Saved| store::get(&format!("{PREFIX}{}", saved.id)).is_none();
    ALL.with(|all| all.iter().map(|saved| (saved.clone(), is_deleted(saved))).collect())
}

/// The last changed first.
pub fn all() -> Vec<Saved> {
    listed().into_iter().filter(|(_, deleted)| !deleted).map(|(saved, _)| saved).collect()
}

/// A trip as it is stored at this moment.
pub fn stored(id: &str) -> Option<Saved> {
    store::read(&format!("{PREFIX}{id}"), parse)
}

pub fn save(saved: &Saved) {
    offline::keep();
    store::write(
        &format!("{PREFIX}{}", saved.id),
        &serde_json::to_string(saved).unwrap_or_default(),
        parse,
    );
    ALL.update(|all| {
        all.retain(|other| other.id != saved.id);
        all.insert(all.partition_point(|later| later.changed > saved.changed), saved.clone());
    });
}

/// Deletes a trip from the device. It stays in the list, to be brought back, until [`load`].
pub fn delete(id: &str) {
    store::remove(&format!("{PREFIX}{id}"));
    ALL.notify();
}

/// How many stored records this release could not read.
pub fn set_aside() -> usize {
    ALL.track();
    store::keys(store::SET_ASIDE).len()
}
