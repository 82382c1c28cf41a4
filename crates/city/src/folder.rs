//! The files of a city folder, on disk or built into a program.

use crate::limits::MB;
use crate::source::FeedSource;
use std::path::{Component, Path};
use std::{borrow::Cow, fs, io};

/// Deeper than anyone files pictures, and an end to a loop of links.
const DEEPEST: usize = 8;

/// A city folder. Paths in it are relative, with `/` between their parts.
#[derive(Debug, Clone, Copy)]
#[non_exhaustive]
pub enum Folder<'a> {
    /// On disk.
    Disk(&'a Path),
    /// In memory, as paths and contents.
    Bundled(&'a [(&'a str, &'a [u8])]),
}

impl<'a> Folder<'a> {
    /// The names of what lies directly in `directory` (`""` for the top), in order. What systems
    /// and spreadsheets leave behind is passed over.
    pub(crate) fn names(self, directory: &str) -> Vec<String> {
        let mut names: Vec<String> = match self {
            Self::Disk(root) => {
                (fs::read_dir(root.join(directory)).into_iter().flatten().flatten())
                    .map(|entry| entry.file_name().to_string_lossy().into_owned())
                    .collect()
            }
            Self::Bundled(files) => (files.iter())
                .filter_map(|(path, _)| path.strip_prefix(&join(directory, ""))?.split('/').next())
                .map(String::from)
                .collect(),
        };
        names.retain(|name| !name.starts_with('.') && !name.starts_with("~$") && !is_litter(name));
        names.sort();
        names.dedup();
        names
    }

    /// The path of every file under `directory`, in order.
    pub(crate) fn files_under(self, directory: &str) -> Vec<String> {
        let paths = self.names(directory).into_iter().map(|name| join(directory, &name));
        paths
            .flat_map(|path| match self.is_directory(&path) {
                true if path.matches('/').count() < DEEPEST => self.files_under(&path),
                true => Vec::new(),
                false => vec![path],
            })
            .collect()
    }

    fn is_directory(self, path: &str) -> bool {
        match self {
            Self::Disk(root) => root.join(path).is_dir(),
            Self::Bundled(_) => !self.names(path).is_empty(),
        }
    }

    /// A path as the folder spells it, whatever the letter case of its last part.
    pub(crate) fn find(self, path: &str) -> Option<String> {
        let (directory, wanted) = path.rsplit_once('/').unwrap_or(("", path));
        let name = self.names(directory).into_iter().find(|it| it.eq_ignore_ascii_case(wanted))?;
        Some(join(directory, &name))
    }

    /// A file's bytes, if it has at most `megabytes` and really lies in the folder.
    pub(crate) fn read(self, path: &str, megabytes: u64) -> Result<Cow<'a, [u8]>, String> {
        let reason = |error: io::Error| match error.kind() {
            io::ErrorKind::NotFound => "is missing".to_string(),
            _ => format!("cannot be read: {error}"),
        };
        let root = match self {
            Self::Disk(root) => root,
            Self::Bundled(files) => {
                let found = files.iter().find(|(own, _)| *own == path);
                return found.map(|(_, bytes)| Cow::Borrowed(*bytes)).ok_or("is missing".into());
            }
        };
        let leaves = || "leaves the city folder".to_string();
        if !Path::new(path).components().all(|part| matches!(part, Component::Normal(_))) {
            return Err(leaves());
        }
        let real = root.join(path).canonicalize().map_err(reason)?;
        if !real.starts_with(root.canonicalize().map_err(reason)?) {
            return Err(leaves());
        }
        match real.metadata().map_err(reason)? {
            about if !about.is_file() => Err("is not a file".into()),
            about if about.len() > megabytes * MB => {
                Err(format!("is over the limit of {megabytes} MB"))
            }
            _ => fs::read(real).map(Cow::Owned).map_err(reason),
        }
    }

    /// The feeds in `gtfs/`: its own text files, and each zip or folder in it; and `gtfs.zip`.
    pub(crate) fn feeds(self) -> Vec<FeedSource> {
        let names = self.names("gtfs");
        let is_feed = |directory: &str| {
            ["stops", "routes", "trips", "stop_times"]
                .iter()
                .any(|table| self.find(&format!("{directory}/{table}.txt")).is_some())
        };
        let inner = (names.iter().map(|name| join("gtfs", name)))
            .filter(|path| path.to_lowercase().ends_with(".zip") || is_feed(path));
        let own = is_feed("gtfs").then(|| "gtfs".to_string());
        let paths = own.into_iter().chain(inner).chain(self.find("gtfs.zip"));
        paths
            .map(|feed| match self {
                Self::Disk(root) => FeedSource::Path(root.join(feed)),
                Self::Bundled(files) => FeedSource::Files(
                    (files.iter())
                        .filter_map(|(path, bytes)| {
                            Some((path.strip_prefix(&join(&feed, ""))?.into(), bytes.to_vec()))
                        })
                        .collect(),
                ),
            })
            .collect()
    }
}

fn join(directory: &str, name: &str) -> String {
    if directory.is_empty() { name.into() } else { format!("{directory}/{name}") }
}

/// Whether a file manager made this file for itself.
pub(crate) fn is_litter(name: &str) -> bool {
    [".DS_Store", "Thumbs.db", "desktop.ini"].iter().any(|it| it.eq_ignore_ascii_case(name))
}

/// Whether there is nothing at `path`, or a folder with nothing but litter.
pub(crate) fn is_unused(path: &Path) -> bool {
    let is_empty = |entries: fs::ReadDir| {
        entries.flatten().all(|entry| is_litter(&entry.file_name().to_string_lossy()))
    };
    path.symlink_metadata().is_err() || path.read_dir().is_ok_and(is_empty)
}
