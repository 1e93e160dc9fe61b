//! Finds the value of each radical, cosine, root of a polynomial and divisor of a text.

use std::collections::{HashMap, HashSet};

use malachite::Rational;

use super::Arithmetic;
use super::plain::{Plain, Written};
use crate::algebra::Poly;
use crate::field::adjoin::{MAX_DEGREE, TooLarge};
use crate::field::tower::{Tower, counted_roots};
use crate::field::{Element, Radicals};
use crate::input::expand::{self, Expander, VARIABLE_DIVISOR, VARIABLE_EXPONENT};
use crate::input::functions::{Circular, PI};
use crate::input::parser::{Expression, Form};
use crate::input::{Fault, Polynomial, write_poly};

pub struct Numbers<'a> {
    expander: &'a Expander<'a>,
    tower: Tower,
    /// The positions in the tower of what the checker will look for.
    listed: Vec<usize>,
    /// The same by their texts, since a radical is often repeated.
    known: HashMap<String, usize>,
}

fn too_large(at: usize) -> Fault {
    let cause = format!(
        "the number field is too large: with this number its degree is past the limit of \
         {MAX_DEGREE}; use fewer radicals, or write a decimal for an approximation"
    );
    Fault::limit(at, cause)
}

impl<'a> Numbers<'a> {
    pub fn new(expander: &'a Expander<'a>) -> Result<Self, Fault> {
        let is_taken =
            |name: &&String| ["sqrt", "cos", "sin", "pi", "CRootOf"].contains(&&name[..]);
        if let Some(name) = expander.variables.iter().find(is_taken) {
            let cause = format!("{name} cannot be a variable in a text with radicals; rename it");
            return Err(Fault::new(0, cause));
        }
        let (listed, known) = (Vec::new(), HashMap::new());
        Ok(Self { expander, tower: Tower::new(), listed, known })
    }

    pub fn arithmetic(&self) -> Arithmetic<'_> {
        Arithmetic { expander: self.expander, tower: &self.tower }
    }

    pub fn radicals(&self, text: String) -> Radicals {
        let mut seen = HashSet::new();
        let values = self.listed.iter().map(|&position| &self.tower.numbers[position]);
        let values = values.filter(|&value| seen.insert(value)).cloned().collect();
        Radicals { field: self.tower.field.clone(), values, text }
    }

    pub fn settle(&mut self, expression: &Expression) -> Result<Plain, Fault> {
        crate::watch::poll();
        Ok(match &expression.form {
            Form::Number(number) => Plain::Number(number.clone()),
            Form::Variable(name) => Plain::Variable(name.clone()),
            Form::Sum(parts) => {
                let terms = parts.iter().map(|(minus, part)| Ok((*minus, self.settle(part)?)));
                Plain::Sum(terms.collect::<Result<_, Fault>>()?)
            }
            Form::Product(parts) => {
                let factors = parts.iter().map(|(divides, part)| {
                    Ok((*divides, if *divides { self.divisor(part)? } else { self.settle(part)? }))
                });
                Plain::Product(factors.collect::<Result<_, Fault>>()?)
            }
            Form::Power(parts) => self.power(&parts[0], &parts[1])?,
            Form::Circular(function, angle) => self.circular(*function, angle, expression.at)?,
            Form::RootOf(polynomial, index) => self.root_of(polynomial, *index)?,
        })
    }

    fn listed(
        &mut self,
        text: &str,
        at: usize,
        find: impl FnOnce(&mut Tower) -> Result<Element, TooLarge>,
    ) -> Result<usize, Fault> {
        if let Some(&position) = self.known.get(text) {
            return Ok(position);
        }
        let number = find(&mut self.tower).map_err(|TooLarge| too_large(at))?;
        let position = self.tower.keep(number);
        self.listed.push(position);
        self.known.insert(text.into(), position);
        Ok(position)
    }

    /// The expression has no variable.
    fn constant(&mut self, expression: &Expression) -> Result<(Element, Written), Fault> {
        let plain = self.settle(expression)?;
        Ok((self.arithmetic().value(&plain, expression.at)?, plain.written(&[])))
    }

    pub fn divisor(&mut self, divisor: &Expression) -> Result<Plain, Fault> {
        if divisor.has_variable() {
            return Err(Fault::new(divisor.at, VARIABLE_DIVISOR));
        }
        let (value, written) = self.constant(divisor)?;
        Ok(Plain::Constant(self.inverse(&value, &written.text, divisor.at)?, written))
    }

    fn inverse(&mut self, value: &Element, text: &str, at: usize) -> Result<usize, Fault> {
        match value.len() {
            0 => Err(Fault::new(at, "division by zero: this is exactly 0; check the divisor")),
            1 => Ok(self.tower.keep(self.tower.field.inverse(value))),
            _ => self.listed(&format!("1/({text})"), at, |tower| Ok(tower.field.inverse(value))),
        }
    }

    pub fn exponent(&self, exponent: &Expression) -> Result<Rational, Fault> {
        let cause = "an exponent must be a rational number, written without radicals";
        self.expander.number(exponent, VARIABLE_EXPONENT).map_err(|fault| fault.if_radical(cause))
    }

    fn power(&mut self, base: &Expression, exponent: &Expression) -> Result<Plain, Fault> {
        let ratio = self.exponent(exponent)?;
        let (size, index, at) = (ratio.to_numerator(), ratio.denominator_ref(), base.at);
        if *index == 1 && ratio >= 0 {
            return Ok(Plain::Power(Box::new(self.settle(base)?), size));
        }
        if base.has_variable() && *index == 1 {
            return Err(Fault::new(at, VARIABLE_DIVISOR));
        }
        if base.has_variable() {
            let root = if *index == 2 { "square root" } else { "root" };
            let cause = format!(
                "a variable under a {root}: the exponent {ratio} is not a whole number; raise the \
                 equation to a power, or give a constant its value with --let"
            );
            return Err(Fault::new(exponent.at, cause));
        }
        let (mut value, written) = self.constant(base)?;
        let mut text = written.text.clone();
        if *index != 1 {
            text = format!("({text})^(1/{index})");
            let position = self.radical(value, u64::try_from(index).ok(), &text, at)?;
            value = self.tower.numbers[position].clone();
        }
        let position =
            if ratio < 0 { self.inverse(&value, &text, at)? } else { self.tower.keep(value) };
        let power = Plain::Power(Box::new(Plain::Constant(position, written.clone())), size);
        let value = self.arithmetic().value(&power, exponent.at)?;
        Ok(Plain::Constant(self.tower.keep(value), written.power(&ratio)))
    }

    fn radical(
        &mut self,
        base: Element,
        index: Option<u64>,
        text: &str,
        at: usize,
    ) -> Result<usize, Fault> {
        if self.tower.field.sign(&base) < 0 {
            let cause = match index {
                Some(index) if index % 2 == 1 => format!(
                    "the root of a negative number is real in some systems and complex in others; \
                     for the real one, take the sign out, as in -2^(1/{index})"
                ),
                _ => "the root of a negative number is not real; check the sign under it".into(),
            };
            return Err(Fault::new(at, cause));
        }
        let Some(index) = index.filter(|&index| index <= MAX_DEGREE as u64) else {
            let cause = format!(
                "the index of this root is past the limit of {MAX_DEGREE} on the degree of the \
                 number field; write the exponent as a simple fraction, or the power as a decimal"
            );
            return Err(Fault::limit(at, cause));
        };
        self.listed(text, at, |tower| tower.radical(base, index))
    }

    fn circular(
        &mut self,
        function: Circular,
        angle: &Expression,
        at: usize,
    ) -> Result<Plain, Fault> {
        let name = if function == Circular::Cosine { "cos" } else { "sin" };
        let cause = "an angle must be a rational multiple of pi, as in cos(2*pi/7)";
        if expand::names([angle]).keys().any(|&name| name != PI) {
            let cause = format!("{name} is a function, so this is not a polynomial; {cause}");
            return Err(Fault::new(at, cause));
        }
        let expander = Expander { variables: &[PI.into()], reader: self.expander.reader };
        let multiple = match &expander.expand(angle).map_err(|fault| fault.if_radical(cause))?[..] {
            [] => Rational::from(0),
            [([1, 0, 0], multiple)] => multiple.clone(),
            _ => return Err(Fault::new(angle.at, cause)),
        };
        let [above, below] = [multiple.to_numerator(), multiple.to_denominator()];
        let [above, below] = [above, below].map(|n| Plain::Number(n.into()));
        let factors = [(false, above), (false, Plain::Variable("pi".into())), (true, below)];
        let size = Plain::product(factors).expect("pi is a factor").written(&["pi".into()]);
        let text = format!("{name}({})", Written::sum([(multiple < 0, size)]).text);
        let delay = Rational::from_signeds(i32::from(function == Circular::Sine), 4);
        let turns = (multiple >> 1u8) - delay;
        let position = self.listed(&text, at, |tower| tower.cosine(&turns))?;
        Ok(Plain::Constant(position, Written::atom(text)))
    }

    /// As in SymPy and Mathematica, the real roots come first, ascending, and each is counted as
    /// often as its multiplicity. The index is from 0.
    fn root_of(&mut self, expression: &Expression, index: usize) -> Result<Plain, Fault> {
        let cause = "this must be a polynomial in one variable, with rational coefficients";
        let (variables, at) = (expand::variables([expression])?, expression.at);
        let expander = Expander { variables: &variables, reader: self.expander.reader };
        let terms = expander.expand(expression).map_err(|fault| fault.if_radical(cause))?;
        let polynomial = Polynomial::new(variables.clone(), terms);
        if polynomial.variables().len() != 1 {
            return Err(Fault::new(at, cause));
        }
        let mut coefficients = vec![0.into(); polynomial.degree() + 1];
        polynomial.integer_terms().for_each(|([k, ..], c)| coefficients[k] = c);
        let roots = counted_roots(&Poly::new(coefficients));
        let mut ranks = (0..roots.len()).flat_map(|k| std::iter::repeat_n(k, roots[k].1 as usize));
        let count = ranks.clone().count();
        let Some(rank) = ranks.nth(index) else {
            let kind = if index < polynomial.degree() { "is not real" } else { "does not exist" };
            let cause = format!(
                "this root {kind}: the real roots come first, and there are {count}; \
                 CRootOf counts from 0, and Root from 1"
            );
            return Err(Fault::new(at, cause));
        };
        let root = roots[rank].0.clone();
        let text = format!("CRootOf({}, {rank})", write_poly(&"x".into(), root.polynomial()));
        let position = self.listed(&text, at, |tower| tower.root(root))?;
        Ok(Plain::Constant(position, Written::atom(text)))
    }
}
