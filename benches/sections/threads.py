"""The gain from a second thread, and the same certificate however it is computed."""

from dataclasses import replace

import report
from case import Case
from report import duration, ratio
from sections.bench import Bench

# The flags of /proc/cpuinfo that a path needs. Without them the solver takes another path.
SIMD_PATHS = {
    "avx512": {"avx512f", "avx512bw", "avx512cd", "avx512dq", "avx512vl"},
    "avx2": {"avx2", "fma"},
    "portable": set(),
}


def run(bench: Bench) -> None:
    if cases := bench.members(["dense-50", "silhouette-6"]):
        _scaling(bench, cases)
    for case in bench.members(["dense-30"]):
        _determinism(bench, case)


def _scaling(bench: Bench, cases: list[Case]) -> None:
    report.heading("Threads", "One curve at a time, on one thread and on two.")
    report.table("curve", "solve, 1", "solve, 2", "gain", "check, 1", "check, 2", "gain")
    results: dict[str, tuple[str, bool]] = {}
    for case in cases:
        one = bench.measure(case)
        two = one and bench.measure(case, replace(bench.harnack, threads=2))
        if not (one and two):
            results[f"{case.name}: 1.6x"] = "failed", False
            continue
        if one.certificate_digest != two.certificate_digest:
            bench.problems.append(f"{case.name}: the certificate depends on the threads")
        cells: list[str] = []
        for step, slow, fast in [
            ("solve", one.answer.solve, two.answer.solve),
            ("check", one.answer.check, two.answer.check),
        ]:
            gain = slow / fast
            cells += [duration(slow), duration(fast), ratio(gain)]
            results[f"{case.name}, {step}: 1.6x"] = ratio(gain), gain >= 1.6
        report.row(case.name, *cells)
    report.targets(results)


def _determinism(bench: Bench, case: Case) -> None:
    report.heading("Determinism", f"The certificate of {case.name} under each setting.")
    flags = set((report.processor_field("flags") or "").split())
    settings = {f"`--threads {n}`": replace(bench.harnack, threads=n) for n in (1, 2)}
    for path, needs in SIMD_PATHS.items():
        if needs <= flags:
            settings[f"`HARNACK_SIMD={path}`"] = replace(bench.harnack, env={"HARNACK_SIMD": path})
        else:
            report.note(f"This processor is not known to have {path}, so that path was not run.")
    report.table("setting", "solve", "SHA-256")
    digests: list[str] = []
    for setting, harnack in settings.items():
        if ours := bench.measure(case, harnack):
            digests.append(ours.certificate_digest)
            report.row(setting, duration(ours.answer.solve), f"`{ours.certificate_digest[:16]}`")
    if len(set(digests)) > 1:
        bench.problems.append(f"{case.name}: the certificate depends on the settings")
    same = max(map(digests.count, digests), default=0)
    report.targets({"the same bytes": (f"{same} of {len(settings)}", same == len(settings))})
