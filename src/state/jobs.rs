//! Jobs for the worker. Each has a number, and the reply to one that was overtaken is dropped.
//! A worker that crashes or hangs is replaced, and its jobs get one more try.

use super::guide;
use crate::platform::{page, worker};
use crate::worker::{Job, Reply};
use std::cell::{Cell, RefCell};

/// Seven days take a few seconds on a slow phone.
const PATIENCE_MS: u32 = 30_000;
/// The number of jobs whose reply nobody waits for.
const UNAWAITED: u32 = 0;

/// A new job overtakes the one before it in its lane.
#[derive(Clone, Copy, PartialEq)]
pub enum Lane {
    Search,
    Lines,
}

struct Waiting {
    lane: Lane,
    number: u32,
    json: String,
    retried: bool,
    then: Box<dyn FnOnce(Option<Reply>)>,
}

thread_local! {
    static WAITING: RefCell<Vec<Waiting>> = RefCell::default();
    static LAST_NUMBER: Cell<u32> = const { Cell::new(UNAWAITED) };
    static RUNNING: Cell<bool> = const { Cell::new(false) };
}

pub fn start() {
    worker::start(guide::pack(), replied, crashed);
    RUNNING.set(true);
    send_overlay();
    guide::with_sources(|sources| sources.streets().into_iter().for_each(send_streets));
}

fn json(job: &Job) -> String {
    serde_json::to_string(job).unwrap_or_default()
}

pub fn send_overlay() {
    guide::with_sources(|sources| send_ahead(&Job::Overlay(sources.overlay().clone())));
}

pub fn send_streets(streets: &[u8]) {
    worker::send_streets(streets);
}

/// Has the worker do a job that nobody waits for yet.
pub fn send_ahead(job: &Job) {
    worker::send_job(UNAWAITED, &json(job));
}

/// `then` gets the reply, or `None` if the worker failed twice.
pub fn ask(lane: Lane, job: &Job, then: Box<dyn FnOnce(Option<Reply>)>) {
    cancel(lane);
    send(Waiting { lane, number: UNAWAITED, json: json(job), retried: false, then });
}

pub fn cancel(lane: Lane) {
    WAITING.with_borrow_mut(|waiting| waiting.retain(|job| job.lane != lane));
}

fn send(job: Waiting) {
    if !RUNNING.get() {
        start();
    }
    let number = LAST_NUMBER.get() + 1;
    LAST_NUMBER.set(number);
    worker::send_job(number, &job.json);
    WAITING.with_borrow_mut(|waiting| waiting.push(Waiting { number, ..job }));
    page::after(PATIENCE_MS, move || {
        if WAITING.with_borrow(|waiting| waiting.iter().any(|job| job.number == number)) {
            crashed();
        }
    });
}

fn replied(number: u32, reply: String) {
    let job = WAITING
        .with_borrow_mut(|waiting| waiting.extract_if(.., |job| job.number == number).next());
    if let Some(job) = job {
        (job.then)(serde_json::from_str(&reply).ok());
    }
}

/// The next job starts a new worker, so one that cannot start at all makes no endless loop.
fn crashed() {
    RUNNING.set(false);
    for job in WAITING.take() {
        if job.retried { (job.then)(None) } else { send(Waiting { retried: true, ..job }) }
    }
}
