//! A few of Macau's spots with made-up hours and buses: every kind of file, and quick to plan in.

use passeio_city::{Folder, Loaded};
use passeio_core::trip::Planner;

macro_rules! files {
    ($($path:literal),* $(,)?) => {
        &[$(($path, include_bytes!(concat!("../town/", $path)))),*]
    };
}

/// Its folder, as paths and contents.
pub const FILES: &[(&str, &[u8])] = files![
    "city.toml",
    "spots.csv",
    "places.csv",
    "notices.csv",
    "texts/pt.csv",
    "sketch.geojson",
    "gtfs/agency.txt",
    "gtfs/calendar.txt",
    "gtfs/calendar_dates.txt",
    "gtfs/frequencies.txt",
    "gtfs/routes.txt",
    "gtfs/shapes.txt",
    "gtfs/stop_times.txt",
    "gtfs/stops.txt",
    "gtfs/translations.txt",
    "gtfs/trips.txt",
];

pub fn load() -> Loaded {
    Loaded::new(Folder::Bundled(FILES)).unwrap_or_else(|faults| panic!("{faults}"))
}

/// With a short search, so that the time goes on trying inputs.
pub fn hurried(mut planner: Planner) -> Planner {
    planner.tuning.steps = 10;
    planner
}
