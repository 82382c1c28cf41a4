//! What is kept of a batch.

use passeio_core::city::City;
use passeio_core::taste::feedback::{Batch, NEUTRAL, Signal};
use passeio_core::units::Date;

/// All that is kept of one trip.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Record {
    /// Its random token.
    pub trip: String,
    /// A higher one replaces it.
    pub revision: u32,
    /// When it came, in UTC.
    pub day: Date,
    /// Empty if the visitor withdrew them.
    pub votes: Vec<Vote>,
}

/// One thing said of one spot.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Vote {
    /// The spot's id.
    pub spot: String,
    /// The voter's liking for its category, from 1 to 5. Their other tastes are not kept.
    pub like: u8,
    /// What was said.
    pub verdict: Verdict,
}

/// Stars or a signal.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Verdict {
    /// From 1 to 5.
    Stars(u8),
    /// What the visitor did.
    Signal(Signal),
}

impl Record {
    /// What to keep of a checked batch that came on `day`.
    pub fn new(batch: &Batch, city: &City, day: Date) -> Self {
        let stars = batch.ratings.iter().map(|it| (&it.spot, Verdict::Stars(it.stars)));
        let signals = batch.signals.iter().map(|it| (&it.spot, Verdict::Signal(it.signal)));
        let votes = stars.chain(signals).map(|(spot, verdict)| {
            let like = city.find_spot(spot).map_or(NEUTRAL, |spot| batch.like_for(city, spot));
            Vote { spot: spot.clone(), like, verdict }
        });
        Self { trip: batch.trip.clone(), revision: batch.revision, day, votes: votes.collect() }
    }
}

impl Verdict {
    /// A trip has one verdict of each kind on a spot.
    pub(crate) fn kind(self) -> &'static str {
        match self {
            Self::Stars(_) => "stars",
            Self::Signal(signal) => signal.name(),
        }
    }

    /// The signal with this name.
    pub(crate) fn signal(name: &str) -> Option<Self> {
        Signal::named(name).map(Self::Signal)
    }
}
