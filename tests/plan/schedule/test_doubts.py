"""Nothing that could make a load heavier is passed over, and the harmless stays quiet."""

import pytest

from rigcheck.plan.schedule.counts import count_in
from tests.plan.schedule.test_workbooks import HEADER, SPOT, workbook


def each(text):
    return text.split("|")


def with_column(heading, *cells):
    rows = "".join(f'LX1,{n + 1},Spot,20,"{cell}"\n' for n, cell in enumerate(cells))
    return f"Position,At (m),Name,Weight (kg),{heading}\n{rows}"


@pytest.mark.parametrize(
    ("heading", "cell"),
    [
        *((h, "12") for h in ("No. off", "Boxes", "Units", "No.", "#", "Zahl", "Stck", "Nombre")),
        *((h, "12") for h in ("n", "Times", "Faktor", "Sets", "Lamps", "Notes", "", "Load")),
        *((h, "50") for h in ("Accessories (kg)", "Zubehör", "Cable", "Rigging lbs", "Frame kg")),
        *((h, "12") for h in ("Group size", "Cable/m", "Fixtures no.")),
        *((h, "12") for h in ("Frame", "Per position", "Mult", "Max load (kg)")),
        *((h, "12") for h in ("Group", "Rack", "Line", "Depth")),
        *(("Notes", c) for c in ("8 boxes", "bar of 6", "plus 2 spots", "4 of these", "½ t motor")),
        *(("Notes", c) for c in ("each side", "every 1 m", "per metre")),
        *(("Notes", c) for c in ("+15% for cable", "rigging: add 7.5 percent", "zzgl. 10 % Kabel")),
        *(("Notes", c) for c in ("20% for cable not included", "Add 20%", "Cable: 20% extra")),
        *((h, "20%") for h in ("Cable", "Contingency")),
        *((h, "20") for h in ("Cable %", "Extra (%)")),
        ("Notes", "frame 80 kg not included"),
        ("Notes", "WLL 500 kg; bumper 80 kg"),
        ("Boxes", "twelve"),
        ("Bumper", "1,250"),
        ("Bumper", "ca. 80"),
        ("Bumper", "0.5"),
        ("Safety (kg)", "1"),
        ("Notes", "plus 80 kg frame"),
        ("Notes", "x12"),
        ("Colour", "red, 80 kg"),
        ("Boxes", "12 pcs"),
        ("Boxes", "=A2*2"),
    ],
)
def test_a_figure_that_could_be_a_count_or_a_weight(schedule, heading, cell):
    (doubt,) = schedule.plan(with_column(f"{heading},Gel", "", cell)).doubts
    assert (doubt.kind, doubt.location.line) == ("unread", 3)
    assert f"`{cell}`" in doubt.message


@pytest.mark.parametrize(
    "heading",
    each(
        "Spot ID|Total Watts|Desk Channel|sACN Universe|Load W|Lamp Hours|"
        "Channel|Ch.|Address|DMX Address|Unit Number|Unit #|Unit|Watts|Wattage|Power (W)|"
        "Load (W)|Universe|Circuit #|Dimmer|Fixture ID|FixtureID|Fixture #|Color|Gobo|Kanal|"
        "DMX-Adresse|Startadresse|Leistung|Stromkreis|Lfd. Nr.|Artikelnummer|Trim (m)|"
        "Cable length|Beam Angle|Z Rotation|WLL (kg)|Price|Number of channels|Frame Size|Mode|"
        "Absolute Address"
    ),
)
def test_a_harmless_column_is_quiet(schedule, heading):
    assert schedule.plan(with_column(heading, "12", "575")).doubts == ()


@pytest.mark.parametrize(
    ("heading", "cells"),
    [
        ("No.", ("1", "2", "3")),
        ("Boxes", ("1", "1", "0")),
        ("Load", ("575 W", "1kW")),
        ("Notes", ("check 2 bolts", "WLL 500 kg", "incl. 2 kg clamp", "20 kg on the scale")),
        ("Group", ("2", "1", "3", "1")),
        ("Row", ("5", "6", "7")),
        ("Notes", ("ties every 1 m", "60 LEDs per m", "barn doors on each side")),
        ("Notes", ("+10% brighter", "incl. 10% for cable", "at 80%", "add 0% for cable")),
        ("Intensity (%)", ("80", "+10")),
        ("Load", ("80%", "65%")),
        ("X", ("-3", "2")),
        ("Multi", ("3", "3", "4")),
        ("Dimmer Rack", ("2", "4")),
        ("Notes", ("Focus on 2 speakers", "shares a circuit with 2 pars", "6 way soca", "1 of 2")),
        ("Shipping (lb)", ("44", "44.1")),
    ],
)
def test_figures_that_add_nothing_are_quiet(schedule, heading, cells):
    assert schedule.plan(with_column(heading, *cells)).doubts == ()


def test_a_doubt_about_an_ignored_row_cannot_matter(schedule):
    content = with_column("Boxes", "") + "Floor,,4 x Sub,90,4\n"
    assert schedule.plan(content, "ignore: [Floor]").doubts == ()


@pytest.mark.parametrize(
    ("columns", "kg"), [("qty: Boxes", 240), ("Boxes: extra", 32), ("Boxes: none", 20)]
)
def test_columns_settles_it(schedule, columns, kg):
    plan = schedule.plan(with_column("Boxes", "12"), f"columns: {{{columns}}}")
    assert (plan.doubts, plan.trusses[0].point_loads[0].weight.kg) == ((), kg)


@pytest.mark.parametrize(
    ("heading", "total", "doubts"),
    [("Total", 12, 1), ("Total", 45, 0), ("Total", 1, 0), ("Total (kg)", 12, 0)],
)
def test_a_total_that_may_be_a_count(schedule, heading, total, doubts):
    content = f"Truss,At,Weight,{heading}\nLX1,2,45.4,{total}\n"
    assert len(schedule.plan(content).doubts) == doubts


def test_a_lone_x_beside_a_distance_may_be_a_count(schedule):
    (doubt,) = schedule.plan(with_column("x", "1", "4")).doubts
    assert ("could hold counts" in doubt.message, doubt.location.line) == (True, 3)
    assert schedule.loads(with_column("x", "4"), "columns: {qty: x}") == [("LX1", 1, 80)]


def test_naming_one_column_settles_no_other(schedule):
    content = "Truss,At,Payload,Frame (kg)\nLX1,2,40,500\n"
    assert schedule.plan(content, "columns: {weight: Payload, qty: none}").doubts


def test_extra_weights_add_to_each_fixture(schedule):
    content = "Truss,At,Type,Qty,Clamp weight (kg),Cable (kg)\nLX1,2,Example Spot,2,1,0.5\n"
    top = "columns: {Clamp weight: extra, Cable: extra}"
    assert schedule.loads(content, top) == [("LX1", 2, 2 * (32 + 1 + 0.5))]


@pytest.mark.parametrize(
    "name",
    each(
        "12-off Spot|Spot/12 Stk|Spot n=12|Spot times 12|"
        "12 x Spot|12x Spot|12X SPOT|12xSpot|12 × Spot|12*Spot|Spot x12|Spot x 12|Spot X12|"
        "Spot ×12|Spot (x12)|Spot (12x)|Spot 12x|Spot (12)|Spot [12]|Spot, 12|12 Spots|"
        "12 off Spot|Spot 12 off|12 no. Spot|Spot 12 pcs|12 Stk. Spot|Spot (12 Stück)|"
        "Spot qty 12|Spot Anzahl: 12|x12 Spot|Array of 12|Twelve spots|zwölf Lampen|"
        "a dozen PARs|12 x 26° Leko|12 x 2kW Fresnel|Spot*12|12 x 575W PAR|12 x 2-lite|"
        "12 x 2 x 4 blinder|MAC 2000 x12|Source Four 26 x 12|12er Set PAR|12 x MAC 2000|"
        "PA (12 boxes)|Line array 12 x K2|12 - Spot|"
        "12x3 Spot|12 x 18 Sub|12 x 55 inch TV|12 x 3m pipe|K2 12 deep|Profiles 1-12|Spot ✕ 12|"
        "LED wall 12 panels|12-box array|Subs 12 per side|Ｓｐｏｔ ｘ１２"
    ),
)
def test_a_count_in_a_name(name):
    assert count_in(name).number == 12


@pytest.mark.parametrize(
    "name",
    each(
        "L-Acoustics X12|Spot 1 of 2|Blinder 4 x DWE|LED Bar 12 x RGBW|"
        "Source Four 26|Source Four (26)|MAC 2000|2 x 4 blinder|Blinder 2x4|4x4 Matrix|8-lite|"
        "PAR 64|2 Lite Blinder|4 cell cyc|Three-cell cyc|Four light blinder|impression X4|"
        "X4 Bar 20|1 x Spot|LED wash 19x15W|Wash 7 x 40 W|Screen 4 x 3 m|Screen 4m x 3m|"
        "Deck 8' x 4'|6x9 Leko|2k Fresnel|650 Fresnel|26 deg profile|4 x 650W blinder|01 Spot|"
        "Spot 12|MMX 2|JDC1|VL3500|55 inch TV|12 way splitter|Atomic 3000|Matrix 5 x 5|"
        "Pixel 12 Xtreme|Drape 6 x 12|16:9 screen|"
        "7x RGBW LED|2x18 Sub|19x15 Wash|18x10 Par|6x12 Spot|4x12 cabinet|Source 4 Pars|"
        "KS 28 Subs|Profiles 15-30|Unit 3 @ centre|DI 4 box|LX 2 high side"
    ),
)
def test_a_model_or_a_size_is_no_count(name):
    assert count_in(name) is None


@pytest.mark.parametrize(
    ("rows", "top", "doubts"),
    [
        ("12 x Spot,,45,", "", 1),
        ("12 x Spot,1,45,", "", 1),
        ("12 x Spot,,,", "fixtures: {12 x Spot: 45}", 1),
        ("12 x Spot,12,45,", "", 0),
        ("12 x Spot,,,540", "", 0),
        ("Bar of 6,,30,", "", 1),
        ("Bar of 6,,30,", "fixtures: {Bar of 6: 30}", 0),
        ("Spot,,30,\nLX1,3,Spot (2),,30,\nLX1,4,Spot (3),,30,", "", 0),
        ("Spot,0,45,540", "", 1),
        ("Screen (350 kg),,20,", "", 1),
        ("Screen (350 kg),,350,", "", 0),
        ("Ballast 100 kg,4,25,", "", 0),
        ("Spot 20 kg,,22,", "", 0),
        ("Spot +20% cable,,95,", "", 1),
        ("Mesh 50% open,,95,", "", 0),
        ("Hoist 500 kg,,35,", "", 0),
        ("Acme 1t D8+,,50,", "", 0),
        ("Cable per m,,2,", "", 1),
        ("Drape (kg/m),1,2,", "", 1),
        ("Cable per m,8,2,", "", 0),
    ],
)
def test_what_settles_a_count(schedule, rows, top, doubts):
    content = f"Truss,At,Name,Qty,Weight,Total Weight\nLX1,2,{rows}\n"
    assert len(schedule.plan(content, top).doubts) == doubts


@pytest.mark.parametrize(
    "title",
    each(
        "All weights in lb|Weights (lbs)|Loads [lb]|Gewichte: lb|lbs|Load list - pounds|,,lb|"
        "Units: lb and m|Weights are lbs"
    ),
)
def test_a_unit_in_a_title_or_a_footnote(schedule, title):
    table = "Truss,At,Weight\nLX1,2,50\n"
    assert schedule.loads(f"{title}\n{table}") == [("LX1", 2, 22.6796)]
    if "," not in title:
        assert schedule.loads(f"{table}{title}\n") == [("LX1", 2, 22.6796)]


def test_a_title_comes_before_the_plans_units_and_after_a_heading(schedule):
    content = "Alle Maße in cm, Gewichte in kg\nTruss,At,Weight{}\nLX1,200,50\n"
    assert schedule.loads(content.format(""), "units: imperial") == [("LX1", 2, 50)]
    assert schedule.loads(content.format(" (lb)")) == [("LX1", 2, 22.6796)]


@pytest.mark.parametrize("title", ["Pounds Lane Theatre", "in kg and in lb", "Trims in ft"])
def test_a_title_that_leaves_the_unit_in_doubt(schedule, title):
    assert "has no unit" in schedule.problem(f"{title}\nTruss,At,Weight\nLX1,2,50\n").message


@pytest.mark.parametrize(
    ("above", "below", "doubts"),
    [
        ("Plus 200 kg of PA", "", 1),
        ("Total weight: 920 kg", "", 1),
        ("", "12 x Speaker", 1),
        ("", "Spot", 1),
        ("All weights are per side", "", 1),
        ("", "Mirror for stage right", 1),
        ("", "Repeat for LX2", 1),
        ("Add 10% for cable", "", 1),
        ("Cable (20%) is not included", "", 1),
        ("", "Increase all weights by 20%", 1),
        ("", "Weights are 80% of actual", 1),
        ("", "20% Kabel nicht enthalten", 1),
        ("Max. weight is 80% of the WLL", "", 0),
        ("", "Allow a further 20% contingency", 1),
        ("", "Weights exclude 15% for clamps", 1),
        ("Weights include 10% for cable", "Prices plus 20% VAT", 0),
        ("Max load per side", "Same as last year", 0),
        ("Mirror ball and side light", "", 0),
        ("Max. 500 kg a point\nRevision,3\nTotal weight: 50 kg", "Checked by Sam", 0),
    ],
)
def test_a_load_among_the_titles_and_remarks(schedule, above, below, doubts):
    content = f"{above}\nTruss,At,Name,Weight\nLX1,2,Spot,50\n{below}\n"
    assert len(schedule.plan(content).doubts) == doubts


@pytest.mark.parametrize(
    ("rows", "doubts"),
    [
        ([["PA", 4, "Speaker", 300]], 1),
        ([["Bar", "Payload"], ["PA", 300]], 1),
        ([["Add the 300 kg screen"]], 1),
        ([["Channel", "Address"], [1, 101]], 0),
        ([["Tour", 2026], ["Version", 3]], 0),
    ],
)
def test_a_sheet_that_is_not_read(schedule, rows, doubts):
    assert len(schedule.plan(workbook(Lights=[HEADER, SPOT], Other=rows)).doubts) == doubts


def test_a_heading_that_names_another_truss(schedule):
    book = workbook(LX1=[["Note", *HEADER[1:]], [None, *SPOT[1:]], ["LX2"], [None, *SPOT[1:]]])
    assert "names LX2" in schedule.plan(book).doubts[0].message


def test_a_subtotal_is_held_against_its_own_rows(schedule):
    content = "Truss,At,Weight\nLX1,2,300\nSubtotal,,300\nLX2,2,20\nSubtotal,,{}\n"
    assert [len(schedule.plan(content.format(kg)).doubts) for kg in (20, 120)] == [0, 1]


def test_bare_millimetres(schedule):
    content = "Truss,Weight,X,Y\nLX1,20 kg,-3000,0\nLX1,20 kg,3000,12\n"
    assert schedule.loads(content) == [("LX1", 1, 20), ("LX1", 7, 20)]
    assert schedule.plan(content).doubts == ()
    assert "off the truss" in schedule.problem("Truss,At,Weight\nLX1,2.5,9\nLX1,2500,9\n").message


def test_places_that_could_be_centimetres(schedule):
    trusses = "trusses: [{name: A, product: F34, length: 14}]\n"
    (doubt,) = schedule.plan("At,Weight\n700,300\n1200,20\n", trusses=trusses).doubts
    assert "in mm and in cm" in doubt.message


@pytest.mark.parametrize(
    ("fixture", "units", "places", "fixtures", "doubts"),
    [
        ("Three-cell cyc", "A1 A2 A3", "222", 1, 0),
        ("Three-cell cyc", "A1 A2 A3 B1 B2 B3", "222222", 2, 0),
        ("2 cell flood", "1a 1b 1c 1d", "2222", 2, 0),
        ("Three-cell cyc", "A1 A2 A3", "234", 3, 0),
        ("Three-cell cyc", "1 2 3", "222", 3, 0),
        ("Spot", "A1 A2 A3", "222", 3, 1),
    ],
)
def test_the_cells_of_one_fixture(schedule, fixture, units, places, fixtures, doubts):
    rows = [f"LX1,{u},{fixture},21,{at}\n" for u, at in zip(units.split(), places, strict=True)]
    plan = schedule.plan("Position,Unit Number,Type,Weight,At\n" + "".join(rows))
    assert (plan.schedules[0].used_kg, len(plan.doubts)) == (21 * fixtures, doubts)
