//! The places where a picture to scale does not show what the curve does.

use std::collections::{BTreeMap, HashMap};

use super::Figure;
use super::geometry::{Point, between, distance, foot, length, sides};
use super::paint::Paint;
use super::thin::thinned;
use crate::curve::network::Network;

// All in pixels. A line is 1.8 wide, and a dot 6.4.
/// An oval that is smaller has no inside, and an arc that is shorter hides under its dots.
const OVAL: f64 = 6.0;
const ARC: f64 = 9.0;
/// Arcs that are closer run together, and so do a dot and an arc, and two dots.
pub const GAP: f64 = 2.2;
const DOT_AND_ARC: f64 = 4.5;
const TWO_DOTS: f64 = 7.0;
/// Spots share an inset up to this size, so that it magnifies about four times or more.
const CLUSTER: f64 = 24.0;

/// Two points of one arc are expected to be close, unless the way along it is so many gaps long.
const TURN: f64 = 3.2;

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    /// Small edges or close dots. If the edges enclose something, stretching may open it.
    Spot { encloses: bool },
    /// Two arcs seem to touch, perhaps as far as the border, or along all of one.
    Gap { at_border: bool, is_whole: bool },
}

pub struct Blur {
    pub kind: Kind,
    /// What an inset has to hold. In the disc they go on beyond the border.
    pub points: Vec<Point>,
    pub edges: Vec<usize>,
}

/// A piece of an edge, in steps of at most a pixel.
struct Track {
    edge: usize,
    points: Vec<Point>,
    /// The length up to each point.
    way: Vec<f64>,
    is_closed: bool,
}

/// A point of one track, and the nearest place on another.
struct Contact {
    own: usize,
    other: usize,
    foot: Point,
    gap: f64,
}

impl Track {
    fn new(edge: usize, path: &[Point], network: &Network) -> Self {
        let (mut points, mut way) = (vec![path[0]], vec![0.0]);
        for chord in thinned(path).windows(2) {
            let (start, span) = (way[way.len() - 1], distance(chord[0], chord[1]));
            let fractions = (1..=span.ceil() as u32).map(|k| f64::from(k) / span.ceil());
            points.extend(fractions.clone().map(|it| between(chord[0], chord[1], it)));
            way.extend(fractions.map(|it| start + it * span));
        }
        let is_closed = network.edges[edge].vertices.is_none()
            && distance(path[0], path[path.len() - 1]) < 0.01;
        Self { edge, points, way, is_closed }
    }

    fn length(&self) -> f64 {
        self.way[self.way.len() - 1]
    }

    /// The shorter way from one point to another, with its sign.
    fn apart(&self, from: usize, to: usize) -> f64 {
        let (way, whole) = (self.way[to] - self.way[from], self.length());
        if self.is_closed && 2.0 * way.abs() > whole { way - whole.copysign(way) } else { way }
    }
}

/// Spots first, and no two in one place. The arcs of the figure still have all their points.
///
/// Arcs run together where they are less than `least` apart.
pub fn blurs(figure: &Figure, network: &Network, paint: &Paint, least: f64) -> Vec<Blur> {
    let (mut spots, mut long) = (Vec::new(), Vec::new());
    for pieces in figure.arcs.chunk_by(|a, b| a.0 == b.0).filter(|it| paint.shows_edge(it[0].0)) {
        match speck(figure, network, pieces) {
            Some(spot) => spots.push(spot),
            None => long.extend(rejoined(figure, network, pieces)),
        }
    }
    // The nearest point of an arc that does not end there.
    let passing = |at: Point, vertex: Option<usize>| {
        let ends_there =
            |edge: usize| network.edges[edge].vertices.iter().flatten().any(|&v| Some(v) == vertex);
        let others = long.iter().filter(|(edge, _)| !ends_there(*edge));
        let feet = others.flat_map(|(_, path)| path.windows(2)).map(|it| foot(at, [it[0], it[1]]));
        let near = feet.filter(|&point| distance(point, at) < DOT_AND_ARC);
        near.min_by(|a, b| distance(*a, at).total_cmp(&distance(*b, at)))
    };
    for spot in spots.iter_mut().filter(|spot| network.edges[spot.edges[0]].vertices.is_none()) {
        spot.points.extend(passing(spot.points[0], None));
    }
    let dots = Vec::from_iter(figure.vertices.iter().filter(|(it, _)| paint.shows_vertex(*it)));
    for &&(vertex, at) in &dots {
        let near = dots.iter().map(|dot| dot.1).filter(|&other| distance(other, at) < TWO_DOTS);
        let points = Vec::from_iter(near.chain(passing(at, Some(vertex))));
        if points.len() > 1 {
            spots.push(Blur { kind: Kind::Spot { encloses: false }, points, edges: Vec::new() });
        }
    }
    let mut blurs = clustered(spots);
    let tracks = long.iter().map(|(edge, path)| Track::new(*edge, path, network));
    let tracks = Vec::from_iter(tracks.filter(|track| track.length() > ARC));
    for gap in gaps(figure, network, &tracks, least) {
        let is_near = |&point: &Point| distance(point, gap.points[0]) < CLUSTER / 2.0;
        match blurs.iter_mut().find(|blur| blur.points.iter().any(is_near)) {
            Some(blur) if blur.kind == gap.kind => blur.edges.extend(gap.edges),
            Some(_) => {}
            None => blurs.push(gap),
        }
    }
    blurs
}

/// The path of a closed edge begins anywhere, often at its sharpest turn, so its last piece goes on in its first.
fn rejoined(
    figure: &Figure,
    network: &Network,
    pieces: &[(usize, Vec<Point>)],
) -> Vec<(usize, Vec<Point>)> {
    let mut pieces = pieces.to_vec();
    if let [(edge, first), .., (_, last)] = &mut pieces[..]
        && network.edges[*edge].vertices.is_none()
        && distance(first[0], last[last.len() - 1]) < 0.01
        && !figure.is_on_border(first[0])
    {
        last.append(first);
        pieces.remove(0);
    }
    pieces
}

/// An edge that is in view and too small, or that closes up and is too thin.
fn speck(figure: &Figure, network: &Network, pieces: &[(usize, Vec<Point>)]) -> Option<Blur> {
    let (edge, first) = (pieces[0].0, pieces[0].1[0]);
    let mut points = Vec::from_iter(pieces.iter().flat_map(|(_, path)| path).copied());
    if figure.is_disc && pieces.len() > 1 {
        // Beyond the border of the disc lies the inverse of the opposite side.
        for point in points.iter_mut().filter(|it| distance(**it, first) > figure.reach()[0]) {
            *point = point.map(|c| -c * (figure.reach()[0] / length(*point)).powi(2));
        }
    }
    let is_cut = !figure.is_disc && points.iter().any(|&point| figure.is_on_border(point));
    let ([short, long], ends) = (sides(&points), network.edges[edge].vertices);
    let closes = ends.is_none_or(|[from, to]| from == to)
        && distance(points[0], points[points.len() - 1]) < GAP;
    let is_small = long < if ends.is_some() { ARC } else { OVAL } || closes && short < OVAL / 2.0;
    let kind = Kind::Spot { encloses: closes };
    (is_small && !is_cut).then_some(Blur { kind, points, edges: vec![edge] })
}

fn clustered(spots: Vec<Blur>) -> Vec<Blur> {
    let mut clusters: Vec<Blur> = Vec::new();
    for spot in spots {
        let fits = |cluster: &&mut Blur| {
            let [own, other] = [&cluster.points, &spot.points].map(|points| sides(points)[1]);
            let both = sides(cluster.points.iter().chain(&spot.points))[1];
            both <= own.max(other).max(CLUSTER)
        };
        let Some(cluster) = clusters.iter_mut().find(fits) else {
            clusters.push(spot);
            continue;
        };
        cluster.points.extend(spot.points);
        cluster.edges.extend(spot.edges);
        if cluster.edges.len() > 1 {
            cluster.kind = Kind::Spot { encloses: true };
        }
    }
    clusters
}

/// For each pair of tracks, the points of the first that are close to the second.
fn contacts(tracks: &[Track], least: f64) -> BTreeMap<[usize; 2], Vec<Contact>> {
    // A chord within the gap starts in one of the nine squares round a point.
    let square = |point: Point| point.map(|c| (c / (least + 1.0)).floor() as i64);
    let mut squares = HashMap::<[i64; 2], Vec<[usize; 2]>>::new();
    for (index, track) in tracks.iter().enumerate() {
        for (k, chord) in track.points.windows(2).enumerate() {
            squares.entry(square(chord[0])).or_default().push([index, k]);
        }
    }
    let mut all = BTreeMap::<[usize; 2], Vec<Contact>>::new();
    for (first, track) in tracks.iter().enumerate() {
        for (own, &at) in track.points.iter().enumerate() {
            let [i, j] = square(at);
            let near = (0..9).filter_map(|n| squares.get(&[i + n % 3 - 1, j + n / 3 - 1]));
            for &[second, other] in near.flatten().filter(|[second, _]| *second >= first) {
                let foot = foot(at, [other, other + 1].map(|k| tracks[second].points[k]));
                let contact = Contact { own, other, foot, gap: distance(at, foot) };
                if contact.gap >= least
                    || second == first && track.apart(own, other).abs() < TURN * least
                {
                    continue;
                }
                let list = all.entry([first, second]).or_default();
                match list.last_mut().filter(|last| last.own == own) {
                    Some(last) if last.gap > contact.gap => *last = contact,
                    Some(_) => {}
                    None => list.push(contact),
                }
            }
        }
    }
    all
}

/// The chords are too rough to show the minimum itself, but it lies half way between two equal gaps.
fn narrowest(run: &[Contact]) -> &Contact {
    let least = run.iter().map(|contact| contact.gap).fold(f64::MAX, f64::min);
    let narrow = Vec::from_iter(run.iter().filter(|contact| contact.gap <= least + 0.5));
    narrow[narrow.len() / 2]
}

/// Where arcs run together, unless that is on their way into a point that they share.
fn gaps(figure: &Figure, network: &Network, tracks: &[Track], least: f64) -> Vec<Blur> {
    let mut gaps = Vec::new();
    for ([first, second], contacts) in contacts(tracks, least) {
        let (track, edges) = (&tracks[first], [first, second].map(|k| tracks[k].edge));
        let [own, other] = edges.map(|edge| Vec::from_iter(network.edges[edge].vertices).concat());
        let may_meet = edges[0] == edges[1] || own.iter().any(|vertex| other.contains(vertex));
        let last = track.points.len() - 1;
        // Rounding may drop a few points from a run at its widest.
        for run in contacts.chunk_by(|a, b| b.own - a.own <= 4) {
            let ends = run.iter().filter(|it| !track.is_closed && [0, last].contains(&it.own));
            let is_whole = ends.clone().count() == 2;
            if !is_whole && may_meet && ends.clone().any(|end| end.gap < 1e-6) {
                continue;
            }
            let is_out = |point: Point| figure.depth(point) < least;
            let at_border = ends.clone().any(|end| figure.is_on_border(track.points[end.own]))
                || !is_whole && [&run[0], &run[run.len() - 1]].iter().any(|it| is_out(it.foot));
            let apart = |it: &Contact| track.apart(it.own, it.other);
            let turn =
                run.iter().find(|it| first == second && apart(it).abs() < 1.5 * TURN * least);
            let points = match turn {
                // The arc turns so sharply that it seems to have a cusp.
                Some(contact) => {
                    let tip =
                        (track.way[contact.own] + apart(contact) / 2.0).rem_euclid(track.length());
                    vec![track.points[track.way.partition_point(|&way| way < tip).min(last)]]
                }
                None => {
                    let contact = if is_whole { &run[run.len() / 2] } else { narrowest(run) };
                    vec![track.points[contact.own], contact.foot]
                }
            };
            gaps.push(Blur {
                kind: Kind::Gap { at_border, is_whole },
                points,
                edges: edges.into(),
            });
        }
    }
    gaps
}
