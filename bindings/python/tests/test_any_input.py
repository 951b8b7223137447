"""Whatever goes in, an answer or one of two errors comes out."""

import contextlib
import inspect
import pickle
from collections.abc import Callable
from typing import Any

import numpy as np
import shapely
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st
from hypothesis.extra import numpy as arrays
from samples import BOX, COURTYARD, ELL, SEGMENT

import rafter

seeded = settings(
    derandomize=True, database=None, deadline=None, max_examples=300, suppress_health_check=list(HealthCheck)
)

functions = [each for each in map(vars(rafter).get, rafter.__all__) if inspect.isfunction(each)]


def quietly(make: Callable[..., Any]) -> Callable[..., Any]:
    def made(*arguments: Any) -> Any:
        with np.errstate(all="ignore"), contextlib.suppress(shapely.errors.GEOSException):
            return make(*arguments)

    return made


def awkward(array: np.ndarray) -> np.ndarray:
    """Give the same values, strided and read-only."""
    view = np.stack([array, array], axis=-1)[..., 0]
    view.flags.writeable = False
    return view


lattice_points = st.tuples(st.integers(0, 6), st.integers(0, 6))
points = st.one_of(lattice_points, lattice_points, lattice_points, st.tuples(st.floats(), st.floats()))
rings = st.lists(lattice_points, min_size=3, max_size=7) | st.lists(points, min_size=3, max_size=7)
simple_geometries = st.one_of(
    st.sampled_from([BOX, ELL, COURTYARD, SEGMENT, shapely.Polygon(), shapely.LineString(), shapely.Point()]),
    st.builds(quietly(shapely.Polygon), rings, st.lists(rings, max_size=1)),
    st.builds(quietly(shapely.LineString), rings),
    st.builds(quietly(shapely.Point), points),
)
geometries = st.recursive(
    simple_geometries, lambda inner: st.lists(inner, max_size=3).map(shapely.GeometryCollection), max_leaves=4
)
any_arrays = arrays.arrays(arrays.scalar_dtypes(), arrays.array_shapes(min_dims=0, min_side=0, max_side=4))
junk = st.recursive(
    st.none()
    | st.booleans()
    | st.integers()
    | st.floats()
    | st.text(max_size=3)
    | any_arrays
    | any_arrays.map(awkward),
    lambda inner: (
        st.lists(inner, max_size=4)
        | st.dictionaries(st.sampled_from(["type", "coordinates", "features"]), inner)
    ),
    max_leaves=6,
)
mappings = st.fixed_dictionaries(
    {
        "type": st.sampled_from(["Polygon", "LineString", "MultiPolygon"]),
        "coordinates": junk | rings | st.lists(rings, max_size=2),
    }
)
one_input = st.one_of(geometries, rings, rings.map(np.array).map(awkward), mappings, junk)


def required_by(function: Callable[..., Any]) -> dict[str, float]:
    parameters = list(inspect.signature(function).parameters.values())[1:]
    return {each.name: 1 for each in parameters if each.default is each.empty}


def check(result: object) -> None:
    if isinstance(result, np.ndarray):
        for each in result.flat:
            check(each)
    elif isinstance(result, rafter.Skeleton):
        assert len(result.face_polygons(until=2)) == len(result.faces)
        assert len(result.arc_lines()) == len(result.arcs)
        assert result.to_svg().startswith("<svg")
        assert pickle.loads(pickle.dumps(result)) == result
    elif isinstance(result, rafter.Mesh):
        assert {each.kind for each in result.surfaces()} <= set(result.triangle_kinds)
    elif isinstance(result, (shapely.Polygon, shapely.MultiPolygon)):
        with np.errstate(all="ignore"):
            assert result.is_valid
    else:
        assert result is None or isinstance(
            result, (list, np.int64, shapely.LineString, shapely.MultiLineString)
        )


def try_call(function: Callable[..., Any], geometry: object, **options: object) -> None:
    try:
        result = function(geometry, **{**required_by(function), **options})
    except rafter.InvalidInputError as error:
        message = str(error)
        assert message
    except TypeError as error:
        message = str(error)
        assert "must be" in message or "a geometry is" in message
    else:
        check(result)


@seeded
@given(st.sampled_from(functions), one_input | st.lists(one_input, max_size=3))
def test_any_geometry(function: Callable[..., Any], geometry: object) -> None:
    try_call(function, geometry)


@seeded
@given(st.data(), st.sampled_from(functions), st.sampled_from([ELL, SEGMENT, [BOX, None, COURTYARD]]))
def test_any_argument(data: st.DataObject, function: Callable[..., Any], geometry: object) -> None:
    names = st.sampled_from(list(inspect.signature(function).parameters)[1:])
    values = junk | st.floats(0, 100) | st.lists(st.floats(0, 100), min_size=3, max_size=6)
    try_call(function, geometry, **data.draw(st.dictionaries(names, values, min_size=1, max_size=2)))


@seeded
@given(st.lists(st.none() | geometries, max_size=5), st.integers(-2, 2))
def test_an_array_gives_what_each_gives_alone(mixed: list[shapely.Geometry | None], distance: int) -> None:
    alone = [rafter.offset(each, distance, on_invalid="ignore") for each in mixed]
    assert rafter.offset(mixed, distance, on_invalid="ignore", threads=2).tolist() == alone


numbers = st.integers(0, 8)
starts = st.builds(
    rafter.MotorcycleStart, st.sampled_from(["vertex", "loose_end_left", "collision"]), *[numbers] * 4
)
crashes = st.builds(
    rafter.MotorcycleCrash, st.sampled_from(["nothing", "edge", "motorcycle"]), numbers | st.integers()
)


@seeded
@given(st.sampled_from([ELL, SEGMENT, COURTYARD]), st.lists(st.tuples(starts, crashes), max_size=4))
def test_any_motorcycles(geometry: shapely.Geometry, motorcycles: list[object]) -> None:
    try_call(rafter.straight_skeleton, geometry, motorcycles=motorcycles)


@seeded
@given(st.lists(st.tuples(st.integers(0, 200), st.integers(-1, 12)), max_size=6), st.floats())
def test_any_edit_of_a_mesh(edits: list[tuple[int, int]], coordinate: float) -> None:
    mesh = rafter.roof(ELL, wall_height=1)
    mesh.vertices[0, 0] = coordinate
    for at, vertex in edits:
        mesh.triangles.flat[at % mesh.triangles.size] = vertex
    try_call(lambda edited: np.array([edited, edited.surfaces()], dtype=object), mesh)
