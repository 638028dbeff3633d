import io
import re
import subprocess
import sys
from dataclasses import replace
from types import SimpleNamespace

import pytest

from rigcheck.common import terminal
from rigcheck.common.errors import Location
from rigcheck.common.terminal import width_of
from rigcheck.common.units import Display
from rigcheck.engine.results import Check, HangingOrder, LostSupport, worst_first
from rigcheck.plan.model import ScheduleSummary
from rigcheck.report.json_output import result_json
from rigcheck.report.text import format_finding, render_text
from tests.report import plans


@pytest.fixture(scope="module")
def result(check):
    return check(plans.span())


def finding(**changes):
    fields = {
        "rule": "coupler",
        "status": "fail",
        "subject": "LX1",
        "truss": "LX1",
        "at_m": 6.0,
        "utilisation": 1.12,
        "message": "The coupler is at 112% of its limit.",
        "source": "Global Truss report 17202",
        "hint": "Build LX1 as 2 + 3 + 3 m to bring it to 94%.",
        "location": Location("show.yaml", 9),
    }
    return Check(**fields | changes)


def prose(result, verbose=False):
    return " ".join(" ".join(render_text(result, verbose)).split())


def with_support(result, **changes):
    return replace(result, supports=(replace(result.supports[0], **changes), *result.supports[1:]))


def test_a_finding_gives_place_line_message_source_and_hint():
    assert format_finding(finding(), Display()) == [
        "FAIL coupler  LX1 at 6.00 m  (show.yaml:9)",
        "     The coupler is at 112% of its limit (Global Truss report 17202).",
        "     Build LX1 as 2 + 3 + 3 m to bring it to 94%.",
    ]


@pytest.mark.parametrize("build", plans.LAYOUTS)
def test_every_line_fits_80_columns(check, build):
    result = check(build(), lose_support=build is not plans.arena)
    lines = render_text(result) + render_text(result, verbose=True)
    assert [line for line in lines if width_of(line) > 80] == []


@pytest.mark.parametrize("build", [plans.span, plans.tipping, plans.mother_grid])
def test_piped_output_is_plain_ascii(check, build):
    assert re.fullmatch("[ -~]*", "".join(render_text(check(build()), verbose=True)))


def test_colour_shows_on_a_terminal_unless_no_color_is_set(result, monkeypatch):
    monkeypatch.setattr(sys.stdout, "isatty", lambda: True)
    monkeypatch.setenv("TERM", "xterm")
    monkeypatch.delenv("NO_COLOR", raising=False)
    coloured = "\n".join(render_text(result))
    monkeypatch.setenv("NO_COLOR", "1")
    assert "\x1b[" in coloured
    assert re.sub("\x1b\\[[0-9;]*m", "", coloured) == "\n".join(render_text(result))


def test_the_sketch_puts_each_part_in_its_column(check):
    # 7 m over 71 columns is ten to the metre.
    lines = render_text(check(plans.cantilever()))
    at = next(n for n, line in enumerate(lines) if "====" in line)
    supports, truss, loads = (line[5:] for line in lines[at - 1 : at + 2])
    assert [m.start() for m in re.finditer(r"\|", supports)] == [2, 44]
    assert (truss.index("#"), len(truss)) == (40, 71)
    assert (loads.index("C"), loads.index("v")) == (2, 69)


def test_a_hair_over_a_limit_never_reads_as_at_it(result):
    over = with_support(result, load_kg=500.01, limit_kg=500, utilisation=1.00002)
    text = prose(replace(over, checks=(finding(utilisation=1.00002),)))
    assert "500.1 500" in text
    assert "101%" in text
    assert "100%" not in text


def test_a_counterweight_is_rounded_up(result):
    assert "needs 40.1 kg" in prose(with_support(result, counterweight_required_kg=40.001))


def test_an_imperial_plan_shows_no_metric_figure(check):
    text = prose(check(plans.imperial()))
    assert "30.00 ft" in text
    assert not re.search(r"\d (m|mm|kg|kN|kNm)\b", text)


def test_hundreds_of_findings_fold_but_each_failure_keeps_its_line(result):
    failures = [finding(subject=f"T{n}", truss=f"T{n}", utilisation=2 + n) for n in range(40)]
    warnings = [finding(status="warn", rule="node", at_m=n / 50) for n in range(400)]
    many = replace(result, checks=worst_first(failures + warnings))
    text = prose(many)
    assert all(f" T{n} at 6.00 m" in text for n in range(40))
    assert "40 failures, 400 warnings" in text
    assert "LX1 (399)" in text
    assert len(render_text(many)) < 110
    assert prose(many, verbose=True).count("WARN node") == 400


def test_verbose_lists_every_check(result):
    titles = [line for line in render_text(result, True) if re.match(r"[A-Z]{4,} \S+  ", line)]
    assert len(titles) == len(result.checks)


def test_long_output_ends_with_the_verdict(check):
    lines = render_text(check(plans.overloaded()))
    assert lines[1].startswith("FAIL")
    assert lines[-3:] == lines[1:4]


def test_orders_schedules_notes_and_lost_supports_are_shown(result):
    read = ScheduleSummary(
        file="lights.csv", rows_read=9, rows_used=7, rows_ignored=2, used_kg=210, ignored_kg=12
    )
    text = prose(
        replace(
            result,
            plan=replace(result.plan, schedules=(read,)),
            hanging_orders=(HangingOrder(trusses=("LX1",), steps=("Hang A.", "Hang B.")),),
            notes=("Levelling was left out.",),
            lost_supports=(LostSupport(name="H1", stays_up=False, verdict="fail", reason="Tips."),),
        )
    )
    assert "lights.csv: 9 rows read, 7 used (210 kg), 2 ignored (12 kg)." in text
    assert "1. Hang A. 2. Hang B." in text
    assert "Levelling was left out." in text
    assert "H1 NO FAIL" in text
    assert "Without H1: Tips. These are static figures" in text


def test_a_total_with_an_unknown_weight_says_so(check):
    text = prose(check(plans.unknown()))
    assert re.search(r"Total weight [\d.]+ kg plus unknown weights", text)
    assert "Do not rig to them" in text


def test_levelling_is_shown_only_where_it_changes_a_load(check, result):
    assert "Levelling" not in prose(result)
    assert "Levelling" in prose(check(plans.crowded()))


def test_a_payload_names_the_trusses_that_hang_below(check):
    assert "payload 0 kg plus LX1 and LX2 below" in prose(check(plans.mother_grid()))


def test_a_legacy_console_gets_every_line_and_no_escape_code(check, monkeypatch):
    console = io.TextIOWrapper(io.BytesIO(), encoding="cp437", newline="\r\n")
    monkeypatch.setattr(console, "isatty", lambda: True)
    result = check(plans.awkward())
    with monkeypatch.context() as windows:
        windows.setattr(sys, "stdout", console)
        windows.setattr(terminal, "os", SimpleNamespace(name="nt", environ={}))
        terminal.print_lines(render_text(result))
    shown = console.buffer.getvalue().decode("cp437")
    assert "Bühne" in shown
    assert "?????" in shown
    assert "\x1b" not in shown


def test_wide_letters_keep_to_80_columns(check):
    lines = render_text(check(plans.named([f"舞台{'中' * 9 * n}{n}" for n in range(7)])), True)
    assert [line for line in lines if width_of(line) > 80] == []


def test_names_stay_text(check):
    result = check(plans.awkward())
    assert "[red]" in prose(result)
    assert "Сцена" in prose(result)
    assert "\x1b" not in prose(with_support(result, name="\x1b[2J", slack=True))


def test_it_imports_nothing_heavy():
    code = "import sys, rigcheck.report.text, rigcheck.report.write; print(*sys.modules)"
    loaded = subprocess.run(
        [sys.executable, "-c", code], capture_output=True, text=True, check=True
    )
    heavy = {"numpy", "networkx", "sqlalchemy", "jinja2", "typst", "fontTools", "rich"}
    assert not heavy & set(loaded.stdout.split())


@pytest.mark.parametrize(
    "marked",
    [
        "^פנס^ 120 kg",
        "^מנוע 1^ carries 62%",
        "^טראס 2 קדמי^  0.50  ^رافعة^  500",
        "^פנס^, ^מסך^ and H1",
        "^פנס^ 4 x 3 m",
        "H1 on Bühne",
    ],
)
def test_a_right_to_left_name_is_marked_off_from_figures_and_other_names(marked):
    marked = marked.replace("^", "\u200e")
    assert terminal.in_order(marked.replace("\u200e", "")) == terminal.in_order(marked) == marked


def test_a_console_without_the_mark_gets_no_question_marks_for_it():
    console = io.TextIOWrapper(io.BytesIO(), encoding="cp862")
    terminal.print_lines(["פנס 12 kg"], console)
    assert console.buffer.getvalue().decode("cp862") == "פנס 12 kg\n"


def test_conditions_of_use_are_named_then_listed_by_verbose_and_in_the_json(result):
    conditions = result.plan.trusses[0].product.conditions
    assert conditions
    assert "conditions of use of F34" in prose(result)
    assert all(text in prose(result, verbose=True) for text in conditions)
    listed = result_json(result)["conditions"]
    assert [(c["subject"], c["text"]) for c in listed] == [("F34", text) for text in conditions]


def test_a_truss_that_was_not_solved_never_reads_as_passed(check):
    plan = plans.box_grid()
    plan["trusses"][1]["supports"] = []
    assert "PASS" not in prose(check(plan))


def test_a_truss_shares_the_warning_of_its_unrated_hoist(check):
    assert "WARN (support)" in prose(check(plans.single([{"at": 0}, {"at": 8}])))
