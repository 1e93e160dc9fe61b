"""Long calls leave the interpreter free, and end on request."""

import multiprocessing
import signal
import subprocess
import sys
import threading

import pytest

import harnack

# No machine finishes these while a test waits.
HARD = "harnack.samples(150, 1)[0]"
ENDLESS = [
    f"harnack.curve({HARD})",
    f"harnack.batch([{HARD}] * 8)",
    "harnack.census(degree=6, samples=10**12)",
]


@pytest.mark.skipif(sys.platform == "win32", reason="it sends a POSIX signal")
@pytest.mark.parametrize("call", ENDLESS)
def test_ctrl_c_ends_a_call_during_which_other_threads_run(call: str) -> None:
    # The timer's thread needs the GIL to print.
    script = f"""
import harnack, signal, threading
signal.signal(signal.SIGINT, signal.default_int_handler)
threading.Timer(1, lambda: print("running", flush=True)).start()
try:
    {call}
except KeyboardInterrupt:
    print(harnack.curve("x^2 + y^2 - 1").type)
"""
    with subprocess.Popen(
        [sys.executable, "-c", script], stdout=subprocess.PIPE, text=True
    ) as child:
        watchdog = threading.Timer(120, child.kill)
        watchdog.start()
        assert child.stdout.readline() == "running\n"
        child.send_signal(signal.SIGINT)
        assert (child.stdout.read(), child.wait()) == ("<1>\n", 0)
        watchdog.cancel()


def test_a_time_out_is_declined() -> None:
    with pytest.raises(harnack.TimedOutError) as caught:
        harnack.curve(harnack.samples(150, 1)[0], timeout=0.05)
    assert isinstance(caught.value, harnack.DeclinedError) and isinstance(
        caught.value, TimeoutError
    )


@pytest.mark.skipif(sys.platform != "linux", reason="it forks")
@pytest.mark.filterwarnings("ignore:.*fork")
def test_a_forked_child_can_solve() -> None:
    polynomials = harnack.samples(12, 2)
    here = [harnack.curve(polynomial) for polynomial in polynomials]
    with multiprocessing.get_context("fork").Pool(2) as pool:
        assert pool.map_async(harnack.curve, polynomials).get(timeout=120) == here


@pytest.mark.skipif(sys.platform != "linux", reason="it forks")
def test_a_child_forked_beside_abandoned_work_can_solve() -> None:
    # A new interpreter has found no primes yet. The alarm only ends a child that hangs.
    script = """
import harnack, os, signal
for timeout in (0.02, 0.05, 0.1, 0.2):
    try:
        harnack.curve("x^30+y^30+10^20000*x*y-1", timeout=timeout, threads=1)
    except harnack.TimedOutError:
        pass
    if os.fork() == 0:
        signal.alarm(60)
        os._exit(harnack.curve("x^4 + y^4 + x*y - 1").type != "<1>")
    assert os.wait()[1] == 0
"""
    subprocess.run([sys.executable, "-c", script], check=True)
