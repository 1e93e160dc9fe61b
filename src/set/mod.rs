//! From a formula to the certificate of its set. The rules are those of `certificates/sets.md`.

mod basis;
mod components;
mod height;
mod strata;

use std::collections::HashSet;

use harnack_check::certificate::proof::Proof;
use harnack_check::certificate::set_proof::SetProof;
use malachite::Rational;

use crate::claim::set::Set;
use crate::curve::arrangement::Arrangement;
use crate::curve::components::projections;
use crate::curve::coordinates::Coordinates;
use crate::curve::gcds::Gcds;
use crate::curve::locate::locate;
use crate::curve::numbers::Numbers;
use crate::curve::plane::{self, image};
use crate::curve::witness;
use crate::{Certificate, Claim, Error, Formula, Options};
use basis::Basis;
use strata::{Cell, Strata};

/// The topology of the points of the plane that satisfy a formula, with a proof that is yet to be
/// [verified](crate::verify).
///
/// ```
/// let certificate = harnack::set(&"1 < x^2 + y^2 <= 4".parse()?, &Default::default())?;
/// harnack::verify(&certificate)?;
/// let harnack::Claim::Set(ring) = &certificate.result else { unreachable!() };
/// assert_eq!((ring.dimension, &ring.betti[..]), (2, &[1, 1][..]));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn set(formula: &Formula, options: &Options) -> Result<Certificate, Error> {
    options.check()?;
    if options.projective || options.thom || options.factors || options.classify {
        return Err(Error::Input(
            "`projective`, `thom`, `factors` and `classify` are for curves, not for sets".into(),
        ));
    }
    let formula = formula.in_plane(options.variables.as_deref())?;
    let point = |text: &String| plane::point(text, formula.variables());
    let points = options.locate.iter().map(point).collect::<Result<Vec<_>, _>>()?;
    let (set, proof) = options.watch.run(|| solve(&formula, &points, options))?;
    Ok(witness::certificate(&formula, formula.variables(), Claim::Set(set), Proof::Set(proof)))
}

fn solve(formula: &Formula, points: &[Vec<Rational>], options: &Options) -> (Set, SetProof) {
    let basis = Basis::new(formula.polynomials());
    let frame = &basis.frame;
    let gcds = Vec::from_iter(basis.elements.iter().map(|f| Gcds::new(f, frame)));
    let mut plane = Arrangement::new(&gcds, projections(basis.elements.iter()), options);
    let diagram = plane.diagram(false);
    let network = diagram.network(|shape| shape.singular);
    let strata = Strata::new(&plane, &diagram, &network);
    let inside: Vec<bool> =
        strata.all.iter().map(|it| formula.holds(&basis.signs(&it.signs))).collect();
    let (found, component_of) = components::components(&strata.all, &inside);

    let sampled: HashSet<Cell> = found.iter().map(|(first, _)| strata.all[*first].cell).collect();
    let is_sample = |line, position| sampled.contains(&Cell::Point { line, position });
    let coordinates = Coordinates::new(frame, &mut plane, options.digits, is_sample);
    let (mut set, mut numbers, mut heights) =
        (Set::default(), Numbers::new(options.digits), Vec::new());
    let mut isolated = 0;
    for (first, mut component) in found {
        let stratum = &strata.all[first];
        component.signs = basis.signs(&stratum.signs);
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
        set.components.push(component);
    }
    set.dimension = set.components.first().map_or(-1, |component| component.dimension);
    set.betti = (0..2).map(|k| set.components.iter().map(|it| it.betti[k]).sum()).collect();
    set.bounded = set.components.iter().all(|component| component.bounded);
    set.polynomials = formula.polynomials().iter().map(ToString::to_string).collect();
    set.defining_polynomials = numbers.defining_polynomials(formula.variables());
    let places = points.iter().map(|point| locate(frame, &plane, &diagram, &network, point));
    (set.located, set.locate) =
        places.map(|it| (component_of[strata.position(it.place)], it.point)).unzip();

    let mut registries = plane.registries();
    let proof = SetProof {
        frame: *frame,
        basis: basis.elements.iter().map(witness::poly2).collect(),
        powers: basis.powers.clone(),
        points: coordinates.witnesses(&plane, &mut registries),
        plane: plane.witness(registries, options.witness),
        heights,
        axes: coordinates.axes(options.witness),
        digits: options.digits,
    };
    (set, proof)
}
