"""A block is split into lots: each stretch of its frontage gets the face behind it."""

import numpy as np
import shapely
from pictures import draw, save

import rafter

block = shapely.Polygon([(0, 0), (160, 0), (190, 45), (150, 95), (115, 80), (120, 52), (0, 60)])
skeleton = rafter.straight_skeleton(block.segmentize(22))
lots = skeleton.face_polygons()

draw(lots, color=np.array(["#cfe3c0", "#f2dfb0", "#c9dcec"])[skeleton.face_edges % 3], edgecolor="#555")
save(__file__)
