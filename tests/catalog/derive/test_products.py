"""Deriving the shipped products from their components gives their reports' figures, to 0.5%."""

from pathlib import Path

import pytest
import yaml

from rigcheck.catalog.derive.reader import design_of
from rigcheck.catalog.derive.working import derive
from rigcheck.common.errors import InputError
from rigcheck.inputs.document import document_of

EXAMPLES = Path(__file__).parents[3] / "examples" / "derive"

# chords, chord, diagonal, depth, width, angle: N_Rd, M_Rd (kNcm), V_Rd, Iy, Iz, pitch
GLOBAL_TRUSS = {
    "F33": ((3, "50x2", "20x2", 208, 240, 39.1), (35.71, 42.85, 7.60, 895.98, 894.69, 0.59)),
    "F33PL": ((3, "51x2", "16x2", 208, 240, 43.8), (36.45, 44.65, 6.49, 915.76, 914.45, 0.50)),
    "F34": ((4, "50x2", "20x2", 240, 240, 39.1), (35.71, 42.85, 15.20, 1771.98, 1771.98, 0.59)),
    "F34P": ((4, "50x3", "20x2", 240, 240, 39.1), (52.45, 61.63, 15.20, 2600.6, 2600.6, 0.59)),
    "F34PL": ((4, "48x3", "16x2", 240, 240, 43.8), (50.22, 56.49, 12.98, 2486.03, 2486.03, 0.50)),
    "F44": ((4, "50x2", "25x3", 350, 350, 40.1), (35.71, 42.85, 28.46, 3729.32, 3729.32, 0.83)),
    "F44P": ((4, "50x3", "25x3", 350, 350, 40.1), (52.45, 61.63, 28.46, 5475.44, 5475.44, 0.83)),
    "F42": ((2, "50x2", "25x3", 350, None, 34.5), (35.71, 42.85, 12.51, 1864.66, 17.40, 1.02)),
}


def example(name, **changes):
    return yaml.safe_load((EXAMPLES / f"{name}.yaml").read_text()) | changes


def derived(data):
    return derive(design_of(document_of(data)))


def near(*figures):
    return pytest.approx(figures, rel=0.005)


@pytest.mark.parametrize("name", GLOBAL_TRUSS)
def test_global_truss(name):
    (chords, chord, diagonal, depth, width, angle), printed = GLOBAL_TRUSS[name]
    data = example(
        "f34",
        chords=chords,
        chord={"tube": chord},
        diagonal={"tube": diagonal, "angle": angle},
        depth=f"{depth} mm",
        width=width and f"{width} mm",
    )
    product = derived(data).product
    strength, stiffness = product.strength, product.stiffness
    forces = (strength.chord_kn, strength.coupler.moment_knm * 100, strength.shear_kn)
    assert (*forces, stiffness.iy_cm4, stiffness.iz_cm4, product.nodes.pitch_m) == near(*printed)
    assert (strength.buckling is not None) == (chords == 2)


@pytest.mark.parametrize(
    ("depth", "angle", "diagonal_kn", "printed"),
    [
        (0.72, 57.6, None, (844.27, 164.03, 239_031.84)),
        (1.12, 52.1, 136.02, (1313.31, 182.46, 573_470.24)),
        (1.32, 57.2, 127.76, (1547.83, 182.56, 795_217.44)),
    ],
)
def test_bbt(depth, angle, diagonal_kn, printed):
    data = example("bbt-800x800", depth=f"{depth} m")
    data["diagonal"]["angle"] = angle
    if diagonal_kn:
        data["diagonal"]["parts"] = [{"stated": {"force": f"{diagonal_kn} kN", "source": "19581"}}]
    found = derived(data)
    strength = found.product.strength
    assert (found.results[0].value, strength.shear_kn, found.product.stiffness.iy_cm4) == near(
        *printed
    )
    assert (strength.coupler.chord_kn, strength.coupler.moment_knm) == (913.31, 19.22)
    assert found.chains[0].weakest.name == "fork"
    assert found.product.nodes.only


def test_kv4():
    found = derived(example("kv4-290"))
    strength = found.product.strength
    assert (strength.chord_kn, found.results[0].value, strength.shear_kn) == near(
        21.71, 10.42, 12.78
    )
    assert found.chains[0].weakest.name == "coupler weld"
    assert found.product.basis.payload_factor == 1


def test_f31():
    product = derived(example("f31")).product
    tube = product.strength
    figures = (tube.moment_knm, tube.coupler_moment_knm, tube.shear_kn, product.stiffness.iy_cm4)
    assert figures == near(0.9448, 0.4285, 7.6, 8.70)


def test_a_weak_pin_governs():
    pin = {"name": "thin pin", "diameter": "8 mm", "grade": "4.6", "planes": 2}
    found = derived(example("f34", chord={"tube": "50x2", "parts": [{"pin": pin}]}))
    assert found.chains[0].weakest.name == "thin pin"
    assert found.product.strength.chord_kn == pytest.approx(2 * 0.6 * 50.265 * 0.4 / 1.25, rel=1e-4)


def test_a_long_thin_diagonal_buckles_though_no_length_is_given():
    found = derived(example("f34", depth="700 mm", diagonal={"tube": "16x2", "angle": 60}))
    assert found.chains[2].weakest.name == "buckling"


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"depth": 240}, "has no unit"),
        ({"depth": "240 m"}, "too much for a truss"),
        ({"material": None}, "needs `material`"),
        ({"material": "6061 T6"}, "cannot be `6061 T6`"),
        ({"material": {"f_o_mpa": 240}}, "needs `f_u_haz_mpa`"),
        ({"chord": {"tube": "50x1"}}, "wall may buckle"),
        ({"chord": {"tube": "60x6"}}, "wall over 5 mm"),
        ({"chord": {"tube": "2x50"}}, "No tube is"),
        ({"chord": {"area_cm2": 3, "inertia_cm4": 8}}, "needs `bending`"),
        ({"chord": {"tube": "50x2", "parts": [{"stated": {"force": "9 kN"}}]}}, "needs `source`"),
        ({"diagonal": {"tube": "20x2", "angle": 90}}, "10 to 80 degrees"),
        ({"diagonal": None}, "needs `diagonal`"),
        ({"chords": 5}, "1, 2, 3 or 4"),
        ({"chords": 1}, "does not go with"),
        ({"shear_factor": 1.2}, "more than 1"),
        ({"source": ""}, "is empty"),
        ({"format": 2}, "must be 1"),
        ({"widht": "1 m"}, "Did you mean `width`"),
    ],
)
def test_what_the_formulas_do_not_cover_is_refused(changes, cause):
    with pytest.raises(InputError, match=cause):
        derived(example("f34", **changes))
