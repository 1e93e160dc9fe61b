//! R2. Stated subresultant coefficients, compared with the true ones modulo primes.

use num_bigint::BigInt;
use num_integer::Integer;

use super::euclid::Euclid;
use super::grid::{Coefficient, Grid};
use super::modular::{Field, PRIME_BITS, modulo_each, primes};
use super::newton::{Polygons, Progression};
use super::poly::{Poly, bits, degree};
use super::table::Table;
use crate::rejection::{Rejection, Result, Rule};
use crate::work::Work;

const R2: Rule = Rule("R2");

/// The claim that s(j,i) is the product of these powers.
pub struct Statement<'a, P = Poly> {
    pub j: usize,
    pub i: usize,
    pub factors: Vec<(&'a P, u32)>,
}

impl<P: Coefficient> Statement<'_, P> {
    fn refuted(&self, why: &str) -> Rejection {
        R2.broken(format!("the stated s({},{}) is not the true one{why}", self.j, self.i))
    }

    /// A progression that holds the exponents of both sides in a grading. Without one both are 0.
    fn exponents(&self, polygons: &Polygons, grading: [usize; 2]) -> Result<Option<Progression>> {
        let (mut low, mut high, mut step, mut zero) = (0usize, 0usize, 0, false);
        for &(p, e) in &self.factors {
            let Some(factor) = p.exponents(grading) else {
                zero |= e > 0;
                continue;
            };
            low = low.saturating_add(factor.low.saturating_mul(e as usize));
            high = high.saturating_add(factor.high.saturating_mul(e as usize));
            step = factor.step.gcd(&step);
        }
        let Some(truth) = polygons.exponents(self.j, self.i) else {
            return if zero { Ok(None) } else { Err(self.refuted(", which is 0")) };
        };
        if !zero && high > truth.high {
            return Err(self.refuted(": it has too high a degree"));
        }
        if !zero && (low < truth.low || !usize::is_multiple_of(low - truth.low, truth.step)) {
            return Err(self.refuted(": it has another order at 0"));
        }
        Ok(Some(Progression { step: truth.step.gcd(&step), ..truth }))
    }

    /// The norm of the product is below 2 to this power.
    fn height(&self) -> usize {
        let power = |&(p, e): &(&P, u32)| bits([&p.norm()]).saturating_mul(e as usize);
        self.factors.iter().map(power).fold(0, usize::saturating_add)
    }
}

/// R2. Each statement holds for `a` and `b`. The caller has `deg a > deg b >= j >= i`, and lists
/// the statements by ascending j. The degree of `b` is formal: it may have final zeros.
pub fn subresultant_identity<P: Coefficient>(
    a: &[P],
    b: &[P],
    statements: &[Statement<P>],
    work: Work,
) -> Result<()> {
    let polygons = |&grading| {
        let [a, b] = [a, b].map(|f| Vec::from_iter(f.iter().map(|c| c.exponents(grading))));
        (Polygons::new([&a, &b]), grading)
    };
    let polygons = Vec::from_iter(P::GRADINGS.iter().map(polygons));
    let (mut open, mut supports) = (Vec::new(), Vec::new());
    for statement in statements {
        work.spend(polygons.iter().map(|(p, _)| 4 * p.edges() as u64).sum())?;
        let exponents = polygons.iter().map(|(p, grading)| statement.exponents(p, *grading));
        if let Some(support) = exponents.collect::<Result<Option<Vec<_>>>>()? {
            open.push(statement);
            supports.push(support);
        }
    }
    // The two bounds add up to less than 2^(height + 1).
    let count = (height(a, b, &open, work)? + 1).div_ceil(PRIME_BITS);
    let stated = open.iter().flat_map(|s| &s.factors).map(|f| f.0);
    let table = Table::new(a.iter().chain(b).chain(stated), Grid::new(&supports, work)?);
    let large = table.pay(count, degree(a), work)?;
    modulo_each(&table.numbers, &primes(count, work)?, large, work, &|field, residues| {
        table.at_each_point(field, residues, work, |values| {
            let (a, rest) = values.split_at_mut(a.len());
            let (b, stated) = rest.split_at_mut(b.len());
            compare(field, Euclid::new(field, a, b), &open, stated)
        })
    })
}

/// The coefficients of both sides are below 2 to this power, by Hadamard's inequality.
fn height<P: Coefficient>(
    a: &[P],
    b: &[P],
    statements: &[&Statement<P>],
    work: Work,
) -> Result<usize> {
    let square = |norm: BigInt| work.pay(1, bits([&norm]), bits([&norm])).map(|()| &norm * &norm);
    let squares = |f: &[P]| f.iter().map(|c| square(c.norm())).sum::<Result<BigInt>>();
    let (row_a, row_b) = (bits([&squares(a)?]), bits([&squares(b)?]));
    let hadamard = |j: usize| ((degree(b) - j) * row_a + (degree(a) - j) * row_b).div_ceil(2);
    let height = statements.iter().map(|s| hadamard(s.j).max(s.height())).max().unwrap_or(0);
    work.hold(1, height).map(|()| height)
}

/// The comparison at one point, where the factors of the statements have these values.
/// The result is about the number of products that it took.
fn compare<P: Coefficient>(
    field: Field,
    mut euclid: Euclid,
    statements: &[&Statement<P>],
    values: &[u64],
) -> Result<usize> {
    let mut values = values.iter().rev();
    for statement in statements.iter().rev() {
        let (numerator, mut product) = euclid.coefficient(statement.j, statement.i);
        for (&(_, e), &value) in statement.factors.iter().rev().zip(&mut values) {
            product = field.mul(product, field.pow(value, e as usize));
            euclid.steps += 2 * e.max(1).ilog2() as usize + 1;
        }
        if product != numerator {
            return Err(statement.refuted(""));
        }
    }
    Ok(euclid.steps)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::modular::product;
    use crate::algebra::poly::trim;
    use crate::algebra::poly2::{Poly2, derivative, trimmed};
    use crate::algebra::sparse::dense;
    use crate::testing::{Random, plus_product, poly, poly2, sylvester};

    fn check(a: &[Poly], b: &[Poly], j: usize, i: usize, factors: &[(&Poly, u32)]) -> Result<()> {
        let factors = factors.to_vec();
        subresultant_identity(a, b, &[Statement { j, i, factors }], Work::unbounded())
    }

    /// Many zeros make for degree gaps, defective members and vanishing leading coefficients.
    fn sparse(random: &mut Random, degree: usize) -> Poly2 {
        loop {
            let mut entry = |_| (random.between(-2, 2) * random.between(0, 1)).into();
            let f = trimmed((0..=degree).map(|_| (0..2).map(&mut entry).collect()).collect());
            if f.len() == degree + 1 {
                return f;
            }
        }
    }

    #[test]
    fn all_coefficients_agree_with_sylvester_determinants() {
        let mut random = Random(5);
        for _ in 0..400 {
            let n = 1 + random.below(6);
            let d = random.below(n);
            let (a, b) = (sparse(&mut random, n), sparse(&mut random, d));
            let places = (0..=d).flat_map(|j| (0..=j).map(move |i| (j, i)));
            let all: Vec<_> = places.map(|(j, i)| (j, i, sylvester(&a, &b, j, i))).collect();
            let mut statements = Vec::new();
            for &(j, i, ref truth) in &all {
                let wrong = plus_product(truth.clone(), &poly(&[1]), &poly(&[1]));
                check(&a, &b, j, i, &[(&wrong, 1)]).unwrap_err().assert_is("R2", "not the true");
                let factors = vec![(truth, 1)];
                statements.push(Statement { j, i, factors });
            }
            subresultant_identity(&a, &b, &statements, Work::unbounded()).unwrap();
        }
    }

    #[test]
    fn products_are_compared_without_expanding_them() {
        let a = poly2("y^2 - x^3");
        let (b, constant, x) =
            (derivative(&a, 0, 1, Work::unbounded()).unwrap(), poly(&[-4]), poly(&[0, 1]));
        let stated = |e| check(&a, &b, 0, 0, &[(&constant, 1), (&x, e)]);
        stated(3).unwrap();
        stated(2).unwrap_err().assert_is("R2", "not the true");
        stated(u32::MAX).unwrap_err().assert_is("R2", "too high a degree");
    }

    #[test]
    fn an_error_that_most_primes_miss_is_found() {
        let mut random = Random(6);
        let mut row = |length| (0..length).map(|_| random.integer(3000)).collect();
        let a: Poly2 = vec![row(4), row(3), row(2), row(1)];
        let b = derivative(&a, 0, 1, Work::unbounded()).unwrap();
        let truth = sylvester(&a, &b, 0, 0);
        check(&a, &b, 0, 0, &[(&truth, 1)]).unwrap();
        for count in [1, 100, 250, 300] {
            let mut wrong = truth.clone();
            wrong[2] += product(&primes(count, Work::unbounded()).unwrap());
            trim(&mut wrong);
            check(&a, &b, 0, 0, &[(&wrong, 1)]).unwrap_err().assert_is("R2", "not the true");
        }
    }

    #[test]
    fn hadamards_bound_covers_both_polynomials() {
        let fields = primes(40, Work::unbounded()).unwrap();
        let [v, w] = [&fields[..20], &fields[20..]].map(product);
        // Each resultant is a multiple of the values v and w at 0 and 1, and so of all those primes.
        for (a, b) in [
            (format!("y^3 + ({w} - {v} - 1)*y + {v}"), "y^2 - y".into()),
            ("y^3 - y^2".into(), format!("({w} - {v})*y + {v}")),
        ] {
            let zero = check(&poly2(&a), &poly2(&b), 0, 0, &[(&Poly::new(), 1)]);
            zero.unwrap_err().assert_is("R2", "not the true");
        }
    }

    #[test]
    fn two_numbers_within_the_bound_may_differ_by_a_prime() {
        let truth = (1 << PRIME_BITS) - 1;
        let wrong = poly(&[truth - primes(1, Work::unbounded()).unwrap()[0].p as i64]);
        let verdict = check(&poly2("y"), &[poly(&[truth])], 0, 0, &[(&wrong, 1)]);
        verdict.unwrap_err().assert_is("R2", "not the true");
    }

    #[test]
    fn two_gaps_in_the_degrees_restore_the_sign() {
        let (a, b) = (poly2("y^6 + 2*y^4 + x*y^2 + 3"), poly2("y^4 + 5*y^2 + x"));
        let truth = sylvester(&a, &b, 1, 0);
        assert!(!truth.is_empty());
        check(&a, &b, 1, 0, &[(&truth, 1)]).unwrap();
    }

    #[test]
    fn fewnomials_agree_with_sylvester_determinants() {
        let mut random = Random(22);
        for _ in 0..1500 {
            let n = 1 + random.below(7);
            let [a, b] = [n, random.below(n)].map(|degree| random.fewnomial(degree));
            let j = random.below(b.len());
            let i = random.below(j + 1);
            let truth = sylvester(&a, &b, j, i);
            check(&a, &b, j, i, &[(&truth, 1)]).unwrap();
            let mut term = vec![BigInt::ZERO; random.below(truth.len() + 2)];
            term.push(1.into());
            // Besides a new term, a moved one: that keeps the value at 1.
            let moved = plus_product(Poly::new(), &term, &poly(&[-1, 0, 1]));
            for error in [term, moved] {
                let wrong = plus_product(truth.clone(), &error, &poly(&[1]));
                check(&a, &b, j, i, &[(&wrong, 1)]).unwrap_err().assert_is("R2", "not the true");
            }
        }
    }

    /// Checks a stated discriminant within the allowance of an empty certificate.
    fn discriminant<P: Coefficient>(a: &[P], b: &[P], factors: &[(&P, u32)]) -> Result<()> {
        let statement = Statement { j: 0, i: 0, factors: factors.to_vec() };
        Work::cost(|work| subresultant_identity(a, b, &[statement], work)).map(drop)
    }

    #[test]
    fn sparse_curves_of_high_degree_fit_the_allowance() {
        for (f, constant, factor, exponent) in [
            ("x^200 + y^200 - 1", "200^200", "x^200 - 1", 199),
            ("x^1000 + y^1000 - 1", "1000^1000", "x^1000 - 1", 999),
            ("x^100 - y^101", "-101^101", "x", 10000),
        ] {
            let (a, [constant, factor]) = (poly2(f), [constant, factor].map(poly2));
            let b = derivative(&a, 0, 1, Work::unbounded()).unwrap();
            let stated = |e| discriminant(&a, &b, &[(&constant[0], 1), (&factor[0], e)]);
            stated(exponent).unwrap();
            stated(exponent - 1).unwrap_err().assert_is("R2", "not the true");
        }
    }

    fn poly3(text: &str) -> Vec<Poly2> {
        dense(crate::testing::sparse(text), Work::unbounded()).unwrap()
    }

    #[test]
    fn sparse_surfaces_of_high_degree_fit_the_allowance() {
        for n in [20, 200] {
            let a = poly3(&format!("x^{n} + y^{n} + z^{n} - 1"));
            let b = poly3(&format!("{n}*z^{}", n - 1));
            let constant = poly2(&format!("{n}^{n}"));
            let stated = |e| discriminant(&a, &b, &[(&constant, 1), (&a[0], e)]);
            stated(n - 1).unwrap();
            stated(n - 2).unwrap_err().assert_is("R2", "not the true");
        }
    }

    /// The product of u lines x = c and v lines y = c vanishes on all of the grid below (u, v).
    #[test]
    fn each_point_of_the_grid_is_needed() {
        for step in [1, 2, 3] {
            let c = format!("(x^{step} + y^{step} + 1)^4");
            let (a, b) = (poly3("z"), poly3(&c));
            discriminant(&a, &b, &[(&b[0], 1)]).unwrap();
            for (u, v) in (0..=4).flat_map(|u| (0..=4 - u).map(move |v| (u, v))) {
                let in_x = (0..u).map(|k| match step % 2 {
                    0 => format!("*(x^{step} - 3^{})", step * k),
                    _ => format!("*(x^{step} - (-1)^{k}*3^{})", step * (k / 2)),
                });
                let in_y = (0..v).map(|k| format!("*(y^{step} - 3^{})", step * k));
                let wrong = poly2(&format!("{c} + 7{}", String::from_iter(in_x.chain(in_y))));
                discriminant(&a, &b, &[(&wrong, 1)]).unwrap_err().assert_is("R2", "not the true");
            }
        }
    }
}
