"""Areas that share a border."""

import geopandas
import pytest
import shapely
from samples import BOW_TIE, SEGMENT

import rafter

PAIR = [shapely.box(0, 0, 6, 10), shapely.box(6, 0, 12, 10)]
APART = shapely.box(20, 0, 26, 10)


@pytest.mark.parametrize("threads", [1, 3])
def test_neighbours_share_one_roof(threads: int) -> None:
    given = [BOW_TIE, PAIR[0], None, APART, PAIR[1]]
    bad, left, missing, alone, right = rafter.roof(
        given, wall_height=5, join=True, on_invalid="ignore", threads=threads
    )
    assert (bad, missing, alone) == (None, None, rafter.roof(APART, wall_height=5))
    for house in (left, right):
        assert house.to_trimesh().volume == pytest.approx(450)
        assert house.vertices[house.vertices[:, 2] > 9, 1].tolist() == [5, 5]


def test_a_fault_in_a_block_is_laid_to_its_row() -> None:
    with pytest.raises(rafter.InvalidInputError) as caught:
        rafter.roof(PAIR, wall_height=[5, -1], join=True)
    assert caught.value.position == 1
    with pytest.raises(rafter.InvalidInputError, match="tolerance"):
        rafter.roof(PAIR, join=True, tolerance=-1, on_invalid="ignore")
    with pytest.raises(rafter.InvalidInputError, match="one style"):
        rafter.roof(APART, join=True, wall_height=[1, 2])


def test_blocks_are_numbered() -> None:
    series = geopandas.GeoSeries([PAIR[0], SEGMENT, APART, None, PAIR[1]], index=list("abcde"))
    blocks = rafter.find_blocks(series, on_invalid="ignore")
    assert blocks.to_dict() == {"a": 0, "b": -1, "c": 1, "d": -1, "e": 0}
    assert blocks.dtype == "int64"


def test_joining_closes_what_rounding_opened() -> None:
    road = shapely.Polygon([(0, 0), (30, 10), (30, 16), (0, 6)])
    side_road = shapely.Polygon([(10, -20), (16, -20), (16, 5.33), (10, 3.33)])
    assert shapely.union(road, side_road).geom_type == "MultiPolygon"
    assert rafter.joined([road, None, side_road]).geom_type == "Polygon"
    assert rafter.joined([road, side_road], tolerance=0).geom_type == "MultiPolygon"
    assert rafter.joined([]).is_empty
