//! Taylor shifts, and Pellet's test for the number of roots in a disc.

use num_bigint::Sign;
use num_traits::{Signed, Zero};

use super::ball::{Ball, Coefficient};
use super::dyadic::Dyadic;
use super::poly::degree;
use crate::certificate::proof;
use crate::rejection::{Rejection, Result, Rule};
use crate::work::Work;

/// The coefficients of `p(centre + t)`.
pub fn taylor_shift(p: &[Ball], centre: &Dyadic, work: Work) -> Result<Vec<Ball>> {
    let m = degree(p);
    work.hold(m, m * centre.size())?;
    let mut shifted = p.to_vec();
    if centre.mantissa.is_zero() {
        return Ok(shifted);
    }
    let centre = Ball::exact(centre.clone());
    for done in 0..m {
        work.pay(3 * (m - done), 0, 0)?;
        for i in (done..m).rev() {
            let mut term = shifted[i + 1].clone();
            term.multiply(&centre, work)?;
            term.add_to(&mut shifted[i]);
        }
    }
    Ok(shifted)
}

/// An open complex disc with a real centre.
#[derive(Clone)]
pub struct Disc {
    centre: Dyadic,
    radius: Dyadic,
}

impl Disc {
    pub fn read(stated: &proof::Disc, rule: Rule, work: Work) -> Result<Self> {
        let (centre, radius) =
            (Dyadic::read(&stated.centre, work)?, Dyadic::read(&stated.radius, work)?);
        rule.require(radius.mantissa.is_positive(), "a radius is not positive")?;
        Ok(Self { centre, radius })
    }

    /// The ends of the real diameter.
    pub fn ends(&self) -> [Dyadic; 2] {
        [&self.centre - &self.radius, &self.centre + &self.radius]
    }

    pub fn ball(&self) -> Ball {
        Ball::new(self.centre.clone(), &self.radius)
    }

    /// Pellet's test: the number of roots of `g` in the disc, and the sign of the dominant term.
    pub fn pellet(&self, g: &[Ball], work: Work) -> Result<Option<(usize, Sign)>> {
        let mut terms = taylor_shift(g, &self.centre, work)?;
        let radius = Ball::exact(self.radius.clone());
        let mut power = Ball::exact(Dyadic::new(1, 0));
        let (mut m, mut largest) = (0, Dyadic::default());
        for (i, term) in terms.iter_mut().enumerate() {
            term.multiply(&power, work)?;
            power.multiply(&radius, work)?;
            if term.mid.abs() > largest {
                (m, largest) = (i, term.mid.abs());
            }
        }
        // The largest term is in this sum too, so it has to exceed half of it.
        let add = |sum, term: &Ball| &(&sum + &term.mid.abs()) + &term.radius();
        let dominates = &largest + &largest > terms.iter().fold(Dyadic::default(), add);
        Ok(dominates.then(|| (m, terms[m].mid.mantissa.sign())))
    }

    /// The number of roots of `g` that the test shows in the disc, which is 0 if it fails.
    pub fn roots(&self, g: &[Ball], work: Work) -> Result<usize> {
        Ok(self.pellet(g, work)?.map_or(0, |(m, _)| m))
    }

    /// As in R10, `fibre` has one distinct root in the disc, of the multiplicity that the test gives.
    /// Only a multiple root needs the gcd with the derivative, so only then is its absence an error.
    pub fn one_root(
        &self,
        fibre: &[Ball],
        gcd: Result<&[Ball], &Rejection>,
        rule: Rule,
        work: Work,
    ) -> Result<(usize, Sign)> {
        let test = self.pellet(fibre, work)?.filter(|&(m, _)| m > 0);
        let (m, sign) = rule.expect(test, "Pellet's test shows no root of f")?;
        let single = m == 1 || self.roots(gcd.map_err(Clone::clone)?, work)? == m - 1;
        rule.require(single, "Pellet's test of the gcd does not give m - 1").map(|()| (m, sign))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{Random, balls, poly, with_roots};

    fn disc(centre: Dyadic, radius: Dyadic) -> Disc {
        Disc { centre, radius }
    }

    #[test]
    fn pellet_counts_the_known_roots() {
        let (mut random, mut decided) = (Random(3), 0);
        for _ in 0..2000 {
            let roots: Vec<_> = (0..4).map(|_| random.between(-4, 4).pow(3)).collect();
            let (centre, radius) = (random.between(-40, 40), random.between(1, 40));
            let disc = disc(Dyadic::new(centre, -2), Dyadic::new(radius, -2));
            let g = balls(&with_roots(&roots));
            if let Some((m, sign)) = disc.pellet(&g, Work::unbounded()).unwrap() {
                let inside = roots.iter().filter(|&r| (4 * r - centre).abs() < radius);
                let above = roots.iter().filter(|&r| 4 * r - centre >= radius);
                assert_eq!(m, inside.count());
                assert_eq!(sign == Sign::Plus, above.count() % 2 == 0);
                decided += 1;
            }
        }
        assert!(decided > 500);
    }

    #[test]
    fn a_root_on_the_circle_or_a_wide_coefficient_gives_nothing() {
        let unit = disc(Dyadic::default(), Dyadic::new(1, 0));
        assert_eq!(unit.pellet(&balls(&poly(&[-1, 1])), Work::unbounded()), Ok(None));
        let mut g = balls(&poly(&[0, 1]));
        assert_eq!(unit.pellet(&g, Work::unbounded()), Ok(Some((1, Sign::Plus))));
        g[0] = unit.ball();
        assert_eq!(unit.pellet(&g, Work::unbounded()), Ok(None));
    }
}
