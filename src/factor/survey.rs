//! F8 and F13: zero sets from a decomposition of the plane or of space.

use std::sync::Mutex;

use harnack_check::certificate::factor_proof::ZeroSet;
use harnack_check::certificate::surface_proof;

use super::bracket::{self, Point, Signs};
use super::generator::Generator;
use super::orders::{image, vanishing};
use super::real::RealFactor;
use super::text::Names;
use crate::algebra::modular::Modulus;
use crate::algebra::prime::Prime;
use crate::algebra::{Frame, Poly3};
use crate::curve::decomposition::Decomposition;
use crate::curve::frame::{self, Framed};
use crate::curve::gcds::{Gcds, Registry};
use crate::curve::plane::Plane;
use crate::curve::projection::Projection;
use crate::real::stack::Probe;
use crate::surface::{self, Observer, Position};
use crate::{Options, Polynomial, watch};

/// Fills in the zero sets that are not yet known. The witness is left out if it only led to brackets.
/// `is_cone` asks for the projective curve of a form in place of its surface.
pub fn survey(
    f: &Poly3,
    is_cone: bool,
    factors: &mut [RealFactor],
    names: &Names,
    options: &Options,
) -> Option<ZeroSet> {
    let survey = Survey {
        factors: factors.iter().collect(),
        names,
        samples: Mutex::default(),
        points: Mutex::default(),
    };
    let options = Options { thom: false, ..options.clone() };
    let zeros = match names.variables.len() {
        2 => {
            let framed = frame::affine(&f[0]);
            ZeroSet::Curve { frame: framed.frame, plane: curve(&framed, &survey, &options) }
        }
        _ if is_cone => cone(f, &survey, &options),
        _ => {
            let (result, proof) = surface::solve(f, &Options { digits: 0, ..options }, &survey);
            ZeroSet::Surface { result: Box::new(result), proof: Box::new(proof) }
        }
    };
    let (mut samples, mut points) = (take(survey.samples), take(survey.points));
    samples.sort();
    points.sort_by_key(|point| point.site);

    watch::stage("zero sets", 0);
    let mut is_needed = false;
    for (index, factor) in factors.iter_mut().enumerate() {
        points.iter().for_each(|point| factor.root.intersect(&point.factors[index].1));
        if factor.zeros.is_some() {
            continue;
        }
        let mut signs = Signs::new(factor);
        let signs: Vec<_> = samples.iter().map(|sample| signs.at(sample)).collect();
        if let Some(other) = signs.iter().position(|&sign| sign != signs[0]) {
            bracket::close_in(factor, [samples[0].clone(), samples[other].clone()], names);
            continue;
        }
        let own: Vec<&Special> = points.iter().filter(|point| point.factors[index].0).collect();
        factor.zeros = Some(match own.first() {
            Some(point) if is_cone || matches!(point.site, Position::Segment(..)) => {
                (1, vec![point.decimals.clone()])
            }
            Some(_) => (0, own.iter().map(|point| point.decimals.clone()).collect()),
            None if is_cone => (0, vec![names.unit_point(None)]),
            None => (-1, Vec::new()),
        });
        is_needed = true;
    }
    is_needed.then_some(zeros)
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
    site: Position,
    factors: Vec<(bool, Generator)>,
    decimals: Vec<String>,
}

impl Observer for Survey<'_> {
    fn sample(&self, frame: &Frame, point: Point) {
        let mut point = image(frame, &point.map(|c| [c.clone(), c])).map(|[c, _]| c);
        point[self.names.variables.len()..].fill(Default::default());
        self.samples.lock().expect("no panic holds it").push(point);
    }

    fn point(&self, frame: &Frame, site: Position, probe: &mut dyn Probe) {
        let factors = vanishing(&self.factors, frame, probe);
        let is_wanted = self
            .factors
            .iter()
            .zip(&factors)
            .any(|(factor, (on, _))| *on && factor.zeros.is_none());
        let decimals = loop {
            match self.names.point(&image(frame, &probe.intervals())) {
                None if is_wanted => probe.sharpen(),
                found => break found.unwrap_or_default(),
            }
        };
        self.points.lock().expect("no panic holds it").push(Special { site, factors, decimals });
    }
}

fn curve(framed: &Framed, survey: &Survey, options: &Options) -> Box<surface_proof::Decomposition> {
    let gcds = Gcds::new(&framed.f, &frame::IDENTITY);
    let mut plane = Decomposition::new(&gcds, Projection::new(&framed.f), options);
    plane.samples().for_each(|[x, y]| survey.sample(&framed.frame, [x, y, 1.into()]));
    for (index, line) in plane.lines.iter_mut().enumerate() {
        line.probe_singular_points(&[], |position, probe| {
            survey.point(&framed.frame, Position::Vertex(index, position, 0), probe)
        });
    }
    Box::new(plane.witness(&framed.f, Registry::default(), options.witness))
}

fn cone(f: &Poly3, survey: &Survey, options: &Options) -> ZeroSet {
    let variables = survey.names.variables.clone();
    let form = Polynomial::new(variables.clone(), f.terms().map(|(powers, c)| (powers, c.into())));
    let plane = Plane::new(&form, &Options { variables: Some(variables), ..options.clone() });
    let framed = Framed::choose(&plane.expect("a form in three variables"), false);
    let top = framed.f.at_infinity();
    let keeps_apart = |prime: &Prime| {
        let modulus = Modulus(*prime);
        modulus.monic(modulus.residues(&top)).is_some_and(|top| modulus.is_squarefree(&top))
    };
    let prime = Prime::small_ones(top.len() as u64).find(keeps_apart).expect("simple roots");
    ZeroSet::Cone {
        frame: framed.frame,
        prime: prime.p as u32,
        plane: curve(&framed, survey, options),
    }
}
