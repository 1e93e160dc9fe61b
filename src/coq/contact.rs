//! The identities that show a point of a critical line to be the only one in its box, when it is
//! no fold. They hold modulo the minimal polynomial p of the line, so conjugate lines share them.
//!
//! An algebraic number has far shorter coefficients as a fraction over p'(x) than as a polynomial
//! in x. So L and the quotients are multiplied by p', and the other side by a power of it.

use malachite::Integer;
use malachite::base::num::arithmetic::traits::{DivExact, Gcd};

use super::bezout;
use crate::algebra::{Poly, Poly2};
use crate::watch;

/// multiplier * g = L^k * quotient + p * rest.
pub struct Identity {
    pub multiplier: Poly,
    pub quotient: Poly2,
    pub rest: Poly2,
}

pub struct Contact {
    pub p: Poly,
    /// L, which is linear in y and vanishes at the point.
    pub locus: Poly2,
    /// The multiplicity of the point in its line.
    pub order: usize,
    /// For f, with k that order.
    pub identity: Identity,
    /// For f_x and f_y with k = 1, if the point is singular.
    pub gradient: Option<[Identity; 2]>,
}

fn times(f: &Poly2, factor: &Poly) -> Poly2 {
    f.iter().map(|row| row * factor).collect()
}

/// Up to a constant factor.
fn reduced(f: &Poly2, p: &Poly) -> Poly2 {
    f.modulo(p).primitive()
}

impl Contact {
    /// Modulo p, the `gcd` of f and f_y is a power of a linear polynomial.
    pub fn new(f: &Poly2, p: Poly, gcd: &[impl AsRef<Poly>], is_singular: bool) -> Self {
        let k = gcd.len() - 1;
        let rows = [gcd[k - 1].as_ref().clone(), gcd[k].as_ref().scaled(&k.into())];
        let linear = reduced(&rows.into_iter().collect(), &p);
        let monic = reduced(&times(&linear, &bezout::inverse(linear.leading(), &p)), &p);
        let locus = reduced(&times(&monic, &p.derivative()), &p);
        let identity = |g: &Poly2, k: usize| {
            let quotient = (0..k).fold(g.clone(), |g, _| divided(&g, &monic, &p));
            let quotient = reduced(&times(&quotient, &p.derivative()), &p);
            Identity::new(g, &locus, k, quotient, &p)
        };
        let gradient = is_singular.then(|| [f.dx(), f.dy()].map(|g| identity(&g, 1)));
        let identity = identity(f, k + 1);
        Self { p, locus, order: k + 1, identity, gradient }
    }
}

/// The quotient modulo p, up to a constant, by a linear polynomial whose leading coefficient is constant.
fn divided(g: &Poly2, linear: &Poly2, p: &Poly) -> Poly2 {
    // The coefficients found so far, and last the constant that they are all multiplied by.
    let mut found = Poly2::linear([0, 0, 1]);
    for row in g.iter().skip(1).rev() {
        let carried = if found.len() > 1 { &found[0] * &linear[0] } else { Poly::default() };
        let next = &(row * found.leading()) - &carried;
        let scaled = found.iter().map(|known| known * linear.leading());
        found = reduced(&[next].into_iter().chain(scaled).collect(), p);
    }
    found[..found.degree()].iter().cloned().collect()
}

impl Identity {
    /// Modulo p, L^k * quotient is a constant times p'^(k + 1) * g.
    fn new(g: &Poly2, locus: &Poly2, k: usize, quotient: Poly2, p: &Poly) -> Self {
        let power = p.derivative().primitive().pow(k + 1);
        let product = (0..k).fold(quotient.clone(), |product, _| &product * locus);
        let (above, below) = match product.last() {
            None => (Integer::from(1), Integer::from(1)),
            Some(top) => {
                let pair = Poly2::from_iter([top.clone(), &g[product.degree()] * &power]).modulo(p);
                let [a, b] = [0, 1].map(|side| pair[side].leading());
                let common = Integer::from(a.unsigned_abs_ref().gcd(b.unsigned_abs_ref()));
                (a.div_exact(&common), b.div_exact(&common))
            }
        };
        let multiplier = power.scaled(&above);
        let difference = times(g, &multiplier).plus_multiple(&product, &-&below);
        let rest = watch::map(difference.iter(), 0, |row| row.quotient(p).expect("p divides it"));
        let quotient = times(&quotient, &Poly::constant(below));
        Self { multiplier, quotient, rest: rest.into_iter().collect() }
    }
}
