"""Every rule, in the order of the manual."""

from rigcheck.engine.rules import (
    bridle,
    chord,
    coupler,
    deflection,
    dynamic,
    hanging_order,
    hoist_class,
    joint,
    level,
    load_on_coupler,
    load_table,
    node,
    records,
    roof_point,
    shear,
    slack,
    stability,
    stiffness,
    support,
    torsion,
    upright,
)
from rigcheck.engine.rules import scope as coverage

RULES = {
    rule.name: rule
    for rule in (
        chord.RULE,
        shear.RULE,
        coupler.RULE,
        load_on_coupler.RULE,
        node.RULE,
        deflection.RULE,
        stability.TIPPING,
        stability.COUNTERWEIGHT,
        hanging_order.RULE,
        slack.RULE,
        support.RULE,
        roof_point.RULE,
        dynamic.RULE,
        level.RULE,
        hoist_class.RULE,
        bridle.RULE,
        joint.RULE,
        torsion.RULE,
        upright.RULE,
        coverage.RULE,
        load_table.RULE,
        stiffness.RULE,
        records.UNKNOWN,
        records.TOTAL,
        records.CELLS,
        records.RETIRED,
    )
}
