//! Sets in the plane: known shapes, laws that every answer obeys, and the commands.

use std::fs;

use harnack::claim::set::Set;
use harnack::{Claim, Options};

use crate::support::{Random, assert_replays, binary, curve, finish, path, run, substituted};

#[track_caller]
fn set_with(text: &str, locate: &[String]) -> Set {
    let mut options = Options::default();
    (options.variables, options.locate) = (Some(vec!["x".into(), "y".into()]), locate.to_vec());
    let certificate = harnack::set(&text.parse().expect(text), &options).expect(text);
    assert_replays(&certificate);
    let Claim::Set(set) = certificate.result else { unreachable!() };
    set
}

#[track_caller]
pub fn set(text: &str) -> Set {
    set_with(text, &[])
}

/// All that a homeomorphism keeps of each component.
fn shape(text: &str) -> Vec<(i8, usize, [bool; 3])> {
    let components = set(text).components.into_iter();
    let mut shape = Vec::from_iter(
        components.map(|it| (it.dimension, it.betti[1], [it.bounded, it.open, it.closed])),
    );
    shape.sort();
    shape
}

impl Random {
    /// Small coefficients make curves touch, and pass through one point.
    fn relation(&mut self) -> String {
        let degree = self.between(1, 2);
        let polynomial = self.form(degree, 2, 2).replace('z', "1");
        format!("{polynomial} {} 0", ["<", "<=", "=", "!=", ">=", ">"][self.between(0, 5) as usize])
    }

    pub fn formula(&mut self) -> String {
        let [a, b, c] = [(); 3].map(|()| self.relation());
        let [first, second] = [(); 2].map(|()| ["&", "|", "& ~"][self.between(0, 2) as usize]);
        format!("(({a}) {first} ({b})) {second} ({c})")
    }
}

#[test]
fn no_closure_is_taken() {
    for (text, dimension, betti, bounded) in [
        ("x^2 + (y - 3)^2 < 9 or x^2 + (y + 1)^2 < 1", 2, [2, 0], true),
        ("x^2 + (y - 3)^2 <= 9 or x^2 + (y + 1)^2 < 1", 2, [1, 0], true),
        ("x^2 + (y - 3)^2 <= 9 and x^2 + (y + 1)^2 <= 1", 0, [1, 0], true),
        ("x^2 + (y - 3)^2 <= 9 and x^2 + (y - 1)^2 > 1", 2, [1, 0], true),
        ("x^2 + (y - 3)^2 <= 9 and x^2 + (y - 1)^2 >= 1", 2, [1, 1], true),
        ("(x^2 + y^2)*(y - 1) >= 0", 2, [2, 0], false),
        ("(x^2 + y^2)*(y + 1) >= 0", 2, [1, 0], false),
        ("y = 0 and x^2 + y^2 > 0", 1, [2, 0], false),
        ("y = (x^2 - 4)/(x + 2)", 1, [2, 0], false),
        ("not (y = (x^2 - 4)/(x + 2))", 2, [1, 0], false),
        ("x^4 + y^4 + 1 < 4*x*y - 1", -1, [0, 0], true),
        ("x = x", 2, [1, 0], false),
        ("1 < 0", -1, [0, 0], true),
    ] {
        let set = set(text);
        assert_eq!(
            (set.dimension, set.betti, set.bounded),
            (dimension, betti.into(), bounded),
            "{text}"
        );
    }
}

#[test]
fn solutions_have_exact_coordinates() {
    let solutions = set("x*y = 1, x^2 = 2*y^2");
    let decimals =
        solutions.components.iter().flat_map(|it| &it.sample).map(|c| c.decimal.as_str());
    assert_eq!(
        Vec::from_iter(decimals),
        ["-1.1892071150", "-0.8408964153", "1.1892071150", "0.8408964153"]
    );
    assert_eq!(solutions.defining_polynomials, ["x^4 - 2", "2*y^4 - 1"]);
}

#[test]
fn a_sample_satisfies_its_signs_and_lies_in_its_component() {
    let mut random = Random::new(160);
    for _ in 0..40 {
        let text = random.formula();
        let found = set(&text);
        let (mut points, mut expected) = (Vec::new(), Vec::new());
        for (index, component) in found.components.iter().enumerate() {
            let decimals = Vec::from_iter(component.sample.iter().map(|c| c.decimal.clone()));
            for (polynomial, &sign) in found.polynomials.iter().zip(&component.signs) {
                let value = substituted(polynomial, &decimals);
                let holds =
                    ["v < 0", "(v)^2 < 1/10^10", "v > 0"][(sign + 1) as usize].replace('v', &value);
                assert_eq!(set(&holds).dimension, 2, "{text}: {holds}");
            }
            let rational: Option<Vec<_>> =
                component.sample.iter().map(|c| c.value.clone()).collect();
            assert!(rational.is_some() || component.dimension < 2, "{text}");
            expected.extend(rational.as_ref().map(|_| Some(index)));
            points.extend(rational.map(|it| it.join(",")));
        }
        assert_eq!(set_with(&text, &points).located, expected, "{text}");
        assert!(set_with(&format!("~({text})"), &points).located.iter().all(Option::is_none));
    }
}

#[test]
fn the_answer_survives_affine_changes_and_logically_equal_formulas() {
    let mut random = Random::new(161);
    for _ in 0..30 {
        let (text, [a, b]) = (random.formula(), [(); 2].map(|()| random.relation()));
        let expected = shape(&text);
        assert_eq!(shape(&substituted(&text, &random.affine_change(2))), expected, "{text}");
        assert_eq!(
            shape(&format!("(({text}) & ({a})) | ~(~({text}) | ({a}))")),
            expected,
            "{text}"
        );
        assert_eq!(shape(&format!("({text}) | (({b}) & ~({b}))")), expected, "{text}");
    }
}

#[test]
fn an_equation_and_its_negation_agree_with_the_curve() {
    let mut random = Random::new(162);
    for _ in 0..30 {
        let f = random.degenerate();
        let (curve, zeros, rest) = (curve(&f), set(&format!("{f} = 0")), set(&format!("{f} != 0")));
        let bounded = curve.graph.regions.iter().filter(|region| region.bounded == Some(true));
        assert_eq!(zeros.betti, [curve.components, bounded.count()], "{f}");
        assert_eq!((zeros.bounded, rest.betti[0]), (curve.ends == Some(0), curve.regions), "{f}");
    }
}

#[test]
fn the_holes_of_a_set_are_the_bounded_components_of_its_complement() {
    let mut random = Random::new(163);
    for _ in 0..60 {
        let text = random.formula();
        let sides = [set(&text), set(&format!("~({text})"))];
        for [own, other] in [[0, 1], [1, 0]] {
            let bounded = sides[other].components.iter().filter(|it| it.bounded).count();
            assert_eq!(sides[own].betti[1], bounded, "{text}");
        }
    }
}

#[test]
fn the_text_says_it_plainly() {
    for (formula, words) in [
        ("x^2 + y^2 = 25, y = 3", "2 solutions\nSolution 0: (-4, 3)\nSolution 1: (4, 3)\n"),
        ("1 < x^2 + y^2 < 4", "It is a bounded open region with one hole."),
        ("x^2 + y^2 < 2*x*y", "No point satisfies this."),
    ] {
        let run = run(&["set", formula]);
        assert!(run.code == 0 && run.stdout.contains(words), "{}{}", run.stdout, run.stderr);
    }
    assert!(
        run(&["set", "x > 0", "--locate", "-1,0"]).stdout.contains("(-1, 0) is not in the set")
    );
}

#[test]
fn a_certificate_is_pinned_by_its_formula_drawn_and_explained() {
    let folder = tempfile::tempdir().unwrap();
    let (file, picture) = (path(&folder, "set.json"), path(&folder, "set.svg"));
    let formula = "0 < x^2 + y^2 <= 4 and x < 1";
    assert_eq!(run(&["set", formula, "--certificate", &file, "--plot", &picture]).code, 0);
    let code = |flag, text| run(&["check", &file, flag, text]).code;
    assert_eq!([code("--formula", formula), code("--kind", "set")], [0, 0]);
    assert_eq!(
        [code("--formula", "0 < x^2 + y^2 < 4 and x < 1"), code("--polynomial", "x")],
        [1, 1]
    );

    let svg = fs::read_to_string(picture).unwrap();
    let count = |class| svg.matches(&format!("class=\"{class}\"")).count();
    assert_eq!(["positive", "edge", "missing", "hollow", "member"].map(count), [1, 1, 1, 3, 0]);
    for format in ["text", "markdown", "latex"] {
        let proof = run(&["explain", &file, "--format", format]).stdout;
        assert!(proof.contains("1 connected component and 1 hole"), "{proof}");
    }
}

#[test]
fn a_batch_compares_claims_on_sets() {
    for (holes, code) in [(1, 0), (2, 1)] {
        for layout in [
            r#"{"formula": "x^2 + y^2 > 1", "betti": [1, N], "components": 1, "locate": [[0, "1/2"]], "located": [null]}"#,
            "formula;dimension;betti\nx^2 + y^2 = 1;1;1 N",
        ] {
            let input = layout.replace('N', &holes.to_string());
            let run = finish(&mut binary(&["batch", "set", "-", "--strict"]), input.as_bytes());
            assert_eq!(run.code, code, "{}", run.stderr);
        }
    }
}
