"""The keys of structures that stand on the floor."""

import pytest

from rigcheck.common.errors import InputError
from rigcheck.plan.reader import read_plan
from tests.standing_rigs import banner, goalpost, lamp, named, totem


def changed(rig, **more):
    rig["trusses"][0] |= more
    return rig


def sleeve_on_two_headers():
    rig = goalpost(6, 4)
    rig["trusses"].append(named(rig, "H12") | {"name": "More", "start": [6, 0, 4]})
    rig["joints"].append({"connects": {"H12": 6, "More": 0}, "type": "sleeve"})
    return rig


@pytest.mark.parametrize(
    ("rig", "words"),
    [
        (totem(3, foot={"size": None}), "No `size` is given for T base"),
        (totem(3, foot={"weight": None}), "No `weight` is given for T base"),
        (totem(3, foot={"size": [1]}), "must give two lengths"),
        (totem(3, foot={"size": [1, 0]}), "must be more than zero"),
        (totem(3, foot={"size": [800, 800]}), "which is no base"),
        (totem(3, foot={"friction": 6}), "cannot be over 1"),
        (totem(3, foot={"ballast": -5}), "cannot be negative"),
        (totem(3, foot={"at": 1}), "not at the foot of T"),
        (changed(totem(3), rake=-90), "Write `at: end`"),
        (changed(totem(3), rake=0), "not at the foot of an upright"),
        (totem(3, foot={"type": "stand"}), "is for a base, and this is a stand"),
        (totem(3, site=None), "needs `site`"),
        (totem(3, site="outdoor"), "needs `wind`"),
        (totem(3, wind="15"), "has no unit"),
        (totem(3, wind="7 Bft"), "gusts are higher"),
        (totem(3, wind="15 kg"), "neither a speed nor a pressure"),
        (totem(3, wind="-15 m/s"), "cannot be negative"),
        (totem(3, wind="200 kN/m2"), "far more than any wind"),
        (totem(3, push=0.5), "has no unit"),
        (totem(3, lamp(3, 30, "2 m")), "an area is needed"),
        (totem(3, lamp(3, 30, offset=[300, 0, 0])), "cannot be over 10.00 m"),
        (totem(3, lamp(3, 30, offset=0.3)), "three figures"),
        (totem(3, lamp(3, 30, panel=2)), "is for spread loads only"),
        (goalpost(6, 4, banner(1, 5, 2, side=None)), "needs `side`"),
        (goalpost(6, 4, banner(1, 5, None)), "needs `panel`"),
        (goalpost(6, 4, banner(1, 5, 2, area=3)), "both `area` and `panel`"),
        (sleeve_on_two_headers(), "connects no upright truss"),
    ],
    ids=lambda each: each if isinstance(each, str) else "",
)
def test_a_slip_gets_a_clear_message(check, rig, words):
    with pytest.raises(InputError) as error:
        check(rig)
    assert any(words in f"{each.message} {each.hint}" for each in error.value.problems)


@pytest.mark.parametrize(
    "rig",
    [
        *(
            totem(3, foot={key: "unknown"})
            for key in ("size", "weight", "ballast", "friction", "moment_limit")
        ),
        *(totem(3, **{"wind": 10, key: "unknown"}) for key in ("site", "wind", "storm", "push")),
        totem(3, lamp(3, 30, "unknown")),
        totem(3, lamp(3, 90, offset=[1, 0, 0]), foot={"weight": "unknown"}),
        goalpost(6, 3, banner(1, 5, "unknown"), foot={"ballast": 500}),
    ],
)
def test_what_is_unknown_keeps_the_plan_unverified(check, rig):
    assert check(rig).verdict == "unverified"


@pytest.mark.parametrize(
    "wind", ["20 m/s", "72km/h", "44.739 mph", "38.877 knots", "0.25 kN/m²", "250 Pa", "5.2214 psf"]
)
def test_a_wind_is_a_speed_or_a_pressure(catalog, wind):
    assert read_plan(totem(3, wind=wind), catalog).wind_ms == pytest.approx(20, rel=1e-4)


def test_an_imperial_plan_is_in_feet_and_pounds(catalog):
    rig = totem(10, lamp(10, 50, 10, offset=[1, 0, 0]), foot={"size": [3, 2]}, units="imperial")
    (truss,) = read_plan(rig, catalog).trusses
    (load,), base = truss.point_loads, truss.supports[0].base
    assert (load.area_m2, *load.offset_m) == pytest.approx((0.9290304, 0.3048, 0, 0))
    assert base.size_m == pytest.approx((0.9144, 0.6096))


def test_a_fixture_type_gives_its_area_to_loads_and_to_schedules(catalog, tmp_path):
    rows = tmp_path / "rows.csv"
    rows.write_text("Position,Type,Qty,At\nT,Spot,2,2\n")
    loads = {"at": 3, "fixture": "Spot"}, {"at": 1, "fixture": "Spot", "area": 1}
    rig = totem(3, *loads, fixtures={"Spot": {"weight": 30, "area": 0.25}}, schedule=str(rows))
    found = read_plan(rig, catalog).trusses[0].point_loads
    assert [(each.weight.kg, each.area_m2) for each in found] == [(30, 0.25), (30, 1), (60, 0.5)]


def test_a_base_and_an_area_come_from_the_catalog(cli, tmp_path):
    import json

    gear = tmp_path / "gear.yaml"
    gear.write_text(
        "hardware:\n- {name: Plate, source: Made up, weight: 10 kg, size: [1 m, 1 m]}\n"
        "fixtures:\n- {name: Spot, source: Made up, weight: 30 kg, area: 0.25 m2}\n"
    )
    assert cli("catalog", "import", gear).code == 0
    path = tmp_path / "totem.json"
    foot = {"item": "Plate", "size": None, "weight": None, "ballast": 40}
    path.write_text(json.dumps(totem(3, {"at": 3, "fixture": "Spot"}, foot=foot, wind=15)))
    found = cli("plan", path, "--json").json
    (base,) = found["supports"]
    assert (base["load_kg"], base["floor_kg"]) == pytest.approx((48, 98))
    assert base["ballast_required_kg"] == pytest.approx(39.3 - 10, abs=0.05)
    assert 15 < found["wind_limit_ms"] == found["storm_limit_ms"]
    assert found["buckling_factor"] > 100 > found["trusses"][0]["chord_max_kn"] > 0
