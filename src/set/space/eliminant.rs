//! B7: a polynomial that has a coordinate of a point among its roots.

use std::sync::{Arc, Mutex, PoisonError};

use malachite::Integer;
use malachite::base::num::arithmetic::traits::Pow;

use crate::algebra::subresultant::Wanted;
use crate::algebra::{Poly, Poly2, Poly3};
use crate::curve::projection::Projection;
use crate::real::Dyadic;
use crate::surface::discriminant::ordered;
use crate::surface::sections::section;

/// Polynomials that vanish at a point.
pub struct Equations<'a> {
    pub x: Abscissa<'a>,
    pub curve: &'a Poly2,
    pub surface: &'a Poly3,
}

#[derive(Clone, Copy)]
pub enum Abscissa<'a> {
    Exact(&'a Dyadic),
    RootOf(&'a Poly),
}

/// Two polynomials in the coordinate t and in x and y, and one in x if that is still to be eliminated.
type System = ([Poly3; 2], Option<Poly>);

pub struct Eliminant {
    pub system: System,
    /// In y, if x is left after it.
    pub resultant: Option<Poly2>,
    pub projection: Projection,
}

/// Those so far. Conjugate points share them.
#[derive(Default)]
pub struct Eliminants(Mutex<Vec<Arc<Eliminant>>>);

impl Eliminants {
    /// For the value of a row of the frame.
    pub fn get(&self, equations: &Equations, row: [i32; 3]) -> Arc<Eliminant> {
        let (system, all) =
            (system(equations, row), || self.0.lock().unwrap_or_else(PoisonError::into_inner));
        let known = all().iter().find(|known| known.system == system).cloned();
        known.unwrap_or_else(|| {
            let found = Arc::new(eliminate(system));
            all().push(found.clone());
            found
        })
    }
}

/// The curve, and the surface with z replaced by what t = a x + b y + c z makes it.
fn system(equations: &Equations, [a, b, c]: [i32; 3]) -> System {
    // A section fixes the first variable.
    let is_exact = matches!(equations.x, Abscissa::Exact(_));
    let order = |[t, x, y]: [usize; 3]| if is_exact { [x, t, y] } else { [t, x, y] };
    let raised = |f: &Poly2, scale: &Integer| {
        Vec::from_iter(f.terms().map(|([x, y], c)| (order([0, x, y]), c * scale)))
    };
    let form = [([1, 0, 0], 1), ([0, 1, 0], -a), ([0, 0, 1], -b)];
    let form = Poly3::from_terms(form.map(|(powers, c)| (order(powers), c.into())));
    let step = |so_far: Poly3, (k, row): (usize, &Poly2)| {
        let (product, own) = (so_far.times(&form), raised(row, &Integer::from(c).pow(k as u64)));
        Poly3::from_terms(product.terms().map(|(powers, c)| (powers, c.clone())).chain(own))
    };
    let surface = match c {
        0 => form.clone(),
        _ => equations.surface.iter().rev().enumerate().fold(Poly3::default(), step),
    };
    let both = [Poly3::from_terms(raised(equations.curve, &1.into())), surface];
    match equations.x {
        Abscissa::Exact(x) => (both.map(|f| [section(&f, x)].into_iter().collect()), None),
        Abscissa::RootOf(p) => (both, Some(p.clone())),
    }
}

fn eliminate(system: System) -> Eliminant {
    let ([curve, surface], root) = &system;
    let Some(root) = root else {
        return Eliminant {
            resultant: None,
            projection: Projection::of_pair(&curve[0], &surface[0]),
            system,
        };
    };
    let resultant = (surface.degree() > 0).then(|| {
        let (f, h) = ordered(curve, surface);
        f.subresultants(&h, &[Wanted::principal(0)]).remove(0)
    });
    let root = root.iter().cloned().map(Poly::constant).collect();
    let projection = Projection::of_pair(&root, resultant.as_ref().unwrap_or(&surface[0]));
    Eliminant { resultant, projection, system }
}
