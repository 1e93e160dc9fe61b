//! N7. A surface over the field, lifted alone from the norm of its discriminant.

use num_bigint::{BigInt, Sign};
use num_traits::{One, Zero};

use super::field::{Algebraic, Field};
use super::pieces::moved;
use super::zeros::{Norms, Over};
use super::{Reader, edge};
use crate::algebra::poly2;
use crate::algebra::poly3::{self, Poly3};
use crate::algebra::sparse;
use crate::arrangement;
use crate::certificate::radical_proof::SurfaceProof;
use crate::certificate::surface;
use crate::reduction::IDENTITY;
use crate::rejection::{Result, Rule, at};
use crate::surface::chain::{Chain, Packing};
use crate::surface::lift::{Surface, is_large};
use crate::surface::section::{Cylinder, Sections, Stack};
use crate::surface::vertex::Vertex;
use crate::surface::{conclude, points, singular};
use crate::work::{each, share};

const N7: Rule = Rule("N7");

/// N7 to N9, with S5 to S9. Derives the result, and compares it with the claim.
pub fn verify(
    reader: &Reader,
    text: &str,
    claim: &surface::Surface,
    proof: &SurfaceProof,
) -> Result<()> {
    let (field, work) = (&reader.numbers.field, reader.numbers.field.work);
    N7.equal("the number of variables", reader.variables.len(), 3)?;
    let (f, chains) = chains(&reduced(&reader.polynomial(text)?, proof, field)?, proof, field)?;
    N7.require(!proof.constant.0.is_zero(), "the constant is zero")?;
    let mut powers = each("curve", &proof.curves, |_, (curve, exponent)| {
        N7.require(!curve.is_empty() && *exponent > 0, "it is zero, or the exponent is 0")?;
        Ok((poly2::read(curve, N7)?, *exponent))
    })?;
    let curves = powers.iter().map(|(curve, _)| curve.clone()).collect();
    powers.push((vec![vec![proof.constant.0.clone()]], 1));
    let norms = Norms::check(&chains, &powers, &proof.norms, field)?;
    let plane = arrangement::check(
        curves,
        (IDENTITY, false),
        &proof.plane,
        None,
        &norms.partners(&powers)?,
        work,
    )
    .map_err(|rejection| rejection.within("plane"))?;

    let large = is_large(std::slice::from_ref(&f), &plane);
    N7.equal("the number of `edges`", proof.edges.len(), plane.graph.edges.len())?;
    let lifted = edge::Lifted { f: &f, chains: &chains, norms: &norms, plane: &plane };
    let edges: Vec<Stack> =
        share(large, &proof.edges, |i, stated| lifted.edge(i, stated).map_err(at("edge", i)))?;
    // Each region borders on an edge, unless it is the only one.
    let mut regions = vec![cylinder(lifted.first(&proof.first)?); plane.cells.regions.count];
    for (edge, stack) in plane.graph.edges.iter().zip(&edges) {
        edge.regions
            .iter()
            .zip(&stack.landings)
            .for_each(|(&region, sheets)| regions[region] = cylinder(sheets.len()));
    }
    let sections = Sections { regions, edges };
    let surface = Surface::new((0, &f), &chains, &plane, &sections);

    let mut lifts =
        share(large, &Vertex::all(&plane, proof.vertices.len(), false)?, |i, vertex| {
            let (stated, tests) = &proof.vertices[i];
            let foot = Over { foot: vertex, norms: &norms, tests };
            stated
                .smooth
                .map_or(Ok(()), |_| foot.has_one_conjugate())
                .and_then(|()| singular::points((vertex, &foot), &surface, &sections.edges, stated))
                .map_err(at("vertex", i))
        })?;
    lifts.extend(points::ends(&surface, &sections.edges, &proof.ends, large)?);
    conclude(&surface, &sections, &lifts, (proof.frame, proof.digits), claim)
}

/// The cells over a stratum with so many sheets or segments. Only their zeros are read.
pub fn cylinder(count: usize) -> Cylinder {
    (0..=2 * count)
        .map(|height| vec![if height % 2 == 1 { Sign::NoSign } else { Sign::Plus }])
        .collect()
}

/// The product of the factors, which has the zero set of the polynomial in the frame.
fn reduced(given: &Algebraic, proof: &SurfaceProof, field: &Field) -> Result<Algebraic> {
    N7.require(!given.parts.is_empty(), "the polynomial is zero")?;
    let g = moved(given, proof.frame, 1, field)?;
    let (mut f, mut whole) = (Algebraic::integer(1), Algebraic::integer(1));
    each("factor", &proof.reduction, |_, (parts, exponent)| {
        let parts = parts.iter().map(|part| Ok(sparse::from_dense(&poly3::read(part, N7)?)));
        let (factor, exponent) =
            (field.reduced(parts.collect::<Result<_>>()?, BigInt::one())?, *exponent as usize);
        N7.require(factor.degree() > 0 && exponent > 0, "it is constant, or the exponent is 0")?;
        let degree = factor.degree().saturating_mul(exponent).saturating_add(whole.degree());
        N7.require(degree <= g.degree(), "the product has too high a degree")?;
        (f, whole) =
            (field.product(&f, &factor)?, field.product(&whole, &field.power(&factor, exponent)?)?);
        Ok(())
    })?;
    N7.expect(field.ratio(&g, &whole)?, "the reduction does not multiply to the polynomial")
        .map(|_| f)
}

/// f and its chains, with the generator packed into y. No subresultant reaches the stride in y, so
/// identities between packed polynomials hold between those that they stand for.
fn chains(f: &Algebraic, proof: &SurfaceProof, field: &Field) -> Result<(Poly3, Vec<Chain>)> {
    let ([in_y, n], work) =
        ([1, 2].map(|k| f.support().map(|powers| powers[k]).max().unwrap_or(0)), field.work);
    let is_upright = n > 0 && f.support().all(|powers| powers[2] < n || powers == [0, 0, n]);
    N7.require(is_upright, "it has no z, or its leading coefficient in z is not constant")?;
    let packing = Packing { stride: (2 * n - 1) * in_y + 1, generator: field.ball.clone() };
    work.hold(f.parts.len() * packing.stride * (n + 1), 0)?;
    let packed = |variable: Option<usize>| {
        let terms = f
            .parts
            .iter()
            .enumerate()
            .flat_map(|(k, part)| part.iter().map(move |term| (k, term.clone())));
        let term = |(k, (mut powers, mut c)): (usize, (sparse::Powers, BigInt))| {
            if let Some(v) = variable {
                c *= powers[v];
                powers[v] = powers[v].checked_sub(1)?;
            }
            powers[1] += k * packing.stride;
            Some((powers, c))
        };
        sparse::dense(sparse::merged(terms.filter_map(term)), work)
    };
    let whole = packed(None)?;
    let chains = each("chain", &proof.chains, |v, stated| {
        let mut chain = Chain::check(v, &whole, packed(Some(v))?, stated, None, work)?;
        chain.packing = Some(packing.clone());
        Ok(chain)
    })?;
    Ok((whole, chains))
}
