"""Times rigcheck beside PyNiteFEA, in turn and in one run: `python benchmarks/run.py`.

Each figure is the median wall time of several rounds, after one to warm up. It stops with an
error if the two disagree on a support's load. It needs Linux or macOS, for peak memory.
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
ROUNDS = 11
AGREE_KG = 0.5
CROWD = 10_000


@dataclass
class Process:
    """A whole process to time. It keeps the output and the peak memory of its last run."""

    args: list[str | Path]
    output: str = ""
    megabytes: float = 0.0

    def __call__(self) -> None:
        with subprocess.Popen(
            [sys.executable, *self.args], stdout=subprocess.PIPE, text=True
        ) as run:
            self.output = run.stdout.read()
            _, status, usage = os.wait4(run.pid, 0)
        if os.waitstatus_to_exitcode(status):
            raise SystemExit(f"{self.args} did not pass:\n{self.output[:2000]}")
        self.megabytes = usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)


def medians(*works: Callable[[], object], rounds: int = ROUNDS) -> list[float]:
    times: list[list[float]] = [[] for _ in works]
    for _ in range(rounds + 1):
        for work, own in zip(works, times, strict=True):
            start = time.perf_counter()
            work()
            own.append(time.perf_counter() - start)
    return [statistics.median(own[1:]) for own in times]


def row(work: str, measured: str, target: str, met: bool) -> None:
    print(f"| {work} | {measured} | {target} | {'met' if met else 'MISSED'} |", flush=True)


def confirm(own: dict[str, float], other: dict[str, float]) -> None:
    gap = max(abs(own[name] - other[name]) for name in own | other)
    if gap > AGREE_KG:
        raise SystemExit(f"rigcheck and the peer differ by {gap:.2f} kg")


def checking(path: Path) -> Process:
    return Process(["-m", "rigcheck", "plan", path, "--json"])


def saved(folder: Path, plan: shows.Plan) -> Path:
    path = folder / f"plan{len(list(folder.iterdir()))}.json"
    path.write_text(json.dumps(plan))
    return path


def whole_process(work: str, path: Path, most_mb: float | None = None) -> None:
    own, other = checking(path), Process([HERE / "peer.py", path])
    ours, theirs = medians(own, other)
    loads = {each["name"]: each["load_kg"] for each in json.loads(own.output)["supports"]}
    confirm(loads, json.loads(other.output))
    measured = f"{ours:.2f} s against {theirs:.2f} s: {ours / theirs:.2f} x, {own.megabytes:.0f} MB"
    target = f"1.0 x, {most_mb} MB" if most_mb else "1.0 x"
    row(work, measured, target, ours <= theirs and own.megabytes < (most_mb or 1e9))


def four_towers(path: Path) -> None:
    standing, flown = medians(checking(path), checking(HERE.parent / "examples" / "show.yaml"))
    measured = f"{standing:.2f} s against {flown:.2f} s: {standing / flown:.2f} x"
    row("Four towers, against examples/show.yaml", measured, "2 x", standing <= 2 * flown)


def arena_again() -> None:
    import peer

    import rigcheck
    from rigcheck.engine.evaluate import evaluate

    plan, first = json.loads(ARENA.read_text()), rigcheck.check(ARENA)
    built = [peer.build(plan) for _ in range(ROUNDS + 2)]
    confirm({support.name: support.load_kg for support in first.supports}, peer.solve(*built.pop()))
    from_file, once_read, theirs = medians(
        lambda: rigcheck.check(ARENA),
        lambda: evaluate(first.plan),
        lambda: peer.solve(*built.pop()),
    )
    for work, ours in (("from its file", from_file), ("once it is read", once_read)):
        measured = f"{ours:.2f} s against {theirs:.2f} s: {ours / theirs:.2f} x"
        row(f"Arena, again in a running process, {work}", measured, "0.5 x", ours <= theirs / 2)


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


def scaling(what: str, paths: list[Path], megabytes: float) -> None:
    """In a running process, so that start-up does not flatter the ratio."""
    import rigcheck

    before, after = medians(*(lambda path=path: rigcheck.check(path) for path in paths), rounds=3)
    measured = f"{before:.2f} s to {after:.2f} s: {after / before:.1f} x, {megabytes:.0f} MB"
    row(what, measured, "15 x, 1 GB", after <= 15 * before and megabytes < 1024)


def crowded(folder: Path) -> None:
    import crowd

    def command(db: Path, *args: str | Path) -> Process:
        return Process(["-m", "rigcheck", *args, "--db", db])

    path, few, many = saved(folder, shows.lines(1, 10)), folder / "few.db", folder / "many.db"
    lamps = crowd.fixture_list(folder / "lamps.csv", CROWD)
    for db in (few, many):
        command(db, "approve", path, "--by", "Benchmark")()
    command(many, "catalog", "import", lamps, "--source", "Made up")()
    crowd.copy_approvals(CROWD, many)
    for name in ("plan", "verify"):
        before, after = medians(*(command(db, name, path) for db in (few, many)))
        measured = f"{before:.2f} s to {after:.2f} s: {after / before:.2f} x"
        work = f"`{name}`, with {CROWD:,} more items and approvals"
        row(work, measured, "No slower, within 10% of noise", after <= 1.1 * before)


SIZES = {
    "20 to 200 trusses": (shows.lines(20, 20), shows.lines(200, 20)),
    "400 to 4,000 loads on one truss": (shows.lines(1, 400), shows.lines(1, 4000)),
    "169 to 1,681 grid joints": (shows.grid(13), shows.grid(41)),
    "4 to 40 towers": (shows.towers(4), shows.towers(40)),
}


def main() -> None:
    # Installing compiles a package, as it did the peer's; a checkout may never have been.
    compileall.compile_dir(HERE.parent / "rigcheck", quiet=1)
    print(f"Python {platform.python_version()}, {platform.machine()}, {os.cpu_count()} cores\n")
    print("| Work | Measured | Target | |\n|---|---|---|---|")
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        os.environ["RIGCHECK_DB"] = str(folder / "rigcheck.db")
        # Whole processes go first: a child's peak memory starts from that of its parent.
        whole_process("One truss, whole process", saved(folder, shows.lines(1, 10)))
        whole_process("Arena, whole process", ARENA, 200)
        four_towers(saved(folder, shows.towers(4)))
        sizes = {what: [saved(folder, plan) for plan in pair] for what, pair in SIZES.items()}
        largest = {what: checking(paths[1]) for what, paths in sizes.items()}
        for process in largest.values():
            process()
        arena_again()
        for what, paths in sizes.items():
            scaling(what, paths, largest[what].megabytes)
        crowded(folder)
        watching(folder)


if __name__ == "__main__":
    main()
