"""Prints the table of docs/developers/performance.md, in one run: `python benchmarks/run.py`.

Name some parts, such as `peer growth`, to run only those. It stops with an error if rigcheck and
PyNiteFEA disagree on a support's load. It needs Linux or macOS, for peak memory.
"""

import compileall
import json
import os
import platform
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

import shows
import yaml

HERE = Path(__file__).parent
ARENA = HERE / "arena.json"
EXAMPLES = HERE.parent / "examples"
ROUNDS = 5
AGREE_KG = 0.5
CROWD = 10_000
MOST_GROWTH, MOST_MB = 15, 1024

TIME_TWO_CHECKS = """
import statistics, sys, time, rigcheck, scipy.sparse.linalg
def timed(path):
    start = time.perf_counter()
    if any("take too long" in check.message for check in rigcheck.check(path).findings):
        sys.exit("Levelling was not checked.")
    return time.perf_counter() - start
timed(sys.argv[1])
rounds = []
while len(rounds) < 5 and sum(map(sum, rounds)) < 30:
    rounds.append([timed(path) for path in sys.argv[1:]])
print(*map(statistics.median, zip(*rounds)))
"""

missed: list[str] = []


@dataclass
class Process:
    """A whole process to time. It keeps the output and the peak memory of its last run."""

    args: list[str | Path]
    exit_code: int = 0
    output: str = ""
    megabytes: float = 0.0

    def __call__(self) -> None:
        with subprocess.Popen(
            [sys.executable, *self.args],
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            text=True,
        ) as run:
            self.output = run.stdout.read()
            _, status, usage = os.wait4(run.pid, 0)
        if os.waitstatus_to_exitcode(status) != self.exit_code:
            raise SystemExit(f"{self.args} did not end as it should:\n{self.output[-2000:]}")
        self.megabytes = usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)


def medians(*works: Callable[[], object], rounds: int = ROUNDS) -> list[float]:
    """The works take turns, so that a slow spell of the machine falls on them alike."""
    times: list[list[float]] = [[] for _ in works]
    for _ in range(rounds + 1):
        for work, own in zip(works, times, strict=True):
            start = time.perf_counter()
            work()
            own.append(time.perf_counter() - start)
    return [statistics.median(own[1:]) for own in times]


def row(work: str, measured: str, target: str = "", met: bool = True) -> None:
    print(f"| {work} | {measured} |", flush=True)
    if not met:
        missed.append(f"{work}: {measured}. The aim is {target}.")


def against(work: str, ours: float, theirs: float, most: float, megabytes: float = 0) -> None:
    memory = f", {megabytes:.0f} MB" if megabytes else ""
    measured = f"{ours:.2f} s against {theirs:.2f} s: {ours / theirs:.2f} x{memory}"
    row(work, measured, f"{most} x", ours <= most * theirs)


def confirm(own: dict[str, float], other: dict[str, float]) -> None:
    gap = max(abs(own[name] - other[name]) for name in own | other)
    if gap > AGREE_KG:
        raise SystemExit(f"rigcheck and the peer differ by {gap:.2f} kg")


def command(*args: str | Path, exit_code: int = 0) -> Process:
    return Process(["-m", "rigcheck", *args], exit_code)


def saved(folder: Path, plan: shows.Plan) -> Path:
    path = folder / f"plan{len(list(folder.iterdir()))}.json"
    path.write_text(json.dumps(plan))
    return path


def beside_the_peer(folder: Path) -> None:
    one = saved(folder, shows.lines(1, 10))
    stated = saved(folder, json.loads(ARENA.read_text()) | {"level_tolerance": "5 mm"})
    arenas = {
        "The arena": (command("plan", ARENA, "--json"), 1.5),
        "The arena with `level_tolerance: 5 mm`": (
            command("plan", stated, "--json", exit_code=1),
            2,
        ),
    }
    lone = {"One truss": (command("plan", one, "--json"), 0.75)}
    for path, works, rounds in ((one, lone, 21), (ARENA, arenas, ROUNDS)):
        other = Process([HERE / "peer.py", path])
        theirs, *times = medians(other, *(own for own, _ in works.values()), rounds=rounds)
        for ours, (work, (own, most)) in zip(times, works.items(), strict=True):
            loads = {each["name"]: each["load_kg"] for each in json.loads(own.output)["supports"]}
            confirm(loads, json.loads(other.output))
            against(f"{work}, against the peer", ours, theirs, most, own.megabytes)


def beside_a_plain_check(folder: Path) -> None:
    box, show = EXAMPLES / "box-grid.yaml", EXAMPLES / "show.yaml"
    pdf = command("plan", box, "--report", folder / "box.pdf")
    plain, room, paper = medians(command("plan", box), command("headroom", box), pdf)
    against("`headroom` on examples/box-grid.yaml, against `plan` on it", room, plain, 3)
    against("Its PDF, against `plan` on it", paper, plain, 3)
    towers = command("plan", saved(folder, shows.towers(4)))
    standing, flown = medians(towers, command("plan", show), rounds=3)
    against("Four towers, against examples/show.yaml", standing, flown, 2)


def growth(folder: Path) -> None:
    """The two take turns in a process that is under way, so that start-up does not flatter it."""
    sizes = {
        "13 to 130 hoists in a line": (shows.long_line(13), shows.long_line(130)),
        "169 to 1,681 hoists and joints in a grid": (shows.grid(13), shows.grid(41)),
        "4 to 40 towers": (shows.towers(4), shows.towers(40)),
        "20 to 200 trusses": (shows.lines(20, 20), shows.lines(200, 20)),
        "400 to 4,000 loads on one truss": (shows.lines(1, 400), shows.lines(1, 4000)),
    }
    for work, plans in sizes.items():
        paths = [saved(folder, plan) for plan in plans]
        large = Process(["-c", TIME_TWO_CHECKS, *paths])
        large()
        before, after = map(float, large.output.split())
        measured = (
            f"{before:.2f} s to {after:.2f} s: {after / before:.1f} x, {large.megabytes:.0f} MB"
        )
        met = after <= MOST_GROWTH * before and large.megabytes < MOST_MB
        row(work, measured, f"{MOST_GROWTH} x and {MOST_MB} MB", met)


def arena_again(folder: Path) -> None:
    """With no levelling, so that it does the peer's work and one round of checks."""
    import peer

    import rigcheck
    from rigcheck.engine.evaluate import evaluate

    plan = json.loads(ARENA.read_text())
    read = rigcheck.check(saved(folder, plan | {"level_tolerance": 0})).plan
    built = [peer.build(plan) for _ in range(ROUNDS + 1)]
    ours, theirs = medians(lambda: evaluate(read), lambda: peer.solve(*built.pop()))
    against(
        "The arena once it is read, taken as level, against the peer's solve", ours, theirs, 0.5
    )


def watching(folder: Path) -> None:
    """What `--watch` does on a save: read, check, lay out the text, and say what changed."""
    from rigcheck.api import check_plan
    from rigcheck.cli.watch import changes_between
    from rigcheck.common import garbage_collection as collector
    from rigcheck.engine.evaluate import Memo
    from rigcheck.report.text import render_text

    plan, path, memo = shows.lines(20, 20), folder / "watched.yaml", Memo()

    def text() -> str:
        return yaml.safe_dump(plan, default_flow_style=None, sort_keys=False, width=200)

    one_load, setting = [], []
    for n in range(ROUNDS + 1):
        plan["trusses"][1]["loads"].append({"name": "Added", "at": 1 + n / 10, "weight": 5})
        one_load.append(text())
        setting.append(text() + f"deflection_limit: {50 + n}\n")
    path.write_text(text())
    last = check_plan(path, memo=memo)
    for work, saves in (("a load added", one_load), ("a setting changed for all", setting)):

        def again(saves: list[str] = saves) -> None:
            path.write_text(saves.pop(0))
            result = check_plan(path, memo=memo)
            render_text(result)
            changes_between(last, result)

        with collector.whole_process():  # as on the command line
            (took,) = medians(again)
        row(f"20 trusses, 400 loads, `--watch`: {work}", f"{took:.3f} s", "0.1 s", took < 0.1)


def crowded(folder: Path) -> None:
    import crowd

    path, few, many = saved(folder, shows.lines(1, 10)), folder / "few.db", folder / "many.db"
    lamps = crowd.fixture_list(folder / "lamps.csv", CROWD)
    for db in (few, many):
        command("approve", path, "--by", "Benchmark", "--db", db)()
    command("catalog", "import", lamps, "--source", "Made up", "--db", many)()
    crowd.copy_approvals(CROWD, many)
    for name in ("plan", "verify"):
        before, after = medians(*(command(name, path, "--db", db) for db in (few, many)), rounds=3)
        measured = f"{before:.2f} s to {after:.2f} s: {after / before:.2f} x"
        work = f"`{name}`, with {CROWD:,} more items and approvals"
        row(work, measured, "No slower, within 10% of noise", after <= 1.1 * before)


# Whole processes go first: a child's peak memory starts from that of its parent.
PARTS = {
    "peer": beside_the_peer,
    "commands": beside_a_plain_check,
    "growth": growth,
    "database": crowded,
    "again": arena_again,
    "watch": watching,
}


def main() -> None:
    if unknown := set(sys.argv[1:]) - set(PARTS):
        raise SystemExit(f"No part is called {min(unknown)}. There are: {', '.join(PARTS)}.")
    # Installing compiles a package, as it did the peer's; a checkout may never have been.
    compileall.compile_dir(HERE.parent / "rigcheck", quiet=1)
    print(f"Python {platform.python_version()}, {platform.machine()}, {os.cpu_count()} cores\n")
    print("| Work | Measured |\n|---|---|")
    start = time.perf_counter()
    with tempfile.TemporaryDirectory() as name:
        # One thread for both programs, as rigcheck's command line chooses for itself.
        os.environ.update(RIGCHECK_DB=str(Path(name, "rigcheck.db")), OPENBLAS_NUM_THREADS="1")
        for part, run in PARTS.items():
            if part in (sys.argv[1:] or PARTS):
                run(Path(name))
    print(f"\nThat took {time.perf_counter() - start:.0f} s.", *missed, sep="\n")


if __name__ == "__main__":
    main()
