"""Any drawing gives a sound plan or an input error: no traceback, no NaN, and no lost fixture."""

import json
import re

import pytest
import yaml
from hypothesis import given
from hypothesis import strategies as st

from rigcheck.common.errors import InputError
from rigcheck.importers.job import Request, import_plan
from tests.importers.drawings import Drawing, arc, bar, box, gltf_parts, zipped
from tests.inputs.strategies import seeded

pytestmark = pytest.mark.filterwarnings("error::RuntimeWarning")

_FIGURES = ["0", "-1", "1e-9", "1e9", "1e308", "nan", "inf", "", "1,5", "0.001", "-0", "3000"]
_TOKENS = re.compile(r"(-?\d+\.\d+|</?\w+|\"[^\"]*\")")


@pytest.fixture
def attempt(catalog, tmp_path):
    def run(content, update=False):
        source, plan = tmp_path / "show.mvr", tmp_path / "show.yaml"
        source.write_bytes(content)
        request = Request(source=str(source), update=str(plan) if update else None, force=True)
        summary = import_plan(request, catalog)
        data = yaml.load(plan.read_text("utf-8"), yaml.CSafeLoader)
        assert not re.search(r'(?<!: )"-?(nan|inf)"[,\]]|"at": "-?(nan|inf)"', json.dumps(data))
        for tally in summary.tallies:
            assert tally.read == tally.used + sum(tally.left_out.values())
        return summary, data

    return run


def sound_or_refused(attempt, content):
    try:
        attempt(content)
    except InputError as error:
        problems = error.problems
    else:
        return
    assert all(problem.message and problem.location.file for problem in problems)


def example():
    drawing = bar().hoists(0.5, 7.5).truss([2], (8.145, 0.145, 6), heading=90)
    drawing.shape("Truss", "Corner", (8.145, 0, 6), box((-0.145, 0.145)))
    piece = drawing.symbol("F34 1m", drawing.mesh(box((0, 1)), "glb"))
    drawing.add("Truss", at=(0, 3, 6), inner=f"<Geometries>{piece}</Geometries>").wrap(2)
    drawing.nodes = [re.sub(r' uuid="[^"]*"', "", node) for node in drawing.nodes]
    return drawing


def mutated(data, edits):
    changed = bytearray(data)
    for at, byte in edits:
        changed[at % len(changed)] = byte
    return bytes(changed)


byte_edits = st.lists(
    st.tuples(st.integers(0, 10_000), st.integers(0, 255)), min_size=1, max_size=4
)


@seeded(80)
@given(byte_edits, st.sampled_from([None, ".3ds", ".glb", ".gdtf"]))
def test_damaged_bytes(attempt, edits, kind):
    drawing = example()
    member = next((name for name in drawing.files if kind and name.endswith(kind)), None)
    if member:
        drawing.files[member] = mutated(drawing.files[member], edits)
    sound_or_refused(attempt, drawing.packed() if member else mutated(drawing.packed(), edits))


@seeded(100)
@given(st.lists(st.tuples(st.integers(0, 999), st.integers(0, 999)), min_size=1, max_size=6))
def test_changed_figures_tags_and_names(attempt, swaps):
    drawing = example()
    parts = _TOKENS.split(drawing.xml())
    tokens = parts[1::2]
    for where, what in swaps:
        at = 2 * (where % len(tokens)) + 1
        alike = [token for token in tokens if token[0] == parts[at][:1]]
        choices = alike if parts[at][:1] in ('"', "<") else _FIGURES
        parts[at] = choices[what % len(choices)]
    sound_or_refused(attempt, drawing.packed("".join(parts)))


json_values = st.recursive(
    st.none() | st.integers(-2, 5) | st.just(2**70) | st.floats() | st.text(max_size=3),
    lambda inner: st.lists(inner, max_size=4),
    max_leaves=4,
)


@seeded(80)
@given(st.data())
def test_changed_gltf(attempt, data):
    file, binary = gltf_parts(box((0, 3)), {"scale": [1, 1, 1], "children": []})
    file["buffers"][0]["uri"] = "piece.bin"
    owner = data.draw(
        st.sampled_from([file, *(v[0] for v in file.values() if isinstance(v, list))])
    )
    extra = ["byteOffset", "byteStride", "matrix", "rotation", "scene"]
    owner[data.draw(st.sampled_from([*owner, *extra]))] = data.draw(json_values)
    drawing = Drawing().add("Truss", inner='<Geometries><Geometry3D fileName="a"/></Geometries>')
    drawing.files = {"a.gltf": json.dumps(file), "piece.bin": binary}
    sound_or_refused(attempt, drawing.packed())


@seeded(30)
@given(st.binary(max_size=200) | st.text(max_size=50).map(str.encode))
def test_any_description(attempt, content):
    sound_or_refused(attempt, zipped({"GeneralSceneDescription.xml": content}))


grid = st.sampled_from([0, 0.145, 0.3, 1, 2, 3, 3.145])
point = st.tuples(grid, grid, st.sampled_from([0, 5.7, 6, 6, 6, 7]))
names = st.sampled_from(["", "F34", "F34 3m", "Corner", "Hoist", "Speaker", "LX1"]) | st.text(
    st.characters(exclude_categories=("Cc", "Cs", "Cn")), max_size=6
)
shapes = st.sampled_from([None, box((0, 3)), box((-1, 1)), box((-0.145, 0.145)), arc(2, 90)])
objects = st.tuples(
    st.sampled_from(["Truss", "Truss", "Fixture", "Fixture", "Support", "SceneObject"]),
    names,
    point,
    shapes,
    st.sampled_from([0, 0, 90, 180, 45]),
    st.sampled_from([0, 0, 0, 30, 90]),
)


def drawn(listed):
    drawing = Drawing()
    for n, (node, name, at, points, heading, rake) in enumerate(listed):
        inner = f"<Geometries>{drawing.mesh(points)}</Geometries>" if points else ""
        drawing.add(node, name, at, inner=inner, heading=heading, rake=rake, key=str(n))
    return drawing.packed()


def load_count(plan):
    owners = plan["trusses"] + plan.get("points", [])
    loads = [load for owner in owners for load in owner.get("loads", [])]
    return sum(len(load["at"]) if "at" in load else load.get("qty", 1) for load in loads)


@seeded(40)
@given(st.lists(objects, max_size=9), st.lists(objects, max_size=4), st.integers(0, 4))
def test_an_update_of_an_untouched_plan_has_the_loads_of_a_new_import(attempt, old, added, gone):
    new = old[gone:] + added
    summary, fresh = attempt(drawn(new))
    fixtures = summary.tallies[0]
    assert fixtures.read == sum(node == "Fixture" for node, *_ in new)
    assert load_count(fresh) >= fixtures.used
    attempt(drawn(old))
    _, updated = attempt(drawn(new), update=True)
    assert load_count(updated) >= load_count(fresh)
    _, again = attempt(drawn(new), update=True)
    assert again["trusses"] == updated["trusses"]


def slots(value):
    """Each place in a plan that holds a value, as its owner and its key."""
    keys = (
        value if isinstance(value, dict) else range(len(value)) if isinstance(value, list) else ()
    )
    for key in keys:
        yield value, key
        yield from slots(value[key])


odd_values = st.sampled_from([None, "", [], {}, "x", 0, 90, "centre", [[1]], {"a": {"b": 1}}])


@seeded(25)
@given(st.integers(0, 999), odd_values)
def test_a_plan_in_any_state_is_updated_or_left_alone(attempt, tmp_path, where, value):
    _, plan = attempt(example().packed())
    places = list(slots(plan))
    owner, key = places[where % len(places)]
    owner[key] = value
    path = tmp_path / "show.yaml"
    path.write_text(before := yaml.safe_dump(plan))
    try:
        _, updated = attempt(bar().truss([1], (-1, 0, 6)).hoists(1).packed(), update=True)
    except InputError:
        assert path.read_text() == before
    else:
        # A truss that the user took out stays out, and the plan says so.
        assert updated["trusses"] or "which you took out" in str(updated["unresolved"])
