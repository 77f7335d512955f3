"""The rack's own parts of the report."""

from loadpath import Calc, Case, Check
from loadpath.blocks import Block, Paragraph, Section, Table, Text
from loadpath.standards.ibc import anchor_inspection, inspection_section, rack_inspection
from storage_rack.checks import Findings
from storage_rack.drawing import frame_elevation
from storage_rack.inputs import Rack
from storage_rack.loads import Loads
from storage_rack.members.report import member_sections
from storage_rack.plaque import load_plaque
from storage_rack.reactions import Reactions, net_uplift


def rack_sections(case: Case[Rack], calc: Calc, loads: Loads, findings: Findings) -> list[Section]:
    """The elevation, reactions, the plaque, and this rack's rows of the project's tables."""
    rack = case.inputs
    checks = calc.checks
    inspections = [
        anchor_inspection(calc),
        rack_inspection(calc, loads.seismic, loads.geometry.height),
    ]
    schedule = _schedule(rack, loads, findings, checks)
    forces: list[Block] = [_levels(loads)]
    if findings.members is None:
        elevation = frame_elevation(rack, loads.geometry, loads.cases[0])
        opening = [Section("Level forces", [*forces, elevation])]
    else:
        opening = member_sections(rack, loads, findings.members)
        opening.insert(1, Section("Level forces", forces))
    sections = [
        *opening,
        Section("Base reactions", _reactions(loads, findings.reactions)),
        Section("Overturning without anchors", [_stability(loads)], "information"),
        load_plaque(case, loads, checks),
        Section("Schedule of racks and anchors", [schedule], "schedule"),
        inspection_section(inspections),
    ]
    if anchors := findings.anchors:
        title = "Anchors of one base plate (x across the aisle, y along it)"
        sections.insert(len(opening) + 2, Section(title, [anchors.anchorage.plan(anchors.worst)]))
        sections.append(Section("Anchors", [anchors.anchorage.specification()], "materials"))
    return [*sections, Section("Installation", _clearance(loads, findings), "materials")]


def _levels(loads: Loads) -> Table:
    every, top = loads.cases
    tiers = loads.geometry.tiers
    rows: list[list[Text]] = [
        [str(number), tier.height, tier.centre, tier.load, force, ""]
        for number, (tier, force) in enumerate(zip(tiers, every.forces, strict=False), 1)
    ]
    rows[-1][-1] = top.forces[0]
    rows.reverse()
    own = every.masses[-1]
    rows.append(["Rack itself", "", own.height, own.weight, every.forces[-1], top.forces[-1]])
    titles = (every.loading.title, top.loading.title)
    columns = ("Level", "Height", "Centre of mass", "Rated load", *titles)
    return Table(columns, rows, "Service forces across the aisle")


def _stability(loads: Loads) -> Table:
    columns = ("Load case", "Weight", "Base shear", "Overturning", "Resisting", "Ratio", "Anchors")
    rows: list[list[Text]] = [
        [c.loading.title, c.W_s, c.V_x, c.M_OT, c.M_RST, c.FOS, c.anchor_class] for c in loads.cases
    ]
    caption = "The rack alone, with service moments. Every upright is anchored, whatever the ratio."
    return Table(columns, rows, caption)


def _reactions(loads: Loads, reactions: Reactions) -> list[Block]:
    """Every combination, where the calculation works only those that govern."""
    combinations, D, shaking = loads.combinations, reactions.D, reactions.shaking
    rows: list[list[Text]] = [
        ["Down", each.method.name, each.title, each.apply(D=D, P=reactions.P), ""]
        for each in combinations.gravity
    ]
    for each in combinations.downward:
        forces = (each.apply(D=D, P=one.case.rated / 2, E=one.E) for one in shaking)
        rows.append(["Down", each.method.name, each.title, *forces])
    for each in combinations.uplift:
        forces = (net_uplift(each, one.E_x, D, one.case.applied / 2) for one in shaking)
        rows.append(["Uplift", each.method.name, each.title, *forces])
    for force, values in (
        ("Uplift", [one.T_u for one in shaking]),
        ("Shear", [one.V_ux for one in shaking]),
        ("Uplift, down the aisle", [one.T_uy for one in shaking]),
        ("Shear, down the aisle", [one.V_uy for one in shaking]),
    ):
        rows.append([force, "LRFD", combinations.anchorage.title, *values])
    if any(one.M_b is not None for one in shaking):
        each = combinations.anchorage
        moments = ("" if one.M_b is None else each.apply(E=one.M_b) for one in shaking)
        rows.append(["Moment, down the aisle", "LRFD", each.title, *moments])
    columns = ("Force", "Method", "Combination", "Every level", "Top level alone")
    caption = "At one upright. P is the rated load downward, and the load in place against uplift."
    return [Table(columns, rows, caption)]


def _clearance(loads: Loads, findings: Findings) -> list[Block]:
    across, down = loads.clearances
    if findings.members is not None and (drift := findings.members.analysis.drift) is not None:
        down = drift.clearance
    if down is None:  # the frame is unstable
        return []
    words = ("Anchor every upright. Keep the rack ", across, " clear of the building across the ")
    return [Paragraph((*words, "aisle, and ", down, " clear down the aisle."))]


def _schedule(rack: Rack, loads: Loads, findings: Findings, checks: list[Check]) -> Table:
    tiers, anchors = loads.geometry.tiers, findings.anchors
    lightest, heaviest = min(tier.load for tier in tiers), max(tier.load for tier in tiers)
    row: list[Text | Check] = [
        "Single" if rack.row_spacing is None else "Back to back",
        (loads.geometry.height, " × ", rack.bay_width, " × ", rack.depth),
        str(len(tiers)),
        heaviest if lightest == heaviest else (lightest, " to ", heaviest),
        _plate(rack),
        f"({rack.anchors.value:g}) {anchors.name}" if anchors else "Not checked",
        max((check for check in checks if check.id.startswith("anchor")), key=_severity),
    ]
    columns = (
        "Row", "Height × width × depth", "Levels", "Load per level", "Base plate",
        "Anchors per plate", "Anchor check",
    )  # fmt: skip
    return Table(columns, [row])


def _plate(rack: Rack) -> Text:
    thickness = () if rack.plate_thickness is None else (" × ", rack.plate_thickness)
    return rack.plate_width, " × ", rack.plate_depth, *thickness


def _severity(check: Check) -> tuple[int, bool, float]:
    return check.status.severity, check.kind == "strength", check.ratio or 0
