"""The rules' own explanations, for the terminal and for the manual.

`python -m rigcheck.report.manual > docs/rules.md` writes the manual's page.
"""

from rigcheck.common.errors import InputError
from rigcheck.common.terminal import styled, table, wrap
from rigcheck.engine.rules.book import RULES
from rigcheck.inputs.text import did_you_mean, quoted


def rule_list() -> list[str]:
    lines = table(("Rule", "Checks"), ((rule.name, rule.summary) for rule in RULES.values()))
    return [*lines, "", "`rigcheck explain RULE` gives a rule's method."]


def explanation(name: str) -> list[str]:
    rule = RULES.get("-".join(name.lower().replace("_", " ").split()))
    if rule is None:
        hint = f"{did_you_mean(name, RULES)} `rigcheck explain` lists the rules.".strip()
        raise InputError.one(f"There is no rule {quoted(name)}.", hint=hint)
    lines = [styled(line, "bold") for line in wrap(f"{rule.name}: {rule.summary}")]
    for paragraph in rule.method.split("\n\n"):
        lines += ["", *(paragraph.split("\n") if paragraph.startswith(" ") else wrap(paragraph))]
    return lines


def manual_page() -> str:
    head = (
        "# Rules\n\n"
        "`rigcheck explain RULE` prints the same text. Its figures are those of the shipped\n"
        "catalog; `rigcheck catalog show` gives the ones in force, each with its source.\n"
        "[Method](method.md) has the load combinations and the solver.\n\n"
        "| Rule | Checks |\n|---|---|\n"
    )
    index = "".join(f"| [`{r.name}`](#{r.name}) | {r.summary} |\n" for r in RULES.values())
    return head + index + "".join(f"\n## {r.name}\n\n{r.method}\n" for r in RULES.values())


if __name__ == "__main__":
    print(manual_page(), end="")
