use crate::town::{Town, at, block};
use passeio_city::draft::{self, Basics, Drafted};
use passeio_city::{Error, Options};
use passeio_core::city::{City, PlaceKind, Spot};
use std::fs;

const BASICS: Basics<'_> = Basics { name: "Port \"Quote\"", timezone: "Europe/London" };

fn write(town: &Town, basics: Basics<'_>) -> Result<Drafted, Error> {
    draft::write(&town.path("new"), &town.extract(), basics, &|_| ())
}

/// The draft, which must pass the check as it is.
fn drafted(town: &Town) -> (City, Drafted) {
    let drafted = write(town, BASICS).unwrap();
    let mut options = Options::default();
    options.extract = Some(town.extract());
    (passeio_city::check(&town.path("new"), &options, &|_| ()).unwrap().city, drafted)
}

fn museum(town: &mut Town, east: i32, name: &str, more: &[(&str, &str)]) {
    town.map.node(at(east, 20), &[&[("tourism", "museum"), ("name", name)], more].concat());
}

fn spot<'a>(city: &'a City, id: &str) -> &'a Spot {
    city.spot(city.find_spot(id).unwrap())
}

fn ids(city: &City) -> Vec<&str> {
    let mut ids: Vec<_> = city.spots.iter().map(|spot| spot.site.id.as_str()).collect();
    ids.sort();
    ids
}

#[test]
fn sights_get_a_category_and_the_famous_a_higher_rating() {
    let mut town = Town::new();
    museum(&mut town, 0, "Sea Museum", &[("wikidata", "Q1"), ("wikipedia", "en:Sea Museum")]);
    museum(&mut town, 300, "Pin Museum", &[("website", "javascript:alert(1)")]);
    let worship = [("amenity", "place_of_worship"), ("wikipedia", "pt:T"), ("religion", "taoist")];
    town.map.node(at(600, 20), &[&worship[..], &[("name", "天后廟 Templo de Tin Hau")]].concat());
    let (city, _) = drafted(&town);
    assert_eq!(city.about.name.get("en"), BASICS.name);
    assert!(
        fs::read_to_string(town.path("new/city.toml")).unwrap().contains("id = \"port-quote\"")
    );
    assert!(spot(&city, "sea-museum").rating > spot(&city, "pin-museum").rating);
    assert_eq!(spot(&city, "pin-museum").website, None);
    let category = |id| city.category_of(city.find_spot(id).unwrap()).id.as_str();
    assert_eq!(["sea-museum", "templo-de-tin-hau"].map(category), ["museums", "temples"]);
}

#[test]
fn names_come_in_the_languages_that_the_extract_uses() {
    let mut town = Town::new();
    let names =
        [("name:en", "Sea Museum"), ("name:zh-Hant", "海事館"), ("name:pt", "Museu do Mar")];
    museum(&mut town, 0, "海事館 Museu do Mar", &names);
    let (city, _) = drafted(&town);
    let site = &spot(&city, "sea-museum").site;
    assert_eq!(
        (city.about.local_language.as_str(), site.local_name.as_str()),
        ("zh-Hant", "海事館")
    );
    assert_eq!(["en", "zh-Hant", "pt"].map(|tag| site.name.get(tag)), names.map(|(_, name)| name));
}

#[test]
fn hours_are_credited_or_assumed_or_else_listed_as_not_understood() {
    let mut town = Town::new();
    museum(&mut town, 0, "Known", &[("opening_hours", "Tu-Su 10:00-18:00; Mo off")]);
    museum(&mut town, 300, "Strange", &[("opening_hours", "when the tide is out")]);
    museum(&mut town, 600, "Silent", &[]);
    museum(&mut town, 900, "Always", &[("opening_hours", "24/7")]);
    let (city, drafted) = drafted(&town);
    let hours =
        |id| (spot(&city, id).opening_hours.as_str(), spot(&city, id).hours_source.is_some());
    assert_eq!(hours("known"), ("Tu-Su 10:00-18:00; Mo off", true));
    assert_eq!(hours("strange"), ("Mo-Su 10:00-17:00", false));
    assert_eq!(hours("silent"), ("Mo-Su 10:00-17:00", false));
    assert_eq!(hours("always"), ("Mo-Su 00:00-24:00", true));
    assert_eq!(drafted.strange_hours, [("strange".into(), "when the tide is out".into())]);
    assert!(fs::read_to_string(town.path("new/README.md")).unwrap().contains("the tide is out"));
}

#[test]
fn doubles_and_junk_are_left_out() {
    let mut town = Town::new();
    museum(&mut town, 0, "Sea Museum", &[("opening_hours", "Mo 10:00-12:00")]);
    town.map.way(
        &block(0, 40, 30),
        &[("tourism", "museum"), ("name", "Sea museum"), ("wikidata", "Q1")],
    );
    museum(&mut town, 900, "Staff Museum", &[("access", "private")]);
    museum(&mut town, 40_000, "Museum Over the Sea", &[]);
    museum(&mut town, 1200, "12", &[]);
    town.map.node(at(600, 20), &[("historic", "memorial"), ("name", "A plaque")]);
    let (city, _) = drafted(&town);
    assert_eq!(ids(&city), ["sea-museum"]);
    assert_eq!(city.spots[0].opening_hours, "Mo 10:00-12:00");
}

#[test]
fn namesakes_are_told_apart_by_their_neighbourhood_or_else_by_their_number() {
    let mut town = Town::new();
    town.map.node(at(-1500, 90), &[("place", "suburb"), ("name", "West End")]);
    town.map.node(at(1500, 90), &[("place", "suburb"), ("name", "East End")]);
    for east in [-1500, 1000, 1800] {
        museum(&mut town, east, "Mill", &[]);
    }
    let (city, _) = drafted(&town);
    assert_eq!(ids(&city), ["mill-east-end-node-45", "mill-east-end-node-46", "mill-west-end"]);
    assert_eq!(spot(&city, "mill-west-end").site.name.get("en"), "Mill (West End)");
}

#[test]
fn namesakes_with_long_names_still_get_ids_that_pass() {
    let mut town = Town::new();
    for east in [0, 900] {
        let name = "Abcdefghijklmnopqrstuvwxyz".repeat(3);
        museum(&mut town, east, &name, &[]);
        town.map.node(at(east, 40), &[("information", "office"), ("name", &name)]);
    }
    let (city, _) = drafted(&town);
    assert_eq!((city.spots.len(), city.places.len()), (2, 2));
}

#[test]
fn a_castle_mapped_as_its_walls_is_one_sight() {
    let mut town = Town::new();
    let walls = block(0, 100, 50);
    let walls = [&walls[..2], &walls[2..4]].map(|wall| (town.map.way(wall, &[]), ""));
    town.map.relation(&walls, &[("type", "site"), ("historic", "castle"), ("name", "Keep")]);
    let (city, _) = drafted(&town);
    assert!(spot(&city, "keep").site.at.distance(at(0, 100)).0 < 3);
}

#[test]
fn a_museum_is_part_of_its_castle_but_not_of_a_shopping_district() {
    let mut town = Town::new();
    let famous = [("name", "Centre"), ("wikidata", "Q1"), ("wikipedia", "en:Centre")];
    town.map.way(&block(0, 40, 90), &[&[("landuse", "retail")], &famous[..]].concat());
    town.map.way(&block(900, 40, 90), &[("historic", "castle"), ("name", "Keep")]);
    museum(&mut town, 30, "Sea Museum", &[]);
    museum(&mut town, 930, "Armoury", &[]);
    let (city, _) = drafted(&town);
    assert_eq!(ids(&city), ["armoury", "centre", "keep", "sea-museum"]);
    let wholes = ["sea-museum", "armoury"].map(|id| spot(&city, id).part_of);
    assert_eq!(wholes, [None, city.find_spot("keep")]);
}

#[test]
fn places_are_where_one_sleeps_arrives_and_has_a_choice_of_meals() {
    let mut town = Town::new();
    museum(&mut town, 0, "Sea Museum", &[]);
    town.map.node(at(200, 20), &[("tourism", "hotel"), ("name", "Grand")]);
    town.map.node(at(400, 20), &[("railway", "station"), ("name", "Central")]);
    for east in [-1500, 1000, 1030, 1060, 1090, 1120] {
        town.map.node(at(east, 20), &[("amenity", "restaurant")]);
    }
    let (city, _) = drafted(&town);
    let places: Vec<_> = city.places.iter().map(|it| (it.site.id.as_str(), it.kind)).collect();
    let eating = ("eat-rua-grande", PlaceKind::Eating);
    assert_eq!(places, [("central", PlaceKind::Station), ("grand", PlaceKind::Hotel), eating]);
    assert!(city.places[2].site.at.distance(at(1060, 20)).0 < 100);
}

#[test]
fn a_name_like_a_formula_is_guarded_in_the_file_and_whole_in_the_city() {
    let mut town = Town::new();
    museum(&mut town, 0, "@Bristol, \"=1\"", &[]);
    let (city, _) = drafted(&town);
    assert_eq!(city.spots[0].site.name.get("en"), "@Bristol, \"=1\"");
    assert!(fs::read_to_string(town.path("new/spots.csv")).unwrap().contains(",\"'@Bristol"));
}

#[test]
fn a_folder_that_holds_anything_is_left_as_it_is() {
    let mut town = Town::new();
    museum(&mut town, 0, "Sea Museum", &[]);
    fs::create_dir(town.path("new")).unwrap();
    write(&town, BASICS).unwrap();
    fs::write(town.path("new/spots.csv"), "a week's work").unwrap();
    assert!(write(&town, BASICS).unwrap_err().to_string().contains("is there already"));
    assert_eq!(fs::read_to_string(town.path("new/spots.csv")).unwrap(), "a week's work");
}

#[test]
fn a_refusal_names_its_cause_and_leaves_no_folder() {
    let town = Town::new();
    let refusal = |basics| write(&town, basics).unwrap_err().to_string();
    assert!(refusal(Basics { timezone: "Wales", ..BASICS }).contains("\"Wales\" is no time zone"));
    assert!(refusal(Basics { timezone: "new york", ..BASICS }).contains("America/New_York"));
    assert!(refusal(Basics { name: " ", ..BASICS }).contains("--name"));
    assert!(refusal(BASICS).contains("no named sights"));
    assert!(!town.path("new").exists());
}
