"""Exceptions and warnings."""

from __future__ import annotations

import contextlib
import sys
import warnings
from collections.abc import Hashable, Iterator, Sequence
from pathlib import Path
from types import FrameType

from rafter import _native
from rafter._types import Point


class InvalidInputError(ValueError):
    """A geometry or an argument that has no answer."""

    kind: str = "invalid_argument"
    """The name of the C++ exception, such as ``"crossing_edges"``, or ``"unreadable_geometry"``."""
    place: Point | None = None
    """Where the fault is."""
    edges: tuple[tuple[int, int], ...] = ()
    """The edges at fault, each as the number of a ring or line and of its first point there."""
    position: int | tuple[int, ...] | None = None
    """The geometry's position in the array, if there is an array."""
    label: Hashable = None
    """The geometry's label in the index, if there is an index."""


class InternalError(RuntimeError):
    """A bug in Rafter, caught in place of a wrong answer. Please report it with the input."""


class InvalidInputWarning(UserWarning):
    """Under ``on_invalid="warn"``, some geometries were passed over."""

    errors: tuple[InvalidInputError, ...] = ()
    """What each of them would have raised."""


class DegreesWarning(UserWarning):
    """The coordinates are longitudes and latitudes, which Rafter takes as flat."""


def invalid_input(
    message: str, kind: str, place: Point | None = None, edges: Sequence[tuple[int, int]] = ()
) -> InvalidInputError:
    """Make an error that has no position yet."""
    error = InvalidInputError(message)
    error.kind, error.place, error.edges = kind, place, tuple(edges)
    return error


@contextlib.contextmanager
def own_errors() -> Iterator[None]:
    """Turn what C++ throws for a whole call into the package's errors."""
    try:
        yield
    except _native.RefusalError as error:
        raise InvalidInputError(str(error)) from None
    except _native.BugError as error:
        raise InternalError(str(error)) from None


def warn_of_invalid(errors: Sequence[InvalidInputError]) -> None:
    """Give one warning for all geometries that a call passed over."""
    most_shown = 3
    lines = [
        f"{len(errors)} invalid {'geometry was' if len(errors) == 1 else 'geometries were'} passed over:"
    ]
    lines += [str(error) for error in errors[:most_shown]]
    if len(errors) > most_shown:
        lines.append(f"and {len(errors) - most_shown} more, in this warning's `errors`")
    warning = InvalidInputWarning("\n  ".join(lines))
    warning.errors = tuple(errors)
    warn_caller(warning)


def warn_caller(warning: Warning) -> None:
    """Give a warning that points at the line which called the package."""
    package = Path(__file__).parent
    frame: FrameType | None = sys._getframe()
    level = 1
    while frame is not None and Path(frame.f_code.co_filename).parent == package:
        frame, level = frame.f_back, level + 1
    warnings.warn(warning, stacklevel=level)
