//! The automatic ball of a set.

use super::boundary::Signs;
use super::{Part, Subject};
use crate::Error;
use crate::draw::space::locus::Locus;
use crate::draw::space::roots::visit_zeros;
use crate::draw::space::vector::{Point, direction, distance, middle, reach, times};
use crate::draw::space::{Cut, Landmarks};

/// The rays across the cut, along each axis, that find how far the sheets go.
const RAYS: usize = 40;
/// Room for the tips that the rays miss, and for the surfaces round a curve.
const MARGIN: f64 = 1.3;
/// A ball grows or shrinks so often, which covers a factor of a million or more.
const ROUNDS: usize = 12;

impl Signs<'_> {
    /// Points where three surfaces meet, and which matter to the formula.
    fn corners(&self) -> Vec<Point> {
        let count = self.fields.len();
        let triples =
            (0..count).flat_map(|k| (0..k).flat_map(move |j| (0..j).map(move |i| [i, j, k])));
        let found = triples.flat_map(|triple| {
            crate::watch::poll();
            let locus = Locus { fields: triple.map(|k| &self.fields[k]).into(), codimension: 3 };
            // Three quadrics have eight. A far one is reached in a few long strides.
            let corners = (0..8).filter_map(move |n| locus.near(times(direction(n), 0.5), 2.0));
            corners.filter(move |&at| {
                let mut signs = self.on_curve(at);
                let truth = self.hold(&signs);
                (0..27).any(|pattern: i8| {
                    triple
                        .iter()
                        .zip([1, 3, 9])
                        .for_each(|(&k, unit)| signs[k] = pattern / unit % 3 - 1);
                    self.hold(&signs) != truth
                })
            })
        });
        found.map(|at| self.cut.global(at)).collect()
    }

    /// Points that are spread over the sheets, in local coordinates.
    fn sheet_points(&self) -> Vec<Point> {
        let (mut points, mut room) = (Vec::new(), Vec::new());
        for (k, field) in self.fields.iter().enumerate() {
            crate::watch::poll();
            for (axis, ray) in (0..3).flat_map(|axis| (0..RAYS * RAYS).map(move |ray| (axis, ray)))
            {
                let [u, v] =
                    [ray % RAYS, ray / RAYS].map(|k| (2 * k + 1) as f64 / RAYS as f64 - 1.0);
                let ends = [-1.0, 1.0].map(|w| [0, 1, 2].map(|k| [u, v, w][(k + axis) % 3]));
                visit_zeros(field, ends, &mut room, |at| {
                    let [below, on, above] = self.across(k, at);
                    points.extend((below != on || on != above).then_some(at));
                    false
                });
            }
        }
        points
    }
}

impl Part<'_> {
    /// What a curve must show, in place of the samples far out on its arcs: its vertices, its dots, and the
    /// points where it is nearest to a centre or turns back toward it.
    fn turning_points(&self, centre: Point) -> Vec<Point> {
        let Signs { subject, cut, .. } = self.signs;
        let far = |at: Point| distance(at, cut.local(centre));
        let turns = self.curves.paths.iter().flat_map(|path| {
            let is_turn = |p: &&[Point]| (far(p[1]) - far(p[0])) * (far(p[2]) - far(p[1])) <= 0.0;
            let nearest = path.iter().copied().min_by(|&a, &b| far(a).total_cmp(&far(b)));
            path.windows(3).filter(is_turn).map(|p| p[1]).chain(nearest)
        });
        [turns.map(|at| cut.global(at)).collect(), self.dots(), subject.vertices.clone()].concat()
    }
}

impl Subject<'_> {
    /// It starts from the features of the surfaces. A bounded set then draws the ball round itself.
    pub(super) fn framed(&self) -> Result<Part<'_>, Error> {
        // The sample of an unbounded region may lie anywhere.
        let samples = self.samples.iter().zip(&self.claim.components);
        let samples = samples.filter(|(_, it)| it.bounded || it.dimension < 3).map(|(&at, _)| at);
        let known = Vec::from_iter(samples.chain(self.vertices.iter().copied()));
        let mut landmarks = Landmarks { points: known.clone(), ..Landmarks::default() };
        let mut cut = landmarks.ball(&self.factors)?;
        if !self.claim.bounded {
            if self.claim.dimension == 1 {
                let natural = Landmarks::default().ball(&self.factors)?;
                landmarks.points = self.part(cut).turning_points(natural.centre);
                // Turns close to the centre must not shrink the ball below the scale of the surfaces.
                if landmarks
                    .points
                    .iter()
                    .all(|&at| distance(at, natural.centre) < 0.2 * natural.radius)
                {
                    return Ok(self.part(natural));
                }
            }
            landmarks.points.extend(Signs::new(self, cut).corners());
            return Ok(self.part(landmarks.ball(&self.factors)?));
        }
        for _ in 0..ROUNDS {
            let part = self.part(cut);
            let sheets =
                if self.claim.dimension > 1 { part.signs.sheet_points() } else { Vec::new() };
            let found = sheets.into_iter().chain(part.curves.paths.concat());
            let points =
                Vec::from_iter(found.map(|at| cut.global(at)).chain(known.iter().copied()));
            let Some(centre) = middle(&points) else { break };
            let is_cut_off = reach(cut.centre, &points) > 0.95 * cut.radius;
            let radius = match (is_cut_off, MARGIN * reach(centre, &points)) {
                (true, _) => 3.0 * cut.radius,
                (false, 0.0) if self.claim.dimension == 0 => break,
                // So little was seen that the set may be too small for this ball.
                (false, radius) => radius.max(cut.radius / 8.0),
            };
            let Ok(next) = Cut::rounded(centre, radius) else { break };
            // A ball of about the same size would show the same points.
            let is_settled = !is_cut_off && radius > cut.radius / 4.0;
            cut = next;
            if is_settled {
                break;
            }
        }
        Ok(self.part(cut))
    }
}
