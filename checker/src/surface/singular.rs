//! S7. Which points over a vertex are singular.

use super::Surface;
use super::vertex::Vertex;
use crate::algebra::{ball::horner, pellet::Disc, poly3};
use crate::certificate::{proof::Partner, surface_proof::Vanishing};
use crate::rejection::{Result, Rule};
use crate::work::each;

const S7: Rule = Rule("S7");

/// S7. Whether the root of multiplicity `m` in the disc is a singular point of the surface. That is
/// `evident` if a singular segment ends at it, or nothing does.
pub fn decide(
    vertex: &Vertex,
    disc: &Disc,
    m: usize,
    evident: bool,
    gradient: Option<&[Vanishing; 2]>,
) -> Result<bool> {
    if let Some(gradient) = gradient {
        S7.require(m > 1, "a simple root has a `gradient`")?;
        each("derivative", gradient, |v, witness| vanishes(vertex, disc, v, witness))?;
        return Ok(true);
    }
    if evident || m == 1 {
        return Ok(evident);
    }
    for chain in &vertex.surface.chains[..2] {
        let h = poly3::over(&chain.h, &vertex.ball(), vertex.surface.work)?;
        if horner(&h, &disc.ball(), vertex.surface.work)?.sign().is_some() {
            return Ok(false);
        }
    }
    Err(S7.broken("it has no `gradient`, and no derivative has a sign"))
}

/// The derivative in variable `v` vanishes at the one distinct root in the disc.
fn vanishes(vertex: &Vertex, disc: &Disc, v: usize, witness: &Vanishing) -> Result<()> {
    let Surface { chains, work, .. } = vertex.surface;
    match witness {
        Vanishing::Coefficients(zeros) => {
            S7.equal("the number of `coefficients`", zeros.len(), chains[v].h.len())?;
            vertex.vanish(|j| Partner::Coefficient(v, j), 0, zeros)
        }
        Vanishing::Gcd(zeros) => {
            vertex.vanish(|j| Partner::Principal(v, j), 0, zeros)?;
            let gcd = chains[v].member_on(zeros.len(), &vertex.ball(), S7, *work)?;
            S7.require(disc.roots(&gcd, *work)? > 0, "Pellet's test shows no root of the gcd")
        }
    }
}
