//! The time and memory that a certificate may ask for, and the sharing of work among threads.
//!
//! Each routine of arithmetic pays before it computes, so the rules need no limits of their own.
//! Nothing here can make a certificate pass.

use std::sync::OnceLock;
use std::sync::atomic::{AtomicU64, AtomicUsize, Ordering::Relaxed};

use rayon::prelude::*;

use crate::rejection::{Rejection, Result, at};

/// The greatest total degree of a polynomial.
pub const DEGREE: usize = 1000;
/// The most bits in a number, whatever the size of the certificate.
const BITS: u64 = 1 << 26;

/// The operations on words that any certificate gets, and those for each of its bytes.
const STEPS: [u64; 2] = [1 << 31, 1 << 20];
/// Likewise the bits in one number.
const LENGTH: [u64; 2] = [1 << 20, 1 << 8];
/// A list may hold as many bits as so many numbers of the greatest length.
const LIST: u64 = 256;

/// The account is settled whenever a thread has spent another 2 to this power, about 20 microseconds.
const INSTALMENT: u32 = 14;

/// What some threads have spent. It has a cache line of its own, so that others do not slow them.
#[derive(Default)]
#[repr(align(128))]
struct Counter(AtomicU64);

pub fn limit(what: &str, value: usize, most: usize) -> Result<()> {
    match value <= most {
        true => Ok(()),
        false => Err(Rejection::Declined(format!("{what} would exceed {most}"))),
    }
}

/// The account of one check.
#[derive(Clone, Copy)]
pub struct Work<'a> {
    spent: &'a [Counter; 16],
    kept: &'a AtomicU64,
    bytes: &'a (dyn Fn() -> u64 + Sync),
    stop: &'a (dyn Fn() -> bool + Sync),
}

impl Work<'_> {
    /// `bytes` is the size of the certificate. Most checks end before they need to know it.
    pub fn run<T>(
        bytes: impl Fn() -> u64 + Sync,
        stop: &(dyn Fn() -> bool + Sync),
        task: impl FnOnce(Work) -> Result<T>,
    ) -> Result<T> {
        let known = OnceLock::new();
        let bytes = || *known.get_or_init(&bytes);
        let (spent, kept) = &Default::default();
        let work = Work { spent, kept, bytes: &bytes, stop };
        let result = task(work)?;
        // The last instalments count too, so that the verdict does not depend on the threads.
        work.allow("time", work.total(), STEPS).map(|()| result)
    }

    fn total(self) -> u64 {
        self.spent.iter().map(|counter| counter.0.load(Relaxed)).fold(0, u64::saturating_add)
    }

    fn allow(self, what: &str, needed: u64, [base, per_byte]: [u64; 2]) -> Result<()> {
        if needed <= base || needed <= per_byte.saturating_mul((self.bytes)()).saturating_add(base)
        {
            return Ok(());
        }
        Err(Rejection::Declined(format!(
            "it needs {what} out of proportion to its size; if you trust it that far, use --unbounded"
        )))
    }

    /// Pays for so many operations on words.
    pub fn spend(self, steps: u64) -> Result<()> {
        let thread = rayon::current_thread_index().map_or(0, |index| index + 1);
        let before = self.spent[thread % self.spent.len()].0.fetch_add(steps, Relaxed);
        let after = before.saturating_add(steps);
        if before != 0 && before >> INSTALMENT == after >> INSTALMENT {
            return Ok(());
        }
        if (self.stop)() {
            return Err(Rejection::Stopped);
        }
        self.allow("time", after.max(self.total()), STEPS)
    }

    /// Pays for `count` products of numbers with `a` and `b` bits. A sum is a product with `b` = 0.
    pub fn pay(self, count: usize, a: usize, b: usize) -> Result<()> {
        self.room(a.saturating_add(b), 0)?;
        let [short, long] = [a.min(b), a.max(b)].map(|bits| 1 + bits as u64 / 64);
        let each = 32 + long * short.min(8 * short.isqrt());
        self.spend(each.saturating_mul(count as u64))
    }

    /// Asks for room for `count` numbers with these many bits, for one step, and pays to fill it.
    pub fn hold(self, count: usize, bits: usize) -> Result<()> {
        let list = size(count, bits);
        self.room(bits, list).and_then(|()| self.spend(list / 64))
    }

    /// Likewise for numbers that later steps need. All such requests add up.
    pub fn keep(self, count: usize, bits: usize) -> Result<()> {
        let list = size(count, bits);
        self.room(bits, self.kept.fetch_add(list, Relaxed).saturating_add(list))
    }

    fn room(self, bits: usize, list: u64) -> Result<()> {
        let length = (list / LIST).max(bits as u64);
        if length > BITS {
            return Err(Rejection::Declined("it needs more memory than the fixed limit".into()));
        }
        self.allow("memory", length, LENGTH)
    }
}

/// The bits of a list, with those that each number takes besides its digits.
fn size(count: usize, bits: usize) -> u64 {
    (bits as u64).saturating_add(256).saturating_mul(count as u64)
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
    if !large {
        return items.iter().enumerate().map(|(i, item)| check(i, item)).collect();
    }
    let failed = AtomicUsize::new(usize::MAX);
    let check = |(i, item)| check(i, item).inspect_err(|_| _ = failed.fetch_min(i, Relaxed));
    let wanted = items.par_iter().enumerate().filter(|(i, _)| *i < failed.load(Relaxed));
    wanted.map(check).collect::<Vec<_>>().into_iter().collect()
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

    fn declined(bytes: u64, task: impl FnOnce(Work) -> Result<()>) -> bool {
        matches!(Work::run(|| bytes, &|| false, task), Err(Rejection::Declined(_)))
    }

    #[test]
    fn time_adds_up_to_the_stated_allowance() {
        let twice =
            |second| move |work: Work| work.spend(1 << 31).and_then(|()| work.spend(second));
        assert!(!declined(3, twice(3 << 20)) && declined(3, twice((3 << 20) + 1)));
        assert!(declined(3, twice(u64::MAX)));
    }

    #[test]
    fn what_the_threads_spend_adds_up() {
        let shared = |last| {
            move |work: Work| {
                share(true, &[(); 1 << 10], |_, ()| work.spend(1 << 21))?;
                share(true, &[(); 2], |i, ()| work.spend(i as u64 * last)).map(drop)
            }
        };
        assert!(!declined(0, shared(0)) && declined(0, shared(1)));
    }

    #[test]
    fn a_product_costs_its_words() {
        let cost = |count, a, b| Work::cost(|work| work.pay(count, a, b)).map(|[spent, _]| spent);
        assert_eq!([cost(3, 0, 0), cost(1, 640, 128)], [Ok(99), Ok(32 + 11 * 3)]);
        assert_eq!(cost(2, 64 * 399, 64 * 999), Ok(2 * (32 + 1000 * 160)));
        assert!(cost(1, 1 << 19, (1 << 19) + 1).is_err());
    }

    #[test]
    fn memory_grows_with_the_certificate_up_to_a_fixed_limit() {
        let most = (1 << 20) + 256 * 5;
        for (bytes, count, bits) in [(5, 1, most), (5, 512, most / 2 - 256), (u64::MAX, 1, 1 << 26)]
        {
            assert!(!declined(bytes, |work| work.hold(count, bits)));
            assert!(declined(bytes, |work| work.hold(count, bits + 1)));
        }
        assert!(declined(u64::MAX, |work| work.pay(usize::MAX, usize::MAX, usize::MAX)));
    }

    #[test]
    fn what_is_kept_adds_up_and_what_is_held_does_not() {
        let half = (1 << 20) - 256;
        assert!(!declined(0, |work| (0..9).try_for_each(|_| work.hold(128, half))));
        assert!(!declined(0, |work| (0..2).try_for_each(|_| work.keep(128, half))));
        assert!(declined(0, |work| (0..3).try_for_each(|_| work.keep(128, half))));
    }

    #[test]
    fn the_caller_is_asked_at_intervals() {
        let asked = AtomicU64::new(0);
        let stop = || asked.fetch_add(1, Relaxed) == u64::MAX;
        Work::run(|| 0, &stop, |work| (0..64).try_for_each(|_| work.spend(1 << 10))).unwrap();
        assert_eq!(asked.into_inner(), 5);
    }

    /// A dearer step could decline a certificate that a release has accepted, and a cheaper one
    /// weakens the limits. So neither may come about unnoticed.
    #[test]
    fn checks_cost_what_is_on_record() {
        let data = std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/data");
        let read = |name: &str| std::fs::read_to_string(data.join(name)).unwrap();
        let record = read("costs.txt");
        let measure = |line: &str| {
            let name = line.split(' ').next().unwrap();
            let certificate = crate::Certificate::from_json(&read(name)).unwrap();
            // The search for a prime is paid for only once, so it is done first.
            crate::verify(&certificate).unwrap();
            let [spent, kept] = Work::cost(|work| crate::replay(&certificate, work)).unwrap();
            format!("{name} spent {spent} kept {kept}\n")
        };
        assert_eq!(String::from_iter(record.lines().map(measure)), record);
    }

    impl Work<'static> {
        /// What a task spends and keeps.
        pub fn cost(task: impl FnOnce(Work) -> Result<()>) -> Result<[u64; 2]> {
            let totals = |work: Work| [work.total(), work.kept.load(Relaxed)];
            Work::run(|| 0, &|| false, |work| task(work).map(|()| totals(work)))
        }

        pub fn unbounded() -> Self {
            static SPENT: [Counter; 16] = [const { Counter(AtomicU64::new(0)) }; 16];
            static KEPT: AtomicU64 = AtomicU64::new(0);
            Self { spent: &SPENT, kept: &KEPT, bytes: &|| u64::MAX, stop: &|| false }
        }
    }
}
