"""The example plans that ship with rigcheck, for `rigcheck init --from`."""

import os
from pathlib import Path

from rigcheck.common.errors import InputError
from rigcheck.common.paths import shipped
from rigcheck.inputs.replacing import PLAN, kind_of_file
from rigcheck.inputs.text import did_you_mean, quoted
from rigcheck.plan.files import schedule_paths


def example_plans() -> dict[str, Path]:
    """Each under its path in `examples`, without the ending."""
    folder = shipped("examples")
    return {
        path.relative_to(folder).with_suffix("").as_posix(): path
        for path in (*sorted(folder.glob("*.yaml")), *sorted(folder.glob("*/*.yaml")))
        if kind_of_file(path.read_bytes()) == PLAN
    }


def find_example(typed: str) -> Path:
    """`Box grid`, `box-grid.yaml` and `examples/box-grid.yaml` are all `box-grid`."""
    plans = example_plans()
    name = "-".join(typed.casefold().replace("\\", "/").replace("_", " ").split())
    name = name.removeprefix("./").removeprefix("examples/").removesuffix(".yaml")
    if path := ({path.stem: path for path in plans.values()} | plans).get(name):
        return path
    hint = f"{did_you_mean(name, plans)} The examples are: {', '.join(plans)}.".strip()
    raise InputError.one(f"There is no example plan {quoted(typed)}.", hint=hint)


def schedules_of(example: Path) -> dict[str, bytes]:
    """The files that it reads, by their paths from its own folder."""
    paths = schedule_paths(os.fspath(example))
    return {os.path.relpath(path, example.parent): Path(path).read_bytes() for path in paths}
