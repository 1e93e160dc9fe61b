//! Whether two curves have the same topological type.

use super::{Failure, Status, check, curve_of};
use crate::{Certificate, Options, Polynomial};

/// Two curves in the same kind of plane.
pub struct Comparison {
    pub curves: [Certificate; 2],
    pub types: [String; 2],
}

impl Comparison {
    pub fn new(both: &[Polynomial; 2], options: &Options, verify: bool) -> Result<Self, Failure> {
        let curves = [crate::curve(&both[0], options)?, crate::curve(&both[1], options)?];
        if curves[0].variables.len() != curves[1].variables.len() {
            return Err(Failure::input(
                "one curve is affine and one is projective; add --projective",
            ));
        }
        if verify {
            curves.iter().try_for_each(|curve| check(curve, &options.watch))?;
        }
        let r#type = |curve, which| {
            let message = format!(
                "the {which} curve is singular; in the projective plane only nonsingular curves are compared"
            );
            curve_of(curve).r#type.clone().ok_or(Failure::new(Status::Declined, message))
        };
        let types = [r#type(&curves[0], "first")?, r#type(&curves[1], "second")?];
        Ok(Self { curves, types })
    }

    pub fn is_same(&self) -> bool {
        self.types[0] == self.types[1]
    }
}
