from dataclasses import dataclass
from pathlib import Path

import pytest
import yaml


@dataclass
class Imported:
    """The plan on disk, as another YAML reader sees it, and the summary of its import."""

    path: Path
    summary: dict

    @property
    def text(self):
        return self.path.read_text("utf-8")

    @property
    def plan(self):
        return yaml.safe_load(self.text)

    @property
    def truss(self):
        (only,) = self.plan["trusses"]
        return only

    @property
    def trusses(self):
        return {truss["name"]: truss for truss in self.plan["trusses"]}

    @property
    def unresolved(self):
        return " ".join(self.plan.get("unresolved", []))

    def loads(self, name=None):
        """Each point load of a truss as (place, type), in order."""
        loads = (self.trusses[name] if name else self.truss).get("loads", [])
        return sorted(
            (at, load.get("fixture") or load["name"])
            for load in loads
            if "at" in load
            for at in (load["at"] if isinstance(load["at"], list) else [load["at"]])
        )

    def tally(self, what):
        return next(tally for tally in self.summary["tallies"] if tally["what"] == what)

    def edit(self, old, new, count=-1):
        assert old in self.text
        self.path.write_text(self.text.replace(old, new, count), "utf-8")
        return self

    def rewrite(self, change):
        """As a script would: the comments are lost."""
        plan = self.plan
        change(plan)
        self.path.write_text(yaml.safe_dump(plan))
        return self


@pytest.fixture
def imported(cli, tmp_path):
    """Imports a drawing, its bytes or a file. With `update`, into the plan of the last call."""

    def run(source, *options, update=False):
        plan = tmp_path / "show.yaml"
        if not isinstance(source, Path):
            content = source if isinstance(source, bytes) else source.packed()
            source = tmp_path / "show.mvr"
            source.write_bytes(content)
        outcome = cli("import", source, "--update" if update else "-o", plan, "--json", *options)
        assert outcome.code == 0, outcome.text
        return Imported(plan, outcome.json)

    return run


@pytest.fixture(autouse=True)
def _trusses_read_once(catalog, monkeypatch):
    """Reading every shipped product takes longer than a small import does."""
    trusses = catalog.trusses()
    monkeypatch.setattr(type(catalog), "trusses", lambda self: trusses)
