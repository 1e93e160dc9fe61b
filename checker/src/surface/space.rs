//! Points of 3-space that are known by bounds.

use num_bigint::BigInt;

use crate::algebra::dyadic::Dyadic;
use crate::algebra::pellet::Disc;
use crate::curve::topology::Topology;

/// A lower and an upper bound, which may be equal.
pub type Ends = [Dyadic; 2];
/// Bounds on three coordinates.
pub type Bounds = [Ends; 3];

/// A zero of a polynomial in a frame.
pub struct Site {
    pub bounds: Bounds,
    /// Its multiplicity as a root in the last coordinate of the frame.
    pub m: usize,
}

/// The sample points of decompositions and their singular points, both in the order of cells.
#[derive(Default)]
pub struct Sites {
    pub samples: Vec<Bounds>,
    pub singular: Vec<Site>,
}

impl Topology<'_> {
    /// The levels of the strips and the singular points that have discs, with the plane put into space.
    pub fn sites(&self, embed: impl Fn(Ends, Ends) -> Bounds) -> Sites {
        let mut sites = Sites::default();
        for strip in &self.strips {
            sites.samples.extend(strip.levels.iter().map(|y| embed(exact(&strip.x), exact(y))));
        }
        for point in &self.singular {
            let x = self.roots[point.line].interval.ends().map(Dyadic::clone);
            let site = |disc: &Disc| Site { bounds: embed(x, disc.ends()), m: point.m };
            sites.singular.extend(point.disc.as_ref().map(site));
        }
        sites
    }

    /// Those points as (x, y, 1), which a frame takes to the user's coordinates.
    pub fn plane_sites(&self) -> Sites {
        self.sites(|x, y| [x, y, exact(&Dyadic::new(1, 0))])
    }
}

pub fn exact(number: &Dyadic) -> Ends {
    [number.clone(), number.clone()]
}

/// Bounds on the matrix times the point.
pub fn image(matrix: &[[i32; 3]; 3], point: &Bounds) -> Bounds {
    let end = |row: [i32; 3], upper: bool| {
        let term = |(ends, entry): (&Ends, i32)| {
            &ends[usize::from(upper != (entry < 0))] * &BigInt::from(entry)
        };
        point.iter().zip(row).map(term).fold(Dyadic::default(), |sum, term| &sum + &term)
    };
    matrix.map(|row| [end(row, false), end(row, true)])
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_negative_entry_swaps_the_ends() {
        let bounds = |point: [[i32; 2]; 3]| point.map(|ends| ends.map(|end| Dyadic::new(end, 0)));
        let found = image(&[[2, 0, 0], [0, -1, 0], [1, -1, 1]], &bounds([[1, 2], [3, 5], [0, 0]]));
        assert_eq!(found, bounds([[2, 4], [-5, -3], [-4, -1]]));
    }
}
