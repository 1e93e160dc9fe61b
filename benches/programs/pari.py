"""Times PARI/GP on the discriminant of a curve and its real roots."""

from contextlib import closing

from programs.process import Process
from programs.workspace import input_file, require

# x has the highest priority in GP, so the variable to eliminate is renamed to x.
ELIMINATIONS = ("poldisc(f)", "polresultant(f, deriv(f))")
SETTINGS = ("nbthreads=1", "parisize=512M", "parisizemax=8G", "realbitprecision=64")


def command() -> list[str]:
    settings = [word for setting in SETTINGS for word in ("--default", setting)]
    return [require("gp", "the Debian package pari-gp"), "-q", "-f", *settings]


def projection_seconds(name: str, poly: str, limit: float) -> float | None:
    """With the faster elimination. None if a step passes the time limit."""
    path = input_file(f"{name}.gp", poly + "\n")
    best: tuple[float, float] | None = None
    for elimination in ELIMINATIONS:
        with closing(Process(command())) as gp:
            gp.send(f'f = substvec(read("{path}"), [x, y], [y, x]);')
            first = _seconds(gp, f"d = {elimination}", 1.1 * best[0] + 1 if best else limit)
            if first is None or (best and first >= best[0]):
                continue
            second = _seconds(gp, "polrootsreal(d)", limit)
            if second is not None:
                best = first, second
    return sum(best) if best else None


def _seconds(gp: Process, statement: str, limit: float) -> float | None:
    gp.send(f"iferr(t = getabstime(); {statement}; print(getabstime() - t), e, print(errname(e)))")
    line = gp.line(limit)
    if gp.ended or not (line is None or line.isdigit()):
        raise SystemExit(f"PARI/GP failed in {statement}: {line or 'it crashed'}")
    return None if line is None else int(line) / 1000
