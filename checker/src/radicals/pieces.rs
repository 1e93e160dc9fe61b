//! N4. The curves of a rational arrangement, split over the field, and the piece that each cell lies on.

use std::ops::Range;

use num_bigint::{BigInt, Sign};
use num_traits::{One, Zero};

use super::field::{Algebraic, Field};
use crate::algebra::ball::{Ball, horner};
use crate::algebra::dyadic::Dyadic;
use crate::algebra::poly2::{self, Poly2};
use crate::algebra::sparse;
use crate::certificate::radical_proof::Piece;
use crate::curve::strip::Strip;
use crate::curve::topology::Topology;
use crate::reduction::{Matrix, in_frame};
use crate::rejection::{Result, Rule, at};
use crate::work::each;

pub const N4: Rule = Rule("N4");

pub struct Pieces<'a> {
    field: &'a Field<'a>,
    /// Those of the first curve, then those of the second, and so on.
    all: Vec<Algebraic>,
    /// Their parts as nested lists.
    dense: Vec<Vec<Poly2>>,
    of_curve: Vec<Range<usize>>,
}

/// A polynomial at the matrix times (x, y, z^last), where `last` is 0 or 1.
pub fn moved(f: &Algebraic, matrix: Matrix, last: usize, field: &Field) -> Result<Algebraic> {
    let part = |part: &sparse::Sparse| {
        if part.is_empty() { Ok(Vec::new()) } else { in_frame(part, matrix, last, N4, field.work) }
    };
    field.reduced(f.parts.iter().map(part).collect::<Result<_>>()?, f.below.clone())
}

impl<'a> Pieces<'a> {
    /// The pieces of each curve multiply to it, up to a constant.
    pub fn new(plane: &Topology, stated: &[Vec<Piece>], field: &'a Field<'a>) -> Result<Self> {
        N4.equal("the length of `pieces`", stated.len(), plane.curves.len())?;
        let mut pieces = Self { field, all: Vec::new(), dense: Vec::new(), of_curve: Vec::new() };
        let read = |parts: &[Poly2]| {
            field.reduced(parts.chunks(1).map(sparse::from_dense).collect(), BigInt::one())
        };
        each("curve", stated.iter().zip(&plane.curves), |_, (stated, own)| {
            let first = pieces.all.len();
            for piece in stated {
                let piece = read(
                    &piece.iter().map(|part| poly2::read(part, N4)).collect::<Result<Vec<_>>>()?,
                )?;
                N4.require(piece.degree() > 0, "a piece is constant")?;
                let dense = piece.parts.iter().map(|part| sparse::planar(part.clone(), field.work));
                pieces.dense.push(dense.collect::<Result<_>>()?);
                pieces.all.push(piece);
            }
            pieces.of_curve.push(first..pieces.all.len());
            let powers = Vec::from_iter((first..pieces.all.len()).map(|k| (k, 1)));
            pieces.constant(&read(std::slice::from_ref(&own.curve.frame.f))?, &powers)
        })?;
        Ok(pieces)
    }

    pub fn count(&self) -> usize {
        self.all.len()
    }

    /// The sign of c, where g is c times these powers of the pieces.
    pub fn constant(&self, g: &Algebraic, powers: &[(usize, u32)]) -> Result<Sign> {
        let mut product = Algebraic::integer(1);
        for &(position, exponent) in powers {
            let piece = N4.expect(self.all.get(position), "there is no such piece")?;
            N4.require(exponent > 0, "the exponent is 0")?;
            let degree =
                piece.degree().saturating_mul(exponent as usize).saturating_add(product.degree());
            N4.require(degree <= g.degree(), "the product has too high a degree")?;
            product = self.field.product(&product, &self.field.power(piece, exponent as usize)?)?;
        }
        if g.parts.is_empty() {
            return Ok(Sign::NoSign);
        }
        N4.expect(self.field.ratio(g, &product)?, "the pieces do not multiply to it")
    }

    /// The parts of a derivative of a piece, on a ball.
    fn values(&self, piece: usize, [dx, dy]: [usize; 2], [x, y]: &[Ball; 2]) -> Result<Vec<Ball>> {
        let work = self.field.work;
        let value = |part: &Poly2| {
            horner(&poly2::over(&poly2::derivative(part, dx, dy, work)?, x, work)?, y, work)
        };
        self.dense[piece].iter().map(value).collect()
    }

    /// That of a piece at a point.
    pub fn sign(&self, piece: usize, x: &Dyadic, y: &Dyadic) -> Result<Sign> {
        let values = self.values(piece, [0, 0], &[x, y].map(|it| Ball::exact(it.clone())))?;
        let present = values.iter().filter(|it| !it.mid.mantissa.is_zero());
        let unit = present.map(|it| it.mid.exponent).min().unwrap_or(0);
        self.field.sign(&Vec::from_iter(values.iter().map(|it| it.mid.floor(unit))))
    }

    /// The piece of each edge, which changes its sign between the levels beside the first branch.
    pub fn of_edges(&self, plane: &Topology) -> Result<Vec<usize>> {
        each("edge", &plane.graph.first_branches, |_, &branch| {
            let strip = plane.cells.starts.partition_point(|&start| start <= branch) - 1;
            let Strip { x, levels } = &plane.strips[strip];
            let levels = &levels[branch - plane.cells.starts[strip]..];
            for piece in self.of_curve[plane.curve_of_branch[branch]].clone() {
                if self.sign(piece, x, &levels[0])? != self.sign(piece, x, &levels[1])? {
                    return Ok(piece);
                }
            }
            unreachable!("the product of the pieces changes its sign")
        })
    }

    /// For a singular point, the pieces through it with their multiplicities there. These add up to that
    /// of the point, and so are exact if bounds from below do, or bounds from above.
    pub fn at_point(
        &self,
        plane: &Topology,
        of_edges: &[usize],
        vertex: usize,
    ) -> Result<Vec<(usize, usize)>> {
        let (point, darts) = (&plane.singular[vertex], &plane.graph.rotations[vertex]);
        let pieces = point.curves.iter().flat_map(|&curve| self.of_curve[curve].clone());
        self.field.work.spend((pieces.clone().count() * darts.len()) as u64)?;
        let least =
            |piece| (piece, darts.iter().filter(|dart| of_edges[dart.edge] == piece).count() / 2);
        let mut orders = Vec::from_iter(pieces.map(least));
        let is_exact = |orders: &[(usize, usize)]| {
            orders.iter().map(|it| it.1).sum::<usize>() == point.multiplicity
        };
        // Only a crossing may lack a disc, and there the bounds from below are exact.
        if let Some(disc) = point.disc.as_ref().filter(|_| !is_exact(&orders)) {
            let ball = [plane.roots[point.line].ball.clone(), disc.ball()];
            for (piece, order) in &mut orders {
                while *order <= point.multiplicity && !self.has_sign(*piece, *order, &ball)? {
                    *order += 1;
                }
            }
        }
        N4.require(is_exact(&orders), "the orders of the pieces do not add up")
            .map_err(at("point", vertex))?;
        Ok(orders.into_iter().filter(|it| it.1 > 0).collect())
    }

    /// Whether some derivative of this order has one.
    fn has_sign(&self, piece: usize, order: usize, ball: &[Ball; 2]) -> Result<bool> {
        for dx in 0..=order {
            let values = self.values(piece, [dx, order - dx], ball)?;
            if horner(&values, &self.field.ball, self.field.work)?.sign().is_some() {
                return Ok(true);
            }
        }
        Ok(false)
    }
}
