//! One leg in full: its parts, the other means, and handing it to a map app.

use super::Content;
use crate::components::blocks::{block, group, live, maybe, note, para, para_in, when};
use crate::components::button::{Button, outside_link};
use crate::components::{leg, names};
use crate::state::stage::Sheet;
use crate::state::words::{t, tf};
use crate::state::{format, guide, kiosk, open_trip, stories};
use leptos::prelude::*;
use passeio_core::export::{MapApp, directions};
use passeio_core::travel::{Leg, Mode, Point};
use passeio_core::trip::{Edit, ItemKind, Slot};
use passeio_core::units::Clock;

/// The leg to a slot, and when it sets off.
fn current(slot: Slot) -> Option<(Leg, Clock)> {
    open_trip::get()?.plan.days.get(slot.day)?.items.iter().find_map(|item| match &item.kind {
        ItemKind::Leg(leg) if item.stop == slot.stop => Some((leg.clone(), item.start)),
        _ => None,
    })
}

fn means(slot: Slot, own: &Leg, at: Clock) -> AnyView {
    maybe(open_trip::peek(), |open| {
        let (date, who) = (open.plan.days[slot.day].date, open.saved.trip.request.traveller());
        let choice = |(mode, symbol)| {
            let other = guide::planner().travel.leg_by(mode, own.from, own.to, date, at, who);
            let label = format::facts(vec![
                leg::mode_name(mode),
                other.as_ref().map_or_else(|| t("leg.none"), leg::length),
            ]);
            Button::chip(symbol, label, own.mode == mode).off(other.is_none()).on(move || {
                open_trip::edit(&Edit::Mode(slot, Some(mode)));
            })
        };
        group(
            "chips",
            t("leg.means"),
            [(Mode::Walk, "walk"), (Mode::Transit, "bus"), (Mode::Taxi, "taxi")].map(choice).into(),
        )
    })
}

fn hand_over(own: &Leg) -> AnyView {
    let city = guide::city();
    let name = names::point(&city, own.to);
    let link = |(app, label)| {
        outside_link(
            "button",
            directions(app, own.from.at(&city), own.to.at(&city), &name, own.mode),
            label,
        )
    };
    let apps = [
        (MapApp::Google, t("leg.google")),
        (MapApp::Apple, t("leg.apple")),
        (MapApp::Amap, t("leg.amap")),
        (MapApp::Geo, t("leg.other_app")),
    ];
    when(!kiosk::is_on(), || {
        block(
            "field",
            vec![para("label", t("leg.open_in")), block("actions", apps.map(link).into())],
        )
    })
}

fn travel_note(point: Point) -> AnyView {
    let story = stories::of_place(point);
    when(!story.tip.is_empty(), || {
        note("note", "info", vec![para_in(story.language, "", story.tip)])
    })
}

pub fn leg(slot: Slot) -> Option<Content> {
    let (first, city) = (current(slot)?.0, guide::city());
    let body = live(move || {
        maybe(current(slot), |(own, at)| {
            let to = if let Point::Site(id) = own.to {
                Some(guide::city().site(id).id.clone())
            } else {
                None
            };
            let driver = maybe(to.filter(|_| own.mode == Mode::Taxi), |id| {
                block(
                    "actions",
                    vec![Button::new("taxi", t("spot.driver")).opens(Sheet::Driver(id))],
                )
            });
            let sets_off = tf(
                "leg.sets_off",
                &[
                    ("time", &format::day_time(at)),
                    ("place", &names::point(&guide::city(), own.from)),
                ],
            );
            block(
                "stack",
                vec![
                    para("quiet", sets_off),
                    means(slot, &own, at),
                    leg::in_full(&own),
                    driver,
                    travel_note(own.from),
                    travel_note(own.to),
                    hand_over(&own),
                ],
            )
        })
    });
    Some((tf("leg.to", &[("place", &names::point(&city, first.to))]), vec![body]))
}
