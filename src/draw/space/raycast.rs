//! A shaded picture of a scene, from the roots of its polynomials along rays.

use tiny_skia::{ColorU8, Pixmap};

use super::camera::View;
use super::field::Field;
use super::light::{self, Colour, INK, OPACITY, lit};
use super::roots::visit_zeros;
use super::scene::Scene;
use super::tubes::Tubes;
use super::vector::{Point, between, distance, middle, plus, times, unit};
use crate::watch;

/// The rays across the first look, which finds the part of the screen that is used.
const SURVEY: usize = 160;
/// The margin, which also holds what is too thin for the first look.
const MARGIN: f64 = 1.08;
/// A pixel gets more rays if its colour is so far from a neighbour's, in linear light.
const CONTRAST: f64 = 0.035;
/// So many, on a lattice in which no two share a row or a column.
const RAYS: usize = 13;
/// About the time of a ray, in nanoseconds.
const COST: usize = 1000;

struct Caster<'a> {
    scene: &'a Scene<'a>,
    view: &'a View,
    /// For each sheet, with the colours of its front and its back.
    fields: Vec<(Field, [Colour; 2])>,
    tubes: Tubes,
    ink: Colour,
}

/// What one ray sees.
#[derive(Clone, Copy)]
struct Sample {
    colour: Colour,
    /// Of the nearest solid thing, toward the eye.
    height: Option<f64>,
    is_empty: bool,
}

/// A square of the screen, in pixels from its upper left corner.
struct Frame {
    centre: [f64; 2],
    half: f64,
    pixels: usize,
}

impl Frame {
    fn place(&self, column: f64, row: f64) -> [f64; 2] {
        let offset = |k: f64| self.half * (2.0 * k / self.pixels as f64 - 1.0);
        [self.centre[0] + offset(column), self.centre[1] - offset(row)]
    }

    /// Row by row, with room for the roots.
    fn map<T: Send>(&self, work: impl Fn(usize, usize, &mut Vec<f64>) -> T + Sync) -> Vec<T> {
        let rows = watch::map(0..self.pixels, COST * self.pixels.pow(2), |row| {
            let mut room = Vec::new();
            Vec::from_iter((0..self.pixels).map(|column| work(column, row, &mut room)))
        });
        rows.into_iter().flatten().collect()
    }
}

impl Caster<'_> {
    fn cast(&self, screen: [f64; 2], room: &mut Vec<f64>) -> Sample {
        let (cut, eye, start) = (&self.scene.cut, self.view.eye(), self.view.placed(screen));
        let mut solid = self.tubes.hit(screen).map(|(height, n)| (height, lit(self.ink, n)));
        let mut veils = Vec::new();
        let span = cut.span(start, eye);
        for (sheet, (field, colours)) in self.scene.sheets.iter().zip(&self.fields) {
            let Some([far, near]) = span else { break };
            let far = solid.map_or(far, |(height, _)| height.max(far));
            if far >= near {
                break;
            }
            visit_zeros(field, [near, far].map(|t| plus(start, times(eye, t))), room, |point| {
                if !sheet.shows(cut.global(point)) {
                    return false;
                }
                let normal = self.view.seen(unit(field.jet(point).1));
                let side = colours[usize::from(normal[2] < 0.0)];
                let colour = lit(side, times(normal, normal[2].signum()));
                let height = self.view.seen(point)[2];
                match sheet.faint {
                    // A slanting ray goes through more of a film, which brings out its outline.
                    true => veils.push((height, colour, OPACITY / normal[2].abs().max(0.4))),
                    false => solid = Some((height, colour)),
                }
                !sheet.faint
            });
        }
        veils.retain(|veil| solid.is_none_or(|(height, _)| veil.0 > height));
        veils.sort_by(|a, b| a.0.total_cmp(&b.0));
        let behind = solid.map_or([1.0; 3], |(_, colour)| colour);
        Sample {
            colour: veils.iter().fold(behind, |sum, veil| between(sum, veil.1, veil.2)),
            height: solid.map(|(height, _)| height),
            is_empty: solid.is_none() && veils.is_empty(),
        }
    }

    fn samples(&self, frame: &Frame) -> Vec<Sample> {
        frame.map(|column, row, room| {
            self.cast(frame.place(column as f64 + 0.5, row as f64 + 0.5), room)
        })
    }

    /// Round what is seen, which may be a small part of the cut.
    fn frame(&self, pixels: usize) -> Frame {
        let whole = Frame { centre: [0.0; 2], half: 1.0, pixels: SURVEY };
        let seen = self.samples(&whole).into_iter().enumerate().filter(|(_, it)| !it.is_empty);
        let places =
            seen.map(|(k, _)| whole.place((k % SURVEY) as f64 + 0.5, (k / SURVEY) as f64 + 0.5));
        let ends = self.tubes.chords.iter().flat_map(|(ends, _)| *ends);
        let points: Vec<Point> = places.map(|[x, y]| [x, y, 0.0]).chain(ends).collect();
        let Some([x, y, _]) = middle(&points) else { return Frame { pixels, ..whole } };
        // More zoom than this would make a dot look like a sphere.
        let least = 0.4;
        let half =
            points.iter().map(|p| (p[0] - x).abs().max((p[1] - y).abs())).fold(least, f64::max);
        Frame { centre: [x, y], half: MARGIN * half, pixels }
    }
}

/// The mean height of the solid things round each pixel.
fn surroundings(samples: &[Sample], pixels: usize) -> Vec<f32> {
    let weighted = |sample: &Sample| sample.height.map_or([0.0; 2], |height| [height as f32, 1.0]);
    let mut sums = Vec::from_iter(samples.iter().map(weighted));
    let (radius, mut running) = (pixels.div_ceil(50), vec![[0.0; 2]; pixels + 1]);
    // Each pass blurs the rows and transposes. Two each way leave no visible corners.
    for _ in 0..4 {
        let mut next = vec![[0.0; 2]; sums.len()];
        for (row, line) in sums.chunks(pixels).enumerate() {
            for (k, term) in line.iter().enumerate() {
                running[k + 1] = [0, 1].map(|i| running[k][i] + f64::from(term[i]));
            }
            for k in 0..pixels {
                let [lo, hi] = [k.saturating_sub(radius), pixels.min(k + radius + 1)];
                next[k * pixels + row] = [0, 1].map(|i| (running[hi][i] - running[lo][i]) as f32);
            }
        }
        sums = next;
    }
    sums.into_iter().map(|[sum, weight]| sum / weight.max(f32::MIN_POSITIVE)).collect()
}

/// What lies behind its surroundings is in their shade. That parts sheets of one colour where they overlap.
fn shaded(sample: &Sample, surroundings: f32) -> Colour {
    let depth = sample.height.map_or(0.0, |height| (f64::from(surroundings) - height).max(0.0));
    // It takes at most 60% of the light, and half of that at a tenth of the cut's radius.
    times(sample.colour, 1.0 - 0.6 * depth / (depth + 0.1)).map(|c| c.min(1.0))
}

impl Scene<'_> {
    /// A square on white, at least one pixel across.
    pub fn picture(&self, view: &View, pixels: u32) -> Pixmap {
        let size = pixels.max(1) as usize;
        watch::require(128 * (size as u64).pow(2));
        let fields = self.sheets.iter().map(|sheet| {
            (sheet.equation.field(&self.cut), light::paint(sheet.paint).map(light::linear))
        });
        let (fields, tubes) = (fields.collect(), Tubes::new(self, view));
        let caster = Caster { scene: self, view, fields, tubes, ink: light::linear(INK) };
        let frame = caster.frame(size);
        let samples = caster.samples(&frame);
        let heights = surroundings(&samples, size);
        let colours = frame.map(|column, row, room| {
            let near = |k: usize| k.saturating_sub(1)..size.min(k + 2);
            let mut neighbours = near(row).flat_map(|i| near(column).map(move |j| i * size + j));
            let index = row * size + column;
            let (own, height) = (&samples[index], heights[index]);
            let differs =
                |k: usize| distance(shaded(&samples[k], height), shaded(own, height)) > CONTRAST;
            if !neighbours.any(differs) {
                return light::encoded(shaded(own, height));
            }
            let sum = (0..RAYS).fold([0.0; 3], |sum, k| {
                let [dx, dy] = [k, (5 * k + 2) % RAYS].map(|k| (k as f64 + 0.5) / RAYS as f64);
                let sample = caster.cast(frame.place(column as f64 + dx, row as f64 + dy), room);
                plus(sum, shaded(&sample, height))
            });
            light::encoded(times(sum, (RAYS as f64).recip()))
        });
        let mut pixmap = Pixmap::new(size as u32, size as u32).expect("it fits in memory");
        for (pixel, [r, g, b]) in pixmap.pixels_mut().iter_mut().zip(colours) {
            *pixel = ColorU8::from_rgba(r, g, b, 255).premultiply();
        }
        pixmap
    }
}
