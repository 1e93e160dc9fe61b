//! N5: the cells of some pieces of an arrangement. The other pieces are their conjugates, which must not show.

use super::{Beside, Cells, Column};
use crate::Options;
use crate::algebra::Frame;
use crate::curve::arrangement::{Arrangement, Strip};
use crate::curve::components::projections;
use crate::curve::gcds::Gcds;
use crate::radicals::pieces::Pieces;
use crate::radicals::restriction::Restriction;

/// Where the cells lie among those of the whole arrangement. Both have the same lines.
pub struct Part {
    pub(super) whole: Cells,
    /// For each strip, the positions of the branches that are kept.
    pub(super) branches: Vec<Vec<usize>>,
    /// For each line, those of the points.
    points: Vec<Vec<usize>>,
    /// The piece of each edge, counted among those that are kept.
    pub factors: Vec<usize>,
    /// For each region, edge and singular point, one of the whole that lies in it, counted in that order.
    pub strata: Vec<usize>,
}

impl Cells {
    /// Of the pieces that are listed.
    pub fn of_pieces(pieces: &mut Pieces, kept: &[usize], frame: &Frame, projective: bool) -> Self {
        let curves = pieces.curves.clone();
        let gcds = Vec::from_iter(curves.iter().map(|f| Gcds::new(f, frame)));
        let mut plane = Arrangement::new(&gcds, projections(curves.iter()), &Options::default());
        let network = plane.diagram(projective).network(|shape| shape.singular);
        let of_edges = pieces.of_edges(&plane, &network);
        let multiplicity = |through: Vec<(usize, usize)>| {
            through.iter().filter(|it| kept.contains(&it.0)).map(|it| it.1).sum()
        };
        let at_points = pieces.at_points(&mut plane, &network, &of_edges);
        let multiplicities = Vec::from_iter(at_points.into_iter().map(multiplicity));
        let factors = of_edges.iter().map(|piece| kept.iter().position(|it| it == piece));
        Self::of_plane(&curves, &gcds, plane, projective)
            .restricted(&Vec::from_iter(factors), &multiplicities)
    }

    /// To the edges that have a factor, and the singular points with a positive multiplicity.
    fn restricted(self, factors: &[Option<usize>], multiplicities: &[usize]) -> Self {
        let (all, is_kept) = (&self.diagram, Vec::from_iter(factors.iter().map(Option::is_some)));
        let has = |branch: usize| is_kept[self.network.edge_of_branch[branch]];
        let branches = Vec::from_iter((0..all.strips()).map(|strip| {
            let own = all.branches(strip);
            Vec::from_iter((0..own.len()).filter(|position| has(own.start + position)))
        }));
        let mut orders = multiplicities.iter();
        let points = Vec::from_iter(all.lines.iter().map(|points| {
            Vec::from_iter((0..points.len()).filter(|&k| match points[k].shape.singular {
                true => orders.next() > Some(&0),
                false => points[k].right.clone().chain(points[k].left.iter().copied()).any(has),
            }))
        }));
        let own = Restriction::new(all, &self.network, &is_kept, multiplicities);
        let strips = Vec::from_iter(self.strips.iter().enumerate().map(|(index, strip)| {
            let level = |sector| strip.levels[own.level(all, index, sector)].clone();
            Strip {
                x: strip.x.clone(),
                levels: (0..=branches[index].len()).map(level).collect(),
                curves: branches[index].iter().map(|&position| strip.curves[position]).collect(),
            }
        }));

        let mut strata = vec![0; own.diagram.regions];
        for ((strip, sector), &region) in own.diagram.places().zip(&own.diagram.region_of_sector) {
            strata[region] =
                all.region_of_sector[all.sectors(strip).start + own.level(all, strip, sector)];
        }
        let edges = Vec::from_iter(own.network.edges.iter().map(|edge| {
            let (strip, position) = edge.start;
            self.network.edge_of_branch[all.branches(strip).start + branches[strip][position]]
        }));
        strata.extend(edges.iter().map(|edge| all.regions + edge));
        let singular = (0..multiplicities.len()).filter(|&point| multiplicities[point] > 1);
        strata.extend(singular.map(|point| all.regions + is_kept.len() + point));
        let factors = edges.iter().filter_map(|&edge| factors[edge]).collect();

        let shapes = own.diagram.lines.iter().map(|line| line.iter().map(|it| it.shape).collect());
        let cells = Self::new(
            self.curves.clone(),
            strips,
            self.lines.clone(),
            shapes.collect(),
            all.projective,
        );
        Self {
            part: Some(Box::new(Part { whole: self, branches, points, factors, strata })),
            ..cells
        }
    }
}

fn selected<T: Clone>(all: &[T], positions: &[usize]) -> Vec<T> {
    positions.iter().map(|&position| all[position].clone()).collect()
}

impl Part {
    /// From the column of the whole over a strip.
    pub(super) fn column(&self, strip: usize, whole: &Column) -> Column {
        Column { x: whole.x.clone(), heights: selected(&whole.heights, &self.branches[strip]) }
    }

    pub(super) fn beside_lines(&self) -> Vec<Beside> {
        let beside = |(line, whole): (usize, Beside)| Beside {
            sides: [0, 1].map(|side| self.column(line + side, &whole.sides[side])),
            points: selected(&whole.points, &self.points[line]),
        };
        self.whole.beside_lines().into_iter().enumerate().map(beside).collect()
    }

    /// Whether each branch of a rational curve over a strip is kept, from the bottom.
    pub(super) fn keeps(&self, curve: usize, strip: usize) -> impl Iterator<Item = bool> {
        let own =
            self.whole.strips[strip].curves.iter().enumerate().filter(move |it| *it.1 == curve);
        own.map(move |(position, _)| self.branches[strip].contains(&position))
    }
}
