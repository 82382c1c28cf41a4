//! One stop of the timeline, with its tools.

use super::actions::{self, control};
use crate::components::blocks::{
    all, block, icon, inline, maybe, nothing, para, text, tinted, when, words,
};
use crate::components::button::{Button, link};
use crate::components::stars::stars;
use crate::components::{names, picture, problem};
use crate::platform::page;
use crate::state::open_trip::{self, Open};
use crate::state::route::Route;
use crate::state::stage::{self, Sheet};
use crate::state::words::{named, t, tf};
use crate::state::{format, guide, progress};
use leptos::prelude::*;
use passeio_core::city::{City, SiteId};
use passeio_core::trip::{Activity, Edit, Item, ItemKind, Slot, Status, Stop, Why};
use passeio_core::units::Minutes;

const STAYS: [i32; 13] = [5, 10, 15, 20, 25, 30, 45, 60, 90, 120, 180, 240, 360];

fn why(city: &City, why: Why) -> String {
    let spot = |id| named(&city.spot(id).site.name);
    match why {
        Why::Asked => t("why.asked"),
        Why::Again => t("why.again"),
        Why::Highlight => t("why.highlight"),
        Why::Liked(category) => {
            tf("why.liked", &[("category", &named(&city.about.categories[category].name))])
        }
        Why::Like(other) => tf("why.like", &[("name", &spot(other))]),
        Why::Praised => t("why.praised"),
        Why::PartOf(whole) => tf("why.part_of", &[("name", &spot(whole))]),
        Why::OnTheWay => t("why.on_the_way"),
        Why::Indoors => t("why.indoors"),
        Why::AfterDark => t("why.after_dark"),
        Why::Variety => t("why.variety"),
        _ => t("why.fits"),
    }
}

fn stay(slot: Slot, stop: &Stop, name: &str) -> AnyView {
    let own = stop.stay.0;
    let mut stays: Vec<i32> = STAYS.into_iter().filter(|other| *other != own).collect();
    stays.insert(stays.partition_point(|other| *other < own), own);
    let option = |minutes: i32| view! { <option value=minutes.to_string()>{format::duration(Minutes(minutes))}</option> };
    let changed = move |event| {
        if let Ok(minutes) = event_target_value(&event).parse() {
            open_trip::edit(&Edit::Stay(slot, Minutes(minutes)));
        }
    };
    view! {
        <select class="stay" aria-label=tf("stop.stay", &[("name", name)]) prop:value=own.to_string() on:change=changed>
            {stays.into_iter().map(option).collect::<Vec<_>>()}
        </select>
    }
    .into_any()
}

fn tools(slot: Slot, stop: &Stop, count: usize) -> AnyView {
    let name = names::stop(stop);
    let values = [("name", name.as_str())];
    let step = |symbol: &'static str, label, to: Option<usize>| {
        Button::icon(symbol, label).id(control(slot, symbol)).off(to.is_none()).on(move || {
            actions::move_stop(slot, Slot { stop: to.unwrap_or(slot.stop), ..slot }, symbol)
        })
    };
    block(
        "tools",
        vec![
            stay(slot, stop, &name),
            step("up", tf("stop.move_earlier", &values), slot.stop.checked_sub(1)),
            step(
                "down",
                tf("stop.move_later", &values),
                Some(slot.stop + 1).filter(|next| *next < count),
            ),
            Button::icon("trash", tf("stop.remove", &values)).on(move || actions::remove(slot)),
            Button::icon("more", tf("stop.more", &values))
                .id(control(slot, "more"))
                .opens(Sheet::Stop(slot)),
        ],
    )
}

/// For a finger or a mouse. A keyboard has the buttons.
fn grip(slot: Slot) -> AnyView {
    let pressed = move |down| {
        page::drag_row(&down, move |stop| actions::move_stop(slot, Slot { stop, ..slot }, "more"))
    };
    view! { <span class="grip" title=t("stop.drag") on:pointerdown=pressed>{icon("grip")}</span> }
        .into_any()
}

fn marks(stop: &Stop) -> AnyView {
    let mark = |symbol, label| inline("mark", vec![icon(symbol), text(label)]);
    all(vec![
        when(matches!(stop.activity, Activity::Visit { outside: true, .. }), || {
            mark("views", t("stop.outside"))
        }),
        when(stop.lock.is_some(), || mark("lock", t("stop.locked"))),
        when(stop.status == Status::Done, || mark("check", t("stop.done"))),
        when(stop.status == Status::Skipped, || mark("close", t("stop.skipped"))),
    ])
}

/// The pin beside a card, as on the map, which it shows there.
fn pin(city: &City, item: Option<&Item>, number: usize, name: &str, id: String) -> AnyView {
    let pin = match item.map(|item| &item.kind) {
        Some(ItemKind::Visit { spot, .. }) => {
            tinted("pin", &city.category_of(*spot).colour, text(number.to_string()))
        }
        Some(ItemKind::Meal { place: Some(_), .. }) => inline("pin meal", vec![icon("meal")]),
        Some(_) => return block("beside", vec![inline("pin meal", vec![icon("meal")])]),
        None => return block("beside", Vec::new()),
    };
    let is_visit = item.is_some_and(|item| matches!(item.kind, ItemKind::Visit { .. }));
    let name = if is_visit { format!("{number}. {name}") } else { name.into() };
    Button::around("beside", vec![pin]).name(tf("stop.on_map", &[("name", &name)])).on(move || {
        stage::choose(Some(id.clone()));
        stage::show_map(true);
    })
}

/// Its picture, and its names.
fn subject(city: &City, stop: &Stop, site: Option<SiteId>) -> (AnyView, Vec<AnyView>) {
    let name = names::stop(stop);
    match (&stop.activity, site) {
        (Activity::Visit { spot: id, .. }, Some(SiteId::Spot(spot))) => {
            let name = link("name cover", Route::Spot(id.clone()), vec![text(name)]);
            (picture::thumbnail(city, spot), vec![name, names::local_of(&city.spot(spot).site)])
        }
        (Activity::Meal { .. }, site) => {
            let site = site.map(|id| city.site(id));
            let place = site.map_or_else(|| t("meal.anywhere"), |site| named(&site.name));
            (
                picture::decoration("thumbnail", "art/meal.svg".into()),
                vec![words("name", name), words("", place), maybe(site, names::local_of)],
            )
        }
        _ => (nothing(), vec![words("name", name)]),
    }
}

/// `item` is its time in the plan, which a stop that is skipped or gone from the city lacks.
pub fn card(open: &Open, slot: Slot, stop: &Stop, item: Option<&Item>, number: usize) -> AnyView {
    let city = guide::city();
    let id = progress::site_of(stop).unwrap_or_default().to_owned();
    if matches!(stop.activity, Activity::Resume { .. }) {
        let time = para("time", stop.lock.map(format::day_time).unwrap_or_default());
        return block(
            "terminus",
            vec![
                inline("pin", vec![icon("locate")]),
                block("about", vec![time, words("name", names::stop(stop))]),
            ],
        );
    }
    let (picture, mut about) = subject(&city, stop, city.find_site(&id));
    let times =
        item.map(|item| format!("{}–{}", format::time(item.start), format::day_time(item.end)));
    about.insert(0, inline("time", vec![words("", times.unwrap_or_default()), marks(stop)]));
    if let Some(ItemKind::Visit { spot, outside, why: reasons }) = item.map(|item| &item.kind) {
        let price =
            city.spot(*spot).price.filter(|price| price.0 > 0 && !outside).map(format::money);
        about.push(words(
            "why",
            format::facts(reasons.iter().take(2).map(|it| why(&city, *it)).chain(price).collect()),
        ));
        let unsure =
            open.saved.trip.request.step_free && !outside && city.spot(*spot).step_free.is_none();
        about.push(when(unsure, || words("why", t("stop.steps_unknown"))));
    }
    let problems = problem::of_slot(&open.plan, slot);
    let rating =
        maybe(stop.spot().filter(|_| stop.status == Status::Done && item.is_some()), stars);
    let count = open.saved.trip.days.get(slot.day).map_or(0, |day| day.stops.len());
    let content = vec![
        block("row", vec![picture, block("about", about), grip(slot)]),
        problems,
        rating,
        tools(slot, stop, count),
    ];
    let pin = pin(&city, item, number, &names::stop(stop), id.clone());
    let anchor = (item.is_some() && !id.is_empty()).then(|| format!("card-{id}"));
    let class = move || if stage::chosen().as_ref() == Some(&id) { "card chosen" } else { "card" };
    block("stop", vec![pin, view! { <div class=class id=anchor>{content}</div> }.into_any()])
}
