//! Work on a stream with several threads, with the results in the order of the input.
//!
//! These are threads of their own. A pool thread that waits for a part of one line would take up
//! another line, and so spend the first one's time-out on it.

use std::collections::BTreeMap;
use std::sync::{Condvar, Mutex};
use std::thread;

use crate::front::Failure;
use crate::front::STACK;

/// How far the others may run ahead of a slow item.
const WINDOW: usize = 256;

struct Output<U, E> {
    next: usize,
    waiting: BTreeMap<usize, Result<U, Failure>>,
    emit: E,
    failure: Option<Failure>,
}

/// Stops at the first failure of the input or of `emit`.
pub fn for_each<T, U: Send>(
    items: impl Iterator<Item = Result<T, Failure>> + Send,
    threads: usize,
    work: impl Fn(T) -> U + Sync,
    emit: impl FnMut(U) -> Result<(), Failure> + Send,
) -> Result<(), Failure> {
    let input = Mutex::new(items.fuse().enumerate());
    let output = Mutex::new(Output { next: 0, waiting: BTreeMap::new(), emit, failure: None });
    let advanced = Condvar::new();
    let take = || input.lock().expect("reading does not panic").next();
    let worker = || {
        while let Some((index, item)) = take() {
            let result = item.map(&work);
            let mut guard = output.lock().expect("writing does not panic");
            let output = &mut *guard;
            output.waiting.insert(index, result);
            while output.failure.is_none()
                && let Some(result) = output.waiting.remove(&output.next)
            {
                output.next += 1;
                output.failure = result.and_then(&mut output.emit).err();
                advanced.notify_all();
            }
            let is_full = |output: &mut Output<_, _>| {
                output.failure.is_none() && output.waiting.len() >= WINDOW
            };
            if advanced
                .wait_while(guard, is_full)
                .expect("writing does not panic")
                .failure
                .is_some()
            {
                break;
            }
        }
    };
    thread::scope(|scope| {
        for _ in 1..threads {
            // With fewer threads the work still gets done.
            let _ = thread::Builder::new().stack_size(STACK).spawn_scoped(scope, worker);
        }
        worker();
    });
    output.into_inner().expect("writing does not panic").failure.map_or(Ok(()), Err)
}
