"""The load plaque. Only a rack whose every member holds is given one."""

from itertools import groupby

from loadpath import Case, Check, Status
from loadpath.blocks import Block, Figure, Label, Paragraph, Section, Shape, Text, rectangle
from storage_rack.inputs import Rack
from storage_rack.loads import Loads

_WIDTH, _LEAST_HEIGHT, _LINE = 6.9, 7.3, 0.34  # inches: 50 in² at least, on one sheet
_LONGEST_NAME = 40


def load_plaque(case: Case[Rack], loads: Loads, checks: list[Check]) -> Section:
    """The plaque, or why there is none."""
    plaque = _plaque(case, loads, checks)
    return Section("Load plaque", plaque, "sign" if isinstance(plaque[0], Figure) else "body")


def _plaque(case: Case[Rack], loads: Loads, checks: list[Check]) -> list[Block]:
    rack = case.inputs
    if not rack.has_members():
        return [Paragraph("No plaque is given: the beams, connectors and uprights are not rated.")]
    # A waiver shows nothing about a strength. That of the edition only confirms our reading of it.
    if any(
        check.status is not Status.PASS and not (check.waived and check.id == "seismic.edition")
        for check in checks
    ):
        return [Paragraph("No plaque is given: this rack is not shown to carry its rated loads.")]
    if rack.row_spacing is not None and rack.bracing and rack.bracing.spacer_strength is None:
        return [Paragraph("No plaque is given: the row spacers are not rated.")]
    name = case.name if len(case.name) <= _LONGEST_NAME else case.name[: _LONGEST_NAME - 1] + "…"
    lines: list[Text] = ["MAXIMUM PERMISSIBLE LOADS, EVENLY SPREAD", name, *_levels(loads)]
    lines += [
        ("Whole bay: ", loads.cases[0].rated),
        ("Load on the top level no taller than ", rack.load_height),
    ]
    lines += [
        (f"Load on level {number} no taller than ", level.load_height)
        for number, level in reversed(list(enumerate(rack.levels, 1)))
        if level.load_height is not None
    ]
    structure = loads.structure
    beams = (each.beam for each in structure.storeys if each.beam) if structure else ()
    if (pallets := max((int(beam.given.pallets.value) for beam in beams), default=1)) > 1:
        lines.append(f"No one unit load over 1/{pallets} of its level's load")
    if rack.elevated_floor is not None:
        lines.append("This plaque does not rate the floor")
    if rack.overhead_ties:
        lines.append("Only with its overhead ties, which are not rated here")
    lines += ["Do not move, add or remove a level", "without an engineer's review"]
    height = max(_LEAST_HEIGHT, _LINE * (len(lines) + 1))
    shapes: list[Shape] = [rectangle(0, 0, _WIDTH, height)]
    shapes += [
        Label((_WIDTH / 2, height * (1 - number / (len(lines) + 1))), line)
        for number, line in enumerate(lines, 1)
    ]
    caption = "Post this as a permanent plaque of at least 50 in², where it is plainly seen."
    return [Figure(caption, shapes, to_scale=False)]


def _levels(loads: Loads) -> list[Text]:
    """From the top down. A long run of like levels takes one line."""
    lines: list[Text] = []
    numbered = reversed(list(enumerate(loads.geometry.tiers, 1)))
    for _, like in groupby(numbered, lambda each: each[1].load.value):
        run = list(like)
        if len(run) <= 5:
            lines += [(f"Level {n}, at ", tier.height, ": ", tier.load) for n, tier in run]
        else:
            (last, top), (first, foot) = run[0], run[-1]
            span = (f"Levels {first} to {last}, from ", foot.height, " to ", top.height)
            lines.append((*span, ": ", top.load, " each"))
    return lines
