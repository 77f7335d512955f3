"""Strengths of a perforated upright, from the maker's stub-column factor Q."""

from typing import NamedTuple

from loadpath.calc import Calc, Missing, Quantity, Step, minimum
from loadpath.standards import aisi_s100 as aisi
from loadpath.standards.aisi_s100.distortional import distortional_compression, distortional_flexure
from loadpath.standards.aisi_s100.global_buckling import beam_stress, column_stress
from loadpath.standards.aisi_s100.local_buckling import effective_area, local_strength
from loadpath.standards.aisi_s100.member_strength import available_compression, available_flexure
from loadpath.standards.aisi_s100.profile import OTHER
from loadpath.standards.editions import RMI
from loadpath.standards.rmi.procedures import IMPLEMENTED, SUMMARISED, cited

COMPRESSION = RMI.clause(
    "Upright in compression", {IMPLEMENTED: "4.1.3", "2021 2023": "8.2.2"}, evidence="seen"
)
FLEXURE = RMI.clause(
    "Upright in flexure", {IMPLEMENTED: "4.1.2", "2021 2023": "8.2.3"}, evidence="seen"
)
STUB_COLUMN = RMI.clause(
    "Stub-column factor", {IMPLEMENTED: "9.2.2", "2021 2023": "13.2.3"}, evidence="seen"
)
EFFECTIVE_LENGTH = RMI.clause(
    "Effective length of an upright", {IMPLEMENTED: "6.3", "2021 2023": "10.2.1"}, evidence="seen"
)

_MOST_ABOVE_ESTIMATE = 1.25  # room for cold work, and for the scatter of tests
_GIVEN = "With the maker's local buckling value"


class Upright(NamedTuple):
    """What an upright's strengths share at any length. Make one with `perforated_upright`."""

    member: aisi.Member
    Q: Quantity
    K_x: Quantity
    K_t: Quantity
    P_crd: Quantity | None
    M_crdx: Quantity | None
    M_crdy: Quantity | None


class UprightStrength(NamedTuple):
    """Available strengths. x is the axis of symmetry, about which it bends down the aisle."""

    P_c: Step
    M_cx: Step
    M_cy: Step


def uses_strips(calc: Calc) -> bool:
    """Whether the edition counts rows of holes as thinner strips: pass it to `thin_member`."""
    return calc.edition(RMI) in SUMMARISED


def perforated_upright(
    calc: Calc, member: aisi.Member, *, q: Quantity, q_edition: str, twist_held: bool = False
) -> Upright:
    """Record Q for the edition in force, the length factors and the distortional loads.

    `q_edition` is the edition that defined `q`. `twist_held` says that the braces stop twist.
    """
    strips, cite = uses_strips(calc), cited(calc, STUB_COLUMN)
    if strips == (q_edition in SUMMARISED):
        value, because = q, "as tested"
    elif strips:
        value = minimum(q * member.net.A / member.section.A, 1)
        because = "the same test, on the area with strips in place of the least net area"
    else:
        part, sides = (
            calc.scope("strips", "With strips"),
            {"depth": member.depth, "width": member.width},
        )
        tested = aisi.thin_member(part, member.profile, member.method, strips=True, **sides)
        value = minimum(q * tested.section.A / member.net.A, 1)
        because = "the same test, on the least net area in place of the area with strips"
    Q = calc.step("Q", value, "Stub-column factor", cite=cite, because=because)
    _doubt_stub_factor(calc, member, Q)
    cite = cited(calc, EFFECTIVE_LENGTH)
    K_x = calc.lookup(
        "K_x",
        1.0 if strips else 1.7,
        "Length factor down the aisle",
        cite=cite,
        because="sway is in the analysis" if strips else "not braced down the aisle",
    )
    held = twist_held and not strips
    because = "the braces stop twist" if held else "no credit for restraint of twist"
    K_t = calc.lookup(
        "K_t", 0.8 if held else 1.0, "Length factor for twist", cite=cite, because=because
    )
    P_crd = aisi.distortional_load(calc, member)
    M_crdx = aisi.distortional_moment(calc, member)
    M_crdy = None
    if P_crd is not None:
        at_that_stress = P_crd / member.section.A * member.net.S_y
        M_crdy = calc.step("M_crdy", at_that_stress, "Distortional moment about y, at that stress")
    return Upright(member, Q, K_x, K_t, P_crd, M_crdx, M_crdy)


def upright_strength(
    calc: Calc, upright: Upright, *, L_x: Quantity, L_y: Quantity, L_t: Quantity
) -> UprightStrength:
    """For global, local and distortional buckling. Kx and Kt are applied here; Ky is not."""
    member, cite = upright.member, cited(calc, EFFECTIVE_LENGTH)
    L_x = calc.step("KL_x", upright.K_x * L_x, "Effective length down the aisle", cite)
    L_t = calc.step("KL_t", upright.K_t * L_t, "Effective length for twist", cite)
    part = calc.scope("compression", "Compression")
    F_cre = aisi.global_buckling_stress(part, member, L_x=L_x, L_y=L_y, L_t=L_t)
    P_c = _compression(part, upright, column_stress(part, member, F_cre))
    section, net = member.section, member.net
    part = calc.scope("flexure", "Flexure down the aisle")
    F_n = beam_stress(part, member, L_y=L_y, L_t=L_t)
    M_cx = _flexure(part, upright, F_n, section.S_x, net.S_x, upright.M_crdx, member.profile.m_crl)
    part = calc.scope("flexure_y", "Flexure across the aisle")
    F_n = beam_stress(part, member, L_x=L_x, L_y=L_y, L_t=L_t, axis="y")
    M_cy = _flexure(part, upright, F_n, section.S_y, net.S_y, upright.M_crdy)
    return UprightStrength(P_c, M_cx, M_cy)


def _doubt_stub_factor(calc: Calc, member: aisi.Member, Q: Quantity) -> None:
    """Q alone stands for local buckling, so that of a stockier section must not serve."""
    if member.size.shape == OTHER:
        return
    area = member.section.A if uses_strips(calc) else member.net.A
    estimate = effective_area(member.size, member.F_y.value) / area.value
    if Q.value > _MOST_ABOVE_ESTIMATE * estimate:
        calc.incomplete(
            "stub_column",
            "Stub-column factor against the section",
            f"Walls this slender give a Q near {estimate:.2f}. Confirm that the stub-column test "
            "was of this section.",
            cite=cited(calc, STUB_COLUMN),
            missing=[Missing("q", "From a stub-column test of this section.", member.profile)],
        )


def _compression(calc: Calc, upright: Upright, F_n: Quantity) -> Step:
    member, Q, cite = upright.member, upright.Q, cited(calc, COMPRESSION)
    if uses_strips(calc):
        whole = calc.step("P_ne", member.section.A * F_n, "Global buckling", cite)
        local = (1 - (1 - Q) * (F_n / member.F_y) ** (Q / (1 - Q))) * whole if Q < 1 else whole
        distorting: Quantity = whole
    else:
        area = (1 - (1 - Q) * (F_n / member.F_y) ** Q) * member.net.A
        local = calc.step("A_e", area, "Effective area", cite) * F_n
        distorting = member.net.A * member.F_y
    nominal: Quantity = calc.step("P_nl", local, "Global and local buckling", cite)
    if (P_crl := member.profile.p_crl) is not None:
        part = calc.scope("given", _GIVEN)
        nominal = minimum(nominal, local_strength(part, "P", member.section.A * F_n, P_crl))
    if upright.P_crd is not None:
        P_nd = distortional_compression(calc, P=distorting, P_crd=upright.P_crd)
        nominal = minimum(nominal, P_nd)
    P_n = calc.step("P_n", nominal, "Nominal compressive strength", cite)
    return available_compression(calc, member, P_n)


def _flexure(
    calc: Calc,
    upright: Upright,
    F_n: Quantity,
    S: Quantity,
    S_net: Quantity,
    M_crd: Quantity | None,
    M_crl: Quantity | None = None,
) -> Step:
    member, Q, cite = upright.member, upright.Q, cited(calc, FLEXURE)
    if uses_strips(calc):
        whole = calc.step("M_ne", S * F_n, "Global buckling", cite)
        local = (1 - (1 - Q) / 2 * (F_n / member.F_y) ** (Q / (1 - Q))) * whole if Q < 1 else whole
        distorting: Quantity = whole
    else:
        modulus = (1 - (1 - Q) / 2 * (F_n / member.F_y) ** Q) * S_net
        local = calc.step("S_c", modulus, "Effective section modulus", cite) * F_n
        distorting = S_net * member.F_y
    nominal: Quantity = calc.step("M_nl", local, "Global and local buckling", cite)
    if M_crl is not None:
        nominal = minimum(nominal, local_strength(calc.scope("given", _GIVEN), "M", S * F_n, M_crl))
    if M_crd is not None:
        nominal = minimum(nominal, distortional_flexure(calc, M=distorting, M_crd=M_crd))
    M_n = calc.step("M_n", nominal, "Nominal flexural strength", cite)
    return available_flexure(calc, member, M_n)
