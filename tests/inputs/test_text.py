import pytest

from rigcheck.common.errors import InputError
from rigcheck.inputs.sheet import read_sheet, split_heading
from rigcheck.inputs.text import decode

TEXT = "Träger 12’6” – 5 €\nzwei\n"


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
)
@pytest.mark.parametrize("end", ["\n", "\r\n", "\r", "\r\r\n"])
def test_encodings_and_line_ends(encoding, end):
    text = TEXT * 3
    assert decode(text.replace("\n", end).encode(encoding), "f") == text


def test_a_stray_byte_does_not_garble_the_rest():
    assert decode("Träger Süd ".encode() + "90°".encode("cp1252"), "f") == "Träger Süd 90°"


def test_odd_spaces_and_loose_accents():
    assert decode("Tra\u0308ger\u00a01\u202f2\u200b\x1a".encode(), "f") == "Träger 1 2"


@pytest.mark.parametrize(
    ("data", "says"),
    [
        (TEXT.encode("utf-16")[:-1], "cut short"),
        ("a\nФерма".encode("cp1251"), "f:2: .* neither Unicode nor Windows-1252"),
        (b"%PDF-1.7", "a PDF"),
        (b"\xd0\xcf\x11\xe0\xa1", "old or password-protected"),
        (b"{\\rtf1", "rich text"),
    ],
)
def test_what_is_not_text(data, says):
    with pytest.raises(InputError, match=says):
        decode(data, "f")


@pytest.mark.parametrize("mark", [",", ";", "\t", "|"])
def test_rows_keep_the_line_that_they_start_on(mark):
    text = 'A title, with a comma\n\na~b~c\n"two\nlines"~12\'6"~ x \n~~\n1~"y~z"~3\n'
    rows = read_sheet(text.replace("~", mark).encode(), "f").rows[1:]
    assert [(row.line, row.cells) for row in rows] == [
        (3, ("a", "b", "c")),
        (4, ("two lines", "12'6\"", "x")),
        (7, ("1", " ".join(f"y{mark}z".split()), "3")),
    ]


def test_excels_separator_line():
    sheet = read_sheet(b"sep=;\r\na,b;c\r\n", "f")
    assert [(row.line, row.cells) for row in sheet.rows] == [(2, ("a,b", "c"))]


@pytest.mark.parametrize("later", ["LX1,3,PAR,4", 'LX1,3,PAR 12",4'])
def test_an_open_quote_swallows_no_row(later):
    with pytest.raises(InputError, match=r"f:2: A quote"):
        read_sheet(f'a,b,c,d\nLX1,2,"Spot,32\n{later}\n'.encode(), "f")


@pytest.mark.parametrize(
    ("heading", "parts"),
    [
        ("Weight (kg)", ("Weight", "kg")),
        ("Gewicht in kg", ("Gewicht", "kg")),
        ("Weight（kg）", ("Weight", "kg")),
        ("weight_lb", ("weight", "lb")),
        ("UDL [kg/m]", ("UDL", "kg/m")),
        ("X (in)", ("X", "in")),
        ("Abstand (in mm)", ("Abstand", "mm")),
        ("Instrument Type", ("Instrument Type", None)),
    ],
)
def test_the_unit_in_a_heading(heading, parts):
    assert split_heading(heading) == parts
