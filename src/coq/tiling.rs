//! Cutting a line into few tiles, on each of which the test of signs succeeds.

use super::signs::{Range, Signs};
use crate::algebra::Poly;
use crate::real::Dyadic;

/// A start, and the tiles with their upper ends.
pub struct Tiling<T> {
    pub start: Dyadic,
    pub tiles: Vec<(T, Dyadic)>,
}

impl<T> Tiling<T> {
    pub fn top(&self) -> &Dyadic {
        self.tiles.last().map_or(&self.start, |(_, end)| end)
    }

    /// Each tile with both its ends.
    pub fn iter(&self) -> impl Iterator<Item = (&T, &Dyadic, &Dyadic)> {
        let starts = [&self.start].into_iter().chain(self.tiles.iter().map(|(_, end)| end));
        self.tiles.iter().zip(starts).map(|((tile, v), u)| (tile, u, v))
    }
}

/// Whether p has one simple root between u and v, as far as the test shows.
pub fn crosses(p: &impl Signs, slope: &impl Signs, u: &Dyadic, v: &Dyadic) -> bool {
    let ends = p.on(Range::At(u)).zip(p.on(Range::At(v)));
    ends.is_some_and(|(low, high)| low != high) && slope.on(Range::Segment(u, v)).is_some()
}

/// A short number inside (u, v). It halves the magnitudes if they are far apart, as in patchworks.
fn middle(u: &Dyadic, v: &Dyadic) -> Dyadic {
    if v.sign() < 0 {
        return -middle(&-v.clone(), &-u.clone());
    }
    match u.sign() {
        -1 if v.sign() > 0 => Dyadic::ZERO,
        1 if v.magnitude() - u.magnitude() > 4 => {
            Dyadic::power_of_two((u.magnitude() + v.magnitude()).div_euclid(2))
        }
        _ => Dyadic::well_inside(u, v),
    }
}

/// Splits [u, v] until `classify` accepts each part, and joins neighbours again where it can.
/// `None` if a part is still not accepted after `depth` splits.
fn subdivide<T>(
    p: &impl Signs,
    [u, v]: [&Dyadic; 2],
    depth: i64,
    classify: impl Fn(&Dyadic, &Dyadic) -> Option<T>,
) -> Option<Vec<(T, Dyadic)>> {
    let mut tiles: Vec<(T, Dyadic)> = Vec::new();
    let mut pending = Vec::from_iter((u < v).then(|| (v.clone(), depth)));
    while let Some((hi, depth)) = pending.pop() {
        let end = |back: usize| tiles.len().checked_sub(back).map_or(u, |k| &tiles[k].1);
        let lo = end(1);
        if let Some(tile) = classify(lo, &hi) {
            let joined = tiles.last().and_then(|_| classify(end(2), &hi));
            tiles.truncate(tiles.len() - usize::from(joined.is_some()));
            tiles.push((joined.unwrap_or(tile), hi));
            continue;
        }
        // A tile must not end at a root.
        let first = middle(lo, &hi);
        let is_low = &first - lo < &hi - &first;
        let into_longer_part = |point: &Dyadic| {
            Some(if is_low {
                Dyadic::well_inside(point, &hi)
            } else {
                Dyadic::well_inside(lo, point)
            })
        };
        let points = std::iter::successors(Some(first), into_longer_part);
        let mut points = points.take(depth.try_into().ok()?);
        let point = points.find(|point| p.on(Range::At(point)).is_some())?;
        pending.extend([(hi, depth - 1), (point, depth - 1)]);
    }
    Some(tiles)
}

/// A point from `from` on, beyond which p has a sign. Its leading coefficient is known exactly.
fn beyond(p: &impl Signs, from: &Dyadic, upward: bool) -> Dyadic {
    let far = |exponent: i64| {
        let size = Dyadic::power_of_two(exponent);
        if upward { size } else { -size }
    };
    let is_clear =
        |x: &Dyadic| p.on(if upward { Range::Above(x) } else { Range::Below(x) }).is_some();
    if is_clear(from) {
        return from.clone();
    }
    let mut steps = (0..).map(|k| far(from.magnitude() + (1 << k) - 1));
    steps.find(is_clear).expect("past all complex roots")
}

/// Tiles the whole line: the given tiles, which hold all roots, and gaps round them.
pub fn with_gaps<T>(
    p: &impl Signs,
    held: Vec<(T, [Dyadic; 2])>,
    depth: i64,
) -> Option<Tiling<Option<T>>> {
    let first = held.first().map_or(Dyadic::ZERO, |(_, [u, _])| u.clone());
    let last = held.last().map_or(Dyadic::ZERO, |(_, [_, v])| v.clone());
    let mut tiling = Tiling { start: beyond(p, &first, false), tiles: Vec::new() };
    let fill_to = |tiling: &mut Tiling<_>, v: &Dyadic| {
        let is_gap = |u: &Dyadic, v: &Dyadic| p.on(Range::Segment(u, v)).map(|_| None);
        let gaps = subdivide(p, [tiling.top(), v], depth, is_gap)?;
        tiling.tiles.extend(gaps);
        Some(())
    };
    for (tile, [u, v]) in held {
        fill_to(&mut tiling, &u)?;
        tiling.tiles.push((Some(tile), v));
    }
    fill_to(&mut tiling, &beyond(p, &last, true)).map(|()| tiling)
}

/// Gaps and crossings between u and v, where p is not zero and between which its roots are simple.
pub fn simple(p: &Poly, u: &Dyadic, v: &Dyadic) -> Tiling<bool> {
    let slope = p.derivative();
    let classify = |u: &Dyadic, v: &Dyadic| match p.on(Range::Segment(u, v)) {
        Some(_) => Some(false),
        None => crosses(p, &slope, u, v).then_some(true),
    };
    let tiles = subdivide(p, [u, v], i64::MAX, classify).expect("simple roots come apart");
    Tiling { start: u.clone(), tiles }
}

/// Likewise for the whole line.
pub fn whole(p: &Poly) -> Tiling<bool> {
    simple(p, &beyond(p, &Dyadic::ZERO, false), &beyond(p, &Dyadic::ZERO, true))
}
