//! F8. The real zero set of each real factor.

use num_bigint::Sign;

use super::order::vanishing;
use super::real::Real;
use super::terms::{self, Terms};
use crate::algebra::decimal::Decimals;
use crate::algebra::dyadic::Dyadic;
use crate::algebra::sparse::planar;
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

/// F8 for all real factors of `f`.
pub fn zero_sets(
    f: &Terms,
    variables: usize,
    reals: &[Real],
    stated: &RationalProof,
    claimed: &[RealFactor],
    decimals: &Decimals,
    work: Work,
) -> Result<Vec<Zeros>> {
    F8.equal("the number of stated real factors", claimed.len(), reals.len())?;
    let needed = stated.real.iter().any(|real| real.bracket.is_none());
    let survey = stated.zeros.as_ref().filter(|_| needed).map(|zeros| {
        Survey::new(f, variables, reals, zeros, work).map_err(|rejection| rejection.within("zeros"))
    });
    let survey = survey.transpose()?;
    each("real factor", reals.iter().zip(&stated.real), |i, (real, stated)| {
        let (dimension, points) = match &stated.bracket {
            Some(ends) => (variables as i8 - 1, vec![bracket(real, variables, ends, work)?]),
            None => F8
                .expect(survey.as_ref(), "it has no bracket, and there is no `zeros`")?
                .zeros(i, real, work)?,
        };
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

impl Survey {
    fn new(
        f: &Terms,
        variables: usize,
        reals: &[Real],
        stated: &ZeroSet,
        work: Work,
    ) -> Result<Self> {
        let f = terms::layer(f, 0);
        let (frame, samples, on_segments, points) = match (stated, variables) {
            (ZeroSet::Curve { frame, plane }, 2) => {
                let g = planar(moved(&f, variables, false, *frame, work)?, work)?;
                let (g, partners) = (Frame::identity(g, R1)?, Partners::default());
                let curve = Decomposition::without_coordinates(g, partners, plane, F8, work)?;
                let sites = Topology::of_curve(curve, None)?.plane_sites();
                (frame, sites.samples, Vec::new(), sites.singular)
            }
            (ZeroSet::Surface { result, proof }, 3) => {
                F8.require(proof.reduction.is_empty(), "the surface has a reduction")?;
                let (sections, lifted) = surface::verify(&f, variables, result, proof, work)?;
                (&proof.frame, sections.samples, sections.singular, lifted)
            }
            _ => return Err(F8.broken("it is for another number of variables")),
        };
        let labelled = |sites: Vec<Site>| {
            let factors = vanishing(reals, frame, variables - 1, &sites, work);
            let points = sites.iter().map(|site| image(frame, &site.bounds));
            factors.map(|factors| points.zip(factors).collect())
        };
        let samples = samples.iter().map(|sample| image(frame, sample)).collect();
        Ok(Self { samples, on_segments: labelled(on_segments)?, points: labelled(points)? })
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
