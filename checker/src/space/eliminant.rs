//! B7. A polynomial that has a coordinate of a point among its roots.

use std::collections::HashMap;
use std::collections::hash_map::Entry;

use num_bigint::BigInt;

use super::pair;
use crate::algebra::dyadic::Dyadic;
use crate::algebra::identity::{Statement, subresultant_identity};
use crate::algebra::poly::Poly;
use crate::algebra::poly2::{self, Poly2};
use crate::algebra::poly3::Poly3;
use crate::algebra::projection::{Root, intersections};
use crate::algebra::sparse::{self, Sparse};
use crate::certificate::space_proof::Eliminant;
use crate::rejection::{Result, Rule, at};
use crate::surface::section::slice;
use crate::work::Work;

pub const B7: Rule = Rule("B7");

/// Polynomials that vanish at a point.
pub struct Equations<'a> {
    /// Its x, unless that is a `root` of a polynomial.
    pub x: Dyadic,
    pub root: Option<&'a Poly>,
    pub curve: Poly2,
    pub surface: Poly3,
}

/// The primitive linear polynomial with this root and a positive slope.
pub fn with_root(root: &Dyadic) -> Poly {
    let e =
        root.mantissa.trailing_zeros().map_or(0, |zeros| (-root.exponent - zeros as i64).max(0));
    vec![-root.floor(-e), BigInt::from(1) << e]
}

/// Two polynomials in the coordinate t and in x and y, and one in x if that is still to be eliminated.
type System = ([Poly3; 2], Option<Poly>);

pub struct Eliminants<'a> {
    stated: &'a [Eliminant],
    /// Those that have been checked, each with its system.
    known: HashMap<usize, (System, Vec<Root>)>,
    work: Work<'a>,
}

impl<'a> Eliminants<'a> {
    pub fn new(stated: &'a [Eliminant], work: Work<'a>) -> Self {
        Self { stated, known: HashMap::new(), work }
    }

    /// All real roots of a polynomial that vanishes at the value of the row at the point.
    pub fn roots(
        &mut self,
        position: usize,
        equations: &Equations,
        row: [i32; 3],
    ) -> Result<&[Root]> {
        let stated = B7.expect(self.stated.get(position), "there is no such eliminant")?;
        let system = system(equations, row, self.work)?;
        let (known, roots) = match self.known.entry(position) {
            Entry::Occupied(entry) => entry.into_mut(),
            Entry::Vacant(entry) => {
                let roots =
                    eliminate(&system, stated, self.work).map_err(at("eliminant", position))?;
                system.0.iter().try_for_each(|f| pair::keep(f, self.work))?;
                entry.insert((system.clone(), roots))
            }
        };
        B7.require(*known == system, "the eliminant is about other equations").map(|()| &roots[..])
    }
}

/// The curve, and the surface with z replaced by what t = a x + b y + c z makes it. Their variables
/// are t, x and y, and an exact x has been put in.
fn system(equations: &Equations, [a, b, c]: [i32; 3], work: Work) -> Result<System> {
    // `slice` fixes the first variable.
    let order =
        |[t, x, y]: [usize; 3]| if equations.root.is_some() { [t, x, y] } else { [x, t, y] };
    let terms = |f: &Poly2| -> Sparse {
        let terms = sparse::from_dense(std::slice::from_ref(f)).into_iter();
        sparse::merged(terms.map(|([x, y, _], c)| (order([0, x, y]), c)))
    };
    let form = [([1, 0, 0], 1), ([0, 1, 0], -i64::from(a)), ([0, 0, 1], -i64::from(b))];
    let form = sparse::merged(form.map(|(powers, c)| (order(powers), c.into())));
    let mut surface = form.clone();
    if c != 0 {
        let mut unit = sparse::constant(1);
        surface.clear();
        for row in equations.surface.iter().rev() {
            let own = sparse::product(&terms(row), &unit, work)?;
            surface =
                sparse::merged(sparse::product(&surface, &form, work)?.into_iter().chain(own));
            unit = sparse::product(&unit, &sparse::constant(c), work)?;
        }
    }
    let fixed = |f: Sparse| -> Result<Poly3> {
        let f = sparse::dense(f, work)?;
        match equations.root {
            Some(_) => Ok(f),
            None => Ok(vec![slice(&f, &equations.x, work)?]),
        }
    };
    Ok(([fixed(terms(&equations.curve))?, fixed(surface)?], equations.root.cloned()))
}

fn eliminate(
    ([curve, surface], root): &System,
    stated: &Eliminant,
    work: Work,
) -> Result<Vec<Root>> {
    let Some(root) = root else {
        return intersections(&curve[0], &surface[0], &stated.projection, work);
    };
    let resultant = match &surface[..] {
        [free_of_y] => free_of_y.clone(),
        _ => {
            let resultant = B7.expect(stated.resultant.as_ref(), "it has no `resultant`")?;
            let (resultant, (f, h)) =
                (poly2::read(resultant, B7)?, pair::ordered(curve, surface, B7, work)?);
            subresultant_identity(
                f,
                &h,
                &[Statement { j: 0, i: 0, factors: vec![(&resultant, 1)] }],
                work,
            )?;
            resultant
        }
    };
    let root = poly2::trimmed(root.iter().map(|c| vec![c.clone()]).collect());
    intersections(&root, &resultant, &stated.projection, work)
}
