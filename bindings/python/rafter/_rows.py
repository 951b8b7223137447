"""Brings geometries and columns of arguments together into the rows of one call into C++."""

from __future__ import annotations

import functools
import math
from collections.abc import Callable, Iterable, Mapping
from typing import Any, TypeVar

import numpy as np
import shapely
from numpy.typing import NDArray

from rafter import _native
from rafter._arguments import Column, check_word, count
from rafter._errors import InternalError, InvalidInputError, warn_of_invalid
from rafter._geometries import GivenGeometries, objects_of
from rafter._ragged import parts_of
from rafter._running import run_rows
from rafter._types import Objects, OnInvalid, Progress

Packed = TypeVar("Packed")


class Rows:
    """One row for each place of the result whose geometry is not missing."""

    def __init__(self, given: GivenGeometries, columns: Mapping[str, Column]) -> None:
        self._given = given
        self._columns = columns
        self.shape = _common_shape(given, columns)
        everywhere = _flat(given.array, self.shape)
        self._places = np.flatnonzero(shapely.is_geometry(everywhere))
        self.geometries: Objects = everywhere[self._places]
        self.values: dict[str, NDArray[Any]] = {
            name: _flat(values, self.shape)[self._places] if values.ndim else values.reshape(1)
            for name, (values, *_) in columns.items()
        }
        """Of each column, a value for each row, or one for all."""

    def compute(
        self,
        function: Callable[..., Packed],
        unpack: Callable[[Packed], Objects],
        *,
        on_invalid: OnInvalid,
        threads: int,
        progress: Progress,
        are_geometries: bool = False,
    ) -> Any:
        """Call a function of C++ on the geometries, and give the results the form that these came in."""
        packed, failed = self.run(function, on_invalid=on_invalid, threads=threads, progress=progress)
        return self.give_back(unpack(packed), failed, are_geometries=are_geometries)

    def run(
        self, function: Callable[..., Packed], *, on_invalid: OnInvalid, threads: int, progress: Progress
    ) -> tuple[Packed, list[int]]:
        """Call a function of C++ on the geometries, and give its result and the rows that it passed over."""
        check_word("on_invalid", on_invalid, ["raise", "warn", "ignore"])
        if on_invalid == "raise" and self._given.unreadable:
            raise self._given.unreadable[0]
        parts = parts_of(self.geometries)
        point_counts = parts.point_counts()
        packed, errors = run_rows(
            functools.partial(function, shapes=parts.native(), **_for_native(self.values)),
            point_counts,
            stops_at_failure=on_invalid == "raise",
            threads=count("threads", threads),
            progress=progress,
        )
        self._locate(errors)
        if errors and on_invalid == "raise":
            raise next(iter(errors.values()))
        if errors and not np.delete(point_counts, list(errors)).any():
            self._refuse_shared_arguments(function, errors.values())
        passed_over = [*self._given.unreadable, *errors.values()]
        if passed_over and on_invalid == "warn":
            warn_of_invalid(passed_over)
        return packed, list(errors)

    def compute_from(
        self, skeleton: _native.Skeleton, function: Callable[..., Packed], unpack: Callable[[Packed], Objects]
    ) -> Any:
        """Call a function of C++ on a skeleton, for each row of the columns."""
        packed, errors = run_rows(
            functools.partial(function, skeleton=skeleton, **_for_native(self.values)),
            np.full(len(self._places), skeleton.counts()[0], dtype=np.int64),
        )
        self._locate(errors)
        if errors:
            raise next(iter(errors.values()))
        return self.give_back(unpack(packed), [])

    def give_back(
        self,
        results: NDArray[Any],
        failed: list[int],
        *,
        are_geometries: bool = False,
        missing: object = None,
    ) -> Any:
        """Put the result of each row in its place, and `missing` in all others."""
        results[failed] = missing
        everywhere = np.full(math.prod(self.shape), missing, dtype=results.dtype)
        everywhere[self._places] = results
        return self._given.give_back(everywhere.reshape(self.shape), are_geometries=are_geometries)

    def _locate(self, errors: Mapping[int, InvalidInputError]) -> None:
        for row, error in errors.items():
            self._given.locate(error, self.shape, int(self._places[row]))
            if error.kind == "internal_error":
                raise InternalError(str(error))

    def _refuse_shared_arguments(
        self, function: Callable[..., object], errors: Iterable[InvalidInputError]
    ) -> None:
        """Where nothing succeeded, raise a fault that even a square has: that is no geometry's."""
        square = parts_of(objects_of([shapely.box(0, 0, 10, 10)]))
        shared = {
            name: np.array([column.shared], dtype=column.values.dtype)
            for name, column in self._columns.items()
        }
        work = functools.partial(function, shapes=square.native(), **_for_native(shared))
        for fault in run_rows(work, square.point_counts())[1].values():
            if fault.place is None:
                raise fault
            raise next((error for error in errors if error.kind == fault.kind), fault)


def _flat(values: NDArray[Any], shape: tuple[int, ...]) -> NDArray[Any]:
    return (values if values.shape == shape else np.broadcast_to(values, shape)).ravel()


def _for_native(values: Mapping[str, NDArray[Any]]) -> dict[str, object]:
    return {name: each.tolist() if each.dtype == object else each for name, each in values.items()}


def _common_shape(given: GivenGeometries, columns: Mapping[str, Column]) -> tuple[int, ...]:
    shape = given.array.shape
    for name, (values, _, index) in columns.items():
        if index is not None and given.series is not None and not index.equals(given.series.index):
            raise InvalidInputError(
                f"{name} has another index than the geometries; align the two, or pass `{name}.to_numpy()`"
            )
        try:
            shape = np.broadcast_shapes(shape, values.shape) if values.ndim else shape
        except ValueError:
            raise InvalidInputError(
                f"{name} has the shape {values.shape}, which does not broadcast against {shape}"
            ) from None
    return shape
