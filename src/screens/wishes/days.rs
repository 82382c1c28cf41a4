//! The date, hours, start and end of each day.

use crate::components::blocks::{all, block, fresh, group, later, live, maybe, para, when};
use crate::components::button::Button;
use crate::components::fields::{Field, Options, choices, toggle};
use crate::components::names;
use crate::platform::{intl, page};
use crate::state::unfolding::Step;
use crate::state::words::{named, t, tf};
use crate::state::{format, guide, position, wishes};
use leptos::prelude::*;
use passeio_core::city::{City, SiteId};
use passeio_core::trip::{DayRequest, limits};
use passeio_core::units::{Clock, LatLon, Minutes, sort};

/// The option that stands for a `lat,lon`. No id has a space.
const HERE: &str = " here";

fn day(at: usize) -> DayRequest {
    wishes::get().request.days.get(at).cloned().unwrap_or_default()
}

fn count() -> usize {
    wishes::get().request.days.len()
}

fn by_name(city: &City, sites: impl Iterator<Item = SiteId>) -> Options {
    let mut sites: Vec<_> = sites.map(|id| (intl::fold(&named(&city.site(id).name)), id)).collect();
    sort(&mut sites);
    sites.iter().map(|(_, id)| (city.site(*id).id.clone(), named(&city.site(*id).name))).collect()
}

/// Every place by its kind, then every other spot.
fn sites(chosen: Option<&str>) -> AnyView {
    let city = guide::city();
    let kind_of = |id: &SiteId| match *id {
        SiteId::Spot(spot) => city.spot(spot).place_kind,
        SiteId::Place(place) => Some(city.place(place).kind),
    };
    let kinds = names::place_kinds().map(|(kind, heading)| (Some(kind), heading));
    let groups = kinds.into_iter().chain([(None, t("places.spots"))]);
    let group = |(kind, heading)| {
        choices(heading, by_name(&city, city.site_ids().filter(|id| kind_of(id) == kind)), chosen)
    };
    all(groups.map(group).collect())
}

fn shown_end(end: Option<String>) -> String {
    end.map(|id| if id.parse::<LatLon>().is_ok() { HERE.into() } else { id }).unwrap_or_default()
}

/// A choice of every place and spot, after `first`. Until the screen is whole it has only the one
/// that is chosen, as there are hundreds.
fn place_field(
    field: String,
    label: String,
    first: Options,
    chosen: impl Fn() -> Option<String> + Copy + Send + Sync + 'static,
    changed: Box<dyn Fn(String)>,
) -> AnyView {
    let until = move || {
        maybe(chosen().filter(|id| guide::city().find_site(id).is_some()), |id| {
            choices(String::new(), vec![(id.clone(), names::site(&id))], Some(&id))
        })
    };
    let rest = later(Step::Whole, until, move || sites(chosen().as_deref()));
    Field::new(&field, label, move || shown_end(chosen()))
        .select_from(all(vec![choices(String::new(), first, None), rest]), changed)
}

/// A day that starts at a hotel ends there too, unless the visitor has said otherwise.
fn set_start(at: usize, from: Option<String>) {
    let city = guide::city();
    let is_hotel = |id: &String| match city.find_site(id) {
        Some(SiteId::Place(place)) => {
            city.place(place).kind == passeio_core::city::PlaceKind::Hotel
        }
        Some(SiteId::Spot(spot)) => city.spot(spot).place_kind.is_some(),
        None => false,
    };
    wishes::change_day(at, ".from", &|day| {
        if day.to == day.from && from.as_ref().is_some_and(is_hotel) {
            day.to = from.clone();
        }
        day.from = from.clone();
    });
}

fn start_field(at: usize) -> AnyView {
    let field = format!("days[{at}].from");
    let first = vec![(String::new(), t("day.first_spot")), (HERE.into(), t("day.here"))];
    let own = field.clone();
    let changed = move |id: String| {
        let field = own.clone();
        if id != HERE {
            return set_start(at, Some(id).filter(|id| !id.is_empty()));
        }
        let locating = t("position.locating");
        wishes::reject(&field, locating.clone());
        page::spawn(async move {
            let found = position::ask_device().await;
            // Unless the visitor has chosen a place meanwhile.
            if wishes::complaint(&field) == Some(locating) {
                found.map_or_else(
                    |message| wishes::reject(&field, message),
                    |here| set_start(at, Some(here.to_string())),
                );
            }
        });
    };
    place_field(field, t("day.from"), first, move || day(at).from, Box::new(changed))
}

pub fn end_field(at: usize) -> AnyView {
    let changed = move |id: String| {
        wishes::change_day(at, ".to", &|day| {
            (day.to, day.margin) = (Some(id.clone()).filter(|id| !id.is_empty()), None)
        })
    };
    let (field, first) = (format!("days[{at}].to"), vec![(String::new(), t("day.last_spot"))]);
    place_field(field, t("day.to"), first, move || day(at).to, Box::new(changed))
}

fn time_field(
    at: usize,
    part: &'static str,
    label: String,
    time: fn(&mut DayRequest) -> &mut Clock,
) -> AnyView {
    let field = format!("days[{at}]{part}");
    Field::new(&field.clone(), label, move || time(&mut day(at)).to_string()).input(
        "time",
        move |text| match text.parse() {
            Ok(new) => wishes::change_day(at, part, &|day| *time(day) = new),
            Err(_) => wishes::reject(&field, t("fault.time")),
        },
    )
}

/// For a day that ends at a ferry or a flight: how early to be there.
fn margin_field(at: usize) -> AnyView {
    let usual = move || {
        let city = guide::city();
        let Some(SiteId::Place(place)) = city.find_site(&day(at).to?) else { return None };
        Some(city.place(place).margin).filter(|margin| margin.0 > 0)
    };
    fresh(
        move || format!("{:?}", usual()),
        move || {
            maybe(usual(), |usual| {
                let mut margins = vec![0, 15, 30, 45, 60, 90, 120, 180];
                margins.retain(|other| *other != usual.0);
                margins.insert(margins.partition_point(|other| *other < usual.0), usual.0);
                let options = margins
                    .into_iter()
                    .map(|it| (it.to_string(), format::duration(Minutes(it))))
                    .collect();
                Field::new(&format!("days[{at}].margin"), t("day.margin"), move || {
                    day(at).margin.unwrap_or(usual).0.to_string()
                })
                .select(options, move |text| {
                    wishes::change_day(at, ".margin", &|day| {
                        day.margin = text.parse().ok().map(Minutes)
                    })
                })
            })
        },
    )
}

fn one_day(at: usize) -> AnyView {
    let field = format!("days[{at}].date");
    let date = Field::new(&field.clone(), t("day.date"), move || day(at).date.to_string())
        .class("field date")
        .input("date", move |text| {
            text.parse().map_or_else(
                |_| wishes::reject(&field, t("fault.date")),
                |date| wishes::set_date(at, date),
            );
        });
    let times = vec![
        date,
        time_field(at, ".start", t("day.start"), |day| &mut day.start),
        time_field(at, ".end", t("day.end"), |day| &mut day.end),
    ];
    let overnight =
        live(move || when(day(at).end <= day(at).start, || para("quiet", t("day.overnight"))));
    let name = tf("day.number", &[("number", &(at + 1).to_string())]);
    let remove = Button::icon("trash", tf("stop.remove", &[("name", &name)])).on(move || {
        wishes::change("days", &|wishes| {
            wishes.request.days.drain(at..(at + 1).min(wishes.request.days.len()));
        });
        page::focus("add-day");
    });
    let rain = toggle(
        t("day.rain"),
        move || day(at).rain,
        move |rain| wishes::change_day(at, ".rain", &|day| day.rain = rain),
    );
    let heading =
        when(count() > 1, || block("day-heading", vec![para("name", name.clone()), remove]));
    let places = block("places ends", vec![start_field(at), end_field(at)]);
    group(
        "day",
        name,
        vec![heading, block("times", times), overnight, places, margin_field(at), rain],
    )
}

pub fn days() -> AnyView {
    let start_now = || {
        let now = wishes::from_now(&day(0));
        wishes::set_date(0, now.date);
        wishes::change_day(0, "", &|day| *day = now.clone());
    };
    let actions = live(move || {
        let add = Button::new("plus", t("day.add"))
            .id("add-day".into())
            .off(count() >= limits::DAYS)
            .on(wishes::add_day);
        block("actions", vec![add, Button::new("clock", t("day.now")).on(start_now)])
    });
    block(
        "stack",
        vec![
            fresh(|| count().to_string(), || block("stack", (0..count()).map(one_day).collect())),
            actions,
        ],
    )
}
