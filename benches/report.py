"""Markdown on the standard output, printed as the results come in."""

import os
import platform
import re
from collections.abc import Mapping
from pathlib import Path

ABSENT = "-"


def heading(title: str, description: str) -> None:
    print(f"\n## {title}\n\n{description}", flush=True)


def note(text: str) -> None:
    print(f"\n{text}", flush=True)


def table(*columns: str) -> None:
    print()
    row(*columns)
    row("---", *["---:"] * (len(columns) - 1))


def row(*cells: object) -> None:
    print("| " + " | ".join(map(str, cells)) + " |", flush=True)


def targets(results: Mapping[str, tuple[str, bool]]) -> None:
    """For each target, what was measured and whether that meets it."""
    table("target", "measured", "verdict")
    for target, (measured, met) in results.items():
        row(target, measured, "met" if met else "**missed**")


def figure(value: float) -> str:
    """Three significant digits, or all those before the point."""
    return f"{value:,.0f}" if value >= 99.95 else f"{value:#.3g}"


def duration(seconds: float) -> str:
    return f"{figure(seconds)} s" if seconds >= 1 else f"{figure(1000 * seconds)} ms"


def limited(seconds: float | None, limit: float, *, crashed: bool = False) -> str:
    if seconds is not None:
        return duration(seconds)
    return "crashed" if crashed else f"> {limit:g} s"


def ratio(value: float) -> str:
    return f"{figure(value)}x"


def file_size(size: int) -> str:
    return f"{figure(size / 1e6)} MB" if size >= 1e6 else f"{figure(size / 1e3)} kB"


def memory(size: int) -> str:
    return f"{size / 2**20:,.0f} MiB"


def processor_field(name: str) -> str | None:
    """A field of Linux's description of the processor."""
    path = Path("/proc/cpuinfo")
    found = re.search(rf"^{name}\s*: (.*)", path.read_text() if path.exists() else "", re.MULTILINE)
    return found[1] if found else None


def hardware() -> str:
    model = processor_field("model name") or platform.machine()
    size = os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE") / 2**30
    return f"{model}, {os.cpu_count()} logical cores, {size:.0f} GiB, {platform.system()}"
