//! Noticing that what a visitor does keeps disagreeing with the tastes that they stated.

use super::feedback::{NEUTRAL, Rating, Signal, SpotSignal};
use crate::city::City;
use std::collections::BTreeMap;

/// The weight of stars. An edit weighs 1: a spot is also removed for being far, or seen before.
const STARS_WEIGHT: i32 = 2;

/// One or two spots speak of those spots, not of their kind.
const LEAST_SPOTS: usize = 3;

/// Edits alone must be four.
const LEAST_WEIGHT: i32 = 4;

/// The least gap between the stated liking and the mean verdict, in tenths of a step. Four stars
/// all round from someone who said 3 is politeness.
const LEAST_GAP: i32 = 15;

/// A liking of 1 hides a category, which only the visitor should choose.
const LOWEST: i32 = 2;

/// A change of taste to put to the visitor.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct Proposal {
    /// A position in [`About::categories`](crate::city::About::categories).
    pub category: usize,
    /// The stated liking.
    pub from: u8,
    /// The liking that their stars and edits suggest.
    pub to: u8,
}

/// The best-supported change of one liking, if at least three spots of a category, and three in
/// four of those judged, point the same way. The lists are oldest first: a spot counts once, by
/// its latest stars or else its latest edit.
pub fn propose(
    city: &City,
    likes: &BTreeMap<String, u8>,
    ratings: &[Rating],
    signals: &[SpotSignal],
) -> Option<Proposal> {
    let mut verdicts = vec![Vec::new(); city.about.categories.len()];
    for spot in &city.spots {
        verdicts[spot.category].extend(verdict(&spot.site.id, ratings, signals));
    }
    let proposals = verdicts.iter().enumerate().filter_map(|(category, verdicts)| {
        let from = likes.get(&city.about.categories[category].id).copied().unwrap_or(NEUTRAL);
        let (to, support) = disagreement(from.into(), verdicts)?;
        Some((support, Proposal { category, from, to }))
    });
    proposals.max_by_key(|&(support, _)| support).map(|(_, proposal)| proposal)
}

/// What the visitor made of a spot, from 1 to 5, and its weight.
fn verdict(spot: &str, ratings: &[Rating], signals: &[SpotSignal]) -> Option<(i32, i32)> {
    let rated = ratings.iter().rfind(|rating| rating.spot == spot);
    let mut edits = signals.iter().rev().filter(|signal| signal.spot == spot);
    rated.map(|rating| (rating.stars.clamp(1, 5).into(), STARS_WEIGHT)).or_else(|| {
        edits.find_map(|edit| match edit.signal {
            Signal::Added => Some((5, 1)),
            Signal::Removed => Some((1, 1)),
            Signal::Kept | Signal::Visited => None,
        })
    })
}

/// The liking that the verdicts suggest in place of `stated`, and how strongly.
fn disagreement(stated: i32, verdicts: &[(i32, i32)]) -> Option<(u8, i32)> {
    let weight: i32 = verdicts.iter().map(|(_, weight)| weight).sum();
    let sum: i32 = verdicts.iter().map(|(verdict, weight)| verdict * weight).sum();
    let gap = sum - stated * weight;
    let agreeing = verdicts.iter().filter(|(it, _)| (it - stated).signum() == gap.signum()).count();
    let steady = agreeing >= LEAST_SPOTS && agreeing * 4 >= verdicts.len() * 3;
    (steady && weight >= LEAST_WEIGHT && gap.abs() * 10 >= LEAST_GAP * weight).then(|| {
        let rounded_mean = (2 * sum + weight) / (2 * weight);
        (rounded_mean.max(LOWEST) as u8, gap.abs())
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::city::{Category, Site, Spot};

    /// The liking proposed after stars for the first temples, and signals for the next.
    fn proposed(like: u8, stars: &[u8], signals: &[Signal]) -> Option<u8> {
        let id = |n: usize| format!("temple-{n}");
        let temple = |n| Spot { site: Site { id: id(n), ..Site::default() }, ..Spot::default() };
        let mut city = City { spots: (0..9).map(temple).collect(), ..City::default() };
        city.about.categories.push(Category { id: "temples".into(), ..Category::default() });
        let ratings: Vec<_> =
            (0..).zip(stars).map(|(n, &stars)| Rating { spot: id(n), stars }).collect();
        let signals: Vec<_> = (stars.len()..)
            .zip(signals)
            .map(|(n, &signal)| SpotSignal { spot: id(n), signal })
            .collect();
        propose(&city, &[("temples".into(), like)].into(), &ratings, &signals).map(|it| it.to)
    }

    #[test]
    fn stars_or_edits_that_keep_disagreeing_bring_a_proposal() {
        assert_eq!(proposed(5, &[2, 2, 3], &[]), Some(2));
        assert_eq!(proposed(2, &[5, 4], &[Signal::Added]), Some(5));
        assert_eq!(proposed(4, &[], &[Signal::Removed; 4]), Some(2));
    }

    #[test]
    fn few_mixed_or_mild_verdicts_bring_none() {
        assert_eq!(proposed(5, &[1, 1], &[]), None);
        assert_eq!(proposed(5, &[1, 1, 1, 5, 5], &[]), None);
        assert_eq!(proposed(3, &[4, 4, 4, 4], &[]), None);
        assert_eq!(proposed(5, &[], &[Signal::Removed; 3]), None);
        assert_eq!(proposed(1, &[], &[Signal::Kept; 8]), None);
    }

    #[test]
    fn an_accepted_proposal_is_not_followed_by_another() {
        for like in 1..=5 {
            for stars in (0..125).map(|n| [n % 5 + 1, n / 5 % 5 + 1, n / 25 + 1]) {
                if let Some(to) = proposed(like, &stars, &[]) {
                    assert_ne!(to, like);
                    assert_eq!(proposed(to, &stars, &[]), None, "{like} {stars:?}");
                }
            }
        }
    }
}
