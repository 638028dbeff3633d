"""The report's typeface. It comes with rigcheck, so text measures the same on every machine."""

import io
from functools import cache
from importlib.util import find_spec
from pathlib import Path

from fontTools.ttLib import TTFont  # type: ignore[import-untyped]

from rigcheck.common.errors import InputError
from rigcheck.common.terminal import LEFT_TO_RIGHT_MARK, in_order, storable

FAMILY = "Source Sans Pro"
FOREIGN_EM = 1.25
"""The room left for a letter that another font must draw. An emoji is this wide."""


def printable(text: str) -> str:
    """`text` as it is set: on one line, and with no figure drawn into a right-to-left name."""
    return in_order(storable(text))


def font_file(bold: bool) -> Path:
    # The package is only looked up: it is a folder of fonts, with nothing to run.
    spec = find_spec("font_source_sans_pro")
    if spec is None or spec.origin is None:
        raise InputError.one(
            "The report's font is not installed.", hint="Run: pip install font-source-sans-pro"
        )
    style = "Semibold" if bold else "Regular"
    return Path(spec.origin).parent / "files" / f"SourceSansPro-{style}.ttf"


@cache
def _advances(bold: bool) -> dict[str, float]:
    with TTFont(font_file(bold), lazy=True) as font:
        em, widths = font["head"].unitsPerEm, font["hmtx"]
        advances = {chr(code): widths[glyph][0] / em for code, glyph in font.getBestCmap().items()}
    return advances | {LEFT_TO_RIGHT_MARK: 0.0}


def has(character: str) -> bool:
    return character in _advances(False) and character in _advances(True)


def text_width(text: str, size: float, bold: bool = False) -> float:
    advances = _advances(bold)
    return size * sum(advances.get(character, FOREIGN_EM) for character in text)


def shortened(text: str, width: float, size: float, bold: bool = False) -> str:
    """`text`, without its middle if it is too wide. Names of a kind tend to differ at the end."""
    text = storable(text)
    if text_width(text, size, bold) <= width:
        return text
    for keep in range(min(len(text) - 1, int(width / size * 5)), 0, -1):
        tail = keep // 3
        cut = f"{text[: keep - tail]}…{text[len(text) - tail :]}"
        if text_width(cut, size, bold) <= width:
            return cut
    return "…"


def web_font(characters: str, bold: bool) -> bytes:
    """A WOFF file with just these characters."""
    from fontTools import subset  # type: ignore[import-untyped]

    options = subset.Options(layout_features=[], hinting=False, name_IDs=[0, 1, 2, 13, 14])
    cutter = subset.Subsetter(options)
    cutter.populate(text=characters)
    with TTFont(font_file(bold), recalcTimestamp=False) as font:
        for layout in ("GPOS", "GSUB", "GDEF", "BASE"):
            del font[layout]  # the subsetter would spend most of its time reading them
        cutter.subset(font)
        font.flavor = "woff"
        font.save(stream := io.BytesIO())
    return stream.getvalue()
