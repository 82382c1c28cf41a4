//! An invented town, laid out in metres east and north of its square.

use crate::reader::Archive;
use passeio_city::{Options, osm::sample::Sample};
use passeio_core::city::Settings;
use passeio_core::units::LatLon;
use std::{cell::RefCell, fs, path::PathBuf};
use tempfile::TempDir;

pub fn at(east: i32, north: i32) -> LatLon {
    let squeeze = 50.02_f64.to_radians().cos();
    let degrees = |metres: i32| f64::from(metres) / 111_195.0;
    LatLon::new(50.02 + degrees(north), -4.02 + degrees(east) / squeeze).unwrap()
}

pub fn line(points: &[(i32, i32)]) -> Vec<LatLon> {
    points.iter().map(|&(east, north)| at(east, north)).collect()
}

/// An anticlockwise square ring around a point.
pub fn block(east: i32, north: i32, half: i32) -> Vec<LatLon> {
    let corners = [(-1, -1), (1, -1), (1, 1), (-1, 1), (-1, -1)];
    line(&corners.map(|(x, y)| (east + x * half, north + y * half)))
}

/// A city folder with two spots on one street, and its extract.
pub struct Town {
    pub map: Sample,
    root: TempDir,
}

impl Town {
    pub fn new() -> Self {
        let mut town = Self { map: Sample::default(), root: TempDir::new().unwrap() };
        let street: Vec<_> = (-20..=20).map(|step| at(step * 100, 0)).collect();
        let names = [("name", "大街 Rua Grande"), ("name:pt", "Rua Direita")];
        town.map.way(&street[..=20], &[&[("highway", "primary")], &names[..]].concat());
        town.map.way(&street[20..], &[&[("highway", "primary")], &names[..]].concat());
        fs::create_dir(town.path("city")).unwrap();
        town.write(
            "city.toml",
            "name = 'Town'\ntimezone = 'UTC'\nlanguages = ['en', 'zh-Hant', 'pt']",
        );
        town.put_second_spot(500);
        town
    }

    pub fn put_second_spot(&self, east: i32) {
        let (first, second) = (at(0, 0), at(east, 0));
        self.write(
            "spots.csv",
            &format!("id,name,category,lat,lon\na,A,views,{first}\nb,B,views,{second}"),
        );
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.root.path().join(name)
    }

    pub fn write(&self, name: &str, text: &str) {
        fs::write(self.path("city").join(name), text).unwrap();
    }

    pub fn extract(&self) -> PathBuf {
        fs::write(self.path("town.osm.pbf"), self.map.to_pbf()).unwrap();
        self.path("town.osm.pbf")
    }

    /// Builds it as `out`, and tells whether a map was drawn from an extract to do so.
    pub fn build(&self, extract: Option<PathBuf>) -> bool {
        let mut options = Options::default();
        (options.extract, options.cache) = (extract, Some(self.path("cache")));
        let steps = RefCell::new(String::new());
        let progress = |step: &str| steps.borrow_mut().push_str(step);
        passeio_city::build(&self.path("city"), &self.path("out"), &options, &progress).unwrap();
        steps.into_inner().contains("Drawing the map")
    }

    pub fn tiles(&self) -> Archive {
        self.build(Some(self.extract()));
        Archive::read(&self.built("map.pmtiles"))
    }

    pub fn built(&self, name: &str) -> Vec<u8> {
        fs::read(self.path("out").join(name)).unwrap()
    }

    pub fn settings(&self) -> Settings {
        serde_json::from_slice(&self.built("settings.json")).unwrap()
    }

    /// Gives it a sketch of these properties and rings.
    pub fn sketch(&self, areas: &[(&str, Vec<LatLon>)]) {
        let feature = |(properties, ring): &(&str, Vec<LatLon>)| {
            let ring: Vec<_> = ring.iter().map(|at| [at.lon(), at.lat()]).collect();
            let geometry = format!(r#"{{"type":"Polygon","coordinates":[{ring:?}]}}"#);
            format!(r#"{{"type":"Feature","properties":{{{properties}}},"geometry":{geometry}}}"#)
        };
        let features = areas.iter().map(feature).collect::<Vec<_>>().join(",");
        self.write(
            "sketch.geojson",
            &format!(r#"{{"type":"FeatureCollection","features":[{features}]}}"#),
        );
    }
}
