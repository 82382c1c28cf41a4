//! What the app knows of the visitor from trip to trip: language, visits and stars.

use super::{Global, clock, global, guide, open_trip, store, voting};
use crate::platform::page;
use leptos::prelude::*;
use passeio_core::taste::feedback::Rating;
use passeio_core::trip::{Status, Trip, Visited};
use passeio_core::units::Date;
use serde::{Deserialize, Serialize};

pub const KEY: &str = "profile";
const VERSION: u32 = 1;

#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Profile {
    version: u32,
    language: Option<String>,
    pub visits: Vec<Visit>,
    pub stars: Vec<Stars>,
    /// Whether the visitor agreed to share their feedback.
    pub shares: bool,
    /// Changes of taste that they turned down, as category id and new rating.
    pub declined: Vec<(String, u8)>,
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Visit {
    pub spot: String,
    pub date: Date,
    /// The id of the trip in which it was marked done, if it was not ticked by hand.
    #[serde(default)]
    trip: Option<String>,
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Stars {
    pub spot: String,
    pub stars: u8,
    /// The feedback token under which it was first given, so that a change replaces it.
    pub token: String,
}

static PROFILE: Global<Profile> = global();

pub fn parse(json: &str) -> Option<Profile> {
    let sound = |it: &Profile| {
        it.version == VERSION && it.stars.iter().all(|it| (1..=5).contains(&it.stars))
    };
    serde_json::from_str(json).ok().filter(sound)
}

pub fn load() {
    let stored = store::read(KEY, parse).unwrap_or_default();
    if PROFILE.with_untracked(|shown| *shown != stored) {
        PROFILE.set(stored);
    }
}

pub fn get() -> Profile {
    PROFILE.get()
}

/// Changes the stored profile, which another tab may have added to.
pub fn change(how: &dyn Fn(&mut Profile)) {
    let before = store::read(KEY, parse).unwrap_or_default();
    let mut profile = before.clone();
    how(&mut profile);
    if profile != before {
        profile.version = VERSION;
        store::write(KEY, &serde_json::to_string(&profile).unwrap_or_default(), parse);
        PROFILE.set(profile);
    }
}

pub fn language() -> Option<String> {
    PROFILE.with_untracked(|profile| profile.language.clone())
}

pub fn set_language(language: String) {
    change(&|profile| profile.language = Some(language.clone()));
}

pub fn stars(spot: &str) -> Option<u8> {
    PROFILE.with(|profile| {
        profile.stars.iter().find(|given| given.spot == spot).map(|given| given.stars)
    })
}

/// Gives a spot stars, or takes them back.
pub fn rate(spot: &str, stars: Option<u8>) {
    let earlier = PROFILE
        .with_untracked(|it| it.stars.iter().find(|it| it.spot == spot).map(|it| it.token.clone()));
    let token = earlier.or_else(open_trip::token).unwrap_or_else(|| page::random_token(16));
    change(&|profile| {
        profile.stars.retain(|given| given.spot != spot);
        profile.stars.extend(stars.map(|stars| Stars {
            spot: spot.into(),
            stars,
            token: token.clone(),
        }));
    });
    voting::queue(&token);
}

pub fn last_visit(spot: &str) -> Option<Date> {
    PROFILE.with(|profile| {
        profile.visits.iter().filter(|visit| visit.spot == spot).map(|visit| visit.date).max()
    })
}

/// Says when a spot was last seen, or that it never was.
pub fn set_seen(spot: &str, date: Option<Date>) {
    let last = last_visit(spot);
    change(&|profile| {
        profile.visits.retain(|it| {
            it.spot != spot || date.is_some_and(|date| it.date < date && Some(it.date) != last)
        });
        profile.visits.extend(date.map(|date| Visit { spot: spot.into(), date, trip: None }));
    });
}

/// Makes the history agree with the stops that are marked done in a trip.
pub fn note_visits(id: &str, trip: &Trip) {
    let today = clock::now().0;
    change(&|profile| {
        let done = |spot: &str| {
            trip.stops().any(|(_, it)| it.status == Status::Done && it.spot() == Some(spot))
        };
        profile.visits.retain(|visit| visit.trip.as_deref() != Some(id) || done(&visit.spot));
        for (slot, stop) in trip.stops().filter(|(_, stop)| stop.status == Status::Done) {
            let Some(spot) = stop.spot() else { continue };
            if !profile
                .visits
                .iter()
                .any(|visit| visit.spot == spot && visit.trip.as_deref() == Some(id))
            {
                let date = trip.request.days.get(slot.day).map_or(today, |day| day.date.min(today));
                profile.visits.push(Visit { spot: spot.into(), date, trip: Some(id.into()) });
            }
        }
    });
}

impl Profile {
    /// The history of the spots that the city still has, as a request takes it.
    pub fn visited(&self) -> Vec<Visited> {
        let city = guide::city();
        let mut all: Vec<Visited> = Vec::new();
        for visit in self.visits.iter().filter(|visit| city.find_spot(&visit.spot).is_some()) {
            match all.iter_mut().find(|seen| seen.spot == visit.spot) {
                Some(seen) => {
                    (seen.times, seen.last) =
                        (seen.times.saturating_add(1), seen.last.max(visit.date))
                }
                None => all.push(Visited { spot: visit.spot.clone(), times: 1, last: visit.date }),
            }
        }
        all
    }

    /// The stars, under one token or all, of the spots that the city still has.
    pub fn ratings(&self, token: Option<&str>) -> Vec<Rating> {
        let city = guide::city();
        let wanted = |it: &&Stars| {
            token.is_none_or(|token| it.token == token) && city.find_spot(&it.spot).is_some()
        };
        self.stars
            .iter()
            .filter(wanted)
            .map(|it| Rating { spot: it.spot.clone(), stars: it.stars })
            .collect()
    }

    /// Takes from another profile what this one lacks.
    pub fn merge(&mut self, other: &Self) {
        for visit in &other.visits {
            if !self.visits.contains(visit) {
                self.visits.push(visit.clone());
            }
        }
        for given in &other.stars {
            if !self.stars.iter().any(|own| own.spot == given.spot) {
                self.stars.push(given.clone());
            }
        }
        for change in &other.declined {
            if !self.declined.contains(change) {
                self.declined.push(change.clone());
            }
        }
    }
}
