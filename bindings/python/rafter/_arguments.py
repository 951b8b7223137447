"""Checks the arguments beside the geometry, and lays out those that can differ from row to row."""

from __future__ import annotations

import enum
import itertools
import operator
from collections.abc import Callable
from typing import Any, NamedTuple, TypeVar

import numpy as np
import shapely
from numpy.typing import NDArray

from rafter import _native
from rafter._errors import InvalidInputError
from rafter._geometries import GivenGeometries, is_instance, is_missing, objects_of, position_in
from rafter._ragged import parts_of
from rafter._types import Floats, Point

Choice = TypeVar("Choice", bound=enum.Enum)

# Every number that the library takes may be 2.
_HARMLESS_NUMBER = 2.0


class Column(NamedTuple):
    """An argument that broadcasts against the geometries."""

    values: NDArray[Any]
    shared: object
    """Its value if that is the same for all rows and fits any geometry, and otherwise a harmless one."""
    index: Any = None
    """The index of a series, which must be that of the geometries."""


def choice(name: str, given: object, choices: type[Choice]) -> Choice:
    """Find the member of `choices` that a word names."""
    check_word(name, given, list(choices.__members__))
    return choices[str(given)]


def check_word(name: str, given: object, words: list[str]) -> None:
    """Refuse all but one of `words`."""
    if not isinstance(given, str) or given not in words:
        raise InvalidInputError(f"{name} must be one of {', '.join(map(repr, words))}, not {given!r}")


def line_side(one_side: object) -> _native.LineSide:
    """Read the argument `one_side`."""
    if one_side is None:
        return _native.LineSide.both
    check_word("one_side", one_side, ["left", "right"])
    return _native.LineSide[str(one_side)]


def flags(**given: object) -> dict[str, Any]:
    """Refuse what is not plainly true or false, such as the word "no"."""
    for name, value in given.items():
        if not isinstance(value, (int, np.bool_, np.integer)):
            raise TypeError(f"{name} must be True or False, not {type(value).__name__}")
    return {name: bool(value) for name, value in given.items()}


def count(name: str, given: Any) -> int:
    """Read a whole number from 0 up, which 32 bits hold."""
    try:
        value = operator.index(given)
    except TypeError:
        raise TypeError(f"{name} must be a whole number, not {type(given).__name__}") from None
    if not 0 <= value < 2**32:
        raise InvalidInputError(f"{name} must be from 0 to {2**32 - 1}, not {value}")
    return value


def floats(name: str, given: object) -> Floats:
    """Read a number or an array of numbers, in which what is missing becomes NaN."""
    try:
        array = np.asanyarray(given)
    except ValueError:
        raise TypeError(f"{name} must be a number or an array, but its lists differ in length") from None
    if array.dtype == object:
        return np.array([_float(name, each) for each in array.flat], dtype=np.float64).reshape(array.shape)
    if array.dtype.kind not in "biuf":
        raise TypeError(f"{name} must be a number or numbers, not {array.dtype.type.__name__.rstrip('_')}")
    doubles = array.astype(np.float64, copy=False)
    return np.asarray(doubles if type(doubles) is np.ndarray else np.ma.filled(doubles, np.nan))


def number(name: str, given: object) -> float:
    """Read an argument that does not broadcast."""
    value = floats(name, given)
    if value.ndim > 0:
        raise TypeError(f"{name} must be one number")
    return float(value)


def _float(name: str, given: Any) -> float:
    if is_missing(given):
        return np.nan
    if not hasattr(given, "__float__") or isinstance(given, (str, np.ndarray)):
        raise TypeError(f"{name} must be a number or numbers, not {type(given).__name__}")
    try:
        return float(given)
    except OverflowError:
        raise InvalidInputError(f"{name} is too large for a double") from None


def _index_of(given: Any) -> object:
    return given.index if is_instance(given, "pandas", "Series") else None


def numbers(**given: object) -> dict[str, Column]:
    """Make a column of each argument."""
    columns = {}
    for name, value in given.items():
        values = floats(name, value)
        columns[name] = Column(values, _HARMLESS_NUMBER if values.ndim else values.item(), _index_of(value))
    return columns


def optional_numbers(**given: object) -> dict[str, Column]:
    """Make a column of each argument, in which NaN leaves it out."""
    return {
        name: column._replace(shared=np.nan) if column.values.ndim else column
        for name, column in numbers(**given).items()
    }


def mitre_limit_of(given: object) -> object:
    """Turn the word "round" into its number."""
    if not isinstance(given, str):
        return given
    if given != "round":
        raise InvalidInputError(f"mitre_limit must be a number or 'round', not {given!r}")
    return _native.round_corners


def words(name: str, given: object, default: str) -> Column:
    """Make a column of words, with `default` for those that are missing."""
    values = np.array(given, dtype=object)
    for at, word in enumerate(values.flat):
        if not (isinstance(word, str) or is_missing(word)):
            raise TypeError(f"{name} must be a string or strings, not {type(word).__name__}")
        # C++ takes only what UTF-8 can hold.
        values.flat[at] = word.encode(errors="replace").decode() if isinstance(word, str) else default
    return Column(values, default if values.ndim else values.item(), _index_of(given))


def edge_numbers(name: str, given: Any, geometries: GivenGeometries, *, is_required: bool = False) -> Column:
    """Make a column that has the speeds or the like of each geometry's edges, or none."""
    shape = geometries.array.shape
    harmless = _HARMLESS_NUMBER if is_required else None
    if callable(given):
        answers = [_ask_each_edge(name, given, each) for each in geometries.array.flat]
        return Column(objects_of(answers).reshape(shape), harmless)
    if not shape or not _is_sequence(given):
        entry = _edge_entry(name, given)
        return Column(objects_of([entry]).reshape(()), harmless if isinstance(entry, list) else entry)
    entries: list[Any] = [given]
    for length in shape:
        if not all(_is_sequence(each) and len(each) == length for each in entries):
            raise InvalidInputError(f"{name} must have an entry for each geometry, so the shape {shape}")
        entries = list(itertools.chain.from_iterable(entries))
    for at, entry in enumerate(entries):
        try:
            entries[at] = _edge_entry(name, entry)
        except TypeError as error:
            raise TypeError(f"at position {position_in(shape, at)}: {error}") from None
    return Column(objects_of(entries).reshape(shape), harmless, _index_of(given))


def _is_sequence(given: object) -> bool:
    return isinstance(given, (list, tuple, range)) or getattr(given, "ndim", 0) > 0


def _edge_entry(name: str, given: Any) -> object:
    """Read a number, a flat list, or a list for each ring or line."""
    if is_missing(given):
        return None
    if not _is_sequence(given):
        return _float(name, given)
    is_nested = _is_sequence(next(iter(given), None))
    lists = [floats(name, each) for each in (given if is_nested else [given])]
    if any(each.ndim != 1 for each in lists):
        raise TypeError(f"{name} must be a number, a list of numbers, or a list of such lists")
    return [each.tolist() for each in lists] if is_nested else lists[0].tolist()


def _ask_each_edge(
    name: str, number_of: Callable[[Point, Point], float], geometry: shapely.Geometry | None
) -> list[float]:
    parts = parts_of(objects_of([geometry]))
    points = [(x, y) for x, y in parts.coordinates.tolist()]
    return [
        _float(name, number_of(start, end))
        for first, last in itertools.pairwise(parts.part_starts.tolist())
        for start, end in itertools.pairwise(points[first:last])
    ]
