//! All spots, ranked for this visitor, with what each factor adds.

use crate::components::blocks::{
    block, group, list, live, nothing, para, spoken, text, title, when, words,
};
use crate::components::button::Button;
use crate::components::fields::Field;
use crate::components::spot_row::spot_row;
use crate::state::words::{named, t, tf, tn};
use crate::state::{explore, format, guide, kiosk, stories};
use leptos::prelude::*;
use passeio_core::city::City;
use passeio_core::trip::Ranked;

fn filters() -> AnyView {
    let search = when(!kiosk::is_on(), || {
        Field::new("search", t("explore.search"), || explore::filter().search)
            .input("search", |typed| explore::change(&|it| it.search.clone_from(&typed)))
    });
    let mut kinds = vec![(String::new(), t("explore.any_kind"))];
    let city = guide::city();
    kinds.extend(
        city.about.categories.iter().enumerate().map(|(at, it)| (at.to_string(), named(&it.name))),
    );
    let chosen = || explore::filter().category.map(|at| at.to_string()).unwrap_or_default();
    let kind = Field::new("kind", t("explore.kind"), chosen)
        .select(kinds, |at| explore::change(&|it| it.category = at.parse().ok()));
    let switches = live(|| {
        let filter = explore::filter();
        let open = Button::chip("clock", t("explore.open_now"), filter.open_now);
        let liked = Button::chip("heart", t("explore.liked"), filter.liked);
        let open = open.on(|| explore::change(&|it| it.open_now ^= true));
        block("chips", vec![open, liked.on(|| explore::change(&|it| it.liked ^= true))])
    });
    group("stack", t("explore.filters"), vec![block("places", vec![search, kind]), switches])
}

/// The city's rating, and each other factor that changes the spot's worth.
fn factors(city: &City, ranked: &Ranked) -> String {
    let rating = format::decimal(f64::from(city.spot(ranked.spot).rating) / 10.0);
    let mut said = vec![tf("explore.rating", &[("stars", &rating)])];
    for (name, factor) in [
        (t("explore.taste"), ranked.taste),
        (t("explore.feedback"), ranked.feedback),
        (t("explore.history"), ranked.history),
    ] {
        match ((factor - 1.0) * 100.0).round() as i32 {
            0 => {}
            percent @ 1.. => said.push(format!("{name} +{percent}%")),
            percent => said.push(format!("{name} −{}%", -percent)),
        }
    }
    format::facts(said)
}

pub fn explore() -> AnyView {
    let found = Memo::new(|_| explore::matching(&explore::filter()));
    let rows = live(move || {
        let (city, found) = (guide::city(), found.get());
        let row = |ranked: &Ranked| {
            let summary = stories::of(&city.spot(ranked.spot).site.id).summary;
            spot_row(
                &city,
                ranked.spot,
                vec![words("", summary), words("why", factors(&city, ranked))],
                nothing(),
            )
        };
        let more = when(found.len() > explore::shown(), || {
            Button::new("down", t("explore.more")).on(explore::show_more)
        });
        block(
            "stack",
            vec![
                list(
                    "rows",
                    t("explore.for_you"),
                    found.iter().take(explore::shown()).map(row).collect(),
                ),
                more,
            ],
        )
    });
    let count = spoken("quiet", live(move || text(tn("explore.found", found.with(Vec::len)))));
    block(
        "screen",
        vec![title(t("explore.for_you")), para("quiet", t("explore.lead")), filters(), count, rows],
    )
}
