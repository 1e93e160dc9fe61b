//! The words for roots, circular functions and constants, and the expressions that they stand for.

use malachite::Rational;

use super::Fault;
use super::parser::{Expression, Form};

/// It is parsed as a variable that no text can name, and that only an angle may hold.
pub const PI: &str = "π";
/// The variable of Mathematica's `Root[#^3 - 2 &, 1]`.
pub const SLOT: &str = "#";

#[derive(Clone, Copy, PartialEq)]
pub enum Circular {
    Cosine,
    Sine,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Function {
    /// Of this index, or else of the one that is its second argument.
    Radical(Option<u8>),
    /// A numerator and a denominator, of which each may be 1.
    Circular([Option<Circular>; 2]),
    /// A root of a polynomial, counted from this number.
    RootOf(usize),
}

pub fn function(word: &str) -> Option<Function> {
    let (cos, sin) = (Some(Circular::Cosine), Some(Circular::Sine));
    Some(match word {
        "sqrt" | "Sqrt" => Function::Radical(Some(2)),
        "cbrt" | "CubeRoot" => Function::Radical(Some(3)),
        "root" | "real_root" | "surd" | "Surd" | "sqrtn" | "nthroot" => Function::Radical(None),
        "cos" | "Cos" => Function::Circular([cos, None]),
        "sin" | "Sin" => Function::Circular([sin, None]),
        "tan" | "Tan" => Function::Circular([sin, cos]),
        "cot" | "Cot" => Function::Circular([cos, sin]),
        "sec" | "Sec" => Function::Circular([None, cos]),
        "csc" | "Csc" => Function::Circular([None, sin]),
        "CRootOf" | "ComplexRootOf" | "rootof" => Function::RootOf(0),
        "Root" => Function::RootOf(1),
        _ => return None,
    })
}

fn number(value: i32, at: usize) -> Expression {
    Expression { at, form: Form::Number(value.into()) }
}

fn quotient(above: Expression, below: Expression) -> Expression {
    Expression { at: above.at, form: Form::Product(vec![(false, above), (true, below)]) }
}

pub fn radical(base: Expression, index: Expression, at: usize) -> Expression {
    Expression { at, form: Form::Power(Box::new([base, quotient(number(1, index.at), index)])) }
}

pub fn constant(word: &str, at: usize) -> Option<Expression> {
    match word {
        "pi" | "Pi" | "PI" | "%pi" => Some(Expression { at, form: Form::Variable(PI.into()) }),
        "GoldenRatio" | "golden_ratio" | "%phi" => {
            let terms = [number(1, at), radical(number(5, at), number(2, at), at)];
            let sum = Expression { at, form: Form::Sum(terms.map(|term| (false, term)).into()) };
            Some(quotient(sum, number(2, at)))
        }
        _ => None,
    }
}

impl Function {
    pub fn of(
        self,
        word: &str,
        arguments: Vec<Expression>,
        at: usize,
    ) -> Result<Expression, Fault> {
        let whole = |argument: &Expression| match &argument.form {
            Form::Number(n) if *n.denominator_ref() == 1 => {
                usize::try_from(n.min(&Rational::from(u32::MAX))).ok()
            }
            _ => None,
        };
        let mut arguments = arguments.into_iter();
        let first = arguments.next().expect("a call has an argument");
        let found = match (self, arguments.as_slice()) {
            (Self::Radical(Some(index)), []) => Some(radical(first, number(index.into(), at), at)),
            (Self::Radical(None), [index]) => Some(radical(first, index.clone(), at)),
            (Self::Circular(parts), []) => {
                let [above, below] = parts.map(|part| {
                    Some(Expression { at, form: Form::Circular(part?, Box::new(first.clone())) })
                });
                let above = above.unwrap_or_else(|| number(1, at));
                Some(below.into_iter().fold(above, quotient))
            }
            // Mathematica's third argument only says how complex roots are isolated.
            (Self::RootOf(start), [index, method @ ..])
                if method.len() <= start && method.iter().all(|it| whole(it) < Some(2)) =>
            {
                let index = whole(index).and_then(|index| index.checked_sub(start));
                index.map(|index| Expression { at, form: Form::RootOf(Box::new(first), index) })
            }
            _ => None,
        };
        found.ok_or_else(|| {
            let wanted = match self {
                Self::Radical(None) => "a number and the index of the root".into(),
                Self::RootOf(start) => format!("a polynomial and a whole number from {start} up"),
                _ => "one argument".into(),
            };
            Fault::new(at, format!("{word} takes {wanted}"))
        })
    }
}
