"""Work that the cases of a job share, such as their site's ground motion, is done once."""

from collections.abc import Callable
from functools import wraps
from typing import Any, NamedTuple, TypeAlias, TypeVar, cast

from loadpath.calc.errors import CalcError, Incomplete, InputError
from loadpath.calc.records import Entry, Note

Work = TypeVar("Work", bound=Callable[..., Any])  # its first argument is the calculation

_MOST = 64


class _Worked(NamedTuple):
    result: Any
    entries: dict[str, Entry]
    notes: dict[Note, None]
    arguments: object  # held, so that no other object can take one of their ids


Memory: TypeAlias = dict[tuple[object, ...], _Worked]


def reusable(work: Work) -> Work:
    """Mark work that reads nothing but the editions and its arguments, and changes neither.

    In a calculation with a memory, the very same arguments give the very same records.
    """

    @wraps(work)
    def reuse(calc: Any, *arguments: Any, **named: Any) -> Any:
        memory, scope = calc._memory, calc._scope
        if memory is None or scope.combination is not None:
            return work(calc, *arguments, **named)
        key = [work, calc.editions, calc._prefix, *named, *map(id, (*arguments, *named.values()))]
        while scope.parent is not None:  # the records bring their headings with them
            key.append(scope.title)
            scope = scope.parent
        if (worked := memory.get(found_by := tuple(key))) is None:
            alone = type(calc)(calc.editions)
            alone._prefix, alone._scope = calc._prefix, calc._scope
            try:
                result = work(alone, *arguments, **named)
            except (CalcError, Incomplete, InputError):
                return work(calc, *arguments, **named)  # again, to keep the records up to there
            if len(memory) >= _MOST:
                memory.clear()
            worked = _Worked(result, alone.entries, alone.notes, (arguments, named))
            memory[found_by] = worked
        if not calc.entries.keys().isdisjoint(worked.entries):
            return work(calc, *arguments, **named)  # which names the id that is used twice
        calc.entries.update(worked.entries)
        calc.notes.update(worked.notes)
        return worked.result

    return cast("Work", reuse)
