"""Periods that a case gives must agree with each other, and say what fixity they count on."""

from loadpath import Calc, Missing, Quantity, fields
from loadpath.standards import rmi
from storage_rack.inputs import Rack

_PERIODS = ("period_cross_aisle", "period_down_aisle")
_BRACED_SWAY = 0.02  # of the height: what a braced frame is taken to stay within


def check_periods(
    calc: Calc, rack: Rack, height: Quantity, sway_across: Quantity | None, found: Quantity | None
) -> None:
    """`sway_across` is what the period across the aisle implies, if that lowers the force.

    `found` is the analysed frame's period down the aisle. It replaces a given one, which then
    vouches for nothing.
    """
    across, down = rack.period_cross_aisle, rack.period_down_aisle if found is None else None
    if across is None and down is None:
        return
    calc, cite = calc.scope("periods", "Periods as given"), rmi.STORAGE_RACKS
    why = 'From the analysis that gave the period: "0 in" if its bases are pinned.'
    fixity = [] if rack.has_members() else fields.missing(rack, "inflection_height", why=why)
    title = "Period across the aisle within that down it"
    both = [Missing(key, "As the rack's analysis has it.") for key in _PERIODS]
    if across is not None and down is not None:
        outside = "A braced frame is the stiffer direction, so the two periods look swapped."
        calc.limit("order", title, across, at_most=down, cite=cite, outside=outside, missing=both)
    elif across is not None and sway_across is not None:
        lacking = fields.missing(rack, "period_down_aisle", why="From the same analysis.") + fixity
        if found is not None:
            lacking, outside = both[:1], "A braced frame is the stiffer direction."
            calc.limit(
                "order", title, across, at_most=found, cite=cite, outside=outside, missing=lacking
            )
        calc.limit(
            "braced",
            "Sway that the period across the aisle implies",
            sway_across,
            at_most=_BRACED_SWAY * height,
            cite=cite,
            outside="This is long for a braced frame, and may be the period down the aisle.",
            missing=lacking,
        )
    if down is not None and fixity:
        calc.incomplete(
            "fixity",
            "Base fixity in the rack's analysis",
            "The analysis that gave the period down the aisle may count on a base moment, which "
            "the plates and anchors must then resist.",
            cite=cite,
            missing=fixity,
        )
