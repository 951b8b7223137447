"""The built-in motorcycle graph, and a caller's own."""

import math
import pickle

import pytest
from samples import ELL, SEGMENT, blob

import rafter
from rafter import MotorcycleCrash, MotorcycleStart


def test_built_in_graph() -> None:
    (only,) = rafter.motorcycle_graph(ELL)
    assert only == (MotorcycleStart("vertex", 3), MotorcycleCrash("edge", 0), (3, 2), 0, (-1, -1), (1, 0), 2)


def test_motorcycles_that_ride_on_for_ever() -> None:
    motorcycles = rafter.motorcycle_graph(SEGMENT)
    assert sorted(each.start.at for each in motorcycles) == ["loose_end_left"] * 2 + ["loose_end_right"] * 2
    crashes = {(each.crash.into, each.crash_position, each.crash_time) for each in motorcycles}
    assert crashes == {("nothing", None, math.inf)}


def test_own_graph() -> None:
    own = iter([(MotorcycleStart("vertex", 3), MotorcycleCrash("edge", 0))])
    skeleton = rafter.straight_skeleton(ELL, motorcycles=own)
    assert skeleton == rafter.straight_skeleton(ELL) == pickle.loads(pickle.dumps(skeleton))


@pytest.mark.parametrize("seed", range(4))
def test_built_in_graph_serves_as_own(seed: int) -> None:
    options = {"side": "both", "mitre_limit": 1.2}
    motorcycles = rafter.motorcycle_graph(blob(seed), **options)
    skeleton = rafter.straight_skeleton(blob(seed), motorcycles=motorcycles, **options)
    assert skeleton == rafter.straight_skeleton(blob(seed), **options)


@pytest.mark.parametrize("crash", [("edge", 4), ("edge", 99), ("motorcycle", 0), ("nothing", 0)])
def test_wrong_graph_is_refused(crash: tuple[str, int]) -> None:
    with pytest.raises(rafter.InvalidInputError) as caught:
        rafter.straight_skeleton(ELL, motorcycles=[(MotorcycleStart("vertex", 3), MotorcycleCrash(*crash))])
    assert caught.value.kind == "invalid_motorcycle_graph"
