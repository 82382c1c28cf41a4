//! Whether the app would work without a network, and its updates.

use super::{Global, global, kiosk};
use crate::platform::{network, offline, page};
use leptos::prelude::*;
use serde::Deserialize;
use std::cell::Cell;

const UPDATE_CHECK_MS: u32 = 30 * 60 * 1000;
const RETRY_MS: u32 = 30_000;
/// The first plan and its pictures get the connection before the download of everything else.
const HEAD_START_MS: u32 = 2500;

#[derive(Clone, Copy, Default, PartialEq)]
pub enum Readiness {
    #[default]
    Storing,
    /// Every file but audio and video has just been found in the cache.
    Ready,
    /// Files are missing, and could not be fetched.
    Incomplete,
    /// The site is on plain HTTP.
    Insecure,
    /// An in-app browser, or a private window.
    Unsupported,
}

/// What the service worker reports.
#[derive(Clone, Copy, Default, Deserialize)]
pub struct Report {
    /// How many of the app's files are not stored.
    missing: u32,
    /// The bytes of all audio and video.
    pub media: u64,
    /// How many of those are stored.
    pub stored: u64,
}

/// How the storing of audio and video is going.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum Download {
    #[default]
    Idle,
    Running,
    Failed,
}

static READINESS: Global<Readiness> = global();
static REPORT: Global<Report> = global();
static DOWNLOAD: Global<Download> = global();
static UPDATE: Global<bool> = global();

thread_local! {
    static ASKED_TO_PERSIST: Cell<bool> = const { Cell::new(false) };
}

pub fn start() {
    let register = || page::spawn(register());
    page::after(if offline::is_in_charge() { 0 } else { HEAD_START_MS }, register);
    page::on("online", register);
    page::on("visibilitychange", review);
    page::every(UPDATE_CHECK_MS, register);
    page::every(RETRY_MS, || {
        if READINESS.get_untracked() == Readiness::Incomplete && network::is_online() {
            page::spawn(self::register());
        }
    });
}

async fn register() {
    match offline::register(review).await.as_deref() {
        Some("insecure") => READINESS.set(Readiness::Insecure),
        Some("failed") => READINESS.set(Readiness::Incomplete),
        Some(_) => READINESS.set(Readiness::Unsupported),
        None => {
            offline::look_for_update();
            review();
        }
    }
}

/// Asks the service worker what it holds, and has it fetch what has gone missing.
fn review() {
    UPDATE.set(offline::update_is_waiting());
    page::spawn(async {
        match offline::worker_state().as_str() {
            "active" => {
                offline::order("report", reported).await;
                if REPORT.get_untracked().missing > 0 {
                    offline::order("mend", reported).await;
                }
                if kiosk::is_on() {
                    store_media();
                }
            }
            "installing" => READINESS.set(Readiness::Storing),
            "failed" => READINESS.set(Readiness::Incomplete),
            _ => {}
        }
    });
}

fn reported(json: &str) {
    let Ok(report) = serde_json::from_str::<Report>(json) else { return };
    READINESS.set(if report.missing == 0 { Readiness::Ready } else { Readiness::Incomplete });
    REPORT.set(report);
}

pub fn readiness() -> Readiness {
    READINESS.get()
}

pub fn report() -> Report {
    REPORT.get()
}

pub fn download() -> Download {
    DOWNLOAD.get()
}

pub fn store_media() {
    let lacking = || REPORT.with_untracked(|report| report.stored < report.media);
    if DOWNLOAD.get_untracked() == Download::Running || !lacking() {
        return;
    }
    keep();
    DOWNLOAD.set(Download::Running);
    page::spawn(async move {
        offline::order("store-media", reported).await;
        DOWNLOAD.set(if lacking() { Download::Failed } else { Download::Idle });
    });
}

/// Asks the browser not to evict what is stored, once there is something worth keeping.
pub fn keep() {
    if !ASKED_TO_PERSIST.replace(true) {
        offline::ask_to_persist();
    }
}

pub fn update_is_waiting() -> bool {
    UPDATE.get()
}

pub fn update_now() {
    offline::apply_update();
}
