"""Runs one call into C++, with an eye on its progress and on Ctrl-C."""

from __future__ import annotations

import concurrent.futures
import re
from collections.abc import Callable
from typing import TypeVar

from rafter import _native
from rafter._errors import InvalidInputError, invalid_input, own_errors
from rafter._types import Integers, Progress

Result = TypeVar("Result")

# Work on fewer points than this is over in a moment, and a thread would add much to it.
_FEW_POINTS = 500
_SECONDS_BETWEEN_REPORTS = 0.1


def run_rows(
    work: Callable[[_native.Run], Result],
    point_counts: Integers,
    *,
    stops_at_failure: bool = True,
    threads: int = 1,
    progress: Progress = None,
) -> tuple[Result, dict[int, InvalidInputError]]:
    """Do `work` on rows with these counts of points, and give the error of each row that failed."""
    report = _reporter(progress)
    run = _native.Run(point_counts, threads, stops_at_failure)

    def do_all() -> tuple[Result, list[_native.Failure]]:
        return work(run), run.failures()

    report(0.0)
    with own_errors():
        result, failures = do_all() if point_counts.sum() < _FEW_POINTS else _watch(do_all, run, report)
    errors = {failure[0]: _error_of(*failure[1:]) for failure in failures}
    if not (errors and stops_at_failure):
        report(1.0)
    return result, errors


def _watch(work: Callable[[], Result], run: _native.Run, report: Callable[[float], object]) -> Result:
    """Leave the work to a thread, since not every step of the library can be interrupted."""
    pool = concurrent.futures.ThreadPoolExecutor(1, thread_name_prefix="rafter")
    try:
        future = pool.submit(work)
        while not concurrent.futures.wait([future], _SECONDS_BETWEEN_REPORTS).done:
            report(run.share_done())
    except BaseException:
        run.cancel()
        pool.shutdown(wait=False)
        raise
    pool.shutdown()
    return future.result()


def _reporter(progress: Progress) -> Callable[[float], object]:
    if progress is None:
        return lambda _share: None
    if callable(progress):
        return progress
    if not hasattr(progress, "update") or not hasattr(progress, "n"):
        raise TypeError(f"progress must be a function or a tqdm bar, not {type(progress).__name__}")
    bar = progress
    bar.total = bar.total or 100
    return lambda share: bar.update(int(share * bar.total) - bar.n)


def _error_of(
    kind: str, message: str, place: list[float] | None, edges: list[list[int]]
) -> InvalidInputError:
    return invalid_input(
        re.sub(r"side::(\w+)", r"side='\1'", message),
        kind,
        None if place is None else (place[0], place[1]),
        [(part, index) for part, index in edges],
    )
