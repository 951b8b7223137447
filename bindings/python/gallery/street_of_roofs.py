"""A street in one glTF file, with each house's shape and heights from its row."""

import geopandas
import numpy as np
import shapely
import trimesh
from pictures import draw_solid, save

import rafter

houses = geopandas.GeoDataFrame(
    [
        ("half-hipped", 4, 4, shapely.box(0, 0, 8, 12)),
        ("gabled", 6, 3.5, shapely.box(12, 0, 18, 9)),
        ("gabled", 6, 3.5, shapely.box(18, 0, 24, 9)),
        ("gabled", 7, 3.5, shapely.box(24, 0, 30, 9)),
        ("mansard", 8, 4, shapely.box(34, 0, 46, 10)),
        ("hipped", 3.5, 2.5, shapely.box(50, 0, 66, 13) - shapely.box(57, 0, 66, 6)),
    ],
    columns=["roof", "walls", "rise", "geometry"],
)
meshes = rafter.roof(
    houses,
    shape=houses["roof"],
    wall_height=houses["walls"],
    roof_height=houses["rise"],
    eaves=0.4,
    join=True,
)

solids = [mesh.to_trimesh() for mesh in meshes]
y_up = trimesh.transformations.rotation_matrix(-np.pi / 2, [1, 0, 0])
trimesh.Scene(solids).apply_transform(y_up).export("street.glb")

street = trimesh.util.concatenate(solids)
is_tiled = np.concatenate([mesh.triangle_kinds for mesh in meshes]) == "slope"
street.visual.face_colors = np.where(is_tiled[:, np.newaxis], (205, 100, 75), (250, 240, 220))
draw_solid(street, turn=-20, tilt=60)
save(__file__)
