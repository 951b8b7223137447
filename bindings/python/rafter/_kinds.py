"""Turns the library's codes for kinds into words."""

import enum

import numpy as np
from numpy.typing import NDArray


def names_of(codes: NDArray[np.int32] | NDArray[np.int64], kinds: type[enum.Enum]) -> NDArray[np.str_]:
    """Give the name of each code. The members of `kinds` are numbered from zero."""
    return np.array([kinds(code).name for code in range(len(kinds))])[codes]
