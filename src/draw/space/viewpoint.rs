//! The choice of a direction from which a scene is seen well.

use super::camera::View;
use super::field::Field;
use super::roots::visit_zeros;
use super::scene::Scene;
use super::vector::{dot, plus, times};
use crate::watch;

/// The rays across each trial.
const RAYS: usize = 48;
/// A later direction must be so much better, so that equal ones of a symmetric scene do not compete by rounding.
const GAIN: f64 = 1.03;

impl Scene<'_> {
    /// Of the usual directions, the one that shows most of the middle of the cut. It is `None` if no
    /// solid sheet is seen from any.
    pub fn best_view(&self) -> Option<View> {
        let fields = Vec::from_iter(self.sheets.iter().map(|it| it.equation.field(&self.cut)));
        let merits = watch::map(View::usual(), 1 << 24, |view| (view, self.merit(&fields, &view)));
        let seen = merits.into_iter().filter(|(_, merit)| *merit > 0.0);
        Some(seen.reduce(|best, next| if next.1 > GAIN * best.1 { next } else { best })?.0)
    }

    fn merit(&self, fields: &[Field], view: &View) -> f64 {
        let (eye, mut room) = (view.eye(), Vec::new());
        let ray = |index: usize| {
            let screen =
                [index % RAYS, index / RAYS].map(|k| (2 * k + 1) as f64 / RAYS as f64 - 1.0);
            let start = view.placed(screen);
            let [mut far, near] = self.cut.span(start, eye)?;
            let mut merit = None;
            for (sheet, field) in self.sheets.iter().zip(fields).filter(|(sheet, _)| !sheet.faint) {
                visit_zeros(
                    field,
                    [near, far].map(|t| plus(start, times(eye, t))),
                    &mut room,
                    |at| {
                        let is_shown = sheet.shows(self.cut.global(at));
                        if is_shown {
                            // The features are in the middle. The back is mostly the inside of an end that hides them.
                            let side = if dot(field.jet(at).1, eye) < 0.0 { 0.4 } else { 1.0 };
                            (far, merit) =
                                (dot(at, eye), Some(side * (1.05 - dot(at, at)).powi(3)));
                        }
                        is_shown
                    },
                );
            }
            merit
        };
        (0..RAYS * RAYS).filter_map(ray).sum()
    }
}
