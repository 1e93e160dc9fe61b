use std::collections::BTreeSet;

use malachite::Rational;

use crate::field::{Algebraic, Element, Field, sum};
use crate::input::point;
use crate::{Error, Formula, Polynomial, Reader};

fn read(text: &str) -> Polynomial {
    text.parse().unwrap_or_else(|error| panic!("{text}: {error}"))
}

fn rational(text: &str) -> String {
    read(text).without_radicals().unwrap_or_else(|| panic!("{text} is irrational")).to_string()
}

fn field(text: &str) -> Field {
    read(text).radicals().unwrap().field.clone()
}

fn assert_refused(result: Result<impl std::fmt::Debug, Error>, text: &str, cause: &str) {
    assert!(matches!(&result, Err(Error::Input(it)) if it.contains(cause)), "{text}: {result:?}");
}

fn with(constants: &[(&str, &str)]) -> Reader {
    let constants = constants.iter().map(|&(name, value)| (name.into(), value.into())).collect();
    Reader { constants, ..Reader::default() }
}

/// At a point with the coordinates 2, 3 and 5.
fn value(polynomial: &Algebraic) -> Element {
    polynomial.terms.iter().fold(Vec::new(), |total, (powers, c)| {
        let monomial = (0..3).map(|k| [2u64, 3, 5][k].pow(powers[k] as u32)).product::<u64>();
        sum(&total, &c.iter().map(|c| c * Rational::from(monomial)).collect())
    })
}

#[test]
fn known_identities_hold() {
    for (left, right) in [
        ("sqrt(3 + 2*sqrt(2))", "1 + sqrt(2)"),
        ("sqrt(5 - 2*sqrt(6))", "sqrt(3) - sqrt(2)"),
        ("sqrt((1 - sqrt(2))^2)", "sqrt(2) - 1"),
        ("sqrt(1/8) + sqrt(0)", "sqrt(2)/4"),
        ("sqrt(2*10^40)", "10^20*sqrt(2)"),
        ("sqrt(1 + 10^-60)^2", "1 + 1e-60"),
        ("(2 + sqrt(5))^(1/3)", "GoldenRatio"),
        ("(2^(1/3) - 1)^(1/3)", "(1/9)^(1/3) - (2/9)^(1/3) + (4/9)^(1/3)"),
        ("2^(1/6)", "sqrt(2)/2^(1/3)"),
        ("8^(-2/3) + 4^0.25", "1/4 + sqrt(2)"),
        ("3^(-3/2)", "sqrt(3)/9"),
        ("(sqrt(2) - 1)^-3", "7 + 5*sqrt(2)"),
        ("1/(sqrt(2) + sqrt(3))", "sqrt(3) - sqrt(2)"),
        ("cos(pi/5)", "(1 + sqrt(5))/4"),
        ("sin(2*pi/5)", "sqrt(10 + 2*sqrt(5))/4"),
        ("sin(-pi/12)", "(sqrt(2) - sqrt(6))/4"),
        ("cos(0) + 3*cos(pi) + 9*sin(pi/2) + cos(pi/2) + sin(7*pi) + cos(-2*pi/3)", "13/2"),
        ("cos(2*pi/7) + cos(4*pi/7) + cos(6*pi/7)", "-1/2"),
        ("cos(pi/9)*cos(2*pi/9)*cos(4*pi/9)", "1/8"),
        ("tan(3*pi/11) + 4*sin(2*pi/11)", "sqrt(11)"),
        ("sec(pi/4) + csc(pi/6) + cot(pi/6)", "sqrt(2) + 2 + sqrt(3)"),
        (
            "16*cos(2*pi/17) + 1 - sqrt(17) - sqrt(34 - 2*sqrt(17))",
            "2*sqrt(17 + 3*sqrt(17) - sqrt(34 - 2*sqrt(17)) - 2*sqrt(34 + 2*sqrt(17)))",
        ),
        ("2*cos(pi/64)", "sqrt(2 + sqrt(2 + sqrt(2 + sqrt(2 + sqrt(2)))))"),
        ("cos(2*pi/35) + cos(12*pi/35)", "2*cos(pi/5)*cos(pi/7)"),
        ("CRootOf(x^3 + x^2 - 2*x - 1, 1)", "2*cos(4*pi/7)"),
        ("CRootOf(t^4 - 10*t^2 + 1, 0)", "-sqrt(2) - sqrt(3)"),
        ("CRootOf((t^2 + 1)*(3*t^2 - 1)^2*t, 1)", "-1/sqrt(3)"),
        ("CRootOf((t^2 + 1)*(3*t^2 - 1)^2*t, 2)", "0"),
        ("Root[(#^2 - 2)^2 (2 # - 1) &, 3]", "1/2"),
    ] {
        assert_eq!(rational(&format!("x + {left} = {right}")), "x", "{left}");
    }
}

#[test]
fn the_field_is_no_larger_than_it_must_be() {
    for (text, degree) in [
        ("sqrt(4) + cos(pi/3)", 1),
        ("sqrt(2) + sqrt(8) + sqrt(3 + 2*sqrt(2))", 2),
        ("sqrt(2) + sqrt(3) + sqrt(6) + cos(pi/12)", 4),
        ("sqrt(2) + 2^(1/3)", 6),
        ("sqrt(2) + sqrt(3) + sqrt(5) + sqrt(7) + sqrt(11) + sqrt(2310)", 32),
        ("cos(2*pi/61) + cos(4*pi/61)", 30),
        ("2^(1/32)", 32),
    ] {
        let field = field(text);
        assert_eq!(field.degree(), degree, "{text}");
        assert_eq!(*field.generator.polynomial().leading(), 1, "{text}");
    }
    for text in ["sqrt(2)", "sqrt(1/2)", "sqrt(72/49)", "sqrt(2e100)"] {
        assert_eq!(field(text).generator.polynomial()[..], [-2, 0, 1], "{text}");
    }
}

#[test]
fn each_system_is_read_and_the_plain_text_reads_back() {
    let cases: [(&str, &[&str]); 11] = [
        ("sqrt(2)*x", &["Sqrt[2] x", r"\sqrt{2} x", r"\sqrt2x", "√2x", "2**(1/2)*x", "2^0.5*x"]),
        ("2^(1/3)*x", &[r"\sqrt[3]{2}x", "∛2 x", "cbrt(2)*x", "CubeRoot[2] x", "surd(2,3)*x"]),
        (
            "x - 2^(2/5)",
            &[r"x = 2^{\frac{2}{5}}", "x + -2^0.4", "x - Pow(Integer(2), Rational(2, 5))"],
        ),
        ("x*cos(2*pi/7)", &["x Cos[(2 Pi)/7]", "x*cos((2*%pi)/7)", "x*cos(2/7*Pi)", "x cos(2π/7)"]),
        ("sin(pi/7)^2*x", &[r"\sin^{2}{\left(\frac{\pi}{7} \right)} x", r"\sin^2\frac\pi7 x"]),
        (
            "x - CRootOf(x^3 - 2, 0)",
            &[
                "x - Root[-2 + #1^3 & , 1, 0] # a comment",
                "x - CRootOf(2*w**3 - 4, 0)",
                r"x - \operatorname{CRootOf} {\left(x^{3} - 2, 0\right)}",
            ],
        ),
        ("(1 + sqrt(5))/2*x", &["GoldenRatio x", "golden_ratio*x", "%phi*x"]),
        ("x^2 + y^3 - sqrt(2)", &["x2+y3-sqrt(2)", "f := x^2 + y^3 = sqrt(2);"]),
        ("-x*(-y)^2/(1/2*sqrt(3)) - (-(x - 1))", &["-x(-y)^2/(0.5 sqrt(3)) = -(x-1)"]),
        ("x2^1*sqrt(2)^(-1) + y3^2", &["x2^1 sqrt(2)^-1 + y3^2"]),
        ("x + (sqrt(4) - 2)", &["x + (sqrt(4) - 2)*y"]),
    ];
    for (plain, texts) in cases {
        for text in texts.iter().chain([&plain]) {
            assert_eq!(read(text).to_string(), plain, "{text}");
            assert_eq!(read(text), read(plain), "{text}");
        }
    }
    assert_eq!(read("root + sec^2").variables(), ["root", "sec"]);
    assert!(read("x^(4/2) - 2^-1").radicals().is_none());
}

#[test]
fn each_refusal_names_its_cause() {
    for (text, cause) in [
        ("x - sqrt(1 - sqrt(2))", "negative number is not real"),
        ("x - (-8)^(1/3)", "take the sign out"),
        ("x/(sqrt(8) - 2*sqrt(2))", "division by zero"),
        ("x - tan(pi/2)", "division by zero"),
        ("x - 0^(-1/2)", "division by zero"),
        ("x - pi", "write a decimal"),
        ("x - sqrt(Pi)", "pi is not"),
        ("y - sqrt(x)", "variable under a square root"),
        ("y - x^(2/3)", "2/3 is not a whole number"),
        ("y - sqrt(2)/x", "division by a variable"),
        ("y - sqrt(2)^x", "variable in an exponent"),
        ("y - x^sqrt(4)", "exponent must be a rational number"),
        ("y - cos(pi*x)", "cos is a function"),
        ("y - cos(1)", "rational multiple of pi"),
        ("y - sin(sqrt(2)*pi)", "rational multiple of pi"),
        (r"y - \cos^{-1}(\pi)", "inverse function"),
        (r"y - \cos\pi/7", "needs brackets"),
        ("y - sqrt 2", "needs brackets"),
        ("y - sqrt[3]{2}", "root with an index"),
        ("y - sqrt(2, 3)", "takes one argument"),
        ("y - root(2)", "the index of the root"),
        ("y - CRootOf(x^3 - 2, 1)", "is not real"),
        ("y - CRootOf(x^3 - 2, 3)", "does not exist"),
        ("y - Root[#^3 - 2 &, 0]", "from 1 up"),
        ("y - CRootOf(x^2 - y, 0)", "in one variable"),
        ("y - CRootOf(x^2 - sqrt(2), 0)", "rational coefficients"),
        ("y - RootOf(_Z^2 - 2, index = 1)", "write CRootOf"),
        ("(sqrt(2)^2 - 2)*x", "the polynomial is zero"),
    ] {
        assert_refused(text.parse::<Polynomial>(), text, cause);
    }
    assert_refused(point("(sqrt(2), 1)"), "a point", "is not rational");
    assert_eq!(point("(root(8, 3), (1/2))").unwrap(), [2.into(), Rational::from_signeds(1, 2)]);
}

#[test]
fn limits_decline() {
    for (text, limit) in [
        ("x - 2^(1/33)", "limit of 32"),
        ("x - 2^(1/7) - 2^(1/5)", "limit of 32"),
        ("x - sqrt(2^(1/32))", "limit of 32"),
        ("x - cos(2*pi/61) - CRootOf(t^30 - t - 1, 0)", "limit of 32"),
        ("x - cos(2*pi/67)", "limit of 32"),
        ("x - cos(pi/10^30)", "limit of 32"),
        ("x - CRootOf(t^33 - t - 1, 0)", "limit of 32"),
        ("(x + sqrt(2))^1001", "--max-degree"),
        ("x - sqrt(2)^(10^30)", "--max-bits"),
        ("(x + y + z + sqrt(2))^900", "--max-bytes"),
    ] {
        let result = text.parse::<Polynomial>();
        assert!(matches!(&result, Err(Error::Declined(it)) if it.contains(limit)), "{result:?}");
    }
}

#[test]
fn the_values_are_those_that_the_checker_looks_for() {
    let polynomial = read("x/sqrt(2) + sqrt(2) + sqrt(9)/3 + 8^(-3/2) + cos(pi)");
    let radicals = polynomial.radicals().unwrap();
    let mut field = radicals.field.clone();
    let signed_square =
        |a: &Element| (&field.product(a, a)[0] * Rational::from(field.sign(a))).to_string();
    let squares = Vec::from_iter(radicals.values.iter().map(signed_square));
    assert_eq!(squares, ["2", "1/2", "9", "8", "1/8", "-1"]);
}

#[test]
fn the_factors_multiply_to_the_polynomial() {
    let polynomial = read("-(x - sqrt(2))^2*(3*(y*z + sqrt(2)))/sqrt(2)*x^0 = 0");
    let (field, factors) = (&polynomial.radicals().unwrap().field, polynomial.algebraic());
    let each = factors.iter().flat_map(|(factor, e)| vec![value(factor); *e as usize]);
    let product = each.reduce(|a, b| field.product(&a, &b)).unwrap();
    assert_eq!(product, [162, -123].map(Rational::from));
    assert!(factors.iter().any(|(factor, e)| factor.terms.len() == 2 && *e == 2));
    assert!(polynomial.without_radicals().is_none());
    assert_eq!(rational("(1 - z - sqrt(2)*x)*(1 - z + sqrt(2)*x)"), "-2*x^2 + z^2 - 2*z + 1");
}

#[test]
fn the_radicals_follow_a_change_of_coordinates() {
    let names = ["y", "x"].map(String::from);
    let plane = read("(x^2 - sqrt(2))*(y + 1)").in_space(Some(&names), 2).unwrap();
    let form = plane.extended(&["z"]).homogenised();
    let support = |(factor, _): &(Algebraic, u32)| Vec::from_iter(factor.terms.iter().map(|t| t.0));
    let supports = Vec::from_iter(form.algebraic().iter().map(support));
    assert_eq!(supports, [[[0, 2, 0], [0, 0, 2]], [[1, 0, 0], [0, 0, 1]]]);
    assert!(form.radicals().is_some() && form.inhomogeneous_terms().is_none());
}

#[test]
fn polynomials_with_the_same_monomials_are_told_apart() {
    let same = |a: &str, b: &str| read(a).has_value_of(&read(b), &Reader::default());
    assert!(same("x - sqrt(8)", "x - 2*sqrt(2)") && same("x - sqrt(4)", "x - 2"));
    assert!(!same("x + sqrt(2)", "x + sqrt(3)") && !same("x + sqrt(2)", "x + 1"));
    assert_ne!(read("x + sqrt(2)"), read("x + sqrt(3)"));
}

#[test]
fn a_formula_lists_each_polynomial_once_over_the_field() {
    let text = "x > sqrt(8) or not (x <= 2*sqrt(2) or x = sqrt(3)) or 0 < y < Root[#^2 - 3 &, 2]";
    let formula = text.parse::<Formula>().unwrap();
    assert_eq!(formula.to_string().parse().as_ref(), Ok(&formula));
    let formula = formula.in_space(Some(&["y", "x"].map(String::from))).unwrap();
    let texts = Vec::from_iter(formula.algebraic().into_iter().map(|(text, _)| text));
    assert_eq!(texts, ["x - sqrt(8)", "x - sqrt(3)", "-y", "y - CRootOf(x^2 - 3, 1)"]);
    assert_eq!(formula.algebraic()[0].1.terms[0].0, [0, 1, 0]);
    assert!(formula.holds(&[1, 1, 1, 1]) && formula.holds(&[-1, 0, -1, -1]));
    assert!(!formula.holds(&[0, 1, -1, 1]) && formula.without_radicals().is_none());

    let formula = "x + sqrt(2) > sqrt(2) and y < sqrt(4)".parse::<Formula>().unwrap();
    assert!(formula.radicals().is_some());
    assert_eq!(formula.without_radicals(), "x > 0 and y < 2".parse().ok());
}

#[test]
fn quotients_with_radicals_have_the_signs_and_the_poles_of_rational_ones() {
    let truths = |formula: Formula| {
        let formula = formula.without_radicals().unwrap().in_space(None).unwrap();
        let holds = |&[x, y]: &[i64; 2]| {
            let sign = |p: &Polynomial| {
                let monomial = |[i, j, _]: [usize; 3]| x.pow(i as u32) * y.pow(j as u32);
                let value: Rational =
                    p.terms().map(|(p, c)| c * Rational::from(monomial(*p))).sum();
                i8::from(value > 0) - i8::from(value < 0)
            };
            formula.holds(&Vec::from_iter(formula.polynomials().iter().map(sign)))
        };
        BTreeSet::from_iter((0..49).map(|k| [k / 7 - 3, k % 7 - 3]).filter(holds))
    };
    for text in [
        "y >= a/x",
        "1/(a/x) <= y/a",
        "1/x - 1/(y - a) + 1 > x/y/a",
        "(x/y)^-3 < a <= (a/(x - 1))^2",
        "-(1/x)^0*y/a != 1",
    ] {
        let [plain, radical] =
            ["2", "sqrt(4)"].map(|a| with(&[("a", a)]).read_formula(text).unwrap());
        let again = radical.to_string().parse().unwrap();
        assert_eq!([radical, again].map(truths), [(); 2].map(|()| truths(plain.clone())), "{text}");
    }
    let formula: Formula = "y > sqrt(2)/x".parse().unwrap();
    assert_eq!(formula.to_string(), "(y*x - sqrt(2))/(x) > 0");
    assert_refused("y > 1/(sqrt(4)*x - 2*x)".parse::<Formula>(), "a pole", "division by zero");
}

#[test]
fn named_constants_are_put_in() {
    for (text, same) in [
        ("R = 2; r = 0.5; f = x^2 + R^2 - r*y;", "x^2 + 4 - y/2"),
        ("a := -1; b : a/2; x^2 - a^2 + 2ab y + a(x + 1)", "x^2 - 2 + y - x"),
        ("c = 2\nf = x^2 - c", "x^2 - 2"),
        ("c = 3; c = x*y", "3 - x*y"),
        ("R = 3; x2 + y2 = R2", "x^2 + y^2 - 9"),
        ("n = 7; e = 2; x^n - e*cos(2*pi/n)", "x^7 - 2*cos(2*pi/7)"),
        ("φ = (1 + √5)/2; t = φ^2; t x - φ", "((1 + sqrt(5))/2)^2*x - (1 + sqrt(5))/2"),
    ] {
        assert_eq!(read(text), read(same), "{text}");
    }
    let reader = with(&[("z", "1/2"), ("a", "2z"), ("s", "sqrt(2)")]);
    let polynomial = reader.read("b = a + 1; x + b*y + z").unwrap();
    assert_eq!(polynomial, read("x + 2*y + 1/2"));
    assert_eq!(polynomial.doubts.unused, ["s"]);
    assert_eq!(reader.read_formula("r = 2; -r < x < a"), "-2 < x < 1".parse());
}

#[test]
fn bad_definitions_are_refused() {
    for (text, cause) in [
        ("a = 1; a = 2; x - a", "defined twice"),
        ("a = t + 1; x - a", "has the variable t"),
        ("a = b; b = 1; x - a", "has the variable b"),
        ("a = ; x - a", "has no value"),
        ("a = sqrt(-1); x", "negative"),
        ("pi = 3; x - pi", "has a meaning already"),
        ("x = 1; x + y", "--let x="),
        ("e = 2; x - 3e-1", "power of ten"),
        ("v = 2\nu^2", "line break"),
    ] {
        assert_refused(text.parse::<Polynomial>(), text, cause);
    }
    for (name, value, cause) in
        [("2a", "1", "needs a name"), ("", "", "needs a name"), ("a", "1/0", "invalid --let a")]
    {
        assert_refused(with(&[(name, value)]).read("x"), name, cause);
    }
    let reader = Reader { variables: vec!["a".into()], ..with(&[("a", "1")]) };
    assert_refused(reader.read("x - a"), "--vars", "both a constant and a variable");
    let doubling = (1..60).map(|k| format!("a_{k} = a_{0} - a_{0};", k - 1));
    let text = format!("a_0 = sqrt(2); {} x", String::from_iter(doubling));
    let reader = Reader { max_bytes: 1 << 20, ..Reader::default() };
    assert!(matches!(reader.read(&text), Err(Error::Declined(_))));
}
