//! The cofactors in Bézout's identity U a + V b = R, where R is the resultant in y up to its sign.
//!
//! Each subresultant of y^k a and y^k b + 1 is y^k (U a + V b) + V. For k = deg a the two parts do
//! not overlap, so the subresultant of index k shows R and V, and the modular method finds it.

use crate::algebra::subresultant::{Wanted, subresultants};
use crate::algebra::{Poly, Poly2};

/// U or V, and R.
fn cofactor(a: &Poly2, b: &Poly2, of_a: bool) -> (Poly2, Poly) {
    let k = a.degree();
    let raised = |f: &Poly2, plus_one: bool| {
        let low = (0..k).map(|power| Poly::small(&[(plus_one && power == 0).into()]));
        low.chain(f.iter().cloned()).collect::<Poly2>()
    };
    let wanted = Vec::from_iter(Wanted::member(k));
    let mut rows = subresultants(&raised(a, of_a), &raised(b, !of_a), &wanted);
    let resultant = rows.pop().expect("the principal coefficient");
    (rows.into_iter().collect(), resultant)
}

/// U, V and R for a polynomial and its derivative in y.
pub fn with_derivative(f: &Poly2) -> ([Poly2; 2], Poly) {
    if f.degree() == 0 {
        return ([Poly2::linear([0, 0, 1]), Poly2::default()], f[0].clone());
    }
    let [(u, resultant), (v, _)] = [true, false].map(|of_a| cofactor(f, &f.dy(), of_a));
    ([u, v], resultant)
}

/// A constant times the inverse of s modulo p. s is coprime to p, and has a lower degree.
pub fn inverse(s: &Poly, p: &Poly) -> Poly {
    let [p, s] = [p, s].map(|it| it.iter().cloned().map(Poly::constant).collect::<Poly2>());
    cofactor(&p, &s, false)
        .0
        .iter()
        .map(|row| row.coefficient(0).clone())
        .collect::<Poly>()
        .primitive()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::subresultant::resultant;
    use crate::algebra::testing::Random;

    #[test]
    fn the_cofactors_give_the_resultant() {
        let mut random = Random::new(6);
        let sparse =
            Poly2::from_terms([([0, 5], 3.into()), ([7, 0], 1.into()), ([1, 1], 2.into())]);
        for f in (1..7).map(|degree| random.poly2(degree, 30)).chain([sparse]) {
            let ([u, v], r) = with_derivative(&f);
            let sum = (&u * &f).plus_multiple(&(&v * &f.dy()), &1.into());
            assert_eq!((sum.len(), &sum[0]), (1, &r));
            assert!([r.clone(), -r].contains(&resultant(&f, &f.dy())));
        }
    }

    #[test]
    fn an_inverse_leaves_a_constant() {
        let mut random = Random::new(7);
        for degree in 1..9 {
            let (p, s) = (random.poly(degree, 40), random.poly(degree / 2, 40));
            let product = &inverse(&s, &p) * &s;
            assert_eq!(product.pseudo_remainder(product.degree(), &p).len(), 1);
        }
    }
}
