"""Runs one case through its plugins. Whatever they do, the answer is a result."""

from collections.abc import Callable, Iterable, Iterator
from typing import Any

from loadpath.calc.calculation import Calc, share
from loadpath.calc.errors import Fault, InputError
from loadpath.calc.gauges import conditions_of
from loadpath.calc.records import Note, Status, worst
from loadpath.calc.specs import fold
from loadpath.catalog.tables import Catalogs, built_in
from loadpath.catalog.usage import known_kinds, passed_over, unknown_kinds
from loadpath.engine.amending import amendment_notes, amendments_named
from loadpath.engine.departures import applied_departures, unmatched_departures
from loadpath.engine.errors import PluginError, explain_exception
from loadpath.engine.hooks import run_plugins
from loadpath.engine.plugins import Registry
from loadpath.engine.results import CaseResult
from loadpath.engine.silence import Table, Wanted, declare_gaps, tables_in, wanted
from loadpath.engine.submitted import compare_submitted
from loadpath.project.case import Case
from loadpath.project.merging import MergedCase, merge
from loadpath.project.resolving import ResolvedCase, resolve
from loadpath.project.settings import Setting
from loadpath.project.source import CaseSource, Project
from loadpath.project.supplied import value_at
from loadpath.standards.editions import ASCE7


def run_case(
    source: CaseSource, registry: Registry, *, strict: bool = False, sections: bool = False
) -> CaseResult:
    """Check one case. `sections` also asks its plugins for their parts of the report."""
    result = CaseResult(merge(source, registry.inputs_of(source.system)), strict)
    try:
        _run(result, registry, sections=sections)
        if result.missing:
            result.missing += _further_needs(result, registry)
    except InputError as error:
        result.faults = tuple(dict.fromkeys(map(result.merged.locate, error.faults)))
    except PluginError as error:
        result.crash = str(error)
    except Exception as error:  # in a plugin's input class, or in us; other cases must still run
        result.crash = f"A case of {source.system} met a fault: {explain_exception(error)}."
    if result.faults or result.crash:
        result.status = Status.ERROR
    return result


def failed_case(source: CaseSource, registry: Registry, crash: str, *, strict: bool) -> CaseResult:
    """The result of a case that could not be run at all."""
    return CaseResult(merge(source, registry.inputs_of(source.system)), strict, crash=crash)


def open_case(source: CaseSource, registry: Registry, *, strict: bool) -> Case[Any]:
    """The case as its plugin would receive it. Raises `InputError` or `PluginError`."""
    merged = merge(source, registry.inputs_of(source.system))
    try:
        return _open(merged, registry, strict=strict)[0]
    except InputError as error:
        raise InputError.of(map(merged.locate, error.faults)) from None


def _open(
    merged: MergedCase, registry: Registry, *, strict: bool
) -> tuple[Case[Any], ResolvedCase]:
    source = merged.source
    opened: list[Catalogs] = []  # only once the system is known to exist

    def catalogs() -> Catalogs:
        if not opened:
            plugin = registry.offer(source.system)[1]
            opened.append(registry.catalogs(plugin, source.project.catalogs).unread())
        return opened[0]

    resolved = _resolve(merged, registry, catalogs, strict=strict)
    system = registry.offer(source.system)[0]
    tables = {name: table.value for name, table in resolved.shared.items()}
    mapped = resolved.editions[ASCE7] != "22"
    return Case(source.name, system.name, resolved.own.value, catalogs(), tables, mapped), resolved


def _run(result: CaseResult, registry: Registry, *, sections: bool) -> None:
    case, resolved = _open(result.merged, registry, strict=result.strict)
    system, plugin = registry.offer(result.system)
    without = resolved.without
    general = registry.general_without(without)
    result.switched_off = tuple(each.name for each in registry.general if each not in general)
    result.amendments = amendments_named(resolved.amendments, registry)
    departures = () if result.strict else resolved.departures
    calc = Calc(resolved.editions.amended(result.amendments), departures)
    if plugin.built_in and not general:  # an outsider could write on a shared record
        share(calc, registry.memory)
    for table in (*resolved.shared.values(), resolved.own):
        calc.entries |= {entry.id: entry for entry in table.listing.entries}
    result.title, result.editions = system.title, resolved.editions.titles()
    result.catalogs = case.catalogs.all

    wanted_sections = result.sections if sections else None
    finished = run_plugins(registry, [plugin, *general], case, calc, wanted_sections)

    result.tables = _tables_read(result.merged, resolved, case)
    declare_gaps(calc, result.tables)
    assumptions = _input_assumptions(resolved, case)
    for text in (text for each in assumptions for text in conditions_of(each)):
        calc.condition(text)
    result.entries, result.checks = calc.entries, calc.checks
    result.missing = wanted(result.checks, result.tables)
    result.departures = applied_departures(departures, calc)
    warnings = [*result.source.project.warnings, *result.merged.warnings]
    warnings += _plugin_warnings(registry, without)
    warnings += _input_warnings(resolved, case, calc)
    excused = not finished or any(check.kind == "exemption" for check in result.checks)
    warnings += unmatched_departures(departures, calc, excused=excused)
    if not result.weighs_strength:
        warnings.append("No strength was checked in this case, and no exemption is cited.")
    result.submitted = compare_submitted(resolved.submitted, calc.entries)
    result.notes = [
        *(Note("warning", text) for text in warnings),
        *amendment_notes(calc, finished=finished),
        *(Note("assumption", text) for text in assumptions),
        *calc.notes,
        *passed_over(result.source.project.catalogs if finished else (), case.catalogs),
        *(Note("by others", text) for text in system.by_others),
        *_circumstances(result, resolved),
    ]
    statuses = {check.status for check in result.checks}
    result.status = worst(statuses | {Status.CONDITIONAL} if result.departures else statuses)


def _circumstances(result: CaseResult, resolved: ResolvedCase) -> Iterator[Note]:
    for name in result.switched_off:
        yield Note("by others", f"The checks of the plugin {name}, which the project switches off.")
    yield from (Note("information", text) for text in result.source.project.notes)
    for file in result.merged.files:
        yield Note("information", f"The site's values were read from {file.name}.")
    if result.strict and resolved.departures:
        yield Note("information", f"Strict: departures were ignored ({len(resolved.departures)}).")


def _plugin_warnings(registry: Registry, without: Iterable[str]) -> list[str]:
    absent = (name for name in without if all(fold(name) != fold(p.name) for p in registry.plugins))
    unknown = [f"The plugin {name} is switched off, but is not installed." for name in absent]
    return [*registry.problems, *unknown]


def _further_needs(result: CaseResult, registry: Registry) -> list[Wanted]:
    """What a case that stopped for want of a key will lack once it has it. No number is kept."""
    settings = [
        Setting(each.path, each.spec.stand_in)
        for each in result.missing
        if each.spec and each.spec.stand_in is not None
        if value_at(result.merged.table, each.path) is None
    ]
    if not settings:
        return []
    further = run_case(result.source.changed(settings), registry, strict=result.strict)
    # What only an exceeded limit asks for may be the stand-ins' doing.
    doubtful = set(wanted((c for c in further.checks if c.demand is not None), further.tables))
    doubtful -= set(wanted((c for c in further.checks if c.demand is None), further.tables))
    known = {each.key for each in (*result.missing, *doubtful)}
    return [each for each in further.missing if each.key not in known]


def _tables_read(merged: MergedCase, resolved: ResolvedCase, case: Case[Any]) -> list[Table]:
    tables = tables_in((), resolved.own.value, merged.table, [])
    for name, table in resolved.shared.items():
        if name in case.tables_read:
            tables_in((name,), table.value, merged.table[name], tables)
    return tables


def _resolve(
    merged: MergedCase, registry: Registry, catalogs: Callable[[], Catalogs], *, strict: bool
) -> ResolvedCase:
    source = merged.source
    faults = _unknown_catalogs(source.project, registry)
    for name in source.project.requires:
        try:
            registry.require(name)
        except InputError as error:
            faults += (fault.located(file=source.project.file) for fault in error.faults)
    try:
        resolved = resolve(
            merged, lambda name: registry.offer(name)[0].inputs, catalogs, strict=strict
        )
    except InputError as error:
        faults += error.faults
    if faults:
        raise InputError.of(faults)
    return resolved


def _unknown_catalogs(project: Project, registry: Registry) -> list[Fault]:
    if {each.kind for each in project.catalogs} <= {each.kind for each in built_in()}:
        return []
    known = known_kinds(registry.catalogs())
    ours = {system.name for each in registry.plugins if each.built_in for system in each.systems}
    outsiders = not project.systems or project.systems - ours or registry.general
    faults = unknown_kinds(project.catalogs, known, only_slips=bool(outsiders))
    return [fault.located(file=project.file) for fault in faults]


def _input_assumptions(resolved: ResolvedCase, case: Case[Any]) -> Iterable[str]:
    read = [table for name, table in resolved.shared.items() if name in case.tables_read]
    return dict.fromkeys(text for t in (*read, resolved.own) for text in t.listing.assumptions)


def _input_warnings(resolved: ResolvedCase, case: Case[Any], calc: Calc) -> list[str]:
    """The doubts about the tables that were read. The others leave the record."""
    warnings = []
    for name, table in resolved.shared.items():
        if name in case.tables_read:
            warnings += table.listing.warnings
        else:
            for entry in table.listing.entries:
                del calc.entries[entry.id]
    return warnings + resolved.own.listing.warnings
