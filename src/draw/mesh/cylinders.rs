//! What the proof of a surface says of the cylinders over its projection, whatever its coefficients.

use harnack_check::certificate::proof::Proof;
use harnack_check::certificate::radical_proof::{self, Geometry, RadicalProof};
use harnack_check::certificate::surface_proof::SurfaceProof;

use crate::algebra::factoring::rational_factors;
use crate::algebra::{Frame, Poly3};
use crate::curve::frame::IDENTITY;
use crate::draw::cells::{Cells, shapes};
use crate::draw::field::{field, rounded};
use crate::draw::numbers::{dyadic, poly2};
use crate::field::Field;
use crate::surface::sections::section;
use crate::{Certificate, Error};

pub enum Cylinders<'a> {
    Rational(&'a SurfaceProof),
    /// With the parts of the squarefree factors.
    Irrational(&'a radical_proof::SurfaceProof, Box<Field>, Vec<Vec<Poly3>>),
}

impl<'a> Cylinders<'a> {
    /// `None` unless it is about a surface. Radicals that cancel have been taken out.
    pub fn new(certificate: &'a Certificate) -> Option<Self> {
        match &certificate.proof {
            Proof::Surface(proof) => Some(Self::Rational(proof)),
            Proof::Radicals(whole @ RadicalProof { geometry: Geometry::Surface(proof), .. }) => {
                let factors = proof.reduction.iter().map(|(parts, _)| {
                    parts.iter().map(|part| part.iter().map(poly2).collect()).collect()
                });
                Some(Self::Irrational(proof, field(whole).into(), factors.collect()))
            }
            _ => None,
        }
    }

    pub fn frame(&self) -> Frame {
        match self {
            Self::Rational(proof) => proof.frame,
            Self::Irrational(proof, ..) => proof.frame,
        }
    }

    pub fn digits(&self) -> u32 {
        match self {
            Self::Rational(proof) => proof.digits,
            Self::Irrational(proof, ..) => proof.digits,
        }
    }

    /// The cells of the projection curve.
    pub fn plane(&self) -> Cells {
        match self {
            Self::Rational(proof) => super::plane(proof),
            Self::Irrational(proof, ..) => {
                let curves = proof.curves.iter().map(|(g, _)| poly2(g));
                Cells::of_arrangement(curves.collect(), &IDENTITY, false)
            }
        }
    }

    /// The reduced polynomial in the frame. Irrational coefficients are rounded.
    pub fn reduced(&self, certificate: &Certificate) -> Result<Poly3, Error> {
        match self {
            Self::Rational(proof) => super::reduced(certificate, proof),
            Self::Irrational(_, field, factors) => {
                let one = Poly3::from_terms([([0; 3], 1.into())]);
                Ok(factors.iter().fold(one, |f, parts| f.times(&rounded(parts, field))))
            }
        }
    }

    /// The known factors of that polynomial.
    pub fn factors(&self, reduced: &Poly3) -> Vec<Poly3> {
        match self {
            Self::Rational(_) => rational_factors(reduced),
            Self::Irrational(_, field, factors) => {
                factors.iter().map(|parts| rounded(parts, field)).collect()
            }
        }
    }

    /// S4 and N9: the number of segments over an edge, and the segment of each sheet below and above its first branch.
    pub(super) fn landings(
        &self,
        cells: &Cells,
        edge: usize,
        f: &Poly3,
    ) -> (usize, [Vec<usize>; 2]) {
        match self {
            Self::Rational(proof) => {
                let (strip, position) = cells.network.edges[edge].start;
                let x = match (&proof.plane, &proof.arrangement) {
                    (Some(plane), _) => &plane.strips[strip].x,
                    (_, plane) => &plane.as_ref().expect("S3 has one or the other").strips[strip].x,
                };
                let stated =
                    proof.sections[strip].as_ref().expect("S4 has a section for each edge");
                let shapes = shapes(&section(f, &dyadic(x)), &stated.lines[position]);
                let side = |side: usize| {
                    let counts = shapes.iter().map(|shape| [shape.left, shape.right][side]);
                    counts.enumerate().flat_map(|(k, count)| vec![k; count]).collect()
                };
                (shapes.len(), [0, 1].map(side))
            }
            Self::Irrational(proof, ..) => {
                let lift = &proof.edges[edge];
                let inner = lift.walls.iter().take(lift.points.len()).skip(1);
                let walls = Vec::from_iter(inner.map(dyadic));
                let side = |sheets: &radical_proof::Sheets| {
                    let heights = sheets.discs.iter().map(|disc| dyadic(&disc.centre));
                    heights.map(|z| walls.partition_point(|wall| *wall < z)).collect()
                };
                (lift.points.len(), lift.sides.each_ref().map(side))
            }
        }
    }
}
