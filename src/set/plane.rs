//! A1 to A6: a set in the plane.

use std::collections::HashSet;

use harnack_check::certificate::set_proof::SetProof;
use malachite::Rational;

use super::basis::Basis;
use super::strata::{Cell, Strata};
use super::{components, height};
use crate::claim::set::Set;
use crate::curve::arrangement::Arrangement;
use crate::curve::components::projections;
use crate::curve::coordinates::Coordinates;
use crate::curve::diagram::Diagram;
use crate::curve::gcds::Gcds;
use crate::curve::locate::locate;
use crate::curve::network::Network;
use crate::curve::numbers::Numbers;
use crate::curve::plane::image;
use crate::curve::witness;
use crate::{Formula, Options};

/// `split` may put other signs on the strata, if the products of the basis are about other factors.
pub fn solve(
    formula: &Formula,
    basis: &Basis,
    split: impl FnOnce(&mut Arrangement, &Diagram, &Network, &mut Strata),
    points: &[Vec<Rational>],
    options: &Options,
) -> (Set, SetProof) {
    let frame = &basis.frame;
    let gcds = Vec::from_iter(basis.elements.iter().map(|f| Gcds::new(f, frame)));
    let mut plane = Arrangement::new(&gcds, projections(basis.elements.iter()), options);
    let diagram = plane.diagram(false);
    let network = diagram.network(|shape| shape.singular);
    let mut strata = Strata::new(&plane, &diagram, &network);
    split(&mut plane, &diagram, &network, &mut strata);
    let inside: Vec<bool> =
        strata.all.iter().map(|it| formula.holds(&basis.products.signs(&it.signs))).collect();
    let (found, component_of) =
        components::components(&Vec::from_iter(strata.all.iter().map(|it| &it.closure)), &inside);

    let sampled: HashSet<Cell> = found.iter().map(|(first, _)| strata.all[*first].cell).collect();
    let is_sample = |line, position| sampled.contains(&Cell::Point { line, position });
    let coordinates = Coordinates::new(frame, &mut plane, options.digits, is_sample);
    let (mut all, mut numbers, mut heights) =
        (Vec::new(), Numbers::new(options.digits), Vec::new());
    let mut isolated = 0;
    for (first, mut component) in found {
        let stratum = &strata.all[first];
        component.signs = basis.products.signs(&stratum.signs);
        component.sample = match stratum.cell {
            Cell::Sector { strip, position } => {
                let [x, y] = plane.strips[strip].sample(position);
                image(frame, &x, &y)[..2].iter().map(|c| numbers.rational(&c.rational())).collect()
            }
            Cell::Branch { strip, position } => {
                let (sample, height) = height::on_branch(
                    &basis.elements[plane.strips[strip].curves[position]],
                    frame,
                    &plane.strips[strip],
                    position,
                    &mut numbers,
                );
                heights.push(height);
                sample
            }
            Cell::Point { .. } => {
                isolated += 1;
                coordinates.of(&plane, isolated - 1, 2, &mut numbers)
            }
        };
        all.push(component);
    }
    let mut set = super::union(formula, all);
    set.defining_polynomials = numbers.defining_polynomials(formula.variables());
    let places = points.iter().map(|point| locate(frame, &plane, &diagram, &network, point));
    (set.located, set.locate) =
        places.map(|it| (component_of[strata.position(it.place)], it.point)).unzip();

    let mut registries = plane.registries();
    let proof = SetProof {
        frame: *frame,
        basis: basis.elements.iter().map(witness::poly2).collect(),
        powers: basis.products.powers.clone(),
        points: coordinates.witnesses(&plane, &mut registries),
        plane: plane.witness(registries, options.witness),
        heights,
        axes: coordinates.axes(options.witness),
        digits: options.digits,
    };
    (set, proof)
}
