//! A point on Earth.

use super::{Metres, ParseError};
use serde::{Deserialize, Serialize};
use std::fmt;

/// Metres in a millionth of a degree along a meridian, on a sphere of the Earth's mean radius.
const METRES_PER_UNIT: f64 = 0.111_195;

/// A WGS-84 position in millionths of a degree (11 cm).
#[derive(
    Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize,
)]
pub struct LatLon {
    /// Northwards.
    pub lat_e6: i32,
    /// Eastwards.
    pub lon_e6: i32,
}

impl LatLon {
    /// The position at these degrees, if it is on Earth.
    pub fn new(lat: f64, lon: f64) -> Option<Self> {
        let units = |degrees: f64| libm::round(degrees * 1e6) as i32;
        (lat.abs() <= 90.0 && lon.abs() <= 180.0)
            .then(|| Self { lat_e6: units(lat), lon_e6: units(lon) })
    }

    /// False only for one that was read from damaged bytes, or put together by hand.
    pub(crate) fn is_on_earth(self) -> bool {
        self.lat().abs() <= 90.0 && self.lon().abs() <= 180.0
    }

    /// Degrees north.
    pub fn lat(self) -> f64 {
        f64::from(self.lat_e6) / 1e6
    }

    /// Degrees east.
    pub fn lon(self) -> f64 {
        f64::from(self.lon_e6) / 1e6
    }

    /// Metres east and north to `other`, on a plane: right for the size of a city.
    pub fn offset_to(self, other: Self) -> (f64, f64) {
        let squeeze = libm::cos(((self.lat() + other.lat()) / 2.0).to_radians());
        let east = (f64::from(other.lon_e6) - f64::from(self.lon_e6)) * squeeze;
        let north = f64::from(other.lat_e6) - f64::from(self.lat_e6);
        (east * METRES_PER_UNIT, north * METRES_PER_UNIT)
    }

    /// The straight-line distance to `other`.
    pub fn distance(self, other: Self) -> Metres {
        let (east, north) = self.offset_to(other);
        Metres(((east * east + north * north).sqrt() + 0.5) as i32)
    }
}

impl std::str::FromStr for LatLon {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        let read = || {
            let (lat, lon) = text.split_once(',')?;
            Self::new(lat.trim().parse().ok()?, lon.trim().parse().ok()?)
        };
        read().ok_or_else(|| ParseError::Position(text.into()))
    }
}

impl fmt::Display for LatLon {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{},{}", self.lat(), self.lon())
    }
}
