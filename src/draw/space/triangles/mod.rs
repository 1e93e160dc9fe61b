//! Triangles on the part of a surface that is in a cut. Their topology is not certified.

mod clip;
mod even;
mod lattice;
mod march;

use super::cut::Cut;
use super::field::Field;
use super::scene::{Scene, Sheet};
use super::vector::{Point, unit};
use crate::draw::mesh::Mesh;

/// In local coordinates.
#[derive(Default)]
pub struct Triangles {
    pub vertices: Vec<Vertex>,
    /// Counterclockwise, seen from the positive side.
    pub faces: Vec<[usize; 3]>,
}

#[derive(Clone, Copy)]
pub struct Vertex {
    pub at: Point,
    pub normal: Point,
    /// The length that its edges should have.
    size: f64,
}

impl Vertex {
    fn new(field: &Field, at: Point, size: f64) -> Self {
        Self { at, normal: unit(field.jet(at).1), size }
    }
}

impl Triangles {
    /// `resolution` is the number of steps across the cut, where the surface is flat.
    pub fn new(field: &Field, cut: &Cut, resolution: usize) -> Self {
        // With fewer steps a surface could slip between the vertices.
        let mut triangles = march::march(field, cut, resolution.max(8));
        even::even_out(&mut triangles, field);
        for wall in 0..cut.walls() {
            triangles.clip(field, |point| cut.beyond(wall, point) <= 0.0);
        }
        triangles.vertices.iter_mut().for_each(|vertex| vertex.at = cut.clamped(vertex.at));
        triangles
    }

    pub fn of_sheet(sheet: &Sheet, cut: &Cut, resolution: usize) -> Self {
        let field = sheet.equation.field(cut);
        let mut triangles = Self::new(&field, cut, resolution);
        if let Some(is_shown) = &sheet.filter {
            triangles.clip(&field, |point| is_shown(cut.global(point)));
        }
        triangles
    }

    /// Drops the vertices that no face has.
    fn compact(&mut self) {
        let all = std::mem::take(&mut self.vertices);
        let mut numbers = vec![None; all.len()];
        for corner in self.faces.as_flattened_mut() {
            *corner = *numbers[*corner].get_or_insert_with(|| {
                self.vertices.push(all[*corner]);
                self.vertices.len() - 1
            });
        }
    }
}

impl Scene<'_> {
    /// All its sheets, faint or not, with its curves and dots.
    pub fn mesh(&self, resolution: usize) -> Mesh {
        let mut mesh = Mesh::default();
        let add = |mesh: &mut Mesh, at: Point, normal: Point| {
            mesh.vertices.push(self.cut.global(at));
            mesh.normals.push(normal);
            mesh.vertices.len() - 1
        };
        for sheet in &self.sheets {
            let Triangles { vertices, faces } = Triangles::of_sheet(sheet, &self.cut, resolution);
            let numbers = Vec::from_iter(vertices.iter().map(|v| add(&mut mesh, v.at, v.normal)));
            mesh.triangles.extend(faces.iter().map(|face| face.map(|corner| numbers[corner])));
        }
        for path in self.cut.clip(&self.curves) {
            let curve = path.into_iter().map(|at| add(&mut mesh, at, [0.0; 3])).collect();
            mesh.curves.push(curve);
        }
        for dot in self.local_dots() {
            let point = add(&mut mesh, dot, [0.0; 3]);
            mesh.points.push(point);
        }
        mesh
    }
}
