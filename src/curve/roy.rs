//! R17: Roy's description of a curve by Thom codes.

use std::sync::Arc;

use harnack_check::certificate::claim::{HalfBranch, ThomFibre};
use harnack_check::certificate::proof::{self, Partner};

use super::critical::Fibre;
use super::gcds::{Entry, Gcds, Registry, Zero};
use super::projection::Projection;
use super::{strip, witness};
use crate::algebra::{Poly, Sign, sign_text};
use crate::input::write_poly;
use crate::real::pellet::{Disc, Expansion};
use crate::real::{Dyadic, Memo, Shared, ball};

/// What the codes of all lines share.
pub struct Generic {
    /// The squarefree part of the discriminant.
    discriminant: Arc<Poly>,
    /// The gcds of f and its derivatives of orders 2 to n - 1.
    gcds: Vec<Entry>,
    derivatives: Memo<Shared, Arc<Poly>>,
}

impl Generic {
    pub fn new(gcds: &Gcds, projection: &Projection) -> Self {
        let product =
            projection.factors.iter().fold(Poly::small(&[1]), |q, factor| &q * &factor.polynomial);
        let gcds = (2..gcds.f.degree()).map(|order| gcds.generic(Partner::Dy(order))).collect();
        Self { discriminant: Arc::new(product), gcds, derivatives: Memo::default() }
    }

    pub fn discriminant_text(&self) -> String {
        write_poly(&"x".to_owned(), &self.discriminant)
    }

    pub fn entries(&self) -> impl Iterator<Item = &Entry> {
        self.gcds.iter()
    }

    /// p and its derivatives, each up to a positive factor.
    fn derivatives(&self, p: &Arc<Poly>) -> impl Iterator<Item = Arc<Poly>> {
        std::iter::successors(Some(p.clone()), |p| {
            Some(
                self.derivatives.get_or(Shared(p.clone()), || Arc::new(p.derivative().primitive())),
            )
        })
    }

    /// Polynomials that keep the codes of the half-branches fixed on a span where they have signs.
    pub fn steady(&self, fibre: &mut Fibre) -> Vec<Arc<Poly>> {
        let first_alive = |entry: &Entry| {
            let mut derivatives = self.derivatives(entry.leading());
            derivatives.find(|p| fibre.gcds.tests.sign(&mut fibre.stack.base, p) != 0)
        };
        self.gcds.iter().flat_map(first_alive).collect()
    }
}

pub struct Codes {
    root: Vec<Sign>,
    points: Vec<Vec<Sign>>,
    zeros: Vec<Vec<Zero>>,
    /// The half-branches on the left and on the right.
    sides: [Vec<(Disc, Vec<Sign>)>; 2],
}

impl Codes {
    pub fn new(generic: &Generic, fibre: &mut Fibre, span: &[Dyadic; 2]) -> Self {
        let (n, q) = (fibre.f().degree(), &generic.discriminant);
        let derivatives = generic.derivatives(q).take(q.degree()).skip(1);
        let root = derivatives.map(|p| fibre.gcds.tests.sign(&mut fibre.stack.base, &p)).collect();
        let (mut points, mut zeros) = (Vec::new(), Vec::new());
        for position in 0..fibre.stack.points.len() {
            let point = fibre.stack.at(position);
            let (mut code, mut witnesses) = (vec![0; point.multiplicity - 1], Vec::new());
            code.push(point.sign);
            for order in code.len() + 1..n {
                let zero = fibre.zero(position, Partner::Dy(order));
                code.push(if zero.is_some() {
                    0
                } else {
                    fibre.sign(position, Partner::Dy(order))
                });
                witnesses.extend(zero);
            }
            code.truncate(n - 1);
            points.push(code);
            zeros.push(witnesses);
        }
        let sides = span.each_ref().map(|x| half_branches(generic, fibre.gcds, x));
        Self { root, points, zeros, sides }
    }

    /// Glued by Thom's lemma alone; the checker compares that with the boxes.
    pub fn claim(&self) -> ThomFibre {
        let glued = |(_, code): &(Disc, Vec<Sign>)| {
            let compatible =
                |point: &Vec<Sign>| point.iter().zip(code).all(|(p, c)| *p == 0 || p == c);
            let point = self.points.iter().position(compatible).expect("Thom's lemma");
            HalfBranch { code: sign_text(code.iter().copied()), point }
        };
        let [left, right] = self.sides.each_ref().map(|side| side.iter().map(glued).collect());
        let points = self.points.iter().map(|code| sign_text(code.iter().copied())).collect();
        ThomFibre { root: sign_text(self.root.iter().copied()), points, left, right }
    }

    pub fn witness(&self, registry: &mut Registry) -> proof::RoyLine {
        let discs =
            |side: &Vec<(Disc, _)>| side.iter().map(|(disc, _)| witness::disc(disc)).collect();
        let [left, right] = self.sides.each_ref().map(discs);
        proof::RoyLine {
            zeros: self.zeros.iter().map(|zeros| registry.zeros(zeros)).collect(),
            left,
            right,
        }
    }
}

/// A disc and the code for each root of f(x, y).
fn half_branches(generic: &Generic, gcds: &Gcds, x: &Dyadic) -> Vec<(Disc, Vec<Sign>)> {
    let (exact, side) = (Arc::new(strip::exact(gcds.f, x)), strip::separate(gcds.f, x));
    let derivatives: Vec<Poly> =
        std::iter::successors(Some(exact.derivative()), |p| Some(p.derivative()))
            .take(exact.degree() - 1)
            .collect();
    let attempt = |disc: &Disc, precision: i64| {
        let y = disc.ball();
        let sign = |(k, derivative): (usize, &Poly)| {
            ball::evaluate(derivative, &y, precision).strict_sign().or_else(|| {
                let member = ball::fibre(&generic.gcds[k.checked_sub(1)?].member, x, precision);
                let common =
                    Expansion::new(&member, &disc.centre, precision).roots_within(disc.radius)?;
                (common > 0).then_some(0)
            })
        };
        let code = derivatives.iter().enumerate().map(sign).collect::<Option<Vec<Sign>>>()?;
        // The dearest test comes last.
        let fibre = Expansion::new(&ball::fibre(gcds.f, x, 2 * precision), &disc.centre, precision);
        (fibre.roots_within(disc.radius) == Some(1)).then_some(code)
    };
    let branch = |(i, levels): (usize, &[Dyadic])| {
        let mut root = side.root(&exact, i);
        let base = root.width();
        let mut found = (3..).filter_map(|doublings| {
            let radius = base - (1 << doublings);
            root.refine_to(radius - (1 << doublings));
            let disc = Disc { centre: Dyadic::simplest(root.lo(), root.hi()), radius };
            let [lo, hi] = disc.ends();
            let code =
                attempt(&disc, 16 << doublings).filter(|_| levels[0] < lo && hi < levels[1])?;
            Some((disc, code))
        });
        found.next().expect("each sign is clear or is zero in the limit")
    };
    side.levels.windows(2).enumerate().map(branch).collect()
}
