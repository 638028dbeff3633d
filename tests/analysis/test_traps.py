"""Wrong answers that users have met in other beam solvers. Units are kN and m."""

import itertools
import random

import numpy as np
import pytest

from rigcheck.analysis.frame import Action, Bar, Frame, Restraint, Section, Spot
from rigcheck.analysis.solver import Solver, Tipping
from rigcheck.analysis.stiffness import Stiffness
from rigcheck.common.errors import InputError
from tests.rigs import bar, load, loads_kg

EI = 1680.0


def solve(length, held, points=(), runs=(), **restraint):
    """A weightless bar. `points` are (at, kN), and `runs` (from, to, kN/m)."""
    beam = Bar((0, 0, 0), (1, 0, 0), (0, 1, 0), length, Section(EI, EI, 100, 1e5))
    loads = [(at, at, kn) for at, kn in points] + list(runs)
    frame = Frame(
        (beam,),
        tuple(Restraint(Spot(0, at), **restraint) for at in held),
        tuple(Action(0, start, end) for start, end, _ in loads),
    )
    return Solver(frame).load(np.array([kn for _, _, kn in loads], dtype=float)).settle()


def test_two_loads_at_one_position_both_count():
    assert solve(4, (0, 4), [(1, 3), (1, 5)]).reactions == pytest.approx([6, 2])


def test_two_loads_a_hundredth_of_a_millimetre_apart():
    state = solve(4, (0, 4), [(2, 3), (2.00001, 5)])
    assert state.forces(0).largest.moment == pytest.approx(8 * 4 / 4, rel=1e-5)


def test_a_load_past_the_end_is_refused(check):
    with pytest.raises(InputError, match="off the truss"):
        check(bar(6, (0, 6), load(6.01, 50)))


@pytest.mark.parametrize(("at", "reactions"), [(0, [7, 0, 0]), (3, [0, 7, 0]), (6, [0, 0, 7])])
def test_a_load_exactly_on_a_support_goes_into_it(at, reactions):
    state = solve(6, (0, 3, 6), [(at, 7)])
    assert state.reactions == pytest.approx(reactions, abs=1e-6)
    assert state.forces(0).largest.shear == pytest.approx(0, abs=1e-6)


def test_a_slack_support_comes_back():
    state = solve(12, (2, 5, 6, 10, 11), [(1, 10), (3, 2), (10, 2)], compliance=1 / 10_000)
    assert state.reactions == pytest.approx([13.111, 0, 0, 0, 0.889], abs=5e-4)


def test_a_peak_between_samples():
    assert solve(6, (0, 6), [(0.39, 10)]).forces(0).largest.moment == pytest.approx(3.6465)


def test_the_end_reaction_does_not_double_the_shear():
    assert solve(6, (0, 6), [(3, 10)]).forces(0).largest.shear == pytest.approx(5)


@pytest.mark.parametrize("held", [(2,), (0, 2)])
def test_a_mechanism_is_not_solved(held):
    assert solve(6, held, [(5, 1)]) == Tipping((0,))


def test_nodes_a_millimetre_apart_are_stable():
    state = solve(6, (0.001, 5.999), [(3, 10)])
    assert state.reactions == pytest.approx([5, 5])
    assert state.sag(0).peaks().values.max() == pytest.approx(10 * 5.998**3 / (48 * EI))


def test_two_clamps_a_millimetre_apart_act_as_a_built_in_end():
    state = solve(3, (0, 0.001), [(3, 1)], one_way=False)
    assert state.reactions == pytest.approx([-2999, 3000])


def test_a_built_in_cantilever():
    state = solve(3, (0,), [(3, 2)], [(0, 3, 1)], one_way=False, built_in=True)
    assert state.holding_moment(0) == pytest.approx(2 * 3 + 9 / 2)
    assert state.sag(0).value(3) == pytest.approx(2 * 27 / (3 * EI) + 81 / (8 * EI))


def test_the_sag_of_a_propped_span_peaks_off_centre():
    """Two equal bays under an even load: q L^4 / 184.6 EI, at 0.4215 L."""
    sag = solve(8, (0, 4, 8), runs=[(0, 8, 1)]).sag(0).peaks()
    assert sag.values[0] == pytest.approx(4**4 / (184.63 * EI), rel=1e-4)
    assert sag.offsets[0] == pytest.approx(0.4215 * 4, abs=1e-3)


@pytest.mark.parametrize(
    ("held", "percent"),
    [((0, 4, 8), [18.75, 62.5, 18.75]), ((0, 4, 8, 12), [13.33, 36.67, 36.67, 13.33])],
)
def test_the_shares_of_an_even_load(held, percent):
    state = solve(held[-1], held, runs=[(0, held[-1], 100 / held[-1])])
    assert state.reactions == pytest.approx(percent, abs=0.005)


def test_two_loads_on_20_feet():
    assert solve(20, (0, 20), [(2.5, 100), (15, 200)]).reactions == pytest.approx([137.5, 162.5])


@pytest.mark.parametrize("seed", range(20))
def test_slack_supports_agree_with_trying_every_set(seed):
    """The right set carries only pulls, and leaves the bar above each of the others."""
    rng = random.Random(seed)
    held = [0, *sorted(rng.sample(range(1, 12), 4)), 12]
    points = [(rng.uniform(0, 12), rng.uniform(1, 9)) for _ in range(2)]
    sets = (each for size in range(2, 7) for each in itertools.combinations(held, size))
    for active in sets:
        state = solve(12, active, points, one_way=False)
        if state.reactions.min() > 0 and max(map(state.sag(0).value, held)) < 1e-10:
            break
    expected = dict.fromkeys(held, 0) | dict(zip(active, state.reactions, strict=True))
    assert solve(12, held, points).reactions == pytest.approx(list(expected.values()), abs=1e-6)


def test_a_long_run_takes_the_sparse_solver(check):
    """Far from the ends of an even run, each hoist carries one bay."""
    result = check(bar(800, range(0, 801, 2)), advice=False)
    assert loads_kg(result)[200] == pytest.approx(2 * 6)
    assert sum(loads_kg(result)) == pytest.approx(800 * 6)


def test_hoists_a_millimetre_apart_can_be_out_of_level(check):
    """Either of the pair can take all that the end of a simple span does."""
    result = check(bar(6, (0, 0.001, 6), load(3, 100), product="BBT-800x800"))
    assert result.supports[0].load_range_kg == pytest.approx((0, 365), abs=0.1)
    assert result.supports[1].load_range_kg == pytest.approx((0, 365), abs=0.1)


def test_a_result_that_does_not_balance_is_refused(check, monkeypatch):
    real = Stiffness.right_side
    monkeypatch.setattr(Stiffness, "right_side", lambda *args: 0.99 * real(*args))
    with pytest.raises(InputError, match="T could not be solved accurately"):
        check(bar(6, (0, 6)))
