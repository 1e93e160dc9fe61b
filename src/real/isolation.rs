//! From the leaves of a subdivision to isolating intervals, and to levels between the roots.

use std::sync::Arc;

use super::ball::{self, Ball, Coefficient, WORD};
use super::descartes::{Goal, Leaf, Subdivision, subdivide};
use super::{Dyadic, Root};
use crate::algebra::{Poly, Sign};
use crate::watch;

/// The real roots of a squarefree polynomial, ascending, with disjoint intervals.
pub fn isolate(p: &Arc<Poly>) -> (Subdivision, Vec<Root>) {
    let guard = 32 + p.degree() as i64 / 4;
    let mut attempts = (0..).map(|attempt| subdivide(p, Goal::Simple, guard << attempt, attempt));
    let subdivision = attempts.find_map(|found| found).expect("simple roots come apart");
    let cost = subdivision.leaves.len() * p.len() * 300;
    let root = |leaf| subdivision.root(leaf, p, leaf.sign, i64::MAX).expect("a sign change");
    let roots = watch::map(&subdivision.leaves, cost, root);
    (subdivision, roots)
}

/// The same, where no witness for their number is needed.
pub fn real_roots(p: &Arc<Poly>) -> Vec<Root> {
    match p.degree() {
        0 => Vec::new(),
        1 => vec![Root::of_linear(p.clone())],
        2 => Root::of_quadratic(p),
        _ => isolate(p).1,
    }
}

/// Levels below, between and above the roots of a polynomial, all of which are simple.
pub struct Separation {
    pub subdivision: Subdivision,
    pub levels: Vec<Dyadic>,
    /// The sign at the lowest level.
    pub sign: Sign,
}

impl Separation {
    /// `coefficients` gives the polynomial at a precision, and exactly at a high one.
    pub fn new(mut precision: i64, coefficients: impl Fn(i64) -> Vec<Ball>) -> Self {
        precision = precision.max(WORD);
        for attempt in 0.. {
            let p = coefficients(precision);
            if let Some(subdivision) = subdivide(&p, Goal::Simple, precision, attempt)
                && let Some(levels) = subdivision.levels(&p, precision, |_, _| true)
            {
                let at_infinity = p[p.len() - 1].sign().expect("the root bound needs it");
                let sign = if levels.len() % 2 == 0 { -at_infinity } else { at_infinity };
                return Self { subdivision, levels, sign };
            }
            precision *= 2;
        }
        unreachable!("simple roots come apart")
    }

    pub fn roots(&self) -> usize {
        self.levels.len() - 1
    }

    /// The root of the exact polynomial above a level.
    pub fn root(&self, p: &Arc<Poly>, level: usize) -> Root {
        let [lo, hi] = [level, level + 1].map(|level| self.levels[level].clone());
        Root::new(p.clone(), lo, hi, self.sign_at(level))
    }

    /// Moves an inner level well away from the roots on both sides.
    pub fn centre(&mut self, p: &Arc<Poly>, level: usize) {
        let mut roots = [level - 1, level].map(|level| self.root(p, level));
        for doublings in 1.. {
            roots.iter_mut().for_each(|root| root.refine_to(root.width() - (1 << doublings)));
            let gap = roots[1].lo() - roots[0].hi();
            if gap.sign() > 0 && roots.iter().all(|root| root.width() <= gap.magnitude()) {
                self.levels[level] = Dyadic::well_inside(roots[0].hi(), roots[1].lo());
                return;
            }
        }
    }

    pub fn sign_at(&self, level: usize) -> Sign {
        if level.is_multiple_of(2) { self.sign } else { -self.sign }
    }
}

impl Subdivision {
    /// A level below each leaf and one above all, each with a clear sign. A level next to a leaf
    /// may lie inside it, if its sign is right and it passes `accept` with its position in the list.
    pub fn levels(
        &self,
        p: &[impl Coefficient],
        precision: i64,
        accept: impl Fn(usize, &Dyadic) -> bool,
    ) -> Option<Vec<Dyadic>> {
        if self.leaves.is_empty() {
            return Some(vec![self.chart.centre.clone()]);
        }
        let mut levels = vec![-self.chart.bound.clone()];
        for (pair, position) in self.leaves.windows(2).zip(1..) {
            let widths = [0, 1].map(|k| &pair[k].hi - &pair[k].lo);
            let gap = &pair[1].lo - &pair[0].hi;
            let candidate = |depth: i64| {
                // In a gap the middle is safest. Without one, the level may enter the leaves.
                let [below, above] = match gap.sign() {
                    0 => widths.clone().map(|width| width << -depth),
                    _ => [(); 2].map(|()| -(gap.clone() << -2)),
                };
                self.chart.between(&(&pair[0].hi - &below), &(&pair[1].lo + &above))
            };
            let fits = |level: &Dyadic| {
                ball::evaluate(p, level, precision).sign() == Some(pair[1].sign)
                    && accept(position, level)
            };
            let range = -widths.iter().map(Dyadic::magnitude).min()?;
            let range = range.max(-pair[0].hi.abs().magnitude()).max(-pair[0].hi.exponent());
            levels.push(depths(2 * (precision + range)).map(candidate).find(fits)?);
        }
        levels.push(self.chart.bound.clone());
        let last = levels.len() - 1;
        (accept(0, &levels[0]) && accept(last, &levels[last])).then_some(levels)
    }

    /// An interval inside the leaf on which p changes from `sign` to its opposite. The search for
    /// its ends goes no nearer to those of the leaf than 2^-reach of its width.
    pub fn root(&self, leaf: &Leaf, p: &Arc<Poly>, sign: Sign, reach: i64) -> Option<Root> {
        let width = &leaf.hi - &leaf.lo;
        let near = |depth: i64| width.clone() << -depth;
        let mut lows =
            depths(reach).map(|depth| self.chart.between(&leaf.lo, &(&leaf.lo + &near(depth))));
        let mut highs =
            depths(reach).map(|depth| self.chart.between(&(&leaf.hi - &near(depth)), &leaf.hi));
        let lo = lows.find(|x| ball::sign_at(p, x) == sign)?;
        let hi = highs.find(|x| ball::sign_at(p, x) == -sign)?;
        (lo < hi).then(|| Root::new(p.clone(), lo, hi, sign))
    }
}

fn depths(limit: i64) -> impl Iterator<Item = i64> {
    (1..62).map(|k| 1 << k).take_while(move |&depth| depth <= limit)
}

#[cfg(test)]
mod tests {
    use malachite::{Integer, Rational};

    use super::*;
    use crate::algebra::gcd::is_squarefree;
    use crate::algebra::sturm::Sturm;
    use crate::algebra::testing::Random;

    /// Compares with Sturm's theorem, and returns the number of roots.
    fn assert_isolated(p: Poly) -> usize {
        let (sturm, p) = (Sturm::new(&p), Arc::new(p));
        let (subdivision, mut roots) = isolate(&p);
        let far = subdivision.chart.bound.rational() << 64u64;
        assert_eq!(roots.len(), sturm.roots_below(&far));
        for (i, root) in roots.iter_mut().enumerate() {
            for gain in [0, 7, 150] {
                root.refine_to(root.width() - gain);
                let below = [root.lo(), root.hi()].map(|x| sturm.roots_below(&x.rational()));
                assert_eq!(below, [i, i + 1]);
            }
        }
        let exact = |_| p.iter().map(Ball::from).collect();
        let separation = Separation::new(WORD, exact);
        for (i, level) in separation.levels.iter().enumerate() {
            assert_eq!(sturm.roots_below(&level.rational()), i);
            assert_eq!(p.sign_at(&level.rational()), separation.sign_at(i));
        }
        assert_eq!(separation.roots(), roots.len());
        roots.len()
    }

    fn with_roots(roots: impl IntoIterator<Item = Rational>) -> Poly {
        roots.into_iter().fold(Poly::small(&[1]), |p, root| &p * &Poly::with_root(&root))
    }

    #[test]
    fn random_polynomials() {
        let mut random = Random::new(13);
        for round in 0..150 {
            let wide = |_| random.integer(4) << random.between(0, [0, 30, 900][round % 3]);
            let p: Poly = (0..2 + round % 14).map(wide).collect();
            if is_squarefree(&p) {
                assert_isolated(p);
            }
        }
    }

    #[test]
    fn roots_at_the_natural_split_points() {
        let fractions = (-6..=6).flat_map(|n| (1..=5).map(move |d| Rational::from_signeds(n, d)));
        let roots: std::collections::BTreeSet<_> = fractions.collect();
        assert_eq!(assert_isolated(with_roots(roots.clone())), roots.len());
    }

    #[test]
    fn tight_clusters_of_real_and_of_complex_roots() {
        let third = Rational::from_signeds(1, 3);
        let cluster = [0, 1, 2].map(|k| &third + (Rational::from(k) >> 3000u64));
        assert_eq!(assert_isolated(with_roots(cluster)), 3);
        let near_miss = &Poly::small(&[-1, 3]).pow(2).scaled(&(Integer::from(1) << 5000u64))
            + &Poly::small(&[1]);
        assert_eq!(assert_isolated(&near_miss * &Poly::small(&[-2, 0, 1])), 2);
    }
}
