//! R3 to R11 in words: the discriminant, the strips and the adjacencies.

use harnack_check::certificate::number;
use harnack_check::certificate::proof::{Count, FibreCount, Line, Projection, Separation, Strip};

use super::{Writer, count, list};
use crate::algebra::Poly2;
use crate::draw::cells::shapes;
use crate::draw::numbers::{critical_values, dyadic, float, poly};
use crate::input::write_poly;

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

fn sturm_rows<'a>(
    writer: &Writer,
    label: String,
    points: impl Iterator<Item = &'a number::Dyadic>,
    count: &Count,
) -> Vec<[String; 4]> {
    let Count::Sturm(rows) = count else { return Vec::new() };
    let points = points.map(|point| writer.formula(&exact([point])));
    let points = ["minus infinity".into()].into_iter().chain(points).chain(["infinity".into()]);
    points
        .zip(rows)
        .map(|(point, signs)| {
            [label.clone(), point, format!("${signs}$"), variations(signs).to_string()]
        })
        .collect()
}

/// `name` is that of the polynomial in X and Y.
pub fn discriminant(writer: &mut Writer, name: &str, projection: &Projection) {
    writer.heading("The discriminant");
    writer.say(format!(
        "The resultant of ${name}$ and its derivative with respect to $Y$ is a non-zero constant{} (R2, R5). So ${name}$ is squarefree.",
        if projection.factors.is_empty() { "" } else { " times the following powers" }
    ));
    let roots_of = |index: usize| projection.roots.iter().filter(move |root| root.factor == index);
    let mut sturm = Vec::new();
    for (index, factor) in projection.factors.iter().enumerate() {
        let (p, label) = (poly(&factor.polynomial), format!("$P_{}$", index + 1));
        writer.say(format!(
            "{label} = {}, of degree {}, has the exponent {}. It has {} by the rule of {}.",
            writer.formula(&write_poly(&"X".into(), &p)),
            p.degree(),
            factor.exponent,
            count(roots_of(index).count(), "real root", "real roots"),
            method(&factor.count),
        ));
        sturm.extend(sturm_rows(
            writer,
            label,
            roots_of(index).flat_map(|root| &root.interval),
            &factor.count,
        ));
    }
    if !projection.roots.is_empty() {
        writer.say("Each of these disjoint intervals shows a change of sign, and so they isolate all real roots.");
    }
    let rows = projection.roots.iter().zip(critical_values(projection)).enumerate().map(
        |(index, (root, mut value))| {
            value.refine_relative(30);
            let about =
                if value.lo().sign() != value.hi().sign() { 0.0 } else { float(value.lo()) };
            let about = if about == 0.0 || (1e-3..1e6).contains(&about.abs()) {
                format!("${about:.6}$")
            } else {
                format!("{about:.4e}")
            };
            [
                format!("$a_{}$", index + 1),
                format!("$P_{}$", root.factor + 1),
                writer.formula(&format!("[{}]", exact(&root.interval))),
                about,
            ]
        },
    );
    writer.table(["root", "of", "interval", "about"], rows.collect());
    if !sturm.is_empty() {
        writer.say("The signs of the Sturm sequences (R4):");
        writer.table(["polynomial", "at", "signs", "changes"], sturm);
    }
}

pub fn strips(writer: &mut Writer, name: &str, strips: &[Strip], infinity: Option<&Separation>) {
    writer.heading("The strips");
    writer.say(format!(
        "The real roots cut the plane into {}. Over each, the curve ${name} = 0$ consists of disjoint graphs, its branches. \
         At one value of $X$ the polynomial alternates in sign along the levels below, and a root count shows that there is no further branch (R6).",
        count(strips.len(), "strip", "strips")
    ));
    let fibres = strips.iter().enumerate().map(|(index, strip)| {
        (index.to_string(), writer.formula(&exact([&strip.x])), &strip.fibre)
    });
    let (mut rows, mut sturm) = (Vec::new(), Vec::new());
    for (label, x, fibre) in
        fibres.chain(infinity.map(|fibre| ("infinity".into(), String::new(), fibre)))
    {
        sturm.extend(sturm_rows(writer, label.clone(), fibre.levels.iter(), &fibre.count));
        rows.push([
            label,
            x,
            (fibre.levels.len() - 1).to_string(),
            writer.formula(&exact(&fibre.levels)),
            method(&fibre.count).into(),
        ]);
    }
    writer.table(["strip", "$X$", "branches", "levels", "count"], rows);
    if !sturm.is_empty() {
        writer.say("The signs of the Sturm sequences in $Y$:");
        writer.table(["strip", "at", "signs", "changes"], sturm);
    }
}

pub fn adjacencies(writer: &mut Writer, name: &str, f: &Poly2, lines: &[Line]) {
    if lines.is_empty() {
        return;
    }
    writer.heading("The adjacencies");
    writer.say(format!(
        "Over an interval round each root, ${name}$ does not vanish on the horizontal walls below. So no branch leaves the box between two walls, \
         and the signs on the sides of a box count its branches (R7). Each box holds one point over the root: at a fold because the root is simple (R8), \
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
