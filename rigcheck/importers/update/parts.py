"""Brings a plan's supports and joints in line with a new drawing."""

from collections.abc import Iterator, Sequence
from typing import Any

from rigcheck.importers.draft import SAME_PLACE_M, DraftJoint, DraftPoint, DraftSupport, unused_name
from rigcheck.importers.update.matching import best_pairs, same_lengths
from rigcheck.importers.update.plan_file import PlanFile, is_open, text_of
from rigcheck.plan.editing.values import append, entries, fragment, remove
from rigcheck.products.names import name_key

SAME_SUPPORT_M = 1.0


class Parts:
    """Each method yields what it changed. What the user must look at goes to `unresolved`."""

    def __init__(self, plan: PlanFile) -> None:
        self.plan = plan
        self._support_names = {text_of(entry.get("name")).casefold() for entry in plan.supports}
        joints = entries(plan.top, "joints")
        self._joint_names = {text_of(entry.get("name")).casefold() for entry in joints}

    def claim(self, support: DraftSupport | DraftPoint) -> None:
        """Give a new support a name that the plan does not have."""
        if support.name.casefold() in self._support_names:
            stem = {"hoist": "H", "base": "B"}.get(support.type, "S")
            support.name = unused_name(stem, self._support_names)
        self._support_names.add(support.name.casefold())

    def supports(
        self, truss: Any, was: Sequence[DraftSupport], now: Sequence[DraftSupport]
    ) -> Iterator[str]:
        on = text_of(truss.get("name"))
        listed = entries(truss, "supports")
        found = best_pairs(
            (not named, gap, i, j)
            for i, old in enumerate(was)
            for j, entry in enumerate(listed)
            for named, gap in [(text_of(entry.get("name")) == old.name, self._gap(entry, old.at))]
            if named or gap <= SAME_PLACE_M
        )
        redrawn = best_pairs(
            (gap > SAME_PLACE_M, not tagged, gap, i, j)
            for i, old in enumerate(was)
            for j, new in enumerate(now)
            for tagged, gap in [(bool(old.tag) and old.tag == new.tag, abs(old.at - new.at))]
            if old.type == new.type and (tagged or gap <= SAME_SUPPORT_M)
        )
        for i, old in enumerate(was):
            entry = listed[found[i]] if i in found else None
            if i in redrawn:
                now[redrawn[i]].name = old.name
                yield from self._moved(entry, on, old, now[redrawn[i]])
                written = (self.plan.writer.support(one) for one in (old, now[redrawn[i]]))
                yield from self.follow(entry, ("anchor", "bridle", "size", "weight"), *written)
            elif entry is not None:
                yield from self._gone(truss, entry, old)
        own = [entry for j, entry in enumerate(listed) if j not in found.values()]
        for new in (new for j, new in enumerate(now) if j not in redrawn.values()):
            yield from self._new(truss, own, new)

    def follow(self, entry: Any, keys: Sequence[str], old: str, new: str) -> Iterator[str]:
        """Of an entry that was written as `old`, take over those of `keys` that `new` changes."""
        was, now = fragment(old)[0], fragment(new)[0]
        for key in keys if entry is not None else ():
            name, mine, drawn = (
                text_of(entry.get("name")) or was["name"],
                entry.get(key),
                now.get(key),
            )
            if self._same(key, was.get(key), drawn) or self._same(key, mine, drawn):
                continue
            if self._same(key, mine, was.get(key)) or (
                mine is not None and is_open(mine) and drawn
            ):
                if drawn is None:
                    del entry[key]
                else:
                    entry[key] = drawn
                yield f"The {key} of {name} follows the drawing."
            else:
                self.plan.doubt(
                    f"The drawing changes the `{key}` of {name}, and so did you. Yours is kept:"
                    " check which is right."
                )

    def _same(self, key: str, one: Any, other: Any) -> bool:
        if isinstance(one, dict) and isinstance(other, dict):
            if key == "bridle":
                return same_lengths(self._legs(one), self._legs(other))
            return _same_ends(self._ends(one), self._ends(other))
        if isinstance(one, list) and isinstance(other, list):
            return same_lengths(self.plan.lengths(one), self.plan.lengths(other) or [])
        kg = self.plan.weight(one) if key == "weight" else None
        return bool(one == other or (kg and kg == self.plan.weight(other)))

    def _legs(self, bridle: Any) -> list[float]:
        """The figures that give a bridle its shape."""
        anchors = bridle.get("anchors")
        places = map(self.plan.lengths, anchors if isinstance(anchors, list) else ())
        apex_m = self.plan.length(bridle.get("apex_height")) or 0.0
        return [apex_m, *(m for place in places for m in place or ())]

    def _gap(self, entry: Any, at: float) -> float:
        typed = self.plan.length(entry.get("at"))
        return float("inf") if typed is None else abs(typed - at)

    def _moved(self, entry: Any, on: str, old: DraftSupport, new: DraftSupport) -> Iterator[str]:
        stayed = abs(old.at - new.at) <= SAME_PLACE_M
        if stayed and _same_ends(_drop(old), _drop(new)):
            return
        name = (entry and text_of(entry.get("name"))) or old.name
        untouched = entry is not None and self._gap(entry, old.at) <= SAME_PLACE_M
        untouched = untouched and entry.get("hung_from") != ""
        if not (untouched and _same_ends(self._ends(entry.get("hung_from")), _drop(old))):
            self.plan.doubt(
                f"The drawing changes {name}, now at {new.at:.2f} m on {on}, and so did you."
                " Yours is kept: check which is right."
            )
            return
        entry["at"] = self.plan.writer.length(new.at)
        entry.pop("hung_from", None)
        if new.hung_from:
            entry["hung_from"] = fragment(self.plan.writer.places(_drop(new)))
        yield f"{name} on {on} is now at {new.at:.2f} m; it was at {old.at:.2f} m."

    def _gone(self, truss: Any, entry: Any, old: DraftSupport) -> Iterator[str]:
        what = f"{text_of(entry.get('name')) or 'A support'} on {text_of(truss.get('name'))}"
        if dict(entry) == dict(fragment(self.plan.writer.support(old))[0]):
            remove(truss, "supports", entry)
            yield f"{what} is no longer drawn, and is removed."
        else:
            self.plan.doubt(f"{what} is no longer drawn. Remove it, unless it will be rigged.")

    def _new(self, truss: Any, own: list[Any], new: DraftSupport) -> Iterator[str]:
        on = text_of(truss.get("name"))
        gaps = [self._gap(entry, new.at) for entry in own]
        if gaps and min(gaps) <= SAME_SUPPORT_M:
            nearest = own.pop(gaps.index(min(gaps)))
            new.name = text_of(nearest.get("name")) or new.name
            if min(gaps) > SAME_PLACE_M:
                self.plan.doubt(
                    f"The drawing has a support on {on} at {new.at:.2f} m, and yours is"
                    f" {min(gaps):.2f} m from it. Yours is kept: check which is right."
                )
            elif new.anchor and not self._same(
                "anchor", nearest.get("anchor"), fragment(self.plan.writer.lengths(new.anchor))
            ):
                self.plan.doubt(f"The drawing anchors {new.name} at {new.anchor}. Check yours.")
            elif new.bridle and not self._same(
                "bridle",
                nearest.get("bridle"),
                fragment(self.plan.writer.support(new))[0]["bridle"],
            ):
                self.plan.doubt(f"The drawing hangs {new.name} from a bridle. Check yours.")
            return
        self.claim(new)
        append(truss, "supports", fragment(self.plan.writer.support(new))[0])
        yield f"{new.name} is new, on {on} at {new.at:.2f} m."

    def joints(self, was: Sequence[DraftJoint], now: Sequence[DraftJoint]) -> Iterator[str]:
        """A joint is known by the trusses that it connects."""
        before = {_trusses(joint.connects): joint for joint in was}
        listed = {
            _trusses(self._ends(entry.get("connects"))): entry
            for entry in entries(self.plan.top, "joints")
        }
        for new in now:
            old, entry = (
                before.pop(_trusses(new.connects), None),
                listed.get(_trusses(new.connects)),
            )
            new.name = old.name if old else new.name
            if old:
                yield from self.follow(
                    entry, ("type", "weight"), *map(self.plan.writer.joint, (old, new))
                )
            if old and _same_ends(old.connects, new.connects):
                continue
            if entry is None:
                if new.name.casefold() in self._joint_names:
                    new.name = unused_name("C", self._joint_names)
                self._joint_names.add(new.name.casefold())
                append(self.plan.top, "joints", fragment(self.plan.writer.joint(new))[0])
                yield f"The joint {new.name} is new."
            elif not _same_ends(self._ends(entry.get("connects")), new.connects):
                entry["connects"] = fragment(self.plan.writer.places(new.connects))
                yield f"The joint {text_of(entry.get('name')) or new.name} has moved."
        for key, old in before.items():
            if (entry := listed.get(key)) is None:
                continue
            what = f"The joint {text_of(entry.get('name')) or old.name} is no longer drawn"
            if dict(entry) == dict(fragment(self.plan.writer.joint(old))[0]):
                remove(self.plan.top, "joints", entry)
                yield f"{what}, and is removed."
            else:
                self.plan.doubt(f"{what}. Remove it, unless it will be built.")

    def _ends(self, value: object) -> dict[str, float]:
        """A position that is no figure, such as `end`, equals no other."""
        pairs = value.items() if isinstance(value, dict) else ()
        lengths = {text_of(name): self.plan.length(at) for name, at in pairs}
        return {name: float("nan") if at is None else at for name, at in lengths.items()}


def _drop(support: DraftSupport) -> dict[str, float]:
    return dict([support.hung_from]) if support.hung_from else {}


def _trusses(ends: dict[str, float]) -> frozenset[str]:
    return frozenset(map(name_key, ends))


def _same_ends(one: dict[str, float], other: dict[str, float]) -> bool:
    places = {name_key(name): at for name, at in other.items()}
    return _trusses(one) == _trusses(other) and all(
        abs(at - places[name_key(name)]) <= SAME_PLACE_M for name, at in one.items()
    )
