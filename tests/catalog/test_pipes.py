"""The shipped pipes, against their sections."""

import pytest

from rigcheck.engine.table import Conditions, allowable_load
from tests.rigs import bar, flagged, load

PIPES = {
    "Steel 48.3 x 3.2": (235, 210_000, 11.59, 4.80, 3.56),
    "Steel 48.3 x 4.0": (235, 210_000, 13.8, 5.70, 4.37),
    "Aluminium 48.3 x 4.47": (250, 70_000, 14.9, 6.18, 1.67),
    "Steel 1.5 in schedule 40": (207, 210_000, 12.90, 5.35, 4.05),
}
"""Strength and E in N/mm2, I in cm4, W in cm3, and kg/m."""


@pytest.mark.parametrize("name", PIPES)
def test_a_pipe_takes_its_elastic_moment(name, catalog):
    strength, e_mpa, i_cm4, w_cm3, kg_per_m = PIPES[name]
    product = catalog.truss(name)
    row = allowable_load(product, catalog.rules(), 2, "centre", Conditions())
    newton_m = strength * w_cm3 / 1.1 - 1.35 * 10 * kg_per_m * 2**2 / 8
    assert row.load_kg == pytest.approx(newton_m * 4 / 2 / 15, rel=0.002)
    assert product.stiffness.ei_knm2 == pytest.approx(e_mpa * i_cm4 * 1e-5)
    assert "derived" in product.citation


@pytest.mark.parametrize(
    ("name", "knm"), [("Steel 48.3 x 4.0", 1.12), ("Aluminium 48.3 x 4.47", 1.33)]
)
def test_it_stays_under_the_scaffold_tables(name, knm, catalog):
    assert catalog.truss(name).strength.moment_knm / 1.35 < knm


@pytest.mark.parametrize(
    ("size", "rated"),
    [([6], True), (6, True), ("21 ft", True), ([3, 3], False), (7, False), ([7], False)],
)
def test_a_joint_has_no_rating(size, rated, check):
    rig = bar(size, (0.5, 3.1, 5.8), load(2, 20), product="Steel 48.3 x 4.0")
    assert flagged(check(rig)) == ({} if rated else {"coupler": "unverified"})
