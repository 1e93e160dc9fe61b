//! The text of Coq theorems. `.ci/coq.py` gives them to Coq, which these tests do not need.

use std::fs;

use harnack::claim::Curve;
use harnack::{Certificate, Claim, Watch};

use crate::support::{Random, binary, certify, finish, path, run};

fn statement(certificate: &Certificate) -> String {
    let file = harnack::front::theorem(certificate, &Watch::default()).unwrap();
    let theorem = file.split_once("Theorem topology :").unwrap().1.split_once("Proof.").unwrap().0;
    Vec::from_iter(theorem.split_whitespace()).join(" ")
}

fn numbers(text: &str) -> Vec<f64> {
    let words = text.split(|c: char| !c.is_ascii_digit() && !"-.".contains(c));
    words.filter_map(|word| word.parse().ok()).collect()
}

/// The graph and the marks come from the witness, so they are a second opinion.
#[track_caller]
fn assert_draws(statement: &str, curve: &Curve) {
    let (code, marks) = statement.split_once("drawn").unwrap().1.split_once("%nat").unwrap();
    let columns: Vec<Vec<f64>> = code.split("];").map(numbers).collect();
    let side = |column: &[f64], side: usize| column.iter().skip(side).step_by(2).sum::<f64>();
    let ends = side(&columns[0], 0) + side(&columns[columns.len() - 1], 1);
    assert_eq!(Some(ends as usize), curve.ends, "{statement}");

    let mut points: Vec<_> = curve.graph.vertices.iter().flat_map(|it| &it.point).collect();
    for mark in marks.split("about").skip(1).map(numbers) {
        let is_near = |point: &&harnack::claim::SingularPoint| {
            let decimals = point.coordinates.iter().map(|c| c.decimal.parse::<f64>().unwrap());
            decimals.zip(&mark).all(|(a, b)| (a - b).abs() < 6e-7)
        };
        let point = points.remove(points.iter().position(is_near).expect(statement));
        let edges = &columns[mark[2] as usize][2 * mark[3] as usize..][..2];
        assert_eq!((edges[0] + edges[1]) as usize, point.half_branches, "{statement}");
    }
    assert!(points.is_empty(), "{statement}");
}

#[test]
fn the_numbers_of_a_theorem_are_those_that_the_checker_derives() {
    let mut random = Random::new(15);
    for round in 0..40 {
        let certificate =
            certify(&random.degenerate(), |options| options.projective = round % 4 == 0);
        let statement = statement(&certificate);
        match &certificate.result {
            Claim::AffineCurve(curve) => {
                let Curve { components, regions, .. } = curve;
                let counts =
                    format!("(curve F) {components} /\\ components (complement F) {regions} ");
                assert!(statement.contains(&counts), "{statement}");
                assert_draws(&statement, curve);
            }
            Claim::ProjectiveCurve(Curve { r#type: Some(r#type), .. }) => {
                let tree = statement.replace('⟨', "<").replace('⟩', ">").replace('⊔', "u");
                assert!(tree.ends_with(&format!("has_type F {type}.")), "{statement}");
            }
            Claim::ProjectiveCurve(Curve { components, regions, .. }) => {
                let counts = numbers(statement.split_once("projective_components").unwrap().1);
                assert_eq!(counts, [*components as f64, *regions as f64]);
            }
            _ => unreachable!(),
        }
    }
}

#[test]
fn a_theorem_is_about_the_polynomial_as_it_was_given() {
    let of = |text: &str| statement(&certify(text, |_| {}));
    insta::assert_snapshot!(of("v^2 = u^2*(u + 1)/4"), @r"let F (u v : R) := - 1 / 4 * u ^ 3 - 1 / 4 * u ^ 2 + v ^ 2 in components (curve F) 1 /\ components (complement F) 3 /\ drawn (curve F) [[(0, 2)]; [(2, 2)]]%nat (singular F) [{| about := (0.000000, 0.000000)%Q; in_column := 1; in_row := 0 |}].");
    insta::assert_snapshot!(of("-z^2*(x^2 + y^2 + z^2)/2"), @r"let F (x y z : R) := - 1 / 2 * x ^ 2 * z ^ 2 - 1 / 2 * y ^ 2 * z ^ 2 - 1 / 2 * z ^ 4 in let G1 (x y z : R) := x ^ 2 + y ^ 2 + z ^ 2 in let G2 (x y z : R) := z in let G (x y z : R) := G1 x y z * G2 x y z in (forall x y z, F x y z = - 1 / 2 * G1 x y z ^ 1 * G2 x y z ^ 2) /\ nonsingular G /\ has_type F ⟨J⟩.");
    assert!(of("R^2 + S^2 - 1").starts_with("let F (x y : R) := x ^ 2 + y ^ 2 - 1 in"));
}

#[test]
fn a_batch_writes_a_module_for_each_case_and_makes_up_for_lost_ones() {
    let folder = tempfile::tempdir().unwrap();
    let (coq, output) = (path(&folder, "coq"), path(&folder, "out"));
    let batch = || {
        let arguments = ["batch", "curve", "-", "--coq", &coq, "--output", &output, "--resume"];
        assert_eq!(finish(&mut binary(&arguments), b"id,poly\n../a,x\n..-A,y\nMain,x*y\n").code, 0);
    };
    batch();
    fs::copy(format!("{coq}/curve____a.v"), format!("{coq}/curve_Main.v")).unwrap();
    fs::remove_file(format!("{coq}/curve____A_3.v")).unwrap();
    batch();
    assert_eq!(fs::read_dir(&coq).unwrap().count(), 5);
    assert!(fs::read_to_string(format!("{coq}/curve_Main.v")).unwrap().contains(":= x * y in"));
    assert!(fs::exists(format!("{coq}/library/Statement.v")).unwrap());
    assert_eq!(run(&["batch", "surface", "-", "--coq", &coq]).code, 2);
}

#[test]
fn a_foreign_makefile_is_not_replaced() {
    let folder = tempfile::tempdir().unwrap();
    fs::write(path(&folder, "Makefile"), "paper.pdf:\n").unwrap();
    let run = run(&["curve", "x", "--coq", &path(&folder, "")]);
    assert!(run.code == 2 && run.stderr.contains("a Makefile of its own"), "{}", run.stderr);
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 1);
}

#[test]
fn a_large_curve_is_declined() {
    let folder = tempfile::tempdir().unwrap();
    let run = run(&["curve", "x^26 + y^26 - 1", "--coq", &path(&folder, "")]);
    assert!(run.code == 3 && run.stderr.contains("the limit is 600"), "{}", run.stderr);
}
