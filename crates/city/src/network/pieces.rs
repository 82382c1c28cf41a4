//! Which things are joined, directly or through others (a union-find).

use passeio_core::city::network::{Uses, Ways};

#[derive(Clone)]
pub(super) struct Pieces(Vec<u32>);

impl Pieces {
    pub fn new(count: usize) -> Self {
        Self((0..count as u32).collect())
    }

    /// The pieces that the `wanted` segments make of the points.
    pub fn of(ways: &Ways, wanted: impl Fn(Uses) -> bool) -> Self {
        let mut pieces = Self::new(ways.points.len());
        for segment in ways.segments.iter().filter(|segment| wanted(segment.uses)) {
            pieces.join(segment.ends[0], segment.ends[1]);
        }
        pieces
    }

    /// One member of the piece that `member` is in, the same for all of them.
    pub fn find(&mut self, member: u32) -> usize {
        let mut at = member as usize;
        while self.0[at] as usize != at {
            self.0[at] = self.0[self.0[at] as usize];
            at = self.0[at] as usize;
        }
        at
    }

    /// Joins two pieces, and says whether they were apart.
    pub fn join(&mut self, a: u32, b: u32) -> bool {
        let (a, b) = (self.find(a), self.find(b));
        self.0[a.max(b)] = a.min(b) as u32;
        a != b
    }
}
