"""The members' sections, and what each level is made of."""

from typing import NamedTuple

from loadpath import LRFD, Calc, Case, Combination, InputError, Quantity
from loadpath.standards import aisi_s100 as aisi
from loadpath.standards import rmi
from loadpath.units import inch
from storage_rack.geometry import Geometry
from storage_rack.inputs import Rack
from storage_rack.inputs.layout import COMMON_MEMBERS
from storage_rack.inputs.members import BEAMS, UPRIGHTS, Beam, Connector, Upright
from storage_rack.members.asking import ask_for_members
from storage_rack.members.doubts import doubt_tested_values


class PalletBeam(NamedTuple):
    """A beam as given, its section, and its design strengths in bending and in shear."""

    given: Beam
    member: aisi.Member
    M_c: Quantity
    V_c: Quantity


class Storey(NamedTuple):
    """The upright up to a level, and that level's beam. Storeys that are alike are one object."""

    name: str
    height: Quantity
    beam: PalletBeam | None
    connector: Connector | None


class Structure(NamedTuple):
    """A part that lacks data is None, and has been asked for."""

    given: Upright | None
    upright: aisi.Member | None
    brace: aisi.Member | None
    span: Quantity
    storeys: list[Storey]


def alike(calc: Calc, name: str, title: str) -> Calc:
    """One of several scopes of like shape: a report works the governing one and tables the rest."""
    return calc.scope(name, title, combination=Combination(name, title, LRFD))


def describe_members(case: Case[Rack], calc: Calc, geometry: Geometry) -> Structure:
    """Record each section once."""
    rack = case.inputs
    calc = calc.scope("sections", "Sections")
    levels = _levels(calc, case, len(geometry.tiers))
    given = None
    if rack.upright is not None:
        given = UPRIGHTS.use(
            calc.scope("row", "Upright"), case.catalogs, rack.upright, key="upright"
        )
        _refuse_other_size(rack, given)
    ask_for_members(calc.scope("given"), rack, given, levels)
    doubt_tested_values(calc, rack, (connector for _, connector in levels))
    if any(level.beam is None or level.connector is None for level in rack.levels):
        calc.condition(COMMON_MEMBERS)
    upright = brace = None
    if given is not None:
        part = calc.scope("upright", "Upright")
        with part.attempt("properties", "The upright's section", cite=rmi.STORAGE_RACKS):
            upright = aisi.thin_member(
                part,
                given,
                LRFD,
                depth=rack.upright_width,
                width=rack.upright_depth,
                strips=rmi.uses_strips(calc),
            )
    if rack.bracing is not None:
        part = calc.scope("brace", "Brace")
        with part.attempt("properties", "The brace's section", cite=rmi.STORAGE_RACKS):
            brace = aisi.thin_member(part, rack.bracing, LRFD)
    clear = rack.bay_width if rack.upright_width is None else rack.bay_width - rack.upright_width
    span = calc.step("L", clear, "Clear span of the beams", unit=inch)
    return Structure(given, upright, brace, span, _storeys(calc, geometry, levels, span))


def _levels(calc: Calc, case: Case[Rack], count: int) -> list[tuple[Beam | None, Connector | None]]:
    """What each level uses. A beam from a catalogue is recorded once."""
    rack, named, found = case.inputs, dict[str, Beam](), []
    own = [(level.beam, level.connector) for level in rack.levels] or [(None, None)] * count
    for number, (given, connector) in enumerate(own, 1):
        beam = given or rack.beam
        if isinstance(beam, str):
            if beam not in named:
                part, key = calc.scope(f"row_{number}", beam), f"levels.{number}." * bool(given)
                named[beam] = BEAMS.use(part, case.catalogs, beam, key=f"{key}beam")
            beam = named[beam]
        found.append((beam, connector or rack.connector))
    return found


def _refuse_other_size(rack: Rack, upright: Upright) -> None:
    for key, side in (("upright_width", upright.web), ("upright_depth", upright.flange)):
        if side is not None and abs(side - getattr(rack, key)) > 0.01 * side:
            raise InputError(f"the upright's own size is {side}", "Give that size", key=key)


def _storeys(
    calc: Calc,
    geometry: Geometry,
    levels: list[tuple[Beam | None, Connector | None]],
    span: Quantity,
) -> list[Storey]:
    beams: dict[int, PalletBeam | None] = {id(None): None}
    distinct: dict[tuple[float, int, int], Storey] = {}
    storeys, below = [], None
    for number, (tier, (beam, connector)) in enumerate(zip(geometry.tiers, levels, strict=True), 1):
        if beam is not None and id(beam) not in beams:
            part = alike(calc.scope("beam", "Beams"), f"level_{number}", f"Beam of level {number}")
            beams[id(beam)] = _pallet_beam(part, beam, span)
        height = tier.height if below is None else tier.height - below
        key = round(height.value, 6), id(beam), id(connector)
        if key not in distinct:
            h = calc.step(f"h_s{number}", height, f"Height of storey {number}", unit=inch)
            distinct[key] = Storey(str(number), h, beams[id(beam)], connector)
            if beam is not None and h < beam.depth:
                calc.limit(
                    f"room_{number}",
                    f"Room for the beam of level {number}",
                    h,
                    at_least=beam.depth,
                    cite=rmi.STORAGE_RACKS,
                    outside="The beam is deeper than the space below its level. Check both.",
                )
        storeys.append(distinct[key])
        below = tier.height
    return storeys


def _pallet_beam(calc: Calc, beam: Beam, span: Quantity) -> PalletBeam | None:
    with calc.attempt("properties", "The beam's section", cite=rmi.STORAGE_RACKS):
        member = aisi.thin_member(calc, beam, LRFD)
        if not member.closed:
            calc.condition("The load reaches each open beam without twisting it.")
        tied = beam.tie_spacing is not None and beam.tie_spacing < span
        L_b = beam.tie_spacing if tied and beam.tie_spacing is not None else span
        M_c = aisi.flexural_strength(calc, member, L_b=L_b)
        return PalletBeam(beam, member, M_c, aisi.shear_strength(calc, member))
    return None
