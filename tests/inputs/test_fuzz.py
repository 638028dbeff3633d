import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from rigcheck.inputs import quantity
from rigcheck.inputs.quantity import QuantityError
from tests.inputs.strategies import figures, seeded

notations = st.sampled_from(["point", "comma", "mixed"])


@seeded(600)
@given(figures, notations, st.sampled_from([None, "m", "lb", "kg/m", "bogus"]))
def test_any_text_gives_a_finite_figure_or_a_cause(text, notation, unit):
    try:
        outcome = math.isfinite(quantity.parse(text, notation, unit).value)
    except QuantityError as error:
        outcome = bool(error.message and error.hint)
    assert outcome


@seeded(300)
@given(st.integers(0, 9_999_999), st.integers(0, 3), st.booleans(), st.booleans(), notations)
def test_a_weight_is_read_as_meant_or_refused(digits, decimals, german, grouped, notation):
    """Only a file that shows the other decimal mark, and no sign of the writer's, can mislead."""
    kg = digits / 10**decimals
    text = f"{kg:{',' * grouped}.{decimals}f} kg"
    if german:
        text = text.translate(str.maketrans(",.", ".,"))
        notation = "comma" if notation == "point" else notation
    try:
        read = quantity.weight(text, None, notation).kg
    except QuantityError as error:
        read = kg if "ambiguous" in error.message else None
    assert read == pytest.approx(kg)
