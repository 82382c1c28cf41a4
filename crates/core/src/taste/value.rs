//! The four factors of a spot's worth: the city's rating, tastes, feedback and earlier visits.

use super::weights::{
    FEEDBACK_SHARE, FORGETTING_MONTHS, LEAST_MONTHS, OWN_STARS_SHARE, RATING_POWER, TASTE_POWER,
};

/// What is known of one spot and one visitor.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Factors {
    /// R: the city's rating, in (0, 1].
    pub rating: f64,
    /// P: the visitor's like of its category, divided by 5.
    pub preference: f64,
    /// F: feedback, in (0, 1]; R until there is some.
    pub feedback: f64,
    /// T: the number of earlier visits.
    pub visits: u32,
    /// M: the months since the last one.
    pub months: f64,
    /// D: the share of its worth left just after one visit, in (0, 1].
    pub discount: f64,
}

/// F for a visitor who gave the spot `stars` themselves, where everyone's is `feedback`.
pub fn with_own_stars(feedback: f64, stars: u8) -> f64 {
    feedback + OWN_STARS_SHARE * (f64::from(stars.clamp(1, 5)) / 5.0 - feedback)
}

impl Factors {
    /// What the city's rating gives, in (0, 1].
    pub(crate) fn by_rating(&self) -> f64 {
        libm::pow(self.rating, RATING_POWER)
    }

    /// What tastes do to that: 1 for a category rated 3.
    pub(crate) fn by_taste(&self) -> f64 {
        libm::pow(self.preference / 0.6, TASTE_POWER)
    }

    /// What feedback does to that: 1 with none.
    pub(crate) fn by_feedback(&self) -> f64 {
        libm::pow(1.0 + FEEDBACK_SHARE * (self.feedback / self.rating - 1.0), RATING_POWER)
    }

    /// What earlier visits do to that: D^T at first, recovering over years to 1.
    pub(crate) fn by_history(&self) -> f64 {
        if self.visits == 0 {
            return 1.0;
        }
        let age = self.months / FORGETTING_MONTHS;
        let remembered = libm::exp(-age * age);
        libm::pow(self.discount, f64::from(self.visits) * remembered)
    }

    /// The product of what the rating, tastes, feedback and earlier visits each give.
    pub fn worth(&self) -> f64 {
        self.by_rating() * self.by_taste() * self.by_feedback() * self.by_history()
    }

    /// The classic engine's three terms: R·P, F·P and D^(T/M)·P·F.
    pub(crate) fn classic_terms(&self) -> [f64; 3] {
        let visits_a_month = f64::from(self.visits) / self.months.max(LEAST_MONTHS);
        let liked = self.feedback * self.preference;
        [self.rating * self.preference, liked, libm::pow(self.discount, visits_a_month) * liked]
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const UNSEEN: Factors = Factors {
        rating: 0.8,
        preference: 0.6,
        feedback: 0.8,
        visits: 0,
        months: 0.0,
        discount: 0.5,
    };

    #[test]
    fn with_no_taste_feedback_or_visit_only_the_rating_counts() {
        assert_eq!([UNSEEN.by_taste(), UNSEEN.by_feedback(), UNSEEN.by_history()], [1.0; 3]);
        assert_eq!(UNSEEN.worth(), UNSEEN.by_rating());
    }

    #[test]
    fn each_factor_moves_the_worth() {
        let worth = UNSEEN.worth();
        assert!(Factors { rating: 0.9, ..UNSEEN }.worth() > worth);
        assert!(Factors { preference: 0.8, ..UNSEEN }.worth() > 1.5 * worth);
        assert!(Factors { feedback: 0.9, ..UNSEEN }.worth() > 1.3 * worth);
        assert!(Factors { feedback: with_own_stars(0.8, 1), ..UNSEEN }.worth() < 0.2 * worth);
        assert!(Factors { visits: 1, ..UNSEEN }.worth() <= 0.5 * worth);
    }

    #[test]
    fn a_visit_weighs_after_a_year_and_hardly_after_ten() {
        let left = |visits, months| Factors { visits, months, ..UNSEEN }.by_history();
        assert!(left(1, 12.0) < 0.55);
        assert!(left(2, 12.0) < left(1, 12.0));
        assert!(left(1, 120.0) > 0.98);
    }

    #[test]
    fn the_classic_terms_follow_their_formulas() {
        let seen = Factors { feedback: 0.5, visits: 2, months: 1.0, ..UNSEEN };
        for (term, expected) in seen.classic_terms().into_iter().zip([0.48, 0.3, 0.075]) {
            assert!((term - expected).abs() < 1e-12);
        }
        assert!(Factors { months: 0.0, ..seen }.classic_terms()[2].is_finite());
    }
}
