"""The HTML report in headless Chromium: what it loads, and where its labels really fall."""

import os
import shutil
from html import escape
from itertools import combinations

import pytest

from rigcheck.common.terminal import print_lines
from rigcheck.report.inputs import HeadroomPoint, HeadroomProfile
from rigcheck.report.text import render_text
from rigcheck.report.write import write_report
from tests.report import plans

QUIET = [
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
]
LABELS = """() => [...document.querySelectorAll("svg")].map(svg => ({
    frame: svg.getBoundingClientRect().toJSON(),
    labels: [...svg.querySelectorAll("text")].map(
        text => ({text: text.textContent, ...text.getBoundingClientRect().toJSON()})),
}))"""
ROUNDING_PX = 1.0
"""Chromium rounds a font's ascent and descent to whole pixels."""


@pytest.fixture(scope="module")
def browser():
    names = ("chromium", "chromium-browser", "google-chrome")
    path = next(filter(None, map(shutil.which, names)), None)
    if path is None:
        stop = pytest.fail if os.environ.get("RIGCHECK_REQUIRE_ALL") == "1" else pytest.skip
        stop("there is no chromium on PATH")
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        launched = playwright.chromium.launch(executable_path=path, args=QUIET)
        yield launched
        launched.close()


@pytest.fixture
def visit(browser, check, tmp_path):
    """Opens the report of a plan. Gives the page, and every address that it asked for."""
    context = browser.new_context(offline=True, viewport={"width": 900, "height": 900})

    def open_report(plan, **options):
        path = tmp_path / "report.html"
        write_report(check(plan), path, fingerprint="0123456789abcdef" * 4, **options)
        page, asked = context.new_page(), []
        page.on("request", lambda request: asked.append(request.url))
        page.on("console", lambda message: asked.append(message.text))  # a blocked request
        page.goto(path.as_uri())
        page.evaluate("document.fonts.ready.then(() => null)")
        return page, [url for url in asked if url != path.as_uri() and url[:5] != "data:"]

    yield open_report
    context.close()


def overlap(a, b):
    across = min(a["right"], b["right"]) - max(a["left"], b["left"])
    down = min(a["bottom"], b["bottom"]) - max(a["top"], b["top"])
    return min(across, down) > ROUNDING_PX


def cut_off(label, frame):
    before = max(frame[edge] - label[edge] for edge in ("left", "top"))
    after = max(label[edge] - frame[edge] for edge in ("right", "bottom"))
    return max(before, after) > ROUNDING_PX


def faults(page):
    drawings = page.evaluate(LABELS)
    assert drawings
    found = []
    for drawing in drawings:
        labels = drawing["labels"]
        assert labels
        found += [("cut off", x["text"]) for x in labels if cut_off(x, drawing["frame"])]
        found += [(a["text"], b["text"]) for a, b in combinations(labels, 2) if overlap(a, b)]
    return found


@pytest.mark.parametrize("build", plans.LAYOUTS)
def test_no_label_overlaps_or_is_cut_off_and_nothing_is_fetched(visit, build):
    page, fetched = visit(build())
    assert faults(page) == []
    assert fetched == []
    too_wide = "e => e.scrollWidth > e.clientWidth"
    assert not page.evaluate(f"[...document.querySelectorAll('html, .scroll')].some({too_wide})")


def test_more_loads_than_labels_fit_and_a_headroom_profile(visit):
    rules = ["support", "coupler", "chord", "counterweight"]
    points = [
        HeadroomPoint(at_m=n / 2, extra_kg=(n - 3) ** 2, governs=rules[n % 7 // 2])
        for n in range(25)
    ]
    profile = HeadroomProfile(truss="LX1", points=tuple(points))
    page, _ = visit(plans.crowded(150), headroom=[profile])
    assert "most: 441 kg at 12.00 m" in page.content()
    assert faults(page) == []


def test_the_measuring_notices_an_overlap_and_a_cut(visit):
    page, _ = visit(plans.span())
    page.evaluate("""() => {
        const [first, second] = document.querySelectorAll("svg text");
        first.after(first.cloneNode(true));
        second.setAttribute("x", -5);
    }""")
    assert {fault[0] for fault in faults(page)} == {"H1", "cut off"}


def test_the_page_draws_with_its_own_font(visit):
    page, _ = visit(plans.span())
    assert page.evaluate("[...document.fonts].map(font => font.status)") == ["loaded", "loaded"]


def test_names_stay_text_in_the_page_and_its_drawings(visit):
    page, _ = visit(plans.awkward())
    assert page.locator("script").count() == 0
    assert page.locator("h1").text_content() == plans.AWKWARD[0]
    assert set(plans.AWKWARD) <= set(page.locator("td").all_text_contents())
    assert set(plans.AWKWARD[1:]) <= set(page.locator("svg text").all_text_contents())


MISPLACED = """() => {
    const found = [], texts = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
    for (let node; node = texts.nextNode();) {
        const places = [...node.data.matchAll(/[\\u05d0-\\u06ff]+|[0-9.]+/g)].map(word => {
            const range = new Range();
            range.setStart(node, word.index);
            range.setEnd(node, word.index + 1);
            return range.getBoundingClientRect();
        });
        const back = (a, b) => Math.abs(a.bottom - b.bottom) < 4 && b.left < a.left - 2;
        if (places.slice(1).some((place, n) => back(places[n], place))) found.push(node.data);
    }
    return found;
}"""


def test_right_to_left_names_leave_every_figure_in_its_place(visit, check, capsys):
    plan = plans.named(plans.RIGHT_TO_LEFT)
    page, _ = visit(plan)
    assert page.evaluate(MISPLACED) == []

    def misplaced(text):
        page.set_content(f"<pre>{escape(text)}</pre>")
        return page.evaluate(MISPLACED)

    lines = render_text(check(plan), verbose=True)
    print_lines(lines)
    assert misplaced(capsys.readouterr().out) == []
    assert misplaced("\n".join(lines))
