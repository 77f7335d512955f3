"""Design strengths of structural plain concrete. Give each call a scope of its own."""

from loadpath import fields
from loadpath.calc import LRFD, Calc, Incomplete, Quantity, Step, maximum, minimum, sqrt
from loadpath.calc.reuse import reusable
from loadpath.standards.aci318.concrete import Concrete
from loadpath.standards.editions import ACI318
from loadpath.units import in3, inch, lb, lb_in, psi

PHI = ACI318.clause(
    "Strength reduction factor, plain concrete", {"05 08 11": "9.3.5", "14 19": "Table 21.2.1"}
)
LIGHTWEIGHT = ACI318.clause(
    "Lightweight concrete factor", {"05": "11.2.1.2", "08 11": "8.6.1", "14 19": "19.2.4"}
)
THICKNESS = ACI318.clause(
    "Thickness of plain concrete",
    {"05": "22.4.8", "08 11": "22.4.7", "14 19": "14.5.1.7"},
    evidence="seen",
)
FLEXURE = ACI318.clause(
    "Flexure of plain concrete", {"05 08 11": "22.5.1", "14 19": "14.5.2.1"}, evidence="seen"
)
TWO_WAY_SHEAR = ACI318.clause(
    "Two-way shear of plain concrete", {"05 08 11": "22.5.4", "14 19": "14.5.5.1"}, evidence="seen"
)
BEARING = ACI318.clause("Bearing on plain concrete", {"05 08 11": "22.5.5", "14 19": "14.5.6.1"})


def thickness(calc: Calc, concrete: Concrete, *, against_soil: bool = False) -> Step:
    """The thickness that strengths are worked with."""
    if concrete.on_deck:
        raise Incomplete(
            "A slab on metal deck spans, and is not plain concrete. Check it separately."
        )
    if concrete.thickness is None:
        needs = "Supply the thickness of the concrete."
        raise Incomplete(needs, missing=fields.missing(concrete, "thickness"))
    if against_soil:
        h, because = maximum(concrete.thickness - 2 * inch, 0), "cast against soil"
    else:
        h, because = concrete.thickness, "nothing is taken off for casting against soil"
    return calc.step("h", h, "Effective thickness", cite=THICKNESS, because=because, unit=inch)


def bearing(
    calc: Calc, concrete: Concrete, area: Quantity, supporting_area: Quantity | None = None
) -> Step:
    """φBn of a loaded area. `supporting_area` is A2, where the support is wider on all sides."""
    strength = 0.85 * concrete.strength * area
    if supporting_area is not None:
        strength = strength * minimum(sqrt(supporting_area / area), 2)
    B_n = calc.step("B_n", strength, "Nominal bearing strength", cite=BEARING, unit=lb)
    return calc.step("phiB_n", _phi(calc) * B_n, "Design bearing strength", cite=BEARING, unit=lb)


def punching(
    calc: Calc,
    concrete: Concrete,
    h: Quantity,
    side_a: Quantity,
    side_b: Quantity,
    perimeter: Quantity | None = None,
) -> Step:
    """φVn around a loaded rectangle. Give `perimeter` where an edge or a joint cuts it short."""
    cite = TWO_WAY_SHEAR
    if perimeter is None:
        perimeter = 2 * (side_a + h) + 2 * (side_b + h)
    b_o = calc.step("b_o", perimeter, "Critical perimeter", cite=cite, unit=inch)
    shape = maximum(side_a, side_b) / minimum(side_a, side_b)
    beta = calc.step("beta", shape, "Long side over short side", cite=cite)
    one_way = _root_strength(calc, concrete) * b_o * h * 4 / 3
    by_shape = calc.step(
        "V_n_shape", (1 + 2 / beta) * one_way, "Strength for the loaded shape", cite=cite, unit=lb
    )
    most = calc.step("V_n_max", 2 * one_way, "Upper bound on the strength", cite=cite, unit=lb)
    V_n = calc.step("V_n", minimum(by_shape, most), "Nominal punching strength", cite=cite)
    return calc.step("phiV_n", _phi(calc) * V_n, "Design punching strength", cite=cite, unit=lb)


@reusable
def rupture_stress(calc: Calc, concrete: Concrete) -> Step:
    """The nominal flexural tension, 5λ√f'c."""
    k_r = calc.step("k_r", 5, "Coefficient of flexural tension", cite=FLEXURE)
    # The step is there to be pinned. Until it is, the equation reads as the code prints it.
    stress = (5 if k_r.computed is None else k_r) * _root_strength(calc, concrete)
    return calc.step("f_r", stress, "Nominal flexural tension", cite=FLEXURE, unit=psi)


def flexure(
    calc: Calc, concrete: Concrete, h: Quantity, width: Quantity, f_r: Quantity | None = None
) -> Step:
    """φMn of a strip. Give `f_r` where `rupture_stress` has been worked already."""
    if f_r is None:
        f_r = rupture_stress(calc, concrete)
    S_m = calc.step("S_m", width * h**2 / 6, "Section modulus", cite=FLEXURE, unit=in3)
    strength = minimum(f_r, 0.85 * concrete.strength) * S_m
    M_n = calc.step("M_n", strength, "Nominal flexural strength", cite=FLEXURE, unit=lb_in)
    return calc.step(
        "phiM_n", _phi(calc) * M_n, "Design flexural strength", cite=FLEXURE, unit=lb_in
    )


def _phi(calc: Calc) -> Step:
    return calc.step("phi", 0.55 if calc.edition(ACI318) == "05" else 0.60, cite=PHI, basis=LRFD)


def _root_strength(calc: Calc, concrete: Concrete) -> Quantity:
    """λ√f'c, as a stress."""
    factor = calc.step(
        "lambda", concrete.lightweight_factor, cite=LIGHTWEIGHT, because=concrete.weight
    )
    strength = concrete.strength
    if strength > 10_000 * psi:
        strength = minimum(strength, 10_000 * psi)
    return factor * sqrt(strength / psi) * psi
