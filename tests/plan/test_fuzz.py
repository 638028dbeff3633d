"""Any plan gives a result or an input error, and no figure in a plan that passes is NaN."""

import copy

import pytest
import yaml
from hypothesis import given
from hypothesis import strategies as st

from rigcheck.common.errors import InputError
from rigcheck.engine.evaluate import evaluate
from rigcheck.plan import keys
from rigcheck.plan.model import SourceFile
from rigcheck.plan.reader import read_plan, read_plan_files
from tests.inputs.strategies import ODD_FIGURES, PIECES, damaged, figures, is_finite, seeded

PLAN = """\
dynamic_factor: 1.2
level_tolerance: 5 mm
allowances: {clamp: 1, cable: 10%}
trusses:
  - name: A
    product: F34
    pieces: [3, 3, 2]
    start: [0, 0, 8]
    supports:
      - {name: H1, at: 0.5, wll: 1000, stiffness: 9000 kN/m, type: hoist}
      - {at: 7, wll: 1000, bridle: {anchors: [[5, 0, 14], [9, 0, 14]], apex_height: 11}}
    loads:
      - {name: Spot, at: [1.5, 5.5], weight: 32}
      - {from: 0, to: 8, weight: 3 kg/m}
    counterweights: [{at: 0.5, weight: 40}]
  - {name: B, product: F34, length: 4, start: [8, 0, 8], heading: 90, rake: 0, supports: [{at: 4}]}
  - name: C
    product: F42
    length: 3
    bracing: 1.5
    start: [1, 0, 6]
    supports: [{at: 0, type: rope, hung_from: {A: 1}}, {at: 3, type: rope, hung_from: {A: 4}}]
joints:
  - {connects: {A: 8, B: 0}, type: rigid, weight: 10, moment_limit: 9 kNm}
"""
DATA = yaml.safe_load(PLAN)
KEYS = sorted({*keys.PLAN, *keys.TRUSS, *keys.SUPPORT, *keys.LOAD, *keys.JOINT} - {"schedule"})
SYNTAX = [*PIECES, *"[]{}:&*!|>?@`~", "- ", "\n  ", "&a ", "*a", "<<: ", "\n---\n", '"\\ud800"']


def paths_in(value, path=()):
    if isinstance(value, dict | list):
        for key in value if isinstance(value, dict) else range(len(value)):
            yield (*path, key)
            yield from paths_in(value[key], (*path, key))


def holder_of(data, path):
    for step in path[:-1]:
        data = data[step]
    return data


PATHS = list(paths_in(DATA))
LEAVES = [p for p in PATHS if not isinstance(holder_of(DATA, p)[p[-1]], dict | list)]
values = st.recursive(
    figures | st.none() | st.floats() | st.integers(),
    lambda inner: (
        st.lists(inner, max_size=3) | st.dictionaries(st.sampled_from(KEYS), inner, max_size=3)
    ),
    max_leaves=4,
)


def assert_sound(read):
    try:
        plan = read()
        result = evaluate(plan)
    except InputError as error:
        problems = error.problems
    else:
        assert is_finite(plan)
        assert is_finite(result) or not result.passes
        for truss in plan.trusses:
            parts = truss.point_loads + truss.counterweights
            assert all(0 <= part.at_m <= truss.length_m for part in parts + truss.supports)
            assert all(part.weight.kg is None or part.weight.kg >= 0 for part in parts)
            assert not (result.passes and any(part.weight.kg is None for part in parts))
        return
    assert problems
    assert all(problem.message for problem in problems)


def test_the_plan_that_is_damaged_is_sound(check):
    assert check(DATA).passes


@pytest.mark.filterwarnings("error")
@seeded(300)
@given(
    st.dictionaries(st.sampled_from(LEAVES), st.sampled_from(ODD_FIGURES), min_size=1, max_size=2)
)
def test_extreme_figures(catalog, changes):
    data = copy.deepcopy(DATA)
    for path, figure in changes.items():
        holder_of(data, path)[path[-1]] = figure
    assert_sound(lambda: read_plan(data, catalog))


@seeded(300)
@given(st.sampled_from(PATHS), st.none() | st.sampled_from(KEYS), values)
def test_any_value_in_any_place(catalog, path, new_key, value):
    data = copy.deepcopy(DATA)
    holder = holder_of(data, path)
    holder[new_key if new_key and isinstance(holder, dict) else path[-1]] = value
    assert_sound(lambda: read_plan(data, catalog))


@seeded(400)
@given(damaged(PLAN.encode(), SYNTAX))
def test_a_damaged_file(catalog, content):
    assert_sound(lambda: read_plan_files([SourceFile("show.yaml", "", content)], catalog))
