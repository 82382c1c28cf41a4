//! The engines: a request becomes numbers, a search fills the days, and real legs check the result.

mod brief;
mod classic;
mod model;
mod offers;
mod reorder;
mod shortlist;
mod trim;

pub(super) use brief::Brief;
pub(super) use reorder::best_order;

use super::objective::Objective;
use super::wishes::Wishes;
use super::{Engine, Fault, InputError, Planner, Reason, Request, Trip, TripDay, unmet};
use crate::search::classic::Selection;
use crate::search::{Steps, Tours, memetic};
use model::Model;

/// How often the search is run again after real legs proved slower than its table.
const REPAIRS: u64 = 4;
/// Each of those runs gets one part in so many of the effort.
const REPAIR_PART: u32 = 4;

/// How the engines search. They stop on counts, so one tuning and seed give one plan anywhere.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct Tuning {
    /// The memetic engine's rounds of ruin and recreate for one day. Each further day adds a third,
    /// and in a large city each doubling of its spots a tenth.
    pub steps: u32,
    /// How many spots the memetic engine weighs for one day. Each further day adds a third, and in a
    /// large city each doubling of its spots a half.
    pub shortlist: usize,
    /// How the classic engine picks parents.
    pub selection: Selection,
}

impl Default for Tuning {
    fn default() -> Self {
        Self { steps: 3_000, shortlist: 80, selection: Selection::Roulette }
    }
}

impl Planner {
    /// Chooses and orders the stops for a request; [`Planner::schedule`] then times them.
    ///
    /// # Errors
    ///
    /// If [`Planner::check`] refuses the request, if it rules out every category, or if a day has
    /// no time for any spot. A must-see that cannot be met is no error, but a problem of the plan.
    pub fn plan(&self, request: &Request, engine: Engine, seed: u64) -> Result<Trip, InputError> {
        self.check(request)?;
        let objective = Objective::new(Wishes::new(self, request));
        let wishes = &objective.wishes;
        if !wishes.likes.is_empty() && wishes.likes.iter().all(|&like| like == 1) {
            let nothing_asked = request.must.is_empty() && request.more_like.is_empty();
            if nothing_asked {
                return Err(Fault::Malformed("must rate some category above 1".into()).at("likes"));
            }
        }
        let days = vec![TripDay::default(); request.days.len()];
        let empty = Trip { request: request.clone(), engine, seed, days };
        let brief = Brief::new(&objective, &empty, 0..request.days.len());
        let (trip, model) = search(&brief, seed);
        // A day on which a must-see is shut is no bad request: the plan says why it is empty.
        let explained = |day: usize| {
            let shut =
                |must| unmet::why_not(wishes, must, &request.days[day..=day]) != Reason::NoTime;
            request.must.iter().any(shut)
        };
        match (0..request.days.len()).find(|&day| !model.holds_a_spot(day) && !explained(day)) {
            Some(day) => Err(Fault::NoTime.at(format!("days[{day}].end"))),
            None => Ok(trip),
        }
    }
}

/// Fills the open days of a brief with the engine of its trip.
pub(super) fn fill(brief: &Brief<'_>, seed: u64) -> Trip {
    search(brief, seed).0
}

fn search<'a>(brief: &'a Brief<'a>, seed: u64) -> (Trip, Model<'a>) {
    let tuning = brief.objective.wishes.planner.tuning;
    let lists = (brief.kept.engine == Engine::Classic).then(|| classic::main_lists(brief, seed));
    let wanted = lists.as_ref().map_or_else(|| shortlist::best(brief, &[]), |lists| lists.concat());
    let model_of =
        |spots| Model::new(brief, offers::all(brief, &shortlist::completed(brief, spots)));
    let mut model = model_of(wanted);
    let further_days = brief.days.len().saturating_sub(1) as u32;
    let steps = tuning.steps.saturating_add((tuning.steps / 3).saturating_mul(further_days));
    let doublings = shortlist::doublings(brief);
    let steps = steps.saturating_add((steps / 10).saturating_mul(doublings));
    let mut found: Vec<Tours> = Vec::new();
    // In a large city the first search is a draft, whose route decides the real shortlist.
    if lists.is_none() && doublings > 0 {
        let tours = memetic::solve(&model.problem, !seed, &mut Steps(steps), &found).tours;
        let route: Vec<_> = tours.iter().flatten().map(|&node| &model.offers[node]).collect();
        let nearby = model_of(shortlist::best(brief, &route));
        found = vec![nearby.adopt(&model, &tours)];
        model = nearby;
    }
    let mut round = 0;
    let mut trip = loop {
        let mut tours = if let Some(lists) = &lists {
            classic::arrange(&model, lists)
        } else {
            let mut steps = Steps(if round == 0 { steps } else { steps / REPAIR_PART });
            memetic::solve(&model.problem, seed.wrapping_add(round), &mut steps, &found).tours
        };
        model.leave_no_day_empty(&mut tours);
        let trip = model.trip(&tours);
        if round == REPAIRS || !model.learn_from(&trip) {
            break trip;
        }
        (found, round) = (vec![tours], round + 1);
    };
    trim::settle(brief, &mut trip);
    (trip, model)
}
