//! The time-out. It belongs to the command: the rules only ask whether to stop.

use std::sync::mpsc::{self, RecvTimeoutError};
use std::time::{Duration, Instant};
use std::{panic, thread};

use super::Failure;
use crate::Rejection;

/// The value of `--timeout`.
pub fn seconds(text: &str) -> Result<Duration, &'static str> {
    let seconds = text.parse::<f64>().ok().filter(|&seconds| seconds > 0.0);
    let seconds = seconds.ok_or("expected a positive number of seconds")?;
    Ok(Duration::try_from_secs_f64(seconds).unwrap_or(Duration::MAX))
}

/// Runs a task that is told when to stop. It gets a thread, which can be left behind, since a read
/// from a pipe or one long product does not ask.
pub fn within<T: Send + 'static>(
    limit: Option<Duration>,
    task: impl FnOnce(&(dyn Fn() -> bool + Sync)) -> Result<T, Failure> + Send + 'static,
) -> Result<T, Failure> {
    let Some(limit) = limit else { return task(&|| false) };
    let (start, (sender, receiver)) = (Instant::now(), mpsc::channel());
    let is_late = move || start.elapsed() >= limit;
    let worker = thread::Builder::new()
        .spawn(move || _ = sender.send(task(&is_late)))
        .map_err(|error| Rejection::Declined(format!("cannot start a thread: {error}")))?;
    match receiver.recv_timeout(limit) {
        Ok(outcome) if !is_late() => outcome,
        Err(RecvTimeoutError::Disconnected) => {
            panic::resume_unwind(worker.join().expect_err("only a panic sends nothing"))
        }
        _ => Err(Rejection::Declined("the time-out has passed".into()).into()),
    }
}
