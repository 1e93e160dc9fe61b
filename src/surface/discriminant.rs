//! S3: the discriminant in z, found in pieces so that it is never multiplied out.

use std::cmp::Ordering;

use malachite::Integer;
use malachite::base::num::arithmetic::traits::{DivExact, Pow};

use crate::algebra::subresultant::{Wanted, resultant};
use crate::algebra::{Poly, Poly2, Poly3, period};
use crate::curve::frame::small_pairs;
use crate::watch;

/// Powers whose product is the resultant of f and its derivative, up to a constant. f is the
/// product of these components, which are coprime, squarefree and upright.
pub fn pieces(components: &[Poly3]) -> Vec<(Poly2, u32)> {
    let pairs = (0..components.len()).flat_map(|i| (0..=i).map(move |j| [i, j]));
    let cost = components.iter().map(|f| 100 * f.total_degree().pow(5)).sum();
    let found = watch::map(pairs, cost, |[i, j]| match i == j {
        true => of_component(&components[i]),
        false => {
            let (resultant, e) = of_pair(&components[i], &components[j]);
            vec![(resultant, 2 * e)]
        }
    });
    found.concat()
}

/// That of g(x, y, z^r) follows from the far smaller one of g.
fn of_component(f: &Poly3) -> Vec<(Poly2, u32)> {
    match period(f.terms().map(|(powers, _)| powers[2])) {
        _ if f.degree() <= 1 => Vec::new(),
        1 => vec![(f.subresultants(&f.derivative(2), &[Wanted::principal(0)]).remove(0), 1)],
        r => {
            let own = of_component(&f.iter().step_by(r).cloned().collect()).into_iter();
            own.map(|(g, e)| (g, e * r as u32)).chain([(f[0].clone(), r as u32 - 1)]).collect()
        }
    }
}

/// The two polynomials whose subresultants are those of a pair, as in L2. The second has the lower
/// degree in z.
pub fn ordered<'a>(a: &'a Poly3, b: &'a Poly3) -> (&'a Poly3, Poly3) {
    match a.degree().cmp(&b.degree()) {
        Ordering::Less => (b, a.clone()),
        Ordering::Greater => (a, b.clone()),
        Ordering::Equal => {
            let (top, minus) = (a.degree(), Integer::from(-1));
            let row =
                |(p, q): (&Poly2, &Poly2)| (&a[top] * q).plus_multiple(&(&b[top] * p), &minus);
            (a, a.iter().zip(b.iter()).map(row).collect())
        }
    }
}

/// Their resultant, as a power.
pub fn of_pair(a: &Poly3, b: &Poly3) -> (Poly2, u32) {
    let (a, b) = ordered(a, b);
    match b.degree() {
        0 => (b[0].clone(), a.degree() as u32),
        _ => (a.subresultants(&b, &[Wanted::principal(0)]).remove(0), 1),
    }
}

/// The resultant of f and its derivative over the product of these powers, from one point.
pub fn constant(f: &Poly3, powers: &[(Poly2, u32)]) -> Integer {
    let at = |(x, y): (i32, i32)| {
        let point = [x, y, 1].map(Integer::from);
        let product: Integer =
            powers.iter().map(|(g, e)| g.form_at(&point).pow((*e).into())).product();
        let fibre: Poly2 =
            f.fibre(&point[0], &point[1]).iter().cloned().map(Poly::constant).collect();
        (product != 0).then(|| resultant(&fibre, &fibre.dy()).leading().div_exact(product))
    };
    match f.degree() {
        0 => 1.into(),
        _ => small_pairs().find_map(at).expect("a curve misses some point of a large grid"),
    }
}
