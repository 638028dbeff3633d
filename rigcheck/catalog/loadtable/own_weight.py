"""Holds a column of the truss's own weight against the weight that the user gave."""

from collections.abc import Sequence
from statistics import median

from rigcheck.catalog.loadtable.columns import Column
from rigcheck.catalog.loadtable.figures import Figure, read_figures
from rigcheck.catalog.loadtable.headings import own_weight_unit
from rigcheck.common.errors import InputError, Location, Problem
from rigcheck.common.units import Display
from rigcheck.inputs.quantity import Notation
from rigcheck.inputs.text import quoted

ROUNDED, WRONG = 0.03, 0.10
"""Weights this far apart are the same, and this far apart cannot both be right."""


def weight_flags(
    columns: Sequence[Column],
    spans: Sequence[Figure],
    kg_per_m: float,
    show: Display,
    notation: Notation,
    file: str,
) -> list[Problem]:
    """Warns of a small difference, and refuses a large one. Bare figures are in `show`'s unit."""
    flags = []
    for column in columns:
        raw = column.raw
        unit = own_weight_unit(raw.heading, show.weight_unit)
        if column.role != "unused" or column.named or unit is None:
            continue
        figures = read_figures(raw, unit, notation, file, [])
        found = [(f, span.value) for f, span in zip(figures, spans, strict=True) if f]
        if not found:
            continue
        constant = len(found) > 1 and len({figure.value for figure, _ in found}) == 1
        per_length = found[0][0].dimension == "spread"
        if constant and not per_length:
            continue  # of one piece, whose length is not said
        printed = median(f.value / (1 if per_length else span_m) for f, span_m in found)
        rounding = median(figure.step / figure.value for figure, _ in found) / 2
        apart = abs(kg_per_m / printed - 1) - rounding
        message = (
            f"Column {raw.number}, {quoted(raw.heading)}, gives a self-weight of "
            f"{show.spread(printed)}, and --weight is {show.spread(kg_per_m)}."
        )
        place = Location(file, raw.line)
        if apart > WRONG:
            hint = f'Correct --weight, or add --column "{raw.number}=ignore" if it is right.'
            raise InputError.one(message, place, hint)
        if apart > ROUNDED:
            flags.append(Problem(message, place, "--weight is used. Check it."))
    return flags
