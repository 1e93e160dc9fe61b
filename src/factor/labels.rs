//! F10: the real factor of each edge of a curve, and those through each singular point.

use harnack_check::certificate::factor_proof::FactorProof;
use harnack_check::certificate::factorization::Labels;

use super::Factors;
use super::bracket::Signs;
use super::orders::{image, vanishing};
use crate::algebra::Frame;
use crate::curve::Solution;
use crate::real::Dyadic;
use crate::{Error, Options, Polynomial};

pub fn label_curve(
    polynomial: &Polynomial,
    frame: &Frame,
    Solution { arrangement, diagram, network, .. }: &mut Solution,
    options: &Options,
) -> Result<(Labels, FactorProof), Error> {
    let mut factors = Factors::new(polynomial, options)?;
    let mut real: Vec<_> =
        factors.rational.iter_mut().flat_map(|factor| &mut factor.real).collect();
    let places = Vec::from_iter(diagram.places());
    let mut edges = vec![0; network.edges.len()];
    for (index, factor) in real.iter_mut().enumerate() {
        let mut signs = Signs::new(factor);
        for (label, edge) in edges.iter_mut().zip(&network.edges) {
            let (strip, branch) = edge.start;
            let [below, above] =
                diagram.sides[diagram.branches(strip).start + branch].map(|sector| {
                    let (strip, position) = places[sector];
                    let [x, y] = arrangement.strips[strip].sample(position);
                    signs
                        .at(&image(frame, &[x, y, Dyadic::ONE].map(|c| [c.clone(), c]))
                            .map(|[c, _]| c))
                });
            if below != above {
                *label = index;
            }
        }
    }
    let shared: Vec<_> = real.iter().map(|factor| &**factor).collect();
    let verdicts = arrangement.probe_singular_points(|probe| vanishing(&shared, frame, probe));
    for (factor, (_, root)) in verdicts.iter().flat_map(|verdict| verdict.iter().enumerate()) {
        real[factor].root.intersect(root);
    }
    let through =
        |verdict: &Vec<(bool, _)>| (0..verdict.len()).filter(|&factor| verdict[factor].0).collect();
    let (factorization, proof) = factors.finish();
    Ok((Labels { factorization, edges, points: verdicts.iter().map(through).collect() }, proof))
}
