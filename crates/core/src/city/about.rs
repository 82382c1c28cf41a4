//! What a city says of itself: its categories, districts, presets and fares.

use super::Text;
use crate::units::{Metres, Money};
use serde::{Deserialize, Serialize};

/// What `city.toml` says of a city.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct About {
    /// Names the city in share links and storage, such as `macau`.
    pub id: String,
    /// The city's name.
    pub name: Text,
    /// Its IANA time zone.
    pub timezone: String,
    /// An ISO 4217 code, or empty.
    pub currency: String,
    /// The languages of its texts, the main one first.
    pub languages: Vec<String>,
    /// The language of its street signs.
    pub local_language: String,
    /// The kinds of sight.
    pub categories: Vec<Category>,
    /// The parts of the city.
    pub districts: Vec<District>,
    /// Ready-made tastes.
    pub presets: Vec<Preset>,
    /// What rides cost.
    pub fares: Fares,
}

/// A kind of sight.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Category {
    /// Its key in a request's `likes`.
    pub id: String,
    /// Its name.
    pub name: Text,
    /// One of [`Category::ICONS`].
    pub icon: String,
    /// `#rrggbb`, dark enough for white text.
    pub colour: String,
}

impl Category {
    /// The icons, each with its stock pictures, that the app has.
    pub const ICONS: [&str; 10] = [
        "history",
        "temples",
        "churches",
        "museums",
        "culture",
        "nature",
        "entertainment",
        "food",
        "shopping",
        "views",
    ];
}

/// A part of the city that a day should not leave and come back to.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct District {
    /// Its key in the tables.
    pub id: String,
    /// Its name.
    pub name: Text,
}

/// Tastes that one tap sets, such as "history lover".
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Preset {
    /// Its key.
    pub id: String,
    /// Its name.
    pub name: Text,
    /// Ratings from 1 to 5 by category id; the others count as 3.
    pub likes: Vec<(String, u8)>,
    /// The pace that goes with it.
    pub pace: Pace,
    /// Whether to leave out what has an age limit.
    pub with_children: bool,
}

/// How much a visitor wants to fit into a day.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Pace {
    /// Few stops, long stays, slow walks.
    Relaxed,
    /// Neither.
    #[default]
    Normal,
    /// Many stops, short stays, brisk walks.
    Packed,
}

/// What rides cost, where the city says so.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Fares {
    /// One ride by bus.
    pub bus: Option<Fare>,
    /// One ride on rails.
    pub rail: Option<Fare>,
    /// The taxi meter.
    pub taxi: Option<TaxiFare>,
}

/// The price of one ride.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Fare {
    /// The price, or the lowest one.
    pub price: Money,
    /// The highest price, where it depends on the distance.
    pub max_price: Option<Money>,
    /// How to pay.
    pub pay: Text,
}

/// A taxi meter.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct TaxiFare {
    /// The starting price.
    pub flag_fall: Money,
    /// How far the starting price goes.
    pub flag_metres: Metres,
    /// The price of each further kilometre.
    pub per_km: Money,
}
