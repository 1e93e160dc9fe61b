//! A5: the point of a branch over the x of its strip, in the user's coordinates.

use harnack_check::certificate::set_proof::Height;
use malachite::Integer;

use crate::algebra::{Frame, Poly, Poly2};
use crate::claim::Coordinate;
use crate::curve::arrangement::Strip;
use crate::curve::numbers::Numbers;
use crate::curve::plane::image;
use crate::curve::{strip, witness};
use crate::real::{Dyadic, Minimal, Root};

/// The branch lies on this element of the basis.
pub fn on_branch(
    element: &Poly2,
    frame: &Frame,
    Strip { x, levels, .. }: &Strip,
    position: usize,
    numbers: &mut Numbers,
) -> (Vec<Coordinate>, Height) {
    let levels = [position, position + 1].map(|level| levels[level].clone());
    let [lo, hi] = levels.clone();
    let mut root =
        Root::between(strip::exact(element, x).normalized().into(), lo, hi).expect("a branch");
    Minimal::default().reduce(&mut root);
    let ends = |variable: usize, heights: [&Dyadic; 2]| {
        let mut ends = heights.map(|y| image(frame, x, y)[variable].clone());
        ends.sort();
        ends
    };
    let is_decided =
        |root: &Root| (0..2).all(|k| numbers.round_alike(&ends(k, [root.lo(), root.hi()])));
    while root.polynomial().degree() > 1 && !is_decided(&root) {
        root.sharpen();
    }
    let mut coordinate = |variable: usize| {
        let offset = image(frame, x, &Dyadic::ZERO)[variable].clone();
        match frame[variable][1] {
            0 => numbers.rational(&offset.rational()),
            slope => {
                let (polynomial, [near, _]) = (
                    moved(root.polynomial(), slope, &offset),
                    ends(variable, [root.lo(), root.hi()]),
                );
                numbers.root(
                    variable,
                    &polynomial.into(),
                    &near,
                    ends(variable, levels.each_ref()).each_ref(),
                )
            }
        }
    };
    let interval = witness::interval(root.lo(), root.hi());
    (
        vec![coordinate(0), coordinate(1)],
        Height { polynomial: witness::poly(root.polynomial()), interval },
    )
}

/// The polynomial whose roots are slope * y + offset, for the roots y of q.
fn moved(q: &Poly, slope: i32, offset: &Dyadic) -> Poly {
    let (above, below) = offset.fraction();
    let (unit, y) = (Poly::constant(&below * Integer::from(slope)), Poly::new(vec![-above, below]));
    let term = |(k, c): (usize, &Integer)| (&y.pow(k) * &unit.pow(q.degree() - k)).scaled(c);
    q.iter().enumerate().map(term).fold(Poly::default(), |sum, term| &sum + &term).normalized()
}
