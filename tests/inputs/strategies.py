"""What the fuzz tests share."""

import dataclasses
import math
import os

from hypothesis import HealthCheck, settings
from hypothesis import strategies as st

from rigcheck.products.entry import Entry


def seeded(examples):
    """`RIGCHECK_FUZZ=20` tries twenty times as many examples, and other ones on each run."""
    longer = int(os.environ.get("RIGCHECK_FUZZ", 0))
    return settings(
        max_examples=examples * max(longer, 1),
        derandomize=not longer,
        database=None,
        deadline=None,
        suppress_health_check=list(HealthCheck),
    )


PIECES = [
    *"0123456789.,-+ '\"/%#e’”½²\u00a0\n\t",
    *("000", "1,250", "12", "1e308", "1e-320", "nan", "inf", "kg", "lb", "kN", "t", "ton"),
    *("m", "mm", "ft", "in", "/m", "deg", "L/", "node ", "centre", "unknown"),
]
ODD_FIGURES = [
    *("0", "-0", "-1", "1e-9", "1e-300", "0.0001", "0.01", "1", "3", "8", "89.9", "90", "999"),
    *("1e6", "1e12", "1e13", "nan", "inf", "", "unknown", "end", "node 3", "1e12 kg/m", "2 kN"),
    *("0.1 kN/m", "1e12 N/m", "1e-9 kNm", "1e12%", "true", "fixed", "stand", "clamp", "pinned"),
]
figures = st.one_of(
    st.sampled_from(ODD_FIGURES),
    st.lists(st.sampled_from(PIECES), max_size=7).map("".join),
    st.text(max_size=8),
)


@st.composite
def damaged(draw, data, splices):
    """`data` with a few stretches cut out or replaced."""
    for _ in range(draw(st.integers(1, 3))):
        start = draw(st.integers(0, len(data)))
        new = draw(st.sampled_from(splices).map(str.encode) | st.binary(max_size=2))
        data = data[:start] + new + data[start + draw(st.integers(0, 6)) :]
    return data


def is_finite(value):
    """Whether every number in a plan or a result is."""
    if dataclasses.is_dataclass(value) and not isinstance(value, Entry):
        return all(is_finite(getattr(value, field.name)) for field in dataclasses.fields(value))
    if isinstance(value, tuple):
        return all(map(is_finite, value))
    return not isinstance(value, float) or math.isfinite(value)
