//! A polynomial whose terms lie on a line, such as one in a single variable or a binary form, is a
//! product of binomials. Their field is read off from its coefficients.

use malachite::Integer;
use malachite::base::num::arithmetic::traits::{Gcd, Pow};

use crate::algebra::factoring::absolute::Absolute;
use crate::algebra::{FieldPoly, Poly};

/// What the splitter would find for such an f, which is irreducible and is no variable.
pub fn split(f: &FieldPoly) -> Option<Absolute> {
    let (first, last) = (f[0].0, f[f.len() - 1].0);
    let s = first.into_iter().chain(last).fold(0, usize::gcd);
    let [m, n] = [first, last].map(|powers| powers.map(|power| power / s));
    let (lead, mut field) = (&f.lead()[0], vec![Integer::from(0); s + 1]);
    for (powers, c) in f.iter() {
        let k = (0..=s).find(|k| [0, 1, 2].map(|i| k * m[i] + (s - k) * n[i]) == *powers)?;
        field[k] = &c[0] * (-lead).pow((s - k) as u64) / lead;
    }
    let field = Poly::new(field);
    let slope = field.derivative();
    let terms = [(m, slope.scaled(lead)), (n, (&slope * &Poly::small(&[0, 1])).remainder(&field))];
    Some(Absolute { field, factor: terms.into_iter().collect(), weights: vec![(n, 1)] })
}
