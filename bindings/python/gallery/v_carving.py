"""A V-bit carves letters by following the arcs whose faces meet at a sharp angle, as deep as their times."""

import matplotlib.pyplot as plt
import numpy as np
import shapely
from pictures import draw, lettering, save

import rafter

letters = lettering("Carve", size=40)
skeleton = rafter.straight_skeleton(letters, mitre_limit="round")
left, right = skeleton.face_normals[skeleton.arc_faces.T]
# The arcs between the short edges of a flattened curve cut nothing that the others leave.
is_sharp = (left * right).sum(axis=1) < np.cos(np.radians(35))
bit_angle = 60
scale = [1, 1, -1 / np.tan(np.radians(bit_angle / 2))]
cuts = shapely.transform(
    skeleton.arc_lines(time_as_z=True)[is_sharp], lambda xyz: xyz * scale, include_z=True
)

depths = skeleton.arc_times[is_sharp].mean(axis=1)
draw(letters, color="#f0e2c8")
draw(cuts, color=plt.colormaps["copper_r"](0.3 + 0.7 * depths / depths.max()), linewidth=1.2)
save(__file__)
