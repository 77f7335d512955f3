"""The anchors and the concrete that the chapter covers: ACI 318-19 17.2 and 17.3."""

from loadpath.calc import Calc, Quantity
from loadpath.calc.reuse import reusable
from loadpath.standards.aci318.anchorage import clauses
from loadpath.standards.aci318.anchorage.anchor import Anchor
from loadpath.standards.aci318.anchorage.setting import Setting, unknown
from loadpath.standards.aci318.concrete import NO_SPLITTING
from loadpath.units import inch, psi

_CRACKED_DATA = ("k_cr", "np_cr", "np_eq", "vsa_eq", "tau_cr", "np_deck_cr", "np_deck_eq")
_UNCRACKED_DATA = ("k_uncr", "np_uncr", "tau_uncr", "np_deck_uncr")
_TESTED = "The breakout rules do not cover it: its strength must come from tests."


def check_qualification(setting: Setting) -> None:
    """Guard each range that the strengths hold within."""
    anchor = setting.anchor
    _check_concrete_strength(setting.calc, anchor, setting.concrete.strength, setting.in_soffit)
    if not anchor.cast_in and setting.concrete.cracked:
        _check_cracked(setting)
        if setting.layout.sides:
            _state_splitting(setting)
    if anchor.type == "screw":
        _check_screw_embedment(setting)
    if anchor.adhesive:
        _check_adhesive_embedment(setting)
    if setting.edition in {"05", "08"}:
        setting.calc.require(
            "size",
            "Size of the anchor",
            anchor.diameter <= 2 * inch and anchor.hef <= 25 * inch,
            cite=clauses.EMBEDMENT_RANGE,
            because="This edition covers diameters up to 2 in and embedments up to 25 in.",
            outside=_TESTED,
        )


@reusable
def _check_concrete_strength(calc: Calc, anchor: Anchor, strength: Quantity, soffit: bool) -> None:
    calc.limit(
        "concrete_strength",
        "Concrete strength for anchors",
        strength,
        at_least=(3000 if soffit else 2500) * psi,
        cite=clauses.REPORT if soffit else clauses.LEAST_CONCRETE,
        outside="Anchors are not qualified in concrete this weak. Have them tested in place.",
    )
    if not anchor.cast_in:
        calc.limit(
            "strong_concrete",
            "Greatest concrete strength for post-installed anchors",
            strength,
            at_most=8000 * psi if anchor.fc_max is None else anchor.fc_max,
            cite=clauses.CONCRETE_CAP,
            outside="A post-installed anchor must have been tested in concrete this strong.",
            missing=unknown(anchor, "fc_max"),
        )


def _check_cracked(setting: Setting) -> None:
    """Data for uncracked concrete alone mark a product that may not be used in cracked."""
    calc, anchor = setting.calc, setting.anchor
    if any(getattr(anchor, key) is not None for key in _CRACKED_DATA):
        return
    if all(getattr(anchor, key) is None for key in _UNCRACKED_DATA):
        calc.condition("The anchor is qualified for use in cracked concrete.")
        return
    calc.incomplete(
        "cracked",
        "Qualification for cracked concrete",
        "The anchor has data for uncracked concrete only. Supply those for cracked concrete, or "
        "choose an anchor that is qualified for it.",
        cite=clauses.QUALIFICATION,
        missing=setting.unknown("tau_cr" if anchor.adhesive else "k_cr"),
    )


def _state_splitting(setting: Setting) -> None:
    """Within cac, uncracked concrete can be the weaker, through its factor for splitting."""
    anchor, layout = setting.anchor, setting.layout
    c_ac = max(each.value for each in (4 * anchor.hef, anchor.cac) if each is not None)
    if min(layout.edge_distances(layout.everyone)) < c_ac:
        setting.calc.condition(NO_SPLITTING)


def _check_screw_embedment(setting: Setting) -> None:
    calc, anchor = setting.calc, setting.anchor
    if setting.edition != "19":
        calc.assume(
            "ACI 318 covers screw anchors from its 2019 edition. Under this one they are "
            "designed as its other post-installed anchors, as their evaluation reports direct."
        )
    within = 5 * anchor.diameter <= anchor.hef <= 10 * anchor.diameter and anchor.hef >= 1.5 * inch
    tested = anchor.k_cr is not None or (anchor.k_uncr is not None and not setting.concrete.cracked)
    because = f"It is {'' if within else 'not '}from 5 to 10 diameters, and at least 1½ in."
    if tested and not within:
        because = "The anchor's own effectiveness factor comes from tests at this embedment."
    calc.require(
        "embedment",
        "Embedment of a screw anchor",
        within or tested or setting.in_soffit,
        cite=clauses.SCREW_RANGE,
        because="Its strength in the soffit comes from tests." if setting.in_soffit else because,
        outside=_TESTED,
        missing=setting.unknown("k_cr" if setting.concrete.cracked else "k_uncr"),
    )


def _check_adhesive_embedment(setting: Setting) -> None:
    calc, anchor = setting.calc, setting.anchor
    calc.require(
        "embedment",
        "Embedment of an adhesive anchor",
        4 * anchor.diameter <= anchor.hef <= 20 * anchor.diameter,
        cite=clauses.EMBEDMENT_RANGE,
        because="The model of bond holds from 4 to 20 diameters.",
        outside="Choose an embedment within that range.",
    )
    if anchor.hef_min is not None:
        title = "Least embedment of the adhesive"
        calc.limit(
            "least_embedment", title, anchor.hef, at_least=anchor.hef_min, cite=clauses.REPORT
        )
    if anchor.hef_max is not None:
        title = "Greatest embedment of the adhesive"
        calc.limit("most_embedment", title, anchor.hef, at_most=anchor.hef_max, cite=clauses.REPORT)
