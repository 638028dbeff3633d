"""Expected figures follow from 1 in = 25.4 mm, 1 lb = 0.45359237 kg and 9.81 N per kg."""

import pytest

from rigcheck.inputs import quantity
from rigcheck.inputs.quantity import QuantityError


@pytest.mark.parametrize(
    ("metres", "spellings"),
    [
        (
            2.5,
            ["2.5", "2,5", "2.5m", "2,5 m", "250 cm", "2500 MM", "2 500 mm", " 2.5\u00a0Metres "],
        ),
        (0.25, ["250 mm", ".25", "0,250", "2.5e-1", "+0.25"]),
        (3.81, ["12'6\"", "12' 6\"", "12'-6\"", "12 ft 6 in", "12’6”", "12′6″", "12'6''", "12'6"]),
        (3.81, ["12.5 ft", "12.5'", '150"', "150 in", "12ft6in", "12 feet 6 inches"]),
        (0.1651, ['6 1/2"', '6-1/2"', '6½"', "0'6.5\"", "6,5 in"]),
        (0.0127, ['1/2"', "1/2 in"]),
        (0.3599942, ["1'2.173\""]),
        (-0.1524, ["-0'6\"", "−0’6”", '-6"']),
        (-3.81, ["-12'6\""]),
    ],
)
def test_lengths(metres, spellings):
    assert [quantity.length(text) for text in spellings] == pytest.approx([metres] * len(spellings))


@pytest.mark.parametrize(
    ("kg", "spellings"),
    [
        (32, ["32", "32kg", "32 KG", "32 kgs", "32.0 kg.", "32000 g"]),
        (1250, ["1250 kg", "1 250 kg", "1'250 kg", "1,250.0 kg", "1.250,0 kg", "1.25 t"]),
        (1_250_000, ["1,250,000", "1.250.000"]),
        (31.7514659, ["70 lb", "70lbs", "70#", "70 pounds"]),
        (100, ["0.981 kN", "981 N", "98.1 daN"]),
    ],
)
def test_weights(kg, spellings):
    assert [quantity.weight(text).kg for text in spellings] == pytest.approx([kg] * len(spellings))


def test_a_force_stays_a_force():
    assert quantity.weight("1.2 kN").kn(newtons_per_kg=10) == pytest.approx(1.2)
    assert quantity.weight("120 kg").kn(newtons_per_kg=10) == pytest.approx(1.2)


def test_other_dimensions():
    assert (
        quantity.spread("10 lb/ft").kg == quantity.spread("10 plf").kg == pytest.approx(14.8816394)
    )
    assert quantity.spread("3 kg per m").kg == 3
    assert quantity.stiffness("10 kN/mm") == 10_000
    assert quantity.moment("12 kNm") == 12
    assert (
        quantity.moment("1000 lbf ft") == quantity.moment("1000 ft-lb") == pytest.approx(1.3558179)
    )
    assert quantity.angle("90°") == 90
    assert quantity.percent("10 %") == 0.1
    assert {quantity.span_ratio(text) for text in ("100", "L/100", "l / 100", "1/100")} == {100}


def test_a_typed_unit_beats_the_bare_one():
    assert quantity.length("10", "ft") == pytest.approx(3.048)
    assert quantity.length("10 m", "ft") == 10


@pytest.mark.parametrize(
    ("text", "notation", "kg"),
    [
        ("1.250", "point", 1.25),
        ("1,250", "comma", 1.25),
        ("0,250 kg", "point", 0.25),
        ("1,2500 kg", "mixed", 1.25),
        ("1,250", "point", None),
        ("1,250 kg", "point", None),
        ("1,250 kg", "comma", None),
        ("1.250", "comma", None),
        ("1.250 kg", "mixed", None),
        ("1,250", "mixed", None),
    ],
)
def test_three_digits_after_a_mark(text, notation, kg):
    if kg is not None:
        assert quantity.weight(text, "kg", notation).kg == kg
        return
    with pytest.raises(QuantityError, match="ambiguous") as raised:
        quantity.weight(text, "kg", notation)
    assert "1250" in raised.value.hint


@pytest.mark.parametrize(
    "text",
    [
        *(
            "",
            "kg",
            "nan",
            "inf",
            "1e400",
            "1:30",
            "010",
            "0x10",
            "1_000",
            "--5",
            "1.2.3",
            "1,25,0",
        ),
        *("1 ton", "2 Tons", "5 stone", "5 m", "5 kg/m", "10-12", "2 x 16", "~30", "<30", "3 2"),
        *("٣٢", "5²", "=A1*2", "2024-05-02", "9" * 500),
    ],
)
def test_what_is_not_a_weight(text):
    with pytest.raises(QuantityError) as raised:
        quantity.weight(text)
    assert raised.value.hint


@pytest.mark.parametrize("text", ["12'13\"", "12'6'", '1/0"', "2 m 50", "6\"12'"])
def test_what_is_not_a_length(text):
    with pytest.raises(QuantityError):
        quantity.length(text)
