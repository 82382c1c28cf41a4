//! What the app knows. Each module keeps its signals to itself and offers functions: those that
//! read track the signal, so a view that calls them follows it.

pub mod backup;
pub mod clock;
pub mod explore;
pub mod format;
mod global;
pub mod guide;
pub mod jobs;
pub mod kiosk;
pub mod lines;
pub mod offline;
pub mod open_trip;
pub mod overlay;
pub mod planning;
pub mod player;
pub mod position;
pub mod profile;
pub mod progress;
pub mod route;
pub mod scene;
pub mod share;
pub mod stage;
pub mod store;
pub mod stories;
pub mod trips;
pub mod unfolding;
pub mod voting;
pub mod wishes;
pub mod words;

use crate::platform::{offline::recover, page};
use global::{Global, global};

/// Loads what the first screen needs, and sets off the rest. False if the city cannot be had.
pub async fn start() -> bool {
    words::fetch_ahead();
    if !guide::load().await {
        words::start(None).await;
        recover();
        return false;
    }
    page::pause().await;
    kiosk::start();
    overlay::start();
    clock::start();
    store::sort_out(is_readable);
    profile::load();
    if !words::start(profile::language()).await {
        recover();
        return false;
    }
    wishes::load();
    trips::load();
    stage::start();
    player::start();
    voting::start();
    unfolding::begin();
    route::start();
    unfolding::afterwards(|| {
        if route::current() == route::Route::Wishes {
            planning::plan_ahead();
        }
    });
    offline::start();
    page::on("storage", follow_other_tabs);
    // An installed app may sleep for days.
    page::on("visibilitychange", wishes::load);
    page::on("online", stories::load);
    page::on_undo_keys(open_trip::step_by_keys);
    true
}

/// Whether this release can read a stored record; `None` if the key is not a visitor's.
fn is_readable(key: &str, record: &str) -> Option<bool> {
    match key {
        profile::KEY => Some(profile::parse(record).is_some()),
        wishes::KEY => Some(wishes::parse(record).is_some()),
        _ => key.starts_with(trips::PREFIX).then(|| trips::parse(record).is_some()),
    }
}

fn follow_other_tabs() {
    profile::load();
    wishes::load();
    trips::load();
    open_trip::follow_store();
}

/// Drops all that the app knows of this visitor, in storage and on the screen.
pub fn forget_visitor() {
    player::stop();
    open_trip::close();
    store::forget_visitor();
    profile::load();
    wishes::load();
    trips::load();
    explore::reset();
    position::forget();
    stage::reset();
}
