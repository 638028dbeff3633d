"""Findings as terminal lines: one in full, or a plan's whole list with like ones said once."""

from collections.abc import Sequence

from rigcheck.common.terminal import WIDTH, plain, styled, width_of, wrap
from rigcheck.common.units import Display
from rigcheck.engine.results import Check
from rigcheck.report import wording
from rigcheck.report.like_findings import Alike, gathered

INDENT = " " * 5


def format_finding(check: Check, show: Display, working: bool = False) -> list[str]:
    """One check: its status, rule, place and file line, then its message, source and hint."""
    status = check.status.upper()
    title = f"{status:<4} {check.rule}  {wording.place(check, show)}"
    lines = _with_location(wrap(title, "", INDENT), check, INDENT)
    lines[0] = styled(status, check.status) + lines[0].removeprefix(status)
    lines += wrap(wording.sourced(check), INDENT) + wrap(check.hint, INDENT)
    for step in check.working if working else ():
        lines += wrap(step, INDENT + "  ", INDENT + "    ")
    return lines


def format_findings(checks: Sequence[Check], show: Display, verbose: bool = False) -> list[str]:
    """Checks that come worst first. Every failure and every unverified check gets a line."""
    if verbose:
        return [line for check in checks for line in format_finding(check, show, verbose)]
    return [line for group in gathered(checks) for line in _said_once(group, show)]


def _said_once(group: Alike, show: Display) -> list[str]:
    lines = format_finding(group.worst, show)
    if len(group.others) == 1:  # a pair is no shorter for being joined
        return lines + format_finding(group.others[0], show)
    if group.is_a_crowd:
        on = group.by_truss().items()
        names = ", ".join(f"{name} ({len(each)})" if each[1:] else name for name, each in on)
        more = f"Likewise at {len(group.others)} more places (--verbose gives each): {names}"
        return lines + wrap(more, INDENT, INDENT + "  ")
    for check, place in zip(group.others, group.elsewhere(show), strict=True):
        lines += _with_location(
            wrap(f"Likewise {place}", INDENT, INDENT + "  "), check, INDENT + "  "
        )
    return lines


def _with_location(lines: list[str], check: Check, indent: str) -> list[str]:
    """`lines` with the file and line after them, unbroken where it fits, so it can be clicked."""
    where = plain(str(check.location))
    if not where:
        return lines
    if width_of(joined := f"{lines[-1]}  ({where})") <= WIDTH:
        return [*lines[:-1], joined]
    return lines + wrap(f"({where})", indent)
