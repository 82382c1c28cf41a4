//! Rewrites hours into the one spelling that the parser reads rightly.

use super::everyday;
use crate::sheet::values::plain;

const DAYS: [&str; 9] = ["Mo", "Tu", "We", "Th", "Fr", "Sa", "Su", "PH", "SH"];
const DAY_NAMES: [&str; 7] =
    ["monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"];
const MONTHS: [&str; 12] =
    ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];
const STATES: [&str; 4] = ["open", "off", "closed", "unknown"];

/// An error is the end of a sentence that starts with the text.
pub fn tidy(text: &str) -> Result<String, String> {
    let text = plain(text).replace(['“', '”'], "\"");
    let mut tidied = String::new();
    for (position, part) in text.split('"').enumerate() {
        if position % 2 == 0 {
            tidied += &tidy_rules(&everyday::in_syntax(part)?);
            continue;
        }
        // A comment with no state makes its times uncertain; the parser would call them open.
        if !STATES.iter().any(|state| tidied.ends_with(state)) {
            tidied +=
                if tidied.is_empty() || tidied.ends_with(' ') { "unknown" } else { " unknown" };
        }
        tidied += " \"comment\"";
    }
    Ok(tidied.trim_end_matches([';', ' ']).into())
}

/// Writes the words and marks of a stretch without comments, each with the space it should have.
fn tidy_rules(text: &str) -> String {
    let words = words(&text.replace("||", "|"));
    let mut tidied = String::new();
    for (position, (word, spaced)) in words.iter().enumerate() {
        let back = |steps| position.checked_sub(steps).map_or("", |it: usize| words[it].0.as_str());
        let is_day = |word: &str| DAYS.contains(&word) || word == "]";
        let is_month = |word: &str| MONTHS.contains(&word);
        let ends_date = is_month(back(2)) || is_month(back(3));
        let space = match (back(1), word.as_str()) {
            ("", _) | (_, "," | ";") => false,
            (";" | "|", _) | (_, "|") => true,
            // In a list of days, a space after the comma would start a new rule.
            (",", _) if is_day(back(2)) && is_day(word) => false,
            (",", _) if is_month(word) && ends_date && !back(2).contains(':') => false,
            (",", _) => *spaced || is_day(word) || is_month(word),
            ("-", _) => false,
            // Only an offset, as in `PH -1 day`, has a space before its sign.
            (_, "-") => words.get(position + 2).is_some_and(|(it, _)| it.starts_with("day")),
            (before, _) => *spaced || (DAYS.contains(&before) && word.contains(':') && word != ":"),
        };
        if space {
            tidied.push(' ');
        }
        tidied += if word == "|" { "||" } else { word };
    }
    tidied
}

/// Runs of letters, runs of digits and colons, and single marks; and whether a space precedes.
fn words(text: &str) -> Vec<(String, bool)> {
    let in_time = |c: char| c.is_ascii_digit() || c == ':';
    let chars: Vec<char> = text.chars().collect();
    let runs = chars
        .chunk_by(|&a, &b| (a.is_alphabetic() && b.is_alphabetic()) || (in_time(a) && in_time(b)));
    let (mut words, mut spaced) = (Vec::new(), false);
    for run in runs {
        if !run[0].is_whitespace() {
            words.push((usual_form(&String::from_iter(run).to_lowercase()), spaced));
        }
        spaced = run[0].is_whitespace();
    }
    words
}

fn usual_form(word: &str) -> String {
    let named = DAY_NAMES.iter().position(|name| word.len() > 2 && name.starts_with(word));
    let short = || DAYS.iter().chain(&MONTHS).find(|own| own.eq_ignore_ascii_case(word)).copied();
    named.map(|day| DAYS[day]).or_else(short).unwrap_or(word).into()
}
