"""Times the Python package beside the C++ call, Shapely, pygeoops and py-straight-skeleton.

docs/python.md has the figures. A file has one WKT polygon on each line, perhaps after a name and a tab.
"""

import argparse
import functools
import json
import logging
import subprocess
import time
from collections.abc import Callable
from pathlib import Path

import numpy as np
import shapely

import rafter

Clock = Callable[[], float]


class Sample:
    """The polygons of a file. All times are microseconds for each vertex, and the best of several runs."""

    def __init__(self, path: Path, runs: int, clock: Clock) -> None:
        self.path, self.runs, self.clock = path, runs, clock
        self.polygons = shapely.from_wkt([line.split("\t")[-1] for line in path.read_text().splitlines()])
        rings = shapely.get_rings(shapely.get_parts(self.polygons))
        self.vertex_count = int((shapely.get_num_coordinates(rings) - 1).sum())
        print(f"\n{path.name}: {len(self.polygons)} polygons, {self.vertex_count} vertices")

    def time(self, call: Callable[..., object], *, runs: int = 0, clock: Clock | None = None) -> float:
        """Time a call on the array of polygons."""
        clock, best = clock or self.clock, np.inf
        for _ in range(runs or self.runs):
            start = clock()
            result = call(self.polygons)
            best = min(best, clock() - start)
            del result
        return best * 1e6 / self.vertex_count

    def time_in_program(self, program: Path, command: str) -> float:
        """Add up each polygon's best time in the library, as the program reports them."""
        words = [program, *command.split(), self.path, "--format", "stats", "--threads", "1"]
        outputs = [subprocess.run(words, capture_output=True, check=True).stdout for _ in range(self.runs)]
        seconds = [[json.loads(line)["seconds"] for line in each.splitlines()] for each in outputs]
        return float(np.min(seconds, axis=0).sum()) * 1e6 / self.vertex_count


def calls_at(distance: float) -> dict[str, Callable[..., object]]:
    """Give the package's call for each command of the program."""
    return {
        "skeleton": rafter.straight_skeleton,
        f"offset -d {distance} --mitre-limit 5": functools.partial(rafter.offset, distance=distance),
        "centre-line --tidy": rafter.centre_lines,
        "roof --shape gabled": rafter.roof,
        "roof --gables": functools.partial(rafter.pitched_roof, pitches=45, gables=True),
    }


def beside_program(sample: Sample, program: Path, distance: float) -> None:
    """Print what the package adds to the library's own time."""
    for command, call in calls_at(distance).items():
        own, library = sample.time(call), sample.time_in_program(program, command)
        print(f"  {command:36} Python {own:6.2f}   C++ {library:6.2f}   added {own - library:5.2f}")


def on_two_threads(sample: Sample, distance: float) -> None:
    """Print how much sooner two threads are done than one."""
    for command, call in calls_at(distance).items():
        one, two = (sample.time(functools.partial(call, threads=n), clock=time.perf_counter) for n in (1, 2))
        print(f"  {command:36} one thread {one:6.2f}   two {two:6.2f}   ratio {one / two:4.2f}")


def beside_shapely(sample: Sample, distance: float) -> None:
    """Print the times of offsets and of buffers with like corners."""
    for limit, style in [(5, "mitre"), ("round", "round")]:
        own = sample.time(functools.partial(rafter.offset, distance=distance, mitre_limit=limit))
        peer = sample.time(
            functools.partial(shapely.buffer, distance=distance, join_style=style, quad_segs=8)
        )
        print(f"  {'offset, ' + style:36} Rafter {own:6.2f}   Shapely {peer:6.2f}")


def beside_slow_peers(sample: Sample) -> None:
    """Print the times of centre lines and skeletons, from one run of each peer."""
    import py_straight_skeleton
    import pygeoops

    failures = []

    def skeletons(polygons: np.ndarray) -> None:
        for polygon in shapely.orient_polygons(shapely.get_parts(polygons)):
            exterior, *holes = (ring.coords[:-1] for ring in shapely.get_rings(polygon))
            try:
                py_straight_skeleton.compute_skeleton(exterior=exterior, holes=holes)
            except Exception as error:
                failures.append(error)

    logging.disable()
    own, peer = sample.time(rafter.centre_lines), sample.time(pygeoops.centerline, runs=1)
    print(f"  {'centre lines':36} Rafter {own:6.2f}   pygeoops {peer:6.0f}")
    own, peer = sample.time(rafter.straight_skeleton), sample.time(skeletons, runs=1)
    print(
        f"  {'skeleton':36} Rafter {own:6.2f}   py-straight-skeleton {peer:6.0f}, {len(failures)} exceptions"
    )


def main() -> None:
    """Run what the command line asks for."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("file", type=Path)
    parser.add_argument("--distance", type=float, default=1, help="of the offsets")
    parser.add_argument("--program", type=Path, help="a build of `rafter`, for the times of the C++ calls")
    parser.add_argument("--slow-peers", action="store_true", help="pygeoops and py-straight-skeleton too")
    parser.add_argument("--runs", type=int, default=9)
    parser.add_argument("--cpu", action="store_true", help="processor time for one thread, on a busy machine")
    wanted = parser.parse_args()
    sample = Sample(wanted.file, wanted.runs, time.process_time if wanted.cpu else time.perf_counter)
    if wanted.program:
        beside_program(sample, wanted.program, wanted.distance)
    on_two_threads(sample, wanted.distance)
    beside_shapely(sample, wanted.distance)
    if wanted.slow_peers:
        beside_slow_peers(sample)


if __name__ == "__main__":
    main()
