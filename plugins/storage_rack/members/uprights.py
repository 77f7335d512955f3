"""The uprights, storey by storey, in each direction; and their weld to the base plate."""

from typing import Any, NamedTuple

from loadpath import Calc, Check, Incomplete, Quantity, maximum, pi, sqrt
from loadpath.standards import aisi_s100 as aisi
from loadpath.standards import rmi
from loadpath.units import inch, kip, lb, lb_in
from storage_rack.demands import Demand
from storage_rack.geometry import Geometry
from storage_rack.inputs import Rack, offset_of
from storage_rack.loads import STATICS
from storage_rack.members.down_aisle import StoreyForces
from storage_rack.members.governing import PLAIN, TRACED, Arithmetic
from storage_rack.members.loadings import Loading
from storage_rack.members.model import Model
from storage_rack.members.spans import Span
from storage_rack.members.structure import Structure, alike

_OVERLAP = 1e-6  # inches


class _Length(NamedTuple):
    """A storey's strengths, its Euler load across the aisle, and the spans that it lies in."""

    strength: rmi.UprightStrength
    P_ey: Quantity
    spans: list[Span]


class Swayed(NamedTuple):
    """The analysed frame, and each beam's end fixity by its storey's name."""

    model: Model
    forces: dict[str, list[StoreyForces]]
    fixity: dict[str, Quantity]


class Uprights:
    """`across` and `down` hold each storey's checks."""

    def __init__(
        self,
        calc: Calc,
        rack: Rack,
        structure: Structure,
        upright: rmi.Upright,
        geometry: Geometry,
        spans: list[Span],
    ) -> None:
        self._calc, self._rack, self._structure = calc, rack, structure
        self._lengths: list[_Length] = []
        self.across: list[list[Check]] = [[] for _ in structure.storeys]
        self.down: list[list[Check]] = [[] for _ in structure.storeys]
        strengths = calc.scope("strength", "Strengths")
        worked: dict[tuple[float, ...], tuple[rmi.UprightStrength, Quantity]] = {}
        foot = 0.0
        for number, (storey, tier) in enumerate(
            zip(structure.storeys, geometry.tiers, strict=True), 1
        ):
            head = tier.height.value
            own = [s for s in spans if min(s.high, head) - max(s.low, foot) > _OVERLAP]
            L_y = max((span.L_y for span in own), key=lambda length: length.value)
            L_t = max((span.L_t for span in own), key=lambda length: length.value)
            key = tuple(round(length.value, 6) for length in (storey.height, L_y, L_t))
            if key not in worked:
                part = alike(strengths, f"storey_{number}", f"Storey {number}, and those like it")
                L_y = part.step("KL_y", L_y, "Effective length across the aisle", unit=inch)
                member = upright.member
                euler = pi**2 * member.E * member.section.I_y / L_y**2
                P_ey = part.step("P_ey", euler, "Euler load across the aisle", unit=kip)
                strength = rmi.upright_strength(part, upright, L_x=storey.height, L_y=L_y, L_t=L_t)
                worked[key] = strength, P_ey
            self._lengths.append(_Length(*worked[key], own))
            foot = head

    def across_aisle(self, loadings: list[Loading]) -> None:
        """Gravity with overturning, and bending from forces that miss the bracing's joints."""
        calc, title = (
            self._calc.scope("cross_aisle", "Across the aisle"),
            "Upright, across the aisle",
        )
        for index, length in enumerate(self._lengths):
            P_c, _, M_c = length.strength
            ratios = [
                P / P_c.value + M / M_c.value
                for P, M in (self._across(PLAIN, each, index) for each in loadings)
            ]
            loading = loadings[ratios.index(max(ratios))]
            part = loading.scope(calc, "storey", index + 1, governing=True)
            P, M = self._across(TRACED, loading, index)
            P_u = part.step("P_u", P, "Axial load", STATICS, unit=lb)
            M_u = part.step("M_uy", M, "Second-order moment", STATICS, unit=lb_in)
            self.across[index].append(
                aisi.check_interaction(part, P_r=P_u, P_c=P_c, M_rx=M_u, M_cx=M_c, title=title)
            )

    def down_aisle(self, loadings: list[Loading], swayed: Swayed) -> None:
        """The worse line's sway moment, with that of a beam loaded on one side only."""
        calc, title = self._calc.scope("down_aisle", "Down the aisle"), "Upright, down the aisle"
        for index, length in enumerate(self._lengths):
            P_c, M_c, _ = length.strength
            ratios = [
                P / P_c.value + B * max(ends) / M_c.value
                for P, B, *ends in (self._down(PLAIN, each, index, swayed) for each in loadings)
            ]
            loading = loadings[ratios.index(max(ratios))]
            part = loading.scope(calc, "storey", index + 1, governing=True)
            P, B, head, foot = self._down(TRACED, loading, index, swayed)
            P_u = part.step("P_u", P, "Axial load", STATICS, unit=lb)
            M_h = part.step("M_h", head, "Moment at the head", STATICS, unit=lb_in)
            M_f = part.step("M_f", foot, "Moment at the foot", STATICS, unit=lb_in)
            M_2 = part.step("M_2", maximum(M_h, M_f), "Greater end moment", STATICS, unit=lb_in)
            B_1 = part.step("B_1", B, "Amplifier for curvature in the storey", aisi.INTERACTION)
            self.down[index].append(
                aisi.check_interaction(
                    part, P_r=P_u, P_c=P_c, M_rx=B_1 * M_2, M_cx=M_c, title=title
                )
            )

    def under_uplift(self, demands: list[Demand]) -> None:
        """Where the upright, and not prying, resists the moment of offset anchors."""
        offset = offset_of(self._rack)
        if offset is None or not self._rack.upright_takes_offset:
            return
        demand = max(demands, key=lambda each: each.uplift.value)
        part = self._calc.scope("offset", "Offset anchors", combination=demand.combination)
        T, strength = demand.uplift, self._lengths[0].strength
        title = "Upright, under the uplift on its offset anchors"
        self.across[0].append(
            aisi.check_interaction(
                part, P_r=T, P_c=strength.P_c, M_rx=T * offset, M_cx=strength.M_cy, title=title
            )
        )

    def _across(self, arithmetic: Arithmetic, loading: Loading, index: int) -> tuple[Any, Any]:
        """The axial load and the moment."""
        (of, most, _), length, load = arithmetic, self._lengths[index], loading.levels[index]
        P_u = of(load.P) + of(load.M_x) / of(self._rack.depth)
        moments = [M for span in length.spans if (M := span.moment(loading.levels, of)) is not None]
        if not moments:
            return P_u, 0 * of(lb_in)
        # The floor on the divisor is reached only once the axial load alone has failed.
        return P_u, most(*moments) / most(1 - P_u / of(length.P_ey), 0.1)

    def _down(
        self, arithmetic: Arithmetic, loading: Loading, index: int, swayed: Swayed
    ) -> tuple[Any, Any, Any, Any]:
        """The axial load, the moments' amplifier, and the moments at the head and the foot."""
        (of, most, _), storeys = arithmetic, self._structure.storeys

        def from_beam(level: int, beyond: int) -> Any:
            """This storey's share, by stiffness."""
            fixed = of(loading.levels[level].w) * of(self._structure.span) / 12
            moment = of(swayed.fixity[storeys[level].name]) * fixed
            if beyond == len(storeys):
                return moment
            own, other = storeys[index].height, storeys[beyond].height
            return moment / 2 if own is other else moment * of(other) / (of(own) + of(other))

        forces, P = swayed.forces[loading.name][index], of(loading.levels[index].P)
        at_end = P / 2 + abs(of(forces.N))
        M_b, M_t = of(forces.inner.foot), of(forces.inner.head)
        head = most(abs(of(forces.end.head)), abs(M_t)) + from_beam(index, index + 1)
        foot = most(abs(of(forces.end.foot)), abs(M_b))
        if index:
            foot = foot + from_beam(index - 1, index - 1)
        C_m = 0.6 - 0.4 * M_b * M_t / most(abs(M_b), abs(M_t)) ** 2
        B_1 = most(C_m / (1 - P / of(swayed.model.storeys[index].P_e)), 1)
        return most(P, at_end) if swayed.model.row.bays > 1 else at_end, B_1, head, foot


def check_base_weld(
    calc: Calc, rack: Rack, member: aisi.Member, weld: aisi.Weld, demands: list[Demand]
) -> None:
    """It carries what the anchors do. Its layout is unknown, so a moment takes the worst."""
    calc = calc.scope("base", "Weld to the base plate")
    calc.assume("Each upright bears directly on its base plate, so its weld takes no compression.")
    offset = offset_of(rack) if rack.upright_takes_offset else None

    def force(demand: Demand) -> Quantity:
        tension = demand.uplift
        if demand.base_moment is not None:
            tension = tension + 6 * demand.base_moment / member.depth
        if offset is not None:
            tension = tension + 6 * demand.uplift * offset / member.width
        return sqrt(tension**2 + demand.shear**2)

    resultant, worst = max(
        ((force(each), each) for each in demands), key=lambda pair: pair[0].value
    )
    title = "Weld of the upright to its plate"
    with calc.attempt("strength", title, cite=aisi.FILLET_WELD):
        faces = 1 if member.closed else 2
        if weld.length > faces * 2 * (member.depth + member.width):
            raise Incomplete("The weld is longer than the upright's walls. Check its length.")
        R_u = calc.step(
            "R_u", resultant, "Force on the weld", STATICS, unit=lb, because=worst.title
        )
        strength = aisi.weld_strength(calc, member, weld)
        cite, combination = aisi.FILLET_WELD, worst.combination
        calc.check("strength", title, R_u, strength, cite=cite, combination=combination)
