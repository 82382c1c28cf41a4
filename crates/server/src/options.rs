//! What the operator asks of the server, and why that may be refused.

use crate::store::StoreError;
use axum::http::{HeaderValue, Uri};
use std::io;
use std::net::IpAddr;
use std::path::PathBuf;

/// What to serve, and where.
#[derive(Debug, Clone)]
pub struct Options {
    /// The site's folder.
    pub site: PathBuf,
    /// The name or address to listen on.
    pub host: String,
    /// 0 for any that is free.
    pub port: u16,
    /// The path under which the site lies, such as `/guide/`.
    pub base: String,
    /// The feedback database, made if it is absent. Without one there is no API.
    pub db: Option<PathBuf>,
    /// Other origins whose pages may use the API, or `*`.
    pub allow_origins: Vec<String>,
    /// Reverse proxies whose `X-Forwarded-For` is believed.
    pub trusted_proxies: Vec<IpAddr>,
    /// Batches a minute from one address; 0 for no limit.
    pub rate_limit: u32,
}

impl Options {
    /// Enough for a large hotel's guests, behind one address, to come back online at once.
    pub const RATE_LIMIT: u32 = 600;

    /// A site at the root of a free port on loopback, with no API.
    pub fn new(site: impl Into<PathBuf>) -> Self {
        Self {
            site: site.into(),
            host: "127.0.0.1".into(),
            port: 0,
            base: "/".into(),
            db: None,
            allow_origins: Vec::new(),
            trusted_proxies: Vec::new(),
            rate_limit: Self::RATE_LIMIT,
        }
    }
}

/// Why the server does not start.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum StartError {
    /// Something that the operator gave.
    #[error("{0}")]
    Input(String),
    /// The database, with its path.
    #[error("{}: {}", .0.display(), .1)]
    Store(PathBuf, StoreError),
    /// The host and port.
    #[error("cannot listen on {0}: {1}")]
    Listen(String, io::Error),
    /// The operating system.
    #[error(transparent)]
    System(#[from] io::Error),
}

/// A sub-path with a slash at each end.
pub fn base(given: &str) -> Result<String, StartError> {
    let plain = |c: char| c.is_ascii_alphanumeric() || "-_.~".contains(c);
    let mut parts = given.split('/').filter(|part| !part.is_empty());
    parts.try_fold(String::from("/"), |base, part| {
        if part.starts_with('.') || !part.chars().all(plain) {
            return Err(StartError::Input(format!(
                "{given:?} is no base path; write one such as /guide/"
            )));
        }
        Ok(base + part + "/")
    })
}

/// An origin as browsers send it.
pub fn origin(given: &str) -> Result<HeaderValue, StartError> {
    let origin = given.trim_end_matches('/').to_ascii_lowercase();
    let bare = |uri: Uri| {
        matches!(uri.scheme_str(), Some("http" | "https"))
            && uri.path() == "/"
            && uri.query().is_none()
    };
    let value = HeaderValue::from_str(&origin)
        .ok()
        .filter(|_| origin == "*" || origin.parse().is_ok_and(bare));
    value.ok_or_else(|| {
        StartError::Input(format!(
            "{given:?} is no origin; write one such as https://guide.example"
        ))
    })
}
