//! Polynomials in x and y over a number field.

use malachite::Rational;
use malachite::base::num::basic::traits::One;

use super::{Algebraic, Element, Field, cleared, denominator, negated, sum, trimmed};
use crate::algebra::{Frame, Poly2};
use crate::watch;

/// The coefficients of 1, v, v², ... for one variable v, without a final zero.
type Row = Vec<Element>;

/// The coefficients of 1, y, y², ..., which are polynomials in x, without a final zero.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct FieldCurve(Vec<Row>);

fn trim<T>(mut list: Vec<Vec<T>>) -> Vec<Vec<T>> {
    while list.pop_if(|last| last.is_empty()).is_some() {}
    list
}

fn grown<T: Default>(list: &mut Vec<T>, position: usize) -> &mut T {
    list.resize_with(list.len().max(position + 1), T::default);
    &mut list[position]
}

fn scaled(a: &Element, factor: &Rational) -> Element {
    trimmed(a.iter().map(|c| c * factor).collect())
}

fn value(row: &[Element], at: &Rational) -> Element {
    row.iter().rev().fold(Vec::new(), |so_far, c| sum(&scaled(&so_far, at), c))
}

/// `rest` less the product of two rows, in its place.
fn subtract_product(rest: &mut Row, a: &[Element], b: &[Element], field: &Field) {
    for (i, c) in a.iter().enumerate().filter(|(_, c)| !c.is_empty()) {
        watch::poll();
        for (j, d) in b.iter().enumerate().filter(|(_, d)| !d.is_empty()) {
            let entry = grown(rest, i + j);
            *entry = sum(entry, &negated(&field.product(c, d)));
        }
    }
    *rest = trim(std::mem::take(rest));
}

/// The monic one, by Euclid's algorithm. The first is monic.
fn gcd(mut a: Row, mut b: Row, field: &Field) -> Row {
    while let Some(leading) = b.last() {
        let inverse = field.inverse(leading);
        b = b.iter().map(|c| field.product(c, &inverse)).collect();
        while a.len() >= b.len() {
            let mut term = vec![Vec::new(); a.len() - b.len()];
            term.push(a[a.len() - 1].clone());
            subtract_product(&mut a, &term, &b, field);
        }
        std::mem::swap(&mut a, &mut b);
    }
    a
}

/// The row with these values at these points, by Newton's divided differences.
fn interpolated(points: &[Rational], mut values: Vec<Element>) -> Row {
    for gap in 1..points.len() {
        for k in (gap..points.len()).rev() {
            let difference = sum(&values[k], &negated(&values[k - 1]));
            values[k] = scaled(&difference, &(Rational::ONE / (&points[k] - &points[k - gap])));
        }
    }
    let step = |so_far: Row, (point, c): (&Rational, Element)| {
        let mut next = Vec::from_iter([c].into_iter().chain(so_far.clone()));
        next.iter_mut().zip(&so_far).for_each(|(c, d)| *c = sum(c, &scaled(d, &-point)));
        next
    };
    trim(points.iter().zip(values).rev().fold(Vec::new(), step))
}

impl FieldCurve {
    /// From the coefficients of the powers of the generator.
    pub fn from_parts(parts: &[Poly2]) -> Self {
        let mut rows: Vec<Row> = Vec::new();
        for (k, part) in parts.iter().enumerate() {
            part.terms()
                .for_each(|([i, j], c)| *grown(grown(grown(&mut rows, j), i), k) = c.into());
        }
        Self(rows)
    }

    /// A polynomial in two or three coordinates, with the second as this power of x and the third as y.
    pub fn packed(
        Algebraic { variables, terms }: &Algebraic,
        names: &[String],
        stride: usize,
    ) -> Self {
        let places =
            [0, 1, 2].map(|k| variables.iter().position(|name| Some(name) == names.get(k)));
        let mut rows: Vec<Row> = Vec::new();
        for (powers, c) in terms {
            let [i, j, k] = places.map(|place| place.map_or(0, |place| powers[place]));
            grown(grown(&mut rows, k), i + stride * j).clone_from(c);
        }
        Self(rows)
    }

    /// Those coefficients, times a positive number that makes them integral.
    pub fn parts(&self) -> Vec<Poly2> {
        parts(
            self.0
                .iter()
                .enumerate()
                .flat_map(|(j, row)| (0..).zip(row).map(move |(i, c)| ([i, j], c))),
        )
    }

    /// The degree in y.
    pub fn degree(&self) -> usize {
        self.0.len().saturating_sub(1)
    }

    fn degree_x(&self) -> usize {
        self.0.iter().map(Vec::len).max().unwrap_or(1) - 1
    }

    /// The leading coefficient in y, which is constant.
    pub fn leading(&self) -> &Element {
        &self.0[self.degree()][0]
    }

    pub fn monic(&self, field: &Field) -> Self {
        let inverse = field.inverse(self.leading());
        Self(
            self.0
                .iter()
                .map(|row| row.iter().map(|c| field.product(c, &inverse)).collect())
                .collect(),
        )
    }

    pub fn dy(&self) -> Self {
        let row = |(j, row): (usize, &Row)| row.iter().map(|c| scaled(c, &j.into())).collect();
        Self(self.0.iter().enumerate().skip(1).map(row).collect())
    }

    pub fn times(&self, other: &Self, field: &Field) -> Self {
        let mut rows = vec![Row::new(); self.0.len() + other.degree()];
        for (j, own) in self.0.iter().enumerate() {
            let negated = Vec::from_iter(own.iter().map(negated));
            rows[j..]
                .iter_mut()
                .zip(&other.0)
                .for_each(|(row, it)| subtract_product(row, &negated, it, field));
        }
        Self(rows)
    }

    /// Squarefree, pairwise coprime, monic factors of a monic polynomial, with their exponents.
    pub fn squarefree_factors(&self, field: &Field) -> Vec<(Self, u32)> {
        let exact = |f: &Self, divisor: &Self| f.quotient(divisor, field).expect("a divisor");
        let mut repeated = self.gcd(&self.dy().monic(field), field);
        let (mut rest, mut factors) = (exact(self, &repeated), Vec::new());
        for exponent in 1.. {
            if rest.degree() == 0 {
                break;
            }
            let again = rest.gcd(&repeated, field);
            factors.extend(Some((exact(&rest, &again), exponent)).filter(|it| it.0.degree() > 0));
            (repeated, rest) = (exact(&repeated, &again), again);
        }
        factors
    }

    fn fibre(&self, x: &Rational) -> Row {
        self.0.iter().map(|row| value(row, x)).collect()
    }

    pub fn at(&self, x: &Rational, y: &Rational) -> Element {
        value(&self.fibre(x), y)
    }

    /// `None` unless the monic divisor divides it.
    pub fn quotient(&self, divisor: &Self, field: &Field) -> Option<Self> {
        let (mut rest, mut quotient) = (self.0.clone(), Vec::new());
        for shift in (0..=self.degree().checked_sub(divisor.degree())?).rev() {
            let top = rest.pop()?;
            (top.len() + divisor.degree_x() <= self.degree_x() + 1).then_some(())?;
            rest[shift..]
                .iter_mut()
                .zip(&divisor.0)
                .for_each(|(row, own)| subtract_product(row, &top, own, field));
            quotient.insert(0, top);
        }
        rest.iter().all(Vec::is_empty).then_some(Self(quotient))
    }

    /// Of two monic polynomials. It is interpolated from the gcds of their fibres, of which all but
    /// finitely many are its own fibres, and those have the least degree.
    pub fn gcd(&self, other: &Self, field: &Field) -> Self {
        let (low, high) =
            if self.degree() < other.degree() { (self, other) } else { (other, self) };
        if high.quotient(low, field).is_some() {
            return low.clone();
        }
        let (mut points, mut fibres): (Vec<Rational>, Vec<Row>) = (Vec::new(), Vec::new());
        for x in (1..).flat_map(|k| [k, -k]).map(Rational::from) {
            let fibre = gcd(high.fibre(&x), low.fibre(&x), field);
            match fibres.first().map(|known| fibre.len().cmp(&known.len())) {
                Some(std::cmp::Ordering::Greater) => continue,
                Some(std::cmp::Ordering::Less) => (points, fibres) = (Vec::new(), Vec::new()),
                _ => {}
            }
            points.push(x);
            fibres.push(fibre);
            if fibres[0].len() == 1 || points.len() == self.degree_x().min(other.degree_x()) + 1 {
                let row = |j: usize| {
                    interpolated(&points, fibres.iter().map(|it| it[j].clone()).collect())
                };
                let candidate = Self((0..fibres[0].len()).map(row).collect());
                if candidate.degree() == 0
                    || [low, high].iter().all(|f| f.quotient(&candidate, field).is_some())
                {
                    return candidate;
                }
            }
        }
        unreachable!("an endless search")
    }
}

/// The coefficients of the powers of the generator in a sum of terms, times a positive number that
/// makes them integral.
pub fn parts<'a>(terms: impl Iterator<Item = ([usize; 2], &'a Element)> + Clone) -> Vec<Poly2> {
    let (multiple, mut parts) = (denominator(terms.clone().map(|term| term.1)), Vec::new());
    for (powers, c) in terms {
        for (k, c) in cleared(c, &multiple).iter().enumerate() {
            grown::<Vec<_>>(&mut parts, k).push((powers, c.clone()));
        }
    }
    parts.into_iter().map(Poly2::from_terms).collect()
}

/// The polynomial with these parts and this total degree, in a frame.
pub fn transformed(parts: &[Poly2], degree: usize, frame: &Frame) -> FieldCurve {
    FieldCurve::from_parts(&Vec::from_iter(
        parts.iter().map(|part| part.transformed(degree, frame)),
    ))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::Poly;
    use crate::algebra::testing::Random;
    use crate::real::Root;

    #[test]
    fn the_gcd_of_two_products_is_their_common_factor() {
        let (cubic, mut random) = (Poly::small(&[-2, 0, 0, 1]).into(), Random::new(3));
        let field = Field { generator: Root::between(cubic, 1.into(), 2.into()).unwrap() };
        for degree in [1, 2, 3] {
            let mut monic = || {
                let low = [(); 3].map(|()| random.poly2(degree - 1, 4));
                let top = Poly2::from_terms([([0, degree], 1.into()), ([degree, 0], 2.into())]);
                [top.plus_multiple(&low[0], &1.into()), low[1].clone(), low[2].clone()]
            };
            let [a, b, c] = [(); 3].map(|()| monic());
            let times = |p: &[Poly2; 3], q: &[Poly2; 3]| {
                let mut parts = vec![Poly2::default(); 3];
                for (i, j) in (0..3).flat_map(|i| (0..3).map(move |j| (i, j))) {
                    let cube = if i + j < 3 { 1 } else { 2 };
                    parts[(i + j) % 3] =
                        parts[(i + j) % 3].plus_multiple(&(&p[i] * &q[j]), &cube.into());
                }
                FieldCurve::from_parts(&parts)
            };
            let common = FieldCurve::from_parts(&a);
            assert_eq!(times(&a, &b).gcd(&times(&a, &c), &field), common);
            assert_eq!(times(&a, &b).quotient(&common, &field), Some(FieldCurve::from_parts(&b)));
        }
    }
}
