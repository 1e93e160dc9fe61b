//! N7: a surface over a field in a good frame, and the curves of the norm of its discriminant.

use std::borrow::Cow;
use std::sync::Arc;

use malachite::Integer;
use malachite::base::num::arithmetic::traits::{DivExact, Pow};

use crate::algebra::{Frame, Poly2, Poly3};
use crate::curve::components::irreducible;
use crate::curve::frame::{IDENTITY, cheapest, product};
use crate::field::poly::FieldCurve;
use crate::field::{Algebraic, Field, cleared, denominator};
use crate::surface::chains::{Chain, Z};
use crate::surface::frame::{DIAGONALS, axes, cost, shears};
use crate::surface::packing::{DISCRIMINANT, Packing};
use crate::watch;

/// The coefficients of the powers of the generator.
pub type Parts = Vec<Poly3>;

/// A surface in a frame, with the generator packed into y.
pub struct Packed {
    pub frame: Frame,
    pub reduction: Vec<(Parts, u32)>,
    pub f: Poly3,
    pub chains: [Chain<'static>; 3],
    pub packing: Arc<Packing>,
}

/// The parts of a polynomial in these coordinates, times a positive number that makes them integral.
fn parts(Algebraic { variables, terms }: &Algebraic, names: &[String]) -> Parts {
    let places = [0, 1, 2].map(|k| variables.iter().position(|name| *name == names[k]));
    let multiple = denominator(terms.iter().map(|term| &term.1));
    let terms =
        Vec::from_iter(terms.iter().map(|(powers, c)| {
            (places.map(|k| k.map_or(0, |k| powers[k])), cleared(c, &multiple))
        }));
    let part = |k: usize| {
        Poly3::from_terms(terms.iter().map(|(powers, c)| (*powers, c.coefficient(k).clone())))
    };
    (0..terms.iter().map(|term| term.1.len()).max().unwrap_or(0)).map(part).collect()
}

fn degree(parts: &[Poly3]) -> usize {
    parts.iter().map(Poly3::total_degree).max().unwrap_or(0)
}

fn is_upright(parts: &[Poly3]) -> bool {
    let n = parts.iter().map(Poly3::degree).max().unwrap_or(0);
    n > 0 && parts.iter().all(|part| part.degree() < n || part.is_upright())
}

impl Packed {
    /// With the factors of the norm and their constant. The polynomial is not constant, and the field is not Q.
    pub fn choose(
        factors: &[(Algebraic, u32)],
        names: &[String],
        field: &Field,
    ) -> (Self, Integer, Vec<(Poly2, u32)>) {
        watch::stage("projection curve", 0);
        let factors = Vec::from_iter(
            factors.iter().map(|(f, e)| (parts(f, names), *e)).filter(|it| degree(&it.0) > 0),
        );
        let in_direction = |frame: Frame| {
            let norm = Self::new(&factors, frame, field)?.norm();
            let change = cheapest(&[&norm]);
            Some((
                product(&frame, &change),
                irreducible(vec![(norm.transformed(norm.total_degree(), &change), 1)]),
            ))
        };
        // A direction in a plane of symmetry can take the norm apart, and is worth the search.
        let simple =
            watch::map(axes().chain(DIAGONALS), 1 << 20, in_direction).into_iter().flatten();
        let best = simple
            .min_by_key(|(_, curves)| cost(curves))
            .or_else(|| shears().find_map(in_direction));
        let (frame, curves) = best.expect("an endless search");
        let packed =
            Self::new(&factors, frame, field).expect("a change of x and y keeps it upright");
        let lead = |(g, e): &(Poly2, u32)| g.leading().leading().pow((*e).into());
        let constant = packed
            .norm()
            .leading()
            .leading()
            .div_exact(curves.iter().map(lead).product::<Integer>());
        (packed, constant, curves)
    }

    fn norm(&self) -> Arc<Poly2> {
        self.packing.norm(DISCRIMINANT, &self.chains[Z].resultant()).resultant()
    }

    /// `None` unless the frame makes it upright.
    fn new(factors: &[(Parts, u32)], frame: Frame, field: &Field) -> Option<Self> {
        let moved = |parts: &Parts| {
            Vec::from_iter(parts.iter().map(|part| {
                if frame == IDENTITY { part.clone() } else { part.transformed(&frame) }
            }))
        };
        let moved = Vec::from_iter(factors.iter().map(|(parts, e)| (moved(parts), *e)));
        moved.iter().all(|(parts, _)| is_upright(parts)).then_some(())?;

        // With y as this power of x, no resultant vanishes that did not before.
        let total: usize = moved.iter().map(|(parts, e)| degree(parts) * *e as usize).sum();
        let stride = total * total + 1;
        let flat = |parts: &Parts| {
            FieldCurve::from_parts(&Vec::from_iter(parts.iter().map(|part| part.packed(stride))))
                .monic(field)
        };
        let raised = |f: &FieldCurve| {
            Vec::from_iter(f.parts().iter().map(|part| Poly3::unpacked(part, stride)))
        };
        let times = |a: FieldCurve, b: FieldCurve| a.times(&b, field);
        let whole =
            moved.iter().flat_map(|(parts, e)| vec![flat(parts); *e as usize]).reduce(times)?;
        let reduction = Vec::from_iter(
            whole.squarefree_factors(field).iter().map(|(factor, e)| (raised(factor), *e)),
        );
        // The checker multiplies the stated factors, which are integral.
        let integral = |(parts, _): &(Parts, u32)| {
            FieldCurve::from_parts(&Vec::from_iter(parts.iter().map(|part| part.packed(stride))))
        };
        let parts = raised(&reduction.iter().map(integral).reduce(times)?);

        let [in_y, n] = [1, 2].map(|k| {
            parts.iter().flat_map(Poly3::terms).map(|(powers, _)| powers[k]).max().unwrap_or(0)
        });
        let stride = (2 * n - 1) * in_y + 1;
        let packed = |parts: &[Poly3]| {
            let terms = parts
                .iter()
                .enumerate()
                .flat_map(|(k, part)| part.terms().map(move |term| (k, term)));
            Poly3::from_terms(terms.map(|(k, ([i, j, l], c))| ([i, j + k * stride, l], c.clone())))
        };
        let f = packed(&parts);
        let chain = |v: usize| {
            Chain::new(
                v,
                Cow::Owned(f.clone()),
                packed(&Vec::from_iter(parts.iter().map(|it| it.derivative(v)))),
            )
        };
        let (chains, packing) =
            ([0, 1, 2].map(chain), Arc::new(Packing::new(stride, &field.generator)));
        Some(Self { frame, reduction, f, chains, packing })
    }
}
