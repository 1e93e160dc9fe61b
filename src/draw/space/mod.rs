//! Pictures in space.
//!
//! A [`Scene`] is drawn in floating point, and knows nothing of certificates. `surface` makes one
//! from a certified surface.

mod camera;
mod common;
mod critical;
mod cut;
mod equation;
mod field;
mod framing;
mod light;
mod page;
mod raycast;
mod roots;
mod scene;
mod surface;
mod triangles;
mod tubes;
pub(super) mod vector;
mod viewpoint;

pub use camera::View;
pub use common::common_curve;
pub use cut::{Ball, Cut};
pub use equation::Equation;
pub use framing::Landmarks;
pub use scene::{Filter, Scene, Sheet};
pub use surface::{Drawn, Style, files, picture};
pub use vector::Point;
