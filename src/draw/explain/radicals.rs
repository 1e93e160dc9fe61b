//! N1 to N10 in words: the field of a text with radicals, and the proof if they do not cancel.

use harnack_check::certificate::proof::Interval;
use harnack_check::certificate::radical_proof::{Geometry, Piece, RadicalProof};

use super::decomposition::exact;
use super::document::{Block, Format};
use super::{Writer, count, curve, factors, list, set, substitution, surface};
use crate::algebra::Poly2;
use crate::curve::witness;
use crate::draw::figure::{self, Style};
use crate::draw::numbers::{dyadic, poly, poly2};
use crate::input::write_poly;
use crate::real::isolation::real_roots;
use crate::real::ordering::{separate, separators};
use crate::{Certificate, Claim};

/// An interval with short ends about the generator, if the stated one holds no other root.
fn widened(proof: &RadicalProof) -> Option<Interval> {
    let roots = real_roots(&poly(&proof.field.polynomial).into());
    let mut roots = Vec::from_iter(roots.into_iter().map(|root| (root, ())));
    separate(&mut roots);
    let (ends, stated) = (separators(&roots), proof.interval.each_ref().map(dyadic));
    let mut inside = (0..roots.len()).filter(|&k| roots[k].0.clone().confine(&stated));
    let only = inside.next().filter(|_| inside.next().is_none())?;
    Some(witness::interval(&ends[only], &ends[only + 1]))
}

/// N1 and N2, and N3 if they cancel.
pub fn field(writer: &mut Writer, proof: &RadicalProof) {
    writer.heading("Proof: the radicals");
    let (which, interval) =
        widened(proof).map_or(("a", proof.interval.clone()), |it| ("the only", it));
    writer.say(format!(
        "Let $T$ be {which} root of the irreducible polynomial {} in {} (N1). \
         The certificate writes each radical as a rational polynomial in $T$. That value satisfies the equation of the radical, and is the root that is meant (N2). \
         So all coefficients lie in the real field $K = Q(T)$.",
        writer.formula(&write_poly(&"T".into(), &poly(&proof.field.polynomial))),
        writer.formula(&format!("[{}]", exact(&interval))),
    ));
    if let Geometry::Rational { polynomial, .. } = &proof.geometry {
        writer.say("When the text is expanded over $K$ the radicals cancel (N3). The rest of the proof is about what remains:");
        writer.blocks.push(Block::Code(set::lines(polynomial)));
    }
}

/// The theorem and the proof for irrational coefficients.
pub fn write(writer: &mut Writer, certificate: &Certificate, proof: &RadicalProof, format: Format) {
    let names = &certificate.variables;
    let plot = |writer: &mut Writer| {
        // The proof stands without the picture.
        let scene = (format != Format::Text).then(|| figure::plot(certificate, &Style::default()));
        writer.blocks.extend(scene.and_then(Result::ok).map(Block::Figure));
    };
    match (&certificate.result, &proof.geometry) {
        (
            Claim::AffineCurve(claim) | Claim::ProjectiveCurve(claim),
            Geometry::Curve { pieces, powers, proof: own },
        ) => {
            curve::theorem(writer, claim, names);
            plot(writer);
            field(writer, proof);
            let curves = own.reduction.iter().map(|(g, _)| poly2(g));
            arrangement(writer, &substitution(names, &own.frame, ""), curves, pieces);
            writer.heading("The curve");
            writer.say(format!(
                "Multiplying out shows that $F$ is a constant times powers of {}. So its zeros are the edges and the points of those, and the other edges join the regions beside them. \
                 A point is singular if the multiplicities of those pieces there add up to more than 1. The theorem is read off the cells that remain, as for a rational curve (N5, R13 to R16).",
                count(powers.len(), "piece", "pieces"),
            ));
        }
        (Claim::Set(claim), Geometry::Set { pieces, proof: own }) => {
            set::theorem(writer, certificate, claim);
            plot(writer);
            field(writer, proof);
            arrangement(
                writer,
                &substitution(names, &own.frame, ""),
                own.basis.iter().map(poly2),
                pieces,
            );
            writer.heading("The signs, and the components");
            writer.say("Each polynomial of the formula is a constant times powers of the pieces, and so keeps its sign on each region, edge and singular point. The set is the union of those whose signs satisfy the formula. Joining those that touch gives its components and its holes, as for rational coefficients (N6, A4 to A6).");
        }
        (Claim::Surface(claim), Geometry::Surface(own)) => {
            surface::theorem(writer, certificate, claim, format);
            field(writer, proof);
            writer.heading("The projection");
            writer.say(format!(
                "Substitute {}, and let $f$ be the squarefree part of $F$ over $K$. Its leading coefficient in $Z$ is constant. \
                 The norm of the resultant of $f$ and $f_Z$ is a non-zero constant times powers of {} (N7), whose arrangement is found as in L1 to L6. \
                 Over each region the surface consists of disjoint sheets, and over each edge of disjoint segments [McC].",
                substitution(names, &own.frame, "Z"),
                count(own.curves.len(), "rational curve", "rational curves"),
            ));
            let rows = own.curves.iter().enumerate().map(|(j, (g, e))| {
                [format!("$B_{}$", j + 1), written(writer, &poly2(g)), e.to_string()]
            });
            writer.table(["curve", "polynomial", "exponent"], rows.collect());
            writer.say(
                "Whether a polynomial over $K$ vanishes at a point of these curves is decided by its subresultants with the polynomial of $T$, which tell $T$ from its conjugates (N8). \
                 Over one point of each edge, walls that miss the surface show on which segment each sheet ends (N9).",
            );
            surface::lift(writer, claim);
        }
        (Claim::Factorization(claim), Geometry::Factorization { .. }) => {
            factors::theorem_over_field(writer, claim);
            field(writer, proof);
            writer.heading("The factors");
            writer.say(format!(
                "The norm of $F$ is the product of its conjugates over $K$. Up to a constant it is the rational polynomial {}. \
                 Its real factors and their zeros are proved as in [Kal] (F1 to F13), and those of $F$ are among them. \
                 On a line the certificate shows how often each of them divides $F$ (N10).",
                writer.formula(&list(&claim.norm)),
            ));
        }
        _ => unreachable!("R18 rejects a proof of another kind"),
    }
}

fn written(writer: &Writer, g: &Poly2) -> String {
    writer.polynomial("XY", g.terms().map(|([i, j], c)| ([i, j, 0], c)))
}

/// N4
fn arrangement(
    writer: &mut Writer,
    substitution: &str,
    curves: impl Iterator<Item = Poly2>,
    pieces: &[Vec<Piece>],
) {
    writer.heading("The rational curves, and their pieces");
    writer.say(format!(
        "Substitute {substitution}. The arrangement of the following rational curves is found as in L1 to L6. Over $K$ each is a constant times the product of its pieces. \
         An edge lies on the piece that changes its sign across it, and the multiplicities of the pieces at a singular point add up to that of the arrangement (N4).",
    ));
    let rows = curves.zip(pieces).enumerate().map(|(j, (g, own))| {
        [format!("$B_{}$", j + 1), written(writer, &g), own.len().to_string()]
    });
    writer.table(["curve", "polynomial", "pieces"], rows.collect());
}
