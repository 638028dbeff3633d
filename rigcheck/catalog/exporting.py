"""Writes an export to a file or to standard output."""

import codecs
import sys
from collections.abc import Sequence

from rigcheck.common.paths import write_whole
from rigcheck.common.terminal import say
from rigcheck.common.words import count
from rigcheck.inputs.replacing import CATALOG, refuse_other_kind
from rigcheck.products.entry import Entry
from rigcheck.store.files.writer import catalog_yaml


def write_export(entries: Sequence[Entry], output: str | None, force: bool = False) -> None:
    if output is None or output == "-":
        # Escapes keep every letter where the stream's encoding would lose some.
        is_utf8 = codecs.lookup(sys.stdout.encoding or "ascii").name == "utf-8"
        sys.stdout.write(catalog_yaml(entries, ascii_only=not is_utf8))
        return
    refuse_other_kind(output, CATALOG, force)
    write_whole(output, catalog_yaml(entries).encode())
    say(f"Wrote {count(len(entries), 'entry', 'entries')} to {output}.")
