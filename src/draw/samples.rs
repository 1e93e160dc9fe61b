//! A point on each component that has no vertex to name it by.
//!
//! Each is a root on a vertical line through a region. The verified cells say on which component
//! that root lies, so only its decimals are computed here.

use std::sync::Arc;

use harnack_check::certificate::proof::Proof;
use harnack_check::certificate::radical_proof::{Geometry, RadicalProof};
use malachite::Rational;

use super::field::{field, roots_over};
use super::mesh::Cylinders;
use super::numbers;
use crate::Certificate;
use crate::algebra::{Frame, Poly, Poly2, Poly3, bits, fraction};
use crate::claim::{Curve, surface::Surface};
use crate::curve::strip;
use crate::field::Field;
use crate::real::isolation::real_roots;
use crate::real::{Dyadic, Root, decimal};
use crate::surface::sections::section;

/// Without final zeros.
pub fn trimmed(decimal: &str) -> String {
    match decimal.contains('.') {
        true => decimal.trim_end_matches('0').trim_end_matches('.').into(),
        false => decimal.into(),
    }
}

/// Close enough for so many places, even after a frame has multiplied it.
fn approximation(mut root: Root, digits: u32) -> Rational {
    root.refine_to(-40 - 4 * i64::from(digits));
    root.lo().rational()
}

fn image(rows: &[[i32; 3]], point: &[Rational; 3], digits: u32) -> Vec<String> {
    let entry = |row: &[i32; 3]| row.iter().zip(point).map(|(&m, c)| Rational::from(m) * c).sum();
    rows.iter().map(|row| trimmed(&decimal::decimal(&entry(row), digits))).collect()
}

/// The reduced polynomial of a curve, in its frame.
pub struct Branches<'a> {
    claim: &'a Curve,
    frame: &'a Frame,
    factors: Factors,
    digits: u32,
}

enum Factors {
    Rational(Vec<Poly2>),
    /// The parts of each, with z for y.
    Irrational(Box<Field>, Vec<Vec<Poly3>>),
}

impl Factors {
    fn roots(&self, x: Dyadic) -> Vec<Root> {
        match self {
            Self::Rational(factors) => {
                let fibres = factors.iter().map(|f| strip::exact(f, &x));
                real_roots(&Arc::new(fibres.fold(Poly::small(&[1]), |product, p| &product * &p)))
            }
            Self::Irrational(field, factors) => roots_over(factors, &[x, Dyadic::ZERO], field),
        }
    }
}

impl<'a> Branches<'a> {
    pub fn new(certificate: &'a Certificate, claim: &'a Curve) -> Option<Self> {
        let (frame, reduction, digits) = match &certificate.proof {
            Proof::Curve(proof) => (&proof.frame, &proof.reduction, proof.digits),
            Proof::Arrangement(proof) => (&proof.frame, &proof.reduction, proof.digits),
            Proof::Radicals(
                whole @ RadicalProof { geometry: Geometry::Curve { pieces, powers, proof }, .. },
            ) => {
                let pieces = Vec::from_iter(pieces.iter().flatten());
                let upright = |part| {
                    Poly3::from_terms(
                        numbers::poly2(part).terms().map(|([i, j], c)| ([i, 0, j], c.clone())),
                    )
                };
                let own =
                    powers.iter().map(|&(piece, _)| pieces[piece].iter().map(upright).collect());
                let factors = Factors::Irrational(field(whole).into(), own.collect());
                return Some(Self { claim, frame: &proof.frame, factors, digits: proof.digits });
            }
            _ => return None,
        };
        let mut factors = Vec::from_iter(reduction.iter().map(|(f, _)| numbers::poly2(f)));
        if factors.is_empty() {
            let given = numbers::polynomial(certificate).ok()?;
            let form = Poly2::from_terms(given.integer_terms().map(|([i, j, _], c)| ([i, j], c)));
            factors.push(form.transformed(given.degree(), frame));
        }
        Some(Self { claim, frame, factors: Factors::Rational(factors), digits })
    }

    /// A point of an edge that is a whole component, unless it is one-sided and not the first.
    ///
    /// An edge that separates the plane hides the region above its first branch from all earlier
    /// cells. So the sample of that region lies just above that branch (R13).
    pub fn point(&self, edge: usize) -> Option<Vec<String>> {
        let [above, below] = self.claim.graph.edges[edge].regions;
        let separates = above != below;
        if !separates && edge > 0 {
            return None;
        }
        let sample = &self.claim.graph.regions[above].sample;
        let [x, level] = self.in_frame(sample)?;
        let mut roots = self.factors.roots(x.clone());
        // `confine` moves the interval off the level.
        roots.iter_mut().for_each(|root| _ = root.confine(&[level.clone(), level.clone()]));
        let lower = roots.partition_point(|root| *root.hi() < level);
        let root = roots.get(if separates { lower.checked_sub(1)? } else { 0 })?;
        let point = [x.rational(), approximation(root.clone(), self.digits), 1.into()];
        Some(image(&self.frame[..sample.len()], &point, self.digits))
    }

    fn in_frame(&self, sample: &[String]) -> Option<[Dyadic; 2]> {
        let mut point: Vec<Rational> =
            sample.iter().map(|c| c.parse().ok()).collect::<Option<_>>()?;
        point.resize(3, 1.into());
        let [x, y, z] = numbers::inverse(self.frame)?.map(|row| {
            row.iter().zip(&point).map(|(&m, c)| Rational::from(m) * c).sum::<Rational>()
        });
        Some([x, y].map(|c| {
            let (above, below) = fraction(&(c / &z));
            Dyadic::new(above, 1 - bits(&below))
        }))
    }
}

/// Where a component of a surface lies.
#[derive(Clone, Default)]
pub struct Whereabouts {
    /// A closed curve may have none.
    pub point: Option<Vec<String>>,
    /// The closed nonsingular components that enclose it. It is known only in dimension 2.
    pub within: Vec<usize>,
}

/// One for each component.
pub fn whereabouts(certificate: &Certificate, claim: &Surface) -> Option<Vec<Whereabouts>> {
    let cylinders = Cylinders::new(certificate)?;
    let mut found = vec![Whereabouts::default(); claim.components.len()];
    for point in claim.points.iter().rev() {
        found[point.component].point = Some(point.coordinates.iter().map(|c| trimmed(c)).collect());
    }
    let lacks_point = claim.patches.iter().any(|patch| found[patch.component].point.is_none());
    let may_nest = found.len() > 1 && (0..found.len()).any(|index| is_closed(claim, index));
    if lacks_point || may_nest {
        lift(certificate, claim, &cylinders, &mut found)?;
    }
    Some(found)
}

fn is_closed(claim: &Surface, component: usize) -> bool {
    claim.components[component].ends == Some(0)
}

/// The patches are the sheets, region by region and from the bottom (S8). A sheet is inside a closed
/// surface just when that has an odd number of sheets below it.
fn lift(
    certificate: &Certificate,
    claim: &Surface,
    cylinders: &Cylinders,
    found: &mut [Whereabouts],
) -> Option<()> {
    let (cells, f) = (cylinders.plane(), cylinders.reduced(certificate).ok()?);
    let sheets = |point: &[Dyadic; 2]| match cylinders {
        Cylinders::Rational(_) => {
            real_roots(&Arc::new(strip::exact(&section(&f, &point[0]), &point[1])))
        }
        Cylinders::Irrational(_, field, factors) => roots_over(factors, point, field),
    };
    let (mut patches, mut regions) = (claim.patches.iter(), 0);
    for ((strip, sector), &region) in cells.diagram.places().zip(&cells.diagram.region_of_sector) {
        if region < regions {
            continue;
        }
        regions += 1;
        let sample = cells.sample(strip, sector);
        let mut open: Vec<usize> = Vec::new();
        for root in sheets(&sample) {
            let component = patches.next()?.component;
            let was_open = open.contains(&component);
            open.retain(|&other| other != component);
            found[component].within.clone_from(&open);
            found[component].point.get_or_insert_with(|| {
                let ([x, y], digits) =
                    (sample.each_ref().map(Dyadic::rational), cylinders.digits());
                image(&cylinders.frame(), &[x, y, approximation(root, digits)], digits)
            });
            if !was_open && is_closed(claim, component) {
                open.push(component);
            }
        }
    }
    Some(())
}
