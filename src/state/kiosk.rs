//! Standing unattended at one place: knowing where, and forgetting each visitor who walks away.

use super::offline::{self, Readiness};
use super::route::{self, Route};
use super::stage::{self, Sheet};
use super::{Global, global, guide, store, wishes, words};
use crate::platform::{page, sound};
use leptos::prelude::*;
use std::cell::Cell;
use std::sync::OnceLock;

const KEY: &str = "device:kiosk";
/// `?kiosk=off` makes the browser an ordinary one again.
const OFF: &str = "off";
/// WCAG asks for at least 20 seconds in which to ask for more time.
const WARNING_SECONDS: i64 = 20;
/// A browser that runs for weeks gathers memory, and wasm never gives any back.
const LONGEST_RUN_SECONDS: i64 = 24 * 60 * 60;
const SLIDE_MS: u32 = 8000;

static PLACE: OnceLock<String> = OnceLock::new();
/// An id in the address that the city does not have.
static UNKNOWN_PLACE: OnceLock<String> = OnceLock::new();
static SECONDS_LEFT: Global<i64> = global();
static SLIDE: Global<usize> = global();
static SLIDES_PAUSED: Global<bool> = global();

thread_local! {
    static STARTED: Cell<i64> = const { Cell::new(0) };
    static LAST_TOUCH: Cell<i64> = const { Cell::new(0) };
    static PLAYHEAD: Cell<f64> = const { Cell::new(0.0) };
}

pub fn start() {
    let known = |id: &str| guide::city().find_site(id).is_some();
    match page::query_parameter("kiosk") {
        Some(id) if id == OFF => store::remove(KEY),
        Some(id) if known(&id) => {
            store::set(KEY, &id);
        }
        Some(id) => {
            UNKNOWN_PLACE.get_or_init(|| id);
        }
        None => {}
    }
    let Some(place) = store::get(KEY).filter(|id| known(id)) else { return };
    PLACE.get_or_init(|| place);
    STARTED.set(page::unix_seconds());
    page::add_root_class("kiosk");
    for event in ["pointerdown", "keydown", "wheel", "click"] {
        page::on(event, touched);
    }
    // Each would offer a new tab, or saving a picture.
    ["contextmenu", "auxclick", "dragstart"].into_iter().for_each(page::suppress);
    touched();
    page::every(1000, tick);
    page::every(SLIDE_MS, || {
        if !slides_are_paused() {
            SLIDE.update(|slide| *slide = slide.wrapping_add(1));
        }
    });
}

/// Counts the sights that the welcome screen has shown.
pub fn slide() -> usize {
    SLIDE.get()
}

pub fn slides_are_paused() -> bool {
    SLIDES_PAUSED.get()
}

pub fn pause_slides(paused: bool) {
    SLIDES_PAUSED.set(paused);
}

pub fn is_on() -> bool {
    PLACE.get().is_some()
}

/// The id of the place where it stands.
pub fn place() -> Option<String> {
    PLACE.get().cloned()
}

/// Whether its QR codes would name an address that no visitor's phone can reach.
pub fn lacks_public_address() -> bool {
    let own = page::site_address();
    let is_local =
        ["http:", "https://localhost", "https://127.", "https://192.168.", "https://10."];
    is_on()
        && guide::settings().address.is_none()
        && is_local.iter().any(|start| own.starts_with(start))
}

pub fn unknown_place() -> Option<&'static String> {
    UNKNOWN_PLACE.get()
}

/// Until the visitor is forgotten, once they have been warned.
pub fn seconds_left() -> i64 {
    SECONDS_LEFT.get()
}

fn touched() {
    LAST_TOUCH.set(page::unix_seconds());
}

fn tick() {
    if PLAYHEAD.replace(sound::playhead()) != PLAYHEAD.get() {
        touched();
    }
    let quiet = page::unix_seconds() - LAST_TOUCH.get();
    let left = i64::from(guide::settings().kiosk.idle_seconds) + WARNING_SECONDS - quiet;
    if route::current() == Route::Welcome {
        if quiet > 5 {
            renew();
        }
    } else if left <= 0 {
        forget_visitor();
    } else if left <= WARNING_SECONDS {
        SECONDS_LEFT.set(left);
        if stage::sheet() != Some(Sheet::StillThere) {
            stage::open_sheet(Sheet::StillThere);
        }
    } else if stage::sheet() == Some(Sheet::StillThere) && quiet > 1 {
        stage::close_sheet();
    }
}

/// Between visitors: takes an update, or starts afresh once a day, if that needs no network.
fn renew() {
    let is_old = page::unix_seconds() - STARTED.get() > LONGEST_RUN_SECONDS;
    if offline::update_is_waiting() {
        offline::update_now();
    } else if is_old && offline::readiness() == Readiness::Ready {
        STARTED.set(page::unix_seconds());
        page::reload();
    }
}

/// Starts a visitor off in their language, here and now.
pub fn greet(language: String) {
    wishes::load();
    words::choose(language, || route::restart(Route::Wishes));
}

pub fn forget_visitor() {
    super::forget_visitor();
    pause_slides(false);
    route::restart(Route::Welcome);
    page::spawn(async {
        words::start(None).await;
    });
}
