"""Typed numbers and units. Conversion factors are those of NIST Special Publication 811, appendix B."""

from decimal import Decimal
from fractions import Fraction

import numpy as np
import pytest

from tbeam.inputs.errors import BadValueError
from tbeam.inputs.fields import FIELDS
from tbeam.inputs.values import read_value


def read(key, raw, units):
    return read_value(FIELDS[key], raw, units)


def refusal(key, raw, units):
    with pytest.raises(BadValueError) as caught:
        read(key, raw, units)
    return str(caught.value)


@pytest.mark.parametrize(
    ("key", "units", "expected", "texts"),
    [
        ("bw", "SI", 225, ["225mm", "22.5 cm", "0.225 M", ".225m", "225 millimetres", "22,5 cm", "225 ㎜"]),
        ("bw", "SI", 225, ["２２５", "２２５　ｍｍ", "٢٢٥", "۲۲۵", "२२५", "\u200f225\u200e", "+225", "225."]),
        ("bw", "SI", 304.8, ['12"', "12 in.", "1'", "1 ft", "12″", "12”", "12''", "12 INCHES", "٣٠٤٫٨"]),
        (
            "d",
            "US",
            21.5,
            ["21 1/2", "21-1/2", "21½", "21 ½″", "21-½", "21¹⁄₂", "21 1⁄2 in", "21,5", "546.1 mm"],
        ),
        ("cover", "US", 0.75, ["3/4", '¾"', "0,750", ",75"]),
        (
            "span",
            "US",
            22.5,
            ["22'-6\"", "22' 6\"", "22'6", "22’–6”", "22′6″", "22 ft 6 in", "22½'", "6.858 m"],
        ),
        ("span", "US", 22 + 6.5 / 12, ["22'-6 1/2\"", "22'-6½″", "22' 6-1/2\"", "22'-6.5\""]),
        ("span", "SI", 6, ["6000 mm", "6 000 mm", "6,000 mm", "6,000", "6.000", "6'000 mm"]),
        (
            "As",
            "SI",
            4826,
            ["48.26 cm2", "48,26 cm²", "4826 mm^2", "4826 sq mm", "4826㎟", "4,826", "4.826e3"],
        ),
        ("As", "SI", 4826, ["4 826", "4\u00a0826", "4\u2009826", "4\u202f826", "4'826", "٤٬٨٢٦", "4.826,0"]),
        ("As", "SI", 4826, ["4,826.0", "4.826×10³", "4.826 x 10^3", "48260E-1"]),
        ("As", "SI", 645.16, ["1 in2", "1 in.²", "1 sq in", "1 sq. in.", "1 square inch"]),
        ("fc", "SI", 20, ["20 N/mm2", "20 N/mm²", "20 mpa", "20 N mm⁻²", "20 MN/m²", "20000 kPa", "20 ㎫"]),
        ("fc", "SI", 250 * 0.0980665, ["250 kgf/cm²", "250 kg/cm2", "250 ksc", "250 kg/sq cm"]),
        (
            "fc",
            "SI",
            4 * 6.894757,
            ["4 ksi", "4000 psi", "4,000 PSI", "4000 lb/in²", "4 kips per square inch"],
        ),
        ("fy", "US", 60_000, ["60,000", "60 000", "6e4", "60ksi", "60,000.00"]),
        ("Ec", "SI", 25_000, ["25 GPa", "25 kN/mm²", "25,000"]),
        ("Ec", "US", 3_600_000, ["3,600,000", "36,00,000", "3.600.000", "3600,000", "3,600 ksi"]),
        ("Mu", "SI", 1126, ["1126 kNm", "1126 kN-m", "1126 KN M", "1.126 MN.m", "1126e6 N·mm", "1126 m·kN"]),
        ("Mu", "SI", 98.0665, ["10 t·m", "10 tf-m", "10 tonne-metres", "10000 kgf.m"]),
        ("Mu", "SI", 135.5818, ["100 k-ft", "100 ft-kips", "100 kip·ft", "1,200 in-k", "100,000 lb-ft"]),
        ("Mu", "US", -337.5, ["-4050 k-in", "−337.5", "– 337.5", "－３３７．５", "-337 1/2"]),
        ("Mu", "US", 1126, ["1,126"]),
        ("Mu", "SI", 1126.5, ["1126,500", "1 126,5"]),
        ("Mu", "SI", 0, ["0", "-0", "0,000", "0 kNm", "1e-13"]),
        ("Vu", "SI", 44.48222, ["10 k", "10 kips", "10000 lbf"]),
        ("wD", "SI", 14.59390, ["1 klf", "1000 plf", "1 k/ft", "1000 lbs per foot"]),
        ("qL", "SI", 4.788026, ["100 psf", "0.1 ksf", "100 lb/ft²", "4.788026 kN/m2"]),
        ("unit_weight", "SI", 2400 * 0.00980665, ["2400 kg/m³", "2.4 t/m3", "2400 kg/cu m"]),
        ("unit_weight", "SI", 150 * 16.01846 * 0.00980665, ["150 pcf", "150 lb/ft3", "0.15 kcf"]),
        ("rho_fraction", "US", 0.625, ["62.5%", "0,625", "5/8"]),
        ("depth_ratio", "US", 2.125, ["2,125", "2⅛"]),
        ("As_prime", "SI", 0, ["0"]),
    ],
)
def test_spellings(key, units, expected, texts):
    assert {text: read(key, text, units) for text in texts} == dict.fromkeys(
        texts, pytest.approx(expected, rel=1e-6)
    )


def test_conversion_leaves_no_noise():
    assert read("fc", "3 ksi", "US") == 3000
    assert read("As", "48.26 cm2", "SI") == 4826


@pytest.mark.parametrize("raw", [300, np.int64(300), np.float32(300), Decimal(300), Fraction(600, 2)])
def test_every_type_of_number_becomes_a_float(raw):
    assert repr(read("bw", raw, "SI")) == "300.0"


@pytest.mark.parametrize(
    ("key", "raw", "units", "message"),
    [
        ("fc", 4, "US", "4 psi is too low: did you mean 4 ksi?"),
        ("fc", 28, "US", "28 psi is too low: did you mean 28 MPa?"),
        ("fc", "4000 ksi", "US", "4000 ksi is too high: did you mean 4000 psi?"),
        ("fy", 60000, "SI", "60000 MPa is too high: did you mean 60000 psi?"),
        ("Ec", 25, "SI", "25 MPa is too low: did you mean 25 GPa?"),
        ("span", 6000, "SI", "6000 m is too long: did you mean 6000 mm?"),
        ("bw", 0.3, "SI", "0.3 mm is too small: did you mean 0.3 m?"),
        ("bw", 0, "SI", "0 mm is too small: give 50 to 5000 mm"),
        ("wD", -3, "SI", "-3 kN/m cannot be negative: give 0 to 5000 kN/m"),
        ("wD", 1500, "US", "1500 kip/ft is too high: did you mean 1500 lb/ft?"),
        ("unit_weight", 2400, "SI", "2400 kN/m³ is too high: did you mean 2400 kg/m³?"),
        ("rho_fraction", 60, "SI", "60 is too high: did you mean 60%?"),
        ("bw", "225 MPa", "SI", "“225 MPa” is a stress, not a length: use mm, cm, m, in or ft"),
        ("Mu", "1,126", "SI", "the comma could mark thousands or decimals: write 1126 or 1.126"),
        ("Mu", "1,126 kNm", "US", "the comma could mark thousands or decimals: write 1126 or 1.126"),
    ],
)
def test_a_refusal_gives_the_cause_and_the_fix(key, raw, units, message):
    assert refusal(key, raw, units) == message


@pytest.mark.parametrize(
    ("key", "texts"),
    [
        ("d", ["211/2", "21 3/2", "1/0", "21 5", "2 1.5", "21..5", "21,5,5", "20+1", "2x12", "21-22", "2_1"]),
        ("d", ["21²", "②1", "21.5½", "1'200\"", "--21", "21 apples", "in", "-", "."]),
        ("span", ["22-6", "22'-13\"", "22' 6 cm", "22.5'-6\"", "6 km"]),
        ("Mu", ["10 ton-ft", "10 t-ft", "100 kN/m", "100 k", "100 mm·N", "(100)", "100-", "1e", "1,12,6"]),
        ("Mu", ["nan", "inf", "-Infinity", "1e999", "1e999 kNm", "9" * 10_000]),
    ],
)
def test_what_would_take_a_guess_is_refused(key, texts):
    for text in texts:
        assert len(refusal(key, text, "US")) < 160


@pytest.mark.parametrize(
    "raw",
    [
        *(True, np.True_, float("nan"), float("inf"), Decimal("sNaN"), Decimal("NaN"), 1j, np.complex128(1)),
        *([1], (1,), {}, b"1", np.array([1.0, 2.0]), object(), pytest.param(10**5000, id="huge")),
    ],
)
def test_what_is_not_a_number_is_refused(raw):
    assert refusal("Mu", raw, "SI")
