//! Listening to a spot: its recording, or its story in the device's own voice.

use super::words::{self, named, t, tf};
use super::{Global, global, guide, stage, stories};
use crate::platform::{intl, sound};
use leptos::prelude::*;
use passeio_core::city::{Media, MediaKind, SpotId, best_language};

#[derive(Clone, Copy, PartialEq)]
pub struct Track {
    pub spot: SpotId,
    /// A recording, which can be paused and wound; else a reading.
    pub recorded: bool,
    pub playing: bool,
}

static TRACK: Global<Option<Track>> = global();
/// Position and length, in seconds.
static PLACE: Global<(f64, f64)> = global();

pub fn start() {
    sound::watch(|playing, position, length| match TRACK.get_untracked() {
        Some(track) if length < 0.0 => {
            stop();
            stage::tell(t("listen.failed"));
            let language = stories::of(&guide::city().spot(track.spot).site.id).language;
            if track.recorded
                && voice_for(&language.unwrap_or_default(), &sound::voices()).is_some()
            {
                stage::hush();
                read_aloud(track.spot);
            }
        }
        Some(track) if !track.recorded && !playing => stop(),
        Some(track) => {
            PLACE.set((position, length));
            if track.playing != playing {
                TRACK.set(Some(Track { playing, ..track }));
            }
        }
        None => {}
    });
}

pub fn track() -> Option<Track> {
    TRACK.get()
}

pub fn place() -> (f64, f64) {
    PLACE.get()
}

pub fn stop() {
    TRACK.set(None);
    sound::stop();
}

pub fn pause(paused: bool) {
    sound::pause(paused);
}

pub fn seek(seconds: f64) {
    sound::seek(seconds);
}

/// A spot's recordings, in any language.
pub fn recordings(spot: SpotId) -> Vec<Media> {
    let city = guide::city();
    city.media
        .iter()
        .filter(|media| media.spot == spot && media.kind == MediaKind::Audio)
        .cloned()
        .collect()
}

pub fn is_for_reader(media: &Media) -> bool {
    media
        .language
        .as_deref()
        .is_none_or(|own| best_language(&[words::language()], &[own]).is_some())
}

fn begin(spot: SpotId, recorded: bool) {
    sound::pause_clips();
    PLACE.set((0.0, 0.0));
    TRACK.set(Some(Track { spot, recorded, playing: true }));
}

pub fn play(recording: &Media) {
    let city = guide::city();
    begin(recording.spot, true);
    sound::play(
        &guide::file(&recording.file),
        &named(&city.spot(recording.spot).site.name),
        &named(&city.about.name),
    );
}

pub fn read_aloud(spot: SpotId) {
    let city = guide::city();
    let site = &city.spot(spot).site;
    let story = stories::of(&site.id);
    let language = story.language.unwrap_or_default();
    match voice_for(&language, &sound::voices()) {
        Some(voice) => {
            begin(spot, false);
            sound::read_aloud(
                &format!("{}\n{}", site.name.get(&language), story.description),
                voice,
            );
        }
        None => {
            stage::tell(tf("listen.no_voice", &[("language", &intl::language_name(&language))]))
        }
    }
}

/// The best of the device's voices for a language: Cantonese first for Traditional Chinese.
fn voice_for(language: &str, voices: &[String]) -> Option<usize> {
    let base = language.split('-').next().unwrap_or(language);
    let wanted: &[&str] = match language {
        "zh-Hant" => &["yue", "zh-HK", "zh-MO", "zh-TW", "cmn", "zh"],
        "zh-Hans" => &["zh-CN", "cmn", "zh-SG", "zh-TW", "zh"],
        "pt" => &["pt-PT", "pt"],
        _ => &[language, base],
    };
    let speaks = |voice: &str, tag: &str| {
        voice.strip_prefix(tag).is_some_and(|rest| rest.is_empty() || rest.starts_with('-'))
    };
    wanted.iter().find_map(|tag| voices.iter().position(|voice| speaks(voice, tag)))
}
