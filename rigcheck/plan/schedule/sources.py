"""Reads what a plan says about its schedules: `schedule`, `columns` and `ignore`."""

from dataclasses import dataclass

from rigcheck.common.errors import InputError
from rigcheck.inputs.fields import Fields, Value
from rigcheck.inputs.limits import MAX_SCHEDULES, too_many
from rigcheck.inputs.text import did_you_mean, either, fold, quoted, tidy
from rigcheck.plan import keys
from rigcheck.plan.schedule.headings import EXTRA, HEADINGS, NO_COLUMN, meaning_of
from rigcheck.products.names import name_key


@dataclass(frozen=True)
class Source:
    """One entry under `schedule`. `columns` are its own; `ignore` includes the plan's."""

    value: Value
    file: str
    sheet: str | None
    truss: str
    columns: dict[str, str]
    ignore: frozenset[str]


def read_sources(top: Fields) -> list[Source]:
    listed = top["schedule"].items()
    if len(listed) > MAX_SCHEDULES:
        raise InputError([too_many("schedules", MAX_SCHEDULES, listed[0].location)])
    if top["schedule"].node.value == "":
        top["schedule"].refuse("is empty.", "Name the schedule's file, or remove the key.")
    for key in ("columns", "ignore"):
        if top[key].node.value and not listed:
            top[key].refuse("is for schedules, and the plan has none.", "Add `schedule`.")
    ignore = _ignored(top["ignore"])
    return [source for value in listed if (source := _source(value, ignore))]


def _source(value: Value, ignore: frozenset[str]) -> Source | None:
    if not value.is_mapping:
        file = _file(value)
        return Source(value, file, None, "", {}, ignore) if file else None
    fields = value.fields(keys.SCHEDULE, "a schedule")
    source = Source(
        value,
        file=_file(fields.need("file")),
        sheet=fields["sheet"].text(),
        truss=fields["truss"].text() or "",
        columns=read_columns(fields["columns"]),
        ignore=ignore | _ignored(fields["ignore"]),
    )
    return source if source.file else None


def _file(value: Value) -> str:
    if value.text() == "":
        value.refuse("is empty.", "Name the schedule's file.")
    return value.raw.strip()


def read_columns(mapping: Value) -> dict[str, str]:
    """The heading for each meaning. A pair may be written either way round.

    A heading that is given `none` or `extra` is a key of its own.
    """
    headings: dict[str, str] = {}
    own = {fold(meaning): meaning for meaning in HEADINGS}
    for key, value in mapping.entries("weight: Load"):
        heading = value.text() if value else NO_COLUMN
        if heading is None:
            continue
        if fold(key) not in own and fold(heading) in own:
            key, heading = heading, key
        meaning = own.get(fold(key)) or meaning_of(key)
        if fold(key) not in own and value and heading.casefold() == EXTRA:
            headings[key] = EXTRA
        elif meaning is None and heading.casefold() == NO_COLUMN:
            headings[key] = NO_COLUMN
        elif meaning is None:
            hint = f"{did_you_mean(key, HEADINGS)} It reads {either(HEADINGS, 'and')}."
            value.report(f"rigcheck reads no {quoted(key)} from a schedule.", hint.strip())
        elif not heading:
            value.refuse("needs the heading of a column.", "Fill it in, or write `none`.")
        elif headings.setdefault(meaning, heading) != heading:
            value.report(f"Two columns are given for {meaning}.", "Keep one of them.")
    return headings


def _ignored(listed: Value) -> frozenset[str]:
    """The keys of the positions to leave out. An empty entry stands for rows with no position."""
    nodes = listed.node.value
    if not isinstance(nodes, list):
        return frozenset(name_key(text) for text in [listed.text()] if text)
    if not all(node.value is None or isinstance(node.value, str) for node in nodes):
        listed.refuse("must list the names of positions.", "Write it like `ignore: [Floor, FOH]`.")
        return frozenset()
    return frozenset(name_key(tidy(str(node.value or ""))) for node in nodes)
