//! Faults and warnings by file, row and column, gathered so that all can be shown at once.

use crate::Error;
use std::{cell::RefCell, fmt};

/// Whether a finding stops a build.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Severity {
    /// It does not.
    Warning,
    /// It does.
    Fault,
}

/// Something wrong or doubtful in a city folder.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Finding {
    /// Whether it stops a build.
    pub severity: Severity,
    /// The file, relative to the folder.
    pub file: String,
    /// The row as a spreadsheet numbers it.
    pub row: Option<usize>,
    /// The column's heading.
    pub column: Option<String>,
    /// What is wrong.
    pub message: String,
}

impl Finding {
    pub(crate) fn fault(file: impl ToString, message: impl ToString) -> Self {
        let (file, message) = (file.to_string(), message.to_string());
        Self { severity: Severity::Fault, file, row: None, column: None, message }
    }

    pub(crate) fn warning(file: impl ToString, message: impl ToString) -> Self {
        Self { severity: Severity::Warning, ..Self::fault(file, message) }
    }

    pub(crate) fn in_row(self, row: usize) -> Self {
        Self { row: Some(row), ..self }
    }

    pub(crate) fn in_column(self, column: &str) -> Self {
        Self { column: Some(column.into()), ..self }
    }
}

impl fmt::Display for Finding {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let warning = if self.severity == Severity::Warning { "warning: " } else { "" };
        let row = self.row.map(|row| format!(", row {row}")).unwrap_or_default();
        let column = self.column.as_ref().map(|it| format!(", column {it}")).unwrap_or_default();
        let line = format!("{warning}{}{row}{column}: {}", self.file, self.message);
        // Cells are quoted in messages, and must not break the line or steer the terminal.
        f.write_str(&line.replace(char::is_control, " "))
    }
}

/// Warnings, then faults, each by file and row. Shown one to a line.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Findings(pub Vec<Finding>);

impl Findings {
    /// How many are faults.
    pub fn faults(&self) -> usize {
        self.0.iter().filter(|finding| finding.severity == Severity::Fault).count()
    }
}

impl fmt::Display for Findings {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0.iter().map(Finding::to_string).collect::<Vec<_>>().join("\n"))
    }
}

/// Where readers note what they find, before they carry on with a default.
#[derive(Debug, Default)]
pub(crate) struct Report(RefCell<Vec<Finding>>);

impl Report {
    pub fn add(&self, finding: Finding) {
        self.0.borrow_mut().push(finding);
    }

    pub fn fault(&self, file: impl ToString, message: impl ToString) {
        self.add(Finding::fault(file, message));
    }

    pub fn warn(&self, file: impl ToString, message: impl ToString) {
        self.add(Finding::warning(file, message));
    }

    /// The value, or else nothing and a fault in `file`.
    pub fn keep<T>(&self, file: &str, result: Result<T, impl ToString>) -> Option<T> {
        result.map_err(|message| self.fault(file, message)).ok()
    }

    pub fn findings(&self) -> Findings {
        let mut all = self.0.borrow().clone();
        all.sort_by(|a, b| (a.severity, &a.file, a.row).cmp(&(b.severity, &b.file, b.row)));
        all.dedup();
        Findings(all)
    }

    /// The warnings so far, or everything as an error if there is a fault.
    pub fn verdict(&self) -> Result<Findings, Error> {
        let findings = self.findings();
        if findings.faults() == 0 { Ok(findings) } else { Err(Error::Input(findings)) }
    }
}

/// The known word that `given` may be a slip for.
pub(crate) fn nearest<'a>(
    given: &str,
    known: impl IntoIterator<Item = &'a str>,
) -> Option<&'a str> {
    let given: String = given.to_lowercase().chars().take(100).collect();
    let likeness =
        |word: &str| strsim::normalized_damerau_levenshtein(&given, &word.to_lowercase());
    let scored = known.into_iter().map(|word| (likeness(word), word));
    scored.filter(|(likeness, _)| *likeness > 0.6).max_by(|a, b| a.0.total_cmp(&b.0)).map(|it| it.1)
}

/// Says that `given` is no known `kind`, with the nearest one or else a short list of all.
pub(crate) fn unknown<'a>(
    kind: &str,
    given: &str,
    known: impl IntoIterator<Item = &'a str>,
) -> String {
    let known: Vec<&str> = known.into_iter().collect();
    let hint = match nearest(given, known.iter().copied()) {
        Some(word) => format!("; did you mean \"{word}\"?"),
        None if (1..=12).contains(&known.len()) => format!("; use one of {}", known.join(", ")),
        None => String::new(),
    };
    format!("{} is no known {kind}{hint}", quoted(given))
}

/// A cell's text for a message, cut if it is long.
pub(crate) fn quoted(text: &str) -> String {
    match text.char_indices().nth(80) {
        Some((end, _)) => format!("\"{}…\"", &text[..end]),
        None => format!("\"{text}\""),
    }
}
