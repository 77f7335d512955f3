"""The members' parts of the report."""

from itertools import groupby

from loadpath import Quantity
from loadpath.blocks import Block, Section, Table, Text
from loadpath.standards import aisi_s100 as aisi
from storage_rack.inputs import Rack
from storage_rack.loads import Loads
from storage_rack.members.checks import Analysis, MemberFindings
from storage_rack.members.drawing import elevations, upright_section
from storage_rack.members.structure import Storey


def member_sections(rack: Rack, loads: Loads, found: MemberFindings) -> list[Section]:
    """The elevations, the frame's equilibrium, and what to build."""
    figures: list[Block] = [elevations(rack, loads.geometry, found)]
    upright = found.analysis.structure.upright
    if upright is not None and (section := upright_section(upright)) is not None:
        figures.append(section)
    sections = [Section("Elevations and upright", figures)]
    if found.analysis.forces:
        sections.append(
            Section("Sway and equilibrium down the aisle", _equilibrium(found.analysis))
        )
    if rows := _specification(rack, found):
        sections.append(Section("Members", [Table(("Member", "Specification"), rows)], "materials"))
    return sections


def _equilibrium(analysis: Analysis) -> list[Block]:
    rows: list[list[Text]] = []
    for loading in analysis.loadings.each:
        storeys = list(zip(loading.levels, analysis.forces.get(loading.name, ()), strict=False))
        for number, (load, each) in reversed(list(enumerate(storeys, 1))):
            title = loading.title if number == len(storeys) else ""
            rows.append(
                [
                    title, str(number), load.P, load.V_y, each.moved.sway, each.inner.foot,
                    each.inner.head, each.beam, each.applied, each.resisted,
                ]
            )  # fmt: skip
    columns = (
        "Loading", "Level", "P", "V", "Sway", "Upright, foot", "Upright, head", "Beam end",
        "Vh + PΔ", "Resisted",
    )  # fmt: skip
    caption = (
        "Factored and to second order, for one bay of one face. The moments are those of sway, in "
        "an inner upright and the worst beam. The uprights of both lines resist the storey's "
        "moment, and each joint also balances."
    )
    return [Table(columns, rows, caption)]


def _specification(rack: Rack, found: MemberFindings) -> list[list[Text]]:
    structure, rows = found.analysis.structure, list[list[Text]]()
    if structure.upright is not None and (given := structure.given) is not None:
        q = () if given.q is None else (", Q = ", given.q)
        rows.append(["Upright", (*_section(given.name, structure.upright), *q, *_weld(given.weld))])
    if rack.frame is not None and (spring := rack.frame.spring()) is not None:
        rows.append(["Base", ("Tested: rotational stiffness ", spring)])
    levels = enumerate(structure.storeys, 1)
    for _, run in groupby(levels, lambda each: (id(each[1].beam), id(each[1].connector))):
        (first, storey), *rest = run
        where = f"levels {first} to {rest[-1][0]}" if rest else f"level {first}"
        if storey.beam is not None:
            beam, spacing = storey.beam, storey.beam.given.tie_spacing
            ties = () if spacing is None else ("; tied against twist every ", spacing)
            rows.append([f"Beam, {where}", (*_section(beam.given.name, beam.member), *ties)])
        if tested := _connector(storey, found):
            rows.append([f"Connector, {where}", tested])
    if structure.brace is not None and (bracing := rack.bracing) is not None:
        brace = (*_section("", structure.brace), f", in {bracing.pattern}", *_weld(bracing.weld))
        rows.append(["Bracing", brace])
    if found.spacer is not None:
        rows.append(["Row spacer", ("Each to carry a factored axial force of ", found.spacer)])
    return rows


def _section(name: str, member: aisi.Member) -> tuple[str | Quantity, ...]:
    shape = member.profile.shape
    kind = f"{name}: {shape} " if name else f"{shape.capitalize()} "
    return (kind, member.depth, " × ", member.width, " × ", member.t, ", Fy = ", member.F_y)


def _weld(weld: aisi.Weld | None) -> tuple[str | Quantity, ...]:
    return () if weld is None else ("; ", weld.length, " of ", weld.size, " fillet at each joint")


def _connector(storey: Storey, found: MemberFindings) -> tuple[str | Quantity, ...]:
    connector, drift = storey.connector, found.analysis.drift
    if connector is None:
        return ()
    words: list[str | Quantity] = []
    for before, value in (
        ("rotational stiffness ", connector.stiffness),
        ("design moment ", connector.moment),
        ("design shear ", connector.shear),
        ("to turn at least ", None if drift is None else drift.rotation),
    ):
        if value is not None:
            words += [", " if words else f"{connector.name or 'Tested'}: ", before, value]
    return tuple(words)
