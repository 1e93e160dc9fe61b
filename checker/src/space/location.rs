//! B8. The cell that holds a rational point.

use num_bigint::BigInt;
use num_traits::Pow;

use crate::algebra::poly::bits;
use crate::algebra::poly3::Poly3;
use crate::algebra::sparse::{self, Sparse};
use crate::certificate::claim::Place;
use crate::certificate::space_proof::{Lift, SpaceProof};
use crate::curve::topology::Topology;
use crate::location::{homogeneous, negative_roots, place};
use crate::reduction::adjugate;
use crate::rejection::{Result, Rule};

const B8: Rule = Rule("B8");

/// The point in lowest terms, the stratum under it, and its position in that cylinder.
pub fn locate(
    plane: &Topology,
    surfaces: &[Poly3],
    proof: &SpaceProof,
    stated: &[String],
) -> Result<(Vec<String>, Place, usize)> {
    let work = plane.work;
    B8.equal("the number of coordinates", stated.len(), 3)?;
    let ((point, vector), (inverse, determinant)) =
        (homogeneous(stated, work)?, adjugate(&proof.frame));
    let entry = |row: [i128; 3]| {
        vector.iter().zip(row).map(|(v, a)| v * a).sum::<BigInt>() * determinant.signum()
    };
    let ([x, y, z], unit) = (inverse.map(entry), &vector[3] * determinant.abs());

    // A surface at (x, y, z + t) / unit, with t in the place of y.
    let forms = [(0, &x), (0, &y), (1, &z)]
        .map(|(t, c)| sparse::linear([0.into(), t.into(), c.clone()], 0));
    let shifted = |f: &Poly3| -> Result<Sparse> {
        let mut terms = sparse::from_dense(f);
        let degree = sparse::total_degree(&terms);
        work.hold(terms.len(), degree * bits([&unit]))?;
        work.pay(terms.len(), degree * bits([&unit]), degree * bits([&unit]))?;
        terms.iter_mut().for_each(|(e, c)| *c *= Pow::pow(&unit, degree - e[0] - e[1] - e[2]));
        sparse::substitute(&terms, &forms, work)
    };
    let each = surfaces.iter().map(shifted).collect::<Result<Vec<_>>>()?;
    let fibre = match &proof.lift {
        Lift::Surfaces(stated) => {
            sparse::powers(each[..stated.lifted].iter().map(|f| (f, 1)), work)?
        }
        Lift::Intersection(_) => {
            let square = |f| sparse::product(f, f, work);
            sparse::merged([square(&each[0])?, square(&each[1])?].concat())
        }
    };
    let (below, is_on) = negative_roots(&sparse::planar(fibre, work)?, work)?;
    Ok((point, place(plane, &[x, y, unit])?, 2 * below + usize::from(is_on)))
}
