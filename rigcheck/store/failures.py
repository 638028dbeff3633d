"""Says what a database's error means, and what to do about it."""

import os

from sqlalchemy.exc import DBAPIError

from rigcheck.common.errors import InputError, Location
from rigcheck.store.address import Address

ELSEWHERE = "Choose another with --db or RIGCHECK_DB."

_READ_ONLY = (
    "The database must be written to, but it or its folder is read-only.",
    f"Give yourself leave to write there. {ELSEWHERE}",
)
_DAMAGED = (
    "The file is damaged (corrupt), or is not a database.",
    f"rigcheck has not changed it. Restore it from a backup, or move it away. {ELSEWHERE}",
)
_BUSY = ("Another program keeps the database locked.", "Nothing was changed. Try again.")
_FULL = ("The disk that holds the database is full.", "Nothing was changed. Make room on it.")
_NO_LEAVE = (
    "This user may not read or change the database as the command needs.",
    "Ask its owner for the privileges, or to run rigcheck once after an upgrade.",
)
_BY_CODE = {
    "SQLITE_READONLY": _READ_ONLY,
    "SQLITE_NOTADB": _DAMAGED,
    "SQLITE_CORRUPT": _DAMAGED,
    "SQLITE_BUSY": _BUSY,
    "SQLITE_FULL": _FULL,
    # PostgreSQL's SQLSTATE codes
    "25006": _NO_LEAVE,
    "42501": _NO_LEAVE,
    "53100": _FULL,
    "55P03": _BUSY,
}


def failure(address: Address, message: str, hint: str) -> InputError:
    return InputError.one(message, Location(address.label), hint)


def explained(address: Address, error: DBAPIError) -> InputError:
    cause = error.orig
    code = getattr(cause, "sqlite_errorname", None) or getattr(cause, "sqlstate", None) or ""
    code = "_".join(code.split("_")[:2])  # SQLite's extended codes add a third word
    if code in _BY_CODE:
        return failure(address, *_BY_CODE[code])
    path = address.path
    if path and code == "SQLITE_CANTOPEN":
        if os.path.exists(path) and not os.access(path, os.R_OK):
            return failure(address, "You may not read the database.", ELSEWHERE)
        if os.path.isdir(path.parent) and not os.access(path.parent, os.W_OK):
            return failure(address, *_READ_ONLY)
    said = address.without_secrets(str(cause)).strip().partition("\n")[0].rstrip(".")
    if path is None and not code:
        hint = "Check the host, port, user, password and name, and that the server is running."
        return failure(address, f"Cannot reach the database: {said}.", hint)
    hint = f"Nothing was changed. If it is damaged, restore it from a backup. {ELSEWHERE}"
    return failure(address, f"Cannot use the database: {said}.", hint)
