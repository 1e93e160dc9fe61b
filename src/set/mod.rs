//! From a formula to the certificate of its set. The rules are those of `certificates/sets.md`.

pub(crate) mod basis;
mod components;
mod height;
pub(crate) mod plane;
mod space;
pub(crate) mod strata;

use harnack_check::certificate::proof::Proof;
use harnack_check::printable;
use malachite::Rational;

use crate::claim::set::{Component, Set};
use crate::curve::witness;
use crate::{Certificate, Claim, Error, Formula, Options, input};
pub(crate) use basis::Products;
pub(crate) use space::Factors;

/// The topology of the points that satisfy a formula, with a proof that is yet to be
/// [verified](crate::verify). With three variables they lie in space, and otherwise in the plane.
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
    let formula = formula.in_space(options.variables.as_deref())?;
    let names = formula.variables();
    if let Some(radicals) = formula.radicals() {
        return crate::radicals::set(&formula, radicals, options);
    }
    let points = points(names, options)?;
    let (set, proof) = options.watch.run(|| match names.len() {
        2 => {
            let basis = basis::Basis::new(formula.polynomials());
            let (set, proof) = plane::solve(&formula, &basis, |_, _, _, _| (), &points, options);
            Ok((set, Proof::Set(proof)))
        }
        _ => {
            space::solve(&formula, &points, options).map(|(set, proof)| (set, Proof::Space(proof)))
        }
    })??;
    Ok(witness::certificate(&formula, names, Claim::Set(set), proof))
}

/// The set of these components, still without what refers to points.
fn union(formula: &Formula, components: Vec<Component>) -> Set {
    let mut set = Set::default();
    set.dimension = components.first().map_or(-1, |component| component.dimension);
    let dimensions = 0..formula.variables().len();
    set.betti = dimensions.map(|k| components.iter().map(|it| it.betti[k]).sum()).collect();
    set.bounded = components.iter().all(|component| component.bounded);
    set.polynomials = formula.polynomials().iter().map(ToString::to_string).collect();
    set.components = components;
    set
}

/// Those to be located, in these coordinates.
pub fn points(names: &[String], options: &Options) -> Result<Vec<Vec<Rational>>, Error> {
    let point = |text: &String| match input::point(text)? {
        point if point.len() == names.len() => Ok(point),
        _ => Err(Error::Input(format!(
            "the point `{}` needs the coordinates {}",
            printable(text),
            names.join(",")
        ))),
    };
    options.locate.iter().map(point).collect()
}
