//! Counts and sums of all feedback, and the opinion F that they give one visitor.

use super::Signal;
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

/// The city's own rating counts as this many ratings: one visitor's stars show at once, and a
/// handful outvote it.
const PRIOR: f64 = 4.0;

/// The weight of a rater whose liking for the category is 0 to 4 steps from the visitor's.
const LIKENESS: [f64; 5] = [1.0, 0.5, 0.2, 0.1, 0.05];

/// The opinion that one star stands for; five stand for 1.
const ONE_STAR: f64 = 0.2;

/// A signal's weight beside a rating, and the opinion that it stands for. Most spots in a plan
/// are kept and visited, which says little. A signal counts from the city's rating `r`, so that
/// keeping a five-star sight never lowers it.
fn as_vote(signal: Signal, r: f64) -> (f64, f64) {
    match signal {
        Signal::Kept => (0.03, r + (1.0 - r) * 0.25),
        Signal::Visited => (0.1, r + (1.0 - r) * 0.5),
        Signal::Added => (0.25, 1.0),
        Signal::Removed => (0.25, ONE_STAR.min(r)),
    }
}

/// What raters with one liking for its category said of a spot: the number of ratings, the sum of
/// their stars, and the number of each of [`Signal::ALL`]. In JSON, `[12, 50, [30, 2, 1, 14]]`.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Tally(pub u32, pub u32, pub [u32; 4]);

#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
struct SpotFeedback {
    ratings: u32,
    star_sum: u32,
    by_like: [Tally; 5],
}

/// All visitors' feedback: the body of `GET api/feedback/summary`. Its size depends on the number
/// of spots, not of ratings.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Summary {
    version: u32,
    spots: BTreeMap<String, SpotFeedback>,
}

impl Default for Summary {
    fn default() -> Self {
        Self { version: Self::VERSION, spots: BTreeMap::new() }
    }
}

fn row(like: u8) -> usize {
    usize::from(like.clamp(1, 5) - 1)
}

impl Summary {
    /// The version that this release writes and reads.
    pub const VERSION: u32 = 1;

    /// Reads a summary; `None` if it is damaged or of a later version.
    pub fn from_json(json: &str) -> Option<Self> {
        let possible =
            |ratings: u32, stars: u32| (ratings..=ratings.saturating_mul(5)).contains(&stars);
        let sound = |spot: &SpotFeedback| {
            possible(spot.ratings, spot.star_sum)
                && spot.by_like.iter().all(|&Tally(ratings, stars, _)| possible(ratings, stars))
        };
        let read: Self = serde_json::from_str(json).ok()?;
        (read.version == Self::VERSION && read.spots.values().all(sound)).then_some(read)
    }

    /// The summary as it is served and stored.
    pub fn to_json(&self) -> String {
        serde_json::to_string(self).expect("a summary has only text keys and integers")
    }

    /// Counts in what raters who give the spot's category `like` said.
    pub fn add(&mut self, spot: &str, like: u8, Tally(ratings, stars, signals): Tally) {
        let spot = self.spots.entry(spot.into()).or_default();
        let Tally(own_ratings, own_stars, own_signals) = &mut spot.by_like[row(like)];
        let sums = [&mut spot.ratings, own_ratings, &mut spot.star_sum, own_stars];
        let more = [ratings, ratings, stars, stars].into_iter().chain(signals);
        for (sum, more) in sums.into_iter().chain(own_signals).zip(more) {
            *sum = sum.saturating_add(more);
        }
    }

    /// The mean of the stars that visitors gave a spot, and their number, if any did.
    pub fn stars(&self, spot: &str) -> Option<(f64, u32)> {
        let spot = self.spots.get(spot).filter(|spot| spot.ratings > 0)?;
        Some((f64::from(spot.star_sum) / f64::from(spot.ratings), spot.ratings))
    }

    /// F, in (0, 1], for a visitor who rates the spot's category `like` (1 to 5). It is the city's
    /// own rating `r` until there is feedback.
    pub fn opinion(&self, spot: &str, like: u8, r: f64) -> f64 {
        let Some(spot) = self.spots.get(spot) else { return r };
        let (mut weight, mut sum) = (PRIOR, PRIOR * r);
        for (theirs, &Tally(ratings, stars, signals)) in spot.by_like.iter().enumerate() {
            let likeness = LIKENESS[theirs.abs_diff(row(like))];
            weight += likeness * f64::from(ratings);
            sum += likeness * f64::from(stars) * ONE_STAR;
            for (signal, count) in Signal::ALL.into_iter().zip(signals) {
                let (each, opinion) = as_vote(signal, r);
                let all = likeness * each * f64::from(count);
                weight += all;
                sum += all * opinion;
            }
        }
        (sum / weight).min(1.0)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn summary(tallies: &[(u8, Tally)]) -> Summary {
        let mut summary = Summary::default();
        tallies.iter().for_each(|&(like, tally)| summary.add("shrine", like, tally));
        summary
    }

    fn rated(count: u32, stars: u32) -> Tally {
        Tally(count, count * stars, [0; 4])
    }

    #[test]
    fn opinion_moves_from_the_citys_rating_to_the_visitors_as_ratings_grow() {
        let after = |count| summary(&[(3, rated(count, 2))]).opinion("shrine", 3, 0.9);
        assert_eq!(Summary::default().opinion("shrine", 3, 0.9), 0.9);
        assert!((after(1) - 0.8).abs() < 1e-9);
        assert!((after(1000) - 0.4).abs() < 0.01);
    }

    #[test]
    fn raters_with_the_visitors_taste_count_most() {
        let split = summary(&[(5, rated(50, 5)), (1, rated(50, 1))]);
        let opinions = [1, 2, 3, 4, 5].map(|like| split.opinion("shrine", like, 0.6));
        assert!(opinions.is_sorted() && opinions[0] < 0.3 && opinions[4] > 0.9, "{opinions:?}");
    }

    #[test]
    fn a_signal_counts_less_than_stars_and_is_never_shown_as_stars() {
        let opinion = |tally| summary(&[(3, tally)]).opinion("shrine", 3, 0.6);
        let (removed, added) = (Tally(0, 0, [0, 1, 0, 0]), Tally(0, 0, [0, 0, 1, 0]));
        let order =
            [opinion(rated(1, 1)), opinion(removed), 0.6, opinion(added), opinion(rated(1, 5))];
        assert!(order.is_sorted_by(|a, b| a < b), "{order:?}");
        assert_eq!(summary(&[(3, added)]).stars("shrine"), None);
    }

    #[test]
    fn keeping_and_visiting_never_take_a_spot_below_the_citys_rating() {
        let popular = summary(&[(3, Tally(0, 0, [900, 0, 0, 700]))]);
        assert!(popular.opinion("shrine", 3, 1.0) > 1.0 - 1e-9);
        assert!(popular.opinion("shrine", 3, 0.6) > 0.7);
    }

    #[test]
    fn version_1_reads_with_fields_that_a_later_release_may_add() {
        let json = r#"{"version":1,"spots":{"shrine":{"ratings":2,"star_sum":9,"by_like":
            [[0,0,[0,0,0,0]],[0,0,[0,0,0,0]],[0,0,[0,0,0,0]],[1,4,[0,0,0,0]],[1,5,[0,0,0,0]]],
            "later":1}},"later":2}"#;
        let known = summary(&[(4, rated(1, 4)), (5, rated(1, 5))]);
        assert_eq!(Summary::from_json(json).as_ref(), Some(&known));
        assert_eq!(known.stars("shrine"), Some((4.5, 2)));
    }

    #[test]
    fn a_damaged_impossible_or_newer_summary_is_not_read() {
        let good = summary(&[(3, rated(2, 4))]).to_json();
        assert!(Summary::from_json(&good).is_some());
        let newer = good.replace(r#""version":1"#, r#""version":2"#);
        for bad in ["<html>", "{}", &good[..40], &good.replace("[2,8,", "[2,11,"), &newer] {
            assert_eq!(Summary::from_json(bad), None, "{bad}");
        }
    }
}
