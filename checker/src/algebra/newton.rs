//! R2. The exponents that can occur in a subresultant coefficient, by the Newton polygons.

use num_integer::Integer;

use super::poly::degree;

/// The exponents `low`, `low + step`, ... up to `high`. With the step 0 there is only `low`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Progression {
    pub low: usize,
    pub high: usize,
    pub step: usize,
}

impl Progression {
    /// The least progression that holds these exponents, if there are any.
    pub fn of(exponents: impl Iterator<Item = usize>) -> Option<Self> {
        exponents.map(|e| Self { low: e, high: e, step: 0 }).reduce(|p, q| {
            let step = if p.step == 1 { 1 } else { p.step.gcd(&p.low.abs_diff(q.low)) };
            Self { low: p.low.min(q.low), high: p.high.max(q.high), step }
        })
    }
}

/// The term x^e y^k, or a difference of two, as `[k, e]`.
type Point = [i128; 2];

/// The Newton polygons of two polynomials, and the lattice of the differences within each.
pub struct Polygons {
    degrees: [usize; 2],
    upper: Boundary,
    /// The upper boundary after e is negated.
    lower: Boundary,
    /// The lattice is spanned by this point and by `[0, step]`.
    slant: Point,
    step: i128,
}

impl Polygons {
    /// Each polynomial is given by the exponents of x in its coefficients of 1, y, y^2, ...
    pub fn new(pair: [&[Option<Progression>]; 2]) -> Self {
        let upper = Boundary::new(pair, |p| p.high as i128);
        let lower = Boundary::new(pair, |p| -(p.low as i128));
        let (mut slant, mut step) = ([0, 0], 0);
        for (f, [k0, e0]) in pair.into_iter().zip(upper.starts) {
            for (k, p) in present(f) {
                let mut other = [k - k0, p.low as i128 - e0];
                while other[0] != 0 {
                    let quotient = slant[0] / other[0];
                    (slant, other) = (other, [0, 1].map(|c| slant[c] - quotient * other[c]));
                }
                step = other[1].gcd(&step).gcd(&(p.step as i128));
                slant[1] = slant[1].checked_rem(step).unwrap_or(slant[1]);
            }
        }
        Self { degrees: pair.map(degree), upper, lower, slant, step }
    }

    pub fn edges(&self) -> usize {
        self.upper.edges.len() + self.lower.edges.len()
    }

    /// All exponents of x in s(j,i) are among these. Without any it is zero.
    pub fn exponents(&self, j: usize, i: usize) -> Option<Progression> {
        let ([n, d], j) = (self.degrees.map(|n| n as i128), j as i128);
        let rows = [d - j, n - j];
        let below = |m: i128| m * (m - 1) / 2;
        let weight = below(n + d - j) - below(j + 1) + i as i128 - below(d - j) - below(n - j);
        let (mut low, high) = (-self.lower.at(rows, weight)?, self.upper.at(rows, weight)?);
        let [k, e] = self.upper.start(rows);
        let slants = (weight - k).checked_div(self.slant[0]).unwrap_or(0);
        low += (e + slants * self.slant[1] - low).checked_rem_euclid(self.step).unwrap_or(0);
        let met = k + slants * self.slant[0] == weight && low <= high;
        met.then_some(Progression { low: low as _, high: high as _, step: self.step as _ })
    }
}

fn present(f: &[Option<Progression>]) -> impl Iterator<Item = (i128, Progression)> {
    (0..).zip(f).filter_map(|(k, p)| Some((k, (*p)?)))
}

/// The upper boundaries of two polygons.
struct Boundary {
    /// The first vertex of each. The polynomial 0 counts as a constant.
    starts: [Point; 2],
    /// The edges of both by descending slope, each with the position of its polygon.
    edges: Vec<(Point, usize)>,
}

impl Boundary {
    fn new(pair: [&[Option<Progression>]; 2], height: impl Fn(Progression) -> i128) -> Self {
        let edge = |from: Point, to: Point| [to[0] - from[0], to[1] - from[1]];
        let by_slope = |u: Point, v: Point| (u[1] * v[0]).cmp(&(v[1] * u[0]));
        let mut edges = Vec::new();
        let starts = [0, 1].map(|owner| {
            let mut hull = Vec::new();
            for point in present(pair[owner]).map(|(k, p)| [k, height(p)]) {
                while let [.., u, v] = hull[..]
                    && by_slope(edge(u, v), edge(v, point)).is_le()
                {
                    hull.pop();
                }
                hull.push(point);
            }
            edges.extend(hull.windows(2).map(|ends| (edge(ends[0], ends[1]), owner)));
            hull.first().copied().unwrap_or_default()
        });
        edges.sort_by(|u, v| by_slope(v.0, u.0));
        Self { starts, edges }
    }

    /// The first vertex of the Minkowski sum of so many copies of each polygon.
    fn start(&self, copies: [i128; 2]) -> Point {
        [0, 1].map(|c| copies[0] * self.starts[0][c] + copies[1] * self.starts[1][c])
    }

    /// The height of that sum over `weight`, rounded down, if it has a point there.
    fn at(&self, copies: [i128; 2], weight: i128) -> Option<i128> {
        let [mut k, mut e] = self.start(copies);
        for &([width, rise], owner) in &self.edges {
            let run = (weight - k).clamp(0, copies[owner] * width);
            (k, e) = (k + run, e + (run * rise).div_euclid(width));
        }
        (k == weight).then_some(e)
    }
}

#[cfg(test)]
mod tests {
    use num_traits::Zero;

    use super::*;
    use crate::algebra::poly::Poly;
    use crate::testing::{Random, poly2, sylvester};

    fn support(p: &Poly) -> Option<Progression> {
        Progression::of((0..p.len()).filter(|&e| !p[e].is_zero()))
    }

    fn polygons(a: &[Poly], b: &[Poly]) -> Polygons {
        let [a, b] = [a, b].map(|f| Vec::from_iter(f.iter().map(support)));
        Polygons::new([&a, &b])
    }

    #[test]
    fn sylvester_determinants_have_no_other_exponents() {
        let mut random = Random(21);
        for _ in 0..3000 {
            let n = 1 + random.below(6);
            let [a, b] = [n, random.below(n)].map(|degree| random.fewnomial(degree));
            let polygons = polygons(&a, &b);
            for (j, i) in (0..b.len()).flat_map(|j| (0..=j).map(move |i| (j, i))) {
                if let Some(truth) = support(&sylvester(&a, &b, j, i)) {
                    let Progression { low, high, step } = polygons.exponents(j, i).unwrap();
                    assert!(low <= truth.low && truth.high <= high);
                    assert!([truth.low - low, truth.step].iter().all(|e| e.is_multiple_of(&step)));
                }
            }
        }
    }

    #[test]
    fn the_bounds_are_sharp_for_common_shapes() {
        let exponents = |a, b, j| {
            let found = polygons(&poly2(a), &poly2(b)).exponents(j, j);
            found.map(|Progression { low, high, step }| [low, high, step])
        };
        assert_eq!(exponents("x^9 + y^9 - 1", "y^8", 0), Some([0, 72, 9]));
        assert_eq!(exponents("x^9 + y^9 - 1", "y^8", 1), None);
        assert_eq!(exponents("x^9 + y^9 + x*y - 1", "9*y^8 + x", 0), Some([0, 72, 9]));
        assert_eq!(exponents("x^100 - y^101", "y^100", 0), Some([10000, 10000, 0]));
        assert_eq!(exponents("(x + y + 1)^4", "(x - y + 2)^3", 1), Some([0, 6, 1]));
        assert_eq!(exponents("(x + 1)*(y + 1)^4", "(x + 2)*(y + 2)^3", 1), Some([0, 5, 1]));
    }
}
