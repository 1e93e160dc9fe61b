//! Threads, limits and the progress bar of a command.

use std::num::NonZeroUsize;
use std::sync::mpsc::{self, RecvTimeoutError};
use std::thread;
use std::time::{Duration, Instant};

use indicatif::{ProgressBar, ProgressStyle};

use super::signals::on_signal;
use super::{files, note};
use crate::front::{Failure, STACK, guarded};
use crate::{Watch, memory};

/// In this time a thread can fill about 20 MB.
const TICK: Duration = Duration::from_millis(10);

/// Runs the work, and ends the process if the watch stops it and it does not return at once.
pub fn supervise<T: Send>(
    threads: Option<NonZeroUsize>,
    watch: &Watch,
    work: impl FnOnce() -> Result<T, Failure> + Send,
) -> Result<T, Failure> {
    // It draws nothing unless the standard error is a terminal.
    let bar = ProgressBar::no_length();
    let interrupted = bar.clone();
    on_signal(move || {
        interrupted.finish_and_clear();
        files::abandon()
    });
    start_pool(threads)?;

    let (sender, receiver) = mpsc::channel();
    let (start, mut gauge) = (Instant::now(), memory::Gauge::new());
    thread::scope(|scope| {
        thread::Builder::new()
            .stack_size(STACK)
            .spawn_scoped(scope, move || sender.send(guarded(work)).is_ok())
            .map_err(|error| Failure::input(format!("cannot start a thread: {error}")))?;
        loop {
            let outcome = receiver.recv_timeout(TICK);
            if !matches!(outcome, Err(RecvTimeoutError::Timeout)) || watch.is_stopped() {
                bar.finish_and_clear();
                return outcome.unwrap_or_else(|_| {
                    let _held = files::abandon();
                    std::process::exit(super::report(&watch.cause().into()).into())
                });
            }
            gauge.measure();
            if start.elapsed() > Duration::from_secs(1) && !bar.is_hidden() {
                draw(&bar, watch);
            }
        }
    })
}

fn start_pool(asked: Option<NonZeroUsize>) -> Result<(), Failure> {
    // A batch runs two threads for each, and the C library reserves as much again as their stacks.
    let fitting = memory::address_space().map(|bytes| (bytes / 3 / (4 * STACK as u64)).max(1));
    let wanted = asked.or_else(|| fitting.and_then(|_| thread::available_parallelism().ok()));
    let threads = wanted.map_or(0, |n| n.get().min(fitting.map_or(usize::MAX, |n| n as usize)));
    if asked.is_some_and(|asked| asked.get() > threads) {
        note(&format!("The limit on the address space lowers --threads to {threads}."));
    }
    let pool = rayon::ThreadPoolBuilder::new().stack_size(STACK).num_threads(threads);
    pool.build_global()
        .map_err(|error| Failure::input(format!("cannot start the threads: {error}")))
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
