"""Made-up shapes that several tests use."""

import numpy as np
import shapely

BOX = shapely.Polygon([(0, 0), (4, 0), (4, 2), (0, 2)])
ELL = shapely.Polygon([(0, 0), (6, 0), (6, 2), (3, 2), (3, 6), (0, 6)])
BOW_TIE = shapely.Polygon([(0, 0), (2, 2), (2, 0), (0, 2)])
COURTYARD = shapely.Polygon([(0, 0), (10, 0), (10, 10), (0, 10)], [[(4, 4), (4, 6), (6, 6), (6, 4)]])
DUMBBELL = shapely.union_all([shapely.box(0, 0, 4, 4), shapely.box(4, 1.5, 6, 2.5), shapely.box(6, 0, 10, 4)])
SEGMENT = shapely.LineString([(0, 0), (10, 0)])


def blob(seed: int, count: int = 30) -> shapely.Polygon:
    """Make a star-shaped polygon with a ragged border."""
    radii = 10 + np.random.default_rng(seed).uniform(-1, 1, count) * min(4, 100 / count)
    angles = np.linspace(0, 2 * np.pi, count, endpoint=False)
    return shapely.Polygon(np.column_stack([radii * np.cos(angles), radii * np.sin(angles)]))
