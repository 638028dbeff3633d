"""Brings a plan's loads in line with a new drawing, and leaves the user's own alone."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from rigcheck.importers.draft import SAME_PLACE_M, Sort
from rigcheck.importers.update.matching import same_lengths
from rigcheck.importers.update.plan_file import PlanFile, weight_in
from rigcheck.importers.update.plan_file import text_of as text
from rigcheck.plan.editing.values import append, entries, fragment, items_of, remove
from rigcheck.products.names import name_key

_ABOUT_THE_TYPE = ("weight", "name", "area")


@dataclass
class LoadChanges:
    """`missing` were to be removed, but the user had moved or deleted them first.

    `unlike` were not added, since the user has a load there, which may lack the drawing's figures.
    """

    added: int = 0
    removed: int = 0
    missing: int = 0
    unlike: int = 0


class Loads:
    """Remove from every truss before adding to any: a fixture may have moved between them."""

    def __init__(self, plan: PlanFile) -> None:
        self.plan = plan
        self._typed: dict[str, dict[str, Any]] = {}

    def places(self, truss: Any, sort: Sort) -> list[float]:
        """Where the plan has loads of that type and length, whatever else the user gave them."""
        found = (self.plan.length(at) for _, at in self._each(truss, sort))
        return [at for at in found if at is not None]

    def remove(self, truss: Any, sort: Sort, places: Sequence[float], made: LoadChanges) -> None:
        for place in places:
            found = (
                (load, at)
                for load, at in self._each(truss, sort)
                if (known := self.plan.length(at)) is not None
                and abs(known - place) <= SAME_PLACE_M
                and self._is_as_drawn(load, sort)
            )
            if (match := next(found, None)) is None:
                made.missing += 1
                continue
            load, at = match
            self._remember(sort.kind, load)
            if len(items_of(load.get("at"))) > 1:
                load["at"].remove(at)
            else:
                remove(truss, "loads", load)
            made.removed += 1

    def add(self, truss: Any, sort: Sort, places: Sequence[float], made: LoadChanges) -> None:
        """They take the weight that the user typed on others of the type, but no `seat`."""
        if not places:
            return
        for load, _ in self._each(truss, sort):
            self._remember(sort.kind, load)
        for load in fragment(self.plan.writer.fitted(map(sort.at, places))):
            load.update(self._typed.get(name_key(sort.kind), {}))
            append(truss, "loads", load)
        made.added += len(places)

    def _is_as_drawn(self, load: Any, sort: Sort) -> bool:
        figures = {"offset": sort.offset, "panel": [sort.panel] if sort.panel else []}
        return self.plan.qty(load) == sort.qty and all(
            same_lengths(self.plan.lengths(load[key]), drawn) if key in load else not drawn
            for key, drawn in figures.items()
        )

    def _remember(self, kind: str, load: Any) -> None:
        """Of several weights, the heaviest. One that is still open may be any."""
        known = self._typed.get(name_key(kind))
        if known is None or self._kg(kind, load) > self._kg(kind, known):
            self._typed[name_key(kind)] = {key: load[key] for key in _ABOUT_THE_TYPE if key in load}

    def _kg(self, kind: str, load: Any) -> float:
        table = self.plan.top.get("fixtures") or {}
        listed = (kg for name, kg in table.items() if name_key(text(name)) == name_key(kind))
        typed = load.get("weight")
        kg = self.plan.weight(weight_in(next(listed, None)) if typed is None else typed)
        return math.inf if kg is None else kg

    def _each(self, truss: Any, sort: Sort) -> Iterator[tuple[Any, Any]]:
        """Each load of that type and length, with its place or its start."""
        key = name_key(sort.kind)
        for load in entries(truss, "loads"):
            if name_key(text(load.get("fixture") or load.get("name"))) != key:
                continue
            if sort.span is None:
                yield from ((load, at) for at in items_of(load.get("at")))
            elif (ends := self.plan.lengths([load.get("from"), load.get("to")])) and same_lengths(
                [ends[1] - ends[0]], [sort.span]
            ):
                yield load, load["from"]


def without(places: Sequence[float], others: Sequence[float]) -> list[float]:
    """`places`, less one for each of `others` that is in the same place."""
    left, waiting = [], sorted(others, reverse=True)
    for place in sorted(places):
        while waiting and waiting[-1] < place - SAME_PLACE_M:
            waiting.pop()
        if waiting and waiting[-1] <= place + SAME_PLACE_M:
            waiting.pop()
        else:
            left.append(place)
    return left
