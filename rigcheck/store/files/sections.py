"""The lists that a catalog file may hold, one for each kind of entry."""

from typing import NamedTuple

from rigcheck.store.files.forms import Record
from rigcheck.store.files.gear import FIXTURE, HARDWARE, HOIST, RULES
from rigcheck.store.files.truss import TRUSS

FORMAT = 1


class Section(NamedTuple):
    key: str
    record: Record


SECTIONS = {
    "truss": Section("trusses", TRUSS),
    "hoist": Section("hoists", HOIST),
    "hardware": Section("hardware", HARDWARE),
    "fixture": Section("fixtures", FIXTURE),
    "rules": Section("rules", RULES),
}
