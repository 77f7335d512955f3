"""What `loadpath design` may change, in stages: the members, the base plate, then the anchor."""

import math
from collections.abc import Iterator
from functools import partial
from itertools import product
from typing import NamedTuple

import attrs

from loadpath import Case, Option, Quantity
from loadpath.catalog.anchors import anchor_options
from storage_rack.inputs import ANCHOR_COUNTS, Rack, offset_of
from storage_rack.inputs.common import inches
from storage_rack.members.options import member_options

_THICKNESSES = (0.1875, 0.25, 0.375, 0.5, 0.625, 0.75, 1.0)
_CLEARANCE = 1.5  # from an anchor's centre to the upright's face, for its nut and a wrench
_MARGIN = 1.25  # and to the plate's edge
_SPREADS = (0, 3, 6)  # beyond the least spacing


class _Base(NamedTuple):
    """A plate and the pattern of its anchors, in inches. A spacing is 0 where none is set."""

    depth: float
    width: float
    anchors: int
    along: float
    across: float


def rack_options(case: Case[Rack]) -> Iterator[Option]:
    """The first stage. Until the last, an anchor that no catalogue holds has a stand-in."""
    anchor, anchors = case.inputs.anchor, anchor_options(case.catalogs, like=case.inputs.anchor)
    known = not isinstance(anchor, str) or any(each.label == anchor for each in anchors)
    then = partial(_bases, anchors=anchors)
    members = [attrs.evolve(each, then=then) for each in member_options(case)]
    for option in members or then(case):
        stand_in = {} if known or option.then is None else anchors[0].settings
        yield attrs.evolve(option, settings={**stand_in, **option.settings})


def _bases(case: Case[Rack], anchors: list[Option]) -> Iterator[Option]:
    """The case's own plate, and plates that fit its upright; each by its volume of steel."""
    rack = case.inputs
    if rack.upright_width is None or rack.upright_depth is None:
        yield from _anchors(anchors, _own_counts(rack))
        return
    own = [] if rack.plate_thickness is None else [rack.plate_thickness.value]
    depth, width = rack.plate_depth.value, rack.plate_width.value
    for count, thickness in product(_own_counts(rack), sorted({*own, *_THICKNESSES})):
        yield _plate(_Base(depth, width, count, 0, 0), thickness, {"anchors": count}, anchors)
    if offset_of(rack) is not None:
        return  # the anchors' place is part of the rack's design
    for base in _patterns(rack, rack.upright_depth.value, rack.upright_width.value):
        if (settings := _settings(rack, base)) is not None:
            yield from (_plate(base, each, settings, anchors) for each in _THICKNESSES)


def _own_counts(rack: Rack) -> list[int]:
    counts = [count for count in ANCHOR_COUNTS if not rack.misfit(count)]
    if rack.anchors > 1 and offset_of(rack) is None:
        return [count for count in counts if count > 1]  # one would be under the upright
    return counts


def _patterns(rack: Rack, depth: float, width: float) -> Iterator[_Base]:
    """Anchors stand clear of the upright along the aisle, so those across it may be closer."""
    for spread in _SPREADS:
        along = math.ceil(width + 2 * _CLEARANCE) + spread
        for across in (0, *(4 + more for more in (0, 2, 5, 8))):
            plate = math.ceil(max(depth + 1, across + 2 * _MARGIN)), math.ceil(along + 2 * _MARGIN)
            if plate[0] < rack.nearest_upright().value and plate[1] < rack.bay_width.value:
                yield _Base(*plate, 4 if across else 2, along, across)


def _settings(rack: Rack, base: _Base) -> dict[str, object] | None:
    """The upright stays where it is, so anchors that spread come nearer to an edge."""
    settings: dict[str, object] = {"anchors": base.anchors, "anchor_spacing": inches(base.along)}
    if base.across:
        settings["anchor_spacing_across"] = inches(base.across)
    along = rack.anchor_spacing if rack.anchors > 1 else None
    for key, before, after in (
        ("edge_distance", rack.spacing_across(), base.across),
        ("end_distance", along, base.along),
    ):
        edge: Quantity | None = getattr(rack, key)
        if edge is not None:
            left = edge.value - (after - (0 if before is None else before.value)) / 2
            if left < _MARGIN:
                return None
            settings[key] = inches(left)
    return settings


def _plate(
    base: _Base, thickness: float, settings: dict[str, object], anchors: list[Option]
) -> Option:
    sides = {"plate_depth": base.depth, "plate_width": base.width, "plate_thickness": thickness}
    spacings = " × ".join(f"{each:g}" for each in (base.across, base.along) if each)
    holes = f"{base.anchors} hole{'s' * (base.anchors > 1)}" + f" at {spacings} in" * bool(spacings)
    return Option(
        f"plate {base.depth:g} × {base.width:g} × {thickness:g} in, {holes}",
        {key: inches(side) for key, side in sides.items()} | settings,
        base.depth * base.width * thickness,
        decides=("plate.", "slab."),
        then=lambda _: _anchors(anchors, [base.anchors]),
    )


def _anchors(anchors: list[Option], counts: list[int]) -> Iterator[Option]:
    for anchor, count in product(anchors, counts):
        settings = {**anchor.settings, "anchors": count}
        yield Option(f"{count} × {anchor.label}", settings, count * anchor.weight)
