"""The braced frame across the aisle: its braces, their welds, its buckling and the row spacers."""

import math

from loadpath import Calc, Check, Incomplete, Quantity, maximum, minimum, sqrt
from loadpath.standards import aisi_s100 as aisi
from loadpath.standards import rmi
from loadpath.units import inch, lb
from storage_rack.demands import Demand
from storage_rack.geometry import Geometry
from storage_rack.inputs import Rack
from storage_rack.inputs.members import CROSSED, SPACERS, ZIGZAG, Bracing
from storage_rack.loads import STATICS
from storage_rack.members.loadings import Loading
from storage_rack.members.shears import Shear, Shears

_BENT = "with the couples that hold the uprights' moments"


class Braces:
    """`checks` holds the check of each panel's diagonal, by the panel's number."""

    def __init__(
        self,
        calc: Calc,
        rack: Rack,
        bracing: Bracing,
        geometry: Geometry,
        loadings: list[Loading],
        demands: list[Demand],
    ) -> None:
        self._calc, self._rack, self._bracing = calc, rack, bracing
        self._geometry, self._loadings = geometry, loadings
        self._shears = Shears(geometry, loadings, demands)
        self.checks: dict[int, Check] = {}
        calc.assume("The braces are pinned, and a frame's two uprights share its shear equally.")

    def check_braces(
        self, brace: aisi.Member, upright: aisi.Member | None, joints: list[Quantity]
    ) -> None:
        """Each diagonal and the worst horizontal in compression; the most loaded in tension."""
        depth, bracing = self._rack.depth, self._bracing
        panels = self._calc.scope("diagonal", "Diagonals")
        strengths: dict[float, tuple[Quantity, Quantity]] = {}
        shears, forces = [self._shears.greatest(0.0)], []
        for number, (panel, foot) in enumerate(zip(bracing.panels[1:], joints, strict=False), 1):
            if foot >= self._geometry.tiers[-1].height:
                break
            couples = list(self._shears.couples(joints, number))
            shear = self._shears.greatest(foot.value, couples)
            part = panels.scope(f"panel_{number}", f"Panel {number}", combination=shear.combination)
            if panel.value not in strengths:
                L = part.step("L_d", sqrt(panel**2 + depth**2), "Length", STATICS, unit=inch)
                strengths[panel.value] = (
                    L,
                    aisi.compressive_strength(part, brace, L_x=L, L_y=L, L_t=L),
                )
            L_d, P_c = strengths[panel.value]
            if couples:
                V_p = part.step("V_p", shear.force, "Shear", STATICS, unit=lb, because=_BENT)
                shear = Shear(V_p, shear.combination)
            shears.append(shear)
            axial = shear.force * L_d / (2 * depth if bracing.pattern == CROSSED else depth)
            P_u = part.step("P_u", axial, "Force in a diagonal", STATICS, unit=lb)
            title = "Diagonal in compression"
            self.checks[number] = part.check("buckling", title, P_u, P_c, cite=aisi.COMPRESSION)
            forces.append(Shear(P_u, shear.combination))

        strut = max(shears, key=_force)
        part = self._calc.scope("horizontal", "Horizontals", combination=strut.combination)
        P_c = aisi.compressive_strength(part, brace, L_x=depth, L_y=depth, L_t=depth)
        part.check("buckling", "Horizontal in compression", strut.force, P_c, cite=aisi.COMPRESSION)

        force, combination = max([strut, *forces], key=_force)
        part = self._calc.scope("ends", "The most loaded brace", combination=combination)
        T_c = aisi.tensile_strength(part, brace)
        part.check("yielding", "Brace in tension", force, T_c, cite=aisi.TENSION)
        if bracing.weld is not None:
            if upright is not None and bracing.weld.length > _longest_weld(brace, upright):
                raise Incomplete("The weld is longer than a brace's end allows. Check its length.")
            strength: Quantity = aisi.weld_strength(part, brace, bracing.weld)
            if upright is not None and (upright.t < brace.t or upright.F_u < brace.F_u):
                wall = aisi.weld_strength(part.scope("upright"), upright, bracing.weld)
                strength = minimum(strength, wall)
            part.check("strength", "Weld of a brace", force, strength, cite=aisi.FILLET_WELD)

    def check_frame(self, brace: aisi.Member, upright: aisi.Member) -> None:
        """Sway of the whole frame, as if every panel were the most flexible one."""
        pattern, depth = self._bracing.pattern, self._rack.depth
        horizontals = pattern not in {ZIGZAG, CROSSED}  # an X leaves its horizontals idle

        def flexibility(panel: Quantity) -> float:
            slope = panel.value / depth.value
            return (math.hypot(1, slope) ** 3 + horizontals) / slope

        loading = max(self._loadings, key=lambda each: each.levels[0].P.value)
        calc = self._calc.scope("frame", "The whole frame")
        strength = rmi.braced_frame_strength(
            calc,
            upright,
            brace,
            depth=depth,
            height=self._geometry.tiers[-1].height,
            panel=max(self._bracing.panels[1:], key=flexibility),
            horizontals=horizontals,
            diagonals=2 if pattern == CROSSED else 1,
        )
        title, cite = "Buckling of the braced frame", rmi.cited(calc, rmi.BRACED_FRAME)
        load = 2 * loading.levels[0].P
        calc.check("buckling", title, load, strength, cite=cite, combination=loading.combination)

    def check_spacers(self) -> Quantity | None:
        """The force in any one row spacer, if there are two rows."""
        if self._rack.row_spacing is None:
            return None
        base, strength = self._shears.greatest(0.0), self._bracing.spacer_strength
        calc = self._calc.scope("spacer", "Row spacers")
        passed = maximum(base.force / 2, *(knock.force for knock in self._shears.knocks))
        because = "a full row passes half its shear to an empty one, through one spacer"
        P_u = calc.step("P_u", passed, "Force in a spacer", STATICS, unit=lb, because=because)
        if strength is None:
            calc.by_others(SPACERS)
        else:
            calc.check(
                "strength", "Row spacer", P_u, strength, cite=STATICS, combination=base.combination
            )
        return P_u


def _force(shear: Shear) -> float:
    return shear.force.value


def _longest_weld(brace: aisi.Member, upright: aisi.Member) -> Quantity:
    """All round the brace, and along its four edges where it laps the upright's flanges."""
    return 2 * (brace.depth + brace.width) + 4 * upright.width
