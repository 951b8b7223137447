"""Roofs and their meshes."""

import pickle

import numpy as np
import pytest
import shapely
import trimesh
from samples import COURTYARD, SEGMENT

import rafter

HOUSE = shapely.Polygon([(0, 0), (12, 0), (12, 8), (0, 8)])


@pytest.mark.parametrize(
    ("options", "volume"),
    [
        ({}, 192),
        ({"shape": "hipped"}, 448 / 3),
        ({"wall_height": 5}, 672),
        ({"max_height": 2}, 144),
        ({"pitches": [90, 45, 90, 45]}, 288),
    ],
)
def test_solids_go_into_trimesh(options: dict[str, object], volume: float) -> None:
    mesh = rafter.roof(HOUSE, **options)
    for solid in (mesh.to_trimesh(), trimesh.Trimesh(mesh.vertices, mesh.triangles)):
        assert solid.is_volume
        assert solid.volume == pytest.approx(volume)


def test_triangles_know_their_kind_and_edge() -> None:
    mesh = rafter.roof(HOUSE, wall_height=3)
    found = set(zip(mesh.triangle_kinds.tolist(), mesh.triangle_edges.tolist(), strict=True))
    walls = {("wall", edge) for edge in range(4)}
    assert found == {("floor", -1), ("slope", 0), ("slope", 2), ("gable", 1), ("gable", 3), *walls}


@pytest.mark.parametrize("shape", ["gabled", "hipped"])
def test_overhang(shape: str) -> None:
    mesh = rafter.roof(HOUSE, shape=shape, wall_height=3, overhang=0.5)
    assert mesh.vertices.min(axis=0).tolist() == [-0.5, -0.5, 0]
    assert "soffit" in mesh.triangle_kinds


def test_columns_give_each_building_its_own() -> None:
    meshes = rafter.roof(
        [HOUSE, HOUSE, COURTYARD],
        shape=["hipped", None, "hipped"],
        wall_height=[1, 2, 3],
        max_height=[None, 1, np.nan],
    )
    assert meshes[0] == rafter.roof(HOUSE, shape="hipped", wall_height=1)
    assert meshes[1] == rafter.roof(HOUSE, wall_height=2, max_height=1)
    assert meshes[2] == rafter.straight_skeleton(COURTYARD).roof(wall_height=3)


def test_what_has_no_roof_is_named() -> None:
    with pytest.raises(rafter.InvalidInputError, match=r"position 1.*'onion'"):
        rafter.roof([HOUSE, HOUSE], shape=["hipped", "onion"])
    with pytest.raises(rafter.InvalidInputError, match=r"position 1.*polygons"):
        rafter.roof([HOUSE, SEGMENT])


def test_meshes_are_pickled_and_compared() -> None:
    first, second = rafter.roof([HOUSE, COURTYARD])
    assert pickle.loads(pickle.dumps(first)) == first != second
