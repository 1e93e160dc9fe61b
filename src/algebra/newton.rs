//! Which powers of x can occur in a subresultant, by the exponents of the two polynomials alone.
//!
//! Give x the weight 1 and y the weight w. If the terms of A have weights up to α, the entry in
//! the row of y^s A and the column of y^t has a degree up to α + w (s - t). So all terms of a
//! determinant obey one bound. Likewise from below, and modulo a period.

use std::ops::Range;

use malachite::base::num::arithmetic::traits::Gcd;

use super::Poly2;
use super::subresultant::Wanted;

/// The weights `x` and `y` of the variables, and one for each of the two polynomials.
#[derive(Clone, Copy)]
struct Weights {
    x: i64,
    y: i64,
    of_pair: [i64; 2],
}

impl Weights {
    /// That of a subresultant coefficient, for these degrees in y.
    fn of(self, [n, d]: [usize; 2], Wanted { index, power }: Wanted) -> i64 {
        let below = |count: usize| (count * count.saturating_sub(1) / 2) as i64;
        let columns = below(n + d - index) - below(index + 1) + power as i64;
        let rows = (d - index) as i64 * self.of_pair[0] + (n - index) as i64 * self.of_pair[1];
        rows + self.y * (below(d - index) + below(n - index) - columns)
    }
}

/// The upper and the lower sides of the Newton polygons of a pair.
pub struct Polygons {
    degrees: [usize; 2],
    /// The lower sides are those of the polygons mirrored in x.
    sides: [Vec<Weights>; 2],
}

impl Polygons {
    pub fn new(a: &Poly2, b: &Poly2) -> Self {
        let sides = [1, -1].map(|direction| {
            let hulls = [a, b].map(|f| {
                let extreme = |row: &[_]| match direction {
                    1 => row.len().checked_sub(1),
                    _ => row.iter().position(|c| *c != 0),
                };
                let rows = f.iter().enumerate();
                hull(rows.filter_map(|(j, row)| Some([direction * extreme(row)? as i64, j as i64])))
            });
            let slopes = hulls.iter().flat_map(|hull| hull.windows(2));
            let slopes = slopes.map(|side| (side[1][1] - side[0][1], side[0][0] - side[1][0]));
            let weights = |(x, y): (i64, i64)| {
                let most = |hull: &Vec<[i64; 2]>| hull.iter().map(|[i, j]| x * i + y * j).max();
                Weights { x, y, of_pair: hulls.each_ref().map(|hull| most(hull).unwrap_or(0)) }
            };
            slopes.chain([(1, 0)]).map(weights).collect()
        });
        Self { degrees: [a.degree(), b.degree()], sides }
    }

    /// The exponents of x that a coefficient can have.
    pub fn exponents(&self, want: Wanted) -> Range<usize> {
        let [most, least] = self.sides.each_ref().map(|sides| {
            let bounds = sides.iter().map(|side| side.of(self.degrees, want).div_euclid(side.x));
            bounds.min().expect("the weight 0 for y is always tried")
        });
        let start = (-least).max(0);
        start as usize..(most + 1).max(start) as usize
    }
}

/// The corners with the greatest first coordinates, of points whose second ones ascend.
fn hull(points: impl Iterator<Item = [i64; 2]>) -> Vec<[i64; 2]> {
    let mut corners: Vec<[i64; 2]> = Vec::new();
    for [i, j] in points {
        while let [.., [i0, j0], [i1, j1]] = corners[..]
            && (i1 - i0) * (j - j0) <= (i - i0) * (j1 - j0)
        {
            corners.pop();
        }
        corners.push([i, j]);
    }
    corners
}

/// A symmetry of a pair: with y replaced by x^w y, each is a power of x times a polynomial in x^period.
pub struct Deflation {
    pub period: usize,
    weights: Weights,
    degrees: [usize; 2],
    /// Those polynomials, with x for x^period.
    pub pair: [Poly2; 2],
}

impl Deflation {
    /// The weights 0 and 1 cover the mirror in x, the half turn, and sums of equal powers.
    pub fn find(a: &Poly2, b: &Poly2) -> Option<Self> {
        let period = |y: usize| {
            let mut period = 0;
            for f in [a, b] {
                let mut weights = f.terms().map(|([i, j], _)| i + y * j);
                let first = weights.next()?;
                for weight in weights {
                    period = Some(period.gcd(weight.abs_diff(first))).filter(|&p| p != 1)?;
                }
            }
            (period > 1).then_some((period, y))
        };
        let (period, y) = [1, 0].into_iter().filter_map(period).max_by_key(|found| found.0)?;
        let least = [a, b].map(|f| f.terms().map(|([i, j], _)| i + y * j).min().unwrap_or(0));
        let pair = [(a, least[0]), (b, least[1])].map(|(f, least)| {
            Poly2::from_terms(
                f.terms().map(|([i, j], c)| ([(i + y * j - least) / period, j], c.clone())),
            )
        });
        let weights = Weights { x: 1, y: y as i64, of_pair: least.map(|least| least as i64) };
        Some(Self { period, weights, degrees: [a.degree(), b.degree()], pair })
    }

    /// The true coefficient is x to this power times that of the pair at x^period.
    pub fn shift(&self, want: Wanted) -> i64 {
        self.weights.of(self.degrees, want)
    }
}
