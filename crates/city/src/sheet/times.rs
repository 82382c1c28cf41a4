//! Times of day as people type them, without ever guessing between morning and afternoon.
//!
//! An error is the end of a sentence that starts with the cell's text.

use super::values::plain;
use passeio_core::units::{Clock, Minutes, Window};

/// A time of day, such as `17:30`, `17:30:00`, `17h30` or `5:30 PM`.
pub fn time(text: &str) -> Result<Clock, String> {
    let text = plain(text).to_lowercase().replace(' ', "");
    let read = || {
        let half = text.strip_suffix("am").map(|it| (it, 0));
        let half = half.or_else(|| text.strip_suffix("pm").map(|it| (it, 12)));
        let parts = half.map_or(text.as_str(), |(digits, _)| digits).split([':', 'h', '.']);
        let (hour, minute) = match parts.collect::<Vec<_>>()[..] {
            [hour] if half.is_some() => (hour, "00"),
            [hour, minute] | [hour, minute, "00"] => (hour, minute),
            _ => return None,
        };
        let clock: Clock = format!("{hour}:{minute}").parse().ok()?;
        match half {
            Some((_, hours)) => {
                (60..780).contains(&clock.0).then_some(Clock(clock.0 % 720 + hours * 60))
            }
            None => (clock <= Clock::at(24, 0)).then_some(clock),
        }
    };
    read().ok_or_else(|| "is no time of day; write HH:MM".into())
}

/// From one time to another, such as `10:00` to `16:00` or `10` to `4pm`, past midnight if need
/// be. `None` if they are no times; an error if they may be on either clock.
pub fn span(open: &str, close: &str) -> Result<Option<Window>, String> {
    let (open, close) = (open.trim(), close.trim());
    let has_half = |text: &str| text.ends_with(['m', 'M']);
    let Ok(end) = time(close) else { return Ok(None) };
    let in_half = |half| time(&format!("{open}{half}")).ok();
    let (start, in_doubt) = match in_half("am").zip(in_half("pm")) {
        Some((am, pm)) if has_half(close) && !open.starts_with('0') => {
            let length = |start: &Clock| (end.0 - start.0 - 1).rem_euclid(Minutes::DAY.0);
            (std::cmp::min_by_key(am, pm, length), pm < end && am >= Clock::at(6, 0))
        }
        _ => {
            let Ok(start) = time(open) else { return Ok(None) };
            let early = (Clock::at(1, 0)..Clock::at(13, 0)).contains(&start) || has_half(open);
            let may_be_pm = end < Clock::at(10, 0)
                || end < start.min(Clock::at(12, 0))
                || (end < Clock::at(12, 0) && start < Clock::at(6, 0) && !open.starts_with('0'));
            (start, early && may_be_pm && !has_half(close) && !close.starts_with('0'))
        }
    };
    if in_doubt {
        return Err(format!(
            "has {open}-{close}, which could be on either clock; write am and pm, or 24-hour \
             times such as 09:00-17:00"
        ));
    }
    Ok(Some(Window { open: start, close: if end < start { end + Minutes::DAY } else { end } }))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn times_read_on_either_clock() {
        for text in ["17:30", "17:30:00", "5:30 PM", "17h30", "17：30"] {
            assert_eq!(time(text), Ok(Clock::at(17, 30)), "{text}");
        }
        assert_eq!(time("12:15 am"), Ok(Clock::at(0, 15)));
        assert_eq!(time("12 pm"), Ok(Clock::at(12, 0)));
        assert!(time("17:30 pm").is_err() && time("25:00").is_err() && time("9").is_err());
    }
}
