"""A street in one glTF file, with each house's shape and heights from its row."""

import geopandas
import numpy as np
import shapely
import trimesh
from pictures import draw_solid, save

import rafter

houses = geopandas.GeoDataFrame(
    {"roof": ["gabled", "hipped", "gabled", "hipped"], "floors": [1, 2, 2, 1], "pitch": [45, 30, 40, 35]},
    geometry=[
        shapely.box(0, 0, 8, 12),
        shapely.box(12, 0, 24, 9),
        shapely.box(28, 4, 42, 11) | shapely.box(28, -2, 34, 4),
        shapely.box(46, 0, 64, 14) - shapely.box(52, 0, 58, 7),
    ],
)
meshes = rafter.roof(
    houses, shape=houses["roof"], pitch=houses["pitch"], wall_height=3 * houses["floors"], overhang=0.4
)

solids = [mesh.to_trimesh() for mesh in meshes]
y_up = trimesh.transformations.rotation_matrix(-np.pi / 2, [1, 0, 0])
trimesh.Scene(solids).apply_transform(y_up).export("street.glb")

street = trimesh.util.concatenate(solids)
is_tiled = np.concatenate([mesh.triangle_kinds for mesh in meshes]) == "slope"
street.visual.face_colors = np.where(is_tiled[:, np.newaxis], (205, 100, 75), (250, 240, 220))
draw_solid(street, turn=-20, tilt=60)
save(__file__)
