"""The base shear over the seismic weight, in each direction, and the factors that go with it."""

from typing import NamedTuple

from loadpath import ASD, Calc, Combination, Missing, Quantity, minimum
from loadpath.standards import asce7, rmi
from loadpath.standards.aci318.anchorage import has_overstrength_option
from loadpath.standards.asce7 import Seismicity
from loadpath.standards.editions import ASCE7
from loadpath.standards.rmi import STORAGE_RACKS, Procedure, RackCombinations
from loadpath.units import second
from storage_rack.geometry import Geometry
from storage_rack.inputs import Rack
from storage_rack.members.model import Model, level_weights, period
from storage_rack.periods import check_periods

# Each is scoped as a combination, so that a report works the one that governs and tables the other.
ALL_LEVELS = Combination("all_levels", "Every level at 67 %", ASD)
TOP_LEVEL = Combination("top_level", "Top level alone, full", ASD)


class Coefficients(NamedTuple):
    """`cross` is base shear over seismic weight; `down` is the same for each load case."""

    procedure: Procedure
    I_p: Quantity
    rho: Quantity
    k_P: Quantity
    cross: Quantity
    down: dict[str, Quantity]
    combinations: RackCombinations
    clearances: tuple[Quantity, Quantity | None]


def seismic_coefficients(
    root: Calc, rack: Rack, seismic: Seismicity, geometry: Geometry, model: Model | None
) -> Coefficients:
    """With a `model`, each load case has its own period down the aisle."""
    calc = root.scope("seismic", "Seismic coefficients")
    procedure = rmi.choose_procedure(calc, members=rack.has_members())
    I_p = rmi.importance(
        calc, procedure, seismic, public=rack.public_access, hazardous=rack.hazardous
    )
    rho = rmi.redundancy(calc, procedure, seismic)
    Omega_0 = _overstrength(calc, rho)
    combinations = rmi.rack_combinations(calc, procedure, seismic, rho=rho, Omega_0=Omega_0)
    k_P = rmi.product_factor(calc, procedure)
    z_h = _floor_height(calc, rack)
    shelving = rack.kind == "shelving"
    if shelving:
        calc.assume("The shelving is designed as a steel rack, with R = 4 in both directions.")

    def coefficient(part: Calc, symbol: str, T: Quantity | None, *, braced: bool) -> Quantity:
        return rmi.force_coefficient(
            part,
            procedure,
            seismic,
            R=rmi.response_modification(part, procedure, braced=braced),
            I_p=I_p,
            period=T,
            z_over_h=z_h,
            symbol=symbol,
            position=rack.elevated_floor,
            coefficients=rack.coefficients,
        )

    def sway(part: Calc, T: Quantity | None, C: Quantity, *, braced: bool) -> Quantity | None:
        if T is None:
            return None
        return rmi.sway_at_period(part, procedure, T, C=C, I_p=I_p, braced=braced)

    part, T_x = calc.scope("cross_aisle", "Across the aisle"), rack.period_cross_aisle
    cross = coefficient(part, "C_x", T_x, braced=True)
    sway_x = sway(part, T_x, cross, braced=True)
    across = rmi.separation(part, procedure, geometry.height, braced=not shelving, sway=sway_x)

    part, T_y, along = calc.scope("down_aisle", "Down the aisle"), rack.period_down_aisle, None
    periods = {}
    if model is None or shelving:
        C_y = coefficient(part, "C_y", T_y, braced=shelving)
        down = dict.fromkeys((ALL_LEVELS.name, TOP_LEVEL.name), C_y)
        if model is None:
            sway_y = sway(part, T_y, C_y, braced=False)
            along = rmi.separation(part, procedure, geometry.height, braced=False, sway=sway_y)
    else:
        down = {}
        if T_y is not None:
            calc.warn(
                "The period given down the aisle is replaced by that of the frame's analysis."
            )
        for case in (ALL_LEVELS, TOP_LEVEL):
            own = part.scope(case.name, combination=case)
            T = periods[case.name] = period(
                own, model, geometry, level_weights(rack, geometry, top_alone=case is TOP_LEVEL)
            )
            down[case.name] = coefficient(own, "C_y", T, braced=False)
    relied_on = sway_x if _lowers_force(seismic, T_x) else None
    check_periods(root, rack, geometry.height, relied_on, periods.get(ALL_LEVELS.name))
    return Coefficients(procedure, I_p, rho, k_P, cross, down, combinations, (across, along))


def _lowers_force(seismic: Seismicity, period: Quantity | None) -> bool:
    if period is None or seismic.S_D1 is None:
        return False
    return period / second * seismic.S_DS > seismic.S_D1


def _overstrength(calc: Calc, rho: Quantity) -> Quantity:
    description = "Overstrength factor, for anchorage"
    if calc.edition(ASCE7) == "05" and not has_overstrength_option(calc):
        because = "these editions reduce the anchors' strength instead"
        return calc.step("Omega_0", rho, description, cite=STORAGE_RACKS, because=because)
    return calc.lookup(
        "Omega_0", 2, description, cite=asce7.NONBUILDING_SYSTEMS, because="steel storage racks"
    )


def _floor_height(calc: Calc, rack: Rack) -> Quantity | None:
    if rack.elevated_floor is None:
        return None
    if calc.edition(ASCE7) == "22" and (
        rack.coefficients is None or rack.coefficients.c_ar is None
    ):
        where = "of the rack as a component. In ASCE 7-22 §15.5.3, or Table 13.6-1."
        calc.incomplete(
            "component",
            "Force on a rack above grade",
            "ASCE 7-22's coefficients for a rack above grade are not held. The forces shown use "
            "those of a support structure with R over 3; other rows give up to twice as much.",
            cite=STORAGE_RACKS,
            missing=[
                Missing("coefficients.c_ar", f"Resonance ductility factor {where}"),
                Missing("coefficients.r_po", f"Strength factor {where}"),
            ],
        )
    description = "Height of the floor over roof height"
    ratio = rack.elevated_floor.height_ratio()
    if ratio is None:
        return calc.lookup("z_h", 1, description, cite=STORAGE_RACKS, because="taken at roof level")
    return calc.step("z_h", minimum(ratio, 1), description, cite=STORAGE_RACKS)
