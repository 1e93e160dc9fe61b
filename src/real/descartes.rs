//! Descartes' method on the whole real line, with Newton steps into clusters of roots.
//!
//! Each half-line is mapped to (0, 1) by t = u / (1 - u), which needs no root bound and no Taylor
//! shift. A *position* is ±u: it runs from -1 to 1 as x runs through the real line.

use malachite::base::rounding_modes::RoundingMode::{Ceiling, Floor};

use super::Dyadic;
use super::ball::{self, Coefficient, NOTHING};
use super::bernstein::{Bernstein, Survey, split_error_bits};
use crate::algebra::Sign;
use crate::watch;

/// When a leaf needs no further split.
#[derive(Clone, Copy)]
pub enum Goal<'a> {
    /// It has at most one root, which is simple.
    Simple,
    /// Also when half of the accuracy is used up: its roots are then taken for one.
    Clusters,
    /// Also when it has just one of these multiple roots, given by approximation and multiplicity.
    Known(&'a [(Dyadic, usize)]),
}

/// A leaf that may hold roots, between two positions.
#[derive(Clone, Debug)]
pub struct Leaf {
    pub lo: Dyadic,
    pub hi: Dyadic,
    pub variation: usize,
    /// The sign of the polynomial at `lo`.
    pub sign: Sign,
}

/// A tree in preorder, with the units to which a replay may round: `None` is a leaf.
#[derive(Clone, Debug, Default)]
pub struct Tree {
    pub unit: i64,
    pub splits: Vec<Option<(Dyadic, i64)>>,
}

#[derive(Clone, Debug, Default)]
pub struct Subdivision {
    pub chart: Chart,
    /// For the half-lines below and above the centre.
    pub trees: [Tree; 2],
    /// Ascending.
    pub leaves: Vec<Leaf>,
}

/// x = centre + 2^scale * s / (1 - |s|), for the position s.
#[derive(Clone, Debug, Default)]
pub struct Chart {
    pub centre: Dyadic,
    pub scale: i64,
    /// All roots are well below this in size.
    pub bound: Dyadic,
}

impl Chart {
    /// A short number strictly between two positions, lo < hi. Toward an infinite end it is the
    /// root bound, which may then lie on the wrong side of the other position.
    pub fn between(&self, lo: &Dyadic, hi: &Dyadic) -> Dyadic {
        let (below, above) = (&Dyadic::ONE - &lo.abs(), &Dyadic::ONE - &hi.abs());
        if below.sign() == 0 {
            return -self.bound.clone();
        }
        if above.sign() == 0 {
            return self.bound.clone();
        }
        // The map stretches every interval, so this grid has several points in the image.
        let unit = (hi - lo).magnitude() - 4;
        let step = Dyadic::power_of_two(unit);
        let lo = &lo.divided(&below, unit, Floor) + &step;
        let hi = &hi.divided(&above, unit, Ceiling) - &step;
        let [lo, hi] = [lo, hi].map(|t| &self.centre + &(t << self.scale));
        Dyadic::simplest(&lo, &hi)
    }

    /// Whether x lies strictly between two positions.
    pub fn holds(&self, lo: &Dyadic, hi: &Dyadic, x: &Dyadic) -> bool {
        let t = (x - &self.centre) << -self.scale;
        let stretch = &Dyadic::ONE + &t.abs();
        lo * &stretch < t && t < hi * &stretch
    }
}

/// Fujiwara's bound: the roots of p are below 2^this in size. `None` if the leading coefficient is
/// unclear.
fn root_magnitude(mut p: impl ExactSizeIterator<Item = (i64, Option<i64>)>) -> Option<i64> {
    let leading = p.next()?.1?;
    let bounds = p.zip(1..).filter(|((upper, _), _)| *upper > NOTHING);
    let bound = bounds.map(|((upper, _), gap)| (upper - leading + gap - 1).div_euclid(gap) + 1);
    Some(bound.max().unwrap_or(0))
}

/// Subdivides until `goal` is met, keeping `guard` bits against cancellation. `None` if they or the
/// coefficients do not suffice. Another `attempt` avoids the split points that failed in this one.
pub fn subdivide(
    p: &[impl Coefficient],
    goal: Goal,
    guard: i64,
    attempt: i64,
) -> Option<Subdivision> {
    let sizes = || p.iter().map(|c| (c.view().upper(), c.view().lower()));
    let bound = Dyadic::power_of_two(root_magnitude(sizes().rev())? + 1);
    let lowest = p.iter().position(|c| c.view().accuracy() > 6 && *c.view().mid != 0)?;
    if lowest == 0 {
        return around(p, Dyadic::ZERO, bound, goal, guard, attempt);
    }
    // There is a root at or near 0. A centre below all other roots keeps their scales apart.
    let centre = Dyadic::power_of_two(-root_magnitude(sizes().skip(lowest))? - 1 - attempt);
    // If all roots are at 0, their bound shows only the error of the coefficients.
    let bound = bound.max(centre.clone() << (2 + attempt));
    let precision = guard + 2 * p.len() as i64;
    around(&ball::shifted(p, &centre, precision), centre, bound, goal, guard, attempt)
}

fn around(
    p: &[impl Coefficient],
    centre: Dyadic,
    bound: Dyadic,
    goal: Goal,
    guard: i64,
    attempt: i64,
) -> Option<Subdivision> {
    let degree = p.len() - 1;
    let spread = p[0].view().lower()? - p[degree].view().lower()?;
    let scale = (2 * spread + degree as i64).div_euclid(2 * degree.max(1) as i64);
    let chart = Chart { centre, scale, bound };
    let [below, above] = Bernstein::half_lines(p, scale, guard);
    let cost = 20 * above.cost();
    let half = |coefficients: Bernstein, side: Sign| {
        let survey = coefficients.survey()?;
        let search =
            Search { chart: &chart, goal, guard, attempt, side, headroom: survey.headroom };
        let node = Node { coefficients, survey, lo: Dyadic::ZERO, hi: Dyadic::ONE };
        let mut found = Found::default();
        let (need, depth) = search.visit(node, Pace::default(), &mut found)?;
        // All the roundings on the way to a leaf stay below a sixteenth of its least coefficient.
        let slack = split_error_bits(degree) + i64::from((depth + 1).ilog2()) + 6;
        found.splits.iter_mut().flatten().for_each(|(_, unit)| *unit -= slack);
        Some((Tree { unit: need - slack, splits: found.splits }, found.leaves))
    };
    let (below, above) = watch::join(cost, || half(below, -1), || half(above, 1));
    let ((below, mut leaves), (above, more)) = (below?, above?);
    leaves.reverse();
    leaves.extend(more);
    Some(Subdivision { chart, trees: [below, above], leaves })
}

struct Search<'a> {
    chart: &'a Chart,
    goal: Goal<'a>,
    guard: i64,
    attempt: i64,
    side: Sign,
    /// The headroom at the root of the tree.
    headroom: i64,
}

struct Node {
    coefficients: Bernstein,
    survey: Survey,
    lo: Dyadic,
    hi: Dyadic,
}

/// For how many splits the roots have stayed together, and how many bits a Newton step may gain.
#[derive(Clone, Copy, Default)]
struct Pace {
    streak: u32,
    jump: i64,
}

#[derive(Default)]
struct Found {
    splits: Vec<Option<(Dyadic, i64)>>,
    leaves: Vec<Leaf>,
}

impl Search<'_> {
    /// Returns the magnitude of the least coefficient in a leaf, and the height of the subtree.
    fn visit(&self, node: Node, mut pace: Pace, found: &mut Found) -> Option<(i64, u32)> {
        if self.is_leaf(&node) {
            found.splits.push(None);
            if node.survey.variation > 0 {
                found.leaves.push(self.leaf(&node));
            }
            return Some((node.survey.least, 0));
        }
        watch::poll();
        // A split at another ratio than 1/2 costs about as much as this many halvings.
        let halvings = 4 + node.coefficients.degree().min(100) as u32 / 4;
        if pace.streak >= halvings {
            pace.jump = pace.jump.max(i64::from(halvings) / 2 + 2);
            if let Some(cuts) = self.newton(&node, pace.jump) {
                drop(node);
                return self.visit_cuts(cuts, Pace { jump: 2 * pace.jump, ..pace }, found);
            }
            pace.jump /= 2;
            if pace.jump < i64::from(halvings) {
                pace.streak = halvings / 2;
            }
        }
        let by_scale = (!node.coefficients.is_short() || pace.streak > 2)
            .then(|| scale_between_roots(&node.coefficients))
            .filter(|scale| scale.abs() > i64::from(halvings) / 2 + 4);
        let first = match by_scale {
            Some(scale @ ..0) => Dyadic::power_of_two(scale),
            Some(scale) => &Dyadic::ONE - &Dyadic::power_of_two(-scale),
            None => Dyadic::power_of_two(-1),
        };
        let aside =
            || Dyadic::new(((4i64 << self.attempt.min(40)) + 1).into(), -3 - self.attempt.min(40));
        let (ratio, [first, second]) =
            self.cut(&node, first).or_else(|| self.cut(&node, aside()))?;
        let variation = node.survey.variation;
        drop(node);
        let pace = |child: &Node| match child.survey.variation == variation {
            true => Pace { streak: pace.streak + 1, ..pace },
            false => Pace::default(),
        };
        let paces = [pace(&first), pace(&second)];
        let both = first.survey.variation.min(second.survey.variation) > 1;
        let cost = if both { first.coefficients.cost() } else { 0 };
        record(found, ratio, |found| {
            if cost < 50_000 {
                return self
                    .visit(first, paces[0], found)
                    .and_then(|first| Some((first, self.visit(second, paces[1], found)?)));
            }
            let mut later = Found::default();
            let (first, second) = watch::join(
                4 * cost,
                || self.visit(first, paces[0], found),
                || self.visit(second, paces[1], &mut later),
            );
            found.splits.append(&mut later.splits);
            found.leaves.append(&mut later.leaves);
            first.zip(second)
        })
    }

    /// Visits parts that were cut off one after another from the left.
    fn visit_cuts(&self, mut cuts: Cuts, pace: Pace, found: &mut Found) -> Option<(i64, u32)> {
        if cuts.firsts.is_empty() {
            return self.visit(cuts.last, pace, found);
        }
        let (ratio, first) = cuts.firsts.remove(0);
        record(found, ratio, |found| {
            let first = self.visit(first, pace, found)?;
            Some((first, self.visit_cuts(cuts, pace, found)?))
        })
    }

    fn is_leaf(&self, node: &Node) -> bool {
        let variation = node.survey.variation;
        match self.goal {
            _ if variation <= 1 => true,
            Goal::Simple => false,
            Goal::Clusters => 2 * node.survey.headroom < self.headroom.min(self.guard),
            Goal::Known(roots) => {
                let Leaf { lo, hi, .. } = self.leaf(node);
                let inside = roots.iter().filter(|(x, _)| self.chart.holds(&lo, &hi, x));
                inside.map(|(_, multiplicity)| *multiplicity).eq([variation])
            }
        }
    }

    fn leaf(&self, node: &Node) -> Leaf {
        let Survey { variation, sign, .. } = node.survey;
        let (lo, hi) = (node.lo.clone(), node.hi.clone());
        match self.side {
            1 => Leaf { lo, hi, variation, sign },
            _ => Leaf {
                lo: -hi,
                hi: -lo,
                variation,
                sign: if variation % 2 == 0 { sign } else { -sign },
            },
        }
    }

    /// `None` if the sign at the cut is unclear.
    fn cut(&self, node: &Node, ratio: Dyadic) -> Option<(Dyadic, [Node; 2])> {
        let at = &node.lo + &(&(&node.hi - &node.lo) * &ratio);
        let [first, second] = node.coefficients.split(&ratio);
        let part = |mut coefficients: Bernstein, lo: Dyadic, hi: Dyadic| {
            coefficients.trim(self.guard);
            Some(Node { survey: coefficients.survey()?, coefficients, lo, hi })
        };
        Some((
            ratio,
            [part(first, node.lo.clone(), at.clone())?, part(second, at, node.hi.clone())?],
        ))
    }

    /// Cuts out a window of relative width about 2^-jump around the Newton step for a cluster, if
    /// that window has all the roots.
    fn newton(&self, node: &Node, jump: i64) -> Option<Cuts> {
        let b = &node.coefficients;
        let (degree, variation) = (b.degree(), node.survey.variation);
        if jump * variation as i64 > node.survey.headroom - 8 {
            return None;
        }
        // From the end that is farther from the cluster.
        let from_right = b.entry(degree).0 > b.entry(0).0;
        let [end, next] =
            if from_right { [degree, degree - 1] } else { [0, 1] }.map(|i| b.number(i));
        let slope =
            Some(&(&end - &next) * &Dyadic::from(degree as i64)).filter(|s| s.sign() != 0)?;
        let step = (&end * &Dyadic::from(variation as i64)).divided(&slope, -jump - 2, Floor);
        let centre = if from_right { &Dyadic::ONE - &step } else { step };
        let reach = Dyadic::power_of_two(-jump - 1);
        let (lo, hi) = (&centre - &reach, &centre + &reach);
        if hi.sign() <= 0 || lo >= Dyadic::ONE {
            return None;
        }
        if lo.sign() <= 0 {
            let (ratio, [inner, last]) = self.cut(node, hi)?;
            return (last.survey.variation == 0)
                .then(|| Cuts { firsts: vec![(ratio, inner)], last });
        }
        let room = &Dyadic::ONE - &lo;
        let (ratio, [first, rest]) =
            self.cut(node, lo).filter(|(_, [first, _])| first.survey.variation == 0)?;
        let mut firsts = vec![(ratio, first)];
        let width = (reach << 1).divided(&room, -jump - room.magnitude() - 2, Ceiling);
        if width >= Dyadic::ONE {
            return Some(Cuts { firsts, last: rest });
        }
        let (ratio, [inner, last]) = self.cut(&rest, width)?;
        firsts.push((ratio, inner));
        (last.survey.variation == 0).then_some(Cuts { firsts, last })
    }
}

struct Cuts {
    firsts: Vec<(Dyadic, Node)>,
    last: Node,
}

type Subtree = (i64, u32);

/// Writes a split before its subtrees, and gives it the precision that they turn out to need.
fn record(
    found: &mut Found,
    ratio: Dyadic,
    subtrees: impl FnOnce(&mut Found) -> Option<(Subtree, Subtree)>,
) -> Option<Subtree> {
    let position = found.splits.len();
    found.splits.push(None);
    let (first, second) = subtrees(found)?;
    let need = first.0.min(second.0);
    found.splits[position] = Some((ratio, need));
    Some((need, first.1.max(second.1) + 1))
}

/// By the Newton polygon, the logarithm of a t = u / (1 - u) with half of the sign changes on each
/// side. Binomial factors are left out, since only extreme scales matter.
fn scale_between_roots(b: &Bernstein) -> i64 {
    let (mut hull, mut changes, mut last) = (Vec::<(i64, i64)>::new(), Vec::new(), 0);
    for i in 0..=b.degree() {
        let ((size, sign), i) = (b.entry(i), i as i64);
        if sign == 0 {
            continue;
        }
        if std::mem::replace(&mut last, sign) == -sign {
            changes.push(i);
        }
        while let [.., (i0, s0), (i1, s1)] = hull[..]
            && (s1 - s0) * (i - i0) <= (size - s0) * (i1 - i0)
        {
            hull.pop();
        }
        hull.push((i, size));
    }
    let scale = |change: i64| {
        let edge = hull.partition_point(|&(i, _)| i < change);
        (hull[edge - 1].1 - hull[edge].1) / (hull[edge].0 - hull[edge - 1].0)
    };
    match changes.len() / 2 {
        0 => 0,
        half => (scale(changes[half - 1]) + scale(changes[half])) / 2,
    }
}
