//! A triangulation of a surface's certified complex.
//!
//! Each sector of the projection curve is triangulated in the plane, and each of its sheets gets a
//! copy. Copies share vertices exactly where the certificate glues them.

mod budget;
mod cylinders;
mod files;
mod grid;
mod lift;
mod sheets;
mod wires;

use harnack_check::certificate::surface_proof::{self, SurfaceProof};

use super::cells::Cells;
use super::numbers::{self, poly2};
use crate::algebra::{Frame, Poly2, Poly3};
use crate::curve::frame::{IDENTITY, adjugate};
use crate::{Certificate, Claim, Error};
pub(super) use cylinders::Cylinders;
use grid::{Grid, Outline};
use lift::Mesher;
use sheets::Gluing;
pub(super) use wires::Wires;

#[derive(Default)]
pub struct Mesh {
    /// In the user's coordinates.
    pub(super) vertices: Vec<[f64; 3]>,
    /// Of length 1, or 0 at a singular point.
    pub(super) normals: Vec<[f64; 3]>,
    /// Counterclockwise, seen from the side to which the normals point.
    pub(super) triangles: Vec<[usize; 3]>,
    /// The singular curves.
    pub(super) curves: Vec<Vec<usize>>,
    /// The singular points.
    pub(super) points: Vec<usize>,
}

pub(super) fn determinant(frame: &Frame) -> i32 {
    (0..3).map(|k| frame[0][k] * adjugate(frame)[k][0]).sum()
}

/// The cells of the projection curve.
pub(super) fn plane(proof: &SurfaceProof) -> Cells {
    let factors = proof.discriminant.iter().map(|(factor, _)| poly2(factor));
    let Some(surface_proof::Decomposition { projection, strips, lines, .. }) = &proof.plane else {
        return Cells::of_arrangement(factors.collect(), &IDENTITY, false);
    };
    let g = factors.fold(Poly2::linear([0, 0, 1]), |g, factor| &g * &factor);
    Cells::of_curve(g, projection, strips, lines, false)
}

/// The reduced polynomial in the frame.
pub(super) fn reduced(certificate: &Certificate, proof: &SurfaceProof) -> Result<Poly3, Error> {
    let factors =
        proof.reduction.iter().map(|(factor, _)| factor.iter().map(poly2).collect::<Poly3>());
    Ok(match factors.reduce(|f, factor| f.times(&factor)) {
        Some(f) => f,
        None => Poly3::from_terms(numbers::polynomial(certificate)?.integer_terms())
            .transformed(&proof.frame),
    })
}

impl Mesh {
    /// `resolution` is about the number of steps across the whole surface, if its cells are few.
    pub fn new(certificate: &Certificate, resolution: usize) -> Result<Self, Error> {
        let certificate = &*certificate.without_radicals();
        let (Claim::Surface(claim), Some(cylinders)) =
            (&certificate.result, Cylinders::new(certificate))
        else {
            unreachable!("only surfaces are meshed")
        };
        let Cylinders::Rational(proof) = cylinders else {
            return Err(Error::Declined(
                "a mesh with the certified topology needs rational coefficients; --ball auto gives one that is cut by a ball".into(),
            ));
        };
        if claim.components.is_empty() {
            return Ok(Self::default());
        }
        let (cells, f) = (plane(proof), reduced(certificate, proof)?);
        let (gluing, outline) = (Gluing::new(&cells, &f, claim, &cylinders), Outline::new(&cells));
        let resolution = budget::affordable(&Grid::new(&outline, 0), &gluing, resolution);
        let mesh = Mesher::new(&Grid::new(&outline, resolution), gluing, &f, proof.frame).mesh();
        match mesh.vertices.iter().flatten().all(|c| c.abs() < 1e37) {
            true => Ok(mesh),
            false => Err(Error::Declined(
                "the surface is too large for a mesh: the limit is 1e37".into(),
            )),
        }
    }
}
