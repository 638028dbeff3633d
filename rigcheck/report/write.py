"""Writes a report in the format that its file name asks for."""

import os
from collections.abc import Iterable, Sequence
from datetime import date
from pathlib import Path
from typing import TYPE_CHECKING, get_args

from rigcheck.common.errors import InputError, Location
from rigcheck.common.paths import write_whole
from rigcheck.common.version import __version__
from rigcheck.engine.results import Result
from rigcheck.inputs.replacing import REPORT, refuse_other_kind
from rigcheck.report import title_block, wording
from rigcheck.report.inputs import ApprovalStamp, HeadroomProfile, Reader

if TYPE_CHECKING:
    from rigcheck.report.document import Block, Document

FORMATS = {
    ".html": "html",
    ".htm": "html",
    ".pdf": "pdf",
    ".csv": "csv",
    ".xlsx": "xlsx",
    ".dxf": "dxf",
}
PAGED = ("html", "pdf")
PAPERS = ("a4", "letter")


def report_format(path: str | os.PathLike[str]) -> str:
    found = FORMATS.get(Path(path).suffix.lower())
    if found is None:
        raise InputError.one(
            "A report's name must end in .html, .pdf, .csv, .xlsx or .dxf.",
            Location(os.fspath(path)),
            "The ending chooses the format.",
        )
    return found


def check_report_path(path: str | os.PathLike[str], force: bool = False) -> None:
    """Call it before a long check, to refuse a bad name or another's file at once."""
    report_format(path)
    refuse_other_kind(path, REPORT, force)


def reader_of(asked: str | None, reports: Sequence[str | os.PathLike[str]]) -> Reader | None:
    """The reader that `--for` names."""
    if asked is None:
        return None
    readers: tuple[Reader, ...] = get_args(Reader)
    found = next((reader for reader in readers if reader == asked.strip().lower()), None)
    if found is None:
        raise InputError.one(
            f"There is no paper for {asked!r}.", hint="Use venue, crew or engineer."
        )
    if not reports:
        hint = f"Add --report {found}.pdf."
        raise InputError.one("--for chooses what a report holds, and none is asked for.", hint=hint)
    return found


def draws_headroom(path: str | os.PathLike[str], reader: Reader | None) -> bool:
    return report_format(path) in PAGED and reader in (None, "engineer")


def write_report(
    result: Result,
    path: str | os.PathLike[str],
    *,
    paper: str | None = None,
    fingerprint: str = "",
    approval: ApprovalStamp | None = None,
    headroom: Sequence[HeadroomProfile] | None = None,
    dated: date | None = None,
    reader: Reader | None = None,
) -> None:
    """Write the whole report or, on an InputError, leave the path as it was.

    `paper` is `a4` or `letter`; None means Letter for an imperial plan and A4 for a metric one.
    `dated` is the day of the check, if that is not today. With a `reader`, a PDF or a page holds
    only what that reader needs.
    """
    kind, paper = report_format(path), _paper(result, paper)
    _refuse_own_input(result, path)
    if kind in PAGED:
        from rigcheck.report.compose import compose

        document = compose(result, paper, fingerprint, approval, headroom or (), dated, reader)
        # What was signed cannot be reworded, so it is printed whatever characters it has.
        _set(document, path, spell_out=approval is not None)
        return
    about = _about(result, fingerprint, approval, dated or date.today())
    if kind == "dxf":
        from rigcheck.report.exports.dxf import render_dxf

        write_whole(path, render_dxf(result, about))
    else:
        from rigcheck.report.exports.spreadsheet import render_csv, render_xlsx

        write_whole(path, render_csv(result) if kind == "csv" else render_xlsx(result, about))


def write_paper(
    result: Result,
    path: str | os.PathLike[str],
    kind_of_paper: str,
    blocks: "Iterable[Block]",
    *,
    status: str,
    paper: str | None = None,
    fingerprint: str = "",
) -> None:
    """Write another paper about a plan, as a PDF or a page, under the plan's title block."""
    from rigcheck.report.compose import titled

    if report_format(path) not in PAGED:
        message = "This report's name must end in .html or .pdf."
        raise InputError.one(message, Location(os.fspath(path)), "The ending chooses the format.")
    _refuse_own_input(result, path)
    _set(titled(result, kind_of_paper, blocks, _paper(result, paper), status, fingerprint), path)


def _set(document: "Document", path: str | os.PathLike[str], spell_out: bool = False) -> None:
    if report_format(path) == "html":
        from rigcheck.report.html_output import render_html

        write_whole(path, render_html(document))
    else:
        from rigcheck.report.pdf_output import render_pdf

        write_whole(path, render_pdf(document, Location(os.fspath(path)), spell_out=spell_out))


def _about(
    result: Result, fingerprint: str, approval: ApprovalStamp | None, dated: date
) -> list[tuple[str, str]]:
    """The title block of a workbook or a plot, which must not travel without its verdict."""
    plan = result.plan
    pairs = [
        ("Show", title_block.title(plan)),
        ("Venue", plan.venue),
        *title_block.details(plan),
        *(("Notes", note) for note in plan.title_block.notes),
        ("Verdict", f"{result.verdict.upper()}. {wording.verdict_meaning(result)}"),
        ("Approval", title_block.approval_line(approval)),
        *(("Source", source) for source in wording.product_sources(plan)),
        ("Checked", f"{dated.isoformat()}, with rigcheck {__version__}"),
        ("Plan fingerprint", fingerprint),
    ]
    return [(label, value) for label, value in pairs if value]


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
