//! Installs what a machine with only Rust and Node lacks.

use crate::workshop::{Run, Workshop, announce, path_in};
use anyhow::{Context, Result};
use std::env;
use std::path::PathBuf;
use std::process::Command;

pub const WASM: &str = "wasm32-unknown-unknown";

pub fn wasm_target(shop: &Workshop) -> Result<()> {
    let libraries =
        shop.command("rustc").args(["--print", "target-libdir", "--target", WASM]).read()?;
    if PathBuf::from(libraries.trim()).is_dir() {
        return Ok(());
    }
    announce("Installing Rust's WebAssembly target");
    shop.command("rustup").args(["target", "add", WASM]).run()
}

pub fn node_modules(shop: &Workshop) -> Result<()> {
    node_modules_in(shop, "")
}

/// Installs the npm packages of a folder of the repository.
pub fn node_modules_in(shop: &Workshop, folder: &str) -> Result<()> {
    let folder = shop.root.join(folder);
    shop.when_changed(
        &folder.join("node_modules"),
        &[&folder.join("package-lock.json")],
        "",
        || {
            announce("Installing the npm packages");
            let mut install = shop.npm("ci --ignore-scripts --loglevel error");
            install.current_dir(&folder).run().context(
                "cannot install the npm packages, which needs Node 20 or later and the network",
            )
        },
    )
}

pub fn playwright(shop: &Workshop) -> Command {
    let mut playwright = shop.command("node");
    playwright.arg("node_modules/@playwright/test/cli.js");
    playwright
}

fn on_path(names: &[&str]) -> Option<PathBuf> {
    let folders: Vec<PathBuf> = env::split_paths(&env::var_os("PATH")?).collect();
    names
        .iter()
        .flat_map(|name| folders.iter().map(move |folder| folder.join(name)))
        .find(|file| file.is_file())
}

/// The Chromium to test in: `PASSEIO_CHROMIUM`, one on the path, Debian's if we may install it, or
/// else `None` for Playwright's own, which is then downloaded.
pub fn chromium(shop: &Workshop) -> Result<Option<PathBuf>> {
    let installed = || on_path(&["chromium", "chromium-browser", "google-chrome"]);
    if let Some(found) = path_in("PASSEIO_CHROMIUM").or_else(installed) {
        return Ok(Some(found));
    }
    announce("Installing Chromium");
    let is_root = shop.command("id").arg("-u").read().is_ok_and(|id| id.trim() == "0");
    let is_debian = std::fs::read_to_string("/etc/os-release")
        .is_ok_and(|os| os.lines().any(|line| line == "ID=debian"));
    if is_root && is_debian {
        shop.command("apt-get").args(["update", "-qq"]).run()?;
        let mut install = shop.command("apt-get");
        install.env("DEBIAN_FRONTEND", "noninteractive");
        install
            .args(["install", "-qq", "--no-install-recommends", "chromium", "fonts-noto-cjk"])
            .run()?;
        return Ok(installed());
    }
    playwright(shop).args(["install", "chromium"]).run().map(|()| None)
}
