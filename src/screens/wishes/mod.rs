//! The first screen: tastes and times, with everything else folded away.

mod days;
mod options;
mod tastes;

use crate::components::blocks::{
    block, folded, later, live, maybe, para, pending, section, title, when,
};
use crate::components::button::Button;
use crate::components::fields::complaint;
use crate::components::{notices, picture};
use crate::state::unfolding::Step;
use crate::state::words::{named, t, tf};
use crate::state::{guide, kiosk, planning, stage, wishes};
use leptos::prelude::*;

pub use days::end_field;
pub use tastes::proposal;

pub fn wishes() -> AnyView {
    wishes::drop_complaints();
    let city = guide::city();
    let best = maybe(picture::highlights(&city).first(), |spot| {
        picture::decoration("", picture::lead(&city, *spot, false))
    });
    let heading = title(tf("wishes.title", &[("city", &named(&city.about.name))]));
    let hero = block("hero", vec![best, block("sign", vec![heading, para("", t("wishes.lead"))])]);
    let announced =
        live(|| maybe(wishes::get().request.days.first(), |day| notices::of_day(day.date, &[])));
    let plan = live(|| {
        let label = if stage::is_busy() { t("plan.busy") } else { t("plan.go") };
        Button::new("sparkle", label)
            .id("plan".into())
            .primary()
            .off(stage::is_busy())
            .on(planning::plan)
    });
    let when_and_where = if kiosk::is_on() {
        super::kiosk::ending()
    } else {
        section(t("wishes.when"), vec![days::days()])
    };
    let likes =
        || section(t("wishes.tastes"), vec![para("quiet", t("wishes.scale")), tastes::likes()]);
    block(
        "screen wishes",
        vec![
            hero,
            announced,
            when(!city.about.presets.is_empty(), || {
                section(t("wishes.what"), vec![tastes::presets()])
            }),
            live(proposal),
            when_and_where,
            later(Step::Below, pending, likes),
            later(Step::Whole, pending, || folded(t("wishes.more"), options::options())),
            block("go", vec![complaint("plan"), plan]),
        ],
    )
}
