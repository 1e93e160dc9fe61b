//! S9. The components of the wireframe, and their homology.

use std::collections::{BTreeMap, BTreeSet};

use super::wireframe::Wireframe;
use crate::certificate::surface::{Component, Patch, Surface};
use crate::curve::cells::Classes;
use crate::rejection::{Result, Rule};
use crate::work::Work;

const S9: Rule = Rule("S9");

/// S9. The stated result is the one that the wireframe gives.
pub fn compare(stated: &Surface, mut wireframe: Wireframe, work: Work) -> Result<()> {
    let mut components = components(&mut wireframe);
    let Wireframe { points, segments, patches } = wireframe;
    let mut pivots = BTreeMap::new();
    for patch in &patches {
        components[patch.component].betti[2] += usize::from(closes(patch, &mut pivots, work)?);
    }
    // A cut segment that is not closed lies in the piece of its points.
    let mut ends = vec![0; components.len()];
    let cut = || segments.iter().filter(|segment| segment.cut);
    cut().filter(|segment| segment.points.is_none()).for_each(|closed| ends[closed.component] += 1);
    let pieces = Classes::new(points.len(), cut().filter_map(|segment| segment.points));
    let mut seen = BTreeSet::new();
    for (point, piece) in points.iter().zip(pieces.of) {
        ends[point.component] += usize::from(point.cut && seen.insert(piece));
    }

    let natural = |number: i64| S9.expect(number.try_into().ok(), "a rank is negative");
    for (component, ends) in components.iter_mut().zip(ends) {
        component.betti[1] = natural(1 + component.betti[2] as i64 - component.euler)?;
        if component.nonsingular {
            component.genus = Some(natural(2 - component.euler - ends as i64)? / 2);
            component.ends = Some(ends);
        }
    }
    let derived = Surface {
        betti: [0, 1, 2].map(|i| components.iter().map(|component| component.betti[i]).sum()),
        euler: components.iter().map(|component| component.euler).sum(),
        nonsingular: components.iter().all(|component| component.nonsingular),
        components,
        points,
        segments,
        patches,
    };
    S9.derives(stated, &derived)
}

/// Sets the component of each cell, and fills in what adds up over the cells.
fn components(Wireframe { points, segments, patches }: &mut Wireframe) -> Vec<Component> {
    let (first_segment, first_patch) = (points.len(), points.len() + segments.len());
    let mut pairs = Vec::new();
    for (i, segment) in (first_segment..).zip(&*segments) {
        pairs.extend(segment.points.iter().flatten().map(|&point| [i, point]));
    }
    for (i, patch) in (first_patch..).zip(&*patches) {
        pairs.extend(patch.boundary.iter().flatten().map(|step| [i, first_segment + step.segment]));
        pairs.extend(patch.punctures.iter().map(|&point| [i, point]));
    }
    let classes = Classes::new(first_patch + patches.len(), pairs);
    let blank = Component {
        betti: [1, 0, 0],
        euler: 0,
        dimension: 0,
        bounded: true,
        nonsingular: true,
        genus: None,
        ends: None,
    };
    let mut components = vec![blank; classes.count];
    // Cells come by ascending dimension.
    let mut add = |cell: usize, dimension, euler: i64, cut: bool, singular: bool| {
        let component = &mut components[classes.of[cell]];
        component.dimension = dimension;
        component.euler += euler;
        component.bounded &= !cut;
        component.nonsingular &= !singular;
        classes.of[cell]
    };
    for (i, point) in points.iter_mut().enumerate() {
        point.component = add(i, 0, 1, point.cut, point.singular);
    }
    for (i, segment) in (first_segment..).zip(segments) {
        let euler = -i64::from(segment.points.is_some());
        segment.component = add(i, 1, euler, segment.cut, segment.singular);
    }
    for (i, patch) in (first_patch..).zip(patches) {
        let euler = 2 - (patch.boundary.len() + patch.punctures.len()) as i64;
        patch.component = add(i, 2, euler, false, false);
    }
    components
}

/// One step of Gaussian elimination modulo 2: whether the boundary of the patch is a sum of earlier
/// ones. `pivots` has a basis of those, each under its greatest segment.
fn closes(
    patch: &Patch,
    pivots: &mut BTreeMap<usize, BTreeSet<usize>>,
    work: Work,
) -> Result<bool> {
    let mut odd = BTreeSet::new();
    for step in patch.boundary.iter().flatten() {
        if !odd.remove(&step.segment) {
            odd.insert(step.segment);
        }
    }
    while let Some(&greatest) = odd.last() {
        let Some(pivot) = pivots.get(&greatest) else {
            pivots.insert(greatest, odd);
            return Ok(false);
        };
        work.pay(odd.len() + pivot.len(), 0, 0)?;
        odd = &odd ^ pivot;
    }
    Ok(true)
}
