//! The release archive: the command, the app, a city's folder and its site.

use crate::workshop::{Run, Workshop, announce};
use crate::{extract, licences, manual, site};
use anyhow::{Context, Result, ensure};
use std::env::consts::{ARCH, EXE_SUFFIX, OS};
use std::path::{MAIN_SEPARATOR, Path};
use std::{ffi::OsStr, fs};

const VERSION: &str = env!("CARGO_PKG_VERSION");

pub fn dist(shop: &Workshop, options: &site::Options) -> Result<()> {
    let city = options.city_name(shop);
    ensure!(!options.quick, "a release cannot be --quick");
    ensure!(
        !["app", "docs", "passeio", "site"].contains(&city.to_lowercase().as_str()),
        "the archive has a \"{city}\" of its own, so give the city's folder another name"
    );
    let ground = extract::find(shop, options)?;
    ensure!(
        ground.extract.is_some() || options.sketch,
        "a release needs a street map: give --osm FILE or --download, or --sketch to release without streets"
    );
    let name = format!("passeio-{VERSION}-{OS}-{ARCH}");
    let folder = shop.work.join(&name);
    if folder.exists() {
        fs::remove_dir_all(&folder)?;
    }
    site::build(shop, options, &ground, &folder.join("site"))?;
    announce("Building the command for speed");
    shop.cargo("build --locked --release --package passeio").run()?;
    copy(&shop.built("release/passeio"), &folder.join(format!("passeio{EXE_SUFFIX}")))?;
    copy(&shop.work.join("app"), &folder.join("app"))?;
    copy(&options.city(shop), &folder.join(&city))?;
    // So that staff who change a setting can build the city again on its streets.
    if let Some(extract) = &ground.extract {
        copy(extract, &folder.join(format!("{city}.osm.pbf")))?;
    }
    add_papers(shop, &city, &folder)?;
    let archive = shop.target.join(format!("{name}.tar.gz"));
    shop.command("tar").arg("-czf").arg(&archive).arg("-C").arg(&shop.work).arg(name).run()?;
    println!("The archive is {}", archive.display());
    Ok(())
}

/// The manual, the licences and how to start. The city must be in the folder already.
fn add_papers(shop: &Workshop, city: &str, folder: &Path) -> Result<()> {
    for file in ["README.md", "LICENSE-MIT", "LICENSE-APACHE", "docs"] {
        copy(&shop.root.join(file), &folder.join(file))?;
    }
    manual::relink(folder)?;
    licences::add_to_command(shop, folder)?;
    let start = include_str!("start.txt")
        .replace("{version}", VERSION)
        .replace("{command}", &format!(".{MAIN_SEPARATOR}passeio"))
        .replace("{city}", city);
    Ok(fs::write(folder.join("START.txt"), start)?)
}

/// Leaves out what is hidden, such as the `.git` of a city's folder.
fn copy(from: &Path, to: &Path) -> Result<()> {
    let failed = || format!("cannot copy {}", from.display());
    if !from.is_dir() {
        return fs::copy(from, to).map(drop).with_context(failed);
    }
    fs::create_dir_all(to)?;
    let is_hidden = |name: &OsStr| name.as_encoded_bytes().starts_with(b".");
    for entry in fs::read_dir(from).with_context(failed)? {
        let name = entry?.file_name();
        if !is_hidden(&name) {
            copy(&from.join(&name), &to.join(&name))?;
        }
    }
    Ok(())
}
