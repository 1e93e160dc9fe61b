//! Shows from a few primes that a polynomial over a number field has no factor of low degree. Its
//! norm would show it too, but may have a degree near 1000.

use malachite::Integer;
use malachite::base::num::basic::traits::One;

use super::relative::Relative;
use super::{Field, cleared, denominator};
use crate::algebra::factoring::finite;
use crate::algebra::modular::Modulus;
use crate::algebra::prime::Prime;
use crate::watch;

/// More would only save the norm a little more often.
const PRIMES: usize = 16;

impl Field {
    /// False only if g, which is monic and squarefree, has no factor of a degree from 1 to `most`.
    pub(super) fn may_have_factor(&self, g: &Relative, most: usize) -> bool {
        let common = denominator(g);
        let image = |modulus: Modulus| {
            watch::poll();
            let monic = |p: &[Integer]| {
                let image = modulus.monic(modulus.residues(p))?;
                (image.len() == p.len() && modulus.is_squarefree(&image)).then_some(image)
            };
            // A root of the generator's polynomial maps the field to the residues.
            let root = Integer::from(finite::root(modulus, &monic(self.generator.polynomial())?)?);
            let values = g.iter().map(|c| {
                let c = cleared(c, &common);
                if c.is_empty() { 0.into() } else { c.form_at(c.degree(), &root, &Integer::ONE) }
            });
            let image = monic(&Vec::from_iter(values))?;
            Some(Vec::from_iter(finite::by_degree(modulus, &image)))
        };
        // Bit k says that a factor may have the degree k.
        let mut possible = (2u64 << most) - 2;
        Prime::small_ones(100).map(Modulus).filter_map(image).take(PRIMES).all(|parts| {
            let degrees =
                parts.iter().flat_map(|(d, p)| std::iter::repeat_n(*d, (p.len() - 1) / d));
            possible &= degrees.fold(1, |sums, degree| sums | sums << degree);
            possible != 0
        })
    }
}
