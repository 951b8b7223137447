"""Computes skeletons."""

from __future__ import annotations

import functools
import itertools
import math
from typing import TYPE_CHECKING, Any, Literal, TypeAlias, overload

from rafter import _native
from rafter._arguments import choice, edge_numbers, flags, line_side, mitre_limit_of, numbers
from rafter._errors import InvalidInputError
from rafter._geometries import GivenGeometries, objects_of
from rafter._motorcycles import native_fields, starts_and_crashes
from rafter._rows import Rows
from rafter._skeleton import Skeleton
from rafter._types import RunOptions

if TYPE_CHECKING:
    from collections.abc import Callable, Iterable

    from numpy.typing import ArrayLike
    from typing_extensions import Unpack

    from rafter._motorcycles import Motorcycle, MotorcycleCrash, MotorcycleStart
    from rafter._types import (
        EdgeNumbers,
        Geometries,
        MitreLimit,
        Objects,
        OneGeometry,
        OneSide,
        OnInvalid,
        Progress,
        Side,
    )

    Motorcycles: TypeAlias = Iterable[Motorcycle | tuple[MotorcycleStart, MotorcycleCrash]]


class _SkeletonOptions(RunOptions, total=False):
    side: Side
    mitre_limit: MitreLimit
    speeds: EdgeNumbers
    slide_limit: ArrayLike
    flat_ends: bool
    one_side: OneSide
    allow_open_roof: bool
    motorcycles: Motorcycles | None
    cuts: Literal["automatic", "median"]


@overload
def straight_skeleton(geometry: OneGeometry, **options: Unpack[_SkeletonOptions]) -> Skeleton: ...
@overload
def straight_skeleton(
    geometry: Geometries, *, on_invalid: OnInvalid = ..., **options: Unpack[_SkeletonOptions]
) -> Any: ...
def straight_skeleton(
    geometry: Geometries,
    *,
    side: Side = "inside",
    mitre_limit: MitreLimit = math.inf,
    speeds: EdgeNumbers = None,
    slide_limit: ArrayLike = 8,
    flat_ends: bool = False,
    one_side: OneSide = None,
    allow_open_roof: bool = False,
    motorcycles: Motorcycles | None = None,
    cuts: Literal["automatic", "median"] = "automatic",
    on_invalid: OnInvalid = "raise",
    threads: int = 1,
    progress: Progress = None,
) -> Any:
    """Compute the straight skeleton: what the corners trace while all edges move on, parallel to themselves.

    Args:
        geometry: Polygons, or lines that meet only at their points; or an array of such.
        side: The ``"inside"`` of polygons, their ``"outside"``, or ``"both"``. Lines always have both.
        mitre_limit: A reflex corner that would move faster than this gets bevels. ``"round"`` makes it round.
        speeds: How fast each edge moves, from 0 up. For one geometry: a number, a list with one for each
            edge, or such a list for each ring or line. For an array: a number, or an entry of those forms
            for each geometry. For either: a function of an edge's start and end.
        slide_limit: A corner between two speeds gets a step if it would slide along its faster edge at more
            than this many times that edge's speed.
        flat_ends: The caps of loose ends stand still.
        one_side: Only the ``"left"`` or ``"right"`` side of lines moves.
        allow_open_roof: Where speeds keep the roof from closing, give a skeleton and no error.
        motorcycles: Your own motorcycle graph of one geometry without speeds, in place of the built-in one:
            for each motorcycle a `Motorcycle`, or a `MotorcycleStart` and a `MotorcycleCrash`. It is checked.
        cuts: ``"median"`` joins holes and components as the paper does. The skeleton is the same.
        on_invalid: ``"raise"``, or give ``None`` for a bad geometry and ``"warn"`` or ``"ignore"``.
        threads: The most threads to use; 0 is one for each core.
        progress: A function of the share done, or a tqdm bar.

    Returns:
        A `Skeleton` for each geometry.
    """
    given = GivenGeometries(geometry)
    columns = numbers(mitre_limit=mitre_limit_of(mitre_limit))
    choices: dict[str, Any] = {
        "side": choice("side", side, _native.Side),
        "cuts": choice("cuts", cuts, _native.Cuts),
    }
    rules = flags(flat_ends=flat_ends, allow_open_roof=allow_open_roof)
    options: dict[str, object] = {"side": side, "cuts": cuts, "one_side": one_side, **rules}
    function: Callable[..., list[_native.Skeleton]]
    if motorcycles is None:
        columns |= numbers(slide_limit=slide_limit)
        columns["speeds"] = edge_numbers("speeds", speeds, given)
        function = functools.partial(
            _native.skeletons_of_shapes, sides=line_side(one_side), **choices, **rules
        )
    else:
        if given.array.ndim > 0 or speeds is not None or flat_ends or one_side is not None:
            raise InvalidInputError(
                "motorcycles are those of one geometry, with no speeds, flat_ends or one_side"
            )
        options["motorcycles"] = pairs = starts_and_crashes(motorcycles)
        fields = list(itertools.starmap(native_fields, pairs))
        function = functools.partial(_native.skeletons_from_motorcycles, motorcycles=fields, **choices)
    rows = Rows(given, columns)
    unpack = functools.partial(_skeletons_from, rows, options)
    return rows.compute(function, unpack, on_invalid=on_invalid, threads=threads, progress=progress)


def _skeletons_from(rows: Rows, options: dict[str, object], natives: list[_native.Skeleton]) -> Objects:
    """Give each skeleton the call that makes it again, which is what a pickle holds."""
    values = {name: each.tolist() for name, each in rows.values.items()}
    shared = options | {name: each[0] for name, each in values.items() if len(each) == 1}
    varying = {name: each for name, each in values.items() if len(each) != 1}
    call = functools.partial(straight_skeleton, **shared)
    calls: Iterable[functools.partial[Any]] = itertools.repeat(call)
    if varying:
        by_row = zip(*varying.values(), strict=True)
        calls = (functools.partial(call, **dict(zip(varying, row, strict=True))) for row in by_row)
    return objects_of(list(map(Skeleton, natives, rows.geometries, calls)))
