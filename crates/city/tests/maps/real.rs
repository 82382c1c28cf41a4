use crate::reader::Archive;
use flate2::{Compression, write::GzEncoder};
use passeio_city::draft::{self, Basics};
use passeio_city::{Options, map, network::Sources};
use passeio_core::city::City;
use passeio_core::units::LatLon;
use std::{env, fs, io::Write, path::Path, path::PathBuf};

fn repository(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../..").join(path)
}

fn data(file: &str) -> PathBuf {
    env::var_os("PASSEIO_DATA").map_or(repository("../shared/data"), PathBuf::from).join(file)
}

fn at(position: &str) -> LatLon {
    position.parse().unwrap()
}

/// A city's tiles, which keep to their limits and have every layer.
fn tiles(city: &City, sketch: Option<&str>, extract: &Path) -> Archive {
    let sources = Sources { sketch, extract: Some(extract), ..Sources::default() };
    let maps = map::build(city, &sources, &|_| ()).unwrap().unwrap();
    let mut packed = GzEncoder::new(Vec::new(), Compression::default());
    packed.write_all(maps.backdrop.as_bytes()).unwrap();
    assert!((10_000..=60_000).contains(&packed.finish().unwrap().len()));
    let bytes = maps.tiles.unwrap();
    assert!(bytes.len() <= 5_000_000);
    let tiles = Archive::read(&bytes);
    let layers: std::collections::BTreeSet<_> = tiles.all().map(|it| it.layer).collect();
    assert_eq!(layers.len(), 9, "{layers:?}");
    tiles
}

#[test]
#[ignore = "needs PASSEIO_DATA"]
fn macau_has_its_peninsula_islands_and_neighbours() {
    let folder = repository("assets/macau");
    let city = passeio_city::check(&folder, &Options::default(), &|_| ()).unwrap().city;
    let sketch = fs::read_to_string(folder.join("sketch.geojson")).unwrap();
    for sketch in [Some(sketch.as_str()), None] {
        let tiles = tiles(&city, sketch, &data("macau/macau.osm.pbf"));
        for id in ["senado-square", "taipa-houses", "giant-panda-pavilion", "border-gate"] {
            let kinds = tiles.kinds(city.site(city.find_site(id).unwrap()).at, 15);
            assert!(kinds[0] == "land/land" && !kinds.contains(&"land/outside".into()), "{id}");
        }
        let (zhuhai, harbour, channel, sea) =
            ("22.23,113.5", "22.195,113.5325", "22.175,113.555", "22.13,113.65");
        assert_eq!(
            [zhuhai, harbour, channel, sea].map(|it| tiles.is_land(at(it))),
            [true, false, false, false]
        );
        assert_eq!(tiles.kinds(at(zhuhai), 12).contains(&"land/outside".into()), sketch.is_some());
    }
}

#[test]
#[ignore = "needs PASSEIO_DATA"]
fn newport_is_drafted_passes_the_check_and_has_its_river() {
    let (scratch, extract) = (tempfile::tempdir().unwrap(), data("cities/newport.osm.pbf"));
    let folder = scratch.path().join("newport");
    let basics = Basics { name: "Newport", timezone: "Europe/London" };
    draft::write(&folder, &extract, basics, &|_| ()).unwrap();
    let mut options = Options::default();
    options.extract = Some(extract.clone());
    let city = passeio_city::check(&folder, &options, &|_| ()).unwrap().city;
    assert_eq!(city.about.languages, ["en", "cy"]);
    for id in ["newport-castle", "newport-cathedral", "tredegar-house", "newport-bus-station"] {
        assert!(city.find_site(id).is_some(), "{id}");
    }
    let tiles = tiles(&city, None, &extract);
    let (west, east, hills, usk, estuary) =
        ("51.58,-3.02", "51.58,-2.95", "51.65,-2.98", "51.548,-2.984", "51.5,-2.95");
    assert_eq!(
        [west, east, hills, usk, estuary].map(|it| tiles.is_land(at(it))),
        [true, true, true, false, false]
    );
}
