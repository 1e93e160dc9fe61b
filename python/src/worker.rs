//! Work on other threads, while the caller gives up the GIL and looks out for signals.

use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use harnack::front::{Failure, STACK, guarded};
use harnack::{Reader, Watch};
use pyo3::exceptions::{PyKeyboardInterrupt, PyOSError};
use pyo3::prelude::*;
use rayon::{ThreadPool, ThreadPoolBuilder};
use serde::Deserialize;
use serde::de::DeserializeOwned;

use crate::errors;

const TICK: Duration = Duration::from_millis(20);

/// The keywords that all calls take.
#[derive(Default, Deserialize)]
#[serde(default)]
pub struct Effort {
    check: Option<bool>,
    #[serde(rename = "let")]
    constants: Vec<(String, String)>,
    timeout: Option<f64>,
    threads: Option<usize>,
    max_bytes: Option<u64>,
    max_degree: Option<u64>,
    max_bits: Option<u64>,
    max_nesting: Option<u16>,
}

impl Effort {
    pub fn verifies(&self) -> bool {
        self.check != Some(false)
    }

    /// The symbols of an expression are its variables, but for those that are given a value.
    pub fn reader(&self, mut symbols: Vec<String>) -> Reader {
        symbols.retain(|symbol| self.constants.iter().all(|(name, _)| name != symbol));
        let mut reader = Reader::default();
        (reader.variables, reader.constants) = (symbols, self.constants.clone());
        reader.max_bytes = self.max_bytes.unwrap_or(reader.max_bytes);
        reader.max_degree = self.max_degree.unwrap_or(reader.max_degree);
        reader.max_bits = self.max_bits.unwrap_or(reader.max_bits);
        reader.max_nesting = self.max_nesting.map_or(reader.max_nesting, usize::from);
        reader
    }
}

pub fn from_json<T: DeserializeOwned>(text: &str) -> PyResult<T> {
    serde_json::from_str(text).map_err(|error| errors::exception(Failure::input(error.to_string())))
}

/// Ends calls on other threads, which no signal reaches.
#[pyclass(frozen, module = "harnack._native")]
#[derive(Default)]
pub struct Cancel(AtomicBool);

#[pymethods]
impl Cancel {
    #[new]
    fn new() -> Self {
        Self::default()
    }

    fn set(&self) {
        self.0.store(true, Relaxed);
    }
}

/// The process that a pool belongs to, since threads do not survive a fork, and the threads asked for.
type Key = (u32, usize);

/// Each call has a pool to itself, so that none waits for another. The lock is taken only with the
/// GIL, and so is free at a fork.
fn idle_pools(_: Python) -> MutexGuard<'static, Vec<(Key, ThreadPool)>> {
    static IDLE: Mutex<Vec<(Key, ThreadPool)>> = Mutex::new(Vec::new());
    IDLE.lock().unwrap_or_else(PoisonError::into_inner)
}

fn take_pool(py: Python, key: Key) -> PyResult<ThreadPool> {
    let mut idle = idle_pools(py);
    match idle.iter().position(|(own, _)| *own == key) {
        Some(position) => Ok(idle.swap_remove(position).1),
        None => (ThreadPoolBuilder::new().num_threads(key.1).stack_size(STACK).build())
            .map_err(|error| PyOSError::new_err(format!("cannot start the threads: {error}"))),
    }
}

/// Returns at once on a signal or a time-out. The work then ends by itself, at its next look at the watch.
pub fn run<T: Send + 'static>(
    py: Python,
    effort: &str,
    cancel: Option<&Cancel>,
    work: impl FnOnce(&Effort, &Watch) -> Result<T, Failure> + Send + 'static,
) -> PyResult<T> {
    let effort: Effort = from_json(effort)?;
    let timeout = effort.timeout.and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    let watch = timeout.map_or_else(Watch::default, Watch::with_timeout);
    let key = (std::process::id(), effort.threads.unwrap_or(0));
    let pool = take_pool(py, key)?;
    let (sender, mut receiver) = mpsc::channel();
    let own_watch = watch.clone();
    // Nobody listens after an interruption.
    pool.spawn(move || drop(sender.send(guarded(|| work(&effort, &own_watch)))));
    let interruption = loop {
        let waiting = &mut receiver;
        match py.detach(move || waiting.recv_timeout(TICK)) {
            Ok(Err(_)) | Err(RecvTimeoutError::Timeout) if watch.is_stopped() => {
                break errors::timed_out();
            }
            // A stream of short calls must end too.
            _ if cancel.is_some_and(|cancel| cancel.0.load(Relaxed)) => {
                break PyKeyboardInterrupt::new_err("cancelled");
            }
            Ok(outcome) => {
                idle_pools(py).push((key, pool));
                return outcome.map_err(errors::exception);
            }
            Err(_) => {
                if let Err(signal) = py.check_signals() {
                    break signal;
                }
            }
        }
    };
    watch.cancel();
    Err(interruption)
}
