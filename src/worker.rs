//! What runs in the Web Worker: the searches and the street lines.

use crate::sources::{Overlay, Sources};
use passeio_core::city::{City, Spot, SpotId};
use passeio_core::travel::Mode;
use passeio_core::trip::{Engine, InputError, ItemKind, Planner, Request, Rethink, Trip};
use passeio_core::units::{Clock, LatLon};
use serde::{Deserialize, Serialize};
use std::cell::RefCell;
use wasm_bindgen::prelude::{JsError, wasm_bindgen};

/// What the page asks of the worker.
#[derive(Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Job {
    /// Lays the site's notices and feedback summary, as JSON, over the pack.
    Overlay(Overlay),
    Plan(Request, Engine, u32),
    Rethink(Trip, Rethink, u32),
    Lines(Trip),
}

/// The worker's answer.
#[derive(Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Reply {
    Done,
    Trip(Box<Trip>),
    Refused(InputError),
    Lines(Vec<LegLine>),
}

/// The way that one leg takes.
#[derive(Clone, Serialize, Deserialize)]
pub struct LegLine {
    pub day: usize,
    pub start: Clock,
    pub end: Clock,
    pub stretches: Vec<(Mode, Vec<LatLon>)>,
    pub passes: Vec<SpotId>,
}

thread_local! {
    static SOURCES: RefCell<Option<Sources>> = const { RefCell::new(None) };
    /// The last plan that was asked for, and its reply, until a trip is shown. The same job always
    /// gives the same trip.
    static LAST_PLAN: RefCell<Option<(String, String)>> = const { RefCell::new(None) };
}

fn change(how: impl FnOnce(&mut Sources) -> bool) {
    if SOURCES.with_borrow_mut(|sources| sources.as_mut().is_some_and(how)) {
        LAST_PLAN.take();
    }
}

/// Takes `city.pack`.
#[wasm_bindgen]
pub fn load_city(pack: &[u8]) -> Result<(), JsError> {
    SOURCES.set(Some(Sources::new(City::from_pack(pack)?)));
    Ok(())
}

/// Takes `streets.pack`.
#[wasm_bindgen]
pub fn load_streets(pack: Vec<u8>) {
    change(|sources| {
        sources.keep_streets(pack);
        sources.use_streets()
    });
}

/// Does a [`Job`], and gives its [`Reply`], both as JSON.
#[wasm_bindgen]
pub fn work(job: &str) -> Result<String, JsError> {
    let remembered = |last: &Option<(String, String)>| {
        last.as_ref().filter(|(asked, _)| asked == job).map(|(_, reply)| reply.clone())
    };
    if let Some(reply) = LAST_PLAN.with_borrow(remembered) {
        return Ok(reply);
    }
    let found =
        |trip: Result<Trip, _>| trip.map_or_else(Reply::Refused, |it| Reply::Trip(it.into()));
    let planner = || {
        let planner = SOURCES.with_borrow(|sources| sources.as_ref().map(Sources::planner));
        planner.ok_or_else(|| JsError::new("no city"))
    };
    let asked = serde_json::from_str(job)?;
    let (is_plan, is_overlay) = (matches!(asked, Job::Plan(..)), matches!(asked, Job::Overlay(_)));
    let reply = serde_json::to_string(&match asked {
        Job::Overlay(overlay) => {
            change(|sources| sources.lay_over(overlay));
            Reply::Done
        }
        Job::Plan(request, engine, seed) => found(planner()?.plan(&request, engine, seed.into())),
        Job::Rethink(trip, how, seed) => found(planner()?.rethink(&trip, &how, seed.into())),
        Job::Lines(trip) => Reply::Lines(lines(&*planner()?, &trip)),
    })?;
    if !is_overlay {
        LAST_PLAN.set(is_plan.then(|| (job.into(), reply.clone())));
    }
    Ok(reply)
}

fn lines(planner: &Planner, trip: &Trip) -> Vec<LegLine> {
    let mut lines = Vec::new();
    for (day, timed) in planner.schedule(trip).days.iter().enumerate() {
        for item in &timed.items {
            if let ItemKind::Leg(leg) = &item.kind {
                let line = planner.travel.line(leg, trip.request.traveller());
                let (stretches, mut passes) = (line.stretches, line.passes);
                passes.retain(|spot| is_worth_naming(planner.city().spot(*spot), trip));
                lines.push(LegLine { day, start: item.start, end: item.end, stretches, passes });
            }
        }
    }
    lines
}

/// A spot on the way is no news if the trip goes there, and no use if the visitor would not.
fn is_worth_naming(spot: &Spot, trip: &Trip) -> bool {
    let barred = trip.request.with_children && spot.min_age.is_some();
    !barred && trip.find(&spot.site.id).is_none() && !trip.request.avoid.contains(&spot.site.id)
}
