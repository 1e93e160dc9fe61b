//! Factoring over finite fields, over the integers, and over the complex numbers.

pub mod absolute;
pub mod finite;
mod hensel;
mod lattice;
mod multivariate;
mod recombine;
mod series;
mod univariate;

pub use hensel::Lifted;
pub use multivariate::{
    plane_powers, plane_squarefree_factors, rational_factors, squarefree_factors,
};
pub use univariate::{Sieve, irreducible_factors};
