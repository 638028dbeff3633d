"""Small pieces of English that messages share."""

from collections.abc import Iterable


def listing(names: Iterable[str], most: int | None = None) -> str:
    """`A, B and C`. Past `most` names, the rest are counted."""
    items = list(names)
    if most is not None and len(items) > most + 1:
        items = [*items[:most], f"{len(items) - most} more"]
    return " and ".join([", ".join(items[:-1]), items[-1]]) if len(items) > 1 else "".join(items)


def count(number: int, noun: str, plural: str = "") -> str:
    """`1 hoist`, `2 hoists`."""
    return f"{number} {noun if number == 1 else plural or noun + 's'}"
