"""A case's layers, lowest first: the file, a site's row, the case, its row, then settings."""

from collections.abc import Iterable, Iterator, Mapping
from functools import lru_cache, partial
from pathlib import Path
from typing import Any

import attrs

from loadpath.calc.errors import Fault, InputError, quoted
from loadpath.files.cells import meant_by, with_unit
from loadpath.files.decoding import InputFile
from loadpath.project import sites
from loadpath.project.columns import NAMING, column_path
from loadpath.project.keys import (
    GATHERED_KEYS,
    SHARED_KEYS,
    SHARED_SPECS,
    Shape,
    case_shape,
    names_in,
    repeated,
)
from loadpath.project.layers import REMOVED, Layer, Origin, Write, lay, origin_of
from loadpath.project.settings import Setting, read_value
from loadpath.project.source import CaseSource, Project, ScheduleRow
from loadpath.project.structuring import UNKNOWN_KEY
from loadpath.project.supplied import SUPPLIED, with_supplied
from loadpath.project.usgs import site_class_of

_quick_write = partial(tuple.__new__, Write)  # a third of the cost of Write(...)
_BY_KEY = ("editions", *SHARED_SPECS)  # a layer gives these key by key, and all else whole


@attrs.define(eq=False)
class MergedCase:
    """A case as one table, which is all that is needed to run it again."""

    source: CaseSource
    table: dict[str, Any] = attrs.field(factory=dict)
    settings: list[Setting] = attrs.field(factory=list)  # those that concerned it
    files: tuple[InputFile, ...] = ()  # read for this case alone
    warnings: list[str] = attrs.field(factory=list)
    faults: list[Fault] = attrs.field(factory=list)
    layers: list[Layer] = attrs.field(factory=list)
    blanks: Layer = attrs.field(factory=list)  # the cells of its rows that give nothing

    def origin(self, key: str) -> Origin:
        """Where a dotted key was written, or else where it belongs."""
        path = key.split(".")
        if found := origin_of(path, [self.blanks, *self.layers]):
            return found
        shared = path[0] in SHARED_KEYS
        return Origin(self.source.project.file) if shared else _case_origin(self.source)

    def locate(self, fault: Fault) -> Fault:
        """Point a fault at the place that wrote its key."""
        if fault.file:
            return fault
        origin = self.origin(fault.key)
        if origin.column and fault.problem == UNKNOWN_KEY:
            fault = attrs.evolve(fault, remedy=f"{fault.remedy}; or list the column under ignore")
        return origin.blame(fault)


def merge(source: CaseSource, inputs: type[Any] | None) -> MergedCase:
    """The merged case. `inputs` is its system's class, if there is such a system."""
    merged, shape, project = MergedCase(source), case_shape(inputs), source.project
    site_row = _row_layer(source.site_row, shape, merged)
    file, file_table, file_faults = _file_layer(project, shape)
    merged.faults += file_faults
    case = _table_layer(source.table, _case_origin(source), shape, merged.faults)
    if SUPPLIED in source.table and SUPPLIED not in shape.specs:
        case = with_supplied(case, shape, merged.faults)
    row = _row_layer(source.row, shape, merged)
    merged.layers = [
        sites.less_other_place(file, site_row),
        site_row,
        case,
        row,
        *(_settings_layer(settings, inputs, merged) for settings in source.changes),
    ]
    faults: list[Fault] = []
    if merged.layers[0] is file:
        merged.table = lay(merged.layers[1:], shape, faults, file_table)
    else:
        merged.table = lay(merged.layers, shape, faults)
    try:
        if reply := sites.reply_named(merged.table, merged.layers, project.folder):
            merged.layers, merged.files = reply.layers, (reply.file,)
            merged.warnings += reply.warnings
            merged.table = lay(merged.layers, shape, [])
    except InputError as error:
        faults += (f if f.file else f.located(under="site.usgs") for f in error.faults)
        del merged.table["site"]  # what the response would have given is not also at fault
    merged.faults += faults
    merged.table["name"] = source.name
    _gather(merged, shape)
    if source.site_row:
        merged.warnings += sites.overruled(source.site_row, site_row, [*case, *row])
        merged.warnings += sites.borrowed(
            source.site_row, merged.blanks, merged.table, merged.layers
        )
    if source.row:
        merged.warnings += _struck_out(source.row, merged)
    return merged


@lru_cache(maxsize=16)
def _file_layer(project: Project, shape: Shape) -> tuple[Layer, dict[str, Any], list[Fault]]:
    """The same for every case of a system: the layer, its table and its faults."""
    faults: list[Fault] = []
    layer = _table_layer(project.shared, Origin(project.file, is_shared=True), shape, faults)
    return layer, lay([layer], shape, faults), faults


def _case_origin(source: CaseSource) -> Origin:
    row = f", {Path(source.row.file).name} row {source.row.number}" if source.row else ""
    return Origin(source.project.file, source.place + row)


def _table_layer(
    table: Mapping[str, Any], origin: Origin, shape: Shape, faults: list[Fault]
) -> Layer:
    layer: Layer = []
    found: list[Fault] = []
    for written, raw in table.items():
        if written in shape.specs and not isinstance(raw, (dict, list)):  # as nearly always
            layer.append(_quick_write(((written,), raw, origin)))
            continue
        if (key := shape.key(written)) != written and key in table:
            found.append(repeated(written, key))
        value = shape.inner(key).respelt(raw, found, f"{key}.") if type(raw) is not str else raw
        layer += _writes((key,), value, origin)
    faults += map(origin.blame, found)
    return layer


def _writes(path: tuple[str, ...], value: Any, origin: Origin) -> Layer:
    if len(path) == 1 and path[0] in _BY_KEY and isinstance(value, dict):
        return [w for key, each in value.items() for w in _writes((*path, key), each, origin)]
    if path == ("site", "site_class") and isinstance(value, str):
        value = site_class_of(value)
    return [Write(path, value, origin)]


def _row_layer(row: ScheduleRow | None, shape: Shape, merged: MergedCase) -> Layer:
    if row is None:
        return []
    layer, blanks, faults = _read_row(row, shape, of_sites=row is merged.source.site_row)
    merged.blanks += blanks
    merged.faults += faults
    return layer


@lru_cache(maxsize=256)  # each fixture meets every site
def _read_row(
    row: ScheduleRow, shape: Shape, *, of_sites: bool
) -> tuple[Layer, Layer, list[Fault]]:
    """What its cells give, those that give nothing, and its faults."""
    writes: dict[tuple[str, ...], Write] = {}
    blanks: Layer = []
    faults: list[Fault] = []
    for write in _cells(row, shape, blanks, faults, of_sites=of_sites):
        if write.path in writes:
            fault = repeated(write.origin.column, ".".join(write.path))
            faults.append(writes[write.path].origin.blame(fault))
        writes[write.path] = write
    return list(writes.values()), blanks, faults


def _cells(
    row: ScheduleRow, shape: Shape, blanks: Layer, faults: list[Fault], *, of_sites: bool
) -> Iterator[Write]:
    for column in (*row.cells, *row.blanks):
        written, unit = column_path(column, shape, of_sites=of_sites)
        path, spec, inner = shape.follow(written)
        origin = Origin(row.file, f"row {row.number}", column)
        if spec is None and path[0] in NAMING and column == row.named_by:
            continue
        if not (cell := meant_by(row.cells.get(column, ""), spec)):
            blanks.append(Write(path, None, origin))
            continue
        try:
            value = read_value(with_unit(cell, unit))
        except InputError as error:
            faults += (origin.blame(f.located(under=".".join(path))) for f in error.faults)
            continue
        yield from _writes(path, inner.respelt(value, faults, f"{column}."), origin)


def _struck_out(row: ScheduleRow, merged: MergedCase) -> Iterator[str]:
    """A dash may mean "none", and yet it takes the template's value as any blank does."""
    for path, _, origin in merged.blanks:
        is_ours = origin.file == row.file and origin.column in row.cells
        if is_ours and origin_of(path, merged.layers):
            cell, key = quoted(row.cells[origin.column]), ".".join(path)
            where = f"{Path(row.file).name} row {row.number}"
            yield f"{where} has {cell} for {key}, so the project's value was used."


def _settings_layer(
    settings: Iterable[Setting], inputs: type[Any] | None, merged: MergedCase
) -> Layer:
    source, layer = merged.source, []
    for setting in settings:
        if setting.path[0] != "project" and setting.concerns(source.name, inputs):
            merged.settings.append(setting)
            path, _, inner = case_shape(inputs).follow(setting.path)
            value = inner.respelt(setting.value, merged.faults, f"{setting.key}.")
            origin = Origin(source.project.file, f"{source.place}, with {setting}")
            layer += _writes(path, REMOVED if value is None else value, origin)
    return layer


def _gather(merged: MergedCase, shape: Shape) -> None:
    """No layer can drop an amendment that a lower one asks for."""
    for key in (each for each in GATHERED_KEYS if each in merged.table):
        writes = [write for layer in merged.layers for write in layer if write.path == (key,)]
        if key in shape.specs:
            if key in merged.source.project.shared:
                problem = "this case's system has an input of that name"
                merged.faults.append(Fault(problem, "Move the case to a file of its own", key))
            continue
        names: list[str] = []
        for write in writes:
            try:
                names = [] if write.value is REMOVED else [*names, *names_in(write.value)]
            except InputError as error:
                merged.faults += (write.origin.blame(f.located(under=key)) for f in error.faults)
        if writes:
            merged.table[key] = list(dict.fromkeys(names))
