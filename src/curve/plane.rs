//! The user's plane: affine or projective, and the names of its coordinates.

use harnack_check::printable;
use malachite::Rational;

use crate::algebra::{Frame, Poly2, Sign};
use crate::real::{Dyadic, ball};
use crate::{Error, Options, Polynomial, input};

pub struct Plane {
    /// In two variables, or homogeneous in three.
    pub polynomial: Polynomial,
    pub projective: bool,
    /// The polynomial without denominators, at 1 for the third variable.
    pub form: Poly2,
    /// The factors as they were typed, if so, each with its degree and its exponent.
    pub typed: Vec<(Poly2, usize, u32)>,
}

/// The user's homogeneous coordinates of the point (x, y) of a frame.
pub fn image(frame: &Frame, x: &Dyadic, y: &Dyadic) -> [Dyadic; 3] {
    frame.map(|row| {
        let [a, b, c] = row.map(|entry| Dyadic::from(i64::from(entry)));
        &(&(&a * x) + &(&b * y)) + &c
    })
}

/// One coordinate for each variable. In the projective plane a missing third one is 1.
pub fn point(text: &str, names: &[String]) -> Result<Vec<Rational>, Error> {
    let mut point = input::point(text)?;
    if names.len() == 3 && point.len() == 2 {
        point.push(1.into());
    }
    if point.len() != names.len() {
        let (text, names) = (printable(text), names.join(","));
        return Err(Error::Input(format!("the point `{text}` needs the coordinates {names}")));
    }
    if names.len() == 3 && point.iter().all(|c| *c == 0) {
        return Err(Error::Input("0,0,0 is no point of the projective plane".into()));
    }
    Ok(point)
}

impl Plane {
    pub fn new(given: &Polynomial, options: &Options) -> Result<Self, Error> {
        let is_standard = |name: &String| ["x", "y", "z"].contains(&name.as_str());
        let is_form =
            given.variables().iter().all(is_standard) && given.inhomogeneous_terms().is_none();
        let dimension =
            if options.projective && is_form && options.variables.is_none() { 3 } else { 2 };
        let mut polynomial = given.in_space(options.variables.as_deref(), dimension)?;
        if polynomial.variables().len() == 2 && options.projective {
            polynomial = polynomial.extended(&["z", "w", "t"]).homogenised();
        }
        let projective = polynomial.variables().len() == 3;
        if let Some([high, low]) = polynomial.inhomogeneous_terms().filter(|_| projective) {
            return Err(Error::Input(format!(
                "a curve in three variables must be homogeneous, but the term {high} has degree {} \
                 and the term {low} has degree {}; the variables are {}: if one is a constant, \
                 write a number in its place, and for a surface use `surface`",
                high.degree(),
                low.degree(),
                polynomial.variables().join(", ")
            )));
        }
        let form =
            |p: &Polynomial| Poly2::from_terms(p.integer_terms().map(|([i, j, _], c)| ([i, j], c)));
        let typed = given.typed.0.iter().map(|(factor, e)| {
            Ok((form(&factor.in_space(Some(polynomial.variables()), 2)?), factor.degree(), *e))
        });
        let (typed, form) = (typed.collect::<Result<_, Error>>()?, form(&polynomial));
        Ok(Self { polynomial, projective, form, typed })
    }

    /// The user's coordinates of a point of a frame.
    pub fn texts(&self, frame: &Frame, [x, y]: &[Dyadic; 2]) -> Vec<String> {
        image(frame, x, y)
            .iter()
            .take(self.polynomial.variables().len())
            .map(Dyadic::to_string)
            .collect()
    }

    pub fn sign_at_frame(&self, frame: &Frame, [x, y]: &[Dyadic; 2]) -> Sign {
        self.sign_at(image(frame, x, y))
    }

    pub fn sign_at(&self, point: [Dyadic; 3]) -> Sign {
        if point[2] == Dyadic::ONE {
            return ball::sign_at_point(&self.form, &point[0], &point[1]);
        }
        let unit = point.iter().map(Dyadic::exponent).min().unwrap_or(0);
        let [x, y, z] = point.map(|c| c.mantissa() << (c.exponent() - unit));
        // A power of z that divides the polynomial is missing from its form.
        let missing = self.polynomial.degree() - self.form.total_degree();
        crate::algebra::sign(&z).pow(missing as u32)
            * crate::algebra::sign(&self.form.form_at(&[x, y, z]))
    }
}
