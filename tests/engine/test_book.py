"""The one list of rules, and what follows from a rule's declaration."""

import pytest

from rigcheck.engine import load_cases
from rigcheck.engine.loading.loaded_support import LoadedSupport
from rigcheck.engine.loading.member import Member
from rigcheck.engine.rule import CLEAR, DOES_NOT_APPLY, Cases, Rule, on_truss
from rigcheck.engine.rules import book
from tests.conftest import ROOT
from tests.rigs import bar, flagged, load, spread

RULE = Rule("example", "An example.", "")


@pytest.fixture
def add(monkeypatch):
    """Adds an inspection, as one more file in the list would."""

    def added(inspection):
        monkeypatch.setattr(book, "INSPECTIONS", (inspection, *book.INSPECTIONS))
        load_cases.inspections.cache_clear()

    yield added
    load_cases.inspections.cache_clear()


def test_every_file_of_rules_is_listed_and_declares_something():
    files = {path.stem for path in (ROOT / "rigcheck" / "engine" / "rules").glob("*.py")}
    assert files - {"__init__", "book"} == set(book.FILES)
    assert {each.answer.__module__.split(".")[-1] for each in book.INSPECTIONS} == set(book.FILES)
    assert {each.rule.name for each in book.INSPECTIONS} <= set(book.RULES)


@pytest.mark.parametrize("subject", [Member, LoadedSupport])
@pytest.mark.parametrize(
    ("answer", "verdict"), [([CLEAR], "pass"), ([DOES_NOT_APPLY], "pass"), ([], "unverified")]
)
def test_a_rule_that_says_nothing_never_passes(check, add, subject, answer, verdict):
    add(RULE.looks_at(subject)(lambda _: answer))
    assert check(bar([3], (0, 3))).verdict == verdict


def held_to(knm):
    @RULE.looks_at(Member, Cases.EVERY)
    def moment(member):
        use = float(member.curves.largest.moment) / knm
        yield RULE.limit(use, on_truss(member.truss), "It bends.", "a test", "")

    return moment


def test_a_new_limit_runs_in_the_dynamic_trial(check, add):
    """1.5 x 1 kN x 4 m / 4, and 0.162 kNm of truss, is 1.66 kNm. With 1.2 it is 1.99."""
    add(held_to(1.8))
    rig = bar([4], (0, 4), load(2, 100))
    del rig["dynamic_factor"]
    assert flagged(check(rig)) == {"dynamic": "warn"}


def test_and_with_the_arms_unloaded(check, add):
    """The span has 3 kNm of its load and 0.12 of truss, less 0.75 from the tips."""
    add(held_to(2.8))
    rig = bar([3, 3], (1, 5), load(3.1, 200), load([0, 6], 50))
    assert flagged(check(rig)) == {"hanging-order": "warn"}


def test_and_out_of_level(check, add):
    """Level, 0.38 kN/m gives 0.76 kNm over the middle. 10 mm between hoists adds over 1 kNm."""
    add(held_to(1))
    assert flagged(check(bar([4, 4], (0, 4, 8), spread(0, 8, 20)))) == {"level": "warn"}
