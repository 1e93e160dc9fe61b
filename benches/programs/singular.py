"""Times Singular's absolute factorisation."""

import re
from collections.abc import Sequence
from contextlib import closing
from dataclasses import dataclass

from programs.process import Process
from programs.workspace import require

FLAGS = ("-q", "--no-rc", "--no-tty", "--cpus=1", "--threads=1", "--ticks-per-sec=1000")
START_SECONDS = 60

# Prints the milliseconds, then degree, multiplicity and size of each class of conjugate factors.
# The first entry of the lists is the constant. An error ends the procedure, and so Singular.
FACTOR = """
proc run(poly f) {
  int start = rtimer;
  def extension = absFactorize(f);
  string answer = "answer " + string(rtimer - start);
  setring extension;
  list found = absolute_factors;
  for (int i = 2; i <= size(found[2]); i++) {
    answer = answer + " " + string(deg(found[1][i]), ",", found[2][i], ",",
      pardeg(leadcoef(found[3][i])));
  }
  print(answer);
}
"""


@dataclass(frozen=True)
class Factorization:
    """`factors` has [degree, multiplicity] for each absolute factor, ascending."""

    seconds: float | None = None
    factors: list[list[int]] | None = None
    crashed: bool = False


def command() -> list[str]:
    return [require("Singular", "the Debian package singular"), *FLAGS]


def factor(poly: str, variables: Sequence[str], limit: float) -> Factorization:
    """Of an expanded polynomial. The time leaves out start-up, libraries and parsing."""
    # Other names could collide with those of Singular and its libraries.
    renamed = re.sub(r"[^\W\d]\w*", lambda name: f"x({variables.index(name[0]) + 1})", poly)
    with closing(Process(command())) as singular:
        singular.send(f'LIB "absfact.lib";{FACTOR}')
        singular.send(f"ring r = 0, x(1..{max(len(variables), 1)}), dp; poly f = {renamed};")
        singular.send('if (defined(absFactorize) && defined(f)) { print("ready"); } else { quit; }')
        if singular.find("ready", START_SECONDS) is None:
            raise SystemExit("Singular did not load absfact.lib, or did not read its input")
        singular.send("run(f);\nquit;")
        line = singular.find("answer ", limit)
        if line is None:
            return Factorization(crashed=singular.ended)
    _, milliseconds, *classes = line.split()
    triples = [map(int, each.split(",")) for each in classes]
    factors = [[degree, power] for degree, power, count in triples for _ in range(count)]
    return Factorization(int(milliseconds) / 1000, sorted(factors))
