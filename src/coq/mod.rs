//! A curve's topology as a Coq theorem. `coq/README.md` has the rules that the witness must meet.
//!
//! The counts and the type are those of the certificate. The witness is found anew, since Coq's
//! checker knows only one test of signs, and identities that it can multiply out.

mod bezout;
mod contact;
pub mod folder;
mod line;
mod signs;
mod statement;
mod sweep;
mod syntax;
mod tiling;

use harnack_check::certificate::proof::Proof;
use malachite::{Integer, Rational};

use crate::algebra::gcd::is_squarefree;
use crate::algebra::{Frame, Poly2};
use crate::curve::frame::{Framed, adjugate};
use crate::curve::plane::Plane;
use crate::{Certificate, Claim, Error, Options, Polynomial, Watch, watch};
use statement::Reduction;
use sweep::Sweep;

pub use statement::heading;

/// The text of a `.v` file that states and proves the result for a curve.
pub fn theorem(certificate: &Certificate, watch: &Watch) -> Result<String, Error> {
    let (Claim::AffineCurve(curve) | Claim::ProjectiveCurve(curve)) = &certificate.result else {
        return Err(Error::Input("only a curve has a Coq theorem".into()));
    };
    let plain = certificate.without_radicals();
    if matches!(plain.proof, Proof::Radicals(_)) {
        return Err(Error::Declined(
            "a Coq theorem is for rational coefficients only, and the radicals here do not cancel; \
             the certificate can still be checked, and explained"
                .into(),
        ));
    }
    let polynomial = crate::draw::numbers::polynomial(&plain)?;
    let options = Options { variables: Some(certificate.variables.clone()), ..Options::default() };
    let plane = Plane::new(&polynomial, &options)?;
    watch.run(|| {
        watch::stage("Coq witness", 0);
        let reduction = reduction(&plane);
        let (frame, sweep) = first_sweep(&plane, &reduction)?;
        let file = statement::file(&plane.polynomial, &reduction, curve, &frame, &sweep);
        Ok(match certificate.proof {
            Proof::Radicals(_) => {
                heading(&certificate.polynomial, &certificate.variables)
                    + "   Its radicals cancel, which Harnack has checked and Coq does not. *)\n"
                    + &file
            }
            _ => file,
        })
    })?
}

/// The squarefree factors in the user's coordinates, each with a positive first term.
fn reduction(plane: &Plane) -> Reduction {
    let Framed { frame, mut reduction, f } = Framed::choose(plane, false);
    if reduction.is_empty() {
        reduction.push((f, 1));
    }
    let names = plane.polynomial.variables();
    let moved_back = |(factor, exponent): &(Poly2, u32)| {
        let degree = factor.total_degree();
        let form = factor.transformed(degree, &adjugate(&frame)).primitive();
        let (_, lead) = form
            .terms()
            .max_by_key(|([i, j], _)| (plane.projective || i + j == degree, *i, *j))
            .expect("not zero");
        let term = |([i, j], c): ([usize; 2], &Integer)| {
            let powers = [i, j, if plane.projective { degree - i - j } else { 0 }];
            (powers, Rational::from(if *lead > 0 { c.clone() } else { -c }))
        };
        let factor = Polynomial::new(names.to_vec(), form.terms().map(term));
        (factor.in_space(Some(names), names.len()).expect("its own variables"), *exponent)
    };
    Reduction(reduction.iter().map(moved_back).collect())
}

/// The frames are tried in order of size. All but those on some surface will do.
fn first_sweep(plane: &Plane, reduction: &Reduction) -> Result<(Frame, Sweep), Error> {
    let form = |(factor, _): &(Polynomial, u32)| {
        Poly2::from_terms(factor.integer_terms().map(|([i, j, _], c)| ([i, j], c)))
    };
    let reduced = reduction.0.iter().map(form).reduce(|a, b| &a * &b).expect("a factor");
    let degree = reduction.0.iter().map(|(factor, _)| factor.degree()).sum();
    for frame in frames(plane.projective) {
        let f = reduced.transformed(degree, &frame);
        let is_upright = match plane.projective {
            true => f.degree() == degree && is_squarefree(&f.at_infinity()),
            false => f.leading().degree() == 0,
        };
        if is_upright && let Some(sweep) = Sweep::new(f, &frame, plane.projective)? {
            return Ok((frame, sweep));
        }
    }
    unreachable!("the frames do not end")
}

/// The point (x, y) stands for [x + s y : y : 1 + t y + u x], with t = u = 0 in the affine plane.
fn frames(projective: bool) -> impl Iterator<Item = Frame> {
    let of_size = move |size: i32| {
        let tilts = move |most: i32| if projective { -most..=most } else { 0..=0 };
        let pairs = tilts(size).flat_map(move |t| tilts(size - t.abs()).map(move |u| (t, u)));
        let shears = move |(t, u): (i32, i32)| {
            let s = size - t.abs() - u.abs();
            [s, -s]
                .into_iter()
                .take(1 + usize::from(s > 0))
                .map(move |s| [[1, s, 0], [0, 1, 0], [u, t, 1]])
        };
        pairs.flat_map(shears)
    };
    (0..).flat_map(of_size)
}
