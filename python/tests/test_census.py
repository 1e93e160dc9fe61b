"""Censuses and batches, on local threads and on a real cluster."""

import collections
import json
import math
import os
import pickle
import signal
import statistics
import time
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import distributed
import pytest
import sympy
from sympy.abc import x, y

import harnack


@pytest.fixture
def client() -> Iterator[distributed.Client]:
    cluster = distributed.LocalCluster(
        n_workers=2, threads_per_worker=1, host="127.0.0.1", dashboard_address="127.0.0.1:0"
    )
    with cluster, distributed.Client(cluster) as connected:
        yield connected


def test_a_census_is_the_tally_of_its_samples(tmp_path: Path) -> None:
    table = harnack.census(degree=3, samples=150, seed=4, bound=1)
    curves = harnack.batch(harnack.samples(3, 150, 4, bound=1), variables="x y z")
    assert table.counts == collections.Counter(curve.type or "singular" for curve in curves)
    assert "singular" in table.counts
    for name, example in table.examples.items():
        assert (harnack.check(example).type or "singular") == name
        assert table.intervals[name][0] < table.counts[name] / 150 < table.intervals[name][1]
    assert pickle.loads(pickle.dumps(table)) == table
    table.save(tmp_path / "table.json")
    assert json.loads((tmp_path / "table.json").read_text()) == table.to_dict()


def test_a_perturbation_takes_other_libraries_polynomials() -> None:
    table = harnack.census(perturb=y**2 - x**3 - x**2, epsilon=sympy.Rational(1, 999), samples=1e2)
    assert (table.degree, set(table.counts)) == (3, {"<J>", "<J u 1>"})
    with pytest.raises(harnack.InputError, match="give it with perturb="):
        harnack.census(degree=3, distribution="perturbation")


def test_a_kostlan_sextic_meets_a_line_in_the_root_of_six_points() -> None:
    on_line = (
        f.replace("y", "(2*x + 1)").replace("z", "(3 - x)") for f in harnack.samples(6, 1500)
    )
    points = [curve.components for curve in harnack.batch(on_line)]
    error = statistics.stdev(points) / math.sqrt(len(points))
    assert abs(statistics.mean(points) - math.sqrt(6)) < 3 * error


def test_a_bad_polynomial_costs_only_its_own_place() -> None:
    hard = harnack.samples(150, 1)[0]
    results = harnack.batch(["x*y", "x +", None, hard, x], timeout=2, threads=2)
    kinds = [harnack.Curve, harnack.InputError, harnack.InputError, harnack.TimedOutError]
    assert [type(result) for result in results] == [*kinds, harnack.Curve]
    assert harnack.batch([]) == []
    assert harnack.batch(["x^2 + y^2 + z^2 - 1"], "surface")[0].betti == [1, 0, 1]


def test_a_cluster_that_loses_a_worker_gives_the_local_results(client: distributed.Client) -> None:
    request = {"degree": 6, "samples": 6000, "seed": 1}
    processes = client.run(os.getpid)
    victim = min(processes)

    def is_in_mid_run() -> bool:
        return bool(client.has_what()[victim]) and len(client.processing()[victim]) > 0

    with ThreadPoolExecutor(1) as background:
        running = background.submit(harnack.census, **request, client=client, chunk=100)
        while not is_in_mid_run():
            assert not running.done()
            time.sleep(0.005)
        os.kill(processes[victim], getattr(signal, "SIGKILL", signal.SIGTERM))
        assert not running.done()
        table = running.result(timeout=300)
    assert victim not in client.nthreads()
    assert table == harnack.census(**request)

    polynomials = [*harnack.samples(4, 9), x * y, "x +"]
    *solved, error = harnack.batch(polynomials, client=client)
    assert solved == harnack.batch(polynomials[:-1]) and isinstance(error, harnack.InputError)
