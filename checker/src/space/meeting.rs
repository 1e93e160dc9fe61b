//! B4. Each surface is lifted alone over a vertex, and then their points are put in one order.

use std::cmp::Ordering::Equal;
use std::collections::BTreeSet;

use num_bigint::Sign::{self, NoSign};

use super::cylinders::Points;
use super::surfaces::position;
use crate::algebra::ball::horner;
use crate::algebra::dyadic::Dyadic;
use crate::algebra::pellet::Disc;
use crate::algebra::poly::leading_sign;
use crate::algebra::poly3::{self, Poly3};
use crate::certificate::space_proof::{self, Common, Meeting, Surfaces};
use crate::curve::cells::Classes;
use crate::rejection::{Result, Rule};
use crate::surface::chain::{Chain, Foot};
use crate::surface::column::{self, Base};
use crate::surface::lift::Surface;
use crate::surface::section::{Cylinder, Sections};
use crate::surface::vertex::{Fibre, Vertex};
use crate::work::{Work, each};

const B4: Rule = Rule("B4");

/// What B1 to B3 have proved.
pub struct Known<'a> {
    pub surfaces: &'a [Poly3],
    pub lifted: &'a [Surface<'a>],
    pub chains: &'a [Chain],
    pub sections: &'a Sections,
    pub stated: &'a Surfaces,
    pub work: Work<'a>,
}

/// A point of one lifted surface.
struct Part<'a> {
    surface: usize,
    /// Among the points of that surface.
    position: usize,
    disc: &'a Disc,
    m: usize,
    /// The surfaces on which it is known to lie.
    on: BTreeSet<usize>,
}

impl Known<'_> {
    /// B4. The cells over a vertex, and its points.
    pub fn points(&self, vertex: &Vertex, stated: &Meeting) -> Result<(Cylinder, Points)> {
        B4.equal("the number of `fibres`", stated.fibres.len(), self.lifted.len())?;
        let fibres = each("surface", &stated.fibres, |j, stated| self.fibre(vertex, j, stated))?;
        let mut parts = Vec::from_iter(fibres.iter().enumerate().map(|(surface, fibre)| {
            let part = |(position, &(ref disc, m))| Part {
                surface,
                position,
                disc,
                m,
                on: [surface].into(),
            };
            Vec::from_iter(fibre.roots.iter().enumerate().map(part))
        }));

        // A polynomial that vanishes on a segment or sheet does so where that ends.
        let mut ends = Vec::new();
        for (dart, base) in vertex.around().into_iter().enumerate() {
            let cells = match base {
                Base::Region(region) => &self.sections.regions[region],
                Base::Edge(edge) => &self.sections.edges[edge].cells,
            };
            self.work.spend((cells.len() * self.surfaces.len().pow(2)) as u64)?;
            let mut arrivals = Vec::from_iter(fibres.iter().map(|it| it.arrivals[dart].iter()));
            let end = |signs: &Vec<Sign>| {
                let on = Vec::from_iter((0..signs.len()).filter(|&j| signs[j] == NoSign));
                let own = on.iter().filter(|&&j| j < self.lifted.len()).map(|&j| {
                    let point = *arrivals[j].next().expect("one for each of its segments");
                    parts[j][point].on.extend(&on);
                    [j, point]
                });
                own.reduce(|first, _| first).expect("it lies on a lifted surface")
            };
            ends.push(Vec::from_iter(cells.iter().skip(1).step_by(2).map(end)));
        }
        each("common", &stated.common, |_, stated| self.common(vertex, &mut parts, stated))?;

        let mut numbers = Vec::from_iter(parts.iter().map(|own| vec![0; own.len()]));
        let lowest = |f: &Poly3| {
            let above = leading_sign(&f[f.len() - 1][0]);
            if f.len() % 2 == 1 { above } else { -above }
        };
        let mut signs = Vec::from_iter(self.surfaces.iter().map(lowest));
        let mut cells = vec![signs.clone()];
        let discs = each("point", self.clusters(parts)?, |number, cluster| {
            cells.push(self.signs(vertex, &cluster, &signs)?);
            for Part { surface, position, m, .. } in &cluster {
                numbers[*surface][*position] = number;
                signs[*surface] = if m % 2 == 1 { -signs[*surface] } else { signs[*surface] };
            }
            cells.push(signs.clone());
            Ok(cluster[0].disc.clone())
        })?;
        let renumbered = |ends: Vec<[usize; 2]>| ends.iter().map(|&[j, k]| numbers[j][k]).collect();
        Ok((cells, Points { discs, arrivals: ends.into_iter().map(renumbered).collect() }))
    }

    /// Whether each curve through the vertex is a factor of a resultant.
    fn divides(&self, vertex: &Vertex, resultant: usize) -> Vec<bool> {
        let powers = &self.stated.resultants[resultant].powers;
        let is_factor = |curve| powers.binary_search_by_key(curve, |power| power.0).is_ok();
        vertex.point.curves.iter().map(is_factor).collect()
    }

    /// The points of one surface.
    fn fibre(&self, vertex: &Vertex, j: usize, stated: &space_proof::Fibre) -> Result<Fibre> {
        let (surface, divides) = (&self.lifted[j], self.divides(vertex, j));
        match (stated, divides.contains(&true)) {
            (space_proof::Fibre::Critical(stated), true) => {
                let is_singular = !divides.contains(&false);
                B4.require(
                    stated.smooth.is_none() || is_singular,
                    "`smooth` is for a singular point of the discriminant",
                )?;
                vertex.fibre(vertex, surface, stated)
            }
            (space_proof::Fibre::Regular(stated), false) => {
                let around = vertex.around();
                let (discs, m) = column::discs(surface, around[0], &vertex.ball(), stated)?;
                // Simple roots run on, so each cell around the vertex has one for each disc.
                let arrivals = vec![Vec::from_iter(0..discs.len()); around.len()];
                Ok(Fibre { roots: discs.into_iter().zip(m).collect(), arrivals })
            }
            _ => Err(B4.broken("it is not `critical` just where its discriminant vanishes")),
        }
    }

    fn common(&self, vertex: &Vertex, parts: &mut [Vec<Part>], stated: &Common) -> Result<()> {
        let &Common { surface, point, other, ref vanishing } = stated;
        let part = parts.get_mut(surface).and_then(|own| own.get_mut(point));
        let part = B4.expect(part, "there is no such point")?;
        B4.require(
            other != surface && other < self.surfaces.len(),
            "there is no such other surface",
        )?;
        let (pair, lifted) = (
            position([surface.min(other), surface.max(other)], self.surfaces.len()),
            self.lifted.len(),
        );
        let vanishes = self.divides(vertex, lifted + pair).contains(&true);
        B4.require(vanishes, "the resultant of the pair does not vanish")?;
        self.chains[3 * lifted + pair].shares_root(vertex, part.disc, vanishing, B4, self.work)?;
        part.on.insert(other);
        Ok(())
    }

    /// The parts whose diameters form each connected piece of their union, from bottom to top.
    fn clusters<'p>(&self, parts: Vec<Vec<Part<'p>>>) -> Result<Vec<Vec<Part<'p>>>> {
        let mut parts = Vec::from_iter(parts.into_iter().flatten().map(|it| (it.disc.ends(), it)));
        let longest = parts.iter().map(|(ends, _)| ends[0].size()).max();
        self.work.pay(32 * parts.len(), longest.unwrap_or(0), 0)?;
        self.work.keep(parts.len() * self.surfaces.len().div_ceil(16), 0)?;
        parts.sort_by(|a, b| a.0[0].partial_cmp(&b.0[0]).unwrap_or(Equal));
        let (mut clusters, mut top): (Vec<Vec<Part>>, Option<Dyadic>) = (Vec::new(), None);
        for ([lo, hi], part) in parts {
            match clusters.last_mut().filter(|_| Some(lo) <= top) {
                Some(cluster) => cluster.push(part),
                None => clusters.push(vec![part]),
            }
            top = top.filter(|top| *top > hi).or(Some(hi));
        }
        Ok(clusters)
    }

    /// The parts of a cluster are one point. Its signs, from those of the lifted surfaces `below` it.
    fn signs(&self, vertex: &Vertex, cluster: &[Part], below: &[Sign]) -> Result<Vec<Sign>> {
        self.work.spend((cluster.len() * (cluster.len() + below.len())) as u64)?;
        let surfaces = BTreeSet::from_iter(cluster.iter().map(|part| part.surface));
        B4.equal("the number of its surfaces", surfaces.len(), cluster.len())?;
        let pairs = (0..cluster.len()).flat_map(|a| (0..cluster.len()).map(move |b| [a, b]));
        let equal = pairs.filter(|&[a, b]| cluster[a].on.contains(&cluster[b].surface));
        let is_one = Classes::new(cluster.len(), equal).count == 1;
        B4.require(is_one, "discs overlap whose points are not shown to be equal")?;
        each("surface", self.surfaces, |j, f| {
            if cluster.iter().any(|part| part.on.contains(&j)) {
                return Ok(NoSign);
            } else if j < self.lifted.len() {
                return Ok(below[j]);
            }
            let fibre = poly3::over(f, &vertex.ball(), self.work)?;
            let sign = horner(&fibre, &cluster[0].disc.ball(), self.work)?.sign();
            B4.expect(sign, "it has no sign, and is not shown to vanish")
        })
    }
}
