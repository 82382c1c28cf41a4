//! Finds all that an operator should be told of a city folder.

use crate::compile::{Compiled, Options, compile, existing};
use crate::report::{Report, Severity};
use crate::tables::{config, media};
use crate::{Error, Findings, build::PACK, calendar};
use passeio_core::{city::City, units::Date};
use std::path::Path;

/// A city without faults, and what its operator should know.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Outcome {
    /// The city.
    pub city: City,
    /// What is doubtful.
    pub warnings: Findings,
}

/// Lists all that is wrong with a city folder, and writes nothing. `progress` is told of each
/// long step.
pub fn check(dir: &Path, options: &Options, progress: &dyn Fn(&str)) -> Result<Outcome, Error> {
    let report = Report::default();
    let compiled = compile_all(dir, options, Severity::Fault, &report, progress)?;
    Ok(Outcome { warnings: report.verdict()?, city: compiled.tables.city })
}

/// As [`compile`], with the media, and with what only an operator needs to be told.
pub(crate) fn compile_all(
    dir: &Path,
    options: &Options,
    unreachable: Severity,
    report: &Report,
    progress: &dyn Fn(&str),
) -> Result<Compiled, Error> {
    let folder = existing(dir)?;
    if folder.find(config::FILE).is_none() && folder.find(PACK).is_some() {
        return Err(Error::input(dir, "is a built city; give the folder that it was built from"));
    }
    let mut compiled = compile(folder, options, report, progress)?;
    let Compiled { tables, built, .. } = &mut compiled;
    progress("Checking the media");
    tables.city.media = media::read(folder, &tables.city, report);
    for &site in &built.unreachable {
        let said = "cannot be reached on foot or by public transport";
        tables.note(site, "lat", unreachable, said, report);
    }
    for (site, said) in &built.misplaced {
        tables.note(*site, "lat", Severity::Warning, said, report);
    }
    warn_of_dates(&tables.city, &built.feeds, calendar::now(&tables.city).0, report);
    Ok(compiled)
}

/// The clock has a say in these warnings, and in nothing that is built.
fn warn_of_dates(city: &City, feeds: &[(String, Date, Date)], today: Date, report: &Report) {
    for (name, _, last) in feeds.iter().filter(|(_, _, last)| *last < today) {
        let message = format!(
            "the feed expired on {last}; plans for later days borrow its old timetable, and say so"
        );
        report.warn(name, message);
    }
    if !city.calendar.daylight.is_empty() && city.calendar.last() < today {
        let message = format!(
            "hours and holidays are known only until {}; set `years` and `holidays`",
            city.calendar.last()
        );
        report.warn(config::FILE, message);
    }
}
