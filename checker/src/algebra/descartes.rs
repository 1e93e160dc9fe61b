//! R3. A bound on the number of real roots, by subdivision in the Bernstein basis.

use num_bigint::{BigInt, Sign};
use num_traits::{One, Signed};

use super::ball::Ball;
use super::dyadic::{Dyadic, shifted};
use super::halving::halve;
use super::pellet::taylor_shift;
use super::poly::{bits, degree};
use crate::certificate::proof::{Descartes, Subdivision};
use crate::rejection::{Result, Rule, at};
use crate::work::{Work, share};

const R3: Rule = Rule("R3");

/// R3. No polynomial in the balls has more real roots than this, counted with multiplicity.
pub fn root_bound(p: &[Ball], witness: &Descartes, work: Work) -> Result<usize> {
    let q = taylor_shift(p, &Dyadic::read(&witness.centre, work)?, work)?;
    let sides = [("node below", &witness.below), ("node above", &witness.above)];
    let nodes = witness.below.tree.len().min(witness.above.tree.len());
    let words = 8 + bits(q.iter().map(|c| &c.mid.mantissa)) / 64;
    let large = q.len().pow(2).saturating_mul(nodes * words) > 1 << 21;
    let variations = share(large, &sides, |i, &(name, side)| {
        let root = Node::root(&q, witness.scale.into(), i == 0, side.unit.into(), work)?;
        subdivide(root, name, side, work)
    })?;
    Ok(degree(p).min(variations.iter().sum()))
}

/// The sum of the variations at the leaves.
fn subdivide(root: Node, name: &str, side: &Subdivision, work: Work) -> Result<usize> {
    let (mut pending, mut total) = (vec![root], 0);
    for (position, step) in side.tree.iter().enumerate() {
        let node = R3.expect(pending.pop(), "the list goes on after its tree")?;
        let Some((ratio, unit)) = step else {
            total += node.variation().map_err(at(name, position))?;
            continue;
        };
        let unit = i64::from(*unit);
        let length = bits(node.coefficients.iter().chain([&node.radius]));
        let numbers = (pending.len() + 2) * node.coefficients.len();
        work.hold(numbers, length + (node.unit - unit).max(0) as usize)?;
        let parts = node.split(&Dyadic::read(ratio, work)?, unit, work);
        pending.extend(parts.map_err(at(name, position))?.into_iter().rev());
    }
    R3.require(pending.is_empty(), "the list ends before its tree")?;
    Ok(total)
}

/// Bernstein coefficients and their common radius, in multiples of `2^unit`.
struct Node {
    coefficients: Vec<BigInt>,
    radius: BigInt,
    unit: i64,
}

impl Node {
    fn root(q: &[Ball], scale: i64, reflect: bool, unit: i64, work: Work) -> Result<Self> {
        let (mut coefficients, mut radius) = (Vec::new(), BigInt::ZERO);
        let mut binomial = BigInt::one();
        for (i, c) in q.iter().enumerate() {
            let unit = unit - scale * i as i64;
            let length = (c.mid.top().max(c.radius().top()) - unit).max(0) as usize;
            work.hold(q.len(), length)?;
            work.pay(2, length, i)?;
            let b = c.mid.floor(unit) / &binomial;
            coefficients.push(if reflect && i % 2 == 1 { -b } else { b });
            radius = radius.max(c.radius().floor(unit) / &binomial);
            binomial = binomial * (degree(q) - i) / (i + 1);
        }
        // Rounding takes less than a unit from the radius, and moves a coefficient by less.
        radius += 2;
        Ok(Self { coefficients, radius, unit })
    }

    fn split(self, ratio: &Dyadic, unit: i64, work: Work) -> Result<[Self; 2]> {
        let proper = ratio.mantissa.is_positive() && ratio.top() <= 0;
        R3.require(proper, "the ratio is not between 0 and 1")?;
        let mut row = self.coefficients;
        if unit != self.unit {
            row = row.iter().map(|b| shifted(b, self.unit - unit)).collect();
        }
        // One unit each for rounding the radius, the coefficients, and each of the m levels.
        let radius = shifted(&self.radius, self.unit - unit) + row.len() + 1u8;
        let parts = match *ratio == Dyadic::new(1, -1) {
            true => halve(row, work)?,
            false => cut(row, ratio, work)?,
        };
        Ok(parts.map(|coefficients| {
            let radius = radius.clone();
            Self { coefficients, radius, unit }
        }))
    }

    /// The most sign changes that coefficients within the radius can have.
    fn variation(&self) -> Result<usize> {
        let clear = |(_, b): &(usize, &BigInt)| b.magnitude() > self.radius.magnitude();
        let known = self.coefficients.iter().enumerate().filter(clear);
        let known: Vec<(usize, Sign)> = known.map(|(i, b)| (i, b.sign())).collect();
        let ends = known.first().zip(known.last()).map(|(a, b)| b.0 - a.0);
        let whole = ends == Some(degree(&self.coefficients));
        R3.require(whole, "an end of the leaf has no sign")?;
        // Between two known signs every step can be a change, or all but one, as parity decides.
        let changes = known.windows(2).map(|pair| {
            let (steps, differ) = (pair[1].0 - pair[0].0, pair[0].1 != pair[1].1);
            steps - usize::from((steps % 2 == 1) != differ)
        });
        Ok(changes.sum())
    }
}

/// De Casteljau's triangle: the coefficients of the first part and of the second.
fn triangle<T: Clone>(
    mut row: Vec<T>,
    pay: impl Fn(usize) -> Result<()>,
    mut combine: impl FnMut(&mut T, &T),
) -> Result<[Vec<T>; 2]> {
    let mut first = Vec::with_capacity(row.len());
    for length in (0..row.len()).rev() {
        pay(length)?;
        first.push(row[0].clone());
        for i in 0..length {
            let (this, next) = row.split_at_mut(i + 1);
            combine(&mut this[i], &next[0]);
        }
    }
    Ok([first, row])
}

fn cut(mut row: Vec<BigInt>, ratio: &Dyadic, work: Work) -> Result<[Vec<BigInt>; 2]> {
    if *ratio > Dyadic::new(1, -1) {
        // Seen from the other end, a ratio such as 1 - 2^-k has a short mantissa.
        row.reverse();
        let mut parts = cut(row, &(&Dyadic::new(1, 0) - ratio), work)?;
        parts.iter_mut().for_each(|part| part.reverse());
        parts.reverse();
        return Ok(parts);
    }
    let mut step = BigInt::ZERO;
    let lengths = [bits(&row), bits([&ratio.mantissa])];
    let pay = |steps| work.pay(2 * steps, lengths[0], lengths[1]);
    triangle(row, pay, |a, b| {
        step.clone_from(b);
        step -= &*a;
        step *= &ratio.mantissa;
        step >>= -ratio.exponent;
        *a += &step;
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::rejection::Rejection;
    use crate::testing::{Random, balls, dyadic, poly, product, with_roots};

    fn side(random: &mut Random, depth: usize, unit: i32) -> Subdivision {
        let (mut tree, mut pending) = (Vec::new(), vec![depth]);
        while let Some(depth) = pending.pop() {
            let ratio = ["1p-1", "1p-1", "1p-2", "7p-3", "6p-4", "1234567p-25"][random.below(6)];
            tree.push((depth > 0).then(|| (dyadic(ratio), unit + random.below(4) as i32)));
            pending.extend(depth.checked_sub(1).map_or(vec![], |less| vec![less; 2]));
        }
        Subdivision { unit, tree }
    }

    fn witness(random: &mut Random, depth: usize, unit: i32) -> Descartes {
        Descartes {
            centre: dyadic(["0", "3p-2", "-5"][random.below(3)]),
            scale: random.between(-1, 3) as i32,
            below: side(random, depth, unit),
            above: side(random, depth, unit),
        }
    }

    #[test]
    fn the_bound_is_never_too_low_and_often_sharp() {
        let (mut random, mut sharp) = (Random(7), 0);
        for round in 0..1500 {
            let roots: Vec<_> = (0..random.below(6)).map(|_| random.between(-9, 9)).collect();
            let p = balls(&product(&with_roots(&roots), &poly(&[40, 3, 1])));
            let witness = witness(&mut random, round % 5, [-40, -8, -3, 0, 3][round / 300]);
            match root_bound(&p, &witness, Work::unbounded()) {
                Ok(bound) => {
                    assert!(bound >= roots.len());
                    sharp += usize::from(bound == roots.len());
                }
                Err(rejection) => rejection.assert_is("R3", "has no sign"),
            }
        }
        assert!(sharp > 300, "{sharp}");
    }

    #[test]
    fn splits_stay_within_their_radius_of_the_exact_ones() {
        let mut random = Random(8);
        for (numerator, length) in [8, 1, 15, 5].into_iter().cycle().zip(1..30) {
            let coefficients: Vec<_> = (0..length).map(|_| random.integer(90)).collect();
            let exact = coefficients.iter().map(|b| Dyadic::new(b.clone(), 0));
            let exact = triangle(
                exact.collect(),
                |_| Ok(()),
                |a, b| {
                    *a = &(&*a * &(16 - numerator).into()) + &(b * &numerator.into());
                    a.exponent -= 4;
                },
            );
            let node = Node { coefficients, radius: BigInt::ZERO, unit: 0 };
            let unit = random.between(-5, 20);
            let parts = node.split(&Dyadic::new(numerator, -4), unit, Work::unbounded());
            for (part, exact) in parts.unwrap().into_iter().zip(exact.unwrap()) {
                for (b, exact) in part.coefficients.into_iter().zip(exact) {
                    let error = (&Dyadic::new(b, unit) - &exact).abs();
                    assert!(error <= Dyadic::new(part.radius.clone(), unit));
                }
            }
        }
    }

    #[test]
    fn wide_coefficients_count_with_either_sign() {
        let mut p = balls(&poly(&[100, 0, 0, 0, 100]));
        p[2] = Ball::new(Dyadic::new(1, 0), &Dyadic::new(9, 0));
        let mut witness = witness(&mut Random(9), 0, -20);
        (witness.centre, witness.scale) = (dyadic("0"), 0);
        assert_eq!(root_bound(&p, &witness, Work::unbounded()), Ok(4));
    }

    #[test]
    fn malformed_trees_are_rejected_and_huge_units_declined() {
        let run = |tree: &[Option<(&str, i32)>]| {
            let mut witness = witness(&mut Random(10), 0, -20);
            let step = |step: &Option<(&str, i32)>| step.map(|(r, unit)| (dyadic(r), unit));
            witness.above.tree = tree.iter().map(step).collect();
            root_bound(&balls(&poly(&[1, 0, 1])), &witness, Work::unbounded()).unwrap_err()
        };
        run(&[]).assert_is("R3", "ends before");
        run(&[None, None]).assert_is("R3", "goes on");
        for ratio in ["0", "1", "2p-1", "-1p-1", "3p-1"] {
            run(&[Some((ratio, -20)), None, None]).assert_is("R3", "between 0 and 1");
        }
        assert!(matches!(run(&[Some(("1p-1", i32::MIN))]), Rejection::Declined(_)));
    }

    #[test]
    fn radii_are_those_of_the_format() {
        let mut p = balls(&poly(&[7, 0, 0, 0, 7]));
        p[2] = Ball::new(Dyadic::new(50, 0), &Dyadic::new(45, 0));
        let root = Node::root(&p, 0, false, -1, Work::unbounded()).unwrap();
        assert_eq!(root.coefficients, poly(&[14, 0, 100 / 6, 0, 14]));
        assert_eq!(root.radius, (90 / 6 + 2).into());
        let [part, _] = root.split(&Dyadic::new(1, -1), -3, Work::unbounded()).unwrap();
        assert_eq!(part.radius, (17 * 4 + 4 + 2).into());
    }

    #[test]
    fn a_ratio_near_either_end_is_cheap() {
        let cost = |ratio: &str| {
            let node = Node { coefficients: poly(&[1; 9]), radius: BigInt::ZERO, unit: -5 };
            let side =
                Subdivision { unit: -5, tree: vec![Some((dyadic(ratio), -200)), None, None] };
            Work::cost(|work| subdivide(node, "node", &side, work).map(drop))
        };
        let near_one = format!("{}p-200", "f".repeat(50));
        assert_eq!([cost("1p-200"), cost(&near_one)], [Ok([3007, 0]), Ok([3007, 0])]);
    }

    #[test]
    fn both_ends_of_a_leaf_exceed_its_radius() {
        let leaf = |b: &[i64]| Node { coefficients: poly(b), radius: 2.into(), unit: 0 };
        assert_eq!(leaf(&[3, 2, 3]).variation(), Ok(2));
        for coefficients in [[2, 3, 3], [3, 3, -2], [0, 9, 0]] {
            leaf(&coefficients).variation().unwrap_err().assert_is("R3", "has no sign");
        }
    }
}
