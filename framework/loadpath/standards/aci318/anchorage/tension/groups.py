"""Which anchors pull out together: the search among groups, and among the parts of a group."""

from collections.abc import Callable, Sequence
from functools import cached_property
from itertools import accumulate
from operator import itemgetter, mul, truediv
from types import MethodType
from typing import NamedTuple
from weakref import WeakMethod

from loadpath.calc import Calc, Quantity, Step
from loadpath.standards.aci318.anchorage.geometry import NOISE, Members, Point, label, numbered
from loadpath.standards.aci318.anchorage.layout import Placing
from loadpath.standards.aci318.anchorage.setting import share

# A part governs over its group only by more than rounding noise.
CLEARLY = 1 + 1e-9


class Cone(NamedTuple):
    """Some anchors under a concentric load, in breakout or in bond.

    Each draws on the concrete within `reach`. `basic` and `area` are those of one anchor alone.
    """

    calc: Calc
    members: Members
    h_ef: Quantity
    reach: Quantity
    basic: Step
    area: Step
    nominal: Step

    def concentric(self, force: float, offsets: Point) -> float:
        """The concentric force that is as bad as this eccentric one."""
        for offset in offsets:
            force *= 1 + share(offset, self.reach.value)
        return force


class _Trial(NamedTuple):
    """A cone in bare numbers, with its anchors' offsets from their centroid, over its reach."""

    cone: Cone
    nominal: float
    x: list[float]
    y: list[float]


class _Parts(NamedTuple):
    """The parts of a group as runs of one list of anchors, so that a part's sum is a difference.

    A run has its members, start and end in `order`, centroid, reach and nominal strength.
    """

    order: list[int]
    x: list[float]
    y: list[float]
    runs: list[tuple[Members, int, int, float, float, float, float]]

    def worse(self, forces: Sequence[float], ratio: float) -> list[tuple[float, Members]]:
        """The worst part, if it is clearly above that ratio; of equals, the first."""
        each = [forces[i] for i in self.order]
        sums = [0.0, *accumulate(each)]
        about_y = [0.0, *accumulate(map(mul, each, self.x))]
        about_x = [0.0, *accumulate(map(mul, each, self.y))]
        found, to_beat = [], ratio * CLEARLY
        for members, start, end, x, y, reach, nominal in self.runs:
            if force := sums[end] - sums[start]:
                M_y = abs(about_y[end] - about_y[start] - force * x) / reach
                M_x = abs(about_x[end] - about_x[start] - force * y) / reach
                if (concentric := (force + M_y) * (1 + M_x / force)) > to_beat * nominal:
                    ratio = share(concentric, nominal)
                    found, to_beat = [(ratio, members)], ratio * CLEARLY
        return found


class Cones:
    """The cones of an anchorage. That of all the anchors is recorded; others, when they govern.

    `work` records one, and is given the whole group's if there is one yet. Anchors that are
    `spacing` apart do not act together.
    """

    def __init__(
        self,
        placing: Placing,
        calc: Calc,
        title: str,
        spacing: Quantity,
        work: Callable[[Calc, Members, Cone | None], Cone],
    ) -> None:
        self._placing, self._layout = placing, placing.layout
        self._title = title
        # A method's object holds these cones, and a cycle would keep the whole case in memory.
        self._method = WeakMethod(work) if isinstance(work, MethodType) else lambda: work
        self.spacing = spacing
        self.whole = work(calc, self._layout.everyone, None)
        self._recorded = {self.whole.members: self.whole}
        self._trials: dict[Members, _Trial] = {}
        self._per_pound: dict[bool, list[tuple[float, Members]]] = {}
        self._parts: dict[Members, _Parts] = {}
        self._under_equal_forces: dict[bool, list[Members]] = {}

    def of(self, members: Members) -> Cone:
        """The cone of these anchors, recorded."""
        if members not in self._recorded:
            calc = self.whole.calc.scope(label(members), f"{self._title} of {numbered(members)}")
            self._recorded[members] = self._work(calc, members, self.whole)
        return self._recorded[members]

    def governing(self, forces: Sequence[float], *, parts: bool = True) -> list[Members]:
        """The worst group of loaded anchors; then a part of a group, if that is worse still."""
        layout = self._layout
        if not 0 < min(forces) == max(forces):
            return self._search(forces, parts)
        if len(layout.points) <= 2 and not layout.sides:  # neither of a pair is the worse
            return [layout.everyone]
        if parts not in self._under_equal_forces:
            self._under_equal_forces[parts] = self._search([1.0] * len(forces), parts)
        return self._under_equal_forces[parts]

    def like(self, members: Members) -> Cone:
        """A cone as strong as that of these anchors, which need not be recorded."""
        return self._trial(members).cone

    def worst(self, forces: Sequence[float], *, parts: bool) -> list[tuple[float, Members]]:
        """As `governing`, each with its concentric force over its nominal strength."""
        if not 0 < (force := min(forces)) == max(forces):
            return self._worst(forces, parts)
        if parts not in self._per_pound:
            self._per_pound[parts] = self._worst([1.0] * len(forces), parts)
        return [(force * ratio, members) for ratio, members in self._per_pound[parts]]

    def eccentricity(self, members: Members, forces: Sequence[float]) -> Point:
        """From the anchors' centroid to the resultant of their forces, along x and y."""
        total = sum(forces[i] for i in members)
        if not total:
            return 0.0, 0.0
        points, centroid = self._layout.points, self._layout.centroid(members)
        e_x, e_y = (
            abs(sum(forces[i] * (points[i][axis] - centroid[axis]) for i in members)) / total
            for axis in (0, 1)
        )
        return e_x if e_x > NOISE else 0.0, e_y if e_y > NOISE else 0.0

    def _work(self, calc: Calc, members: Members, whole: Cone) -> Cone:
        work = self._method()
        assert work is not None
        return work(calc, members, whole)

    def _search(self, forces: Sequence[float], parts: bool) -> list[Members]:
        loaded = tuple(i for i, force in enumerate(forces) if force > 0)
        if len(loaded) <= 1:
            return [loaded or self._layout.everyone]
        (ratio, worst), *part = self.worst(forces, parts=parts)
        if worst != loaded and ratio / CLEARLY <= self._ratio(loaded, forces) <= ratio * CLEARLY:
            worst = loaded
        return [worst, *(members for _, members in part)]

    @cached_property
    def _singly(self) -> list[float]:
        """Each anchor's nominal strength, if no two act together."""
        groups = self._layout.groups(self._layout.everyone, self.spacing.value)
        if len(groups) < len(self._layout.points):
            return []
        return [max(self._trial(alone).nominal, NOISE) for alone in groups]

    def _worst(self, forces: Sequence[float], parts: bool) -> list[tuple[float, Members]]:
        if self._singly:
            ratios = list(map(truediv, forces, self._singly))
            return [(most, (ratios.index(most),))] if (most := max(ratios)) > 0 else []
        loaded = tuple([i for i, force in enumerate(forces) if force > 0])
        groups = self._layout.groups(loaded, self.spacing.value)
        rated = [(self._ratio(members, forces), members) for members in groups]
        found = [max(rated, key=itemgetter(0))] if rated else []
        for group in groups if parts else ():
            # Far from edges, ψec already covers the worse anchor of a pair.
            if len(group) > (1 if self._layout.sides else 2):
                found[1:] = self._parts_of(group).worse(forces, found[-1][0]) or found[1:]
        return found

    def _parts_of(self, group: Members) -> _Parts:
        if group not in self._parts:
            layout = self._layout
            order, runs = layout.lengthwise(group), []
            place = {anchor: index for index, anchor in enumerate(order)}
            for part in layout.parts(group, self.spacing.value):
                places = sorted(map(place.__getitem__, part))
                start, end = places[0], places[-1] + 1
                if end - start > len(part):  # others stand among them
                    start, end = len(order), len(order) + len(part)
                    order += part
                cone, nominal, _, _ = self._trial(part)
                runs.append((part, start, end, *layout.centroid(part), cone.reach.value, nominal))
            x, y = ([layout.points[i][axis] for i in order] for axis in (0, 1))
            self._parts[group] = _Parts(order, x, y, runs)
        return self._parts[group]

    @cached_property
    def _shapes(self) -> dict[tuple[float, ...], _Trial]:
        return {self._layout.shape(self.whole.members): self._tried(self.whole)}

    def _trial(self, members: Members) -> _Trial:
        if members not in self._trials:
            shape = self._layout.shape(members)
            if shape not in self._shapes:
                cone = self._work(self._placing.scratch(), members, self.whole)
                self._shapes[shape] = self._tried(cone)
            self._trials[members] = self._shapes[shape]
        return self._trials[members]

    def _tried(self, cone: Cone) -> _Trial:
        reach = cone.reach.value
        x, y = ([arm / reach for arm in arms] for arms in self._layout.arms(cone.members))
        return _Trial(cone, cone.nominal.value, x, y)

    def _ratio(self, members: Members, forces: Sequence[float]) -> float:
        _, nominal, x, y = self._trials.get(members) or self._trial(members)
        if len(members) == 1:
            return share(forces[members[0]], nominal)
        each = itemgetter(*members)(forces)
        force = sum(each)
        about_y, about_x = abs(sum(map(mul, each, x))), abs(sum(map(mul, each, y)))
        return share((force + about_y) * (1 + about_x / force), nominal)
