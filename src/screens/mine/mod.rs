//! What is the visitor's own: trips, history, the offline copy, and their data.

mod history;
mod offline;
mod saved;

pub use history::{seen_field, sharing};

use crate::components::blocks::{block, folded, live, para, section, title, warning, when};
use crate::components::button::Button;
use crate::state::stage::Sheet;
use crate::state::words::{t, tn};
use crate::state::{backup, guide, trips};
use leptos::prelude::*;

fn data() -> AnyView {
    let unreadable =
        live(|| when(trips::set_aside() > 0, || warning(tn("data.set_aside", trips::set_aside()))));
    let actions = vec![
        Button::new("download", t("data.export")).on(backup::export),
        Button::new("upload", t("data.import")).on(backup::import),
        Button::new("trash", t("data.forget")).opens(Sheet::Forget),
    ];
    section(
        t("data.heading"),
        vec![para("quiet", t("data.hint")), unreadable, block("actions", actions)],
    )
}

fn about() -> AnyView {
    let from_openstreetmap = guide::settings().map_is_openstreetmap();
    let map = if from_openstreetmap { t("about.streets") } else { t("about.sketch") };
    let licences =
        view! { <a class="button" href="licences.txt" target="_blank">{t("about.licences")}</a> }
            .into_any();
    folded(
        t("about.heading"),
        vec![para("", t("about.text")), para("", map), block("actions", vec![licences])],
    )
}

pub fn mine() -> AnyView {
    block(
        "screen",
        vec![
            title(t("tab.mine")),
            saved::saved(),
            offline::offline(),
            history::history(),
            data(),
            about(),
        ],
    )
}
