"""Buildings with roofs."""

from __future__ import annotations

import functools
import math
from typing import TYPE_CHECKING, Any, overload

from rafter import _native
from rafter._arguments import edge_numbers, flags, mitre_limit_of, number, numbers, optional_numbers, words
from rafter._errors import InvalidInputError
from rafter._geometries import GivenGeometries
from rafter._mesh import Mesh, meshes_from
from rafter._rows import Rows
from rafter._types import RunOptions

if TYPE_CHECKING:
    from numpy.typing import ArrayLike
    from typing_extensions import Unpack

    from rafter._types import (
        EdgeNumbers,
        Geometries,
        MitreLimit,
        OneGeometry,
        OnInvalid,
        OptionalNumbers,
        Progress,
        Words,
    )


class _RoofOptions(RunOptions, total=False):
    shape: Words
    pitch: ArrayLike
    wall_height: ArrayLike
    roof_height: OptionalNumbers
    roof_height_limit: OptionalNumbers
    max_height: OptionalNumbers
    total_height: OptionalNumbers
    base_height: ArrayLike
    direction: OptionalNumbers
    direction_slack: ArrayLike
    ridge_across: ArrayLike
    detail: ArrayLike
    eaves: ArrayLike
    join: bool
    tolerance: float


class _PitchedRoofOptions(RunOptions, total=False):
    gables: bool
    wall_height: ArrayLike
    max_height: OptionalNumbers
    overhang: ArrayLike
    mitre_limit: MitreLimit
    slide_limit: ArrayLike


@overload
def roof(geometry: OneGeometry, **options: Unpack[_RoofOptions]) -> Mesh: ...
@overload
def roof(geometry: Geometries, *, on_invalid: OnInvalid = ..., **options: Unpack[_RoofOptions]) -> Any: ...
def roof(
    geometry: Geometries,
    *,
    shape: Words = "gabled",
    pitch: ArrayLike = 45,
    wall_height: ArrayLike = 0,
    roof_height: OptionalNumbers = None,
    roof_height_limit: OptionalNumbers = None,
    max_height: OptionalNumbers = None,
    total_height: OptionalNumbers = None,
    base_height: ArrayLike = 0,
    direction: OptionalNumbers = None,
    direction_slack: ArrayLike = 0,
    ridge_across: ArrayLike = False,
    detail: ArrayLike = 0,
    eaves: ArrayLike = 0,
    join: bool = False,
    tolerance: float = 0.02,
    on_invalid: OnInvalid = "raise",
    threads: int = 1,
    progress: Progress = None,
) -> Any:
    """Build a closed solid on a footprint, with its floor, its walls and a roof in one of eight shapes.

    Each argument from `shape` to `eaves` can be a column. Where one that is ``None`` by default, or `shape`,
    has a missing value, that row gets the default.

    Args:
        geometry: Polygons, or an array of such.
        shape: One of flat, hipped, gabled, half-hipped, mansard, gambrel, skillion and pyramidal. A
            footprint that it does not suit gets the nearest that does.
        pitch: The slope in degrees, from 0 to below 90.
        wall_height: From the floor to the foot of the roof.
        roof_height: The top above the walls. The pitch follows from it.
        roof_height_limit: The pitch is lowered where the roof would be higher than this.
        max_height: The roof is cut flat at this height above the walls.
        total_height: The top above the ground. The walls follow from it.
        base_height: The floor above the ground, which is at z = 0.
        direction: Where the main slope faces, in degrees clockwise from north, which is +y.
        direction_slack: The direction turns by less than these degrees where that makes it square to a wall.
        ridge_across: Without a direction, the ridge runs across the longest side.
        detail: Bumps, notches and jogs that are smaller than this do not shape the roof.
        eaves: How far the slopes go on beyond the walls, gables included.
        join: Neighbours that share a wall share one roof, if their shape, direction, detail and eaves are
            the same. Each stays a solid of its own.
        tolerance: See `find_blocks`.
        on_invalid: ``"raise"``, or give ``None`` for a bad geometry and ``"warn"`` or ``"ignore"``.
        threads: The most threads to use; 0 is one for each core.
        progress: A function of the share done, or a tqdm bar.

    Returns:
        A `Mesh` for each geometry.
    """
    columns = numbers(
        pitch=pitch,
        wall_height=wall_height,
        base_height=base_height,
        direction_slack=direction_slack,
        detail=detail,
        eaves=eaves,
    )
    columns |= optional_numbers(
        roof_height=roof_height,
        roof_height_limit=roof_height_limit,
        max_height=max_height,
        total_height=total_height,
        direction=direction,
        ridge_across=ridge_across,
    )
    columns["shape"] = words("shape", shape, "gabled")
    function = functools.partial(
        _native.roofs_of_shapes, tolerance=number("tolerance", tolerance), **flags(join=join)
    )
    given = GivenGeometries(geometry)
    rows = Rows(given, columns)
    if join and rows.shape != given.array.shape:
        raise InvalidInputError("join takes one style for each footprint, and these columns give several")
    return rows.compute(function, meshes_from, on_invalid=on_invalid, threads=threads, progress=progress)


@overload
def pitched_roof(
    geometry: OneGeometry, pitches: EdgeNumbers, **options: Unpack[_PitchedRoofOptions]
) -> Mesh: ...
@overload
def pitched_roof(
    geometry: Geometries,
    pitches: EdgeNumbers,
    *,
    on_invalid: OnInvalid = ...,
    **options: Unpack[_PitchedRoofOptions],
) -> Any: ...
def pitched_roof(
    geometry: Geometries,
    pitches: EdgeNumbers,
    *,
    gables: bool = False,
    wall_height: ArrayLike = 0,
    max_height: OptionalNumbers = None,
    overhang: ArrayLike = 0,
    mitre_limit: MitreLimit = math.inf,
    slide_limit: ArrayLike = 8,
    on_invalid: OnInvalid = "raise",
    threads: int = 1,
    progress: Progress = None,
) -> Any:
    """Build a closed solid whose roof rises from each edge of a footprint at a pitch of its own.

    Args:
        geometry: Polygons, or an array of such.
        pitches: Degrees above 0, where 90 is a gable, in the forms of `speeds` in `straight_skeleton`.
        gables: Under one pitch for all edges, those are gables that a builder would make so.
        wall_height: From the floor, which is at z = 0, to the eaves.
        max_height: The roof is cut flat at this height above its eaves, unless it is missing.
        overhang: How far the eaves and the gables stand out from the walls, over a level soffit.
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
        wall_height=wall_height,
        max_height=max_height,
        overhang=overhang,
        mitre_limit=mitre_limit_of(mitre_limit),
        slide_limit=slide_limit,
    )
    columns["pitches"] = edge_numbers("pitches", pitches, given, is_required=True)
    function = functools.partial(_native.pitched_roofs_of_shapes, **flags(gables=gables))
    return Rows(given, columns).compute(
        function, meshes_from, on_invalid=on_invalid, threads=threads, progress=progress
    )
