"""Shapes grown and shrunk."""

from __future__ import annotations

import functools
from typing import TYPE_CHECKING, Any, overload

from rafter import _native
from rafter._arguments import edge_numbers, flags, line_side, mitre_limit_of, numbers
from rafter._geometries import GivenGeometries
from rafter._ragged import polygons_from
from rafter._rows import Rows
from rafter._types import RunOptions

if TYPE_CHECKING:
    from numpy.typing import ArrayLike
    from shapely import MultiPolygon, Polygon
    from typing_extensions import Unpack

    from rafter._types import EdgeNumbers, Geometries, MitreLimit, OneGeometry, OneSide, OnInvalid, Progress


class _OffsetOptions(RunOptions, total=False):
    mitre_limit: MitreLimit
    speeds: EdgeNumbers
    slide_limit: ArrayLike
    flat_ends: bool
    one_side: OneSide


class _SetbackOptions(RunOptions, total=False):
    mitre_limit: MitreLimit


@overload
def offset(
    geometry: OneGeometry, distance: float, **options: Unpack[_OffsetOptions]
) -> Polygon | MultiPolygon: ...
@overload
def offset(
    geometry: Geometries,
    distance: ArrayLike,
    *,
    on_invalid: OnInvalid = ...,
    **options: Unpack[_OffsetOptions],
) -> Any: ...
def offset(
    geometry: Geometries,
    distance: ArrayLike,
    *,
    mitre_limit: MitreLimit = 5,
    speeds: EdgeNumbers = None,
    slide_limit: ArrayLike = 8,
    flat_ends: bool = False,
    one_side: OneSide = None,
    on_invalid: OnInvalid = "raise",
    threads: int = 1,
    progress: Progress = None,
) -> Any:
    """Grow polygons by a positive distance or shrink them by a negative one, or widen lines and points.

    Args:
        geometry: Polygons, lines or points, or an array of such.
        distance: How far each edge moves.
        mitre_limit: A corner is cut off where it would move more than this many times the distance.
            ``"round"`` makes corners, loose ends and points round, and ``math.inf`` cuts off none.
        speeds: Each edge moves by the distance times its speed; see `straight_skeleton`.
        slide_limit: See `straight_skeleton`.
        flat_ends: A band stops where its line does.
        one_side: A band lies only to the ``"left"`` or ``"right"`` of its line, and has flat ends.
        on_invalid: ``"raise"``, or give ``None`` for a bad geometry and ``"warn"`` or ``"ignore"``.
        threads: The most threads to use; 0 is one for each core.
        progress: A function of the share done, or a tqdm bar.

    Returns:
        For each geometry a valid ``Polygon``, which may be empty, or a ``MultiPolygon`` of several.
    """
    given = GivenGeometries(geometry)
    columns = numbers(distance=distance, mitre_limit=mitre_limit_of(mitre_limit), slide_limit=slide_limit)
    columns["speeds"] = edge_numbers("speeds", speeds, given)
    function = functools.partial(
        _native.offset_shapes, sides=line_side(one_side), **flags(flat_ends=flat_ends)
    )
    return Rows(given, columns).compute(
        function,
        polygons_from,
        on_invalid=on_invalid,
        threads=threads,
        progress=progress,
        are_geometries=True,
    )


@overload
def setback(
    geometry: OneGeometry, distances: EdgeNumbers, **options: Unpack[_SetbackOptions]
) -> Polygon | MultiPolygon: ...
@overload
def setback(
    geometry: Geometries,
    distances: EdgeNumbers,
    *,
    on_invalid: OnInvalid = ...,
    **options: Unpack[_SetbackOptions],
) -> Any: ...
def setback(
    geometry: Geometries,
    distances: EdgeNumbers,
    *,
    mitre_limit: MitreLimit = "round",
    on_invalid: OnInvalid = "raise",
    threads: int = 1,
    progress: Progress = None,
) -> Any:
    """Find what is left of polygons when each edge keeps its own distance, as a zoning rule asks.

    Unlike in an `offset` with speeds, no point of the result is nearer to any edge than that edge's distance.

    Args:
        geometry: Polygons, or an array of such.
        distances: One for each edge, from 0 up, in the forms of `speeds` in `straight_skeleton`.
        mitre_limit: How far the band round an edge may reach beyond its ends, in times its distance.
            With no limit the ends are round too.
        on_invalid: ``"raise"``, or give ``None`` for a bad geometry and ``"warn"`` or ``"ignore"``.
        threads: The most threads to use; 0 is one for each core.
        progress: A function of the share done, or a tqdm bar.

    Returns:
        For each geometry a valid ``Polygon``, which may be empty, or a ``MultiPolygon`` of several.
    """
    given = GivenGeometries(geometry)
    columns = numbers(mitre_limit=mitre_limit_of(mitre_limit))
    columns["distances"] = edge_numbers("distances", distances, given, is_required=True)
    return Rows(given, columns).compute(
        _native.setbacks_of_shapes,
        polygons_from,
        on_invalid=on_invalid,
        threads=threads,
        progress=progress,
        are_geometries=True,
    )
