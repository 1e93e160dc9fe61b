//! The order of real algebraic numbers, and short numbers between them.

use super::{Dyadic, Root, ZeroTests};
use crate::watch;

/// The distances from a root to its neighbours.
pub fn gaps<T>(roots: &[(Root, T)], position: usize) -> impl Iterator<Item = Dyadic> {
    let around = &roots[position.saturating_sub(1)..roots.len().min(position + 2)];
    around.windows(2).map(|pair| pair[1].0.lo() - pair[0].0.hi())
}

/// Sorts distinct numbers, and refines each until its interval is no longer than the gaps beside it.
pub fn separate<T: Send>(roots: &mut Vec<(Root, T)>) {
    sort(roots, |_, _, _| false);
}

/// Likewise for numbers that may be equal. Those become one, with a common divisor of their
/// polynomials and all their labels in order.
pub fn merged<T: Send + Ord>(roots: impl Iterator<Item = (Root, T)>) -> Vec<(Root, Vec<T>)> {
    let (mut roots, tests) =
        (roots.map(|(root, label)| (root, vec![label])).collect(), ZeroTests::default());
    sort(&mut roots, |(kept, labels), (next, others), round| {
        // Most overlaps are chance, and a few more bits cost less than a gcd.
        let is_same = next.lo() < kept.hi()
            && (kept.polynomial() == next.polynomial()
                || round >= 3 && tests.vanishes(kept, next.polynomial()))
            && kept.absorb(next);
        labels.extend(others.drain(..if is_same { others.len() } else { 0 }));
        is_same
    });
    roots.iter_mut().for_each(|(_, labels)| labels.sort());
    roots
}

/// `absorbs` may make an entry take in its successor, in this round of refinement.
fn sort<T: Send>(
    roots: &mut Vec<(Root, T)>,
    absorbs: impl Fn(&mut (Root, T), &mut (Root, T), usize) -> bool,
) {
    let cost = roots.iter().map(|(root, _)| root.polynomial().len() * 500).sum();
    watch::map(roots.iter_mut(), cost, |(root, _)| root.refine_relative(3));
    for round in 0.. {
        roots.sort_by(|a, b| a.0.lo().cmp(b.0.lo()));
        roots.dedup_by(|next, kept| absorbs(kept, next, round));
        let crowded = |i: usize| {
            gaps(roots, i).any(|gap| gap.sign() <= 0 || gap.magnitude() < roots[i].0.width())
        };
        let crowded: Vec<bool> = (0..roots.len()).map(crowded).collect();
        if !crowded.contains(&true) {
            break;
        }
        let chosen = roots.iter_mut().zip(crowded).filter(|(_, crowded)| *crowded);
        watch::map(chosen, cost, |((root, _), _)| {
            root.refine_to(root.width() - (2 << round.min(40)))
        });
    }
}

/// The labels of the intervals that overlap in a chain, from bottom to top. Each list ascends.
pub fn clusters<T: Ord>(mut intervals: Vec<([Dyadic; 2], T)>) -> Vec<Vec<T>> {
    intervals.sort();
    let (mut clusters, mut top): (Vec<Vec<T>>, Option<Dyadic>) = (Vec::new(), None);
    for ([lo, hi], label) in intervals {
        match clusters.last_mut().filter(|_| Some(lo) <= top) {
            Some(cluster) => cluster.push(label),
            None => clusters.push(vec![label]),
        }
        top = top.max(Some(hi));
    }
    clusters.iter_mut().for_each(|cluster| cluster.sort_unstable());
    clusters
}

/// A short number below each of these ascending roots, and one above all.
pub fn separators<T>(roots: &[(Root, T)]) -> Vec<Dyadic> {
    let (Some((first, _)), Some((last, _))) = (roots.first(), roots.last()) else {
        return vec![Dyadic::ZERO];
    };
    let beyond = |x: Dyadic| match x.sign() {
        ..0 => Dyadic::ZERO,
        _ => Dyadic::power_of_two((x.magnitude() + 1).max(0)),
    };
    let inner = roots.windows(2).map(|pair| Dyadic::well_inside(pair[0].0.hi(), pair[1].0.lo()));
    [-beyond(-first.lo().clone())]
        .into_iter()
        .chain(inner)
        .chain([beyond(last.hi().clone())])
        .collect()
}
