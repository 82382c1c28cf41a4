use crate::town::{Town, at, block, line};
use std::fs;

#[test]
fn each_kind_of_thing_is_drawn_where_it_is() {
    let mut town = Town::new();
    let map = &mut town.map;
    map.way(&block(200, 200, 20), &[("building", "yes")]);
    map.way(&block(400, 200, 50), &[("leisure", "park")]);
    map.way(&block(600, 200, 50), &[("natural", "wood")]);
    map.way(&block(800, 200, 50), &[("natural", "beach")]);
    map.way(&block(1000, 200, 50), &[("highway", "pedestrian"), ("area", "yes")]);
    map.way(&block(1200, 200, 50), &[("highway", "pedestrian")]);
    map.way(&line(&[(200, 400), (200, 500)]), &[("highway", "steps")]);
    map.way(&line(&[(400, 400), (400, 500)]), &[("highway", "footway")]);
    map.way(&line(&[(600, 400), (600, 500)]), &[("railway", "rail")]);
    map.way(&line(&[(800, 400), (800, 500)]), &[("aeroway", "runway")]);
    map.way(&line(&[(1000, 400), (1000, 500)]), &[("highway", "tertiary"), ("bridge", "yes")]);
    map.node(at(1200, 450), &[("highway", "bus_stop")]);
    map.node(at(1400, 450), &[("natural", "peak"), ("name", "Tor")]);
    let tiles = town.tiles();
    let over_land = |east, north| tiles.kinds(at(east, north), 15)[1..].join(" ");
    let areas =
        ["building/building", "cover/park", "cover/wood", "cover/beach", "paving/square", ""];
    assert_eq!([200, 400, 600, 800, 1000, 1200].map(|east| over_land(east, 200)), areas);
    let lines = ["street/steps", "street/path", "street/rail", "paving/runway", "street/medium"];
    assert_eq!([200, 400, 600, 800, 1000].map(|east| over_land(east, 450)), lines);
    assert_eq!([1200, 1400].map(|east| over_land(east, 450)), ["stop/bus", "label/hill"]);
    assert_eq!(tiles.at(at(1000, 450), 15)[1].tags["level"], "bridge");
    assert_eq!(tiles.kinds(at(200, 200), 11), ["land/land"], "buildings wait for a closer view");
    assert!(tiles.metadata.contains("© OpenStreetMap contributors"));
    assert_eq!(town.settings().map.as_deref(), Some("map.pmtiles"));
}

#[test]
fn a_street_runs_unbroken_from_tile_to_tile() {
    let tiles = Town::new().tiles();
    for zoom in 11..=15 {
        for east in (-1990..2000).step_by(30) {
            assert!(
                tiles.kinds(at(east, 0), zoom).contains(&"street/major".into()),
                "{zoom} {east}"
            );
        }
    }
}

#[test]
fn a_street_is_named_in_each_of_the_citys_languages() {
    let found = Town::new().tiles().at(at(300, 0), 15);
    let tags = &found.iter().find(|it| it.layer == "street-name").unwrap().tags;
    let names = ["name", "name:en", "name:zh-Hant", "name:pt"].map(|key| tags[key].as_str());
    assert_eq!(names, ["大街 Rua Grande", "Rua Grande", "大街", "Rua Direita"]);
}

#[test]
fn a_lake_over_several_tiles_keeps_its_island_whichever_way_its_rings_run() {
    let mut town = Town::new();
    let shore = block(0, 1500, 1200);
    let west = town.map.way(&shore[2..], &[]);
    let east = town.map.way(&[shore[2], shore[1], shore[0]], &[]);
    let island = town.map.way(&block(0, 1500, 500), &[]);
    let members = [(west, "outer"), (island, "inner"), (east, "outer")];
    town.map.relation(&members, &[("type", "multipolygon"), ("natural", "water")]);
    let tiles = town.tiles();
    for zoom in [11, 15] {
        let is_wet = |east| tiles.kinds(at(east, 1500), zoom).contains(&"water/lake".into());
        assert_eq!(
            [-1300, -900, -400, 400, 900, 1300].map(is_wet),
            [false, true, false, false, true, false]
        );
    }
}

#[test]
fn the_bounds_follow_the_spots_and_not_a_ferry_route() {
    let mut town = Town::new();
    town.map.way(&line(&[(0, 0), (90_000, 70_000)]), &[("route", "ferry")]);
    town.map.way(&block(90_000, 70_000, 30), &[("building", "yes")]);
    let tiles = town.tiles();
    let [west, south, east, north] = tiles.bounds;
    let spot = at(0, 0);
    for margin in [spot.lon() - west, east - spot.lon(), spot.lat() - south, north - spot.lat()] {
        assert!((0.119..0.2).contains(&margin), "{:?}", tiles.bounds);
    }
    assert!(tiles.all().all(|it| it.layer != "building"));
}

#[test]
fn the_map_is_drawn_again_only_when_what_it_shows_has_changed() {
    let mut town = Town::new();
    let draws = |town: &Town| town.build(Some(town.extract()));
    assert!(draws(&town));
    let first = ["map.pmtiles", "map.svg"].map(|name| town.built(name));
    town.put_second_spot(450);
    assert!(!draws(&town));
    assert_eq!(["map.pmtiles", "map.svg"].map(|name| town.built(name)), first);

    let files = fs::read_dir(town.path("cache")).unwrap().map(|it| it.unwrap().path());
    let kept = files.into_iter().find(|it| it.to_string_lossy().contains("map-")).unwrap();
    fs::write(&kept, &fs::read(&kept).unwrap()[..2000]).unwrap();
    assert!(draws(&town), "a damaged cache");
    assert_eq!(town.built("map.pmtiles"), first[0]);

    town.write("city.toml", "name = 'Town'\ntimezone = 'UTC'");
    assert!(draws(&town), "other languages");
    town.put_second_spot(9000);
    assert!(draws(&town), "a far spot");
    town.map.way(&block(200, 200, 20), &[("building", "yes")]);
    assert!(draws(&town), "another extract");
}
