//! A curve that is taken apart gives what its product gives as a whole.

use harnack::claim::{Claim, Curve};
use harnack::{Certificate, Polynomial};

use crate::support::{Random, certify};

/// Without the samples and the intervals, which depend on the witnesses.
fn essence(certificate: &Certificate) -> Curve {
    let (Claim::AffineCurve(curve) | Claim::ProjectiveCurve(curve)) = &certificate.result else {
        panic!("not a curve")
    };
    let mut curve = Curve { thom: None, ..curve.clone() };
    for region in &mut curve.graph.regions {
        region.sample.clear();
    }
    let points = curve.graph.vertices.iter_mut().flat_map(|vertex| &mut vertex.point);
    points.flat_map(|point| &mut point.coordinates).for_each(|c| c.interval = None);
    curve
}

/// Thom codes are about the whole product, so asking for them keeps it whole. The points of the
/// grid lie on many curves and many critical lines. The result is the version of the certificate.
fn assert_as_whole(text: &str, projective: bool, factors: bool) -> u64 {
    let [apart, whole] = [false, true].map(|thom| {
        certify(text, |options| {
            (options.thom, options.projective, options.factors) = (thom, projective, factors);
            options.locate = (0..25).map(|k| format!("{},{}", k % 5 - 2, k / 5 - 2)).collect();
            options
                .locate
                .extend(["1,0,0", "1,1,0"].map(String::from).into_iter().filter(|_| projective));
        })
    });
    assert_eq!(whole.version, 1);
    assert_eq!(essence(&apart), essence(&whole), "{text}");
    apart.version
}

#[test]
fn each_kind_of_line() {
    for text in [
        "(x^2 + y^2)*(y - 1)*(y - x - 5)",
        "(x^2 + y^2)*(y + 1)*(y - x - 5)",
        "y*(y - x)*(y + x)*(y - 2*x)*(y - 1)",
        "y*(y - x^2)*(y - x^3)",
        "(x^2 + y^2 - 1)*(x^2 + (y - 2)^2 - 1)*(x - 1)",
        "(x^2 + y^2 - 1)*((x - 2)^2 + y^2 - 1)*y^3",
        "(y^2 - x^3)*(y^2 + x^3)*(x^2 + y^2)*(y - 1)^2",
        "(y^2 - x^2*(x + 1))*(y - 2)*(y + x + 7)",
        "(x^2 + y^2 - 1)*(x^2 + y^2 - 4)*(x^2 + y^2 + 1)*y",
        "((x^2 - 2)^2 + (y^2 - 3)^2)*(y^2 - x^2 - 1)",
        "-x*y*(x*y - 1)",
    ] {
        assert_eq!([false, true].map(|it| assert_as_whole(text, it, !it)), [2, 2], "{text}");
    }
}

#[test]
fn random_curves_with_tiny_coefficients_meet_in_every_way() {
    let (mut random, mut arrangements) = (Random::new(16), 0);
    for round in 0..150 {
        let degrees = [1, 1 + round % 2, 2, 1 + round % 3];
        let text = degrees.map(|degree| random.form(degree, 2, 2).replace('z', "1")).join("*");
        if text.parse::<Polynomial>().is_ok_and(|f| f.variables().len() == 2) {
            arrangements += assert_as_whole(&text, round % 4 == 0, round % 5 == 1) - 1;
        }
    }
    assert!(arrangements > 80, "{arrangements}");
}

#[test]
fn an_expanded_product_is_taken_apart_too() {
    let lines = (1..=24).map(|k| format!("({}*y - {}*x + {})", 1 + k % 7, 2 * k, 11 * k * k));
    let product = lines.chain(["(x^2 + y^2 - 10^9)".into()]).collect::<Vec<_>>().join("*");
    let typed = certify(&product, |_| ());
    let expanded = certify(&typed.polynomial, |_| ());
    assert_eq!((expanded.version, essence(&expanded)), (2, essence(&typed)));
    let factors = |certificate: &Certificate| {
        let json: serde_json::Value = certificate.to_json().parse().unwrap();
        json["proof"]["arrangement"]["reduction"].as_array().unwrap().len()
    };
    assert_eq!([&typed, &expanded].map(factors), [25, 25]);
}

#[test]
fn typed_factors_may_repeat_split_or_be_constant() {
    for text in [
        "-(x*y)^2*(x^2 - y^2)^3*(2*x - 2*y)/4 = 0",
        "(x - y)^0*2^-3*(x^3 - x)*(y - x + x)",
        "((x*y)^2*(x + y))^2",
    ] {
        let typed = certify(text, |_| ());
        assert_eq!(essence(&typed), essence(&certify(&typed.polynomial, |_| ())), "{text}");
    }
}
