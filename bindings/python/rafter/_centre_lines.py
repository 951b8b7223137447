"""The middles of rivers and roads."""

from __future__ import annotations

import functools
import math
from typing import TYPE_CHECKING, Any, overload

from rafter import _native
from rafter._arguments import flags, mitre_limit_of, numbers
from rafter._geometries import GivenGeometries
from rafter._ragged import lines_from
from rafter._rows import Rows
from rafter._types import RunOptions

if TYPE_CHECKING:
    from numpy.typing import ArrayLike
    from shapely import LineString, MultiLineString
    from typing_extensions import Unpack

    from rafter._types import Geometries, MitreLimit, OneGeometry, OnInvalid, Progress


class _LineOptions(RunOptions, total=False):
    extend: bool
    single: bool
    smooth: bool
    tidy: bool
    min_spur_length: ArrayLike
    mitre_limit: MitreLimit | None
    time_as_z: bool


@overload
def centre_lines(geometry: OneGeometry, **options: Unpack[_LineOptions]) -> LineString | MultiLineString: ...
@overload
def centre_lines(
    geometry: Geometries, *, on_invalid: OnInvalid = ..., **options: Unpack[_LineOptions]
) -> Any: ...
def centre_lines(
    geometry: Geometries,
    *,
    extend: bool = False,
    single: bool = False,
    smooth: bool = False,
    tidy: bool = True,
    min_spur_length: ArrayLike = 0,
    mitre_limit: MitreLimit | None = None,
    time_as_z: bool = False,
    on_invalid: OnInvalid = "raise",
    threads: int = 1,
    progress: Progress = None,
) -> Any:
    """Find the lines along the middle of polygons, or between lines.

    Args:
        geometry: Polygons or lines, or an array of such.
        extend: Each loose end goes on to the boundary.
        single: Each polygon gets one line, from end to end.
        smooth: Bends that are shorter than the shape is wide are evened out.
        tidy: Only the true middles stay. Otherwise all arcs do that reach no vertex, and a centre that is one
            point is a line with that point twice.
        min_spur_length: Side branches that are shorter than this go.
        mitre_limit: That of the skeleton. By default 1.5 for tidy and single lines, and otherwise none.
        time_as_z: Each point gets its time as z. In a corridor, that is half the width.
        on_invalid: ``"raise"``, or give ``None`` for a bad geometry and ``"warn"`` or ``"ignore"``.
        threads: The most threads to use; 0 is one for each core.
        progress: A function of the share done, or a tqdm bar.

    Returns:
        For each geometry a ``LineString``, which may be empty, or a ``MultiLineString`` of several. Each line
        runs between two junctions or loose ends.
    """
    wanted = flags(extend=extend, single=single, smooth=smooth, tidy=tidy, time_as_z=time_as_z)
    if mitre_limit is None:
        mitre_limit = _native.tidy_mitre_limit if tidy or single else math.inf
    columns = numbers(min_spur_length=min_spur_length, mitre_limit=mitre_limit_of(mitre_limit))
    return Rows(GivenGeometries(geometry), columns).compute(
        functools.partial(_native.centre_lines_of_shapes, **wanted),
        functools.partial(lines_from, has_z=time_as_z),
        on_invalid=on_invalid,
        threads=threads,
        progress=progress,
        are_geometries=True,
    )
