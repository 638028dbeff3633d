"""Writes changes into the plan's own text, in its units and its spelling."""

import re
from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from rigcheck.advice.as_written import AsWritten, is_listed, position_path
from rigcheck.advice.fix.bare_trusses import bare_trusses, proposed_entries
from rigcheck.advice.fix.changes import Change, ballast_kg
from rigcheck.advice.fix.wording import footing, node_under
from rigcheck.common.units import M_PER_FT, M_PER_IN, Display
from rigcheck.inputs import quantity
from rigcheck.inputs.fields import BARE_UNITS, Path
from rigcheck.plan import keys
from rigcheck.plan.editing.editor import Editor
from rigcheck.plan.editing.relinking import relink
from rigcheck.plan.editing.values import append, copy_of, folded, insert, items_of, key_in, remarked
from rigcheck.plan.model import Plan, PointLoad, Support, Truss
from rigcheck.plan.parts.pieces import is_sum

_NOT_COPIED = ("name", "at", "hung_from", "seat", "bridle", "anchor", "locked")
_WITH_UNIT = re.compile(r"[0-9.,]+( ?[a-z]+)", re.IGNORECASE)


def rewritten(plan: Plan, changes: Sequence[Change], target: str | None = None) -> bytes:
    """The plan's file with `changes` made, to be saved as `target` or else where it is."""
    own = plan.files[0]
    writer = _Writer(plan, AsWritten(plan), editor := Editor(own.content, own.name))
    for change in changes:
        writer.make(change)
    for before, after in {c.before.name: (c.before, c.after) for c in changes}.values():
        writer.keep_names(before, after)
    writer.reseat([change for change in changes if change.kind == "shift"])
    for entry in proposed_entries(plan, changes):
        if not editor.at(("unresolved",)):
            key = key_in(editor.top, "unresolved") or "unresolved"
            insert(editor.top, key, [], before="imported")
        append(editor.top, "unresolved", folded(entry))
    relink(editor, target or own.name)
    return editor.saved(editor.text())


class _Writer:
    def __init__(self, plan: Plan, typed: AsWritten, editor: Editor) -> None:
        self.plan, self.typed, self.editor, self.show = plan, typed, editor, Display(plan.units)
        self._bare = {truss.name for truss in bare_trusses(plan)}
        self._pinned: set[str] = set()

    def make(self, change: Change) -> None:
        before, after, old, new = change.before, change.after, change.old, change.new
        path, edit = before.location.path, self.editor
        if change.kind in ("reorder", "product") and before.name not in self._pinned:
            self._pinned.add(before.name)
            self._pin(before, after)
        if isinstance(old, PointLoad) and isinstance(new, PointLoad):
            self._place(position_path(old), after, new)
        elif isinstance(new, PointLoad):
            weight = _figure(self.show.weight_value(new.weight.kg or 0.0), 0)
            append(
                edit.at(path), "counterweights", {"at": self._length(new.at_m), "weight": weight}
            )
        elif change.kind == "ballast" and new:
            weight = _figure(self.show.weight_value(ballast_kg(new)))
            edit.set((*new.location.path, "ballast"), weight)
        elif isinstance(new, Support):
            place = self._length(new.at_m, self.typed.text_at((*new.location.path, "at")))
            what = "moved" if old else "proposed" if before.name in self._bare else "added"
            at = remarked(place, f"{what}: needs {footing(new)}")
            if old:
                edit.set((*old.location.path, "at"), at)
            else:
                append(edit.at(path), "supports", {"name": new.name, "at": at} | self._like(new))
        elif change.kind == "reorder":
            self._reorder(before, after)
        elif change.kind == "brace":
            spacing = (*path, "bracing")
            edit.set(spacing, self._length(after.bracing_m or 0.0, self.typed.text_at(spacing)))
            if after.braced_chords != before.braced_chords:
                edit.set((*path, "braced_chords"), after.braced_chords)
        else:
            edit.set((*path, "product"), after.product.name)

    def keep_names(self, before: Truss, after: Truss) -> None:
        """A default name counts along the truss, so a new or moved support could take it."""
        for old, new in zip(before.supports, after.supports, strict=False):
            was = sum(other.at_m < old.at_m for other in before.supports)
            now = sum(other.at_m < new.at_m for other in after.supports)
            if was != now and not self.typed.text_at(name := (*old.location.path, "name")):
                self.editor.set(name, old.name)

    def reseat(self, shifts: Sequence[Change]) -> None:
        """A load that leaves `seat: chord` for a node leaves its `at` list too, if others stay."""
        moved: dict[Path, list[tuple[PointLoad, str]]] = {}
        for change in shifts:
            old, new = change.old, change.new
            if isinstance(old, PointLoad) and isinstance(new, PointLoad) and old.seat != new.seat:
                entry = old.location.path[:-2] if is_listed(old) else old.location.path
                if old.seat == "chord":
                    moved.setdefault(entry, []).append((old, self._position(change.after, new)))
        # Last first, so that no path is changed before it is used.
        for entry, loads in reversed(moved.items()):
            places = self.typed.at((*entry, "at"))
            if not isinstance(places, list) or len(places) == len(loads):
                self.editor.set((*entry, "seat"), "node")
                continue
            for old, _ in reversed(loads):
                del self.editor.at(old.location.path[:-1])[old.location.path[-1]]
            listed = entry[:-1] if isinstance(entry[-1], int) else entry
            for _, place in loads:
                copy = self._copy(entry, keys.LOAD, at=place) | {"seat": "node"}
                append(self.editor.at(listed[:-1]), str(listed[-1]), copy)

    def _reorder(self, before: Truss, after: Truss) -> None:
        path, planned = (*before.location.path, "pieces"), before.pieces_m or ()
        order = after.pieces_m or ()
        if any(map(is_sum, items_of(self.typed.at(path)))):
            self.editor.set(path, [self._length(piece) for piece in order])
            return
        moved = [n for n, piece in enumerate(planned) if piece != order[n]]
        spare = list(moved)
        for n in moved:
            spare.remove(taken := next(i for i in spare if planned[i] == order[n]))
            self.editor.set((*path, n), self.typed.text_at((*path, taken)))

    def _pin(self, before: Truss, after: Truss) -> None:
        """`node 7` is about to mean another place. What stays where it is must say where."""
        for path, at_m in self._positions_on(before):
            if self.typed.is_node(path):
                self.editor.set(path, self._length(at_m))
        for drop in self.plan.supports:
            if drop.seat == "node" and drop.hung_from and drop.hung_from.truss == before.name:
                self.editor.set((*drop.location.path, "seat"), "node")
        now = after.point_loads + after.counterweights
        for old, new in zip(before.point_loads + before.counterweights, now, strict=False):
            if old.location.path and self.typed.is_node(position_path(old)):
                self._place(position_path(old), after, new)

    def _positions_on(self, truss: Truss) -> Iterator[tuple[Path, float]]:
        yield from (((*s.location.path, "at"), s.at_m) for s in truss.supports)
        for run in (run for run in truss.spread_loads if run.location.path):
            yield (*run.location.path, "from"), run.from_m
            yield (*run.location.path, "to"), run.to_m
        named = [((*j.location.path, "connects"), j.connects) for j in self.plan.joints]
        supports = self.plan.supports
        named += [
            ((*s.location.path, "hung_from"), (s.hung_from,)) for s in supports if s.hung_from
        ]
        for path, places in named:
            for name, place in zip(self.typed.at(path), places, strict=True):
                if place.truss == truss.name:
                    yield (*path, name), place.at_m

    def _place(self, path: Path, truss: Truss, load: PointLoad) -> None:
        self.editor.set(path, self._position(truss, load, self.typed.text_at(path)))

    def _position(self, truss: Truss, load: PointLoad, like: str = "") -> str:
        node = node_under(truss, load)
        return f"node {node[0]}" if node else self._length(load.at_m, like)

    def _like(self, new: Support) -> dict[str, str]:
        """It has the location of the support that it is a copy of, if there is one."""
        path = new.location.path
        wanted = [key for key in keys.SUPPORT if key not in _NOT_COPIED]
        entry = self._copy(path, wanted) if path else {}
        supports = self.plan.supports
        like = next((s for s in supports if s.location == new.location), Support(name="", at_m=0))
        for key, kg, copied in (
            ("wll", new.wll_kg, like.wll_kg),
            ("point_limit", new.point_limit_kg, like.point_limit_kg),
        ):
            if kg and kg != copied:
                entry[key] = _figure(self.show.weight_value(kg))
        return entry

    def _copy(self, path: Path, wanted: Iterable[str], **own: str) -> dict[str, Any]:
        values = ((key, own.get(key) or self.typed.at((*path, key))) for key in wanted)
        return {key: copy_of(value) for key, value in values if value}

    def _length(self, m: float, like: str = "") -> str:
        """In the unit of the figure `like`, if that is exact; else bare; else in metres."""
        bare = BARE_UNITS[self.plan.units][0]
        spellings = [_figure(self.show.length_value(m), 4)]
        if "'" in like:
            feet, inches = divmod(round(m / M_PER_IN, 4), round(M_PER_FT / M_PER_IN))
            spellings.insert(0, f"{feet:g}'{_figure(inches)}\"")
        elif unit := _WITH_UNIT.fullmatch(like.strip()):
            spellings.insert(0, _figure(m / quantity.length(f"1{unit[1]}"), 4) + unit[1])
        for text in spellings:
            try:
                if abs(quantity.length(text, bare, self.typed.document.notation) - m) < 1e-9:
                    return text
            except quantity.QuantityError:  # `1.125 mm` is ambiguous beside decimal commas
                continue
        return _figure(m) + " m" * self.show.imperial


def _figure(value: float, digits: int = 9) -> str:
    text = f"{value:.{digits}f}"
    return text.rstrip("0").rstrip(".") if digits else text
