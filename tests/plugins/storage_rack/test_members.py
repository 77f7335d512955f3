"""The whole rack of the examples, by hand.

One beam carries 1,000 lb of product and 46.67 lb of rack. Across the aisle, V = 0.15 × 4,300 lb,
shared by 1,340 lb at 72, 120 and 164 in and 280 lb at 72 in, whose products sum to 497,200.
"""

import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from loadpath import Status, hookimpl
from loadpath.api import check
from loadpath.blocks import Figure
from support import missing_keys

E = 29_500e3
W = 1.2 * 46.667 + 1.4 * 1000
SEISMIC_W = 1.32 * 46.667 + 0.97 * 1000
FORCES = [
    1.3 * 645 * (1340 * y + 280 * 72 / 3) / 497_200 + 0.01 * SEISMIC_W for y in (72, 120, 164)
]
LISTED = dict.fromkeys(("level_count", "level_spacing"))


def near(expected, rel=2e-3):
    return pytest.approx(expected, rel=rel)


def plaque(result):
    (section,) = (each for each in result.sections if each.title.startswith("Load plaque"))
    return next((block for block in section.blocks if isinstance(block, Figure)), None)


def test_it_passes_and_leaves_no_member_to_others(whole):
    result = whole()
    assert result.status is Status.PASS
    assert not any("pright" in text for text in result.not_checked)
    assert "6000" in repr(plaque(result)).replace(",", "")


def test_slight_uprights_under_18_000_lb_a_bay_fail_and_get_no_plaque(whole):
    slight = {"shape": "box", "lip": None, "holes": None, "unperforated": True}
    sides = {"upright_width": "1 in", "upright_depth": "1 in"}
    result = whole(level_load="6000 lb", upright=slight, **sides)
    assert result.check("uprights.cross_aisle.storey_1.interaction").ratio > 5
    assert (result.status, plaque(result)) == (Status.FAIL, None)


@pytest.mark.parametrize(("pallets", "impact"), [(1, 0.25), (2, 0.125), (3, 0.139), (4, 0.094)])
def test_a_beam_with_its_impact(whole, pallets, impact):
    result = whole(beam={"pallets": pallets})
    EI = E * result.step("sections.beam.level_1.I_b").value
    F = 1 / (1 / 600e3 + 48 / (3 * E * 1.531))
    # The commentary's own forms of the two reductions.
    r_m, r_d = 1 - 2 * F * 96 / (6 * EI + 3 * F * 96), 1 - 4 * F * 96 / (10 * EI + 5 * F * 96)
    moment = (W * r_m + 1.4 * impact * 1000) * 96 / 8
    assert result.check("beams.load.level_1.bending").demand.value == near(moment)
    deflection = result.check("beams.service.level_1.deflection")
    assert deflection.demand.value == near(5 * 1046.67 * 96**3 / (384 * EI) * r_d)
    assert deflection.capacity.value == near(96 / 180)


def test_a_connector_takes_the_sway_moment_with_that_of_its_load(whole):
    result = whole()
    u = 1 / (1 + 2 * E * result.step("sections.beam.level_1.I_b").value / (600e3 * 96))
    sway = result.step("frame.moments.all_levels.level_1.M_w").value
    check = result.check("beams.sway.level_1.connector_moment")
    assert check.demand.value == near(sway + u * SEISMIC_W * 96 / 12)
    assert result.check("beams.load.level_1.connector_shear").demand.value == near(
        W / 2 + 1.4 * 125 * 0.75
    )


def test_a_level_may_have_its_own_beam(whole):
    channel = {"shape": "channel", "depth": "3 in", "width": "1.25 in", "thickness": "0.075 in"}
    channel |= {"radius": "0.15 in", "fy": "55 ksi"}

    def ratios(**changes):
        levels = [{"height": "48 in"}, {"height": "96 in", "beam": channel | changes}]
        result = whole(levels=levels, **LISTED)
        return [result.check(f"beams.load.level_{n}.bending").ratio for n in (1, 2)]

    (step, free), (_, tied) = ratios(), ratios(tie_spacing="24 in")
    assert step < 1 < free
    assert tied < free / 2


@pytest.mark.parametrize(
    ("pattern", "share"), [("horizontals and diagonals", 1), ("crossed diagonals", 0.5)]
)
def test_each_diagonal_takes_the_shear_above_its_foot(whole, pattern, share):
    result = whole(bracing={"pattern": pattern, "panels": ["0 in", "48 in", "48 in", "48 in"]})
    found = [result.check(f"bracing.diagonal.panel_{n}.buckling").demand.value for n in (1, 2, 3)]
    # The top panel takes more with the top level alone: V = 342 lb, on 2,000 lb at 164 in.
    alone = 1.3 * 342 * (328_000 + 6720) / 348_160 + 0.01 * SEISMIC_W
    steep = math.hypot(48, 42) / 42
    expected = [sum(FORCES) * steep, sum(FORCES[1:]) * steep, alone * steep]
    assert found == near([share * force for force in expected])
    assert result.check("bracing.horizontal.buckling").demand.value == near(sum(FORCES))
    # Along a weld of 20t: 0.6 × (1 − 0.2) × 1.5 × 0.075 × 55,000.
    assert result.check("bracing.ends.strength").capacity.value == near(2970)


def test_the_lowest_upright_takes_the_overturning_and_its_unbraced_foot(whole):
    result = whole()
    P = 3 * SEISMIC_W + sum(F * y for F, y in zip(FORCES, (72, 120, 164), strict=True)) / 42
    P_e = math.pi**2 * E * 1.1955 / (2 * 6 + 42) ** 2
    assert result.step("uprights.cross_aisle.storey_1.P_u").value == near(P)
    assert result.step("uprights.cross_aisle.storey_1.M_uy").value == near(
        sum(FORCES) * 3 / (1 - P / P_e)
    )


@pytest.mark.parametrize(
    ("bracing", "storey", "length"),
    [
        ({"panels": ["0 in", "48 in", "48 in", "48 in"]}, 1, 48),
        ({"panels": ["30 in", "42 in", "48 in"]}, 1, 2 * 30 + 42),
        ({"panels": ["0 in", "48 in", "60 in"]}, 3, 60 + 2 * 36),  # the top 36 in is unbraced
        ({"panels": ["0 in", *["24 in"] * 6], "pattern": "diagonals"}, 1, 48),
    ],
)
def test_the_buckling_length_across_the_aisle(whole, bracing, storey, length):
    result = whole(bracing=bracing)
    lengths = [e.value for key, e in result.entries.items() if key.endswith(".KL_y")]
    assert lengths[-1 if storey > 1 else 0] == near(length)


def test_a_level_between_joints_bends_the_upright(whole):
    result = whole(bracing={"panels": ["0 in", "48 in", "96 in"]})
    P = result.step("uprights.cross_aisle.storey_2.P_u").value
    amplifier = 1 / (1 - P / (math.pi**2 * E * 1.1955 / 96**2))
    assert result.step("uprights.cross_aisle.storey_2.M_uy").value == near(
        FORCES[1] / 2 * 96 / 4 * amplifier
    )


def test_the_whole_frame_buckles_as_a_laced_cantilever(whole):
    result = whole(bracing={"panels": ["0 in", "48 in", "48 in", "48 in"]})
    angle, A_b = math.atan(48 / 42), result.step("sections.brace.A").value
    P_e = math.pi**2 * E * 0.9796 * 42**2 / 2 / (2 * 144) ** 2
    lacing = 1 / (A_b * math.sin(angle) * math.cos(angle) ** 2) + 42 / (48 * A_b)
    check = result.check("bracing.frame.buckling")
    assert (check.demand.value, check.capacity.value) == near(
        (6 * W, 0.85 * P_e / (1 + P_e / E * lacing))
    )


def test_the_weld_to_the_plate_takes_uplift_and_shear_with_overstrength(whole):
    uplift = 2 * 645 * (1340 * (72**2 + 120**2 + 164**2) + 280 * 72**2) / 497_200 / 42 - 0.78 * 2150
    check = whole().check("uprights.base.strength")
    assert check.demand.value == near(math.hypot(uplift, 645))
    assert check.capacity.value == near(0.5 * 0.75 * 6 * 0.1 * 55_000)


def test_an_upright_that_takes_its_anchors_offset_is_checked_for_it(whole):
    result = whole(anchor_offset="2 in", upright_takes_offset=True)
    uplift = result.step("reactions.all_levels.T_u").value
    P_c, M_c = (
        result.step(f"uprights.strength.storey_1.{key}").value
        for key in ("compression.P_a", "flexure_y.M_a")
    )
    assert result.check("uprights.offset.interaction").ratio == near(uplift * (1 / P_c + 2 / M_c))


def test_a_row_spacers_force_is_tabled_or_checked(whole):
    tabled = whole(row_spacing="15 in")
    assert tabled.step("bracing.spacer.P_u").value == near(sum(FORCES) / 2)
    assert any("spacer" in text for text in tabled.not_checked)
    weak = whole(row_spacing="15 in", bracing={"spacer_strength": "0.4 kip"})
    assert weak.governing.id == "bracing.spacer.strength"


def test_rows_tied_by_unrated_spacers_get_no_plaque(whole):
    unrated = whole(row_spacing="15 in")
    assert (unrated.status, plaque(unrated)) == (Status.PASS, None)
    assert plaque(whole(row_spacing="15 in", bracing={"spacer_strength": "2 kip"}))


def test_a_plaque_names_the_ties_that_it_counts_on(whole):
    assert "overhead ties" in repr(plaque(whole(overhead_ties=True)))
    assert "overhead ties" not in repr(plaque(whole()))


def test_a_plaque_gives_each_load_height_that_it_counts_on(whole):
    levels = [{"height": "48 in", "load_height": "17 in"}, {"height": "96 in"}]
    lines = [shape.text for shape in plaque(whole(levels=levels, **LISTED)).shapes[1:]]
    heights = {line[0]: line[1].value for line in lines if "no taller" in line[0]}
    assert heights == {
        "Load on the top level no taller than ": 40,
        "Load on level 1 no taller than ": 17,
    }


@pytest.mark.parametrize(
    ("key", "most", "unit"),
    [
        ("connector.moment", 1000, "kip*in"),
        ("connector.shear", 100, "kip"),
        ("connector.stiffness", 20_000, "kip*in/rad"),
        ("frame.base", 100_000, "kip*in/rad"),
        ("bracing.spacer_strength", 100, "kip"),
    ],
)
def test_a_tested_value_beyond_any_racks_is_asked_for_again(whole, key, most, unit):
    table, name = key.split(".")
    at, beyond = (whole(**{table: {name: f"{n} {unit}"}}) for n in (most, most + 1))
    assert "sections.tested" not in at.entries
    assert beyond.check("sections.tested").status is Status.INCOMPLETE
    assert [each.key for each in beyond.missing] == [key]
    assert plaque(beyond) is None


def test_a_levels_own_connector_is_doubted_too(whole):
    slip = {"stiffness": "600 kip*in/deg", "moment": "25 kip*in", "shear": "5 kip"}
    levels = [{"height": "48 in"}, {"height": "96 in", "connector": slip}]
    result = whole(levels=levels, **LISTED)
    assert result.status is Status.INCOMPLETE
    assert [each.key for each in result.missing] == ["levels.2.connector.stiffness"]


@pytest.mark.parametrize("slip", [{"fu": "450 ksi"}, {"weld": {"electrode": "480 ksi"}}], ids=str)
def test_a_steel_strength_in_the_wrong_unit_is_refused(whole, slip):
    (fault,) = whole(bracing=slip).faults
    assert "too large" in fault.problem


@pytest.mark.parametrize(("q", "doubted"), [(0.68, False), (0.71, True)])
def test_a_q_far_above_what_its_walls_allow_is_asked_for_again(whole, q, doubted):
    """At 55 ksi the flanges keep 0.284 of 2.85 in, and the web 0.768 of 2.7 in.

    With the corners that is 0.244 in², or 0.555 of the net 0.440 in². A quarter more is 0.694.
    """
    plain = {"shape": "channel", "lip": None, "thickness": "0.06 in", "radius": "0.15 in"}
    result = whole(upright=plain | {"q": q}, level_load="1000 lb")
    assert result.status is (Status.INCOMPLETE if doubted else Status.PASS)
    assert [each.key for each in result.missing] == ["upright.q"] * doubted


@pytest.mark.parametrize(("height", "fits"), [("4 in", True), ("3.9 in", False)])
def test_a_beam_needs_room_below_its_level(whole, height, fits):
    result = whole(first_level=height)
    assert ("sections.room_1" not in result.entries) is fits
    assert (result.status is Status.PASS) is fits


@pytest.mark.parametrize(("length", "status"), [(18, Status.PASS), (18.1, Status.INCOMPLETE)])
def test_a_brace_has_room_for_only_so_much_weld(whole, length, status):
    """Round a 1.5 in channel is 6 in, and four laps of a 3 in flange are 12 in."""
    assert whole(bracing={"weld": {"length": f"{length} in"}}).status is status


def test_the_period_can_be_reworked_from_each_levels_sway(whole):
    result, weight = whole(), (1340 + 280 / 3) / 2
    sways = [result.step(f"seismic.down_aisle.all_levels.u_{n}").value for n in (1, 2, 3)]
    inertia = sum(weight * u**2 for u in sways)
    work = sum(weight * n / 3 * u for n, u in enumerate(sways, 1))
    period = result.step("seismic.down_aisle.all_levels.T").value
    assert period == near(2 * math.pi * math.sqrt(inertia / (386.09 * work)))


def test_the_makers_values_are_asked_for_at_once_and_the_rest_is_checked(whole):
    result = whole(
        upright=dict.fromkeys(("q", "q_edition", "holes")),
        connector=dict.fromkeys(("stiffness", "moment", "shear")),
    )
    assert (result.status, plaque(result)) == (Status.INCOMPLETE, None)
    wanted = "upright.q upright.q_edition upright.holes.pitch connector.stiffness connector.moment"
    assert missing_keys(result) > set(wanted.split())
    assert {"Beams and connectors", "Bracing", "Anchors"} <= set(result.checked)


@pytest.mark.parametrize("table", ["frame", "upright", "beam", "connector", "bracing"])
def test_no_member_can_be_left_out_of_a_whole_rack(whole, table):
    result = whole(**{table: None})
    assert result.status is Status.INCOMPLETE
    assert {key.split(".")[0] for key in missing_keys(result)} == {table}


@pytest.mark.parametrize("edition", ["2021", "2023"])
def test_a_later_edition_has_one_check_to_waive(whole, edition):
    given = {"code": "IBC 2024", "editions": {"rmi": edition}}
    result = whole(**given)
    (unfinished,) = (check for check in result.checks if not check.status.holds)
    assert (unfinished.id, unfinished.status) == ("seismic.edition", Status.INCOMPLETE)
    assert any("published summary" in note.text for note in result.notes)
    assert (result.step("uprights.K_x").value, plaque(result)) == (1, None)
    waived = whole(**given, departure=[{"waive": "seismic.edition", "reason": "Confirmed."}])
    assert waived.status is Status.CONDITIONAL
    assert plaque(waived)


def test_a_rack_that_fails_a_house_rule_gets_no_plaque(whole_project):
    class HouseRule:
        @hookimpl
        def loadpath_check_limit_states(self, calc):
            calc.require("guards", "Upright guards", False, cite="Manual", because="It has none.")

    (result,) = check(whole_project(), plugins=[HouseRule()])
    assert (result.status, plaque(result)) == (Status.FAIL, None)


def test_a_waived_failure_gets_no_plaque(whole):
    waiver = [{"waive": "frame.drift.rotation", "reason": "Tested elsewhere."}]
    result = whole(connector={"rotation": "0.01 rad"}, departure=waiver)
    assert (result.status, plaque(result)) == (Status.CONDITIONAL, None)


@pytest.mark.parametrize(
    ("changes", "key"),
    [
        ({"inflection_height": "10 in"}, "inflection_height"),
        ({"anchors": 1, "frame": {"base": "127 kip*in"}}, "anchors"),
        ({"height": "144 in", "bracing": {"panels": ["6 in", "140 in"]}}, "bracing.panels"),
        ({"bracing": {"panels": ["6 in"]}}, "bracing.panels"),
        ({"bracing": {"panels": ["6 in", "0 in"]}}, "bracing.panels.2"),
        ({"upright": {"unperforated": True}}, "upright.unperforated"),
        ({"upright": {"q": 1.2}}, "upright.q"),
        ({"kind": "cantilever"}, "kind"),
        ({"kind": "drive-in"}, "kind"),
    ],
)
def test_contradictory_members_are_refused_by_key(whole, changes, key):
    assert [fault.key for fault in whole(**changes).faults] == [key]


def lengths(low, high):
    return st.floats(low, high).map(lambda number: f"{number:.1f} in")


@settings(max_examples=40)
@given(
    st.fixed_dictionaries(
        {
            "code": st.sampled_from([f"IBC {year}" for year in range(2006, 2025, 3)]),
            "kind": st.sampled_from(["rack", "shelving"]),
            "level_count": st.integers(1, 12),
            "level_spacing": lengths(0.5, 150),
            "first_level": lengths(0.5, 150),
            "level_load": st.integers(1, 30_000).map("{} lb".format),
            "row_spacing": st.none() | lengths(6, 40),
            "frame": st.fixed_dictionaries(
                {
                    "bays": st.integers(1, 30),
                    "base": st.sampled_from(["pinned", "1 kip*in", "1e9 kip*in"]),
                }
            ),
            "connector": st.fixed_dictionaries(
                {"stiffness": st.sampled_from(["1 kip*in", "600 kip*in", "1e9 kip*in"])}
            ),
            "upright": st.fixed_dictionaries({"q": st.sampled_from([0.1, 0.9, 0.999999, 1])}),
            "bracing": st.fixed_dictionaries(
                {
                    "pattern": st.sampled_from(["diagonals", "crossed diagonals"]),
                    "panels": st.lists(lengths(1, 120), min_size=2, max_size=6),
                }
            ),
        }
    )
)
def test_any_valid_rack_gets_a_verdict(whole, changes):
    result = whole(**changes)
    assert result.status is not Status.ERROR, result.faults


@settings(max_examples=15)
@given(st.integers(200, 6000), st.integers(1, 2000), st.integers(1, 6))
def test_more_load_never_lowers_the_highest_ratio_of_the_members(whole, load, extra, levels):
    def highest(pounds):
        result = whole(level_load=f"{pounds} lb", level_count=levels)
        if result.status is Status.FAIL:
            return 1
        parts = ("frame", "beams", "bracing", "uprights")
        return max(check.ratio for check in result.checks if check.id.startswith(parts))

    assert highest(load + extra) >= highest(load)


def test_units_never_change_a_whole_racks_result(whole):
    metric = whole(
        level_spacing="1219.2 mm",
        bracing={"panels": ["152.4 mm", "1.0668 m", "1219.2 mm", "4 ft"]},
        connector={"stiffness": f"{600 * 0.112984829} kN*m"},
    )
    assert {c.id: c.ratio for c in metric.checks} == pytest.approx(
        {c.id: c.ratio for c in whole().checks}
    )


@pytest.mark.parametrize(
    ("changes", "keys"),
    [
        ({"upright": {"lip": "0.3 in", "q": None}}, {"upright.q", "upright.p_crd"}),
        ({"upright": {"lip": "0.3 in"}, "bracing": None}, {"bracing.panels", "upright.p_crd"}),
        (
            {"upright": {"shape": "other", "lip": None, "holes": None}},
            {"upright.cw", "upright.net_area", "upright.p_crd", "upright.m_crd"},
        ),
        ({"beam": {"shape": "other", "step": None}}, {"beam.ix", "beam.m_crl", "beam.m_crd"}),
        ({"bracing": {"shape": "other"}}, {"bracing.area", "bracing.p_crl", "bracing.p_crd"}),
        ({"beam": {"step": None}}, {"beam.step.width", "beam.step.depth"}),
    ],
)
def test_a_makers_buckling_loads_are_asked_for_with_the_rest(whole, changes, keys):
    assert keys <= {each.key for each in whole(**changes).missing}


def test_a_weld_longer_than_the_uprights_walls_counts_for_nothing(whole):
    result = whole(upright={"weld": {"length": "25 in"}})  # both faces of a 3 in square are 24 in
    assert result.check("uprights.base.strength").status is Status.INCOMPLETE


@pytest.mark.parametrize(("key", "unit"), [("p_crd", "kip"), ("m_crd", "kip*in")])
def test_a_buckling_load_in_the_wrong_unit_is_not_believed(whole, key, unit):
    assert whole(upright={key: f"50 {unit}"}).status is Status.PASS
    assert whole(upright={key: f"50000 {unit}"}).status is Status.INCOMPLETE
