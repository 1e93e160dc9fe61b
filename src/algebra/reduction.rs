//! Squarefree decomposition in Z[x, y], for a polynomial with a constant leading coefficient in y.

use malachite::Integer;

use super::gcd::{gcd, is_squarefree};
use super::subresultant::{Wanted, subresultants};
use super::{Poly, Poly2};

/// Squarefree, pairwise coprime factors with their exponents, whose product is f up to a constant.
/// The first has the sign of f in its leading coefficient, and the others are positive there.
pub fn squarefree_factors(f: &Poly2) -> Vec<(Poly2, u32)> {
    // Part e has each factor of multiplicity above e once.
    let mut parts = Vec::new();
    let mut rest = f.clone().primitive();
    while rest.degree() > 0 {
        let repeated = repeated_part(&rest);
        parts.push(if repeated.degree() == 0 { rest } else { exact(&rest, &repeated) });
        rest = repeated;
    }
    if parts.len() <= 1 {
        return vec![(parts.pop().unwrap_or(rest), 1)];
    }
    parts.push(Poly2::linear([0, 0, 1]));
    let factors = parts.windows(2).map(|pair| normalized(exact(&pair[0], &pair[1]))).zip(1..);
    let mut factors: Vec<_> = factors.filter(|(factor, _)| factor.degree() > 0).collect();
    if *f.leading().leading() < 0 {
        factors[0].0 = factors[0].0.iter().map(|row| -row.clone()).collect();
    }
    factors
}

fn exact(f: &Poly2, divisor: &Poly2) -> Poly2 {
    f.quotient(divisor).expect("a primitive divisor")
}

fn normalized(f: Poly2) -> Poly2 {
    let negative = *f.leading().leading() < 0;
    f.primitive().iter().map(|row| if negative { -row.clone() } else { row.clone() }).collect()
}

/// gcd(f, f_y). The gcd in a fibre bounds its degree, and that subresultant is a multiple of it
/// unless the fibre was unlucky.
fn repeated_part(f: &Poly2) -> Poly2 {
    let mut abscissae = (0..).map(|k| Integer::from(29 + 13 * k));
    let candidate = |x: Integer| {
        let fibre = f.fibre(&x, &1.into());
        if is_squarefree(&fibre) {
            return Some(Poly2::linear([0, 0, 1]));
        }
        let (slope, degree) = (f.dy(), gcd(&fibre, &fibre.derivative()).degree());
        let member = subresultants(f, &slope, &Wanted::member(degree).collect::<Vec<_>>());
        let leading = Some(member[degree].clone()).filter(|top| !top.is_empty())?.primitive();
        let rows: Option<Vec<Poly>> = member.iter().map(|row| row.quotient(&leading)).collect();
        let common = normalized(rows?.into_iter().collect());
        f.quotient(&common).and(slope.quotient(&common)).map(|_| common)
    };
    abscissae.find_map(candidate).expect("only finitely many fibres are unlucky")
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::testing::Random;

    #[test]
    fn powers_of_random_factors_come_apart() {
        let mut random = Random::new(8);
        for exponents in [[1, 2], [2, 3], [1, 4], [2, 5]] {
            let factors = exponents.map(|e| (normalized(random.poly2(2, 8)), e));
            let powers = factors.iter().flat_map(|(factor, e)| (0..*e).map(move |_| factor));
            let f = powers.fold(Poly2::linear([0, 0, 6]), |f, factor| &f * factor);
            assert_eq!(squarefree_factors(&f), factors);
        }
    }

    #[test]
    fn a_singular_point_on_the_first_fibre_is_no_repeated_factor() {
        let node = &Poly2::linear([1, 1, -29]) * &Poly2::linear([-1, 1, 29]);
        assert_eq!(squarefree_factors(&node), [(node, 1)]);
    }
}
