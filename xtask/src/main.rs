//! `cargo xtask`: runs, tests, builds and measures Passeio, and installs what that needs.

mod app;
mod bench;
mod checks;
mod dist;
mod extract;
mod licences;
mod manual;
mod site;
mod tools;
mod workshop;

use anyhow::{Result, bail};
use pico_args::Arguments;
use std::process::ExitCode;
use workshop::{Run, Workshop};

const USAGE: &str = "\
cargo xtask run [SITE OPTIONS] [--port N]    build the site and serve it
cargo xtask build [SITE OPTIONS] [--out DIR] write the static site to dist/
cargo xtask dist [SITE OPTIONS]              make the release archive
cargo xtask test [rust | browser [FILTER…]]  run the tests
cargo xtask lint [licences]                  check formatting, lints, types and licences
cargo xtask bench [NAME…]                    measure; `bench list` names the benchmarks

Site options:
  --city DIR   a city folder, in place of Macau
  --osm FILE   the OpenStreetMap extract to build on
  --download   download the extract and the photos without asking
  --photos     add photos from Wikimedia Commons
  --sketch     build on the sketch, whatever extract there is
  --quick      a large, slow wasm that builds fast, for working on the app";

fn main() -> ExitCode {
    match run(Arguments::from_env()) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error:#}");
            ExitCode::FAILURE
        }
    }
}

fn run(mut arguments: Arguments) -> Result<()> {
    let shop = Workshop::new()?;
    let task = arguments.subcommand()?.filter(|_| !arguments.contains(["-h", "--help"]));
    match task.as_deref() {
        Some("run") => {
            let port = arguments.opt_value_from_str("--port")?.unwrap_or(8080);
            serve(&shop, &site::Options::from(arguments)?, port)
        }
        Some("build") => {
            let out = arguments.opt_value_from_str("--out")?.unwrap_or(shop.root.join("dist"));
            let options = site::Options::from(arguments)?;
            site::build(&shop, &options, &extract::find(&shop, &options)?, &out)?;
            println!("The site is in {}", out.display());
            Ok(())
        }
        Some("dist") => dist::dist(&shop, &site::Options::from(arguments)?),
        Some("test") => checks::test(&shop, &rest(arguments)),
        Some("lint") => checks::lint(&shop, &rest(arguments)),
        Some("bench") => bench::bench(&shop, &rest(arguments)),
        None | Some("help") => {
            println!("{USAGE}");
            Ok(())
        }
        Some(other) => bail!("there is no task \"{other}\"\n\n{USAGE}"),
    }
}

fn rest(arguments: Arguments) -> Vec<String> {
    arguments.finish().iter().map(|word| word.to_string_lossy().into_owned()).collect()
}

fn serve(shop: &Workshop, options: &site::Options, port: u16) -> Result<()> {
    let site = shop.root.join("dist");
    site::build(shop, options, &extract::find(shop, options)?, &site)?;
    // Not under `target/`, where `cargo clean` would delete what visitors said.
    let data = dirs::data_dir().map_or_else(|| shop.work.clone(), |data| data.join("passeio"));
    std::fs::create_dir_all(&data)?;
    let database = data.join(format!("{}-feedback.db", options.city_name(shop)));
    shop.passeio()?
        .arg("serve")
        .arg(site)
        .arg("--db")
        .arg(database)
        .args(["--port", &port.to_string()])
        .run()
}
