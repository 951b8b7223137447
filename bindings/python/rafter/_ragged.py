"""Turns arrays of Shapely's geometries into a few flat arrays, and back."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np
import shapely
from shapely import GeometryType

from rafter import _native
from rafter._types import Floats, Integers, Objects

# Shapely does not look for Ctrl-C while it builds an array.
_PARTS_AT_ONCE = 50_000
_NO_POLYGON = shapely.Polygon()
_NO_LINE = shapely.LineString()


class Parts(NamedTuple):
    """The rings and lines of a flat array of geometries, without the empty ones."""

    coordinates: Floats
    part_starts: Integers
    part_kinds: Integers
    row_starts: Integers

    def native(self) -> _native.Shapes:
        """Hand them to C++."""
        return _native.Shapes(self.coordinates.ravel(), self.part_starts, self.part_kinds, self.row_starts)

    def point_counts(self) -> Integers:
        """Count the points of each geometry."""
        return np.diff(self.part_starts[self.row_starts])


def parts_of(geometries: Objects) -> Parts:
    """Take geometries apart. Most are one ring or line, for which no new object is made."""
    parts, rows = geometries, np.arange(len(geometries))
    while (is_collection := shapely.get_type_id(parts) >= GeometryType.MULTIPOINT).any():
        parts, wholes = _split(parts, is_collection, shapely.get_parts)
        rows = rows[wholes]
    is_polygon = shapely.get_type_id(parts) == GeometryType.POLYGON
    kinds = np.where(is_polygon, _native.PartKind.outer_ring.value, _native.PartKind.polyline.value)
    if (has_holes := shapely.get_num_interior_rings(parts) > 0).any():
        parts, wholes = _split(parts, has_holes, shapely.get_rings)
        rows, kinds = rows[wholes], kinds[wholes]
        kinds[1:][wholes[1:] == wholes[:-1]] = _native.PartKind.hole.value
    counts = shapely.get_num_coordinates(parts)
    kept = counts > 0
    return Parts(
        shapely.get_coordinates(geometries),
        np.concatenate([[0], np.cumsum(counts[kept], dtype=np.int64)]),
        kinds[kept].astype(np.int64),
        np.searchsorted(rows[kept], np.arange(len(geometries) + 1)).astype(np.int64),
    )


def _split(wholes: Objects, chosen: Any, pieces_of: Callable[..., Any]) -> tuple[Objects, Integers]:
    """Put the pieces of the chosen geometries in their places, and say where each came from."""
    pieces, owners = pieces_of(wholes[chosen], return_index=True)
    counts = np.ones(len(wholes), dtype=np.intp)
    counts[chosen] = np.bincount(owners, minlength=np.count_nonzero(chosen))
    sources = np.repeat(np.arange(len(wholes)), counts)
    result = wholes[sources]
    result[chosen[sources]] = pieces
    return result, sources


def polygons_from(arrays: _native.RaggedArrays, *, has_z: bool = False) -> Objects:
    """Make a polygon of each row, or a multipolygon where it has several."""
    coordinates, ring_starts, polygon_starts, row_starts = arrays
    points = coordinates.reshape(-1, 3 if has_z else 2)
    polygons = _build(GeometryType.POLYGON, points, [ring_starts, polygon_starts])
    return _gather(polygons, row_starts, _NO_POLYGON, shapely.multipolygons)


def lines_from(arrays: _native.RaggedArrays, *, has_z: bool = False) -> Objects:
    """Make a line string of each row, or a multilinestring where it has several."""
    coordinates, line_starts, _, row_starts = arrays
    lines = _build(GeometryType.LINESTRING, coordinates.reshape(-1, 3 if has_z else 2), [line_starts])
    return _gather(lines, row_starts, _NO_LINE, shapely.multilinestrings)


def _build(kind: GeometryType, points: Floats, levels: list[Integers]) -> Objects:
    parts = np.empty(len(levels[-1]) - 1, dtype=object)
    for first in range(0, len(parts), _PARTS_AT_ONCE):
        begin, end = first, min(first + _PARTS_AT_ONCE, len(parts))
        offsets: list[Integers] = []
        for starts in reversed(levels):
            offsets.insert(0, starts[begin : end + 1] - starts[begin])
            begin, end = starts[begin], starts[end]
        parts[first : first + _PARTS_AT_ONCE] = shapely.from_ragged_array(kind, points[begin:end], offsets)
    return parts


def _gather(
    parts: Objects, row_starts: Integers, empty: shapely.Geometry, collect: Callable[..., object]
) -> Objects:
    counts = np.diff(row_starts)
    if (counts == 1).all():
        return parts
    rows = np.full(len(counts), empty, dtype=object)
    rows[counts == 1] = parts[row_starts[:-1][counts == 1]]
    owners = np.repeat(np.arange(len(counts)), counts)
    if (is_shared := counts[owners] > 1).any():
        collect(parts[is_shared], indices=owners[is_shared], out=rows)
    return rows
