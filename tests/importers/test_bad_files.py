"""Damaged and hostile archives get a clear message, within a small memory."""

import io
import struct
import subprocess
import sys
import zipfile

import pytest

from rigcheck.importers.mvr import reader as mvr
from rigcheck.importers.mvr import survey
from rigcheck.inputs import archive, xml
from tests.importers.drawings import DESCRIPTION, Drawing, bar, box, geometries, zipped

MB = 1024 * 1024
SPOT = "Example@Spot.gdtf"
LAUGHS = '<!DOCTYPE a [<!ENTITY a "ha"><!ENTITY b "&a;&a;&a;&a;">]><a>&b;</a>'
CAPPED = f"""
import resource, sys
resource.setrlimit(resource.RLIMIT_DATA, ({400 * MB}, {400 * MB}))
from rigcheck.cli.app import run
print([run(["import", name]) for name in sys.argv[1:]])
"""


@pytest.fixture
def refused(cli, tmp_path):
    def run(content):
        source = tmp_path / "show.mvr"
        source.write_bytes(content)
        outcome = cli("import", source)
        assert outcome.code == 2, outcome.text
        assert not source.with_suffix(".yaml").exists()
        return outcome.text

    return run


def with_gdtf(content):
    drawing = bar()
    drawing.files[SPOT] = content
    return drawing.packed()


def with_matrix(text):
    return Drawing().add("Fixture").packed(Drawing().xml().replace("\n</", f"\n{text}</"))


def claiming(packed, size):
    """The same archive, with its index giving another size for each member."""
    first, *entries = packed.split(b"PK\x01\x02")
    return b"PK\x01\x02".join(
        [first, *(e[:20] + struct.pack("<I", size) + e[24:] for e in entries)]
    )


def flipped(packed, at):
    return packed[:at] + bytes([packed[at] ^ 0xFF]) + packed[at + 1 :]


def locked(packed):
    at = packed.index(b"PK\x01\x02") + 8
    return packed[:at] + b"\x01" + packed[at + 1 :]


def symbol_loop():
    drawing = Drawing()
    symbol = drawing.symbol("Loop", '<Symbol symdef="symdef-0"/>')
    return drawing.add("Truss", inner=geometries(symbol)).packed()


def fixture_at(origin):
    return with_matrix(f"<Fixture><Matrix>{{1,0,0}}{{0,1,0}}{{0,0,1}}{origin}</Matrix></Fixture>")


BAD = {
    "empty": (b"", "not a zip archive"),
    "text": (b"hello", "not a zip archive"),
    "cut short": (bar().packed()[:-30], "damaged or cut short"),
    "bit rot": (flipped(bar().packed(), 120), f"damaged at {DESCRIPTION}"),
    "password": (locked(bar().packed()), "locked with a password"),
    "bzip2": (zipped({DESCRIPTION: "<a/>"}, zipfile.ZIP_BZIP2), "other than Deflate"),
    "no description": (zipped({"a.txt": ""}), "not an MVR file"),
    "a gdtf": (bar().files[SPOT], "looks like a GDTF file"),
    "broken xml": (bar().packed(bar().xml()[:-9]), "XML is damaged"),
    "no scene": (bar().packed("<a/>"), "describes no Scene"),
    "entities": (bar().packed(LAUGHS), "declares entities"),
    "entities in utf-16": (bar().packed(LAUGHS.encode("utf-16")), "declares entities"),
    "entities in a gdtf": (with_gdtf(zipped({"description.xml": LAUGHS})), "declares entities"),
    "external entity": (
        bar().packed('<!DOCTYPE a [<!ENTITY e SYSTEM "show.mvr">]><a>&e;</a>'),
        "declares entities",
    ),
    "deep": (bar().packed("<a>" * 500), "limit of 200 levels"),
    "too large": (claiming(bar().packed(), 300 * MB), "past the limit of 1,024 MB"),
    "short matrix": (fixture_at("{1,2}"), "not four groups of three numbers"),
    "nan": (fixture_at("{nan,0,0}"), "not a number"),
    "huge": (fixture_at("{1e300,0,0}"), "too large to be real"),
    "symbol loop": (symbol_loop(), "contains itself"),
}


@pytest.mark.parametrize("case", BAD)
def test_a_bad_archive_is_refused_with_its_cause(refused, case):
    content, words = BAD[case]
    assert words in refused(content)


def test_a_missing_file(cli, tmp_path):
    assert "no such file" in cli("import", tmp_path / "absent.mvr").text


@pytest.mark.parametrize("content", [None, b"not a zip", zipped({"description.xml": "<a"})])
def test_a_missing_or_damaged_gdtf_leaves_its_weight_unknown(imported, content):
    drawing = bar()
    del drawing.files[SPOT]
    show = imported(drawing if content is None else with_gdtf(content))
    assert (show.plan["fixtures"], len(show.loads())) == ({"Example Spot": "unknown"}, 2)
    (note,) = show.summary["notes"]
    assert SPOT in note
    assert "gives no weight" in note


def test_a_damaged_mesh_leaves_its_length_unknown(imported):
    drawing = Drawing().truss([3])
    drawing.files["mesh0.3ds"] = drawing.files["mesh0.3ds"][:-5]
    show = imported(drawing)
    assert show.truss["length"] == "unknown"
    assert "mesh0.3ds is damaged" in show.summary["notes"][0]


@pytest.mark.parametrize(
    ("module", "limit", "words"),
    [
        (archive, "MAX_MEMBERS", "limit of 2 files"),
        (xml, "MAX_ITEMS", "limit of 2 items"),
        (mvr, "MAX_OBJECTS", "limit of 2 objects"),
        (mvr, "MAX_BODIES", "limit of 2 placed meshes"),
        (mvr, "MAX_POINTS", "limit of 2 mesh points"),
        (survey, "MAX_PIECES", "limit of 2 pieces"),
        (survey, "MAX_TRUSSES", "limit of 2 separate trusses"),
    ],
)
def test_each_count_has_a_limit(refused, monkeypatch, module, limit, words):
    monkeypatch.setattr(module, limit, 2)
    assert words in refused(bar().truss([1], (0, 2, 6)).truss([1], (0, 4, 6)).packed())


def test_symbols_of_symbols_do_not_multiply_the_work(imported):
    drawing = Drawing()
    symbol = drawing.symbol("F34", drawing.mesh(box((0, 3))))
    for _ in range(25):
        symbol = drawing.symbol("F34", symbol * 10)
    assert imported(drawing.add("Truss", inner=geometries(symbol))).truss["pieces"] == [3]


def test_nothing_in_an_archive_is_written_to_disk(imported, tmp_path, monkeypatch):
    inner = tmp_path / "a" / "b"
    inner.mkdir(parents=True)
    monkeypatch.chdir(inner)
    monkeypatch.setattr("tempfile.tempdir", str(inner))
    drawing = bar()
    drawing.files |= {"../escape.txt": "x", str(tmp_path / "absolute.txt"): "x"}
    drawing.files["../escape.gdtf"] = drawing.files.pop(SPOT)
    show = imported(drawing.packed(drawing.xml().replace(SPOT, "../escape.gdtf")))
    assert show.tally("fixtures")["kg"] == 40
    left = {path.name for path in tmp_path.rglob("*") if path.is_file()}
    assert {name for name in left if not name.startswith("rigcheck.db")} == {
        "show.mvr",
        "show.yaml",
    }


def test_a_name_in_a_drawing_never_opens_a_file_on_disk(imported, tmp_path):
    drawing = bar()
    (tmp_path / "real.gdtf").write_bytes(drawing.files.pop(SPOT))
    show = imported(drawing.packed(drawing.xml().replace(SPOT, str(tmp_path / "real.gdtf"))))
    assert show.tally("fixtures")["weighed"] == 0


def inflating(name, megabytes):
    stream = io.BytesIO()
    with (
        zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as packed,
        packed.open(name, "w") as member,
    ):
        for _ in range(megabytes):
            member.write(b" " * MB)
    return stream.getvalue()


@pytest.mark.skipif(sys.platform != "linux", reason="the memory cap is Linux's")
def test_bombs_are_refused_under_a_memory_cap(cli, tmp_path, monkeypatch):
    bomb = inflating(DESCRIPTION, 420)
    bombs = {
        "past the limit of 50 MB": bomb,
        f"damaged at {DESCRIPTION}": claiming(bomb, 1000),
        "description.xml unpacks to 51 MB": with_gdtf(inflating("description.xml", 51)),
        "limit of 1,000,000 items": bar().packed("<a>" + '<b c="d"/>' * 4_000_000),
        "longer than the limit of 1 MB": bar().packed('<a b="' + "c" * 40 * MB),
        "declares entities": bar().packed(LAUGHS),
    }
    paths = [tmp_path / f"{n}.mvr" for n in range(len(bombs))]
    for path, content in zip(paths, bombs.values(), strict=True):
        path.write_bytes(content)
    monkeypatch.setenv("OPENBLAS_NUM_THREADS", "1")  # each thread's buffers count as memory
    done = subprocess.run([sys.executable, "-c", CAPPED, *paths], capture_output=True, text=True)
    assert done.stdout.strip() == str([2] * len(bombs))
    messages = " ".join(done.stderr.split())
    assert [words for words in bombs if words not in messages] == []
