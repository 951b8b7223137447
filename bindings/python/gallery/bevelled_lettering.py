"""Letters with a bevel, ready to print: a hipped roof that is cut flat."""

from pictures import draw_solid, lettering, save

import rafter

letters = lettering("Rafter", size=40)
solid = rafter.roof(letters, shape="hipped", wall_height=3, max_height=1.2, mitre_limit=2).to_trimesh()
solid.export("lettering.stl")

solid.visual.face_colors = (240, 190, 90)
draw_solid(solid, turn=-8, tilt=35)
save(__file__)
