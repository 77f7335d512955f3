"""`design` and `limit` on racks, and uprights and beams from a project's catalogues."""

import json
import tomllib

import pytest

from loadpath.api import check
from support import EXAMPLES, run_cli
from support.racks import TALL

UPRIGHTS = """\
name,shape,web (in),flange (in),lip (in),thickness (in),radius (in),fy (ksi),q,q_edition,\
holes.pitch (in),holes.web.count,holes.web.width (in),holes.web.length (in),holes.web.at (in)
U16,lipped channel,3,1.625,0.5,0.06,0.15,55,0.8,2012,2,2,0.71,1.086,0.8
U12,lipped channel,3,3,0.75,0.1,0.225,55,0.9,2012,2,2,0.71,1.086,0.8
U11,lipped channel,4,3,0.75,0.12,0.25,55,0.9,2012,2,2,0.71,1.086,0.8
"""
BEAMS = """\
name,shape,depth (in),width (in),step.width (in),step.depth (in),thickness (in),radius (in),fy (ksi)
B2,box,2,1.5,,,0.06,0.15,55
B4,step,4,3,1,1,0.1,0.225,55
B6,step,6,3,1,1,0.1,0.225,55
"""
WELD = {"size": "1/8 in", "length": "6 in"}


@pytest.fixture
def saved(tmp_path):
    def save(project, uprights=UPRIGHTS):
        for kind, rows in (("uprights", uprights), ("beams", BEAMS)):
            (tmp_path / f"{kind}.csv").write_text(rows)
        path = tmp_path / "project.json"
        catalogs = {"uprights": "uprights.csv", "beams": "beams.csv"}
        path.write_text(json.dumps(project | {"catalogs": catalogs}))
        return path

    return save


def ordinary(ss, s1, **changes):
    project = tomllib.loads((EXAMPLES / "whole_rack.toml").read_text(encoding="utf-8"))
    return project | {"site": {"ss": ss, "s1": s1}, "case": [TALL | changes]}


def designed(capsys, path):
    return run_cli(capsys, "design", path, "--json").json["cases"][0]


def test_design_finds_a_base_for_an_ordinary_rack_in_portland(capsys, saved):
    path = saved(ordinary(0.88, 0.39, edge_distance="20 ft", anchor="to be chosen"))
    best = designed(capsys, path)["best"]
    assert best["status"] == check(path, settings=best["settings"])[0].status == "pass"
    assert best["weight"] < 12 * 12 * 0.75  # a base that is known to hold
    across = float(best["settings"].get("anchor_spacing_across", "0 in").split()[0])
    assert best["settings"]["edge_distance"] == f"{240 - across / 2:g} in"


def test_where_nothing_holds_design_says_what_governs(capsys, saved):
    outcome = run_cli(capsys, "design", saved(ordinary(1.97, 0.7)))
    assert outcome.code == 1
    assert "Uplift of the slab" in outcome.out


def test_design_takes_the_lightest_members_that_hold(capsys, saved, whole_project):
    found = designed(capsys, saved(whole_project(level_load="3500 lb")))
    settings = found["best"]["settings"]
    assert (settings["upright"], settings["beam"], settings["beam.pallets"]) == ("U12", "B4", 2)
    turned_down = [each["governing"] for each in found["rejected"] if ";" not in each["label"][12:]]
    assert turned_down
    assert all(key.startswith(("frame.", "beams.", "uprights.")) for key in turned_down)


def mixed(whole_project, loads):
    levels = [
        {"height": f"{48 * n} in", "load": f"{load} lb", "beam": {"like": "B6", "pallets": 2}}
        for n, load in enumerate(loads, 1)
    ]
    unlisted = dict.fromkeys(("level_count", "level_spacing", "level_load", "beam"))
    return whole_project(levels=levels, **unlisted)


def test_design_gives_each_level_its_own_lightest_beam(capsys, saved, whole_project):
    """Over 96 in, B2 (I = 0.22 in⁴) sags past 0.533 in under 1,500 lb, and not under 150 lb."""
    path = saved(mixed(whole_project, (3000, 200)))
    settings = designed(capsys, path)["best"]["settings"]
    assert (settings["levels.1.beam"], settings["levels.2.beam"]) == ("B4", "B2")
    assert settings["levels.1.beam.pallets"] == 2
    assert check(path, settings=settings)[0].status == "pass"


def test_with_too_many_mixes_every_level_takes_one_beam(capsys, saved, whole_project, monkeypatch):
    monkeypatch.setattr("storage_rack.members.options._MOST_MIXES", 26)  # of 3 × 3 × 3
    settings = designed(capsys, saved(mixed(whole_project, (3000, 200))))["best"]["settings"]
    assert (settings["levels.1.beam"], settings["levels.2.beam"]) == ("B4", "B4")


def test_where_no_members_hold_design_names_the_part_and_tries_no_base(
    capsys, saved, whole_project
):
    project = whole_project(bracing={"weld": {"length": "0.5 in"}}, level_load="2500 lb")
    found = designed(capsys, saved(project))
    assert found["best"] is None
    assert "bracing.ends.strength" in {each["governing"] for each in found["rejected"]}
    assert not any("plate" in each["label"] for each in found["rejected"])


def test_a_row_gives_what_its_table_does(saved, whole_project, whole):
    project = whole_project(beam="B4", upright=None)
    project["case"][0]["upright"] = {"like": "U12", "weld": WELD}
    (named,) = check(saved(project))
    inline = whole(beam={"pallets": 1})
    assert [c.ratio for c in named.checks] == pytest.approx([c.ratio for c in inline.checks])


def test_a_row_can_be_corrected_inside_its_tables(saved, whole_project):
    project = whole_project(upright=None)
    project["case"][0]["upright"] = {"like": "U12", "holes": {"web": {"width": "0.5 in"}}}
    (result,) = check(saved(project))
    assert result.step("sections.upright.A_net").value == pytest.approx(0.9796 - 0.1, rel=1e-3)


@pytest.mark.parametrize(
    ("upright", "rows", "key"),
    [
        ("U11", UPRIGHTS, "upright_width"),
        ("U99", UPRIGHTS, "upright"),
        ("U12", UPRIGHTS.replace("2012,2,2,0.71", "2012,2,2,"), "holes.web.width"),
    ],
)
def test_a_row_that_does_not_suit_is_refused(saved, whole_project, upright, rows, key):
    (result,) = check(saved(whole_project(upright=upright), rows))
    assert [fault.key for fault in result.faults] == [key]


def test_limit_gives_a_levels_capacity(capsys, whole):
    words = ("limit", EXAMPLES / "whole_rack.toml", "level_load", "--json", "--samples", "6")
    largest = run_cli(capsys, *words).json["limits"][0]["largest"]
    assert whole(level_load=f"{largest} lb").status == "pass"
    assert whole(level_load=f"{1.01 * largest} lb").status == "fail"
