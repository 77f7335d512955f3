"""Plan geometry in bare inches: distances, projected areas, and which anchors act together."""

from collections.abc import Callable, Iterable, Sequence
from functools import cached_property, lru_cache
from itertools import accumulate, combinations, pairwise
from math import dist, inf
from typing import NamedTuple, TypeAlias

Point: TypeAlias = tuple[float, float]
Interval: TypeAlias = tuple[float, float]
Members: TypeAlias = tuple[int, ...]  # anchors by index, ascending

# Lengths closer than this are the same, so that unit conversion never decides a branch.
NOISE = 1e-7


class Box(NamedTuple):
    """A rectangle. A side may be at infinity."""

    x_min: float = -inf
    x_max: float = inf
    y_min: float = -inf
    y_max: float = inf


class Side(NamedTuple):
    """One free edge: the axis square to it, the sense that leads to it, and its coordinate."""

    name: str
    axis: int
    sense: int
    at: float

    def distance(self, point: Point) -> float:
        """How far inside the edge the point is."""
        return self.sense * (self.at - point[self.axis])

    def along(self, point: Point) -> float:
        """The point's coordinate along the edge."""
        return point[1 - self.axis]


class Layout:
    """The anchors and the free edges."""

    def __init__(self, points: Sequence[Point], concrete: Box) -> None:
        self.points = points
        self.concrete = concrete
        self.everyone = tuple(range(len(points)))
        self.sides = [
            Side(name, index // 2, 1 if index % 2 else -1, at)
            for index, (name, at) in enumerate(zip(Box._fields, concrete, strict=True))
            if abs(at) != inf
        ]
        self._near: dict[float, list[set[int]]] = {}
        self._groups: dict[tuple[Members, float], list[Members]] = {}
        self._centroids: dict[Members, Point] = {}
        self._arms: dict[Members, tuple[list[float], list[float]]] = {}

    def centroid(self, members: Members) -> Point:
        """The mean position."""
        if members not in self._centroids:
            xs, ys = zip(*[self.points[i] for i in members], strict=True)
            self._centroids[members] = sum(xs) / len(members), sum(ys) / len(members)
        return self._centroids[members]

    def arms(self, members: Members) -> tuple[list[float], list[float]]:
        """The anchors' offsets from their centroid: those along x, and those along y."""
        if members not in self._arms:
            points, (x, y) = [self.points[i] for i in members], self.centroid(members)
            self._arms[members] = [u - x for u, _ in points], [v - y for _, v in points]
        return self._arms[members]

    def lengthwise(self, members: Members) -> list[int]:
        """In order along the longer side of their extent."""
        box = self.extent(members)
        axis = int(box.y_max - box.y_min > box.x_max - box.x_min)
        return sorted(members, key=lambda i: self.points[i][axis])

    def extent(self, members: Members) -> Box:
        """The rectangle through the outermost anchors."""
        xs, ys = zip(*(self.points[i] for i in members), strict=True)
        return Box(min(xs), max(xs), min(ys), max(ys))

    def edge_distances(self, members: Members) -> list[float]:
        """From each free edge to the nearest of these anchors."""
        return [min(map(each.__getitem__, members)) for each in self._distances]

    def flanks(self, side: Side, members: Members) -> tuple[float, float]:
        """The distances to the two edges that are square to `side`."""
        along = [side.along(self.points[i]) for i in members]
        low, high = self.concrete[:2] if side.axis else self.concrete[2:]
        return min(along) - low, high - max(along)

    def least_spacing(self) -> float:
        """Between the two closest anchors."""
        return min(dist(a, b) for a, b in combinations(self.points, 2))

    def squares(self, members: Members, reach: float) -> list[Box]:
        """Each anchor's projected breakout square, cut off at the edges."""
        left, right, bottom, top = self.concrete
        return [
            Box(
                max(x - reach, left),
                min(x + reach, right),
                max(y - reach, bottom),
                min(y + reach, top),
            )
            for x, y in (self.points[i] for i in members)
        ]

    def gap(self, i: int, j: int) -> float:
        """The larger of the two offsets, which decides whether two squares overlap."""
        return self._gaps[i][j]

    def groups(self, members: Members, spacing: float) -> list[Members]:
        """The sets that hang together at less than that spacing."""
        if spacing not in self._near:
            reach = spacing - NOISE
            self._near[spacing] = [
                {j for j, gap in enumerate(gaps) if gap < reach} for gaps in self._gaps
            ]
        if (members, spacing) not in self._groups:
            self._groups[members, spacing] = _linked(members, self._near[spacing].__getitem__)
        return self._groups[members, spacing]

    def shape(self, members: Members) -> tuple[float, ...]:
        """The same for any anchors that stand alike among themselves and against the edges."""
        points = [self.points[i] for i in members]
        x_0, y_0 = first = points[0]
        offsets = [each for x, y in points[1:] for each in (x - x_0, y - y_0)]
        return (*[side.distance(first) for side in self.sides], *offsets)

    @cached_property
    def _distances(self) -> list[list[float]]:
        return [[side.distance(point) for point in self.points] for side in self.sides]

    @cached_property
    def _gaps(self) -> list[list[float]]:
        gaps = [[0.0] * len(self.points) for _ in self.points]
        for (i, (x, y)), (j, (u, v)) in combinations(enumerate(self.points), 2):
            along_x, along_y = abs(x - u), abs(y - v)
            gaps[i][j] = gaps[j][i] = along_x if along_x > along_y else along_y
        return gaps

    def parts(self, members: Members, spacing: float) -> list[Members]:
        """The parts of a group that could break out alone.

        They are each anchor, each cluster that is tighter than the rest, and whatever lies to
        one side of a cut along x or y.
        """
        found: set[Members] = {(i,) for i in members}
        if len(members) > 2:
            for gap in _joining_gaps(members, self._gaps):
                found.update(self.groups(members, gap))
            for axis in (0, 1):
                bands = levels(members, {i: self.points[i][axis] for i in members})
                order = [i for band in bands for i in band]
                for cut in accumulate(map(len, bands[:-1])):
                    for half in (order[:cut], order[cut:]):
                        found.update(self.groups(tuple(sorted(half)), spacing))
        return sorted(found - {members})


def levels(members: Members, values: Sequence[float] | dict[int, float]) -> list[Members]:
    """The anchors in sets of equal value, lowest first."""
    bands: list[list[int]] = []
    for i in sorted(members, key=values.__getitem__):
        if bands and values[i] - values[bands[-1][0]] <= NOISE:
            bands[-1].append(i)
        else:
            bands.append([i])
    return [tuple(sorted(band)) for band in bands]


def merged(sets: Iterable[Members]) -> Members:
    """Several sets of anchors as one."""
    return tuple(sorted(i for members in sets for i in members))


def connected(members: Members, linked: Callable[[int, int], bool]) -> list[Members]:
    """The sets whose anchors are linked, directly or through others."""
    return _linked(members, lambda i: {j for j in members if linked(i, j)})


def runs(members: Members, along: Sequence[float], spacing: float) -> list[Members]:
    """Every unbroken stretch of neighbours that are less than `spacing` apart, longest first."""
    bands = levels(members, along)
    found = []
    for start in range(len(bands)):
        for end in range(start, len(bands)):
            if end > start and along[bands[end][0]] - along[bands[end - 1][0]] >= spacing - NOISE:
                break
            found.append(merged(bands[start : end + 1]))
    return sorted(found, key=len, reverse=True)


def union(intervals: Iterable[Interval]) -> list[Interval]:
    """The same stretches with no overlap."""
    found: list[Interval] = []
    for start, end in sorted(intervals):
        if found and start <= found[-1][1]:
            found[-1] = found[-1][0], max(found[-1][1], end)
        else:
            found.append((start, end))
    return found


def union_length(intervals: Iterable[Interval]) -> float:
    """The length that the intervals cover."""
    return sum(end - start for start, end in union(intervals))


def union_boxes(boxes: Sequence[Box]) -> Sequence[Box]:
    """The same area as rectangles with no overlap."""
    if len(boxes) == 1:
        return boxes
    found: list[tuple[float, float, float, float]] = []
    reaching: dict[Interval, int] = {}  # the strips that end where this one starts
    waiting, crossing = sorted(boxes, reverse=True), list[Box]()
    for left, right in pairwise(sorted({x for box in boxes for x in box[:2]})):
        while waiting and waiting[-1].x_min <= left:
            crossing.append(waiting.pop())
        crossing = [box for box in crossing if left < box.x_max]
        before, reaching = reaching, {}
        for strip in union({box[2:] for box in crossing}):
            reaching[strip] = index = before.get(strip, len(found))
            start = found[index][0] if strip in before else left
            found[index : index + 1] = [(start, right, *strip)]
    return [Box(*each) for each in found]


def union_area(boxes: Sequence[Box]) -> float:
    """The area that the rectangles cover."""
    return _covered(tuple(boxes))


@lru_cache(maxsize=1024)  # the cases of a job have few patterns of anchors
def _covered(boxes: tuple[Box, ...]) -> float:
    return sum((right - left) * (top - bottom) for left, right, bottom, top in union_boxes(boxes))


def union_outline(boxes: Sequence[Box]) -> list[tuple[Point, Point]]:
    """The segments that bound the area that the rectangles cover."""
    found: list[tuple[Point, Point]] = []
    for axis in (0, 1):
        spans = [(box[2 * axis : 2 * axis + 2], box[2 - 2 * axis : 4 - 2 * axis]) for box in boxes]
        for at in sorted({end for across, _ in spans for end in across}):
            before = union((a, b) for (low, high), (a, b) in spans if low < at <= high)
            after = union((a, b) for (low, high), (a, b) in spans if low <= at < high)
            # Covered on one side only: every other stretch between the ends of the two.
            ends = sorted(end for stretch in (*before, *after) for end in stretch)
            for a, b in zip(ends[::2], ends[1::2], strict=True):
                if b - a > NOISE:
                    found.append(((a, at), (b, at)) if axis else ((at, a), (at, b)))
    return found


def numbered(members: Members) -> str:
    """Such as "anchors 1, 2, 4"."""
    return f"anchor{'s' if members[1:] else ''} {', '.join(str(i + 1) for i in members)}"


def label(members: Members) -> str:
    """The same as part of an id, with stretches shortened: "anchors_1to4_7"."""
    stretches: list[list[int]] = []
    for i in members:
        if stretches and i == stretches[-1][-1]:
            stretches[-1].append(i + 1)
        else:
            stretches.append([i + 1])
    words = (f"{each[0]}to{each[-1]}" if each[1:] else str(each[0]) for each in stretches)
    return f"anchors_{'_'.join(words)}"


def _linked(members: Members, near: Callable[[int], set[int]]) -> list[Members]:
    """As `connected`, where each anchor's neighbours are known."""
    rest, found = set(members), []
    for first in members:
        if first in rest:
            rest.remove(first)
            group = [first]
            for i in group:
                if joined := near(i) & rest:
                    group += joined
                    rest -= joined
            found.append(tuple(sorted(group)))
    return found


def _joining_gaps(members: Members, gaps: Sequence[Sequence[float]]) -> set[float]:
    """The spacings at which clusters join: the lengths in a minimum spanning tree."""
    reach = {j: gaps[members[0]][j] for j in members[1:]}
    found = set()
    while reach:
        nearest = min(reach, key=reach.__getitem__)
        found.add(reach.pop(nearest))
        row = gaps[nearest]
        reach = {j: row[j] if row[j] < length else length for j, length in reach.items()}
    return found
