//! A singular point of the projection curves, as the base of a stack in space.

use std::cell::{RefCell, RefMut};

use harnack_check::certificate::proof::Partner;

use super::chains::Chain;
use super::coordinates::Foot;
use super::packing::Tests;
use super::site::{self, CHEAP_BITS, Site};
use crate::algebra::Poly2;
use crate::curve::arrangement::Line;
use crate::curve::critical::Fibre;
use crate::curve::gcds::{Gcds, Zero};
use crate::real::stack::Base;
use crate::real::{Ball, Dyadic, Root};

/// The points of one line share it, and each sharpens it for all.
#[derive(Clone)]
pub struct Singular<'a, 'b, 'c> {
    line: &'c RefCell<&'b mut Line<'a>>,
    gcds: &'a [Gcds<'a>],
    /// Among the points of the line, and among those of its last curve.
    index: usize,
    pub position: usize,
    first_width: i64,
    pub tests: Option<Tests>,
}

impl<'a, 'b, 'c> Singular<'a, 'b, 'c> {
    pub fn new(line: &'c RefCell<&'b mut Line<'a>>, gcds: &'a [Gcds<'a>], index: usize) -> Self {
        let position = line.borrow().points[index].position;
        let point = Self { line, gcds, index, position, first_width: 0, tests: None };
        Self { first_width: point.width(), ..point }
    }

    /// That of the last curve through it.
    pub fn fibre(&self) -> RefMut<'_, Fibre<'a>> {
        RefMut::map(self.line.borrow_mut(), |line| line.fibre_of(self.index, self.gcds).0)
    }

    pub fn balls(&self) -> [Ball; 2] {
        let stack = &self.fibre().stack;
        [stack.base.ball(), stack.at(self.position).disc.ball()]
    }

    /// A variable whose derivative is soon seen to vanish at no point over this one. That spares
    /// the zero test for s_1, the dearest step for a general surface.
    pub fn smooth(&mut self, chains: &[Chain]) -> Option<usize> {
        // On a small curve the zero test is cheap, and keeps the proof in version 1.
        let mut variables = if self.fibre().f().degree() < 12 { 0..0 } else { 0..2 };
        variables.find(|&variable| {
            let chain = &chains[variable];
            !chain.partner.is_empty() && self.is_soon_clear(&chain.resultant(), CHEAP_BITS)
        })
    }
}

impl Site for Singular<'_, '_, '_> {
    fn tests(&mut self) -> &mut Option<Tests> {
        &mut self.tests
    }

    fn is_soon_clear(&mut self, h: &Poly2, bits: i64) -> bool {
        match self.tests {
            None => !h.is_empty() && self.fibre().stack.is_soon_clear(self.position, h, bits),
            Some(_) => site::is_soon_clear(self, h, bits),
        }
    }

    fn rational_zero(&mut self, with: Partner, h: &Poly2) -> Option<Zero> {
        let mut fibre = self.fibre();
        fibre.gcds.introduce(with, h);
        fibre.zero(self.position, with)
    }
}

impl Foot for Singular<'_, '_, '_> {
    fn equations(&self) -> (Option<Root>, Poly2, usize) {
        let fibre = self.fibre();
        (
            Some(fibre.stack.base.clone()),
            fibre.f().clone(),
            fibre.stack.at(self.position).multiplicity,
        )
    }
}

impl Base for Singular<'_, '_, '_> {
    type Row = Poly2;

    fn width(&self) -> i64 {
        let stack = &self.fibre().stack;
        stack.base.width().max(stack.at(self.position).disc.radius + 2)
    }

    fn first_width(&self) -> i64 {
        self.first_width
    }

    fn refine_to(&mut self, width: i64) {
        while self.width() > width {
            self.sharpen();
        }
    }

    fn sharpen(&mut self) {
        self.fibre().stack.sharpen();
    }

    fn precision(&self) -> i64 {
        self.balls().map(|ball| ball.precision()).into_iter().max().unwrap_or(0)
    }

    fn enclose(&self, rows: &[impl AsRef<Poly2>], precision: i64) -> Vec<Ball> {
        let [x, y] = self.balls();
        Tests::enclose(self.tests.as_ref(), rows, &x, &y, precision)
    }

    fn intervals(&self) -> Vec<[Dyadic; 2]> {
        let stack = &self.fibre().stack;
        vec![
            [stack.base.lo().clone(), stack.base.hi().clone()],
            stack.at(self.position).disc.ends(),
        ]
    }
}
