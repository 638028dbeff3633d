"""The method of each rule whose working the report shows, which says what its symbols mean."""

import re
from collections.abc import Iterator

from rigcheck.engine.results import Result
from rigcheck.engine.rules.book import RULES
from rigcheck.report.document import Block, Formulas, Heading, Paragraph
from rigcheck.report.sections.findings import prose


def methods(result: Result) -> Iterator[Block]:
    worked = {check.rule for check in result.checks if check.working}
    if not worked:
        return
    yield Heading("Appendix: the methods", new_page=True)
    yield Paragraph(
        "The factors here are rigcheck's usual ones; each check's working has those that were "
        "used. Workings are always metric.",
        small=True,
    )
    for rule in (rule for rule in RULES.values() if rule.name in worked):
        yield Heading(rule.name, 2)
        for part in rule.method.split("\n\n"):
            lines = [re.sub(" {3,}", ";  ", line.strip()) for line in part.splitlines()]
            yield Formulas(lines) if part.startswith(" ") else Paragraph(prose(" ".join(lines)))
