"""Times the first use, which makes and fills the database, beside an earlier commit.

python benchmarks/first_use.py [COMMIT]
"""

import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
RELEASE = "2dfdc27"
ROUNDS = 7


def first_use(source: Path, scratch: Path) -> float:
    database = scratch / "new.db"
    database.unlink(missing_ok=True)
    command = [sys.executable, "-m", "rigcheck", "catalog", "show", "F34", "--db", str(database)]
    start = time.perf_counter()
    env = os.environ | {"PYTHONPATH": str(source)}
    subprocess.run(command, cwd=source, env=env, check=True, stdout=subprocess.DEVNULL)
    return time.perf_counter() - start


def main(commit: str = RELEASE) -> None:
    with tempfile.TemporaryDirectory() as folder:
        scratch = Path(folder)
        files = subprocess.run(
            ["git", "archive", commit], cwd=ROOT, check=True, capture_output=True
        )
        subprocess.run(["tar", "-x"], cwd=scratch, check=True, input=files.stdout)
        rounds = [[first_use(each, scratch) for each in (scratch, ROOT)] for _ in range(ROUNDS + 1)]
    then, now = map(statistics.median, zip(*rounds[1:], strict=True))
    print(f"First use: {now:.2f} s against {then:.2f} s at {commit}: {now / then:.2f} x")


if __name__ == "__main__":
    main(*sys.argv[1:])
