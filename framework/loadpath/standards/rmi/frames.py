"""Loads and stiffness for a rack's second-order analysis, and buckling of its braced frame."""

from typing import NamedTuple

from loadpath.calc import LRFD, Calc, Combination, Quantity, Step, pi, sqrt
from loadpath.standards import aisi_s100 as aisi
from loadpath.standards.aisi_s100.member_strength import available_compression
from loadpath.standards.asce7.ground_motion import Seismicity
from loadpath.standards.editions import RMI
from loadpath.standards.rmi.combinations import STRENGTH, RackCombinations
from loadpath.standards.rmi.procedures import BY_RMI, IMPLEMENTED, Procedure, cited
from loadpath.units import in4, kip

LEAST_HORIZONTAL = RMI.clause("Least horizontal load", {IMPLEMENTED: "2.4"})
STABILITY = RMI.clause("Stability of the frame", {"2021 2023": "7.2"}, evidence="seen")
BRACED_FRAME = RMI.clause("Buckling of a braced frame", {IMPLEMENTED: "6.4"})
ROTATION = RMI.clause("Rotation of the connectors", {IMPLEMENTED: "2.6.4"})


class AnalysisFactors(NamedTuple):
    """On all stiffness; and on gravity, for the side load with and without an earthquake."""

    stiffness: Step
    notional: Step
    least_horizontal: Step


def analysis_factors(calc: Calc) -> AnalysisFactors:
    """Those of MH16.1-2021, read safely. They serve every edition: Kx = 1.7 alone is unsafe."""
    cite = cited(calc, STABILITY)
    if calc.edition(RMI) not in STABILITY.numbers:
        calc.assume(
            "The frame is analysed to second order as MH16.1-2021 asks, besides this edition's "
            "rules, since their effective length alone can be unsafe."
        )
    return AnalysisFactors(
        calc.lookup("k_s", 0.8, "Factor on all stiffness", cite=cite, because="for imperfection"),
        calc.lookup("n_0", 0.005, "Notional load over gravity", cite=cite, because="with no τb"),
        calc.lookup(
            "n_1",
            0.015,
            "Least horizontal load over gravity",
            cite=cited(calc, LEAST_HORIZONTAL),
            because="with no earthquake; it covers the notional load",
        ),
    )


def member_combination(
    procedure: Procedure, seismic: Seismicity, combinations: RackCombinations, *, rho: Quantity
) -> Combination:
    """The seismic strength combination that presses a member down."""
    if procedure is not BY_RMI:
        return next(each for each in combinations.downward if each.method is LRFD)
    vertical = 0.2 * seismic.S_DS
    title = "(1.2 + 0.2SDS)D + (0.85 + 0.2SDS)P + ρE"
    factors = {"D": 1.2 + vertical, "P": 0.85 + vertical, "E": rho}
    return Combination("lrfd_seismic_members", title, LRFD, factors, STRENGTH)


def down_aisle_redundancy(calc: Calc, procedure: Procedure, rho: Quantity, *, bays: int) -> Step:
    """ρ down the aisle: 1.0 for a row of several bays under MH16.1-2012, and otherwise `rho`."""
    description, cite = "Redundancy factor down the aisle", procedure.redundancy
    if procedure is BY_RMI and bays > 1:
        return calc.lookup("rho_y", 1.0, description, cite=cite, because="two bays or more")
    return calc.step("rho_y", rho, description, cite=cite)


def braced_frame_strength(
    calc: Calc,
    upright: aisi.Member,
    brace: aisi.Member,
    *,
    depth: Quantity,
    height: Quantity,
    panel: Quantity,
    horizontals: bool,
    diagonals: int = 1,
) -> Step:
    """Available load on both uprights, for sway of the whole frame as a laced cantilever."""
    cite, E, A_b = cited(calc, BRACED_FRAME), upright.E, brace.section.A
    inertia = upright.section.A * depth**2 / 2
    I_f = calc.step("I_f", inertia, "Moment of inertia of the frame", cite, unit=in4)
    P_e = calc.step("P_e", pi**2 * E * I_f / (2 * height) ** 2, "Its Euler load", cite, unit=kip)
    lacing = sqrt(panel**2 + depth**2) ** 3 / (panel * depth**2)
    if diagonals > 1:
        lacing = lacing / diagonals
    if horizontals:
        lacing = lacing + depth / panel
    P_s = calc.step("P_s", E * A_b / lacing, "Shear stiffness of the bracing", cite, unit=kip)
    P_cr = calc.step("P_cr", P_e / (1 + P_e / P_s), "Buckling load", cite, unit=kip)
    return available_compression(calc, upright, P_cr)
