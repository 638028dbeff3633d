"""A product made from the load table of F34 or F33 allows no more than the report does."""

import pytest

from rigcheck.plan.reader import read_plan
from tests.catalog.loadtable.comparison import SHAPES, allowed, outcome, rig, table_product

SEEDS = 75
"""The first of the 300 that `comparison` runs."""


@pytest.mark.parametrize("name", SHAPES)
def test_the_table_allows_under_six_percent_more_than_its_product(name, catalog):
    table, loaded = table_product(name, catalog), 0
    for seed in range(SEEDS):
        read = read_plan(rig(seed, name), catalog)
        passes, fails = allowed(read, table, within=1.03)
        if passes:
            loaded += 1
            assert outcome(read, catalog.truss(name), fails / 1.06)[0], seed
    assert loaded > 0.9 * SEEDS
