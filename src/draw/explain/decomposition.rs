//! R3 to R11 in words: the discriminant, the strips and the adjacencies.

use harnack_check::certificate::number;
use harnack_check::certificate::proof::{Count, FibreCount, Line, Projection, Separation, Strip};
use malachite::Rational;
use malachite::base::num::arithmetic::traits::DivisibleBy;
use malachite::rational::rational::arithmetic::traits::SimplestRationalInInterval;

use super::{Writer, count, list};
use crate::algebra::Poly2;
use crate::draw::cells::shapes;
use crate::draw::numbers::{critical_values, dyadic, float, poly};
use crate::input::write_poly;
use crate::real::Root;

pub fn exact<'a>(numbers: impl IntoIterator<Item = &'a number::Dyadic>) -> String {
    list(numbers.into_iter().map(dyadic))
}

fn method(count: &Count) -> &'static str {
    match count {
        Count::Sturm(_) => "Sturm",
        Count::Descartes(_) => "Descartes",
    }
}

fn variations(signs: &str) -> usize {
    signs.replace('0', "").as_bytes().windows(2).filter(|pair| pair[0] != pair[1]).count()
}

/// The count needs only the signs at both infinities.
fn sturm_row(label: String, count: &Count) -> Option<[String; 4]> {
    let Count::Sturm(rows) = count else { return None };
    let (first, last) = (rows.first()?, rows.last()?);
    let [before, after] = [first, last].map(|signs| variations(signs));
    Some([
        label,
        format!("${first}$"),
        format!("${last}$"),
        format!("${before} - {after} = {}$", before - after),
    ])
}

fn sturm_table(writer: &mut Writer, subject: &str, rows: Vec<[String; 4]>) {
    if !rows.is_empty() {
        writer.say("The Sturm sequences have these signs, and lose one change of sign for each real root (R4).");
        writer.table([subject, "at minus infinity", "at infinity", "real roots"], rows);
    }
}

/// Exactly if it is a rational number of moderate length, and else in a few decimals.
fn value(writer: &Writer, mut root: Root) -> String {
    root.refine_relative(128);
    let p = root.polynomial();
    let simplest = match p.degree() {
        1 => -Rational::from_integers_ref(&p[0], &p[1]),
        _ => Rational::simplest_rational_in_closed_interval(
            &root.lo().rational(),
            &root.hi().rational(),
        ),
    };
    if p.leading().unsigned_abs_ref().divisible_by(simplest.denominator_ref())
        && p.sign_at(&simplest) == 0
    {
        return writer.formula(&simplest.to_string());
    }
    match float(root.lo()) {
        about if (1e-3..1e6).contains(&about.abs()) => format!("about ${about:.6}$"),
        about => format!("about {about:.4e}"),
    }
}

/// `name` is that of the polynomial in X and Y.
pub fn discriminant(writer: &mut Writer, name: &str, projection: &Projection, strips: &[Strip]) {
    writer.heading(&format!("The discriminant of ${name}$"));
    writer.say(format!(
        "The resultant of ${name}$ and its derivative with respect to $Y$ is a non-zero constant{} (R2, R5). So ${name}$ is squarefree.",
        if projection.factors.is_empty() { "" } else { " times the following powers" }
    ));
    let mut sturm = Vec::new();
    for (index, factor) in projection.factors.iter().enumerate() {
        let (p, label) = (poly(&factor.polynomial), format!("$P_{}$", index + 1));
        let (text, exponent) = (writer.formula(&write_poly(&"X".into(), &p)), factor.exponent);
        if p.degree() == 1 {
            writer.say(format!("{label} = {text} has the exponent {exponent}."));
            continue;
        }
        let roots = projection.roots.iter().filter(|root| root.factor == index).count();
        writer.say(format!(
            "{label} = {text}, of degree {}, has the exponent {exponent}. It has {} by the rule of {} [BPR].",
            p.degree(),
            count(roots, "real root", "real roots"),
            method(&factor.count),
        ));
        sturm.extend(sturm_row(label, &factor.count));
    }
    sturm_table(writer, "polynomial", sturm);
    if !projection.roots.is_empty() {
        writer.say("On each of these open intervals one factor changes sign, and so they isolate all real roots.");
    }
    // The certificate's own intervals are as narrow as its other tests need. The strips give the widest.
    let roots = projection.roots.iter().zip(critical_values(projection)).zip(strips.windows(2));
    let rows = roots.enumerate().map(|(index, ((root, number), beside))| {
        [
            format!("$a_{}$", index + 1),
            format!("$P_{}$", root.factor + 1),
            writer.formula(&format!("({})", exact([&beside[0].x, &beside[1].x]))),
            value(writer, number),
        ]
    });
    writer.table(["root", "of", "interval", "value"], rows.collect());
}

pub fn strips(writer: &mut Writer, name: &str, strips: &[Strip], infinity: Option<&Separation>) {
    writer.heading(&format!("The strips of ${name}$"));
    writer.say(format!(
        "The real roots cut the plane into {}. Over each, the curve ${name} = 0$ consists of disjoint graphs, its branches [BPR]. \
         At one value of $X$ the polynomial alternates in sign along the levels below, which are values of $Y$, and a root count shows that there is no further branch (R6).",
        count(strips.len(), "strip", "strips")
    ));
    let fibres = strips.iter().enumerate().map(|(index, strip)| {
        (index.to_string(), writer.formula(&exact([&strip.x])), &strip.fibre)
    });
    let (mut rows, mut sturm) = (Vec::new(), Vec::new());
    for (label, x, fibre) in
        fibres.chain(infinity.map(|fibre| ("infinity".into(), String::new(), fibre)))
    {
        sturm.extend(sturm_row(label.clone(), &fibre.count));
        rows.push([
            label,
            x,
            (fibre.levels.len() - 1).to_string(),
            writer.formula(&exact(&fibre.levels)),
            method(&fibre.count).into(),
        ]);
    }
    writer.table(["strip", "$X$", "branches", "levels", "count"], rows);
    sturm_table(writer, "strip", sturm);
}

pub fn adjacencies(writer: &mut Writer, name: &str, f: &Poly2, lines: &[Line]) {
    if lines.is_empty() {
        return;
    }
    writer.heading(&format!("The adjacencies of ${name}$"));
    writer.say(format!(
        "Over an interval round each root, ${name}$ does not vanish on the horizontal walls below. So no branch leaves the box between two walls, \
         and the signs on the sides of a box count its branches (R7). Each box holds one point over the root: at a fold because the root is simple (R8, [Tei]), \
         and otherwise by a subresultant and the test of Pellet (R9, R10). For each point, from the bottom, a pair gives its branches on the left and on the right. \
         The Thom code of a multiple root lists the signs of the derivatives in $Y$, up to the first that is not zero. A star marks a singular point (R11)."
    ));
    let rows = lines.iter().enumerate().map(|(index, line)| {
        let pairs = shapes(f, line).into_iter().map(|shape| {
            format!("({},{}){}", shape.left, shape.right, if shape.singular { "*" } else { "" })
        });
        let codes = line
            .boxes
            .iter()
            .flatten()
            .filter(|point| point.thom.len() > 1)
            .map(|point| format!("${}$", point.thom));
        let method = match line.fibre.as_ref().map(|fibre| &fibre.count) {
            None => "fold".into(),
            Some(FibreCount::Descartes(_)) => "Descartes".into(),
            Some(FibreCount::SturmHabicht { signs, .. }) => format!("Sturm-Habicht ${signs}$"),
        };
        [
            format!("$a_{}$", index + 1),
            writer.formula(&exact(&line.walls)),
            pairs.collect::<Vec<_>>().join(" "),
            list(codes),
            method,
        ]
    });
    writer.table(["root", "walls", "branches", "Thom codes", "count"], rows.collect());
}
