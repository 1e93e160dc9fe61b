//! R7 and R8. Which branches end at which point of a critical line.

use num_bigint::Sign;

use super::cells::Shape;
use super::strip::Strip;
use super::{Curve, fibre};
use crate::algebra::ball::{Ball, horner};
use crate::algebra::dyadic::{Dyadic, Interval, ascend};
use crate::algebra::poly::{Poly, sign_at};
use crate::algebra::projection::{Root, isolated};
use crate::algebra::{poly2, sign_changes, symbol};
use crate::certificate::{number, proof};
use crate::rejection::{Result, Rule};
use crate::work::each;

const R7: Rule = Rule("R7");
const R8: Rule = Rule("R8");

/// A height that no branch reaches over the span, and the sign of f there.
pub struct Wall {
    pub height: Dyadic,
    sign: Sign,
}

/// A critical line on which each box holds exactly one point, and there is no other.
pub struct Line {
    pub span: Interval,
    pub walls: Vec<Wall>,
    /// The degree of the gcd of the fibre and its derivative.
    pub k: usize,
    /// The left and the right number of each box.
    pub numbers: Vec<[usize; 2]>,
    /// What R10 and R11 prove about each box; nothing for a `null` box or on a fold.
    pub points: Vec<Option<fibre::Point>>,
}

impl Line {
    pub fn shapes(&self) -> Vec<Shape> {
        let shape = |(&[left, right], point): (&[usize; 2], &Option<fibre::Point>)| {
            let singular = point.as_ref().is_some_and(|point| point.multiplicity > 1);
            Shape { passing: 0, left, right, curves: 1, singular }
        };
        self.numbers.iter().zip(&self.points).map(shape).collect()
    }
}

/// R7, and then R8 or R10, on each line.
pub fn lines(curve: &Curve, strips: &[Strip], stated: &[proof::Line]) -> Result<Vec<Line>> {
    R7.equal("the number of lines", stated.len(), curve.roots.len())?;
    curve.share("line", stated, |i, stated| {
        let span = Interval::read(&stated.span, R7, curve.work)?;
        let root = isolated(&curve.roots, i, &span);
        let root = R7.expect(root, "the span does not isolate the interval of the root")?;
        let walls = walls(curve, &span, stated)?;
        let numbers = numbers(curve, &span, &walls, stated)?;
        let total = |side: usize| numbers.iter().map(|pair| pair[side]).sum();
        R7.equal("the sum of the left numbers", total(0), strips[i].branches())?;
        R7.equal("the sum of the right numbers", total(1), strips[i + 1].branches())?;
        let (k, points) = match &stated.fibre {
            Some(witness) => fibre::points(curve, root, &walls, &numbers, &stated.boxes, witness)?,
            None => {
                fold(root, &walls, &numbers, &stated.boxes)?;
                (1, numbers.iter().map(|_| None).collect())
            }
        };
        Ok(Line { span, walls, k, numbers, points })
    })
}

/// R7, step 1. f has no zero on the span times a wall.
fn walls(curve: &Curve, span: &Interval, stated: &proof::Line) -> Result<Vec<Wall>> {
    R7.equal("the number of walls", stated.walls.len(), stated.boxes.len() + 1)?;
    let heights = Dyadic::read_all(&stated.walls, curve.work)?;
    R7.require(ascend(&heights), "the walls do not ascend")?;
    let over_span = poly2::over(&curve.frame.f, &Ball::around(span), curve.work)?;
    each("wall", heights, |_, height| {
        let sign = horner(&over_span, &Ball::exact(height.clone()), curve.work)?.sign();
        let sign = R7.expect(sign, "f has no sign on it")?;
        Ok(Wall { height, sign })
    })
}

/// R7, steps 2 and 3. Each box has at least these many branches on the left and on the right.
fn numbers(
    curve: &Curve,
    span: &Interval,
    walls: &[Wall],
    stated: &proof::Line,
) -> Result<Vec<[usize; 2]>> {
    // A side without levels, such as one of each fold, needs no fibre.
    let fibre = |x, needed| {
        if needed { poly2::fibre(&curve.frame.f, x, curve.work) } else { Ok(Poly::new()) }
    };
    let left = fibre(&span.lo, stated.boxes.iter().flatten().any(|b| !b.left.is_empty()))?;
    let right = fibre(&span.hi, stated.boxes.iter().flatten().any(|b| !b.right.is_empty()))?;
    each("box", &stated.boxes, |i, stated| {
        let (lower, upper) = (&walls[i], &walls[i + 1]);
        let Some(stated) = stated else {
            R7.require(lower.sign != upper.sign, "its walls have the same sign")?;
            return Ok([1, 1]);
        };
        let changes = |g: &Poly, levels: &[number::Dyadic]| {
            let levels = Dyadic::read_all(levels, curve.work)?;
            let heights = [&lower.height].into_iter().chain(&levels).chain([&upper.height]);
            R7.require(ascend(heights), "the levels do not ascend between the walls")?;
            let mut signs = vec![lower.sign];
            for level in &levels {
                signs.push(sign_at(g, level, curve.work)?);
            }
            signs.push(upper.sign);
            R7.require(!signs.contains(&Sign::NoSign), "a level is on the curve")?;
            Ok(sign_changes(&signs))
        };
        Ok([changes(&left, &stated.left)?, changes(&right, &stated.right)?])
    })
}

/// R8. Over a simple root of the resultant there is one double root, and nothing singular.
fn fold(
    root: &Root,
    walls: &[Wall],
    numbers: &[[usize; 2]],
    boxes: &[Option<proof::PointBox>],
) -> Result<()> {
    R8.equal("the order of the root", root.order, 1)?;
    R8.equal("the number of boxes that are not null", boxes.iter().flatten().count(), 1)?;
    for ((stated, numbers), wall) in boxes.iter().zip(numbers).zip(walls) {
        let Some(stated) = stated else { continue };
        R8.require(matches!(numbers, [2, 0] | [0, 2]), "the numbers are not 2 and 0")?;
        let bare = stated.disc.is_none() && stated.singular.is_none();
        R8.require(bare, "a fold has `disc` or `singular`")?;
        let code = ['0', symbol(wall.sign)];
        R8.require(stated.thom.chars().eq(code), "`thom` is not the code of the fold")?;
    }
    Ok(())
}
