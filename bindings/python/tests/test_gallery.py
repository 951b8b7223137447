"""Runs each example of the gallery, and checks what it made."""

import runpy
from collections.abc import Callable
from pathlib import Path
from types import SimpleNamespace

import ezdxf
import geopandas
import matplotlib
import numpy as np
import pytest
import shapely
import trimesh

GALLERY = Path(__file__).parents[1] / "gallery"
Run = Callable[[str], SimpleNamespace]


@pytest.fixture
def run(tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> Run:
    matplotlib.use("agg")
    monkeypatch.chdir(tmp_path)
    monkeypatch.syspath_prepend(GALLERY)

    def run_example(name: str) -> SimpleNamespace:
        made = runpy.run_path(str(GALLERY / f"{name}.py"), run_name="__main__")
        assert Path(f"{name}.png").stat().st_size > 1000
        return SimpleNamespace(**made)

    return run_example


def test_each_example_has_a_test() -> None:
    assert {f"test_{each.stem}" for each in GALLERY.glob("*.py")} - set(globals()) == {"test_pictures"}


def test_offsets_by_column(run: Run) -> None:
    made = run("offsets_by_column")
    assert list(made.areas.area) == pytest.approx(list(made.streets.length * made.streets["width"]))


def test_setbacks(run: Run) -> None:
    made = run("setbacks")
    assert list(made.buildable.distance(made.street)) == pytest.approx([made.FRONT] * len(made.plots))
    assert list(made.buildable.distance(made.plots.boundary)) == pytest.approx([made.SIDE] * len(made.plots))


def test_lots(run: Run) -> None:
    made = run("lots")
    assert shapely.area(made.lots).sum() == pytest.approx(made.block.area)
    assert shapely.dwithin(made.lots, made.block.exterior, 1e-9).all()


def test_floor_zones(run: Run) -> None:
    made = run("floor_zones")
    assert shapely.union_all([*made.zones, made.core]).equals(made.floor)
    assert made.bearings[made.skeleton.face_edges == 0] == [180]


def test_river_width(run: Run) -> None:
    made = run("river_width")
    assert made.widths == pytest.approx(2 * shapely.distance(made.stations, made.river.boundary), rel=0.02)


def test_road_network(run: Run) -> None:
    made = run("road_network")
    assert made.network.buffer(0.01).geom_type == "Polygon"
    assert shapely.intersects(made.areas, made.network).all()


def test_pocket_paths(run: Run) -> None:
    made = run("pocket_paths")
    assert shapely.distance(made.paths, made.pocket.boundary).min() == pytest.approx(made.tool_radius)
    cleared = shapely.union_all(shapely.buffer(made.paths, made.tool_radius))
    assert cleared.area > 0.99 * made.pocket.area
    assert len(ezdxf.readfile("pocket_paths.dxf").query("*[layer=='PATHS']")) == len(made.paths)


def test_v_carving(run: Run) -> None:
    made = run("v_carving")
    tips = shapely.get_coordinates(shapely.segmentize(made.cuts, 0.1), include_z=True)
    radii = -tips[:, 2] * np.tan(np.radians(made.bit_angle / 2))
    carved = shapely.union_all(shapely.buffer(shapely.points(tips[:, :2]), radii))
    assert carved.symmetric_difference(made.letters).area < 0.02 * made.letters.area


def test_bevelled_lettering(run: Run) -> None:
    made = run("bevelled_lettering")
    assert made.solid.is_volume
    assert 3 < trimesh.load_mesh("lettering.stl").volume / made.letters.area < 4.2


def test_street_of_roofs(run: Run) -> None:
    made = run("street_of_roofs")
    assert all(solid.is_volume for solid in made.solids)
    assert trimesh.load_mesh("street.glb").volume == pytest.approx(made.street.volume)


def test_partitions(run: Run) -> None:
    made = run("partitions")
    written = geopandas.read_parquet("aprons.parquet")
    assert written.crs == made.town.crs
    assert written.geometry.tolist() == made.add_aprons(made.town).geometry.tolist()
