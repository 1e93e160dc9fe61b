//! Sparse, symmetric and reducible input, which takes shorter ways than a dense polynomial.

use harnack::claim::surface::Surface;
use harnack::{Claim, Options};

use crate::support::{Random, assert_replays, curve};

fn surface(text: &str, digits: u32) -> (u64, Surface) {
    let mut options = Options::default();
    options.digits = digits;
    let certificate = harnack::surface(&text.parse().expect(text), &options).expect(text);
    assert_replays(&certificate);
    let Claim::Surface(surface) = certificate.result else { unreachable!() };
    (certificate.version, surface)
}

#[test]
fn curves_with_few_terms_and_high_degrees() {
    let roots = Vec::from_iter((1..=40).map(|k| format!("(y - {k})"))).join("*");
    for (text, components, singular) in [
        ("x^120 + y^120 - 1", 1, 0),
        ("x^90 + y^60 - 1", 1, 0),
        ("x^61 + y^61 + z^61", 1, 0),
        ("x^70 - y^71", 1, 1),
        ("x^24*y^24 - 1", 4, 0),
        (&format!("x^2 - {roots}"), 21, 0),
    ] {
        let found = curve(text);
        assert_eq!((found.components, found.singular.len()), (components, singular), "{text}");
    }
}

#[test]
fn surfaces_with_few_terms_and_high_degrees() {
    for (text, betti) in [
        ("x^30 + y^30 + z^30 - 1", [1, 0, 1]),
        ("x^90 + y^90 + z^90 - 1", [1, 0, 1]),
        ("x^12 + y^8 - z^10 - 1", [1, 1, 0]),
        ("x^9 + y^9 + z^9 - 1", [1, 0, 0]),
    ] {
        assert_eq!(surface(text, 3).1.betti, betti, "{text}");
    }
}

#[test]
fn planes_in_general_position_bound_as_many_cells_as_schlaefli_counted() {
    let plane = |t: i32| format!("(z + {t}*y + {}*x + {})", t * t, t * t * t);
    let (version, found) = surface(&Vec::from_iter((1..=5).map(plane)).join("*"), 3);
    assert_eq!((version, found.betti), (2, [1, 0, 4]));
}

#[test]
fn a_general_quartic_keeps_its_betti_numbers_when_its_variables_change_places() {
    let mut random = Random::new(17);
    for _ in 0..3 {
        let parts = Vec::from_iter((0..=4).map(|degree| random.form(degree, 9, 1))).join(" + ");
        let swapped = parts.replace('x', "t").replace('z', "x").replace('t', "z");
        assert_eq!(surface(&parts, 3).1.betti, surface(&swapped, 3).1.betti, "{parts}");
    }
}

#[test]
fn many_digits_begin_with_the_few() {
    for text in
        ["(x^2 + y^2 + z^2 - 3)*(z - x)*(z - y - 1)", "z^3 + (x^2 - 2)*z + y^3 + y", "x^2 - y^2*z"]
    {
        let [few, many] = [30, 300].map(|digits| surface(text, digits).1.points);
        assert_eq!(few.len(), many.len());
        let pairs =
            few.iter().zip(&many).flat_map(|(a, b)| a.coordinates.iter().zip(&b.coordinates));
        for (short, long) in pairs {
            let [a, b] = [short, long].map(|text| text.parse::<f64>().unwrap());
            assert!((a - b).abs() < 1e-12 && long.len() >= 302, "{text}: {short} {long}");
        }
    }
}
