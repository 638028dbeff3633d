"""The short forms that people type."""

import jsonschema
import pytest
import yaml

from rigcheck.plan.schema import plan_schema


def truss(keys, top=""):
    return f"{top}\ntrusses:\n  - name: A\n    product: F34\n    {keys}\n"


@pytest.mark.parametrize(
    ("typed", "pieces"),
    [
        ("4 x 3 m", (3, 3, 3, 3)),
        ("2x3", (3, 3)),
        ("2 × 2,5m", (2.5, 2.5)),
        ("3 m x 2", (3, 3)),
        ("3 + 3 + 2 m", (3, 3, 2)),
        ("2 x 300 + 50 cm", (3, 3, 0.5)),
        ("2 x 3 m, 1 x 2 m", (3, 3, 2)),
        ("[1, 2 x 3 m, 2]", (1, 3, 3, 2)),
        ("2 x 10'", (3.048, 3.048)),
    ],
)
def test_pieces(read, typed, pieces):
    assert read(truss(f"pieces: {typed}")).trusses[0].pieces_m == pieces
    jsonschema.validate(yaml.safe_load(truss(f"pieces: {typed}")), plan_schema())


def test_bare_pieces_are_in_the_plans_units(read):
    assert read(truss("pieces: 2 x 8", "units: imperial")).trusses[0].pieces_m == (2.4384,) * 2


@pytest.mark.parametrize(
    ("typed", "says"),
    [
        ("4", "must list the length"),
        ("0 x 3", "not a count of pieces"),
        ("2.5 x 3 m", "not a count of pieces"),
        ("2 x 3 x 4", "not a count of pieces"),
        ("2 x 3 kg", "a length is needed"),
        ("2 x 3000", "must be at least"),
        ("3 +", "no value"),
        ("999999999 x 3", "1,000 pieces"),
    ],
)
def test_pieces_that_cannot_be_read(read, typed, says):
    assert says in str(read.problem(truss(f"pieces: {typed}")))


def test_counts_and_other_words_for_supports(read):
    text = truss(
        "length: 6\n"
        "    supports: [{at: 0, type: motor}, {at: 6, type: steel}]\n"
        "    counterweights: [{at: 0, weight: 10, qty: 2}]\n"
        "    loads:\n"
        "      - {name: PAR, at: [1, 2], weight: 4, qty: 3, area: 0.5}\n"
        "      - {fixture: Tile, qty: 12, from: 1, to: 4}\n"
        "      - {weight: 0.5 kg/m, qty: 4}",
        "fixtures: {Tile: 10}\nallowances: {clamp: 1}\n"
        "points: [{name: PA, type: motor, loads: [{weight: 50, qty: 8}]}]",
    )
    jsonschema.validate(yaml.safe_load(text), plan_schema())
    plan = read(text)
    (own,) = plan.trusses
    assert [support.type for support in plan.supports] == ["hoist", "rope", "hoist"]
    assert [(load.name, load.weight.kg, load.area_m2) for load in own.point_loads[1:3]] == [
        ("3 x PAR", 12, 1.5),
        ("Clamp for 3 x PAR", 3, None),
    ]
    assert [run.weight_per_m.kg for run in own.spread_loads] == [40, 2]
    assert (own.counterweights[0].weight.kg, plan.points[0].payload_kg) == (20, 400 + 8)


@pytest.mark.parametrize("qty", ["0", "-1", "1.5", "many", "unknown"])
def test_a_count_that_is_none(read, qty):
    text = truss(f"length: 6\n    loads: [{{at: 1, weight: 4, qty: {qty}}}]")
    assert "`qty`" in read.problem(text).message
