//! Whether an accepted variant of a set's certificate still says only what is true. Formulas are
//! evaluated here at points, without the checker's reader.

use std::iter::Peekable;

use num_bigint::{BigInt, Sign};
use serde_json::{Value, json};

/// Above and below. A truth value is 0 or 1, and a quotient without a value has 0 below.
type Number = [BigInt; 2];

/// The variant states what the base does, but for its spelling and its located points.
#[track_caller]
pub fn assert_follows(variant: &Value, base: &Value, story: &str) {
    let [stated, known] = [variant, base].map(|it| &it["result"]);
    for field in "kind dimension betti bounded components graph defining_polynomials".split(' ') {
        assert_eq!(stated[field], known[field], "{story}");
    }
    let heights = if list(&base["variables"]).len() == 3 { -2..=2 } else { 0..=0 };
    let grid = heights.flat_map(|z| (-4..=4).flat_map(move |x| (-4..=8).map(move |y| [x, y, z])));
    for point in grid.map(|halves| json!(halves.map(|it| format!("{it}/2")))) {
        let [stated, known] = [variant, base].map(|it| {
            let texts = list(&it["result"]["polynomials"]).iter().chain([&it["polynomial"]]);
            Vec::from_iter(texts.map(|text| at(text, &it["variables"], &point)))
        });
        let is_same = |([a, b], [c, d]): (&Number, &Number)| a * d == c * b;
        assert!(stated.len() == known.len() && stated.iter().zip(&known).all(is_same), "{story}");
    }
    assert_eq!(list(&stated["locate"]).len(), list(&stated["located"]).len(), "{story}");
    for (point, component) in list(&stated["locate"]).iter().zip(list(&stated["located"])) {
        let holds = at(&base["polynomial"], &base["variables"], point)[0] != BigInt::ZERO;
        let before = list(&known["locate"]).iter().position(|other| other == point);
        assert_eq!(holds, !component.is_null(), "{story}");
        assert!(before.is_none_or(|i| known["located"][i] == *component), "{story}");
    }
}

fn list(value: &Value) -> &[Value] {
    value.as_array().map_or(&[], Vec::as_slice)
}

/// A square root is rounded down to 40 binary places.
pub fn at(text: &Value, variables: &Value, point: &Value) -> Number {
    let joins = |a: &u8, b: &u8| {
        a.is_ascii_alphanumeric() && b.is_ascii_alphanumeric() || b"<>!".contains(a) && *b == b'='
    };
    let tokens = text.as_str().unwrap().as_bytes().chunk_by(joins);
    let tokens = tokens.map(|token| str::from_utf8(token).unwrap()).filter(|token| *token != " ");
    let atom = |token: &str| match list(variables).iter().position(|name| name == token) {
        Some(i) => at(&point[i], &Value::Null, &Value::Null),
        None => [token.parse().unwrap(), 1.into()],
    };
    value(&mut tokens.peekable(), 0, &atom)
}

/// Reads on for as long as the operators bind at least so tightly.
fn value<'a>(
    tokens: &mut Peekable<impl Iterator<Item = &'a str>>,
    least: usize,
    atom: &dyn Fn(&str) -> Number,
) -> Number {
    const LEVELS: [&str; 6] = ["or", "and", "< <= > >= = !=", "+ -", "* /", "^"];
    let level = |token: &str| LEVELS.iter().position(|all| all.split(' ').any(|it| it == token));
    let truth = |holds: bool| [holds.into(), 1.into()];
    let mut left = match tokens.next().unwrap() {
        "(" => (value(tokens, 0, atom), tokens.next()).0,
        "not" => truth(value(tokens, 2, atom)[0] == BigInt::ZERO),
        "sqrt" => {
            let [a, b] = value(tokens, 6, atom);
            [((a << 80u8) / b).sqrt(), BigInt::from(1) << 40u8]
        }
        "+" => value(tokens, 5, atom),
        "-" => {
            let [a, b] = value(tokens, 5, atom);
            [-a, b]
        }
        token => atom(token),
    };
    while let Some(operator) = tokens.next_if(|token| level(token) >= Some(least)) {
        let ([a, b], [c, d]) = (left, value(tokens, level(operator).unwrap() + 1, atom));
        left = match operator {
            "or" => truth(a + c != BigInt::ZERO),
            "and" | "*" => [a * c, b * d],
            "/" => [a * d, b * c],
            "+" => [a * &d + c * &b, b * d],
            "-" => [a * &d - c * &b, b * d],
            "^" => [a, b].map(|part| part.pow(u32::try_from(&c).unwrap())),
            _ => truth(match ((a * &d - c * &b).sign(), (b * d).sign()) {
                (_, Sign::NoSign) => false,
                (Sign::NoSign, _) => ["<=", ">=", "="].contains(&operator),
                (above, below) => {
                    operator.starts_with([if above == below { '>' } else { '<' }, '!'])
                }
            }),
        };
    }
    left
}
