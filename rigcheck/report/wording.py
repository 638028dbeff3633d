"""Phrases and figures that the terminal and the report share, so that the two agree."""

from collections import Counter
from collections.abc import Iterable, Sequence
from itertools import groupby

from rigcheck.common.units import M_PER_IN, Display, Rounding, fixed, percent
from rigcheck.common.words import count, listing
from rigcheck.engine.results import (
    SEVERITY,
    Check,
    Result,
    Status,
    SupportResult,
    TrussResult,
    governing,
)
from rigcheck.plan.model import Plan, ScheduleSummary, Support, Truss
from rigcheck.products.entry import Entry
from rigcheck.products.truss import TrussProduct

NO_FIGURE = "-"
NO_LOAD = "no figure"
NO_LOAD_MEANS = "No load is given where the rig could not be solved at rest."
AND_UNKNOWN = " plus unknown weights"
UNKNOWN_MEANS = "Some weights are unknown, and are not in these loads. Do not rig to them."
PRODUCT_SOURCES = "Where the limits come from"
ANCHORS = "Roof anchors, with all that hangs from each (static)"

VERDICT_MEANS: dict[Status, str] = {
    "pass": "Every check passes.",
    "warn": "The rig passes, with warnings to read.",
    "unverified": "Part of this rig could not be judged. It has not passed.",
    "fail": "Do not hang this rig as planned.",
}
STATUS_NOUNS: dict[Status, tuple[str, str]] = {
    "fail": ("failure", "failures"),
    "unverified": ("unverified check", "unverified checks"),
    "warn": ("warning", "warnings"),
    "pass": ("passing check", "passing checks"),
}
LOST_SUPPORT_IS_STATIC = (
    "These are static figures, for the rig at rest once the support is gone. "
    "The shock of a real failure can be several times higher."
)


def length_figure(m: float | None, show: Display) -> str:
    """A length without its unit, for a column that has the unit in its heading."""
    return NO_FIGURE if m is None else fixed(show.length_value(m), 2)


def position(m: float, show: Display) -> str:
    """A place as a tape measure reads: in mm steps, or in feet and inches to the quarter."""
    if not show.imperial:
        return fixed(m, 3)
    feet, quarters = divmod(round(m / M_PER_IN * 4), 48)
    return f"{feet}' {quarters // 4}{('', '¼', '½', '¾')[quarters % 4]}\""


def weight_figure(kg: float | None, show: Display, rounding: Rounding = "nearest") -> str:
    return NO_FIGURE if kg is None else fixed(show.weight_value(kg), 1, rounding)


def limit_figure(kg: float | None, show: Display) -> str:
    return weight_figure(kg, show, "down").removesuffix(".0")


def share(utilisation: float | None) -> str:
    return NO_FIGURE if utilisation is None else percent(utilisation)


def rounding_against(kg: float | None, limit_kg: float | None) -> Rounding:
    """A load that is over its limit is rounded up, so that it never reads as equal to it."""
    over = kg is not None and limit_kg is not None and kg > limit_kg + 1e-6
    return "up" if over else "nearest"


def support_load(support: SupportResult, show: Display) -> str:
    if support.load_kg is None:
        return NO_LOAD
    rounding = rounding_against(support.load_kg, support.limit_kg)
    return "slack" if support.slack else show.weight(support.load_kg, rounding)


def rating(support: Support, found: SupportResult, show: Display) -> str:
    """The WLL that is marked on the gear, and then what may be used of it."""
    if support.wll_kg is None or found.limit_kg is None:
        return ""
    marked = f"WLL {show.weight(support.wll_kg, 'down')}"
    if found.limit_kg >= support.wll_kg:
        return marked
    cut = "halved" if found.limit_kg == support.wll_kg / 2 else "reduced"
    return f"{marked}, {cut} to {show.weight(found.limit_kg, 'down')} over people"


def anchor_pull(vertical_kg: float | None, horizontal_kg: float | None, show: Display) -> list[str]:
    if vertical_kg is None or horizontal_kg is None:
        return []
    return [f"{show.weight(vertical_kg)} vertical", f"{show.weight(horizontal_kg)} horizontal"]


def planned_supports(plan: Plan) -> dict[str, Support]:
    return {support.name: support for support in plan.supports}


def piece_figure(m: float, show: Display) -> str:
    return fixed(show.length_value(m), 2 if show.imperial else 3).rstrip("0").rstrip(".")


def pieces(truss: Truss, show: Display) -> str:
    """The piece order, as in `3 + 3 + 2 m`. Four or more alike in a row read `4 x 3`."""
    if truss.pieces_m is None:
        return f"{show.length(truss.length_m)}, pieces not given"
    terms: list[str] = []
    for figure, run in groupby(piece_figure(m, show) for m in truss.pieces_m):
        alike = len(list(run))
        terms += [f"{alike} x {figure}"] if alike > 3 else [figure] * alike
    return f"{' + '.join(terms)} {show.length_unit}"


def rake(truss: Truss) -> str:
    """A truss's slope, and how it is drawn."""
    angle = f"{round(abs(truss.rake_deg), 1):g}° {'above' if truss.rake_deg > 0 else 'below'} level"
    if not truss.is_upright:
        return f"raked {angle}, drawn level"
    lean = "upright" if abs(truss.rake_deg) == 90 else f"{angle}, drawn upright"
    return f"{lean}, measured from its {'foot' if truss.rake_deg > 0 else 'top'}"


def origin(product: TrussProduct) -> str:
    """A mark for a product whose limits come from no structural report."""
    if product.origin == "components":
        return "derived from components, not from a maker's report"
    return "limits taken from the maker's load table" if product.origin == "load-table" else ""


def product_sources(plan: Plan) -> list[str]:
    """Where each product with no structural report has its limits from, and how sure that is."""
    alike: dict[str, list[str]] = {}
    for product in {truss.product.name: truss.product for truss in plan.trusses}.values():
        if product.origin != "report" or product.certainty:
            text = f"{product.source.rstrip('. ')}. {product.certainty}".strip()
            alike.setdefault(text, []).append(product.name)
    return [f"{listing(names)}: {text}" for text, names in alike.items()]


def _has_unknown_weight(truss: Truss) -> bool:
    weights = [load.weight for load in truss.point_loads + truss.counterweights]
    weights += [load.weight_per_m for load in truss.spread_loads]
    return any(weight.kg is None for weight in weights)


def payload(plan: Plan, truss: Truss, found: TrussResult, show: Display) -> str:
    text = show.weight(found.payload_kg) + (AND_UNKNOWN if _has_unknown_weight(truss) else "")
    below = hung_below(plan, truss)
    return f"{text} plus {listing(below, 3)} below" if below else text


def hung_below(plan: Plan, truss: Truss) -> list[str]:
    """The trusses and points that hang from this one."""
    lower = [(other.name, other.supports) for other in plan.trusses]
    lower += [(point.support.name, (point.support,)) for point in plan.points]
    return [
        name
        for name, supports in lower
        if any(s.hung_from and s.hung_from.truss == truss.name for s in supports)
    ]


def weights_unknown(plan: Plan) -> bool:
    hardware = [s.weight for s in planned_supports(plan).values() if s.weight]
    hardware += [s.base.ballast for s in planned_supports(plan).values() if s.base]
    hardware += [load.weight for point in plan.points for load in point.loads]
    hardware += [joint.weight for joint in plan.joints]
    return any(w.kg is None for w in hardware) or any(map(_has_unknown_weight, plan.trusses))


def total_weight(result: Result, show: Display) -> str:
    return show.weight(result.total_kg) + (AND_UNKNOWN if weights_unknown(result.plan) else "")


def place(check: Check, show: Display) -> str:
    """Where a check applies: `LX1 at 6.00 m`, or `H1 on LX1 at 0.50 m`."""
    text = check.subject
    if check.at_m is None:
        return text
    if check.truss and check.truss != check.subject:
        text += f" on {check.truss}"
    return f"{text} at {show.length(check.at_m)}"


def support_place(support: SupportResult, show: Display) -> str:
    if support.at_m is None:
        return support.name
    return f"{support.name} on {support.truss} at {show.length(support.at_m)}"


def legs_title(plan: Plan) -> str:
    kinds = {
        "bridle legs": any(support.bridle for support in plan.supports),
        "angled hangs": any(support.anchor for support in plan.supports),
    }
    return listing(kind for kind, used in kinds.items() if used).capitalize()


def sourced(check: Check) -> str:
    """The message, with whose limit it is."""
    if not check.source or check.source in check.message:
        return check.message
    return f"{check.message.removesuffix('.')} ({check.source})."


def verdict_meaning(result: Result) -> str:
    found = tally(result)
    return verdict_means(result) + (f" {found}." if found else "")


def verdict_means(result: Result) -> str:
    meaning = VERDICT_MEANS[result.verdict]
    return meaning.replace("hang", "build") if result.bases else meaning


def surroundings(result: Result) -> str:
    """What holds the rig, which no verdict covers."""
    if result.bases and result.plan.site == "outdoor":
        return "The ground is not checked."
    return f"The building{' and its floor are' if result.bases else ' is'} not checked."


def tally(result: Result) -> str:
    """The findings by kind: `2 failures, 1 warning`."""
    found = Counter(check.status for check in result.findings)
    return ", ".join(count(found[s], *nouns) for s, nouns in STATUS_NOUNS.items() if found[s])


def nearest_check(result: Result) -> Check | None:
    """The check that has the plan's utilisation."""
    binding = (c for c in result.checks if not c.advisory and c.utilisation is not None)
    return max(binding, key=lambda c: c.utilisation or 0.0, default=None)


def status(checks: Iterable[Check]) -> Status:
    """The worst of them. What had no check has not passed."""
    return max((check.status for check in checks), key=SEVERITY.__getitem__, default="unverified")


def truss_status(truss: TrussResult, checks: Iterable[Check]) -> Status:
    """A truss that could not be solved has not passed, whichever truss has the finding."""
    worst = status(checks)
    return "unverified" if truss.moment_max_knm is None and worst != "fail" else worst


def truss_verdict(truss: TrussResult, checks: Sequence[Check]) -> str:
    """With the rules behind a warning, as in `WARN (node)`. The governing check may be another."""
    found = truss_status(truss, checks)
    rules = dict.fromkeys(check.rule for check in checks if check.status == "warn")
    return found.upper() + (f" ({', '.join(rules)})" if found == "warn" else "")


def checks_by_truss(result: Result) -> dict[str, list[Check]]:
    """The checks of each truss and of the supports on it."""
    found: dict[str, list[Check]] = {truss.name: [] for truss in result.trusses}
    under = {support.name: support.truss for support in result.supports}
    for check in result.checks:
        name = check.truss or check.subject
        found.get(name if name in found else under.get(name) or "", []).append(check)
    return found


def governs(checks: Iterable[Check], show: Display) -> str:
    """The deciding check in a few words: `coupler 62%, LX1 at 3.00 m`."""
    check = governing(checks)
    if check is None:
        return ""
    figure = "" if check.utilisation is None else f" {percent(check.utilisation)}"
    return f"{check.rule}{figure}, {place(check, show)}"


def peaks(planned: Truss, truss: TrussResult, show: Display) -> str:
    """A tower is bent every way, and does not sag: its chord force says more than one plane's."""
    if planned.is_upright and truss.chord_max_kn is not None:
        return f"chord force {show.force(truss.chord_max_kn)}"
    found = []
    if truss.moment_max_knm is not None:
        found.append(f"moment {show.moment(truss.moment_max_knm)}")
    if truss.shear_max_kn is not None:
        found.append(f"shear {show.force(truss.shear_max_kn)}")
    if truss.deflection_max_mm is not None and not planned.is_upright:
        found.append(f"deflection {show.short_length(truss.deflection_max_mm / 1000)}")
    return ", ".join(found)


def schedule_summary(summary: ScheduleSummary, show: Display) -> str:
    text = (
        f"{summary.file}: {count(summary.rows_read, 'row')} read, "
        f"{summary.rows_used} used ({show.weight(summary.used_kg)})"
    )
    if summary.rows_ignored:
        text += f", {summary.rows_ignored} ignored ({show.weight(summary.ignored_kg)})"
    return f"{text}."


def notes(result: Result) -> list[str]:
    return list(dict.fromkeys((*result.plan.notes, *result.notes)))


def conditions(plan: Plan) -> list[Entry]:
    """The plan's products and gear whose limits hold only under conditions of use."""
    return [entry for entry in plan.entries() if entry.conditions]
