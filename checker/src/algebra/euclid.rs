//! R2. Subresultant coefficients of two polynomials over a prime field.

use super::modular::{Field, wide};
use super::poly::degree;

/// Euclid's algorithm without inversions. Degrees are formal, so that it gives the determinants
/// also where a leading coefficient vanishes, and no point or prime has to be left out.
///
/// For each j up to the degree c of `b`, the j-th subresultant of the input is that of `a` and `b`
/// times `numerator / (denominator * scale^(c - j))`, negated if `negative[j % 2]`.
pub struct Euclid<'a> {
    field: Field,
    a: &'a mut [u64],
    b: &'a mut [u64],
    numerator: u64,
    denominator: u64,
    scale: u64,
    negative: [bool; 2],
    /// About the number of products so far.
    pub steps: usize,
}

impl<'a> Euclid<'a> {
    pub fn new(field: Field, a: &'a mut [u64], b: &'a mut [u64]) -> Self {
        let [numerator, denominator, scale] = [field.one; 3];
        Self { field, a, b, numerator, denominator, scale, negative: [false; 2], steps: 1 }
    }

    /// s(j,i) as a numerator and a non-zero denominator. From call to call, j must not grow.
    pub fn coefficient(&mut self, j: usize, i: usize) -> (u64, u64) {
        while degree(self.b) > j {
            self.lower(j);
        }
        let field = self.field;
        self.steps += 2 * degree(self.a).max(1).ilog2() as usize + 4;
        let power = field.pow(self.b[j], degree(self.a) - j - 1);
        let value = field.mul(field.mul(self.b[i], power), self.numerator);
        match self.negative[j % 2] {
            true => (field.sub(0, value), self.denominator),
            false => (value, self.denominator),
        }
    }

    /// Lowers the degree of `b`, but not below j.
    fn lower(&mut self, j: usize) {
        let (field, n, d) = (self.field, degree(self.a), degree(self.b));
        let zeros = self.b[j + 1..].iter().rev().take_while(|&&c| c == 0).count();
        let fall = zeros.max(1);
        self.denominator = field.mul(self.denominator, field.pow(self.scale, fall));
        if zeros > 0 {
            // So many columns of the matrix hold only coefficients of a, in a triangle.
            self.numerator = field.mul(self.numerator, field.pow(self.a[n], zeros));
        } else {
            // With multiplier = lc(b)^(n - d + 1), the factor is multiplier / multiplier^(d - j).
            let multiplier = pseudo_remainder(field, self.a, self.b);
            self.steps += (n - d + 1) * (d + 1);
            self.scale = field.mul(self.scale, multiplier);
            // (n - j)(d - j) is odd just when n and d agree in parity, and j does not.
            self.negative[1 - d % 2] ^= n % 2 == d % 2;
            std::mem::swap(&mut self.a, &mut self.b);
        }
        self.b = &mut std::mem::take(&mut self.b)[..=d - fall];
    }
}

/// Leaves `lc(b)^(n - d + 1) * a mod b` in the first d places of `a`, for degrees n > d > 0,
/// and returns that power of lc(b).
fn pseudo_remainder(field: Field, a: &mut [u64], b: &[u64]) -> u64 {
    let (d, leading) = (degree(b), b[degree(b)]);
    let mut multiplier = field.one;
    for top in (d + 2..a.len()).rev() {
        // A coefficient gets the multiplier of the earlier steps only when b reaches it.
        a[top - d] = field.mul(a[top - d], multiplier);
        multiplier = field.mul(multiplier, leading);
        let quotient = field.sub(0, a[top]);
        for (c, &below) in a[top - d..top].iter_mut().zip(b) {
            *c = field.reduce(wide(*c, leading) + wide(quotient, below));
        }
    }
    if a.len() > d + 2 {
        a[..2].iter_mut().for_each(|c| *c = field.mul(*c, multiplier));
    }
    // The last two steps, usually the only ones, share one reduction.
    let square = field.mul(leading, leading);
    let high = field.sub(0, field.mul(a[d + 1], leading));
    let low = field.sub(field.mul(a[d + 1], b[d - 1]), field.mul(a[d], leading));
    let mut previous = 0;
    for (c, &current) in a.iter_mut().zip(&b[..d]) {
        *c = field.reduce(wide(*c, square) + wide(low, current) + wide(high, previous));
        previous = current;
    }
    field.mul(multiplier, square)
}
