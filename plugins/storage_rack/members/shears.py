"""The shear in each panel of the braced frame.

The uprights are continuous, so a moment in them is held by the joints beside it as a couple, and
that adds to the shear of the panels there.
"""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from loadpath import Combination, Quantity
from loadpath.units import lb
from storage_rack.demands import Demand
from storage_rack.geometry import Geometry
from storage_rack.members.loadings import Loading

_CARRIED = 1.5  # a span's shear over M/L, with its far end fixed
_NO_FORCE = 0 * lb


class Shear(NamedTuple):
    """The greatest in a frame, and the combination that gives it."""

    force: Quantity
    combination: Combination


class Couple(NamedTuple):
    """The share that a panel adds: of a level's own force, or else of the shear below it."""

    level: int
    share: Quantity
    of_force: bool = False


class _Pushed(NamedTuple):
    """The force at each level, and the shear below it."""

    forces: list[Quantity]
    shears: list[Quantity]
    combination: Combination

    def of(self, couple: Couple) -> Quantity:
        return (self.forces if couple.of_force else self.shears)[couple.level]


class Shears:
    """Under each loading, and under any `knocks` at the top of the empty rack."""

    def __init__(self, geometry: Geometry, loadings: list[Loading], demands: list[Demand]) -> None:
        self._heights = [tier.height for tier in geometry.tiers]
        self.knocks = [Shear(2 * d.shear, d.combination) for d in demands if not d.seismic]
        self._pushed = [
            _Pushed([n.F_x for n in each.levels], [n.V_x for n in each.levels], each.combination)
            for each in loadings
        ]
        count = len(self._heights)
        for force, combination in self.knocks:
            forces = [*[_NO_FORCE] * (count - 1), force]
            self._pushed.append(_Pushed(forces, [force] * count, combination))

    def greatest(self, height: float, couples: Sequence[Couple] = ()) -> Shear:
        """From the levels above that height, and from any couples."""
        own = self._above(height)
        worst = max(
            self._pushed,
            key=lambda each: (
                each.shears[own].value + sum(each.of(c).value * c.share.value for c in couples)
            ),
        )
        force = worst.shears[own]
        for couple in couples:
            force = force + worst.of(couple) * couple.share
        return Shear(force, worst.combination)

    def couples(self, joints: list[Quantity], panel: int) -> Iterator[Couple]:
        """Of an unbraced foot or top, and of each level between the joints of the next panels."""
        low, high, top = joints[0], joints[-1], self._heights[-1]
        foot, head = joints[panel - 1], joints[panel]
        if low.value > 0:
            yield Couple(0, _CARRIED * low / (head - low))
        if top > high:
            yield Couple(self._above(high.value), _CARRIED * (top - high) / (high - foot))
        for beside in (n for n in (panel - 1, panel + 1) if 0 < n < len(joints)):
            start, end = joints[beside - 1], joints[beside]
            for level, h in enumerate(self._heights):
                if start.value < h.value < end.value and start < h < end:
                    # The simple span's moment, shared between the two panels by their stiffness.
                    lever = (h - start) * (end - h) / (end - start + head - foot)
                    yield Couple(level, _CARRIED * lever / (head - foot), of_force=True)

    def _above(self, height: float) -> int:
        """The index of the first level above that height."""
        return next((n for n, h in enumerate(self._heights) if h.value > height + 1e-6), -1)
