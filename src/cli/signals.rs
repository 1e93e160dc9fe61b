//! Ending on a signal, without leaving a temporary file.

/// Call this before any other thread starts. After `clean_up` the process dies of the signal itself,
/// which is how a shell knows to end its loop.
#[cfg(unix)]
pub fn on_signal<T>(clean_up: impl FnOnce() -> T + Send + 'static) {
    use nix::sys::signal::{SigSet, Signal, raise};

    let ignored = ignored();
    let ending = [Signal::SIGHUP, Signal::SIGINT, Signal::SIGQUIT, Signal::SIGTERM].into_iter();
    let signals: SigSet =
        ending.filter(|&signal| ignored >> (signal as u32 - 1) & 1 == 0).collect();
    let wait = move || {
        let signal = signals.wait()?;
        let _held = clean_up();
        signals.thread_unblock()?;
        raise(signal)?;
        // The first process of a container survives a signal that it does not handle.
        std::process::exit(128 + signal as i32)
    };
    // New threads inherit the blocking, so only the waiting one receives the signals.
    if signals.thread_block().is_ok()
        && std::thread::Builder::new().spawn::<_, nix::Result<()>>(wait).is_err()
    {
        let _ = signals.thread_unblock();
    }
}

/// A bit for each signal that is ignored, as SIGHUP is under `nohup`. Linux would hand these to a
/// waiting thread all the same; other systems drop them.
#[cfg(unix)]
fn ignored() -> u128 {
    let status = std::fs::read("/proc/self/status").unwrap_or_default();
    let status = String::from_utf8_lossy(&status);
    let mask = status.lines().find_map(|line| line.strip_prefix("SigIgn:"));
    mask.and_then(|mask| u128::from_str_radix(mask.trim(), 16).ok()).unwrap_or(0)
}

#[cfg(not(unix))]
pub fn on_signal<T>(clean_up: impl Fn() -> T + Send + 'static) {
    // Without a handler Ctrl-C still ends the process.
    let _ = ctrlc::set_handler(move || {
        let _held = clean_up();
        std::process::exit(130)
    });
}
