//! N7 and N8: polynomials over a number field as polynomials over Z, with the generator packed into y.

use std::borrow::Cow;
use std::sync::{Arc, Mutex, PoisonError};

use harnack_check::certificate::proof::{Disc, Partner};
use harnack_check::certificate::{radical_proof, surface_proof};
use malachite::base::rounding_modes::RoundingMode::Floor;

use super::chains::{Chain, Uses, Z};
use super::column;
use super::singular::Singular;
use super::site::{CHEAP_BITS, Site};
use super::vanishing::Vanishing;
use crate::algebra::{Poly, Poly2, Poly3};
use crate::curve::gcds::{Registry, Zero};
use crate::curve::witness;
use crate::real::ball::{self, Coefficient};
use crate::real::isolation::real_roots;
use crate::real::stack::Stack;
use crate::real::{Ball, Dyadic, Memo, Root};

pub const DISCRIMINANT: Partner = Partner::Principal(Z, 0);

pub struct Packing {
    /// This power of y stands for the generator.
    stride: usize,
    /// The field's polynomial, in z.
    phi: Poly3,
    /// The position of the generator among its real roots.
    rank: usize,
    /// The generator, with the most bits that have been asked of it.
    generator: Mutex<(Root, i64)>,
    intervals: Memo<i64, [Dyadic; 2]>,
    norms: Memo<Partner, Arc<Chain<'static>>>,
    asked: Mutex<Vec<Partner>>,
}

/// The zero tests at one point.
#[derive(Clone)]
pub struct Tests {
    packing: Arc<Packing>,
    made: Vec<(Disc, Vanishing)>,
}

/// The number of the chain of a partner with the field's polynomial.
fn number(with: Partner) -> usize {
    match with {
        Partner::Principal(v, j) => 3 + 2 * (3 * j + v),
        Partner::Coefficient(v, j) => 4 + 2 * (3 * j + v),
        _ => unreachable!("only chains have packed polynomials"),
    }
}

impl Packing {
    /// The generator is irrational.
    pub fn new(stride: usize, generator: &Root) -> Self {
        let p = generator.polynomial();
        let is_below = |root: &mut Root| {
            !root.confine(&[generator.lo().clone(), generator.hi().clone()])
                && root.lo() < generator.lo()
        };
        let rank = real_roots(p).iter_mut().map(is_below).filter(|&below| below).count();
        let phi = p.iter().map(|c| Poly2::from_terms([([0, 0], c.clone())])).collect();
        let (generator, (intervals, norms, asked)) =
            (Mutex::new((generator.clone(), 0)), Default::default());
        Self { stride, phi, rank, generator, intervals, norms, asked }
    }

    /// One that depends on the bits alone, so that no certificate depends on the order of threads.
    fn interval(&self, bits: i64) -> [Dyadic; 2] {
        let bits = (bits.max(1) as u64).next_power_of_two() as i64;
        self.intervals.get_or(bits, || {
            let (root, most) = &mut *self.generator.lock().unwrap_or_else(PoisonError::into_inner);
            *most = bits.max(*most);
            while root.lo().rounded(-bits, Floor) != root.hi().rounded(-bits, Floor) {
                root.sharpen();
            }
            let lo = root.lo().rounded(-bits, Floor);
            [lo.clone(), &lo + &Dyadic::power_of_two(-bits)]
        })
    }

    /// The generator, in an interval that is narrow enough for all that has been shown, and isolates it.
    pub fn generator(&self, known: &Root) -> Root {
        let most = self.generator.lock().unwrap_or_else(PoisonError::into_inner).1;
        let [lo, hi] = self.interval(most);
        let [lo, hi] = [lo.max(known.lo().clone()), hi.min(known.hi().clone())];
        Root::between(known.polynomial().clone(), lo, hi).expect("both intervals hold it")
    }

    /// That of the field's polynomial and a packed one, reduced and taken as a polynomial in the generator.
    pub fn norm(&self, with: Partner, packed: &Poly2) -> Arc<Chain<'static>> {
        self.norms.get_or(with, || {
            let mut parts = Vec::from_iter(
                packed.chunks(self.stride).map(|part| part.iter().cloned().collect::<Poly2>()),
            );
            while parts.len() > self.phi.degree() {
                let (top, shift) =
                    (parts.pop().unwrap_or_default(), parts.len() - self.phi.degree());
                for (part, c) in
                    parts[shift..].iter_mut().zip(self.phi.iter()).filter(|(_, c)| !c.is_empty())
                {
                    *part = part.plus_multiple(&top, &-&c[0][0]);
                }
            }
            self.asked.lock().unwrap_or_else(PoisonError::into_inner).push(with);
            let mut chain =
                Chain::new(number(with), Cow::Owned(self.phi.clone()), parts.into_iter().collect());
            chain.first = usize::from(with == DISCRIMINANT);
            Arc::new(chain)
        })
    }

    /// [`Singular::smooth`], where s_1 needs it. That holds if the discriminant vanishes at the vertex and
    /// none of its conjugates does, which the first test there then shows.
    pub fn smooth(&self, vertex: &mut Singular, chains: &[Chain]) -> Option<usize> {
        let mut may_vanish = |j| {
            j < chains[Z].partner.degree()
                && !vertex.is_soon_clear(&chains[Z].principal(j), CHEAP_BITS)
        };
        (may_vanish(0) && may_vanish(1)).then_some(())?;
        let (discriminant, mut rational) = (chains[Z].resultant(), vertex.clone());
        let norm = self.norm(DISCRIMINANT, &discriminant);
        rational.tests = None;
        (norm.partner.degree() > 0 && rational.is_soon_clear(&norm.principal(1), CHEAP_BITS))
            .then_some(())?;
        let variable = vertex.smooth(chains)?;
        vertex.zero(DISCRIMINANT, &discriminant).map(|_| variable)
    }

    /// The chains that the tests use. The surface's own chains then state their polynomials.
    pub fn witness(&self, uses: &mut Uses) -> Vec<(Partner, surface_proof::Chain)> {
        let mut asked = self.asked.lock().unwrap_or_else(PoisonError::into_inner).clone();
        asked.retain(|&with| with == DISCRIMINANT || uses.has(number(with)));
        asked.sort_by_key(|&with| number(with));
        asked.dedup();
        for with in &asked {
            if let &Partner::Principal(chain, j) = with {
                uses.principals(chain, j + 1);
            }
        }
        asked
            .into_iter()
            .filter_map(|with| Some((with, self.norms.get(&with)?.witness(uses))))
            .collect()
    }
}

impl Tests {
    pub fn new(packing: &Arc<Packing>) -> Self {
        Self { packing: packing.clone(), made: Vec::new() }
    }

    /// Polynomials in x and y on a pair of balls. They are packed if there are tests.
    pub fn enclose(
        tests: Option<&Self>,
        rows: &[impl AsRef<Poly2>],
        x: &impl Coefficient,
        y: &Ball,
        precision: i64,
    ) -> Vec<Ball> {
        let Some(Self { packing, .. }) = tests else {
            return column::enclose(rows, x, y, precision);
        };
        let [lo, hi] = packing.interval(precision);
        let generator = Ball::around(&lo, &hi);
        let part = |part: &[Poly]| ball::evaluate(&ball::fibre(part, x, precision), y, precision);
        let value = |row: &Poly2| {
            ball::evaluate(
                &Vec::from_iter(row.chunks(packing.stride).map(part)),
                &generator,
                precision,
            )
        };
        rows.iter().map(|row| value(row.as_ref())).collect()
    }

    /// The witness, if a packed polynomial vanishes at a site of the plane curves, which is now a rational one.
    pub fn zero<S: Site>(&mut self, site: &mut S, with: Partner, h: &Poly2) -> Option<Zero> {
        let Packing { phi, rank, .. } = &*self.packing;
        let mut stack = Stack::simple(site.clone(), phi);
        let found = Vanishing::new(&self.packing.norm(with, h), &mut stack, *rank);
        let disc = stack.at(*rank).disc.clone();
        *site = stack.base;
        // The interval of the generator must come to lie in the disc.
        let [lo, hi] = disc.ends();
        (5..).map(|k| self.packing.interval(1 << k)).find(|own| lo <= own[0] && own[1] <= hi);
        self.made.push((witness::disc(&disc), found?));
        Some(Zero::Listed(self.made.len() - 1))
    }

    /// `registry` is that of the curve on which the rational witnesses are.
    pub fn witness(&self, registry: &mut Registry, uses: &mut Uses) -> Vec<radical_proof::Test> {
        let test = |(disc, vanishing): &(Disc, Vanishing)| radical_proof::Test {
            disc: disc.clone(),
            vanishing: vanishing.witness(registry, uses),
        };
        self.made.iter().map(test).collect()
    }
}
