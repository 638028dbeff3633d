"""Writes a report in the format that its file name asks for."""

import os
from collections.abc import Sequence
from datetime import date
from pathlib import Path

from rigcheck.common.errors import InputError, Location
from rigcheck.common.paths import write_whole
from rigcheck.engine.results import Result
from rigcheck.inputs.replacing import REPORT, refuse_other_kind
from rigcheck.report.inputs import ApprovalStamp, HeadroomProfile

FORMATS = {".html": "html", ".htm": "html", ".pdf": "pdf", ".csv": "csv"}
PAPERS = ("a4", "letter")


def report_format(path: str | os.PathLike[str]) -> str:
    """`html`, `pdf` or `csv`."""
    found = FORMATS.get(Path(path).suffix.lower())
    if found is None:
        raise InputError.one(
            "A report's name must end in .html, .pdf or .csv.",
            Location(os.fspath(path)),
            "The ending chooses the format.",
        )
    return found


def check_report_path(path: str | os.PathLike[str], force: bool = False) -> None:
    """Call it before a long check, to refuse a bad name or another's file at once."""
    report_format(path)
    refuse_other_kind(path, REPORT, force)


def write_report(
    result: Result,
    path: str | os.PathLike[str],
    *,
    paper: str | None = None,
    fingerprint: str = "",
    approval: ApprovalStamp | None = None,
    headroom: Sequence[HeadroomProfile] | None = None,
    dated: date | None = None,
) -> None:
    """Write the whole report or, on an InputError, leave the path as it was.

    `paper` is `a4` or `letter`; None means Letter for an imperial plan and A4 for a metric one.
    `dated` is the day of the check, if that is not today.
    """
    kind, paper = report_format(path), _paper(result, paper)
    _refuse_own_input(result, path)
    if kind == "csv":
        from rigcheck.report.csv_output import render_csv

        write_whole(path, render_csv(result))
        return

    from rigcheck.report.compose import compose

    document = compose(result, paper, fingerprint, approval, headroom or (), dated)
    if kind == "html":
        from rigcheck.report.html_output import render_html

        write_whole(path, render_html(document))
    else:
        from rigcheck.report.pdf_output import render_pdf

        # What was signed cannot be reworded, so it is printed whatever characters it has.
        place = Location(os.fspath(path))
        write_whole(path, render_pdf(document, place, spell_out=approval is not None))


def _paper(result: Result, asked: str | None) -> str:
    if asked is None:
        return "letter" if result.plan.units == "imperial" else "a4"
    paper = asked.strip().lower().removeprefix("us-")
    if paper not in PAPERS:
        raise InputError.one(f"There is no paper size {asked!r}.", hint="Use a4 or letter.")
    return paper


def _refuse_own_input(result: Result, path: str | os.PathLike[str]) -> None:
    """`--report loads.csv` must not replace the schedule that the plan reads."""
    for source in result.plan.files:
        try:
            same = os.path.samefile(source.path, path)
        except (OSError, ValueError):
            continue
        if same:
            raise InputError.one(
                "The report would replace a file that the plan is read from.",
                Location(os.fspath(path)),
                "Give the report another name.",
            )
