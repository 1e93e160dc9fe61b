//! Reading polynomials.

use harnack::{Error, Polynomial};

use crate::support::Random;

fn read(text: &str) -> String {
    text.parse::<Polynomial>().expect(text).to_string()
}

#[test]
fn plain_syntax_is_read_exactly() {
    for (text, expected) in [
        ("-x^2 + +y", "-x^2 + y"),
        ("2^3^2*x - -1", "512*x + 1"),
        ("y^2 = x*(x - 0.1)^2 + .3 - 0.1 - 0.2", "-x^3 + 1/5*x^2 + y^2 - 1/100*x"),
        ("x/2/3*y - 10^-2", "1/6*x*y - 1/100"),
        ("x10 + x2 + a - a", "x2 + x10"),
    ] {
        assert_eq!(read(text), expected);
    }
}

#[test]
fn printing_and_reading_gives_the_polynomial_back() {
    let mut random = Random::new(7);
    for round in 0..200 {
        let text = format!(
            "{}/{} - {}",
            random.form(round % 5 + 1, 99, 2),
            random.between(1, 12),
            random.degenerate()
        );
        let polynomial: Polynomial = text.parse().unwrap();
        assert_eq!(polynomial.to_string().parse(), Ok(polynomial));
    }
}

#[test]
fn a_refusal_names_the_cause_and_the_place() {
    for (text, cause, place) in [
        ("y - cos(x)", "function", "column 5"),
        ("y - x^(2/3)", "not a whole number", "column 8"),
        ("y - 3^x", "variable in an exponent", "column 7"),
        ("y - 2/(x + 1)", "division by a variable", "column 8"),
        ("y - x^-1", "division by a variable", "column 5"),
        ("y - x/(2 - 2)", "division by zero", "column 8"),
        ("y +\n (x^2", "never closed", "line 2, column 2"),
        ("y + x)", "never opened", "column 6"),
        ("y - x *", "ends after an operator", "column 8"),
        ("a + b + c + d", "a, b, c, d", "column 13"),
        ("x = y = 1", "more than one equals", "column 7"),
        ("x > y", "inequality", "column 3"),
        ("x - 1.2.3", "number", "column"),
        ("  ", "empty", ""),
        ("x - x", "zero", ""),
    ] {
        let Err(Error::Input(message)) = text.parse::<Polynomial>() else { panic!("{text}") };
        assert!(message.contains(cause) && message.contains(place), "{text}: {message}");
    }
}

#[test]
fn input_past_a_limit_is_declined() {
    for text in
        ["(x + y + 1)^1000000", "x + 9^(9^(9^9))", "x^99999999999999999999", &"(".repeat(1_000_000)]
    {
        assert!(matches!(text.parse::<Polynomial>(), Err(Error::Declined(_))), "{text:.30}");
    }
}
