"""Where something stands in a user's file, and the errors that point there."""

from collections.abc import Iterable
from dataclasses import dataclass, field


@dataclass(frozen=True, slots=True)
class Location:
    """A place in an input file.

    `line` counts from 1; in a spreadsheet it is the row. `path` is the chain of keys and list
    indexes to the same place in a YAML document, and is empty for other files.
    """

    file: str | None = None
    line: int | None = None
    path: tuple[str | int, ...] = field(default=(), repr=False)

    def __str__(self) -> str:
        if self.file and self.line:
            return f"{self.file}:{self.line}"
        return self.file or (f"line {self.line}" if self.line else "")


NOWHERE = Location()


@dataclass(frozen=True, slots=True)
class Problem:
    """One thing wrong with the input: its cause, its place and what to do about it."""

    message: str
    location: Location = NOWHERE
    hint: str = ""

    def __str__(self) -> str:
        place = str(self.location)
        return " ".join(filter(None, [place and f"{place}:", self.message, self.hint]))


def problems_json(problems: Iterable[Problem]) -> dict[str, list[dict[str, object]]]:
    return {
        "errors": [
            {"message": p.message, "file": p.location.file, "line": p.location.line, "hint": p.hint}
            for p in problems
        ]
    }


class InputError(Exception):
    """Bad input, or a file or database that cannot be used. The command line exits with 2."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = tuple(problems)
        super().__init__("\n".join(map(str, self.problems)))

    @classmethod
    def one(cls, message: str, location: Location = NOWHERE, hint: str = "") -> "InputError":
        return cls([Problem(message, location, hint)])
