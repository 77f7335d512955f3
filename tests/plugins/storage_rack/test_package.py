"""What a whole rack's package must show of what the calculation counts on."""

import json
import re

import pytest

from loadpath.blocks import Figure, Label, Polygon
from support import run_cli

BACK_TO_BACK = {"row_spacing": "24 in", "bracing": {"spacer_strength": "2 kip"}}


def block(result, title):
    return next(section for section in result.sections if section.title == title).blocks[0]


def test_every_limit_state_is_listed(whole_project, tmp_path, capsys):
    path, page = tmp_path / "rack.json", tmp_path / "rack.html"
    path.write_text(json.dumps(whole_project(**BACK_TO_BACK)))
    run_cli(capsys, "report", path, "-o", page)
    text = page.read_text(encoding="utf-8")
    titles = ("Buckling of the braced frame", "Horizontal in compression", "Weld of a brace")
    for title in (*titles, "Row spacer"):
        assert re.search(rf"{title}<small>\s\[LC", text), title


def test_a_highly_used_base_weld_does_not_displace_the_uprights_working(
    whole_project, tmp_path, capsys
):
    path, page = tmp_path / "rack.json", tmp_path / "rack.html"
    path.write_text(json.dumps(whole_project(upright={"weld": {"length": "1.2 in"}})))
    run_cli(capsys, "report", path, "-o", page)
    text = page.read_text(encoding="utf-8")
    assert "Force on the weld" in text
    assert "Moment at the head" in text


def test_the_reactions_include_a_base_moment(whole):
    """At 0.8 of its stiffness, times the overstrength of 2."""
    result = whole(frame={"base": "500 kip*in/rad"})
    turn = result.step("frame.solution.all_levels.level_0.theta_i").value
    name, _, _, every, _ = block(result, "Base reactions").rows[-1]
    assert (name, every.value) == ("Moment, down the aisle", pytest.approx(2 * 0.8 * 500e3 * turn))
    assert "Moment" not in repr(block(whole(), "Base reactions"))


def test_the_members_include_the_ties_and_bases_that_are_counted_on(whole):
    result = whole(beam={"tie_spacing": "32 in"}, frame={"base": "500 kip*in/rad"})
    last = {name: words[-1] for name, words in block(result, "Members").rows}
    assert (last["Beam, levels 1 to 3"].value, last["Base"].value) == (32, 500e3)


def test_both_rows_are_drawn_and_the_uprights_ratios_are_clear_of_the_beams(whole):
    figure = block(whole(first_level="6 in", **BACK_TO_BACK), "Elevations and upright")
    assert isinstance(figure, Figure)
    posts = [s.points[0][0] for s in figure.shapes if isinstance(s, Polygon) and not s.points[0][1]]
    assert [x - posts[-4] for x in posts[-4:]] == pytest.approx([0, 42, 66, 108])
    labels = [s for s in figure.shapes if isinstance(s, Label) and s.text.startswith("U ")]
    assert len(labels) == 6
    assert all(2 * 99 < label.at[0] < posts[-4] for label in labels)
