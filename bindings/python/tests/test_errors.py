"""Bad input is named, or passed over."""

import pickle

import geopandas
import numpy as np
import pytest
import shapely
from samples import BOW_TIE, BOX, SEGMENT, blob

import rafter


def test_error_has_its_place_edges_and_position() -> None:
    series = geopandas.GeoSeries([BOX, None, BOW_TIE], index=["a", "b", "c"])
    with pytest.raises(ValueError, match=r"at position 2 \(label 'c'\).*\(1, 1\)") as caught:
        rafter.offset(series, 1)
    for error in (caught.value, pickle.loads(pickle.dumps(caught.value))):
        assert isinstance(error, rafter.InvalidInputError)
        assert (error.kind, error.place, set(error.edges)) == ("crossing_edges", (1, 1), {(0, 0), (0, 2)})
        assert (error.position, error.label) == (2, "c")


@pytest.mark.parametrize(("given", "position"), [(BOW_TIE, None), ([[BOX, BOX], [BOW_TIE, BOX]], (1, 0))])
def test_position_indexes_the_array(given: object, position: object) -> None:
    with pytest.raises(rafter.InvalidInputError) as caught:
        rafter.straight_skeleton(given)
    assert caught.value.position == position


def test_the_first_error_wins_on_any_thread() -> None:
    slow_to_refuse = shapely.MultiPolygon([blob(1, 20_000), shapely.box(0, 0, 1, 1)])
    with pytest.raises(rafter.InvalidInputError) as caught:
        rafter.straight_skeleton([BOX, slow_to_refuse, *[BOW_TIE] * 9], threads=4)
    assert (caught.value.position, caught.value.kind) == (1, "misplaced_ring")


@pytest.mark.parametrize(
    ("given", "kind"),
    [
        ([(0, 0), (1, 1)], "degenerate_ring"),
        ([(0, 0), (1, 1), (2, 2)], "degenerate_ring"),
        ([(np.nan, 0), (1, 0), (0, 1)], "invalid_coordinate"),
        ([(0, 0), (1e200, 0), (0, 1)], "invalid_coordinate"),
        ([(0, 0), (2**53 + 1, 0), (0, 1)], "invalid_coordinate"),
        (shapely.Point(1, 2), "lone_point"),
        (shapely.GeometryCollection([BOX, SEGMENT]), "invalid_argument"),
        ({"type": "Polygon"}, "unreadable_geometry"),
    ],
)
def test_kinds(given: object, kind: str) -> None:
    with pytest.raises(rafter.InvalidInputError) as caught:
        rafter.straight_skeleton([BOX, given])
    assert (caught.value.kind, caught.value.position) == (kind, 1)
    assert rafter.straight_skeleton([BOX, given], on_invalid="ignore").tolist() == [
        rafter.straight_skeleton(BOX),
        None,
    ]


def test_one_warning_holds_all_errors() -> None:
    with pytest.warns(rafter.InvalidInputWarning, match="5 invalid geometries") as caught:
        results = rafter.offset([*[BOW_TIE] * 4, BOX, BOX], [1, 1, 1, 1, 1, np.nan], on_invalid="warn")
    assert shapely.is_missing(results).tolist() == [True] * 4 + [False, True]
    assert [[error.position for error in each.message.errors] for each in caught] == [[0, 1, 2, 3, 5]]


@pytest.mark.parametrize(
    "options",
    [
        {"distance": np.nan},
        {"distance": [1, 2], "mitre_limit": 0.5},
        {"distance": 1, "speeds": -1},
        {"distance": [1, 2, 3]},
        {"distance": 1, "mitre_limit": "bevel"},
        {"distance": 1, "one_side": "up"},
        {"distance": 1, "threads": -1},
    ],
)
def test_a_fault_in_shared_arguments_is_never_passed_over(options: dict[str, object]) -> None:
    with pytest.raises(rafter.InvalidInputError):
        rafter.offset([BOX, BOX], on_invalid="ignore", **options)


@pytest.mark.parametrize(
    ("options", "named"),
    [
        ({"geometry": BOX.wkt}, "from_wkt"),
        ({"geometry": [BOX, 3]}, "position 1"),
        ({"geometry": np.zeros((3, 4))}, r"\(3, 4\)"),
        ({"distance": "1"}, "distance"),
        ({"flat_ends": "no"}, "flat_ends"),
        ({"threads": 1.5}, "threads"),
        ({"progress": True}, "progress"),
    ],
)
def test_wrong_types_are_named(options: dict[str, object], named: str) -> None:
    with pytest.raises(TypeError, match=named):
        rafter.offset(**{"geometry": BOX, "distance": 1, **options})
