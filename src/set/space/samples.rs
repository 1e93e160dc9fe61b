//! B7: a point of a cell, in the user's coordinates.

use std::sync::Arc;

use harnack_check::certificate::space_proof as proof;

use super::eliminant::{Abscissa, Eliminant, Eliminants, Equations};
use super::meeting::Part;
use super::projection::Projection;
use crate::Options;
use crate::algebra::{Poly, Poly2, Poly3};
use crate::claim::Coordinate;
use crate::curve::arrangement::Strip;
use crate::curve::coordinates::pin_down;
use crate::curve::numbers::Numbers;
use crate::curve::{strip, witness};
use crate::factor::orders::image;
use crate::real::stack::{Base, Stack};
use crate::real::{Dyadic, Minimal, Root};
use crate::surface::column::{OnVertical, Surface};
use crate::surface::sections::Cylinder;
use crate::surface::singular::Singular;
use crate::surface::vertex::Vertex;

/// Those of the lifted surfaces over a vertex, and the parts of each of its points.
pub struct Stacks<'s, 'f, 'a, 'b, 'c> {
    pub stacks: &'s mut [Stack<'f, Singular<'a, 'b, 'c>>],
    pub clusters: Vec<Vec<Part>>,
}

pub struct Sample {
    values: Vec<Value>,
    /// Without its `roots`.
    stated: proof::Sample,
}

enum Value {
    Exact(Dyadic),
    Root(Arc<Eliminant>, usize),
}

pub struct Sampler<'a> {
    projection: &'a Projection,
    lifted: &'a [Surface<'a>],
    eliminants: Eliminants,
}

/// The points next to a cell, or its own, each as parts in some stacks.
struct Near<'s, 'f, B: Base> {
    stacks: &'s mut [Stack<'f, B>],
    points: Vec<Vec<Part>>,
}

/// The heights of the cells on the surfaces that tell where a cell is.
fn bounding(cells: &Cylinder, height: usize) -> impl Iterator<Item = usize> {
    (height.saturating_sub(1)..cells.len().min(height + 2)).filter(|near| near % 2 == 1)
}

impl<B: Base> Near<'_, '_, B> {
    /// The least interval that holds the discs of a point.
    fn hull(&self, point: usize) -> [Dyadic; 2] {
        let ends =
            || self.points[point].iter().flat_map(|&(j, k)| self.stacks[j].at(k).disc.ends());
        [ends().min(), ends().max()].map(|end| end.expect("a point has a disc"))
    }

    fn sharpen(&mut self) {
        self.points.iter().flatten().for_each(|&(j, _)| self.stacks[j].sharpen());
    }

    /// A short z in a cell between the surfaces.
    fn between(&mut self, height: usize) -> Dyadic {
        let beyond = |z: Dyadic| {
            if z.sign() < 0 {
                Dyadic::ZERO
            } else {
                Dyadic::power_of_two((z.magnitude() + 1).max(0))
            }
        };
        match self.points.len() {
            0 => Dyadic::ZERO,
            1 if height == 0 => -beyond(-self.hull(0)[0].clone()),
            1 => beyond(self.hull(0)[1].clone()),
            _ => loop {
                match [self.hull(0), self.hull(1)] {
                    [[_, lo], [hi, _]] if lo < hi => break Dyadic::well_inside(&lo, &hi),
                    _ => self.sharpen(),
                }
            },
        }
    }
}

impl<'a> Sampler<'a> {
    pub fn new(projection: &'a Projection, lifted: &'a [Surface<'a>]) -> Self {
        Self { projection, lifted, eliminants: Eliminants::default() }
    }

    pub fn over_region(&self, [x, y]: [Dyadic; 2], cells: &Cylinder, height: usize) -> Sample {
        let base = OnVertical::level(&x, &y, [&y - &Dyadic::ONE, &y + &Dyadic::ONE]);
        let line = base.y.polynomial().iter().cloned().map(Poly::constant).collect();
        self.over_vertical(base, (None, &line), Some(&y), cells, height)
    }

    /// The edge lies on this curve, and its first branch has this position in the strip.
    pub fn over_edge(
        &self,
        (edge, curve): (usize, &Poly2),
        (Strip { x, levels, .. }, position): (&Strip, usize),
        cells: &Cylinder,
        height: usize,
    ) -> Sample {
        let [lo, hi] = [position, position + 1].map(|level| levels[level].clone());
        let y = Root::between(strip::exact(curve, x).into(), lo, hi).expect("a branch");
        self.over_vertical(OnVertical::new(x, y), (Some(edge), curve), None, cells, height)
    }

    fn over_vertical(
        &self,
        OnVertical { x, mut y, .. }: OnVertical,
        (edge, curve): (Option<usize>, &Poly2),
        level: Option<&Dyadic>,
        cells: &Cylinder,
        height: usize,
    ) -> Sample {
        let (mut stacks, mut points) = (Vec::new(), Vec::new());
        for near in bounding(cells, height) {
            let j = cells[near].iter().position(|&sign| sign == 0).expect("it lies on a surface");
            points.push(vec![(
                stacks.len(),
                cells[..near].iter().filter(|signs| signs[j] == 0).count(),
            )]);
            stacks.push(self.lifted[j].stack(OnVertical::new(&x, y.clone()), edge));
        }
        let surface = match self.projection.is_intersection {
            true => Some(self.lifted[0].f),
            false => self.surface(cells, height),
        };
        let mut near = Near { stacks: &mut stacks, points };
        let foot = |near: &Near<OnVertical>, is_stuck: bool| {
            near.stacks.iter().for_each(|stack| y.intersect(&stack.base.y));
            if is_stuck && near.stacks.is_empty() {
                y.sharpen();
            }
            [[&x; 2], level.map_or([y.lo(), y.hi()], |y| [y; 2])]
                .map(|ends| ends.map(Dyadic::clone))
        };
        let mut sample =
            self.sample((Abscissa::Exact(&x), curve, surface), &mut near, foot, height);
        sample.stated.y = edge.map(|_| witness::interval(y.lo(), y.hi()));
        sample.stated.discs = stacks.iter().map(witness::discs).collect();
        sample
    }

    pub fn over_vertex(
        &self,
        vertex: &Vertex,
        over: &mut Stacks,
        cells: &Cylinder,
        height: usize,
    ) -> Sample {
        let points = bounding(cells, height).map(|near| over.clusters[near / 2].clone()).collect();
        let (mut near, mut base) = (Near { stacks: over.stacks, points }, vertex.base.clone());
        let foot = |near: &Near<Singular>, is_stuck: bool| {
            if is_stuck && near.points.is_empty() {
                base.sharpen();
            }
            base.intervals().try_into().expect("two coordinates")
        };
        let curve = &self.projection.curves[vertex.last_curve()];
        self.sample(
            (Abscissa::RootOf(&vertex.root), curve, self.surface(cells, height)),
            &mut near,
            foot,
            height,
        )
    }

    /// The last surface through a cell, which has the least degree.
    fn surface(&self, cells: &Cylinder, height: usize) -> Option<&'a Poly3> {
        Some(&self.projection.surfaces[cells[height].iter().rposition(|&sign| sign == 0)?])
    }

    /// `foot` gives bounds on x and y, and is told when the last ones were too wide.
    fn sample<B: Base>(
        &self,
        (x, curve, surface): (Abscissa, &Poly2, Option<&Poly3>),
        near: &mut Near<B>,
        mut foot: impl FnMut(&Near<B>, bool) -> [[Dyadic; 2]; 2],
        height: usize,
    ) -> Sample {
        let z = height.is_multiple_of(2).then(|| near.between(height));
        let level = z.as_ref().map(|z| {
            let row = |c: &malachite::Integer| Poly2::from_terms([([0, 0], c.clone())]);
            Poly::with_root(&z.rational()).iter().map(row).collect::<Poly3>()
        });
        let equations = Equations {
            x,
            curve,
            surface: level.as_ref().or(surface).expect("it lies on a surface"),
        };
        let mut bounds = |near: &Near<B>, is_stuck: bool| {
            let [x, y] = foot(near, is_stuck);
            image(
                &self.projection.frame,
                &[x, y, z.clone().map_or_else(|| near.hull(0), |z| [z.clone(), z])],
            )
        };
        let mut point = bounds(near, false);
        let value = |i: usize| {
            if point[i][0] == point[i][1] {
                return Value::Exact(point[i][0].clone());
            }
            let eliminant = self.eliminants.get(&equations, self.projection.frame[i]);
            loop {
                let holds = |pair: &[Dyadic]| pair[0] <= point[i][0] && point[i][1] <= pair[1];
                if let Some(root) = eliminant.projection.separators.windows(2).position(holds) {
                    break Value::Root(eliminant, root);
                }
                near.sharpen();
                point = bounds(near, true);
            }
        };
        let values = (0..3).map(value).collect();
        let z = z.as_ref().map(witness::dyadic);
        Sample {
            values,
            stated: proof::Sample { y: None, discs: Vec::new(), z, roots: Vec::new() },
        }
    }
}

/// The coordinates of the samples, their witnesses, and those of the eliminants.
pub fn finish(
    samples: Vec<Sample>,
    numbers: &mut Numbers,
    options: &Options,
) -> (Vec<Vec<Coordinate>>, Vec<proof::Sample>, Vec<proof::Eliminant>) {
    let (mut used, minimal): (Vec<(Arc<Eliminant>, Vec<Root>)>, _) =
        (Vec::new(), Minimal::default());
    let (mut points, mut witnesses) = (Vec::new(), Vec::new());
    for Sample { values, mut stated } in samples {
        let coordinate = |(variable, value): (usize, Value)| {
            let (own, root) = match value {
                Value::Exact(value) => return numbers.rational(&value.rational()),
                Value::Root(own, root) => (own, root),
            };
            let eliminant =
                used.iter().position(|it| it.0.system == own.system).unwrap_or_else(|| {
                    used.push((
                        own.clone(),
                        own.projection.roots.iter().map(|it| it.0.clone()).collect(),
                    ));
                    used.len() - 1
                });
            let (value, [lo, hi]) = (
                &mut used[eliminant].1[root],
                [0, 1].map(|k| &own.projection.separators[root + k]),
            );
            pin_down(value, &minimal, options.digits);
            stated.roots.push(proof::Choice {
                eliminant,
                root,
                interval: witness::interval(lo, hi),
            });
            numbers.root(variable, value.polynomial(), value.lo(), [lo, hi])
        };
        points.push(values.into_iter().enumerate().map(coordinate).collect());
        witnesses.push(stated);
    }
    let eliminant = |(own, roots): &(Arc<Eliminant>, Vec<Root>)| proof::Eliminant {
        resultant: own.resultant.as_ref().map(witness::poly2),
        projection: own.projection.witness(roots.iter(), options.witness),
    };
    (points, witnesses, used.iter().map(eliminant).collect())
}
