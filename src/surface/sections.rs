//! S4 and B3: what lies over the regions and the edges of the plane, from sections of a list of surfaces.

use harnack_check::certificate::arrangement_proof as proof;
use malachite::Integer;
use malachite::base::num::arithmetic::traits::{DivExact, Pow};

use crate::algebra::gcd::Factorization;
use crate::algebra::{Poly2, Poly3, Sign};
use crate::curve::arrangement::{Arrangement, Line};
use crate::curve::diagram::Diagram;
use crate::curve::frame::IDENTITY;
use crate::curve::gcds::Gcds;
use crate::curve::network::Network;
use crate::curve::projection::Projection;
use crate::curve::strip;
use crate::real::Dyadic;
use crate::{Options, watch};

/// The signs of all surfaces on the cells over a stratum of the plane, from bottom to top. The cells
/// at odd positions lie on the lifted surfaces, and the others between them.
pub type Cylinder = Vec<Vec<Sign>>;

/// A constant, and the powers of curves that it multiplies.
pub type Discriminant<'a> = (&'a Integer, Vec<(&'a Poly2, u32)>);

#[derive(Default)]
pub struct Sections {
    pub regions: Vec<Cylinder>,
    pub edges: Vec<EdgeLift>,
    pub witnesses: Vec<Option<proof::Arrangement>>,
}

#[derive(Clone, Default)]
pub struct EdgeLift {
    pub cells: Cylinder,
    /// For each surface.
    pub gcd_degrees: Vec<usize>,
    /// For each segment.
    pub singular: Vec<bool>,
    /// The segment on which each sheet ends, for the regions on the left and on the right.
    pub landings: [Vec<usize>; 2],
}

/// Surfaces, of which those that have a discriminant are lifted.
pub struct List<'a> {
    pub surfaces: &'a [Poly3],
    pub discriminants: Vec<Discriminant<'a>>,
}

impl List<'_> {
    /// Cuts at the strips that are `chosen`, which meet all edges. A curve `is_projected` if it divides
    /// a discriminant or a resultant of a lifted surface. Each section is shown to `visit`.
    pub fn sections(
        &self,
        (plane, diagram, network): (&Arrangement, &Diagram, &Network),
        chosen: impl Fn(usize) -> bool + Sync,
        is_projected: impl Fn(usize) -> bool,
        visit: impl Fn(usize, &mut Arrangement) + Sync,
        options: &Options,
    ) -> Sections {
        let cut = |strip: usize| {
            chosen(strip)
                .then(|| self.cut(&plane.strips[strip].x, |section| visit(strip, section), options))
        };
        let degree: usize = self.surfaces.iter().map(|f| f.len()).sum();
        let found =
            watch::map(0..diagram.strips(), network.edges.len() * degree.pow(3) * 1000, cut);

        let curves = Vec::from_iter(plane.strips.iter().flat_map(|strip| &strip.curves));
        let (mut regions, mut edges) =
            (vec![Vec::new(); diagram.regions], vec![EdgeLift::default(); network.edges.len()]);
        for (branches, section) in diagram.fronts().zip(&found) {
            let Some(section) = section else { continue };
            let mut passed = 0;
            for above in 0..=branches.len() {
                let region = diagram.region_of_sector[diagram.sector_in(&branches, above)];
                if regions[region].is_empty() {
                    regions[region] = section.regions[passed].clone();
                }
                let Some(&branch) = branches.get(above) else { break };
                let (edge, is_line) =
                    (network.edge_of_branch[branch], is_projected(*curves[branch]));
                if edges[edge].cells.is_empty() {
                    edges[edge] = if is_line {
                        section.edges[passed].clone()
                    } else {
                        EdgeLift::across(&regions[region])
                    };
                    if network.edges[edge].regions[0] != region {
                        edges[edge].landings.reverse();
                    }
                }
                passed += usize::from(is_line);
            }
        }
        let witnesses = found.into_iter().map(|section| section?.witnesses.pop()?).collect();
        Sections { regions, edges, witnesses }
    }

    /// The regions and the edges that one section meets, in order. The left of an edge is below it.
    fn cut(&self, x: &Dyadic, visit: impl Fn(&mut Arrangement), options: &Options) -> Sections {
        let curves = Vec::from_iter(self.surfaces.iter().map(|f| section(f, x)));
        let gcds = Vec::from_iter(curves.iter().map(|curve| Gcds::new(curve, &IDENTITY)));
        let projections =
            curves.iter().enumerate().map(|(j, curve)| match self.discriminants.get(j) {
                Some(known) => projection(&self.surfaces[j], known, x),
                None => Projection::new(curve),
            });
        let mut section = Arrangement::new(&gcds, projections.collect(), options);
        visit(&mut section);

        let mut front = section.strips[0].curves.clone();
        let mut found =
            Sections { regions: vec![self.edge(&front, &[]).cells], ..Sections::default() };
        for (line, strip) in section.lines.iter().zip(&section.strips[1..]) {
            let (crossings, next) = Crossing::all(line, &front, &strip.curves);
            if line.concerns(self.discriminants.len()) {
                let mut edge = self.edge(&front, &crossings);
                for own in &line.critical {
                    edge.gcd_degrees[own.curve] =
                        own.line.general().map_or(1, |line| line.fibre.gcd.degree());
                }
                found.edges.push(edge);
                found.regions.push(self.edge(&next, &[]).cells);
            }
            front = next;
        }
        let registries = section.registries();
        found.witnesses.push(Some(section.witness(registries, options.witness)));
        found
    }

    /// From the surfaces of the branches on the left of a line, which run on but for the crossings.
    fn edge(&self, front: &[usize], crossings: &[Crossing]) -> EdgeLift {
        let lifted = self.discriminants.len();
        let mut signs = Vec::from_iter(self.surfaces.iter().map(sign_below));
        let (cells, gcd_degrees) = (vec![signs.clone()], vec![0; signs.len()]);
        let mut edge = EdgeLift { cells, gcd_degrees, ..EdgeLift::default() };
        let (mut crossings, mut passed) = (crossings.iter().peekable(), 0);
        while passed < front.len() || crossings.peek().is_some() {
            let (through, sides, singular) = match crossings.next_if(|it| it.above == passed) {
                Some(it) => (it.through, it.sides, it.singular),
                None => (&front[passed..=passed], [&front[passed..=passed]; 2], false),
            };
            let mut own = signs.clone();
            through.iter().for_each(|&j| own[j] = 0);
            sides[0].iter().for_each(|&j| signs[j] *= -1);
            passed += sides[0].len();
            if through[0] < lifted {
                for (landings, side) in edge.landings.iter_mut().zip(sides) {
                    landings
                        .extend(side.iter().filter(|&&j| j < lifted).map(|_| edge.singular.len()));
                }
                edge.singular.push(singular);
                edge.cells.extend([own, signs.clone()]);
            }
        }
        edge
    }
}

/// A point of a line of a section.
struct Crossing<'a> {
    /// So many of the branches on the left are below it.
    above: usize,
    through: &'a [usize],
    /// The surfaces of its branches on the left and on the right.
    sides: [&'a [usize]; 2],
    singular: bool,
}

impl<'a> Crossing<'a> {
    /// From the surfaces of all branches on the left and of the `new` ones. Also those of all on the right.
    fn all(line: &'a Line, front: &'a [usize], mut new: &'a [usize]) -> (Vec<Self>, Vec<usize>) {
        let (mut crossings, mut next, mut passed) = (Vec::new(), Vec::new(), 0);
        for point in &line.points {
            let above = passed + point.shape.passing;
            let right = new.split_off(..point.shape.right).expect("they begin here");
            next.extend(front[passed..above].iter().chain(right));
            passed = above + point.shape.left;
            let (sides, singular) = ([&front[above..passed], right], point.shape.singular);
            crossings.push(Self { above, through: &point.curves, sides, singular });
        }
        next.extend(&front[passed..]);
        (crossings, next)
    }
}

impl EdgeLift {
    /// Where the sheets of these cells run on across the edge.
    fn across(cells: &Cylinder) -> Self {
        let (count, gcd_degrees) = (cells.len() / 2, vec![0; cells[0].len()]);
        let landings = [(); 2].map(|()| (0..count).collect());
        Self { cells: cells.clone(), gcd_degrees, singular: vec![false; count], landings }
    }
}

/// The sign of an upright surface below all its points.
pub fn sign_below(f: &Poly3) -> Sign {
    crate::algebra::sign(&f[f.degree()][0][0]) * if f.degree().is_multiple_of(2) { 1 } else { -1 }
}

/// The discriminant of the section at x is the surface's own there, whose factors are known.
fn projection(f: &Poly3, (constant, powers): &Discriminant, x: &Dyadic) -> Projection {
    let curves = powers.iter().filter(|(g, _)| g.degree() > 0);
    let factors =
        Vec::from_iter(curves.clone().map(|(g, e)| (strip::exact(g, x).normalized(), *e)));
    // Each of the 2n - 1 rows of the determinant has been cleared of denominators.
    let cleared =
        f.iter().map(Poly2::degree_x).max().unwrap_or(0) * (2 * f.degree()).saturating_sub(1);
    let leading: Integer = curves.map(|(g, e)| g.leading().leading().pow((*e).into())).product();
    let tops: Integer = factors.iter().map(|(p, e)| p.leading().pow((*e).into())).product();
    let constant = (*constant * leading * x.fraction().1.pow(cleared as u64)).div_exact(tops);
    Projection::of_factors(Factorization { constant, factors })
}

/// The plane curve at this x, with its denominators cleared.
pub fn section(f: &Poly3, x: &Dyadic) -> Poly2 {
    let (numerator, denominator) = x.fraction();
    f.section(&numerator, &denominator)
}
