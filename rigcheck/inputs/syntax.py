"""Smooths what a YAML parser trips on, and words its complaints for people."""

import re

import yaml

from rigcheck.common.errors import Location, Problem
from rigcheck.inputs.limits import too_deep

_SURROGATES = re.compile(r"\\\\|\\u(d[89ab][0-9a-f]{2})\\u(d[c-f][0-9a-f]{2})", re.IGNORECASE)
_CONTROL = re.compile("[\x00-\x08\x0e-\x1f\x7f-\x9f\ufffe\uffff]")
_INDENT = "Check that the line is indented like its neighbours, and has a space after each colon."
_HINTS = (
    ("mapping values are not allowed", f"{_INDENT} Put text that holds `: ` in quotes."),
    ("quoted scalar", "Check that each quote is closed. Feet and inches need no quotes: 12'6\"."),
    ("flow", "Check that each [ and { is closed, with commas between its entries."),
    ("cannot start any token", "Put text that starts with a sign such as @, % or ` in quotes."),
    ("alias", "Put text that starts with * in quotes."),
)


def prepare(text: str) -> str:
    """The same lines, without the tabs and escapes that JSON allows and YAML parsers refuse."""
    is_json = text.lstrip().startswith(("{", "["))
    if "\t" in text:
        lines = text.split("\n")
        text = "\n".join(line.replace("\t", " ") if is_json else _untab(line) for line in lines)
    if is_json and "\\u" in text:
        text = _SURROGATES.sub(_joined, text)
    return text


def _untab(line: str) -> str:
    """A tab that indents is kept, to be refused: its width decides what the line belongs to."""
    body = line.lstrip(" \t")
    if not body or body.startswith("#"):
        return body
    return line[: len(line) - len(body)] + body.replace("\t", " ")


def _joined(pair: re.Match[str]) -> str:
    return bytes.fromhex(pair[1] + pair[2]).decode("utf-16-be") if pair[1] else pair[0]


def syntax_problem(error: yaml.YAMLError, text: str, name: str) -> Problem:
    if not isinstance(error, yaml.MarkedYAMLError) or error.problem_mark is None:
        control = _CONTROL.search(text)
        line = text.count("\n", 0, control.start()) + 1 if control else None
        message = "The file holds a control character, so it is not plain text."
        return Problem(message, Location(name, line), "Remove it, or retype the line.")
    lines = text.rstrip("\n").split("\n")
    line = min(error.problem_mark.line + 1, len(lines))
    if re.match(r" *\t", lines[line - 1]):
        hint = "Indent with spaces: YAML does not allow tabs."
        return Problem("This line is indented with a tab.", Location(name, line), hint)
    cause = f"{error.problem}"
    if "maximum nesting" in cause:  # the parser looks ahead, and may meet its own limit first
        return too_deep(Location(name, line))
    if error.context and error.context_mark:
        start = min(error.context_mark.line + 1, len(lines))
        if any(word in error.context for word in ("flow", "quoted", "simple key")):
            cause, line = f"{cause} {error.context} that starts on this line", start
    hint = next((hint for sign, hint in _HINTS if sign in cause), _INDENT)
    return Problem(f"This is not valid YAML: {cause}.", Location(name, line), hint)
