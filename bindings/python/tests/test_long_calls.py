"""Threads, progress and Ctrl-C."""

import io
import signal
import threading

import pytest
import shapely
import tqdm
from samples import blob

import rafter

# Hours of work in little memory: each row has a million bevels, and leaves one line.
ENDLESS = {"geometry": [blob(1, 2000)] * 2000, "mitre_limit": 1.000001, "single": True}


def wait_for_workers() -> None:
    for thread in threading.enumerate():
        if thread.name.startswith("rafter"):
            thread.join()


@pytest.mark.parametrize("threads", [0, 3, 1000])
def test_threads_do_not_change_results(threads: int) -> None:
    for shapes in ([blob(seed) for seed in range(40)], [blob(1, 5000)]):
        assert (rafter.straight_skeleton(shapes, threads=threads) == rafter.straight_skeleton(shapes)).all()
        assert shapely.equals_exact(
            rafter.offset(shapes, -1, threads=threads), rafter.offset(shapes, -1)
        ).all()


def test_progress_rises_from_zero_to_one() -> None:
    shares: list[float] = []
    rafter.offset([blob(seed) for seed in range(40)], 1, progress=shares.append)
    assert (shares[0], shares[-1], sorted(shares)) == (0, 1, shares)


@pytest.mark.parametrize(("total", "end"), [(None, 100), (7, 7)])
def test_progress_fills_a_bar(total: int | None, end: int) -> None:
    with tqdm.tqdm(total=total, file=io.StringIO()) as bar:
        rafter.offset([blob(1)] * 7, 1, progress=bar)
        assert bar.n == end


def test_progress_can_end_a_call_that_is_under_way() -> None:
    def stop_once_begun(share: float) -> None:
        if 0 < share < 1:
            raise TimeoutError

    with pytest.raises(TimeoutError):
        rafter.centre_lines(**ENDLESS, threads=2, progress=stop_once_begun)
    wait_for_workers()


@pytest.mark.skipif(not hasattr(signal, "pthread_kill"), reason="needs signals for threads")
def test_ctrl_c_ends_a_call_while_other_threads_run() -> None:
    previous = signal.signal(signal.SIGINT, signal.default_int_handler)
    ctrl_c = threading.Timer(0.2, signal.pthread_kill, [threading.get_ident(), signal.SIGINT])
    with pytest.raises(KeyboardInterrupt):
        rafter.centre_lines(**ENDLESS, progress=lambda _share: ctrl_c.ident or ctrl_c.start())
    signal.signal(signal.SIGINT, previous)
    wait_for_workers()
