//! `plan_quality PACK [REQUESTS [PART]]` measures the memetic engine on a built city: its speed, its gap
//! to a search 100 times longer, and its gain over the classic engine.
//! It prints Markdown. PART is `one`, `three`, `large` or `classic`; without it, all run.

mod crowded;

use passeio_core::city::City;
use passeio_core::trip::{Edit, Engine, Plan, Planner, Request, Slot, Trip, sample};
use std::error::Error;
use std::time::Instant;

type Outcome<T> = Result<T, Box<dyn Error>>;

const AGAINST_CLASSIC: u64 = 200;

struct Run {
    trip: Trip,
    plan: Plan,
    milliseconds: f64,
}

fn run(planner: &Planner, request: &Request, engine: Engine, seed: u64) -> Outcome<Run> {
    let started = Instant::now();
    let trip = planner.plan(request, engine, seed)?;
    let plan = planner.schedule(&trip);
    Ok(Run { trip, plan, milliseconds: started.elapsed().as_secs_f64() * 1e3 })
}

fn mean(numbers: &[f64]) -> f64 {
    numbers.iter().sum::<f64>() / numbers.len() as f64
}

fn most(numbers: &[f64]) -> f64 {
    numbers.iter().copied().fold(0.0, f64::max)
}

/// The first so many sample requests that have so many days.
fn requests(city: &City, days: usize, count: usize) -> impl Iterator<Item = (Request, u64)> {
    let all = (0..).map(|seed| (sample::request(city, seed), seed));
    all.filter(move |(request, _)| request.days.len() == days).take(count)
}

/// Prints a row of times and gaps. The longer search also weighs three times as many spots, so
/// that the gap includes what the shortlist loses.
fn against_longer(name: &str, city: &City, days: usize, count: usize) -> Outcome<()> {
    let planner = Planner::new(city.clone());
    let mut thorough = planner.clone();
    thorough.tuning.steps *= 100;
    thorough.tuning.shortlist *= 3;
    let (mut times, mut gaps) = (Vec::new(), Vec::new());
    for (request, seed) in requests(city, days, count) {
        // A new planner has no legs in its caches, as on a first visit.
        let quick = run(&Planner::new(city.clone()), &request, Engine::Memetic, seed)?;
        let best = run(&thorough, &request, Engine::Memetic, seed)?.plan.score;
        times.push(quick.milliseconds);
        gaps.push((100.0 * (best - quick.plan.score) / best.abs()).max(0.0));
    }
    let (time, slowest, gap, worst) = (mean(&times), most(&times), mean(&gaps), most(&gaps));
    let spots = city.spots.len();
    println!(
        "| {name}, {spots} spots | {count} | {time:.0} | {slowest:.0} | {gap:.2}% | {worst:.2}% |"
    );
    Ok(())
}

fn against_classic(planner: &Planner) -> Outcome<()> {
    let mut columns: [Vec<f64>; 6] = Default::default();
    let (mut worse, mut edits) = (0, Vec::new());
    for seed in 0..AGAINST_CLASSIC {
        let request = sample::request(planner.city(), seed);
        let memetic = run(planner, &request, Engine::Memetic, seed)?;
        let classic = run(planner, &request, Engine::Classic, seed)?;
        // Must-sees and meals come before any score.
        let merit = |run: &Run| (-(run.plan.problems.len() as i32), run.plan.score);
        worse += usize::from(merit(&memetic) < merit(&classic));
        let figures = [&memetic, &classic]
            .map(|run| [run.plan.score, planner.classic_fitness(&run.trip), run.milliseconds]);
        columns.iter_mut().zip(figures.concat()).for_each(|(column, figure)| column.push(figure));

        let edit = Edit::Move { from: Slot { day: 0, stop: 0 }, to: Slot { day: 0, stop: 2 } };
        let started = Instant::now();
        std::hint::black_box(planner.schedule(&planner.apply(&memetic.trip, &edit)?));
        edits.push(started.elapsed().as_secs_f64() * 1e3);
    }
    let means = columns.map(|column| mean(&column));
    println!(
        "\n| {AGAINST_CLASSIC} requests, means | Objective | Classic fitness | ms |\n|---|---|---|---|"
    );
    for (name, row) in ["Memetic", "Classic"].iter().zip(means.chunks(3)) {
        println!("| {name} | {:.2} | {:.2} | {:.0} |", row[0], row[1], row[2]);
    }
    let gain = 100.0 * (means[0] / means[3] - 1.0);
    println!(
        "\nThe memetic engine gains {gain:.0}% by the objective, and is worse on {worse} requests."
    );
    println!("A move and its schedule take {:.2} ms, at most {:.2}.", mean(&edits), most(&edits));
    Ok(())
}

fn main() -> Outcome<()> {
    let mut arguments = std::env::args().skip(1);
    let pack = arguments.next().ok_or("usage: plan_quality PACK [REQUESTS [PART]]")?;
    let count: usize = arguments.next().map_or(Ok(20), |count| count.parse())?;
    let part = arguments.next();
    if part.as_deref().is_some_and(|part| !["one", "three", "large", "classic"].contains(&part)) {
        return Err("PART is one, three, large or classic".into());
    }
    let wanted = |name| part.as_deref().is_none_or(|part| part == name);
    let city = City::from_pack(&std::fs::read(pack)?)?;
    println!("| Request to plan | Requests | Mean ms | Most ms | Mean gap | Worst gap |");
    println!("|---|---|---|---|---|---|");
    if wanted("one") {
        against_longer("One day", &city, 1, count)?;
    }
    if wanted("three") {
        against_longer("Three days", &city, 3, count.div_ceil(4))?;
    }
    if wanted("large") {
        against_longer("One day", &crowded::city(&city, 10), 1, count.div_ceil(2))?;
    }
    if wanted("classic") {
        against_classic(&Planner::new(city))?;
    }
    Ok(())
}
