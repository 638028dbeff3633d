"""Says how a plan differs from the one that was approved, in a rigger's words."""

from collections import defaultdict, deque
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from rigcheck.common.units import Display
from rigcheck.common.words import listing
from rigcheck.plan.comparing.canonical import Form, serialise, with_usual
from rigcheck.plan.comparing.wording import Words, apart, field_change
from rigcheck.plan.model import Base, Joint, LonePoint, Plan, PointLoad, SpreadLoad, Support, Truss

SMALLEST_LOAD_CHANGE_KG = 0.05
"""Half of the last digit that a report shows."""

_PARTS: dict[str, tuple[type, str]] = {
    "supports": (Support, "Support "),
    "point_loads": (PointLoad, ""),
    "spread_loads": (SpreadLoad, ""),
    "counterweights": (PointLoad, "Counterweight "),
    "loads": (PointLoad, ""),
}
"""The lists on a truss or a point, with their members' type and the word that introduces one."""

_TOLD_APART = {"format", "catalog", "trusses", "joints", "points", "unknowns", *_PARTS}

_SAME_PART = (
    ("truss", "name", "at_m", "from_m", "to_m"),
    ("truss", "name", "weight", "weight_per_m"),
    ("truss", "name"),
    ("truss", "at_m", "from_m", "to_m", "weight", "weight_per_m"),
    ("name", "weight", "weight_per_m"),
)
"""What makes an old part and a new one the same thing, from the surest sign down."""


@dataclass(frozen=True, slots=True)
class LoadChange:
    """The static load on a support, as approved and now. None where the rig tips."""

    support: str
    before_kg: float | None
    after_kg: float | None
    message: str


@dataclass(slots=True)
class _Pairing:
    gone: list[Form]
    new: list[Form]
    pairs: list[tuple[Form, Form]] = field(default_factory=list)

    def match(self, keys: Sequence[str]) -> None:
        """Pair the parts, among those still alone, that agree in `keys`."""
        waiting: dict[bytes, deque[Form]] = defaultdict(deque)
        for part in self.new:
            waiting[serialise([part.get(key) for key in keys])].append(part)
        alone = []
        for part in self.gone:
            if partners := waiting[serialise([part.get(key) for key in keys])]:
                self.pairs.append((part, partners.popleft()))
            else:
                alone.append(part)
        self.gone, self.new = alone, [part for parts in waiting.values() for part in parts]


def describe_changes(old: Form, new: Form, display: Display) -> list[str]:
    """A sentence for each difference between two canonical forms."""
    old, new = with_usual(Plan, old), with_usual(Plan, new)
    trusses = _pair_by_name(Truss, old["trusses"], new["trusses"])
    joints = _pair_by_name(Joint, old["joints"], new["joints"])
    points = _pair_by_name(Support, *([_flat(p) for p in plan["points"]] for plan in (old, new)))
    lines = [f"Plan: {change}" for change in _field_changes(old, new, display)]
    lines += _catalog_changes(old["catalog"], new["catalog"])
    lines += _named_changes("Truss", trusses, display)
    lines += _named_changes("Point", points, display)
    for key in _PARTS:
        lines += _part_changes(key, points if key == "loads" else trusses, display)
    lines += _named_changes("Joint", joints, display)
    lines += [f"Not settled: {u['message']}" for u in new["unknowns"] if u not in old["unknowns"]]
    return lines


def describe_loads(
    before: Mapping[str, float | None], after: Mapping[str, float | None], display: Display
) -> list[LoadChange]:
    """The supports whose load differs between two results, the largest change first."""

    def size(change: LoadChange) -> float:
        return round(abs((change.after_kg or 0.0) - (change.before_kg or 0.0)), 6)

    changes = [
        LoadChange(name, before[name], kg, _load_message(name, before[name], kg, display))
        for name, kg in after.items()
        if name in before and kg != before[name]
    ]
    shown = (change for change in changes if size(change) >= SMALLEST_LOAD_CHANGE_KG)
    return sorted(shown, key=size, reverse=True)


def _load_message(name: str, before: float | None, after: float | None, display: Display) -> str:
    if before is None or after is None:
        was, now = ("no figure" if kg is None else display.weight(kg) for kg in (before, after))
        return f"{name} goes from {was} to {now}"
    was, now = apart(display, Words.kg, before, after)
    return f"{name} goes from {was.split()[0]} to {now}"


def _catalog_changes(old: Form, new: Form) -> Iterator[str]:
    for name in sorted(old.keys() & new.keys()):
        before, after = old[name]["revision"], new[name]["revision"]
        if before != after:
            yield f"{name} in the catalog: revision {before} is now revision {after}"
        elif old[name] != new[name]:
            yield f"{name} in the catalog: revision {before} no longer states what it did"


def _field_changes(old: Form, new: Form, display: Display, bare: str = "") -> list[str]:
    old, new = _with_base(old), _with_base(new)
    return [
        field_change(display, name, old.get(name), new.get(name), bare=name == bare)
        for name in old | new
        if name not in _TOLD_APART and old.get(name) != new.get(name)
    ]


def _flat(point: Form) -> Form:
    """A lone point as one part, as it is in a plan."""
    rest = with_usual(LonePoint, point)
    support: Form = rest.pop("support")
    return support | rest


def _with_base(part: Form) -> Form:
    """A base's figures stand beside the support's own, as they do in a plan."""
    base = part.get("base")
    return part if base is None else part | with_usual(Base, base) | {"base": None}


def _pair_by_name(kind: type, old: list[Form], new: list[Form]) -> _Pairing:
    gone, added = ([with_usual(kind, part) for part in parts] for parts in (old, new))
    pairing = _Pairing(gone, added)
    pairing.match(["name"])
    pairing.match(sorted({key for part in gone for key in part} - {"name"}))
    return pairing


def _named_changes(noun: str, pairing: _Pairing, display: Display) -> Iterator[str]:
    for old, new in pairing.pairs:
        if changes := _field_changes(old, new, display):
            yield f"{noun} {old['name']}: {'; '.join(changes)}"
    yield from (f"{noun} {part['name']} is gone" for part in pairing.gone)
    yield from (f"{noun} {part['name']} is new" for part in pairing.new)


def _pair_parts(key: str, trusses: _Pairing) -> _Pairing:
    """Pairs one kind of part over all the trusses that both plans have."""
    kind, _ = _PARTS[key]
    sides: tuple[list[Form], list[Form]] = [], []
    for pair in trusses.pairs:
        for side, truss in zip(sides, pair, strict=True):
            parts = [with_usual(kind, part) | {"truss": pair[1]["name"]} for part in truss[key]]
            side += sorted(parts, key=lambda part: part.get("at_m") or part.get("from_m") or 0)
    pairing = _Pairing(*sides)
    for keys in (["truss", *with_usual(kind, {})], *_SAME_PART):
        pairing.match(keys)
    return pairing


def _part_changes(key: str, trusses: _Pairing, display: Display) -> Iterator[str]:
    """One line for all the parts of a name to which the same thing happened."""
    kind, noun = _PARTS[key]
    pairing, words = _pair_parts(key, trusses), Words(display)
    places: dict[str, list[str]] = defaultdict(list)

    def note(part: Form, what: str, *, placed: bool = True) -> None:
        name = part["name"]
        word = "Base " if part.get("type") == "base" else noun
        title = name if name.casefold().startswith(word.strip().casefold()) else word + name
        line = f"{title or 'Load'} on {part['truss']}: {what}"
        places[line] += [_place(part, words)] if placed else []

    for old, new in pairing.pairs:
        if changes := _field_changes(old, new, display, "weight" if kind is PointLoad else ""):
            stayed = kind is PointLoad and old["at_m"] == new["at_m"]
            note(old, "; ".join(changes), placed=stayed)
    for part in pairing.gone:
        note(part, f"{_load(part, kind, words)} removed".strip())
    for part in pairing.new:
        note(part, f"{_load(part, kind, words)} added".strip())
    for line, at in places.items():
        if key == "loads":  # on a point they have no place, but may be several
            yield line + f" ({len(at)} of them)" * (len(at) > 1)
        else:
            yield f"{line} (at {listing(at)})" if at else line


def _place(part: Form, words: Words) -> str:
    if "at_m" in part:
        return words.length(part["at_m"])
    return f"{words.length(part['from_m'])} to {words.length(part['to_m'])}"


def _load(part: Form, kind: type, words: Words) -> str:
    if kind is SpreadLoad:
        return words.spread(part["weight_per_m"])
    return words.weight(part["weight"]) if kind is PointLoad else ""
