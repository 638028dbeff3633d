"""Findings and checks as blocks. Like findings are said once, and no place is left out."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace
from pathlib import PurePath

from rigcheck.common.errors import Location
from rigcheck.common.units import Display
from rigcheck.common.words import count
from rigcheck.engine.results import Check, Result, worst_first
from rigcheck.report import wording
from rigcheck.report.document import Block, Finding, Heading, Paragraph
from rigcheck.report.like_findings import gathered

_KEY = re.compile(r"`([a-z][a-z_:. -]*)`")


def prose(text: str) -> str:
    """The terminal's backticks around a key of the plan become quotation marks."""
    return _KEY.sub(r"“\1”", text)


def _use(check: Check) -> str:
    if check.utilisation is None:
        return ""
    return wording.share(check.utilisation) + (" (advisory)" if check.advisory else "")


def finding(check: Check, show: Display, working: bool = False) -> Finding:
    return Finding(
        status=check.status,
        title=f"{check.rule}: {wording.place(check, show)}",
        utilisation=_use(check),
        message=prose(check.message),
        hint=prose(check.hint),
        working=check.working if working else (),
        source=check.source and f"Source: {check.source}",
        location=_line(check.location),
    )


def _line(location: Location) -> str:
    """The file's name only: its folder means nothing to the venue."""
    return str(Location(location.file and PurePath(location.file).name, location.line))


def open_findings(result: Result, show: Display, sources: bool = True) -> Iterator[Block]:
    """Without `sources`, whose limit it is and the line of the plan are left to other papers."""
    yield Heading("Findings")
    if not result.findings:
        yield Paragraph(f"None. All {len(result.checks)} checks pass.")
    for group in gathered(result.findings):
        block = finding(group.worst, show)
        if places := group.elsewhere(show):
            more = count(len(group.others), "more place")
            block = replace(block, elsewhere=prose(f"Likewise at {more}: {'; '.join(places)}."))
        yield block if sources else replace(block, source="", location="")


def governing_checks(checks: Iterable[Check], show: Display) -> list[Block]:
    """The worst check under each rule, with its working."""
    by_rule: dict[str, Check] = {}
    for check in worst_first(checks):
        by_rule.setdefault(check.rule, check)
    return [finding(check, show, working=True) for check in by_rule.values()]
