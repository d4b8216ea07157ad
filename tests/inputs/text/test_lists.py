"""Lists of spans, loads and bars, and point loads, as people write them."""

import json

import numpy as np
import pytest

from tbeam import InputError, Problem
from tbeam.inputs.convert import convert_text
from tbeam.inputs.link import from_link, to_link
from tests.data.random_beams import CSA

READINGS = [
    ("spans", "6; 7", [6, 7]),
    ("spans", " 6;7; ", [6, 7]),
    ("spans", "6, 7", [6, 7]),
    ("spans", "6,5; 7,5", [6.5, 7.5]),
    ("spans", "[6, 7]", [6, 7]),
    ("spans", "6000 mm; 20'-6\"; 10 ft", [6, 6.2484, 3.048]),
    ("spans", (6, "7 m"), [6, 7]),
    ("spans", np.array([6, 7]), [6, 7]),
    ("spans", [6], 6),
    ("wL", "10; 0", [10, 0]),
    ("wL", "1,5", 1.5),
    ("support_width", "0.4 m; 0; 400", [400, 0, 400]),
    ("bars_top", "0; 3-25M + 2-25M; –", ["0", "3-25M + 2-25M", "0"]),
    ("bars_top", [None, "3d25", 0], ["0", "3Ø25", "0"]),
    ("PL", "50@3; 40 AT 9;", "50 at 3; 40 at 9"),
    ("PL", "50,5 at 3,5", "50.5 at 3.5"),
    ("PL", "50000 N at 10'-0\"", "50 at 3.048"),
    ("PD", [[50, 3], "4 at 2"], "50 at 3; 4 at 2"),
    ("PD", np.array([[50, 3], [40, 9]]), "50 at 3; 40 at 9"),
]


def read(key, raw):
    return Problem(CSA | {key: raw})


@pytest.mark.parametrize(("key", "raw", "wanted"), READINGS)
def test_a_reading_and_its_round_trips(key, raw, wanted):
    problem = read(key, raw)
    assert problem.to_dict()[key] == wanted
    assert Problem(json.loads(json.dumps(problem.to_dict()))) == problem
    assert Problem(from_link(to_link(problem.to_dict()))) == problem


@pytest.mark.parametrize(
    ("key", "raw", "words"),
    [
        ("spans", "6;;7", "entry 2"),
        ("spans", [6, None, 7], "entry 2"),
        ("spans", [6, float("nan")], "entry 2"),
        ("spans", [6, True], "entry 2"),
        ("spans", "6; 0", "entry 2"),
        ("spans", "6; 7 kN", "not a length"),
        ("spans", "6 7", "not a number"),
        ("spans", {6, 7}, "set"),
        ("spans", "6;" * 1001, "too long"),
        ("wL", "1, 5", "not a number"),
        ("wL", "10; -5", "negative"),
        ("bars_top", "0; 0", "no bars"),
        ("PL", "50", "50 at 3"),
        ("PL", [50, 3], "50 at 3"),
        ("PL", "50 at 3, 40 at 9", "50 at 3"),
        ("PL", "-50 at 3", "negative"),
        ("PL", "3 m at 50 kN", "not a force"),
        ("PL", "1,500 at 3", "comma"),
        ("PL", ["1 at 2"] * 51, "at most 50"),
    ],
    ids=lambda each: str(each)[:20],
)
def test_a_refusal(key, raw, words):
    with pytest.raises(InputError) as refusal:
        read(key, raw)
    (fault,) = refusal.value.to_dict()["errors"]
    assert fault["field"] == key
    assert words in fault["message"]


@pytest.mark.parametrize(
    ("key", "text"), [("spans", "[6,7]"), ("wL", "[10,20]"), ("support_width", "[400,500]")]
)
def test_a_comma_in_brackets_is_no_decimal_mark(key, text):
    assert read(key, text).to_dict()[key] == json.loads(text)


@pytest.mark.parametrize(
    ("key", "text", "converted"),
    [
        ("spans", "6.096; 3,048; 20 ft", "20; 10; 20 ft"),
        ("spans", "6.096, 3.048", "20; 10"),
        ("spans", "6.096;;x", "20; ; x"),
        ("support_width", "0; 254", "0; 10"),
        ("PL", "44.482 at 3.048; 10 kip@6.096", "10 at 10; 10 kip@20"),
        ("PL", "1,500 at 3.048", "1,500 kN at 10"),
        ("PL", "50", "50"),
        ("bars_top", "0; 3#8", "0; 3#8"),
    ],
)
def test_switching_units(key, text, converted):
    assert convert_text(key, text, "SI", "US") == converted
