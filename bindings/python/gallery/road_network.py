"""Adjoining road areas give one network, if they are joined first."""

import shapely
from pictures import draw, save

import rafter

areas = [
    shapely.box(0, 0, 60, 10),
    shapely.box(60, 0, 68, 10),
    shapely.box(68, 0, 150, 10),
    shapely.box(60, 10, 68, 55),
    shapely.box(60, -25, 68, 0),
    shapely.Polygon([(68, 47), (105, 47), (120, 10), (129, 10), (110, 55), (68, 55)]),
]
network = rafter.centre_lines(rafter.joined(areas), extend=True)

draw(areas, color="#ddd", edgecolor="white")
draw(network, color="#d9541e")
draw(shapely.boundary(shapely.get_parts(network)), color="black", markersize=12, zorder=3)
save(__file__)
