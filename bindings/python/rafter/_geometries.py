"""Reads whatever a caller gives as geometry, and gives results back in the same kind of container."""

from __future__ import annotations

import math
import sys
from collections.abc import Mapping
from typing import Any

import numpy as np
import shapely
import shapely.geometry

from rafter._errors import DegreesWarning, InvalidInputError, invalid_input, warn_caller
from rafter._types import Objects

_WHAT_IS_GEOMETRY = (
    "a geometry is Shapely's, anything with __geo_interface__, a GeoJSON mapping, or an array of points with "
    "the shape (n, 2) or (n, 3); for holes use shapely.Polygon, and for text shapely.from_wkt"
)


def objects_of(values: Any) -> Objects:
    """Make a flat array of objects, even of such that NumPy would look into."""
    return np.fromiter(values, dtype=object, count=len(values))


def is_instance(value: object, module: str, name: str) -> bool:
    """Tell whether `value` has a type of an optional package, which is loaded if it has."""
    return isinstance(value, getattr(sys.modules.get(module), name, ()))


def is_missing(value: object) -> bool:
    """Tell whether `value` is one of the ways in which tables say "none"."""
    is_nan = isinstance(value, float) and math.isnan(value)
    return value is None or is_nan or value is getattr(sys.modules.get("pandas"), "NA", None)


def position_in(shape: tuple[int, ...], flat_position: int) -> int | tuple[int, ...] | None:
    """Turn a position in a flattened array into an index of the array itself."""
    if len(shape) < 2:
        return flat_position if shape else None
    return tuple(int(each) for each in np.unravel_index(flat_position, shape))


class GivenGeometries:
    """The geometries of one call, as an array of Shapely's, with what is known of their container."""

    def __init__(self, given: object) -> None:
        if is_instance(given, "geopandas", "GeoDataFrame"):
            given = given.geometry  # type: ignore[attr-defined]
        self.series: Any = given if is_instance(given, "pandas", "Series") else None
        self.unreadable: list[InvalidInputError] = []
        self.array: Objects = _elements_of(given)
        self._read_foreign_elements()
        if getattr(getattr(given, "crs", None), "is_geographic", False):
            warn_caller(
                DegreesWarning(
                    "the geometries are in degrees, so distances are too, and angles are distorted; project "
                    "them first, as with `geometries.to_crs(geometries.estimate_utm_crs())`"
                )
            )

    def locate(self, error: InvalidInputError, shape: tuple[int, ...], at: int) -> InvalidInputError:
        """Tell `error` its position, from the flat position `at` in a result of this `shape`."""
        error.position = position_in(shape, at)
        if error.position is not None:
            where = f"position {error.position}"
            if self._has_index_of(shape):
                error.label = self.series.index[at : at + 1].tolist()[0]
                where += f" (label {error.label!r})" if error.label != at else ""
            error.args = (f"at {where}: {error}",)
        return error

    def give_back(self, results: Objects, *, are_geometries: bool) -> Any:
        """Put results into the kind of container that the geometries came in."""
        if not self._has_index_of(results.shape):
            return results[()] if results.ndim == 0 else results
        labels = {"index": self.series.index, "name": self.series.name}
        if are_geometries and is_instance(self.series, "geopandas", "GeoSeries"):
            return sys.modules["geopandas"].GeoSeries(results, crs=self.series.crs, **labels)
        return sys.modules["pandas"].Series(results, index=self.series.index, dtype=results.dtype)

    def _has_index_of(self, shape: tuple[int, ...]) -> bool:
        return self.series is not None and shape == self.array.shape

    def _read_foreign_elements(self) -> None:
        foreign = np.flatnonzero(~shapely.is_valid_input(self.array))
        if foreign.size > 0:
            self.array = self.array.copy()
        for at in foreign.tolist():
            try:
                self.array.flat[at] = _read(self.array.flat[at])
            except InvalidInputError as error:
                self.array.flat[at] = None
                self.unreadable.append(self.locate(error, self.array.shape, at))
            except TypeError as error:
                position = position_in(self.array.shape, at)
                where = "" if position is None else f"at position {position}: "
                raise TypeError(f"{where}{error}") from None


def _is_geojson(value: object) -> bool:
    return isinstance(value, Mapping) or hasattr(value, "__geo_interface__")


def _elements_of(given: Any) -> Objects:
    """Lay out the caller's geometries in an array, which has no dimensions if there is only one."""
    if isinstance(given, (list, tuple)):
        if not _is_list_of_points(given):
            return _nested_objects(given)
    elif hasattr(given, "__array__"):
        array = np.asanyarray(given)
        if array.dtype == object or array.shape == (0,):
            return np.asarray(array, dtype=object)
        given = array
    elif not isinstance(given, shapely.Geometry) and _is_geojson(given):
        given = getattr(given, "__geo_interface__", given)
        if isinstance(given, Mapping) and isinstance(given.get("features"), (list, tuple)):
            return objects_of(given["features"])
    return objects_of([given]).reshape(())


def _is_list_of_points(given: list[Any] | tuple[Any, ...]) -> bool:
    first = given[0] if given else None
    if not isinstance(first, (list, tuple, np.ndarray)) or getattr(first, "ndim", 1) == 0 or len(first) == 0:
        return False
    return not (first[0] is None or _is_geojson(first[0]))


def _nested_objects(given: list[Any] | tuple[Any, ...]) -> Objects:
    if given and all(isinstance(each, (list, tuple)) and len(each) == len(given[0]) for each in given):
        return objects_of([element for row in given for element in row]).reshape(len(given), -1)
    return objects_of(given)


def _read(element: object) -> shapely.Geometry | None:
    if is_missing(element):
        return None
    if _is_geojson(element):
        return _read_geojson(getattr(element, "__geo_interface__", element))
    if isinstance(element, (list, tuple, np.ndarray)):
        return _read_outline(element)
    raise TypeError(f"{type(element).__name__} is no geometry: {_WHAT_IS_GEOMETRY}")


def _read_geojson(mapping: Any) -> shapely.Geometry | None:
    try:
        if mapping["type"] == "Feature":
            mapping = mapping["geometry"]
        with np.errstate(invalid="ignore"):
            return None if mapping is None else shapely.geometry.shape(mapping)
    except MemoryError:
        raise
    # Shapely lets through whatever its first wrong step raises.
    except Exception as error:
        message = f"Shapely cannot read this as GeoJSON: {type(error).__name__}: {error}"
        raise invalid_input(message, "unreadable_geometry") from error


def _read_outline(given: Any) -> shapely.Polygon:
    try:
        points = np.asanyarray(given)
    except ValueError:
        raise TypeError(f"these lists differ in length: {_WHAT_IS_GEOMETRY}") from None
    if points.dtype.kind not in "iuf" or points.shape[1:] not in [(2,), (3,)]:
        found = f"an array of {points.dtype} with the shape {points.shape}"
        raise TypeError(f"{found} is no geometry: {_WHAT_IS_GEOMETRY}")
    points = points[:, :2]
    with np.errstate(all="ignore"):
        doubles = np.ma.filled(points.astype(np.float64), np.nan)
        is_held = np.isfinite(doubles) & (doubles.astype(points.dtype) == np.asarray(points))
    if not is_held.all():
        at = int(np.argmin(is_held.all(axis=1)))
        message = f"point {at}, {points[at].tolist()}, is not finite, or a double cannot hold it"
        raise invalid_input(message, "invalid_coordinate", (doubles[at, 0], doubles[at, 1]), [(0, at)])
    if len(doubles) in (1, 2):
        message = f"an outline needs three points, and this has {len(doubles)}"
        raise invalid_input(message, "degenerate_ring", (doubles[0, 0], doubles[0, 1]), [(0, 0)])
    return shapely.Polygon(doubles)
