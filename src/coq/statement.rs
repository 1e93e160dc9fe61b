//! The theorem, in the words of `Statement.v`.

use malachite::base::num::arithmetic::traits::Pow;
use malachite::{Integer, Rational};

use super::line::PLACES;
use super::sweep::Sweep;
use super::syntax::{list, shifted};
use crate::Polynomial;
use crate::algebra::Frame;
use crate::claim::Curve;
use crate::input::write_terms;
use crate::real::decimal::decimal;

/// A line is broken before a term that would take it past this.
const WIDTH: usize = 96;

/// Squarefree, pairwise coprime factors with their exponents.
pub struct Reduction(pub Vec<(Polynomial, u32)>);

/// A singular point and its vertex.
pub struct Mark {
    /// In units of the last place.
    pub about: [Integer; 2],
    pub column: usize,
    pub row: usize,
}

/// How the file for a polynomial in plain syntax starts. An expanded one cannot end the comment.
pub fn heading(polynomial: &str, variables: &[String]) -> String {
    format!("(* Harnack's theorem on {polynomial} = 0 in {}.\n", variables.join(", "))
}

/// The user's names, unless Coq might know one of them as something else.
fn names(given: &[String]) -> Vec<String> {
    let is_plain = |name: &String| {
        name.starts_with(|c: char| c.is_ascii_lowercase())
            && name[1..].chars().all(|c| c.is_ascii_digit() || c == '_')
    };
    match given.iter().all(is_plain) {
        true => given.to_vec(),
        false => ["x", "y", "z"][..given.len()].iter().map(|&name| name.into()).collect(),
    }
}

fn spaced(plain: &str) -> String {
    let text = plain.replace('*', " * ").replace('/', " / ").replace('^', " ^ ");
    text.strip_prefix('-').map_or(text.clone(), |rest| format!("- {rest}"))
}

/// In plain syntax, with a high power of 2 as such. Coq warns of exponents above 5000.
fn coefficient(c: &Rational) -> String {
    let power = Integer::try_from(c).ok().and_then(|c| shifted(&c)).filter(|(_, e)| *e <= 5000);
    match power {
        Some((m, e)) if *m.unsigned_abs_ref() == 1 => format!("{}^{e}", m << 1),
        Some((m, e)) => format!("{m}*2^{e}"),
        None => c.to_string(),
    }
}

fn definition(name: &str, polynomial: &Polynomial, names: &[String]) -> String {
    let plain = write_terms(names, polynomial.terms().map(|(powers, c)| (*powers, coefficient(c))));
    let mut lines = vec![format!("  let {name} ({} : R) :=", names.join(" "))];
    for term in spaced(&plain).replace(" + ", "\n+ ").replace(" - ", "\n- ").lines() {
        match lines.last_mut().filter(|line| line.len() + term.len() < WIDTH) {
            Some(line) => *line += &format!(" {term}"),
            None => lines.push(format!("    {term}")),
        }
    }
    lines.join("\n") + " in\n"
}

/// The definitions and the identity for a polynomial with repeated factors.
fn factorization(given: &Polynomial, factors: &[(Polynomial, u32)], names: &[String]) -> String {
    let (arguments, numbered) = (names.join(" "), || factors.iter().zip(1..));
    let definitions: String =
        numbered().map(|((g, _), k)| definition(&format!("G{k}"), g, names)).collect();
    let product = Vec::from_iter(numbered().map(|(_, k)| format!("G{k} {arguments}"))).join(" * ");
    let powers: String =
        numbered().map(|((_, e), k)| format!(" * G{k} {arguments} ^ {e}")).collect();
    let leading: Rational = factors.iter().map(|(g, e)| g.leading().pow(u64::from(*e))).product();
    let constant = spaced(&(given.leading() / leading).to_string());
    format!(
        "{definitions}  let G ({arguments} : R) := {product} in\n  \
         (forall {arguments}, F {arguments} = {constant}{powers}) /\\\n"
    )
}

fn mark(Mark { about, column, row }: &Mark) -> String {
    let unit = Rational::from(10u32.pow(PLACES));
    let [x, y] = about.each_ref().map(|c| decimal(&(Rational::from(c) / &unit), PLACES));
    format!("{{| about := ({x}, {y})%Q; in_column := {column}; in_row := {row} |}}")
}

pub fn file(
    given: &Polynomial,
    Reduction(factors): &Reduction,
    curve: &Curve,
    frame: &Frame,
    sweep: &Sweep,
) -> String {
    let names = names(given.variables());
    let mut statement = definition("F", given, &names);
    let is_reduced = factors.iter().all(|(_, exponent)| *exponent == 1);
    if !is_reduced {
        statement += &factorization(given, factors, &names);
    }
    let reduced = if is_reduced { "F" } else { "G" };
    let ([[_, s, _], _, [u, t, _]], Curve { components, regions, .. }) = (frame, curve);
    statement += &match (curve.ends, &curve.r#type) {
        (Some(_), _) => {
            let column =
                |it: &Vec<[usize; 2]>| list(it.iter().map(|[l, r]| format!("({l}, {r})")), " ");
            let code = list(sweep.code.iter().map(column), "\n     ");
            let marks = list(sweep.marks.iter().map(mark), "\n     ");
            format!(
                "  components (curve F) {components} /\\ components (complement F) {regions} /\\\n  \
                 drawn (curve F)\n    {code}%nat\n    (singular {reduced})\n    {marks}.\n"
            )
        }
        (None, Some(r#type)) => {
            let tree = r#type.replace('<', "⟨").replace('>', "⟩").replace('u', "⊔");
            format!("  nonsingular {reduced} /\\ has_type F {tree}.\n")
        }
        (None, None) => format!(
            "  projective_components (projective_curve F) {components} /\\\n  \
             projective_components (projective_complement F) {regions}.\n"
        ),
    };
    let tactic = match curve.ends {
        Some(_) => format!("by_affine ({s})%Z sweep"),
        None => format!("by_projective ({s}, {t}, {u})%Z sweep at_infinity"),
    };
    format!(
        "{}   It stands at the end of this file, and library/Statement.v gives it its meaning.\n   \
         What comes before it is a witness, which nobody has to trust. *)\n\
         From Harnack Require Import Main.\n\n{}\nTheorem topology :\n{statement}\
         Proof. {tactic}. Qed.\n",
        heading(&given.to_string(), given.variables()),
        sweep.definitions
    )
}
