"""Runs the manual: its commands, its plans, its Python and its links."""

import re
import shlex
import shutil
from pathlib import Path

import pytest

import rigcheck

ROOT = Path(__file__).parents[2]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", page.read_text("utf-8"), re.M | re.S)


def pages_with(language):
    found = [page for page in PAGES if blocks(page, language)]
    return pytest.mark.parametrize("page", found, ids=lambda page: page.name)


@pytest.fixture(autouse=True)
def _in_a_copy(tmp_path, monkeypatch):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)


@pages_with("console")
def test_the_commands_run_in_page_order(cli, page):
    """A command exits with 0, unless a comment after it says `exits with N`."""
    lines = "".join(blocks(page, "console")).replace("\\\n", " ").splitlines()
    for line in (line for line in lines if line.startswith("$ ")):
        program, *args = shlex.split(line[2:], comments=True)
        stated = re.search(r"#.*exits with (\d)", line)
        outcome = cli(*args)
        assert (program, outcome.code) == ("rigcheck", int(stated[1]) if stated else 0), line


@pages_with("yaml")
def test_the_plans_pass(cli, page, tmp_path):
    for line in "".join(blocks(page, "console")).splitlines():
        if line.startswith(("$ rigcheck catalog add", "$ rigcheck catalog import")):
            cli(*shlex.split(line, comments=True)[2:])
    for text in blocks(page, "yaml"):
        if re.search(r"^trusses:", text, re.M) and "product:" in text:
            path = tmp_path / "examples" / "from-the-manual.yaml"
            path.write_text(text, "utf-8")
            outcome = cli("plan", path)
            assert outcome.code == (3 if "unknown" in text else 0), outcome.text


def test_the_first_show_prints_what_its_page_says(cli):
    page = ROOT / "docs" / "first-show.md"
    test_the_commands_run_in_page_order(cli, page)
    plan, (printed,) = Path("examples/catalog/first-show.yaml"), blocks(page, "text")
    assert blocks(page, "yaml")[0] in plan.read_text()
    assert printed in cli("plan", plan).out


@pages_with("python")
def test_the_python_runs(cli, page, capsys):
    for text in (text for text in blocks(page, "python") if "import rigcheck" in text):
        exec(text, {})
        assert capsys.readouterr().out.startswith("pass [('H1', ")


def test_the_public_attributes_exist(cli):
    result = rigcheck.check("examples/show.yaml")
    owners = {
        "The result": result,
        "A support": result.supports[0],
        "A truss": result.trusses[0],
        "A check": result.checks[0],
    }
    text = (ROOT / "docs" / "commands.md").read_text("utf-8")
    for title, owner in owners.items():
        names = re.findall(r"`(\w+)`", re.search(rf"^\| {title} \|.*", text, re.M)[0])
        assert [name for name in names if not hasattr(owner, name)] == []


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_every_link_leads_somewhere(page):
    for link in re.findall(r"\]\(([^):]+)\)", page.read_text("utf-8")):
        name, _, anchor = link.partition("#")
        target = page.parent / name if name else page
        assert target.exists(), link
        if anchor:
            titles = re.findall(r"^#+ (.*)", target.read_text("utf-8"), re.M)
            assert anchor in [re.sub(r"[^\w -]", "", t.lower()).replace(" ", "-") for t in titles]
