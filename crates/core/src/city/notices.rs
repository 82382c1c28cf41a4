//! What staff announce for some dates: closures, changed hours and messages.

use super::calendar::{self, ALL_DAY};
use super::{City, SiteId, Text};
use crate::units::{self, Date, Minutes, Window};
use serde::{Deserialize, Serialize};

/// The contents of a site's `notices.json`.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Notices {
    /// The version of the format.
    pub version: u32,
    /// Where two disagree, the later one holds.
    pub notices: Vec<Notice>,
}

impl Default for Notices {
    fn default() -> Self {
        Self { version: Self::VERSION, notices: Vec::new() }
    }
}

/// One row of `notices.csv`.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Notice {
    /// Its first day.
    pub from: Date,
    /// Its last day.
    pub to: Date,
    /// What it is about.
    pub subject: Subject,
    /// What it does to the subject's hours, if anything.
    #[serde(default)]
    pub change: Option<Change>,
    /// What to tell visitors; may be empty.
    #[serde(default)]
    pub message: Text,
}

/// What a notice is about.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Subject {
    /// Every spot.
    Everything,
    /// The spots whose main category has this id.
    Category(String),
    /// The spot or place with this id, and its parts.
    Spot(String),
    /// The bus or rail route with this number or name.
    Route(String),
}

/// Hours that replace the usual ones.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Change {
    /// Closed, or not running.
    Off,
    /// Open only at these times, which may pass midnight.
    Hours(Vec<Window>),
}

impl Notice {
    /// Whether it holds on `date`.
    fn holds_on(&self, date: Date) -> bool {
        (self.from..=self.to).contains(&date)
    }

    /// Whether it is about this spot or place.
    pub fn concerns(&self, city: &City, site: SiteId) -> bool {
        let whole = |spot| city.spot(spot).part_of.map(|whole| &city.spot(whole).site.id);
        match (&self.subject, site) {
            _ if self.names(city, site) => true,
            (Subject::Spot(id), SiteId::Spot(spot)) => whole(spot) == Some(id),
            (Subject::Category(id), SiteId::Spot(spot)) => city.category_of(spot).id == *id,
            (Subject::Everything, SiteId::Spot(_)) => true,
            _ => false,
        }
    }

    fn names(&self, city: &City, site: SiteId) -> bool {
        matches!(&self.subject, Subject::Spot(id) if city.site(site).id == *id)
    }
}

impl Notices {
    /// The version that this release writes and reads.
    pub const VERSION: u32 = 1;

    /// Reads `notices.json`; `None` if it is damaged or of a later version.
    pub fn from_json(json: &str) -> Option<Self> {
        serde_json::from_str(json).ok().filter(|read: &Self| read.version == Self::VERSION)
    }

    /// The notices that hold on `date`.
    pub fn on(&self, date: Date) -> impl DoubleEndedIterator<Item = &Notice> {
        self.notices.iter().filter(move |notice| notice.holds_on(date))
    }

    /// What staff changed about a route on `date`.
    pub(crate) fn route_change(&self, route: &str, date: Date) -> Option<&Change> {
        self.on(date)
            .filter(|notice| matches!(&notice.subject, Subject::Route(name) if name == route))
            .filter_map(|notice| notice.change.as_ref())
            .next_back()
    }

    /// The notice that decides a spot's or place's hours on `date`.
    pub(crate) fn ruling(&self, city: &City, site: SiteId, date: Date) -> Option<&Notice> {
        self.on(date).rfind(|notice| notice.change.is_some() && notice.concerns(city, site))
    }

    /// A notice that names a site sets its hours. One for a whole group only narrows them:
    /// "everything 09:00-13:00" opens no museum on its closing day.
    pub(super) fn opening_within(
        &self,
        city: &City,
        site: SiteId,
        date: Date,
        usual: &[Window],
    ) -> Vec<Window> {
        let [day] = ALL_DAY;
        // What a notice opens of this date, if its own date lies so much later.
        let opened = |notice: &Notice, later: Minutes| -> Vec<Window> {
            let Some(Change::Hours(hours)) = &notice.change else { return Vec::new() };
            let bounds = if notice.names(city, site) { ALL_DAY.as_slice() } else { usual };
            let hours = hours.iter().map(|hours| hours.shifted(later));
            hours.flat_map(|hours| bounds.iter().filter_map(move |it| it.overlap(hours))).collect()
        };
        let mut open = match self.ruling(city, site, date) {
            Some(Notice { change: Some(Change::Off), .. }) => return Vec::new(),
            Some(notice) => opened(notice, Minutes(0)),
            None => usual.to_vec(),
        };
        if let Some(last_night) = self.ruling(city, site, date.plus(-1)) {
            open.extend(opened(last_night, Minutes(-Minutes::DAY.0)));
        }
        units::sort(&mut open);
        calendar::joined(open.into_iter().filter_map(|window| window.overlap(day)))
    }
}
