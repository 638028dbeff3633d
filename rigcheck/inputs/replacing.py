"""Keeps a command's output from replacing a file of another kind.

A file is told by what it holds, not by its name: `loads.csv` may be a schedule or a report.
"""

import os
import re
from pathlib import Path

from rigcheck.common.errors import InputError, Location
from rigcheck.inputs import limits
from rigcheck.inputs.document import Node, parse_document
from rigcheck.inputs.text import fold

PLAN, CATALOG, REPORT, _DATABASE = "a plan", "a catalog file", "a rigcheck report", "a database"

OWN_MARK = b"rigcheck report"
"""The comment in a workbook or a DXF. Other programs drop it on saving, which protects edits."""

_REPORT_MARKS = (
    rb"\APK.*%b\Z" % OWN_MARK,
    rb"\A999\n%b\n" % OWN_MARK,
    rb'\A<!DOCTYPE html>.*<meta name="generator" content="rigcheck">',
    rb"\A(?:\xef\xbb\xbf)?support,truss,type,",
    rb"\A%PDF-.*<dc:creator><rdf:Seq><rdf:li>rigcheck<",
    rb"\A<!DOCTYPE html>.*rigging report</title>.*rigcheck \d",
)
_CATALOG_LISTS = {"trusses", "hoists", "hardware", "fixtures", "rules"}
_PLAN_SIGNS = {"show", "trusses", "points", "schedule"}


def refuse_other_kind(path: str | os.PathLike[str], kind: str, force: bool = False) -> None:
    """Raise unless `path` is free, empty or of this `kind`. Not even `force` takes a database."""
    try:
        if not os.path.isfile(path) or not os.path.getsize(path):
            return
        with Path(path).open("rb") as stream:
            found = kind_of_file(stream.read(4 * limits.MAX_FILE_BYTES))
    except OSError:
        found = None
    place = Location(os.fspath(path))
    if found == _DATABASE:
        message = "This is a database, which is never replaced."
        raise InputError.one(message, place, "Choose another name.")
    if found != kind and not force:
        what = f"{found}, not {kind}" if found else f"not {kind}"
        hint = "Choose another name, or add --force to replace it."
        raise InputError.one(f"This file exists already, and is {what}.", place, hint)


def kind_of_file(content: bytes) -> str | None:
    if content.startswith(b"SQLite format 3\0"):
        return _DATABASE
    if any(re.match(mark, content, re.DOTALL) for mark in _REPORT_MARKS):
        return REPORT
    if len(content) > limits.MAX_FILE_BYTES:
        return None
    try:
        top = _keys(parse_document(content, "").root)
    except InputError:
        return None
    lists = [node.value for key, node in top.items() if key in _CATALOG_LISTS]
    entries = [entry for listed in lists if isinstance(listed, list) for entry in listed]
    if "show" not in top and any("source" in _keys(entry) for entry in entries):
        return CATALOG
    return PLAN if top.keys() & _PLAN_SIGNS else None


def _keys(node: Node) -> dict[str, Node]:
    return {fold(k): v for k, v in node.value.items()} if isinstance(node.value, dict) else {}
