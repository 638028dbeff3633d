"""One catalog entry in full, as lines for a terminal."""

import re
from collections.abc import Iterable
from typing import Any, get_args

from rigcheck.catalog.differences import flattened
from rigcheck.catalog.listings import figure, stamp
from rigcheck.common.terminal import plain, styled, table, wrap
from rigcheck.common.words import count
from rigcheck.products.gear import RiggingRules
from rigcheck.products.kinds import kind_of
from rigcheck.products.truss import Pattern, PrintedCell, PrintedTable, TrussProduct
from rigcheck.store.files.writer import entry_data
from rigcheck.store.revisions import Revision

_LABELS = {
    "weight": "Weight",
    "chain_weight": "Chain",
    "wll": "WLL",
    "basis.name": "Design basis",
    "basis.en13814_payload_factor": "Payload factor, EN 13814",
    "basis.newtons_per_kg": "N per kg",
    "strength.type": "Strength given as",
    "strength.chord": "Force in one chord",
    "strength.coupler.chord": "Coupler: force in one chord",
    "strength.coupler.moment": "Coupler: moment in one chord",
    "strength.buckling.chord_i": "Buckling: I of one chord",
    "stiffness.iy": "Iy",
    "stiffness.iz": "Iz",
    "stiffness.it": "It",
    "stiffness.bending_factor": "Factor on E Iy",
    "nodes.first": "Nodes: first, from a coupler",
    "nodes.chord": "Between nodes: chord force",
    "nodes.chord_moment": "Between nodes: chord moment",
    "coupler_clearance": "Point loads clear of a coupler",
    "span_sag_limit": "Recommended sag, span over",
    "arm_sag_limit": "Recommended sag, arm over",
}
_NOT_FIGURES = (
    *("name", "retired", "maker", "description", "source", "reference", "aliases", "origin"),
    *("conditions", "derived", "cautions", "tables"),
)
_ORIGINS = {
    "load-table": "Only the maker's load table is known; the limits follow from it.",
    "components": "Derived from components, not from a maker's report.",
}
_WIDE = 32


def entry_lines(revision: Revision, latest: int, verbose: bool = False) -> list[str]:
    entry = revision.entry
    data = entry_data(entry)
    lines = [styled(line, "bold") for line in wrap(f"{entry.name} ({kind_of(entry)})")]
    if entry.retired:
        lines += [styled(line, "fail") for line in wrap(f"RETIRED: {entry.retired}")]
    lines += wrap(entry.description) + wrap(_ORIGINS.get(data.get("origin", ""), ""))
    number = f"{entry.revision} of {latest}" if entry.revision != latest else latest
    about = {
        "Maker": entry.maker,
        "Source": entry.source,
        "Reference": entry.reference,
        "Also named": ", ".join(entry.aliases),
        "Revision": f"{number}, {stamp(revision)}",
    }
    lines += ["", *_pairs(about.items(), 12), ""]
    lines += _rules(data) if isinstance(entry, RiggingRules) else _figures(data)
    lines += _section("Conditions of use", entry.conditions)
    cautions = data.get("cautions", ())
    doubts = [f"{_label(c['force'])} above {c['above']}: {c['reason']}" for c in cautions]
    lines += _section("The source is in doubt", doubts)
    derived = [f"{_label(key)}: {how}" for key, how in data.get("derived", {}).items()]
    lines += _section("* Derived: the source does not state it", derived)
    return lines + (_tables(entry, verbose) if isinstance(entry, TrussProduct) else [])


def _label(key: str) -> str:
    if key in _LABELS:
        return _LABELS[key]
    if key.startswith("wll."):
        return f"WLL as {key.removeprefix('wll.')}"
    words = re.sub(r"^(basis|strength|stiffness)\.", "", key).replace(".", ": ", 1)
    return words.replace("_", " ").replace(".", " ").capitalize().replace(" wll", " WLL")


def _mark(key: str, data: dict[str, Any]) -> str:
    marked = any(f"{key}.".startswith(f"{derived}.") for derived in data.get("derived", ()))
    return " *" * marked


def _pairs(pairs: Iterable[tuple[str, str]], width: int) -> list[str]:
    return [
        line
        for label, text in pairs
        for line in wrap(text, f"{plain(label)} ".ljust(width), " " * width)
    ]


def _figures(data: dict[str, Any]) -> list[str]:
    figures = flattened({key: value for key, value in data.items() if key not in _NOT_FIGURES})
    return _pairs(((_label(key), _short(text) + _mark(key, data)) for key, text in figures), _WIDE)


def _short(text: str) -> str:
    """A converted figure is stored to twelve digits, which nobody needs to read."""
    return re.sub(r"\d+\.\d{4,}", lambda found: figure(float(found[0])), text)


def _rules(data: dict[str, Any]) -> list[str]:
    rows = [
        [_label(key), value["value"] + _mark(key, data), value["source"]]
        for key, value in data.items()
        if isinstance(value, dict) and key != "derived"
    ]
    words = {True: "yes", False: "no"}
    classes = [
        [each["name"], words[each["holds_alone"]], words[each["moves"]], each["source"]]
        for each in data.get("hoist_classes", ())
    ]
    header = ["Hoist class", "Holds over people alone", "Moves", "Source"]
    return [*table(["Figure", "Value", "Source"], rows), "", *table(header, classes)]


def _section(title: str, texts: Iterable[str]) -> list[str]:
    lines = [line for text in texts for line in wrap(text, "  - ", "    ")]
    return ["", title, *lines] if lines else []


def table_title(printed: PrintedTable) -> str:
    parts = [
        "single span" if printed.system == "span" else "cantilever",
        "" if printed.couplers else "no couplers",
        printed.bracing_m and f"braced every {figure(printed.bracing_m)} m",
        printed.deflection_limit and f"sag within L/{figure(printed.deflection_limit)}",
        "" if printed.criterion == "all" else f"by the {printed.criterion} rule alone",
    ]
    return ", ".join(part for part in parts if part)


def _tables(product: TrussProduct, verbose: bool) -> list[str]:
    shown = [printed for printed in product.tables if verbose or printed.criterion == "all"]
    texts = dict.fromkeys(cell.differs for each in shown for cell in each.cells if cell.differs)
    marks = {text: f"[{number}]" for number, text in enumerate(texts, 1)}
    lines = [line for printed in shown for line in _grid(printed, marks)]
    if marks:
        lines += ["", *_pairs(((mark, text) for text, mark in marks.items()), 4)]
    if hidden := len(product.tables) - len(shown):
        lines += ["", f"--verbose adds {count(hidden, 'table')} for single rules."]
    return lines


def _grid(printed: PrintedTable, marks: dict[str, str]) -> list[str]:
    def load(cell: PrintedCell) -> str:
        return f"{marks.get(cell.differs, '')} {figure(round(cell.load_kg, 1))}".strip()

    loads = {(cell.span_m, cell.pattern): load(cell) for cell in printed.cells}
    patterns = [p for p in get_args(Pattern) if any(p == pattern for _, pattern in loads)]
    header = ["span m", *(f"{p} {'kg/m' if p == 'udl' else 'kg'}" for p in patterns)]
    rows = [
        [figure(span), *(loads.get((span, pattern), "-") for pattern in patterns)]
        for span in sorted({span for span, _ in loads})
    ]
    title = wrap(f"Printed loads: {table_title(printed)}")
    return ["", *title, *table(header, rows, range(len(header)))]
