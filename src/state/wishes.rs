//! The form: the request that the visitor is putting together, and what is wrong with it.

use super::words::{t, tf};
use super::{Global, clock, global, guide, kiosk, profile, store, unfolding};
use crate::platform::page;
use leptos::prelude::*;
use passeio_core::city::Preset;
use passeio_core::trip::{DayRequest, Engine, Fault, InputError, Must, Request};
use passeio_core::units::{Clock, Date, Minutes};
use serde::{Deserialize, Serialize};

pub const KEY: &str = "wishes";
const VERSION: u32 = 1;
const MORNING: Clock = Clock::at(9, 0);
const EVENING: Clock = Clock::at(18, 0);
/// From this time on, the form offers tomorrow.
const TOO_LATE: Clock = Clock::at(20, 0);
const SHORTEST_OUTING: Minutes = Minutes(180);
/// A stored day that ends sooner than this is over.
const SHORTEST_REST: Minutes = Minutes(60);
/// A stored day that began no longer ago than this keeps its start.
const JUST_BEGUN: Minutes = Minutes(30);

#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Wishes {
    version: u32,
    pub request: Request,
    pub engine: Engine,
}

/// A message to show beside a field.
#[derive(Clone)]
struct Complaint {
    field: String,
    message: String,
    /// The field holds something that could not even be put into the request.
    unreadable: bool,
}

static WISHES: Global<Wishes> = global();
static COMPLAINTS: Global<Vec<Complaint>> = global();

pub fn parse(json: &str) -> Option<Wishes> {
    serde_json::from_str(json).ok().filter(|wishes: &Wishes| wishes.version == VERSION)
}

/// Takes up the stored wishes, less the days that have passed and what the city no longer has.
pub fn load() {
    let mut wishes = store::read(KEY, parse).unwrap_or_default();
    let (request, planner, city) = (&mut wishes.request, guide::planner(), guide::city());
    request.days = still_ahead(&request.days);
    for end in request.days.iter_mut().flat_map(|day| [&mut day.from, &mut day.to]) {
        end.take_if(|id| planner.point(id).is_err());
    }
    request.likes.retain(|id, _| city.find_category(id).is_some());
    request.districts.retain(|id| city.find_district(id).is_some());
    request.must.retain(|must| city.find_spot(&must.spot).is_some());
    request.avoid.retain(|id| city.find_spot(id).is_some());
    if WISHES.with_untracked(|shown| *shown != wishes) {
        WISHES.set(wishes);
        drop_complaints();
    }
}

/// The days that are not over, today's from now on. If all are, a new one between the same places.
fn still_ahead(days: &[DayRequest]) -> Vec<DayRequest> {
    let (today, now) = clock::now();
    let mut ahead = days.to_vec();
    ahead.retain(|day| (day.date, day.ends()) > (today, now + SHORTEST_REST));
    match (ahead.first_mut(), days.last()) {
        (Some(first), _) if (first.date, first.start) < (today, now - JUST_BEGUN) => {
            first.start = from_now(first).start;
        }
        (Some(_), _) => {}
        (None, Some(last)) if last.from == last.to && last.from.is_some() => {
            ahead.push(DayRequest { from: last.from.clone(), to: last.to.clone(), ..first_day() });
        }
        (None, _) => ahead.push(first_day()),
    }
    ahead
}

fn first_day() -> DayRequest {
    let (today, now) = clock::now();
    let whole =
        |date: Date| DayRequest { date, start: MORNING, end: EVENING, ..DayRequest::default() };
    match kiosk::place() {
        Some(place) => DayRequest { from: Some(place), ..from_now(&whole(today)) },
        None if now <= MORNING => whole(today),
        None if now < TOO_LATE => from_now(&whole(today)),
        None => whole(today.plus(1)),
    }
}

/// The same day, starting at the next five minutes and lasting long enough for an outing.
pub fn from_now(day: &DayRequest) -> DayRequest {
    let (today, now) = clock::now();
    let soon = Clock((now.0 + 4) / 5 * 5);
    let start = soon.on_the_wall();
    let end = Clock(day.ends().max(start + SHORTEST_OUTING).0 / 5 * 5).on_the_wall();
    DayRequest { date: today.plus(soon.days_later()), start, end, ..day.clone() }
}

pub fn get() -> Wishes {
    WISHES.get()
}

/// The wishes with the visitor's history and stars.
pub fn request() -> Request {
    let profile = profile::get();
    Request { visited: profile.visited(), ratings: profile.ratings(None), ..get().request }
}

pub fn like(category: &str) -> u8 {
    WISHES.with(|wishes| wishes.request.likes.get(category).copied().unwrap_or(3))
}

/// Changes the wishes through `field`, a path as in [`InputError::field`].
pub fn change(field: &str, how: &dyn Fn(&mut Wishes)) {
    let mut wishes = WISHES.get_untracked();
    how(&mut wishes);
    wishes.version = VERSION;
    store::write(KEY, &serde_json::to_string(&wishes).unwrap_or_default(), parse);
    WISHES.set(wishes);
    COMPLAINTS.update(|all| all.retain(|it| it.unreadable && !it.field.starts_with(field)));
}

pub fn change_day(day: usize, part: &str, how: &dyn Fn(&mut DayRequest)) {
    change(&format!("days[{day}]{part}"), &|wishes| {
        wishes.request.days.get_mut(day).into_iter().for_each(how)
    });
}

/// Sets a day's date. The days after it move along.
pub fn set_date(day: usize, date: Date) {
    change(&format!("days[{day}].date"), &|wishes| {
        let days = wishes.request.days.get_mut(day..).unwrap_or_default();
        let shift = days.first().map_or(0, |first| date.days() - first.date.days());
        days.iter_mut().for_each(|later| later.date = later.date.plus(shift));
    });
}

/// Adds the day after the last, starting and ending where that one ends.
pub fn add_day() {
    change("days.", &|wishes| {
        let last = wishes.request.days.last().cloned().unwrap_or_else(first_day);
        let (from, to) = (last.to.clone(), last.to);
        let date = last.date.plus(1);
        wishes.request.days.push(DayRequest {
            date,
            start: MORNING,
            end: EVENING,
            from,
            to,
            ..DayRequest::default()
        });
    });
}

/// Makes a spot a must-see, or one no longer. A spot is never both that and one to avoid.
pub fn set_must(spot: &str, wanted: bool) {
    change("must", &|Wishes { request, .. }| {
        request.avoid.retain(|other| other != spot);
        request.must.retain(|must| must.spot != spot);
        request.must.extend(wanted.then(|| Must::see(spot)));
    });
}

pub fn set_avoided(spot: &str, avoided: bool) {
    set_must(spot, false);
    change("avoid", &|wishes| wishes.request.avoid.extend(avoided.then(|| spot.into())));
}

pub fn take_preset(preset: &Preset) {
    change("likes", &|Wishes { request, .. }| {
        request.likes = preset.likes.iter().cloned().collect();
        (request.pace, request.with_children) = (preset.pace, preset.with_children);
    });
}

pub fn follows_preset(preset: &Preset) -> bool {
    let of_preset =
        |id: &str| preset.likes.iter().find(|(own, _)| own == id).map_or(3, |(_, like)| *like);
    guide::city()
        .about
        .categories
        .iter()
        .all(|category| like(&category.id) == of_preset(&category.id))
}

/// The message for a field, if it has one.
pub fn complaint(field: &str) -> Option<String> {
    COMPLAINTS.with(|all| all.iter().find(|it| it.field == field).map(|it| it.message.clone()))
}

/// Notes that a field holds nothing that can be planned with yet, such as half a date.
pub fn reject(field: &str, message: String) {
    COMPLAINTS.update(|all| {
        all.retain(|it| it.field != field);
        all.push(Complaint { field: field.into(), message, unreadable: true });
    });
}

/// Fields show the request's own values again when the form is drawn anew.
pub fn drop_complaints() {
    COMPLAINTS.set(Vec::new());
}

pub fn fault_text(fault: &Fault) -> String {
    match fault {
        Fault::Unknown { given, .. } => tf("fault.unknown", &[("given", given)]),
        Fault::OutOfRange { min, max } => {
            tf("fault.range", &[("min", &min.to_string()), ("max", &max.to_string())])
        }
        Fault::TooMany { limit } => tf("fault.too_many", &[("limit", &limit.to_string())]),
        Fault::Overlaps => t("fault.overlaps"),
        Fault::OutsideCity => t("fault.outside"),
        Fault::NoTime => t("fault.no_time"),
        Fault::Repeated => t("fault.repeated"),
        other => tf("fault.other", &[("detail", &other.to_string())]),
    }
}

/// The field of the form that stands for a path into the request.
fn shown_field(path: &str) -> String {
    let (whole, part) = path.split_once('.').unwrap_or((path, ""));
    match (whole.split('[').next().unwrap_or_default(), part) {
        ("days", "date" | "start" | "end" | "from" | "to" | "margin")
        | ("meals", "at" | "minutes")
        | ("likes", _) => path.into(),
        ("days", "") if whole != "days" => format!("{whole}.end"),
        (list @ ("must" | "avoid"), _) => list.into(),
        _ => "plan".into(),
    }
}

/// Shows why the planner refused the request, beside the field at fault.
pub fn refused(error: &InputError) {
    let field = shown_field(&error.field);
    unfolding::finish();
    page::focus(&field);
    COMPLAINTS.set(vec![Complaint { field, message: fault_text(&error.fault), unreadable: false }]);
}

/// The first field that holds nothing that can be planned with.
pub fn unreadable_field() -> Option<String> {
    COMPLAINTS.with_untracked(|all| all.iter().find(|it| it.unreadable).map(|it| it.field.clone()))
}
