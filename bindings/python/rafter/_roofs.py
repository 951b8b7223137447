"""Buildings with roofs."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING, Any, overload

from rafter import _native
from rafter._arguments import edge_numbers, mitre_limit_of, numbers, words
from rafter._geometries import GivenGeometries
from rafter._mesh import Mesh, meshes_from
from rafter._rows import Rows
from rafter._types import RunOptions

if TYPE_CHECKING:
    from numpy.typing import ArrayLike
    from typing_extensions import Unpack

    from rafter._types import EdgeNumbers, Geometries, MitreLimit, OneGeometry, OnInvalid, Progress


class _RoofOptions(RunOptions, total=False):
    shape: ArrayLike
    pitch: ArrayLike
    wall_height: ArrayLike
    max_height: ArrayLike | None
    overhang: ArrayLike
    pitches: EdgeNumbers
    mitre_limit: MitreLimit
    slide_limit: ArrayLike


@overload
def roof(geometry: OneGeometry, **options: Unpack[_RoofOptions]) -> Mesh: ...
@overload
def roof(geometry: Geometries, *, on_invalid: OnInvalid = ..., **options: Unpack[_RoofOptions]) -> Any: ...
def roof(
    geometry: Geometries,
    *,
    shape: ArrayLike = "gabled",
    pitch: ArrayLike = 45,
    wall_height: ArrayLike = 0,
    max_height: ArrayLike | None = None,
    overhang: ArrayLike = 0,
    pitches: EdgeNumbers = None,
    mitre_limit: MitreLimit = math.inf,
    slide_limit: ArrayLike = 8,
    on_invalid: OnInvalid = "raise",
    threads: int = 1,
    progress: Progress = None,
) -> Any:
    """Build a closed solid on a footprint: its floor at z = 0, its walls and its roof.

    Args:
        geometry: Polygons, or an array of such.
        shape: ``"gabled"`` has gables where a builder would put them, and ``"hipped"`` has none.
        pitch: The slope in degrees, above 0 and below 90.
        wall_height: The height of the eaves.
        max_height: The roof is cut flat at this height above its eaves, unless it is ``None`` or NaN.
        overhang: How far the eaves and gables stand out from the walls.
        pitches: In place of `shape` and `pitch`, a slope for each edge, where 90 is a gable. It takes the
            forms of `speeds` in `straight_skeleton`.
        mitre_limit: See `straight_skeleton`.
        slide_limit: See `straight_skeleton`.
        on_invalid: ``"raise"``, or give ``None`` for a bad geometry and ``"warn"`` or ``"ignore"``.
        threads: The most threads to use; 0 is one for each core.
        progress: A function of the share done, or a tqdm bar.

    Returns:
        A `Mesh` for each geometry.
    """
    given = GivenGeometries(geometry)
    columns = numbers(
        pitch=pitch,
        wall_height=wall_height,
        max_height=max_height,
        overhang=overhang,
        mitre_limit=mitre_limit_of(mitre_limit),
        slide_limit=slide_limit,
    )
    columns["shape"] = words("shape", shape, "gabled")
    columns["pitches"] = edge_numbers("pitches", pitches, given)
    return Rows(given, columns).compute(
        _native.roofs_of_shapes, meshes_from, on_invalid=on_invalid, threads=threads, progress=progress
    )
