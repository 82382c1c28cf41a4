//! An extract's nodes, ways and relations seen alike: as tags with a shape on the plane.

use super::{chains, plane};
use crate::osm::{Extract, Kind, Relation, Tags};
use geo::{
    Area, BoundingRect, Centroid, Contains, Coord, InteriorPoint, LineString, Polygon, Rect,
};
use passeio_core::units::LatLon;

pub enum Outline {
    Node(Coord),
    Way(Vec<Coord>),
    Relation(Vec<Polygon>),
}

pub struct Thing<'a> {
    /// `node`, `way` or `relation`, each of which has ids of its own.
    pub element: &'static str,
    pub id: i64,
    pub outline: Outline,
    tags: &'a Tags,
}

/// All that has tags. A way that leaves the extract and comes back is one thing for each stretch.
pub fn of(extract: &Extract) -> impl Iterator<Item = Thing<'_>> {
    let line = |points: &[LatLon]| points.iter().copied().map(plane::point).collect::<Vec<_>>();
    let nodes = extract.nodes.iter().map(|node| Thing {
        element: "node",
        id: node.id,
        outline: Outline::Node(plane::point(node.at)),
        tags: &node.tags,
    });
    let ways = extract.ways.iter().filter(|way| !way.tags.is_empty()).flat_map(move |way| {
        way.stretches().map(move |stretch| Thing {
            element: "way",
            id: way.id,
            outline: Outline::Way(line(stretch)),
            tags: &way.tags,
        })
    });
    let relations = extract.relations.iter().filter(|it| it.tags.is("type", &["multipolygon"]));
    let relations = relations.filter_map(move |relation| {
        let polygon = |polygon: &crate::osm::Polygon| {
            let holes = polygon.holes.iter().map(|hole| line(hole).into());
            Polygon::new(line(&polygon.outer).into(), holes.collect())
        };
        let polygons: Vec<_> = extract.polygons(relation).iter().map(polygon).collect();
        let (id, tags) = (relation.id, &relation.tags);
        (!polygons.is_empty()).then_some(Thing {
            element: "relation",
            id,
            outline: Outline::Relation(polygons),
            tags,
        })
    });
    let sites = extract.relations.iter().filter(|it| it.tags.is("type", &["site"]));
    nodes.chain(ways).chain(relations).chain(sites.filter_map(|it| site(extract, it)))
}

/// A group such as the walls of a castle, as the point in its middle, unless it is scattered.
fn site<'a>(extract: &Extract, relation: &'a Relation) -> Option<Thing<'a>> {
    const WIDEST_METRES: f64 = 500.0;
    let ways = relation.members.iter().filter(|member| member.kind == Kind::Way);
    let points = ways.filter_map(|member| extract.way(member.id)).flat_map(|way| &way.points);
    let all = points.copied().map(plane::point).collect::<LineString>().bounding_rect()?;
    let width = plane::distance(all.min(), all.max()) / plane::metre(all.center());
    let (id, outline, tags) = (relation.id, Outline::Node(all.center()), &relation.tags);
    (width <= WIDEST_METRES).then_some(Thing { element: "relation", id, outline, tags })
}

impl<'a> Thing<'a> {
    /// The value of a tag; empty if there is none.
    pub fn tag(&self, key: &str) -> &'a str {
        self.tags.get(key).unwrap_or_default()
    }

    /// Whether it has a tag that does not say `no`.
    pub fn has(&self, key: &str) -> bool {
        !matches!(self.tag(key), "" | "no")
    }

    pub fn is(&self, key: &str, values: &[&str]) -> bool {
        self.tags.is(key, values)
    }

    pub fn keys(&self) -> impl Iterator<Item = &'a str> {
        self.tags.iter().map(|(key, _)| key)
    }

    pub fn points(&self) -> Box<dyn Iterator<Item = &Coord> + '_> {
        match &self.outline {
            Outline::Node(at) => Box::new(std::iter::once(at)),
            Outline::Way(line) => Box::new(line.iter()),
            Outline::Relation(areas) => Box::new(areas.iter().flat_map(Polygon::exterior)),
        }
    }

    pub fn bounds(&self) -> Option<Rect> {
        self.points().copied().collect::<LineString>().bounding_rect()
    }

    /// The ground that it encloses, if any.
    pub fn areas(&self) -> Vec<Polygon> {
        match &self.outline {
            Outline::Way(line) if chains::is_ring(line) => {
                vec![Polygon::new(line.clone().into(), Vec::new())]
            }
            Outline::Relation(areas) => areas.clone(),
            _ => Vec::new(),
        }
    }

    /// The size of that ground, on the plane.
    pub fn size(&self) -> f64 {
        self.areas().iter().map(Area::unsigned_area).sum()
    }

    /// A point on or in it, far from its ends or edges.
    pub fn middle(&self) -> Option<Coord> {
        let areas = self.areas();
        let largest = areas.iter().max_by(|a, b| a.unsigned_area().total_cmp(&b.unsigned_area()));
        let Some(area) = largest else {
            return self.points().nth(self.points().count() / 2).copied();
        };
        let centre = area.centroid().filter(|centre| area.contains(centre));
        centre.or_else(|| area.interior_point()).map(Coord::from)
    }
}
