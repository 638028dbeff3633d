"""What an import read, what became of it, and what is still to be filled in."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any

from rigcheck.common.terminal import wrap
from rigcheck.common.words import count, listing
from rigcheck.importers.update.plan_file import is_open, loads_in, supports_in, text_of, weight_in
from rigcheck.plan.editing.values import entries, items_of
from rigcheck.products.names import name_key


@dataclass
class Tally:
    """Things of one kind. `kg` is of the `weighed` ones, whether they are used or left out."""

    what: str
    read: int
    used: int
    left_out: dict[str, int] = field(default_factory=dict)
    weighed: int | None = None
    kg: float | None = None


@dataclass(kw_only=True)
class Summary:
    """`to_fill_in` holds the names of what is open in the plan as it is written, by kind."""

    source: str
    plan: str = ""
    tallies: list[Tally]
    trusses: int = 0
    joints: int = 0
    points: int = 0
    updated: bool = False
    changes: list[str] = field(default_factory=list)
    proposals: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    to_fill_in: dict[str, list[str]] = field(default_factory=dict)
    unresolved: list[str] = field(default_factory=list)

    def take_stock(self, top: Any) -> None:
        """Count from the plan's own keys, which may hold the user's answers."""
        trusses, joints, points = (entries(top, key) for key in ("trusses", "joints", "points"))
        supports = supports_in(top)
        weights = (top.get("fixtures") or {}).items()
        weighed = _weighed_on_their_loads(loads_in(top))
        found = {
            "products": _open(trusses, "product"),
            "lengths": _open(trusses, "length"),
            "supports": _unsupported(trusses, joints),
            "fixture weights": [
                text_of(kind)
                for kind, kg in weights
                if is_open(weight_in(kg)) and name_key(text_of(kind)) not in weighed
            ],
            "support WLLs": _open(supports, "wll"),
            "support weights": _open(supports, "weight"),
            "base sizes": _open(supports, "size"),
            "ballast": _open(supports, "ballast"),
            "shares of a load": _open([o for p in points for o in entries(p, "loads")], "weight"),
            "settings": [key for key in ("site", "wind") if key in top and is_open(top[key])],
            "corner weights": _open(joints, "weight"),
        }
        self.trusses, self.joints, self.points = len(trusses), len(joints), len(points)
        self.to_fill_in = {kind: names for kind, names in found.items() if names}
        self.unresolved = [text_of(text) for text in items_of(top.get("unresolved"))]


def _open(parts: Iterable[Any], key: str) -> list[str]:
    return [text_of(part.get("name")) for part in parts if key in part and is_open(part[key])]


def _weighed_on_their_loads(loads: list[Any]) -> set[str]:
    weighed: dict[str, bool] = {}
    for load in loads:
        key = name_key(text_of(load.get("fixture")))
        weighed[key] = weighed.get(key, True) and not is_open(load.get("weight"))
    return {key for key, always in weighed.items() if always}


def _unsupported(trusses: list[Any], joints: list[Any]) -> list[str]:
    """The trusses that no support holds, not even through joints."""
    import networkx as nx

    graph: nx.Graph[str] = nx.Graph()
    for joint in joints:
        if isinstance(joint.get("connects"), dict):
            nx.add_path(graph, [name_key(text_of(name)) for name in joint["connects"]])
    names = [text_of(truss.get("name")) for truss in trusses]
    held = {name_key(n) for n, truss in zip(names, trusses, strict=True) if truss.get("supports")}
    for group in nx.connected_components(graph):
        held |= group if group & held else set()
    return [name for name in names if name_key(name) not in held]


def summary_lines(summary: Summary) -> list[str]:
    lines = wrap(f"Read {summary.source}:")
    for tally in summary.tallies:
        lines += _tally_lines(tally)
    others = (
        count(n, what) for n, what in ((summary.joints, "joint"), (summary.points, "point")) if n
    )
    holds = listing([count(summary.trusses, "truss", "trusses"), *others])
    lines += ["", *wrap(f"{'Updated' if summary.updated else 'Wrote'} {summary.plan}: {holds}.")]
    if summary.updated:
        lines += _points(summary.changes or ["No truss, support or load has changed."], 30)
    lines += _points(summary.proposals, 30)
    if summary.notes:
        lines += ["", "Notes:", *_points(summary.notes, 12)]
    if not (summary.trusses or summary.points):
        return [*lines, "", *wrap("The plan has no truss, so it cannot pass. Add yours to it.")]
    todo = [
        f"Unknown {kind}: {len(names)} ({listing(names, 6)})"
        for kind, names in summary.to_fill_in.items()
    ]
    if summary.unresolved:
        todo.append(f"Entries under `unresolved`, to settle and delete: {len(summary.unresolved)}")
    if todo:
        lines += ["", "It cannot pass until these are filled in:", *_points(todo, len(todo))]
    return [*lines, "", *wrap(f"Check it with: rigcheck plan {summary.plan}")]


def _tally_lines(tally: Tally) -> list[str]:
    text = f"{tally.read} {tally.what}"
    if tally.weighed:
        text += f", {tally.kg or 0:.1f}".removesuffix(".0") + " kg"
    if tally.weighed is not None and tally.weighed < tally.read:
        text += f" and {tally.read - tally.weighed}" if tally.weighed else ", all"
        text += " with no weight"
    if tally.read:
        text += f": {tally.used} in the plan, {tally.read - tally.used} left out"
    lines = wrap(text, "  ", "      ")
    for cause, number in tally.left_out.items():
        lines += wrap(f"{cause}: {number}", "      ")
    return lines


def _points(texts: list[str], most: int) -> list[str]:
    shown = texts if len(texts) <= most + 1 else [*texts[:most], f"And {len(texts) - most} more."]
    return [line for text in shown for line in wrap(text, "  ", "      ")]
