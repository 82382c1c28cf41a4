//! The one map, which follows the screen in view. Its library loads when it is first visible.

use crate::components::blocks::{all, block, live, maybe, para, when, words};
use crate::components::button::Button;
use crate::components::route_drawing::route_drawing;
use crate::components::spot_row::spot_row;
use crate::platform::{map, page};
use crate::state::route::{self, Route};
use crate::state::scene::Scene;
use crate::state::words::{self, t};
use crate::state::{format, guide, kiosk, open_trip, position, stage, stories};
use leptos::prelude::*;
use passeio_core::trip::ItemKind;
use passeio_core::units::LatLon;

const CANVAS: &str = "map";
/// Changes that come within this time are drawn together, after the timeline.
const GATHER_MS: u32 = 20;

fn picked(id: String) {
    let city = guide::city();
    match city.find_site(&id) {
        Some(site) if position::is_pointing() => position::point_at(city.site(site).at),
        _ => {
            page::bring_into_view(&format!("card-{id}"));
            stage::choose(Some(id));
        }
    }
}

fn tapped(at: LatLon) {
    if position::is_pointing() { position::point_at(at) } else { stage::choose(None) }
}

/// The chosen spot, over the map.
fn peek(id: String) -> AnyView {
    let city = guide::city();
    maybe(city.find_spot(&id), |spot| {
        let visit = |item: &passeio_core::trip::Item| matches!(item.kind, ItemKind::Visit { spot: own, .. } if own == spot);
        let times =
            open_trip::get().filter(|_| route::current() != Route::Explore).and_then(|open| {
                let item =
                    open.plan.days.get(stage::day())?.items.iter().find(|item| visit(item))?;
                Some(format!("{}–{}", format::time(item.start), format::time(item.end)))
            });
        let details = vec![words("", times.unwrap_or_else(|| stories::of(&id).summary))];
        block(
            "peek",
            vec![spot_row(
                &city,
                spot,
                details,
                Button::icon("close", t("sheet.close")).on(|| stage::choose(None)),
            )],
        )
    })
}

fn over_map() -> AnyView {
    words::shown();
    let locate = || {
        page::spawn(async {
            position::ask_device()
                .await
                .map_or_else(stage::tell, |at| stage::choose(Some(at.to_string())));
        });
    };
    let pointing = || {
        block(
            "toast pointing",
            vec![
                para("", t("position.tap")),
                Button::new("", t("sheet.cancel")).on(position::stop_pointing),
            ],
        )
    };
    all(vec![
        when(!kiosk::is_on(), || {
            Button::icon("locate", t("position.show")).class("button round locate").on(locate)
        }),
        when(position::is_pointing(), pointing),
        maybe(stage::chosen(), peek),
    ])
}

pub fn map_pane() -> AnyView {
    let pending = StoredValue::new(None::<Scene>);
    let draw = move || {
        let Some(scene) = pending.try_update_value(Option::take).flatten() else { return };
        page::spawn(async move {
            let json = serde_json::to_string(&scene).unwrap_or_default();
            stage::set_map_is_drawing(!map::draw(CANVAS, &json, picked, tapped).await);
        });
    };
    Effect::new(move || {
        if stage::map_is_visible() {
            pending.set_value(Some(Scene::in_view()));
            page::after(GATHER_MS, draw);
        }
    });
    let drawn = live(move || when(stage::map_is_drawing(), || route_drawing(&Scene::in_view())));
    let label = || {
        words::shown();
        t("map.label")
    };
    view! { <section class="map-pane" aria-label=label><div id=CANVAS></div> {drawn} {live(over_map)}</section> }.into_any()
}
