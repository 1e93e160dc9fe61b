//! What to tell a user whose picture does not show all of a set.

use super::Part;
use super::boundary::Signs;
use crate::draw::count;
use crate::draw::space::Scene;

impl Part<'_> {
    pub(super) fn notes(&self, scene: &Scene, has_sheets: bool) -> Vec<String> {
        let Signs { subject, cut, .. } = self.signs;
        let claim = subject.claim;
        if claim.components.is_empty() {
            return vec!["the set is empty, so there is nothing to draw".into()];
        }
        if !has_sheets && scene.local_dots().is_empty() && cut.clip(&scene.curves).is_empty() {
            return vec![format!("no boundary of the set can be seen in {cut}")];
        }
        let mut notes = Vec::new();
        let samples = subject.samples.iter().zip(&claim.components);
        let bodies = samples.filter(|(at, it)| it.bounded && !cut.holds(**at)).count();
        if bodies > 0 {
            let bodies = count(bodies, "bounded component", "bounded components");
            notes.push(format!("{cut} leaves out all or part of {bodies}"));
        }
        if let vertices @ 1.. = subject.vertices.iter().filter(|&&at| !cut.holds(at)).count() {
            notes.push(format!(
                "{cut} leaves out {} of the graph",
                count(vertices, "vertex", "vertices")
            ));
        }
        let is_missing =
            |path: &&Vec<_>| !self.signs.hold(&self.signs.on_curve(path[path.len() / 2]));
        if self.curves.paths.iter().any(|path| is_missing(&path)) {
            notes.push(
                "curves that are missing from a solid are drawn like those of the set".into(),
            );
        }
        if claim.components.iter().any(|it| it.bounded && it.dimension == 3 && it.betti[2] > 0) {
            notes.push("the outer boundary hides the cavities, unless a box cuts it open".into());
        }
        notes
    }
}
