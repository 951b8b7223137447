"""Offsets, with every kind of corner and end."""

import math

import numpy as np
import pytest
import shapely
from samples import BOX, COURTYARD, DUMBBELL, SEGMENT, blob

import rafter


def test_grows_and_shrinks() -> None:
    assert rafter.offset(BOX, 1).equals(shapely.box(-1, -1, 5, 3))
    assert rafter.offset(BOX, -0.5).equals(shapely.box(0.5, 0.5, 3.5, 1.5))
    assert rafter.offset(COURTYARD, -1).equals(shapely.box(1, 1, 9, 9) - shapely.box(3, 3, 7, 7))


def test_gives_the_simplest_type() -> None:
    whole, parted, gone = rafter.offset(DUMBBELL, [-0.25, -1, -3])
    assert (whole.geom_type, parted.geom_type, gone.wkt) == ("Polygon", "MultiPolygon", "POLYGON EMPTY")
    assert parted.equals(shapely.box(1, 1, 3, 3) | shapely.box(7, 1, 9, 3))


def test_limits_mitres_by_default() -> None:
    needle = shapely.Polygon([(0, -1), (100, 0), (0, 1)])
    assert rafter.offset(needle, 1).bounds[2] < 105
    assert rafter.offset(needle, 1, mitre_limit=math.inf).bounds[2] == pytest.approx(200, abs=0.01)


@pytest.mark.parametrize("distance", [-1.5, 2])
def test_round_corners_agree_with_a_buffer(distance: float) -> None:
    blobs = [blob(seed) for seed in range(5)]
    buffers = shapely.buffer(blobs, distance, quad_segs=64)
    differences = shapely.symmetric_difference(rafter.offset(blobs, distance, mitre_limit="round"), buffers)
    assert (shapely.area(differences) < 0.005 * abs(distance) * shapely.length(buffers)).all()


def test_ends_and_sides_of_lines() -> None:
    assert rafter.offset(SEGMENT, 1).equals(shapely.box(-1, -1, 11, 1))
    assert rafter.offset(SEGMENT, 1, flat_ends=True).equals(shapely.box(0, -1, 10, 1))
    assert rafter.offset(SEGMENT, 1, one_side="left").equals(shapely.box(0, 0, 10, 1))
    assert rafter.offset(SEGMENT, 1, one_side="right").equals(shapely.box(0, -1, 10, 0))
    assert rafter.offset(SEGMENT, 1, mitre_limit="round").area == pytest.approx(20 + math.pi, abs=0.02)


@pytest.mark.parametrize(
    "speeds",
    [
        [1, 0, 0.5, 0],
        [[1, 0, 0.5, 0]],
        np.array([1, 9, 0, 9, 0.5, 9, 0, 9])[::2],
        lambda start, end: {1: 1, -1: 0.5, 0: 0}[np.sign(end[0] - start[0])],
    ],
)
def test_speeds_in_each_form(speeds: object) -> None:
    assert rafter.offset(BOX, -1, speeds=speeds).equals(shapely.box(0, 1, 4, 1.5))


def test_speeds_for_each_geometry() -> None:
    speeds = [[1, 0, 0, 0], 0.5, None, [[0, 0, 0, 0], [2, 2, 2, 2]], [1]]
    results = rafter.offset([BOX, BOX, BOX, COURTYARD, None], -0.5, speeds=speeds)
    assert shapely.area(results[:4]).tolist() == [6, 3.5 * 1.5, 3, 84]
    assert results[4] is None


def test_speeds_are_counted() -> None:
    with pytest.raises(rafter.InvalidInputError, match="ring 1") as caught:
        rafter.offset(COURTYARD, -1, speeds=[[1, 1, 1, 1], [1, 1, 1]])
    assert (caught.value.kind, caught.value.edges) == ("wrong_speed_count", ((1, 3),))
    with pytest.raises(rafter.InvalidInputError, match="an entry for each geometry"):
        rafter.offset([BOX, BOX], -1, speeds=[1, 1, 1, 1])


def test_points() -> None:
    assert rafter.offset(shapely.MultiPoint([(0, 0), (1, 0)]), 1).equals(shapely.box(-1, -1, 2, 1))
    assert rafter.offset(shapely.Point(5, 5), 1, mitre_limit="round").area == pytest.approx(math.pi, abs=0.02)
    assert rafter.offset(shapely.Point(5, 5), -1).is_empty
    both = shapely.GeometryCollection([shapely.Point(5, 1), BOX])
    assert rafter.offset(both, 1).equals(shapely.box(-1, -1, 5, 3) | shapely.box(4, 0, 6, 2))
    with pytest.raises(rafter.InvalidInputError, match="a point has none"):
        rafter.offset(both, 1, speeds=2)


@pytest.mark.parametrize("seed", range(4))
def test_setbacks_keep_each_distance(seed: int) -> None:
    plot, distances = blob(seed), np.random.default_rng(seed).uniform(0, 3, 30)
    corners = shapely.get_coordinates(plot)
    edges = shapely.linestrings(np.stack([corners[:-1], corners[1:]], axis=1))
    left = rafter.setback(plot, distances)
    assert (shapely.distance(left, edges) >= distances - 1e-9).all()
    expected = plot - shapely.union_all(shapely.buffer(edges, distances, quad_segs=64))
    assert left.area == pytest.approx(expected.area, rel=0.01)


def test_setbacks_need_distances() -> None:
    kept, missing = rafter.setback([BOX, BOX], [[1, 0, 0, 0], None], on_invalid="ignore")
    assert kept.equals(shapely.box(0, 1, 4, 2))
    assert missing is None
