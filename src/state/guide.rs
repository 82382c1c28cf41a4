//! The city: its pack, settings and streets, and the planner made from them.

use super::{Global, global, jobs, lines, open_trip};
use crate::platform::{network, page::Task};
use crate::sources::{Overlay, Sources};
use leptos::prelude::*;
use passeio_core::city::{City, Settings};
use passeio_core::trip::Planner;
use std::cell::{Cell, RefCell};
use std::sync::{Arc, OnceLock};

static PACK: OnceLock<Vec<u8>> = OnceLock::new();
static SETTINGS: OnceLock<Settings> = OnceLock::new();
/// Changes whenever the planner does.
static EDITION: Global<u32> = global();

thread_local! {
    static SOURCES: RefCell<Sources> = RefCell::new(Sources::new(City::default()));
    static STREETS_FETCH: RefCell<Option<Task>> = const { RefCell::new(None) };
    static STREETS_NEEDED: Cell<bool> = const { Cell::new(false) };
}

/// The address of a file of the built city.
pub fn file(path: &str) -> String {
    format!("city/{path}")
}

/// Fetches the pack. False if it is missing or damaged.
pub async fn load() -> bool {
    let Some(pack) = network::bytes(&file("city.pack")).await else { return false };
    let pack = PACK.get_or_init(|| pack);
    // The worker reads it while the page does.
    jobs::start();
    let Ok(city) = City::from_pack(pack) else { return false };
    let settings = network::text(&file("settings.json")).await.unwrap_or_default();
    let Ok(settings) = serde_json::from_str(&settings) else { return false };
    SETTINGS.get_or_init(|| settings);
    SOURCES.set(Sources::new(city));
    true
}

fn change(how: impl FnOnce(&mut Sources) -> bool) -> bool {
    let changed = SOURCES.with_borrow_mut(how);
    if changed {
        EDITION.update(|edition| *edition += 1);
        open_trip::retime();
    }
    changed
}

pub fn pack() -> &'static [u8] {
    PACK.get().map_or(&[], Vec::as_slice)
}

pub fn settings() -> &'static Settings {
    SETTINGS.get_or_init(Settings::default)
}

pub fn planner() -> Arc<Planner> {
    SOURCES.with_borrow(Sources::planner)
}

pub fn city() -> Arc<City> {
    planner().travel.city().clone()
}

/// Makes the view that calls it follow new notices and feedback.
pub fn follow() {
    EDITION.track();
}

pub fn with_sources(read: impl FnOnce(&Sources)) {
    SOURCES.with_borrow(read);
}

pub fn lay_over(overlay: Overlay) {
    if change(|sources| sources.lay_over(overlay)) {
        jobs::send_overlay();
    }
}

/// Fetches the streets, once, for the worker to draw lines on.
pub async fn fetch_streets() {
    if settings().streets {
        let start = || Task::spawn(receive_streets());
        STREETS_FETCH.with_borrow_mut(|fetch| fetch.get_or_insert_with(start).clone()).end().await;
    }
}

async fn receive_streets() {
    let Some(streets) = network::bytes(&file("streets.pack")).await else {
        return STREETS_FETCH.set(None);
    };
    jobs::send_streets(&streets);
    SOURCES.with_borrow_mut(|sources| sources.keep_streets(streets));
    if !(STREETS_NEEDED.get() && use_streets()) {
        lines::request();
    }
}

/// Has the page's planner use the streets too, from when they are here. Only a track and walks
/// from a free point need that. True if it has just read them.
pub fn use_streets() -> bool {
    STREETS_NEEDED.set(true);
    change(Sources::use_streets)
}

/// Both, for what should wait for them.
pub async fn load_streets() {
    use_streets();
    fetch_streets().await;
}
