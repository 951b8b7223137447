"""Closed solids of triangles."""

from __future__ import annotations

import importlib
import itertools
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from rafter import _native
from rafter._errors import InvalidInputError, own_errors
from rafter._geometries import objects_of
from rafter._kinds import names_of
from rafter._ragged import polygons_from

if TYPE_CHECKING:
    import trimesh
    from numpy.typing import NDArray
    from shapely import Polygon

    from rafter._types import Floats, Objects, ShortIntegers


class Surface(NamedTuple):
    """A planar surface of a `Mesh`. A list of them makes a ``GeoDataFrame``."""

    kind: str
    """As in `Mesh.triangle_kinds`."""
    slope: float
    """In degrees: 0 if it is level, and 90 for a wall."""
    direction: float | None
    """Where it faces, in degrees clockwise from north, which is +y; ``None`` if it is level."""
    area: float
    """In its own plane."""
    edge: int | None
    """As in `Mesh.triangle_edges`, if its triangles agree on one."""
    geometry: Polygon
    """With z. The outer ring runs counter-clockwise as seen from outside."""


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
        """For each triangle: slope, flat_top, wall, floor, gable, step, soffit or fascia."""
        return names_of(self._origins[:, 0], _native.SurfaceKind)

    @property
    def triangle_edges(self) -> ShortIntegers:
        """For each triangle, the number of its edge as in `Skeleton.face_edges`, or -1 if it has none."""
        return self._origins[:, 1].copy()

    def surfaces(self) -> list[Surface]:
        """Join the triangles of one kind that adjoin and lie in one plane."""
        vertices = np.asarray(self.vertices, dtype=np.float64)
        triangles = np.asarray(self.triangles, dtype=np.int32)
        if (
            vertices.shape[1:] != (3,)
            or triangles.shape != (len(self._origins), 3)
            or not np.isfinite(vertices).all()
        ):
            raise InvalidInputError("the mesh's arrays have been given another shape, or are not finite")
        with own_errors():
            rows, packed = _native.surfaces_of(vertices.ravel(), triangles.ravel(), self._origins.ravel())
        polygons = polygons_from(packed, has_z=True)
        return [Surface(row[0].name, *row[1:], polygon) for row, polygon in zip(rows, polygons, strict=True)]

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
