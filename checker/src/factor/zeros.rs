//! F8 and F13. The real zero set of each real factor.

use num_bigint::{BigInt, Sign};

use super::conjugate::Disc;
use super::crossing;
use super::order::vanishing;
use super::prime::Prime;
use super::real::Real;
use super::terms::{self, Terms};
use crate::algebra::decimal::Decimals;
use crate::algebra::dyadic::Dyadic;
use crate::algebra::poly::degree;
use crate::algebra::poly2::Poly2;
use crate::algebra::sparse::{Powers, Sparse, planar};
use crate::certificate::factor_proof::{RationalProof, ZeroSet};
use crate::certificate::factorization::RealFactor;
use crate::certificate::number;
use crate::curve::frame::{Frame, R1, moved};
use crate::curve::{Decomposition, common::Partners, topology::Topology};
use crate::rejection::{Result, Rule};
use crate::surface;
use crate::surface::space::{Bounds, Site, exact, image};
use crate::work::{Work, each};

const F8: Rule = Rule("F8");
const F13: Rule = Rule("F13");

/// The dimension of a zero set, and its stated points, which have passed.
pub type Zeros = (i8, Vec<Vec<String>>);

/// Where a factor that does not change its sign can vanish, in the user's coordinates. Each point
/// comes with the positions of the factors that vanish there.
struct Survey {
    samples: Vec<Bounds>,
    /// At least one point of each singular segment.
    on_segments: Vec<(Bounds, Vec<usize>)>,
    /// The remaining points that may be singular.
    points: Vec<(Bounds, Vec<usize>)>,
}

/// The dimension and the points of each real factor of `f`, whose absolute factor is `a`.
pub fn zero_sets(
    f: &Terms,
    a: &Terms,
    variables: usize,
    (reals, discs): (&[Real], &[Disc]),
    stated: &RationalProof,
    work: Work,
) -> Result<Vec<(i8, Vec<Bounds>)>> {
    let is_level = !discs.is_empty() && crossing::is_level(a, work)?;
    let direct = each("real factor", reals, |i, real| {
        if let Some(ends) = stated.real.get(i).and_then(|real| real.bracket.as_ref()) {
            return Ok(Some((variables as i8 - 1, vec![bracket(real, variables, ends, work)?])));
        }
        let Some(k) = (i + discs.len()).checked_sub(reals.len()) else { return Ok(None) };
        let Some(stated) = &stated.conjugates[k].crossing else {
            return Ok(is_level.then_some((-1, Vec::new())));
        };
        let point = crossing::crossing(a, &discs[k], variables, stated, work)?;
        Ok(Some((variables as i8 - 2, vec![point])))
    })?;
    let survey = stated.zeros.as_ref().filter(|_| direct.contains(&None)).map(|zeros| {
        Survey::new(f, variables, reals, zeros, work).map_err(|rejection| rejection.within("zeros"))
    });
    let survey = survey.transpose()?;
    each("real factor", direct, |i, known| match known {
        Some(known) => Ok(known),
        None => F8
            .expect(survey.as_ref(), "it has no bracket, and there is no `zeros`")?
            .zeros(i, &reals[i], work),
    })
}

/// The points of the result are within reach of the true ones.
pub fn stated_points(
    zeros: Vec<(i8, Vec<Bounds>)>,
    claimed: &[RealFactor],
    variables: usize,
    decimals: &Decimals,
) -> Result<Vec<Zeros>> {
    F8.equal("the number of stated real factors", claimed.len(), zeros.len())?;
    each("real factor", zeros, |i, (dimension, points)| {
        F8.equal("the number of `points`", claimed[i].points.len(), points.len())?;
        each("point", claimed[i].points.iter().zip(&points), |_, (texts, point)| {
            F8.equal("the number of coordinates", texts.len(), variables)?;
            each("coordinate", texts, |j, text| decimals.check(text, &point[j], F8))
        })?;
        Ok((dimension, claimed[i].points.clone()))
    })
}

/// The factor changes its sign between the two points. The result bounds the segment between them.
fn bracket(
    real: &Real,
    variables: usize,
    stated: &[[number::Dyadic; 3]; 2],
    work: Work,
) -> Result<Bounds> {
    let (a, b) = (Dyadic::read_all(&stated[0], work)?, Dyadic::read_all(&stated[1], work)?);
    let flat = a[2] == Dyadic::default() && b[2] == Dyadic::default();
    F8.require(variables == 3 || flat, "the bracket has a third coordinate")?;
    let sign = |point: &[Dyadic]| real.on_ball.sign(&[0, 1, 2].map(|i| exact(&point[i])), work);
    let opposite = sign(&a)?.zip(sign(&b)?).is_some_and(|(a, b)| a * b == Sign::Minus);
    F8.require(opposite, "the signs at the bracket are not opposite")?;
    let ends = |i: usize| if a[i] < b[i] { [&a[i], &b[i]] } else { [&b[i], &a[i]] };
    Ok([0, 1, 2].map(|i| ends(i).map(Dyadic::clone)))
}

/// The point 1 of an axis, or the origin.
fn unit_point(axis: Option<usize>) -> Bounds {
    [0, 1, 2].map(|k| exact(&Dyadic::new(u8::from(axis == Some(k)), 0)))
}

/// F13. A curve whose degree is that in y has no singular point at infinity.
fn transversal(g: &Poly2, prime: u32, work: Work) -> Result<()> {
    let (p, d) = (Prime::read(prime, F13)?, degree(g));
    let top = g.iter().enumerate().map(|(j, row)| row.get(d - j).cloned().unwrap_or_default());
    let top = p.residues(&Vec::from_iter(top));
    let simple = d > 1 && degree(&top) == d && p.distinct_factors(&top, work)?.is_some();
    F13.require(simple, "modulo the prime there are not d distinct points at infinity")
}

impl Survey {
    fn new(
        f: &Terms,
        variables: usize,
        reals: &[Real],
        stated: &ZeroSet,
        work: Work,
    ) -> Result<Self> {
        let f = terms::layer(f, 0);
        let plane_sites = |g, plane| {
            let (g, partners) = (Frame::identity(g, R1)?, Partners::default());
            let curve = Decomposition::without_coordinates(g, partners, plane, F8, work)?;
            Ok(Topology::of_curve(curve, None)?.plane_sites())
        };
        let (frame, samples, on_segments, points) = match (stated, variables) {
            (ZeroSet::Curve { frame, plane }, 2) => {
                let g = planar(moved(&f, variables, false, *frame, work)?, work)?;
                let sites = plane_sites(g, plane)?;
                (frame, sites.samples, Vec::new(), sites.singular)
            }
            (ZeroSet::Surface { result, proof }, 3) => {
                F8.require(proof.reduction.is_empty(), "the surface has a reduction")?;
                let (sections, lifted) = surface::verify(&f, variables, result, proof, work)?;
                (&proof.frame, sections.samples, sections.singular, lifted)
            }
            (ZeroSet::Cone { frame, prime, plane }, 3) => {
                let g = planar(moved(&f, variables, true, *frame, work)?, work)?;
                transversal(&g, *prime, work)?;
                let sites = plane_sites(g, plane)?;
                (frame, sites.samples, sites.singular, Vec::new())
            }
            (ZeroSet::EvenPowers, _) => return Self::of_even_powers(&f, variables, reals),
            _ => return Err(F8.broken("it is for another number of variables")),
        };
        let is_cone = matches!(stated, ZeroSet::Cone { .. });
        let labelled = |sites: Vec<Site>| -> Result<Vec<_>> {
            let factors =
                vanishing(reals, frame, if is_cone { 1 } else { variables - 1 }, &sites, work);
            let points = sites.iter().map(|site| image(frame, &site.bounds));
            factors.map(|factors| points.zip(factors).collect())
        };
        let samples = samples.iter().map(|sample| image(frame, sample)).collect();
        let (on_segments, mut points) = (labelled(on_segments)?, labelled(points)?);
        points.extend(is_cone.then(|| (unit_point(None), Vec::from_iter(0..reals.len()))));
        Ok(Self { samples, on_segments, points })
    }

    /// F13. A sum of squares of monomials vanishes where all of them do.
    fn of_even_powers(f: &Sparse, variables: usize, reals: &[Real]) -> Result<Self> {
        F13.equal("the number of real factors", reals.len(), 1)?;
        let is_square = |(powers, c): &(Powers, BigInt)| {
            c.sign() == Sign::Plus && powers.iter().all(|power| power % 2 == 0)
        };
        F13.require(f.iter().all(is_square), "a term is negative, or has an odd power")?;
        let zero = |axis: Option<usize>| {
            let vanishes = |powers: &Powers| (0..3).any(|k| powers[k] > 0 && Some(k) != axis);
            f.iter().all(|term| vanishes(&term.0)).then(|| (unit_point(axis), vec![0]))
        };
        let on_segments = (0..variables).map(Some).filter_map(zero).collect();
        Ok(Self { samples: Vec::new(), on_segments, points: Vec::from_iter(zero(None)) })
    }

    /// The dimension and the points of the factor at position `i`.
    fn zeros(&self, i: usize, real: &Real, work: Work) -> Result<(i8, Vec<Bounds>)> {
        let signs = each("sample", &self.samples, |_, sample| {
            F8.expect(real.on_ball.sign(sample, work)?, "the factor has no sign")
        })?;
        let constant = signs.windows(2).all(|pair| pair[0] == pair[1]);
        F8.require(constant, "it has no bracket, and its signs at the samples differ")?;
        let own =
            |(point, factors): &(Bounds, Vec<usize>)| factors.contains(&i).then(|| point.clone());
        if let Some(point) = self.on_segments.iter().find_map(own) {
            return Ok((1, vec![point]));
        }
        let points: Vec<_> = self.points.iter().filter_map(own).collect();
        Ok((if points.is_empty() { -1 } else { 0 }, points))
    }
}
