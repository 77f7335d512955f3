"""A base plate that yields in uplift, and so bounds the tension in its anchors."""

from typing import NamedTuple

from loadpath import LRFD, Calc, Quantity, maximum, minimum
from loadpath.standards import rmi
from loadpath.standards.editions import ACI318, RMI
from loadpath.units import inch, lb, lb_in
from storage_rack.base_plate import anchor_lever
from storage_rack.demands import Demand
from storage_rack.inputs import Rack
from storage_rack.inputs.base import PLATE_YIELDS
from storage_rack.loads import STATICS, Loads
from storage_rack.reactions import Reactions, net_uplift

YIELDING = ACI318.clause(
    "Tension limited by a yielding attachment",
    {"05 08": "D.3.3.5", "11": "D.3.3.4.3", "14": "17.2.3.4.3", "19": "17.10.5.3"},
    evidence="seen",
)


class Mechanism(NamedTuple):
    """Hinges at the upright's face and at the anchors, for the plate's width at one anchor."""

    lever: Quantity
    toe: Quantity
    M_p: Quantity  # the least at which the plate starts to pry
    M_pe: Quantity  # the most that a hinge can hold
    T_y: Quantity

    def tension(self, calc: Calc, uplift: Quantity, anchors: Quantity) -> Quantity:
        """What reaches all the anchors of a plate, prying included."""
        cite = YIELDING
        T_p = calc.step(
            "T_p", minimum(uplift / anchors, self.T_y), "Uplift passed to one anchor", cite=cite
        )
        beyond = minimum(maximum(T_p * self.lever - self.M_p, 0), self.M_pe)
        Q = calc.step("Q", beyond / self.toe, "Prying force", cite=STATICS, unit=lb)
        return anchors * (T_p + Q)


def plate_mechanism(calc: Calc, rack: Rack) -> Mechanism | None:
    """An upper bound on the plate's strength, if the case asks for it and describes the plate."""
    t, b_c, spacing = rack.plate_thickness, rack.upright_width, rack.anchor_spacing
    if rack.anchor_force != PLATE_YIELDS or t is None or b_c is None or spacing is None:
        return None
    calc = calc.scope("yielding", "Yielding of the base plate")
    calc.condition("The base plates are ductile, and no thicker or stronger than specified.")
    clear = calc.step("l", (spacing - b_c) / 2, "Upright's face to an anchor", unit=inch)
    lever: Quantity = clear
    overhang = (rack.plate_width - spacing) / 2
    narrow = wide = 2 * rack.plate_depth / rack.anchors
    across, d_c = rack.spacing_across(), rack.upright_depth
    if across is not None and d_c is not None and across > d_c:  # it bends and pries both ways
        description = "Upright's corner to an anchor"
        lever = calc.step("l_c", anchor_lever(rack, d_c, b_c), description, unit=inch)
        overhang = minimum(overhang, (rack.plate_depth - across) / 2)
        narrow, wide = (pick(wide, rack.plate_width / 2) for pick in (minimum, maximum))
    overhang = minimum(overhang, 1.25 * lever)
    toe = calc.step("a", overhang, "Toe on which the plate pries", cite=STATICS, unit=inch)
    w = calc.step("w", wide, "Width of plate at one anchor")
    least = rack.plate_fy * minimum(w if narrow is wide else narrow, 2 * lever) * t**2 / 4
    M_p = calc.step("M_p", least, "Moment at the first hinge", cite=STATICS, unit=lb_in)
    because = "for material overstrength and strain hardening"
    k_y = calc.lookup("k_y", 1.5, "Factor on the yield stress", cite=YIELDING, because=because)
    most = k_y * rack.plate_fy * w * t**2 / 4
    M_pe = calc.step("M_pe", most, "Expected plastic moment", cite=YIELDING, unit=lb_in)
    T_y = calc.step("T_y", 2 * M_pe / clear, "Uplift at two hinges", cite=STATICS, unit=lb)
    return Mechanism(lever, toe, M_p, M_pe, T_y)


def plate_demands(
    calc: Calc, loads: Loads, reactions: Reactions, demands: list[Demand]
) -> list[Demand]:
    """A plate that may yield is sized without overstrength, where its standard allows that."""
    if calc.edition(RMI) in rmi.SUMMARISED:
        calc.note("This edition of MH16.1 holds the base plate itself to overstrength.")
        return demands
    combination = next(each for each in loads.combinations.uplift if each.method is LRFD)
    D, forces = reactions.D, []
    for each in reactions.shaking:
        forces.append(net_uplift(combination, each.E_x, D, each.case.applied / 2))
        forces.append(net_uplift(combination, each.E_y, D / 2, each.case.applied / 4))
    description = "Greatest uplift without overstrength"
    T_u = calc.step("T_u", maximum(*forces), description, cite=combination.cite, unit=lb)
    seismic = demands[0]._replace(combination=combination, uplift=T_u)
    return [seismic, *(demand for demand in demands if not demand.seismic)]
