"""Roofs and their meshes."""

import pickle

import geopandas
import numpy as np
import pytest
import shapely
import trimesh
from samples import COURTYARD, ELL, SEGMENT

import rafter

HOUSE = shapely.Polygon([(0, 0), (12, 0), (12, 8), (0, 8)])
SHAPES = ["flat", "hipped", "gabled", "half-hipped", "mansard", "gambrel", "skillion", "pyramidal"]


@pytest.mark.parametrize(
    ("options", "volume"),
    [
        ({}, 672),
        ({"shape": "flat"}, 480),
        ({"shape": "hipped", "roof_height": 3}, 592),
        ({"shape": "pyramidal", "roof_height": 3}, 576),
        ({"roof_height_limit": 3}, 624),
        ({"max_height": 2}, 624),
        ({"total_height": 10}, 768),
        ({"ridge_across": True}, 768),
        ({"direction": 90}, 768),
        ({"direction": 80, "direction_slack": 20}, 768),
    ],
)
def test_solids_go_into_trimesh(options: dict[str, object], volume: float) -> None:
    mesh = rafter.roof(HOUSE, wall_height=5, **options)
    for solid in (mesh.to_trimesh(), trimesh.Trimesh(mesh.vertices, mesh.triangles)):
        assert solid.is_volume
        assert solid.volume == pytest.approx(volume)


def test_every_shape_is_a_solid_of_its_own() -> None:
    solids = [mesh.to_trimesh() for mesh in rafter.roof(HOUSE, shape=SHAPES, wall_height=5)]
    assert all(solid.is_volume for solid in solids)
    assert len({round(solid.volume, 6) for solid in solids}) == len(SHAPES)


def test_base_and_eaves() -> None:
    mesh = rafter.roof(HOUSE, wall_height=3, base_height=2, eaves=0.5)
    assert mesh.vertices.min(axis=0) == pytest.approx([-0.5, -0.5, 2])
    assert {"soffit", "fascia"} < set(mesh.triangle_kinds)


def test_surfaces_make_a_table() -> None:
    with_chimney = HOUSE | shapely.box(12, 3.5, 12.4, 4.5)
    table = geopandas.GeoDataFrame(rafter.roof(with_chimney, wall_height=5, detail=1.2).surfaces())
    slopes = table[table["kind"] == "slope"]
    assert sorted(slopes["direction"]) == pytest.approx([0, 180])
    assert list(slopes["slope"]) == pytest.approx([45, 45])
    assert slopes["area"].sum() == pytest.approx(with_chimney.area * np.sqrt(2))
    assert slopes.union_all().area == pytest.approx(with_chimney.area)
    assert table.has_z.all()
    assert sorted(table["edge"].dropna()) == list(range(8))


def test_surfaces_follow_the_arrays_as_they_are() -> None:
    mesh = rafter.roof(COURTYARD, shape="flat", wall_height=3)
    mesh.vertices[:, 2] += 100
    (top,) = (each for each in mesh.surfaces() if each.kind == "flat_top")
    assert top.geometry.equals(COURTYARD)
    assert (top.geometry.exterior.coords[0][2], top.direction) == (103, None)
    mesh.triangles[0, 0] = -1
    with pytest.raises(rafter.InvalidInputError):
        mesh.surfaces()


def test_columns_give_each_building_its_own() -> None:
    meshes = rafter.roof(
        [HOUSE, HOUSE, ELL],
        shape=["hipped", None, "mansard"],
        wall_height=[1, 2, 3],
        roof_height=[None, 1, np.nan],
    )
    assert meshes[0] == rafter.roof(HOUSE, shape="hipped", wall_height=1)
    assert meshes[1] == rafter.roof(HOUSE, wall_height=2, roof_height=1)
    assert meshes[2] == rafter.roof(ELL, shape="mansard", wall_height=3)


def test_what_has_no_roof_is_named() -> None:
    with pytest.raises(rafter.InvalidInputError, match=r"position 1.*'skillion'.*not 'onion'"):
        rafter.roof([HOUSE, HOUSE], shape=["hipped", "onion"])
    with pytest.raises(rafter.InvalidInputError, match=r"position 1.*polygons"):
        rafter.roof([HOUSE, SEGMENT])
    assert rafter.roof([SEGMENT], total_height=[9], base_height=5, on_invalid="ignore").tolist() == [None]


def test_a_pitch_for_each_edge() -> None:
    mesh = rafter.pitched_roof(HOUSE, [45, 90, 45, 90], wall_height=3)
    found = set(zip(mesh.triangle_kinds.tolist(), mesh.triangle_edges.tolist(), strict=True))
    walls = {("wall", edge) for edge in range(4)}
    assert found == {("floor", -1), ("slope", 0), ("slope", 2), ("gable", 1), ("gable", 3), *walls}
    assert mesh == rafter.pitched_roof(HOUSE, 45, gables=True, wall_height=3)
    assert rafter.pitched_roof(HOUSE, 45, wall_height=3, overhang=0.5).vertices.min() == -0.5
    with pytest.raises(rafter.InvalidInputError, match="one pitch"):
        rafter.pitched_roof(HOUSE, [45, 90, 45, 90], gables=True)


def test_roofs_of_a_skeleton() -> None:
    skeleton = rafter.straight_skeleton(HOUSE)
    assert skeleton.roof(pitch=30, wall_height=3) == rafter.pitched_roof(HOUSE, 30, wall_height=3)
    strip = shapely.box(4, 0, 8, 2)
    assert skeleton.roof(footprint=strip).to_trimesh().volume == pytest.approx(8)
    assert skeleton.profiled_roof([(1, 2)], footprint=strip).to_trimesh().volume == pytest.approx(12)
    bevelled = skeleton.profiled_roof([(1, 1)], wall_height=2).to_trimesh()
    assert bevelled.volume == pytest.approx(skeleton.roof(max_height=1, wall_height=2).to_trimesh().volume)


def test_meshes_are_pickled_and_compared() -> None:
    first, second = rafter.roof([HOUSE, COURTYARD])
    assert pickle.loads(pickle.dumps(first)) == first != second
