//! Threads, signals, the time-out and the progress bar of a command.

use std::sync::mpsc::{self, RecvTimeoutError};
use std::thread;
use std::time::{Duration, Instant};

use indicatif::{ProgressBar, ProgressStyle};

use super::arguments::Effort;
use super::files;
use crate::front::{Failure, STACK, guarded};
use crate::{Error, Watch};

const TICK: Duration = Duration::from_millis(50);
/// The exit code of a process that SIGINT ended.
const INTERRUPTED: u8 = 130;

/// Runs the work, and ends the process if the watch stops it and it does not return at once.
pub fn supervise<T: Send>(
    effort: &Effort,
    watch: &Watch,
    work: impl FnOnce() -> Result<T, Failure> + Send,
) -> Result<T, Failure> {
    let pool = rayon::ThreadPoolBuilder::new().stack_size(STACK);
    pool.num_threads(effort.threads.map_or(0, usize::from))
        .build_global()
        .map_err(|error| Failure::input(format!("cannot start the threads: {error}")))?;
    // It draws nothing unless the standard error is a terminal.
    let bar = ProgressBar::no_length();
    let interrupted = bar.clone();
    // Without a handler a signal still ends the process.
    let _ = ctrlc::set_handler(move || {
        interrupted.finish_and_clear();
        files::abandon(INTERRUPTED);
    });

    let (sender, receiver) = mpsc::channel();
    let start = Instant::now();
    thread::scope(|scope| {
        thread::Builder::new()
            .stack_size(STACK)
            .spawn_scoped(scope, move || sender.send(guarded(work)).is_ok())
            .map_err(|error| Failure::input(format!("cannot start a thread: {error}")))?;
        loop {
            let outcome = receiver.recv_timeout(TICK);
            if !matches!(outcome, Err(RecvTimeoutError::Timeout)) || watch.is_stopped() {
                bar.finish_and_clear();
                let timed_out = |_| files::abandon(super::report(&Error::Stopped.into()));
                return outcome.unwrap_or_else(timed_out);
            }
            if start.elapsed() > Duration::from_secs(1) {
                draw(&bar, watch);
            }
        }
    })
}

fn draw(bar: &ProgressBar, watch: &Watch) {
    let (stage, done, steps) = watch.progress();
    let template = match (done, steps) {
        (0, 0) => "{spinner} {elapsed} {msg}",
        (_, 0) => "{spinner} {elapsed} {msg} {human_pos}",
        _ => "{spinner} {elapsed} {msg} [{bar:30}] {pos}/{len}",
    };
    let style = ProgressStyle::with_template(template).expect("a valid template");
    bar.set_style(style.progress_chars("=> "));
    bar.set_length(steps as u64);
    bar.set_position(done as u64);
    bar.set_message(stage);
    bar.tick();
}
