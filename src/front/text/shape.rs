//! The type of a curve, in words.

use super::components::Component;
use super::{LONGEST, joined, nesting, spelled, tally};
use crate::claim::Curve;

pub fn describe(claim: &Curve, components: &[Component], r#type: &str) -> String {
    match claim.nonsingular && claim.ends.is_none_or(|ends| ends == 0) {
        true => ovals(claim, r#type),
        false => affine(claim, components),
    }
}

/// Viro's notation.
fn ovals(claim: &Curve, r#type: &str) -> String {
    let one_sided = r#type.contains('J');
    let ovals = claim.components - usize::from(one_sided);
    if ovals == 0 {
        return if one_sided { "a one-sided component alone" } else { "no real point" }.into();
    }
    let mut level = 0;
    let levels = r#type.chars().map(|c| {
        level += usize::from(c == '<');
        level -= usize::from(c == '>');
        level
    });
    let start = if one_sided { "a one-sided component and " } else { "" };
    let nesting = nesting(ovals, levels.max().unwrap_or(0));
    format!("{start}{}{nesting}", spelled(ovals, "oval", "ovals"))
}

/// A noun, in the singular and the plural, and what follows it.
#[derive(PartialEq)]
struct Phrase([&'static str; 2], String);

fn listed(phrases: impl Iterator<Item = Phrase>) -> String {
    let counted = |(Phrase([one, many], detail), copies)| match copies {
        1 => format!("{one}{detail}"),
        _ if detail.is_empty() => spelled(copies, one, many),
        _ => format!("{}, each{detail}", spelled(copies, one, many)),
    };
    joined(&Vec::from_iter(tally(phrases).into_iter().map(counted)))
}

/// Up to a homeomorphism, which does not see a cusp.
fn noun(claim: &Curve, component: &Component) -> Phrase {
    let degrees = component.singular.iter().map(|&vertex| claim.graph.vertices[vertex].edges.len());
    let branchings = degrees.filter(|&degree| degree > 2).count();
    let Component { edges, singular, ends, .. } = component;
    let nouns = match (branchings, ends) {
        _ if edges.is_empty() => ["an isolated point", "isolated points"],
        (0, 0) => ["an oval", "ovals"],
        (0, _) => ["an unbounded arc", "unbounded arcs"],
        _ => {
            let loops = edges.len() + 1 - singular.len() - ends;
            let mut parts = vec![spelled(branchings, "branch point", "branch points")];
            parts.extend((loops > 0).then(|| spelled(loops, "loop", "loops")));
            parts.extend((*ends > 0).then(|| spelled(*ends, "end", "ends")));
            return Phrase(["a graph", "graphs"], format!(" with {}", joined(&parts)));
        }
    };
    Phrase(nouns, String::new())
}

/// The tree of R15, in which regions and components touch.
struct Tree<'a> {
    claim: &'a Curve,
    components: &'a [Component],
    /// For each region, the bounded components that touch it.
    touching: Vec<Vec<usize>>,
}

impl Tree<'_> {
    /// What lies in a region, apart from the component round it.
    fn contents(&self, region: usize, parent: Option<usize>) -> Option<String> {
        let children = self.touching[region].iter().filter(|&&child| Some(child) != parent);
        let phrase = |&child: &usize| {
            let Phrase(nouns, mut detail) = noun(self.claim, &self.components[child]);
            let faces = self.components[child].regions.iter().filter(|&&face| face != region);
            let inner = Vec::from_iter(faces.filter_map(|&face| self.contents(face, Some(child))));
            match (&inner[..], detail.is_empty()) {
                ([], _) => {}
                ([only], true) => detail = format!(" (round {only})"),
                _ => detail += &format!(" (with {})", placed(&inner, "in one loop", "in another")),
            }
            Phrase(nouns, detail)
        };
        Some(listed(children.map(phrase))).filter(|words| !words.is_empty())
    }
}

fn placed(contents: &[String], first: &str, later: &str) -> String {
    let place = |(k, words)| format!("{words} {}", if k == 0 { first } else { later });
    Vec::from_iter(contents.iter().enumerate().map(place)).join(", and ")
}

fn affine(claim: &Curve, components: &[Component]) -> String {
    let regions = &claim.graph.regions;
    let mut is_outer = Vec::from_iter(regions.iter().map(|region| region.bounded == Some(false)));
    let mut touching = vec![Vec::new(); regions.len()];
    for (index, component) in components.iter().enumerate() {
        for &region in &component.regions {
            match component.ends {
                0 => touching[region].push(index),
                _ => is_outer[region] = true,
            }
        }
    }
    let tree = Tree { claim, components, touching };
    let outer = (0..regions.len()).filter(|&region| is_outer[region]);
    let contents = Vec::from_iter(outer.filter_map(|region| tree.contents(region, None)));
    let unbounded = listed(components.iter().filter(|it| it.ends > 0).map(|it| noun(claim, it)));
    let words = match is_outer.iter().filter(|&&is_outer| is_outer).count() {
        1 => contents.concat(),
        _ if contents.is_empty() => unbounded,
        2 => format!("{unbounded}, with {}", placed(&contents, "on one side", "on the other")),
        _ => format!("{unbounded}, with {}", placed(&contents, "in one region", "in another")),
    };
    match words.len() > LONGEST {
        true => listed(components.iter().map(|component| noun(claim, component))),
        false => words,
    }
}
