//! `MUTANT` names the switch that is on. With `REACHED`, each switch that is passed is logged there.

use std::io::Write;
use std::sync::LazyLock;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

static CHOSEN: LazyLock<Option<usize>> =
    LazyLock::new(|| std::env::var("MUTANT").ok().map(|number| number.parse().unwrap()));
static SEEN: [AtomicBool; 1 << 14] = [const { AtomicBool::new(false) }; 1 << 14];

#[inline]
pub fn on(number: usize) -> bool {
    if CHOSEN.is_none() && !SEEN[number].load(Relaxed) {
        log(number);
    }
    *CHOSEN == Some(number)
}

#[cold]
fn log(number: usize) {
    SEEN[number].store(true, Relaxed);
    if let Ok(path) = std::env::var("REACHED") {
        let mut file = std::fs::File::options().append(true).open(path).unwrap();
        file.write_all(format!("{number}\n").as_bytes()).unwrap();
    }
}
