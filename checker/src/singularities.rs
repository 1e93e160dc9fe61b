//! M1 and M2. The Milnor number of each singular point, and its name if it is simple.

use num_bigint::BigInt;

use crate::algebra::poly::{self, Poly};
use crate::algebra::poly2::{self, Poly2};
use crate::certificate::claim;
use crate::certificate::proof::{Classification, Partner};
use crate::curve::adjacency::Line;
use crate::curve::common::Partners;
use crate::curve::fibre::Point;
use crate::curve::{Curve, Decomposition};
use crate::rejection::{Result, Rule, at};
use crate::work::Work;

const M1: Rule = Rule("M1");
const M2: Rule = Rule("M2");

/// The partner that M2 adds to R9, if it has a witness.
pub fn partners(f: &[Poly], stated: Option<&Classification>, work: Work) -> Result<Partners> {
    let mut partners = Partners::default();
    if stated.is_some_and(|stated| !stated.cubes.is_empty()) {
        partners.add(Partner::Hessian, hessian_trace(f, work)?);
    }
    Ok(partners)
}

/// M1 and M2. Adds `milnor` and `name` to the singular points that the core has derived, if asked to.
pub fn classify(
    Decomposition { curve, lines, .. }: &Decomposition,
    stated: Option<&Classification>,
    mut derived: claim::Curve,
) -> Result<claim::Curve> {
    let Some(stated) = stated else { return Ok(derived) };
    let (f, work) = (&curve.frame.f, curve.work);
    let (mut cubes, mut trace) = (stated.cubes.iter(), None);
    let mut results = derived.graph.vertices.iter_mut().flat_map(|vertex| &mut vertex.point);
    for (i, (line, root)) in lines.iter().zip(&curve.roots).enumerate() {
        let numbers = milnor_numbers(curve, i, line).map_err(at("line", i))?;
        for ((point, milnor), result) in numbers.into_iter().zip(&mut results) {
            let is_cube = || {
                let trace = trace.get_or_insert_with(|| hessian_trace(f, work));
                let trace = trace.as_ref().map_err(Clone::clone)?;
                if poly2::sign_on(trace, &root.ball, &point.disc.ball(), work)?.is_some() {
                    return Ok(false);
                }
                let witness = M2.expect(cubes.next(), "H has no sign, and no zero witness")?;
                curve.zero_witness((root, &point.disc), Partner::Hessian, 1, *witness)?;
                Ok(true)
            };
            result.name = name(point.multiplicity, milnor, is_cube).map_err(at("line", i))?;
            result.milnor = Some(milnor);
        }
    }
    M2.require(cubes.next().is_none(), "there are more witnesses than cubes").map(|()| derived)
}

/// M1. The singular points of the i-th line, each with its Milnor number.
fn milnor_numbers<'a>(curve: &Curve, i: usize, line: &'a Line) -> Result<Vec<(&'a Point, usize)>> {
    let singular = line.points.iter().flatten().filter(|point| point.multiplicity > 1);
    let least = Vec::from_iter(singular.map(|point| (point, (point.multiplicity - 1).pow(2))));
    let sum = curve.roots[i].order - line.k;
    match least[..] {
        [] => Ok(least),
        [(point, _)] if point.thom.len() - 1 == line.k => Ok(vec![(point, sum)]),
        _ => {
            let is_tight = least.iter().map(|(_, milnor)| milnor).sum::<usize>() == sum;
            let reason = "a singular point is not alone, and the bounds do not add up to e - k";
            M1.require(is_tight, reason).map(|()| least)
        }
    }
}

/// M2. `is_cube` tells whether the tangent cone is a triple line.
fn name(
    multiplicity: usize,
    milnor: usize,
    is_cube: impl FnOnce() -> Result<bool>,
) -> Result<Option<String>> {
    Ok(match multiplicity {
        2 => Some(format!("A{milnor}")),
        3 if milnor < 6 || !is_cube()? => Some(format!("D{milnor}")),
        3 if milnor <= 8 => Some(format!("E{milnor}")),
        _ => None,
    })
}

/// H = f_xxx f_xyy - f_xxy^2 + f_xxy f_yyy - f_xyy^2.
fn hessian_trace(f: &[Poly], work: Work) -> Result<Poly2> {
    let third = (0..4).map(|in_y| poly2::derivative(f, 3 - in_y, in_y, work));
    let third = third.collect::<Result<Vec<_>>>()?;
    let mut sum = vec![Poly::new(); 2 * f.len()];
    for (a, b, sign) in [(0, 2, 1), (1, 1, -1), (1, 3, 1), (2, 2, -1)] {
        for (i, p) in third[a].iter().enumerate().filter(|(_, p)| !p.is_empty()) {
            let p = poly::product(p, &[BigInt::from(sign)], work)?;
            for (total, q) in sum[i..].iter_mut().zip(&third[b]) {
                *total = poly::add_product(std::mem::take(total), &p, q, work)?;
            }
        }
    }
    Ok(poly2::trimmed(sum))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::poly2;

    #[test]
    fn of_the_cubic_forms_with_a_repeated_factor_only_the_cubes_have_no_trace() {
        let trace = |text| hessian_trace(&poly2(text), Work::unbounded()).unwrap();
        for cube in ["y^3", "x^3", "(2*x - 3*y)^3"] {
            assert!(trace(cube).is_empty(), "{cube}");
        }
        assert_eq!([trace("x^2*y"), trace("x*y^2")], [poly2("-4"), poly2("-4")]);
        assert_eq!(trace("(x + y)^2*(x - y)"), poly2("-32"));
        assert_eq!(trace("y^3 - x^3*y"), poly2("-36*x^2 - 36*x"));
    }
}
