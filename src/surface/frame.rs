//! S1 and S3: normal position, the reduced polynomial, and the projection curve.

use malachite::Integer;
use malachite::base::num::arithmetic::traits::Pow;

use crate::algebra::factoring::squarefree_factors;
use crate::algebra::subresultant::Wanted;
use crate::algebra::{Frame, Poly2, Poly3};
use crate::curve::frame::{self, permutations, product, small_pairs};
use crate::watch;

pub struct Framed {
    pub frame: Frame,
    /// Empty if the transformed polynomial is f itself.
    pub reduction: Vec<(Poly3, u32)>,
    pub f: Poly3,
    /// The discriminant is this times the powers of these factors.
    pub constant: Integer,
    pub discriminant: Vec<(Poly2, u32)>,
    /// The product of the factors.
    pub g: Poly2,
}

impl Framed {
    pub fn choose(given: &Poly3) -> Self {
        watch::stage("projection curve", 0);
        let (frame, moved) = upright(given);
        let mut reduction = squarefree_factors(&moved);
        let f =
            reduction[1..].iter().fold(reduction[0].0.clone(), |f, (factor, _)| f.times(factor));
        if f == moved {
            reduction.clear();
        }
        let discriminant = match f.degree() {
            0 => Poly2::linear([0, 0, 1]),
            _ => f.subresultants(&f.derivative(2), &[Wanted::principal(0)]).remove(0),
        };

        // A change of x and y alone keeps the surface upright, and carries the discriminant along.
        let frame::Framed { frame: change, reduction: mut factors, f: g } =
            frame::affine(&discriminant);
        if factors.is_empty() {
            factors.push((g.clone(), 1));
        }
        let leading = |g: &Poly2| g.leading().leading().clone();
        let powers: Integer = factors.iter().map(|(g, e)| leading(g).pow(u64::from(*e))).product();
        Self {
            frame: product(&frame, &change),
            reduction: reduction
                .iter()
                .map(|(factor, e)| (factor.transformed(&change), *e))
                .collect(),
            f: f.transformed(&change),
            constant: leading(&discriminant.transformed(discriminant.total_degree(), &change))
                / powers,
            discriminant: factors,
            g,
        }
    }
}

/// A permutation keeps the polynomial sparse, and the least degree in z gives the simplest projection.
fn upright(given: &Poly3) -> (Frame, Poly3) {
    let attempt =
        |frame: Frame| Some((frame, given.transformed(&frame))).filter(|(_, f)| f.is_upright());
    let permuted = permutations().into_iter().filter_map(attempt).min_by_key(|(_, f)| f.degree());
    let axes = [(1, 0), (0, 1)].into_iter();
    let mut shears = axes.chain(small_pairs()).map(|(a, b)| [[1, 0, a], [0, 1, b], [0, 0, 1]]);
    permuted.or_else(|| shears.find_map(attempt)).expect("the top form misses some direction")
}
