"""Records the force in each anchor under one load."""

from collections.abc import Sequence
from functools import cached_property
from math import hypot
from typing import NamedTuple

from loadpath.calc import Calc, Quantity, Step, maximum, sqrt, total
from loadpath.calc.citations import Citation
from loadpath.standards.aci318.anchorage import clauses
from loadpath.standards.aci318.anchorage.forces import mechanics
from loadpath.standards.aci318.anchorage.forces.block import Pressure
from loadpath.standards.aci318.anchorage.forces.plate import RigidPlate
from loadpath.standards.aci318.anchorage.geometry import NOISE, Members, Point, numbered
from loadpath.standards.aci318.anchorage.layout import Placing, Position
from loadpath.units import inch, lb, lb_in

NO_FORCE = 0 * lb
_NO_MOMENT = 0 * lb_in


class Load(NamedTuple):
    """Factored forces on the group. A moment that is None was not given."""

    tension: Quantity = NO_FORCE
    shear_x: Quantity = NO_FORCE
    shear_y: Quantity = NO_FORCE
    moment_x: Quantity | None = None
    moment_y: Quantity | None = None
    torsion: Quantity | None = None
    at: Position | None = None

    @property
    def reversed(self) -> "Load":
        """The same tension, with every shear and moment the other way."""
        V_x, V_y = (each if each is NO_FORCE else -each for each in (self.shear_x, self.shear_y))
        moments = (self.moment_x, self.moment_y, self.torsion)
        M_x, M_y, T = (None if each is None else -each for each in moments)
        return Load(self.tension, V_x, V_y, M_x, M_y, T, self.at)


class Shares(NamedTuple):
    """The size of each anchor's force. `each` has their steps, unless all are equal."""

    forces: Sequence[float]
    largest: Quantity
    total: Quantity
    each: Sequence[Step] = ()
    cite: Citation = clauses.ANALYSIS

    @property
    def eccentric(self) -> bool:
        """Whether the load was given with a moment, so that the forces may differ."""
        return bool(self.each)

    @property
    def using(self) -> Sequence[Quantity]:
        """What a look-up on these forces rests on."""
        return self.each or (self.largest,)

    def on(self, calc: Calc, name: str, members: Members) -> Step:
        """Record the sum over some of the anchors."""
        each = self.each
        force = total(each[i] for i in members) if each else len(members) * self.largest
        return calc.step(name, force, f"Force on {numbered(members)}", cite=self.cite)


class Shears(NamedTuple):
    """Each anchor's shear, as a size and as x and y."""

    shares: Shares
    vectors: Sequence[Point]


class Analysis:
    """Elastic sharing among the anchors, and with the concrete where there is a plate."""

    def __init__(
        self, setting: Placing, plate: RigidPlate | None = None, cite: Citation = clauses.ANALYSIS
    ) -> None:
        self._setting = setting
        self._cite = cite
        self._count = len(setting.layout.points)
        self._plate = plate
        shared = {id(at): at for position in setting.positions for at in position}
        self._coordinates = list(shared.values())  # anchors in a row may share one

    def tensions(
        self, calc: Calc, load: Load, method: str | None = None
    ) -> tuple[Shares, Pressure | None]:
        """Each anchor's tension. Raises `Incomplete` if nothing can resist the moment.

        `method` is one for the plate's bearing, in place of its own.
        """
        plain = load.moment_x is None and load.moment_y is None and load.at is None
        if plain and self._plate is None:
            return self._equal(calc, "N", "tension", maximum(load.tension, 0)), None
        M_x, M_y = self._moments(calc, load)
        resultants = (load.tension.value, -M_y.value, M_x.value)
        using = [load.tension, M_x, M_y, *self._coordinates]
        if self._plate is None:
            forces, bearing = mechanics.elastic_tensions(self._offsets, resultants), None
            because = "elastic, among the anchors alone: N/n + M·d/Σd² about each principal axis"
            if min(forces) < -NOISE * max(map(abs, forces)):
                calc.assume(
                    "The anchors alone resist the moment, so compression is taken at those that "
                    "are not in tension. Their checks leave out the bearing there."
                )
        else:
            using = [*using, *self._plate.inputs]
            forces, bearing = self._plate.solve(calc, self._offsets, resultants, using, method)
            because = bearing.because
        least = NOISE * max(*map(abs, forces), bearing.force.value if bearing else 0)
        forces = [force if force > least else 0.0 for force in forces]
        return self._listed(calc, "N", "tension", forces, because, using), bearing

    def shears(self, calc: Calc, load: Load) -> Shears:
        """Each anchor's shear. Raises `Incomplete` if nothing can resist the torsion."""
        V_x, V_y = load.shear_x, load.shear_y
        if load.torsion is None and load.at is None:
            if V_x is NO_FORCE or V_y is NO_FORCE:
                resultant = abs(V_y if V_x is NO_FORCE else V_x)
            else:
                resultant = sqrt(V_x**2 + V_y**2)
            vectors = [(V_x.value / self._count, V_y.value / self._count)] * self._count
            return Shears(self._equal(calc, "V", "shear", resultant), vectors)
        torsion = _NO_MOMENT if load.torsion is None else load.torsion
        if load.at is not None:
            (x, y), (x_c, y_c) = load.at, self._centroid
            torsion = self._moved(calc, "T_c", torsion + V_y * (x - x_c) - V_x * (y - y_c))
        vectors = mechanics.elastic_shears(self._offsets, (V_x.value, V_y.value), torsion.value)
        sizes = [hypot(*vector) for vector in vectors]
        least = NOISE * max(sizes)
        sizes = [size if size > least else 0.0 for size in sizes]
        using = [V_x, V_y, torsion, *self._coordinates]
        because = "an equal share of the shear, and an elastic share of the torsion"
        return Shears(self._listed(calc, "V", "shear", sizes, because, using), vectors)

    def _equal(self, calc: Calc, symbol: str, word: str, force: Quantity) -> Shares:
        cite = self._cite
        whole = calc.step(f"{symbol}_ua_g", force, f"Total anchor {word}", cite=cite, unit=lb)
        each = whole / self._count if self._count > 1 else whole
        largest = calc.step(f"{symbol}_ua", each, f"Largest anchor {word}", cite=cite, unit=lb)
        return Shares([largest.value] * self._count, largest, whole, cite=cite)

    def _listed(
        self,
        calc: Calc,
        symbol: str,
        word: str,
        forces: Sequence[float],
        because: str,
        using: Sequence[Quantity],
    ) -> Shares:
        cite = self._cite
        each = [
            calc.lookup(
                f"{symbol}_{number}",
                force * lb,
                f"{word.capitalize()} in anchor {number}",
                cite=cite,
                because=because,
                using=using,
            )
            for number, force in enumerate(forces, 1)
        ]
        whole = calc.step(f"{symbol}_ua_g", total(each), f"Total anchor {word}", cite=cite)
        largest = calc.step(f"{symbol}_ua", maximum(*each), f"Largest anchor {word}", cite=cite)
        return Shares([step.value for step in each], largest, whole, each, cite)

    def _moments(self, calc: Calc, load: Load) -> tuple[Quantity, Quantity]:
        M_x = _NO_MOMENT if load.moment_x is None else load.moment_x
        M_y = _NO_MOMENT if load.moment_y is None else load.moment_y
        if load.at is None:
            return M_x, M_y
        (x, y), (x_c, y_c) = load.at, self._centroid
        return (
            self._moved(calc, "M_x_c", M_x + load.tension * (y - y_c)),
            self._moved(calc, "M_y_c", M_y - load.tension * (x - x_c)),
        )

    def _moved(self, calc: Calc, name: str, moment: Quantity) -> Step:
        return calc.step(name, moment, "Moment at the anchors' centroid", cite=self._cite)

    @cached_property
    def _offsets(self) -> list[Point]:
        layout = self._setting.layout
        x_c, y_c = layout.centroid(layout.everyone)
        return [(x - x_c, y - y_c) for x, y in layout.points]

    @cached_property
    def _centroid(self) -> list[Step]:
        setting = self._setting
        return [
            setting.calc.step(
                f"{axis}_c",
                total(position[index] for position in setting.positions) / self._count,
                f"Centroid of the anchors, {axis}",
                cite=self._cite,
                unit=inch,
            )
            for index, axis in enumerate("xy")
        ]
