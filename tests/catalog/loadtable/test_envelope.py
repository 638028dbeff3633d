from dataclasses import replace

import numpy as np
import pytest

from rigcheck.products.envelope import envelope_of, seems_to_buckle
from rigcheck.products.truss import PrintedTable
from tests.catalog.loadtable.builders import METRIC, reading

KN = 9.81e-3


def test_one_centre_load_proves_its_shear_with_its_moment():
    envelope = envelope_of(reading("span m,centre kg\n4,1000", weight="5 kg/m").product)
    assert (envelope.shear_kn, envelope.moment_knm) == pytest.approx((510 * KN, 1010 * KN))
    assert envelope.utilisation(500 * KN, 1010 * KN) == pytest.approx(1)
    assert envelope.utilisation(500 * KN, 1010 * KN) <= 1


def test_a_uniform_load_does_not_prove_both_peaks_together():
    envelope = envelope_of(reading("span m,udl kg/m\n4,495", weight="5 kg/m").product)
    x = np.linspace(0, 2, 501)
    along = envelope.utilisation(500 * (2 - x) * KN, 250 * x * (4 - x) * KN)
    assert along.max() <= 1
    assert along.min() > 0.999
    # v = m on m = 1 - v^2 is the golden ratio.
    assert envelope.utilisation(1000 * KN, 1000 * KN) == pytest.approx(1.618, abs=0.001)


def test_utilisation_never_falls_as_a_force_grows():
    shear, moment = np.meshgrid(np.linspace(0, 15, 61), np.linspace(0, 15, 61))
    used = envelope_of(reading(METRIC).product).utilisation(shear, moment)
    assert np.diff(used, axis=0).min() >= 0
    assert np.diff(used, axis=1).min() >= 0


def test_of_the_shipped_tables_only_the_unbraced_ladder_s_seems_to_buckle(catalog):
    found = {
        (product.name, table.bracing_m)
        for product in catalog.trusses()
        for table in product.tables
        if (table.system, table.criterion, table.deflection_limit) == ("span", "all", None)
        and seems_to_buckle(replace(product, tables=(PrintedTable(cells=table.cells),)))
    }
    assert found == {("F42", None)}
