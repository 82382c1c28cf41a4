//! What is written about spots and places, in the reader's language.

use super::guide::{city, file};
use super::{Global, global, words};
use crate::platform::{network, page};
use leptos::prelude::*;
use passeio_core::city::{SiteId, Story, best_language};
use passeio_core::travel::Point;
use std::cell::RefCell;
use std::collections::BTreeMap;

/// The language that the stories are in, and the stories by id.
static STORIES: Global<(String, BTreeMap<String, Story>)> = global();

thread_local! {
    static ASKED: RefCell<String> = RefCell::default();
}

/// Fetches the stories that best suit the reader, unless that is under way or done. The form and
/// the first plan do not need them.
pub fn load() {
    let (city, language) = (city(), words::language());
    let offered: Vec<&str> = city.about.languages.iter().map(String::as_str).collect();
    let own = best_language(&[&language, "en"], &offered).or(offered.first().copied());
    let own = own.unwrap_or_default().to_owned();
    if ASKED.replace(own.clone()) == own {
        return;
    }
    page::spawn(async move {
        let json = network::text(&file(&format!("texts/{own}.json"))).await.unwrap_or_default();
        if ASKED.with_borrow(|asked| *asked == own) {
            match serde_json::from_str(&json) {
                Ok(stories) => STORIES.set((own, stories)),
                Err(_) => ASKED.set(String::new()),
            }
        }
    });
}

/// What is written about a spot or place, with its language always given.
pub fn of(id: &str) -> Story {
    load();
    STORIES.with(|(language, stories)| {
        let story = stories.get(id).cloned().unwrap_or_default();
        Story { language: story.language.clone().or_else(|| Some(language.clone())), ..story }
    })
}

/// A place's story, whose tip is about getting there or away, such as by a free shuttle.
pub fn of_place(point: Point) -> Story {
    let Point::Site(id @ SiteId::Place(_)) = point else { return Story::default() };
    of(&city().site(id).id)
}
