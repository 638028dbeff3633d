"""Every way in which a chord or a diagonal can give way."""

from dataclasses import dataclass
from typing import Literal

from rigcheck.catalog.derive import formulas
from rigcheck.catalog.derive.formulas import OWN, Step
from rigcheck.catalog.derive.model import Bearing, Member, Method, Pin, Stated, Tube

PAYLOAD_FACTOR = 1.5
"""Turns a design resistance into a permissible load, where no permissible stress is known."""

Weld = Literal["coupler", "node"]


@dataclass(frozen=True, slots=True)
class Chain:
    """Components that carry one force, so that the weakest governs."""

    title: str
    steps: tuple[Step, ...]

    @property
    def weakest(self) -> Step:
        return min(self.steps, key=lambda step: step.value)

    @property
    def value(self) -> float:
        return self.weakest.value


def section_axial(member: Member, method: Method, weld: Weld) -> list[Step]:
    """The member's own section: plain first, then at its ends."""
    section, material = member.section, member.material
    if method == "permissible-stress":
        stresses = _permissible_stresses(member, weld)
        steps = [formulas.permissible_axial(name, section, stress) for name, stress in stresses]
    else:
        steps = [formulas.plain_axial(section, material)]
        if member.welded and material.f_u_haz:
            steps.append(formulas.welded_axial(section, material.f_u_haz))
    return steps + ([formulas.stated(member.axial)] if member.axial else [])


def section_bending(member: Member, method: Method) -> list[Step]:
    """As `section_axial`. A section that is no tube has only what is stated."""
    section, material = member.section, member.material
    steps = []
    if isinstance(section, Tube) and method == "permissible-stress":
        stresses = _permissible_stresses(member, "coupler")
        steps += [formulas.permissible_bending(name, section, stress) for name, stress in stresses]
    elif isinstance(section, Tube):
        steps.append(formulas.plain_bending(section, material))
        if member.welded and material.f_u_haz:
            steps.append(formulas.welded_bending(section, material.f_u_haz))
    return steps + ([formulas.stated(member.bending, "kNm")] if member.bending else [])


def connections(member: Member, method: Method) -> list[Step]:
    steps = []
    for part in member.parts:
        match part:
            case Pin():
                steps.append(_in_basis(formulas.pin_shear(part), method))
            case Bearing():
                steps.append(_in_basis(formulas.bearing(part), method))
            case Stated():
                steps.append(formulas.stated(part))
    return steps


def axial_chain(title: str, member: Member, method: Method, weld: Weld, free_m: float) -> Chain:
    """`free_m` is the buckling length, unless the member states its own."""
    length_m = member.buckling_length_m or free_m
    buckling = formulas.strut_buckling(member.section, member.material, length_m)
    steps = [*section_axial(member, method, weld), _in_basis(buckling, method)]
    return Chain(title, (*steps, *connections(member, method)))


def _in_basis(step: Step, method: Method) -> Step:
    if method == "limit-state":
        return step
    head, comma, rest = step.formula.partition(",")
    formula = f"{head} / {PAYLOAD_FACTOR} ({OWN}){comma}{rest}"
    numbers = f"{step.numbers} / {PAYLOAD_FACTOR}"
    return Step(step.name, formula, numbers, step.value / PAYLOAD_FACTOR)


def _permissible_stresses(member: Member, weld: Weld) -> list[tuple[str, float]]:
    material = member.material
    stresses = [("plain section", material.permissible)]
    if member.welded:
        stresses.append(("section beside a weld", material.permissible_beside_weld))
    if member.welded and weld == "coupler":
        stresses.append(("coupler weld", material.permissible_in_weld))
    return [(name, stress) for name, stress in stresses if stress]
