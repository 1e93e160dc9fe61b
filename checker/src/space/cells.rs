//! B6. The cells of space, how they touch, and the Euler characteristic of a union of them.

use super::cylinders::Cylinders;
use crate::certificate::claim::Place;
use crate::curve::topology::Topology;
use crate::rejection::Result;
use crate::set::components::components;
use crate::set::strata::Strata;

/// Near `lower`, one piece of `higher` has it in its closure.
pub struct Incidence {
    pub higher: usize,
    pub lower: usize,
    /// The piece goes all round an isolated vertex.
    is_ring: bool,
}

/// They are numbered by descending dimension, and the number after all stands for infinity.
pub struct Cells {
    /// The stratum of the plane under each, and its position in that cylinder.
    pub all: Vec<(usize, usize)>,
    pub dimensions: Vec<i8>,
    /// The number of the cell over each stratum at each position.
    pub numbers: Vec<Vec<usize>>,
    /// By ascending `lower`.
    pub incidences: Vec<Incidence>,
    /// For each cell, that of its stratum, which is also its own.
    pub characteristics: Vec<i64>,
    unbounded: Vec<usize>,
}

impl Cells {
    pub fn new(plane: &Topology, strata: &Strata, cylinders: &Cylinders) -> Result<Self> {
        let (graph, count) = (&plane.graph, strata.cells.len());
        let dimension = |&(stratum, height): &(usize, usize)| {
            strata.cells[stratum].dimension() + i8::from(height % 2 == 0)
        };
        let heights = |stratum: usize| 0..cylinders.cells[stratum].len();
        let mut all = Vec::from_iter((0..count).flat_map(|s| heights(s).map(move |h| (s, h))));
        all.sort_by_key(|cell| -dimension(cell));
        let mut numbers = Vec::from_iter((0..count).map(|s| Vec::from_iter(heights(s))));
        all.iter().enumerate().for_each(|(number, &(s, h))| numbers[s][h] = number);

        let is_region = Vec::from_iter((0..count).map(|s| s < plane.cells.regions.count));
        let regions = components(&is_region, &strata.adjacent).0;
        let mut of_strata = Vec::from_iter(regions.iter().map(|region| 1 - region.holes as i64));
        of_strata.extend(graph.edges.iter().map(|edge| i64::from(edge.vertices.is_some())));
        of_strata.resize(count, 1);
        let outer = strata.adjacent.iter().filter(|pair| pair[1] == count).map(|pair| pair[0]);
        let mut is_outer = vec![false; count];
        outer.for_each(|stratum| is_outer[stratum] = true);
        let is_unbounded =
            |&(s, h): &(usize, usize)| is_outer[s] || h == 0 || h + 1 == numbers[s].len();

        let mut cells = Self {
            dimensions: all.iter().map(dimension).collect(),
            characteristics: all.iter().map(|&(s, _)| of_strata[s]).collect(),
            unbounded: (0..all.len()).filter(|&cell| is_unbounded(&all[cell])).collect(),
            all,
            numbers,
            incidences: Vec::new(),
        };
        cells.join(plane, strata, cylinders)?;
        cells.incidences.sort_by_key(|incidence| incidence.lower);
        Ok(cells)
    }

    /// Finds all incidences: in a cylinder, from each side of an edge, and from each dart and each
    /// corner of a vertex.
    fn join(&mut self, plane: &Topology, strata: &Strata, cylinders: &Cylinders) -> Result<()> {
        for own in &self.numbers {
            let beside = (1..own.len()).step_by(2).flat_map(|h| [[h - 1, h], [h + 1, h]]);
            let incidence =
                |[a, b]: [usize; 2]| Incidence { higher: own[a], lower: own[b], is_ring: false };
            self.incidences.extend(beside.map(incidence));
        }
        let mut descend = |from: Place, to: Place, ends: &[usize], is_ring: bool| {
            let [from, to] = [from, to].map(|place| &self.numbers[strata.position(place)]);
            plane.work.keep(from.len() + to.len(), 0)?;
            // Between two sheets or segments, the closure has all that lies between their ends.
            let end = |k: usize| ends.get(k).map(|end| 2 * end + 1);
            for (h, &higher) in from.iter().enumerate() {
                let lo = h.checked_sub(1).and_then(|h| end(h / 2)).unwrap_or(0);
                let reached = lo..=end(h / 2).unwrap_or(to.len() - 1);
                self.incidences.extend(reached.map(|h| Incidence {
                    higher,
                    lower: to[h],
                    is_ring,
                }));
            }
            Ok(())
        };
        for (i, (edge, landings)) in plane.graph.edges.iter().zip(&cylinders.landings).enumerate() {
            for (region, ends) in edge.regions.into_iter().zip(landings) {
                descend(Place::Region(region), Place::Edge(i), ends, false)?;
            }
        }
        for (i, (_, points)) in cylinders.vertices.iter().enumerate() {
            for (dart, ends) in plane.graph.rotations[i].iter().zip(&points.arrivals) {
                descend(Place::Edge(dart.edge), Place::Vertex(i), ends, false)?;
                let left = usize::from(dart.is_backward);
                let ends =
                    Vec::from_iter(cylinders.landings[dart.edge][left].iter().map(|&k| ends[k]));
                let corner = Place::Region(plane.graph.edges[dart.edge].regions[left]);
                descend(corner, Place::Vertex(i), &ends, false)?;
            }
        }
        plane.graph.isolated.iter().try_for_each(|&(i, region)| {
            descend(
                Place::Region(region),
                Place::Vertex(i),
                &cylinders.vertices[i].1.arrivals[0],
                true,
            )
        })
    }

    /// The second of each pair lies in the closure of the first.
    pub fn adjacent(&self) -> Vec<[usize; 2]> {
        let finite = self.incidences.iter().map(|it| [it.higher, it.lower]);
        finite.chain(self.unbounded.iter().map(|&cell| [cell, self.all.len()])).collect()
    }

    /// That of each of so many components. The weight of a cell is 1 less the characteristic of
    /// the set's link across it, and the higher cells come first.
    pub fn euler(&self, component_of: &[Option<usize>], count: usize) -> Vec<i64> {
        let mut weights = Vec::from_iter(component_of.iter().map(|it| i64::from(it.is_some())));
        for Incidence { higher, lower, is_ring } in &self.incidences {
            if component_of[*lower].is_some() && !is_ring {
                weights[*lower] -= weights[*higher];
            }
        }
        let mut euler = vec![0; count];
        for (cell, component) in component_of.iter().enumerate() {
            if let Some(component) = *component {
                euler[component] += weights[cell] * self.characteristics[cell];
            }
        }
        euler
    }
}
