"""Exact straight skeletons, and the offsets, roofs and centre lines that come from them.

A geometry is Shapely's, anything with ``__geo_interface__``, a GeoJSON mapping, or an array of the points of
one outline. Z is ignored. Each function also takes a list, an array or a ``GeoSeries`` of geometries, and
gives the same kind back. Numbers broadcast against it, and ``None`` stays ``None``.

All functions share three arguments:

on_invalid
    ``"raise"`` an `InvalidInputError` for a bad geometry, or put ``None`` in the place of each, and
    ``"warn"`` once or ``"ignore"`` them.
threads
    The most threads to use; 0 is one for each core. The result does not depend on it.
progress
    A function that is called now and then with the share done, from 0 to 1, or a tqdm bar.
"""

from rafter import _native
from rafter._blocks import find_blocks, joined
from rafter._centre_lines import centre_lines
from rafter._errors import DegreesWarning, InternalError, InvalidInputError, InvalidInputWarning
from rafter._mesh import Mesh, Surface
from rafter._motorcycles import Motorcycle, MotorcycleCrash, MotorcycleStart, motorcycle_graph
from rafter._offsets import offset, setback
from rafter._roofs import pitched_roof, roof
from rafter._skeleton import Skeleton, Verdict
from rafter._straight_skeleton import straight_skeleton

__version__: str = _native.version

__all__ = [
    "DegreesWarning",
    "InternalError",
    "InvalidInputError",
    "InvalidInputWarning",
    "Mesh",
    "Motorcycle",
    "MotorcycleCrash",
    "MotorcycleStart",
    "Skeleton",
    "Surface",
    "Verdict",
    "centre_lines",
    "find_blocks",
    "joined",
    "motorcycle_graph",
    "offset",
    "pitched_roof",
    "roof",
    "setback",
    "straight_skeleton",
]

# Pickles and tracebacks name things by their module, and the private ones may change.
for _name in __all__:
    globals()[_name].__module__ = __name__
