//! Reading formulas.

use harnack::{Error, Formula, Polynomial, Reader, front};

use crate::support::Random;

#[track_caller]
fn read(text: &str) -> String {
    let formula: Formula = text.parse().unwrap_or_else(|error| panic!("{text}: {error}"));
    assert_eq!(formula.to_string().parse().as_ref(), Ok(&formula), "{text}");
    formula.to_string()
}

#[test]
fn other_systems_print_the_same_formula() {
    for text in [
        "0 < x <= 3 and (y != 2 or not x*y >= 5)",
        "(0 < x) & (x <= 3) & (Ne(y, 2) | ~(x*y >= 5))",
        "And(Lt(0, x), Le(x, 3), Or(Ne(y, 2), Not(Ge(x*y, 5))))",
        "And(StrictLessThan(Integer(0), Symbol('x')), LessThan(x, 3), Or(Unequality(y, 2), Not(x*y >= 5)))",
        "Out[4]= 0 < x <= 3 && (y != 2 || ! x y >= 5)",
        "And[Inequality[0, Less, x, LessEqual, 3], Or[Unequal[y, 2], Not[GreaterEqual[Times[x, y], 5]]]]",
        "> sys := {0 < x, x <= 3, y <> 2 or not x*y >= 5};",
        "S = [0 < x, x <= 3, (y ~= 2) | ~(x.*y >= 5)]  # a strip",
        r"$0 < x \leq 3 \wedge \left(y \neq 2 \vee \neg \left(x y \geq 5\right)\right)$",
        r"\left\{0 \lt x \le 3,\ (y \not= 2 \text{ or } \lnot xy \geqslant 5)\right\}",
        r"\begin{cases} 0 &< x, \\ x &\le 3 \\ y \ne 2 \lor \neg (xy \ge 5) \\ \end{cases}",
        "0 < x ≤ 3 ∧ (y ≠ 2 ∨ ¬(x·y ≥ 5))",
        "0<x<=3 AND\n(y!=2 OR NOT(xy>=5))",
    ] {
        assert_eq!(read(text), "0 < x and x <= 3 and (y != 2 or not (x*y >= 5))", "{text}");
    }
}

#[test]
fn the_printed_form_shows_the_reading() {
    for (text, expected) in [
        ("x < 1 or y < 2 and not x = y", "x < 1 or (y < 2 and not (x = y))"),
        ("not not 1 < x < 2", "not (not (1 < x and x < 2))"),
        ("((x + 1))^2 > (y)", "x^2 + 2*x + 1 > y"),
        ("(((x > 0)))", "x > 0"),
        ("x2 - y3", "-y^3 + x^2 = 0"),
        ("ideal(x*y - 2, x + y)", "x*y - 2 = 0 and x + y = 0"),
        ("[x, y]", "x = 0 and y = 0"),
        ("Poly(x**2 - y, x, y, domain='QQ') > Rational(1,2)", "x^2 - y > 1/2"),
        ("x = y == 1", "x = y and y = 1"),
        ("0 < x != 1", "0 < x and x != 1"),
        ("Less[0, x, y]", "0 < x and x < y"),
        ("0 < x y < 1", "0 < x*y and x*y < 1"),
        ("0 < x, y < x", "0 < x and y < x"),
        ("x<-1", "x < -1"),
        ("x!=1", "x != 1"),
        ("x > 0 and !(y > 0)", "x > 0 and not (y > 0)"),
        ("True or False", "0 = 0 or 0 != 0"),
        ("x - x > z - z + y", "0 > y"),
        ("x < 1,\ny < 2 # both\n", "x < 1 and y < 2"),
        ("x2^2 > x3^1", "x2^2 > x3^1"),
        ("h = r^2", "h = r^2"),
        ("f := x*y", "x*y = 0"),
        ("eq1 = x*y > 1", "x*y > 1"),
    ] {
        assert_eq!(read(text), expected);
    }
}

#[test]
fn denominators_keep_their_zeros() {
    for (text, expected) in [
        ("y > 2/x", "(x*y - 2)/(x) > 0"),
        (r"\frac{x}{x} = 1", "(0)/(x) = 0"),
        ("1/(1/x) >= 0", "(x^2)/(x) >= 0"),
        ("x^-2 < y", "(-x^2*y + 1)/(x^2) < 0"),
        ("(1/x)^0 > 0", "(x)/(x) > 0"),
        ("1/x + y/x != 0", "(y + 1)/(x) != 0"),
        ("0*(1/y) = x", "(-x*y)/(y) = 0"),
        ("y/(x - x + 2) < 1/3", "1/2*y < 1/3"),
        ("0 < 1/x < y", "(-1)/(x) < 0 and (-x*y + 1)/(x) < 0"),
    ] {
        assert_eq!(read(text), expected);
    }
}

#[test]
fn what_is_doubtful_is_refused_with_its_cause() {
    for (text, cause) in [
        ("x<1,5", "between digits"),
        ("And(x<1,5*y)", "between digits"),
        ("x < 1, 5", "in full"),
        ("x, y > 0", "in full"),
        ("y = x or -x", "in full"),
        ("-1 <= x, y <= 1", "both variables"),
        ("x > 0, y > 0 or x > y", "comma beside `or`"),
        ("[[x == 1, y == 2], [x == 2, y == 1]]", "list of lists"),
        ("x! = 1", "factorial"),
        ("x != y != 1", "all pairs"),
        ("Unequal[x, y, 1]", "all pairs"),
        ("x < y > 1", "direction"),
        ("x =< 1", "write `<=`"),
        ("x => 1", "write `>=`"),
        ("f <- x*y", "assignment"),
        ("|x| < 1", "absolute value"),
        ("y > x|x + y| - x^2", "absolute value"),
        ("y > 2|x|", "absolute value"),
        ("{(x, y) | x < y}", "Python"),
        ("x > 0 & y > 0", "Python"),
        ("~x > 0", "Python"),
        ("(x > 0) | (y > 0) and (x > y)", "rank"),
        ("x < 1\ny < 2", "two lines"),
        ("x < 1\n-y < 2", "two lines"),
        (r"x < 1 \\ -y < 2", "two lines"),
        ("> x + y\n> x - y", "prompt"),
        ("x > 0 y > 0", "second relation"),
        (r"x > 0\,y > 0", "second relation"),
        ("x > 0; y > 0", "write `and` or `or`"),
        ("(x > 0)(y > 0)", "inside an expression"),
        ("(x > 0) ^ (y > 0)", "inside an expression"),
        ("(x > 0) == True", "inside an expression"),
        ("f = x*y", "a name or a variable"),
        ("x > 0 ==> y > 0", "implication"),
        ("x > 0 -> y > 0", "implication"),
        ("(x > 0) >> (y > 0)", "implication"),
        ("Implies(x > 0, y > 0)", "implication"),
        (r"x > 0 \iff y > 0", "equivalence"),
        ("x > 0 xor y > 0", "not supported"),
        ("Exists[y, x > y^2]", "quantifiers"),
        (r"x \in [0, 1]", "membership"),
        ("x # 0", "unequal"),
        ("x < 1 // N", "comment"),
        ("y = 1/xy", "fraction bar"),
        ("y = 1/(1/x - 1/x)", "division by zero"),
        ("y > x^(1/x)", "variable in an exponent"),
        ("y > sqrt(x)", "square root"),
        ("x > 0 and", "expected a relation"),
        ("{}", "expected a relation"),
        ("x + < 1", "expected a number"),
        ("Lt(x)", "two sides"),
        ("(x > 0]", "never closed"),
        ("x > 0)", "never opened"),
        (" ", "empty"),
    ] {
        let result = text.parse::<Formula>();
        assert!(matches!(&result, Err(Error::Input(m)) if m.contains(cause)), "{text}: {result:?}");
    }
}

#[test]
fn a_second_likely_meaning_gets_a_note() {
    let notes = |text: &str| front::formula_notes(&text.parse().unwrap()).concat();
    for (text, note) in [
        ("y > x^2^3", "a^(b^c)"),
        ("f = x^2 - 1", "f was read as a variable"),
        ("x + y, x - y > 0", "`= 0`"),
        ("[x == 1, x == -1]", "list of solutions"),
    ] {
        assert!(notes(text).contains(note), "{text}");
    }
    for text in ["y = x^2", "x + y, x - y", "x = 1, y = 2", "f := x > 1"] {
        assert_eq!(notes(text), "");
    }
}

#[test]
fn declared_variables_are_not_words_of_logic() {
    let mut reader = Reader::default();
    reader.variables = vec!["Ge".into(), "f".into(), "or".into()];
    let formula = reader.read_formula("f = Ge(f + 1) or f > 0").unwrap();
    assert_eq!(formula.to_string(), "f = f*Ge + Ge or f > 0");
    assert!(front::formula_notes(&formula).is_empty());
}

#[test]
fn formulas_past_a_limit_are_declined() {
    let deep = |open: &str, close: &str| format!("{}x > 0{}", open.repeat(300), close.repeat(300));
    for text in [
        "(x + y + 1)^1000000 > 0",
        "(x + y + 1)^-1000000 > 0",
        "1/x^600 > 1/y^600",
        "(1/x)^(9^(9^9)) > 0",
        &format!("{}x{} > 0", "1/(1 + ".repeat(100), ")".repeat(100)).replace('x', "x^99"),
        &deep("(", ")"),
        &deep("not ", ""),
        &deep("And(", ")"),
        &format!("{0}{0}x{1} > 0{1}", "(".repeat(150), ")".repeat(150)),
    ] {
        assert!(matches!(text.parse::<Formula>(), Err(Error::Declined(_))), "{text:.30}");
    }
    let mut reader = Reader::default();
    reader.max_bytes = 2000;
    let copies = |count| reader.read_formula(&vec!["(x + y + 1)^9 > 0"; count].join(", "));
    assert!(copies(1).is_ok() && matches!(copies(9), Err(Error::Declined(_))));
}

#[test]
fn the_reader_of_polynomials_points_to_sets() {
    for text in [
        "x < y",
        "x >= y",
        r"x \ne y",
        "x = 1, y = 2",
        "[x + y, x - y]",
        "x = 1 and y = 2",
        "x = 1 && y = 2",
        "x = 1 || y = 2",
        "x = 1 ∨ y = 2",
        "Eq(x, 1) & Eq(y, 2)",
        "Ne(x, y)",
    ] {
        let message = text.parse::<Polynomial>().unwrap_err().to_string();
        assert!(message.contains("harnack set"), "{text}: {message}");
    }
}

#[test]
fn no_jumble_of_tokens_panics_and_what_is_read_reads_back() {
    let tokens: Vec<&str> = r"f 0 1.5 - * / ^ ( ) [ ] { } = , ; := < <= > != ! ~ & | && || ≤ \le \\ \frac \text{ # ' And Lt Inequality True Poly \begin{cases} \end{cases}"
        .split(' ')
        .chain([" ", "\n", " and ", " or ", "not ", "x", "y", "x", "y", "+", "3", "x<y", "(x>1)"])
        .collect();
    let (mut random, mut accepted) = (Random::new(3), 0);
    for _ in 0..100_000 {
        let text: String = (0..random.between(0, 8))
            .map(|_| tokens[random.between(0, tokens.len() as i64 - 1) as usize])
            .collect();
        if let Ok(formula) = text.parse::<Formula>() {
            let mut reader = Reader::default();
            reader.variables = formula.variables().to_vec();
            assert_eq!(reader.read_formula(&formula.to_string()), Ok(formula), "{text:?}");
            accepted += 1;
        }
    }
    assert!(accepted > 1000);
}
