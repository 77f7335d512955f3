"""Fillet welds on sheet, where the sheet beside the weld tears first."""

from typing import Literal

import attrs

from loadpath import fields
from loadpath.calc import Calc, Incomplete, Quantity, Step, minimum
from loadpath.standards.aisi_s100.members import Member
from loadpath.standards.design_methods import available, design_factor
from loadpath.standards.editions import AISI_S100
from loadpath.units import inch, ksi

FILLET_WELD = AISI_S100.clause("Fillet welds", {"07": "E2.4", "12": "E2.5", "16": "J2.5"})


@attrs.frozen(kw_only=True)
class Weld:
    """The fillet welds of one joint."""

    size: Quantity = fields.quantity(inch, "w", "Leg of the weld", likely=("1/16 in", "3/8 in"))
    length: Quantity = fields.quantity(
        inch, "L_w", "Whole length of weld at the joint", likely=("0.75 in", "24 in")
    )
    electrode: Quantity | None = fields.quantity(
        ksi,
        "F_xx",
        "Strength of the electrode; if left out, the weakest usual one, 60 ksi",
        default=None,
        maximum="150 ksi",
        likely=("60 ksi", "110 ksi"),
        absent=fields.SAFE,
    )


def weld_strength(
    calc: Calc, member: Member, weld: Weld, *, direction: Literal["along", "across"] = "along"
) -> Step:
    """Available force on the whole of a weld to `member`. "along" is safe in any direction.

    Where both parts are sheet, take the lesser of their two strengths.
    """
    calc = calc.scope("weld", "Fillet weld")
    L, t, F_u, cite = weld.length, member.t, member.F_u, FILLET_WELD
    if 4 * weld.size > L:
        raise Incomplete("A fillet weld counts only if it is at least four legs long. Lengthen it.")
    if direction == "across":
        sheet, factors, because = L * t * F_u, (0.65, 2.35), "loaded across the weld"
    elif L / t < 25:
        sheet, factors = (1 - 0.01 * L / t) * L * t * F_u, (0.60, 2.55)
        because = "loaded along a weld shorter than 25t"
    else:
        sheet, factors = 0.75 * L * t * F_u, (0.50, 3.05)
        because = "loaded along a weld of 25t or more"
    P_n = calc.step("P_n", sheet, "Tearing of the sheet", cite, because=because)
    P_a = available(P_n, design_factor(calc, member.method, "", *factors, cite, because))
    # The standard waives the throat on thin sheet, presuming a leg as thick as the sheet.
    if t > 0.10 * inch or weld.size < t:
        F_xx = 60 * ksi if weld.electrode is None else weld.electrode
        P_nw = calc.step("P_nw", 0.75 * 0.707 * weld.size * L * F_xx, "The throat", cite)
        factor = design_factor(calc, member.method, "_w", 0.60, 2.55, cite, "weld metal")
        P_a = minimum(P_a, available(P_nw, factor))
    return calc.step("P_a", P_a, "Available strength of the weld", cite)
