"""Plans with the answers of PyNiteFEA 3.2.0, confirmed by a second solver."""

import json

import pytest

from tests.rigs import DATA

CASES = [
    json.loads(line)
    for name in ("beam", "grid", "subhung")
    for line in (DATA / f"{name}.jsonl").read_text().splitlines()
]


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["plan"]["show"])
def test_loads_moments_and_deflections(check, case):
    result, expect = check(case["plan"]), case["expect"]
    loads = {support.name: support.load_kg for support in result.supports}
    moments = {truss.name: truss.moment_max_knm for truss in result.trusses}
    sags = {truss.name: truss.deflection_max_mm for truss in result.trusses}
    assert loads == pytest.approx(expect["load_kg"], abs=0.5)
    assert moments == pytest.approx(expect["moment_max_knm"], rel=0.005)
    # The answers are stored to 0.01 mm, which is over 0.5% of a sag under 1 mm.
    assert sags == pytest.approx(expect["deflection_max_mm"], rel=0.005, abs=0.005)
