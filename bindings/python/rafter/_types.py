"""The types that the signatures share."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from typing import Any, Literal, Protocol, TypeAlias, TypedDict

import numpy as np
from numpy.typing import ArrayLike, NDArray
from shapely import Geometry

Floats: TypeAlias = NDArray[np.float64]
Integers: TypeAlias = NDArray[np.int64]
ShortIntegers: TypeAlias = NDArray[np.int32]
Objects: TypeAlias = NDArray[Any]
Point: TypeAlias = tuple[float, float]


class HasGeoInterface(Protocol):
    """An object that can describe itself as GeoJSON."""

    @property
    def __geo_interface__(self) -> Mapping[str, Any]: ...


class HasArray(Protocol):
    """An array, a series or a table."""

    def __array__(self) -> NDArray[Any]: ...


class ProgressBar(Protocol):
    """As much of a tqdm bar as is used here."""

    total: Any
    n: Any

    def update(self, n: float, /) -> object:
        """Move the bar on by `n`."""


OneGeometry: TypeAlias = Geometry | Sequence[Sequence[float]]
"""What is one geometry by its type alone. A mapping or an array can be one or many."""

Geometries: TypeAlias = OneGeometry | HasGeoInterface | Mapping[str, Any] | HasArray | Sequence[object] | None
EdgeNumbers: TypeAlias = ArrayLike | Sequence[object] | Callable[[Point, Point], float] | None
MitreLimit: TypeAlias = ArrayLike | Literal["round"]
OptionalNumbers: TypeAlias = ArrayLike | Sequence[float | None] | None
Words: TypeAlias = str | Sequence[str | None] | HasArray | None
OnInvalid: TypeAlias = Literal["raise", "warn", "ignore"]
OneSide: TypeAlias = Literal["left", "right"] | None
Progress: TypeAlias = Callable[[float], object] | ProgressBar | None
Side: TypeAlias = Literal["inside", "outside", "both"]


class RunOptions(TypedDict, total=False):
    """The arguments of every function that leave the type of its result alone."""

    threads: int
    progress: Progress
