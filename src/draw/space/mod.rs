//! Pictures in space.
//!
//! A [`Scene`] is drawn in floating point, and knows nothing of certificates. `surface` makes one
//! from a certified surface, and `set` from a certified set.

mod camera;
mod critical;
mod cut;
mod equation;
mod field;
mod files;
mod framing;
mod light;
mod locus;
mod page;
mod raycast;
mod roots;
mod scene;
mod set;
mod surface;
mod triangles;
mod tubes;
pub(super) mod vector;
mod viewpoint;

pub use camera::View;
pub use cut::{Ball, Cut};
pub use equation::Equation;
pub use files::{Drawn, Style, files, picture};
pub use framing::Landmarks;
pub use scene::{Filter, Scene, Sheet};
pub use vector::Point;
