//! A mesh as OBJ, PLY or STL.

use super::Mesh;

fn numbers<T: ToString>(list: impl IntoIterator<Item = T>) -> String {
    list.into_iter().map(|number| number.to_string()).collect::<Vec<_>>().join(" ")
}

impl Mesh {
    /// The contents of a file with this ending: `obj`, `ply`, or else STL.
    pub fn file(&self, ending: &str) -> Vec<u8> {
        match ending {
            "obj" => self.obj().into(),
            "ply" => self.ply().into(),
            _ => self.stl(),
        }
    }

    /// With the singular curves as lines, and the singular points as points.
    pub fn obj(&self) -> String {
        let element = |letter: char, vertices: &[usize]| {
            format!("{letter} {}\n", numbers(vertices.iter().map(|v| v + 1)))
        };
        let vertices = self.vertices.iter().map(|vertex| format!("v {}\n", numbers(vertex)));
        let faces = self.triangles.iter().map(|triangle| element('f', triangle));
        let lines = self.curves.iter().map(|curve| element('l', curve));
        let points = self.points.iter().map(|&point| element('p', &[point]));
        vertices.chain(faces).chain(lines).chain(points).collect()
    }

    /// With normals, and with the singular curves as edges.
    pub fn ply(&self) -> String {
        let edges: Vec<String> = self
            .curves
            .iter()
            .flat_map(|curve| curve.windows(2))
            .map(|pair| numbers(pair) + "\n")
            .collect();
        let properties = ["x", "y", "z", "nx", "ny", "nz"]
            .map(|name| format!("property double {name}\n"))
            .concat();
        let mut header = format!(
            "ply\nformat ascii 1.0\nelement vertex {}\n{properties}element face {}\nproperty list uchar int vertex_indices\n",
            self.vertices.len(),
            self.triangles.len()
        );
        if !edges.is_empty() {
            header += &format!(
                "element edge {}\nproperty int vertex1\nproperty int vertex2\n",
                edges.len()
            );
        }
        let vertices = self
            .vertices
            .iter()
            .zip(&self.normals)
            .map(|(at, normal)| numbers(at.iter().chain(normal)) + "\n");
        let faces = self.triangles.iter().map(|triangle| format!("3 {}\n", numbers(triangle)));
        [header + "end_header\n"].into_iter().chain(vertices).chain(faces).chain(edges).collect()
    }

    /// Binary. The format has only triangles, in single precision.
    pub fn stl(&self) -> Vec<u8> {
        let mut bytes = vec![0; 80];
        bytes.extend((self.triangles.len() as u32).to_le_bytes());
        for triangle in &self.triangles {
            let [a, b, c] = triangle.map(|vertex| self.vertices[vertex]);
            let minor =
                |i: usize, j: usize| (b[i] - a[i]) * (c[j] - a[j]) - (b[j] - a[j]) * (c[i] - a[i]);
            let normal = [minor(1, 2), minor(2, 0), minor(0, 1)];
            let length = normal[0].hypot(normal[1]).hypot(normal[2]).max(f64::MIN_POSITIVE);
            bytes.extend(
                [normal.map(|c| c / length), a, b, c]
                    .as_flattened()
                    .iter()
                    .flat_map(|&c| (c as f32).to_le_bytes()),
            );
            bytes.extend([0; 2]);
        }
        bytes
    }

    /// Whether triangles alone would lose a part of the surface.
    pub fn has_bare_parts(&self) -> bool {
        let mut is_covered = vec![false; self.vertices.len()];
        self.triangles.iter().flatten().for_each(|&vertex| is_covered[vertex] = true);
        is_covered.contains(&false)
    }
}
