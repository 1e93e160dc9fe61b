//! A polynomial in three variables in floating point.

use super::vector::{Point, distance, dot, minus, times};
use crate::algebra::Powers;

pub struct Field {
    /// The coefficient of x^i y^j z^k is at `[i][j][k]`. No list ends in a zero.
    rows: Vec<Vec<Vec<f64>>>,
    pub degree: usize,
    /// Pascal's triangle, down to the degree.
    pub binomials: Vec<Vec<f64>>,
}

fn entry<T: Default>(list: &mut Vec<T>, index: usize) -> &mut T {
    list.resize_with(list.len().max(index + 1), T::default);
    &mut list[index]
}

/// Multiplies the binary form in `form[..=degree]` by a linear one.
fn raise(form: &mut [f64], degree: usize, [a, b]: [f64; 2]) {
    let mut carry = 0.0;
    for c in &mut form[..=degree] {
        (*c, carry) = (a * *c + carry, b * *c);
    }
    form[degree + 1] = carry;
}

fn add(form: &mut [f64], factor: f64, other: &[f64]) {
    form.iter_mut().zip(other).for_each(|(c, term)| *c += factor * term);
}

impl Field {
    pub fn new(terms: impl IntoIterator<Item = (Powers, f64)>) -> Self {
        let (mut rows, mut degree) = (Vec::<Vec<Vec<f64>>>::new(), 0);
        for ([i, j, k], c) in terms.into_iter().filter(|(_, c)| *c != 0.0) {
            *entry(entry(entry(&mut rows, i), j), k) += c;
            degree = degree.max(i + j + k);
        }
        let next = |row: &Vec<f64>| {
            let mut row = [row.as_slice(), &[0.0]].concat();
            let degree = row.len() - 2;
            raise(&mut row, degree, [1.0; 2]);
            Some(row)
        };
        let binomials = std::iter::successors(Some(vec![1.0]), next).take(degree + 1).collect();
        Self { rows, degree, binomials }
    }

    pub fn terms(&self) -> impl Iterator<Item = (Powers, f64)> {
        self.rows.iter().enumerate().flat_map(|(i, plane)| {
            plane
                .iter()
                .enumerate()
                .flat_map(move |(j, row)| row.iter().enumerate().map(move |(k, &c)| ([i, j, k], c)))
        })
    }

    pub fn derivative(&self, axis: usize) -> Self {
        Self::new(self.terms().filter(|(powers, _)| powers[axis] > 0).map(|(mut powers, c)| {
            powers[axis] -= 1;
            (powers, c * (powers[axis] + 1) as f64)
        }))
    }

    pub fn value(&self, [x, y, z]: Point) -> f64 {
        let on_line = |row: &Vec<f64>| row.iter().rfold(0.0, |sum, c| sum * z + c);
        let on_plane = |rows: &Vec<Vec<f64>>| rows.iter().rfold(0.0, |sum, r| sum * y + on_line(r));
        self.rows.iter().rfold(0.0, |sum, rows| sum * x + on_plane(rows))
    }

    /// The value and the gradient.
    pub fn jet(&self, [x, y, z]: Point) -> (f64, Point) {
        let [mut f, mut fx, mut fy, mut fz] = [0.0; 4];
        for plane in self.rows.iter().rev() {
            let [mut g, mut gy, mut gz] = [0.0; 3];
            for row in plane.iter().rev() {
                let (h, hz) = row.iter().rfold((0.0, 0.0), |(h, hz), c| (h * z + c, hz * z + h));
                [g, gy, gz] = [g * y + h, gy * y + g, gz * y + hz];
            }
            [f, fx, fy, fz] = [f * x + g, fx * x + f, fy * x + gy, fz * x + gz];
        }
        (f, [fx, fy, fz])
    }

    /// A zero within `reach`, by Newton's method from a point that is near one.
    pub fn project(&self, start: Point, reach: f64) -> Option<Point> {
        let mut point = start;
        for _ in 0..8 {
            let (value, gradient) = self.jet(point);
            let next = minus(point, times(gradient, value / dot(gradient, gradient)));
            // The error is then about the square of this.
            if distance(next, point) < 1e-4 * reach {
                return Some(next).filter(|&next| distance(next, start) <= reach);
            }
            point = next;
        }
        None
    }

    /// Writes the Bernstein coefficients on a segment to the start of `room`, which is three times as
    /// long as they are. It is Horner's rule on binary forms, which avoids the unstable power basis.
    pub fn on_segment(&self, from: Point, to: Point, room: &mut [f64]) {
        let [x, y, z] = [0, 1, 2].map(|k| [from[k], to[k]]);
        let (whole, rest) = room.split_at_mut(self.degree + 1);
        let (on_plane, on_line) = rest.split_at_mut(self.degree + 1);
        whole.fill(0.0);
        for (i, plane) in self.rows.iter().enumerate().rev() {
            if i + 1 < self.rows.len() {
                raise(whole, self.degree - i - 1, x);
            }
            on_plane.fill(0.0);
            for (j, row) in plane.iter().enumerate().rev() {
                let degree = self.degree - i - j;
                if j + 1 < plane.len() {
                    raise(on_plane, degree - 1, y);
                }
                on_line[..=degree].fill(0.0);
                for (k, &c) in row.iter().enumerate().rev() {
                    if k + 1 < row.len() {
                        raise(on_line, degree - k - 1, z);
                    }
                    if c != 0.0 {
                        add(on_line, c, &self.binomials[degree - k]);
                    }
                }
                add(on_plane, 1.0, &on_line[..=degree]);
            }
            add(whole, 1.0, on_plane);
        }
        whole.iter_mut().zip(&self.binomials[self.degree]).for_each(|(c, count)| *c /= count);
    }
}
