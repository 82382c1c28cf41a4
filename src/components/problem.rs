//! What is wrong with a plan, and the buttons that mend it.

use super::blocks::{all, block, live, note, nothing, para, warning};
use super::button::Button;
use super::{leg, names};
use crate::platform::page;
use crate::state::format::{self, duration, time};
use crate::state::words::{t, tf};
use crate::state::{open_trip, stage};
use leptos::prelude::*;
use passeio_core::trip::{Edit, Fix, Plan, Problem, Reason, Rethink, Slot, Trip, Warning};

fn reason(reason: Reason) -> String {
    match reason {
        Reason::Closed => t("problem.closed"),
        Reason::TooLate(at) => tf("problem.too_late", &[("time", &time(at))]),
        Reason::ClosesDuring(at) => tf("problem.closes_during", &[("time", &time(at))]),
        Reason::Dark => t("problem.dark"),
        Reason::NotDark => t("problem.not_dark"),
        Reason::LockMissed(by) => tf("problem.lock_missed", &[("time", &duration(by))]),
        Reason::Overrun(by) => tf("problem.overrun", &[("time", &duration(by))]),
        Reason::MealTime(by) => tf("problem.meal_time", &[("time", &duration(by))]),
        Reason::NoTime => t("problem.no_time"),
        Reason::Avoided => t("problem.avoided"),
        Reason::Steps => t("problem.steps"),
        Reason::AgeLimit(age) => tf("problem.age_limit", &[("age", &age.to_string())]),
        Reason::NoSuchLeg => t("problem.no_such_leg"),
        Reason::Gone => t("problem.gone"),
        _ => t("trip.has_problems"),
    }
}

fn label(trip: &Trip, fix: &Fix) -> String {
    let stop = |slot: &Slot| trip.stop(*slot).map(names::stop).unwrap_or_default();
    let Fix::Edit(edit) = fix else {
        return if matches!(fix, Fix::Rethink(Rethink::BestOrder(_))) {
            t("trip.best_order")
        } else {
            t("fix.refit")
        };
    };
    match edit {
        Edit::Move { from, to } if from.day != to.day => {
            let date = trip
                .request
                .days
                .get(to.day)
                .map(|day| format::short_date(day.date))
                .unwrap_or_default();
            tf("fix.move_day", &[("name", &stop(from)), ("date", &date)])
        }
        Edit::Move { from, to } if to.stop < from.stop => {
            tf("stop.move_earlier", &[("name", &stop(from))])
        }
        Edit::Move { from, .. } => tf("stop.move_later", &[("name", &stop(from))]),
        Edit::Remove(slot) | Edit::Status(slot, _) => tf("stop.remove", &[("name", &stop(slot))]),
        Edit::Add { spot, .. } => tf("stop.add", &[("name", &names::site(spot))]),
        Edit::Swap { spot, .. } => tf("fix.swap", &[("name", &names::site(spot))]),
        Edit::Stay(slot, stay) => {
            tf("fix.stay", &[("name", &stop(slot)), ("time", &duration(*stay))])
        }
        Edit::Lock(_, Some(at)) => tf("fix.lock", &[("time", &time(*at))]),
        Edit::Lock(_, None) => t("stop.unlock"),
        Edit::Outside(_, true) => t("fix.outside"),
        Edit::Outside(_, false) => t("fix.inside"),
        Edit::Mode(_, Some(mode)) => tf("fix.mode", &[("means", &leg::mode_name(*mode))]),
        Edit::Mode(_, None) => t("fix.usual_mode"),
        Edit::End(_, at) => tf("fix.end", &[("time", &time(*at))]),
        Edit::StartOn(date) => tf("fix.start_on", &[("date", &format::short_date(*date))]),
        Edit::GiveUp(_) | Edit::NoMeal { .. } => t("fix.give_up"),
        Edit::AddMeal { name, .. } => tf("stop.add", &[("name", &names::meal(name))]),
        _ => t("fix.refit"),
    }
}

/// The reason, with its subject unless it stands on that stop's own card.
pub fn describe(problem: &Problem, with_subject: bool) -> String {
    let subject = problem
        .meal
        .as_deref()
        .map(names::meal)
        .or_else(|| problem.spot.as_deref().map(names::site));
    match subject.filter(|_| with_subject) {
        Some(name) => tf("problem.about", &[("name", &name), ("reason", &reason(problem.reason))]),
        None => reason(problem.reason),
    }
}

pub fn problem(problem: &Problem) -> AnyView {
    let own = problem.clone();
    let fixes = live(move || {
        let button = |fix: Fix| {
            let label =
                open_trip::peek().map(|open| label(&open.saved.trip, &fix)).unwrap_or_default();
            Button::new("", label.clone()).on(move || {
                open_trip::mend(&fix);
                stage::announce_first(&format!("{label}."));
                page::focus("undo");
            })
        };
        match open_trip::fixes(&own) {
            Some(fixes) if fixes.is_empty() && open_trip::can_step().0 => {
                block("actions", vec![Button::new("undo", t("toast.undo")).on(open_trip::undo)])
            }
            fixes => block("actions", fixes.into_iter().flatten().map(button).collect()),
        }
    });
    note(
        "note warning problem",
        "warning",
        vec![para("", describe(problem, problem.slot.is_none())), fixes],
    )
}

/// The problems of the stop in a slot.
pub fn of_slot(plan: &Plan, slot: Slot) -> AnyView {
    all(plan.problems.iter().filter(|it| it.slot == Some(slot)).map(problem).collect())
}

pub fn doubt(doubt: Warning) -> AnyView {
    let dated = |key, date| warning(tf(key, &[("date", &format::full_date(date))]));
    match doubt {
        Warning::UnknownYear(date) => dated("warning.unknown_year", date),
        Warning::TimetableExpired(date) => dated("warning.timetable", date),
        _ => nothing(),
    }
}
