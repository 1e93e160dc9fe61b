//! Real numbers: dyadic numbers, balls, root isolation and real algebraic numbers.

pub mod ball;
mod bernstein;
mod casteljau;
pub mod decimal;
pub mod descartes;
mod dyadic;
pub mod isolation;
mod minimal;
pub mod ordering;
pub mod pellet;
mod root;
mod signs;
pub mod stack;

pub use ball::Ball;
pub use dyadic::Dyadic;
pub use minimal::Minimal;
pub use root::Root;
pub use signs::{Memo, Shared, ZeroTests};
