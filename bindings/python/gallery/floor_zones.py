"""A floor is split into a core and a perimeter zone for each wall, as for an energy model."""

import numpy as np
import shapely
from pictures import draw, save

import rafter

depth = 4.5
floor = shapely.Polygon(
    [(0, 0), (70, 0), (70, 16), (44, 16), (44, 38), (0, 38)], [[(14, 14), (30, 14), (30, 24), (14, 24)]]
)
skeleton = rafter.straight_skeleton(floor)
zones = skeleton.face_polygons(until=depth)
core = skeleton.offset(-depth)
# A wall's normal points into the floor, so the wall faces the other way.
bearings = np.degrees(np.arctan2(*-skeleton.face_normals.T)) % 360

draw(
    zones,
    color=np.array(["#8fb8de", "#9ccc9c", "#e8b04a", "#d99694"])[(bearings / 90).round().astype(int) % 4],
    edgecolor="white",
)
draw(core, color="#ddd")
save(__file__)
