//! The city against which votes are checked.

use passeio_core::city::City;
use std::path::PathBuf;
use std::sync::Arc;
use std::time::SystemTime;

/// The site's city, which an operator may publish anew while the server runs.
pub struct Pack {
    path: PathBuf,
    modified: Option<SystemTime>,
    city: Arc<City>,
}

impl Pack {
    pub fn read(path: PathBuf) -> Result<Self, String> {
        let named = |error: &dyn std::error::Error| format!("{}: {error}", path.display());
        let modified = path.metadata().and_then(|file| file.modified()).ok();
        let bytes = std::fs::read(&path).map_err(|error| named(&error))?;
        let city = Arc::new(City::from_pack(&bytes).map_err(|error| named(&error))?);
        Ok(Self { path, modified, city })
    }

    /// The city of the last pack that was whole.
    pub fn latest(&mut self) -> Arc<City> {
        let modified = self.path.metadata().and_then(|file| file.modified()).ok();
        if modified != self.modified
            && let Ok(newer) = Self::read(self.path.clone())
        {
            *self = newer;
        }
        Arc::clone(&self.city)
    }
}
