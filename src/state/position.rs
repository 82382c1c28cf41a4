//! Where the visitor is. The device is asked only on a tap, and the answer is not stored.

use super::stage::{self, Sheet};
use super::words::{named, t, tf};
use super::{Global, global, guide};
use crate::platform::page::{self, NoPosition};
use leptos::prelude::*;
use passeio_core::units::LatLon;

/// Someone on foot is soon somewhere else.
const FRESH_SECONDS: i64 = 300;

static HERE: Global<Option<LatLon>> = global();
static FOUND_AT: Global<i64> = global();
static POINTING: Global<bool> = global();

/// Where they were found, if that was just now.
pub fn here() -> Option<LatLon> {
    HERE.get().filter(|_| page::unix_seconds() - FOUND_AT.get() < FRESH_SECONDS)
}

pub fn forget() {
    HERE.set(None);
}

pub fn cancel_pointing() {
    POINTING.set(false);
}

fn accept(at: LatLon) -> Result<LatLon, String> {
    if !guide::planner().travel.covers(at) {
        return Err(tf("position.outside", &[("city", &named(&guide::city().about.name))]));
    }
    FOUND_AT.set(page::unix_seconds());
    HERE.set(Some(at));
    // Takes the pin off the map when it has gone stale.
    page::after(FRESH_SECONDS as u32 * 1000, || HERE.notify());
    Ok(at)
}

/// Asks the device. The error is a message for the visitor.
pub async fn ask_device() -> Result<LatLon, String> {
    match page::position().await {
        Ok(at) => {
            guide::load_streets().await;
            accept(at)
        }
        Err(NoPosition::Refused) => Err(t("position.refused")),
        Err(NoPosition::Unavailable) => Err(t("position.unavailable")),
    }
}

/// Whether the next tap on the map says where the visitor is.
pub fn is_pointing() -> bool {
    POINTING.get()
}

pub fn start_pointing() {
    stage::close_sheet();
    stage::show_map(true);
    POINTING.set(true);
    page::spawn(guide::load_streets());
}

pub fn stop_pointing() {
    cancel_pointing();
    stage::show_map(false);
    stage::open_sheet(Sheet::Replan);
}

pub fn point_at(at: LatLon) {
    accept(at).map_or_else(stage::tell, |_| stop_pointing());
}
