"""The base plate: bearing on the concrete, and bending under uplift."""

from typing import NamedTuple

from loadpath import LRFD, Calc, Incomplete, Quantity, fields, maximum, minimum, sqrt
from loadpath.standards import aci318
from loadpath.standards.aci318 import Concrete
from loadpath.standards.aisc360 import PLATE_BENDING, plate_bending
from loadpath.standards.rmi import heaviest
from loadpath.units import in2, inch, lb_in
from storage_rack.demands import Demand
from storage_rack.inputs import Rack, offset_of
from storage_rack.inputs.base import NO_PRYING, PLATE_YIELDS
from storage_rack.loads import STATICS, Loads
from storage_rack.reactions import Reactions


class Footprint(NamedTuple):
    """The part of the plate that bears: its outer sides, and its area."""

    depth: Quantity
    width: Quantity
    area: Quantity


def check_bearing(
    calc: Calc, rack: Rack, concrete: Concrete, loads: Loads, reactions: Reactions
) -> Footprint:
    """Bearing on as much of the plate as is stiff enough to spread the load."""
    calc = calc.scope("bearing", "Bearing")
    footprint = _footprint(calc, rack, concrete)
    supporting = None
    if concrete.thickness is not None and rack.edge_distance is None and rack.end_distance is None:
        spread = 1 + 4 * concrete.thickness / maximum(footprint.depth, footprint.width)
        supporting = calc.step(
            "A_2",
            footprint.area * spread**2,
            "Supporting area",
            cite=aci318.PLAIN_BEARING,
            unit=in2,
        )
    strength = aci318.plain_bearing(calc, concrete, footprint.area, supporting)
    combination, force = reactions.greatest(LRFD)
    if (M_b := reactions.base_moment()) is not None:
        M_u = heaviest(loads.combinations.downward, LRFD, E=M_b).apply(E=M_b)
        description = "Load that gives the peak pressure, with the base moment"
        force = calc.step("P_e", force + 6 * M_u / footprint.width, description, cite=STATICS)
    title = "Base plate bearing"
    calc.check(
        "concrete", title, force, strength, cite=aci318.PLAIN_BEARING, combination=combination
    )
    return footprint


def check_uplift_bending(calc: Calc, rack: Rack, demands: list[Demand]) -> None:
    """The plate as a cantilever from the upright to each anchor, spreading at 45°."""
    t, d_c, b_c = rack.plate_thickness, rack.upright_depth, rack.upright_width
    if t is None or d_c is None or b_c is None:
        raise Incomplete(
            "The plate's thickness decides its bending, and how much of it bears on the slab.",
            missing=fields.missing(rack, "plate_thickness", "upright_depth", "upright_width"),
        )
    calc = calc.scope("uplift", "Bending under uplift")
    cite, offset = PLATE_BENDING, offset_of(rack)
    lever = anchor_lever(rack, d_c, b_c)
    shares = ((_share(rack, demand), demand) for demand in demands)
    share, worst = max(shares, key=lambda pair: pair[0].value)
    if offset is not None and rack.anchors != 4 and not rack.upright_takes_offset:
        lever = maximum(lever, offset)  # a plate that pries is bent most at the anchor
    arm = calc.step("l", lever, "Lever from the upright to an anchor", cite=STATICS, unit=inch)
    room = minimum(rack.plate_depth, rack.plate_width)
    if rack.anchors == 4 or (rack.anchors == 2 and offset is not None):
        room = room / 2  # two anchors bend the same section
    width = calc.step("b_e", minimum(2 * arm, room), "Effective width", cite=STATICS, unit=inch)
    T_1 = calc.step("T_1", share, "Greatest uplift carried to one anchor", cite=STATICS)
    M_u = calc.step("M_u", T_1 * arm, "Moment in the plate", cite=STATICS, unit=lb_in)
    strength = plate_bending(calc, LRFD, width=width, t=t, F_y=rack.plate_fy)
    title = "Base plate bending under uplift"
    calc.check("bending", title, M_u, strength, cite=cite, combination=worst.combination)
    if M_u > strength and rack.anchor_force != PLATE_YIELDS:
        calc.condition(NO_PRYING)  # it matters if that failure is waived


def _share(rack: Rack, demand: Demand) -> Quantity:
    """The uplift that the plate carries to its worst anchor, without prying."""
    share, offset, spacing = demand.uplift / rack.anchors, offset_of(rack), rack.anchor_spacing
    if offset is not None and (across := rack.spacing_across()) is not None:
        share = share * (1 + 2 * offset / across)
    if spacing is not None and demand.base_moment is not None:
        share = share + 2 * demand.base_moment / (rack.anchors * spacing)
    return share


def _footprint(calc: Calc, rack: Rack, concrete: Concrete) -> Footprint:
    t, d_c, b_c = rack.plate_thickness, rack.upright_depth, rack.upright_width
    if t is None or d_c is None or b_c is None:
        calc.assume("Until its thickness is given, the whole base plate is taken to bear.")
        depth, width = rack.plate_depth, rack.plate_width
        area = depth * width
    else:
        calc.assume("The upright is centred on its plate, and bears around its whole outline.")
        stress = 0.6 * (1.7 * concrete.strength)
        f_b = calc.step("f_b", stress, "Greatest design bearing stress", cite=aci318.PLAIN_BEARING)
        overhang = t * sqrt(0.9 * rack.plate_fy / (2 * f_b))  # just reaches its plastic moment
        c = calc.step("c", overhang, "Overhang that the plate can carry", cite=PLATE_BENDING)
        depth = calc.step("N_e", minimum(rack.plate_depth, d_c + 2 * c), "Effective depth")
        width = calc.step("B_e", minimum(rack.plate_width, b_c + 2 * c), "Effective width")
        area = depth * width - maximum(d_c - 2 * c, 0) * maximum(b_c - 2 * c, 0)
    A_1 = calc.step("A_1", area, "Loaded area", cite=aci318.PLAIN_BEARING, unit=in2)
    return Footprint(depth, width, A_1)


def anchor_lever(rack: Rack, d_c: Quantity, b_c: Quantity) -> Quantity:
    """From the upright's outline to the farthest anchor. One within it spans between the walls."""
    x, spacing = offset_of(rack), rack.anchor_spacing
    gaps = []
    if spacing is not None and rack.anchors > 1:
        gaps.append(maximum((spacing - b_c) / 2, 0))
    if (across := rack.spacing_across()) is not None:
        x = across / 2 if x is None else across / 2 + x
    if x is not None:
        gaps.append(maximum(x - d_c / 2, 0))
    least = minimum(d_c, b_c) / 4
    if len(gaps) == 2:
        return maximum(sqrt(gaps[0] ** 2 + gaps[1] ** 2), least)
    return maximum(*gaps, least)
