//! One complex factor of a polynomial that is irreducible over Q, over the field of its coefficients.
//!
//! Modulo a prime, let A be the algebra of a squarefree fibre: the functions on its roots. Those
//! that are constant on each factor form a subalgebra K. They are found by linear algebra, as in the
//! method of Chèze and Lecerf, since the power sums of the roots of one factor are polynomials. The
//! factor's coefficients lie in K. Written as fractions over the derivative of a generator's minimal
//! polynomial, they have short integer numerators, which the Chinese remainder theorem recovers.

use malachite::Integer;

use super::series::Series;
use crate::algebra::gcd::is_squarefree;
use crate::algebra::modular::{Modulus, Quotient, scattered};
use crate::algebra::prime::Prime;
use crate::algebra::{FieldPoly, Frame, Poly, Poly2, Poly3, Powers, bits, crt};
use crate::watch;

pub enum Splitting {
    Irreducible,
    /// The caller must confirm it by its norm.
    Candidate(Absolute),
}

pub struct Absolute {
    /// The minimal polynomial of the generator, which is monic.
    pub field: Poly,
    pub factor: FieldPoly,
    /// The generator is lc(f) times this combination of the coefficients of the monic factor.
    pub weights: Vec<(Powers, i64)>,
}

pub struct Splitter {
    /// In the frame, and moved so that the fibre over the origin is squarefree.
    f: Poly3,
    base: [i32; 2],
    inverse_frame: Frame,
    /// The leading term in the user's coordinates.
    leading: (Powers, Integer),
}

/// The subalgebra K, of dimension s.
struct Constants {
    ring: Quotient,
    /// The matrix of -1 / f_z(0, z).
    correction: Vec<Vec<f64>>,
    /// The trace form on a basis of K, and the dual basis.
    functionals: Vec<Vec<f64>>,
    dual: Vec<Vec<f64>>,
    /// Of the leading coefficient.
    inverse: f64,
}

/// Σ value(root) * p(t) / (t - root), from the sums Σ value(root) * root^m.
fn numerator(modulus: Modulus, p: &[f64], sums: &[f64]) -> Vec<f64> {
    (1..p.len()).map(|j| modulus.dot(&p[j..], sums)).collect()
}

impl Splitter {
    /// `upright` is the polynomial in a frame where its degree in z is its total degree.
    pub fn new(given: &Poly3, upright: &Poly3, inverse_frame: Frame) -> Self {
        let points = (0i32..).flat_map(|size| (0..=size).map(move |y| [size - y, y]));
        let is_good = |[x, y]: &[i32; 2]| is_squarefree(&upright.fibre(&(*x).into(), &(*y).into()));
        let base = points.into_iter().find(is_good).expect("the polynomial is squarefree");
        let (powers, c) = given.leading_term();
        Self { f: upright.translated(base), base, inverse_frame, leading: (powers, c.clone()) }
    }

    /// Later attempts take more terms of the series, and other primes and planes.
    pub fn attempt(&self, attempt: usize) -> Option<Splitting> {
        let d = self.f.degree();
        let length = (((2 * d).isqrt() + 3) << attempt.min(20)).min(2 * d + 2 + attempt);
        let slope = Integer::from(attempt + 2);
        let section = self.f.iter().map(|row| row.on_line(&slope)).collect();
        let height = self.f.iter().map(Poly2::height).max().unwrap_or(0) + bits(&self.leading.1);
        let (mut primes, mut images, mut weights, mut least) =
            (Vec::new(), Vec::new(), None, d + 1);
        let (mut monomials, mut next_try) = (Vec::new(), 2);
        for index in 0.. {
            if index > Prime::needed((least as i64 + 2) * (height + 8 * d as i64 + 16)) + 8 {
                break;
            }
            let prime = Prime::range(attempt + index, 1)[0];
            let Some(constants) = self.constants(Modulus(prime), &section, length) else {
                continue;
            };
            let s = constants.dual.len();
            match s {
                1 => return Some(Splitting::Irreducible),
                _ if s > least => continue,
                _ if self.leading.0.iter().any(|power| power % s != 0) => break,
                _ if s < least => {
                    (least, primes, images, weights, next_try) =
                        (s, Vec::new(), Vec::new(), None, 2)
                }
                _ => {}
            }
            let Some(terms) = self.coefficients(&constants) else { continue };
            let Some(image) = self.image(&constants, &terms, &mut weights) else { continue };
            monomials.clear();
            monomials.extend(terms.iter().map(|(powers, _)| *powers));
            primes.push(prime);
            images.push(image);
            if primes.len() < next_try {
                continue;
            }
            next_try += next_try.div_ceil(3);
            let numbers = crt::combine(&primes, &images);
            if numbers.iter().all(|n| Prime::needed(bits(n) + 24) <= primes.len()) {
                let (field, rest) = numbers.split_at(s + 1);
                let factor = monomials
                    .iter()
                    .copied()
                    .zip(rest.chunks(s).map(|c| Poly::new(c.to_vec())))
                    .collect();
                let weights = monomials.into_iter().zip(weights.unwrap_or_default()).collect();
                return Some(Splitting::Candidate(Absolute {
                    field: Poly::new(field.to_vec()),
                    factor,
                    weights,
                }));
            }
        }
        None
    }

    /// K can only come out too large, for an unlucky prime or too short a series.
    fn constants(&self, modulus: Modulus, section: &Poly2, length: usize) -> Option<Constants> {
        let fibre: Vec<f64> =
            section.iter().map(|row| modulus.residue(row.coefficient(0))).collect();
        let inverse = modulus.0.inverse(*fibre.last()?)?;
        let ring = Quotient { modulus, monic: modulus.scaled(fibre, inverse) };
        let correction =
            ring.matrix(modulus.scaled(ring.inverse(modulus.derivative(&ring.monic))?, -1.0));
        let mut series = Series::new(&ring, section, inverse, &correction);
        series.extend_to(length);
        let beyond = series
            .powers
            .into_iter()
            .enumerate()
            .flat_map(|(k, power)| power.into_iter().skip(k + 1));
        let functionals = modulus.kernel(ring.degree(), beyond);
        let element = |u: &Vec<f64>| {
            modulus
                .combination(&modulus.scaled(numerator(modulus, &ring.monic, u), -1.0), &correction)
        };
        let basis: Vec<Vec<f64>> = functionals.iter().map(element).collect();
        let gram: Vec<Vec<f64>> =
            functionals.iter().map(|u| basis.iter().map(|b| modulus.dot(u, b)).collect()).collect();
        let dual = modulus.solve(&gram, &basis)?;
        Some(Constants { ring, correction, functionals, dual, inverse })
    }

    /// The coefficients of lc(f) times the monic factor, in the user's coordinates and order.
    fn coefficients(&self, constants: &Constants) -> Option<Vec<(Powers, Vec<f64>)>> {
        let (ring, modulus) = (&constants.ring, constants.ring.modulus);
        let e = ring.degree() / constants.dual.len();
        // Three variables become two by y = x^(e + 1).
        let has_y = self.f.iter().any(|row| row.degree() > 0);
        let reach = if has_y { e + 1 } else { 1 };
        let mut series =
            Series::new(ring, &self.f.packed(e + 1), constants.inverse, &constants.correction);
        series.extend_to(e * reach + 1);
        let trace = |w: &Vec<f64>| {
            let values: Vec<f64> = constants
                .functionals
                .iter()
                .map(|u| modulus.mul(modulus.dot(u, w), e as f64))
                .collect();
            watch::poll();
            ring.matrix(modulus.combination(&values, &constants.dual))
        };
        let sums: Vec<Vec<_>> =
            (0..=e).map(|k| series.powers[k][..=k * reach].iter().map(trace).collect()).collect();

        // Newton's identities give the coefficient of z^(e - k), as a polynomial in x.
        let mut rows = vec![vec![ring.element(&[1.0])]];
        for k in 1..=e {
            let mut row = vec![vec![0.0; ring.degree()]; k * reach + 1];
            for (j, (a, matrix)) in
                (1..=k).flat_map(|j| sums[j].iter().enumerate().map(move |term| (j, term)))
            {
                watch::poll();
                row[a..]
                    .iter_mut()
                    .zip(&rows[k - j])
                    .for_each(|(sum, c)| modulus.add_combination(sum, c, matrix));
            }
            let share = modulus.0.inverse(-(k as f64))?;
            rows.push(row.into_iter().map(|c| modulus.scaled(c, share)).collect());
        }

        let mut terms = std::collections::BTreeMap::new();
        for (k, (packed, c)) in rows
            .iter()
            .enumerate()
            .flat_map(|(k, row)| row.iter().enumerate().map(move |term| (k, term)))
        {
            let powers = [packed % (e + 1), packed / (e + 1), e - k];
            if powers.iter().sum::<usize>() <= e {
                let monomial = Poly3::from_terms([(powers, Integer::from(1))]);
                for (powers, weight) in monomial
                    .translated(self.base.map(|c| -c))
                    .transformed(&self.inverse_frame)
                    .terms()
                {
                    let sum = terms
                        .entry(FieldPoly::order(powers))
                        .or_insert_with(|| (powers, vec![0.0; ring.degree()]));
                    modulus.add_combination(
                        &mut sum.1,
                        &[modulus.residue(weight)],
                        std::slice::from_ref(c),
                    );
                }
            }
        }
        let lead = self.leading.0.map(|power| power / constants.dual.len());
        let terms: Vec<_> = terms.into_values().skip_while(|(powers, _)| *powers != lead).collect();
        let scale = modulus
            .scaled(ring.inverse(terms.first()?.1.clone())?, modulus.residue(&self.leading.1));
        let scale = ring.matrix(scale);
        Some(
            terms
                .into_iter()
                .map(|(powers, c)| (powers, modulus.combination(&c, &scale)))
                .collect(),
        )
    }

    /// The generator's polynomial and the numerators. The first prime chooses the weights.
    fn image(
        &self,
        constants: &Constants,
        terms: &[(Powers, Vec<f64>)],
        weights: &mut Option<Vec<i64>>,
    ) -> Option<Vec<u64>> {
        let (ring, modulus, s) = (&constants.ring, constants.ring.modulus, constants.dual.len());
        let share = modulus.0.inverse((ring.degree() / s) as f64)?;
        // The trace of z^k is the top coefficient of z^k f_z(0, z).
        let multiples = ring.matrix(modulus.derivative(&ring.monic));
        let traces: Vec<f64> =
            multiples.iter().map(|row| modulus.mul(row[ring.degree() - 1], share)).collect();
        let rows: Vec<Vec<f64>> = terms.iter().map(|(_, c)| c.clone()).collect();
        let with_weights = |weights: &[i64]| {
            let generator =
                modulus.combination(&weights.iter().map(|&w| w as f64).collect::<Vec<_>>(), &rows);
            let matrix = ring.matrix(generator);
            let sums = |c: Vec<f64>, count: usize| -> Vec<f64> {
                let multiples =
                    std::iter::successors(Some(c), |c| Some(modulus.combination(c, &matrix)));
                multiples.take(count).map(|c| modulus.dot(&c, &traces)).collect()
            };
            let (power_sums, mut field) = (sums(ring.element(&[1.0]), s + 1), vec![1.0]);
            for k in 1..=s {
                field.insert(
                    0,
                    modulus.mul(
                        modulus.dot(&field, &power_sums[1..]),
                        modulus.0.inverse(-(k as f64))?,
                    ),
                );
            }
            let numerators =
                rows.iter().flat_map(|c| numerator(modulus, &field, &sums(c.clone(), s)));
            let numbers = field.iter().copied().chain(numerators).map(|c| modulus.0.canonical(c));
            modulus.is_squarefree(&field).then(|| numbers.collect::<Vec<u64>>())
        };
        if let Some(weights) = weights {
            return with_weights(weights);
        }
        let single = (1..rows.len()).map(|k| (0..rows.len()).map(|i| i64::from(i == k)).collect());
        let mixed = (1..40).map(|size| {
            scattered(size).take(rows.len()).map(|n| (n % (size + 1)) as i64).collect()
        });
        let mut candidates = single
            .chain(mixed)
            .filter_map(|weights: Vec<i64>| Some((with_weights(&weights)?, weights)));
        let (image, chosen) = candidates.next()?;
        *weights = Some(chosen);
        Some(image)
    }
}
