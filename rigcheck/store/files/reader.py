"""Reads a catalog file, and reports everything that is wrong with it in one run."""

import os
from dataclasses import replace
from typing import NamedTuple

from rigcheck.common.errors import NOWHERE, InputError, Location
from rigcheck.inputs.document import Document, document_of, parse_document
from rigcheck.inputs.fields import BARE_UNITS, Reading
from rigcheck.inputs.text import either, fold, quoted, read_bytes
from rigcheck.products.entry import Entry
from rigcheck.products.kinds import kind_of
from rigcheck.store.files.sections import FORMAT, SECTIONS

_LISTS = [section.key for section in SECTIONS.values()]
_LAYOUT = f"List entries under {either(f'`{key}:`' for key in _LISTS)}, each starting `- name:`."


class Located(NamedTuple):
    """An entry, and where it was read."""

    entry: Entry
    location: Location = NOWHERE


def read_catalog_file(path: str | os.PathLike[str]) -> list[Located]:
    return read_catalog(parse_document(read_bytes(path), os.fspath(path)))


def read_catalog(document: Document) -> list[Located]:
    reading = Reading(document)
    _refuse_other_files(reading)
    top = reading.root.fields(("format", "units", *_LISTS), "a catalog file")
    reading.units = top["units"].choice(BARE_UNITS) or "metric"
    found = [
        Located(record.read(value), value.location)
        for key, record in SECTIONS.values()
        for value in top[key].items()
    ]
    reading.finish()
    if not found:
        raise InputError.one("The file holds no entries.", Location(document.file), _LAYOUT)
    return found


def _refuse_other_files(reading: Reading) -> None:
    """One error that says what the file is, in place of one for each of its keys."""
    root = reading.root
    top = {fold(key): value for key, value in root.entries()} if root.is_mapping else {}
    if top.get("format") and top["format"].integer() not in (FORMAT, None):
        message = f"The file has format {top['format'].raw}, and this rigcheck reads {FORMAT}."
        raise InputError.one(message, top["format"].location, "Upgrade rigcheck.")
    if root.is_list or "name" in top:
        raise InputError.one("The file does not say what its entries are.", root.location, _LAYOUT)
    if "show" in top:
        hint = "Check it with `rigcheck plan`."
        raise InputError.one("This is a plan, not a catalog file.", root.location, hint)


def as_stored(located: Located) -> Entry:
    """An entry as its own export would read: checked like a file's, and without float dust."""
    entry, location = located
    record = SECTIONS[kind_of(entry)].record
    reading = Reading(document_of(record.write(entry)))
    checked: Entry = record.read(reading.root)
    if reading.problems:
        raise InputError(
            replace(problem, message=f"{quoted(entry.name)}: {problem.message}", location=location)
            for problem in reading.problems
        )
    return checked
