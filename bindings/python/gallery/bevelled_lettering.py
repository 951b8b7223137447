"""Letters with a round bevel, ready to print: a roof whose profile is a quarter of a circle."""

import numpy as np
from pictures import draw_solid, lettering, save

import rafter

letters = lettering("Rafter", size=40)
angles = np.radians([18, 36, 54, 72, 90])
bevel = 1.2 * np.column_stack([1 - np.cos(angles), np.sin(angles)])
solid = rafter.straight_skeleton(letters, mitre_limit=2).profiled_roof(bevel, wall_height=3).to_trimesh()
solid.export("lettering.stl")

solid.visual.face_colors = (240, 190, 90)
draw_solid(solid, turn=-8, tilt=35)
save(__file__)
