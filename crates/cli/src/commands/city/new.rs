//! `passeio city new`

use crate::output::{count, note, print, with_progress};
use passeio_city::draft::{self, Basics};
use std::path::PathBuf;

#[derive(clap::Args)]
pub struct Arguments {
    /// The city folder to write: a new or empty one
    dir: PathBuf,
    /// An OpenStreetMap extract of the city
    #[arg(long, value_name = "FILE.osm.pbf")]
    osm: PathBuf,
    /// The city's name
    #[arg(long)]
    name: String,
    /// Its time zone, such as Europe/London
    #[arg(long, value_name = "ZONE")]
    timezone: String,
}

impl Arguments {
    pub fn run(self) -> anyhow::Result<()> {
        let basics = Basics { name: &self.name, timezone: &self.timezone };
        let drafted =
            with_progress(|progress| draft::write(&self.dir, &self.osm, basics, progress))?;
        for (id, hours) in &drafted.strange_hours {
            note(format!(
                "warning: {id}: the hours {hours:?} were not understood; write them again"
            ));
        }
        print(format!(
            "Drafted {} ({}, {}) in {}.\nRatings and stays are guesses: see {}.",
            self.name,
            count(drafted.spots, "spot"),
            count(drafted.places, "place"),
            self.dir.display(),
            self.dir.join(draft::NOTES).display(),
        ))
    }
}
