//! Random forms in three variables, the same on every machine. `docs/census.md` states the method.

use malachite::base::num::arithmetic::traits::{BinomialCoefficient, FloorSqrt};
use malachite::{Integer, Natural, Rational};
use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{Rng, SeedableRng};
use serde::Serialize;

use super::{Distribution, Family};
use crate::algebra::Powers;
use crate::curve::plane::Plane;
use crate::{Error, Options, Polynomial, Reader, input};

/// Gaussian numbers are rounded to so many binary places.
const PLACES: u64 = 32;

/// A family with its defaults filled in, as a table reports it.
#[derive(Clone, Serialize)]
pub struct Law {
    pub degree: usize,
    pub(super) distribution: Distribution,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub bound: Option<u64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub perturb: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub epsilon: Option<String>,
    pub seed: u64,
}

pub struct Sampler {
    pub law: Law,
    pub variables: Vec<String>,
    monomials: Vec<Monomial>,
    /// The multiple of the random form that is added to the centre.
    spread: Integer,
}

struct Monomial {
    powers: Powers,
    centre: Integer,
    /// The root of the multinomial coefficient, with `PLACES` binary places.
    deviation: Integer,
}

fn refuse<T>(cause: impl Into<String>) -> Result<T, Error> {
    Err(Error::Input(cause.into()))
}

impl Family {
    fn implied_distribution(&self) -> Result<Distribution, Error> {
        use Distribution::{Kostlan, Perturbation, Uniform};
        match (self.distribution, self.bound, &self.perturb, &self.epsilon) {
            (None | Some(Kostlan), None, None, None) => Ok(Kostlan),
            (None | Some(Uniform), Some(0), None, None) => refuse("the bound must be at least 1"),
            (None | Some(Uniform), _, None, None) => Ok(Uniform),
            (None | Some(Perturbation), None, Some(_), _) => Ok(Perturbation),
            (None | Some(Perturbation), None, None, _) => {
                refuse("a perturbation needs a curve; give it with --perturb")
            }
            _ => refuse(
                "--bound goes only with the uniform distribution, and --perturb and --epsilon only with a perturbation",
            ),
        }
    }

    fn positive_epsilon(&self) -> Result<Rational, Error> {
        let text = self.epsilon.as_deref().unwrap_or("1/100");
        match input::point(text).as_deref() {
            Ok([epsilon]) if *epsilon > 0 => Ok(epsilon.clone()),
            _ => refuse(format!("epsilon must be a positive rational number, not `{text}`")),
        }
    }
}

impl Sampler {
    pub fn new(family: &Family, reader: &Reader) -> Result<Self, Error> {
        let distribution = family.implied_distribution()?;
        let projective = Options { projective: true, ..Options::default() };
        let homogenised = |text: &str| match reader.read(text)?.without_radicals() {
            Some(curve) => Ok(Plane::new(&curve, &projective)?.polynomial),
            None => refuse("the curve to perturb must have rational coefficients; write decimals"),
        };
        let curve = family.perturb.as_deref().map(homogenised).transpose()?;
        let degree = match (family.degree, curve.as_ref().map(|f| f.degree() as u64)) {
            (Some(given), Some(own)) if given != own => {
                return refuse(format!("the curve to perturb has degree {own}, not {given}"));
            }
            (given, own) => given.or(own).filter(|&degree| degree > 0),
        };
        let Some(degree) = degree else { return refuse("a census needs a degree of 1 or more") };
        if degree > reader.max_degree {
            let most = reader.max_degree;
            return Err(Error::Declined(format!(
                "the degree is too high: the limit is {most} (--max-degree)"
            )));
        }
        let law = Law {
            degree: degree as usize,
            distribution,
            bound: (distribution == Distribution::Uniform).then(|| family.bound.unwrap_or(1 << 32)),
            perturb: None,
            epsilon: None,
            seed: family.seed,
        };
        let variables = ["x", "y", "z"].map(String::from).into();
        let mut sampler =
            Self { monomials: monomials(law.degree), law, variables, spread: 1.into() };
        if let Some(curve) = curve {
            sampler.centre_on(&curve, &family.positive_epsilon()?);
        }
        Ok(sampler)
    }

    /// Samples become integer multiples of `curve + epsilon * form`.
    fn centre_on(&mut self, curve: &Polynomial, epsilon: &Rational) {
        let (_, leading) = curve.integer_terms().next().expect("a polynomial is not zero");
        let cleared = epsilon * Rational::from(leading) / curve.leading();
        let (numerator, denominator) = cleared.into_numerator_and_denominator();
        let scale = Integer::from(denominator) << PLACES;
        for (powers, c) in curve.integer_terms() {
            let position = self.monomials.partition_point(|monomial| monomial.powers > powers);
            self.monomials[position].centre = c * &scale;
        }
        self.spread = numerator.into();
        self.variables = curve.variables().to_vec();
        (self.law.perturb, self.law.epsilon) = (Some(curve.to_string()), Some(epsilon.to_string()));
    }

    pub fn sample(&self, number: u64) -> Polynomial {
        let mut key = [0; 32];
        key[..8].copy_from_slice(&self.law.seed.to_le_bytes());
        let mut random = ChaCha8Rng::from_seed(key);
        random.set_stream(number);
        loop {
            crate::watch::poll();
            let term = |monomial: &Monomial| {
                let drawn = match self.law.bound {
                    Some(bound) => uniform(&mut random, bound),
                    None => (gaussian(&mut random) * &monomial.deviation) >> PLACES,
                };
                (monomial.powers, Rational::from(drawn * &self.spread + &monomial.centre))
            };
            let terms: Vec<_> = self.monomials.iter().map(term).filter(|(_, c)| *c != 0).collect();
            // The zero form is no curve.
            if !terms.is_empty() {
                return Polynomial::new(self.variables.clone(), terms);
            }
        }
    }
}

/// In descending lexicographic order.
fn monomials(degree: usize) -> Vec<Monomial> {
    let binomial =
        |n: usize, k: usize| Natural::binomial_coefficient(Natural::from(n), Natural::from(k));
    let monomial = |i: usize, j: usize| {
        crate::watch::poll();
        let multinomial = binomial(degree, i) * binomial(degree - i, j);
        let deviation = (multinomial << (2 * PLACES)).floor_sqrt().into();
        Monomial { powers: [i, j, degree - i - j], centre: 0.into(), deviation }
    };
    (0..=degree).rev().flat_map(|i| (0..=degree - i).rev().map(move |j| monomial(i, j))).collect()
}

/// By the Box-Muller method. The `libm` crate rounds alike everywhere, which system libraries do not.
fn gaussian(random: &mut ChaCha8Rng) -> Integer {
    let mut unit = || ((random.next_u64() >> 11) + 1) as f64 / (1u64 << 53) as f64;
    let normal = (-2.0 * libm::log(unit())).sqrt() * libm::cos(std::f64::consts::TAU * unit());
    Integer::from((normal * (1u64 << PLACES) as f64).round() as i64)
}

fn uniform(random: &mut ChaCha8Rng, bound: u64) -> Integer {
    let values = 2 * u128::from(bound) + 1;
    loop {
        let bits = u128::from(random.next_u64()) << 64 | u128::from(random.next_u64());
        let drawn = bits % values.next_power_of_two();
        if drawn < values {
            return Integer::from(drawn) - Integer::from(bound);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::{Poly, Poly2, sturm::Sturm};

    fn sampler(family: serde_json::Value) -> Sampler {
        Sampler::new(&serde_json::from_value(family).unwrap(), &Reader::default()).unwrap()
    }

    /// The mean, and its standard error.
    fn mean(values: &[f64]) -> (f64, f64) {
        let n = values.len() as f64;
        let mean = values.iter().sum::<f64>() / n;
        (mean, (values.iter().map(|v| (v - mean).powi(2)).sum::<f64>() / (n - 1.0) / n).sqrt())
    }

    /// On the line through the second and third columns of the frame.
    fn real_points(sampler: &Sampler, frame: &crate::algebra::Frame) -> (f64, f64) {
        let count = |number| {
            let sample = sampler.sample(number);
            let form = Poly2::from_terms(sample.integer_terms().map(|([i, j, _], c)| ([i, j], c)));
            let moved = form.transformed(sampler.law.degree, frame);
            let on_line: Poly =
                moved.iter().map(|c| c.first().cloned().unwrap_or_default()).collect();
            Sturm::new(&on_line).roots_below(&Rational::from(1u128 << 100)) as f64
        };
        mean(&(0..3000).map(count).collect::<Vec<_>>())
    }

    #[test]
    fn a_kostlan_curve_meets_any_line_in_the_root_of_its_degree() {
        let lines = [[[1, 0, 0], [0, 1, 0], [0, 0, 1]], [[1, 2, 1], [0, -1, 1], [0, 1, 3]]];
        for (degree, frame) in [2, 6, 9].into_iter().flat_map(|d| lines.map(|line| (d, line))) {
            let kostlan = sampler(serde_json::json!({"degree": degree, "seed": degree}));
            let (found, error) = real_points(&kostlan, &frame);
            assert!((found - f64::from(degree).sqrt()).abs() < 3.5 * error, "{degree}: {found}");
        }
        let uniform = sampler(serde_json::json!({"degree": 9, "seed": 1, "bound": 1_000_000}));
        let (found, error) = real_points(&uniform, &lines[0]);
        assert!(3.0 - found > 10.0 * error, "the test tells the distributions apart");
    }

    #[test]
    fn uniform_coefficients_reach_both_bounds_equally_often() {
        let mut random = ChaCha8Rng::from_seed([0; 32]);
        let mut counts = [0i32; 5];
        for _ in 0..50_000 {
            counts[usize::try_from(&(uniform(&mut random, 2) + Integer::from(2))).unwrap()] += 1;
        }
        assert!(counts.iter().all(|count| (count - 10_000).abs() < 350), "{counts:?}");
    }

    #[test]
    fn a_perturbation_is_a_multiple_of_the_curve_plus_epsilon_times_the_kostlan_sample() {
        let kostlan = sampler(serde_json::json!({"degree": 2, "seed": 5})).sample(7);
        let family = serde_json::json!({"perturb": "-x^2/3 + y/2", "epsilon": "0.14", "seed": 5});
        let found = sampler(family).sample(7);
        let expected: Polynomial =
            format!("-x^2/3 + y*z/2 + 0.14*({kostlan})/2^32").parse().unwrap();
        let ratio = found.leading() / expected.leading();
        assert!(ratio > 0);
        assert!(found.terms().cloned().eq(expected.terms().map(|(e, c)| (*e, c * &ratio))));
    }
}
