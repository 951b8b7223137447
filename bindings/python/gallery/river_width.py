"""A river's width along its centre line, where the time is half the width."""

import matplotlib.pyplot as plt
import numpy as np
import shapely
from pictures import draw, save

import rafter

x = np.linspace(0, 900, 180)
middle, half_width = 70 * np.sin(x / 95), 32 + 14 * np.sin(x / 61)
river = shapely.Polygon(
    [*zip(x, middle - half_width, strict=True), *zip(x[::-1], (middle + half_width)[::-1], strict=True)]
)

line = rafter.centre_lines(river, single=True, time_as_z=True)
stations = shapely.line_interpolate_point(line, np.arange(0, line.length, 15))
widths = 2 * shapely.get_z(stations)

draw(river, color="#d5e6f3")
draw(line, color="#555", linewidth=0.8)
dots = plt.scatter(*shapely.get_coordinates(stations).T, c=widths, s=22, zorder=3)
plt.colorbar(dots, label="Width in metres", location="bottom", shrink=0.5, pad=0.02)
save(__file__)
