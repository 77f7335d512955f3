"""A whole rack to scale: both elevations with their ratios, and the upright's section."""

from collections.abc import Sequence
from itertools import accumulate, pairwise
from typing import Literal

from loadpath import Check
from loadpath.blocks import Dimension, Figure, Label, Line, Shape, Text, rectangle
from loadpath.standards import aisi_s100 as aisi
from storage_rack.geometry import Geometry
from storage_rack.inputs import Rack
from storage_rack.inputs.members import CROSSED, ZIGZAG, Bracing
from storage_rack.members.checks import MemberFindings

_SLAB = 5.0
_BAYS_DRAWN = 2
_LABELS = 12  # up the height; the tables have every level


def elevations(rack: Rack, geometry: Geometry, found: MemberFindings) -> Figure:
    """Down the aisle and across it, side by side."""
    bay, depth, top = rack.bay_width.value, rack.depth.value, geometry.height.value
    overall = geometry.overall_depth.value
    bays = 1 if rack.frame is None else min(int(rack.frame.bays.value), _BAYS_DRAWN)
    heights = [tier.height.value for tier in geometry.tiers]
    storeys = list(pairwise([0.0, *heights]))
    margin = max(top, bay) / 6
    left = bays * bay + max(3 * margin, 0.6 * (bays * bay + overall))
    shapes: list[Shape] = [
        rectangle(-margin / 2, -_SLAB, left + overall + 1.5 * margin, _SLAB, "concrete")
    ]

    for storey, height in zip(found.analysis.structure.storeys, heights, strict=True):
        deep = 2.0 if storey.beam is None else storey.beam.member.depth.value
        shapes.append(rectangle(0, height - deep, bays * bay, deep, "steel"))
    post = 2.0 if rack.upright_width is None else rack.upright_width.value
    shapes += [rectangle(n * bay - post / 2, 0, post, top, "steel") for n in range(bays + 1)]
    beams, named = found.beams.checks, "beam with its connectors (B)"
    if bays > 1:  # a lone bay has room for one label a level
        joints = [[c for c in each if "connector" in c.id] for each in beams]
        shapes += _ratios("C", joints, [(1.5 * bay, h) for h in heights], "above", top)
        beams = [[c for c in each if "connector" not in c.id] for each in beams]
        named = "beam (B), connector (C)"
    shapes += _ratios("B", beams, [(bay / 2, h) for h in heights], "above", top)

    post = 2.0 if rack.upright_depth is None else rack.upright_depth.value
    for near in sorted({left, left + overall - depth}):
        if rack.bracing is not None:
            shapes += _bracing(rack.bracing, near, depth)
        shapes += [Line([(near, h), (near + depth, h)], "hidden") for h in heights]
        shapes += [rectangle(x - post / 2, 0, post, top, "steel") for x in (near, near + depth)]
    if rack.row_spacing is not None:
        inner = (left + depth, left + overall - depth)
        shapes += [Line([(x, h) for x in inner], "thin") for h in (heights[0], heights[-1])]
    if rack.bracing is not None and found.braces is not None:
        checks, z = found.braces.checks, _joints(rack.bracing)
        places = [(left + overall + 3, (z[n - 1] + z[n]) / 2) for n in checks]
        shapes += _ratios("D", [[check] for check in checks.values()], places, "right", top)
    if found.uprights is not None:
        # Between the two views, where no other label can push one into another storey.
        middles = [max((foot + head) / 2, top / (2 * _LABELS)) for foot, head in storeys]
        down, across = ([(x, y) for y in middles] for x in (bays * bay + post, left - post))
        shapes += _ratios("U", found.uprights.down, down, "right", top)
        shapes += _ratios("U", found.uprights.across, across, "left", top)

    legible = [(a, b) for a, b in storeys if b - a >= top / _LABELS]
    shapes += [Dimension((-post, a), (-post, b)) for a, b in legible]
    shapes.append(Dimension((0, -_SLAB), (bay, -_SLAB), tier=-1))
    shapes.append(Dimension((left, -_SLAB), (left + depth, -_SLAB), tier=-1))
    caption = (
        f"Elevations down the aisle (left) and across it, with the highest ratio of each {named}, "
        "upright (U) and diagonal (D)."
    )
    if rack.row_spacing is not None:
        caption += " The row spacers' places are indicative."
    return Figure(caption, shapes)


def upright_section(member: aisi.Member) -> Figure | None:
    """The mid-line, beside a length of the web with its holes. None if it has no outline."""
    runs = aisi.outline(member)
    if not runs:
        return None
    shapes: list[Shape] = [Line(points, "hidden" if hole else "outline") for points, hole in runs]
    xs, ys = zip(*(point for points, _ in runs for point in points), strict=True)
    half = member.t.value / 2
    x, y, web, flange = min(xs) - half, min(ys) - half, member.depth.value, member.width.value
    shapes += [Dimension((x, y), (x, y + web)), Dimension((x, y), (x + flange, y), tier=-1)]
    caption: Text = ("The upright, ", member.t, " thick.")
    if (holes := member.profile.holes) is not None:
        left = x + flange + web / 2
        for face, width, rows in (("Web", web, holes.web), ("Flange", flange, holes.flange)):
            if rows is not None:
                shapes += _face(face, rows, (left, y), width, holes.pitch.value, web)
                left += width + web / 2
        caption = (
            "The upright, ",
            member.t,
            " thick: its section, dashed at the holes, and a face.",
        )
    return Figure(caption, shapes)


def _face(
    title: str,
    rows: aisi.HoleRows,
    corner: tuple[float, float],
    width: float,
    pitch: float,
    least: float,
) -> list[Shape]:
    (x, y), wide, long = corner, rows.width.value, rows.length.value
    tall = max(2 * pitch, least)
    centres = [rows.at.value, width - rows.at.value][: int(rows.count.value)]
    first = y + (tall - pitch) / 2
    shapes: list[Shape] = [rectangle(x, y, width, tall)]
    shapes += [
        rectangle(x + centre - wide / 2, middle - long / 2, wide, long, "thin")
        for centre in centres
        for middle in (first, first + pitch)
    ]
    shapes.append(Dimension((x + width, first), (x + width, first + pitch), tier=-1))
    shapes.append(
        Label((x + width / 2, y), (f"{title}: ", rows.width, " × ", rows.length), "below")
    )
    return shapes


def _joints(bracing: Bracing) -> list[float]:
    return list(accumulate(panel.value for panel in bracing.panels))


def _bracing(bracing: Bracing, left: float, depth: float) -> list[Shape]:
    joints = _joints(bracing)
    zigzag, sides = bracing.pattern == ZIGZAG, (left, left + depth)
    struts = [joints[0], joints[-1]] if zigzag else joints
    shapes: list[Shape] = [Line([(x, z) for x in sides]) for z in struts]
    for number, (foot, head) in enumerate(pairwise(joints)):
        start = number % 2 if zigzag else 0
        shapes.append(Line([(sides[start], foot), (sides[1 - start], head)]))
        if bracing.pattern == CROSSED:
            shapes.append(Line([(sides[1], foot), (sides[0], head)]))
    return shapes


def _ratios(
    letter: str,
    checks: Sequence[Sequence[Check]],
    places: Sequence[tuple[float, float]],
    side: Literal["above", "left", "right"],
    top: float,
) -> list[Shape]:
    """Where labels would crowd, the higher ratio keeps its place."""
    ratios = [
        (max(found), place)
        for each, place in zip(checks, places, strict=True)
        if (found := [check.ratio for check in each if check.ratio is not None])
    ]
    labels: list[Label] = []
    for ratio, place in sorted(ratios, reverse=True):
        if all(abs(place[1] - label.at[1]) >= top / (2 * _LABELS) for label in labels):
            shown = max(ratio, 1.01) if ratio > 1 else ratio  # a failure never reads as 1.00
            labels.append(Label(place, f"{letter} {shown:.2f}", side))
    return [*labels]
