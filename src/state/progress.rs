//! Where a trip under way has got to, by the city's clock.

use super::open_trip::Open;
use passeio_core::trip::{Activity, Item, ItemKind, Slot, Status, Stop};
use passeio_core::units::{Clock, Date, Minutes};

/// A day still counts as under way so long after its end, for those who run late.
const LATE: Minutes = Minutes(180);

pub struct Progress {
    /// The day that is under way; else the next; else the last.
    pub day: usize,
    /// The time on that day's clock: negative before its date, and past 24:00 after it.
    pub time: Clock,
    /// Whether that day is today.
    pub today: bool,
}

impl Progress {
    pub fn of(open: &Open, (date, time): (Date, Clock)) -> Self {
        let days = &open.saved.trip.request.days;
        let on_clock_of = |day: Date| {
            time + Minutes((date.days() - day.days()).clamp(-999, 999) * Minutes::DAY.0)
        };
        let unfinished = days
            .iter()
            .position(|day| day.date == date || on_clock_of(day.date) < day.ends() + LATE);
        let day = unfinished.unwrap_or(days.len().saturating_sub(1));
        let time = days.get(day).map_or(time, |day| on_clock_of(day.date));
        Self { day, time, today: unfinished.is_some() && time >= Clock(0) }
    }

    fn items<'a>(&self, open: &'a Open) -> &'a [Item] {
        open.plan.days.get(self.day).map_or(&[], |day| &day.items)
    }

    pub fn slot(&self, item: &Item) -> Slot {
        Slot { day: self.day, stop: item.stop }
    }

    /// The visits and meals that are neither marked nor over.
    pub fn ahead<'a>(&self, open: &'a Open) -> Vec<&'a Item> {
        let planned = |item: &Item| {
            open.saved.trip.stop(self.slot(item)).is_some_and(|it| it.status == Status::Planned)
        };
        self.items(open)
            .iter()
            .filter(|item| item.is_stay() && planned(item) && item.end > self.time)
            .collect()
    }

    /// The leg to a stop of the day.
    pub fn leg_to<'a>(&self, open: &'a Open, stop: usize) -> Option<&'a Item> {
        self.items(open)
            .iter()
            .find(|item| item.stop == stop && matches!(item.kind, ItemKind::Leg(_)))
    }

    /// The id of the last spot or eating area marked done; else where the day starts; else its first stop.
    pub fn last_stop(&self, open: &Open) -> Option<String> {
        let trip = &open.saved.trip;
        let stops = &trip.days.get(self.day)?.stops;
        let done = stops.iter().rev().filter(|stop| stop.status == Status::Done).find_map(site_of);
        let start = || trip.request.days.get(self.day)?.from.as_deref();
        done.or_else(start).or_else(|| stops.iter().find_map(site_of)).map(String::from)
    }
}

/// The id of the spot or place where a stop is, or its `lat,lon`.
pub fn site_of(stop: &Stop) -> Option<&str> {
    match &stop.activity {
        Activity::Visit { spot: id, .. } | Activity::Resume { from: id } => Some(id),
        Activity::Meal { place, .. } => place.as_deref(),
    }
}
