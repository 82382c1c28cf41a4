//! The trip on the screen: its plan, its edits, and their undoing.

use super::jobs::{self, Lane};
use super::route::{self, Route};
use super::trips::{self, Saved};
use super::words::{t, tf, tn};
use super::{
    Global, format, global, guide, lines, profile, stage, stories, unfolding, voting, wishes,
};
use crate::platform::page;
use crate::worker::{Job, Reply};
use leptos::prelude::*;
use passeio_core::travel::Point;
use passeio_core::trip::{Edit, Fix, Item, ItemKind, Plan, Problem, Rethink, Slot, Trip};
use std::sync::Arc;

const UNDO_STEPS: usize = 200;

/// A saved trip with its times.
pub struct Open {
    pub saved: Saved,
    pub plan: Plan,
}

impl Open {
    /// The visit or meal of the stop in a slot; none if it is skipped, or gone from the city.
    pub fn stay(&self, slot: Slot) -> Option<&Item> {
        let items = &self.plan.days.get(slot.day)?.items;
        items.iter().find(|item| item.is_stay() && item.stop == slot.stop)
    }

    fn has_free_point(&self) -> bool {
        let is_free = |point| matches!(point, Point::Free(_));
        let mut items = self.plan.days.iter().flat_map(|day| &day.items);
        items.any(
            |it| matches!(&it.kind, ItemKind::Leg(leg) if is_free(leg.from) || is_free(leg.to)),
        )
    }
}

#[derive(Default)]
struct Steps {
    undo: Vec<Saved>,
    redo: Vec<Saved>,
}

static OPEN: Global<Option<Arc<Open>>> = global();
static STEPS: Global<Steps> = global();
static FIXES: Global<Vec<(Problem, Vec<Fix>)>> = global();

pub fn get() -> Option<Arc<Open>> {
    OPEN.get()
}

/// The same, without following it.
pub fn peek() -> Option<Arc<Open>> {
    OPEN.get_untracked()
}

pub fn token() -> Option<String> {
    peek().map(|open| open.saved.token.clone())
}

/// The ways to mend a problem. They come a moment after the plan.
pub fn fixes(problem: &Problem) -> Option<Vec<Fix>> {
    FIXES.with(|all| all.iter().find(|(own, _)| own == problem).map(|(_, fixes)| fixes.clone()))
}

fn show(saved: Saved) {
    let open = Arc::new(Open { plan: guide::planner().schedule(&saved.trip), saved });
    OPEN.set(Some(open.clone()));
    FIXES.set(Vec::new());
    // The new times come first: what follows may take longer than a frame.
    unfolding::afterwards(move || {
        if peek().is_some_and(|shown| Arc::ptr_eq(&shown, &open)) {
            // Reading the streets times the trip again, which leads back here.
            if open.has_free_point() && guide::use_streets() {
                return;
            }
            let (planner, trip) = (guide::planner(), &open.saved.trip);
            lines::request();
            stories::load();
            FIXES.set(
                open.plan.problems.iter().map(|it| (it.clone(), planner.fixes(trip, it))).collect(),
            );
        }
    });
}

/// Times the trip again, as the city has changed.
pub fn retime() {
    if let Some(open) = peek() {
        show(open.saved.clone());
    }
}

pub fn close() {
    jobs::cancel(Lane::Search);
    stage::set_busy(false);
    lines::clear();
    STEPS.set(Steps::default());
    OPEN.set(None);
}

/// Opens a saved trip. False if there is none with this id.
pub fn open(id: &str) -> bool {
    if peek().is_some_and(|open| open.saved.id == id) {
        return true;
    }
    let Some(saved) = trips::stored(id) else { return false };
    close();
    stage::show_day(0);
    show(saved);
    true
}

/// Saves a new trip, and goes to it.
pub fn begin(trip: Trip) {
    let saved = Saved::new(trip);
    trips::save(&saved);
    unfolding::begin();
    route::go(Route::Trip(saved.id));
}

/// Takes up what another tab did to this trip, as a step that can be undone.
pub fn follow_store() {
    let Some(open) = peek() else { return };
    match trips::stored(&open.saved.id) {
        Some(stored) if stored == open.saved => {}
        Some(stored) => {
            remember(&open.saved);
            show(stored);
        }
        None => {
            close();
            route::enter_again();
        }
    }
}

fn remember(before: &Saved) {
    // Its button would now undo another step than the one that it names.
    stage::hush();
    STEPS.update(|steps| {
        steps.redo.clear();
        steps.undo.push(before.clone());
        steps.undo.drain(..steps.undo.len().saturating_sub(UNDO_STEPS));
    });
}

/// Stores and shows `next` in place of `before`. If another tab has changed the stored trip
/// unnoticed, its version is kept as a copy.
fn replace(before: &Saved, mut next: Saved) {
    jobs::cancel(Lane::Search);
    stage::set_busy(false);
    if let Some(theirs) = trips::stored(&before.id).filter(|stored| stored != before) {
        let mut copy = Saved::new(theirs.trip.clone());
        copy.name = tf("trip.copy", &[("name", &theirs.title())]);
        trips::save(&copy);
    }
    next.changed = page::unix_seconds();
    trips::save(&next);
    profile::note_visits(&next.id, &next.trip);
    voting::queue(&next.token);
    show(next);
    announce_times();
}

fn announce_times() {
    let Some(open) = peek() else { return };
    let last = open.plan.days.get(stage::day()).and_then(|day| day.items.last());
    let ends = last.map(|item| tf("trip.retimed", &[("time", &format::day_time(item.end))]));
    let problems =
        (!open.plan.problems.is_empty()).then(|| tn("trip.problems", open.plan.problems.len()));
    stage::announce(format::joined(ends.into_iter().chain(problems).collect(), " "));
}

fn step(before: &Saved, how: impl FnOnce(&mut Saved)) {
    let mut next = before.clone();
    how(&mut next);
    if next != *before {
        remember(before);
        replace(before, next);
    }
}

/// Applies an edit. False, with the reason on the screen, if it is refused.
pub fn edit(edit: &Edit) -> bool {
    let Some(open) = peek() else { return false };
    match guide::planner().apply(&open.saved.trip, edit) {
        Ok(trip) => step(&open.saved, |next| next.trip = trip),
        Err(error) => {
            stage::tell(wishes::fault_text(&error.fault));
            return false;
        }
    }
    true
}

pub fn rename(name: &str) {
    if let Some(open) = peek() {
        step(&open.saved, |next| {
            next.name = name.trim().chars().take(trips::LONGEST_NAME).collect()
        });
    }
}

/// Has the worker search again.
pub fn rethink(how: Rethink) {
    let Some(open) = peek() else { return };
    stage::set_busy(true);
    let job = Job::Rethink(open.saved.trip.clone(), how.clone(), page::random_seed());
    let then = move |reply| {
        stage::set_busy(false);
        match reply {
            Some(Reply::Trip(trip)) => rethought(&open.saved, *trip, &how),
            Some(Reply::Refused(error)) => stage::tell(wishes::fault_text(&error.fault)),
            _ => stage::tell(t("plan.failed")),
        }
    };
    jobs::ask(Lane::Search, &job, Box::new(then));
}

fn rethought(before: &Saved, trip: Trip, how: &Rethink) {
    let ordering = matches!(how, Rethink::BestOrder(_));
    let unchanged = trip.days == before.trip.days;
    // What the search drops or brings in says nothing of the visitor's tastes.
    let (old, new) = (trips::spots_of(&before.trip), trips::spots_of(&trip));
    let refused = |spot: &String| matches!(how, Rethink::NotThis(id) if id == spot);
    step(before, |next| {
        next.proposed.retain(|spot| new.contains(spot) || !old.contains(spot) || refused(spot));
        next.proposed.extend(
            new.iter()
                .filter(|spot| !old.contains(spot) && !before.proposed.contains(spot))
                .cloned(),
        );
        next.trip = trip;
    });
    match (unchanged, ordering) {
        (true, true) => stage::tell(t("trip.order_was_best")),
        (true, false) => stage::tell(t("trip.nothing_better")),
        (false, true) => stage::tell_with_undo(t("trip.reordered"), undo),
        (false, false) => stage::tell_with_undo(t("trip.replanned"), undo),
    }
}

pub fn mend(fix: &Fix) {
    match fix {
        Fix::Edit(change) => {
            edit(change);
        }
        Fix::Rethink(how) => rethink(how.clone()),
    }
}

/// Whether there is a step to undo, and one to redo.
pub fn can_step() -> (bool, bool) {
    STEPS.with(|steps| (!steps.undo.is_empty(), !steps.redo.is_empty()))
}

pub fn undo() {
    retrace(false);
}

pub fn redo() {
    retrace(true);
}

pub fn step_by_keys(forwards: bool) {
    if matches!(route::current(), Route::Trip(_)) {
        retrace(forwards);
    }
}

fn retrace(forwards: bool) {
    let Some(open) = peek() else { return };
    let other = STEPS.try_update(|Steps { undo, redo }| {
        let (from, to) = if forwards { (redo, undo) } else { (undo, redo) };
        from.pop().inspect(|_| to.push(open.saved.clone()))
    });
    if let Some(other) = other.flatten() {
        stage::hush();
        replace(&open.saved, other);
    }
}
