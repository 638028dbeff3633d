"""Holds the columns of a table against each other, where a heading leaves the meaning open.

On one span, every pattern gives much the same moment. A column that is read wrongly does not.
"""

from collections.abc import Sequence
from dataclasses import replace
from statistics import median

from rigcheck.catalog.loadtable.columns import Column, unclear
from rigcheck.catalog.loadtable.figures import Figure
from rigcheck.common.errors import InputError, Problem
from rigcheck.products.printed import lever, loads_on

LOOSE = (0.4, 1.4)
"""A column's moment over that of a sure one. Shear alone parts them by 0.5 to 1.33, and a total
that is read as `each` gives 2 or more."""

CLOSE = (0.88, 1.13)
"""The same, where neither is sure: two totals that are both read as `each` give 1.2 or more."""

MISNAMED = 3.1


def settled(columns: Sequence[Column], spans: Sequence[Figure], file: str) -> list[Column]:
    """The columns, with each open meaning borne out by the figures, or else refused."""
    loads = [column for column in columns if column.role == "load" and any(column.figures)]
    problems: list[Problem] = []
    totals = {}
    for column in loads:
        others = [other for other in loads if other is not column]
        sure = [other for other in others if not other.assumed]
        if not column.assumed:
            ratios = _ratios(column, sure or others, spans)
            if ratios and min(ratios) > MISNAMED and not column.named:
                fault = f"gives {min(ratios):.1f} times the moment of the others, so it is misnamed"
                problems.append(unclear(column.raw, file, fault))
            continue
        unlike = [other for other in others if other.pattern != column.pattern]
        if _fits(column, sure or unlike, spans, LOOSE if sure else CLOSE):
            continue
        as_total = replace(column, total=True)
        if _fits(as_total, sure, spans, CLOSE):
            totals[column.raw] = as_total
        else:
            problems.append(_unproved(column, file))
    if problems:
        raise InputError(problems)
    return [totals.get(column.raw, column) for column in columns]


def _fits(
    column: Column, others: list[Column], spans: Sequence[Figure], within: tuple[float, float]
) -> bool:
    return any(within[0] < ratio < within[1] for ratio in _ratios(column, others, spans))


def _ratios(column: Column, others: list[Column], spans: Sequence[Figure]) -> list[float]:
    """The longer spans are compared, as a local limit or shear parts the columns on short ones."""
    ours, ratios = _moments(column, spans), []
    for theirs in (_moments(other, spans) for other in others):
        if shared := sorted(ours.keys() & theirs.keys()):
            ratios.append(median(ours[s] / theirs[s] for s in shared[len(shared) // 3 :]))
    return ratios


def _moments(column: Column, spans: Sequence[Figure]) -> dict[float, float]:
    pattern = column.pattern or "udl"
    moments = {}
    for span, load in zip(spans, column.figures, strict=True):
        if load:
            shares = loads_on(pattern, span.value) if column.total else 1
            moments[span.value] = load.value / shares * lever(pattern, span.value)
    return moments


def _unproved(column: Column, file: str) -> Problem:
    if column.pattern == "udl":
        doubt, example = "per length or a total", f"udl total {column.unit}"
    else:
        doubt, example = "each load or their total", f"{column.pattern} each {column.unit}"
    fault = f"does not say whether it is {doubt}, and the other columns do not settle it"
    return unclear(column.raw, file, fault, example)
