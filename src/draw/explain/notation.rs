//! The words and the signs that a curve's theorem uses.

use crate::claim::Curve;

pub fn of_curve(claim: &Curve) -> String {
    let mut points = claim.graph.vertices.iter().flat_map(|vertex| &vertex.point);
    let is_classified = points.any(|point| point.milnor.is_some());
    let has = |sign: char| claim.r#type.as_ref().is_some_and(|text| text.contains(sign));
    let sentences = [
        (
            true,
            "A singular point is a real zero of the squarefree part of $F$ and of its gradient, and a region is a connected component of the complement.",
        ),
        (
            !claim.nonsingular,
            "The half-branches of a point are the arcs of the curve that leave it, and its multiplicity is the order to which the squarefree part vanishes there.",
        ),
        (
            is_classified,
            "Its Milnor number is the intersection number of the two partial derivatives in a chart, and its name is its class among the simple complex singularities.",
        ),
        (claim.ends.is_some_and(|ends| ends > 0), "An end is an arc that goes to infinity."),
        (
            claim.r#type.is_some(),
            "The type describes the curve up to a homeomorphism of the plane.",
        ),
        (
            has('<'),
            "In the notation of Viro, angle brackets hold what lies in one region. A number there counts ovals, $k<A>$ stands for $k$ ovals that each hold $A$, and $<A u B>$ for $A$ beside $B$.",
        ),
        (has('J'), "$J$ is the component that does not separate the plane."),
        (has('p'), "An isolated point is $p$, after the number of copies."),
        (
            has('['),
            "Square brackets hold a connected graph, in which all ends meet at infinity. Its edges are numbered, and each face is written as the edges round it and then what it holds (R15).",
        ),
    ];
    Vec::from_iter(sentences.iter().filter(|(applies, _)| *applies).map(|(_, text)| *text))
        .join(" ")
}
