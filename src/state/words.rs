//! The reader's language and the app's words in it, from `locales/LANG.json`.
//!
//! Looking a word up tracks nothing: the shell draws everything again when the language changes.

use super::{Global, global, guide, profile, stage};
use crate::platform::{intl, network, page};
use leptos::prelude::*;
use passeio_core::city::{Text, best_language};
use passeio_core::export::Wording;
use std::cell::RefCell;

/// The languages in `www/locales/`.
const TRANSLATED: [&str; 4] = ["en", "zh-Hant", "zh-Hans", "pt"];

static SHOWN: Global<String> = global();

thread_local! {
    static WORDING: RefCell<Wording> = RefCell::new(Wording { language: "en".into(), phrases: Default::default() });
    static ASKED: RefCell<String> = RefCell::default();
}

/// The app's languages, and those that only the city's texts are in.
pub fn offered() -> Vec<String> {
    let mut all: Vec<String> = TRANSLATED.map(String::from).into();
    let city = guide::city();
    all.extend(
        city.about.languages.iter().filter(|tag| !TRANSLATED.contains(&tag.as_str())).cloned(),
    );
    all
}

fn first_choice(chosen: Option<String>) -> String {
    let offered = offered();
    let offered: Vec<&str> = offered.iter().map(String::as_str).collect();
    let wanted: Vec<String> = chosen.into_iter().chain(intl::wanted_languages()).collect();
    best_language(&wanted, &offered).unwrap_or(TRANSLATED[0]).into()
}

fn address(language: &str) -> String {
    format!("locales/{}.json", best_language(&[language], &TRANSLATED).unwrap_or(TRANSLATED[0]))
}

/// Asks for the browser's language, before the city and the visitor's own choice are known.
pub fn fetch_ahead() {
    let wanted = intl::wanted_languages();
    network::fetch_ahead(&address(best_language(&wanted, &TRANSLATED).unwrap_or_default()));
}

/// Shows the language that the visitor chose before, or else the browser's. False if the words
/// cannot be had.
pub async fn start(chosen: Option<String>) -> bool {
    show(first_choice(chosen)).await
}

async fn show(language: String) -> bool {
    ASKED.set(language.clone());
    let json = network::text(&address(&language)).await.unwrap_or_default();
    let Ok(phrases) = serde_json::from_str(&json) else { return false };
    if ASKED.with_borrow(|asked| *asked == language) {
        WORDING.set(Wording { language: language.clone(), phrases });
        SHOWN.set(language);
    }
    true
}

/// Switches language, then runs `then`.
pub fn choose(language: String, then: fn()) {
    page::spawn(async move {
        if show(language.clone()).await {
            profile::set_language(language);
            then();
        } else {
            stage::tell(t("language.unavailable"));
        }
    });
}

/// The language, for a view that should follow it.
pub fn shown() -> String {
    SHOWN.get()
}

pub fn language() -> String {
    WORDING.with_borrow(|wording| wording.language.clone())
}

/// For the exports.
pub fn wording() -> Wording {
    WORDING.with_borrow(Wording::clone)
}

pub fn find(key: &str) -> Option<String> {
    WORDING.with_borrow(|wording| wording.phrases.get(key).cloned())
}

/// The phrase with this key.
pub fn t(key: &str) -> String {
    find(key).unwrap_or_else(|| key.into())
}

/// The phrase with its `{placeholders}` filled in, in one pass: braces in a value stay as they are.
pub fn tf(key: &str, values: &[(&str, &str)]) -> String {
    let phrase = t(key);
    let mut pieces = phrase.split('{');
    let mut filled = String::from(pieces.next().unwrap_or_default());
    for piece in pieces {
        let (name, rest) = piece.split_once('}').unwrap_or(("", piece));
        filled.extend(values.iter().find(|(own, _)| *own == name).map(|(_, value)| *value));
        filled += rest;
    }
    filled
}

/// The phrase `key.one`, `key.other` and so on for a count, which fills `{count}`.
pub fn tn(key: &str, count: usize) -> String {
    let form = format!("{key}.{}", intl::plural_form(&language(), count as f64));
    let key = if find(&form).is_some() { form } else { format!("{key}.other") };
    tf(&key, &[("count", &count.to_string())])
}

/// A name from the city in the reader's language.
pub fn named(text: &Text) -> String {
    text.get(&language()).into()
}

/// A language's name for itself. The browser's table of names is slow to load.
pub fn language_name(tag: &str) -> String {
    match tag {
        "en" => "English".into(),
        "pt" => "Português".into(),
        "zh-Hant" => "繁體中文".into(),
        "zh-Hans" => "简体中文".into(),
        _ => intl::language_name(tag),
    }
}
