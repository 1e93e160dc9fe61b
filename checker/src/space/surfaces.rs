//! B2 and B3. The projection of a list of surfaces, and their sections.

use num_traits::Zero;

use super::cylinders::Cylinders;
use super::{meeting, pair};
use crate::algebra::dyadic::Dyadic;
use crate::algebra::poly2::Poly2;
use crate::algebra::poly3::{self, Poly3};
use crate::arrangement;
use crate::certificate::arrangement_proof::Arrangement;
use crate::certificate::space_proof::{Resultant, Surfaces};
use crate::curve::topology::Topology;
use crate::reduction::IDENTITY;
use crate::rejection::{Result, Rule, at};
use crate::surface::chain::Chain;
use crate::surface::lift::{Surface, is_large};
use crate::surface::section::{Sections, slice};
use crate::surface::vertex::Vertex;
use crate::work::{Work, each, share};

const B2: Rule = Rule("B2");
const B3: Rule = Rule("B3");

/// The position of the pair i < j of so many surfaces, in the order of L2.
pub fn position([i, j]: [usize; 2], count: usize) -> usize {
    i * (2 * count - i - 1) / 2 + j - i - 1
}

/// B2. The chains of each lifted surface and of its pairs, whose resultants are products of the curves.
pub fn chains(
    surfaces: &[Poly3],
    curves: &[Poly2],
    stated: &Surfaces,
    work: Work,
) -> Result<Vec<Chain>> {
    let (lifted, count) = (stated.lifted, surfaces.len());
    B2.require(lifted <= count, "more surfaces are lifted than there are")?;
    let pairs = lifted * count - lifted * (lifted + 1) / 2;
    B2.equal("the number of `resultants`", stated.resultants.len(), lifted + pairs)?;
    B2.equal("the number of `chains`", stated.chains.len(), 3 * lifted + pairs)?;
    let check = |number: usize, f: &Poly3, h: Poly3, resultant: Option<usize>| {
        let powers = resultant.map(|k| powers(&stated.resultants[k], curves, work)).transpose();
        let chain = |powers: Option<Vec<_>>| {
            Chain::check(number, f, h, &stated.chains[number], powers.as_deref(), work)
        };
        powers.and_then(chain).map_err(at("chain", number))
    };
    let mut chains = Vec::new();
    for (j, f) in surfaces[..lifted].iter().enumerate() {
        for (v, h) in poly3::gradient(f, work)?.into_iter().enumerate() {
            chains.push(check(3 * j + v, f, h, (v == 2).then_some(j))?);
        }
    }
    for (k, [i, j]) in (0..lifted).flat_map(|i| (i + 1..count).map(move |j| [i, j])).enumerate() {
        let (f, h) = pair::ordered(&surfaces[i], &surfaces[j], B2, work)?;
        chains.push(check(3 * lifted + k, f, h, Some(lifted + k))?);
    }
    Ok(chains)
}

fn powers(stated: &Resultant, curves: &[Poly2], work: Work) -> Result<Vec<(Poly2, u32)>> {
    B2.require(!stated.constant.0.is_zero(), "the constant is zero")?;
    B2.require(stated.powers.is_sorted_by(|a, b| a.0 < b.0), "the curves do not ascend")?;
    let mut powers = each("power", &stated.powers, |_, &(curve, exponent)| {
        let curve =
            B2.expect(curves.get(curve).filter(|g| !g.is_empty()), "there is no such curve")?;
        B2.require(exponent > 0, "the exponent is 0")?;
        work.spend(curve.iter().map(|row| row.len() as u64).sum())?;
        Ok((curve.clone(), exponent))
    })?;
    powers.push((vec![vec![stated.constant.0.clone()]], 1));
    Ok(powers)
}

/// B3 and B4.
pub fn lift<'a>(
    surfaces: &'a [Poly3],
    chains: &'a [Chain],
    plane: &'a Topology<'a>,
    stated: &Surfaces,
) -> Result<Cylinders<'a>> {
    B3.equal("the number of sections", stated.sections.len(), plane.strips.len())?;
    let large = is_large(surfaces, plane);
    let sections = share(large, &stated.sections, |i, own| {
        let check = |own| section(surfaces, stated.lifted, &plane.strips[i].x, own, plane.work);
        own.as_ref().map(check).transpose().map_err(at("section", i))
    })?;
    let mut is_projected = vec![false; plane.curves.len()];
    stated
        .resultants
        .iter()
        .flat_map(|it| &it.powers)
        .for_each(|&(curve, _)| is_projected[curve] = true);
    let sections = Sections::of_all(plane, sections, |curve| is_projected[curve])?;
    let own = surfaces.iter().enumerate().zip(chains.chunks(3)).take(stated.lifted);
    let lifted = Vec::from_iter(own.map(|(f, chains)| Surface::new(f, chains, plane, &sections)));

    let vertices = Vertex::all(plane, stated.vertices.len(), false)?;
    let known = meeting::Known {
        surfaces,
        lifted: &lifted,
        chains,
        sections: &sections,
        stated,
        work: plane.work,
    };
    let found = share(large, &vertices, |i, vertex| {
        known.points(vertex, &stated.vertices[i]).map_err(at("vertex", i))
    })?;
    let (over_edges, landings): (Vec<_>, _) =
        sections.edges.into_iter().map(|it| (it.cells, it.landings)).unzip();
    let (over_vertices, points): (Vec<_>, Vec<_>) = found.into_iter().unzip();
    let cells = [sections.regions, over_edges, over_vertices].into_iter().flatten().collect();
    Ok(Cylinders { cells, landings, vertices: vertices.into_iter().zip(points).collect(), lifted })
}

/// B3. The arrangement of all surfaces at x, with the lines that concern a lifted one.
fn section(
    surfaces: &[Poly3],
    lifted: usize,
    x: &Dyadic,
    stated: &Arrangement,
    work: Work,
) -> Result<Sections> {
    let slices = surfaces.iter().map(|f| slice(f, x, work)).collect::<Result<_>>()?;
    let section =
        arrangement::check(slices, (IDENTITY, false), stated, None, &Default::default(), work)?;
    // The pairs with a lifted surface come first, and equal roots are stated alike.
    let pairs = lifted * surfaces.len() - lifted * (lifted + 1) / 2;
    let own = stated.curves[..lifted].iter().map(|curve| &curve.projection);
    let mut kept = vec![false; section.roots.len()];
    for root in own.chain(&stated.pairs[..pairs]).flat_map(|projection| &projection.roots) {
        let lo = Dyadic::read(&root.interval[0], work)?;
        kept[section.roots.partition_point(|root| root.interval.lo < lo)] = true;
    }
    Sections::of_one(&section, lifted, |line| kept[line])
}
