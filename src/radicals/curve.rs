//! N5: a curve over a field, as part of the arrangement of the factors of its norm.

use std::collections::BTreeMap;

use harnack_check::certificate::arrangement_proof::ArrangementProof;
use harnack_check::certificate::radical_proof::Geometry;
use malachite::Rational;

use super::pieces::{Norms, flattened};
use super::restriction::Restriction;
use crate::algebra::{Frame, Poly3, Sign};
use crate::claim::{Curve, Location, SingularPoint};
use crate::curve::arrangement::Arrangement;
use crate::curve::components::projections;
use crate::curve::coordinates::Coordinates;
use crate::curve::euler::Euler;
use crate::curve::frame::{Framed, cheapest};
use crate::curve::gcds::Gcds;
use crate::curve::locate::locate;
use crate::curve::numbers::Numbers;
use crate::curve::plane::{self, Plane};
use crate::curve::{described, strip, witness};
use crate::field::Radicals;
use crate::{Certificate, Claim, Error, Options, Polynomial};

pub fn solve(
    polynomial: &Polynomial,
    radicals: &Radicals,
    options: &Options,
) -> Result<Certificate, Error> {
    // Only the variables and the degrees of this plane's polynomial mean anything.
    let plane = Plane::new(polynomial, options)?;
    let (names, factors) = (plane.polynomial.variables(), polynomial.algebraic());
    let points = options
        .locate
        .iter()
        .map(|text| plane::point(text, names))
        .collect::<Result<Vec<_>, _>>()?;
    options.watch.run(|| {
        let norms = Norms::new(factors.iter().map(|(f, _)| f), names, &radicals.field)?;
        let frame = frame(&norms.factors, names)?;
        let mut pieces = norms.split(&frame, &radicals.field);
        let (mut constant, mut powers) = (1, BTreeMap::new());
        for ((sign, own), (_, times)) in pieces.products.iter().zip(&factors) {
            constant *= sign.pow(*times);
            own.iter().for_each(|&(piece, e)| *powers.entry(piece).or_insert(0) += e * times);
        }

        let curves = pieces.curves.clone();
        let gcds = Vec::from_iter(curves.iter().map(|g| Gcds::new(g, &frame)));
        let mut arrangement = Arrangement::new(&gcds, projections(curves.iter()), options);
        let whole = arrangement.diagram(plane.projective);
        let network = whole.network(|shape| shape.singular);
        let of_edges = pieces.of_edges(&arrangement, &network);
        let multiplicity = |through: &Vec<(usize, usize)>| {
            through.iter().filter(|it| powers.contains_key(&it.0)).map(|it| it.1).sum()
        };
        let multiplicities = Vec::from_iter(
            pieces.at_points(&mut arrangement, &network, &of_edges).iter().map(multiplicity),
        );
        let is_kept = Vec::from_iter(of_edges.iter().map(|piece| powers.contains_key(piece)));
        let own = Restriction::new(&whole, &network, &is_kept, &multiplicities);

        let cells = network.vertices.iter().zip(&multiplicities).filter(|it| *it.1 > 1);
        let singular =
            BTreeMap::from_iter(cells.filter_map(|(vertex, &order)| Some((vertex.cell?, order))));
        let is_wanted = |line, position| singular.contains_key(&(line, position));
        let coordinates = Coordinates::new(&frame, &mut arrangement, options.digits, is_wanted);
        let mut numbers = Numbers::new(options.digits);
        let singular = singular.values().zip(&own.network.vertices).enumerate();
        let singular = singular.map(|(position, (&multiplicity, vertex))| SingularPoint {
            coordinates: coordinates.of(&arrangement, position, names.len(), &mut numbers),
            half_branches: vertex.darts.len(),
            multiplicity,
            milnor: None,
            name: None,
        });
        let sample = |strip: usize, sector: usize| {
            let point = arrangement.strips[strip].sample(own.level(&whole, strip, sector));
            let signs = powers.iter().map(|(&piece, &e)| pieces.sign(piece, &point).pow(e));
            (plane.texts(&frame, &point), constant * signs.product::<Sign>())
        };
        let euler = Euler::new(&own.diagram, &own.network);
        let curve = described(&own.diagram, &own.network, &euler, singular.collect(), sample);
        let locate = |point: &Vec<Rational>| {
            let Location { point, place } = locate(&frame, &arrangement, &whole, &network, point);
            Location { point, place: own.place(&whole, &network, &multiplicities, place) }
        };
        let (located, defining_polynomials) =
            (points.iter().map(locate).collect(), numbers.defining_polynomials(names));
        let result = if plane.projective { Claim::ProjectiveCurve } else { Claim::AffineCurve };

        let mut registries = arrangement.registries();
        let proof = Box::new(ArrangementProof {
            frame,
            reduction: curves.iter().map(|g| (witness::poly2(g), 1)).collect(),
            infinity: plane.projective.then(|| strip::at_infinity(curves.iter(), options.witness)),
            points: coordinates.witnesses(&arrangement, &mut registries),
            plane: arrangement.witness(registries, options.witness),
            axes: coordinates.axes(options.witness),
            digits: options.digits,
            euler: euler.witness,
            factors: None,
        });
        let geometry = Geometry::Curve {
            pieces: pieces.witness(),
            powers: powers.into_iter().collect(),
            proof,
        };
        let result = result(Curve { located, defining_polynomials, ..curve });
        Ok(super::certificate(radicals, &pieces.field, names, result, geometry))
    })?
}

/// One that suits all factors of the norm.
fn frame(factors: &[Poly3], names: &[String]) -> Result<Frame, Error> {
    if names.len() == 2 {
        return Ok(cheapest(&Vec::from_iter(&Vec::from_iter(factors.iter().map(flattened)))));
    }
    let product =
        factors.iter().fold(Poly3::from_terms([([0; 3], 1.into())]), |f, factor| f.times(factor));
    let product =
        Polynomial::new(names.to_vec(), product.terms().map(|(powers, c)| (powers, c.into())));
    let options = Options { variables: Some(names.to_vec()), ..Options::default() };
    Ok(Framed::choose(&Plane::new(&product, &options)?, false).frame)
}
