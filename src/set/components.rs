//! A4: the components of a union of strata. By Alexander duality, each hole is a bounded component
//! of the complement.

use std::collections::BTreeSet;

use petgraph::unionfind::UnionFind;

use crate::claim::set::Component;
use crate::curve::diagram::classes;

/// What the components depend on, for one stratum.
pub struct Closure {
    pub dimension: i8,
    /// The other strata in it, perhaps several times.
    pub boundary: Vec<usize>,
    pub bounded: bool,
}

impl Closure {
    pub fn new(dimension: i8) -> Self {
        Self { dimension, boundary: Vec::new(), bounded: true }
    }
}

/// The components with their first strata, still without samples and signs, and the component of each stratum.
pub fn components(
    strata: &[&Closure],
    inside: &[bool],
) -> (Vec<(usize, Component)>, Vec<Option<usize>>) {
    let infinity = strata.len();
    let is_inside = |position: usize| inside.get(position) == Some(&true);
    let pairs = || {
        strata.iter().enumerate().flat_map(|(own, stratum)| {
            let below =
                stratum.boundary.iter().copied().chain((!stratum.bounded).then_some(infinity));
            below.map(move |other| (own, other))
        })
    };
    let mut joined = UnionFind::new(infinity + 1);
    for (a, b) in pairs().filter(|&(a, b)| is_inside(a) == is_inside(b)) {
        joined.union(a, b);
    }
    let (class, count) = classes(joined);

    let (mut found, mut numbers) = (Vec::new(), vec![None; count]);
    for (first, stratum) in strata.iter().enumerate().filter(|&(position, _)| inside[position]) {
        numbers[class[first]].get_or_insert_with(|| {
            let mut component = Component::default();
            component.dimension = stratum.dimension;
            (component.bounded, component.open, component.closed) = (true, true, true);
            found.push((first, component));
            found.len() - 1
        });
    }
    let mut neighbours = vec![BTreeSet::new(); found.len()];
    for (above, below) in pairs() {
        match [above, below].map(|position| numbers[class[position]]) {
            [Some(own), None] => {
                neighbours[own].insert(class[below]);
                found[own].1.bounded &= below != infinity;
                found[own].1.closed &= below == infinity;
            }
            [None, Some(own)] => {
                neighbours[own].insert(class[above]);
                found[own].1.open = false;
            }
            _ => {}
        }
    }
    for ((_, component), around) in found.iter_mut().zip(neighbours) {
        component.betti = vec![1, around.len() - 1];
    }
    (found, (0..infinity).map(|position| numbers[class[position]]).collect())
}
