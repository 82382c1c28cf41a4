//! Finds a city's OpenStreetMap extract, or offers to download it.

use crate::site::Options;
use crate::workshop::{Workshop, announce, path_in};
use anyhow::Result;
use std::io::{self, IsTerminal};
use std::path::PathBuf;

/// What a city is built on. The default is its sketch.
#[derive(Debug, Default)]
pub struct Ground {
    pub extract: Option<PathBuf>,
    pub photos: bool,
}

fn cache(shop: &Workshop) -> PathBuf {
    let named = path_in("PASSEIO_CACHE");
    named.or_else(|| Some(dirs::cache_dir()?.join("passeio"))).unwrap_or_else(|| shop.work.clone())
}

/// The extract of the city with this folder name in `PASSEIO_DATA`.
pub fn in_data(shop: &Workshop, city: &str) -> Option<PathBuf> {
    let data = shop.data()?;
    [city, "cities", "."]
        .map(|folder| data.join(folder).join(format!("{city}.osm.pbf")))
        .into_iter()
        .find(|file| file.is_file())
}

pub fn find(shop: &Workshop, options: &Options) -> Result<Ground> {
    let city = options.city_name(shop);
    let given = options.osm.clone().or_else(|| in_data(shop, &city)).filter(|_| !options.sketch);
    if given.is_some() || options.sketch {
        return Ok(Ground { extract: given, photos: options.photos || options.download });
    }
    // Whoever agreed to the download agreed to the photos, which are cached too.
    let cached = cache(shop).join(format!("extracts/{city}.osm.pbf"));
    let downloaded = Ground { extract: Some(cached.clone()), photos: true };
    if cached.is_file() {
        return Ok(downloaded);
    }
    let reason = if options.download || agrees()? {
        let mut download = shop.passeio()?;
        announce("Downloading the street map");
        let ended = download
            .args(["city", "download"])
            .arg(options.city(shop))
            .arg("--out")
            .arg(&cached)
            .output()?;
        if ended.status.success() {
            return Ok(downloaded);
        }
        let said = String::from_utf8_lossy(&ended.stderr);
        format!(
            "the download failed: {}",
            said.lines().last().unwrap_or_default().trim_start_matches("error: ")
        )
    } else {
        "--download fetches one".into()
    };
    eprintln!("No OpenStreetMap extract, so building on the sketch ({reason}).");
    Ok(Ground { extract: None, photos: options.photos })
}

/// Asks, if there is a terminal to ask at. Enter accepts.
fn agrees() -> Result<bool> {
    if !io::stdin().is_terminal() || !io::stderr().is_terminal() {
        return Ok(false);
    }
    eprint!("Download the street map (OpenStreetMap) and photos (Wikimedia Commons)? [Y/n] ");
    let mut answer = String::new();
    let answered = io::stdin().read_line(&mut answer)? > 0;
    Ok(answered && ["", "y", "yes"].contains(&answer.trim().to_lowercase().as_str()))
}
