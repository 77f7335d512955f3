"""What cases share is worked once, and no case can tell."""

import tomllib

import pytest

from loadpath import Calc, CalcError, Status, hookimpl
from loadpath.api import check
from loadpath.audit.records import case_records
from loadpath.calc.calculation import share
from loadpath.calc.reuse import reusable
from loadpath.engine.case import run_case
from loadpath.engine.plugins import Registry
from loadpath.project.file import load_project
from support import EXAMPLES

EDITIONS = Calc("IBC 2021").editions
PLAIN = {}
PINNED = {"departure": [{"step": "site.S_DS", "value": 0.1, "reason": "As submitted"}]}
WAIVED = {"departure": [{"waive": "anchor.thickness", "reason": "Tested in place"}]}
THIN = {"concrete": {"thickness": "5 in"}}  # the anchor's least is 6 in


def racks(*changes, **options):
    project = tomllib.loads((EXAMPLES / "whole_rack.toml").read_text(encoding="utf-8"))
    rack = project["case"][0]
    cases = [rack | each | {"name": str(n)} for n, each in enumerate(changes)]
    return check(project | {"case": cases}, **options)


def shaking(results):
    return [each.step("site.S_DS").value for each in results]


@pytest.mark.parametrize("path", sorted(EXAMPLES.glob("*.toml")), ids=lambda path: path.stem)
def test_a_trail_is_the_same_with_nothing_shared(path, monkeypatch):
    sources, registry = list(load_project(path).cases()), Registry()

    def trails():
        return [case_records(run_case(each, registry), detail="full") for each in sources]

    first, second = trails(), trails()
    monkeypatch.setattr("loadpath.engine.case.share", lambda *_: None)
    assert first == second == trails()


def test_only_cases_at_one_site_share_its_ground_motion():
    results = racks(PLAIN, {"level_load": "1000 lb"}, {"site": {"sds": 0.9}})
    assert results[0].step("site.S_DS") is results[1].step("site.S_DS")
    assert shaking(results) == [0.6, 0.6, 0.9]


def test_a_pin_neither_takes_a_shared_value_nor_gives_one():
    assert shaking(racks(PINNED, PLAIN, PINNED, PLAIN)) == [0.1, 0.6, 0.1, 0.6]


def test_a_waiver_reaches_no_other_case():
    results = racks(THIN, THIN | WAIVED, THIN)
    statuses = [each.check("anchor.thickness").status for each in results]
    assert statuses == [Status.FAIL, Status.CONDITIONAL, Status.FAIL]


def test_each_edition_cites_its_own_clause():
    results = racks(PLAIN, {"code": "IBC 2015"}, PLAIN)
    assert [each.step("site.S_DS").clause[:9] for each in results] == [
        "ASCE 7-16", "ASCE 7-10", "ASCE 7-16"
    ]  # fmt: skip


def test_a_site_that_stops_one_case_stops_the_next():
    results = racks(*[{"site": {"site_class": "F", "ss": 1.0}}] * 2)
    assert [each.status for each in results] == [Status.INCOMPLETE] * 2
    assert results[0].missing == results[1].missing != []


def test_an_outsider_that_writes_on_a_step_spoils_no_other_case():
    class Meddler:
        @hookimpl
        def loadpath_check_limit_states(self, case, calc):
            if case.name == "0":
                calc["site.S_DS"].value = 0.01

    spoilt, later = racks(PLAIN, PLAIN, plugins=[Meddler()])
    assert spoilt.status is Status.ERROR
    assert shaking([later]) == [0.6]


@reusable
def two(calc):
    calc.assume("It is two.")
    return calc.step("x", 2)


def sharing(memory):
    calc = Calc(EDITIONS)
    share(calc, memory)
    return calc


def test_shared_work_brings_its_notes_and_keeps_each_heading():
    memory = {}
    calcs = [sharing(memory) for _ in range(3)]
    steps = [
        two(calc.scope("a", title).scope("b")) for calc, title in zip(calcs, "AAZ", strict=True)
    ]
    assert steps[0] is steps[1] is calcs[1]["a.b.x"]
    assert [step.scope.parent.title for step in steps] == ["A", "A", "Z"]
    assert [note.text for note in calcs[1].notes] == ["It is two."]


def test_shared_work_takes_its_calculation_by_name_too():
    assert two(calc=sharing({})) == two(calc=Calc(EDITIONS)) == 2


def test_shared_work_cannot_use_an_id_twice():
    calc = sharing({})
    two(calc)
    with pytest.raises(CalcError, match="used twice"):
        two(calc)
