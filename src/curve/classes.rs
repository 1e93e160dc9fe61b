//! M1 and M2: the Milnor numbers of the singular points, and the names of the simple ones.

use harnack_check::certificate::proof::{self, Partner};
use malachite::Integer;

use super::arrangement::Arrangement;
use super::critical::Fibre;
use super::gcds::{Registry, Zero};
use super::line::Line;
use crate::algebra::Poly2;

pub struct Class {
    pub milnor: usize,
    pub name: Option<String>,
    /// That the tangent cone is a triple line.
    cube: Option<Zero>,
}

/// Those of the singular points of one whole curve, in order. `None` if some line of this frame
/// does not tell how its sum of Milnor numbers is shared out.
pub fn classify(arrangement: &mut Arrangement) -> Option<Vec<Class>> {
    let own = arrangement.lines.iter_mut().flat_map(|line| &mut line.critical);
    let lines = Vec::from_iter(own.filter_map(|own| own.line.general_mut()));
    let numbers = lines.iter().map(|line| milnor_numbers(line)).collect::<Option<Vec<_>>>()?;
    let (mut classes, mut trace) = (Vec::new(), None);
    for (line, points) in lines.into_iter().zip(numbers) {
        for Point { position, multiplicity, milnor } in points {
            let cube = (multiplicity == 3 && milnor >= 6).then(|| {
                let trace = trace.get_or_insert_with(|| hessian_trace(line.fibre.f()));
                cube(&mut line.fibre, position, trace)
            });
            let cube = cube.flatten();
            let letter = match (multiplicity, &cube) {
                (2, _) => Some('A'),
                (3, None) => Some('D'),
                (3, Some(_)) if milnor <= 8 => Some('E'),
                _ => None,
            };
            classes.push(Class { milnor, name: letter.map(|it| format!("{it}{milnor}")), cube });
        }
    }
    Some(classes)
}

pub fn witness(classes: &[Class], registry: &mut Registry) -> proof::Classification {
    let cubes = classes.iter().flat_map(|class| &class.cube);
    proof::Classification { cubes: cubes.map(|zero| registry.zero(zero)).collect() }
}

struct Point {
    position: usize,
    multiplicity: usize,
    milnor: usize,
}

fn milnor_numbers(line: &Line) -> Option<Vec<Point>> {
    let ordinary = line.singularities.iter().enumerate().filter_map(|(position, point)| {
        let multiplicity = point.as_ref()?.multiplicity;
        Some(Point { position, multiplicity, milnor: (multiplicity - 1).pow(2) })
    });
    let (mut points, k) = (Vec::from_iter(ordinary), line.fibre.gcd.degree());
    if let [only] = &mut points[..]
        && line.fibre.stack.at(only.position).multiplicity == k + 1
    {
        only.milnor = line.order - k;
    }
    let sum: usize = points.iter().map(|point| point.milnor).sum();
    (points.is_empty() || sum == line.order - k).then_some(points)
}

/// The witness if the trace vanishes at the point. If not, its ball there has a sign afterwards.
fn cube(fibre: &mut Fibre, position: usize, trace: &Poly2) -> Option<Zero> {
    fibre.gcds.introduce(Partner::Hessian, trace);
    let witness = fibre.zero(position, Partner::Hessian);
    if witness.is_none() {
        fibre.stack.until(|stack| stack.clear_sign(position, trace));
    }
    witness
}

/// At a triple point, the trace of the Hessian of the tangent cone, up to a constant.
fn hessian_trace(f: &Poly2) -> Poly2 {
    let [a, b, c, d] = [0, 1, 2, 3].map(|in_y| f.partial(3 - in_y, in_y));
    let minor =
        |p: &Poly2, q: &Poly2, r: &Poly2| (p * r).plus_multiple(&(q * q), &Integer::from(-1));
    minor(&a, &b, &c).plus_multiple(&minor(&b, &c, &d), &Integer::from(1))
}
