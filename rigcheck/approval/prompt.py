"""Asks, on a terminal, why each rule's warnings are accepted."""

import sys
from collections.abc import Mapping

from rigcheck.approval.standing import warning_rules
from rigcheck.approval.text import findings_lines
from rigcheck.common.terminal import print_lines
from rigcheck.engine.results import Result


def can_ask() -> bool:
    """Whether someone would see the question and could answer it."""
    return all(stream and stream.isatty() for stream in (sys.stdin, sys.stdout))


def ask_reasons(result: Result, accepted: Mapping[str, str]) -> dict[str, str]:
    """`accepted` with the reasons that it lacked. The first refusal ends the questions."""
    reasons = dict(accepted)
    for rule in warning_rules(result):
        if reasons.get(rule):
            continue
        print_lines([*findings_lines(result, [rule]), ""])
        if rule not in accepted and _ask(f"Accept {rule}? [y/N] ").casefold() not in ("y", "yes"):
            break
        reasons[rule] = _ask(f"Reason for accepting {rule}: ")
        if not reasons[rule]:
            break
    return reasons


def _ask(question: str) -> str:
    try:
        return input(question).strip()
    except EOFError:
        print_lines([""])
        return ""
