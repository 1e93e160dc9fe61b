#!/usr/bin/env python3
"""Nonsingular plane curves of known type, by Viro's combinatorial patchworking.

    python3 benches/tcurves.py --degree D --count N --seed S

prints up to N JSON lines of pairwise different types. The first is Harnack's M-curve.
The type comes from the signs and the triangulation alone: no root is ever computed.
"""

import argparse
import json

from patchwork.scheme import check_restrictions, notation
from patchwork.search import generate


def main() -> None:
    parser = argparse.ArgumentParser(description="Patchworked plane curves of known type.")
    parser.add_argument("--degree", type=int, required=True)
    parser.add_argument("--count", type=int, default=10)
    parser.add_argument("--seed", type=int, default=1)
    args = parser.parse_args()
    degree, count, seed = args.degree, args.count, args.seed
    if degree < 1 or count < 1:
        parser.error("--degree and --count must be at least 1")
    for n, (forest, patchwork) in enumerate(generate(degree, count, seed)):
        check_restrictions(degree, forest)
        case = {
            "id": f"tcurve-d{degree}-s{seed}-{n:03}",
            "poly": patchwork.text(),
            "expect": {"type": notation(forest, one_sided=degree % 2 == 1)},
            "source": f"tcurves.py --degree {degree} --count {count} --seed {seed}: "
            f"Viro patchwork, t = 2^-{patchwork.k}, {patchwork.bits}-bit coefficients",
            "via": "constructed",
        }
        print(json.dumps(case))


if __name__ == "__main__":
    main()
