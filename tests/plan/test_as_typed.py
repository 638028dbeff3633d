"""The short forms that people type."""

import pytest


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
