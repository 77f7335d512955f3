"""What one upright puts on the floor. Only the combinations that govern are worked."""

from collections.abc import Mapping, Sequence
from operator import attrgetter
from typing import NamedTuple

from loadpath import ASD, LRFD, Calc, Combination, Method, Quantity, maximum
from loadpath.standards.rmi import RackCombinations, heaviest
from loadpath.units import lb, lb_in
from storage_rack.inputs import Rack
from storage_rack.inputs.common import PINNED
from storage_rack.loads import STATICS, LoadCase, Loads

_DOWNWARD = ((ASD, "P_a", "Greatest service load"), (LRFD, "P_u", "Greatest factored load"))
_FORCE = attrgetter("force.value")


class Reaction(NamedTuple):
    """A downward force."""

    combination: Combination
    force: Quantity


class FromFrame(NamedTuple):
    """An analysed frame's axial force at the end of a row, and its base moment if it has one."""

    axial: Quantity
    moment: Quantity | None


class Shaking(NamedTuple):
    """One load case at an upright. `E` presses it down, in the worse direction.

    `M_b` is its base moment, if it is not pinned. The rest are with overstrength.
    """

    case: LoadCase
    E: Quantity
    E_x: Quantity
    E_y: Quantity
    M_b: Quantity | None
    T_u: Quantity
    V_ux: Quantity
    T_uy: Quantity
    V_uy: Quantity


class Reactions(NamedTuple):
    """`D` and `P` are one upright's share of the rack and of its full load."""

    D: Quantity
    P: Quantity
    downward: list[Reaction]
    shaking: list[Shaking]

    def greatest(self, method: Method) -> Reaction:
        """The largest downward force by that method."""
        return max(
            [each for each in self.downward if each.combination.method is method], key=_FORCE
        )

    def base_moment(self) -> Quantity | None:
        """The larger of the load cases', before any load factor."""
        moments = [each.M_b for each in self.shaking if each.M_b is not None]
        return maximum(*moments) if moments else None


def base_reactions(
    calc: Calc, rack: Rack, loads: Loads, analysed: Mapping[str, FromFrame]
) -> Reactions:
    """Gravity alone, then each load case with the earthquake. `analysed` is by load case."""
    if rack.inflection_height is None and rack.frame is None:
        calc.condition(PINNED)
    if rack.row_spacing is not None:
        calc.assume("Row spacers carry no vertical shear, so each frame overturns on its own.")
    calc, combinations = calc.scope("reactions", "Reactions at one upright"), loads.combinations
    D = calc.step("D", rack.self_weight / 2, "Weight of the rack", symbol="D_c", cite=STATICS)
    P = calc.step("P", loads.cases[0].rated / 2, "Full product load", symbol="P_c", cite=STATICS)
    gravity = calc.scope("gravity", "Gravity alone")
    reactions = Reactions(D, P, _downward(gravity, combinations.gravity, D=D, P=P), [])
    for case in loads.cases:
        part = case.scope(calc)
        shaking = _shake(part, rack, combinations, case, D, analysed.get(case.loading.name))
        reactions.shaking.append(shaking)
        reactions.downward.extend(
            _downward(part, combinations.downward, D=D, P=case.rated / 2, E=shaking.E)
        )
    return reactions


def net_uplift(combination: Combination, E: Quantity, D: Quantity, P: Quantity) -> Quantity:
    """What the weight does not hold down."""
    return maximum(combination.apply(E=E) - combination.apply(D=D, P=P), 0)


def _downward(
    calc: Calc, combinations: Sequence[Combination], **effects: Quantity
) -> list[Reaction]:
    found = []
    for method, name, description in _DOWNWARD:
        worst = heaviest(combinations, method, **effects)
        force = calc.step(
            name, worst.apply(**effects), description, cite=worst.cite, unit=lb, because=worst.title
        )
        found.append(Reaction(worst, force))
    return found


def _shake(
    calc: Calc,
    rack: Rack,
    combinations: RackCombinations,
    case: LoadCase,
    D: Quantity,
    frame: FromFrame | None,
) -> Shaking:
    description = "Seismic axial force, shaking across the aisle"
    E_x = calc.step("E_x", case.M_OT / (0.7 * rack.depth), description, cite=STATICS)
    at_end = E_x * (case.V_y / case.V_x) * rack.depth / (2 * rack.bay_width)
    moment = None
    if frame is not None:
        at_end, moment = maximum(at_end, frame.axial), frame.moment
    elif rack.inflection_height is not None and rack.inflection_height > 0:
        moment = case.V_y / 2 * rack.inflection_height
    description = "Seismic axial force at the end of a row, shaking down the aisle"
    E_y = calc.step("E_y", at_end, description, cite=STATICS)
    pressing, M_b = E_y, None
    if moment is not None and rack.anchor_spacing is not None:
        M_b = calc.step("M_b", moment, "Base moment down the aisle", cite=STATICS, unit=lb_in)
        description = "That force, with the compression of the base moment's couple"
        pressing = calc.step("E_b", E_y + M_b / rack.anchor_spacing, description, cite=STATICS)

    combination = combinations.anchorage
    T_u, V_ux, T_uy, V_uy = (
        calc.step(name, value, description, cite=combination.cite, unit=lb)
        for name, value, description in (
            (
                "T_u",
                net_uplift(combination, E_x, D, case.applied / 2),
                "Uplift with overstrength, shaking across the aisle",
            ),
            ("V_ux", combination.apply(E=case.V_x / 2), "Shear with overstrength, across"),
            (
                "T_uy",  # the frame at the end of a row has half a bay to hold it down
                net_uplift(combination, E_y, D / 2, case.applied / 4),
                "Uplift with overstrength, shaking down the aisle",
            ),
            ("V_uy", combination.apply(E=case.V_y / 2), "Shear with overstrength, down the aisle"),
        )
    )
    return Shaking(case, maximum(E_x, pressing), E_x, E_y, M_b, T_u, V_ux, T_uy, V_uy)
