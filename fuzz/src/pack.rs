//! An input is a byte that picks a section of the town's `city.pack` or `streets.pack`, a byte that
//! picks a request, and then that section's bytes. Its length and checksum are made to fit. With a
//! first byte past the last section, the rest is a whole pack, as it stands.

use crate::{town, visitor};
use passeio_core::city::{Captions, City, Made, Media, MediaKind, SpotId};
use passeio_core::trip::Planner;
use std::sync::LazyLock;

/// The magic bytes, the version and the count of sections.
const HEAD: usize = 12;
/// The town's calendar is cut to so many days, lest it draw all the mutations.
const DAYS: usize = 14;

/// `city.pack` and `streets.pack`.
static PACKS: LazyLock<[Vec<u8>; 2]> = LazyLock::new(|| {
    let loaded = town::load();
    let mut city = loaded.city;
    city.calendar.daylight.truncate(DAYS);
    city.calendar.timetables.iter_mut().for_each(|timetable| timetable.0.truncate(DAYS));
    city.media.push(Media {
        spot: SpotId(0),
        kind: MediaKind::Video,
        file: "media/a.mp4".into(),
        thumbnail: None,
        language: Some("en".into()),
        captions: vec![Captions { language: "en".into(), file: "media/a.en.vtt".into() }],
        author: "Passeio".into(),
        licence: "CC-BY-4.0".into(),
        source: String::new(),
        made: Made::Drawing,
    });
    [city.to_pack(), loaded.streets.expect("the town has a sketch")]
});

pub fn seeds() -> impl Iterator<Item = Vec<u8>> {
    let bodies = PACKS.iter().flat_map(|pack| sections(pack)).map(|(_, body)| body);
    let all = (0..).zip(bodies.chain(PACKS.iter().map(Vec::as_slice)));
    all.flat_map(|(number, body)| (0..4).map(move |request| [&[number, request], body].concat()))
}

/// The name, with its length, and the body of each section of a sound pack.
fn sections(pack: &[u8]) -> impl Iterator<Item = (&[u8], &[u8])> {
    let mut rest = &pack[HEAD..];
    std::iter::from_fn(move || {
        let name = rest.split_off(..1 + usize::from(*rest.first()?))?;
        let length = u32::from_le_bytes(*rest.split_off(..8)?.first_chunk()?);
        Some((name, rest.split_off(..length as usize)?))
    })
}

/// Both packs with `bytes` as one of their sections, if there is one of that number.
fn with_section(wanted: usize, bytes: &[u8]) -> Option<[Vec<u8>; 2]> {
    let mut count = 0;
    let packs = PACKS.each_ref().map(|pack| {
        let mut changed = pack[..HEAD].to_vec();
        for (name, own) in sections(pack) {
            let body = if count == wanted { bytes } else { own };
            let [length, sum] = [body.len() as u32, crc32fast::hash(body)].map(u32::to_le_bytes);
            changed.extend([name, &length, &sum, body].concat());
            count += 1;
        }
        changed
    });
    (wanted < count).then_some(packs)
}

pub fn open(input: &[u8]) {
    let [section, request, bytes @ ..] = input else { return };
    let whole = || [bytes.to_vec(), bytes.to_vec()];
    let [city, streets] = with_section((*section).into(), bytes).unwrap_or_else(whole);
    let Ok(city) = City::from_pack(&city) else { return };
    let mut planner = town::hurried(Planner::new(city));
    // The app plans before the streets have come, too.
    if request % 4 == 3 || planner.travel.add_streets(&streets).is_ok() {
        visitor::arrive(&planner, *request);
    }
}
