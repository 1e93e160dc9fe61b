//! Subresultants modulo one prime, by evaluation and interpolation in vector lanes.
//!
//! The points are g^(c+1) ω^lane, for a root of unity ω and c = 0, 1, ... A small Fourier transform
//! of each coset c turns the values of T(x) = Σ x^j u_j(x^LANES) into values of the u_j, and Newton's
//! interpolation then finds all the u_j side by side.

use std::ops::Range;

use super::lanes::{Field, Kernel, LANES, Vector};
use super::subresultant::Wanted;
use crate::watch;

const ZERO: Vector = [0.0; LANES];
const ONE: Vector = [1.0; LANES];
/// The g above. It has no structure, so no ordinary input is special at its powers.
const GENERATOR: f64 = 0x4f1b_bcdc_bfa5_u64 as f64;

pub struct Image<'a> {
    /// The coefficients of A and then of B, row after row.
    pub residues: &'a [f64],
    /// The lengths of the rows of A and of B. If B has none, it is the derivative of A.
    pub rows: [&'a [usize]; 2],
    /// Each with the exponents that it can have.
    pub wanted: &'a [(Wanted, Range<usize>)],
}

#[derive(Clone, Copy)]
struct Fraction {
    numerator: Vector,
    denominator: Vector,
}

impl Kernel for Image<'_> {
    /// The coefficients of all that is wanted, in a row. `None` for an unlucky prime.
    type Output = Option<Vec<u64>>;

    #[inline(always)]
    fn run(self, field: impl Field) -> Self::Output {
        let prime = *field.prime();
        let longest = self.wanted.iter().map(|(_, exponents)| exponents.len()).max().unwrap_or(0);
        let cosets = longest.div_ceil(LANES).max(1);
        let omegas = geometric(field, prime.omega);
        let zero = Fraction { numerator: ZERO, denominator: ONE };
        let mut values = vec![zero; cosets * self.wanted.len()];
        let mut powers = vec![ONE; self.rows.iter().copied().flatten().copied().max()?];
        let mut pair = [Vec::new(), Vec::new()];
        let mut x = omegas;
        for coset in values.chunks_mut(self.wanted.len()) {
            watch::poll();
            x = field.times(&x, &[GENERATOR; LANES]);
            for i in 1..powers.len() {
                powers[i] =
                    if i == 1 { x } else { field.times(&powers[i / 2], &powers[i - i / 2]) };
            }
            let mut rest = self.residues;
            for (poly, lengths) in pair.iter_mut().zip(self.rows) {
                poly.clear();
                for &length in lengths {
                    poly.push(dot(field, rest.split_off(..length)?, &powers));
                }
            }
            if let [a, b] = &mut pair
                && b.is_empty()
            {
                for (power, coefficient) in a.iter().enumerate().skip(1) {
                    b.push(field.times(coefficient, &[power as f64; LANES]));
                }
            }
            chain(field, &mut pair, self.wanted, coset)?;
            for (value, (_, exponents)) in coset.iter_mut().zip(self.wanted) {
                if exponents.start > 0 {
                    let lowest = field.power(&x, exponents.start as u64);
                    value.denominator = field.times(&value.denominator, &lowest);
                }
            }
        }
        divide_all(field, &mut values)?;

        let nodes = Nodes::new(field, cosets, &omegas)?;
        let mut coefficients = Vec::new();
        for (k, length) in self.wanted.iter().map(|(_, exponents)| exponents.len()).enumerate() {
            let column = values[k..].iter().step_by(self.wanted.len());
            let mut column: Vec<Vector> =
                column.take(length.div_ceil(LANES)).map(|value| value.numerator).collect();
            nodes.interpolate(field, &mut column);
            coefficients
                .extend(column.as_flattened()[..length].iter().map(|&c| prime.canonical(c)));
        }
        Some(coefficients)
    }
}

#[inline(always)]
fn geometric(field: impl Field, ratio: f64) -> Vector {
    let mut powers = ONE;
    powers[1] = ratio;
    for lane in 2..LANES {
        powers[lane] = field.mul(powers[lane / 2], powers[lane - lane / 2]);
    }
    powers
}

#[inline(always)]
fn dot(field: impl Field, scalars: &[f64], vectors: &[Vector]) -> Vector {
    let mut sum = ZERO;
    for (scalars, vectors) in scalars.chunks(24).zip(vectors.chunks(24)) {
        for (&scalar, vector) in scalars.iter().zip(vectors) {
            if scalar != 0.0 {
                field.add_product(&mut sum, vector, &[scalar; LANES]);
            }
        }
        sum = field.reduced(&sum);
    }
    sum
}

/// Drops the leading coefficients that vanish in all lanes. `None` if the lanes disagree.
#[inline(always)]
fn trim(field: impl Field, poly: &mut Vec<Vector>) -> Option<()> {
    while let Some(top) = poly.last_mut() {
        *top = field.reduced(top);
        match top.iter().filter(|&&lane| lane == 0.0).count() {
            0 => break,
            LANES => poly.pop(),
            _ => return None,
        };
    }
    Some(())
}

/// Replaces a by its pseudo-remainder modulo -b.
#[inline(always)]
fn pseudo_remainder(field: impl Field, a: &mut Vec<Vector>, b: &[Vector]) {
    let d = b.len() - 1;
    let minus = b[d].map(|lane| -lane);
    if a.len() == d + 2 && d > 0 {
        // The usual case, with both eliminations in one pass.
        let square = field.times(&minus, &minus);
        let high = field.times(&a[d + 1], &minus);
        let mut low = field.times(&a[d], &minus);
        field.add_product(&mut low, &b[d - 1], &a[d + 1]);
        let low = field.reduced(&low);
        a.truncate(d);
        for i in 0..d {
            let mut sum = field.times(&a[i], &square);
            field.add_product(&mut sum, &b[i], &low);
            if i > 0 {
                field.add_product(&mut sum, &b[i - 1], &high);
            }
            a[i] = sum;
        }
        return;
    }
    while a.len() > d {
        let top = field.reduced(&a.pop().unwrap_or(ZERO));
        for coefficient in a.iter_mut() {
            *coefficient = field.times(coefficient, &minus);
        }
        for (coefficient, term) in a.iter_mut().rev().zip(b[..d].iter().rev()) {
            field.add_product(coefficient, term, &top);
        }
    }
}

impl Fraction {
    #[inline(always)]
    fn whole(numerator: Vector) -> Self {
        Self { numerator, denominator: ONE }
    }

    #[inline(always)]
    fn scaled(&self, field: impl Field, factor: &Vector) -> Self {
        Self { numerator: field.times(factor, &self.numerator), denominator: self.denominator }
    }

    #[inline(always)]
    fn times(&self, field: impl Field, other: &Self) -> Self {
        Self {
            numerator: field.times(&self.numerator, &other.numerator),
            denominator: field.times(&self.denominator, &other.denominator),
        }
    }

    #[inline(always)]
    fn over(&self, field: impl Field, other: &Self) -> Self {
        self.times(field, &Self { numerator: other.denominator, denominator: other.numerator })
    }

    #[inline(always)]
    fn power(&self, field: impl Field, exponent: usize) -> Self {
        Self {
            numerator: field.power(&self.numerator, exponent as u64),
            denominator: field.power(&self.denominator, exponent as u64),
        }
    }
}

/// The subresultant algorithm in Lazard's form, with every division put off: a subresultant is
/// a pseudo-remainder times a fraction.
#[inline(always)]
fn chain(
    field: impl Field,
    [a, b]: &mut [Vec<Vector>; 2],
    wanted: &[(Wanted, Range<usize>)],
    values: &mut [Fraction],
) -> Option<()> {
    for poly in [&mut *a, &mut *b] {
        let length = poly.len();
        trim(field, poly).filter(|()| poly.len() == length)?;
    }
    let lowest = wanted.iter().map(|(want, _)| want.index).min()?;
    let d = b.len() - 1;
    let regular = Fraction::whole(field.power(&b[d], (a.len() - b.len() - 1) as u64));
    record(field, d, b, &regular, wanted, values);
    let mut principal = regular.scaled(field, &b[d]);
    let mut scale = Fraction::whole(ONE);
    while b.len() - 1 > lowest {
        pseudo_remainder(field, a, b);
        trim(field, a)?;
        std::mem::swap(a, b);
        record(field, a.len() - 2, b, &scale, wanted, values);
        let Some(top) = b.last() else { break };
        let (leading, gap) = (scale.scaled(field, top), a.len() - b.len());
        let mut next = scale.power(field, gap + 1).over(field, &principal.power(field, gap));
        next.denominator = field.times(&next.denominator, &a[a.len() - 1]);
        principal = if gap == 1 {
            leading
        } else {
            let ratio = leading.over(field, &principal).power(field, gap - 1);
            record(field, b.len() - 1, b, &scale.times(field, &ratio), wanted, values);
            leading.times(field, &ratio)
        };
        scale = next;
    }
    Some(())
}

/// Notes that the subresultant of this index is `scale * poly`.
#[inline(always)]
fn record(
    field: impl Field,
    index: usize,
    poly: &[Vector],
    scale: &Fraction,
    wanted: &[(Wanted, Range<usize>)],
    values: &mut [Fraction],
) {
    for ((want, _), value) in wanted.iter().zip(values) {
        if want.index == index && want.power < poly.len() {
            *value = scale.scaled(field, &poly[want.power]);
        }
    }
}

/// Leaves each quotient in its numerator, with a single inversion.
#[inline(always)]
fn divide_all(field: impl Field, fractions: &mut [Fraction]) -> Option<()> {
    let mut product = ONE;
    for fraction in fractions.iter_mut() {
        fraction.numerator = field.times(&fraction.numerator, &product);
        product = field.times(&product, &fraction.denominator);
    }
    let mut inverse = ONE;
    let mut total = 1.0;
    for lane in 0..LANES {
        inverse[lane] = total;
        total = field.mul(total, product[lane]);
    }
    total = field.prime().inverse(total)?;
    for lane in (0..LANES).rev() {
        inverse[lane] = field.mul(inverse[lane], total);
        total = field.mul(total, product[lane]);
    }
    for fraction in fractions.iter_mut().rev() {
        fraction.numerator = field.times(&fraction.numerator, &inverse);
        inverse = field.times(&inverse, &fraction.denominator);
    }
    Some(())
}

/// Tables for interpolation at the nodes t^(c+1), where t = g^LANES.
struct Nodes {
    /// The inverse Fourier transform, with its division by `LANES`.
    fourier: [Vector; LANES],
    /// g^-lane.
    twist: Vector,
    nodes: Vec<f64>,
    inverse_nodes: Vec<f64>,
    /// 1 / ((t - 1)(t^2 - 1)...(t^c - 1)).
    inverse_factorials: Vec<f64>,
}

impl Nodes {
    #[inline(always)]
    fn new(field: impl Field, count: usize, omegas: &Vector) -> Option<Self> {
        let prime = field.prime();
        let share = field.times(omegas, &[-(((prime.p - 1) / LANES as u64) as f64); LANES]);
        let fourier = std::array::from_fn(|row| {
            std::array::from_fn(|lane| share[(LANES * LANES - row * lane) % LANES])
        });
        let mut t = GENERATOR;
        for _ in 0..LANES.ilog2() {
            t = field.mul(t, t);
        }
        let (mut nodes, mut factorial) = (vec![t; count], 1.0);
        for c in 1..count {
            nodes[c] = field.mul(nodes[c - 1], t);
            factorial = field.mul(nodes[c - 1] - 1.0, factorial);
        }
        let both = prime.inverse(field.mul(factorial, GENERATOR))?;
        let twist = geometric(field, field.mul(both, factorial));
        let mut inverse_nodes = vec![field.mul(twist[LANES - 1], twist[1]); count];
        let mut inverse_factorials = vec![field.mul(both, GENERATOR); count];
        for c in 1..count {
            inverse_nodes[c] = field.mul(inverse_nodes[c - 1], inverse_nodes[0]);
            let above = count - c;
            inverse_factorials[above - 1] =
                field.mul(nodes[above - 1] - 1.0, inverse_factorials[above]);
        }
        Some(Self { fourier, twist, nodes, inverse_nodes, inverse_factorials })
    }

    /// From the values on the first cosets to the coefficients.
    #[inline(always)]
    fn interpolate(&self, field: impl Field, table: &mut [Vector]) {
        let mut twist = ONE;
        for values in table.iter_mut() {
            twist = field.times(&twist, &self.twist);
            *values = field.times(&dot(field, values, &self.fourier), &twist);
        }
        for order in 1..table.len() {
            watch::poll();
            for c in (order..table.len()).rev() {
                let mut difference = table[c];
                for (lane, below) in difference.iter_mut().zip(&table[c - 1]) {
                    *lane -= below;
                }
                table[c] = field.times(&difference, &[self.inverse_nodes[c - order]; LANES]);
            }
        }
        for (difference, &inverse) in table.iter_mut().zip(&self.inverse_factorials) {
            *difference = field.times(difference, &[inverse; LANES]);
        }
        for start in (0..table.len().saturating_sub(1)).rev() {
            let node = [-self.nodes[start]; LANES];
            for c in start..table.len() - 1 {
                let mut sum = table[c];
                field.add_product(&mut sum, &table[c + 1], &node);
                table[c] = field.reduced(&sum);
            }
        }
    }
}
