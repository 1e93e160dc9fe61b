//! The theorem and the proof for a curve.

use harnack_check::certificate::proof::{CurveProof, Proof};

use super::document::{Block, Format};
use super::{
    PAGE, Writer, arrangement, count, decomposition, factors, list, notation, substitution,
};
use crate::claim::{Coordinate, Curve, HalfBranch, Place, Thom};
use crate::draw::figure::{self, Style};
use crate::{Certificate, Error};

pub fn write(
    writer: &mut Writer,
    certificate: &Certificate,
    claim: &Curve,
    format: Format,
) -> Result<(), Error> {
    let curve = figure::Curve::new(certificate)?;
    theorem(writer, claim, &certificate.variables);
    if format != Format::Text {
        writer.blocks.push(Block::Figure(curve.draw(&Style::default())));
    }

    writer.heading("Proof: the coordinates");
    let (cells, names) = (&curve.cells, &certificate.variables);
    let (euler, factor_proof) = match &certificate.proof {
        Proof::Curve(proof) => {
            let f = &cells.curves[0];
            writer.say(format!(
                "Substitute {}. Up to a constant and to repeated factors, $F$ becomes $f$ = {}. Its leading coefficient in $Y$ is constant, so no branch has a vertical asymptote (R1).",
                substitution(names, &proof.frame, ""),
                writer.polynomial("XY", f.terms().map(|([i, j], c)| ([i, j, 0], c))),
            ));
            if f.degree() > 0 {
                decomposition::discriminant(writer, "f", &proof.projection, &proof.strips);
            }
            decomposition::strips(writer, "f", &proof.strips, proof.infinity.as_ref());
            decomposition::adjacencies(writer, "f", f, &proof.lines);
            proof.classification.iter().for_each(|_| classes(writer, proof, claim));
            claim.thom.iter().for_each(|thom| roy(writer, thom));
            (&proof.euler, &proof.factors)
        }
        Proof::Arrangement(proof) => {
            writer.say(format!(
                "Substitute {}. Then $F$ becomes a constant times powers of the following factors (R1, L7).",
                substitution(names, &proof.frame, ""),
            ));
            arrangement::write(writer, cells, &proof.plane);
            (&proof.euler, &proof.factors)
        }
        _ => unreachable!("R18 rejects a proof of another kind"),
    };

    writer.heading("The cells and their Euler counts");
    if claim.ends.is_none() {
        writer.say("The curve crosses the line at infinity of these coordinates transversally. There the branches of the last strip, from the bottom, join those of the first, from the top [AM].");
    }
    let [points, arcs, faces] = euler.plane;
    writer.say(format!(
        "The plane is now divided into {}, {} and {}, with the Euler characteristic 1. Joining the cells on the curve gives its components, and joining the others gives the regions (R13).",
        count(points, "point", "points"), count(arcs, "arc", "arcs"), count(faces, "face", "faces"),
    ));
    if !euler.ovals.is_empty() {
        writer.say("Each oval has a disc on one side, with the characteristic 1, and a Moebius band on the other, with 0. The counts of points, arcs and faces tell which is the inside, and that gives the nesting (R14, [AM]).");
    }
    let sum = |[a, b, c]: [usize; 3]| format!("${a} - {b} + {c} = {}$", a + c - b);
    let rows = euler
        .ovals
        .iter()
        .enumerate()
        .map(|(index, oval)| [(index + 1).to_string(), sum(oval.inside), sum(oval.outside)]);
    writer.table(["oval", "inside", "outside"], rows.collect());
    writer.say(format!(
        "The theorem is read off these cells ({}).",
        if claim.ends.is_some() { "R12, R15, R16, R18" } else { "R12, R16, R18" }
    ));
    if let Some((labels, proof)) = claim.factors.as_ref().zip(factor_proof.as_ref()) {
        factors::proof(writer, certificate.variables.len(), &labels.factorization, proof);
        writer.say("An edge lies on the real factor that changes sign across it, and a singular point on those that vanish there (F10).");
    }
    Ok(())
}

pub fn coordinate(writer: &Writer, c: &Coordinate) -> String {
    match (&c.value, c.polynomial.zip(c.interval.as_ref())) {
        (Some(value), _) => writer.formula(value),
        (_, Some((index, [lo, hi]))) => format!(
            "${}$ (the root of $Q_{}$ in {})",
            c.decimal,
            index + 1,
            writer.formula(&format!("[{lo}, {hi}]"))
        ),
        _ => unreachable!("R12 gives one or the other"),
    }
}

pub fn defining_polynomials(writer: &mut Writer, polynomials: &[String]) {
    let rows = polynomials
        .iter()
        .enumerate()
        .map(|(index, text)| vec![format!("$Q_{}$", index + 1), writer.formula_within(text, PAGE)]);
    writer.whole_table(&["name", "polynomial"], rows.collect());
}

pub fn theorem(writer: &mut Writer, claim: &Curve, names: &[String]) {
    let ends = claim
        .ends
        .map_or(String::new(), |ends| format!(", {} at infinity", count(ends, "end", "ends")));
    let r#type =
        claim.r#type.as_ref().map_or(String::new(), |text| format!(" Its type is ${text}$."));
    writer.say(format!(
        "The curve $F = 0$ in the real {} has {}{ends} and {}. Its complement has {}.{type}",
        if claim.ends.is_some() { "plane" } else { "projective plane" },
        count(claim.components, "connected component", "connected components"),
        count(claim.singular.len(), "real singular point", "real singular points"),
        count(claim.regions, "region", "regions"),
    ));
    let points = claim.graph.vertices.iter().flat_map(|vertex| &vertex.point);
    let rows = points.enumerate().map(|(index, point)| {
        let mut row = vec![
            index.to_string(),
            list(point.coordinates.iter().map(|c| coordinate(writer, c))),
            point.half_branches.to_string(),
            point.multiplicity.to_string(),
        ];
        if let Some(milnor) = point.milnor {
            row.extend([
                milnor.to_string(),
                point.name.as_deref().map_or("not simple".into(), subscripted),
            ]);
        }
        row
    });
    let (rows, title) = (Vec::from_iter(rows), format!("singular point $({})$", list(names)));
    let header = ["", &title, "half-branches", "multiplicity", "Milnor", "name"];
    writer.whole_table(&header[..rows.first().map_or(0, Vec::len)], rows);
    defining_polynomials(writer, &claim.defining_polynomials);
    writer.say(notation::of_curve(claim));
    let rows = claim.located.iter().map(|location| {
        let place = match location.place {
            Place::Vertex(index) => format!("singular point {index}"),
            Place::Edge(index) => format!("edge {index}"),
            Place::Region(index) => format!("region {index}"),
        };
        [writer.formula(&format!("({})", list(&location.point))), place]
    });
    writer.table(["point", "place"], rows.collect());
    if let Some(labels) = &claim.factors {
        factors::theorem(writer, &labels.factorization);
        writer.say(format!(
            "The edges of the curve lie, in order, on the real factors [{}].",
            list(&labels.edges)
        ));
    }
}

/// `A3` as mathematics.
fn subscripted(name: &str) -> String {
    format!("${}_{}$", &name[..1], &name[1..])
}

fn classes(writer: &mut Writer, proof: &CurveProof, claim: &Curve) {
    if claim.nonsingular {
        return;
    }
    writer.heading("The types of the singular points");
    writer.say(
        "Let a root have the exponent $e$ in the resultant, and let the gcd of $f$ and $f_Y$ over it have the degree $k$. By the lemma of Teissier [Tei], $e - k$ is the sum of the Milnor numbers of all complex points over it. \
         On each line below, either the singular point is the only multiple root, or the least values $(m - 1)^2$ that the multiplicities $m$ allow add up to that sum (M1).",
    );
    let mut numbers = 0..;
    let lines = proof.lines.iter().zip(&proof.projection.roots).enumerate();
    let rows = lines.filter_map(|(index, (line, root))| {
        let singular = line.boxes.iter().flatten().filter(|point| point.singular.is_some());
        let points = list(singular.zip(&mut numbers).map(|(_, number)| number));
        let e = proof.projection.factors[root.factor].exponent as usize;
        let k = proof.subresultants[line.fibre.as_ref()?.gcd].member.len() - 1;
        let row = [format!("$a_{}$", index + 1), format!("${e} - {k} = {}$", e - k), points];
        (!row[2].is_empty()).then_some(row)
    });
    writer.table(["root", "$e - k$", "singular points"], rows.collect());
    writer.say(
        "By the classification of Arnold, a double point is of the series $A$. A triple point is of the series $D$ unless its tangent cone is a triple line, which the Hessian of that cone tells. \
         Then it is $E_6$, $E_7$ or $E_8$ if its Milnor number is at most 8. No other point is simple (M2).",
    );
}

fn roy(writer: &mut Writer, thom: &Thom) {
    writer.heading("The Thom codes of Roy");
    writer.say("A code lists the signs of all derivatives but the constant one. By the lemma of Thom each half-branch ends at the point given after its code, counted from 0, and this agrees with the boxes above (R17, [Roy]).");
    let code = |code: &String| if code.is_empty() { "empty".into() } else { format!("${code}$") };
    let halves = |halves: &[HalfBranch]| {
        list(halves.iter().map(|half| format!("{} to {}", code(&half.code), half.point)))
    };
    let rows = thom.fibres.iter().map(|fibre| {
        [
            code(&fibre.root),
            list(fibre.points.iter().map(code)),
            halves(&fibre.left),
            halves(&fibre.right),
        ]
    });
    writer.table(["root", "points", "left", "right"], rows.collect());
}
