"""The document as an archival PDF, set by typst.

The template reads the document as JSON, so no user's text is ever part of typst source.
"""

import json
import re
import shutil
import tempfile
import unicodedata
from datetime import UTC, datetime, time
from pathlib import Path
from typing import Any

import typst

from rigcheck.common.errors import InputError, Location
from rigcheck.report import font
from rigcheck.report.document import TEXT_WIDTH_PT, Document, as_data, strings

TEMPLATE = Path(__file__).parent / "templates" / "report.typ"
TABLE_SIZE_PT = 8.5
CELL_PADDING_PT = 8
INDENT_PT = 7
"""Between a column of figures, set flush right, and words that follow it."""
MOST_NAMED = 5
"""How many missing characters an error names."""

_BREAK = "\u200b"
_LONG_WORD = re.compile(r"\S{72,}")
_PROBE = b'#set document(date: datetime(year: 2000, month: 1, day: 1))\n#sys.inputs.at("text")'


def render_pdf(document: Document, target: Location, *, spell_out: bool = False) -> bytes:
    """A character that no font has is refused or, with `spell_out`, printed as its code point."""
    data = as_data(document)
    foreign = _foreign_characters(data)
    made = datetime.combine(document.dated, time(12), UTC)
    try:
        with tempfile.TemporaryDirectory(prefix="rigcheck-") as folder:
            for bold in (False, True):
                shutil.copy(font.font_file(bold), folder)
            # The machine's own fonts are slow to list, and only needed for other scripts.
            fonts = typst.Fonts(include_system_fonts=bool(foreign), font_paths=[folder])
            compiler = typst.Compiler(root=folder, font_paths=fonts)
            missing = _missing(foreign, compiler)
            if missing and not spell_out:
                raise _refusal(missing, foreign, target)
            data = _spelt_out(data, {ord(c): f"[U+{ord(c):04X}]" for c in missing})
            return _compile(compiler, TEMPLATE.read_bytes(), made, document=_typeset_data(data))
    except (OSError, typst.TypstError) as error:
        hint = "A report whose name ends in .html holds the same, and can be printed."
        raise InputError.one(f"Cannot make the PDF: {error}", target, hint) from error


def _compile(
    compiler: typst.Compiler, source: bytes, made: datetime | None, **inputs: str
) -> bytes:
    """As PDF/A, where a missing glyph is an error. In a plain PDF it is silently a box."""
    pdf = compiler.compile(
        source,
        format="pdf",
        sys_inputs=inputs,
        pdf_standards=["a-2b"],
        timestamp=made,
        pdf_tags=False,
    )
    assert isinstance(pdf, bytes)
    return pdf


def _foreign_characters(data: Any) -> dict[str, str]:
    """The characters that the report's own font lacks, each with the first text that has it."""
    found: dict[str, str] = {}
    for text in strings(data):
        for character in "" if text.isascii() else text:
            if not font.has(character):
                found.setdefault(character, text)
    return found


def _missing(foreign: dict[str, str], compiler: typst.Compiler) -> list[str]:
    def drawable(text: str) -> bool:
        try:
            _compile(compiler, _PROBE, None, text=text)
        except typst.TypstError:
            return False
        return True

    if not foreign or drawable(" ".join(foreign)):
        return []
    return [character for character in foreign if not drawable(character)]


def _spelt_out(data: Any, codes: dict[int, str]) -> Any:
    return json.loads(json.dumps(data, ensure_ascii=False).translate(codes)) if codes else data


def _refusal(missing: list[str], foreign: dict[str, str], target: Location) -> InputError:
    named = [f"U+{ord(c):04X} {unicodedata.name(c, '')}".strip() for c in missing[:MOST_NAMED]]
    more = f" and {len(missing) - MOST_NAMED} more" if missing[MOST_NAMED:] else ""
    text = foreign[missing[0]]
    at = text.index(missing[0])
    return InputError.one(
        f"No font on this machine has {', '.join(named)}{more}, "
        f"in '{text[max(0, at - 20) : at + 20]}'. The PDF would show boxes.",
        target,
        "Install a font for that script, change the text, or write the report as .html.",
    )


def _typeset_data(data: dict[str, Any]) -> str:
    for block in (part for outer in data["blocks"] for part in outer.get("blocks", [outer])):
        if block["kind"] == "table":
            _fit_columns(block["columns"])
    extras = {"family": font.FAMILY, "width": TEXT_WIDTH_PT, "table_size": TABLE_SIZE_PT}
    return json.dumps(_breakable(data) | extras, ensure_ascii=False)


def _breakable(data: Any) -> Any:
    """typst runs a word that is longer than the line off the page, so let such words break."""
    if isinstance(data, str):
        return _LONG_WORD.sub(lambda word: _BREAK.join(word[0].replace(_BREAK, "")), data)
    if isinstance(data, list):
        return [_breakable(part) for part in data]
    if isinstance(data, dict):
        return {key: part if key == "svg" else _breakable(part) for key, part in data.items()}
    return data


def _width(text: str) -> float:
    return font.text_width(text, TABLE_SIZE_PT, bold=True) + CELL_PADDING_PT + 0.5


def _fit_columns(columns: list[dict[str, Any]]) -> None:
    """Give each column its width. Figures keep theirs, and the widest words give way."""
    for before, column in zip([None, *columns], columns, strict=False):
        column["indent"] = INDENT_PT * bool(before and before["figures"] and not column["figures"])
    widths = [max(map(_width, [c["heading"], c["unit"], *c["cells"]])) for c in columns]
    words = [n for n, column in enumerate(columns) if not column["figures"]]
    room = TEXT_WIDTH_PT - sum(w for n, w in enumerate(widths) if n not in words)
    room -= sum(column["indent"] for column in columns)
    for done, n in enumerate(sorted(words, key=widths.__getitem__)):
        widths[n] = min(widths[n], max(room / (len(words) - done), 30))
        room -= widths[n]
    # Figures at the left edge would only drift away from it.
    growing = columns[1:] if columns[1:] and columns[0]["figures"] else columns
    for column, width in zip(columns, widths, strict=True):
        fitted = width + (room / len(growing) if any(column is c for c in growing) else 0)
        column["width"] = fitted + column["indent"]
        column["cells"] = [_folded(cell, fitted) for cell in column["cells"]]


def _folded(cell: str, width: float) -> str:
    return " ".join(
        _BREAK.join(word) if _width(word) > width + 0.1 else word for word in cell.split(" ")
    )
