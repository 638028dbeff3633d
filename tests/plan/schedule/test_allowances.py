import pytest

from rigcheck.products.gear import Hardware
from tests.plan.reading import Reader, WithItems

ROWS = "Truss,At,Name,Weight,Qty\nLX1,2,Spot,30,1\nLX1,4,PAR,5,2\n"


def test_a_clamp_for_each_fixture(schedule):
    loads = schedule.plan(ROWS, "allowances: {clamp: 1.5}").trusses[0].point_loads
    assert [(load.name, load.at_m, load.weight.kg) for load in loads] == [
        ("Spot", 2, 30),
        ("2 x PAR", 4, 10),
        ("Clamp for Spot", 2, 1.5),
        ("Clamp for 2 x PAR", 4, 3),
    ]


@pytest.mark.parametrize(
    ("cable", "kg_per_m"),
    [("2 kg/m", [[2], [2]]), ("10%", [[0.5], []]), ("0", [[], []]), ("unknown", [[None], [None]])],
)
def test_cable_runs_the_length_of_each_truss(schedule, cable, kg_per_m):
    """10% of LX1's 40 kg is 0.5 kg on each of its 8 m. LX2 has no fixtures."""
    trusses = schedule.plan(ROWS, f"allowances: {{cable: {cable}}}").trusses
    assert [[load.weight_per_m.kg for load in t.spread_loads] for t in trusses] == kg_per_m
    assert all((c.from_m, c.to_m) == (0, t.length_m) for t in trusses for c in t.spread_loads)


def test_a_trusss_own_allowance_replaces_only_what_it_names(schedule):
    (truss,) = schedule.read(
        "allowances: {clamp: 1, cable: 2 kg/m}\n"
        "trusses:\n"
        "  - name: A\n"
        "    product: F34\n"
        "    length: 4\n"
        "    allowances: {clamp: 3}\n"
        "    loads: [{at: 1, weight: 20}, {at: 2, item: Example Sling}]\n"
        "    counterweights: [{at: 0, weight: 50}]\n"
    ).trusses
    assert [load.weight.kg for load in truss.point_loads] == [20, 1.5, 3]
    assert [load.weight_per_m.kg for load in truss.spread_loads] == [2]


@pytest.mark.parametrize(
    ("allowance", "says"),
    [
        ("cable: 10", "neither a weight per length nor a percentage"),
        ("cable: -5%", "cannot be negative"),
        ("clamp: -1", "cannot be negative"),
        ("clamps: 1", "Did you mean `clamp`?"),
    ],
)
def test_a_bad_allowance(schedule, allowance, says):
    assert says in str(schedule.problem(ROWS, f"allowances: {{{allowance}}}"))


@pytest.mark.parametrize(
    ("stored", "key", "kg"),
    [
        ({"source": "GDTF file spot.gdtf"}, "item", [20, 2]),
        ({"source": "a data sheet"}, "fixture", [20, 2]),
        ({"source": "a data sheet"}, "item", [20]),
        ({"source": "GDTF file clamp.gdtf", "wll_kg": 500.0}, "fixture", [20]),
    ],
)
def test_a_light_that_is_stored_as_hardware(tmp_path, catalog, stored, key, kg):
    read = Reader(tmp_path, WithItems(catalog, Hardware(name="Thing", weight_kg=20.0, **stored)))
    (truss,) = read(
        "allowances: {clamp: 2}\n"
        f"trusses: [{{name: A, product: F34, length: 4, loads: [{{at: 1, {key}: Thing}}]}}]\n"
    ).trusses
    assert [load.weight.kg for load in truss.point_loads] == kg


@pytest.mark.parametrize(
    ("name", "more", "kg"),
    [
        ("Acme Spot 700", {}, [20, 2]),
        ("Acme Spot 700", {"description": "Typed in"}, [20]),
        ("Spreader", {}, [20]),
        ("Acme Corner 90", {}, [20]),
        ("Acme F34 C21", {}, [20]),
        ("Acme Trigger", {}, [20]),
    ],
)
def test_a_gdtf_light_that_was_given_a_source_of_its_own(tmp_path, catalog, name, more, kg):
    item = Hardware(name=name, maker="Acme", source="Our store", weight_kg=20.0, **more)
    (truss,) = Reader(tmp_path, WithItems(catalog, item))(
        "allowances: {clamp: 2}\n"
        f"trusses: [{{name: A, product: F34, length: 4, loads: [{{at: 1, item: {name}}}]}}]\n"
    ).trusses
    assert [load.weight.kg for load in truss.point_loads] == kg
