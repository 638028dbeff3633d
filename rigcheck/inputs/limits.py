"""How much rigcheck will read. Each limit is far above any real show."""

from rigcheck.common.errors import Location, Problem

MEGABYTE = 1_000_000

MAX_FILE_BYTES = 20 * MEGABYTE
MAX_PROBLEMS = 200
"""Reading stops after this many errors."""

MAX_DEPTH = 40
MAX_ALIASES = 100_000
MAX_VALUES = 1_000_000
"""Keys and values in a document, counting each alias as all that it stands for."""
MAX_TEXT = 20_000
"""Characters in one value of a document, or one cell."""

MAX_ROWS = 100_000
MAX_COLUMNS = 1_000
"""In the header of a schedule."""
MAX_CELLS = 3_000_000
MAX_WORKBOOK_BYTES = 50 * MEGABYTE
"""An XLSX file once unpacked."""
MAX_WORKBOOK_TAGS = 300_000
"""In one row of an XLSX file, or in one of its parts that has no rows."""

MAX_TRUSSES = 5_000
MAX_SUPPORTS = 20_000
MAX_JOINTS = 20_000
MAX_LOADS = 200_000
MAX_PIECES = 1_000
"""In one truss."""
MAX_JOINT_ENDS = 20
"""Trusses at one joint."""
MAX_TRUSS_METRES = 100_000
"""Of all trusses together."""
MAX_SCHEDULES = 100
MAX_SCHEDULES_BYTES = 50 * MEGABYTE
"""All the schedules of one plan together."""

MAX_NUMBER = 1e12
MIN_POSITIVE = 1e-9
"""A smaller figure counts as zero where it may be divided by."""


def too_many(what: str, limit: int, location: Location) -> Problem:
    return Problem(
        f"There are more than {limit:,} {what}, which is rigcheck's limit.",
        location,
        "Check that this is the right file, or split it into smaller ones.",
    )


def too_long(location: Location) -> Problem:
    return too_many("characters in one value", MAX_TEXT, location)


def too_deep(location: Location) -> Problem:
    message = f"This is nested more than {MAX_DEPTH} deep, which is rigcheck's limit."
    return Problem(message, location, "Check that the brackets are closed.")
