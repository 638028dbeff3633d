"""Solves a plan with PyNiteFEA, as a yardstick: `python benchmarks/peer.py PLAN.json`.

It has nodes only at ends, supports and joints, loads on members, and one load case. It reads the
plain subset of the format that the benchmarks and tests write: JSON, in m and kg, with hoists as
supports, joints with no gap, and pins only at the end of a joint's second truss.
"""

import json
import math
import sys
from pathlib import Path
from typing import Any

from Pynite import FEModel3D

SECTIONS = {
    "F33": (4.5, 9.05, 895.98, 894.69, 140.0),
    "F34": (6.0, 12.06, 1771.98, 1771.98, 410.85),
    "F34P": (7.0, 17.72, 2600.60, 2600.60, 410.85),
    "F44": (6.5, 12.06, 3729.32, 3729.32, 1636.06),
    "F44P": (7.5, 17.72, 5475.44, 5475.44, 1636.06),
}
"""kg/m, cm², then Iy, Iz and It in cm⁴, from Global Truss report 17202."""

KN_PER_KG = 9.81e-3
CASE = "Combo 1"
_RIGID, _SOFT = 1e9, 1e-5

Plan = dict[str, Any]


def length_of(truss: Plan) -> float:
    return float(truss.get("length") or sum(truss["pieces"]))


def point(truss: Plan, at: float) -> tuple[float, float, float]:
    """In PyNite's axes, where Y is up."""
    x, y, z = truss.get("start", (0, 0, 0))
    heading, rake = (math.radians(truss.get(key, 0)) for key in ("heading", "rake"))
    level = at * math.cos(rake)
    return x + level * math.cos(heading), z + at * math.sin(rake), -y - level * math.sin(heading)


def build(plan: Plan, own: float = 1.0, payload: float = 1.0) -> tuple[FEModel3D, dict[str, str]]:
    """The model, and each hoist's node. `own` and `payload` are load factors."""
    model, nodes, hoists = FEModel3D(), {}, {}
    trusses = {truss["name"]: truss for truss in plan["trusses"]}

    def node(truss: Plan, at: float) -> str:
        place = point(truss, at)
        key = tuple(round(value, 6) + 0.0 for value in place)
        if key not in nodes:
            nodes[key] = model.add_node(f"N{len(nodes)}", *place)
        return str(nodes[key])

    model.add_material("alloy", 70e6, 27e6, 0.3, 0)
    for name, (_, area, iy, iz, it) in SECTIONS.items():
        model.add_section(name, area * 1e-4, iz * 1e-8, iy * 1e-8, it * 1e-8)
    for name, truss in trusses.items():
        model.add_member(
            name, node(truss, 0), node(truss, length_of(truss)), "alloy", truss["product"]
        )
        _load(model, truss, own, payload)
        for support in truss.get("supports", ()):
            hoists[support["name"]] = node(truss, support["at"])
            model.def_support_spring(hoists[support["name"]], "DY", _RIGID, "-")
    pinned: dict[str, list[str]] = {}
    for joint in plan.get("joints", ()):
        (first, at), (second, second_at) = joint["connects"].items()
        centre = node(trusses[first], at)
        model.add_node_load(centre, "FY", -joint.get("weight", 0) * KN_PER_KG * own)
        if joint.get("type") == "pinned":
            pinned.setdefault(second, []).append("j" if second_at else "i")
    for name, ends in pinned.items():
        # Torsion is freed at one end only, which frees the whole member and keeps it from spinning.
        freed = [f"R{axis}{end}" for end in ends for axis in "yz"] + [f"Rx{ends[0]}"]
        model.def_releases(name, **dict.fromkeys(freed, True))
    # A hanging rig can sway and roll. Soft springs hold that, and take next to no force.
    for name in trusses:
        for motion in ("DX", "DZ", "RX", "RY", "RZ"):
            model.def_support_spring(model.members[name].i_node.name, motion, _SOFT)
    return model, hoists


def _load(model: FEModel3D, truss: Plan, own: float, payload: float) -> None:
    name = truss["name"]
    weight = -SECTIONS[truss["product"]][0] * KN_PER_KG * own
    model.add_member_dist_load(name, "FY", weight, weight)
    for load in truss.get("loads", ()):
        force = -float(str(load["weight"]).removesuffix("kg/m")) * KN_PER_KG * payload
        if "at" in load:
            model.add_member_pt_load(name, "FY", force, load["at"])
        else:
            model.add_member_dist_load(name, "FY", force, force, load["from"], load["to"])


def solve(model: FEModel3D, hoists: dict[str, str]) -> dict[str, float]:
    """The load on each hoist, in kg."""
    model.analyze(check_stability=False, max_iter=100)
    return {name: model.nodes[node].RxnFY[CASE] / KN_PER_KG for name, node in hoists.items()}


if __name__ == "__main__":
    print(json.dumps(solve(*build(json.loads(Path(sys.argv[1]).read_text())))))
