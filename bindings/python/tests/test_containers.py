"""The forms of geometry that go in, and the containers that come back."""

import types

import geopandas
import numpy as np
import pandas as pd
import pytest
import shapely
from samples import BOX, COURTYARD, DUMBBELL, ELL, SEGMENT

import rafter

POINTS = [(0, 0), (4, 0), (4, 2), (0, 2)]
FEATURE = {"type": "Feature", "properties": {}, "geometry": BOX.__geo_interface__}


@pytest.mark.parametrize(
    "box",
    [
        POINTS,
        [*POINTS, POINTS[0]],
        np.array(POINTS, dtype=np.uint8),
        np.array(POINTS, dtype=">f4", order="F"),
        np.broadcast_to(np.array([(*point, np.nan) for point in POINTS]), (4, 3)),
        shapely.force_3d(BOX, 7),
        shapely.GeometryCollection([shapely.Point(), shapely.MultiPolygon([BOX])]),
        BOX.__geo_interface__,
        FEATURE,
        types.SimpleNamespace(__geo_interface__=FEATURE),
    ],
)
def test_forms_of_one_geometry(box: object) -> None:
    expected = rafter.offset(BOX, 1)
    assert rafter.offset(box, 1) == expected
    assert rafter.offset([None, box], 1).tolist() == [None, expected]


def test_a_list_of_outlines_is_not_taken_for_rings() -> None:
    with pytest.raises(TypeError, match=r"shapely\.Polygon"):
        rafter.offset([POINTS, POINTS], 1)


def test_feature_collection_is_an_array() -> None:
    collection = {"type": "FeatureCollection", "features": [FEATURE, {**FEATURE, "geometry": None}]}
    assert rafter.offset(collection, 1).tolist() == [rafter.offset(BOX, 1), None]


def test_mixed_array_gives_what_each_gives_alone() -> None:
    both = shapely.MultiPolygon([COURTYARD, shapely.box(20, 0, 30, 5)])
    lines = shapely.MultiLineString([SEGMENT, [(0, 5), (3, 9)]])
    mixed = [both, None, SEGMENT, shapely.Polygon(), COURTYARD, lines, BOX.exterior, DUMBBELL, both]
    results = rafter.offset(mixed, 0.5)
    assert results.tolist() == [rafter.offset(each, 0.5) for each in mixed]
    buffers = shapely.buffer(mixed, 0.5, join_style="mitre", cap_style="square")
    assert shapely.area(results) == pytest.approx(shapely.area(buffers), nan_ok=True)


def test_shapes_broadcast() -> None:
    grid = np.array([[BOX, None], [ELL, BOX]])
    grid.flags.writeable = False
    results = rafter.offset(grid.T, np.array([1, 2]).reshape(2, 1, 1))
    assert results.shape == (2, 2, 2)
    assert results[1].tolist() == [
        [rafter.offset(BOX, 2), rafter.offset(ELL, 2)],
        [None, rafter.offset(BOX, 2)],
    ]
    assert rafter.offset(grid.tolist(), 1).tolist() == results[0].T.tolist()


def test_nothing() -> None:
    for function in (rafter.straight_skeleton, rafter.centre_lines, rafter.roof, rafter.motorcycle_graph):
        assert function(None) is None
        assert function([]).shape == (0,)
    assert rafter.straight_skeleton(shapely.Polygon()).nodes.shape == (0, 3)
    assert rafter.roof(np.empty((0, 2))).triangles.shape == (0, 3)
    assert rafter.centre_lines(shapely.Polygon()).wkt == "LINESTRING EMPTY"


def test_more_parts_than_are_built_at_once() -> None:
    starts = np.arange(60_000.0)
    results = rafter.offset(shapely.box(starts, 0, starts + 3, 3), -1)
    assert (shapely.bounds(results)[:, 0] == starts + 1).all()


def test_geoseries_keeps_its_index_and_crs() -> None:
    frame = geopandas.GeoDataFrame({"gap": [1, 2, 3]}, geometry=[BOX, None, ELL], crs=32632).set_axis(
        [7, 7, 3]
    )
    for given in (frame, frame.geometry):
        grown = rafter.offset(given, frame.gap)
        assert isinstance(grown, geopandas.GeoSeries)
        assert (grown.crs, grown.index.tolist(), grown.name) == (frame.crs, [7, 7, 3], "geometry")
        assert grown.tolist() == [rafter.offset(BOX, 1), None, rafter.offset(ELL, 3)]
    roofs = rafter.roof(frame, wall_height=frame.gap)
    assert type(roofs) is pd.Series
    assert roofs[3] == rafter.roof(ELL, wall_height=3)
    assert rafter.centre_lines(frame.iloc[:0]).crs == frame.crs


def test_a_column_in_another_order_is_refused() -> None:
    series = geopandas.GeoSeries([BOX, ELL])
    with pytest.raises(rafter.InvalidInputError, match="another index"):
        rafter.offset(series, pd.Series([1, 2], index=[1, 0]))


def test_degrees_get_a_warning_at_the_callers_line() -> None:
    with pytest.warns(rafter.DegreesWarning, match="to_crs") as caught:
        rafter.centre_lines(geopandas.GeoSeries([BOX], crs=4326))
    assert [each.filename for each in caught] == [__file__]
