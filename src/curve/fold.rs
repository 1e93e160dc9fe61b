//! R8: the line over a simple root of the discriminant, without algebraic arithmetic.

use harnack_check::certificate::proof;

use super::diagram::Node;
use super::{strip, witness};
use crate::algebra::{Poly2, Sign, sign_text};
use crate::real::{Ball, Dyadic, Root, ball};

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
        let mut gain = 6 + i64::from(f.degree().ilog2());
        root.refine_relative(gain);
        root.refine_to(gap.unwrap_or(i64::MAX) - gain);
        loop {
            let mut side = strip::separate(f, if opens_right { root.hi() } else { root.lo() });
            let span: Ball = root.ball();
            let fibre = ball::fibre(f, &span, span.precision());
            let is_crossed = |&i: &usize| {
                ball::evaluate(&fibre, &side.levels[i], span.precision()).sign().is_none()
            };
            let crossed: Vec<usize> = (0..side.levels.len()).filter(is_crossed).take(2).collect();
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

    pub fn nodes(&self) -> Vec<Node> {
        let mut nodes = vec![Node::SIMPLE; self.walls.len() - 1];
        let (left, right) = if self.opens_right { (0, 2) } else { (2, 0) };
        nodes[self.position] = Node { left, right, singular: false };
        nodes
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
