//! The cells that a certificate is about, with places for its points.

mod part;

use harnack_check::certificate::proof;

use super::numbers::{self, along, dyadic, near_roots, roots};
use crate::algebra::{Frame, Poly2};
use crate::curve::arrangement::{Arrangement, Strip};
use crate::curve::components::projections;
use crate::curve::diagram::{Diagram, Shape};
use crate::curve::gcds::Gcds;
use crate::curve::network::Network;
use crate::curve::strip;
use crate::real::{Dyadic, Root, ball};
use crate::{Options, watch};

/// Each strip has all its branches, and each line all its points.
pub struct Cells {
    pub curves: Vec<Poly2>,
    pub strips: Vec<Strip>,
    lines: Vec<Line>,
    pub diagram: Diagram,
    pub network: Network,
    /// For each branch, the line and the position of the point at its left and its right end.
    pub extremities: Vec<[Option<(usize, usize)>; 2]>,
    /// If they are those of only some pieces of the curves.
    pub part: Option<Box<part::Part>>,
}

#[derive(Clone)]
struct Line {
    value: Root,
    /// No other line is within 2^this.
    reach: i64,
    /// The greatest multiplicity of a root of the fibre.
    order: usize,
    /// The curves for which it is a critical line of their own.
    owners: Vec<usize>,
    /// From bottom to top, each with its curve and an interval that holds no other point of it.
    isolated: Vec<(usize, [Dyadic; 2])>,
}

/// The heights of the branches over one x.
#[derive(Clone)]
pub struct Column {
    pub x: Dyadic,
    pub heights: Vec<Dyadic>,
}

/// A critical line, seen from very near on both sides.
pub struct Beside {
    pub sides: [Column; 2],
    /// The heights of its points.
    pub points: Vec<Dyadic>,
}

/// R7: how many branches end at each point of a line.
pub fn shapes(f: &Poly2, line: &proof::Line) -> Vec<Shape> {
    let shape = |(point, walls): (&Option<proof::PointBox>, &[_])| {
        let Some(point) = point else { return Shape::SIMPLE };
        let [left, right] = [(0, &point.left), (1, &point.right)].map(|(side, levels)| {
            let (x, levels) =
                (dyadic(&line.span[side]), walls[..1].iter().chain(levels).chain(&walls[1..]));
            let signs: Vec<_> = levels.map(|y| ball::sign_at_point(f, &x, &dyadic(y))).collect();
            signs.windows(2).filter(|pair| pair[0] != pair[1]).count()
        });
        Shape { passing: 0, left, right, singular: point.singular.is_some() }
    };
    line.boxes.iter().zip(line.walls.windows(2)).map(shape).collect()
}

impl Cells {
    /// As the witnesses of R5 to R11 state them.
    pub fn of_curve(
        f: Poly2,
        projection: &proof::Projection,
        strips: &[proof::Strip],
        lines: &[proof::Line],
        projective: bool,
    ) -> Self {
        let strip = |own: &proof::Strip| {
            let levels = Vec::from_iter(own.fibre.levels.iter().map(dyadic));
            Strip { x: dyadic(&own.x), curves: vec![0; levels.len() - 1], levels }
        };
        let shapes = Vec::from_iter(lines.iter().map(|line| shapes(&f, line)));
        let line = |((value, own), shapes): ((Root, &proof::Line), &Vec<Shape>)| {
            let alone = own.boxes.iter().zip(shapes).filter(|(_, it)| it.left + it.right == 0);
            let ends = |disc: &proof::Disc| {
                let (centre, radius) = (dyadic(&disc.centre), dyadic(&disc.radius));
                (0, [&centre - &radius, &centre + &radius])
            };
            Line {
                value,
                reach: (&dyadic(&own.span[1]) - &dyadic(&own.span[0])).magnitude(),
                order: own.boxes.iter().flatten().map(|point| point.thom.len()).max().unwrap_or(1),
                owners: vec![0],
                isolated: alone
                    .filter_map(|(it, _)| it.as_ref()?.disc.as_ref())
                    .map(ends)
                    .collect(),
            }
        };
        let values = numbers::critical_values(projection).into_iter();
        let lines = values.zip(lines).zip(&shapes).map(line).collect();
        Self::new(vec![f], strips.iter().map(strip).collect(), lines, shapes, projective)
    }

    /// The witnesses of an arrangement leave out most branches of each strip, so it is found again.
    /// Its cells and their numbers depend on the curves alone.
    pub fn of_arrangement(curves: Vec<Poly2>, frame: &Frame, projective: bool) -> Self {
        let gcds = Vec::from_iter(curves.iter().map(|f| Gcds::new(f, frame)));
        let plane = Arrangement::new(&gcds, projections(curves.iter()), &Options::default());
        Self::of_plane(&curves, &gcds, plane, projective)
    }

    fn of_plane<'a>(
        curves: &[Poly2],
        gcds: &'a [Gcds<'a>],
        mut plane: Arrangement<'a>,
        projective: bool,
    ) -> Self {
        let whole = |own: &Strip| Strip::new(curves.iter().enumerate(), own.x.clone());
        let strips = watch::map(&plane.strips, 1 << 20, whole);
        let (mut lines, mut all_shapes) = (Vec::new(), Vec::new());
        for (own, left) in plane.lines.iter_mut().zip(&strips) {
            let (mut shapes, mut isolated) = (Vec::new(), Vec::new());
            for index in 0..own.points.len() {
                let (shape, through) = (own.points[index].shape, &own.points[index].curves);
                shapes.extend(vec![Shape::SIMPLE; shape.passing]);
                shapes.push(Shape { passing: 0, ..shape });
                if shape.left + shape.right == 0 {
                    let (curve, (fibre, position)) =
                        (through[through.len() - 1], own.fibre_of(index, gcds));
                    isolated.push((curve, fibre.stack.at(position).disc.ends()));
                }
            }
            let above = left.curves.len() - shapes.iter().map(|shape| shape.left).sum::<usize>();
            all_shapes.push([shapes, vec![Shape::SIMPLE; above]].concat());
            // A fold has no `m`, and branches that only cross are smooth.
            let order = own.points.iter().map(|point| point.m()).fold(2, usize::max);
            let (value, order) =
                (own.root.clone(), if own.critical.is_empty() { 1 } else { order });
            let owners = own.critical.iter().map(|it| it.curve).collect();
            lines.push(Line { reach: value.width(), value, order, owners, isolated });
        }
        Self::new(curves.to_vec(), strips, lines, all_shapes, projective)
    }

    fn new(
        curves: Vec<Poly2>,
        strips: Vec<Strip>,
        lines: Vec<Line>,
        shapes: Vec<Vec<Shape>>,
        projective: bool,
    ) -> Self {
        let diagram = Diagram::new(strips[0].curves.len(), shapes.into_iter(), projective);
        let network = diagram.network(|shape| shape.singular);
        let mut extremities = vec![[None; 2]; network.edge_of_branch.len()];
        for (line, points) in diagram.lines.iter().enumerate() {
            for (position, point) in points.iter().enumerate() {
                point
                    .right
                    .clone()
                    .for_each(|branch| extremities[branch][0] = Some((line, position)));
                point
                    .left
                    .iter()
                    .for_each(|&branch| extremities[branch][1] = Some((line, position)));
            }
        }
        Self { curves, strips, lines, diagram, network, extremities, part: None }
    }

    /// Whether some curve's own fibre has a multiple root over a line.
    pub fn is_critical(&self, line: usize) -> bool {
        self.lines[line].order > 1
    }

    /// The curves that have a critical line of their own here, or pass a singular point. Some may repeat.
    pub fn involved(&self, line: usize) -> impl Iterator<Item = usize> {
        let singular = self.diagram.lines[line].iter().filter(|point| point.shape.singular);
        let first = self.diagram.branches(line).start;
        let curve = move |&branch: &usize| self.strips[line].curves[branch - first];
        singular.flat_map(|point| &point.left).map(curve).chain(self.lines[line].owners.clone())
    }

    /// A point in a sector.
    pub fn sample(&self, strip: usize, sector: usize) -> [Dyadic; 2] {
        self.strips[strip].sample(sector)
    }

    /// x is not critical.
    fn column(&self, x: Dyadic) -> Column {
        let all = self.curves.iter().flat_map(|f| roots(strip::exact(f, &x)));
        let mut heights = Vec::from_iter(all.map(|root| root.lo().clone()));
        heights.sort();
        Column { x, heights }
    }

    /// The heights of the branches of one curve over an x that is in a strip, or beyond it by no critical line of that curve.
    pub fn heights_of(&self, curve: usize, strip: usize, x: &Dyadic) -> Vec<Dyadic> {
        let all = roots(strip::exact(&self.curves[curve], x));
        let all = all.iter().map(|root| root.lo().clone());
        match &self.part {
            Some(part) => {
                all.zip(part.keeps(curve, strip)).filter(|it| it.1).map(|it| it.0).collect()
            }
            None => all.collect(),
        }
    }

    /// The region of a point that is well off the curve.
    pub fn region_at(&self, lines: &[Beside], [x, y]: [Dyadic; 2]) -> usize {
        let strip = lines.partition_point(|line| line.sides[1].x <= x);
        // A point on a line is moved just off it.
        let x = lines.get(strip).map_or(&x, |line| (&x).min(&line.sides[0].x));
        let mut column = self.column(x.clone());
        if let Some(part) = &self.part {
            column = part.column(strip, &column);
        }
        let below = column.heights.partition_point(|height| *height < y);
        self.diagram.region_of_sector[self.diagram.sectors(strip).start + below]
    }

    pub fn beside_lines(&self) -> Vec<Beside> {
        if let Some(part) = &self.part {
            return part.beside_lines();
        }
        watch::map(self.lines.iter().enumerate(), 1 << 20, |(index, line)| {
            let mut value = line.value.clone();
            value.refine_relative(1);
            // Branches near a root of order m move like an m-th root.
            value.refine_to(line.reach.min(value.magnitude()) - 24 * line.order as i64);
            let sides = [value.lo(), value.hi()].map(|x| self.column(x.clone()));
            Beside { points: self.heights(index, &sides), sides }
        })
    }

    /// Those of the points of a line.
    fn heights(&self, line: usize, sides: &[Column; 2]) -> Vec<Dyadic> {
        let (mut isolated, mut passed) = (self.lines[line].isolated.iter(), [0, 0]);
        let height = |shape: Shape| {
            let near = [0, 1].map(|side| {
                let start = passed[side];
                passed[side] += [shape.left, shape.right][side];
                &sides[side].heights[start..passed[side]]
            });
            let near = near.into_iter().flatten();
            if let Some((lo, hi)) = near.clone().min().zip(near.max()) {
                return along(lo, hi, 0.5);
            }
            let (curve, [lo, hi]) = isolated.next().expect("R10 puts an isolated point in a disc");
            let mut candidates =
                near_roots(&strip::exact(&self.curves[*curve], &sides[0].x)).into_iter();
            candidates.find(|y| lo <= y && y <= hi).unwrap_or_else(|| along(lo, hi, 0.5))
        };
        self.diagram.lines[line].iter().map(|point| point.shape).map(height).collect()
    }

    /// Each edge as one path, from the paths of the branches, which run from left to right.
    pub fn edges<T: Clone>(&self, branches: &[Vec<T>]) -> Vec<Vec<T>> {
        let path = |&(branch, rightward): &(usize, bool)| {
            let mut path = branches[branch].clone();
            if !rightward {
                path.reverse();
            }
            path
        };
        self.network.edges.iter().map(|edge| edge.walk.iter().flat_map(path).collect()).collect()
    }
}
