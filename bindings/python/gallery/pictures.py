"""Drawing for the gallery. Each example saves its picture in the current folder."""

from pathlib import Path
from typing import Any

import geopandas
import matplotlib.pyplot as plt
import numpy as np
import shapely
import trimesh
from matplotlib.textpath import TextPath

WIDTH, HEIGHT = 720, 400


def lettering(text: str, size: float) -> shapely.Geometry:
    """Give the outline of a text in Matplotlib's own bold font."""
    # Matplotlib flattens curves to within a fixed length, so the letters are made large.
    path = TextPath((0, 0), text, size=400, prop="DejaVu Serif:bold")
    rings = np.array([shapely.Polygon(ring * size / 400) for ring in path.to_polygons()])
    is_hole = shapely.is_ccw(shapely.get_exterior_ring(rings))
    return shapely.union_all(rings[~is_hole]) - shapely.union_all(rings[is_hole])


def draw(geometries: Any, **style: Any) -> None:
    """Add one geometry or many to the picture."""
    series = geopandas.GeoSeries(np.asarray(geometries, dtype=object).ravel())
    series[~series.is_empty].plot(ax=plt.gca(), **style)


def draw_solid(solid: trimesh.Trimesh, turn: float, tilt: float) -> None:
    """Add a shaded view of a solid, turned and then tilted by these degrees, in its faces' colours."""
    view = trimesh.transformations.euler_matrix(np.radians(turn), np.radians(-tilt), 0, "szxy")[:3, :3]
    points = solid.vertices @ view.T
    points -= points.min(axis=0)
    points *= 2 * WIDTH / points[:, 0].max()
    columns, rows = points[:, :2].max(axis=0).astype(int) + 2
    depths, image = np.full((rows, columns), -np.inf), np.ones((rows, columns, 3))
    normals = solid.face_normals @ view.T
    colours = (
        solid.visual.face_colors[:, :3] / 255 * (0.65 + 0.35 * normals @ [-0.6, 0.6, 0.5])[:, np.newaxis]
    )
    is_seen = normals[:, 2] > 1e-6
    for corners, colour in zip(points[solid.faces[is_seen]], colours[is_seen], strict=True):
        (left, low, _), (right, high, _) = corners.min(axis=0).astype(int), corners.max(axis=0).astype(int)
        y, x = np.mgrid[low : high + 1, left : right + 1]
        weights = np.dstack([x, y, np.ones_like(x)]) @ np.linalg.inv(
            np.column_stack([corners[:, :2], [1] * 3])
        )
        depth = weights @ corners[:, 2]
        is_nearer = (weights >= -1e-9).all(axis=2) & (depth > depths[y, x])
        depths[y[is_nearer], x[is_nearer]] = depth[is_nearer]
        image[y[is_nearer], x[is_nearer]] = colour
    plt.imshow(image.clip(0, 1), origin="lower")


def save(script: str) -> None:
    """Save the picture under the name of the script."""
    plt.gcf().set_size_inches(WIDTH / 100, HEIGHT / 100)
    plt.gcf().axes[0].set_axis_off()
    plt.savefig(Path(script).with_suffix(".png").name, dpi=100, bbox_inches="tight", pad_inches=0.05)
    plt.close()
