"""The foot of an imported plan: what was left out, and a record of what was written.

With the record, `--update` can tell the user's changes from the drawing's. It is packed, so that
a search and replace in the plan cannot change it unseen.
"""

import base64
import json
import re
import textwrap
import zlib
from collections.abc import Sequence
from dataclasses import asdict, replace
from typing import Any

from rigcheck.importers.draft import (
    Draft,
    DraftJoint,
    DraftLoad,
    DraftPoint,
    DraftSupport,
    DraftTruss,
)
from rigcheck.importers.writer import clean
from rigcheck.inputs.limits import MAX_FILE_BYTES

KEY = "imported"

_MARK = "#|"
_OWN_COMMENT = re.compile(rf"^{re.escape(_MARK)}.*\n?", re.MULTILINE)
_ABOUT = "What the drawing held, packed for `rigcheck import --update`. It changes no check."


def foot(draft: Draft) -> str:
    listed = [f"{_MARK} {'  ' * line.startswith(' ')}{clean(line)}" for line in draft.left_out]
    trusses = [
        replace(truss, notes={}, supports=[replace(one, note="") for one in truss.supports])
        for truss in draft.trusses
    ]
    points = [replace(point, note="") for point in draft.points]
    kept = replace(draft, trusses=trusses, points=points, fixture_notes={}, left_out=[])
    packed = base64.b64encode(zlib.compress(json.dumps(asdict(kept)).encode(), 9)).decode()
    rows = [f'  - "{row}"' for row in textwrap.wrap(packed, 92)]
    lines = ["", *listed] if listed else []
    return "\n".join([*lines, "", f"{_MARK} {_ABOUT}", f"{KEY}:", *rows, ""])


def without_own_comments(text: str) -> str:
    return _OWN_COMMENT.sub("", text)


def read_record(rows: Sequence[str]) -> Draft | None:
    """None if there is none, or it is damaged."""
    try:
        unpacker = zlib.decompressobj()
        text = unpacker.decompress(base64.b64decode("".join(rows)), MAX_FILE_BYTES)
        return _draft(json.loads(text)) if unpacker.eof else None
    except (ValueError, TypeError, LookupError, RecursionError, zlib.error):
        return None


def _draft(data: Any) -> Draft:
    for truss in data["trusses"]:
        truss["supports"] = [DraftSupport(**_with_spot(one)) for one in truss["supports"]]
        truss["fitted"] = [DraftLoad(**load) for load in truss.get("fitted", ())]
    data["points"] = [DraftPoint(**_with_spot(one)) for one in data.get("points", ())]
    data["trusses"] = [DraftTruss(**truss) for truss in data["trusses"]]
    data["joints"] = [DraftJoint(**joint) for joint in data["joints"]]
    return Draft(**data)


def _with_spot(support: Any) -> Any:
    return support | {"hung_from": support["hung_from"] and tuple(support["hung_from"])}
