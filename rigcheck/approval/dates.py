"""Reads the dates that people type, and never guesses between day and month."""

import re
from datetime import UTC, date, datetime, time, timedelta

from rigcheck.common.errors import InputError

_MONTHS = (
    *("january", "february", "march", "april", "may", "june", "july"),
    *("august", "september", "october", "november", "december"),
)
_RELATIVE = {"yesterday": -1, "today": 0, "tomorrow": 1}
_YEARS = range(1971, 3000)
"""What every platform can turn into local time."""


def now() -> datetime:
    return datetime.now(UTC).replace(microsecond=0)


def today() -> date:
    """The date by this computer's clock and time zone."""
    return now().astimezone().date()


def start_of(day: date) -> datetime:
    """The moment at which a day begins in this computer's time zone."""
    return datetime.combine(day, time()).astimezone(UTC)


def moment(when: datetime) -> str:
    return f"{when.astimezone(UTC):%Y-%m-%d %H:%M} UTC"


def read_date(text: str, option: str) -> date:
    """The one day that `text` can mean. `option` names it in an error."""
    typed = text.strip().casefold()
    if typed in _RELATIVE:
        return today() + timedelta(days=_RELATIVE[typed])
    days = sorted({day for parts in _readings(typed) if (day := _day(*parts))})
    if not days:
        hint = f"Write it as year-month-day, such as {today()}."
        raise InputError.one(f"{option}: '{text}' is not a date with a four-digit year.", hint=hint)
    if len(days) > 1:
        first, second = (f"{d.day} {_MONTHS[d.month - 1].title()} {d.year}" for d in days)
        raise InputError.one(
            f"{option}: '{text}' is ambiguous: it may be {first} or {second}.",
            hint=f"Write {days[0]} or {days[1]}.",
        )
    return days[0]


def read_expiry(text: str) -> date:
    """The last day on which an approval holds."""
    day = read_date(text, "--until")
    if day < today():
        hint = f"Give the last day on which the approval holds. Today is {today()}."
        raise InputError.one(f"--until: {day} is in the past.", hint=hint)
    return day


def read_period(
    day: str | None, since: str | None, until: str | None
) -> tuple[date | None, date | None]:
    """The first and last day that the options of a listing allow."""
    if day is not None:
        if since is not None or until is not None:
            raise InputError.one("--date cannot be combined with --since or --until.")
        only = read_date(day, "--date")
        return only, only
    first = None if since is None else read_date(since, "--since")
    last = None if until is None else read_date(until, "--until")
    if first and last and first > last:
        raise InputError.one(f"--since {first} is later than --until {last}.")
    return first, last


def _readings(typed: str) -> list[tuple[str, str, str]]:
    """Each way to take the text as a year, a month and a day."""
    if compact := re.fullmatch(r"(\d{4})(\d\d)(\d\d)", typed):
        return [(compact[1], compact[2], compact[3])]
    parts = re.split(r"[\s,./-]+", re.sub(r"(?<=\d)(st|nd|rd|th)\b", "", typed).rstrip("."))
    if len(parts) != 3:
        return []
    first, second, third = parts
    if len(first) == 4 and first.isdecimal():
        return [(first, second, third)]
    return [(third, second, first), (third, first, second)]


def _day(year: str, month: str, day: str) -> date | None:
    named = (n for n, name in enumerate(_MONTHS, 1) if len(month) > 2 and name.startswith(month))
    try:
        found = date(int(year), next(named, 0) or int(month), int(day))
    except (ValueError, OverflowError):
        return None
    return found if found.year in _YEARS else None
