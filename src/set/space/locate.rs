//! B8: the cell that holds a rational point.

use malachite::Rational;
use malachite::base::num::arithmetic::traits::Pow;

use super::Plane;
use super::projection::Projection;
use crate::algebra::gcd::gcd;
use crate::algebra::{Poly, Poly3, fraction};
use crate::curve::frame::{IDENTITY, adjugate, product};
use crate::curve::locate::{self, height};

/// The stratum under the point, and its position in that cylinder.
pub fn locate(projection: &Projection, plane: &Plane, point: &[Rational]) -> (usize, usize) {
    let inverse = adjugate(&projection.frame);
    let determinant = Rational::from(product(&projection.frame, &inverse)[0][0]);
    let entry = |row: [i32; 3]| {
        point.iter().zip(row).map(|(c, m)| c * Rational::from(m)).sum::<Rational>() / &determinant
    };
    let [x, y, z] = inverse.map(entry);
    let fibre = |f: &Poly3| -> Poly {
        let ((a, b), (c, d), degree) = (fraction(&x), fraction(&y), f.total_degree());
        let unit = &b * &d;
        let point = [a * d, c * b, unit.clone()];
        f.iter()
            .map(|row| row.form_at(&point) * (&unit).pow((degree - row.total_degree()) as u64))
            .collect()
    };
    let fibre = match &projection.surfaces[..] {
        [f, g] if projection.is_intersection => gcd(&fibre(f), &fibre(g)),
        all => all[..projection.lifted].iter().fold(Poly::small(&[1]), |p, f| &p * &fibre(f)),
    };
    let (below, is_on) = height(fibre, &z);
    let under =
        locate::locate(&IDENTITY, &plane.arrangement, &plane.diagram, &plane.network, &[x, y]);
    (plane.strata.position(under.place), 2 * below + usize::from(is_on))
}
