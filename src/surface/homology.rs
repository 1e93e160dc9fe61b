//! S9: the components of a wireframe with its patches, and their Betti numbers.

use std::collections::{BTreeSet, HashMap};

use harnack_check::certificate::surface::{Component, Patch, Surface};
use petgraph::unionfind::UnionFind;

use super::wireframe::Wireframe;
use crate::curve::diagram::classes;

#[derive(Clone, Default)]
struct Tally {
    euler: i64,
    cycles: usize,
    dimension: usize,
    singular: bool,
    /// The pieces of the cut that it has.
    ends: BTreeSet<usize>,
}

pub fn surface(Wireframe { mut points, mut segments, mut patches }: Wireframe) -> Surface {
    let (first_segment, first_patch) = (points.len(), points.len() + segments.len());
    let mut joined = UnionFind::new(first_patch + patches.len());
    let mut at_cut = UnionFind::new(first_patch);
    for (segment, cell) in segments.iter().zip(first_segment..) {
        for &point in segment.points.iter().flatten() {
            joined.union(cell, point);
            if segment.cut {
                at_cut.union(cell, point);
            }
        }
    }
    for (patch, cell) in patches.iter().zip(first_patch..) {
        let sides = patch.boundary.iter().flatten().map(|step| first_segment + step.segment);
        sides
            .chain(patch.punctures.iter().copied())
            .for_each(|other| _ = joined.union(cell, other));
    }

    let (labels, count) = classes(joined);
    let mut tallies = vec![Tally::default(); count];
    let mut note = |cell: usize, dimension: usize, euler: i64, singular: bool, cut: bool| {
        let tally = &mut tallies[labels[cell]];
        tally.euler += euler;
        tally.dimension = tally.dimension.max(dimension);
        tally.singular |= singular;
        tally.ends.extend(cut.then(|| at_cut.find(cell)));
        labels[cell]
    };
    for (cell, point) in points.iter_mut().enumerate() {
        point.component = note(cell, 0, 1, point.singular, point.cut);
    }
    for (segment, cell) in segments.iter_mut().zip(first_segment..) {
        segment.component =
            note(cell, 1, -i64::from(segment.points.is_some()), segment.singular, segment.cut);
    }
    for (patch, cell) in patches.iter_mut().zip(first_patch..) {
        patch.component =
            note(cell, 2, 2 - (patch.boundary.len() + patch.punctures.len()) as i64, false, false);
    }
    closing_patches(&patches).for_each(|patch| tallies[patch.component].cycles += 1);

    let components: Vec<Component> = tallies.into_iter().map(component).collect();
    Surface {
        betti: [0, 1, 2].map(|k| components.iter().map(|component| component.betti[k]).sum()),
        euler: components.iter().map(|component| component.euler).sum(),
        nonsingular: components.iter().all(|component| component.nonsingular),
        components,
        points,
        segments,
        patches,
    }
}

fn component(Tally { euler, cycles, dimension, singular, ends }: Tally) -> Component {
    Component {
        betti: [1, (1 + cycles as i64 - euler) as usize, cycles],
        euler,
        dimension,
        bounded: ends.is_empty(),
        nonsingular: !singular,
        genus: (!singular).then(|| (2 - euler - ends.len() as i64) as usize / 2),
        ends: (!singular).then_some(ends.len()),
    }
}

/// The patches whose boundaries modulo 2 are sums of earlier ones. Each closes a 2-cycle.
fn closing_patches(patches: &[Patch]) -> impl Iterator<Item = &Patch> {
    let mut basis: HashMap<usize, BTreeSet<usize>> = HashMap::new();
    let toggle = |chain: &mut BTreeSet<usize>, segment: usize| {
        _ = chain.remove(&segment) || chain.insert(segment)
    };
    patches.iter().filter(move |patch| {
        crate::watch::poll();
        let mut chain = BTreeSet::new();
        patch.boundary.iter().flatten().for_each(|step| toggle(&mut chain, step.segment));
        while let Some(&pivot) = chain.last() {
            let Some(other) = basis.get(&pivot) else {
                basis.insert(pivot, chain);
                return false;
            };
            other.iter().for_each(|&segment| toggle(&mut chain, segment));
        }
        true
    })
}
