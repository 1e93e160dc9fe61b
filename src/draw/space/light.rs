//! Colours and lamps. Colours are mixed in linear light.

use super::vector::{Point, dot, plus, times, unit};

pub type Colour = [f64; 3];

/// The front and the back of each paint, in sRGB. They differ in warmth, which shading does not change.
const PAINTS: [[[u8; 3]; 2]; 5] = [
    [[246, 158, 44], [56, 140, 218]],
    [[70, 175, 110], [235, 205, 90]],
    [[150, 110, 205], [240, 160, 150]],
    [[215, 75, 75], [90, 195, 200]],
    [[170, 185, 60], [205, 115, 175]],
];
/// For curves and dots.
pub const INK: [u8; 3] = [175, 25, 45];
/// Of a faint sheet that faces the eye.
pub const OPACITY: f64 = 0.2;

/// Each has its direction on the screen, its strength, and that of its highlight: a key light at the
/// upper left, a fill at the right, and a weak one from below.
pub const LAMPS: [(Point, f64, f64); 3] = [
    ([-0.45, 0.6, 0.66], 0.74, 0.75),
    ([0.8, 0.1, 0.59], 0.33, 0.3),
    ([-0.1, -0.8, 0.59], 0.12, 0.08),
];
pub const AMBIENT: f64 = 0.09;

pub fn paint(number: usize) -> [[u8; 3]; 2] {
    PAINTS[number % PAINTS.len()]
}

pub fn linear(colour: [u8; 3]) -> Colour {
    colour.map(|c| (f64::from(c) / 255.0).powf(2.2))
}

pub fn encoded(colour: Colour) -> [u8; 3] {
    colour.map(|c| (255.0 * c.clamp(0.0, 1.0).powf(1.0 / 2.2)).round() as u8)
}

/// The model of Blinn and Phong, with a sharp highlight in a broad sheen of the paint's own colour.
/// The normal faces the eye.
pub fn lit(colour: Colour, normal: Point) -> Colour {
    let (mut diffuse, mut gleam) = (AMBIENT, 0.0);
    for (lamp, strength, highlight) in LAMPS {
        diffuse += strength * dot(normal, lamp).max(0.0);
        let mirrored = dot(normal, unit(plus(lamp, [0.0, 0.0, 1.0]))).max(0.0);
        diffuse += 0.3 * highlight * mirrored.powi(20);
        gleam += highlight * (mirrored.powi(220) + 0.06 * mirrored.powi(30));
    }
    plus(times(colour, diffuse), [gleam; 3])
}
