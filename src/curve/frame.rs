//! R1: coordinates in which the leading coefficient in y is constant, and the reduced polynomial.

use malachite::Integer;

use super::plane::Plane;
use crate::algebra::factoring::plane_squarefree_factors;
use crate::algebra::gcd::is_squarefree;
use crate::algebra::{Frame, Poly2};

pub const IDENTITY: Frame = [[1, 0, 0], [0, 1, 0], [0, 0, 1]];

/// That of a curve of degree 8. Below it the user's coordinates are worth more than the time.
const NEGLIGIBLE_COST: usize = 4096;

pub struct Framed {
    pub frame: Frame,
    /// Empty if the transformed polynomial is f itself.
    pub reduction: Vec<(Poly2, u32)>,
    pub f: Poly2,
}

/// 1, -1, 2, -2, ...
fn small_integers() -> impl Iterator<Item = i32> {
    (1..).flat_map(|k| [k, -k])
}

impl Framed {
    /// The user's coordinates are kept if they will do. Permutations come next, since they keep a
    /// polynomial sparse and its scales apart.
    pub fn choose(plane: &Plane, thom: bool) -> Self {
        match plane.projective {
            true => projective(plane),
            // Thom codes are stated in the frame, which should then be the user's if it can be.
            false if thom => in_frame(&plane.form, upright(&[&plane.form], affine_frames())),
            false => affine(&plane.form),
        }
    }

    /// Frames whose vertical lines pass through ever new points, so that any finite number of
    /// lines is soon avoided.
    pub fn sheared(plane: &Plane) -> impl Iterator<Item = Self> {
        let centres: Box<dyn Iterator<Item = (i32, i32)>> = match plane.projective {
            true => Box::new(small_pairs()),
            false => Box::new(small_integers().map(|a| (a, 0))),
        };
        let degree = plane.polynomial.degree();
        centres.filter_map(move |(a, c)| {
            let frame = [[1, a, 0], [0, 1, 0], [0, c, 1]];
            let g = plane.form.transformed(degree, &frame);
            let framed = (g.degree() == degree).then(|| Self::new(frame, g))?;
            Some(if plane.projective { framed.transversal() } else { framed })
        })
    }

    /// With the same vertical lines, and one at infinity that is not critical.
    fn transversal(self) -> Self {
        if is_transversal(&self.f) {
            return self;
        }
        let regular = |&x: &i32| is_squarefree(&self.f.fibre(&x.into(), &1.into()));
        let x = [0].into_iter().chain(small_integers()).find(regular).expect("f is squarefree");
        self.changed(&[[x, 0, 1], [0, 1, 0], [1, 0, 0]])
    }

    fn new(frame: Frame, transformed: Poly2) -> Self {
        let mut reduction = plane_squarefree_factors(&transformed);
        if matches!(&reduction[..], [(factor, 1)] if *factor == transformed) {
            return Self { frame, reduction: Vec::new(), f: reduction.remove(0).0 };
        }
        Self::from_factors(frame, reduction)
    }

    fn from_factors(frame: Frame, reduction: Vec<(Poly2, u32)>) -> Self {
        let f = reduction.iter().fold(Poly2::linear([0, 0, 1]), |f, (factor, _)| &f * factor);
        Self { frame, reduction, f }
    }

    fn changed(&self, change: &Frame) -> Self {
        let frame = product(&self.frame, change);
        let moved = |f: &Poly2| f.transformed(f.total_degree(), change);
        let reduction = self.reduction.iter().map(|(factor, e)| (moved(factor), *e)).collect();
        Self { frame, reduction, f: moved(&self.f) }
    }
}

/// The identity, a quarter turn, and then shears.
fn affine_frames() -> impl Iterator<Item = Frame> {
    let quarter_turn = [[0, -1, 0], [1, 0, 0], [0, 0, 1]];
    let shears = small_integers().map(|s| [[1, s, 0], [0, 1, 0], [0, 0, 1]]);
    [IDENTITY, quarter_turn].into_iter().chain(shears)
}

pub fn affine(form: &Poly2) -> Framed {
    in_frame(form, cheapest(&[form]))
}

fn in_frame(form: &Poly2, frame: Frame) -> Framed {
    Framed::new(frame, form.transformed(form.total_degree(), &frame))
}

/// The first frame in which all leading coefficients in y are constant.
fn upright(curves: &[&Poly2], mut frames: impl Iterator<Item = Frame>) -> Frame {
    let fits = |frame: &Frame| {
        curves.iter().all(|f| match [frame[0][1], frame[1][1]] {
            [0, _] => f.last().is_none_or(|leading| leading.degree() == 0),
            [_, 0] => f.iter().skip(1).all(|row| row.degree() < f.degree_x() || row.is_empty()),
            [a, b] => f.is_empty() || f.form_at(&[a, b, 0].map(Integer::from)) != 0,
        })
    };
    frames.find(fits).expect("finitely many directions fail")
}

/// An affine frame for these curves. The cost of a discriminant grows with the cube of the degree in
/// y, and only in proportion to that in x. So they are turned if that gains much.
pub fn cheapest(curves: &[&Poly2]) -> Frame {
    let cost = |degrees: fn(&Poly2) -> [usize; 2]| {
        curves.iter().map(|f| degrees(f)).map(|[n, m]| n.pow(3) * m).sum::<usize>()
    };
    let (own, turned) =
        (cost(|f| [f.degree(), f.degree_x()]), cost(|f| [f.degree_x(), f.degree()]));
    let turn = affine_frames().nth(1).filter(|_| own > NEGLIGIBLE_COST + 2 * turned);
    upright(curves, turn.into_iter().chain(affine_frames()))
}

fn projective(plane: &Plane) -> Framed {
    let degree = plane.polynomial.degree();
    let moved = |frame: Frame| {
        let g = plane.form.transformed(degree, &frame);
        (g.degree() == degree).then_some((frame, g))
    };
    let mut first = None;
    for (frame, g) in permutations().into_iter().filter_map(moved) {
        if is_transversal(&g) {
            return Framed::new(frame, g);
        }
        first.get_or_insert((frame, g));
    }
    let (frame, g) =
        first.or_else(|| moved(shear_off_curve(plane))).expect("[0:1:0] is off the curve");
    Framed::new(frame, g).transversal()
}

fn is_transversal(f: &Poly2) -> bool {
    is_squarefree(&f.at_infinity())
}

/// A frame that takes [0:1:0] to a point off the curve.
fn shear_off_curve(plane: &Plane) -> Frame {
    let off = |&(a, c): &(i32, i32)| plane.form.form_at(&[a, 1, c].map(Integer::from)) != 0;
    let (a, c) = small_pairs().find(off).expect("a curve misses some point of a large grid");
    [[1, a, 0], [0, 1, 0], [0, c, 1]]
}

/// All pairs of non-zero integers, the small ones first.
pub fn small_pairs() -> impl Iterator<Item = (i32, i32)> {
    let pairs = (1..).flat_map(|size| small_integers().take(size).zip((0..size).rev()));
    pairs.flat_map(|(a, k)| Some((a, small_integers().nth(k)?)))
}

pub fn permutations() -> [Frame; 6] {
    let orders = [[0, 1, 2], [2, 1, 0], [1, 0, 2], [1, 2, 0], [0, 2, 1], [2, 0, 1]];
    orders.map(|order| order.map(|k| IDENTITY[k]))
}

pub fn product(a: &Frame, b: &Frame) -> Frame {
    std::array::from_fn(|i| std::array::from_fn(|j| (0..3).map(|k| a[i][k] * b[k][j]).sum()))
}

/// The adjugate, which is the inverse up to a factor.
pub fn adjugate(m: &Frame) -> Frame {
    let minor = |i: usize, j: usize| {
        let ([r, s], [c, d]) = ([(i + 1) % 3, (i + 2) % 3], [(j + 1) % 3, (j + 2) % 3]);
        m[r][c] * m[s][d] - m[r][d] * m[s][c]
    };
    std::array::from_fn(|i| std::array::from_fn(|j| minor(j, i)))
}
