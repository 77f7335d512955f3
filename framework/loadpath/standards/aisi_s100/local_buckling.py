"""Local buckling by the Direct Strength Method, with each flat as a plate on simple supports."""

import math
from collections.abc import Iterator
from functools import lru_cache
from itertools import pairwise

from loadpath import fields
from loadpath.calc import Calc, Incomplete, Quantity, Step, pi, sqrt
from loadpath.standards.aisi_s100.geometry import CLOSED, Dimensions, Point, corners, geometry
from loadpath.standards.aisi_s100.members import MODULUS, POISSON, Member
from loadpath.standards.aisi_s100.profile import OTHER
from loadpath.standards.editions import AISI_S100
from loadpath.units import inch, ksi

PLATE_BUCKLING = AISI_S100.clause(
    "Elastic local buckling", {"07 12": "Appendix 1.1.2", "16": "Appendix 2"}
)
LOCAL_COMPRESSION = AISI_S100.clause(
    "Local buckling in compression", {"07 12": "Appendix 1.2.1.2", "16": "E3.2"}, evidence="seen"
)
LOCAL_FLEXURE = AISI_S100.clause(
    "Local buckling in bending", {"07 12": "Appendix 1.2.2.2", "16": "F3.2"}, evidence="seen"
)


def local_load(calc: Calc, member: Member) -> Quantity:
    """P_crl: the maker's, or that of the most slender flat."""
    if member.profile.p_crl is not None:
        return member.profile.p_crl
    P_crl = member.section.A * _plate_stress(calc, member, "", "p_crl")
    return calc.step("P_crl", P_crl, "Local buckling load", PLATE_BUCKLING)


def local_moment(calc: Calc, member: Member, axis: str) -> Quantity:
    """M_crl in the weaker sense: the maker's, or that of the first flat to buckle."""
    s, given = member.section, member.profile
    if axis == "x" and given.m_crl is not None:
        return given.m_crl
    if axis == "y" and given.p_crl is not None:
        M_crl = given.p_crl / s.A * s.S_y  # no fibre is stressed more than in that column
    else:
        F_crl = _plate_stress(calc, member, axis, "m_crl" if axis == "x" else "p_crl")
        M_crl = (s.S_x if axis == "x" else s.S_y) * F_crl
    return calc.step("M_crl", M_crl, "Local buckling moment", PLATE_BUCKLING)


def local_strength(calc: Calc, letter: str, whole: Quantity, critical: Quantity) -> Step:
    """P_nl or M_nl, as `letter` says, from the global strength and the local buckling value."""
    cite = LOCAL_COMPRESSION if letter == "P" else LOCAL_FLEXURE
    if calc.step("lambda_l", sqrt(whole / critical), "Local slenderness", cite) <= 0.776:
        return calc.step(f"{letter}_nl", whole, cite=cite, because="fully effective")
    share = (critical / whole) ** 0.4
    return calc.step(f"{letter}_nl", (1 - 0.15 * share) * share * whole, cite=cite)


@lru_cache(maxsize=512)
def effective_area(size: Dimensions, F_y: float) -> float:
    """At yield, by Winter's formula: an upper estimate, with no holes and every lip adequate."""
    lost = 0.0
    for ends, free in _walls(size):
        flat = max(math.dist(*ends) - (1 if free else 2) * (size.radius - size.t / 2), 0)
        stiffness = (0.43 if free else 4) * math.pi**2 * MODULUS / (12 * (1 - POISSON**2))
        if (slenderness := flat / size.t * math.sqrt(F_y / stiffness)) > 0.673:
            lost += flat * (1 - (1 - 0.22 / slenderness) / slenderness)
    return geometry(size).A - lost * size.t


def _plate_stress(calc: Calc, member: Member, axis: str, key: str) -> Step:
    if member.perforated or member.size.shape == OTHER:
        raise Incomplete(
            "Local buckling of this section needs a test or a finite strip analysis.",
            missing=fields.missing(member.profile, key),
        )
    coefficient, width, edges = weakest_flat(member.size, axis)
    w = calc.lookup(
        "w", width * inch, "Width of the weakest flat", cite=PLATE_BUCKLING, because="mid-line"
    )
    k = calc.lookup(
        "k",
        coefficient,
        "Plate buckling coefficient, on the extreme fibre's stress",
        cite=PLATE_BUCKLING,
        because=f"a flat supported at {edges}",
    )
    F_crl = k * pi**2 * member.E / (12 * (1 - POISSON**2)) * (member.t / w) ** 2
    return calc.step("F_crl", F_crl, cite=PLATE_BUCKLING, unit=ksi)


@lru_cache(maxsize=512)
def weakest_flat(size: Dimensions, axis: str) -> tuple[float, float, str]:
    """The coefficient, width and supports of the flat that buckles first. No axis: a column."""
    g, stresses = geometry(size), dict.fromkeys(corners(size), 1.0)
    if axis:
        by_x, by_y, S = (-g.I_xy, g.I_y, g.S_x) if axis == "x" else (g.I_x, -g.I_xy, g.S_y)
        scale, (x_c, y_c) = S / (g.I_x * g.I_y - g.I_xy**2), g.centroid
        stresses = {(x, y): scale * (by_x * (x - x_c) + by_y * (y - y_c)) for x, y in stresses}
    flats = []
    for ends, free in _walls(size):
        for sense in (1, -1):
            low, high = sorted(sense * stresses[end] for end in ends)
            if high > 1e-9:
                gradient = min(1 - low / high, 2)
                k = 0.425 if free else 4 + 2 * gradient**3 + 2 * gradient
                flats.append((k / high, math.dist(*ends), "one edge" if free else "both edges"))
    return min(flats, key=lambda flat: flat[0] / flat[1] ** 2)


def _walls(size: Dimensions) -> Iterator[tuple[tuple[Point, Point], bool]]:
    """The ends of each wall's mid-line, and whether one of them is a free edge."""
    points, closed = corners(size), size.shape in CLOSED
    points += points[:closed]
    for n, ends in enumerate(pairwise(points)):
        yield ends, not closed and n in {0, len(points) - 2}
