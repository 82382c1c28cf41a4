//! Why a city could not be read or written, and whose fault that is.

use crate::{Finding, Findings};
use std::{io, path::Path, path::PathBuf};

/// A failure to load, build or publish.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// What the operator gave is at fault.
    #[error("{0}")]
    Input(Findings),
    /// The machine refused to write something.
    #[error("cannot write {}: {reason}", path.display())]
    Write {
        /// What was being written.
        path: PathBuf,
        /// What the system said.
        reason: io::Error,
    },
    /// No address gave the file.
    #[error("{0}")]
    Download(String),
}

impl Error {
    /// One fault in a whole file or folder.
    pub(crate) fn input(path: &Path, message: impl ToString) -> Self {
        Self::Input(Findings(vec![Finding::fault(path.display(), message)]))
    }

    /// For `map_err` on a write to `path`.
    pub(crate) fn writing(path: &Path) -> impl FnOnce(io::Error) -> Self {
        move |reason| Self::Write { path: path.into(), reason }
    }
}
