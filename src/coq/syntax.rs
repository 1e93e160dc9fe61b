//! The witness in Coq's syntax, with the constructors of the library.

use std::fmt::Display;

use malachite::Integer;
use malachite::base::num::arithmetic::traits::Pow;

use super::contact::{Contact, Identity};
use super::line::{Point, Reason};
use super::tiling::Tiling;
use crate::algebra::{Poly, Poly2};
use crate::real::Dyadic;

pub fn list(items: impl IntoIterator<Item = impl Display>, space: &str) -> String {
    let items: Vec<String> = items.into_iter().map(|item| item.to_string()).collect();
    format!("[{}]", items.join(&format!(";{space}")))
}

/// m and e in n = m 2^e, if that is much the shorter way to write it. Coq reads digits slowly.
pub fn shifted(n: &Integer) -> Option<(Integer, u64)> {
    n.trailing_zeros().filter(|&zeros| zeros >= 64).map(|zeros| (n >> zeros, zeros))
}

fn number(n: &Integer) -> String {
    shifted(n).map_or_else(|| n.to_string(), |(m, e)| format!("BigZ.shiftl {} {e}", argument(&m)))
}

fn argument(n: &Integer) -> String {
    let text = number(n);
    if text.starts_with(|c: char| c.is_ascii_digit()) { text } else { format!("({text})") }
}

fn dyadic(x: &Dyadic) -> String {
    format!("dy {} {}", argument(&x.fraction().0), (-x.exponent()).max(0))
}

fn poly(p: &Poly) -> String {
    list(p.iter().map(number), " ")
}

fn poly2(f: &Poly2) -> String {
    list(f.iter().map(poly), "\n  ")
}

fn tiles<T>(tiles: &[(T, Dyadic)], space: &str, tile: impl Fn(&T) -> String) -> String {
    list(tiles.iter().map(|(own, end)| format!("({}, {})", tile(own), dyadic(end))), space)
}

fn identity(Identity { multiplier, quotient, rest }: &Identity) -> String {
    format!("(Identity {}\n {}\n {})", poly(multiplier), poly2(quotient), poly2(rest))
}

fn contact(contact: &Contact, factors: &[(Poly, u32)]) -> String {
    let factor = factors.iter().position(|(p, _)| *p == contact.p).expect("a factor of its own");
    let gradient = match &contact.gradient {
        Some([x, y]) => format!("(Some ({},\n {}))", identity(x), identity(y)),
        None => "None".into(),
    };
    let (locus, own) = (poly2(&contact.locus), identity(&contact.identity));
    format!("Contact {factor}%nat {locus} {}%nat\n {own}\n {gradient}", contact.order)
}

fn point(point: &Option<Point>) -> String {
    let Some(Point { reason, sides, .. }) = point else { return "Gap".into() };
    let Some(sides) = sides else { return "Cross".into() };
    // Coq adds a last gap by itself.
    let [left, right] = sides.each_ref().map(|side| {
        let is_gap = side.tiles.last().is_some_and(|(is_crossing, _)| !is_crossing);
        tiles(&side.tiles[..side.tiles.len() - usize::from(is_gap)], " ", bool::to_string)
    });
    match reason {
        Reason::Contact(index, _) => format!("Multi {left} {right} (Power {index}%nat)"),
        _ => format!("Multi {left} {right} Fold"),
    }
}

pub fn witness(
    f: &Poly2,
    ([u, v], resultant): ([Poly2; 2], Poly),
    factors: &[(Poly, u32)],
    contacts: &[Contact],
    axis: &Tiling<Option<Tiling<Option<Point>>>>,
) -> String {
    let leading: Integer = factors.iter().map(|(p, e)| p.leading().pow(u64::from(*e))).product();
    let line = |line: &Option<Tiling<_>>| match line {
        Some(boxes) => {
            format!("Some ({}, {})", dyadic(&boxes.start), tiles(&boxes.tiles, " ", point))
        }
        None => "None".into(),
    };
    let parts = [
        ("the reduced polynomial f in the frame, by powers of y and then of x", poly2(f)),
        ("U", poly2(&u)),
        ("V", poly2(&v)),
        ("U f + V f_y is this constant", argument(&(resultant.leading() / leading))),
        (
            "times these powers",
            list(factors.iter().map(|(p, e)| format!("({}, {e}%nat)", poly(p))), "\n  "),
        ),
        (
            "the points that are no folds",
            list(contacts.iter().map(|it| contact(it, factors)), "\n  "),
        ),
        ("the x-axis from here", format!("({})", dyadic(&axis.start))),
        ("in gaps and critical lines", tiles(&axis.tiles, "\n  ", line)),
    ];
    let parts: String =
        parts.iter().map(|(what, text)| format!("\n (* {what} *)\n {text}")).collect();
    format!("Definition sweep := (Witness{parts})%bigZ.\n")
}

pub fn infinity(line: &Tiling<bool>) -> String {
    let (start, tiles) = (dyadic(&line.start), tiles(&line.tiles, " ", bool::to_string));
    format!("Definition at_infinity : rat * tiling bool := ({start}, {tiles})%bigZ.\n")
}
