//! The singular points of the projection curves, with what a lift needs to know around each.

use std::cell::RefCell;
use std::collections::HashSet;
use std::sync::Arc;

use super::singular::Singular;
use crate::algebra::{Poly, Poly2};
use crate::curve::arrangement::Arrangement;
use crate::curve::diagram::Diagram;
use crate::curve::network::Network;
use crate::real::Dyadic;
use crate::watch;

pub struct Vertex<'a, 'b, 'c> {
    pub base: Singular<'a, 'b, 'c>,
    /// Among the vertices of the network.
    pub number: usize,
    /// The defining polynomial of its line.
    pub root: Arc<Poly>,
    /// Those through it, ascending.
    pub curves: Vec<usize>,
    /// The edges of its branches on the left and on the right, from bottom to top.
    pub sides: [Vec<usize>; 2],
    /// What the x of the rectangle of S6 must keep to.
    pub span: [Dyadic; 2],
    /// The curves through it with their numbers, and all others if it has no branch.
    pub near: Vec<(usize, &'a Poly2)>,
    /// For each of those, the derivative in y that has a sign there. One curve may have its walls instead.
    pub derivatives: Vec<Poly2>,
}

impl Vertex<'_, '_, '_> {
    /// The curve on which its zero witnesses are.
    pub fn last_curve(&self) -> usize {
        self.curves[self.curves.len() - 1]
    }
}

/// Lifts the vertices of each line that `is_wanted`, in the order of the network. If the plane
/// `has_boxes`, it will be stated as the decomposition of one curve.
pub fn lift_lines<'a, T: Send>(
    (plane, has_boxes): (&mut Arrangement<'a>, bool),
    diagram: &Diagram,
    network: &Network,
    is_wanted: impl Fn(usize) -> bool,
    lift: impl Fn(&[Vertex<'a, '_, '_>]) -> Vec<T> + Sync,
) -> Vec<T> {
    let (gcds, strips) = (plane.gcds, &plane.strips);
    let lines = plane.lines.iter_mut().enumerate();
    let lines = Vec::from_iter(
        lines.filter(|(index, line)| is_wanted(*index) && !line.singular().is_empty()),
    );
    watch::stage("singular points", lines.len());
    // The first line of each factor computes the subresultants that the others will share.
    let mut seen = HashSet::new();
    let (first, rest): (Vec<_>, Vec<_>) = lines.into_iter().partition(|(_, line)| {
        let p = line.root.polynomial();
        seen.is_empty() | (p.degree() > 2) && seen.insert(Arc::as_ptr(p))
    });
    let (cost, mut lifts) = (rest.len() * 500_000, Vec::new());
    for (lines, cost) in [(first, 0), (rest, cost)] {
        lifts.extend(watch::map(lines, cost, |(index, line)| {
            let span = match &line.critical[..] {
                [own] if has_boxes => own.line.general().expect("a singular point").span.clone(),
                _ => [index, index + 1].map(|strip| strips[strip].x.clone()),
            };
            let earlier = network
                .vertices
                .partition_point(|it| it.cell.is_some_and(|(line, _)| line < index));
            let (singular, line) = (line.singular(), RefCell::new(line));
            let vertex = |(number, position): (usize, usize)| {
                let (base, line) = (Singular::new(&line, gcds, position), line.borrow());
                let (point, cell) = (&line.points[position], &diagram.lines[index][position]);
                let sides = [cell.left.clone(), cell.right.clone().collect()];
                let sides =
                    sides.map(|own| Vec::from_iter(own.iter().map(|&b| network.edge_of_branch[b])));
                let is_isolated = sides.iter().all(Vec::is_empty);
                let near =
                    (0..gcds.len()).filter(|curve| is_isolated || point.curves.contains(curve));
                let near = Vec::from_iter(near.map(|curve| (curve, gcds[curve].f)));
                let derivative = |&(curve, g): &(usize, &Poly2)| g.partial(0, point.order(curve));
                let derivatives = near.iter().filter(|_| !has_boxes).map(derivative).collect();
                let (root, curves) = (line.root.polynomial().clone(), point.curves.clone());
                Vertex { base, number, root, curves, sides, span: span.clone(), near, derivatives }
            };
            let lifts = lift(&Vec::from_iter((earlier..).zip(singular).map(vertex)));
            watch::step();
            (index, lifts)
        }));
    }
    lifts.sort_by_key(|&(index, _)| index);
    lifts.into_iter().flat_map(|(_, lifts)| lifts).collect()
}
