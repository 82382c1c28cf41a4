//! Where in a day a stop does least harm, and in which eating area a meal is best had.

use super::meals::{eating_areas, sittings};
use super::merit::best_first;
use super::timing::Timer;
use super::wishes::Wishes;
use super::{Activity, Meal, Slot, Status, Stop, Trip, TripDay, limits};
use crate::travel::Point;
use std::ops::Range;

/// How many positions, of those that look best by rough times, are timed exactly.
const FINALISTS: usize = 3;

/// Puts a meal in the open eating area that is least out of the way of its neighbours.
pub(super) fn seat(wishes: &Wishes<'_>, number: usize, day: &mut TripDay, i: usize) {
    let Wishes { planner, city, request, .. } = wishes;
    let (asked, stop) = (&request.days[number], &day.stops[i]);
    let Some(name) = stop.meal() else { return };
    let meals = planner.meals(request, asked, &day.stops[..i]);
    let at = stop.lock.or(meals.iter().find(|meal| meal.name == name).map(|meal| meal.at));
    let meal = at.map(|at| Meal { name: name.into(), at, minutes: stop.stay });
    let on_the_route =
        |stop: &Stop| (stop.status != Status::Skipped).then(|| planner.whereabouts(stop)).flatten();
    let before = day.stops[..i].iter().rev().find_map(on_the_route);
    let after = day.stops[i + 1..].iter().find_map(on_the_route);
    let neighbours = [
        before.or_else(|| planner.anchor(asked.from.as_deref())),
        after.or_else(|| planner.anchor(asked.to.as_deref())),
    ];
    let nearness = |area| {
        let metres = |point: &Point| point.at(city).distance(city.place(area).site.at).0;
        -neighbours.iter().flatten().map(|point| i64::from(metres(point))).sum::<i64>()
    };
    let areas = best_first(eating_areas(city), nearness);
    let open = |&&area: &&_| {
        meal.as_ref().is_none_or(|meal| !sittings(city, area, asked, meal).is_empty())
    };
    let area = areas.iter().find(open).or(areas.first());
    let place = area.map(|&area| city.place(area).site.id.clone());
    day.stops[i].activity = Activity::Meal { name: name.into(), place };
}

/// The day with a stop put in at one position.
pub(super) fn with_stop(wishes: &Wishes<'_>, day: &TripDay, slot: Slot, stop: &Stop) -> TripDay {
    let mut day = day.clone();
    day.stops.insert(slot.stop, stop.clone());
    if stop.status == Status::Planned {
        seat(wishes, slot.day, &mut day, slot.stop);
    }
    day
}

/// The slot on some of a trip's days where a stop adds least harm, and then least travel.
/// `None` if they are all full.
pub(super) fn best_slot(
    wishes: &Wishes<'_>,
    trip: &Trip,
    days: Range<usize>,
    stop: &Stop,
) -> Option<Slot> {
    let mut slots = Vec::new();
    for (number, day) in trip.days.iter().enumerate() {
        if !days.contains(&number) || day.stops.len() >= limits::STOPS {
            continue;
        }
        let timer = Timer::rough(wishes);
        let before = timer.day(number, day).badness();
        for position in day.past()..=day.stops.len() {
            let slot = Slot { day: number, stop: position };
            let after = timer.day(number, &with_stop(wishes, day, slot, stop)).badness();
            slots.push((slot, before, after));
        }
    }
    let timer = Timer::exact(wishes);
    let finalists = best_first(slots, |(_, before, after)| before - after);
    let exactly = |&(slot, before, _): &(Slot, i64, i64)| {
        let day = with_stop(wishes, &trip.days[slot.day], slot, stop);
        timer.day(slot.day, &day).badness() - before
    };
    finalists.into_iter().take(FINALISTS).min_by_key(exactly).map(|(slot, ..)| slot)
}
