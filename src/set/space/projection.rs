//! B1, B2 and B5: the surfaces in their frame, and the curves that they give in the plane.

use malachite::Integer;
use malachite::base::num::arithmetic::traits::{DivExact, Pow};

use super::direction::Factors;
use crate::algebra::factoring::plane_squarefree_factors;
use crate::algebra::{Frame, Poly2, Poly3, sign};
use crate::curve::frame::{cheapest, product};
use crate::set::basis::{Products, factored};
use crate::surface::discriminant::{self, of_pair, pieces};
use crate::watch;

pub struct Projection {
    pub frame: Frame,
    /// They are upright, with positive leading coefficients, and the lifted ones come first.
    pub surfaces: Vec<Poly3>,
    pub lifted: usize,
    /// Only the curve in which the two surfaces meet is lifted.
    pub is_intersection: bool,
    pub curves: Vec<Poly2>,
    /// Of the surfaces and then the curves.
    pub products: Products,
    /// For each lifted surface, and then for each pair with one.
    pub resultants: Vec<Resultant>,
}

pub struct Resultant {
    pub constant: Integer,
    /// Positions of curves, ascending, with their exponents.
    pub powers: Vec<(usize, u32)>,
}

/// All pairs i < j of so many things, in the order of L2.
pub fn pairs(count: usize) -> impl Iterator<Item = [usize; 2]> {
    (0..count).flat_map(move |i| (i + 1..count).map(move |j| [i, j]))
}

fn changed(g: &Poly2, change: &Frame) -> Poly2 {
    g.transformed(g.total_degree(), change)
}

impl Projection {
    /// `moved` has the two elements in the frame. `None` unless both are upright, and their resultant
    /// is squarefree.
    pub fn of_intersection(factors: &Factors, frame: Frame, moved: &[Poly3]) -> Option<Self> {
        watch::stage("projection curve", 0);
        moved.iter().all(|f| f.degree() > 0 && f.is_upright()).then_some(())?;
        let order = if moved[0].total_degree() < moved[1].total_degree() { [1, 0] } else { [0, 1] };
        let (resultant, exponent) =
            of_pair(&moved[order[0]].normalized(), &moved[order[1]].normalized());
        let change = cheapest(&[&resultant]);
        let parts =
            |g: Poly2| if g.degree() > 0 { plane_squarefree_factors(&g) } else { Vec::new() };
        (exponent == 1 && parts(changed(&resultant, &change)).iter().all(|it| it.1 == 1))
            .then_some(())?;
        let projection = Self::new(factors, [frame, change], (&order, 0), &[vec![(resultant, 1)]]);
        Some(Self { is_intersection: true, ..projection })
    }

    /// `moved` has the elements in the frame, where each is upright or free of z.
    pub fn of_surfaces(factors: &Factors, frame: Frame, moved: &[Poly3], lifted: &[usize]) -> Self {
        watch::stage("projection curves", 0);
        let mut order = Vec::from_iter((0..moved.len()).filter(|&k| moved[k].degree() > 0));
        order.sort_by_key(|&k| (!lifted.contains(&k), std::cmp::Reverse(moved[k].total_degree())));
        let surfaces = Vec::from_iter(order.iter().map(|&k| moved[k].normalized()));
        let mut all = Vec::from_iter((0..order.len()).map(|j| [j, j]).chain(pairs(order.len())));
        all.sort_by_key(|&[i, _]| i >= lifted.len());
        let cost =
            all.iter().map(|&[i, j]| 100 * (surfaces[i].len() * surfaces[j].len()).pow(3)).sum();
        let resultants = watch::map(&all, cost, |&[i, j]| match i == j {
            true => pieces(&surfaces[i..=i]),
            false => vec![of_pair(&surfaces[i], &surfaces[j])],
        });
        // The resultants of the others are not stated, but no section may lie in one of them.
        let vertical = moved.iter().filter(|f| f.degree() == 0).map(|f| &f[0]);
        let change =
            cheapest(&Vec::from_iter(resultants.iter().flatten().map(|it| &it.0).chain(vertical)));
        let stated = all.partition_point(|&[i, _]| i < lifted.len());
        Self::new(factors, [frame, change], (&order, lifted.len()), &resultants[..stated])
    }

    /// `order` has the elements that are surfaces. `resultants` are before the change of x and y.
    fn new(
        factors: &Factors,
        [frame, change]: [Frame; 2],
        (order, lifted): (&[usize], usize),
        resultants: &[Vec<(Poly2, u32)>],
    ) -> Self {
        let frame = product(&frame, &change);
        let moved = Vec::from_iter(factors.elements.iter().map(|f| f.transformed(&frame)));
        let surfaces = Vec::from_iter(order.iter().map(|&k| moved[k].normalized()));
        let vertical = Vec::from_iter((0..moved.len()).filter(|k| !order.contains(k)));
        let pieces = resultants.iter().flatten().map(|(g, _)| changed(g, &change));
        let pieces = Vec::from_iter(pieces.chain(vertical.iter().map(|&k| moved[k][0].clone())));
        let (curves, of_pieces) = factored(&pieces);

        let mut each = pieces.iter().zip(&of_pieces);
        let resultant = |(k, own): (usize, &Vec<(Poly2, u32)>)| {
            let (mut powers, mut leading) = (std::collections::BTreeMap::new(), Integer::from(1));
            for ((_, times), (piece, factors)) in own.iter().zip(&mut each) {
                leading *= piece.leading().leading().pow((*times).into());
                factors
                    .iter()
                    .for_each(|&(curve, e)| *powers.entry(curve).or_insert(0) += times * e);
            }
            let factors = Vec::from_iter(powers.iter().map(|(&j, &e)| (curves[j].clone(), e)));
            let lead = |(g, e): &(Poly2, u32)| g.leading().leading().pow((*e).into());
            let constant = match k < lifted {
                true => discriminant::constant(&surfaces[k], &factors),
                false => leading.div_exact(factors.iter().map(lead).product::<Integer>()),
            };
            Resultant { constant, powers: powers.into_iter().collect() }
        };
        let resultants = resultants.iter().enumerate().map(resultant).collect();

        let mut positions = vec![0; moved.len()];
        order.iter().enumerate().for_each(|(j, &k)| positions[k] = j);
        vertical.iter().zip(each).for_each(|(&k, (_, own))| positions[k] = order.len() + own[0].0);
        // The elements are positive in their leading terms, which the frame has changed.
        let signs = Vec::from_iter(moved.iter().map(|f| sign(f[f.degree()].leading().leading())));
        let constants = factors.products.signs(&signs);
        let moved = |own: &Vec<(usize, u32)>| own.iter().map(|&(k, e)| (positions[k], e)).collect();
        let products =
            Products { constants, powers: factors.products.powers.iter().map(moved).collect() };
        Self { frame, surfaces, lifted, is_intersection: false, curves, products, resultants }
    }
}
