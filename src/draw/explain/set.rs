//! The theorem and the proof for a set. In space only the theorem is shared.

use harnack_check::certificate::set_proof::SetProof;

use super::curve::{coordinate, defining_polynomials};
use super::document::{Block, Format};
use super::{Writer, arrangement, count, list, substitution, yes_or_no};
use crate::claim::set::Set;
use crate::draw::figure::{self, Style};
use crate::{Certificate, Error};

/// Lines of the formula are broken after so many characters.
const WIDTH: usize = 72;

pub fn write(
    writer: &mut Writer,
    certificate: &Certificate,
    claim: &Set,
    proof: &SetProof,
    format: Format,
) -> Result<(), Error> {
    let curve = figure::Curve::new(certificate)?;
    theorem(writer, certificate, claim);
    if format != Format::Text {
        writer.blocks.push(Block::Figure(curve.draw(&Style::default())));
    }

    writer.heading("Proof: the factors");
    writer.say(format!(
        "Substitute {}. Each polynomial of the formula is then a constant times powers of the following factors (A2).",
        substitution(&certificate.variables, &proof.frame, ""),
    ));
    let cells = &curve.cells;
    arrangement::write(writer, cells, &proof.plane);

    writer.heading("The signs, and the components");
    let singular = cells.network.vertices.iter().filter(|vertex| vertex.cell.is_some()).count();
    writer.say(format!(
        "So the curves divide the plane into {}, {} and {} (R13). Each factor keeps its sign on each of these. Its leading coefficient gives its sign below all branches, and that changes just across its own (A3).",
        count(cells.diagram.regions, "region", "regions"),
        count(cells.network.edges.len(), "edge", "edges"),
        count(singular, "singular point", "singular points"),
    ));
    writer.say(match claim.dimension {
        -1 => "The formula is false for the signs of each piece, so no point satisfies it (A4).",
        _ => "The set is the union of the pieces whose signs satisfy the formula. Joining those that touch gives its components, and likewise those of its complement in the sphere. A component has one hole fewer than it has neighbours in the complement (A4, A5, A6).",
    });
    Ok(())
}

/// A formula, broken between its words.
pub fn lines(text: &str) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for word in text.split_whitespace() {
        match lines.last_mut().filter(|line| line.len() < WIDTH) {
            Some(line) => *line += &format!(" {word}"),
            None => lines.push(word.into()),
        }
    }
    lines
}

pub fn theorem(writer: &mut Writer, certificate: &Certificate, claim: &Set) {
    let names = list(&certificate.variables);
    writer.say(match claim.dimension {
        -1 => "Then $S$ is empty.".into(),
        0 => format!("Then $S$ has exactly {}.", count(claim.betti[0], "point", "points")),
        dimension if claim.betti.len() == 3 => format!(
            "Then $S$ has the dimension {dimension} and {}. Its Betti numbers $b_0, b_1, b_2$ are {}. They count its components, its independent loops and its cavities.",
            count(claim.betti[0], "connected component", "connected components"),
            list(&claim.betti),
        ),
        dimension => format!(
            "Then $S$ has the dimension {dimension}, {} and {}.",
            count(claim.betti[0], "connected component", "connected components"),
            count(claim.betti[1], "hole", "holes"),
        ),
    });
    let rows = claim.components.iter().enumerate().map(|(index, it)| {
        let sample = list(it.sample.iter().map(|c| coordinate(writer, c)));
        [
            index.to_string(),
            it.dimension.to_string(),
            list(&it.betti[1..]),
            yes_or_no(it.bounded),
            sample,
        ]
    });
    let (rows, holes) =
        (rows.collect(), if claim.betti.len() == 2 { "holes" } else { "$b_1, b_2$" });
    writer.table(
        ["component", "dimension", holes, "bounded", &format!("a point $({names})$ of it")],
        rows,
    );
    defining_polynomials(writer, &claim.defining_polynomials);
    for (point, component) in claim.locate.iter().zip(&claim.located) {
        let place =
            component.map_or("is not in $S$".into(), |it| format!("lies in component {it}"));
        writer.say(format!("The point {} {place}.", writer.formula(&format!("({})", list(point)))));
    }
}
