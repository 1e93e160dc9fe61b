//! The whole witness in one frame: Bézout's identity, the critical values, and a line over each.

use std::sync::Arc;

use harnack_check::certificate::proof::Partner;

use super::bezout;
use super::contact::Contact;
use super::line::{Line, Lines, Reason};
use super::statement::Mark;
use super::syntax;
use super::tiling::{self, Tiling};
use crate::algebra::subresultant::resultant_size;
use crate::algebra::{Frame, Poly, Poly2};
use crate::curve::critical::Fibre;
use crate::curve::gcds::Gcds;
use crate::curve::projection::Projection;
use crate::real::stack::Stack;
use crate::real::{Dyadic, Minimal, Root};
use crate::{Error, watch};

/// Near these limits Coq needs many minutes, and past them the search for a witness does too.
const MAX_DISCRIMINANT_DEGREE: usize = 600;
const MAX_BITS: u64 = 1 << 26;

pub struct Sweep {
    /// The definitions of the witness, in Coq's syntax.
    pub definitions: String,
    /// For each column of the graph, the numbers of left and right edges of its vertices.
    pub code: Vec<Vec<[usize; 2]>>,
    pub marks: Vec<Mark>,
}

/// A critical line before its boxes are chosen.
struct Cut<'a> {
    stack: Stack<'a, Root>,
    /// The position of its one point that is no fold and no crossing, and that of its contact.
    contact: Option<(usize, usize)>,
}

/// The lines, and the contacts that they refer to.
type Cuts<'a> = (Vec<Cut<'a>>, Vec<Contact>);

fn within(what: &str, size: u64, limit: u64) -> Result<(), Error> {
    let message =
        format!("it is too large for a Coq theorem: {what} is {size}, and the limit is {limit}");
    if size <= limit { Ok(()) } else { Err(Error::Declined(message)) }
}

impl Sweep {
    /// f is squarefree, with a constant leading coefficient. `None` if the frame will not do.
    pub fn new(f: Poly2, frame: &Frame, projective: bool) -> Result<Option<Self>, Error> {
        let (n, f) = (f.degree(), &f);
        if n > 0 {
            let total = f.total_degree();
            let degree = ((2 * n - 1) * f.degree_x()).min(total * (total - 1)).max(n);
            within(
                "the degree of its discriminant",
                degree as u64,
                MAX_DISCRIMINANT_DEGREE as u64,
            )?;
            within(
                "the number of bits in its witness",
                n as u64 * resultant_size(f, &f.dy()),
                MAX_BITS,
            )?;
        }
        let (gcds, mut projection) = (Gcds::new(f, frame), Projection::new(f));
        let mut factors: Vec<_> =
            projection.factors.iter().map(|it| ((*it.polynomial).clone(), it.exponent)).collect();
        if projection.roots.is_empty() {
            // The graph needs a column, so x = 0 becomes a cut.
            factors.push((Poly::small(&[0, 1]), 0));
            projection.separators = vec![-Dyadic::ONE, Dyadic::ONE];
        }
        let Some((mut cuts, contacts)) = cuts(&gcds, &projection)? else { return Ok(None) };
        for Contact { p, .. } in &contacts {
            let divided =
                factors.iter().enumerate().find_map(|(k, it)| Some((k, it.0.quotient(p)?)));
            let (k, rest) = divided.expect("each root has its factor");
            factors[k].0 = rest;
            factors.push((p.clone(), factors[k].1));
        }
        factors.retain(|(p, _)| p.degree() > 0);

        let radical = factors.iter().fold(Poly::small(&[1]), |product, (p, _)| &product * p);
        let maker = Lines::new(f, &radical, (!projective).then_some(frame[0][1]));
        let line = |(cut, separators): (&mut Cut, &[Dyadic])| {
            let reason = |position: usize| match cut.contact {
                Some((own, index)) if own == position => Reason::Contact(index, &contacts[index]),
                _ if cut.stack.at(position).multiplicity == 1 => Reason::Crossing,
                _ => Reason::Fold,
            };
            let reasons: Vec<_> = (0..cut.stack.points.len()).map(reason).collect();
            let Line { span, boxes } = maker.line(&mut cut.stack, &reasons, separators);
            (boxes, span)
        };
        let cost = cuts.len() * n.pow(4) * 1000;
        let lines = watch::map(cuts.iter_mut().zip(projection.separators.windows(2)), cost, line);
        let axis = tiling::with_gaps(&radical, lines, i64::MAX).expect("a gap has no root");

        let columns = || axis.tiles.iter().flat_map(|(line, _)| line).map(points);
        let code = columns().map(|it| it.map(|point| point.branches()).collect()).collect();
        let marks = columns().enumerate().flat_map(|(column, points)| {
            points
                .enumerate()
                .filter_map(move |(row, it)| Some(Mark { about: it.mark.clone()?, column, row }))
        });
        let mut definitions =
            syntax::witness(f, bezout::with_derivative(f), &factors, &contacts, &axis);
        if projective {
            definitions += &syntax::infinity(&tiling::whole(&f.at_infinity()));
        }
        Ok(Some(Self { definitions, code, marks: marks.collect() }))
    }
}

fn points<T>(boxes: &Tiling<Option<T>>) -> impl Iterator<Item = &T> {
    boxes.tiles.iter().flat_map(|(point, _)| point)
}

/// Any number of folds may share a line. Another multiple root must be the only one, even among the
/// complex roots, so that its height lies in the field of the line.
fn cuts<'a>(gcds: &'a Gcds<'a>, projection: &Projection) -> Result<Option<Cuts<'a>>, Error> {
    let (f, minimal) = (gcds.f, Minimal::default());
    if projection.roots.is_empty() {
        let zero = Root::new(Poly::small(&[0, 1]).into(), -Dyadic::ONE, Dyadic::ONE, -1);
        let stack = Stack::new(zero, f, vec![Poly::small(&[1]).into()], true);
        return Ok(Some((vec![Cut { stack, contact: None }], Vec::new())));
    }
    let (mut cuts, mut found) = (Vec::new(), Vec::<(Arc<Poly>, _, bool)>::new());
    for (index, (root, _)) in projection.roots.iter().enumerate() {
        let mut fibre = Fibre::new(gcds, root.clone(), true);
        let mut contact = None;
        for position in (0..fibre.stack.points.len()).filter(|_| projection.exponent(index) > 1) {
            let order = fibre.stack.at(position).multiplicity;
            let is_alone = order == fibre.gcd.degree() + 1;
            // A point that is alone adds more than that to the discriminant's order just if it is singular.
            let is_singular = match order {
                1 => continue,
                _ if is_alone => projection.exponent(index) >= order,
                2 if fibre.zero(position, Partner::Dx(1)).is_none() => continue,
                _ => return Ok(None),
            };
            let mut root = fibre.stack.base.clone();
            minimal.reduce(&mut root);
            let known = found.iter().position(|(p, ..)| p == root.polynomial());
            contact = Some((position, known.unwrap_or(found.len())));
            if known.is_none() {
                found.push((root.polynomial().clone(), fibre.gcd.member.clone(), is_singular));
            }
        }
        cuts.push(Cut { stack: fibre.stack, contact });
    }
    let size = |p: &Poly| (f.len() * p.len().pow(2)) as u64 * p.height() as u64;
    within(
        "the number of bits for its singular points",
        found.iter().map(|(p, ..)| size(p)).sum(),
        MAX_BITS,
    )?;
    let contact = |(p, gcd, is_singular): (Arc<Poly>, Vec<_>, _)| {
        Contact::new(f, (*p).clone(), &gcd, is_singular)
    };
    Ok(Some((cuts, found.into_iter().map(contact).collect())))
}
