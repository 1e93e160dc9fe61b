//! The theorem and the proof for a surface.

use harnack_check::certificate::surface_proof::SurfaceProof;

use super::document::Block;
use super::{Format, Writer, count, decomposition, list, substitution, yes_or_no};
use crate::claim::surface::{Point, Surface};
use crate::draw::{figure, mesh, space};
use crate::{Certificate, Error};

/// Sharp at half the width of a page, and small enough to stand inside the document.
pub const PIXELS: u32 = 480;

pub fn write(
    writer: &mut Writer,
    certificate: &Certificate,
    claim: &Surface,
    proof: &SurfaceProof,
    format: Format,
) -> Result<(), Error> {
    theorem(writer, certificate, claim, format);

    writer.heading("Proof: the coordinates");
    let f = mesh::reduced(certificate, proof)?;
    writer.say(format!(
        "Substitute {}. Up to a constant and to repeated factors, $F$ becomes $f$ = {}. Its leading coefficient in $Z$ is constant (S1).",
        substitution(&certificate.variables, &proof.frame, "Z"), writer.polynomial("XYZ", f.terms()),
    ));
    if f.degree() == 0 {
        writer.say("So it is a constant, and has no zero.");
        return Ok(());
    }
    let cells = mesh::plane(proof);
    let zeros = match &cells.curves[..] {
        [g] => format!(
            "$g$ = {}",
            writer.polynomial("XY", g.terms().map(|([i, j], c)| ([i, j, 0], c)))
        ),
        _ => "the product $g$ of the factors below".into(),
    };
    writer.say(format!(
        "The resultant of $f$ and $f_Z$ has the same zeros as {zeros} (S2). Over each region of the curve $g = 0$ the surface consists of disjoint graphs, its sheets, and over each edge of disjoint curves, its segments (S3, [McC]). The method is that of [CGL].",
    ));
    writer.blocks.push(Block::Figure(figure::projection(&cells)));
    if let Some(plane) = &proof.plane {
        if cells.curves[0].degree() > 0 {
            decomposition::discriminant(writer, "g", &plane.projection, &plane.strips);
        }
        decomposition::strips(writer, "g", &plane.strips, None);
        decomposition::adjacencies(writer, "g", &cells.curves[0], &plane.lines);
    }
    proof.arrangement.iter().for_each(|plane| super::arrangement::write(writer, &cells, plane));
    writer.heading("The lift");
    writer.say("The same method, applied to a plane section across each edge, shows on which segment each sheet ends (S4).");
    lift(writer, claim);
    Ok(())
}

pub fn theorem(writer: &mut Writer, certificate: &Certificate, claim: &Surface, format: Format) {
    let singular = match claim.singular_points() {
        Some(n) => count(n, "real singular point", "real singular points"),
        None => "infinitely many real singular points".into(),
    };
    writer.say(format!(
        "The surface $F = 0$ in real 3-space has {} and {singular}. It has the Betti numbers {} and the Euler characteristic ${}$.",
        count(claim.components.len(), "connected component", "connected components"), list(claim.betti), claim.euler,
    ));
    let rows = claim.components.iter().enumerate().map(|(index, c)| {
        vec![
            index.to_string(),
            c.dimension.to_string(),
            list(c.betti),
            yes_or_no(c.bounded),
            yes_or_no(!c.nonsingular),
            list(c.genus),
            list(c.ends),
        ]
    });
    writer.whole_table(
        &["component", "dimension", "Betti numbers", "bounded", "singular", "genus", "ends"],
        rows.collect(),
    );
    if claim.singular_points().is_none() {
        let segments = claim.segments.iter().enumerate().filter(|(_, segment)| segment.singular);
        writer.say(format!(
            "The singular points are those of the singular segments of the wireframe in the proof (numbers {}), continued to infinity where they are cut off, and any that are listed here.",
            list(segments.map(|(index, _)| index)),
        ));
    }
    let points = claim.points.iter().filter(|point| point.singular && !point.cut);
    let rows = points.map(|point| vec![position(point), point.component.to_string()]);
    writer.whole_table(
        &[&format!("singular point $({})$", list(&certificate.variables)), "component"],
        rows.collect(),
    );
    let mut notation = "A singular point is a real zero of the squarefree part of $F$ and of its gradient. \
        The Betti numbers $b_0, b_1, b_2$ are the ranks of the homology groups, and the Euler characteristic is $b_0 - b_1 + b_2$.".to_owned();
    if claim.components.iter().any(|component| component.nonsingular) {
        notation += " A nonsingular component is homeomorphic to a sphere with as many handles as its genus, less one point for each end.";
    }
    if !claim.points.is_empty() {
        notation += " Decimals are off by less than one unit in their last place.";
    }
    writer.say(notation);
    if format != Format::Text && claim.betti[0] > 0 {
        // The proof stands without the picture, which floating point may be unable to draw.
        writer.blocks.extend(space::picture(certificate, PIXELS).map(Block::Raster));
    }
}

fn position(point: &Point) -> String {
    format!("$({})$", list(&point.coordinates))
}

/// From the vertices on, once it is known where the sheets end.
pub fn lift(writer: &mut Writer, claim: &Surface) {
    writer.say(
        "Over each singular point of the \
         projection curve, horizontal walls that miss the surface show at which point each segment ends (S5, S6), and the gradient shows which points \
         are singular (S7). The surface retracts onto its part over a large rectangle, which consists of the points, segments and patches below (S8). \
         A prime marks a segment that is walked backward.",
    );
    let kind = |singular: bool, cut: bool| {
        list(
            [(singular, "singular"), (cut, "at the cut")]
                .iter()
                .filter(|(holds, _)| *holds)
                .map(|(_, word)| word),
        )
    };
    let rows = claim.points.iter().enumerate().map(|(index, point)| {
        [index.to_string(), position(point), kind(point.singular, point.cut)]
    });
    writer.table(["point", "about", "kind"], rows.collect());
    let rows = claim.segments.iter().enumerate().map(|(index, segment)| {
        [
            index.to_string(),
            segment.points.map_or("closed".into(), list),
            kind(segment.singular, segment.cut),
        ]
    });
    writer.table(["segment", "points", "kind"], rows.collect());
    let rows = claim.patches.iter().enumerate().map(|(index, patch)| {
        let walks = patch.boundary.iter().map(|walk| {
            format!(
                "({})",
                list(walk.iter().map(|step| format!(
                    "{}{}",
                    step.segment,
                    if step.forward { "" } else { "'" }
                )))
            )
        });
        [index.to_string(), list(walks), list(&patch.punctures)]
    });
    writer.table(["patch", "boundary", "punctures"], rows.collect());

    writer.heading("The Euler counts");
    let open = claim.segments.iter().filter(|segment| segment.points.is_some()).count();
    let patches: i64 = claim
        .patches
        .iter()
        .map(|patch| 2 - (patch.boundary.len() + patch.punctures.len()) as i64)
        .sum();
    writer.say(format!(
        "A point counts 1, a segment that is not closed $-1$, and a patch 2 less the number of its boundary walks and punctures. So the Euler characteristic is ${} - {open} + ({patches}) = {}$. \
         The cells fall into $b_0 = {}$ connected classes, and the sets of patches without boundary modulo 2 form a space of dimension $b_2 = {}$. That leaves $b_1 = {}$. \
         The same counts for each component, and the classification of surfaces, give the theorem (S9).",
        claim.points.len(), claim.euler, claim.betti[0], claim.betti[2], claim.betti[1],
    ));
}
