//! Real numbers: dyadic numbers, balls, root isolation and real algebraic numbers.

pub mod ball;
mod bernstein;
mod casteljau;
pub mod decimal;
pub mod descartes;
mod dyadic;
pub mod isolation;
pub mod pellet;
mod rational;
mod root;
mod signs;
pub mod stack;

pub use ball::Ball;
pub use dyadic::Dyadic;
pub use rational::RationalRoots;
pub use root::Root;
pub use signs::{Memo, Shared, ZeroTests};
