//! The open trip: its tools, one day's timeline, and the backups.

pub mod actions;
mod backups;
mod card;
pub mod timeline;

use crate::components::blocks::{
    all, block, group, icon, inline, later, live, maybe, note, nothing, para, pending, title, when,
    words,
};
use crate::components::button::{Button, link};
use crate::components::{notices, problem};
use crate::state::open_trip::{self, Open};
use crate::state::route::Route;
use crate::state::stage::{self, Sheet};
use crate::state::unfolding::Step;
use crate::state::words::{t, tf, tn};
use crate::state::{format, guide, kiosk, progress};
use leptos::prelude::*;
use passeio_core::trip::{DayPlan, ItemKind, Rethink};

/// A view that follows the open trip and the day in view.
pub fn following(draw: fn(&Open, usize) -> AnyView) -> AnyView {
    live(move || {
        maybe(open_trip::get(), |open| {
            draw(&open, stage::day().min(open.plan.days.len().saturating_sub(1)))
        })
    })
}

pub fn trip() -> AnyView {
    block(
        "screen trip",
        vec![
            following(heading),
            following(toolbar),
            following(day_notes),
            following(timeline::timeline),
            later(Step::Whole, pending, foot),
        ],
    )
}

fn foot() -> AnyView {
    all(vec![following(rethinking), live(super::wishes::proposal), following(backups::backups)])
}

fn heading(open: &Open, day: usize) -> AnyView {
    let id = open.saved.id.clone();
    let onwards = if kiosk::is_on() {
        vec![link(
            "button primary",
            Route::TakeAway(id),
            vec![icon("qr"), words("", t("kiosk.take"))],
        )]
    } else {
        let now = link("button", Route::Now(id), vec![icon("locate"), words("", t("now.open"))]);
        vec![now, Button::new("share", t("share.open")).opens(Sheet::Share)]
    };
    let details =
        when(!kiosk::is_on(), || Button::icon("calendar", t("trip.details")).opens(Sheet::Details));
    let tab = |(at, timed): (usize, &DayPlan)| {
        let troubled = open.plan.problems.iter().any(|problem| problem.day == Some(at));
        let flag = when(troubled, || {
            inline("", vec![icon("warning"), words("unseen", t("trip.has_problems"))])
        });
        Button::around("button chip", vec![words("", format::short_date(timed.date)), flag])
            .pressed(at == day)
            .on(move || stage::show_day(at))
    };
    let days = when(open.plan.days.len() > 1, || {
        group("chips", t("trip.days"), open.plan.days.iter().enumerate().map(tab).collect())
    });
    let totals = maybe(open.plan.days.get(day), totals);
    block(
        "trip-heading",
        vec![
            block("titled", vec![title(open.saved.title()), details]),
            days,
            totals,
            block("actions", onwards),
        ],
    )
}

pub fn total_facts(day: &DayPlan) -> [(&'static str, String); 4] {
    let spots = day.items.iter().filter(|item| matches!(item.kind, ItemKind::Visit { .. })).count();
    let walk = if day.walk.0 > 0 {
        tf("totals.walk", &[("distance", &format::distance(day.walk))])
    } else {
        String::new()
    };
    let fares = if day.fares.0 > 0 {
        tf("totals.fares", &[("price", &format::money(day.fares))])
    } else {
        String::new()
    };
    let admissions = match (day.admissions.0, day.prices_missing) {
        (0, true) => String::new(),
        (0, false) => t("totals.free"),
        (_, true) => tf("totals.admissions_at_least", &[("price", &format::money(day.admissions))]),
        (_, false) => tf("totals.admissions", &[("price", &format::money(day.admissions))]),
    };
    [("pin", tn("totals.spots", spots)), ("walk", walk), ("bus", fares), ("ticket", admissions)]
}

fn totals(day: &DayPlan) -> AnyView {
    let fact = |(symbol, fact): (&str, String)| {
        when(!fact.is_empty(), || inline("fact", vec![icon(symbol), words("", fact)]))
    };
    block("totals", total_facts(day).map(fact).into())
}

/// Stays at the top while the timeline scrolls.
fn toolbar(_: &Open, day: usize) -> AnyView {
    let (back, forth) = open_trip::can_step();
    group(
        "toolbar",
        t("trip.tools"),
        vec![
            Button::icon("undo", t("trip.undo")).id("undo".into()).off(!back).on(open_trip::undo),
            Button::icon("redo", t("trip.redo")).off(!forth).on(open_trip::redo),
            search("route", t("trip.best_order"), Rethink::BestOrder(day)),
            Button::new("plus", t("trip.add")).opens(Sheet::Pick(stage::Purpose::Add)),
        ],
    )
}

fn search(symbol: &str, label: String, how: Rethink) -> AnyView {
    Button::new(symbol, label).off(stage::is_busy()).on(move || open_trip::rethink(how.clone()))
}

fn rethinking(_: &Open, _: usize) -> AnyView {
    let another = search("sparkle", t("trip.another"), Rethink::Another);
    block(
        "actions centred",
        vec![another, search("bus", t("trip.less_walking"), Rethink::LessWalking)],
    )
}

/// Doubts, notices, and the problems that belong to no one card.
fn day_notes(open: &Open, day: usize) -> AnyView {
    let Some(timed) = open.plan.days.get(day) else { return nothing() };
    let trip = &open.saved.trip;
    let mut spots: Vec<String> = trip.request.must.iter().map(|must| must.spot.clone()).collect();
    spots.extend(
        trip.stops()
            .filter(|(slot, _)| slot.day == day)
            .filter_map(|(_, stop)| progress::site_of(stop).map(String::from)),
    );
    let loose = open
        .plan
        .problems
        .iter()
        .filter(|it| it.slot.is_none() && it.day.is_none_or(|own| own == day));
    let holiday =
        when(guide::city().calendar.is_holiday(timed.date), || para("quiet", t("trip.holiday")));
    let steps = when(trip.request.step_free, || {
        note("note", "wheelchair", vec![para("", t("trip.step_free"))])
    });
    let doubts = open.plan.warnings.iter().map(|doubt| problem::doubt(*doubt));
    block(
        "stack",
        [holiday, steps, notices::of_day(timed.date, &spots)]
            .into_iter()
            .chain(doubts)
            .chain(loose.map(problem::problem))
            .collect(),
    )
}
