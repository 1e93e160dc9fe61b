//! A cube, cut into tetrahedra by Maubach's bisection. Neighbours of different sizes still meet in
//! whole faces, so the surface that is found in them has no cracks.

use std::collections::HashSet;
use std::hash::{BuildHasherDefault, Hasher};

/// The side of the cube is 2^this.
pub const BITS: u32 = 20;

pub type Node = [i32; 3];

/// The standard hasher would take most of the time, and these keys do not come from outside.
#[derive(Default)]
pub struct Mixer(u64);

pub type Mixing = BuildHasherDefault<Mixer>;

impl Hasher for Mixer {
    fn write(&mut self, bytes: &[u8]) {
        for &word in bytes.as_chunks().0 {
            self.0 =
                (self.0 ^ u64::from(u32::from_le_bytes(word))).wrapping_mul(0x9e37_79b9_7f4a_7c15);
            self.0 ^= self.0 >> 32;
        }
    }

    fn finish(&self) -> u64 {
        self.0
    }
}

#[derive(Clone, Copy)]
pub struct Tetrahedron {
    pub corners: [Node; 4],
    /// Three bisections halve it in each direction.
    pub depth: u32,
}

impl Tetrahedron {
    /// The six that make up the cube.
    pub fn roots() -> Vec<Self> {
        let root = |[first, second]: [usize; 2]| {
            let mut corners = [[0; 3], [0; 3], [0; 3], [1 << BITS; 3]];
            corners[1][first] = 1 << BITS;
            corners[2] = corners[1];
            corners[2][second] = 1 << BITS;
            Self { corners, depth: 0 }
        };
        [[0, 1], [0, 2], [1, 0], [1, 2], [2, 0], [2, 1]].map(root).into()
    }

    /// The longest edge joins the first corner to this one.
    pub fn far(&self) -> usize {
        3 - self.depth as usize % 3
    }

    pub fn middle(&self) -> Node {
        [0, 1, 2].map(|k| (self.corners[0][k] + self.corners[self.far()][k]) / 2)
    }

    pub fn halves(&self) -> [Self; 2] {
        let mut both = [self.corners; 2];
        both[1].copy_within(1..=self.far(), 0);
        both.map(|mut corners| {
            corners[self.far()] = self.middle();
            Self { corners, depth: self.depth + 1 }
        })
    }
}

/// The middles of the edges that are bisected.
#[derive(Default)]
pub struct Splits(HashSet<Node, Mixing>);

impl Splits {
    /// With those that must come before it, for all tetrahedra round its edge to exist.
    pub fn insert(&mut self, node: Node) {
        let level = (node[0] | node[1] | node[2]).trailing_zeros();
        if level >= BITS
            || node.iter().any(|c| !(0..=1 << BITS).contains(c))
            || !self.0.insert(node)
        {
            return;
        }
        let (step, is_odd) = (1 << level, node.map(|c| (c >> level) & 1 == 1));
        if is_odd == [true; 3] {
            // The centre of a cube needs the middles of three edges of the cube twice its size.
            let even = node.map(|c| if (c + step) & (2 * step) == 0 { c + step } else { c - step });
            for axis in 0..3 {
                let mut parent = even;
                parent[axis] = 2 * node[axis] - even[axis];
                self.insert(parent);
            }
        }
        // The middle of an edge needs the centres of four faces, and that of a face those of two cubes.
        for axis in (0..3).filter(|&axis| !is_odd[axis]) {
            for way in [-step, step] {
                let mut parent = node;
                parent[axis] += way;
                self.insert(parent);
            }
        }
    }

    /// Visits the tetrahedra that are not bisected.
    pub fn leaves(&self, mut visit: impl FnMut(&Tetrahedron)) {
        let mut stack = Tetrahedron::roots();
        while let Some(tetrahedron) = stack.pop() {
            match self.0.contains(&tetrahedron.middle()) {
                true => stack.extend(tetrahedron.halves()),
                false => visit(&tetrahedron),
            }
        }
    }
}
