//! Exact arithmetic, and the rules that are about polynomials and not about curves.

pub mod ball;
pub mod decimal;
pub mod descartes;
pub mod dyadic;
mod euclid;
mod grid;
mod halving;
pub mod identity;
mod modular;
mod newton;
pub mod pellet;
pub mod poly;
pub mod poly2;
pub mod poly3;
pub mod projection;
pub mod sparse;
pub mod sturm;
mod table;

use num_bigint::Sign;

/// A sign as a certificate writes it.
pub fn symbol(sign: Sign) -> char {
    match sign {
        Sign::Minus => '-',
        Sign::NoSign => '0',
        Sign::Plus => '+',
    }
}

/// The number of sign changes, leaving out zeros.
pub fn sign_changes(signs: &[Sign]) -> usize {
    let signs = signs.iter().filter(|&&sign| sign != Sign::NoSign);
    let neighbours = signs.clone().zip(signs.skip(1));
    neighbours.filter(|(a, b)| a != b).count()
}
