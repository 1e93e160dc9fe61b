//! Factors over Q, C and R.

use harnack::claim::factorization::Factorization;
use harnack::{Claim, Error, Options};

use crate::support::{Random, assert_replays, curve_with, run};

#[track_caller]
fn factor(text: &str) -> Factorization {
    let certificate = harnack::factor(&text.parse().expect(text), &Options::default()).expect(text);
    assert_replays(&certificate);
    let Claim::Factorization(factorization) = certificate.result else { unreachable!() };
    factorization
}

#[test]
fn real_zero_sets_have_their_dimensions() {
    for (text, real) in [
        ("x^4 - 2*(y + 1)^2", &[(2, 1, 1), (2, 1, 1)][..]),
        ("x^2 + y^2 + 1", &[(2, 1, -1)]),
        ("(x^2 + y^2)^3*(x - y)", &[(1, 1, 1), (2, 3, 0)]),
        ("x^4*y^2 + x^2*y^4 - 3*x^2*y^2 + 1", &[(6, 1, 0)]),
        ("x^4 + y^4", &[(2, 1, 0), (2, 1, 0)]),
        ("x^2 + y^2 + z^2", &[(2, 1, 0)]),
        ("(x - z)^2 + (y - z^2)^2", &[(4, 1, 1)]),
        ("(x + y*z)^2 - 3", &[(2, 1, 2), (2, 1, 2)]),
    ] {
        assert_eq!(factor(text).real, real, "{text}");
    }
}

#[test]
fn zero_sets_in_high_degrees_need_no_surface() {
    for (text, real) in [
        ("x^20 + y^20 + z^20", &[(20, 1, 0)][..]),
        ("x^20 + y^20 + z^20 + 1", &[(20, 1, -1)]),
        ("x^6 + y^2 + x^2*z^2", &[(6, 1, 1)]),
        ("x^4*y^2 + x^2*y^4 - 3*x^2*y^2*z^2 + z^6", &[(6, 1, 1)]),
        ("x^6 + y^6 + z^6 - x^2*y^2*z^2", &[(6, 1, 0)]),
        ("(x + y + z)^8 + 3", &[(2, 1, -1); 4]),
        ("(x + z)^6 + 3*(y - 1)^6", &[(2, 1, 1); 3]),
        ("(x^3 + y*z - 1)^2 + (y^3 - x + z)^2", &[(6, 1, 1)]),
        ("(x^2 + y^2 + 1)^4 + 2*(x + z)^4", &[(4, 1, -1); 2]),
        ("y - x^40", &[(40, 1, 1)]),
    ] {
        assert_eq!(factor(text).real, real, "{text}");
    }
}

#[test]
fn many_complex_factors_are_paired_by_their_roots() {
    let found = factor("x^29 - y^29");
    assert_eq!(found.real, [vec![(1, 1, 1)], vec![(2, 1, 0); 14]].concat());
    // It has the coefficient -2 cos(2π/29), and the root -exp(-2πi/29).
    let first = &found.factors[1].real[0];
    assert_eq!(first.polynomial, "(x + a*y)*(x + conj(a)*y)");
    assert_eq!(first.decimal, "x^2 - 1.9532411114*x*y + 1.0000000000*y^2");
    assert_eq!(first.root.as_ref().unwrap().decimal, ["-0.9766205557", "0.2149704402"]);
    assert_eq!(factor("3*x^26 + x + 5").real, [(2, 1, -1); 13]);
}

#[test]
fn a_pair_that_is_stated_by_its_root_labels_a_point() {
    let curve = curve_with("(x^26 + 2*y^26)*(y - 1)", |options| options.factors = true);
    assert_eq!(curve.factors.unwrap().points, [Vec::from_iter(1..14)]);
}

#[test]
fn a_finite_zero_set_is_listed() {
    let points = &factor("(x^2 - 2)^2 + (y - x)^4 + (y - x)^2*x^2").factors[0].real[0].points;
    let mut points: Vec<String> = points.iter().map(|point| point.join(" ")).collect();
    points.sort();
    assert_eq!(points, ["-1.4142135624 -1.4142135624", "1.4142135624 1.4142135624"]);
}

/// The norm of `a - t*b` in the field of a monic polynomial, whose lowest coefficient is first.
fn norm(field: &[i64], a: &str, b: &str) -> String {
    let term = |(k, c): (usize, &i64)| format!("({c})*({a})^{k}*({b})^{}", field.len() - 1 - k);
    field.iter().enumerate().map(term).collect::<Vec<_>>().join(" + ")
}

/// Irreducible by Eisenstein's test at 2, with roots near the given ones. Being spread over
/// multiples of 10, these stay real or not as they are.
fn field(random: &mut Random, real: usize, pairs: usize) -> Vec<i64> {
    let mut step = 0;
    let mut next = |random: &mut Random| {
        step += 10 * random.between(1, 2);
        step
    };
    let mut product = vec![1];
    for k in 0..real + pairs {
        let factor = if k < real {
            vec![next(random) - 30, 1]
        } else {
            vec![10 * next(random), 2 * random.between(-1, 1), 1]
        };
        let mut longer = vec![0; product.len() + factor.len() - 1];
        for (i, a) in product.iter().enumerate() {
            factor.iter().enumerate().for_each(|(j, b)| longer[i + j] += a * b);
        }
        product = longer;
    }
    product[0] += if product[0] % 4 == 0 { 2 } else { 0 };
    product
}

#[test]
fn norms_come_apart_again_in_every_signature() {
    let mut random = Random::new(31);
    for degree in 2..=5 {
        for (pairs, e) in (0..=degree / 2).flat_map(|pairs| [(pairs, 1), (pairs, 2)]) {
            let real = degree - 2 * pairs;
            let field = field(&mut random, real, pairs);
            let [a, b] = [(); 2].map(|()| random.form(e as i64, 20, 1).replace('z', "1"));
            let text = norm(&field, &a, &b);
            let found = factor(&text);
            assert_eq!(found.rational, [[degree * e, 1]], "{text}");
            assert_eq!(found.complex, vec![[e, 1]; degree], "{text}");
            let degrees: Vec<usize> = found.real.iter().map(|factor| factor.0).collect();
            assert_eq!(degrees, [vec![e; real], vec![2 * e; pairs]].concat(), "{text}");
        }
    }
}

#[test]
fn random_products_keep_their_multiplicities() {
    let mut random = Random::new(32);
    for round in 0..12 {
        let last = ["1", "z", "(z + 1)"][round % 3];
        let [a, b, c] = [1, 2, 3].map(|degree| random.form(degree, 50, 1).replace('z', last));
        let text = format!("{a}^3*{b}*{c}^2/7");
        assert_eq!(factor(&text).rational, [[1, 3], [2, 1], [3, 2]], "{text}");
    }
}

#[test]
fn a_swinnerton_dyer_polynomial_is_irreducible() {
    let found = factor("x^8 - 40*x^6*y^2 + 352*x^4*y^4 - 960*x^2*y^6 + 576*y^8");
    assert_eq!((found.rational, found.real), (vec![[8, 1]], vec![(1, 1, 1); 8]));
}

#[test]
fn a_huge_degree_is_declined() {
    let outcome = harnack::factor(&"x^900 - y".parse().unwrap(), &Options::default());
    assert!(matches!(outcome, Err(Error::Declined(cause)) if cause.contains("limit")));
}

#[test]
fn arcs_and_points_are_labelled_with_their_factors() {
    let curve = curve_with("(x^2 - 2*y^2)*(x^2 + (y - 1)^2)", |options| options.factors = true);
    let labels = curve.factors.unwrap();
    // Each line goes straight through the node.
    let around: Vec<usize> =
        curve.graph.vertices[0].edges.iter().map(|&e| labels.edges[e]).collect();
    assert!(around == [0, 1, 0, 1] || around == [1, 0, 1, 0], "{around:?}");
    assert_eq!(labels.points, [vec![0, 1], vec![2]]);
}

#[test]
fn a_projective_factor_is_not_called_a_surface() {
    let output = run(&["curve", "x*(y^2 + (x - z)^2)", "--factors"]).stdout;
    assert!(output.contains("a curve") && output.contains("finitely many real points"), "{output}");
}
