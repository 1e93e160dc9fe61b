//! N4: the rational curves that hold some curves over a field, split into pieces over that field.

use harnack_check::certificate::radical_proof::Piece;

use crate::Error;
use crate::algebra::subresultant::Wanted;
use crate::algebra::{Frame, Poly2, Poly3, Sign};
use crate::curve::arrangement::Arrangement;
use crate::curve::network::Network;
use crate::curve::witness::{self, intern};
use crate::factor::rational;
use crate::field::poly::{FieldCurve, parts, transformed};
use crate::field::{Algebraic, Field};
use crate::real::{Ball, Dyadic, ball};
use crate::watch;

/// Polynomials over the field in the user's coordinates, with the factors of their norms.
pub struct Norms {
    /// The parts of each at 1 for a third variable, with its total degree.
    forms: Vec<(Vec<Poly2>, usize)>,
    /// They are irreducible, and homogeneous if there are three variables.
    pub factors: Vec<Poly3>,
    /// For each polynomial, the positions of those of its norm.
    of_forms: Vec<Vec<usize>>,
}

pub struct Pieces {
    pub field: Field,
    /// The factors of the norms in the frame, by descending degree.
    pub curves: Vec<Poly2>,
    /// Each with its curve, in the order of the curves. They are monic in y.
    pub all: Vec<(usize, FieldCurve)>,
    /// For each polynomial, the sign of its constant and its powers of the pieces.
    pub products: Vec<(Sign, Vec<(usize, u32)>)>,
}

/// At 1 for the third variable.
pub fn flattened(f: &Poly3) -> Poly2 {
    Poly2::from_terms(f.terms().map(|([i, j, _], c)| ([i, j], c.clone())))
}

impl Norms {
    pub fn new<'a>(
        polynomials: impl Iterator<Item = &'a Algebraic>,
        names: &[String],
        field: &Field,
    ) -> Result<Self, Error> {
        watch::stage("norms", 0);
        let phi =
            field.generator.polynomial().iter().map(|c| Poly2::from_terms([([0, 0], c.clone())]));
        let (phi, mut norms) = (
            Poly3::from_iter(phi),
            Self { forms: Vec::new(), factors: Vec::new(), of_forms: Vec::new() },
        );
        for Algebraic { variables, terms } in polynomials {
            let places = [0, 1].map(|k| variables.iter().position(|name| *name == names[k]));
            let own = parts(
                terms.iter().map(|(powers, c)| (places.map(|k| k.map_or(0, |k| powers[k])), c)),
            );
            let degree = terms.iter().map(|(powers, _)| powers.iter().sum()).max().unwrap_or(0);
            let (norm, total) = match &own[..] {
                _ if degree == 0 => (Poly2::linear([0, 0, 1]), 0),
                [rational] => (rational.clone(), degree),
                _ => (
                    phi.subresultants(&own.iter().cloned().collect(), &[Wanted::principal(0)])
                        .remove(0),
                    degree * field.degree(),
                ),
            };
            let last = |[i, j]: [usize; 2]| if names.len() == 3 { total - i - j } else { 0 };
            let norm = Poly3::from_terms(
                norm.terms().map(|(powers, c)| ([powers[0], powers[1], last(powers)], c.clone())),
            );
            let factors = rational::factors(&norm)?
                .into_iter()
                .map(|(factor, _)| intern(&mut norms.factors, factor));
            norms.of_forms.push(factors.collect());
            norms.forms.push((own, degree));
        }
        Ok(norms)
    }

    /// In a frame where each factor has a constant leading coefficient in y.
    pub fn split(&self, frame: &Frame, field: &Field) -> Pieces {
        watch::stage("factors over the field", 0);
        let (mut field, mut order) = (field.clone(), Vec::from_iter(0..self.factors.len()));
        let moved = Vec::from_iter(
            self.factors.iter().map(|f| flattened(f).transformed(f.total_degree(), frame)),
        );
        order.sort_by_key(|&k| std::cmp::Reverse(moved[k].degree()));
        let whole = |g: &Poly2| vec![FieldCurve::from_parts(std::slice::from_ref(g)).monic(&field)];
        let mut split = Vec::from_iter(moved.iter().map(whole));

        let given = Vec::from_iter(
            self.forms.iter().map(|(parts, degree)| transformed(parts, *degree, frame)),
        );
        let nonconstant = || given.iter().zip(&self.of_forms).filter(|(f, _)| f.degree() > 0);
        for (f, curves) in nonconstant() {
            let mut rest = f.monic(&field);
            curves.iter().for_each(|&k| refine(&mut split[k], &mut rest, &field));
        }
        let all = Vec::from_iter(
            order
                .iter()
                .enumerate()
                .flat_map(|(j, &k)| split[k].iter().map(move |it| (j, it.clone()))),
        );
        let mut products = Vec::new();
        for ((f, curves), (parts, _)) in given.iter().zip(&self.of_forms).zip(&self.forms) {
            let (mut rest, mut powers) = (f.clone(), Vec::new());
            for (position, (_, piece)) in
                all.iter().enumerate().filter(|(_, it)| curves.contains(&order[it.0]))
            {
                let quotients =
                    std::iter::from_fn(|| rest.quotient(piece, &field).map(|it| rest = it));
                powers.extend(Some((position, quotients.count() as u32)).filter(|it| it.1 > 0));
            }
            products.push((if parts.is_empty() { 0 } else { field.sign(f.leading()) }, powers));
        }
        Pieces { field, curves: order.iter().map(|&k| moved[k].clone()).collect(), all, products }
    }
}

/// Splits the pieces of a curve, and divides `rest` by them, until it is coprime to them all.
fn refine(pieces: &mut Vec<FieldCurve>, rest: &mut FieldCurve, field: &Field) {
    let mut k = 0;
    while k < pieces.len() && rest.degree() > 0 {
        let common = pieces[k].gcd(rest, field);
        if common.degree() == 0 {
            k += 1;
            continue;
        }
        let [other, left] =
            [&pieces[k], &*rest].map(|f| f.quotient(&common, field).expect("a common divisor"));
        pieces.extend((other.degree() > 0).then_some(other));
        (pieces[k], *rest) = (common, left);
    }
}

impl Pieces {
    pub fn count(&self) -> usize {
        self.all.len()
    }

    /// That of a piece at a point.
    pub fn sign(&self, piece: usize, [x, y]: &[Dyadic; 2]) -> Sign {
        self.field.clone().sign(&self.all[piece].1.at(&x.rational(), &y.rational()))
    }

    fn of_curve(&self, curve: usize) -> impl Iterator<Item = usize> {
        (0..self.all.len()).filter(move |&piece| self.all[piece].0 == curve)
    }

    /// The piece of each edge.
    pub fn of_edges(&self, plane: &Arrangement, network: &Network) -> Vec<usize> {
        watch::map(&network.edges, 20_000 * network.edges.len(), |edge| {
            let (strip, position) = (&plane.strips[edge.start.0], edge.start.1);
            let changes = |&piece: &usize| {
                self.sign(piece, &strip.sample(position))
                    != self.sign(piece, &strip.sample(position + 1))
            };
            self.of_curve(strip.curves[position]).find(changes).expect("the curve changes its sign")
        })
    }

    /// For each singular point, the pieces through it with their multiplicities there.
    pub fn at_points(
        &mut self,
        plane: &mut Arrangement,
        network: &Network,
        of_edges: &[usize],
    ) -> Vec<Vec<(usize, usize)>> {
        let (mut all, parts) =
            (Vec::new(), Vec::from_iter(self.all.iter().map(|(_, piece)| piece.parts())));
        for vertex in &network.vertices {
            let Some((line, index)) = vertex.cell else { break };
            let point = &plane.lines[line].points[index];
            let least = |piece| {
                (piece, vertex.darts.iter().filter(|dart| of_edges[dart.edge] == piece).count() / 2)
            };
            let least = Vec::from_iter(
                point.curves.iter().flat_map(|&curve| self.of_curve(curve)).map(least),
            );
            let (mut orders, total) = (least.clone(), point.multiplicity);
            for attempt in 0.. {
                if orders.iter().map(|it| it.1).sum::<usize>() == total {
                    break;
                }
                let (fibre, position) = plane.lines[line].fibre_of(index, plane.gcds);
                if attempt > 0 {
                    fibre.stack.sharpen();
                }
                let point = [fibre.stack.base.ball(), fibre.stack.at(position).disc.ball()];
                self.field
                    .generator
                    .refine_to(fibre.stack.at(position).disc.radius.min(-32 << attempt));
                let generator = self.field.generator.ball();
                let most = |&(piece, least): &(usize, usize)| {
                    (
                        piece,
                        (least..=total)
                            .find(|&order| has_sign(&parts[piece], order, &point, &generator))
                            .unwrap_or(total + 1),
                    )
                };
                orders = least.iter().map(most).collect();
            }
            all.push(orders.into_iter().filter(|it| it.1 > 0).collect());
        }
        all
    }

    pub fn witness(&self) -> Vec<Vec<Piece>> {
        let piece = |piece: usize| self.all[piece].1.parts().iter().map(witness::poly2).collect();
        (0..self.curves.len()).map(|curve| self.of_curve(curve).map(piece).collect()).collect()
    }
}

/// Whether some derivative of this order has one on these balls.
fn has_sign(parts: &[Poly2], order: usize, [x, y]: &[Ball; 2], generator: &Ball) -> bool {
    let precision = x.precision().max(y.precision()).max(generator.precision());
    (0..=order).any(|dx| {
        let value = |part: &Poly2| {
            ball::evaluate(&ball::fibre(&part.partial(dx, order - dx), x, precision), y, precision)
        };
        ball::evaluate(&Vec::from_iter(parts.iter().map(value)), generator, precision)
            .strict_sign()
            .is_some()
    })
}
