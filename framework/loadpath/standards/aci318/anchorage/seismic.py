"""The seismic options, and the factors that turn a nominal strength into a design strength."""

from collections.abc import Callable
from typing import Any, TypeVar

from loadpath.calc import Calc, Quantity, Step
from loadpath.calc.citations import Citation
from loadpath.calc.reuse import reusable
from loadpath.standards.aci318.anchorage import clauses
from loadpath.standards.aci318.anchorage.setting import Setting, Strength
from loadpath.standards.editions import ACI318, IBC
from loadpath.units import lb

Worked = TypeVar("Worked")

NOT_SEISMIC = "none"
DUCTILE_ANCHOR = "ductile anchor"
_ASSUMED = {
    "overstrength": "includes the overstrength factor",
    "attachment yields": "is the most that the attachment delivers as it yields in a ductile way, "
    "with its overstrength and strain hardening",
    "non-yielding attachment": "is the most that a non-yielding attachment can deliver",
}
SEISMIC_SHEAR_OPTIONS = tuple(_ASSUMED)
SEISMIC_OPTIONS = (NOT_SEISMIC, *_ASSUMED, DUCTILE_ANCHOR)


def has_overstrength_option(calc: Calc) -> bool:
    """False under ACI 318-05 and -08, which reduce the strength instead of raising the load."""
    return calc.edition(ACI318) not in {"05", "08"}


class Regime:
    """Design strengths for one kind of load: seismic under a pair of options, or static.

    Each is recorded once. `suffix` sets a second regime's ids apart from the first's.
    """

    def __init__(self, setting: Setting, tension: str, shear: str, suffix: str = "") -> None:
        self.options = {"tension": tension, "shear": shear}
        self.seismic = tension != NOT_SEISMIC
        self.suffix = suffix
        self._worked: dict[object, Any] = {}
        self._factors: dict[tuple[str, bool], list[Step]] = {}
        for direction, scope in (("tension", setting.tension), ("shear", setting.shear)):
            option = self.options[direction]
            factors = () if suffix else _record_factors(scope, direction, option, self.seismic)
            # Only ACI 318-05 puts the 0.75 on steel as well.
            on_steel = factors if setting.edition == "05" else factors[1:]
            self._factors[direction, False] = [k for k in factors if k.value != 1]
            self._factors[direction, True] = [k for k in on_steel if k.value != 1]
        if self.seismic and not setting.concrete.cracked:
            setting.calc.warn(
                "Seismic anchorage is checked in uncracked concrete. ACI 318 allows that only "
                "where it is shown that the concrete stays uncracked."
            )

    def once(self, key: object, work: Callable[["Regime"], Worked]) -> Worked:
        """`work(self)`, the first time that `key` is asked for."""
        if key not in self._worked:
            self._worked[key] = work(self)
        result: Worked = self._worked[key]
        return result

    def design(
        self,
        calc: Calc,
        name: str,
        nominal: Quantity,
        phi: Quantity,
        description: str,
        cite: Citation,
        *,
        steel: bool = False,
    ) -> Strength:
        """The design strength `name`, such as "phiN_cb"; its N or V gives the direction."""
        key = calc, name
        if key not in self._worked:
            factor = phi
            for k in self._factors["tension" if name.startswith("phiN") else "shear", steel]:
                factor = k * factor
            symbol = f"phi{nominal.symbol}" if isinstance(nominal, Step) else name
            if self.suffix:
                symbol = symbol.removesuffix(self.suffix) + self.suffix
                description += ", without earthquake"
            step = calc.step(
                name + self.suffix, factor * nominal, description, cite=cite, symbol=symbol, unit=lb
            )
            self._worked[key] = Strength(nominal, step)
        strength: Strength = self._worked[key]
        return strength


@reusable
def _record_factors(calc: Calc, direction: str, option: str, seismic: bool) -> tuple[Step, Step]:
    in_tension, older = direction == "tension", not has_overstrength_option(calc)
    cite = clauses.SEISMIC_TENSION if in_tension else clauses.SEISMIC_SHEAR
    because = f"seismic option: {option}"
    if option in _ASSUMED:
        calc.assume(_assumption(direction, option, older=older))
    k_seismic = calc.step(
        "k_seismic",
        0.75 if seismic and (in_tension or older) else 1,
        f"Seismic factor on strength in {direction}",
        cite=clauses.SEISMIC_TENSION_FACTOR if in_tension or older else cite,
        because=because,
    )
    brittle = older and option in {"overstrength", "non-yielding attachment"}
    if brittle and calc.edition(ACI318) == "08":
        cite = clauses.NONDUCTILE
    elif brittle and calc.edition(IBC) == "2006":
        cite = clauses.NONDUCTILE_2006
    k_nonductile = calc.step(
        "k_nonductile",
        0.4 if brittle else 1,
        "Factor on an anchorage that is not ductile (0.4 up to ACI 318-08)",
        cite=cite,
        because=because,
    )
    return k_seismic, k_nonductile


def _assumption(direction: str, option: str, *, older: bool) -> str:
    if older and option != "attachment yields":
        return (
            f"Anchors in seismic {direction} are not taken as ductile. This edition of ACI 318 "
            "has no overstrength option, so they take 0.4 of their design strength, as "
            "IBC 2006 and 2009 allow."
        )
    return f"The seismic {direction} on the anchors {_ASSUMED[option]}."
