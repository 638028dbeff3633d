"""Findings and checks as blocks. The report leaves none out: a long list becomes tables."""

import re
from collections.abc import Iterable, Iterator, Sequence
from pathlib import PurePath

from rigcheck.common.errors import Location
from rigcheck.common.units import Display
from rigcheck.common.words import count
from rigcheck.engine.results import Check, Result, worst_first
from rigcheck.report import wording
from rigcheck.report.document import Block, Finding, Heading, Paragraph, Table
from rigcheck.report.points import Column, if_used

ON_PAGE_ONE = 6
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


def worst(result: Result, show: Display) -> Iterator[Block]:
    found = result.findings
    yield Heading("Findings")
    if not found:
        yield Paragraph(f"None. All {len(result.checks)} checks pass.")
    elif len(found) <= ON_PAGE_ONE:
        yield from (finding(check, show) for check in found)
    else:
        groups = wording.like_findings(found)[:ON_PAGE_ONE]
        yield Paragraph(
            f"There are {len(found)} findings, all listed under “Every finding”. "
            "The worst of each kind come first."
        )
        yield from (finding(group[0], show) for group in groups)


def remaining(result: Result, show: Display) -> Iterator[Block]:
    """Every finding, where page one could not hold them."""
    if len(result.findings) <= ON_PAGE_ONE:
        return
    yield Heading("Every finding")
    for group in wording.like_findings(result.findings):
        number = count(len(group), *wording.STATUS_NOUNS[group[0].status])
        yield Heading(f"{group[0].rule}: {number}", 2)
        yield from _table(group, show)
        if sources := list(dict.fromkeys(check.source for check in group if check.source)):
            yield Paragraph(f"Source: {'; '.join(sources)}", small=True)


def _table(checks: Sequence[Check], show: Display) -> Iterator[Block]:
    """Advice that holds for every row is given once."""
    shared = checks[0].hint if len({check.hint for check in checks}) == 1 else ""
    texts = [prose(c.message if shared else f"{c.message} {c.hint}".strip()) for c in checks]
    yield Table(
        if_used(
            Column("Where", "", [wording.place(check, show) for check in checks], False),
            Column("Use", "", [wording.share(check.utilisation) for check in checks]),
            Column("Finding", "", texts, False),
            Column("In", "", [_line(check.location) for check in checks], False),
        )
    )
    if shared:
        yield Paragraph(prose(shared))


def governing_checks(checks: Iterable[Check], show: Display) -> list[Block]:
    """The worst check under each rule, with its working."""
    by_rule: dict[str, Check] = {}
    for check in worst_first(checks):
        by_rule.setdefault(check.rule, check)
    return [finding(check, show, working=True) for check in by_rule.values()]
