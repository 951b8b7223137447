"""Centre lines."""

import shapely
from samples import BOX, COURTYARD

import rafter

ROAD = shapely.Polygon([(0, 1), (1, 0), (100, 0), (100, 10), (0, 10)])
FORK = shapely.box(0, 0, 100, 10) | shapely.box(45, 0, 55, 40)


def test_lines_are_tidy_by_default() -> None:
    assert rafter.centre_lines(ROAD).wkt == "LINESTRING (5 5, 95 5)"
    extended = rafter.centre_lines(ROAD, extend=True, time_as_z=True)
    assert extended.wkt == "LINESTRING Z (0 5 0, 5 5 5, 95 5 5, 100 5 0)"


def test_branches_can_go() -> None:
    assert len(rafter.centre_lines(FORK).geoms) == 3
    assert rafter.centre_lines(FORK, single=True).bounds[::2] == (5, 95)
    assert rafter.centre_lines(FORK, min_spur_length=35).bounds[3] < 10


def test_smoothing_cuts_corners() -> None:
    assert rafter.centre_lines(COURTYARD).length == 24
    assert 20 < rafter.centre_lines(COURTYARD, smooth=True).length < 24


def test_plain_centre_of_a_square_is_one_point_twice() -> None:
    assert rafter.centre_lines(shapely.box(0, 0, 2, 2), tidy=False).wkt == "LINESTRING (1 1, 1 1)"


def test_a_skeleton_gives_the_same_lines() -> None:
    for shape in (BOX, FORK):
        skeleton = rafter.straight_skeleton(shape, mitre_limit=1.5)
        assert skeleton.centre_lines(extend=True) == rafter.centre_lines(shape, extend=True)
