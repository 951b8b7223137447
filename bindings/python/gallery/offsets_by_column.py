"""Streets become areas, each as wide as its row says."""

import geopandas
from pictures import draw, save
from shapely import LineString

import rafter

streets = geopandas.GeoDataFrame(
    {"width": [14, 8, 5]},
    geometry=[
        LineString([(0, 0), (90, 0), (130, 25), (200, 25)]),
        LineString([(40, 0), (40, 70), (165, 70), (165, 25)]),
        LineString([(100, 70), (100, 40), (70, 30)]),
    ],
    crs="EPSG:32632",
)
areas = rafter.offset(streets, streets["width"] / 2, flat_ends=True)

draw(areas, color=["#e8b04a", "#8fb8de", "#9ccc9c"], alpha=0.8)
draw(streets.geometry, color="black", linewidth=0.8)
save(__file__)
