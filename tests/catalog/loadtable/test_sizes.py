"""The bounds on a size or a stiffness, against products whose true figures are known."""

from dataclasses import replace

import numpy as np
import pytest

from rigcheck.products.equivalents import axial_kn, equivalents_of
from rigcheck.products.sizes import design_margin, sizes_of, stand_ins
from rigcheck.products.truss import LatticeStrength, Stiffness, TableStrength
from tests.catalog.loadtable.builders import METRIC, reading, table_of_product

SHAPES = {4: "box", 3: "triangle", 2: "ladder"}


def bare_tables(catalog):
    """Each shipped product, with its table alone and then with its shape."""
    for product in catalog.trusses():
        known = product.strength
        if isinstance(known, TableStrength):
            table, shape = replace(product, stiffness=Stiffness()), known.shape
        else:
            table = table_of_product(product, catalog, spans=(2, 4, 6, 10), patterns=("udl",))
            shape = SHAPES[known.chords] if isinstance(known, LatticeStrength) else "tube"
        for given in (None, shape):
            yield product, replace(table, strength=TableStrength(shape=given))


def test_every_shipped_product_lies_within_the_bounds_of_its_own_table(catalog):
    for product, table in bare_tables(catalog):
        sizes, true = sizes_of(table), product.strength
        if ei := product.stiffness.ei_knm2:
            assert sizes.ei_knm2.least <= ei <= sizes.ei_knm2.most, product.name
        if depth_m := getattr(true, "depth_m", None) or getattr(true, "diameter_m", None):
            assert sizes.depth_m.least <= depth_m <= sizes.depth_m.most, product.name
        if width_m := getattr(true, "width_m", None):
            assert sizes.width_m.least <= width_m <= sizes.width_m.most, product.name
            assert depth_m / width_m <= sizes.slimness, product.name
        if gj := product.stiffness.gj_knm2:
            assert stand_ins(table, False).torsion <= gj <= stand_ins(table, True).torsion


def sized(shape, **more):
    return reading(METRIC, shape=shape, depth="0.3", width="0.2", **more).product


def test_the_equivalents_of_a_box_and_a_triangle():
    one = np.float64(1)
    box, triangle = (equivalents_of(sized(shape)) for shape in ("box", "triangle"))
    assert box.moment(2 * one, one, 10 * one, one) == pytest.approx(2 + 1.5 + 1.5)
    assert box.shear(one, 2 * one, 0.6 * one) == pytest.approx(np.hypot(1 + 3, 2 + 2))
    assert triangle.moment(2 * one, one, 10 * one, one) == pytest.approx(2 + 1.5 + 1)
    assert triangle.shear(one, 2 * one, 0.6 * one) == pytest.approx(1 + 2.4 + 6)


def test_axial_force_and_the_margin_for_standing(catalog):
    """H30V's 20 m row proves 16.0 kNm, which is 33.5 kN in each of four chords."""
    assert axial_kn(catalog.truss("H30V")) == pytest.approx(4 * 33.5, rel=0.005)
    products = catalog.truss("H30V"), catalog.truss("F34"), sized("box", basis="limit-state")
    assert [design_margin(product) for product in products] == [1.5, 1, 1]
