//! The proof for a set in space, B1 to B8.

use harnack_check::certificate::space_proof::{Intersection, Lift, SpaceProof, Surfaces};

use super::curve::coordinate;
use super::document::{Block, Format};
use super::surface::PIXELS;
use super::{Writer, arrangement, count, list, set, substitution};
use crate::Certificate;
use crate::algebra::Poly3;
use crate::claim::set::{Graph, Set};
use crate::curve::frame::IDENTITY;
use crate::draw::cells::Cells;
use crate::draw::numbers::poly2;
use crate::draw::space;

pub fn write(
    writer: &mut Writer,
    certificate: &Certificate,
    claim: &Set,
    proof: &SpaceProof,
    format: Format,
) {
    set::theorem(writer, certificate, claim);
    claim.graph.iter().for_each(|own| graph(writer, own));
    if format != Format::Text && claim.dimension >= 0 {
        // The proof stands without the picture, which floating point may be unable to draw.
        writer.blocks.extend(space::picture(certificate, PIXELS).map(Block::Raster));
    }

    writer.heading("Proof: the factors");
    writer.say(format!(
        "Substitute {}. Each polynomial of the formula is then a constant times powers of surfaces $f_i$, whose leading coefficients in $Z$ are constant, and of curves $B_j$, which are free of $Z$ (B1).",
        substitution(&certificate.variables, &proof.frame, "Z"),
    ));
    let rows = proof.surfaces.iter().enumerate().map(|(i, f)| {
        let f = Poly3::from_iter(f.iter().map(poly2));
        [format!("$f_{}$", i + 1), writer.polynomial("XYZ", f.terms())]
    });
    writer.table(["surface", "polynomial"], rows.collect());

    writer.heading("The projection");
    writer.say(match &proof.lift {
        Lift::Intersection(_) => "The formula can hold only where $f_1 = f_2 = 0$ (B1). The resultant of these two with respect to $Z$ is a non-zero constant times the product of the curves, and so is squarefree (B5).".into(),
        Lift::Surfaces(Surfaces { lifted, .. }) if *lifted < proof.surfaces.len() => format!(
            "The formula can hold only on the first {}, so no other is lifted (B1). The discriminant of each lifted surface with respect to $Z$, and its resultant with each other surface, is a non-zero constant times powers of the curves (B2).",
            if *lifted == 1 { "surface".into() } else { format!("{lifted} surfaces") },
        ),
        Lift::Surfaces(_) => "The discriminant of each surface with respect to $Z$, and the resultant of each pair, is a non-zero constant times powers of the curves (B2).".into(),
    });
    let cells = Cells::of_arrangement(proof.curves.iter().map(poly2).collect(), &IDENTITY, false);
    if !proof.curves.is_empty() {
        arrangement::write(writer, &cells, &proof.plane);
    }

    writer.heading("The lift");
    let singular = cells.network.vertices.iter().filter(|vertex| vertex.cell.is_some()).count();
    writer.say(format!(
        "So the plane is divided into {}, {} and {} (R13).",
        count(cells.diagram.regions, "region", "regions"),
        count(cells.network.edges.len(), "edge", "edges"),
        count(singular, "singular point", "singular points"),
    ));
    match &proof.lift {
        Lift::Surfaces(lift) => surfaces(writer, lift),
        Lift::Intersection(lift) => intersection(writer, lift),
    }
    conclusion(writer, claim);
}

fn graph(writer: &mut Writer, Graph { vertices, edges, .. }: &Graph) {
    writer.say(format!(
        "Apart from any isolated points, $S$ is a graph with {} and {}. A vertex is a point with one half-branch or more than two. An edge is a circle or an open arc, and an end that has no vertex lies at infinity or outside $S$.",
        count(vertices.len(), "vertex", "vertices"),
        count(edges.len(), "edge", "edges"),
    ));
    let rows = vertices.iter().enumerate().map(|(index, it)| {
        let at = list(it.coordinates.iter().map(|c| coordinate(writer, c)));
        [index.to_string(), it.component.to_string(), it.half_branches.to_string(), at]
    });
    writer.table(["vertex", "component", "half-branches", "coordinates"], rows.collect());
    let rows = edges.iter().enumerate().map(|(index, it)| {
        let kind = if it.closed { "circle" } else { "arc" };
        [index.to_string(), it.component.to_string(), kind.into(), list(&it.vertices)]
    });
    writer.table(["edge", "component", "kind", "vertices"], rows.collect());
}

fn surfaces(writer: &mut Writer, lift: &Surfaces) {
    writer.say(format!(
        "Over each region the lifted surfaces consist of disjoint graphs, their sheets, and over each edge of disjoint curves, their segments [McC]. \
         These cut the cylinders into cells, on each of which the formula keeps its truth value. \
         Sections at fixed $X$, of which the certificate decomposes {}, give the signs on the cells and the segment on which each sheet ends (B3). The method is that of [CGL].",
        lift.sections.iter().flatten().count(),
    ));
    if !lift.vertices.is_empty() {
        writer.say(
            "Over each singular point, discs isolate the points of each lifted surface, and subresultants show which of them lie on another surface. \
             Horizontal walls that miss the surface show at which point each segment ends (B4).",
        );
    }
}

fn intersection(writer: &mut Writer, lift: &Intersection) {
    writer.say(
        "Where the resultant vanishes simply, the two surfaces have exactly one common point over the complex numbers, which is therefore real. \
         So one arc of their intersection lies over each edge, and nothing lies over a region (B5).",
    );
    if !lift.vertices.is_empty() {
        writer.say(
            "Over each singular point, a member of their subresultant chain vanishes on the intersection and has simple roots. \
             Discs isolate the real ones, and horizontal walls show at which of them each arc ends (B5).",
        );
    }
}

fn conclusion(writer: &mut Writer, claim: &Set) {
    writer.heading("The cells, and the components");
    if claim.dimension < 0 {
        return writer.say(
            "The formula is false for the signs of each cell, so no point satisfies it (B6).",
        );
    }
    writer.say(
        "The set is the union of the cells whose signs satisfy the formula. Joining those that touch gives its components, and likewise those of its complement in the 3-sphere. \
         By Alexander duality, $b_2$ of a component is one less than the number of its neighbours in the complement. \
         A weighted count of its cells gives its Euler characteristic $1 - b_1 + b_2$, and so $b_1$ (B6). \
         The point that is given for a component lies in one of its cells, and each coordinate is rational or an isolated root of an eliminant (B7).",
    );
    if claim.graph.is_some() {
        writer.say("Joining the arcs at each point that has just two of them gives the edges of the graph (B8).");
    }
    if !claim.locate.is_empty() {
        writer.say("A rational point is located in the plane, and then among the cells over it by a count of roots (B8).");
    }
}
