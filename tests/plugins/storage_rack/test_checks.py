"""The rack of conftest.py: uplift 1,365.7 lb, Pu = 2,778 lb and service load 1,915.5 lb."""

import pytest

from loadpath import Status

UPLIFT = 1365.7
PLATE = {"plate_thickness": "0.25 in", "upright_depth": "3 in", "upright_width": "3 in"}
TWO = {"anchors": 2, "anchor_spacing": "6 in"}
FOUR = {"anchors": 4, "anchor_spacing": "6 in"}


def near(expected):
    return pytest.approx(expected, rel=1e-3)


def unfinished(result):
    """Less the plate's bending: the rack has no plate thickness, so its whole plate bears."""
    incomplete = [check.id for check in result.checks if check.status is Status.INCOMPLETE]
    return [key for key in incomplete if key != "plate.bending"]


@pytest.mark.parametrize(
    ("changes", "share"),
    [
        (TWO, 1 / 2),
        (FOUR, 1 / 4),
        (FOUR | {"anchor_offset": "1.5 in"}, 1 / 4 + 1.5 / 6 / 2),
        ({"anchor_offset": "2 in", "anchor_toe": "1 in"}, 3),
        ({"anchor_offset": "2 in", "anchor_toe": "4 in"}, 1.8),  # the toe counts up to 2.5 in
        (TWO | {"anchor_offset": "2 in", "anchor_toe": "2 in"}, 1),
        ({"anchor_offset": "2 in", "upright_takes_offset": True}, 1),
    ],
)
def test_tension_in_the_worst_anchor(rack, changes, share):
    assert rack(**changes).entries["anchor.all_levels.N_ua"].value == near(share * UPLIFT)


def test_down_aisle_shear_twists_an_offset_pair(rack):
    result = rack(anchor_offset="2 in", anchor_toe="2 in", **TWO)
    V = 1540 / 6
    assert result.entries["anchor.down_aisle.V_ua"].value == near(V * (1 / 4 + 1 / 9) ** 0.5)


def test_an_offset_anchor_that_lifts_needs_a_load_path(rack):
    assert unfinished(rack(anchor_offset="2 in")) == ["anchor.prying"]


def test_one_anchor_that_lifts_is_not_taken_as_concentric(rack):
    assert unfinished(rack(anchor_offset=None)) == ["anchor.prying"]
    assert unfinished(rack(anchor_offset=None, site={"sds": 0.1})) == []


@pytest.mark.parametrize(("pattern", "count"), [(TWO, 2), (FOUR, 4)])
def test_a_base_moment_reaches_the_anchors_the_plate_and_the_slab(rack, pattern, count):
    # Vy/2 = 128.33 lb at 30 in is 3,850 lb-in, or 641.7 lb over the 6 in between anchors.
    # At the end of a row, 25,396 / 200 = 127.0 lb. The top level alone lifts it, by
    # 2 × 114.6 − 0.7 × 300 = 19.2 lb.
    entries = rack(inflection_height="30 in", depth="80 in", **pattern, **PLATE).entries
    tension = 2 * 641.7 / (count / 2) + 19.2 / count
    assert entries["anchor.down_aisle.N_ua"].value == near(tension)
    assert entries["plate.uplift.T_1"].value == near(tension)
    P_u = 1.4 * 1100 + 1.3 * (127.0 + 641.7)
    assert entries["slab.punching.shear"].demand.value == near(P_u)
    assert entries["plate.bearing.concrete"].demand.value == near(P_u + 6 * 1.3 * 3850 / 4.26)


def test_each_edge_is_checked_in_both_directions(rack):
    entries = rack(edge_distance="4 in", end_distance="4 in").entries
    toward, along = "anchor.down_aisle.breakout_y_max", "anchor.all_levels.breakout_y_max"
    assert entries[toward].capacity < entries[along].capacity
    assert entries["anchor.all_levels.breakout_x_max"].capacity == entries[toward].capacity


@pytest.mark.parametrize(
    ("changes", "force"),
    [
        ({"upright_depth": "0.66 in"}, 350),  # 100 / 16.66 is just over 6
        ({"upright_depth": "0.67 in"}, None),
        ({"hand_loaded": True}, None),
        ({"kind": "shelving"}, None),
        ({"kind": "shelving", "hand_loaded": False}, 350),
        ({"overhead_ties": True}, 175),
        ({"row_spacing": "8 in", "level_spacing": "125 in"}, 175),
    ],
)
def test_where_the_side_force_applies(rack, changes, force):
    shear = rack(depth="16 in", **changes).entries.get("anchor.side_force.V_ua")
    assert shear is None if force is None else shear.value == near(1.6 * force / 2)


def test_a_slender_rack_takes_350_lb_on_its_anchors(rack):
    entries = rack(depth="16 in").entries
    assert entries["anchor.side_force.N_ua"].value == near(1.6 * 350 * 100 / 16 - 0.9 * 100)
    assert entries["anchor.side_force.V_ua"].value == near(280)


def test_rows_back_to_back_are_less_slender_but_lift_as_much(rack):
    single, double = rack(depth="16 in"), rack(depth="16 in", row_spacing="18 in")
    assert double.entries["slenderness.HD"].value == near(2)
    assert "slenderness.L" not in double.entries
    assert double.entries["anchor.all_levels.N_ua"] == single.entries["anchor.all_levels.N_ua"]


def test_close_rows_share_the_slab_and_cannot_have_their_anchors_checked_apart(rack):
    result = rack(row_spacing="9 in")
    assert unfinished(result) == ["anchor.apart"]
    assert result.entries["slab.pair.P_u"].value == near(2 * 1.4 * 1100)
    assert result.entries["slab.pair.b_o"].value == near(2 * (17 + 6) + 2 * (8 + 6))
    # 2 × 1,265.5 lb at 500 psf is 729 in², which is 22.87 × (9 + 22.87).
    assert result.entries["slab.soil.b_inner"].value == near(22.87)
    # l_e = √(2 × 100,000 / 52.08) = 61.97 in; the slab is shared by two frames.
    assert result.entries["slab.overturning.M_s"].value == near(52.083 * (61.97 + 89) ** 2 / 4)


def test_a_thin_plate_bears_on_part_of_its_area(rack):
    # c = 0.25 × √(32,400 / 5,100) = 0.630 in, so 4.260² − 1.740² = 15.12 in².
    entries = rack(**PLATE).entries
    assert entries["plate.bearing.concrete"].capacity.value == near(0.6 * 1.7 * 2500 * 15.12)
    assert entries["slab.punching.b_o"].value == near(4 * (4.26 + 6))


@pytest.mark.parametrize(
    ("changes", "moment", "width"),
    [
        (TWO, UPLIFT / 2 * 1.5, 3),
        (FOUR, UPLIFT / 4 * 1.5 * 2**0.5, 4),
        ({}, UPLIFT * 0.75, 1.5),
        ({"anchor_offset": "2.5 in", "upright_takes_offset": True}, UPLIFT * 1, 2),
        ({"anchor_offset": "2.5 in", "anchor_toe": "1 in"}, UPLIFT * 2.5, 5),
    ],
)
def test_plate_bending_under_uplift(rack, changes, moment, width):
    check = rack(**PLATE, **changes).entries["plate.uplift.bending"]
    assert check.demand.value == near(moment)
    assert check.capacity.value == near(0.9 * 36000 * width * 0.25**2 / 4)


def test_a_plate_of_unknown_thickness_asks_for_it_and_the_upright_at_once(rack):
    asked = [each.key for each in rack().missing]
    assert asked == ["plate_thickness", "upright_depth", "upright_width"]


def test_four_anchors_in_a_rectangle(rack):
    # 7 in across and 5 in along: the levers beyond a 3 in upright are 2 in and 1 in.
    spaced = {"anchors": 4, "anchor_spacing": "5 in", "anchor_spacing_across": "7 in"}
    entries = rack(**PLATE, **spaced | {"anchor_offset": "1 in"}).entries
    assert entries["anchor.all_levels.N_ua"].value == near(UPLIFT * (1 / 4 + 1 / 7 / 2))
    assert entries["plate.uplift.l"].value == near((3**2 + 1**2) ** 0.5)
    assert entries["anchor.s_next"].value == near(40 - 7 - 2)


YIELDS = {"anchor_force": "plate yields", **PLATE, **TWO}


def test_a_plate_that_may_yield_is_sized_without_overstrength_and_pries(rack):
    entries = rack(**YIELDS | {"plate_thickness": "0.19 in"}).entries
    # 1.3 × 952.4 − 0.7 × 770 = 699 lb; with the top level alone, 1.3 × 859.6 − 420 = 697.5 lb.
    assert entries["plate.uplift.bending"].demand.value == near(699.1 / 2 * 1.5)
    # With Ω0, 682.9 lb × 1.5 in passes 36,000 × 3 × 0.19²/4 = 974.7 lb-in; the toe is 1 in.
    assert entries["anchor.all_levels.N_ua"].value == near(682.85 + 1024.3 - 974.7)


def test_two_hinges_and_their_prying_bound_the_anchors_tension(rack):
    entries = rack(depth="12 in", **YIELDS | {"plate_thickness": "0.1 in"}).entries
    M_pe = 1.5 * 36_000 * 8 * 0.1**2 / 4
    assert entries["anchor.all_levels.N_ua"].value == near(2 * M_pe / 1.5 + M_pe / 1)


def test_anchors_beyond_the_uprights_corners_pry_on_the_diagonal(rack):
    """They stand 0.5 in and 2 in beyond its faces. Across the aisle, the toe is 0.5 in."""
    pattern = {"anchors": 4, "anchor_spacing": "4 in", "anchor_spacing_across": "7 in"}
    entries = rack(**YIELDS | pattern | {"plate_thickness": "0.125 in"}).entries
    uplift, M_p = 1365.7 / 4, 36_000 * 4 * 0.125**2 / 4
    prying = (uplift * (0.5**2 + 2**2) ** 0.5 - M_p) / 0.5
    assert entries["anchor.all_levels.N_ua"].value == near(uplift + prying)


@pytest.mark.parametrize(("against_soil", "h"), [(False, 6), (True, 4)])
def test_slab_flexure(rack, against_soil, h):
    # A = 1,915.5 × 144 / 500 = 551.7 in²; b = 23.49 in; L = 7.744 in.
    check = rack(cast_against_soil=against_soil).entries["slab.flexure.bending"]
    assert check.demand.value == near(2778 / 551.7 * 7.744**2 / 3)
    assert check.capacity.value == near(0.6 * 5 * 50 * h**2 / 6)


def test_a_slab_with_nothing_left_fails(rack):
    result = rack(concrete={"strength": "2500 psi", "thickness": "2 in"}, cast_against_soil=True)
    assert result.entries["slab.thickness"].status is Status.FAIL


def test_a_slab_of_unknown_thickness_is_incomplete(rack):
    assert "slab.strength" in unfinished(rack(concrete={"strength": "2500 psi"}))


def test_soil_too_weak_to_carry_a_bay_is_outside_the_method(rack):
    assert "slab.soil.width" in unfinished(rack(soil_bearing="50 psf", bay_width="60 in"))


@pytest.mark.parametrize(("edge", "expected"), [("11 in", ["slab.interior"]), ("12 in", [])])
def test_the_slab_must_reach_half_the_loaded_width(rack, edge, expected):
    assert unfinished(rack(edge_distance=edge)) == expected
