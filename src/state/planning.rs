//! From the form to a new trip, by way of the worker.

use super::jobs::{self, Lane};
use super::wishes::{self, change_day, from_now, refused, request};
use super::words::t;
use super::{guide, kiosk, open_trip, stage};
use crate::platform::page;
use crate::worker::{Job, Reply};
use passeio_core::travel::{Mode, Point};
use passeio_core::trip::Request;
use passeio_core::units::LatLon;

/// One seed for every first plan, so that the same wishes give the same trip.
const FIRST_SEED: u32 = 1;

/// Plans a new trip from the wishes, and shows it.
pub fn plan() {
    if let Some(field) = wishes::unreadable_field() {
        return page::focus(&field);
    }
    if kiosk::is_on() {
        change_day(0, ".start", &|day| {
            let now = from_now(day);
            (day.date, day.start) = (now.date, now.start);
        });
    }
    stage::set_busy(true);
    let then = |reply| {
        stage::set_busy(false);
        match reply {
            Some(Reply::Trip(trip)) => open_trip::begin(*trip),
            Some(Reply::Refused(error)) => refused(&error),
            _ => stage::tell(t("plan.failed")),
        }
    };
    page::spawn(async move {
        let request = request();
        let is_free = |end: &Option<String>| end.iter().any(|it| it.parse::<LatLon>().is_ok());
        if request.days.iter().any(|day| is_free(&day.from) || is_free(&day.to)) {
            guide::load_streets().await;
        }
        jobs::ask(Lane::Search, &job(request.clone()), Box::new(then));
        warm_up(&request);
    });
}

fn job(request: Request) -> Job {
    Job::Plan(request, wishes::get().engine, FIRST_SEED)
}

/// Has the worker plan the form as it stands, while the visitor is still reading it. It keeps the
/// trip for them; and if they change the form, the browser has by then compiled the search.
pub fn plan_ahead() {
    let request = request();
    // More days could keep the plan that they do ask for waiting.
    if request.days.len() == 1 {
        jobs::send_ahead(&job(request.clone()));
        warm_up(&request);
    }
}

/// The page's first ride is slow to find, as it indexes the day's services and the changes between
/// stops. It may as well do that while it waits for the worker.
fn warm_up(request: &Request) {
    let (planner, city) = (guide::planner(), guide::city());
    let mut sites = city.site_ids().map(Point::Site);
    if let (Some(day), Some(from), Some(to)) = (request.days.first(), sites.next(), sites.last()) {
        planner.travel.leg_by(Mode::Transit, from, to, day.date, day.start, request.traveller());
    }
}
