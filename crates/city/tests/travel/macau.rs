//! The bundled city, on its sketch and on real streets.

use crate::reference;
use crate::town::{TUESDAY, Town};
use passeio_city::network::{FeedSource, Sources};
use passeio_core::city::City;
use passeio_core::travel::{Leg, Mode, Point, Travel, Traveller};
use passeio_core::units::{Clock, LatLon, Window};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use std::path::Path;
use std::sync::{Arc, LazyLock};

static SKETCHED: LazyLock<Town> = LazyLock::new(|| build(None));
static REAL: LazyLock<Town> =
    LazyLock::new(|| build(Some(&reference::data().join("macau/macau.osm.pbf"))));

const DAY: Window = Window { open: Clock::at(9, 0), close: Clock::at(18, 0) };

fn build(extract: Option<&Path>) -> Town {
    let folder = reference::macau();
    let sketch = std::fs::read_to_string(folder.join("sketch.geojson")).unwrap();
    let feeds = vec![FeedSource::Path(folder.join("gtfs"))];
    let sources = Sources { sketch: Some(&sketch), feeds, extract, cache: None };
    Town::new(passeio_city::load(&folder).unwrap(), &sources).unwrap()
}

fn some_sites(travel: &Travel, one_in: usize) -> Vec<Point> {
    travel.city().site_ids().step_by(one_in).map(Point::Site).collect()
}

/// Row by row, at times all over the day.
fn legs(travel: &Travel, points: &[Point], who: Traveller) -> Vec<Leg> {
    let pairs = points.iter().flat_map(|&from| points.iter().map(move |&to| (from, to)));
    let time = |number: i32| Clock(DAY.open.0 + number * 37 % 540);
    (0..)
        .zip(pairs)
        .map(|(n, (from, to))| travel.leg(from, to, TUESDAY.parse().unwrap(), time(n), who))
        .collect()
}

fn assert_sound(town: &Town) {
    assert_eq!(town.built.unreachable, []);
    assert_eq!(town.walk("bridge-port", "border-gate"), None);
    assert_eq!(town.leg("bridge-port", "senado-square", "10:00").mode, Mode::Transit);
    let across = town.with_streets().drawn(&town.walk("a-ma-temple", "taipa-houses").unwrap());
    let near_the_old_bridge =
        |at: &LatLon| at.distance("22.1875,113.5433".parse().unwrap()).0 < 300;
    assert!(across.iter().any(near_the_old_bridge));

    let points = some_sites(&town.travel, 5);
    let packed = Travel::new(Arc::new(City::from_pack(&town.travel.city().to_pack()).unwrap()));
    for who in [town.who, town.step_free().who] {
        let found = legs(&packed, &points, who);
        assert!(found == legs(&town.with_streets().travel, &points, who));
        let table = packed.table(&points, TUESDAY.parse().unwrap(), DAY, who);
        let longer: Vec<i32> = table
            .iter()
            .zip(&found)
            .map(|(usual, leg)| (usual.minutes - leg.minutes()).0)
            .collect();
        let close = longer.iter().filter(|minutes| (-3..=5).contains(*minutes)).count();
        assert!(close * 10 >= longer.len() * 9, "{close} of {}", longer.len());
        assert!(longer.iter().sum::<i32>() >= 0);
    }
}

#[test]
fn on_the_sketch_everything_is_joined_and_the_table_agrees_with_the_legs() {
    assert_sound(&SKETCHED);
    assert!(SKETCHED.built.warnings.is_empty() && SKETCHED.built.misplaced.is_empty());
}

#[test]
#[ignore = "needs PASSEIO_DATA"]
fn on_real_streets_everything_is_joined_and_the_table_agrees_with_the_legs() {
    assert_sound(&REAL);
}

#[test]
#[ignore = "needs PASSEIO_DATA"]
fn walks_are_as_long_as_another_router_finds_them() {
    let errors = reference::errors(&REAL.with_streets().travel).unwrap();
    assert!(reference::median(&errors) <= 0.05, "{errors:?}");
    assert!(
        errors.iter().filter(|&&error| error <= 0.2).count() * 10 >= errors.len() * 9,
        "{errors:?}"
    );
}

#[test]
#[ignore = "needs PASSEIO_DATA"]
fn the_packed_walks_are_within_a_few_percent_of_the_streets() {
    for town in [REAL.with_streets(), REAL.with_streets().step_free()] {
        let city = town.travel.city();
        for from in city.site_ids().step_by(9).map(|id| city.site(id)) {
            for to in city.site_ids().map(|id| city.site(id)) {
                let (packed, measured) =
                    (town.walk(&from.id, &to.id), town.walk(&from.at.to_string(), &to.id));
                assert_eq!(packed.is_some(), measured.is_some(), "{} to {}", from.id, to.id);
                let Some((packed, measured)) = packed.zip(measured) else { continue };
                // A way with steps can be as quick as a longer one without.
                let (metres, true_metres) = (packed.walk.0, measured.walk.0);
                let close = (metres - true_metres).abs() <= true_metres / 20 + 60;
                assert!(
                    close || packed.steps || measured.steps,
                    "{} to {}: {metres} m for {true_metres}",
                    from.id,
                    to.id
                );
                assert!(
                    !town.who.step_free || packed.steps == measured.steps,
                    "{} to {}",
                    from.id,
                    to.id
                );
            }
        }
    }
}

#[test]
fn points_and_times_that_make_no_sense_get_a_leg_all_the_same() {
    let extremes = [i32::MIN, 0, 90_000_000, i32::MAX];
    let mut points =
        extremes.map(|units| Point::Free(LatLon { lat_e6: units, lon_e6: units })).to_vec();
    points.push(SKETCHED.point("senado-square"));
    assert!(!SKETCHED.travel.covers(LatLon::default()));
    assert!(SKETCHED.travel.covers("22.2,113.55".parse().unwrap()));
    for travel in [&SKETCHED.travel, &SKETCHED.with_streets().travel] {
        for leg in legs(travel, &points, SKETCHED.who) {
            assert_eq!(leg.mode, if leg.from == leg.to { Mode::Walk } else { Mode::Taxi });
            assert_eq!(travel.line(&leg, SKETCHED.who).stretches.len(), 1);
        }
        for time in extremes.map(Clock) {
            let (from, to, date) =
                (points[4], SKETCHED.point("venetian"), TUESDAY.parse().unwrap());
            assert!(travel.leg(from, to, date, time, SKETCHED.who).minutes().0 > 0);
            assert_eq!(
                travel.table(&points, date, Window { open: time, ..DAY }, SKETCHED.who).len(),
                25
            );
        }
    }
}

/// `pack` with some bytes of one section replaced, and a checksum that hides it.
fn damaged(pack: &[u8], section: &str, changes: &[(prop::sample::Index, u8)]) -> Vec<u8> {
    let name = [&[section.len() as u8], section.as_bytes()].concat();
    let head = pack.windows(name.len()).rposition(|bytes| bytes == name).unwrap() + name.len();
    let length = u32::from_le_bytes(pack[head..head + 4].try_into().unwrap()) as usize;
    let (mut pack, mut checksum) = (pack.to_vec(), flate2::Crc::new());
    for (position, byte) in changes {
        pack[head + 8 + position.index(length)] = *byte;
    }
    checksum.update(&pack[head + 8..][..length]);
    pack[head + 4..head + 8].copy_from_slice(&checksum.sum().to_le_bytes());
    pack
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 300, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn a_damaged_network_is_refused_or_can_be_travelled(
        section in prop::sample::select(&["transit", "walks", "ways"][..]),
        changes in prop::collection::vec(any::<(prop::sample::Index, u8)>(), 1..3),
    ) {
        static PACK: LazyLock<Vec<u8>> = LazyLock::new(|| SKETCHED.travel.city().to_pack());
        let mut travel = SKETCHED.travel.clone();
        let refusal = match section {
            "ways" => travel.add_streets(&damaged(SKETCHED.built.streets.as_ref().unwrap(), section, &changes)).err(),
            _ => City::from_pack(&damaged(&PACK, section, &changes)).map(|city| travel = Travel::new(Arc::new(city))).err(),
        };
        prop_assert!(refusal.is_none_or(|error| error.to_string().ends_with("is damaged")));
        let mut points = some_sites(&travel, 80);
        points.push(SKETCHED.point("22.2,113.55"));
        prop_assert_eq!(travel.table(&points, TUESDAY.parse().unwrap(), DAY, SKETCHED.who).len(), points.len().pow(2));
        for leg in legs(&travel, &points, SKETCHED.who) {
            prop_assert_eq!(travel.line(&leg, SKETCHED.who).stretches.len(), leg.parts.len());
        }
    }
}
