//! R8: the line over a simple root of the discriminant, without algebraic arithmetic.

use harnack_check::certificate::proof;

use super::diagram::Shape;
use super::{strip, witness};
use crate::algebra::{Poly2, Sign, sign_text};
use crate::real::{Dyadic, Root, ball};

pub struct Fold {
    pub root: Root,
    /// The root's interval may shrink later; this stays.
    span: [Dyadic; 2],
    walls: Vec<Dyadic>,
    /// The box in which two branches meet.
    position: usize,
    /// A level between these two, on their side.
    level: Dyadic,
    opens_right: bool,
    /// The sign of f on the walls of that box.
    sign: Sign,
}

impl Fold {
    /// Levels separate the branches on the side that has two more. When the span is short enough,
    /// all are walls but the one between the two branches that meet.
    pub fn new(f: &Poly2, mut root: Root, gap: Option<i64>, opens_right: bool) -> Self {
        let first_gain = 6 + i64::from(f.degree().ilog2());
        let mut gain = first_gain;
        root.refine_relative(gain);
        root.refine_to(gap.unwrap_or(i64::MAX) - gain);
        let mut bound = Dyadic::ZERO;
        loop {
            let x = if opens_right { root.hi() } else { root.lo() };
            let mut side = strip::separate(f, x);
            // If the two are the only branches, their root bound shrinks with the span.
            let top = side.roots();
            bound = bound.max(side.levels[top].clone());
            (side.levels[0], side.levels[top]) = (-bound.clone(), bound.clone());

            let span = root.ball();
            let fibre = ball::fibre(f, &span, span.precision());
            let is_crossed =
                |level: &Dyadic| ball::evaluate(&fibre, level, span.precision()).sign().is_none();
            let mut crossed: Vec<usize> =
                (0..=top).filter(|&i| is_crossed(&side.levels[i])).collect();
            if crossed.len() > 1 && gain > first_gain {
                // A level may be one that another branch crosses exactly over the root.
                let exact = strip::exact(f, x).into();
                crossed.iter().filter(|&&i| 0 < i && i < top).for_each(|&i| side.centre(&exact, i));
                crossed.retain(|&i| is_crossed(&side.levels[i]));
            }
            if let [middle] = crossed[..] {
                let (level, sign) = (side.levels.remove(middle), -side.sign_at(middle));
                let span = [root.lo().clone(), root.hi().clone()];
                return Self {
                    root,
                    span,
                    walls: side.levels,
                    position: middle - 1,
                    level,
                    opens_right,
                    sign,
                };
            }
            root.refine_to(root.width() - gain);
            gain *= 2;
        }
    }

    pub fn shapes(&self) -> Vec<Shape> {
        let mut shapes = vec![Shape::SIMPLE; self.walls.len() - 1];
        let (left, right) = if self.opens_right { (0, 2) } else { (2, 0) };
        shapes[self.position] = Shape { left, right, ..Shape::SIMPLE };
        shapes
    }

    pub fn witness(&self) -> proof::Line {
        let level = vec![witness::dyadic(&self.level)];
        let (left, right) =
            if self.opens_right { (Vec::new(), level) } else { (level, Vec::new()) };
        let mut boxes = vec![None; self.walls.len() - 1];
        let thom = sign_text([0, self.sign]);
        boxes[self.position] =
            Some(proof::PointBox { left, right, thom, disc: None, singular: None });
        let span = witness::interval(&self.span[0], &self.span[1]);
        proof::Line { span, walls: witness::dyadics(&self.walls), boxes, fibre: None }
    }
}
