//! L1 to L6: the plane cut by a list of curves. Each is decomposed alone, and a sweep joins them.

mod line;
mod meeting;
mod strip;

use harnack_check::certificate::{arrangement_proof as proof, surface_proof};

use super::decomposition::Decomposition;
use super::diagram::Diagram;
use super::gcds::{Gcds, Registry};
use super::projection::Projection;
use crate::algebra::Poly2;
use crate::real::ordering::{merged, separators};
use crate::real::stack::{At, Probe};
use crate::real::{Dyadic, Minimal, Root, ZeroTests};
use crate::{Options, Witness, watch};
pub use line::Line;
pub use strip::{Strip, branches};

pub struct Arrangement<'a> {
    pub gcds: &'a [Gcds<'a>],
    /// Without their lines, which those of the arrangement hold.
    pub curves: Vec<Decomposition<'a>>,
    pairs: Vec<Projection>,
    /// For each curve and then each pair, the line of each of its roots.
    lines_of: Vec<Vec<usize>>,
    pub strips: Vec<Strip>,
    pub lines: Vec<Line<'a>>,
}

/// A singular point, as a root of the fibre of all curves.
struct Singular<'a, 'b> {
    at: At<'a, 'b, Root>,
    multiplicity: usize,
}

impl<'a> Arrangement<'a> {
    /// The curves are squarefree and pairwise coprime, and `projections` are their own.
    pub fn new(gcds: &'a [Gcds<'a>], projections: Vec<Projection>, options: &Options) -> Self {
        let count = gcds.len();
        let pairs = Vec::from_iter((0..count).flat_map(|i| (i + 1..count).map(move |j| [i, j])));
        let cost = |&[i, j]: &[usize; 2]| 200 * (gcds[i].f.len() * gcds[j].f.len()).pow(2);
        let of_pair = |&[i, j]: &[usize; 2]| Projection::of_pair(gcds[i].f, gcds[j].f);
        let resultants = watch::map(&pairs, pairs.iter().map(cost).sum(), of_pair);
        let sources = projections.iter().chain(&resultants).enumerate();
        let roots = merged(sources.flat_map(|(source, projection)| {
            projection
                .roots
                .iter()
                .enumerate()
                .map(move |(k, (root, _))| (root.clone(), (source, k)))
        }));
        let abscissae = separators(&roots);

        let alone = |(gcds, projection)| Decomposition::new(gcds, projection, options);
        let mut curves = watch::map(gcds.iter().zip(projections), 20_000 * count, alone);
        let own = curves.iter_mut().map(|curve| std::mem::take(&mut curve.lines).into_iter());
        let (mut own, mut lines) = (Vec::from_iter(own), Vec::new());
        let mut lines_of = vec![Vec::new(); count + pairs.len()];
        for (root, sources) in roots {
            let (mut critical, mut orders) = (Vec::new(), Vec::new());
            for (source, k) in sources {
                lines_of[source].push(lines.len());
                match source.checked_sub(count) {
                    None => critical.extend(own[source].next().map(|line| (source, k, line))),
                    Some(pair) => orders.push((pairs[pair], resultants[pair].exponent(k))),
                }
            }
            lines.push(Line::new(root, critical, orders, count));
        }

        let (mut plane, kind) = (
            Self { gcds, curves, pairs: resultants, lines_of, strips: Vec::new(), lines },
            options.witness,
        );
        plane.sweep(abscissae, kind);
        plane
    }

    /// Orders the branches of each strip, and finds the points of each line.
    fn sweep(&mut self, abscissae: Vec<Dyadic>, kind: Witness) {
        let (gcds, curves, all) = (self.gcds, &self.curves, Vec::from_iter(0..self.curves.len()));
        let cost = if all.len() > 1 { 20_000 * self.lines.len() } else { 0 };
        let involved = [&all].into_iter().chain(self.lines.iter().map(|line| &line.involved));
        let strip = |(x, involved): (Dyadic, &Vec<usize>)| match &curves[..] {
            [only] => Strip::of_curve(&only.strips[only.strips.partition_point(|own| own.x < x)]),
            _ => Strip::new(involved.iter().map(|&j| (j, gcds[j].f)), x),
        };
        self.strips = watch::map(abscissae.into_iter().zip(involved), cost, strip);
        let tangled = self.lines.iter_mut().filter(|line| line.needs_discs(all.len()));
        watch::map(tangled, cost, |line| line.find_meetings(gcds, curves, kind));

        // The curve of each branch over the current strip, from bottom to top.
        let mut front = self.strips[0].curves.clone();
        for (line, strip) in self.lines.iter_mut().zip(&self.strips[1..]) {
            watch::poll();
            line.pass(&mut front, &strip.curves, |line| line.find_meetings(gcds, curves, kind));
        }
    }

    pub fn polynomials(&self) -> impl Iterator<Item = &'a Poly2> + Clone {
        self.gcds.iter().map(|gcds| gcds.f)
    }

    pub fn diagram(&self, projective: bool) -> Diagram {
        let shapes = |line: &Line| line.points.iter().map(|point| point.shape).collect();
        Diagram::new(self.strips[0].curves.len(), self.lines.iter().map(shapes), projective)
    }

    /// For each sector, a value that is `lowest` below all branches, and changes across each of them
    /// as `across` says for its curve.
    pub fn propagate<T: Clone>(
        &self,
        diagram: &Diagram,
        lowest: T,
        across: impl Fn(&mut T, usize),
    ) -> Vec<T> {
        let mut values = vec![lowest; diagram.region_of_sector.len()];
        let curves = self.strips.iter().flat_map(|strip| &strip.curves);
        for (&[below, above], &curve) in diagram.sides.iter().zip(curves) {
            let mut value = values[below].clone();
            across(&mut value, curve);
            values[above] = value;
        }
        values
    }

    /// Visits the singular points in order.
    pub fn probe_singular_points<T>(
        &mut self,
        mut visit: impl FnMut(&mut dyn Probe) -> T,
    ) -> Vec<T> {
        let mut found = Vec::new();
        for line in &mut self.lines {
            for index in line.singular() {
                let (multiplicity, (fibre, position)) =
                    (line.points[index].m(), line.fibre_of(index, self.gcds));
                let at = At { before: &[], stack: &mut fibre.stack, position };
                found.push(visit(&mut Singular { at, multiplicity }));
            }
        }
        found
    }

    /// Gives each line one interval and one polynomial that serve all tests so far.
    pub fn settle(&mut self) {
        let tests = ZeroTests::default();
        self.lines.iter_mut().for_each(|line| line.settle(&tests));
    }

    /// Gives the lines that are wanted their minimal polynomials, for good.
    pub fn reduce_roots(&mut self, is_wanted: impl Fn(usize) -> bool) {
        self.settle();
        let minimal = Minimal::default();
        for (_, line) in self.lines.iter_mut().enumerate().filter(|(i, _)| is_wanted(*i)) {
            minimal.reduce(&mut line.root);
            line.is_minimal = true;
        }
    }

    /// `registries` has one for each curve, with the entries that other witnesses use.
    pub fn witness(mut self, mut registries: Vec<Registry>, kind: Witness) -> proof::Arrangement {
        self.settle();
        let mut lines = Vec::new();
        for line in &mut self.lines {
            lines.push(line.witness(&mut registries));
            line.critical.drain(..).for_each(|own| self.curves[own.curve].lines.push(own.line));
        }
        let roots =
            |source: usize| self.lines_of[source].iter().map(|&line| &self.lines[line].root);
        let curve = |(j, registry): (usize, Registry)| -> surface_proof::Decomposition {
            self.curves[j].witness_at(roots(j), self.gcds[j].f, registry, kind)
        };
        let pair =
            |(k, pair): (usize, &Projection)| pair.witness(roots(self.curves.len() + k), kind);
        proof::Arrangement {
            curves: registries.into_iter().enumerate().map(curve).collect(),
            pairs: watch::map(self.pairs.iter().enumerate(), 2_000 * self.pairs.len(), pair),
            strips: self.strips.iter().map(Strip::witness).collect(),
            lines,
        }
    }

    pub fn registries(&self) -> Vec<Registry> {
        self.curves.iter().map(|_| Registry::default()).collect()
    }
}

impl Probe for Singular<'_, '_> {
    fn multiplicity(&self) -> usize {
        self.multiplicity
    }

    fn last(&self) -> usize {
        self.at.last()
    }

    fn intervals(&self) -> [[Dyadic; 2]; 3] {
        self.at.intervals()
    }

    fn sharpen(&mut self) {
        self.at.sharpen();
    }
}
