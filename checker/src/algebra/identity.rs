//! R2. Stated subresultant coefficients, compared with the true ones modulo primes.

use num_bigint::BigInt;

use super::modular::{Field, PRIME_BITS, modulo_each, primes, wide};
use super::poly::{Poly, bits, degree, norm};
use super::poly2::{degree_in_x, total_degree};
use crate::rejection::{Rejection, Result, Rule};
use crate::work::Work;

const R2: Rule = Rule("R2");

/// The claim that s(j,i) is the product of these powers.
pub struct Statement<'a> {
    pub j: usize,
    pub i: usize,
    pub factors: Vec<(&'a Poly, u32)>,
}

impl Statement<'_> {
    fn refuted(&self, why: &str) -> Rejection {
        R2.broken(format!("the stated s({},{}) {why}", self.j, self.i))
    }

    /// The degree of the true coefficient is at most this, and so must the stated one be.
    fn degree_bound(&self, a: &[Poly], b: &[Poly]) -> Result<usize> {
        let shape = |f| [degree(f), degree_in_x(f), total_degree(f)];
        let bound = degree_bound(shape(a), shape(b), self.j, self.i);
        let degrees = self.factors.iter().map(|&(p, e)| wide(degree(p) as u64, e.into()));
        if degrees.sum::<u128>() > bound as u128 {
            return Err(self.refuted("has too high a degree"));
        }
        Ok(bound)
    }

    /// The norm of the product is below 2 to this power.
    fn height(&self) -> usize {
        let power = |&(p, e): &(&Poly, u32)| bits([&norm(p)]).saturating_mul(e as usize);
        self.factors.iter().map(power).fold(0, usize::saturating_add)
    }
}

/// A bound on the degree of s(j,i) in a remaining variable. Each of the two polynomials is given by
/// its degree in the eliminated variable, its degree in that one, and its total degree.
pub fn degree_bound(a: [usize; 3], b: [usize; 3], j: usize, i: usize) -> usize {
    let ([n, partial_a, total_a], [d, partial_b, total_b]) = (a, b);
    let by_rows = (d - j) * partial_a + (n - j) * partial_b;
    let rows = |total, count| (0..count).sum::<usize>() + count * total;
    let columns = (j + 1..n + d - j).sum::<usize>() + i;
    by_rows.min((rows(total_a, d - j) + rows(total_b, n - j)).saturating_sub(columns))
}

/// R2. Each statement holds for `a` and `b`. The caller has `deg a > deg b >= j >= i` in y, and
/// lists the statements by ascending j. The degree of `b` is formal: it may have final zeros.
pub fn subresultant_identity(
    a: &[Poly],
    b: &[Poly],
    statements: &[Statement],
    work: Work,
) -> Result<()> {
    let (n, d) = (degree(a), degree(b));
    let square = |f: &[Poly]| {
        let square =
            |norm: BigInt| work.pay(1, bits([&norm]), bits([&norm])).map(|()| &norm * &norm);
        f.iter().map(|c| square(norm(c))).sum::<Result<BigInt>>().map(|sum| bits([&sum]))
    };
    let (square_a, square_b) = (square(a)?, square(b)?);
    let (mut points, mut height) = (0, 0);
    for statement in statements {
        let hadamard = (d - statement.j) * square_a + (n - statement.j) * square_b;
        points = points.max(statement.degree_bound(a, b)? + 1);
        height = height.max(hadamard.div_ceil(2)).max(statement.height());
    }
    work.hold(1, height)?;
    // The two bounds add up to less than 2^(height + 1).
    let count = (height + 1).div_ceil(PRIME_BITS);
    let stated = statements.iter().flat_map(|s| &s.factors).map(|f| f.0);
    let polys: Vec<_> = a.iter().chain(b).chain(stated).collect();
    // Each prime is found, gives the residues, and evaluates. Euclid's steps are paid as they come.
    let words: usize =
        polys.iter().copied().flatten().map(|c| 8 + bits([c]).min(1 << 17) / 32).sum();
    let terms: usize = polys.iter().map(|p| 8 + p.len()).sum();
    let cost = wide(count as u64, (2048 + words + points.saturating_mul(terms)) as u64);
    work.spend(cost.try_into().unwrap_or(u64::MAX))?;
    let large = (count * points).saturating_mul(n * n + terms) > 1 << 19;
    modulo_each(&polys, &primes(count, work)?, large, work, &|field, polys| {
        let (mut at_x, mut at_minus_x) = (vec![0; polys.len()], vec![0; polys.len()]);
        let (last, mut steps) = (points.div_ceil(2) as u64, 0);
        for x in 1..=last {
            let powers = field.powers(x);
            for (k, p) in polys.iter().enumerate() {
                [at_x[k], at_minus_x[k]] = field.evaluate(p, &powers);
            }
            for values in [&mut at_x, &mut at_minus_x] {
                let (a, rest) = values.split_at_mut(a.len());
                let (b, stated) = rest.split_at_mut(b.len());
                steps += compare(Euclid::new(field, a, b), statements, stated)?;
            }
            if steps > 1 << 14 || x == last {
                work.spend(2 * std::mem::take(&mut steps) as u64)?;
            }
        }
        Ok(())
    })
}

/// The comparison at one point, where the factors of the statements have these values.
/// The result is about the number of products that it took.
fn compare(mut euclid: Euclid, statements: &[Statement], values: &[u64]) -> Result<usize> {
    let (field, mut values) = (euclid.field, values.iter().rev());
    for statement in statements.iter().rev() {
        let (numerator, mut product) = euclid.coefficient(statement.j, statement.i);
        for (&(_, e), &value) in statement.factors.iter().rev().zip(&mut values) {
            product = field.mul(product, field.pow(value, e as usize));
        }
        if product != numerator {
            return Err(statement.refuted("is not the true one"));
        }
    }
    Ok(euclid.steps)
}

/// Euclid's algorithm without inversions. Degrees are formal, so that it gives the determinants
/// also where a leading coefficient vanishes, and no point or prime has to be left out.
///
/// For each j up to the degree c of `b`, the j-th subresultant of the input is that of `a` and `b`
/// times `numerator / (denominator * scale^(c - j))`, negated if `negative[j % 2]`.
struct Euclid<'a> {
    field: Field,
    a: &'a mut [u64],
    b: &'a mut [u64],
    numerator: u64,
    denominator: u64,
    scale: u64,
    negative: [bool; 2],
    steps: usize,
}

impl<'a> Euclid<'a> {
    fn new(field: Field, a: &'a mut [u64], b: &'a mut [u64]) -> Self {
        let [numerator, denominator, scale] = [field.one; 3];
        Self { field, a, b, numerator, denominator, scale, negative: [false; 2], steps: 1 }
    }

    /// s(j,i) as a numerator and a non-zero denominator. From call to call, j must not grow.
    fn coefficient(&mut self, j: usize, i: usize) -> (u64, u64) {
        while degree(self.b) > j {
            self.lower();
        }
        let field = self.field;
        let power = field.pow(self.b[j], degree(self.a) - j - 1);
        let value = field.mul(field.mul(self.b[i], power), self.numerator);
        match self.negative[j % 2] {
            true => (field.sub(0, value), self.denominator),
            false => (value, self.denominator),
        }
    }

    /// Lowers the degree of `b` by one.
    fn lower(&mut self) {
        let (field, n, d) = (self.field, degree(self.a), degree(self.b));
        self.denominator = field.mul(self.denominator, self.scale);
        if self.b[d] == 0 {
            // The first column of the matrix holds only the leading coefficient of a.
            self.numerator = field.mul(self.numerator, self.a[n]);
        } else {
            // With multiplier = lc(b)^(n - d + 1), the factor is multiplier / multiplier^(d - j).
            let multiplier = pseudo_remainder(field, self.a, self.b);
            self.steps += (n - d + 1) * n;
            self.scale = field.mul(self.scale, multiplier);
            // (n - j)(d - j) is odd just when n and d agree in parity, and j does not.
            self.negative[1 - d % 2] ^= n % 2 == d % 2;
            std::mem::swap(&mut self.a, &mut self.b);
        }
        self.b = &mut std::mem::take(&mut self.b)[..d];
    }
}

/// Leaves `lc(b)^(n - d + 1) * a mod b` in the first d places of `a`, for degrees n > d > 0,
/// and returns that power of lc(b).
fn pseudo_remainder(field: Field, a: &mut [u64], b: &[u64]) -> u64 {
    let (d, leading) = (degree(b), b[degree(b)]);
    let square = field.mul(leading, leading);
    let mut multiplier = square;
    for top in (d + 2..a.len()).rev() {
        multiplier = field.mul(multiplier, leading);
        let quotient = field.sub(0, a[top]);
        for (i, c) in a[..top].iter_mut().enumerate() {
            let below = (i + d).checked_sub(top).map_or(0, |k| b[k]);
            *c = field.reduce(wide(*c, leading) + wide(quotient, below));
        }
    }
    // The last two steps, usually the only ones, share one reduction.
    let high = field.sub(0, field.mul(a[d + 1], leading));
    let low = field.sub(field.mul(a[d + 1], b[d - 1]), field.mul(a[d], leading));
    let mut previous = 0;
    for (c, &current) in a.iter_mut().zip(&b[..d]) {
        *c = field.reduce(wide(*c, square) + wide(low, current) + wide(high, previous));
        previous = current;
    }
    multiplier
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::modular::product;
    use crate::algebra::poly::trim;
    use crate::algebra::poly2::{Poly2, derivative, trimmed};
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
    fn the_degree_is_bounded_by_rows_or_by_total_degrees() {
        assert_eq!(degree_bound([4, 1, 5], [3, 1, 4], 1, 1), 2 + 3);
        assert_eq!(degree_bound([4, 4, 4], [3, 3, 3], 1, 1), 3 * 2);
    }
}
