"""A skeleton, as arrays and as Shapely's geometries."""

from __future__ import annotations

import dataclasses
import functools
import itertools
import math
from typing import TYPE_CHECKING, Any, TypeVar, overload

import numpy as np

from rafter import _native
from rafter._arguments import choice, flags, floats, number, numbers
from rafter._errors import InvalidInputError
from rafter._geometries import GivenGeometries, objects_of
from rafter._kinds import names_of
from rafter._mesh import meshes_from
from rafter._ragged import lines_from, polygons_from
from rafter._rows import Rows

if TYPE_CHECKING:
    from collections.abc import Callable

    from numpy.typing import ArrayLike, NDArray
    from shapely import LineString, MultiLineString, MultiPolygon, Polygon
    from shapely.geometry.base import BaseGeometry

    from rafter._mesh import Mesh
    from rafter._types import Floats, Geometries, Integers, Objects, OneGeometry, Side

Scalar = TypeVar("Scalar", bound=np.generic)


@dataclasses.dataclass(frozen=True)
class Verdict:
    """What `Skeleton.verify` found. It is true if the skeleton passed."""

    fault: str
    """The first fault, with its place; empty if there is none."""

    def __bool__(self) -> bool:
        """Tell whether there is no fault."""
        return not self.fault


def _read_only(array: NDArray[Scalar]) -> NDArray[Scalar]:
    if array.dtype == np.int64:
        # C++ hands over the twin type `longlong`, whose scalars are no instances of `int64`.
        array = array.view(np.dtype(array.dtype.name))
    array.flags.writeable = False
    return array


class Skeleton:
    """A straight skeleton, as `straight_skeleton` gives it.

    It never changes, so its arrays are read-only; they stay valid without it. It can be compared with ``==``.
    A pickle holds the input, and loading it computes the skeleton again.
    """

    def __init__(
        self, native: _native.Skeleton, geometry: BaseGeometry, call: functools.partial[Any]
    ) -> None:
        """For Rafter's own use."""
        self._native = native
        self._geometry = geometry
        self._call = call

    @property
    def geometry(self) -> BaseGeometry:
        """The input, as a geometry of Shapely's."""
        return self._geometry

    @property
    def is_of_lines(self) -> bool:
        """Whether the input was lines, and not polygons."""
        return self._native.is_of_graph()

    @property
    def is_weighted(self) -> bool:
        """Whether some speed is not 1."""
        return self._native.is_weighted()

    @property
    def mitre_limit(self) -> float:
        """The mitre limit that it was made with."""
        return self._native.mitre_limit()

    @functools.cached_property
    def vertex_count(self) -> int:
        """How many of the first `nodes` are vertices of the input."""
        return self._native.vertex_count()

    @functools.cached_property
    def nodes(self) -> Floats:
        """x, y and time of each node: first the input's vertices, then events, then the far ends of rays.

        The far end of a ray has an infinite time, and as x and y the ray's movement in one unit of time.
        """
        return _read_only(self._native.node_table().reshape(-1, 3))

    @functools.cached_property
    def _arc_table(self) -> Integers:
        return _read_only(self._native.arc_table().reshape(-1, 5))

    @functools.cached_property
    def arcs(self) -> Integers:
        """Two rows of `nodes` for each arc, the earlier first. The input's edges are not arcs."""
        return _read_only(self._arc_table[:, :2].copy())

    @functools.cached_property
    def arc_faces(self) -> Integers:
        """The face to the left of each arc, and that to its right."""
        return _read_only(self._arc_table[:, 2:4].copy())

    @functools.cached_property
    def arc_kinds(self) -> NDArray[np.str_]:
        """For each arc: ridge where the roof is convex, valley where it is reflex, or flat."""
        return _read_only(names_of(self._arc_table[:, 4], _native.ArcKind))

    @functools.cached_property
    def arc_times(self) -> Floats:
        """The times at the two ends of each arc."""
        return _read_only(self.nodes[self.arcs, 2])

    @functools.cached_property
    def faces(self) -> tuple[Integers, ...]:
        """For each face its rows of `nodes`, counter-clockwise, starting with the two ends of its edge."""
        nodes, ends = map(_read_only, self._native.face_nodes())
        return tuple(nodes[start:end] for start, end in itertools.pairwise([0, *ends.tolist()]))

    @functools.cached_property
    def _face_origins(self) -> Integers:
        return _read_only(self._native.face_origins().reshape(-1, 7))

    @functools.cached_property
    def _face_motions(self) -> Floats:
        return _read_only(self._native.face_motions().reshape(-1, 3))

    @functools.cached_property
    def face_kinds(self) -> NDArray[np.str_]:
        """For each face: edge, cap at a loose end, bevel under a mitre limit, or step between two speeds."""
        return _read_only(names_of(self._face_origins[:, 0], _native.FaceKind))

    @property
    def face_edges(self) -> Integers:
        """The number of each face's edge, counted on through all rings or lines, as `speeds` are."""
        return self._face_origins[:, 1]

    @property
    def face_edge_ids(self) -> Integers:
        """Each face's edge, as the number of its ring or line and of its first point there."""
        return self._face_origins[:, 2:4]

    @functools.cached_property
    def face_is_reversed(self) -> NDArray[np.bool_]:
        """Whether each face lies to the right of its edge, as that was given."""
        return _read_only(self._face_origins[:, 4].astype(np.bool_))

    @functools.cached_property
    def face_is_inside(self) -> NDArray[np.bool_]:
        """Whether each face lies inside a polygon."""
        return _read_only(self._face_origins[:, 5].astype(np.bool_))

    @functools.cached_property
    def face_is_bounded(self) -> NDArray[np.bool_]:
        """Whether each face has no rays."""
        return _read_only(self._face_origins[:, 6].astype(np.bool_))

    @property
    def face_normals(self) -> Floats:
        """The unit vector in which each face's edge moves."""
        return self._face_motions[:, :2]

    @property
    def face_speeds(self) -> Floats:
        """How fast each face's edge moves. At 0, the face is upright."""
        return self._face_motions[:, 2]

    def arc_lines(self, *, until: float = math.inf, time_as_z: bool = False) -> Objects:
        """Give a ``LineString`` for each of `arcs`.

        Args:
            until: Each arc is cut off at this time, and is empty if it starts no earlier. While that is
                infinite, a ray is ``None``.
            time_as_z: Each point gets its time as z.
        """
        until = _time(until)
        lines = lines_from(self._native.arc_lines(until, **flags(time_as_z=time_as_z)), has_z=time_as_z)
        if math.isinf(until):
            lines[np.isinf(self.arc_times[:, 1])] = None
        return lines

    def face_polygons(self, *, until: float = math.inf, time_as_z: bool = False) -> Objects:
        """Give a ``Polygon`` for each of `faces`. One that covers no ground, as an upright one, is empty.

        Args:
            until: Each face is cut off at this time, which leaves what its edge has swept by then. While that
                is infinite, an unbounded face is ``None``.
            time_as_z: Each point gets its time as z.
        """
        until = _time(until)
        packed = self._native.face_polygons(until, **flags(time_as_z=time_as_z))
        polygons = polygons_from(packed, has_z=time_as_z)
        if math.isinf(until):
            polygons[~self.face_is_bounded] = None
        return polygons

    @overload
    def offset(self, distance: float) -> Polygon | MultiPolygon: ...
    @overload
    def offset(self, distance: ArrayLike) -> Any: ...
    def offset(self, distance: ArrayLike) -> Any:
        """Give what `rafter.offset` does, with this skeleton's mitre limit and speeds.

        Growing polygons needs the skeleton of their outside, and shrinking them that of their inside. An
        array of distances gives an array.
        """
        return self._derive(_native.offset_skeleton, polygons_from, distance=distance)

    def centre_lines(
        self,
        *,
        extend: bool = False,
        single: bool = False,
        smooth: bool = False,
        tidy: bool = True,
        min_spur_length: float = 0,
        time_as_z: bool = False,
    ) -> LineString | MultiLineString:
        """Give what `rafter.centre_lines` does, with this skeleton's mitre limit.

        A limit of 1.5 suits tidy lines. With speeds, the lines can be neither tidy nor single nor smooth.
        """
        wanted = flags(extend=extend, single=single, smooth=smooth, tidy=tidy, time_as_z=time_as_z)
        lines: LineString | MultiLineString = self._derive(
            functools.partial(_native.centre_lines_of_skeleton, **wanted),
            functools.partial(lines_from, has_z=time_as_z),
            min_spur_length=min_spur_length,
        )
        return lines

    def roof(
        self,
        *,
        pitch: float = 45,
        wall_height: float = 0,
        max_height: float | None = None,
        footprint: OneGeometry | None = None,
    ) -> Mesh:
        """Give the closed solid under the inside faces.

        Args:
            pitch: The slope in degrees of a face whose speed is 1, above 0 and below 90.
            wall_height: From the floor, which is at z = 0, to the foot of the roof.
            max_height: The roof is cut flat at this height above its foot.
            footprint: Only the part over this polygon is built, whose walls go up until they meet the roof.
        """
        return self._build(
            _native.roofs_of_skeleton, footprint, pitch=pitch, wall_height=wall_height, max_height=max_height
        )

    def profiled_roof(
        self, profile: ArrayLike, *, wall_height: float = 0, footprint: OneGeometry | None = None
    ) -> Mesh:
        """Give what `roof` does, with heights from a profile, as for a dome or a round bevel.

        Args:
            profile: Pairs of a run from the edge and a rise above the walls. Runs grow, and rises never fall.
                It starts at (0, 0), which is not listed, and is flat after its last corner.
            wall_height: See `roof`.
            footprint: See `roof`.
        """
        corners = floats("profile", profile)
        if corners.shape[1:] != (2,):
            raise TypeError(f"profile must be pairs of a run and a rise, but has the shape {corners.shape}")
        function = functools.partial(_native.profiled_roofs_of_skeleton, profile=corners.tolist())
        return self._build(function, footprint, wall_height=wall_height)

    def verify(self, geometry: Geometries = None, *, side: Side | None = None) -> Verdict:
        """Check, without the algorithm, that this is the skeleton of one geometry on one side.

        Both are by default those that it was made from. The check works in doubles, and misses a fault that
        is smaller than 1e-9 of the geometry's extent.
        """
        asked = choice("side", self._call.keywords["side"] if side is None else side, _native.Side)
        function = functools.partial(_native.faults_of, side=asked)
        return Verdict(self._describe(function, self._geometry if geometry is None else geometry))

    def to_svg(self) -> str:
        """Draw it over its input, with ridges in red, valleys in blue and flat arcs in grey."""
        return self._describe(_native.pictures_of, self._geometry)

    def _derive(self, function: Callable[..., Any], unpack: Callable[[Any], Objects], **given: object) -> Any:
        return Rows(GivenGeometries(self._geometry), numbers(**given)).compute_from(
            self._native, function, unpack
        )

    def _build(
        self, function: Callable[..., _native.MeshArrays], footprint: Geometries, **given: object
    ) -> Mesh:
        is_cut = footprint is not None
        rows = Rows(GivenGeometries(footprint if is_cut else self._geometry), numbers(**given))
        on_skeleton = functools.partial(function, skeleton=self._native, is_cut=is_cut)
        solid: Mesh = rows.compute(on_skeleton, meshes_from, on_invalid="raise", threads=1, progress=None)
        return solid

    def _describe(self, function: Callable[..., list[str]], geometry: Geometries) -> str:
        given = GivenGeometries(geometry)
        if given.array.ndim > 0:
            raise TypeError("a skeleton is that of one geometry, not of an array")
        with_skeleton = functools.partial(function, skeleton=self._native)
        text = Rows(given, {}).compute(
            with_skeleton, objects_of, on_invalid="raise", threads=1, progress=None
        )
        if text is None:
            raise InvalidInputError("the geometry is missing")
        return str(text)

    def _repr_svg_(self) -> str:
        return self.to_svg().replace("<svg ", '<svg style="max-width:480px;max-height:480px;height:auto" ', 1)

    def __repr__(self) -> str:
        """Give the counts."""
        return "<rafter.Skeleton: {} nodes, {} arcs, {} faces>".format(*self._native.counts())

    def __eq__(self, other: object) -> bool:
        """Tell whether both have the same nodes, arcs and faces, in the same order."""
        return self._native.equals(other._native) if isinstance(other, Skeleton) else NotImplemented

    def __hash__(self) -> int:
        """Hash the counts, which equal skeletons share."""
        return hash(self._native.counts())

    def __reduce__(self) -> tuple[Callable[[BaseGeometry], Skeleton], tuple[BaseGeometry]]:
        """Pickle the call that made it."""
        return self._call, (self._geometry,)


def _time(until: object) -> float:
    time = number("until", until)
    if not (0 <= time <= 1e100 or time == math.inf):
        raise InvalidInputError(f"until must be from 0 to 1e100, or infinite, not {time}")
    return time
