"""Skeletons, and what can be read from them."""

import gc
import math
import pickle
from xml.etree import ElementTree

import numpy as np
import pytest
import shapely
from samples import BOX, COURTYARD, ELL, SEGMENT, blob

import rafter


def test_arrays_of_a_box() -> None:
    skeleton = rafter.straight_skeleton(BOX)
    assert skeleton.vertex_count == 4
    assert sorted(skeleton.nodes[4:].tolist()) == [[1, 1, 1], [3, 1, 1]]
    assert sorted(skeleton.arc_times.tolist()) == [[0, 1]] * 4 + [[1, 1]]
    assert skeleton.arc_kinds.tolist() == ["ridge"] * 5
    bottom = skeleton.face_edges.tolist().index(0)
    assert skeleton.nodes[skeleton.faces[bottom], :2].tolist() == [[0, 0], [4, 0], [3, 1], [1, 1]]
    assert skeleton.face_normals[bottom].tolist() == [0, 1]
    assert (
        skeleton.face_polygons(time_as_z=True)[bottom].wkt
        == "POLYGON Z ((0 0 0, 4 0 0, 3 1 1, 1 1 1, 0 0 0))"
    )


def test_arcs_lie_between_their_faces() -> None:
    skeleton = rafter.straight_skeleton(ELL)
    lines, faces = skeleton.arc_lines(), skeleton.face_polygons()
    assert (shapely.get_coordinates(lines) == skeleton.nodes[skeleton.arcs.ravel(), :2]).all()
    assert shapely.covers(faces[skeleton.arc_faces], lines[:, np.newaxis]).all()
    assert shapely.get_point(lines[skeleton.arc_kinds == "valley"], 0).tolist() == [shapely.Point(3, 2)]


def test_faces_name_their_edges() -> None:
    skeleton = rafter.straight_skeleton(COURTYARD, side="both")
    assert (skeleton.face_edge_ids @ [4, 1] == skeleton.face_edges).all()
    assert np.bincount(skeleton.face_edges).tolist() == [2] * 8
    assert (skeleton.face_is_inside != skeleton.face_is_reversed).all()


def test_kinds_of_faces() -> None:
    assert sorted(rafter.straight_skeleton(SEGMENT).face_kinds) == ["cap", "cap", "edge", "edge"]
    assert "bevel" in rafter.straight_skeleton(ELL, mitre_limit=1.1).face_kinds
    stepped = rafter.straight_skeleton([(0, 0), (5, 0), (10, 0), (10, 6), (0, 6)], speeds=[1, 2, 1, 1, 1])
    is_step = stepped.face_kinds == "step"
    assert stepped.is_weighted
    assert stepped.face_speeds[is_step].tolist() == [0]
    assert shapely.is_empty(stepped.face_polygons()).tolist() == is_step.tolist()


def test_what_is_endless_is_none_until_it_is_cut() -> None:
    skeleton = rafter.straight_skeleton(BOX, side="outside")
    assert np.isinf(skeleton.nodes[4:, 2]).all()
    assert skeleton.face_polygons().tolist() == skeleton.arc_lines().tolist() == [None] * 4
    assert shapely.length(skeleton.arc_lines(until=2)) == pytest.approx([math.sqrt(8)] * 4)
    assert sorted(shapely.area(skeleton.face_polygons(until=1))) == [3, 3, 5, 5]


@pytest.mark.parametrize("seed", range(6))
@pytest.mark.parametrize("until", [0, 0.5, 3, 30])
def test_cut_faces_tile_what_the_offset_sweeps(seed: int, until: float) -> None:
    shape = blob(seed)
    speeds = np.random.default_rng(seed).uniform(1, 2, 30) if seed % 2 else None
    skeleton = rafter.straight_skeleton(shape, side="both", speeds=speeds, allow_open_roof=True)
    areas = shapely.area(skeleton.face_polygons(until=until))
    assert areas[skeleton.face_is_inside].sum() == pytest.approx(shape.area - skeleton.offset(-until).area)
    assert areas[~skeleton.face_is_inside].sum() == pytest.approx(skeleton.offset(until).area - shape.area)


def test_offsets_need_their_side() -> None:
    skeleton = rafter.straight_skeleton(BOX)
    assert shapely.area(skeleton.offset([0, -0.5, -1])).tolist() == [8, 3, 0]
    with pytest.raises(rafter.InvalidInputError, match="side='outside'"):
        skeleton.offset(1)


def test_a_roof_that_never_closes() -> None:
    with pytest.raises(rafter.InvalidInputError) as caught:
        rafter.straight_skeleton(BOX, speeds=0)
    assert caught.value.kind == "roof_never_closes"
    assert not rafter.straight_skeleton(BOX, speeds=0, allow_open_roof=True).face_is_bounded.any()


def test_verify() -> None:
    skeleton = rafter.straight_skeleton(COURTYARD, side="both", cuts="median")
    assert skeleton.verify()
    assert not skeleton.verify(BOX)
    assert "an edge has no face" in rafter.straight_skeleton(BOX).verify(side="both").fault


def test_arrays_outlive_their_skeleton() -> None:
    skeleton = rafter.straight_skeleton(blob(1))
    arrays = [skeleton.nodes, skeleton.arcs, skeleton.face_normals, skeleton.faces[3]]
    copies = [each.copy() for each in arrays]
    del skeleton
    gc.collect()
    rafter.straight_skeleton([blob(seed) for seed in range(9)])[0].face_polygons()
    assert all(map(np.array_equal, arrays, copies))
    assert not any(each.flags.writeable for each in arrays)


def test_pickles_keep_each_row_its_own_arguments() -> None:
    speeds = [lambda start, _end: 1 + start[0], [None, [1, 2, 1, 2, 1, 2], 3]]
    for each in speeds:
        skeletons = rafter.straight_skeleton([ELL] * 3, side="both", mitre_limit=[1.1, 2, 1.01], speeds=each)
        assert pickle.loads(pickle.dumps(skeletons)).tolist() == skeletons.tolist()
        assert len({*skeletons, *pickle.loads(pickle.dumps(skeletons))}) == 3
    assert b"rafter._" not in pickle.dumps(skeletons)


def test_picture_in_a_notebook() -> None:
    picture = ElementTree.fromstring(rafter.straight_skeleton(ELL)._repr_svg_())
    assert len({each.get("stroke") for each in picture.iter()} - {None}) >= 3
