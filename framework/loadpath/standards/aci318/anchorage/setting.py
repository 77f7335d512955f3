"""What every limit state of one anchorage works from, and what each hands back."""

from collections.abc import Sequence
from functools import cache, cached_property
from math import inf
from typing import NamedTuple

import attrs

from loadpath import fields
from loadpath.calc import LRFD, Calc, Incomplete, Missing, Quantity, Step, minimum, sqrt
from loadpath.calc.citations import Citation
from loadpath.calc.quantity import as_quantity
from loadpath.calc.specs import spec_of
from loadpath.standards.aci318.anchorage import clauses
from loadpath.standards.aci318.anchorage.anchor import IN_REPORT, Anchor
from loadpath.standards.aci318.anchorage.layout import Edges, Placing, Position
from loadpath.standards.aci318.concrete import ON_DRAWINGS, Concrete
from loadpath.standards.editions import ACI318
from loadpath.units import psi

FIVE_THIRDS = as_quantity(5) / 3  # prints as a fraction
_PHI_BY_CATEGORY = {1: 0.65, 2: 0.55, 3: 0.45}
_FACES = {"top": "top", "soffit": "underside"}


class Mode(NamedTuple):
    """A limit state: the id and title of its check."""

    name: str
    title: str
    cite: Citation


class Strength(NamedTuple):
    """A strength before and after its reduction factors.

    With `missing`, it is only a lower bound: a harsher condition's value stands in for those.
    """

    nominal: Quantity
    design: Quantity
    missing: Sequence[Missing] = ()


class Usage(NamedTuple):
    """One limit state under one load.

    `strength` is `Incomplete` where data is missing, and None where the limit state does not
    arise, with the reason in `because`. `concentric` is the design strength before any
    eccentricity.
    """

    mode: Mode
    demand: Quantity | None
    strength: Strength | Incomplete | None
    concentric: Quantity | None = None
    because: str = ""

    @property
    def ratio(self) -> float:
        """Demand over design strength; 0 where there is none to work."""
        if self.demand is None or not isinstance(self.strength, Strength):
            return 0.0
        return share(self.demand.value, self.strength.design.value)


def share(demand: float, strength: float) -> float:
    """A ratio for ranking, in which no strength is the worst."""
    return demand / strength if strength > 0 else inf


def known_ratio(demand: float, strength: Strength | Incomplete | None) -> float:
    """For a load that is only tried. Raises `Incomplete` where data could decide the check."""
    if strength is None or not demand:
        return 0.0
    if isinstance(strength, Incomplete) or (strength.missing and demand > strength.design.value):
        raise Incomplete("The limit state lacks data.")
    return share(demand, strength.design.value)


class Setting(Placing):
    """The anchor, the concrete and the layout, with the values that tension and shear share."""

    def __init__(
        self,
        calc: Calc,
        anchor: Anchor,
        concrete: Concrete,
        positions: Sequence[Position],
        edges: Edges,
        inputs: object = None,
        face: str | None = None,
    ) -> None:
        super().__init__(calc, positions, edges)
        self.anchor = anchor
        self.concrete = concrete
        self.inputs = inputs
        self.edition = calc.edition(ACI318)
        deck = concrete.deck
        self.in_soffit = deck is not None and deck.position == "soffit"
        self.atop_deck = deck is not None and deck.position == "top"
        self.face = concrete.face or face or (_FACES[deck.position] if deck else None)
        # On deck, only the concrete above the flutes counts.
        self.h_a = deck.topping if deck else None if concrete.on_deck else concrete.thickness

        most = (10_000 if anchor.cast_in else 8000) * psi
        self.f_c = calc.step(
            "f_c", minimum(concrete.strength, most), cite=clauses.CONCRETE_CAP, symbol="f'_c"
        )
        self.lambda_a = self._lightweight_factor()
        self.root_f_c = sqrt(self.f_c / psi)
        self.tension = calc.scope("tension", "Strength in tension")
        self.shear = calc.scope("shear", "Strength in shear")

    def unknown(self, *keys: str) -> list[Missing]:
        """Those of the anchor's `keys` that it lacks, each with where it is found."""
        return unknown(self.anchor, *keys)

    def lacks(self, what: str, *keys: str) -> Incomplete:
        """That the anchor's `what` is not known, asking for `keys`."""
        return Incomplete(f"Supply the anchor's {what}.", missing=self.unknown(*keys))

    def asking(self, key: str, why: str) -> list[Missing]:
        """An option of `Anchorage`, if the system's inputs have a key for it."""
        table = key.partition(".")[0]
        return [Missing(key, why, self.inputs)] if hasattr(self.inputs, table) else []

    @property
    def lacks_thickness(self) -> Incomplete:
        """What to ask for where `h_a` is None."""
        concrete, needs = self.concrete, "Supply the thickness of the concrete above the flutes."
        if concrete.deck is not None:
            return Incomplete(needs, missing=fields.missing(concrete.deck, "topping"))
        if not concrete.on_deck:
            needs = "Supply the thickness of the concrete."
            return Incomplete(needs, missing=fields.missing(concrete, "thickness"))
        sides = " or ".join(f'"{each}"' for each in self.deck_positions)
        missing = [
            Missing("deck.position", f"Where the anchors enter: {sides}.", concrete),
            Missing("deck.topping", f"Concrete above the flutes. {ON_DRAWINGS}", concrete),
        ]
        needs = "The concrete is on metal deck. Supply its topping, and the side that is anchored."
        return Incomplete(needs, missing=missing)

    @property
    def deck_positions(self) -> list[str]:
        """The sides of a deck that the anchors could enter."""
        return [side for side, face in _FACES.items() if face == self.face] or list(_FACES)

    def restrained(self, direction: str) -> bool:
        """Whether supplementary reinforcement restrains a breakout in "tension" or "shear"."""
        return self.concrete.supplementary_reinforcement in {direction, "both"}

    def phi_tension(
        self, name: str, *, restrained: bool = False, reported: Quantity | None = None
    ) -> Step:
        """φ for a concrete failure in tension. `reported` is that limit state's own."""
        phi, because = self._phi_unrestrained if reported is None else self._phi(reported)
        if restrained:
            phi = minimum(phi + 0.10, 0.75)
        because += ", Condition A" if restrained else ", Condition B"
        return record_phi(self.tension, name, phi, because)

    @cached_property
    def _phi_unrestrained(self) -> tuple[Quantity | float, str]:
        return self._phi(self.anchor.phi_breakout_n)

    def _phi(self, reported: Quantity | None) -> tuple[Quantity | float, str]:
        anchor = self.anchor
        if anchor.cast_in:
            by_rule, because = 0.70, "cast-in"
        elif anchor.category is not None:
            category = round(anchor.category.value)
            by_rule, because = _PHI_BY_CATEGORY[category], f"category {category}"
        elif reported is not None:
            by_rule, because = _PHI_BY_CATEGORY[1], ""
        else:
            self.calc.assume("The anchor's category is not given, and is taken as 3.")
            by_rule, because = _PHI_BY_CATEGORY[3], "category 3"
        if reported is not None:
            return minimum(reported, by_rule), "as reported"
        return by_rule, because

    def _lightweight_factor(self) -> Step:
        factor, because = self.concrete.lightweight_factor, f"{self.concrete.weight} concrete"
        if factor < 1 and not self.anchor.cast_in and self.edition in {"05", "08"}:
            factor, because = 0.6, f"post-installed in {because}"
            self.calc.assume(
                "This edition of ACI 318 leaves post-installed anchors in lightweight concrete to "
                "their evaluation reports. The 0.6 usual in those reports is taken."
            )
        elif factor < 1 and self.anchor.type in {"expansion", "screw", "adhesive"}:
            factor, because = 0.8 * factor, f"0.8λ: {self.anchor.type} anchor in {because}"
        return self.calc.step("lambda_a", factor, cite=clauses.LIGHTWEIGHT, because=because)


def unknown(anchor: Anchor, *keys: str) -> list[Missing]:
    """Those of the anchor's `keys` that it lacks, each with where it is found."""
    return [Missing(key, _why(key), anchor) for key in keys if getattr(anchor, key) is None]


@cache
def _why(key: str) -> str:
    """Worked out once, as every anchorage has some keys ready to ask for."""
    return f"{spec_of(attrs.fields_dict(Anchor)[key]).description}. {IN_REPORT[key]}"


def record_phi(calc: Calc, name: str, phi: Quantity | float, because: str) -> Step:
    """Record a strength reduction factor."""
    return calc.step(name, phi, cite=clauses.PHI, because=because, basis=LRFD)
