"""The words on a workbook's sheet that are in no cell: page headers, comments and text boxes."""

import html
import posixpath
import re
import zipfile
from collections.abc import Iterator

from rigcheck.inputs import limits
from rigcheck.inputs.rows import Row
from rigcheck.inputs.text import tidy

_PAGE = re.compile(r"<(?:\w{1,9}:)?(?:odd|even|first)(?:Header|Footer)\b[^<>]*>([^<]*)")
_PAGE_CODE = re.compile(r'&(?:"[^"]*"|K[\dA-F+-]{6}|\d+|[A-Z])')
_RELATION = re.compile(r"<Relationship\s[^<>]*>")
_OF_WORDS = re.compile(r'Type="[^"]*/(?:comments|drawing)"')
_TARGET = re.compile(r'Target="([^"]*)"')
_BLOCK = re.compile(r"<(?:\w{1,9}:)?(?:comment|txBody)(?=[\s>])")
_ROW = re.compile(r'[^<>]*?\sref="[A-Z]+(\d{1,7})')
_PREAMBLE = re.compile(
    r"^(?:[^\d:\n]{1,40}:\s*\n|\[.{1,600}?linkid=\d+\.?\s+\w+ ?:)", re.DOTALL | re.IGNORECASE
)
"""A note starts with its author, and a threaded comment with Excel's words for older versions."""
_RUN = re.compile(r"<(?:\w{1,9}:)?t(?:\s[^<>]*)?>([^<]*)|</a:p>")


def margins_of(archive: zipfile.ZipFile, path: str, xml: bytes) -> tuple[Row, ...]:
    """Each as a row of one cell. A comment has the line of its cell, and the others line 0."""
    end = xml[max(0, xml.rfind(b"sheetData")) :].decode(errors="replace")
    found = [
        (0, _PAGE_CODE.sub("", part))
        for text in _PAGE.findall(end)
        for part in re.split("&[LCR]", html.unescape(text))
    ]
    for part in _parts(archive, path):
        for block in _BLOCK.split(part)[1:]:
            row = _ROW.match(block)
            text = "".join(run or " " for run in _RUN.findall(block))
            text = html.unescape(text)
            found.append((int(row[1]), _PREAMBLE.sub("", text)) if row else (0, text))
    texts = ((line, tidy(text[: limits.MAX_TEXT])) for line, text in found)
    return tuple(Row(line, (text,)) for line, text in dict.fromkeys(texts) if text)


def _parts(archive: zipfile.ZipFile, path: str) -> Iterator[str]:
    folder, name = posixpath.split(path)
    names, relations = set(archive.namelist()), f"{folder}/_rels/{name}.rels"
    listed = archive.read(relations).decode(errors="replace") if relations in names else ""
    targets = (_TARGET.search(tag) for tag in _RELATION.findall(listed) if _OF_WORDS.search(tag))
    paths = {posixpath.normpath(posixpath.join(folder, t[1])).lstrip("/") for t in targets if t}
    for member in sorted(paths & names):
        yield archive.read(member).decode(errors="replace")
