//! What to tell a user whose picture does not show all of the topology.

use super::Subject;
use super::singular::place;
use crate::draw::count;
use crate::draw::space::Ball;

impl Subject<'_> {
    pub(super) fn notes(&self, ball: Ball) -> Vec<String> {
        if self.claim.components.is_empty() {
            return vec!["the surface is empty, so there is nothing to draw".into()];
        }
        let mut notes = Vec::new();
        if let Some(hidden) = self.hidden(ball) {
            let better = self.landmarks.ball(&self.factors).ok().filter(|&it| it != self.cut);
            let better = better.map(|ball| format!("; the automatic cut is {ball}"));
            notes.push(format!("{} {hidden}{}", self.cut, better.unwrap_or_default()));
        }
        if let specks @ 1.. = self.specks().count() {
            let specks = count(specks, "component is", "components are");
            notes.push(format!("{specks} too small to see in {}; a dot marks each", self.cut));
        } else if self.view.is_none() && self.has_outline() {
            notes.push("the sheets are too thin to see, so their outline is drawn".into());
        }
        notes
    }

    /// Whether a curve along which a sheet folds passes through the cut.
    fn has_outline(&self) -> bool {
        let mut wires = self.wires.iter().zip(&self.claim.segments);
        wires.any(|(path, segment)| !segment.singular && path.iter().any(|&at| self.cut.holds(at)))
    }

    fn is_blank(&self) -> bool {
        let scene = self.scene(true);
        self.view.is_none()
            && scene.local_dots().is_empty()
            && self.cut.clip(&scene.curves).is_empty()
    }

    fn hidden(&self, ball: Ball) -> Option<String> {
        if self.is_blank() {
            return Some("seems to miss the surface".into());
        } else if ball == Ball::Auto {
            return None;
        }
        let leaves = |points: &[_]| points.iter().any(|&point| !self.cut.holds(point));
        let special = self.singularities.special.iter().map(|&k| place(&self.claim.points[k]));
        let points = special.filter(|&point| !self.cut.holds(point)).count();
        let bodies = self.bodies.iter().filter(|body| body.len() > 1 && leaves(body)).count();
        let points = (points > 0).then(|| count(points, "singular point", "singular points"));
        let bodies = (bodies > 0).then(|| {
            format!("all or part of {}", count(bodies, "bounded component", "bounded components"))
        });
        let known = Vec::from_iter(points.into_iter().chain(bodies));
        if !known.is_empty() {
            return Some(format!("leaves out {}", known.join(" and ")));
        }
        let bends = self.landmarks.bends(&self.factors, self.cut.centre);
        let may_hide = !self.landmarks.is_contractible && leaves(&bends);
        (may_hide || leaves(&self.landmarks.points)).then(|| "may hide part of the topology".into())
    }
}
