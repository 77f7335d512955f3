"""A maker's value far beyond any rack's is most likely in the wrong unit. The bounds are ours."""

from collections.abc import Iterable

from loadpath import Calc, Missing, Quantity
from loadpath.standards import rmi
from loadpath.units import kip, kip_in
from storage_rack.inputs import Rack
from storage_rack.inputs.members import Connector

_OF_A_CONNECTOR = {"stiffness": 20_000 * kip_in, "moment": 1000 * kip_in, "shear": 100 * kip}
_OF_A_BASE, _OF_A_SPACER = 100_000 * kip_in, 100 * kip
_WHY = "As the maker's report of its tests has it: check the unit."


def doubt_tested_values(calc: Calc, rack: Rack, connectors: Iterable[Connector | None]) -> None:
    """One incomplete check, which an engineer may waive, if any is beyond its bound."""
    bounds: list[tuple[object, str, Quantity]] = [
        (rack.frame, "base", _OF_A_BASE),
        (rack.bracing, "spacer_strength", _OF_A_SPACER),
    ]
    for connector in {id(each): each for each in connectors}.values():
        bounds += [(connector, key, most) for key, most in _OF_A_CONNECTOR.items()]
    doubted = [
        (Missing(key, _WHY, table), value)
        for table, key, most in bounds
        if isinstance(value := getattr(table, key, None), Quantity) and value > most
    ]
    if doubted:
        values = ", ".join(dict.fromkeys(str(value) for _, value in doubted))
        calc.incomplete(
            "tested",
            "The maker's tested values",
            f"Far beyond what a rack's joints reach: {values}. Confirm the value and its unit.",
            cite=rmi.STORAGE_RACKS,
            missing=[key for key, _ in doubted],
        )
