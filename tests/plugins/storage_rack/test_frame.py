"""The frame down the aisle, against published solutions, hand calculations and PyNiteFEA."""

import math
import random

import pytest

from loadpath import Status
from loadpath.api import sweep
from loadpath.audit.evaluate import evaluate
from loadpath.audit.reading import TrailError
from loadpath.audit.verify import verify
from storage_rack.members.two_lines import Row, Storey
from support import EXAMPLES
from support.trails import edit

E = 29_500e3
STUB = 0.05  # inches of beam that stand for a connector


@pytest.mark.parametrize(
    ("P", "moment", "tip"), [(0, 336, 0.901), (100, 469, 1.33), (150, 598, 1.75), (200, 848, 2.56)]
)
def test_aisc_360s_cantilever(P, moment, tip):
    """Commentary C2, case 2: two such uprights, with no beam between them."""
    row = Row(1, [Storey(336, 29_000 * 484 / 336, 0, 0)], 1e15)
    (sway,) = row.displacements(row.sway([2 * P], [2]))
    assert (sway, 336 + P * sway) == pytest.approx((tip, moment), rel=0.015)


def test_a_cantilever_buckles_at_eulers_load():
    row = Row(1, [Storey(100, 1e6 / 100, 0, 0)], 1e15)
    assert row.buckling_factor([2 * 100]) == pytest.approx(
        math.pi**2 * 1e6 / 200**2 / 100, rel=0.01
    )
    assert row.sway([2 * 250], [1]) is None


def test_a_beam_between_springs_matches_instantframe(whole):
    """EI = 29,000 ksi × 0.627 in⁴, over 96 in, with springs of 230 kip-in a radian."""
    beam = {
        "shape": "box",
        "step": None,
        "depth": "2.5 in",
        "width": "1.5 in",
        "thickness": "0.1 in",
    }
    result = whole(
        bay_width="96 in",
        beam=beam | {"ix": f"{0.627 * 29 / 29.5} in4"},
        connector={"stiffness": "230 kip*in/rad"},
    )
    found = [result.step(f"model.storey_1.{name}").value / 0.8 for name in ("k_1", "k_2")]
    assert found == pytest.approx([167_198, 24_088], rel=1e-3)


def test_a_portal_has_the_period_drift_and_moment_of_a_hand_calculation(whole):
    low = {"level_count": 1, "bracing": {"panels": ["6 in", "42 in"]}}
    result = whole(frame={"bays": 1}, site={"sds": 0.6, "sd1": 0.6, "s1": 0.25}, **low)
    I_b = result.step("sections.beam.level_1.I_b").value
    joint = 1 / (1 / 600e3 + 99 / (6 * E * I_b))
    k = 2 / (48**3 / (3 * E * 1.531) + 48**2 / joint)  # of one face
    W = (0.67 * 2000 + 280) / 2
    T = 2 * math.pi * math.sqrt(W / (386.09 * k))
    assert result.step("seismic.down_aisle.all_levels.T").value == pytest.approx(T, rel=2e-3)
    # With the top level full: V = 0.1 × 1,140 lb. P-Δ takes W/h from the stiffness.
    sway = 114 / (k - 1140 / 48)
    assert result.step("frame.drift.Delta").value == pytest.approx(5.5 * sway, rel=5e-3)
    P = (1.32 * 280 + 0.97 * 2000) / 2
    V = 1.3 * 114 + 0.005 * P  # a lone bay takes ρ = 1.3
    moment = V * 48 / 2 / (1 - P / 48 / (0.8 * k))
    assert result.step("frame.moments.top_level.level_1.M_1").value == pytest.approx(
        moment, rel=5e-3
    )


def random_rack(seed):
    chance = random.Random(seed)
    heights, levels = 0, []
    for _ in range(chance.randint(2, 5)):
        heights += chance.choice((12, 36, 48, 60))
        own = {
            "stiffness": f"{chance.randint(400, 1500)} kip*in",
            "moment": "25 kip*in",
            "shear": "5 kip",
        }
        levels.append(
            {"height": f"{heights} in", "load": f"{chance.randint(500, 2500)} lb", "connector": own}
        )
    return {
        "levels": levels,
        "frame": {
            "bays": 1 + seed % 5,
            "base": chance.choice(("pinned", "130 kip*in", "3000 kip*in")),
        },
        "bay_width": f"{chance.randint(72, 120)} in",
        **dict.fromkeys(("level_count", "level_spacing", "level_load", "connector")),
    }


def in_pynite(rack, result, loading):
    """Every upright and beam of one face, at 0.8 of its stiffness, under the case's own loads."""
    model = pytest.importorskip("Pynite").FEModel3D()
    bays, bay = rack["frame"]["bays"], float(rack["bay_width"].split()[0])
    heights = [0, *(float(level["height"].split()[0]) for level in rack["levels"])]
    model.add_material("steel", 0.8 * E, 11e6, 0.3, 0)
    for name, key in (("upright", "sections.upright.I_x"), ("beam", "sections.beam.level_1.I_b")):
        model.add_section(name, 50, 1, result.step(key).value, 1)

    def node(name, x, y, base=False):
        model.add_node(name, x, y, 0)
        model.def_support(name, base, base, True, True, True, False)

    def carried(name, level):
        entry = result.entries.get(f"levels.{loading}.level_{level}.{name}")
        return 0 if entry is None else entry.value

    for post in range(bays + 1):
        node(f"{post},0", post * bay, 0, base=True)
        if (base := rack["frame"]["base"]) != "pinned":
            model.def_support_spring(f"{post},0", "RZ", 0.8e3 * float(base.split()[0]))
        for level, y in enumerate(heights[1:], 1):
            here, share = f"{post},{level}", 0.5 if post in {0, bays} else 1
            node(here, post * bay, y)
            model.add_member(f"u{here}", f"{post},{level - 1}", here, "steel", "upright")
            model.add_node_load(here, "FY", -share * carried("w", level))
            model.add_node_load(
                here, "FX", share * (carried("V_y", level) - carried("V_y", level + 1))
            )
    for level, (y, given) in enumerate(zip(heights[1:], rack["levels"], strict=True), 1):
        spring = 1e3 * float(given["connector"]["stiffness"].split()[0])
        model.add_section(f"stub{level}", 1, 1, spring * STUB / E, 1)
        for post in range(bays):
            left, right = f"l{post},{level}", f"r{post},{level}"
            node(left, post * bay + STUB, y)
            node(right, (post + 1) * bay - STUB, y)
            model.add_member(left, f"{post},{level}", left, "steel", f"stub{level}")
            model.add_member(f"b{post},{level}", left, right, "steel", "beam")
            model.add_member(right, right, f"{post + 1},{level}", "steel", f"stub{level}")
    model.analyze_PDelta(check_stability=False)
    return model


@pytest.mark.parametrize("seed", range(10))
def test_random_frames_match_pynite_within_2_percent(whole, seed):
    rack, loading = random_rack(seed), ("all_levels", "gravity", "top_level")[seed % 3]
    result = whole(**rack)
    model, bays = in_pynite(rack, result, loading), rack["frame"]["bays"]

    def moments(names, end):
        return [abs(model.members[name].f("Combo 1")[end][0]) for name in names]

    for level in range(1, len(rack["levels"]) + 1):
        sway = result.step(f"frame.solution.{loading}.level_{level}.u").value
        assert sway == pytest.approx(model.nodes[f"0,{level}"].DX["Combo 1"], rel=0.02)
        ours = {
            name: abs(result.step(f"frame.moments.{loading}.level_{level}.M_{name}").value)
            for name in ("eb", "et", "ib", "it", "w")
        }
        uprights = [f"u{post},{level}" for post in range(bays + 1)]
        beams = [f"b{post},{level}" for post in range(bays)]
        greatest = max(moments(uprights, 5) + moments(uprights, 11))
        assert max(list(ours.values())[:4]) == pytest.approx(greatest, rel=0.02)
        assert ours["w"] == pytest.approx(max(moments(beams, 5) + moments(beams, 11)), rel=0.02)


def test_an_unstable_frame_fails_and_the_rest_is_still_checked(whole):
    result = whole(connector={"stiffness": "50 kip*in"})
    assert (result.status, result.governing.title) == (Status.FAIL, "Stability down the aisle")
    # Rigid uprights would stand 6 × 0.8 × 49.5 kip-in against 1,456 lb × 288 in.
    assert 1.76 < result.check("frame.stability.gravity.buckling").ratio < 1.9
    assert {"Uprights", "Bracing", "Anchors"} <= set(result.checked)


def test_waiving_its_stability_does_not_pass_an_unstable_frame(whole):
    checks = (f"frame.stability.{name}.buckling" for name in ("gravity", "all_levels"))
    waivers = [{"waive": key, "reason": "Braced by others."} for key in checks]
    result = whole(connector={"stiffness": "50 kip*in"}, departure=waivers)
    assert result.check("frame.unsolved.gravity").status is Status.INCOMPLETE
    assert not result.status.holds


def test_a_base_spring_loads_the_plate_the_anchors_the_weld_and_the_slab(whole):
    pinned, sprung = whole(), whole(frame={"base": "2000 kip*in/rad"})
    turn = sprung.step("frame.solution.all_levels.level_0.theta_i").value
    M_b = sprung.step("reactions.all_levels.M_b").value
    assert M_b == pytest.approx(0.8 * 2e6 * turn)
    assert sprung.step("anchor.down_aisle.N_ua").value >= 2 * M_b / 6 * (1 - 1e-9)
    for key in (
        "plate.bearing.concrete",
        "uprights.base.strength",
        "anchor.down_aisle.interaction",
    ):
        assert sprung.check(key).ratio > pinned.check(key).ratio
    axial = sprung.step("reactions.all_levels.E_y").value
    assert sprung.step("reactions.all_levels.E_b").value == pytest.approx(axial + M_b / 6)


def test_the_computed_period_replaces_a_given_one(whole):
    site = {"sds": 0.6, "sd1": 0.2, "s1": 0.15}
    result = whole(site=site, period_down_aisle="3 s")
    T = result.step("seismic.down_aisle.all_levels.T").value
    assert 0.86 < T < 1.1  # 0.86 s with rigid uprights
    assert result.step("seismic.down_aisle.all_levels.C").value == pytest.approx(0.2 / T / 6)
    assert any("is replaced" in note.text for note in result.notes)


def test_a_period_that_is_replaced_does_not_vouch_for_one_across_the_aisle(whole):
    """The frame's own is near 1 s down the aisle, so a braced frame's cannot be 2.5 s."""
    result = whole(period_cross_aisle="2.5 s", period_down_aisle="3 s")
    assert result.check("periods.order").status is Status.INCOMPLETE
    assert [each.key for each in result.missing] == ["period_cross_aisle"]
    assert whole(period_cross_aisle="0.3 s", period_down_aisle="3 s").status is Status.PASS


def test_a_connector_that_cannot_turn_far_enough_fails(whole):
    assert whole(connector={"rotation": "0.01 rad"}).governing.id == "frame.drift.rotation"
    assert whole(connector={"rotation": "0.1 rad"}).status is Status.PASS


def test_a_rotation_over_a_tenth_of_a_radian_is_not_taken_on_trust(whole):
    assert any("cyclic tests" in text for text in whole().conditions)
    limp = whole(connector={"stiffness": "120 kip*in"})
    assert limp.step("frame.drift.theta_D") > 0.1
    assert limp.status is Status.INCOMPLETE
    assert [each.key for each in limp.missing] == ["connector.rotation"]
    assert whole(connector={"stiffness": "120 kip*in", "rotation": "0.2 rad"}).status is Status.PASS


def test_the_trails_verifier_holds_each_level_to_its_equilibrium(tmp_path):
    sweep(EXAMPLES / "whole_rack.toml", tmp_path, jobs=1)
    trail = tmp_path / "audit.jsonl"
    # For each of three loadings: a storey and two joints at three levels, and two bases.
    assert verify(trail).balances == 3 * (3 * 3 + 2)

    def stiffen(records):
        """Halve one drift, and rework every formula after it so that each still follows."""
        records["frame.solution.all_levels.level_2.psi"]["value"] /= 2
        values = {}
        for step in sorted(records.values(), key=lambda record: record["seq"]):
            if step["event"] == "step":
                if step["origin"] == "computed":
                    step["value"] = evaluate(step["formula"], values.__getitem__)
                values[step["id"]] = step["value"]

    edit(trail, stiffen)
    with pytest.raises(TrailError, match="out of balance"):
        verify(trail)
