//! A set in the plane: the arrangement of its factors, shaded and styled by what belongs to the set.

use harnack_check::certificate::set_proof::SetProof;
use malachite::Rational;

use super::scene::{Mark, Pen};
use super::{Curve, Scene};
use crate::algebra::Sign;
use crate::curve::frame::adjugate;
use crate::curve::plane::{Plane, image};
use crate::draw::cells::Cells;
use crate::draw::numbers::poly2;
use crate::real::{Dyadic, ball};
use crate::{Certificate, Error, Options, Polynomial};

/// Which strata belong to a set.
pub struct Membership {
    /// The regions, then the edges, then the singular points.
    inside: Vec<bool>,
}

impl Membership {
    /// 1 in a region of the set, and -1 in another.
    pub fn sign(&self, region: usize) -> Sign {
        if self.inside[region] { 1 } else { -1 }
    }

    /// Likewise at a point off the curve, in the user's coordinates. The signs of the basis decide.
    pub fn sign_at(&self, curve: &Curve, [x, y, _]: &[Dyadic; 3]) -> Sign {
        let ([x, y, _], diagram) = (image(&adjugate(&curve.frame), x, y), &curve.cells.diagram);
        let basis = &curve.cells.curves;
        let own = Vec::from_iter(basis.iter().map(|b| ball::sign_at_point(b, &x, &y)));
        let mut sectors = (0..diagram.strips())
            .flat_map(|strip| diagram.sectors(strip).enumerate().map(move |it| (strip, it)));
        let alike = sectors.find(|&(strip, (position, _))| {
            let [x, y] = curve.cells.sample(strip, position);
            basis.iter().zip(&own).all(|(b, &sign)| ball::sign_at_point(b, &x, &y) == sign)
        });
        alike.map_or(-1, |(_, (_, sector))| self.sign(diagram.region_of_sector[sector]))
    }

    /// Whether a stratum belongs to the set, and whether all and any of those around it do.
    fn among(&self, stratum: usize, around: impl Iterator<Item = usize> + Clone) -> [bool; 3] {
        let mut around = around.map(|other| self.inside[other]);
        [self.inside[stratum], around.clone().all(|it| it), around.any(|it| it)]
    }

    /// Solid where the border belongs to the set, dashed where it does not, and faint away from the set.
    fn restyled(&self, cells: &Cells, mark: Mark) -> Vec<Mark> {
        let (network, first_edge) = (&cells.network, cells.diagram.regions);
        match mark {
            Mark::Line { pen: Pen::Edge(edge), points } => {
                let pen =
                    match self.among(first_edge + edge, network.edges[edge].regions.into_iter()) {
                        [true, true, _] => return Vec::new(),
                        [true, ..] => Pen::Edge(edge),
                        [false, _, true] => Pen::Missing,
                        [false, _, false] => Pen::Axis,
                    };
                vec![Mark::Line { pen, points }]
            }
            Mark::Dot { pen: Pen::Singular(vertex) | Pen::Isolated(vertex), at } => {
                let own = &network.vertices[vertex];
                let edges = own.darts.iter().map(|dart| dart.edge);
                let around = edges.flat_map(|edge| {
                    network.edges[edge].regions.into_iter().chain([first_edge + edge])
                });
                // Where the set goes on as one arc, the point is like any other.
                let is_arc = around
                    .clone()
                    .filter(|&other| self.inside[other])
                    .map(|other| other >= first_edge)
                    .eq([true; 2]);
                let pens = match self
                    .among(first_edge + network.edges.len() + vertex, around.chain(own.region))
                {
                    [true, true, _] | [false, _, false] => &[][..],
                    [true, ..] if is_arc => &[],
                    [true, ..] => &[Pen::Member],
                    [false, ..] => &[Pen::Blank, Pen::Hollow],
                };
                pens.iter().map(|&pen| Mark::Dot { pen, at }).collect()
            }
            other => vec![other],
        }
    }
}

impl Curve {
    pub(super) fn of_set(
        certificate: &Certificate,
        proof: &SetProof,
        options: &Options,
    ) -> Result<Self, Error> {
        let inside =
            harnack_check::strata(certificate).map_err(|why| Error::Input(why.to_string()))?;
        // Of the plane, a set needs only the names of the coordinates.
        let one = Polynomial::new(certificate.variables.clone(), [([0; 3], Rational::from(1))]);
        let plane = Plane::new(&one, options)?;
        let cells =
            Cells::of_arrangement(proof.basis.iter().map(poly2).collect(), &proof.frame, false);
        Ok(Self { cells, plane, frame: proof.frame, set: Some(Membership { inside }) })
    }

    pub(super) fn restyle(&self, scene: &mut Scene) {
        let Some(set) = &self.set else { return };
        let marks = std::mem::take(&mut scene.marks).into_iter();
        scene.marks = marks.flat_map(|mark| set.restyled(&self.cells, mark)).collect();
    }
}
