"""The order of the members' checks: the frame's analysis, then beams, uprights and bracing."""

from typing import NamedTuple

from loadpath import Calc, Quantity, maximum
from loadpath.standards import aisi_s100 as aisi
from loadpath.standards import rmi
from storage_rack.demands import Demand
from storage_rack.inputs import Rack
from storage_rack.loads import Loads
from storage_rack.members.beams import Beams
from storage_rack.members.bracing import Braces
from storage_rack.members.down_aisle import StoreyForces, analyse
from storage_rack.members.drift import Drift, check_drift
from storage_rack.members.loadings import Loading, Loadings, factored_loadings
from storage_rack.members.spans import brace_joints, upright_spans
from storage_rack.members.structure import Structure
from storage_rack.members.uprights import Swayed, Uprights, check_base_weld
from storage_rack.reactions import FromFrame


class Analysis(NamedTuple):
    """`forces` lacks a loading under which the frame is unstable, or was not analysed."""

    structure: Structure
    loadings: Loadings
    forces: dict[str, list[StoreyForces]]
    drift: Drift | None

    def standing(self) -> list[Loading]:
        """The loadings that have forces."""
        return [each for each in self.loadings.each if each.name in self.forces]

    def at_base(self, *, sprung: bool) -> dict[str, FromFrame]:
        """Each load case's effects, as an unfactored earthquake that covers gravity's too."""
        bases = {name: storeys[0] for name, storeys in self.forces.items()}
        still, rho, found = bases.pop("gravity", None), self.loadings.rho_y, {}
        for name, shaken in bases.items():
            moment = None
            if sprung:
                feet = [] if still is None else [abs(still.end.foot), abs(still.inner.foot)]
                moment = maximum(abs(shaken.end.foot) / rho, abs(shaken.inner.foot) / rho, *feet)
            found[name] = FromFrame(abs(shaken.N) / rho, moment)
        return found


class MemberFindings(NamedTuple):
    """What the report shows of the members. A part that could not be checked is None."""

    analysis: Analysis
    beams: Beams
    uprights: Uprights | None
    braces: Braces | None
    spacer: Quantity | None


def analyse_frame(calc: Calc, rack: Rack, loads: Loads, structure: Structure) -> Analysis:
    """The loads on each level and, if its stiffness is known, the frame down the aisle."""
    model = loads.model
    loadings = factored_loadings(calc, rack, loads, None if model is None else model.factors)
    if model is None:
        return Analysis(structure, loadings, {}, None)
    calc = calc.scope("frame", "Frame down the aisle")
    forces = analyse(calc, rack, model, loadings.each)
    return Analysis(
        structure, loadings, forces, check_drift(calc, rack, loads, structure, model, loadings)
    )


def check_members(
    calc: Calc, rack: Rack, loads: Loads, analysis: Analysis, demands: list[Demand]
) -> MemberFindings:
    """Every member for which there is data."""
    structure, loadings = analysis.structure, analysis.loadings.each
    beams = Beams(calc, rack, loads, structure)
    if analysis.forces:
        beams.in_sway(analysis.standing(), analysis.forces)

    joints, braces, spacer = [], None, None
    if rack.bracing is not None:
        part = calc.scope("bracing", "Bracing")
        joints = brace_joints(part, rack.bracing)
        braces = Braces(part, rack, rack.bracing, loads.geometry, loadings, demands)
        if structure.brace is not None:
            with part.attempt("strength", "Braces", cite=aisi.COMPRESSION):
                braces.check_braces(structure.brace, structure.upright, joints)
            if structure.upright is not None:
                braces.check_frame(structure.brace, structure.upright)
        spacer = braces.check_spacers()

    part, uprights = calc.scope("uprights", "Uprights"), None
    given, member = structure.given, structure.upright
    if given is not None and member is not None:
        with part.attempt("strength", "Uprights", cite=aisi.COMPRESSION):
            uprights = _check_uprights(part, rack, loads, analysis, beams, joints)
        if uprights is not None:
            uprights.under_uplift(demands)
        if given.weld is not None:
            # Under a heading of its own, or a report could work the weld and no upright.
            check_base_weld(calc.scope("uprights"), rack, member, given.weld, demands)
    return MemberFindings(analysis, beams, uprights, braces, spacer)


def _check_uprights(
    calc: Calc, rack: Rack, loads: Loads, analysis: Analysis, beams: Beams, joints: list[Quantity]
) -> Uprights | None:
    structure, bracing = analysis.structure, rack.bracing
    given, member = structure.given, structure.upright
    assert given is not None
    assert member is not None
    if bracing is None or given.q is None or given.q_edition is None:
        aisi.distortional_load(calc, member)  # if it needs the maker's value, ask now
        return None
    upright = rmi.perforated_upright(
        calc, member, q=given.q, q_edition=given.q_edition, twist_held=bracing.stops_twist
    )
    spans = upright_spans(bracing, joints, loads.geometry)
    uprights = Uprights(calc, rack, structure, upright, loads.geometry, spans)
    uprights.across_aisle(analysis.loadings.each)
    if loads.model is not None and analysis.forces:
        uprights.down_aisle(analysis.standing(), Swayed(loads.model, analysis.forces, beams.fixity))
    return uprights
