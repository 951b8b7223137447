"""The tool paths that clear a pocket, from the outline in a DXF file and back into one."""

import ezdxf
import ezdxf.path
import numpy as np
import shapely
from pictures import draw, save

import rafter

drawing = ezdxf.new()
outline = [(0, 0, 0), (100, 0, 1), (100, 60, 0), (70, 60, 0), (55, 35, 0), (40, 60, 0), (0, 60, 0)]
drawing.modelspace().add_lwpolyline(outline, format="xyb", close=True)
drawing.modelspace().add_circle((98, 30), 9)
drawing.saveas("pocket.dxf")

drawing = ezdxf.readfile("pocket.dxf")
rings = [
    [point.xyz for point in ezdxf.path.make_path(each).flattening(0.02)] for each in drawing.modelspace()
]
pocket = shapely.force_2d(
    shapely.build_area(shapely.multilinestrings([shapely.LineString(each) for each in rings]))
)

tool_radius, stepover = 3, 2.5
skeleton = rafter.straight_skeleton(pocket, mitre_limit="round")
levels = skeleton.offset(-np.arange(tool_radius, skeleton.nodes[:, 2].max(), stepover))
paths = shapely.get_rings(shapely.get_parts(levels))
for path in paths:
    drawing.modelspace().add_lwpolyline(path.coords[:-1], close=True, dxfattribs={"layer": "PATHS"})
drawing.saveas("pocket_paths.dxf")

draw(pocket, color="#eee", edgecolor="black")
draw(paths, color="#2a7ab9", linewidth=0.9)
save(__file__)
