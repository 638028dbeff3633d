"""A derivation as lines for the terminal, or as JSON."""

from typing import Any

from rigcheck.catalog.derive.formulas import Step
from rigcheck.catalog.derive.working import Derivation
from rigcheck.common.terminal import styled, wrap
from rigcheck.products.truss import LatticeStrength


def derivation_lines(derivation: Derivation) -> list[str]:
    product = derivation.product
    lines = wrap(f"{product.name}: {product.citation}.")
    lines += wrap(f"Basis: {product.basis.name}. Sizes are in mm and strengths in N/mm2.")
    for chain in derivation.chains:
        lines += ["", styled(chain.title, "bold")]
        for step in chain.steps:
            lines += _step_lines(step)
        if len(chain.steps) > 1:
            lines += wrap(f"Weakest: {chain.weakest.name}, {_figure(chain.weakest)}.", "  ")
    lines += ["", styled("Whole truss", "bold")]
    for step in derivation.results:
        lines += _step_lines(step)
    strength = product.strength
    if isinstance(strength, LatticeStrength) and strength.coupler.moment_knm:
        joint = strength.coupler
        lines.append("  At a coupler")
        lines += wrap(
            f"(N / {joint.chord_kn:.2f} kN)^{joint.exponent:g} + (V x {joint.lever_m:g} m / "
            f"{strength.chords}) / {joint.moment_knm:.4g} kNm <= 1",
            "      ",
        )
    return [*lines, "", *(line for text in product.conditions for line in wrap(text))]


def _figure(step: Step) -> str:
    if step.unit == "kNm" and step.value < 2:
        return f"{step.value * 100:.2f} kNcm"
    return f"{step.value:.2f} {step.unit}"


def _step_lines(step: Step) -> list[str]:
    lines = wrap(f"{step.name}: {_figure(step)}", "  ") + wrap(step.formula, "      ", "        ")
    return lines + wrap(step.numbers, "      ", "        ")


def derivation_json(derivation: Derivation) -> dict[str, Any]:
    product = derivation.product
    return {
        "format": 1,
        "name": product.name,
        "source": product.citation,
        "basis": product.basis.name,
        "groups": [
            {
                "name": chain.title,
                "weakest": chain.weakest.name,
                "value": chain.value,
                "unit": chain.weakest.unit,
                "components": [_step_json(step) for step in chain.steps],
            }
            for chain in derivation.chains
        ],
        "results": [_step_json(step) for step in derivation.results],
    }


def _step_json(step: Step) -> dict[str, Any]:
    return {
        "name": step.name,
        "formula": step.formula,
        "numbers": step.numbers,
        "value": step.value,
        "unit": step.unit,
    }
