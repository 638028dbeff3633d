"""How a fingerprint names the catalog revisions that a plan uses.

A user's revision is named by its number and a hash of what it states. What rigcheck ships is part
of rigcheck, as its formulas are: a shipped revision keeps the pin of the one that it replaces, so
no upgrade changes a fingerprint. Whether the upgrade changes a finding is `verify`'s question.
"""

import hashlib
import json
from dataclasses import MISSING, fields, is_dataclass
from typing import Any

from rigcheck.products.entry import Entry, Pin

FIRST_RELEASE = {
    "BBT-1200x800": "024962f7473f7d4fa8f24824b5246f5be26a6eb97100d4319d03fbf7ba2e3df6",
    "BBT-1400x800": "165ab71dd2e1473be8e4d55ce03e093bd34924713e1b276b912238021aeb0000",
    "BBT-800x800": "4a9bce7ef981269ee5915de9298d1bf26a4cd42302a0f257a6539373e6f64c63",
    "F31": "5cb45e97c95207866884913b9e32bf4ae08f653f83af70d57e288d67cb025ef9",
    "F33": "4cf146419a164c508158d531e22a3513db4ad9ec3f2582e03d083ec421bc2a80",
    "F33PL": "9721685a46574857c2d1cc8f138b18a3036cd9420b46f40fec5b48609b528cbf",
    "F34": "9a8003dca92abdc8f7cf2408e086722c561ffd8ad0bf8c3227865d4a54af0e89",
    "F34P": "987454fca6ec0470dc38c916152123e8941afe6aad14ed51b4af2d642aad016d",
    "F34PL": "c1ea03bc6ebc9624327a65351319b9f4e2540aa1b8bf892b64d755b287cd782b",
    "F42": "c1895cf97842b8422ace935e9633c595a811a67ebab820864c293ffd3ba96bef",
    "F44": "f013dd2e05a0a173638843ba324324f45df37bc3f37f856467722e5fc4e45ddb",
    "F44P": "1a3c3f70e66bcd4fe312dfd2979fbf5ed329f9db5d010ce6fbed078678ddd099",
    "KV4-290": "64a881e93f5e714984a811315365b5dd043cbf19ddef5770718d1557772d2a0f",
    "Rigging rules": "849ee35912a12ec0438a8616dc6a084ab65cbb8d642a37525ead515c039bfad5",
}
"""The hashes of the entries as release 1.0.0 shipped them. They are on printed reports."""


def pin_of(entry: Entry) -> Pin:
    """A shipped revision that was edited in the database is no longer rigcheck's."""
    digest = entry_digest(entry)
    if entry.shipped_pin and entry.shipped_pin[1] == digest:
        return entry.shipped_pin[0]
    return Pin(entry.revision, digest)


def first_pin(name: str) -> Pin:
    """The pin of a shipped entry that is new to a database, whichever release brings it."""
    return Pin(1, FIRST_RELEASE.get(name) or _hash({"shipped": name}))


def is_first_release(entry: Entry) -> bool:
    return entry.name in FIRST_RELEASE and entry_digest(entry) == FIRST_RELEASE[entry.name]


def entry_digest(entry: Entry) -> str:
    """A hash of all that a catalog revision states. Two catalogs may number theirs alike."""
    stated = _stated(entry)
    for name in ("revision", "retired", "shipped_pin"):
        stated.pop(name, None)
    return _hash(stated)


def _hash(data: object) -> str:
    text = json.dumps(data, sort_keys=True, separators=(",", ":"))
    return hashlib.sha256(text.encode("ascii")).hexdigest()


def _stated(value: Any) -> Any:
    """Catalog data without its defaults, so that a new field changes no older hash."""
    if is_dataclass(value):
        pairs = ((field, getattr(value, field.name)) for field in fields(value))
        return {f.name: _stated(v) for f, v in pairs if f.default is MISSING or v != f.default}
    if isinstance(value, tuple | list):
        return [_stated(member) for member in value]
    return float(value) if type(value) is int else value
