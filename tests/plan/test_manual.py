"""The manual keeps up with the reader."""

from pathlib import Path

import pytest

from rigcheck.inputs import limits
from rigcheck.plan import keys
from rigcheck.plan.schedule.headings import HEADINGS, meaning_of

DOCS = Path(__file__).resolve().parents[2] / "docs"


def page(name):
    return (DOCS / f"{name}.md").read_text("utf-8")


@pytest.mark.parametrize(
    ("name", "tables"),
    [
        ("plan-format", (keys.PLAN, keys.TRUSS, keys.SUPPORT, keys.BRIDLE, keys.LOAD, keys.JOINT)),
        ("schedules", (keys.SCHEDULE, keys.ALLOWANCES, HEADINGS)),
    ],
)
def test_every_key_has_a_row(name, tables):
    firsts = " ".join(
        line.split("|")[1] for line in page(name).splitlines() if line.startswith("|")
    )
    assert [key for table in tables for key in table if f"`{key}`" not in firsts] == []


def test_the_headings_shown_are_read():
    table = page("schedules").partition("Some usual headings |\n|---|---|---|\n")[2]
    rows = [line.split("|") for line in table.partition("\n\n")[0].splitlines()]
    assert rows
    for _, meanings, _, headings, _ in rows:
        assert all(f"`{meaning_of(h.strip())}`" in meanings for h in headings.split(","))


def test_every_limit_is_stated():
    stated = page("input-files").partition("## Limits")[2]
    for name, limit in vars(limits).items():
        if name.startswith("MAX_") and name != "MAX_NUMBER":
            shown = f"{limit // limits.MEGABYTE} MB" if name.endswith("BYTES") else f"{limit:,}"
            assert shown in stated, name
