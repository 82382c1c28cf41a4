//! The rides, walks and streets of Invented Isle.

use super::{at, date, open, text};
use passeio_core::city::network::{
    Call, Days, Feed, Interval, Links, Pattern, Route, Run, Shape, Stop, Timing, Transit, Uses,
    Vehicle, Ways,
};
use passeio_core::travel::{Leg, Mode, Service, Traveller};
use passeio_core::trip::Planner;
use passeio_core::units::{Clock, Minutes, Money};

const TUESDAY: &str = "2027-04-06";
const SUNDAY: &str = "2027-04-11";

fn leg(planner: &Planner, mode: Mode, [from, to]: [&str; 2], day: &str, who: Traveller) -> Leg {
    let [from, to] = [from, to].map(|id| planner.point(id).unwrap());
    planner.travel.leg_by(mode, from, to, date(day), Clock::at(9, 50), who).unwrap()
}

/// The bus of the folder `gtfs/`, and the Sunday train of `gtfs.zip`.
pub fn assert_rides(planner: &Planner) {
    let by_interval = Service::Every { shortest: Minutes(8), longest: Minutes(10) };
    for (day, route, stops, seconds, service, fare) in [
        (TUESDAY, "1", ["West", "Leste"], 360, by_interval, 150),
        (SUNDAY, "Comboio", ["Cais", "Farol"], 300, Service::At(Clock::at(10, 0)), 200),
    ] {
        let leg = leg(planner, Mode::Transit, ["pier", "stalls"], day, Traveller::default());
        let [ride] = Vec::from_iter(leg.rides())[..] else { panic!("{leg:?}") };
        assert_eq!(ride.routes[0].name.get("en"), route);
        assert_eq!([&ride.board, &ride.alight].map(|stop| stop.name.get("en")), stops);
        assert_eq!(
            (ride.duration.0, ride.service, leg.fare),
            (seconds, service, Some(Money(fare)))
        );
    }
}

/// The two walk areas are 3.3 km from end to end, and only the link joins them.
pub fn assert_walks_on_the_sketch(planner: &Planner) {
    let walk = leg(planner, Mode::Walk, ["pier", "stalls"], TUESDAY, Traveller::default());
    assert!(walk.estimated && (3300..4300).contains(&walk.walk.0), "{walk:?}");
}

#[test]
fn the_built_city_routes_rides_and_walks_along_its_streets() {
    let planner = open("built").planner().unwrap();
    assert_rides(&planner);
    let walk = |step_free| {
        let who = Traveller { step_free, ..Traveller::default() };
        let leg = leg(&planner, Mode::Walk, ["inn", "arch"], TUESDAY, who);
        assert!(!leg.estimated);
        let line = planner.travel.line(&leg, who).stretches.remove(0).1;
        (leg.walk.0 / 10 * 10, leg.steps, line.contains(&at("35.001,-34.989")))
    };
    // Up the steps, or round by the ramp.
    assert_eq!([false, true].map(walk), [(290, true, false), (470, false, true)]);
}

#[test]
fn the_pack_holds_its_timetables() {
    let stop = |name, code: &str, position, steps| Stop {
        name: text(name),
        code: code.into(),
        at: at(position),
        steps,
    };
    let route = |name, vehicle| Route { name: text(name), vehicle };
    let feed = |first, last, week: [&str; 7]| Feed {
        first: date(first),
        last: date(last),
        week: week.map(|day| date(&format!("2027-{day}"))),
    };
    let days = |feed, first, last, weekdays, exceptions| Days {
        feed,
        first: date(first),
        last: date(last),
        weekdays,
        exceptions,
    };
    let call = |stop, headsign, board, alight| Call { stop, headsign, board, alight };
    let run = |days, minutes: u32, every| Run { days, timing: 0, start: minutes * 60, every };
    let shuttle = |route, stops: [u32; 2], headsign, seconds, start| Pattern {
        route,
        calls: stops.map(|stop| call(stop, headsign, true, true)).into(),
        timings: vec![Timing(vec![(0, 0), (seconds, 0)])],
        runs: vec![run(1, start, None)],
    };
    let (first, last) = (7 * 60, 19 * 60 + 50);
    let every = Interval { until: last * 60, shortest: 480, longest: 600 };
    let bus = Pattern {
        route: 0,
        calls: vec![call(0, 0, true, false), call(1, 0, true, true), call(2, 0, false, true)],
        timings: vec![Timing(vec![(0, 0), (360, 60), (180, 0)])],
        runs: vec![run(0, first, None), run(0, first, Some(every)), run(0, last, None)],
    };
    let transit = Transit {
        stops: vec![
            stop("pt:Oeste|en:West", "W1", "35,-34.999", false),
            stop("pt:Leste", "E1", "35,-34.961", false),
            stop("pt:Pista", "", "35,-34.946", true),
            stop("pt:Cais", "", "35,-34.997", false),
            stop("pt:Farol", "", "35,-34.963", false),
        ],
        routes: vec![
            route("pt:1", Vehicle::Bus),
            route("pt:Comboio", Vehicle::Rail),
            route("pt:Barco", Vehicle::Ferry),
        ],
        headsigns: ["pt:Aeroporto", "pt:Farol", "pt:Cais"].map(text).into(),
        feeds: vec![
            feed(
                "2027-01-01",
                "2027-12-31",
                ["06-28", "06-29", "06-30", "07-01", "07-02", "06-26", "06-27"],
            ),
            feed(
                "2027-03-01",
                "2027-10-31",
                ["06-28", "06-29", "06-30", "07-01", "07-02", "07-03", "07-04"],
            ),
        ],
        days: vec![
            days(0, "2027-01-01", "2027-12-31", 0b011_1111, vec![date("2027-12-25")]),
            days(1, "2027-03-01", "2027-10-31", 0b100_0000, Vec::new()),
        ],
        patterns: vec![
            bus,
            shuttle(1, [3, 4], 1, 300, 10 * 60),
            shuttle(2, [4, 3], 2, 1200, 24 * 60 + 10),
        ],
    };
    assert_eq!(open("built").city.network.transit, transit);
}

/// Each link as `from-to:metres`, with `/metres` if it has steps.
fn listed(links: &Links) -> String {
    let each = links.onward.iter().enumerate().flat_map(|(from, onward)| {
        onward.iter().map(move |link| match link.stairs {
            0 => format!("{from}-{}:{}", link.to, link.metres),
            stairs => format!("{from}-{}:{}/{stairs}", link.to, link.metres),
        })
    });
    Vec::from_iter(each).join(" ")
}

/// Nodes 0 to 3 are the spots, 4 to 10 the places, and 11 to 15 the stops.
#[test]
fn the_pack_holds_its_walks() {
    let walks = open("built").city.network.walks.unwrap();
    assert!(!walks.estimated);
    assert_eq!((walks.steps_only, walks.off_map), (vec![0, 1], vec![6, 13]));
    let (step_free, by_road) = (walks.step_free.unwrap(), walks.by_road.unwrap());
    let on_foot = "0-1:0 0-4:222/112 2-12:91 2-5:3461 3-9:293/112 3-10:2662 4-11:91 5-11:91 \
                   5-14:91 6-13:118 7-14:91 7-8:182 8-9:182 9-10:2733 10-12:91 10-15:91";
    assert_eq!(listed(&walks.on_foot), on_foot);
    assert_eq!(listed(&step_free), on_foot.replace("3-9:293/112", "3-9:476"));
    assert_eq!(
        listed(&by_road),
        "0-1:0 0-4:0 0-5:182 2-10:182 3-9:182 3-10:2551 5-7:182 7-8:182 8-9:182"
    );
    let doors = |spots: [u16; 4]| [&spots[..], &[0; 12]].concat();
    assert_eq!(
        [walks.on_foot.doors, step_free.doors, by_road.doors],
        [[0, 9, 11, 0], [0, 9, 11, 0], [222, 223, 11, 111]].map(doors)
    );
}

#[test]
fn the_streets_pack_holds_its_ways_and_shapes() {
    let ways = Ways::from_pack(&open("built").streets.unwrap()).unwrap();
    let names = [
        (Uses::FOOT, "foot"),
        (Uses::ROAD, "road"),
        (Uses::MAJOR, "major"),
        (Uses::OFF_GROUND, "off-ground"),
        (Uses::STEPS, "steps"),
        (Uses::AVOIDABLE, "avoidable"),
        (Uses::BEHIND_STEPS, "behind-steps"),
        (Uses::RAIL, "rail"),
        (Uses::ROUGH, "rough"),
    ];
    let segments = ways.segments.iter().map(|segment| {
        let [from, to] = segment.ends.map(|end| ways.points[end as usize]);
        let uses = names.iter().filter(|(uses, _)| segment.uses.has(*uses)).map(|it| it.1);
        format!("{from} {to} {}", Vec::from_iter(uses).join(" "))
    });
    let shape = |points: &str| Shape(points.split(' ').map(at).collect());
    assert_eq!(
        ways.shapes,
        [
            shape("35,-34.999 35,-34.999 35.0005,-34.98 35,-34.961 35,-34.961"),
            shape("35,-34.961 35,-34.961 35,-34.961 35,-34.946 35,-34.946"),
        ]
    );
    assert_eq!(
        Vec::from_iter(segments),
        [
            "35,-35 35,-34.99 foot road major",
            "35,-34.99 35,-34.989 foot road major",
            "35,-34.989 35,-34.98 foot road major",
            "35,-35 35.001,-35 foot steps behind-steps",
            "34.9995,-34.997 34.9995,-34.963 rail",
            "35,-34.99 35.001,-34.99 foot steps avoidable behind-steps",
            "35,-34.989 35.001,-34.989 foot",
            "35.001,-34.989 35.001,-34.99 foot",
            "35,-34.98 35,-34.97 foot road major off-ground",
            "35,-34.97 35,-34.96 foot road",
            "35.001,-35 35.002,-35 foot behind-steps"
        ]
    );
}
