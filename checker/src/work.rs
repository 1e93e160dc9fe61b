//! Limits on the work that a certificate can ask for, and the sharing of it among threads.

use rayon::prelude::*;

use crate::rejection::{Rejection, Result, at};

/// The greatest total degree of a polynomial.
pub const DEGREE: usize = 1000;
/// The most places in a decimal.
pub const DIGITS: u64 = 100_000;
/// The most bits in one number.
pub const BITS: u64 = 1 << 26;
/// The most bits in one list of numbers.
pub const MEMORY: u64 = 1 << 33;

/// Declines if the product of `factors` exceeds `most`.
pub fn limit(what: &str, factors: &[usize], most: u64) -> Result<()> {
    let times = |product: u64, &factor: &usize| product.saturating_mul(factor as u64);
    if factors.iter().fold(1, times) > most {
        return Err(Rejection::Declined(format!("{what} would exceed {most}")));
    }
    Ok(())
}

/// The caller's question whether to give up.
#[derive(Clone, Copy)]
pub struct Stop<'a>(pub &'a (dyn Fn() -> bool + Sync));

impl Stop<'_> {
    pub const NEVER: Stop<'static> = Stop(&|| false);

    pub fn poll(self) -> Result<()> {
        if self.0() {
            return Err(Rejection::Stopped);
        }
        Ok(())
    }
}

/// Checks each item, and names the first that fails.
pub fn each<T, U>(
    what: &str,
    items: impl IntoIterator<Item = T>,
    mut check: impl FnMut(usize, T) -> Result<U>,
) -> Result<Vec<U>> {
    let named = |(i, item)| check(i, item).map_err(at(what, i));
    items.into_iter().enumerate().map(named).collect()
}

/// Maps on the thread pool if the work is `large`. The error is always the first in order.
pub fn share<T: Sync, U: Send>(
    large: bool,
    items: &[T],
    check: impl Fn(usize, &T) -> Result<U> + Sync,
) -> Result<Vec<U>> {
    let check = |(i, item)| check(i, item);
    if !large {
        return items.iter().enumerate().map(check).collect();
    }
    let results: Vec<_> = items.par_iter().enumerate().map(check).collect();
    results.into_iter().collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_first_failure_is_reported_on_any_number_of_threads() {
        let fail_late = |i: usize, _: &()| match i {
            0..37 => Ok(()),
            _ => Err(Rejection::Declined(i.to_string())),
        };
        for large in [false, true] {
            let result = share(large, &[(); 100], fail_late);
            assert_eq!(result, Err(Rejection::Declined("37".into())));
        }
    }

    #[test]
    fn limits_do_not_overflow() {
        assert!(limit("it", &[usize::MAX, usize::MAX, 2], MEMORY).is_err());
        assert!(limit("it", &[4, 8], 32).is_ok());
    }
}
