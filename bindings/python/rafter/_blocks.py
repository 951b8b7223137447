"""Areas that share a border, such as terraced houses or the pieces of a road."""

from __future__ import annotations

import functools
from typing import TYPE_CHECKING, Any

import numpy as np

from rafter import _native
from rafter._arguments import number
from rafter._geometries import GivenGeometries
from rafter._ragged import polygons_from
from rafter._rows import Rows

if TYPE_CHECKING:
    from shapely import MultiPolygon, Polygon

    from rafter._types import Geometries, OnInvalid, Progress


def find_blocks(
    geometry: Geometries,
    *,
    tolerance: float = 0.02,
    on_invalid: OnInvalid = "raise",
    threads: int = 1,
    progress: Progress = None,
) -> Any:
    """Sort polygons into blocks: those that share a stretch of border, directly or through others.

    Args:
        geometry: An array of polygons.
        tolerance: How far rounding may have moved a corner off its neighbour's edge. The default suits metres
            that are rounded to centimetres.
        on_invalid: ``"raise"``, or pass over a bad geometry and ``"warn"`` or ``"ignore"``.
        threads: The most threads to use; 0 is one for each core.
        progress: A function of the share done, or a tqdm bar.

    Returns:
        For each geometry the number of its block, from 0 up, or -1 if it is missing or was passed over.
    """
    rows = Rows(GivenGeometries(geometry), {})
    function = functools.partial(_native.block_numbers, tolerance=number("tolerance", tolerance))
    numbers, failed = rows.run(function, on_invalid=on_invalid, threads=threads, progress=progress)
    return rows.give_back(numbers.view(np.int64), failed, missing=-1)


def joined(
    geometry: Geometries,
    *,
    tolerance: float = 0.02,
    on_invalid: OnInvalid = "raise",
    threads: int = 1,
    progress: Progress = None,
) -> Polygon | MultiPolygon:
    """Unite polygons, and leave no gap where rounding has moved a corner off its neighbour's edge.

    Args:
        geometry: An array of polygons, which may overlap.
        tolerance: See `find_blocks`.
        on_invalid: ``"raise"``, or pass over a bad geometry and ``"warn"`` or ``"ignore"``.
        threads: The most threads to use; 0 is one for each core.
        progress: A function of the share done, or a tqdm bar.

    Returns:
        One ``Polygon``, which may be empty, or a ``MultiPolygon`` of several.
    """
    rows = Rows(GivenGeometries(geometry), {})
    function = functools.partial(_native.joined_shapes, tolerance=number("tolerance", tolerance))
    packed, _ = rows.run(function, on_invalid=on_invalid, threads=threads, progress=progress)
    whole: Polygon | MultiPolygon = polygons_from(packed)[0]
    return whole
