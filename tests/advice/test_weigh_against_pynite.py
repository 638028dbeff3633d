"""Known extra loads and heights, with the readings that PyNiteFEA gives for them."""

import copy
import random

import pytest

from benchmarks import peer
from rigcheck.advice.weigh.readings import Reading, Readings
from rigcheck.advice.weigh.weighing import weigh
from rigcheck.common.errors import NOWHERE
from tests.rigs import load, plan, spread, truss


def beam(rng):
    bays, bay = rng.randint(1, 4), rng.choice((5, 6))
    length = bays * bay + 1
    loads = [load(round(rng.uniform(0.5, length - 0.5), 2), rng.randint(10, 40)) for _ in range(5)]
    held = [0.5 + n * bay for n in range(bays + 1)]
    return plan(truss(length, held, spread(0, length, 25), *loads), dynamic_factor=1)


def grid(rng):
    """Two or three trusses on three hoists each, joined at both ends."""
    rows, width = rng.randint(2, 3), rng.choice((10, 12))
    trusses = [
        truss(
            width,
            (0, width / 2, width),
            spread(0, width, 25),
            load(rng.randint(1, width - 1), rng.randint(20, 60)),
            name=f"X{row}",
            start=[0, 5 * row, 0],
        )
        for row in range(rows)
    ]
    joints = []
    for x in (0, width):
        trusses.append(truss(5 * (rows - 1), (), name=f"Y{x}", start=[x, 0, 0], heading=90))
        joints += [{"connects": {f"X{row}": x, f"Y{x}": 5 * row}} for row in range(rows)]
    return plan(*trusses, joints=joints, dynamic_factor=1)


def cells(rig, raised_mm):
    model, hoists = peer.build(rig)
    assert raised_mm.keys() <= hoists.keys()
    for name, node in hoists.items():
        model.nodes[node].spring_DY = [None, None, None]
        model.def_support(node, support_DY=True)
        model.def_node_disp(node, "DY", raised_mm.get(name, 0) / 1000)
    loads = peer.solve(model, hoists)
    assert min(loads.values()) > 0, "a hoist that is slack is not what was solved"
    return loads


def weighed(check, rig, loads):
    readings = {name: Reading(name, kg, NOWHERE) for name, kg in loads.items()}
    return weigh(check(rig, advice=False), Readings(readings, []), 0.05)


@pytest.mark.parametrize("make", [beam, grid])
@pytest.mark.parametrize("seed", range(8))
def test_the_load_its_place_and_the_trims_come_back(check, make, seed):
    rng = random.Random(seed)
    rig = make(rng)
    real = copy.deepcopy(rig)
    host = rng.choice(real["trusses"])
    kg, at = rng.randint(40, 150), round(rng.uniform(0.5, host["length"] - 0.5), 2)
    host["loads"].append(load(at, kg))
    level = cells(real, {})
    raised = {name: rng.choice((-1, 1)) * rng.uniform(2, 5) for name in rng.sample(list(level), 2)}

    found = weighed(check, rig, cells(real, raised))
    assert found.unexplained_kg == pytest.approx(kg, rel=0.01)
    ((extra,),) = (each.extras for each in found.splits)
    assert (extra.truss, extra.at_m) == (host["name"], pytest.approx(at, abs=0.1))
    assert extra.kg == pytest.approx(kg, rel=0.01)
    trims = {cell.name: cell.trim_mm for cell in found.cells}
    assert sum(map(bool, trims.values())) <= len(raised)
    trimmed = {name: raised.get(name, 0) + mm for name, mm in trims.items()}
    assert cells(real, trimmed) == pytest.approx(level, rel=0.02)
    assert found.outcome in ("differs", "fails")


@pytest.mark.parametrize("make", [beam, grid])
@pytest.mark.parametrize("seed", range(4))
def test_errors_of_two_percent_raise_no_alarm(check, make, seed):
    rng = random.Random(seed)
    rig = make(rng)
    true = cells(rig, {})
    for errors in ((0.98,), (1.02,), (0.98, 1.02), (0.98, 0.99, 1, 1.01, 1.02)):
        found = weighed(check, rig, {name: kg * rng.choice(errors) for name, kg in true.items()})
        assert found.outcome == "agrees"
        assert not any(cell.trim_mm for cell in found.cells)
        assert not any(each.least_kg for each in found.splits)


@pytest.mark.parametrize("seed", range(4))
def test_a_grid_with_one_cell_missing_is_trimmed_and_that_load_worked_out(check, seed):
    rng = random.Random(seed)
    rig = grid(rng)
    level = cells(rig, {})
    raised = {name: rng.choice((-1, 1)) * rng.uniform(7, 9) for name in ("X0 H2", "X1 H3")}
    true, unread = cells(rig, raised), rng.choice(list(level))

    found = weighed(check, rig, {name: kg for name, kg in true.items() if name != unread})
    inferred = {cell.name: cell.inferred_kg for cell in found.cells if cell.inferred_kg}
    assert inferred == pytest.approx({unread: true[unread]}, rel=0.01)
    trimmed = {cell.name: raised.get(cell.name, 0) + cell.trim_mm for cell in found.cells}
    assert cells(rig, trimmed) == pytest.approx(level, rel=0.02)
