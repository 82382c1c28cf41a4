//! What a city's network and maps are made from: a sketch, an extract and feeds.

use std::path::{Path, PathBuf};

/// The sketch's name in a city folder.
pub(crate) const SKETCH: &str = "sketch.geojson";

/// A GTFS feed, wherever it lies.
#[derive(Debug, Clone)]
pub enum FeedSource {
    /// A zip file or a folder.
    Path(PathBuf),
    /// Files by name, such as `stops.txt`.
    Files(Vec<(String, Vec<u8>)>),
}

/// What a network and a map are built from.
#[derive(Debug, Clone, Default)]
pub struct Sources<'a> {
    /// The text of `sketch.geojson`.
    pub sketch: Option<&'a str>,
    /// The feeds.
    pub feeds: Vec<FeedSource>,
    /// An OpenStreetMap extract.
    pub extract: Option<&'a Path>,
    /// A folder in which to keep what depends on the extract alone, for a quick rebuild.
    pub cache: Option<&'a Path>,
}

/// What is wrong with a source.
#[derive(Debug, Clone, thiserror::Error)]
#[error("{file}: {reason}")]
pub struct SourceError {
    /// The file at fault.
    pub file: String,
    /// What is wrong with it.
    pub reason: String,
}

impl SourceError {
    pub(crate) fn at(path: &Path, reason: impl Into<String>) -> Self {
        Self { file: path.display().to_string(), reason: reason.into() }
    }
}
