"""Reads files of any kind that the catalog takes, and stores what they hold."""

import re
import sys
from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path

from rigcheck.catalog.changes import Change, add_within
from rigcheck.catalog.fixture_files import OFL_INDEXES, add_gdtf, add_ofl, is_ofl
from rigcheck.catalog.gear_list.reader import read_gear_list
from rigcheck.catalog.import_batch import Batch, ImportOptions
from rigcheck.catalog.merging import merged_entries, without_conflicts
from rigcheck.common.errors import InputError, Location
from rigcheck.inputs import limits
from rigcheck.inputs.archive import Archive, open_archive
from rigcheck.inputs.document import parse_document
from rigcheck.inputs.gdtf import describe
from rigcheck.inputs.text import decode, read_bytes
from rigcheck.products.entry import Entry
from rigcheck.products.truss import TrussProduct
from rigcheck.store.catalog import StoredCatalog
from rigcheck.store.database import Database
from rigcheck.store.files.reader import read_catalog

_DOCUMENTS = (".yaml", ".yml", ".json")
_SHEETS = (".csv", ".tsv", ".xlsx", ".xlsm")
_DOCUMENT_START = re.compile(
    r"\A\s*[{\[]|^(?:format|trusses|hoists|hardware|fixtures|rules):", re.M
)


def read_files(paths: Iterable[str], options: ImportOptions) -> Batch:
    """Raises with the problems of every file. `-` is standard input."""
    batch = Batch()
    for path in paths:
        for file in _files(path):
            try:
                _read(file, options, batch)
            except InputError as error:
                batch.problems += error.problems
    if batch.problems:
        raise InputError(batch.problems[: limits.MAX_PROBLEMS])
    if not batch.whole and not batch.listed:
        raise InputError.one("There is nothing to add.", hint=" ".join(batch.notes))
    return batch


def _files(path: str) -> list[str]:
    if not path or not Path(path).is_dir():
        return [path]
    found = sorted(
        str(file)
        for file in Path(path).rglob("*")
        if file.suffix.lower() in (".gdtf", *_DOCUMENTS, *_SHEETS)
        and file.name not in OFL_INDEXES
        and not any(part.startswith((".", "~$")) for part in file.relative_to(path).parts)
    )
    if not found:
        raise InputError.one("The folder holds no file that a catalog takes.", Location(path))
    return found


def _read(file: str, options: ImportOptions, batch: Batch) -> None:
    suffix = Path(file).suffix.lower()
    if suffix == ".mvr":
        hint = "`rigcheck import` makes a plan of it. Unzip it to get at its GDTF files."
        raise InputError.one("This is a whole show, not a list of gear.", Location(file), hint)
    if suffix == ".gdtf":  # with its models it may be large, so only its description is read
        with open_archive(file) as archive:
            return add_gdtf(describe(archive), file, options, batch)
    data = _standard_input() if file == "-" else read_bytes(file)
    if data.startswith(b"PK\x03\x04"):
        if suffix not in _SHEETS and (archive := Archive(data, file)).find("description.xml"):
            return add_gdtf(describe(archive), file, options, batch)
    elif suffix in _DOCUMENTS or (
        suffix not in _SHEETS and _DOCUMENT_START.search(decode(data, file))
    ):
        document = parse_document(data, file)
        if is_ofl(document):
            return add_ofl(document, options, batch)
        return batch.whole.extend(read_catalog(document))
    return read_gear_list(data, file, options, batch)


def _standard_input() -> bytes:
    data = sys.stdin.buffer.read(limits.MAX_FILE_BYTES + 1)
    if len(data) > limits.MAX_FILE_BYTES:
        raise InputError([limits.too_many("bytes", limits.MAX_FILE_BYTES, Location("-"))])
    return data


def store_batch(database: Database, batch: Batch, options: ImportOptions) -> list[Change]:
    """Verify the trusses that are new or changed, and store everything or nothing."""
    catalog = StoredCatalog(database)
    trusses = [each for each in batch.whole if _is_new_truss(each.entry, catalog)]
    if trusses:
        from rigcheck.catalog.verify_output import notes_or_refusal

        batch.notes += notes_or_refusal(trusses, catalog.rules(), options.force)
    with database.write() as connection:  # or a list could undo a change made while it was read
        entries = merged_entries(batch, StoredCatalog(database))
        if options.skip_conflicts:
            entries = without_conflicts(connection, entries, batch)
        return add_within(
            connection, entries, by=options.by, reason=options.reason, dry_run=options.dry_run
        )


def _is_new_truss(entry: Entry, catalog: StoredCatalog) -> bool:
    if not isinstance(entry, TrussProduct) or entry.retired:
        return False
    stored = catalog.find(entry.name)
    return stored is None or replace(stored, revision=0, retired=None) != entry
