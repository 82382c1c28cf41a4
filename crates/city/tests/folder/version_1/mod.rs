//! What release 0.1 read and wrote still opens whole. The files are in `version-1/`, and are
//! never made again: if a test here fails, it is the reader that must change.

mod network;
mod tables;

use passeio_city::{Folder, Loaded, Options};
use passeio_core::city::{Change, Kiosk, Notice, Settings, Story, Subject, Text};
use passeio_core::taste::feedback::{Summary, Tally};
use passeio_core::trip::{Engine, Planner, Request};
use passeio_core::units::{Date, LatLon, Window};
use std::path::{Path, PathBuf};
use std::{collections::BTreeMap, fs};

fn path(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/folder/version-1").join(name)
}

fn open(name: &str) -> Loaded {
    Loaded::new(Folder::Disk(&path(name))).unwrap()
}

fn date(text: &str) -> Date {
    text.parse().unwrap()
}

fn at(text: &str) -> LatLon {
    text.parse().unwrap()
}

/// From `en:Gardens|pt:Jardins`.
fn text(wordings: &str) -> Text {
    let pairs = wordings.split('|').filter_map(|pair| pair.split_once(':'));
    Text(pairs.map(|(language, wording)| (language.into(), wording.into())).collect())
}

/// From `10:00-12:00,15:00-16:00`.
fn windows(spans: &str) -> Vec<Window> {
    let window = |(open, close): (&str, &str)| Window {
        open: open.parse().unwrap(),
        close: close.parse().unwrap(),
    };
    spans.split(',').filter_map(|span| span.split_once('-')).map(window).collect()
}

fn json<T: serde::de::DeserializeOwned>(built: &Path, name: &str) -> T {
    serde_json::from_slice(&fs::read(built.join(name)).unwrap()).unwrap()
}

fn assert_notices_and_feedback(loaded: &Loaded) {
    let notice = |from, to, subject, change, message| Notice {
        from: date(from),
        to: date(to),
        subject,
        change,
        message: text(message),
    };
    let (off, short) = (Some(Change::Off), Some(Change::Hours(windows("10:00-12:00,15:00-16:00"))));
    let fort = Subject::Spot("fort".into());
    assert_eq!(
        loaded.city.notices.notices,
        [
            notice("2027-05-04", "2027-05-06", fort, off.clone(), "en:Repairs|pt:Obras"),
            notice("2027-05-11", "2027-05-11", Subject::Category("gardens".into()), short, ""),
            notice("2027-05-18", "2027-05-18", Subject::Route("1".into()), off, "en:Parade"),
            notice("2027-05-25", "2027-05-25", Subject::Everything, None, "en:Windy|pt:Vento"),
        ]
    );
    let mut feedback = Summary::default();
    feedback.add("fort", 3, Tally(1, 4, [0, 1, 0, 0]));
    feedback.add("fort", 5, Tally(2, 9, [4, 0, 2, 1]));
    assert_eq!(loaded.feedback, feedback);
}

/// Checks what `city.toml` sets, and gives the rest.
fn assert_settings(built: &Path) -> Settings {
    let settings: Settings = json(built, "settings.json");
    let kiosk = Kiosk {
        idle_seconds: 45,
        print: true,
        wifi_name: Some("Isle".into()),
        wifi_password: Some("made-up".into()),
    };
    assert_eq!(settings.kiosk, kiosk);
    assert_eq!(settings.address.as_deref(), Some("https://guide.example/isle/"));
    assert_eq!(settings.feedback_api.as_deref(), Some("https://votes.example/"));
    assert!(settings.streets && settings.feedback);
    settings
}

fn assert_stories(built: &Path) {
    let story = |id: &str, [summary, description, tip]: [&str; 3], language: Option<&str>| {
        let (summary, description, tip) = (summary.into(), description.into(), tip.into());
        (id.to_string(), Story { summary, description, tip, language: language.map(Into::into) })
    };
    let english = ["Folded in a day.", "It has four walls.\nOne is \"new\".", "Mind the steps."];
    let portuguese = ["Dobrado num dia.", "Tem quatro muros.", "Cuidado com os degraus."];
    let pier = ["", "", "Boats leave from the left."];
    for (file, stories) in [
        ("texts/en.json", [story("fort", english, None), story("pier", pier, None)]),
        ("texts/pt.json", [story("fort", portuguese, None), story("pier", pier, Some("en"))]),
    ] {
        assert_eq!(json::<BTreeMap<String, Story>>(built, file), stories.into());
    }
}

/// Whatever else a search chooses, the day holds its must-sees and has no problem.
fn assert_plans_a_day(planner: &Planner) {
    let request = r#"{"must": ["fort", "garden"], "days": [
        {"date": "2027-04-06", "start": "09:00", "end": "18:00", "from": "gate", "to": "inn"}]}"#;
    let trip = planner.plan(&Request::from_json(request).unwrap(), Engine::Memetic, 1).unwrap();
    let plan = planner.schedule(&trip).to_json(planner.city());
    let items = plan["days"][0]["items"].as_array().unwrap();
    assert!(["fort", "garden"].iter().all(|id| items.iter().any(|item| item["spot"] == *id)));
    assert!(items.iter().any(|item| item["kind"] == "meal" && item["place"] == "stalls"));
    assert!(items.windows(2).all(|pair| pair[0]["end"] == pair[1]["start"]));
    assert_eq!(plan["problems"], serde_json::json!([]));
}

#[test]
fn the_built_city_opens_whole() {
    let loaded = open("built");
    tables::assert_town(&loaded.city);
    assert_eq!(loaded.city.media, [vec![tables::fetched_photo()], tables::media()].concat());
    assert_eq!(loaded.city.hash, 0xc963abfd);
    assert_notices_and_feedback(&loaded);
    assert_stories(&path("built"));
    let settings = assert_settings(&path("built"));
    assert_eq!(settings.map.as_deref(), Some("map.pmtiles"));
    assert_eq!(settings.backdrop, Some((at("34.86,-35.14"), at("35.14,-34.81"))));
}

#[test]
fn the_built_city_plans_a_day() {
    assert_plans_a_day(&open("built").planner().unwrap());
}

#[test]
fn the_folder_passes_the_check_and_builds_whole() {
    let (town, out) = (path("town"), tempfile::tempdir().unwrap());
    passeio_city::check(&town, &Options::default(), &|_| ()).unwrap();
    passeio_city::build(&town, out.path(), &Options::default(), &|_| ()).unwrap();
    let loaded = Loaded::new(Folder::Disk(out.path())).unwrap();
    tables::assert_town(&loaded.city);
    assert_eq!(loaded.city.media, tables::media());
    assert_notices_and_feedback(&loaded);
    assert_stories(out.path());
    assert_eq!(assert_settings(out.path()).map.as_deref(), Some("map.geojson"));
    for file in ["media/more/arch.png", "media/fort.pt.vtt"] {
        assert_eq!(fs::read(out.path().join(file)).unwrap(), fs::read(town.join(file)).unwrap());
    }
    let map: serde_json::Value = json(out.path(), "map.geojson");
    let layers = map["features"].as_array().unwrap().iter();
    assert_eq!(
        Vec::from_iter(layers.map(|it| it["properties"]["layer"].as_str().unwrap())).join(" "),
        "land land road road rail water park hill beach runway label label label label"
    );
    let planner = loaded.planner().unwrap();
    network::assert_rides(&planner);
    network::assert_walks_on_the_sketch(&planner);
    assert_plans_a_day(&planner);
}

#[test]
fn the_workbook_opens_whole() {
    tables::assert_workbook(&open("workbook").city);
}
