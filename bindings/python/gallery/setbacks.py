"""Where a house may stand, if it must keep 6 m from the front, 2 m from the sides and 8 m from the rear."""

import geopandas
import shapely
from pictures import draw, save

import rafter

FRONT, SIDE, REAR = 6, 2, 8
street = shapely.LineString([(-5, 0), (91, 0)])
plots = geopandas.GeoSeries(
    [
        shapely.Polygon([(0, 0), (20, 0), (20, 36), (0, 36)]),
        shapely.Polygon([(20, 0), (42, 0), (42, 24), (54, 24), (54, 42), (20, 42)]),
        shapely.Polygon([(42, 0), (86, 0), (80, 34), (54, 38), (54, 24), (42, 24)]),
    ]
)


def rule(start: tuple[float, float], end: tuple[float, float]) -> float:
    edge = shapely.LineString([start, end])
    if street.covers(edge):
        return FRONT
    return REAR if edge.distance(street) > 30 else SIDE


buildable = rafter.setback(plots, rule)

draw(plots, color="#e4efd9", edgecolor="#555")
draw(buildable, color="#e8b04a")
draw(street, color="black", linewidth=3)
save(__file__)
