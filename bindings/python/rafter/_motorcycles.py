"""The motorcycle graph, from which the skeleton is computed."""

from __future__ import annotations

import functools
import math
from typing import TYPE_CHECKING, Any, Literal, NamedTuple, overload

import numpy as np

from rafter import _native
from rafter._arguments import choice, count, mitre_limit_of, numbers
from rafter._geometries import GivenGeometries, objects_of
from rafter._rows import Rows
from rafter._types import RunOptions

if TYPE_CHECKING:
    from collections.abc import Iterable

    from typing_extensions import Unpack

    from rafter._types import Geometries, MitreLimit, Objects, OneGeometry, OnInvalid, Point, Progress, Side


class MotorcycleStart(NamedTuple):
    """Where a motorcycle starts."""

    at: Literal["vertex", "loose_end_left", "loose_end_right", "collision"]
    """At a loose end, it veers left or right as seen along the segment and out past that end."""
    point: int = 0
    """Unless at a collision: the number of a point there, as in ``shapely.get_coordinates``."""
    leftmost: int = 0
    """At a collision: the motorcycle whose left arm it takes."""
    rightmost: int = 0
    """At a collision: the motorcycle whose right arm it takes."""
    rank: int = 0
    """Where bevels have made several corners of one: which of them, counting from the left."""


class MotorcycleCrash(NamedTuple):
    """What a motorcycle crashes into. Where several things are at that place, any one of them will do."""

    into: Literal["nothing", "edge", "motorcycle"]
    """It rides on for ever, or ends on an edge or on a track."""
    number: int = 0
    """That of the edge, as in `Skeleton.face_edges`, or of the motorcycle."""


class Motorcycle(NamedTuple):
    """One motorcycle of the built-in graph. `start` and `crash` are exact, and the rest is rounded."""

    start: MotorcycleStart
    """Where it starts."""
    crash: MotorcycleCrash
    """What it crashes into."""
    start_position: Point
    """x and y of its start."""
    start_time: float
    """0, unless it starts at a collision."""
    velocity: Point
    """Its movement in one unit of time."""
    crash_position: Point | None
    """x and y of its crash, if it has one."""
    crash_time: float
    """Infinite if it never crashes."""


class _GraphOptions(RunOptions, total=False):
    side: Side
    mitre_limit: MitreLimit


@overload
def motorcycle_graph(geometry: OneGeometry, **options: Unpack[_GraphOptions]) -> list[Motorcycle]: ...
@overload
def motorcycle_graph(
    geometry: Geometries, *, on_invalid: OnInvalid = ..., **options: Unpack[_GraphOptions]
) -> Any: ...
def motorcycle_graph(
    geometry: Geometries,
    *,
    side: Side = "inside",
    mitre_limit: MitreLimit = math.inf,
    on_invalid: OnInvalid = "raise",
    threads: int = 1,
    progress: Progress = None,
) -> Any:
    """Run the motorcycles that start at reflex corners and loose ends, until each has crashed.

    Args:
        geometry: Polygons or lines, or an array of such.
        side: See `straight_skeleton`.
        mitre_limit: See `straight_skeleton`.
        on_invalid: ``"raise"``, or give ``None`` for a bad geometry and ``"warn"`` or ``"ignore"``.
        threads: The most threads to use; 0 is one for each core.
        progress: A function of the share done, or a tqdm bar.

    Returns:
        A list of `Motorcycle` for each geometry.
    """
    function = functools.partial(_native.motorcycles_of_shapes, side=choice("side", side, _native.Side))
    return Rows(GivenGeometries(geometry), numbers(mitre_limit=mitre_limit_of(mitre_limit))).compute(
        function, _graphs_from, on_invalid=on_invalid, threads=threads, progress=progress
    )


def _graphs_from(rows: list[list[Any]]) -> Objects:
    return objects_of([[_motorcycle_from(*fields) for fields in row] for row in rows])


def _motorcycle_from(start: tuple[Any, ...], crash: tuple[Any, ...], *rounded: Any) -> Motorcycle:
    return Motorcycle(
        MotorcycleStart(start[0].name, *start[1:]), MotorcycleCrash(crash[0].name, crash[1]), *rounded
    )


def starts_and_crashes(motorcycles: Iterable[object]) -> list[tuple[MotorcycleStart, MotorcycleCrash]]:
    """Take the exact part of a caller's motorcycles."""
    if not np.iterable(motorcycles):
        raise TypeError(f"motorcycles must be a list, not {type(motorcycles).__name__}")
    pairs = []
    for number, each in enumerate(motorcycles):
        match each:
            case (MotorcycleStart() as start, MotorcycleCrash() as crash, *_):
                pairs.append((start, crash))
            case _:
                raise TypeError(
                    f"motorcycle {number} must be a Motorcycle, or a MotorcycleStart and a MotorcycleCrash"
                )
    return pairs


def native_fields(start: MotorcycleStart, crash: MotorcycleCrash) -> tuple[object, object]:
    """Check the members of one motorcycle, and hand them to C++."""
    counts = [count(name, value) for name, value in zip(start._fields[1:], start[1:], strict=True)]
    return (
        (choice("at", start.at, _native.StartPlace), *counts),
        (choice("into", crash.into, _native.Obstacle), count("number", crash.number)),
    )
