//! R2. The values of polynomials on a grid modulo a prime, and what they cost.

use std::ops::Range;

use num_bigint::BigInt;

use super::grid::{Coefficient, Grid};
use super::modular::{Field, wide};
use super::newton::Progression;
use super::poly::bits;
use crate::rejection::Result;
use crate::work::Work;

/// Polynomials to be evaluated on a grid. Each is a power of x times a polynomial in x^step and y.
pub struct Table<'a> {
    /// The coefficients of the deflated polynomials.
    pub numbers: Vec<&'a BigInt>,
    /// The polynomials that are not zero, out of so many.
    entries: Vec<Entry>,
    count: usize,
    grid: Grid,
}

struct Entry {
    position: usize,
    /// The power of x that is taken out.
    order: usize,
    /// Each power of y, with the places of its coefficients among the numbers.
    rows: Vec<(usize, Range<usize>)>,
    /// The places of the coefficients once y has a value.
    places: Range<usize>,
}

impl<'a> Table<'a> {
    /// The exponents of x in each polynomial must agree modulo the step of the grid.
    pub fn new<P: Coefficient + 'a>(polys: impl Iterator<Item = &'a P>, grid: Grid) -> Self {
        let mut table = Self { numbers: Vec::new(), entries: Vec::new(), count: 0, grid };
        for p in polys {
            if let Some(Progression { low, high, .. }) = p.exponents([1, 0]) {
                let rows = p.rows().iter().enumerate().filter(|(_, row)| row.len() > low);
                let rows = Vec::from_iter(rows.map(|(k, row)| {
                    let start = table.numbers.len();
                    table
                        .numbers
                        .extend(row[low..=high.min(row.len() - 1)].iter().step_by(table.grid.step));
                    (k, start..table.numbers.len())
                }));
                let places = table.width()..table.width() + (high - low) / table.grid.step + 1;
                table.entries.push(Entry { position: table.count, order: low, rows, places });
            }
            table.count += 1;
        }
        table
    }

    fn width(&self) -> usize {
        self.entries.last().map_or(0, |entry| entry.places.end)
    }

    /// Hands `visit` the values of all polynomials at each point, and pays for the products that
    /// it reports.
    pub fn at_each_point(
        &self,
        field: Field,
        residues: &[u64],
        work: Work,
        mut visit: impl FnMut(&mut [u64]) -> Result<usize>,
    ) -> Result<()> {
        let (mut values, mut steps) = (vec![0; 2 * self.count], 0);
        let (step, three) = (self.grid.step, field.three());
        let signs = 1 + step % 2;
        for (v, &length) in self.grid.lengths.iter().enumerate() {
            let line = self.on_line(field, residues, field.pow(three, v));
            let mut x = field.one;
            for _ in 0..length.div_ceil(signs) {
                let powers = field.powers(field.pow(x, step));
                values.fill(0);
                for Entry { position, order, places, .. } in &self.entries {
                    let mut pair = field.evaluate(&line[places.clone()], &powers);
                    if *order > 0 {
                        let power = field.pow(x, *order);
                        let opposite = if order % 2 == 0 { power } else { field.sub(0, power) };
                        pair = [field.mul(pair[0], power), field.mul(pair[1], opposite)];
                    }
                    [values[*position], values[self.count + position]] = pair;
                }
                for at_point in values.chunks_mut(self.count).take(signs) {
                    steps += visit(at_point)?;
                }
                if steps > 1 << 14 {
                    work.spend(2 * std::mem::take(&mut steps) as u64)?;
                }
                x = field.mul(x, three);
            }
        }
        work.spend(2 * steps as u64)
    }

    /// The coefficients in x^step, for this value of y.
    fn on_line(&self, field: Field, residues: &[u64], y: u64) -> Vec<u64> {
        let mut line = vec![0; self.width()];
        for Entry { rows, places, .. } in &self.entries {
            for (k, row) in rows {
                let power = field.pow(y, *k);
                for (sum, &c) in line[places.clone()].iter_mut().zip(&residues[row.clone()]) {
                    *sum = field.add(*sum, field.mul(c, power));
                }
            }
        }
        line
    }

    /// Pays to find so many primes, take residues and evaluate. Tells whether that, with Euclid's
    /// algorithm in degree n, is worth sharing among threads.
    pub fn pay(&self, primes: usize, n: usize, work: Work) -> Result<bool> {
        let words: usize = self.numbers.iter().map(|&c| 6 + bits([c]).min(1 << 17) / 32).sum();
        let rows: usize = self.entries.iter().map(|entry| entry.rows.len() - 1).sum();
        let lines =
            wide(self.grid.lengths.len() as u64, (2 * self.numbers.len() + 16 * rows) as u64);
        let powers = self.entries.iter().map(|entry| 7 + (entry.order + 1).ilog2() as usize);
        let terms = self.count + self.width() + powers.sum::<usize>();
        let points = self.grid.lengths.iter().sum::<usize>();
        let each = (2048 + words) as u128 + lines + wide(points as u64, terms as u64);
        work.spend(each.saturating_mul(primes as u128).try_into().unwrap_or(u64::MAX))?;
        Ok(primes.saturating_mul(points).saturating_mul(n * n + terms) > 1 << 19)
    }
}
