//! An expression whose radicals and divisors are known numbers, and its text in plain syntax.

use malachite::base::num::logic::traits::SignificantBits;
use malachite::{Natural, Rational};

use crate::input::polynomial::needs_exponent;

#[derive(Clone)]
pub enum Plain {
    Number(Rational),
    Variable(String),
    /// A position among the numbers of the tower.
    Constant(usize, Written),
    /// `true` marks a term that is subtracted.
    Sum(Vec<(bool, Plain)>),
    /// `true` marks a divisor. It is a constant with its own text, and the value of its inverse.
    Product(Vec<(bool, Plain)>),
    Power(Box<Plain>, Natural),
}

/// How tightly a text holds together.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Rank {
    Sum,
    Negation,
    Product,
    Power,
    Atom,
}

#[derive(Clone)]
pub struct Written {
    pub text: String,
    pub rank: Rank,
}

impl Written {
    pub fn atom(text: String) -> Self {
        Self { text, rank: Rank::Atom }
    }

    fn at_least(self, rank: Rank) -> Self {
        if self.rank < rank { Self::atom(format!("({})", self.text)) } else { self }
    }

    pub fn power(self, exponent: &Rational) -> Self {
        if *exponent == Rational::from_signeds(1, 2) {
            return Self::atom(format!("sqrt({})", self.text));
        }
        let [base, exponent] =
            [self, Self::number(exponent)].map(|it| it.at_least(Rank::Atom).text);
        Self { text: format!("{base}^{exponent}"), rank: Rank::Power }
    }

    fn number(number: &Rational) -> Self {
        let rank = match () {
            () if *number < 0 => Rank::Negation,
            () if *number.denominator_ref() != 1 => Rank::Product,
            () => Rank::Atom,
        };
        Self { text: number.to_string(), rank }
    }

    /// `true` marks a divisor. Ones are left out.
    fn product(factors: impl Iterator<Item = (bool, Self)>) -> Self {
        let mut factors = factors.filter(|(_, factor)| factor.text != "1").peekable();
        let first = factors.next_if(|(divides, _)| !divides);
        let mut product = first.map_or_else(|| Self::atom("1".into()), |(_, first)| first);
        for (divides, factor) in factors {
            product = product.at_least(Rank::Negation);
            product.text.push(if divides { '/' } else { '*' });
            product.text += &factor.at_least(Rank::Power).text;
            product.rank = product.rank.min(Rank::Product);
        }
        product
    }

    /// `true` marks a term that is subtracted. Zeros are left out.
    pub fn sum(terms: impl IntoIterator<Item = (bool, Self)>) -> Self {
        let mut terms = terms.into_iter().filter(|(_, term)| term.text != "0");
        let mut sum = match terms.next() {
            None => Self::atom("0".into()),
            Some((false, first)) => first,
            Some((true, first)) => Self {
                text: format!("-{}", first.at_least(Rank::Product).text),
                rank: Rank::Negation,
            },
        };
        for (subtracted, term) in terms {
            let is_negation = !subtracted && term.rank == Rank::Negation;
            sum.text += if subtracted || is_negation { " - " } else { " + " };
            match is_negation {
                true => sum.text += &term.text[1..],
                false => sum.text += &term.at_least(Rank::Product).text,
            }
            sum.rank = Rank::Sum;
        }
        sum
    }
}

impl Plain {
    /// Without the factors 1, and `None` if there are no others.
    pub fn product(factors: impl IntoIterator<Item = (bool, Self)>) -> Option<Self> {
        let is_needed = |(_, factor): &(bool, Self)| !matches!(factor, Self::Number(n) if *n == 1);
        let mut factors = Vec::from_iter(factors.into_iter().filter(is_needed));
        if factors.first()?.0 {
            factors.insert(0, (false, Self::Number(1.into())));
        }
        Some(if factors.len() == 1 { factors.remove(0).1 } else { Self::Product(factors) })
    }

    /// By its form alone.
    pub fn is_zero(&self) -> bool {
        matches!(self, Self::Number(n) if *n == 0) || matches!(self, Self::Sum(it) if it.is_empty())
    }

    /// About its bytes, and its depth.
    pub fn extent(&self) -> (usize, usize) {
        let (bytes, depth) = match self {
            Self::Number(n) => ((n.significant_bits() / 8) as usize, 0),
            Self::Variable(text) | Self::Constant(_, Written { text, .. }) => (text.len(), 0),
            Self::Sum(parts) | Self::Product(parts) => {
                let extents = parts.iter().map(|(_, part)| part.extent());
                extents.fold((0, 0), |all, one| (all.0 + one.0, all.1.max(one.1)))
            }
            Self::Power(base, _) => base.extent(),
        };
        (bytes + size_of::<Self>(), depth + 1)
    }

    /// A variable that is not `occurring` cancels. It is no coordinate, and so 1 takes its place.
    pub fn written(&self, occurring: &[String]) -> Written {
        match self {
            Self::Number(number) => Written::number(number),
            Self::Variable(name) if !occurring.contains(name) => Written::atom("1".into()),
            Self::Variable(name) if needs_exponent(name, occurring) => {
                Written::atom(name.clone()).power(&1.into())
            }
            Self::Variable(name) => Written::atom(name.clone()),
            Self::Constant(_, written) => written.clone(),
            Self::Sum(terms) => {
                Written::sum(terms.iter().map(|(minus, term)| (*minus, term.written(occurring))))
            }
            Self::Product(factors) => Written::product(
                factors.iter().map(|(divides, it)| (*divides, it.written(occurring))),
            ),
            Self::Power(base, exponent) => match &**base {
                Self::Variable(name) if occurring.contains(name) => Written::atom(name.clone()),
                base => base.written(occurring),
            }
            .power(&exponent.into()),
        }
    }

    fn is_constant(&self) -> bool {
        match self {
            Self::Number(_) | Self::Constant(..) => true,
            Self::Variable(_) => false,
            Self::Sum(parts) | Self::Product(parts) => parts.iter().all(|(_, p)| p.is_constant()),
            Self::Power(base, _) => base.is_constant(),
        }
    }

    /// The parts of a product as it was typed, with their exponents.
    pub fn collect_factors<'a>(&'a self, exponent: u32, found: &mut Vec<(&'a Self, u32)>) {
        static MINUS_ONE: Plain = Plain::Number(Rational::const_from_signed(-1));
        match self {
            _ if self.is_constant() => found.push((self, exponent)),
            Self::Product(parts) => {
                parts.iter().for_each(|(_, part)| part.collect_factors(exponent, found));
            }
            Self::Power(base, n) => match u32::try_from(n).map(|n| n.checked_mul(exponent)) {
                Ok(Some(0)) => {}
                Ok(Some(exponent)) => base.collect_factors(exponent, found),
                _ => found.push((self, exponent)),
            },
            Self::Sum(parts) => {
                let mut present = parts.iter().filter(|(_, part)| !part.is_zero());
                match (present.next(), present.next()) {
                    (Some((subtracted, only)), None) => {
                        found.extend(subtracted.then_some((&MINUS_ONE, exponent)));
                        only.collect_factors(exponent, found);
                    }
                    _ => found.push((self, exponent)),
                }
            }
            _ => found.push((self, exponent)),
        }
    }
}
