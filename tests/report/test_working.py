"""What the working shows, and what it tables or leaves to the trail."""

import re

import pytest

from loadpath import LRFD, Combination, hookimpl, minimum
from loadpath.api import check
from loadpath.report.model import Equation, Heading, Values
from loadpath.units import lb
from support import EXAMPLES, shelf
from support.packages import document, words


class Tie:
    """Beside the shelf's bracket, at 0.7."""

    @hookimpl
    def loadpath_check_limit_states(self, case, calc):
        load, tie = case.inputs.load, calc.scope("tie", "Tie")
        phi = tie.step("phi", 0.75, "Resistance factor")
        edge = tie.step("psi", minimum(1, load / (10 * lb)), "Edge factor")
        yielding = tie.step("R_y", edge * load * 4, "Yield")
        gross = tie.step("R_g", load * 10, "Gross strength")
        net = tie.step("R_n", gross * 0.9, "Net strength")
        rupture = tie.step("R_r", net * 0.9, "Rupture")
        capacity = tie.step("R", phi * minimum(yielding, rupture), "Capacity")
        tie.step("aside", load * 7, "Of interest")
        for factor in (1, 2, 1.5):
            combination = Combination(f"c{factor * 10:.0f}", f"{factor}D", LRFD, {"D": factor})
            part = tie.scope(combination.name, combination=combination)
            demand = part.step("T", combination.apply(D=load), "Demand")
            part.check("tension", "Tension", demand, capacity, cite="Statics")
        tie.check("shear", "Shear", tie.step("V", load / 10, "Slight"), capacity, cite="Statics")


def body(**options):
    return document([shelf.run(plugins=[Tie()])], **options).body


def equations(parts):
    return [part.id.removeprefix("tie.tie.") for part in parts if isinstance(part, Equation)]


def test_only_the_chain_behind_a_governing_check_is_worked():
    assert equations(body())[-4:] == ["R_y", "R", "c20.T", "c20.tension"]
    assert "bracket.bending" in equations(body())
    assert "Of interest" not in words(body())


def test_constants_ones_and_terms_far_from_governing_are_gathered_on_a_line():
    (line,) = (words(p) for p in body() if isinstance(p, Values) and "Resistance" in words(p))
    assert "Resistance factor, φ = 0.75; Edge factor, ψ = 1" in line
    assert "Rupture, Rr = 810 lb (far from governing)" in line  # 100 x 10 x 0.9 x 0.9


def test_a_limit_state_far_from_governing_is_tabled():
    assert "Shear | 10 lb | 300 lb | 0.033 | pass" in words(body())  # 0.75 x 4 x 100


def test_full_prints_every_step():
    result = shelf.run(plugins=[Tie()])
    steps = {key for key, e in result.entries.items() if getattr(e, "origin", "") == "computed"}
    printed = {p.id for p in document([result], full=True).body if isinstance(p, Equation)}
    assert steps | {"tie.tie.c10.tension", "tie.tie.shear"} <= printed


def several(*loads):
    content = shelf.project()
    (case,) = content["case"]
    content["case"] = [case | {"name": f"S-{n}", "load": f"{n} lb"} for n in loads]
    return check(content, plugins=[shelf])


def test_cases_that_differ_only_in_numbers_share_the_working():
    parts = document(several(100, 50, 120)).body
    assert equations(parts) == equations(document(several(100)).body)
    assert "Load combinations, Pu" not in words(parts)
    assert "Factored load, Pu | 140 lb | 70 lb | 168 lb" in words(parts)
    assert "Bending | 0.700 pass | 0.350 pass | 0.840 pass" in words(parts)


def test_a_case_is_worked_where_its_formula_differs():
    content = shelf.project()
    content["case"].append(content["case"][0] | {"name": "B", "boxes": [{"weight": "9 lb"}]})
    parts = document(check(content, plugins=[shelf])).body
    start = next(n for n, p in enumerate(parts) if "B, where it differs" in words(p))
    assert equations(parts[start:]) == ["D"]


def test_many_cases_are_tabled_in_even_sets():
    titles = [p.text for p in document(several(*range(1, 8))).body if isinstance(p, Heading)]
    sets = [title.partition(": ")[2] for title in titles if "Calculations" in title]
    assert sets == ["S-1, S-2, S-3", "S-4, S-5, S-6, S-7"]


@pytest.mark.parametrize("path", sorted(EXAMPLES.rglob("*.toml")), ids=lambda path: path.stem)
def test_every_symbol_in_an_equation_is_defined_in_the_package(path):
    parts = document(check(path)[:8]).body
    text = repr(parts)
    symbols = (
        node
        for part in parts
        if isinstance(part, Equation)
        for form in part.forms
        for node in nodes(form)
    )
    anchors = set(re.findall("anchor='([^']+)'", text))
    assert {symbol for _, symbol, _, link in symbols if link not in anchors} <= {"π"}


def nodes(laid):
    if isinstance(laid, tuple) and laid[0] == "sym":
        yield laid
    elif isinstance(laid, list | tuple):
        for each in laid:
            yield from nodes(each)


def test_two_limit_states_of_one_name_in_sibling_scopes_are_both_listed():
    class Struts:
        @hookimpl
        def loadpath_check_limit_states(self, case, calc):
            combination = Combination("dead", "1.4D", LRFD, {"D": 1.4})
            for name, strength in (("upper", 1400), ("lower", 2800)):
                part = calc.scope(name, combination=combination)
                load = combination.apply(D=case.inputs.load)
                part.check("buckling", f"The {name} strut", load, strength * lb, cite="Statics")

    text = words(document([shelf.run(plugins=[Struts()])]).body)
    assert "The upper strut" in text
    assert "The lower strut" in text
