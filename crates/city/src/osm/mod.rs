//! An OpenStreetMap extract in memory: tagged nodes, ways, relations and their areas.

mod areas;
mod pbf;
pub mod sample;

pub use areas::{Area, Polygon};

use crate::source::SourceError;
use passeio_core::units::LatLon;
use sha2::{Digest, Sha256};
use std::{path::Path, sync::Arc};

/// The largest extract that is read. One needs about fifteen times its size in memory.
pub(crate) const MOST_BYTES: u64 = 300_000_000;

/// The contents of an `.osm.pbf` file. Each list is in order of id.
#[derive(Debug, Clone, Default)]
pub struct Extract {
    /// The nodes that have tags.
    pub nodes: Vec<Node>,
    /// The ways, tagged or not.
    pub ways: Vec<Way>,
    /// The relations.
    pub relations: Vec<Relation>,
}

/// An element's keys and values.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Tags(Vec<(Arc<str>, Arc<str>)>);

/// A point with tags.
#[derive(Debug, Clone)]
pub struct Node {
    /// Its id.
    pub id: i64,
    /// Where it is.
    pub at: LatLon,
    /// Its tags.
    pub tags: Tags,
}

/// A line, or the outline of an area.
#[derive(Debug, Clone)]
pub struct Way {
    /// Its id.
    pub id: i64,
    /// The ids of those of its nodes that the extract has.
    pub nodes: Vec<i64>,
    /// Where each of them is.
    pub points: Vec<LatLon>,
    /// The positions in `nodes` before which some are missing, because the extract ends there.
    pub gaps: Vec<usize>,
    /// Its tags.
    pub tags: Tags,
}

/// A group of elements.
#[derive(Debug, Clone)]
pub struct Relation {
    /// Its id.
    pub id: i64,
    /// Its members, which the extract may lack.
    pub members: Vec<Member>,
    /// Its tags.
    pub tags: Tags,
}

/// One member of a relation.
#[derive(Debug, Clone)]
pub struct Member {
    /// Which list its id belongs to.
    pub kind: Kind,
    /// Its id.
    pub id: i64,
    /// Its role, such as `outer`.
    pub role: Arc<str>,
}

/// The kinds of element, each with ids of its own.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    /// A node.
    Node,
    /// A way.
    Way,
    /// A relation.
    Relation,
}

impl Tags {
    /// The value of `key`.
    pub fn get(&self, key: &str) -> Option<&str> {
        self.0.iter().find(|(own, _)| **own == *key).map(|(_, value)| &**value)
    }

    /// Whether `key` has one of these values.
    pub fn is(&self, key: &str, values: &[&str]) -> bool {
        self.get(key).is_some_and(|value| values.contains(&value))
    }

    /// Every key and value.
    pub fn iter(&self) -> impl Iterator<Item = (&str, &str)> {
        self.0.iter().map(|(key, value)| (&**key, &**value))
    }

    /// Whether there are none.
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }
}

impl Way {
    /// Whether it is a whole ring.
    pub fn is_closed(&self) -> bool {
        self.nodes.len() > 3 && self.nodes.first() == self.nodes.last() && self.gaps.is_empty()
    }

    /// Its lines between the nodes that the extract lacks.
    pub fn stretches(&self) -> impl Iterator<Item = &[LatLon]> {
        let starts = [0].into_iter().chain(self.gaps.iter().copied());
        let ends = self.gaps.iter().copied().chain([self.points.len()]);
        starts.zip(ends).map(|(start, end)| &self.points[start..end]).filter(|line| line.len() > 1)
    }
}

impl Extract {
    /// Reads a whole extract.
    pub fn read(path: &Path) -> Result<Self, SourceError> {
        pbf::read(path, None)
    }

    /// Reads the nodes and ways that reach in between a south-west and a north-east corner.
    pub fn read_within(path: &Path, corners: (LatLon, LatLon)) -> Result<Self, SourceError> {
        pbf::read(path, Some(corners))
    }

    /// The way with this id.
    pub fn way(&self, id: i64) -> Option<&Way> {
        self.ways.binary_search_by_key(&id, |way| way.id).ok().map(|found| &self.ways[found])
    }
}

/// The SHA-256 of an extract, in hexadecimal: a name for whatever is cached from it.
pub(crate) fn identity(path: &Path) -> Result<String, SourceError> {
    let (mut file, _) = pbf::open(path)?;
    let (mut hash, mut buffer) = (Sha256::new(), vec![0; 1 << 16]);
    loop {
        match std::io::Read::read(&mut file, &mut buffer) {
            Ok(0) => return Ok(hash.finalize().iter().map(|byte| format!("{byte:02x}")).collect()),
            Ok(count) => hash.update(&buffer[..count]),
            Err(error) => return Err(SourceError::at(path, format!("cannot be read: {error}"))),
        }
    }
}
