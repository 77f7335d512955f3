"""The design sway down the aisle, which sets the clearance and the connectors' rotation."""

from typing import NamedTuple

from loadpath import Calc, Quantity, fields, maximum
from loadpath.standards import rmi
from loadpath.units import degree, inch
from storage_rack.inputs import Rack
from storage_rack.inputs.members import TURNS, Connector
from storage_rack.loads import Loads
from storage_rack.members.loadings import Loadings
from storage_rack.members.model import ANALYSIS, Model, level_weights
from storage_rack.members.structure import Structure

_USUAL_ROTATION = 0.1  # radians: beyond it, no connector is taken on trust


class Drift(NamedTuple):
    """The clearance to leave, and what the connectors must be able to turn."""

    clearance: Quantity
    rotation: Quantity


def check_drift(
    calc: Calc, rack: Rack, loads: Loads, structure: Structure, model: Model, loadings: Loadings
) -> Drift | None:
    """To second order, at full stiffness and with the load in place. None if that is unstable."""
    calc, geometry = calc.scope("drift", "Drift"), loads.geometry
    sways = []
    for case, name in zip(loads.cases, ("delta_all", "delta_top"), strict=True):
        weights = level_weights(rack, geometry, top_alone=case is loads.cases[1])
        forces = [s.value * case.V_y.value / 2 for s in loadings.shares[case.loading.name]]
        if (moved := model.unreduced_sway([W.value for W in weights], forces)) is None:
            return None
        description, because = "Elastic sway of the top level", case.loading.title.lower()
        sways.append(
            calc.lookup(
                name,
                moved[-1] * inch,
                description,
                cite=ANALYSIS,
                because=because,
                using=(case.V_y,),
            )
        )
    C_d = rmi.deflection_amplification(calc, loads.procedure, braced=rack.kind == "shelving")
    sway, top, cite = C_d * maximum(*sways), geometry.tiers[-1].height, loads.procedure.separation
    design = sway / loads.I_p
    if geometry.height > top:
        design = design * geometry.height / top
    Delta = calc.step("Delta", design, "Design sway, and so the clearance", cite, unit=inch)
    clause = rmi.cited(calc, rmi.ROTATION)
    theta = calc.step("theta_D", sway / top, "Rotation of the connectors", clause, unit=degree)
    _check_rotation(calc, theta, [each.connector for each in structure.storeys if each.connector])
    return Drift(Delta, theta)


def _check_rotation(calc: Calc, theta: Quantity, connectors: list[Connector]) -> None:
    title, cite = "Connector rotation", rmi.cited(calc, rmi.ROTATION)
    if tested := [each.rotation for each in connectors if each.rotation is not None]:
        least = min(tested, key=lambda rotation: rotation.value)
        calc.check("rotation", title, theta, least, cite=cite)
    why = "In the maker's report of its cyclic tests."
    lacking = [key for each in connectors for key in fields.missing(each, "rotation", why=why)]
    if lacking and theta > _USUAL_ROTATION:
        needs = f"The connectors must turn more than {_USUAL_ROTATION} rad, which tests must show."
        calc.incomplete("untested", title, needs, cite=cite, missing=lacking)
    elif lacking:
        calc.condition(TURNS)
