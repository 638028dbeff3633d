"""A weighing as terminal lines, as JSON, and as the blocks of a report."""

from collections.abc import Iterator
from dataclasses import asdict
from typing import TYPE_CHECKING, Any

from rigcheck.advice.weigh import wording
from rigcheck.advice.weigh.weighing import Weighing
from rigcheck.common.terminal import styled, table, wrap
from rigcheck.common.units import Display
from rigcheck.report.inputs import ApprovalStamp
from rigcheck.report.json_output import check_json
from rigcheck.report.text_findings import INDENT, format_findings

if TYPE_CHECKING:
    from rigcheck.report.document import Block

FORMAT = 1


def _sections(weighing: Weighing, stamp: ApprovalStamp | None) -> dict[str, list[str]]:
    show = Display(weighing.planned.plan.units)
    sections = {
        "Weight": list(wording.weight_lines(weighing, show)),
        "Level": list(wording.level_lines(weighing, show)),
        "Approval": [wording.approval(stamp, weighing)],
        "What the cells cannot tell": list(wording.limits(weighing)),
        "Notes": list(weighing.notes),
    }
    return {title: lines for title, lines in sections.items() if lines}


def weighing_lines(weighing: Weighing, stamp: ApprovalStamp | None) -> list[str]:
    show, word = Display(weighing.planned.plan.units), weighing.outcome.upper()
    lines = wrap(f"{word} {wording.headline(weighing)}", "", INDENT)
    lines[0] = styled(word, wording.STATUS[weighing.outcome]) + lines[0].removeprefix(word)
    lines += wrap(wording.as_measured(weighing), INDENT)
    columns = wording.columns(weighing, show)
    rows = [[column.unit for column in columns], *zip(*(c.cells for c in columns), strict=True)]
    lines += ["", *table([column.heading for column in columns], rows, range(1, len(columns)))]
    if findings := weighing.measured.findings:
        lines += ["", "Findings, as measured", *format_findings(findings, show)]
    for title, texts in _sections(weighing, stamp).items():
        lines += ["", title, *(line for text in texts for line in wrap(text, "  - ", "    "))]
    return lines


def weighing_json(weighing: Weighing, stamp: ApprovalStamp | None) -> dict[str, Any]:
    show, places = (
        Display(weighing.planned.plan.units),
        {t.name: t for t in weighing.planned.trusses},
    )
    found = []
    for each in weighing.splits:
        for name, kg, at_m in each.extras:
            at_m, truss = None if name in each.unplaced else at_m, places[name]
            ends = zip(truss.start, truss.end, strict=True)
            position = (
                None if at_m is None else [a + (b - a) * at_m / truss.length_m for a, b in ends]
            )
            entry = {"truss": name, "kg": kg, "at_m": at_m, "position_m": position}
            if abs(kg) >= 0.05:
                found.append(entry | {"may_be_cell_error": not each.least_kg})
    return {
        "format": FORMAT,
        "outcome": weighing.outcome,
        "tolerance": weighing.tolerance,
        "unexplained_kg": weighing.unexplained_kg,
        "unexplained": found,
        "supports": list(map(asdict, weighing.cells)),
        "unread": weighing.unread,
        "verdict": weighing.measured.verdict,
        "utilisation": weighing.measured.utilisation,
        "checks": list(map(check_json, weighing.measured.checks)),
        "approval": stamp and {"id": int(stamp.id), "by": stamp.by, "at": stamp.at.isoformat()},
        "notes": [
            *wording.weight_lines(weighing, show),
            *wording.level_lines(weighing, show),
            *wording.limits(weighing),
            *weighing.notes,
        ],
    }


def weighing_blocks(weighing: Weighing, stamp: ApprovalStamp | None) -> "Iterator[Block]":
    from rigcheck.report.document import Heading, Items, Paragraph, Signature, Table, Verdict
    from rigcheck.report.sections.findings import finding

    show, cells = Display(weighing.planned.plan.units), weighing.cells
    read, kg = sum(cell.measured_kg is not None for cell in cells), weighing.unexplained_kg
    figures = [
        ("Cells read", f"{read} of {len(cells)}", ""),
        ("Measured less planned", "+" * (kg >= 0.05) + show.weight(kg), ""),
        ("Supports to trim", str(sum(bool(cell.trim_mm) for cell in cells)), ""),
    ]
    yield Verdict(wording.STATUS[weighing.outcome], wording.headline(weighing), figures)
    yield Heading("Readings", 2)
    off = [row for row, cell in enumerate(cells) if cell.agrees is False]
    yield Table(wording.columns(weighing, show), off)
    for title, texts in _sections(weighing, stamp).items():
        yield from (Heading(title, 2), Items(texts))
    yield from (Heading("The rig as measured", 2), Paragraph(wording.as_measured(weighing)))
    yield from (finding(check, show) for check in weighing.measured.findings)
    yield Signature(["Read by", "Date and time", "Signature"])
