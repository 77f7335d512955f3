"""Design accelerations, importance and design category: what every seismic load starts from."""

import attrs

from loadpath import fields
from loadpath.calc import Calc, Incomplete, Quantity, maximum
from loadpath.calc.reuse import reusable
from loadpath.standards.asce7 import hazard_report
from loadpath.standards.asce7.design_category import design_category
from loadpath.standards.asce7.site import Site
from loadpath.standards.asce7.site_coefficients import (
    has_site_coefficients,
    long_period_coefficient,
    short_period_coefficient,
)
from loadpath.standards.editions import ASCE7, IBC
from loadpath.units import g

ADJUSTED = ASCE7.clause(
    "Accelerations adjusted for site class", {"05 10": "11.4.3", "16": "11.4.4"}, evidence="seen"
)
DESIGN = ASCE7.clause(
    "Design spectral accelerations", {"05 10 22": "11.4.4", "16": "11.4.5"}, evidence="seen"
)
SOFT_SITES = ASCE7.clause("Exceptions to site-specific analysis", {"16": "11.4.8"}, evidence="seen")
FLOOR = IBC.clause("SMS not less than SM1", {"2018 2021": "1613.2.3"}, evidence="seen")
IMPORTANCE = ASCE7.clause(
    "Seismic importance factor", {"05": "Table 11.5-1", "10 16 22": "Table 1.5-2"}, evidence="seen"
)

_IMPORTANCE = {"I": 1.0, "II": 1.0, "III": 1.25, "IV": 1.5}
# Where S1 is not given, these stand for the triggers of 11.4.8: ⅔·2.2·0.2, and ⅔·1.2·1.0.
_SD1_AT_TRIGGER = 0.29
_SDS_AT_TRIGGER = 0.8


@attrs.frozen(kw_only=True)
class Seismicity:
    """A site's design values.

    Where S1 or SD1 is missing, `category` is only a lower bound: decide with `may_be` or
    `highest_category`. `soft_site` is "D" or "E" where ASCE 7-16 11.4.8 restricts that class.
    """

    S_DS: Quantity
    S_D1: Quantity | None
    S_1: Quantity | None
    T_L: Quantity | None
    I_e: Quantity
    category: str
    highest_category: str
    risk_category: str
    site_class: str
    soft_site: str
    category_stated: bool = False

    def may_be(self, categories: str) -> bool:
        """Whether the design category is, or could be, one of these: `may_be("DEF")`."""
        return any(self.category <= each <= self.highest_category for each in categories)


@reusable
def seismicity(calc: Calc, site: Site) -> Seismicity:
    """SDS, SD1, Ie and the design category of the `[site]` table. Call it once a case.

    The steps have the ids `site.*`, and any amendment's floors are applied. A copied hazard
    report that disagrees with itself is refused.
    """
    calc = calc.scope("site", "Ground motion")
    hazard_report.refuse_disagreement(calc, site)
    soft_site = _soft_site(calc, site)
    short = _short_period(calc, site)
    long = _one_second(calc, site)
    hazard_report.check_possible(calc, site, short, long)
    S_DS = _design_short_period(calc, site, short, long, soft_site)
    S_D1 = None if long is None else _design_one_second(calc, long, soft_site)
    hazard_report.compare_with_usgs(calc, site, S_DS, S_D1)
    I_e = _importance(calc, site.risk_category)
    category, highest = design_category(calc, site, S_DS, S_D1)
    return Seismicity(
        S_DS=S_DS,
        S_D1=S_D1,
        S_1=site.s1,
        T_L=site.tl,
        I_e=I_e,
        category=category,
        highest_category=highest,
        risk_category=site.risk_category,
        site_class=site.site_class,
        soft_site=soft_site,
        category_stated=site.design_category is not None,
    )


def _short_period(calc: Calc, site: Site) -> Quantity:
    """SDS before any floor: the greatest of the ways in which it is given."""
    given = hazard_report.design_values(site.sds, site.sms)
    if given and not hazard_report.is_mapped(calc, site):
        if site.site_class == "F":
            calc.assume("Site class F: the given accelerations come from a site response analysis.")
        return maximum(*given)
    if site.ss is None:
        keys = ("sds", "sd1", "s1") if calc.edition(ASCE7) == "22" else ("ss", "s1")
        raise Incomplete(
            "Supply the site's accelerations: Ss and S1, or SDS and SD1.",
            missing=fields.missing(site, *keys, why="In the site's hazard report."),
        )
    F_a = short_period_coefficient(calc, site, site.ss)
    S_MS = calc.step(
        "S_MS", F_a * site.ss, "Short-period acceleration for the site", cite=ADJUSTED, unit=g
    )
    return maximum(2 * S_MS / 3, *given)


def _one_second(calc: Calc, site: Site) -> Quantity | None:
    """SD1 before the increase of Supplement 3. Beside Ss, the greater of mapped and given."""
    candidates = hazard_report.design_values(site.sd1, site.sm1)
    tabled = has_site_coefficients(calc, site.site_class) and not site.site_specific
    if tabled and hazard_report.is_raised_already(calc, site):
        candidates = []
    if site.s1 is not None and tabled and (site.ss is not None or not candidates):
        F_v = long_period_coefficient(calc, site.site_class, site.s1)
        S_M1 = calc.step(
            "S_M1", F_v * site.s1, "1-second acceleration for the site", cite=ADJUSTED, unit=g
        )
        candidates.insert(0, 2 * S_M1 / 3)
    return maximum(*candidates) if candidates else None


def _design_short_period(
    calc: Calc, site: Site, short: Quantity, long: Quantity | None, soft_site: str
) -> Quantity:
    cite, because = DESIGN, "as given" if short is site.sds else ""
    floored = calc.edition(IBC) in FLOOR.numbers and calc.edition(ASCE7) == "16"
    if floored and not site.site_specific and long is not None:
        raised = _is_raised(calc, soft_site)
        if (floor := 1.5 * long if raised else long) > short:
            short, cite, because = maximum(short, floor), FLOOR, "SMS is not taken less than SM1"
            if raised:
                calc.assume(
                    "SMS is held to SM1 with the increase of ASCE 7-16 Supplement 3: the greater "
                    "of two readings of the IBC."
                )
    S_DS = calc.amended("S_DS", short)
    description = "Design short-period acceleration"
    because = because if S_DS is short else ""
    return calc.step("S_DS", S_DS, description, cite=cite, unit=g, because=because)


def _design_one_second(calc: Calc, S_D1: Quantity, soft_site: str) -> Quantity:
    cite, because = DESIGN, ""
    if _is_raised(calc, soft_site):
        S_D1, cite = 1.5 * S_D1, SOFT_SITES
        because = "raised by half under Supplement 3, in place of a site-specific analysis"
    S_D1 = calc.amended("S_D1", S_D1)
    return calc.step(
        "S_D1", S_D1, "Design 1-second acceleration", cite=cite, unit=g, because=because
    )


def _is_raised(calc: Calc, soft_site: str) -> bool:
    return soft_site == "D" and calc.editions.supplement(ASCE7) >= 3


def _importance(calc: Calc, risk_category: str) -> Quantity:
    I_e = calc.amended("I_e", _IMPORTANCE[risk_category])
    record = calc.step if isinstance(I_e, Quantity) else calc.lookup
    return record("I_e", I_e, cite=IMPORTANCE, because=f"risk category {risk_category}")


def _soft_site(calc: Calc, site: Site) -> str:
    """The class whose exception in ASCE 7-16 11.4.8 applies, or might; otherwise nothing.

    A class of ASCE 7-22 that lies between two of 7-16's counts as the softer.
    """
    if calc.edition(ASCE7) != "16" or site.site_specific:
        return ""
    if site.s1 is not None:
        long_period = site.s1 >= 0.2
    else:
        given = hazard_report.design_values(site.sd1, site.sm1)
        long_period = not given or max(given) >= _SD1_AT_TRIGGER
    if site.site_class in {"CD", "D", "default"}:
        return "D" if long_period else ""
    if site.ss is not None:
        short_period = site.ss >= 1
    else:
        given = hazard_report.design_values(site.sds, site.sms)
        short_period = any(each >= _SDS_AT_TRIGGER for each in given)
    if site.site_class in {"DE", "E"} and (long_period or short_period):
        calc.assume(
            "Site class E: the exceptions of ASCE 7-16 §11.4.8 stand in for a site-specific "
            "analysis, with Fa not below 1.2 and no reduction of force for period."
        )
        return "E"
    return ""
