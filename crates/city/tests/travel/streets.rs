//! Walks on real streets.

use crate::town::{Feed, Plan, Town, Xy, assert_about, at, line, passes};
use passeio_city::network::{self, Sources};
use passeio_city::osm::sample::Sample;
use passeio_core::city::SpotId;
use passeio_core::travel::Mode;

type Tags<'a> = &'a [(&'a str, &'a str)];

const STREET: Tags = &[("highway", "residential")];
const PATH: Tags = &[("highway", "footway")];
const STEPS: Tags = &[("highway", "steps")];
const SQUARE: Tags = &[("highway", "pedestrian"), ("area", "yes")];

fn map(ways: &[(&[Xy], Tags<'_>)]) -> Sample {
    let mut map = Sample::default();
    for (points, tags) in ways {
        map.way(&line(points), tags);
    }
    map
}

fn town(spots: &[(&str, Xy)], map: Sample) -> Town {
    Plan { map: Some(map), ..Plan::new(spots) }.build()
}

/// From `a` to `b` it is 700 m by this street.
const ROUND: &[Xy] = &[(0, 0), (0, 300), (100, 300), (100, 0)];
const ENDS: &[(&str, Xy)] = &[("a", (0, 0)), ("b", (100, 0))];

#[test]
fn c13_a_step_free_walk_takes_the_road_round_a_stepped_square() {
    let map = map(&[
        (&[(0, 0), (30, 0), (30, 120), (0, 120), (-30, 120), (-30, 0), (0, 0)], SQUARE),
        (&[(0, 0), (0, 120)], STEPS),
        (&[(0, 0), (0, -20), (125, -20), (125, 140), (0, 140), (0, 120)], STREET),
        (&[(125, 140), (125, 180)], STEPS),
    ]);
    let town =
        town(&[("square", (0, 0)), ("fort", (0, 120)), ("shrine", (125, 180))], map).with_streets();
    let direct = town.leg("square", "fort", "10:00");
    assert!(direct.steps && !direct.estimated);
    assert_about(direct.walk.0, 120);

    let town = town.step_free();
    let round = town.leg("square", "fort", "10:00");
    assert!(!round.steps && passes(&town.drawn(&round), (125, -20)));
    assert_about(round.walk.0, 450);
    assert_about(round.duration.0, 360);
    let climb = town.leg("square", "shrine", "10:00");
    assert!(climb.steps && climb.mode == Mode::Walk);
    assert_about(climb.walk.0, 345);
    let city = town.travel.city();
    assert_eq!(
        city.site_ids().map(|it| town.travel.steps_only(it)).collect::<Vec<_>>(),
        [false, false, true]
    );
}

#[test]
fn a_short_cut_is_taken_only_if_its_tags_allow_walkers() {
    let cases: [(Tags, i32); 9] = [
        (PATH, 100),
        (&[("highway", "footway"), ("access", "private")], 700),
        (&[("highway", "primary"), ("foot", "no")], 700),
        (&[("highway", "primary"), ("access", "no"), ("foot", "yes")], 100),
        (&[("highway", "motorway_link")], 700),
        (&[("highway", "trunk"), ("bridge", "yes")], 700),
        (&[("highway", "trunk"), ("bridge", "yes"), ("sidewalk", "left")], 100),
        (&[("highway", "construction"), ("foot", "yes")], 700),
        (&[("route", "ferry"), ("foot", "yes")], 700),
    ];
    for (tags, metres) in cases {
        let walked =
            town(ENDS, map(&[(ROUND, STREET), (&[(0, 0), (100, 0)], tags)])).metres("a", "b");
        assert!((walked - metres).abs() < 5, "{walked} m with {tags:?}");
    }
}

#[test]
fn a_locked_gate_shuts_a_path_and_an_open_one_does_not() {
    for (access, metres) in [("private", 700), ("yes", 100)] {
        let mut map = map(&[(ROUND, STREET), (&[(0, 0), (50, 0), (100, 0)], PATH)]);
        map.node(at((50, 0)), &[("barrier", "gate"), ("access", access)]);
        assert_about(town(ENDS, map).metres("a", "b"), metres);
    }
}

#[test]
fn a_square_is_crossed_but_not_the_building_in_it() {
    let outline: &[Xy] = &[(0, 0), (300, 0), (300, 400), (0, 400), (0, 0)];
    let streets = [(&[(0, -50), (0, 0)][..], STREET), (&[(300, 400), (300, 450)], STREET)];
    let spots = [("a", (0, -50)), ("b", (300, 450))];
    assert_about(
        town(&spots, map(&[streets[0], streets[1], (outline, SQUARE)])).metres("a", "b"),
        600,
    );

    let mut map = map(&streets);
    let outer = map.way(&line(outline), &[]);
    let inner = map.way(&line(&[(50, 100), (250, 100), (250, 300), (50, 300), (50, 100)]), &[]);
    map.relation(&[(outer, "outer"), (inner, "inner")], &[("type", "multipolygon"), SQUARE[0]]);
    assert_about(town(&spots, map).metres("a", "b"), 100 + 269 + 304);
}

#[test]
fn a_spot_joins_a_street_rather_than_a_nearer_path_that_leads_nowhere() {
    let map = map(&[(ROUND, STREET), (&[(130, -20), (130, 60)], PATH)]);
    assert_about(town(&[ENDS[0], ("b", (128, 0))], map).metres("a", "b"), 728);
}

#[test]
fn an_island_keeps_its_own_paths() {
    let coast: &[Xy] = &[(180, -50), (260, -50), (260, 200), (180, 200), (180, -50)];
    let map = map(&[
        (ROUND, STREET),
        (coast, &[("natural", "coastline")]),
        (&[(200, 0), (200, 150)], PATH),
    ]);
    let town = town(&[ENDS[0], ENDS[1], ("port", (200, 0)), ("pier", (200, 150))], map);
    assert_eq!(town.walk("b", "port"), None);
    assert_about(town.metres("port", "pier"), 150);
    assert_eq!(town.built.unreachable.len(), 2);
}

#[test]
fn a_free_point_is_estimated_without_the_streets_and_measured_with_them() {
    let town = town(ENDS, map(&[(ROUND, STREET)]));
    let (here, there) = (at((-10, 100)).to_string(), at((100, 250)).to_string());
    let guessed = town.walk(&here, "b").unwrap();
    assert!(guessed.estimated && guessed.walk.0 > 600);
    let town = town.with_streets();
    assert!(!town.walk("b", &here).unwrap().estimated);
    assert_about(town.metres(&here, "b"), 610);
    assert_about(town.metres(&here, &there), 360);
}

#[test]
fn a_line_names_the_spots_that_it_passes_in_order() {
    let spots =
        [ENDS[0], ENDS[1], ("later", (110, 100)), ("sooner", (-10, 200)), ("aside", (-90, 100))];
    let town = town(&spots, map(&[(ROUND, STREET)])).with_streets();
    let line = town.travel.line(&town.walk("a", "b").unwrap(), town.who);
    assert_eq!(line.passes, [SpotId(3), SpotId(2)]);
}

#[test]
fn many_spots_need_few_links_and_keep_their_distances() {
    let blocks = || (0..35).map(|block| block * 200);
    let streets: Vec<Vec<Xy>> = blocks()
        .flat_map(|a| [blocks().map(|b| (a, b)).collect(), blocks().map(|b| (b, a)).collect()])
        .collect();
    let corners: Vec<Xy> =
        blocks().flat_map(|x| blocks().map(move |y| (x, y))).step_by(3).collect();
    let names: Vec<String> = (0..corners.len()).map(|number| format!("spot-{number}")).collect();
    let spots: Vec<_> = names.iter().map(String::as_str).zip(corners.iter().copied()).collect();
    let town =
        town(&spots, map(&streets.iter().map(|it| (it.as_slice(), STREET)).collect::<Vec<_>>()));
    let links = town.built.network.walks.as_ref().unwrap().on_foot.onward.iter().flatten().count();
    assert!(links < 6 * spots.len(), "{links} links");
    for (from, a) in spots.iter().step_by(41) {
        for (to, b) in spots.iter().step_by(7) {
            let (true_metres, metres) =
                ((a.0 - b.0).abs() + (a.1 - b.1).abs(), town.metres(from, to));
            assert!(
                (metres - true_metres).abs() <= true_metres / 40 + 6,
                "{metres} m for {true_metres}"
            );
        }
    }
}

#[test]
fn the_cache_is_used_until_the_map_or_a_spot_moves_or_it_is_damaged() {
    let folder = tempfile::tempdir().unwrap();
    let (extract, cache) = (folder.path().join("town.osm.pbf"), folder.path().join("cache"));
    let build = |spots: &[(&str, Xy)]| {
        let (city, steps) = (Plan::new(spots).city, std::cell::RefCell::new(Vec::new()));
        let sources =
            Sources { extract: Some(&extract), cache: Some(&cache), ..Sources::default() };
        let built =
            network::build(&city, &sources, &|step| steps.borrow_mut().push(step.to_owned()))
                .unwrap();
        let afresh = network::build(&city, &Sources { cache: None, ..sources }, &|_| ()).unwrap();
        assert_eq!((built.network, built.streets), (afresh.network, afresh.streets));
        steps.into_inner().join(", ")
    };
    let both = "Reading streets, Measuring walks";
    std::fs::write(&extract, map(&[(ROUND, STREET)]).to_pbf()).unwrap();
    assert_eq!(build(ENDS), both);
    assert_eq!(build(ENDS), "");
    assert_eq!(build(&[ENDS[0], ("b", (100, 20))]), "Measuring walks");
    std::fs::read_dir(&cache)
        .unwrap()
        .for_each(|file| std::fs::write(file.unwrap().path(), "cut").unwrap());
    assert_eq!(build(ENDS), both);
    std::fs::write(&extract, map(&[(ROUND, PATH)]).to_pbf()).unwrap();
    assert_eq!(build(ENDS), both);
}

#[test]
fn a_spot_beyond_the_map_is_reached_by_bus_and_an_estimated_walk() {
    let feed =
        Feed::new(&[("A", (0, 0)), ("F", (5000, 0))]).frequent("1", 10, &["A 6:00", "F 6:15"]);
    let plan = Plan::new(&[ENDS[0], ("far", (5000, 200))]).feed(&feed);
    let town = Plan { map: Some(map(&[(ROUND, STREET)])), ..plan }.build();
    let leg = town.leg("a", "far", "10:00");
    assert_eq!((leg.mode, leg.walk.0, leg.estimated), (Mode::Transit, 260, true));
    let (site, said) = &town.built.misplaced[0];
    assert!(town.travel.city().site(*site).id == "far" && said.contains("lies beyond the map"));
}

#[test]
fn an_extract_of_another_city_is_refused() {
    let plan = Plan { map: Some(map(&[(ROUND, STREET)])), ..Plan::new(&[("a", (90_000, 0))]) };
    assert!(plan.try_build().err().unwrap().reason.contains("no streets near the spots"));
}
