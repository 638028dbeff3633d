import pytest

from rigcheck.catalog.loadtable.headings import read_heading
from rigcheck.common.errors import InputError
from tests.catalog.loadtable.builders import IMPERIAL, METRIC, PLAIN, loads, reading

LB = 0.45359237


@pytest.mark.parametrize(
    ("text", "role", "pattern", "unit"),
    [
        ("span_ft", "span", None, "ft"),
        ("Stützweite in m", "span", None, "m"),
        ("L [m]", "span", None, "m"),
        ("Span Length (feet)", "span", None, "feet"),
        ("udl_kg_per_m", "load", "udl", "kg/m"),
        ("udl_kg_m", "load", "udl", "kg/m"),
        ("UDL L/100 (kN/m)", "load", "udl", "kn/m"),
        ("Uniformly Distributed Load lbs/ft", "load", "udl", "lbs/ft"),
        ("UDL per metre (kg)", "load", "udl", "kg/metre"),
        ("Total UDL over span (kg)", "load", "udl", "kg"),
        ("Gleichmäßig verteilte Last [kg/m]", "load", "udl", "kg/m"),
        ("q (kN/m)", "load", "udl", "kn/m"),
        ("CPL kgs", "load", "centre", "kgs"),
        ("Mid-span load (lb)", "load", "centre", "lb"),
        ("Mittige Einzellast in kg", "load", "centre", "kg"),
        ("CentreLoad_kN", "load", "centre", "kn"),
        ("Single load third points, load per point (kg)", "load", "thirds", "kg"),
        ("Einzellast in den Drittelspunkten [kg]", "load", "thirds", "kg"),
        ("3rd Point Load (lbs)", "load", "thirds", "lbs"),
        ("⅓ points kg", "load", "thirds", "kg"),
        ("2 point loads (kg)", "load", "thirds", "kg"),
        ("3 x point load (kg)", "load", "quarters", "kg"),
        ("1/4 point loads (kg)", "load", "quarters", "kg"),
        ("Fünftelspunkte je kg", "load", "fifths", "kg"),
        ("3 point load (kg)", "load", None, "kg"),
        ("udl_defl_in", "deflection", "udl", "in"),
        ('Deflection (")', "deflection", None, '"'),
        ("Durchbiegung in cm", "deflection", None, "cm"),
        ("Self weight (kg/m)", "unused", None, None),
        ("Total weight kg", "unused", None, None),
    ],
)
def test_heading(text, role, pattern, unit):
    said = read_heading(text)
    assert (said.role, said.pattern, said.unit, said.fault) == (role, pattern, unit, "")


def test_pounds_with_thousands_separators():
    found = loads(IMPERIAL)
    assert found["centre", 3.048] == pytest.approx(1500 * LB)
    assert found["udl", 3.048] == pytest.approx(4000 * LB / 3.048)
    assert ("thirds", 15.24) not in found


def test_a_plain_deflection_belongs_to_the_load_before_it():
    sags = [column.pattern for column in reading(METRIC).columns if column.role == "deflection"]
    assert sags == ["udl", "centre"]


@pytest.mark.parametrize(
    ("table", "cause"),
    [
        ("span m,udl\n4,500\n8,125", "Column 2, `udl`, has no unit"),
        ("span,udl kg/m\n4,500\n8,125", "Column 1, `span`, has no unit"),
        ("span m,load kg\n4,500\n8,125", "meaning that rigcheck cannot tell"),
        ("span m,udl kg/m,price\n4,500,1\n8,125,2", "`price`, has a meaning"),
        ("span m,udl kg\n4,500\n8,125", "per length or a total"),
        ("span m,udl kg,centre kg\n4,500,1000\n8,125,500", "per length or a total"),
        ("span m,thirds kg\n4,750\n8,375", "each load or their total"),
        ("span m,centre kg,thirds kg\n4,1000,1150\n8,500,575", "each load or their total"),
        ("span m,thirds kg,quarters kg\n4,1500,1500\n8,750,750", "each load or their total"),
        ("span m,UDL at ULS kN/m\n4,7.5\n8,1.9", "says `uls`"),
        ("span m,centre kg\n4,1000\nThe self-weight must be deducted.", "still to come off"),
        ("span m,centre kN\n4,1000\n8,500", "more than a truss of 5.8 kg/m can take"),
        ("span m,udl kg/m,centre kg\n4,2000,1000\n8,1000,500", "misnamed"),
        ("span m,centre kg/m\n4,500\n8,125", "does not fit"),
        ("span m,centre kg,udl kg/m,sag mm\n4,1000,500,14\n8,500,125,56", "which load causes"),
        ("span m,cantilever udl kg/m\n4,500\n8,125", "says `cantilever`"),
        ("Ultimate loads\nspan m,udl kg/m\n4,500\n8,125", "title says `ultimate`"),
        ("span m,centre lb\n4,1,000\n8,500", "Column 3 has no heading"),
        ('span m,centre kN\n4,"9,810"\n8,"4,905"', "ambiguous"),
        ("span m,centre kg\n4,1000\n8,5OO", "table.csv:3"),
        ("span m,centre kg\n4,1000\n8,-500", "negative"),
        ("span m,centre kg\n4,1000\n8,5 m", "does not fit"),
        ("span m,centre kg\n4,1000\n4,900", "is repeated"),
        ("span m,centre kg\n4,1000\n60,700\n8,500\n10,400", "out of order"),
        ("span m,centre kg\n4000,1000", "No truss spans"),
        ("span m,span ft,centre kg\n4,13.1,1000\n8,16.2,500", "differ"),
        ("udl kg/m,centre kg\n500,1000", "no column of spans"),
        ("span m,centre kg\n4,-\n8,-", "no column of loads"),
        ("4,500\n8,125", "no headings"),
        ("span m,centre kg", "no rows"),
    ],
)
def test_what_cannot_be_told_is_refused(table, cause):
    with pytest.raises(InputError, match=cause):
        reading(table)


def test_the_user_can_name_columns():
    table = "L,A,B (kg),thirds,Price\n4,500,1000,1500,9\n8,125,500,750,9"
    names = ("L=span m", "2=udl kg/m", "B (kg)=centre", "thirds=total kg", "price=ignore")
    assert loads(table, columns=names) == PLAIN


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"weight": "6"}, "needs its unit, as the table is imperial"),
        ({"weight": "6 kg"}, "weight per length is needed"),
        ({"weight": "0 kg/m"}, "No truss has"),
        ({"depth": "290"}, "No truss has"),
        ({"stiffness": "1470"}, "needs the unit"),
        ({"basis": "hope"}, "limit-state"),
        ({"source": " "}, "needs a source"),
        ({"columns": ("9=ignore",)}, "no column `9`"),
        ({"columns": ("2=banana",)}, "not understood"),
    ],
)
def test_bad_options(options, cause):
    with pytest.raises(InputError, match=cause):
        reading(IMPERIAL, **options)


@pytest.mark.parametrize("typed", ["1470 kNm2", "1470 kNm²", "2100 cm^4", "50.453 in4"])
def test_stiffness_in_any_unit(typed):
    assert reading(METRIC, stiffness=typed).product.stiffness.ei_knm2 == pytest.approx(1470, 1e-4)


def test_a_force_enters_the_basis_as_printed():
    assert loads("span m,centre kN\n4,10", basis="eurocode") == {("centre", 4): 1000}


def test_of_two_columns_that_disagree_the_lower_is_used():
    table = "span m,udl kg/m,udl total kg\n4,500,2000\n8,152,1000"
    assert loads(table)["udl", 8] == 125
    assert [flag.location.line for flag in reading(table).flags] == [3]


def test_columns_for_two_sag_limits_get_one_warning_and_the_lower_loads():
    table = "span m,udl kg/m,udl L/200 kg/m\n4,500,500\n8,125,85\n10,80,40"
    assert loads(table) == {("udl", 4): 500, ("udl", 8): 85, ("udl", 10): 40}
    (flag,) = reading(table).flags
    assert "different loads on 2 spans" in flag.message


def test_pounds_are_in_thousands_though_no_cell_is_below_one():
    found = loads('span ft,centre lb\n10,"2,500"\n20,"1,200"')
    assert found["centre", 6.096] == pytest.approx(1200 * LB)


@pytest.mark.parametrize(
    "note", ["Self-weight has been deducted.", "There is no need to subtract the self-weight."]
)
def test_a_footnote_becomes_a_condition_of_use(note):
    conditions = reading(f"A title\nspan m,centre kg\n4,1000\n{note}").product.conditions
    assert conditions[1:] == (f"The maker's table notes: {note}",)


def sag_table(own_kg_per_m):
    """Centre loads on EI = 1000 kNm2: P L^3 / 48 EI + 5 g L^4 / 384 EI."""
    rows = [(span, 4800 / span) for span in (4, 8, 12, 16, 20)]
    sags = [(p * s**3 / 48 + 5 * own_kg_per_m * s**4 / 384) * 9.81 / 1000 for s, p in rows]
    lines = [f"{s},{p:.0f},{sag:.1f}" for (s, p), sag in zip(rows, sags, strict=True)]
    return "\n".join(["span m,centre kg,deflection mm", *lines])


@pytest.mark.parametrize("own_kg_per_m", [0, 5.8])
def test_stiffness_follows_from_deflections_with_or_without_self_weight(own_kg_per_m):
    assert reading(sag_table(own_kg_per_m)).product.stiffness.ei_knm2 == pytest.approx(1000, 0.002)


def test_a_slipped_point_in_a_deflection_is_flagged_and_left_out():
    found = reading(sag_table(0).replace("141.3", "1413"))
    assert found.product.stiffness.ei_knm2 == pytest.approx(1000, 0.002)
    assert [flag.location.line for flag in found.flags] == [4]
