//! Time-outs, the limit on memory, cancellation and progress of a running computation.
//!
//! Long loops call [`poll`], which unwinds to [`Watch::run`] once the work is to stop. That keeps
//! an error path out of every arithmetic routine.

use std::cell::RefCell;
use std::panic::{self, AssertUnwindSafe};
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::Relaxed};
use std::sync::{Arc, Mutex};
use std::time::{Duration, Instant};

use rayon::prelude::*;

use crate::{Error, memory};

/// A handle to stop a computation from another thread, or at a time-out.
///
/// It stops the solver by unwinding, so a program that uses it must not abort on a panic.
///
/// ```
/// let options = harnack::Options::default();
/// options.watch.cancel();
/// let stopped = harnack::curve(&"x^4 + y^4 - 1".parse()?, &options);
/// assert_eq!(stopped, Err(harnack::Error::Stopped));
/// # Ok::<(), harnack::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct Watch {
    state: Arc<State>,
    /// Its work does not show as progress.
    quiet: bool,
}

#[derive(Debug, Default)]
struct State {
    deadline: Option<Instant>,
    cancelled: AtomicBool,
    /// Without one, only single steps are held to the default limit.
    budget: Option<memory::Budget>,
    out_of_memory: AtomicBool,
    stage: Mutex<(&'static str, usize)>,
    done: AtomicUsize,
}

struct Stop;
struct TooLarge;

thread_local! {
    static CURRENT: RefCell<Option<Watch>> = const { RefCell::new(None) };
}

impl Watch {
    /// A watch that stops the work by itself, this long from now.
    pub fn with_timeout(timeout: Duration) -> Self {
        Self::with_limits(Some(timeout), None)
    }

    pub(crate) fn with_limits(timeout: Option<Duration>, budget: Option<memory::Budget>) -> Self {
        let deadline = timeout.and_then(|timeout| Instant::now().checked_add(timeout));
        Self { state: Arc::new(State { deadline, budget, ..State::default() }), quiet: false }
    }

    /// Makes the work return [`Error::Stopped`] soon.
    pub fn cancel(&self) {
        self.state.cancelled.store(true, Relaxed);
    }

    /// Whether the work was cancelled or its time is up.
    pub fn is_stopped(&self) -> bool {
        if self.state.budget.is_some_and(memory::Budget::is_spent) {
            self.state.out_of_memory.store(true, Relaxed);
        }
        self.state.cancelled.load(Relaxed)
            || self.is_out_of_memory()
            || self.state.deadline.is_some_and(|end| Instant::now() >= end)
    }

    pub(crate) fn is_out_of_memory(&self) -> bool {
        self.state.out_of_memory.load(Relaxed)
    }

    /// Why the work was stopped.
    pub(crate) fn cause(&self) -> Error {
        if self.is_out_of_memory() { memory::exceeded(self.memory_limit()) } else { Error::Stopped }
    }

    fn memory_limit(&self) -> u64 {
        self.state.budget.map_or_else(memory::default_limit, memory::Budget::limit)
    }

    /// For one of many small parts: it stops with this watch, and leaves its progress alone.
    pub(crate) fn without_progress(&self) -> Self {
        Self { quiet: true, ..self.clone() }
    }

    /// The current stage, its finished steps, and its number of steps, which is 0 if unknown.
    pub(crate) fn progress(&self) -> (&'static str, usize, usize) {
        let (name, steps) = *self.state.stage.lock().expect("no panic holds this lock");
        (name, self.state.done.load(Relaxed), steps)
    }

    pub(crate) fn run<T>(&self, work: impl FnOnce() -> T) -> Result<T, Error> {
        match panic::catch_unwind(AssertUnwindSafe(|| under(Some(self.clone()), work))) {
            Ok(value) => Ok(value),
            Err(cause) if cause.is::<Stop>() => Err(self.cause()),
            Err(cause) if cause.is::<TooLarge>() => Err(memory::exceeded(self.memory_limit())),
            Err(cause) => panic::resume_unwind(cause),
        }
    }
}

/// A pool thread can take up another computation's task at any join, so each task names its watch.
fn under<T>(watch: Option<Watch>, work: impl FnOnce() -> T) -> T {
    struct Restore(Option<Watch>);
    impl Drop for Restore {
        fn drop(&mut self) {
            CURRENT.set(self.0.take());
        }
    }
    let _restore = Restore(CURRENT.replace(watch));
    work()
}

pub(crate) fn poll() {
    if CURRENT.with_borrow(|watch| watch.as_ref().is_some_and(Watch::is_stopped)) {
        panic::resume_unwind(Box::new(Stop));
    }
}

/// Comes before a step that takes about so many bytes at once, since a failed allocation would end
/// the process. Memory that grows bit by bit is seen by [`poll`].
pub(crate) fn require(bytes: u64) {
    if bytes < memory::NEGLIGIBLE {
        return;
    }
    poll();
    let Some(watch) = CURRENT.with_borrow(Clone::clone) else { return };
    let fits = match watch.state.budget {
        Some(budget) => budget.has_room_for(bytes),
        None => bytes <= memory::default_limit(),
    };
    if !fits {
        // A watch without a budget may serve further calls, which this one must not stop.
        watch.state.out_of_memory.store(watch.state.budget.is_some(), Relaxed);
        panic::resume_unwind(Box::new(TooLarge));
    }
}

pub(crate) fn stage(name: &'static str, steps: usize) {
    if let Some(Watch { state, quiet: false }) = CURRENT.with_borrow(Clone::clone) {
        *state.stage.lock().expect("no panic holds this lock") = (name, steps);
        state.done.store(0, Relaxed);
    }
}

pub(crate) fn step() {
    CURRENT.with_borrow(|watch| {
        watch
            .as_ref()
            .filter(|watch| !watch.quiet)
            .map(|watch| watch.state.done.fetch_add(1, Relaxed))
    });
}

/// Below about this many nanoseconds of work, waking a thread costs more than it gains.
const WORTH_A_THREAD: usize = 200_000;

/// Maps in order, on the thread pool if the estimated `nanoseconds` for all items justify it.
pub(crate) fn map<T: Send, U: Send>(
    items: impl IntoIterator<Item = T>,
    nanoseconds: usize,
    work: impl Fn(T) -> U + Sync,
) -> Vec<U> {
    let work = |item| {
        poll();
        work(item)
    };
    if nanoseconds < WORTH_A_THREAD || rayon::current_num_threads() == 1 {
        return items.into_iter().map(work).collect();
    }
    let watch = CURRENT.with_borrow(Clone::clone);
    let items: Vec<T> = items.into_iter().collect();
    let task = |item| under(watch.clone(), || work(item));
    let shortest = (items.len() / 64).max(1);
    items.into_par_iter().with_max_len(shortest).map(task).collect()
}

/// Runs both, on two threads if the estimated `nanoseconds` justify it.
pub(crate) fn join<A: Send, B: Send>(
    nanoseconds: usize,
    first: impl FnOnce() -> A + Send,
    second: impl FnOnce() -> B + Send,
) -> (A, B) {
    if nanoseconds < WORTH_A_THREAD || rayon::current_num_threads() == 1 {
        return (first(), second());
    }
    let watch = CURRENT.with_borrow(Clone::clone);
    rayon::join(|| under(watch.clone(), first), || under(watch.clone(), second))
}
