"""The braces that hold the moments of the uprights, by hand and against PyNiteFEA.

The forces are worked by hand in test_members.py. `FORCES` sums to 869.4 lb, of which level 1 has
184.4 lb, and the top level alone pushes 437.8 lb.
"""

import math
from itertools import accumulate, pairwise

import pytest

E = 29_500e3
LEVELS = (48, 96, 144)
BRACED, ZIGZAG, CROSSED = "horizontals and diagonals", "diagonals", "crossed diagonals"


def braced(whole, panels, pattern=BRACED, **changes):
    return whole(bracing={"pattern": pattern, "panels": [f"{a} in" for a in panels]}, **changes)


def demand(result, name):
    return result.check(f"bracing.{name}").demand.value


def test_the_lowest_braces_hold_the_moment_of_an_unbraced_foot(whole):
    """V = 869.4 lb. A propped span of 24 in, with 24V at its end, has a shear of 1.5V."""
    result, shear = braced(whole, [24] * 6), 2.5 * 869.4
    diagonal = shear * math.hypot(24, 42) / 42
    assert demand(result, "diagonal.panel_1.buckling") == pytest.approx(diagonal, rel=1e-3)
    assert demand(result, "ends.strength") == pytest.approx(diagonal, rel=1e-3)
    assert demand(result, "horizontal.buckling") == pytest.approx(shear, rel=1e-3)


def test_the_highest_braces_hold_the_moment_of_an_unbraced_top(whole):
    """The top level alone pushes 437.8 lb, 24 in above the last panel, which is 24 in high."""
    result = braced(whole, [0, 48, 48, 24])
    diagonal = 2.5 * 437.8 * math.hypot(24, 42) / 42
    assert demand(result, "diagonal.panel_3.buckling") == pytest.approx(diagonal, rel=1e-3)


def test_a_panel_holds_the_moment_of_a_level_between_the_next_ones_joints(whole):
    """Level 1 pushes 184.4 lb midway up 24 in, so M = 6F. The 36 in below take 0.4 of it."""
    result = braced(whole, [0, 36, 24, 36, 48])
    shear = 869.4 + 1.5 * 0.4 * 6 * 184.4 / 36
    assert result.step("bracing.diagonal.panel_1.V_p").value == pytest.approx(shear, rel=1e-3)
    assert "bracing.diagonal.panel_4.V_p" not in result.entries


def test_a_weld_that_holds_only_the_frames_shear_fails_above_an_unbraced_foot(whole):
    """Half an inch holds 0.6 × (1 − 0.067) × 0.5 × 0.075 × 55,000 = 1,155 lb."""
    bracing = {"panels": ["24 in"] * 6, "weld": {"length": "0.5 in"}}
    assert whole(bracing=bracing).governing.id == "bracing.ends.strength"


def in_pynite(result, panels, pattern, loading):
    """Continuous uprights on pins, with pin-ended braces: the greatest force in each part."""
    model, joints = pytest.importorskip("Pynite").FEModel3D(), list(accumulate(panels))
    model.add_material("steel", E, 11e6, 0.3, 0)
    area, inertia = (result.step(f"sections.upright.{key}").value for key in ("A", "I_y"))
    model.add_section("upright", area, 1, inertia, 1)
    model.add_section("brace", result.step("sections.brace.A").value, 1, 1, 1)
    heights = sorted({0, *joints, *LEVELS})
    for side in (0, 1):
        for z in heights:
            model.add_node(f"{side},{z}", 42 * side, z, 0)
            model.def_support(f"{side},{z}", not z, not z, True, True, True, False)
        for low, high in pairwise(heights):
            model.add_member(
                f"u{side},{low}", f"{side},{low}", f"{side},{high}", "steel", "upright"
            )
        for n, z in enumerate(LEVELS, 1):
            force = result.step(f"levels.{loading}.level_{n}.F_x").value
            model.add_node_load(f"{side},{z}", "FX", force / 2)
    struts = (joints[0], joints[-1]) if pattern == ZIGZAG else joints
    braces = [("horizontal", f"0,{z}", f"1,{z}") for z in struts]
    for n, (low, high) in enumerate(pairwise(joints), 1):
        for side in {BRACED: [0], ZIGZAG: [n % 2], CROSSED: [0, 1]}[pattern]:
            braces.append((f"diagonal.panel_{n}", f"{side},{low}", f"{1 - side},{high}"))
    for _, start, end in braces:
        model.add_member(start + end, start, end, "steel", "brace")
        model.def_releases(start + end, Rzi=True, Rzj=True)
    model.analyze_linear(check_stability=False)
    return [(name, abs(model.members[a + b].axial(0))) for name, a, b in braces]


@pytest.mark.parametrize("pattern", [BRACED, ZIGZAG, CROSSED])
@pytest.mark.parametrize(
    ("panels", "most"),
    [
        ([6, 42, 48, 48], 1),
        ([24] * 6, 1),
        ([6, 42, 24, 24, 24], 1),
        ([6, 24, 12, 66, 36], 1.01),  # statics leaves out what a short, stiff panel sheds
    ],
    ids=str,
)
def test_no_brace_takes_more_in_a_frame_with_continuous_uprights(whole, panels, most, pattern):
    result = braced(whole, panels, pattern)
    shares = [
        force / demand(result, f"{name}.buckling")
        for loading in ("all_levels", "top_level")
        for name, force in in_pynite(result, panels, pattern, loading)
    ]
    assert 0.7 < max(shares) <= most
