//! What the tables of Invented Isle say, whether they come from its folder or from its pack.

use super::{at, date, text, windows};
use passeio_core::city::{
    About, BestTime, Captions, Category, City, District, Fare, Fares, HoursSource, LastEntry, Made,
    Media, MediaKind, Pace, Place, PlaceKind, Preset, Site, Spot, SpotId, Stays, TaxiFare,
};
use passeio_core::units::{Clock, Metres, Minutes, Money};

pub fn assert_town(city: &City) {
    assert_eq!(city.about, about());
    assert_eq!(without_timetables(city), (spots(), places()));
    for (id, day, open) in [
        ("fort", "2027-03-08", ""),
        ("fort", "2027-03-09", "09:00-12:30,14:00-18:00"),
        ("fort", "2027-03-29", "10:00-13:00"),
        ("cellar", "2027-03-12", "20:00-24:00"),
        ("cellar", "2027-03-13", "00:00-02:00,20:00-24:00"),
        ("garden", "2027-03-31", "09:00-17:00"),
        ("arch", "2027-03-08", "00:00-24:00"),
        ("gate", "2027-12-31", "06:00-23:00"),
        ("stalls", "2027-01-01", "11:00-22:00"),
    ] {
        assert_eq!(city.opening_within(city.find_site(id).unwrap(), date(day)), windows(open));
    }
    let calendar = &city.calendar;
    assert_eq!((calendar.first, calendar.last()), (date("2027-01-01"), date("2027-12-31")));
    assert_eq!(calendar.holidays, ["2027-03-29", "2027-12-25"].map(date));
    let offsets = ["2027-03-27", "2027-03-28", "2027-10-30", "2027-10-31"];
    assert_eq!(offsets.map(|day| calendar.offset(date(day), Clock::at(12, 0)).0), [-60, 0, 0, -60]);
    // To the minute or two, which is as far as ways of working out the sun agree.
    let near = |time: Clock, hour, minute| (time - Clock::at(hour, minute)).0.abs() <= 2;
    let midsummer = date("2027-06-21");
    let light = calendar.daylight(midsummer);
    assert!(near(light.open, 6, 37) && near(light.close, 22, 7), "{light:?}");
    let garden = city.opening_within(city.find_site("garden").unwrap(), midsummer);
    assert!(garden[0].open == Clock::at(8, 0) && near(garden[0].close, 21, 37), "{garden:?}");
}

pub fn assert_workbook(city: &City) {
    let fort = Spot {
        opening_hours: "Tue-Sun 10am-5pm".into(),
        hours_source: source("A sign", "2026-11-05"),
        last_entry: Some(LastEntry::At(Clock::at(16, 30))),
        price: Some(Money(650)),
        indoor: true,
        ..plain(site("fort", "en:Paper Fort", "", "35.002,-35", None))
    };
    let inn = place(site("inn", "en:Inn", "", "35,-34.992", None), PlaceKind::Hotel, 0);
    assert_eq!(without_timetables(city), (vec![fort], vec![inn]));
    let open = |day| city.opening_within(city.find_site("fort").unwrap(), date(day));
    assert_eq!(["2027-03-08", "2027-03-09"].map(open), ["", "10:00-17:00"].map(windows));
    // Saved trips and links hold the ids that were made from these names.
    let category = &city.about.categories[0];
    assert_eq!([&city.about.id, &category.id], ["invented-isle", "forts-walls"]);
    assert_eq!(category.name, text("en:Forts & Walls"));
}

/// How timetables are numbered is the builder's choice; what they hold is checked by the day.
fn without_timetables(city: &City) -> (Vec<Spot>, Vec<Place>) {
    let (mut spots, mut places) = (city.spots.clone(), city.places.clone());
    spots.iter_mut().for_each(|spot| spot.site.hours = None);
    places.iter_mut().for_each(|place| place.site.hours = None);
    (spots, places)
}

fn about() -> About {
    let category = |id: &str, name, icon: &str, colour: &str| Category {
        id: id.into(),
        name: text(name),
        icon: icon.into(),
        colour: colour.into(),
    };
    let district = |id: &str, name| District { id: id.into(), name: text(name) };
    let preset = |id: &str, name, pace| Preset {
        id: id.into(),
        name: text(name),
        likes: Vec::new(),
        pace,
        with_children: false,
    };
    let fare = |price, most: Option<i32>, pay| {
        Some(Fare { price: Money(price), max_price: most.map(Money), pay: text(pay) })
    };
    let history = "en:History|zh-Hant:歷史古蹟|zh-Hans:历史古迹|pt:História";
    About {
        id: "invented".into(),
        name: text("en:Invented Isle|pt:Ilha Inventada"),
        timezone: "Atlantic/Azores".into(),
        currency: "EUR".into(),
        languages: vec!["en".into(), "pt".into()],
        local_language: "pt".into(),
        categories: vec![
            category("history", history, "history", "#9a4a12"),
            category("gardens", "en:Gardens|pt:Jardins", "nature", "#225522"),
        ],
        districts: vec![
            district("west", "en:West End"),
            district("east", "en:East End|pt:Ponta Leste"),
        ],
        presets: vec![
            Preset {
                likes: vec![("gardens".into(), 5), ("history".into(), 2)],
                with_children: true,
                ..preset("family", "en:Family|pt:Família", Pace::Relaxed)
            },
            preset("usual", "en:Usual", Pace::Normal),
            preset("rush", "en:In a rush", Pace::Packed),
        ],
        fares: Fares {
            bus: fare(150, None, "en:In coins"),
            rail: fare(200, Some(325), "en:By card|pt:Com cartão"),
            taxi: Some(TaxiFare {
                flag_fall: Money(400),
                flag_metres: Metres(1200),
                per_km: Money(80),
            }),
        },
    }
}

fn site(id: &str, name: &str, local_name: &str, position: &str, district: Option<usize>) -> Site {
    let (id, name, local_name) = (id.into(), text(name), local_name.into());
    Site { id, name, local_name, at: at(position), district, hours: None }
}

fn stays(short: i32, medium: i32, long: i32) -> Stays {
    Stays { short: Minutes(short), medium: Minutes(medium), long: Minutes(long) }
}

fn source(source: &str, date: &str) -> Option<HoursSource> {
    Some(HoursSource { source: source.into(), date: date.into() })
}

/// A spot whose other cells are blank.
fn plain(site: Site) -> Spot {
    Spot { site, rating: 30, stays: stays(20, 30, 45), revisit_discount: 30, ..Spot::default() }
}

fn spots() -> Vec<Spot> {
    let (west, east) = (Some(0), Some(1));
    let fort =
        site("fort", "en:Paper Fort|pt:Forte de Papel", "Forte de Papel", "35.002,-35", west);
    let garden = "en:Clock Garden|pt:Jardim do Relógio";
    vec![
        Spot {
            also: vec![1],
            rating: 47,
            stays: stays(25, 50, 80),
            opening_hours: "Tu-Su 09:00-12:30,14:00-18:00; PH 10:00-13:00".into(),
            hours_source: source("https://fort.example/hours", "2026-11-05"),
            last_entry: Some(LastEntry::BeforeClosing(Minutes(30))),
            price: Some(Money(650)),
            step_free: Some(false),
            outside: true,
            climb: Metres(40),
            revisit_discount: 45,
            heritage: true,
            website: Some("https://fort.example/".into()),
            tickets: Some("https://fort.example/tickets".into()),
            ..plain(fort)
        },
        Spot {
            rating: 31,
            stays: stays(10, 15, 20),
            opening_hours: "Fri-Sat 8pm-2am".into(),
            hours_source: source("A sign", "2025"),
            last_entry: Some(LastEntry::At(Clock::at(23, 15))),
            price: Some(Money(0)),
            indoor: true,
            min_age: Some(18),
            best_time: BestTime::Night,
            part_of: Some(SpotId(0)),
            ..plain(site("cellar", "en:Fort Cellar", "", "35.002,-35.0001", west))
        },
        Spot {
            category: 1,
            rating: 42,
            stays: stays(20, 35, 60),
            opening_hours: "Apr-Oct 08:00-sunset; Nov-Mar 09:00-17:00".into(),
            step_free: Some(true),
            best_time: BestTime::Daylight,
            place_kind: Some(PlaceKind::Hotel),
            wikidata: Some("Q1".into()),
            ..plain(site("garden", garden, "Jardim do Relógio", "35.0001,-34.96", east))
        },
        plain(site("arch", "en:Plain Arch|pt:Arco Simples", "", "35.001,-34.99", None)),
    ]
}

fn place(site: Site, kind: PlaceKind, margin: i32) -> Place {
    Place { site, kind, margin: Minutes(margin) }
}

fn places() -> Vec<Place> {
    use PlaceKind::{Airport, Eating, Ferry, Gate, Hotel, Station, VisitorCentre};
    vec![
        place(site("gate", "en:Toll Gate|pt:Portagem", "Portagem", "35,-35", Some(0)), Gate, 10),
        place(site("pier", "en:Pier", "", "35,-34.998", None), Ferry, 30),
        place(site("airstrip", "en:Airstrip", "", "35,-34.945", None), Airport, 90),
        place(site("halt", "en:Halt", "", "35,-34.996", None), Station, 0),
        place(site("office", "en:Tourist Office", "", "35,-34.994", None), VisitorCentre, 0),
        place(site("inn", "en:Inn", "", "35,-34.992", None), Hotel, 0),
        place(site("stalls", "en:Food Stalls", "", "35,-34.962", Some(1)), Eating, 0),
    ]
}

fn picture(file: &str) -> Media {
    Media {
        spot: SpotId(0),
        kind: MediaKind::Picture,
        file: format!("media/{file}"),
        thumbnail: None,
        language: None,
        captions: Vec::new(),
        author: "Passeio".into(),
        licence: "CC0".into(),
        source: String::new(),
        made: Made::Recorded,
    }
}

pub fn media() -> Vec<Media> {
    let spoken =
        |file, kind, tag: &str| Media { kind, language: Some(tag.into()), ..picture(file) };
    let captions = vec![Captions { language: "pt".into(), file: "media/fort.pt.vtt".into() }];
    let arch = Media { spot: SpotId(3), made: Made::StandIn, ..picture("more/arch.png") };
    vec![
        Media { source: "https://fort.example/picture".into(), ..picture("fort.jpg") },
        Media { licence: "MIT".into(), made: Made::Drawing, ..picture("fort.svg") },
        picture("fort.webp"),
        Media { source: "The archive".into(), ..arch },
        Media { made: Made::Synthetic, ..spoken("fort.mp3", MediaKind::Audio, "en") },
        spoken("fort.m4a", MediaKind::Audio, "pt"),
        Media { captions, ..spoken("fort.mp4", MediaKind::Video, "en") },
    ]
}

pub fn fetched_photo() -> Media {
    Media {
        spot: SpotId(2),
        thumbnail: Some("media/commons/Q1-small.jpg".into()),
        licence: "CC BY 4.0".into(),
        source: "https://photos.example/garden".into(),
        ..picture("commons/Q1.jpg")
    }
}
