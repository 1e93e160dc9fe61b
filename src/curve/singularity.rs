//! R11: the multiplicity of a point.

use harnack_check::certificate::proof::{self, Partner};

use super::critical::Fibre;
use super::gcds::{Registry, Zero};
use crate::algebra::Poly2;
use crate::real::Root;
use crate::real::stack::Stack;

pub struct Singularity {
    pub multiplicity: usize,
    derivatives: Vec<Zero>,
}

impl Singularity {
    /// `None` if the point is not singular. The root of the discriminant has the given order.
    pub fn new(
        fibre: &mut Fibre,
        position: usize,
        half_branches: usize,
        order: usize,
    ) -> Option<Self> {
        let (m, k) = (fibre.stack.points[position].as_ref()?.multiplicity, fibre.gcd.degree());
        if m == 1 || order == k {
            return None;
        }
        let evident = if half_branches == 0 || k == m - 1 { 2 } else { 1 }.max(half_branches / 2);
        let (multiplicity, derivatives) = multiplicity(fibre, position, evident);
        (multiplicity > 1).then_some(Self { multiplicity, derivatives })
    }

    /// Without the coordinates of R12.
    pub fn witness(&self, registry: &mut Registry) -> proof::Singularity {
        proof::Singularity {
            multiplicity: self.multiplicity,
            derivatives: registry.zeros(&self.derivatives),
            ratios: Vec::new(),
            zeros: Vec::new(),
        }
    }
}

/// The multiplicity, which is at least `evident`, with zero witnesses if it is more. It is the least
/// i + j for which the i-th derivative in x vanishes to order j in y.
fn multiplicity(fibre: &mut Fibre, position: usize, evident: usize) -> (usize, Vec<Zero>) {
    let (f, m) = (fibre.f(), fibre.stack.at(position).multiplicity);
    let partials = |order: usize| (1..=order).map(|i| f.partial(i, order - i)).collect::<Vec<_>>();
    let any_clear = |stack: &Stack<Root>, partials: &[Poly2]| {
        partials.iter().find_map(|partial| stack.clear_sign(position, partial))
    };
    if evident == m || any_clear(&fibre.stack, &partials(evident)).is_some() {
        return (evident, Vec::new());
    }
    let (mut least, mut witnesses) = (m, Vec::new());
    while witnesses.len() + 1 < least {
        let i = witnesses.len() + 1;
        let found = fibre.order(position, Partner::Dx(i));
        least = least.min(i + found.as_ref().map_or(0, |found| found.order));
        witnesses.extend(found.map(|found| found.witness));
    }
    witnesses.truncate(if least == evident { 0 } else { least - 1 });
    if least < m {
        let partials = partials(least);
        fibre.stack.until(|stack| any_clear(stack, &partials));
    }
    (least, witnesses)
}
