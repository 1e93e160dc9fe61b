//! A schematic of a curve that has only closed components: nested circles.

use std::f64::consts::TAU;

use super::geometry::{Point, circle, distance, length, polar, rectangle};
use super::{Curve, Figure};
use crate::curve::diagram::Diagram;
use crate::curve::network::Network;

/// Between two circles, where an empty one has the radius 1.
const GAP: f64 = 0.7;

struct Oval {
    edge: usize,
    /// The one just inside it.
    region: usize,
    /// From the centre of the oval round it.
    centre: Point,
    radius: f64,
    inside: Vec<Oval>,
}

/// The ovals that bound a region, but for the one round it, packed about the origin; and their reach.
fn ovals(network: &Network, region: usize, outer: Option<usize>) -> (Vec<Oval>, f64) {
    let mut found = Vec::new();
    for (edge, [a, b]) in network.edges.iter().map(|edge| edge.regions).enumerate() {
        if Some(edge) != outer && (a == region) != (b == region) {
            let (inside, reach) = ovals(network, a + b - region, Some(edge));
            let (region, radius) = (a + b - region, (reach + GAP).max(1.0));
            found.push(Oval { edge, region, centre: [0.0; 2], radius, inside });
        }
    }
    found.sort_by(|a, b| b.radius.total_cmp(&a.radius));
    let reach = pack(&mut found);
    (found, reach)
}

/// The largest first, each as near to the origin as it can go. Equal ones that are few make a ring.
fn pack(ovals: &mut [Oval]) -> f64 {
    let count = ovals.len();
    if (2..=6).contains(&count) && ovals[0].radius == ovals[count - 1].radius {
        let ring = (ovals[0].radius + GAP / 2.0) / (TAU / 2.0 / count as f64).sin();
        for (k, oval) in ovals.iter_mut().enumerate() {
            oval.centre = polar(ring, TAU * (0.25 + (k as f64 + 0.5) / count as f64));
        }
        return ring + ovals[0].radius;
    }
    for k in 1..count {
        let room = |other: &Oval| other.radius + ovals[k].radius + GAP;
        let touching = ovals[..k].iter().flat_map(|other| {
            let offsets =
                (0..360).map(move |degree| polar(room(other), f64::from(degree).to_radians()));
            offsets.map(|[x, y]| [other.centre[0] + x, other.centre[1] + y])
        });
        let free = touching.filter(|&at| {
            ovals[..k].iter().all(|other| distance(at, other.centre) > room(other) - 0.02)
        });
        let nearness = |at: &Point| (length(*at) * 1e6) as u64;
        ovals[k].centre = free.min_by_key(nearness).expect("there is room outside");
    }
    // Steps towards the farthest point converge to the centre of the least circle round all.
    let reach = |oval: &Oval| length(oval.centre) + oval.radius;
    for step in 2..200 {
        let Some(far) =
            ovals.iter().filter(|_| count > 1).max_by(|a, b| reach(a).total_cmp(&reach(b)))
        else {
            break;
        };
        let shift = polar(reach(far) / f64::from(step), far.centre[1].atan2(far.centre[0]));
        ovals.iter_mut().for_each(|oval| oval.centre = [0, 1].map(|k| oval.centre[k] - shift[k]));
    }
    ovals.iter().map(reach).fold(0.0, f64::max)
}

/// The region that is inside no oval. In the projective plane it is a Möbius band with holes, unless
/// the one-sided component bounds it, and its Euler characteristic tells it from a disc with holes.
fn outermost(diagram: &Diagram, network: &Network) -> usize {
    if !diagram.projective {
        return 0;
    }
    let mut capped = vec![0; diagram.regions];
    diagram.region_of_sector.iter().for_each(|&region| capped[region] += 1);
    for (line, on_line) in diagram.lines.iter().enumerate() {
        (0..=on_line.len()).for_each(|above| capped[diagram.region_of_segment(line, above)] -= 1);
    }
    diagram.sectors(0).skip(1).for_each(|sector| capped[diagram.region_of_sector[sector]] -= 1);
    for [a, b] in network.edges.iter().map(|edge| edge.regions) {
        if a == b {
            return a;
        }
        capped[a] += 1;
        capped[b] += 1;
    }
    capped
        .iter()
        .position(|&characteristic| characteristic == 1)
        .expect("one region is not orientable")
}

fn draw(ovals: &[Oval], origin: Point, scale: f64, figure: &mut Figure) {
    for oval in ovals {
        let centre = [0, 1].map(|k| origin[k] + scale * oval.centre[k]);
        let mut points = circle(centre, scale * oval.radius);
        points.push(points[0]);
        figure.arcs.push((oval.edge, points));
        let rise = if oval.inside.is_empty() { 0.0 } else { scale * (oval.radius - GAP / 2.0) };
        figure.rooms.push((oval.region, [centre[0], centre[1] + rise]));
        draw(&oval.inside, centre, scale, figure);
    }
}

pub fn figure(curve: &Curve) -> Figure {
    let (diagram, network) = (&curve.cells.diagram, &curve.cells.network);
    let root = outermost(diagram, network);
    let (ovals, reach) = ovals(network, root, None);
    let radius = (8.0 * reach).max(200.0);
    let sample = |strip: usize| {
        let sector =
            diagram.sectors(strip).position(|sector| diagram.region_of_sector[sector] == root)?;
        Some(curve.sign(strip, sector))
    };
    let mut figure = Figure {
        border: if diagram.projective { circle([0.0; 2], radius) } else { rectangle([radius; 2]) },
        is_disc: diagram.projective,
        rooms: vec![(root, [0.0, 0.94 * radius])],
        reference: (
            [0.0, 0.97 * radius],
            (0..diagram.strips()).find_map(sample).expect("a region has a sector"),
        ),
        ..Figure::default()
    };
    let one_sided = network.edges.iter().position(|edge| edge.regions[0] == edge.regions[1]);
    if let Some(edge) = one_sided {
        let point = |x: f64| [radius * x, radius * 0.8 * (x * x - 1.0)];
        figure.arcs.push((edge, (-50..=50).map(|k| point(f64::from(k) / 50.0)).collect()));
    }
    let (centre, room) = if one_sided.is_some() { (0.1, 0.76) } else { (0.0, 0.88) };
    draw(&ovals, [0.0, centre * radius], room * radius / reach.max(2.5), &mut figure);
    figure
}
