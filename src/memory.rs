//! How much memory a computation may take, and how much the process has taken.

use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use sysinfo::{MemoryRefreshKind, ProcessRefreshKind, ProcessesToUpdate, System};

use crate::Error;

/// A step that takes less is not worth asking for.
pub const NEGLIGIBLE: u64 = 1 << 20;

/// The bytes that the process holds, as last seen by a [`Gauge`].
static RESIDENT: AtomicU64 = AtomicU64::new(0);

/// What `ulimit -v` or `ulimit -d` allows.
pub fn address_space() -> Option<u64> {
    #[cfg(unix)]
    {
        use nix::sys::resource::{RLIM_INFINITY, Resource, getrlimit};
        let limits = [Resource::RLIMIT_AS, Resource::RLIMIT_DATA].map(getrlimit);
        let least = limits.into_iter().flatten().map(|(soft, _)| soft).min();
        least.filter(|&soft| soft != RLIM_INFINITY).map(|soft| soft as _)
    }
    #[cfg(not(unix))]
    None
}

/// Three quarters of the memory of the machine or the container. Of a limited address space it is a
/// third, as the stacks take another and the allocator reserves more than it uses.
pub fn default_limit() -> u64 {
    // No lock, so that a fork can come at any time.
    static KNOWN: AtomicU64 = AtomicU64::new(0);
    if KNOWN.load(Relaxed) == 0 {
        let mut system = System::new();
        system.refresh_memory_specifics(MemoryRefreshKind::nothing().with_ram());
        let machine = Some(system.total_memory()).filter(|&bytes| bytes > 0);
        let container = machine.and_then(|_| system.cgroup_limits()).map(|it| it.total_memory);
        let shares = [machine, container].map(|bytes| Some(bytes? / 4 * 3));
        let limits = shares.into_iter().chain([address_space().map(|bytes| bytes / 3)]);
        KNOWN.store(limits.flatten().min().unwrap_or(u64::MAX), Relaxed);
    }
    KNOWN.load(Relaxed)
}

pub fn exceeded(limit: u64) -> Error {
    let limit = limit >> 20;
    Error::Declined(format!("it needs too much memory: the limit is {limit} MiB (--max-memory)"))
}

/// The memory for one computation, in a process that does nothing but solve.
#[derive(Clone, Copy, Debug)]
pub struct Budget {
    limit: u64,
    /// The most for a single step, when several computations may take one at the same moment.
    step: u64,
    /// What the process held at the start.
    before: u64,
}

impl Budget {
    /// For one of so many computations that run side by side.
    pub fn new(limit: u64, computations: usize) -> Self {
        Self { limit, step: limit / computations as u64, before: RESIDENT.load(Relaxed) }
    }

    pub fn limit(self) -> u64 {
        self.limit
    }

    /// The allocator keeps freed memory for a while, so a computation that has added none is not to blame.
    pub fn is_spent(self) -> bool {
        RESIDENT.load(Relaxed) > self.limit.max(self.before + self.limit / 32)
    }

    pub fn has_room_for(self, bytes: u64) -> bool {
        let added = RESIDENT.load(Relaxed).saturating_sub(self.before);
        bytes <= self.step && added + bytes <= self.limit
    }
}

/// Asks the system what the process holds. Counting each allocation would slow small curves down.
pub struct Gauge(System);

impl Gauge {
    pub fn new() -> Self {
        Self(System::new())
    }

    pub fn measure(&mut self) {
        let Ok(own) = sysinfo::get_current_pid() else { return };
        let memory = ProcessRefreshKind::nothing().without_tasks().with_memory();
        self.0.refresh_processes_specifics(ProcessesToUpdate::Some(&[own]), false, memory);
        RESIDENT.store(self.0.process(own).map_or(0, |process| process.memory()), Relaxed);
    }
}
