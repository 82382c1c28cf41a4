//! City folders, read through the library.

#![allow(clippy::unwrap_used)]

mod defaults;
mod faults;
mod macau;
mod sheets;
mod version_1;

use passeio_city::{Error, Folder, Loaded};
use passeio_core::city::City;

const MACAU: &str = "name = \"Macau\"\ntimezone = \"Asia/Macau\"\n";

/// Loads a city of these files, and of a `city.toml` for Macau unless they have one.
fn load(files: &[(&str, &[u8])]) -> Result<City, Error> {
    let files = [files, &[("city.toml", MACAU.as_bytes())]].concat();
    Loaded::new(Folder::Bundled(&files)).map(|loaded| loaded.city)
}

/// What is said when these files are refused.
fn refusal(files: &[(&str, &[u8])]) -> String {
    load(files).map(|city| city.spots).unwrap_err().to_string()
}
