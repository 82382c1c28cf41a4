//! An input is a byte that picks a file of the town's folder, and then that file's bytes. The two
//! numbers after the files pick the hours of a spot, and the sheet in a workbook of spots.
//!
//! libFuzzer keeps to the few files in which it first makes headway, so give the others runs of
//! their own: `ONLY=notices.csv`, `ONLY=gtfs/`, `ONLY=hours` or `ONLY=spots.xlsx`.

use crate::{town, town::FILES, visitor};
use passeio_city::{Folder, Loaded, load_spots};
use passeio_core::city::{City, Notices};
use std::io::{Cursor, Write};
use zip::{CompressionMethod, ZipWriter, write::SimpleFileOptions};

const HOURS: usize = FILES.len();
const SHEET: usize = HOURS + 1;

/// What has a reader of its own and is slow to build on. Other files are tried without it.
const NETWORK: [&str; 2] = ["gtfs/", "sketch"];

pub fn seeds() -> impl Iterator<Item = Vec<u8>> {
    let seed = |number: usize, bytes: &[u8]| [&[number as u8], bytes].concat();
    let mut all: Vec<_> = FILES.iter().enumerate().map(|(i, file)| seed(i, file.1)).collect();
    for (number, (_, bytes)) in FILES.iter().enumerate().filter(|(_, it)| it.0.ends_with(".csv")) {
        let tabbed = format!("\u{feff}{}", String::from_utf8_lossy(bytes).replace(',', "\t"));
        all.push(seed(number, &Vec::from_iter(tabbed.encode_utf16().flat_map(u16::to_le_bytes))));
    }
    all.extend(
        include_str!("../seeds/hours.txt").lines().map(|hours| seed(HOURS, hours.as_bytes())),
    );
    all.push(seed(SHEET, include_bytes!("../seeds/sheet.xml")));
    all.into_iter()
}

pub fn open(input: &[u8]) {
    let Some((&number, bytes)) = input.split_first() else { return };
    let (path, bytes) = match usize::from(number) {
        HOURS => ("spots.csv", spot_with(bytes)),
        SHEET => ("spots.xlsx", workbook(bytes)),
        number if number < FILES.len() => (FILES[number].0, bytes.to_vec()),
        _ => return,
    };
    let name = if usize::from(number) == HOURS { "hours" } else { path };
    if std::env::var("ONLY").is_ok_and(|only| !name.starts_with(&only)) {
        return;
    }
    let in_network = |path: &str| NETWORK.iter().any(|start| path.starts_with(start));
    let is_kept = |other: &str| match path {
        // The other tables would only be refused, for naming spots that are gone.
        "spots.csv" | "spots.xlsx" => other == "city.toml",
        "notices.csv" => other != path && other != "sketch.geojson",
        _ => other != path && other != "notices.csv" && (in_network(path) || !in_network(other)),
    };
    let others = FILES.iter().copied().filter(|(other, _)| is_kept(other));
    let files: Vec<_> = others.chain([(path, bytes.as_slice())]).collect();
    // A build goes on in spite of faults, which is slow, so only some faulty tables are taken so far.
    if !bytes.len().is_multiple_of(8) && load_spots(Folder::Bundled(&files)).is_err() {
        return;
    }
    match Loaded::new(Folder::Bundled(&files)) {
        Ok(loaded) => publish(loaded, bytes.len() as u8),
        Err(faults) => assert!(!faults.to_string().is_empty()),
    }
}

/// The app must be able to open, and plan with, whatever a build accepts.
fn publish(mut loaded: Loaded, request: u8) {
    let notices = serde_json::to_string(&loaded.city.notices).expect("notices can be written");
    loaded.city = City::from_pack(&loaded.city.to_pack()).expect("a built pack can be read");
    loaded.city.notices = Notices::from_json(&notices).expect("built notices can be read");
    visitor::arrive(&town::hurried(loaded.planner().expect("built streets can be read")), request);
}

fn spot_with(hours: &[u8]) -> Vec<u8> {
    let hours = String::from_utf8_lossy(hours).replace('"', "\"\"");
    format!("id,name,category,lat,lon,opening_hours\na,A,history,22.19,113.54,\"{hours}\"\n").into()
}

/// A sound archive around a sheet, whose style 1 is a date.
fn workbook(sheet: &[u8]) -> Vec<u8> {
    let office = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    let link = |kind: &str, target: &str| {
        let link = format!("<Relationship Id='a' Type='{office}/{kind}' Target='{target}'/>");
        format!("<Relationships>{link}</Relationships>").into_bytes()
    };
    let sheets = "<sheets><sheet name='Spots' sheetId='1' r:id='a'/></sheets>";
    let styles =
        "<styleSheet><cellXfs><xf numFmtId='0'/><xf numFmtId='14'/></cellXfs></styleSheet>";
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    let stored = SimpleFileOptions::default().compression_method(CompressionMethod::Stored);
    for (path, bytes) in [
        ("_rels/.rels", link("officeDocument", "xl/workbook.xml")),
        ("xl/_rels/workbook.xml.rels", link("worksheet", "worksheets/a.xml")),
        ("xl/workbook.xml", format!("<workbook xmlns:r='{office}'>{sheets}</workbook>").into()),
        ("xl/styles.xml", styles.into()),
        ("xl/worksheets/a.xml", sheet.to_vec()),
    ] {
        zip.start_file(path, stored).expect("memory can be written");
        zip.write_all(&bytes).expect("memory can be written");
    }
    zip.finish().expect("memory can be written").into_inner()
}
