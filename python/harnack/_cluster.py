"""Work in chunks on a Dask cluster. Dask schedules them, and repeats those of a lost worker."""

import os
from collections.abc import Callable, Sequence
from typing import Any, TypeVar

from ._settings import whole

T = TypeVar("T")


def chunks(size: int, chunk: int | None, threads: int, most: int) -> list[range]:
    """By default 16 for each thread, so that all finish together, of at most `most` items."""
    step = min(size // (16 * threads) + 1, most) if chunk is None else whole("chunk", chunk, 1)
    return [range(start, min(start + step, size)) for start in range(0, size, step)]


def threads_of(client: Any) -> int:
    """A cluster that scales on demand may have no worker yet."""
    return int(sum(client.nthreads().values())) or os.cpu_count() or 1


def run(client: Any, work: Callable[[Any], T], parts: Sequence[object]) -> list[T]:
    futures = client.map(work, parts, pure=False)
    try:
        return list(client.gather(futures))
    finally:
        # After an error or Ctrl-C the rest is not wanted.
        client.cancel(futures)
