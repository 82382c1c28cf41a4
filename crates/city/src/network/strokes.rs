//! Lines joined into a graph where they share a point.

use passeio_core::city::network::{Segment, Uses, Ways};
use passeio_core::units::LatLon;
use std::collections::HashMap;

/// A line, and what it is.
pub(super) type Stroke = (Vec<LatLon>, Uses);

pub(super) fn join(strokes: &[Stroke]) -> Ways {
    let (mut ways, mut numbers) = (Ways::default(), HashMap::new());
    for (line, uses) in strokes {
        let mut before = None;
        for &at in line {
            let point = *numbers.entry(at).or_insert_with(|| {
                ways.points.push(at);
                ways.points.len() as u32 - 1
            });
            if let Some(before) = before.replace(point).filter(|&before| before != point) {
                ways.segments.push(Segment { ends: [before, point], uses: *uses });
            }
        }
    }
    ways
}
