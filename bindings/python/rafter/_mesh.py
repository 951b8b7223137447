"""Closed solids of triangles."""

from __future__ import annotations

import importlib
import itertools
from typing import TYPE_CHECKING

import numpy as np

from rafter import _native
from rafter._geometries import objects_of
from rafter._kinds import names_of

if TYPE_CHECKING:
    import trimesh
    from numpy.typing import NDArray

    from rafter._types import Floats, Objects, ShortIntegers


class Mesh:
    """A closed solid, as `roof` gives it. It can be pickled, and compared with ``==``."""

    __slots__ = ("_origins", "triangles", "vertices")

    def __init__(self, vertices: Floats, triangles: ShortIntegers, origins: ShortIntegers) -> None:
        """For Rafter's own use."""
        self.vertices: Floats = vertices
        """x, y and z of each vertex. Where rings touch, two vertices can share a place."""
        self.triangles: ShortIntegers = triangles
        """Three rows of `vertices` for each triangle, counter-clockwise as seen from outside."""
        self._origins = origins

    @property
    def triangle_kinds(self) -> NDArray[np.str_]:
        """For each triangle: slope, flat_top, wall, floor, gable, step or soffit."""
        return names_of(self._origins[:, 0], _native.SurfaceKind)

    @property
    def triangle_edges(self) -> ShortIntegers:
        """For each triangle, the number of its edge as in `Skeleton.face_edges`, or -1 if it has none."""
        return self._origins[:, 1].copy()

    def to_trimesh(self) -> trimesh.Trimesh:
        """Copy the solid into trimesh, which must be installed, without merging any vertices."""
        solid: trimesh.Trimesh = importlib.import_module("trimesh").Trimesh(
            self.vertices.copy(), self.triangles.copy(), process=False
        )
        return solid

    def __eq__(self, other: object) -> bool:
        """Tell whether both have the same vertices and triangles, in the same order."""
        if not isinstance(other, Mesh):
            return NotImplemented
        return (
            np.array_equal(self.vertices, other.vertices)
            and np.array_equal(self.triangles, other.triangles)
            and np.array_equal(self._origins, other._origins)
        )

    __hash__ = None  # type: ignore[assignment]

    def __reduce__(self) -> tuple[type[Mesh], tuple[Floats, ShortIntegers, ShortIntegers]]:
        """Pickle the arrays."""
        return Mesh, (self.vertices, self.triangles, self._origins)

    def __repr__(self) -> str:
        """Give the counts."""
        return f"<rafter.Mesh: {len(self.vertices)} vertices, {len(self.triangles)} triangles>"


def meshes_from(arrays: _native.MeshArrays) -> Objects:
    """Give each row its stretch of the arrays."""
    vertices, triangles = arrays[0].reshape(-1, 3), arrays[1].reshape(-1, 3)
    origins, counts = arrays[2].reshape(-1, 2), arrays[3].reshape(-1, 2)
    vertex_runs, triangle_runs = (
        itertools.starmap(slice, itertools.pairwise([0, *each.cumsum().tolist()])) for each in counts.T
    )
    runs = zip(vertex_runs, triangle_runs, strict=True)
    return objects_of([Mesh(vertices[corners], triangles[faces], origins[faces]) for corners, faces in runs])
