"""Each fault gets one error, with its file, its line, its cause and a hint."""

import pytest

from rigcheck.common.errors import InputError
from rigcheck.plan.reader import read_plan
from tests.plan.reading import one_truss

LOADS = [
    ("at: 1, wieght: 5", "Did you mean `weight`?"),
    ("at: 1, weight:5", "Put a space after the colon"),
    ("at: 1, weight: 5, count: 4", "Did you mean `qty`?"),
    ("at: 1, weight: 5, weight: 6", "`weight` is repeated"),
    ("at: 1, weight: 5, Weight: 6", "`weight` is repeated"),
    ("at: 1", "needs `weight`"),
    ("at: 1, weight: null", "needs `weight`"),
    ("at: 1, weight: ''", "no value"),
    ("weight: 5", "needs `at`"),
    ("at: [], weight: 5", "is empty"),
    ("at: 8.5, weight: 5", "0.50 m past the end of LX1"),
    ("at: 8.001, weight: 5", "1 mm past the end"),
    ("at: [1, 9], weight: 5", "past the end"),
    ("at: -1, weight: 5", "before the start"),
    ("at: 1, weight: -5", "cannot be negative"),
    ("at: 1, weight: .inf", "not a finite number"),
    ("at: 1, weight: -.inf", "not a finite number"),
    ("at: 1, weight: .nan", "not a finite number"),
    ("at: .nan, weight: 5", "not a finite number"),
    ("at: 1, weight: 1e999", "too large"),
    ("at: 1, weight: true", "not a number"),
    ("at: 1, weight: [5, 6]", "must be a single value"),
    ("at: 1, weight: 5 m", "is a length, and a weight is needed"),
    ("at: 5 kg, weight: 5", "is a weight, and a length is needed"),
    ("at: 1, weight: 3 kg/m", "is a weight per length"),
    ("at: 1, weight: 1 ton", "a ton may be"),
    ("at: 1, weight: '1,250 kg'", "ambiguous"),
    ("at: 1, weight: 1,250 kg", "ambiguous"),
    ("at: 2,5, weight: 5", "decimal comma"),
    ("at: [2,5, 3], weight: 5", "decimal comma"),
    ("at: [2,5 m], weight: 5", "decimal comma"),
    ("at: '1, 2, 3', weight: 5", "[1, 2, 3]"),
    ("at: 1:30, weight: 5", "not a number"),
    ("at: 1, weight: 010", "starts with a zero"),
    ("at: 1, weight: 0x10", "not a number"),
    ("at: 1, weight: 1_000", "not a number"),
    ("at: centr, weight: 5", "Did you mean `centre`?"),
    ("at: unknown, weight: 5", "still unknown"),
    ("at: node 0, weight: 5", "no node 0"),
    ("at: node 99, weight: 5", "no node 99"),
    ("at: node 2, weight: 5, seat: chord", "contradicts"),
    ("at: 1, weight: 5, seat: nod", "Did you mean `node`?"),
    ("at: 1, weight: 5, locked: maybe", "true or false"),
    ("at: 1, from: 0, to: 2, weight: 5", "both `at` and `from`"),
    ("from: 0, to: 8, weight: 24", "has no unit"),
    ("from: 0, to: 8, weight: -3 kg/m", "cannot be negative"),
    ("from: 0, to: 9, weight: 3 kg/m", "past the end"),
    ("from: 5, to: 2, weight: 3 kg/m", "further along"),
    ("from: 5, to: 5, weight: 3 kg", "further along"),
    ("from: 5, weight: 3 kg/m", "needs `to`"),
    ("from: 0, to: 8, weight: 3 kg/m, seat: node", "point loads only"),
]
BRIDLE = "bridle: {anchors: [[0, 0, 9], [2, 0, 9]], apex_height: 5}"
SUPPORTS = [
    ("{at: 1}, {at: 1000 mm}", "in one place"),
    ("{name: H1, at: 1}, {name: h1, at: 2}", "`h1` is repeated"),
    ("{name: H1}", "needs `at`"),
    ("{at: 9}", "past the end"),
    ("{at: [1, 7]}", "single value"),
    ("{at: 1, swl: 500}", "Did you mean `wll`?"),
    ("{at: 1, type: magnet}", "Use hoist, rope, stand, clamp, fixed or base"),
    ("{at: 1, wll: 0}", "more than zero"),
    ("{at: 1, wll: }", "no value"),
    ("{at: 1, point_limit: -1}", "more than zero"),
    ("{at: 1, stiffness: 1000}", "unit of a spring"),
    ("{at: 1, stiffness: 0 kN/m}", "more than zero"),
    ("{at: 1, stiffness: 10 N/m}", "at least 0.1 kN/m"),
    ("{at: 1, class: D9}", "Use D8, D8+ or C1"),
    ("{at: 1, seat: chord}", "slung at a node"),
    ("{at: 1, hung_from: {Mum: 1}}", "no truss `Mum`"),
    ("{at: 1, hung_from: {LX1: 2}}", "cannot hang from itself"),
    ("{at: 1, hung_from: LX1}", "must hold keys"),
    (f"{{at: 1, type: stand, {BRIDLE}}}", "this is a stand"),
    ("{at: 1, bridle: {anchors: [[0, 0, 9]], apex_height: 5}}", "two or three points"),
    ("{at: 1, bridle: {anchors: [[0, 0, 9], [2, 9]], apex_height: 5}}", "three figures"),
    ("{at: 1, bridle: {anchors: [[0, 0, 9], [2, 0, 9]]}}", "needs `apex_height`"),
    ("1", "Expected the keys of a support"),
    ("null", "empty entry"),
]
TRUSS_LINES = [
    ("lodas: []", "Did you mean `loads`?"),
    ("dynamic_factor: 1.2", "put it at the top"),
    ("bracing: 0", "more than zero"),
    ("braced_chords: both", "needs `bracing`"),
    ("rake: 100", "from -90 to 90"),
    ("heading: 3 m", "an angle is needed"),
    ("start: [0, 8]", "three figures"),
    ("deflection_limit: 0.01", "at least 1"),
    ("deflection_limit: 20 mm", "share of the span"),
    ("counterweights: [{at: 1, weight: -40}]", "cannot be negative"),
    *((f"loads: [{{{load}}}]", says) for load, says in LOADS),
    *((f"supports: [{supports}]", says) for supports, says in SUPPORTS),
]


@pytest.mark.parametrize(("line", "says"), TRUSS_LINES)
def test_a_fault_in_a_truss(read, line, says):
    problem = read.problem(one_truss(line))
    assert says in str(problem)
    assert problem.location.file == str(read.path)
    assert problem.location.line == (2 if "braced_chords" in line else 5)
    assert problem.hint


@pytest.mark.parametrize(
    ("size", "says"),
    [
        ("length: 0", "more than zero"),
        ("length: -8", "more than zero"),
        ("length: 8000", "A bare number is in m"),
        ("length: 8 kg", "a length is needed"),
        ("length: unknown", "still unknown"),
        ("pieces: []", "is empty"),
        ("pieces: 3", "must list"),
        ("pieces: [3, 0]", "more than zero"),
        ("pieces: [2,5, 3]", "decimal comma"),
        ("pieces: [3, 3]\n    length: 8", "add up to 6.00 m"),
        ("heading: 0", "needs `pieces` or `length`"),
        ("length: 8\n    loads: [{at: node 2, weight: 1}]", "not known without its pieces"),
    ],
)
def test_a_fault_in_a_trusss_size(read, size, says):
    assert says in str(read.problem(one_truss("supports: [{at: centre}, {at: end}]", size=size)))


@pytest.mark.parametrize(
    ("top", "says"),
    [
        ("format: 2", "this rigcheck reads 1"),
        ("units: furlongs", "Use metric or imperial"),
        ("code: din", "Use eurocode, en13814, bs or ansi"),
        ("dynamic_factor: 0.9", "from 1 to 10"),
        ("dynamic_factor: 20%", "a plain number is needed"),
        ("dynamic_factor:", "no value"),
        ("over_people:", "true or false"),
        ("over_poeple: true", "Did you mean `over_people`?"),
        ("level_tolerance: 10", "Give its unit"),
        ("loads: []", "indent it under one"),
        ("trusses: []", "`trusses` is repeated"),
        ("schedule:", "is empty"),
        ("ignore: [Floor]", "the plan has none"),
        ("fixtures: {Spot: 1, spot: 2}", "is repeated"),
        ("show: !!python/name:os.getcwd x", "is not read"),
        ("show: *tour", "refers to no anchor"),
        ("show: Tour: autumn", "in quotes"),
        ("show: 'Tour", "each quote is closed"),
        ("\tshow: Tour", "indented with a tab"),
        ("show: \x07", "control character"),
        ("  - {name: lx1, product: F34, length: 2}", "`lx1` is repeated"),
        ("  - {name: B, product: F35, length: 2}", "Did you mean"),
        ("  - {name: B, product: F31, pieces: [4]}", "does not come in pieces of 4.00 m"),
        ("  - {product: F34, length: 2}", "needs `name`"),
        ("  - {name: B, product: F34, length: 2", "is closed"),
        ("joints: [{connects: {LX1: 0}}]", "two different trusses"),
        ("joints: [{connects: {LX1: 0, lx 1: 8}}]", "two different trusses"),
        ("joints: [{connects: {LX1: 0, SL: 0}}]", "no truss `SL`"),
    ],
)
def test_a_fault_at_the_top(read, top, says):
    problem = read.problem(one_truss(top=top))
    assert (says in str(problem), problem.location.line) == (True, 5), problem
    assert problem.hint


@pytest.mark.parametrize(
    ("content", "says"),
    [
        ("", "empty"),
        ("# to do\n\n", "empty"),
        (b"\xef\xbb\xbf", "empty"),
        ("show: Tour\n", "needs `trusses`"),
        ("trusses: []\n", "no truss"),
        ("trusses:\n", "no truss"),
        ("- a\n- b\n", "not a plan"),
        ("Position,At,Weight\nLX1,2,32\n", "not a plan"),
        (b"PK\x03\x04...", "zip archive"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\1", "not a text file"),
        (one_truss(top="---") + one_truss(), "second document"),
    ],
)
def test_a_file_that_holds_no_plan(read, content, says):
    assert says in str(read.problem(content))


def test_a_point_is_in_doubt_beside_decimal_commas(read):
    plan = one_truss("loads:", "  - at: 2,5 m", "    weight: 1.250 kg")
    assert "ambiguous" in read.problem(plan).message
    assert read(plan.replace("2,5", "2.5")).trusses[0].point_loads[0].weight.kg == 1.25


def test_a_forgotten_dash_does_not_lose_a_load(read):
    lines = ("loads:", "  - at: 1", "    weight: 300", "    at: 2", "    weight: 5")
    assert [p.location.line for p in read.problems(one_truss(*lines))] == [8, 9]


def test_support_names_differ_across_trusses(read):
    other = "  - {name: B, product: F34, length: 2, supports: [{name: H1, at: 1}]}"
    problem = read.problem(one_truss("supports: [{name: H1, at: 1}]", top=other))
    assert (problem.location.line, "first used on line 5" in problem.message) == (6, True)


def test_all_faults_come_in_one_run_in_the_order_of_the_file(read):
    lines = ("supports: [{at: 1, wll: -1}]", "loads: [{at: 9, weight: 1}]", "colour: red")
    plan = one_truss(*lines, top="code: din").replace("F34", "F35")
    assert [problem.location.line for problem in read.problems(plan)] == [3, 5, 6, 7, 8]


def test_a_missing_file_gets_its_neighbour_suggested(read, tmp_path):
    read(one_truss())
    with pytest.raises(InputError, match=r"no such file. Did you mean `show\.yaml`"):
        read_plan(tmp_path / "show.yml", read.catalog)
    with pytest.raises(InputError, match="is a folder"):
        read_plan(tmp_path, read.catalog)


@pytest.mark.parametrize(
    "weight", [float("nan"), float("inf"), -1, True, 10**5000, b"5", [5]], ids=type
)
def test_a_mappings_error_gives_the_path_in_place_of_a_line(catalog, weight):
    truss = {"name": "A", "product": "F34", "length": 4, "loads": [{"at": 1, "weight": weight}]}
    with pytest.raises(InputError, match=r"`trusses\[0\]\.loads\[0\]\.weight`"):
        read_plan({"trusses": [truss]}, catalog)


def test_a_mapping_that_holds_itself(catalog):
    plan = {"trusses": []}
    plan["trusses"].append(plan)
    with pytest.raises(InputError, match="nested more than"):
        read_plan(plan, catalog)
