//! B6: the cells of space, and the components of a union of them with their Betti numbers.

use super::{Lift, Plane, Points};
use crate::algebra::Sign;
use crate::claim::set::Component;
use crate::set::components::{Closure, components};

pub struct Cell {
    pub stratum: usize,
    /// Its position in the cylinder over that stratum.
    pub height: usize,
    /// Of the surfaces.
    pub signs: Vec<Sign>,
    /// Its boundary has a cell once for each way in which this one comes up to it.
    pub closure: Closure,
    /// Those in its boundary that it goes all round, over an isolated vertex.
    rings: Vec<usize>,
    /// Its Euler characteristic.
    pub characteristic: i64,
}

/// By descending dimension.
pub struct Cells {
    pub all: Vec<Cell>,
    /// The number of the cell over each stratum at each height.
    pub numbers: Vec<Vec<usize>>,
}

impl Cells {
    pub fn new<L: Lift>(plane: &Plane, lift: &L, vertices: &[Points<L::Witness>]) -> Self {
        let (regions, Plane { network, strata, .. }) = (plane.diagram.regions, plane);
        let closures = Vec::from_iter(strata.all.iter().map(|it| &it.closure));
        let each =
            components(&closures, &Vec::from_iter((0..closures.len()).map(|it| it < regions))).0;
        let of_regions =
            each.iter().enumerate().map(|(i, it)| (lift.over_region(i), 1 - it.1.betti[1] as i64));
        let of_edges = network
            .edges
            .iter()
            .enumerate()
            .map(|(i, it)| (lift.over_edge(i).0, it.vertices.is_some().into()));
        let cylinders = of_regions.chain(of_edges).chain(vertices.iter().map(|it| (&it.cells, 1)));
        let (mut all, mut numbers) = (Vec::new(), Vec::new());
        for (stratum, (cylinder, characteristic)) in cylinders.enumerate() {
            numbers.push(vec![0; cylinder.len()]);
            for (height, signs) in cylinder.iter().enumerate() {
                let mut closure =
                    Closure::new(closures[stratum].dimension + i8::from(height % 2 == 0));
                closure.bounded =
                    closures[stratum].bounded && (1..cylinder.len() - 1).contains(&height);
                all.push(Cell {
                    stratum,
                    height,
                    signs: signs.clone(),
                    closure,
                    rings: Vec::new(),
                    characteristic,
                });
            }
        }
        all.sort_by_key(|cell| -cell.closure.dimension);
        for (number, cell) in all.iter().enumerate() {
            numbers[cell.stratum][cell.height] = number;
        }

        let mut cells = Self { all, numbers };
        for cell in cells.all.iter_mut().filter(|cell| cell.height % 2 == 0) {
            let beside = [cell.height.wrapping_sub(1), cell.height + 1];
            cell.closure
                .boundary
                .extend(beside.iter().filter_map(|&h| cells.numbers[cell.stratum].get(h)));
        }
        for (i, edge) in network.edges.iter().enumerate() {
            for (&region, ends) in edge.regions.iter().zip(lift.over_edge(i).1) {
                cells.descend([region, regions + i], ends, false);
            }
        }
        for (i, (vertex, points)) in network.vertices.iter().zip(vertices).enumerate() {
            let own = regions + network.edges.len() + i;
            vertex
                .region
                .into_iter()
                .for_each(|region| cells.descend([region, own], &points.arrivals[0], true));
            for (dart, ends) in vertex.darts.iter().zip(&points.arrivals) {
                cells.descend([regions + dart.edge, own], ends, false);
                let sheets = Vec::from_iter(
                    lift.over_edge(dart.edge).1[dart.side()].iter().map(|&k| ends[k]),
                );
                cells.descend([network.edges[dart.edge].regions[dart.side()], own], &sheets, false);
            }
        }
        cells
    }

    /// The sheets or segments over one stratum have these `ends` over a lower one.
    fn descend(&mut self, [from, to]: [usize; 2], ends: &[usize], is_ring: bool) {
        let below = &self.numbers[to];
        let heights = ends.iter().flat_map(|end| [2 * end + 1; 2]);
        let limits = Vec::from_iter([0].into_iter().chain(heights).chain([below.len() - 1]));
        for (&cell, range) in self.numbers[from].iter().zip(limits.windows(2)) {
            let (cell, reached) = (&mut self.all[cell], &below[range[0]..=range[1]]);
            cell.closure.boundary.extend(reached);
            cell.rings.extend(reached.iter().filter(|_| is_ring));
        }
    }

    /// The components with their first cells, still without samples and signs, and the component of each cell.
    pub fn components(&self, inside: &[bool]) -> (Vec<(usize, Component)>, Vec<Option<usize>>) {
        let (mut found, component_of) =
            components(&Vec::from_iter(self.all.iter().map(|it| &it.closure)), inside);
        let (mut euler, mut links) = (vec![0; found.len()], vec![0; inside.len()]);
        for (number, cell) in self.all.iter().enumerate() {
            let Some(component) = component_of[number] else { continue };
            let weight: i64 = 1 - links[number];
            euler[component] += weight * cell.characteristic;
            cell.closure.boundary.iter().for_each(|&lower| links[lower] += weight);
            cell.rings.iter().for_each(|&lower| links[lower] -= weight);
        }
        for ((_, component), euler) in found.iter_mut().zip(euler) {
            let loops = 1 + component.betti[1] as i64 - euler;
            component.betti.insert(1, loops.try_into().expect("a Betti number"));
        }
        (found, component_of)
    }
}
