"""Past each limit, the reader refuses clearly, in a process whose memory is capped."""

import io
import json
import os
import subprocess
import sys
import zipfile

import openpyxl
import pytest

from rigcheck.common.errors import InputError
from rigcheck.inputs import limits
from rigcheck.inputs.document import parse_document

CAP_BYTES = 400 * limits.MEGABYTE
TRUSS = "trusses: [{name: A, product: F34, length: 8}]\n"
HEADER = "Truss,At,Weight\n"
READ = f"""
import json, resource, sys
from rigcheck.common.errors import InputError
from rigcheck.plan.reader import read_plan
from rigcheck.store.catalog import StoredCatalog
from rigcheck.store.database import open_database

resource.setrlimit(resource.RLIMIT_DATA, ({CAP_BYTES}, {CAP_BYTES}))
with open_database(sys.argv[1]) as database:
    for line in sys.stdin:
        try:
            read_plan(line.strip(), StoredCatalog(database))
            print(json.dumps("It was read."), flush=True)
        except InputError as error:
            print(json.dumps(str(error)), flush=True)
"""


def alias_bomb():
    levels = (f"k{n}: &k{n} [{', '.join([f'*k{n - 1}'] * 10)}]\n" for n in range(1, 12))
    return "k0: &k0 x\n" + "".join(levels)


def merge_bomb():
    levels = (f"k{n}: &k{n} {{<<: [*k{n - 1}, *k{n - 1}]}}\n" for n in range(1, 60))
    return "k0: &k0 {a: b}\n" + "".join(levels)


def truss_with(more):
    return f"trusses: [{{name: A, product: F34, {more}}}]"


def many_trusses(count, length):
    return "trusses:\n" + "".join(
        f"- {{name: T{n}, product: F34, length: {length}}}\n" for n in range(count)
    )


def crowded_joint():
    ends = ", ".join(f"T{n}: 0" for n in range(21))
    return f"{many_trusses(21, 2)}joints: [{{connects: {{{ends}}}}}]"


def workbook_with(sheet_xml):
    plain, changed = io.BytesIO(), io.BytesIO()
    openpyxl.Workbook().save(plain)
    with zipfile.ZipFile(plain) as old, zipfile.ZipFile(changed, "w", zipfile.ZIP_DEFLATED) as new:
        for name in old.namelist():
            new.writestr(name, sheet_xml if name.endswith("sheet1.xml") else old.read(name))
    return changed.getvalue()


def sheet_of(rows):
    space = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"
    return f'<worksheet xmlns="{space}"><sheetData>{rows}</sheetData></worksheet>'


PLANS = {
    "size": (lambda: "#" * 20_000_001, "larger than 20 MB"),
    "flow nesting": (lambda: "a: " + "[" * 100_000, "nested more than 40"),
    "block nesting": (lambda: "- " * 100_000, "nested more than 40"),
    "alias bomb": (alias_bomb, "1,000,000 values"),
    "merge bomb": (merge_bomb, "1,000,000 values"),
    "aliases": (lambda: "a: &a x\nb:\n" + "- *a\n" * 100_001, "100,000 aliases"),
    "values": (lambda: "a: [" + "1, " * 6_000_000 + "]", "1,000,000 values"),
    "text": (lambda: "show: " + "x" * 20_001, "20,000 characters"),
    "errors": (lambda: "".join(f"k{n}: 1\n" for n in range(9999)), "stopped after 200 errors"),
    "trusses": (lambda: many_trusses(5001, 2), "5,000 trusses"),
    "metres": (lambda: many_trusses(120, 900), "100,000 m of truss"),
    "pieces": (lambda: truss_with(f"pieces: {[0.1] * 1001}"), "1,000 pieces"),
    "supports": (lambda: truss_with(f"length: 8, supports: {[1] * 20_001}"), "20,000 supports"),
    "loads": (
        lambda: truss_with(f"length: 8, loads: [{{weight: 1, at: {[1] * 200_001}}}]"),
        "200,000 loads",
    ),
    "joints": (lambda: f"{TRUSS}joints: {[1] * 20_001}", "20,000 joints"),
    "joint ends": (crowded_joint, "20 trusses at one joint"),
    "schedules": (lambda: f"{TRUSS}schedule: {['a'] * 101}", "100 schedules"),
}
SCHEDULES = {
    "size": (lambda: "x" * 20_000_001, "larger than 20 MB"),
    "rows": (lambda: HEADER + "A,1,1\n" * 100_001, "100,000 rows"),
    "cells": (lambda: HEADER + "," * 3_000_001, "3,000,000 cells"),
    "columns": (lambda: HEADER.strip() + ",x" * 1000, "1,000 columns"),
    "cell": (lambda: HEADER + "x" * 20_001, "20,000 characters"),
    "open quote": (lambda: HEADER + '"' + "x\n" * 5_000_000, "A cell is longer"),
    "unpacked": (lambda: workbook_with(" " * 50_000_001), "unpacks to more than 50 MB"),
    "wide rows": (
        lambda: workbook_with(sheet_of('<row><c r="XFD1"><v>1</v></c></row>' * 9999)),
        "3,000,000 cells",
    ),
    "one long row": (
        lambda: workbook_with(sheet_of(f"<row>{'<c/>' * 10_000_000}</row>")),
        "300,000 XML tags",
    ),
    "entities": (
        lambda: workbook_with('<!DOCTYPE a [<!ENTITY e "x">]>' + sheet_of("&e;")),
        "damaged",
    ),
}


@pytest.fixture(scope="module")
def refusal(filled_database):
    """Gives the errors for a plan, from one capped process that serves every case."""
    if not sys.platform.startswith("linux"):
        pytest.skip("only Linux enforces the memory cap")
    with subprocess.Popen(
        [sys.executable, "-c", READ, filled_database],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        text=True,
        env=os.environ | {"OPENBLAS_NUM_THREADS": "1"},
    ) as process:

        def ask(path):
            print(path, file=process.stdin, flush=True)
            return json.loads(process.stdout.readline() or '"The process died."')

        yield ask


def save(path, content):
    path.write_bytes(content.encode() if isinstance(content, str) else content)
    return path


@pytest.mark.parametrize("case", PLANS)
def test_a_plan_past_a_limit(refusal, tmp_path, case):
    make, says = PLANS[case]
    assert says in refusal(save(tmp_path / "show.yaml", make()))


@pytest.mark.parametrize("case", SCHEDULES)
def test_a_schedule_past_a_limit(refusal, tmp_path, case):
    make, says = SCHEDULES[case]
    save(tmp_path / "loads", make())
    assert says in refusal(save(tmp_path / "show.yaml", f"{TRUSS}schedule: loads"))


def test_schedules_that_are_too_large_together(refusal, tmp_path):
    for name in "abc":
        save(tmp_path / name, b"%PDF-" + b" " * 17_000_000)
    plan = save(tmp_path / "show.yaml", f"{TRUSS}schedule: [a, b, c]")
    assert "50 MB of schedules" in refusal(plan)


def test_a_file_with_no_end(refusal):
    assert "larger than 20 MB" in refusal("/dev/zero")


def test_nesting_is_read_up_to_its_limit():
    assert parse_document(b"[" * 40 + b"]" * 40, "f").root.value
    with pytest.raises(InputError, match="nested"):
        parse_document(b"[" * 41 + b"]" * 41, "f")
