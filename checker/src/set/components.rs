//! A4. The components of a union of strata, and their holes.

use std::collections::BTreeSet;

use crate::curve::cells::Classes;

pub struct Component {
    /// Its first stratum, which has its dimension.
    pub first: usize,
    pub holes: usize,
    pub bounded: bool,
    pub open: bool,
    pub closed: bool,
}

/// A4. The components of the strata that are `inside`, and the component of each stratum.
///
/// On the sphere, the components of the set and those of its complement form a tree under touching.
/// So a component has one hole fewer than neighbours. In space the holes are its cavities.
pub fn components(
    inside: &[bool],
    adjacent: &[[usize; 2]],
) -> (Vec<Component>, Vec<Option<usize>>) {
    let infinity = inside.len();
    let is_inside = |stratum: usize| stratum < infinity && inside[stratum];
    let (alike, unlike): (Vec<[usize; 2]>, Vec<[usize; 2]>) =
        adjacent.iter().partition(|&&[a, b]| is_inside(a) == is_inside(b));
    let classes = Classes::new(infinity + 1, alike);
    let (mut components, mut numbers) = (Vec::new(), vec![None; classes.count]);
    for first in (0..infinity).filter(|&stratum| inside[stratum]) {
        numbers[classes.of[first]].get_or_insert_with(|| {
            components.push(Component { first, holes: 0, bounded: true, open: true, closed: true });
            components.len() - 1
        });
    }
    let mut neighbours = vec![BTreeSet::new(); components.len()];
    for [above, below] in unlike {
        let [own, other] = if is_inside(above) { [above, below] } else { [below, above] };
        let number = numbers[classes.of[own]].expect("it is inside");
        let component = &mut components[number];
        component.bounded &= other != infinity;
        component.open &= own == above;
        component.closed &= own == below || other == infinity;
        neighbours[number].insert(classes.of[other]);
        component.holes = neighbours[number].len() - 1;
    }
    (components, classes.of[..infinity].iter().map(|&class| numbers[class]).collect())
}
