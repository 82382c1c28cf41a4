//! The tests and the linters.

use crate::extract::{self, Ground};
use crate::tools::{self, WASM};
use crate::workshop::{Run, Workshop, announce};
use crate::{licences, site};
use anyhow::{Result, bail};
use std::process::Command;

/// All but the app, which runs only in a browser.
const NATIVE: &str = "--locked --workspace --exclude passeio-web";

pub fn test(shop: &Workshop, which: &[String]) -> Result<()> {
    match which.split_first() {
        None => rust(shop).and_then(|()| browser(shop, &[])),
        Some((part, [])) if part == "rust" => rust(shop),
        Some((part, filters)) if part == "browser" => browser(shop, filters),
        Some(_) => bail!("`test` takes `rust`, or `browser` and Playwright's arguments"),
    }?;
    if shop.data().is_none() {
        eprintln!(
            "The tests listed as ignored or skipped need other people's data: see PASSEIO_DATA in docs/development.md."
        );
    }
    Ok(())
}

fn rust(shop: &Workshop) -> Result<()> {
    announce("Running the Rust tests");
    let mut test = shop.cargo(&format!("test {NATIVE} --exclude xtask --exclude fuzz-lint"));
    if let Some(data) = shop.data() {
        test.env("PASSEIO_DATA", data).args(["--", "--include-ignored"]);
    }
    test.run()?;
    // Apart, so that it uses the dependencies that xtask itself was built with.
    shop.cargo("test --locked --package xtask").run()
}

/// Playwright, with the sites that it visits built. `tests/support/workshop.ts` reads the variables.
pub fn playwright(shop: &Workshop, quick: bool) -> Result<Command> {
    let mut options = site::Options::default();
    options.quick = quick;
    site::build(shop, &options, &Ground::default(), &shop.work.join("sketch-site"))?;
    let mut playwright = tools::playwright(shop);
    playwright.arg("test").env("PASSEIO_TARGET", &shop.target).env_remove("PASSEIO_DATA");
    if let Some(data) = shop.data() {
        let streets = Ground { extract: extract::in_data(shop, "macau"), photos: false };
        site::build(shop, &options, &streets, &shop.work.join("streets-site"))?;
        playwright.env("PASSEIO_DATA", data);
    }
    playwright.envs(tools::chromium(shop)?.map(|path| ("PASSEIO_CHROMIUM", path)));
    Ok(playwright)
}

fn browser(shop: &Workshop, filters: &[String]) -> Result<()> {
    let quick = filters.iter().any(|word| word == "--quick");
    let mut playwright = playwright(shop, quick)?;
    shop.cargo("build --locked --package passeio-core --example random_plans --release").run()?;
    announce("Running the browser tests");
    playwright.args(filters.iter().filter(|word| *word != "--quick")).run()
}

pub fn lint(shop: &Workshop, which: &[String]) -> Result<()> {
    match which {
        [] => licences::check(shop).and_then(|()| code(shop)),
        [part] if part == "licences" => licences::check(shop),
        _ => bail!("`lint` takes `licences`, or nothing"),
    }
}

fn code(shop: &Workshop) -> Result<()> {
    tools::wasm_target(shop)?;
    tools::node_modules(shop)?;
    announce("Checking the Rust");
    shop.cargo("fmt --all --check").run()?;
    shop.cargo("fmt --manifest-path fuzz/Cargo.toml --check").run()?;
    shop.cargo(&format!("clippy {NATIVE} --all-targets -- -D warnings")).run()?;
    shop.cargo(&format!("clippy --locked --package passeio-web --target {WASM} -- -D warnings"))
        .run()?;
    announce("Checking the TypeScript");
    shop.npm("run --silent lint").run()?;
    shop.npm("run --silent typecheck").run()
}
