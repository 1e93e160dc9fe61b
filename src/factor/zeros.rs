//! F8: the real zero set of each real factor of one rational factor.

use std::sync::Mutex;

use harnack_check::certificate::factor_proof::ZeroSet;

use super::bracket::{self, Point, Signs};
use super::orders::{image, vanishing};
use super::rational::Upright;
use super::real::RealFactor;
use super::text::Names;
use crate::algebra::{Frame, Poly3};
use crate::curve::decomposition::Decomposition;
use crate::curve::gcds::{Gcds, Registry};
use crate::curve::{frame, projection::Projection};
use crate::real::Root;
use crate::real::stack::Probe;
use crate::surface::{self, Observer, Site};
use crate::{Options, watch};

/// Fills in the dimensions and the points. Only a factor that shows no change of sign on a few lines
/// needs the whole curve or surface.
pub fn zero_sets(
    f: &Poly3,
    upright: &Upright,
    factors: &mut [RealFactor],
    names: &Names,
    options: &Options,
) -> Option<ZeroSet> {
    for factor in factors.iter_mut().filter(|factor| factor.pair.is_none()) {
        if let Some(ends) = bracket::on_lines(factor, upright, names.variables.len()) {
            bracket::close_in(factor, ends, names);
        }
    }
    if factors.iter().all(|factor| factor.bracket.is_some()) {
        return None;
    }
    let survey = Survey {
        factors: factors.iter().collect(),
        names,
        samples: Mutex::default(),
        points: Mutex::default(),
    };
    let options = Options { thom: false, ..options.clone() };
    let zeros = match names.variables.len() {
        2 => curve(f, &survey, &options),
        _ => {
            let (result, proof) = surface::solve(f, &Options { digits: 0, ..options }, &survey);
            ZeroSet::Surface { result: Box::new(result), proof: Box::new(proof) }
        }
    };
    let (mut samples, mut points) = (take(survey.samples), take(survey.points));
    samples.sort();
    points.sort_by_key(|point| point.site);

    watch::stage("zero sets", 0);
    for (index, factor) in factors.iter_mut().enumerate() {
        points.iter().for_each(|point| factor.root.intersect(&point.factors[index].1));
        if factor.bracket.is_some() {
            continue;
        }
        let mut signs = Signs::new(factor);
        let signs: Vec<_> = samples.iter().map(|sample| signs.at(sample)).collect();
        if let Some(other) = signs.iter().position(|&sign| sign != signs[0]) {
            bracket::close_in(factor, [samples[0].clone(), samples[other].clone()], names);
            continue;
        }
        let own: Vec<&Special> = points.iter().filter(|point| point.factors[index].0).collect();
        let on_curve = own.first().is_some_and(|point| matches!(point.site, Site::Segment(..)));
        factor.dimension = if on_curve { 1 } else { -i8::from(own.is_empty()) };
        factor.points = own
            .iter()
            .take(if on_curve { 1 } else { usize::MAX })
            .map(|point| point.decimals.clone())
            .collect();
    }
    factors.iter().any(|factor| factor.bracket.is_none()).then_some(zeros)
}

fn take<T>(shared: Mutex<T>) -> T {
    shared.into_inner().expect("no panic holds it")
}

/// What the decomposition shows about the factors, in any order.
struct Survey<'a> {
    factors: Vec<&'a RealFactor>,
    names: &'a Names,
    samples: Mutex<Vec<Point>>,
    points: Mutex<Vec<Special>>,
}

struct Special {
    site: Site,
    factors: Vec<(bool, Root)>,
    decimals: Vec<String>,
}

impl Observer for Survey<'_> {
    fn sample(&self, frame: &Frame, point: Point) {
        let mut point = image(frame, &point.map(|c| [c.clone(), c])).map(|[c, _]| c);
        point[self.names.variables.len()..].fill(Default::default());
        self.samples.lock().expect("no panic holds it").push(point);
    }

    fn point(&self, frame: &Frame, site: Site, probe: &mut dyn Probe) {
        let factors = vanishing(&self.factors, frame, probe);
        let is_wanted = self
            .factors
            .iter()
            .zip(&factors)
            .any(|(factor, (on, _))| *on && factor.bracket.is_none());
        let decimals = loop {
            match self.names.point(&image(frame, &probe.intervals())) {
                None if is_wanted => probe.sharpen(),
                found => break found.unwrap_or_default(),
            }
        };
        self.points.lock().expect("no panic holds it").push(Special { site, factors, decimals });
    }
}

fn curve(f: &Poly3, survey: &Survey, options: &Options) -> ZeroSet {
    let framed = frame::affine(&f[0]);
    let gcds = Gcds::new(&framed.f, &frame::IDENTITY);
    let mut plane = Decomposition::new(&gcds, Projection::new(&framed.f), options);
    plane.samples().for_each(|[x, y]| survey.sample(&framed.frame, [x, y, 1.into()]));
    plane.probe_singular_points(&[], |line, position, probe| {
        survey.point(&framed.frame, Site::Vertex(line, position, 0), probe)
    });
    ZeroSet::Curve {
        frame: framed.frame,
        plane: Box::new(plane.witness(&framed.f, Registry::default(), options.witness)),
    }
}
