"""What recomputing the printed tables found: as lines, as JSON, or as a refusal to store."""

from collections.abc import Iterable, Sequence
from itertools import groupby
from typing import Any

from rigcheck.catalog.json_output import FORMAT
from rigcheck.catalog.listings import figure
from rigcheck.catalog.show import table_title
from rigcheck.catalog.verify import Disagreement, Verification, verify_product
from rigcheck.common.errors import InputError, Location, Problem
from rigcheck.common.terminal import table, wrap
from rigcheck.common.words import count
from rigcheck.products.gear import RiggingRules
from rigcheck.products.truss import TrussProduct
from rigcheck.store.files.reader import Located

_MOST_CELLS = 8
"""Unexplained cells that an overview lists for one product."""


def verification_lines(found: Sequence[Verification], every_cell: bool) -> list[str]:
    header = ("Product", "Cells", "Agree", "Explained", "Unexplained")
    lines = table(header, map(_counts, found), right=range(1, len(header)))
    for each in found:
        lines += _cell_lines(
            each, each.disagreements if every_cell else each.unexplained[:_MOST_CELLS]
        )
    lines.append("")
    for each in found:
        lines += [] if each.cells else wrap(_no_tables(each.product))
    wrong = sum(len(each.unexplained) for each in found)
    if wrong:
        lines += wrap(
            f"{count(wrong, 'cell')} cannot be explained. Check those cells, and the figures that "
            "govern them, against the source."
        )
    elif any(each.cells for each in found):
        lines.append("No disagreement is unexplained.")
    if not every_cell and any(each.disagreements for each in found):
        lines.append("Name a product, or add --verbose, to list every cell that disagrees.")
    return lines


def _counts(found: Verification) -> list[str]:
    differ, wrong = len(found.disagreements), len(found.unexplained)
    numbers = (found.cells, found.cells - differ, differ - wrong, wrong)
    return [found.product.name, *map(str, numbers)]


def _cell_lines(found: Verification, shown: Sequence[Disagreement]) -> list[str]:
    reasons = dict.fromkeys(each.explanation for each in shown if each.explanation)
    marks = {reason: f"[{number}]" for number, reason in enumerate(reasons, 1)}
    header = ("Cell", "Printed", "Computed", "Off", "Governs", "Why")
    lines = []
    for printed, group in groupby(shown, lambda each: each.table):
        rows = [
            (_cell(each), *_figures(each), each.governs, marks.get(each.explanation, "UNEXPLAINED"))
            for each in group
        ]
        lines += ["", *wrap(f"{found.product.name}: {table_title(printed)}")]
        lines += table(header, rows, right=(1, 2, 3))
    notes = [line for reason, mark in marks.items() for line in wrap(reason, f"{mark} ", "    ")]
    return lines + (["", *notes] if notes else [])


def _cell(each: Disagreement) -> str:
    sag = ", sag" * (each.figure == "sag")
    return f"{each.cell.pattern} {figure(round(each.cell.span_m, 2))} m{sag}"


def _unit(each: Disagreement) -> str:
    return "mm" if each.figure == "sag" else "kg/m" if each.cell.pattern == "udl" else "kg"


def _figures(each: Disagreement) -> tuple[str, str, str]:
    """The printed figure, the computed one, and how far apart they are."""
    printed = f"{each.printed:.1f} {_unit(each)}"
    if each.computed is None:
        return printed, "not judged", ""
    off = f"{each.computed / each.printed - 1:+.1%}" if each.printed else ""
    return printed, f"{each.computed:.1f} {_unit(each)}", off


def _no_tables(product: TrussProduct) -> str:
    return f"{product.name} has no printed table, so a mistyped figure would go unnoticed."


def verification_json(found: Sequence[Verification]) -> dict[str, Any]:
    products = [
        {
            "name": each.product.name,
            "revision": each.product.revision,
            "cells": each.cells,
            "agrees": each.agrees,
            "disagreements": [_disagreement_json(cell) for cell in each.disagreements],
        }
        for each in found
    ]
    return {"format": FORMAT, "products": products}


def _disagreement_json(each: Disagreement) -> dict[str, Any]:
    return {
        "table": table_title(each.table),
        "pattern": each.cell.pattern,
        "span_m": each.cell.span_m,
        "figure": each.figure,
        "unit": _unit(each),
        "printed": each.printed,
        "computed": each.computed,
        "governs": each.governs,
        "explanation": each.explanation or None,
    }


def notes_or_refusal(entries: Iterable[Located], rules: RiggingRules, force: bool) -> list[str]:
    """A note on each truss. Raises if one would allow more than its source prints."""
    notes, problems = [], []
    for entry, location in entries:
        if isinstance(entry, TrussProduct):
            found = verify_product(entry, rules)
            notes.append(_note(found))
            if over := [each for each in found.disagreements if each.allows_too_much]:
                problems.append(_refusal(found, over, location))
    if problems and not force:
        raise InputError(problems)
    return notes


def _note(found: Verification) -> str:
    name, wrong = found.product.name, found.unexplained
    if not found.cells:
        return f"{_no_tables(found.product)} Add a few cells under `tables`."
    if not wrong:
        explained = len(found.disagreements)
        rest = f"; {explained} differ for a stated reason" if explained else ""
        return f"{name}: {found.cells - explained} of {found.cells} printed cells agree{rest}."
    return (
        f"WARNING: {name} disagrees with {len(wrong)} of its {found.cells} printed cells, such as "
        f'{_example(wrong[0])}. See `rigcheck catalog verify "{name}"`.'
    )


def _example(each: Disagreement) -> str:
    printed, computed, _ = _figures(each)
    return f"{_cell(each)} ({table_title(each.table)}): printed {printed}, computed {computed}"


def _refusal(found: Verification, over: list[Disagreement], location: Location) -> Problem:
    worst = min(over, key=lambda each: each.printed / (each.computed or 1))
    return Problem(
        f"{found.product.name} would allow more than its source prints in {len(over)} of "
        f"{found.cells} cells. The worst is {_example(worst)}.",
        location,
        "Check the resistances, the weight, the basis and that cell. If the source is wrong, say "
        "why under the cell's `differs`, or add --force.",
    )
