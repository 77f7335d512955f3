"""Least thickness, edge distance and spacing: ACI 318-19 17.9.

Breaking a product's own minimum fails. Breaking the default that ACI 318 gives in its absence is
`incomplete`, because a tested product is often allowed less.
"""

from typing import NamedTuple

from loadpath.calc import Calc, Clause, Missing, Quantity, Step, interpolate, maximum, minimum
from loadpath.calc.reuse import reusable
from loadpath.standards.aci318.anchorage import clauses
from loadpath.standards.aci318.anchorage.anchor import (
    DEFAULTS_HOLD,
    MECHANICAL,
    NOT_TORQUED,
    Anchor,
)
from loadpath.standards.aci318.anchorage.setting import Setting, unknown
from loadpath.units import inch

THICKNESS, EDGE, SPACING = "Thickness of the member", "Anchor edge distance", "Anchor spacing"


class _Least(NamedTuple):
    """A minimum; and if it is only a default, what to do when it is broken."""

    length: Quantity
    outside: str = ""
    missing: tuple[Missing, ...] = ()


def check_minimums(setting: Setting) -> None:
    """Record the checks that do not depend on the load, in solid concrete."""
    if (h_a := thickness_for(setting)) is not None:
        _check_thickness(setting.calc, setting.anchor, h_a)
    check_placing(setting)


def check_placing(setting: Setting) -> None:
    """Those on edge distance and spacing."""
    c_a = _check_edge_distance(setting) if setting.layout.sides else None
    if len(setting.layout.points) > 1:
        _check_spacing(setting, c_a)


def edge_distance(setting: Setting) -> Step:
    """From the nearest anchor to any edge."""
    layout = setting.layout
    return _measured(
        setting, "c_a", min(layout.edge_distances(layout.everyone)), clauses.LEAST_EDGE
    )


def spacing(setting: Setting) -> Step:
    """Between the two closest anchors."""
    return _measured(setting, "s_a", setting.layout.least_spacing(), clauses.LEAST_SPACING)


def thickness_for(setting: Setting) -> Quantity | None:
    """The member's thickness; None, with the verdict recorded, if it is unknown or pierced."""
    anchor, h_a, cite = setting.anchor, setting.h_a, clauses.LEAST_THICKNESS
    if h_a is None:
        lack = setting.lacks_thickness
        setting.calc.incomplete("thickness", THICKNESS, str(lack), cite=cite, missing=lack.missing)
        return None
    if any(
        h_a <= each for each in (anchor.hef, anchor.hnom, anchor.hole_depth) if each is not None
    ):
        because = "The anchor, or its hole, reaches through the member."
        setting.calc.require("thickness", THICKNESS, False, cite=cite, because=because)
        return None
    return h_a


@reusable
def _check_thickness(calc: Calc, anchor: Anchor, h_a: Quantity) -> None:
    cite = clauses.LEAST_THICKNESS
    depth = anchor.hef if anchor.hnom is None else anchor.hnom
    if anchor.hmin_beyond is not None:
        own = anchor.hef + anchor.hmin_beyond
        least = _Least(own if anchor.hmin is None else maximum(own, anchor.hmin))
    elif anchor.hmin is not None:
        least = _Least(anchor.hmin)
    elif anchor.cast_in:
        least = _default(calc, anchor, "hmin", depth + 0.75 * inch, "¾ in of cover", cite)
    elif anchor.adhesive:
        rule = "5 diameters beyond the embedment, as the strictest evaluation reports ask"
        least = _default(calc, anchor, "hmin", depth + 5 * anchor.diameter, rule, cite)
    else:
        length = minimum(1.5 * anchor.hef, anchor.hef + 4 * inch)
        least = _default(calc, anchor, "hmin", length, "1.5 hef, or hef + 4 in if less", cite)
    _hold(calc, anchor, "thickness", THICKNESS, h_a, least, cite)
    if anchor.type in MECHANICAL:
        _check_hole(calc, anchor, h_a, depth)


def _check_hole(calc: Calc, anchor: Anchor, h_a: Quantity, depth: Quantity) -> None:
    """A drill that nears the far face spalls it. A product's own hmin allows for that."""
    hole = depth + 0.25 * inch if anchor.hole_depth is None else anchor.hole_depth
    calc.limit(
        "hole",
        "Concrete beyond the drilled hole",
        h_a,
        at_least=hole + 0.75 * inch if anchor.hmin is None else hole,
        cite=clauses.LEAST_THICKNESS,
        outside="The hole nearly reaches the far face. Supply its depth and the anchor's least "
        "thickness, or choose a shorter anchor.",
        missing=unknown(anchor, "hmin", "hole_depth"),
    )


def _check_edge_distance(setting: Setting) -> Step:
    calc, anchor, cite = setting.calc, setting.anchor, clauses.LEAST_EDGE
    d_a, c_a = anchor.diameter, edge_distance(setting)
    if anchor.cmin is not None:
        least = _Least(anchor.cmin)
    elif anchor.cast_in and not anchor.torqued:
        rule = "1½ in of cover on an anchor that is not torqued"
        least = _default(calc, anchor, "cmin", 1.5 * inch + d_a / 2, rule, cite)
    elif anchor.type == "expansion":
        rule = "8 diameters for a torque-controlled anchor"
        least = _default(calc, anchor, "cmin", 8 * d_a, rule, cite)
    else:
        least = _default(calc, anchor, "cmin", 6 * d_a, "6 diameters", cite)
    _hold(
        calc, anchor, "edge_distance", EDGE, c_a, least if c_a > d_a / 2 else _Least(least[0]), cite
    )
    return c_a


def _check_spacing(setting: Setting, c_a: Step | None) -> None:
    calc, anchor, cite = setting.calc, setting.anchor, clauses.LEAST_SPACING
    d_a, s_a = anchor.diameter, spacing(setting)
    if anchor.smin is not None:
        least = _Least(_near_edge(setting, anchor.smin, c_a))
    elif anchor.cast_in and not anchor.torqued:
        rule = "4 diameters for an anchor that is not torqued"
        least = _default(calc, anchor, "smin", 4 * d_a, rule, cite)
    elif anchor.type == "screw":
        rule = "6 diameters and 0.6 hef"
        least = _default(calc, anchor, "smin", maximum(6 * d_a, 0.6 * anchor.hef), rule, cite)
    else:
        least = _default(calc, anchor, "smin", 6 * d_a, "6 diameters", cite)
    if anchor.smin is None and (widened := _near_edge(setting, least.length, c_a)) > least.length:
        least = least._replace(length=widened)
    _hold(calc, anchor, "spacing", SPACING, s_a, least if s_a > d_a else _Least(least[0]), cite)


def _hold(
    calc: Calc, anchor: Anchor, name: str, title: str, value: Quantity, least: _Least, cite: Clause
) -> None:
    length, outside, missing = least
    if (
        name != "thickness"
        and anchor.cast_in
        and anchor.torqued is None
        and value < 6 * anchor.diameter
    ):
        calc.condition(NOT_TORQUED)
    calc.limit(name, title, value, at_least=length, cite=cite, outside=outside, missing=missing)


def _near_edge(setting: Setting, smin: Quantity, c_a: Step | None) -> Quantity:
    """The least spacing, which rises from smin at smin_for_c to cmin_for_s at cmin."""
    anchor = setting.anchor
    if c_a is None or anchor.cmin_for_s is None:
        return smin
    if anchor.smin_for_c is not None and c_a >= anchor.smin_for_c:
        spacing = smin
    elif anchor.smin_for_c is None or anchor.cmin is None:
        spacing = maximum(anchor.cmin_for_s, smin)
    else:
        line = interpolate(c_a, (anchor.cmin, anchor.smin_for_c), (anchor.cmin_for_s, smin))
        spacing = maximum(line, smin)
    description = "Least spacing at this edge distance"
    return setting.calc.step("s_required", spacing, description, cite=clauses.LEAST_SPACING)


def _measured(setting: Setting, name: str, length: float, cite: Clause) -> Step:
    return setting.calc.lookup(
        name,
        length * inch,
        "Smallest edge distance" if cite is clauses.LEAST_EDGE else "Smallest spacing",
        cite=cite,
        because="from the layout",
        using=setting.placing(setting.layout.everyone),
    )


def _default(
    calc: Calc, anchor: Anchor, key: str, length: Quantity, rule: str, cite: Clause
) -> _Least:
    """The minimum that stands in for the product's own."""
    if not anchor.cast_in:
        calc.condition(DEFAULTS_HOLD)
    whose = "this default" if anchor.adhesive and key == "hmin" else "ACI 318's default"
    calc.assume(f"The anchor's {key} is not given, so {whose} is used: {rule}.")
    step = calc.step(f"{key[0]}_min", length, cite=cite, because=rule, unit=inch)
    outside = f"This is only a default. Supply the anchor's own {key}, if that is less."
    return _Least(step, outside, tuple(unknown(anchor, key)))
