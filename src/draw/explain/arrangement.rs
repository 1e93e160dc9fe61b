//! L1 to L6 in words: each curve alone, the pairs, and the sweep.

use harnack_check::certificate::arrangement_proof::Arrangement;
use harnack_check::certificate::proof::Projection;

use super::decomposition::{self, exact};
use super::{Writer, list};
use crate::draw::cells::Cells;
use crate::draw::numbers::poly;
use crate::input::write_poly;

/// Only so many curves are written out, unless the full text is asked for.
const CURVES: usize = 4;

pub fn write(writer: &mut Writer, cells: &Cells, stated: &Arrangement) {
    let name = |curve: usize| format!("B_{}", curve + 1);
    let rows = cells.curves.iter().enumerate().map(|(curve, f)| {
        let terms = f.terms().map(|([i, j], c)| ([i, j, 0], c));
        [format!("${}$", name(curve)), writer.polynomial("XY", terms)]
    });
    writer.table(["factor", "polynomial"], rows.collect());
    writer.say("The leading coefficient of each in $Y$ is constant, so no branch has a vertical asymptote. First each curve is decomposed alone (L1).");
    for (curve, (f, own)) in cells.curves.iter().zip(&stated.curves).enumerate() {
        if f.degree() == 1 {
            writer.say(format!("The curve ${} = 0$ is the graph of a polynomial.", name(curve)));
        } else {
            decomposition::discriminant(writer, &name(curve), &own.projection, &own.strips);
            decomposition::strips(writer, &name(curve), &own.strips, None);
            decomposition::adjacencies(writer, &name(curve), f, &own.lines);
        }
        if !writer.full && curve + 1 == CURVES && cells.curves.len() > CURVES {
            writer.say("... and likewise for the other curves.");
            writer.abridged.set(true);
            break;
        }
    }
    if cells.curves.len() > 1 {
        pairs(writer, cells.curves.len(), &stated.pairs);
        sweep(writer, cells, stated);
    }
}

fn pairs(writer: &mut Writer, curves: usize, stated: &[Projection]) {
    writer.heading("The pairs");
    writer.say("Two curves can meet only over a real root of their resultant with respect to $Y$. Each resultant is a non-zero constant times the product below, so the factors are coprime (L2).");
    let pairs = (1..=curves).flat_map(|i| (i + 1..=curves).map(move |j| format!("$B_{i}, B_{j}$")));
    let rows = pairs.zip(stated).map(|(pair, own)| {
        let powers = own.factors.iter().map(|factor| {
            let text = write_poly(&"X".into(), &poly(&factor.polynomial));
            let is_bare = text == "X" || own.factors.len() == 1 && factor.exponent == 1;
            let base = if is_bare { text } else { format!("({text})") };
            if factor.exponent > 1 { format!("{base}^{}", factor.exponent) } else { base }
        });
        let product = powers.reduce(|a, b| format!("{a}*{b}")).unwrap_or("1".into());
        [pair, writer.formula(&product), own.roots.len().to_string()]
    });
    writer.table(["pair", "resultant", "real roots"], rows.collect());
}

fn sweep(writer: &mut Writer, cells: &Cells, stated: &Arrangement) {
    writer.heading("The sweep");
    writer.say(
        "The real roots of all discriminants and resultants cut the plane into strips. Across a root only the curves that it concerns can change their order. \
         Each row has the next root and then a value of $X$ beyond it, with levels between which these curves change sign, from the bottom (L3). \
         At a crossing, the branches that change places account for the orders of the resultants (L4). Where one curve is critical and meets no other, its branches place its points (L5). \
         Otherwise each point lies in a disc, and subresultants show which are equal (L6). For each singular point a pair gives its branches on the left and on the right.",
    );
    let rows = stated.strips.iter().enumerate().map(|(index, strip)| {
        let line = index.checked_sub(1);
        let points = line.iter().flat_map(|&line| &cells.diagram.lines[line]);
        let singular = points.map(|point| point.shape).filter(|shape| shape.singular);
        let rule =
            line.map_or("", |line| match (&stated.lines[line].common, cells.is_critical(line)) {
                (Some(_), _) => "L6",
                (None, true) => "L5",
                (None, false) => "L4",
            });
        [
            rule.into(),
            list(singular.map(|shape| format!("({},{})", shape.left, shape.right))),
            writer.formula(&exact([&strip.x])),
            list(strip.curves.iter().map(|curve| curve + 1)),
            writer.formula(&exact(&strip.levels)),
        ]
    });
    writer.table(["rule", "singular points", "$X$", "curves", "levels"], rows.collect());
}
