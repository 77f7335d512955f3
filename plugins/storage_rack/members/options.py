"""The uprights and beams that `loadpath design` tries, from the project's catalogues."""

import math
from collections.abc import Iterator, Sequence
from itertools import product
from typing import NamedTuple

from loadpath import Case, Option
from storage_rack.inputs import Rack
from storage_rack.inputs.common import inches
from storage_rack.inputs.members import BEAMS, UPRIGHTS, Beam, Upright

_MEMBER_CHECKS = ("sections.", "frame.", "beams.", "bracing.", "uprights.")
_MOST_MIXES = 1000  # which leaves `design` trials for the base


class _Place(NamedTuple):
    """A key that holds a beam, what to call it, the beam that is there, and its levels."""

    key: str
    label: str
    beam: Beam
    levels: int


def member_options(case: Case[Rack]) -> Iterator[Option]:
    """Each upright with each mix of beams. With too many mixes, all levels take one beam."""
    rack, catalogs = case.inputs, case.catalogs
    uprights = []
    if rack.upright is not None:
        now = UPRIGHTS.get(catalogs, rack.upright, key="upright")
        uprights = [_upright(rack, now, *each) for each in UPRIGHTS.all(catalogs).items()]
    rows = BEAMS.all(catalogs).items()
    beams = [[_beam(rack, place, *row) for row in rows] for place in _places(case)]
    if math.prod(map(len, beams)) * max(len(uprights), 1) > _MOST_MIXES:
        beams = [[_together(alike) for alike in zip(*beams, strict=True)]]
    if choices := [each for each in (uprights, *beams) if each]:
        yield from map(_together, product(*choices))


def _together(parts: Sequence[Option]) -> Option:
    return Option(
        "; ".join(each.label for each in parts),
        {key: value for each in parts for key, value in each.settings.items()},
        sum(each.weight for each in parts),
        decides=_MEMBER_CHECKS,
    )


def _places(case: Case[Rack]) -> Iterator[_Place]:
    rack = case.inputs
    own = {n: level.beam for n, level in enumerate(rack.levels, 1) if level.beam is not None}
    levels = len(rack.levels) if rack.level_count is None else int(rack.level_count.value)
    if rack.beam is not None and levels > len(own):
        beam = BEAMS.get(case.catalogs, rack.beam, key="beam")
        yield _Place("beam", "beam", beam, levels - len(own))
    for number, given in own.items():
        key = f"levels.{number}.beam"
        yield _Place(key, f"level {number}", BEAMS.get(case.catalogs, given, key=key), 1)


def _upright(rack: Rack, now: Upright, name: str, row: Upright) -> Option:
    assert rack.upright_width is not None
    assert rack.upright_depth is not None
    web = (rack.upright_width if row.web is None else row.web).value
    flange = (rack.upright_depth if row.flange is None else row.flange).value
    settings: dict[str, object] = {"upright": name}
    settings |= {"upright_width": inches(web), "upright_depth": inches(flange)}
    for key, side in (("plate_width", web), ("plate_depth", flange)):
        if side > getattr(rack, key).value:
            settings[key] = inches(side)
    if row.weld is None and now.weld is not None:
        settings["upright.weld.size"] = inches(now.weld.size.value)
        settings["upright.weld.length"] = inches(now.weld.length.value)
        if now.weld.electrode is not None:
            settings["upright.weld.electrode"] = f"{now.weld.electrode.value:g} psi"
    return Option(f"upright {name}", settings, 2 * _area(row, web, flange) * rack.top_level().value)


def _beam(rack: Rack, place: _Place, name: str, row: Beam) -> Option:
    key, label, used, levels = place
    settings: dict[str, object] = {key: name, f"{key}.pallets": int(used.pallets.value)}
    if used.tie_spacing is not None:
        settings[f"{key}.tie_spacing"] = inches(used.tie_spacing.value)
    area = _area(row, row.depth.value, row.width.value)
    return Option(f"{label} {name}", settings, 2 * levels * area * rack.bay_width.value)


def _area(row: Upright | Beam, web: float, flange: float) -> float:
    """Near enough to rank by."""
    if row.area is not None:
        return row.area.value
    webs = 2 if row.shape in {"step", "box"} else 1
    lips = 0 if row.lip is None else 2 * row.lip.value
    return row.thickness.value * (webs * web + 2 * flange + lips)
