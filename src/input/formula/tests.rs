//! Random formulas against their direct evaluation. The syntax is tested in `tests/all/formulas.rs`.

use malachite::Rational;
use malachite::base::num::arithmetic::traits::Pow;

use super::Formula;
use crate::Error;
use crate::algebra::Sign;
use crate::algebra::testing::Random;

/// Small enough that denominators often vanish.
fn grid() -> Vec<[Rational; 2]> {
    let line = || (-2..=2).map(|k| Rational::from_signeds(k, 2));
    line().flat_map(|x| line().map(move |y| [x.clone(), y])).collect()
}

/// A text, and its value at each point of the grid where it has one.
fn expression(random: &mut Random, depth: u32) -> (String, Vec<Option<Rational>>) {
    if depth == 0 || random.between(0, 3) == 0 {
        let k = random.between(0, 5) as usize;
        let value =
            |point: [Rational; 2]| Some(point.get(k % 3).map_or((k / 2).into(), Clone::clone));
        return (["x", "y", "1", "x", "y", "2"][k].into(), grid().into_iter().map(value).collect());
    }
    let (operator, (a, values)) = (random.between(0, 4) as usize, expression(random, depth - 1));
    if operator == 4 {
        let n = random.between(-2, 2);
        let power = |a: Option<Rational>| a.filter(|a| n >= 0 || *a != 0).map(|a| a.pow(n));
        return (format!("({a})^{n}"), values.into_iter().map(power).collect());
    }
    let (b, others) = expression(random, depth - 1);
    let values = values.into_iter().zip(others).map(|(a, b)| match (operator, a?, b?) {
        (0, a, b) => Some(a + b),
        (1, a, b) => Some(a - b),
        (2, a, b) => Some(a * b),
        (_, a, b) => (b != 0).then(|| a / b),
    });
    (format!("({a} {} {b})", ["+", "-", "*", "/"][operator]), values.collect())
}

/// A text, and its truth at each point of the grid.
fn formula(random: &mut Random, depth: u32) -> (String, Vec<bool>) {
    let kind = if depth == 0 { 0 } else { random.between(0, 3) };
    if kind == 0 {
        let (k, [(a, left), (b, right)]) =
            (random.between(0, 5) as usize, [3, 2].map(|depth| expression(random, depth)));
        let truth = |(a, b): (Option<Rational>, Option<Rational>)| {
            a.zip(b).is_some_and(|(a, b)| [a < b, a <= b, a > b, a >= b, a == b, a != b][k])
        };
        let text = format!("{a} {} {b}", ["<", "<=", ">", ">=", "==", "<>"][k]);
        return (text, left.into_iter().zip(right).map(truth).collect());
    }
    let [(a, first), (b, second)] = [(); 2].map(|()| formula(random, depth - 1));
    let both = first.into_iter().zip(second);
    match kind {
        1 => (format!("!({a})"), both.map(|(a, _)| !a).collect()),
        2 => (format!("And[{a}, {b}]"), both.map(|(a, b)| a && b).collect()),
        _ => (format!("({a}) | ({b})"), both.map(|(a, b)| a || b).collect()),
    }
}

fn signs(formula: &Formula, [x, y]: &[Rational; 2]) -> Vec<Sign> {
    let values = formula.polynomials().iter().map(|polynomial| {
        let terms =
            polynomial.terms().map(|([i, j, _], c)| c * x.pow(*i as u64) * y.pow(*j as u64));
        terms.sum::<Rational>()
    });
    values.map(|value| Sign::from(value > 0) - Sign::from(value < 0)).collect()
}

#[test]
fn a_formula_holds_where_its_text_does_and_reads_back() {
    let (mut random, mut read) = (Random::new(5), 0);
    for _ in 0..1000 {
        let (text, truths) = formula(&mut random, 2);
        let formula = match text.parse::<Formula>() {
            Err(Error::Input(cause)) if cause.starts_with("division by zero") => continue,
            result => result.expect(&text),
        };
        assert_eq!(formula.to_string().parse().as_ref(), Ok(&formula), "{text}");
        let formula = formula.in_space(None).unwrap();
        for (point, truth) in grid().iter().zip(truths) {
            assert_eq!(formula.holds(&signs(&formula, point)), truth, "{text} at {point:?}");
        }
        read += 1;
    }
    assert!(read > 700, "{read}");
}

#[test]
fn polynomials_are_listed_once_in_order_and_unscaled() {
    let formula: Formula = "x > 1 or 2x = 2 or y/(x - 1) < 0 or y = y or 1 < 4".parse().unwrap();
    let listed = Vec::from_iter(formula.polynomials().iter().map(ToString::to_string));
    assert_eq!(listed, ["x - 1", "2*x - 2", "y", "0", "-3"]);
    assert!(formula.polynomials().iter().all(|polynomial| polynomial.variables() == ["x", "y"]));
}

#[test]
fn the_plane_is_found_as_for_a_curve() {
    let plane = |text: &str, names: &str| {
        let names = Vec::from_iter(names.split_whitespace().map(String::from));
        let formula = text.parse::<Formula>().unwrap();
        Ok(formula.in_space((!names.is_empty()).then_some(&names))?.variables().join(" "))
    };
    assert_eq!(plane("True", ""), Ok("x y".into()));
    assert_eq!(plane("y > 0", ""), Ok("x y".into()));
    assert_eq!(plane("t > 0", ""), Ok("t y".into()));
    assert_eq!(plane("x > 0, y > 0", "y x"), Ok("y x".into()));
    assert_eq!(plane("x > y + z", ""), Ok("x y z".into()));
    assert_eq!(plane("x > 0", "x y z"), Ok("x y z".into()));
    assert!(matches!(plane("x > y", "x t"), Err(Error::Input(_))));
    assert!(matches!(plane("x > 0", "x or"), Err(Error::Input(_))));
}
