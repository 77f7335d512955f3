"""Chooses what a case prints in full, so that the package is short enough to read."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import compress
from math import isclose

from loadpath.calc.expression import steps_in
from loadpath.calc.quantity import Quantity
from loadpath.calc.recorder import AMENDMENT_PREFIX
from loadpath.calc.records import Balance, Check, Decision, Entry, Scope, Status, Step
from loadpath.engine.results import CaseResult, urgency
from loadpath.report.content.working import is_one

# As shares of the case's highest ratio: any limit state above the one is worked, and no part's
# highest below the other.
NEAR, FAR = 0.9, 0.5
_SLIGHT = 0.15  # a ratio under this is worked only if it is the highest of all
_TIGHT_LIMIT, _DERIVED = 0.9, 3  # a limit this near is worked, if it takes more equations than so
_FAR_APART = 0.2  # the terms of a min or a max, as a share of the greater
_SHORT_DETOUR = 1  # equations: a losing term that needs no more is worked all the same
# What a plan checker looks for first, where the shared provisions record it.
CRITERIA = ("site.S_DS", "site.S_D1", "site.category")
_SHORT_WORKING = 40  # equations
_SEISMIC_FORCES = (".F_p", ".C_s")
_FOR_INFORMATION = "information only"


def combination_scope(scope: Scope) -> Scope | None:
    """The scope that brought in this one's load combination."""
    if scope.combination is None:
        return None
    while scope.parent is not None and scope.parent.combination is scope.combination:
        scope = scope.parent
    return scope


def family_of(entry: Entry) -> tuple[str, str]:
    """The id less its combination: the same for one step or check under each of them."""
    scope = combination_scope(entry.scope)
    if scope is None or scope.parent is None:
        return "", entry.id
    return scope.parent.prefix + "*", entry.id.removeprefix(scope.prefix)


def is_input(entry: Entry) -> bool:
    """Whether it belongs in a table of inputs."""
    return not isinstance(entry, Check) and entry.origin in {"given", "default", "catalogue"}


def titles_of(scope: Scope | None) -> list[str]:
    """The headings above a scope, from the outermost inward."""
    titles: list[str] = []
    while scope is not None:
        title = scope.title
        if not title and scope.combination and combination_scope(scope) is scope:
            title = scope.combination.title
        titles += [title] * bool(title)
        scope = scope.parent
    return list(dict.fromkeys(reversed(titles)))


def place_of(check: Check) -> list[str]:
    """The headings above a check, short of its load combination's."""
    scope = combination_scope(check.scope)
    return titles_of(scope.parent if scope else check.scope)


def part_of(check: Check) -> str:
    """The part of the structure that a check belongs to. One under no heading stands alone."""
    return next(iter(place_of(check)), check.title)


def is_rated(check: Check) -> bool:
    """Whether it sets a demand against a capacity."""
    return check.kind == "strength" and check.demand is not None


class Selection:
    """`checks` are tabled, `worked` entries are printed as working, and `inputs` are listed."""

    def __init__(self, result: CaseResult, *, full: bool = False) -> None:
        self._entries = entries = result.entries
        self.uses = {key: _named_by(entry) for key, entry in entries.items()}
        self.checks = _listed(result.checks)
        # With no ratio, nothing governs, and the steps are all that there is to show.
        everything = full or not any(map(is_rated, result.checks))
        self.outweighed: set[str] = set()  # given as values, with no working of their own
        worked = set(entries) if everything else self._behind_governing()
        self.relied_on = relied_on = self.chain(
            [*map(entries.__getitem__, worked), *self.checks], whole=True
        )
        self.worked = [e for key, e in entries.items() if key in worked and not is_input(e)]
        self.inputs = [
            entry
            for key, entry in entries.items()
            if not isinstance(entry, Check)
            and is_input(entry)
            and (full or key in relied_on or _always_listed(entry))
        ]

    def chain(self, start: Iterable[Entry], *, whole: bool = False) -> set[str]:
        """These, and what they rest on.

        Unless `whole`, it stops at a factor of 1, and leaves out what is far from governing a
        `min` or a `max`.
        """
        found: set[str] = set()
        waiting = [entry.id for entry in start]
        while waiting:
            if (key := waiting.pop()) not in found and key in self._entries:
                found.add(key)
                entry = self._entries[key]
                if not (whole or is_one(entry)):
                    waiting += _deciding(entry)
                elif whole:
                    waiting += self.uses[key]
        return found

    def _behind_governing(self) -> set[str]:
        amended = [
            entry
            for key, entry in self._entries.items()
            if any(each.startswith(AMENDMENT_PREFIX) for each in self.uses[key])
        ]
        criteria = (self._entries[key] for key in CRITERIA if key in self._entries)
        tight = (c for c in self.checks if not is_rated(c) and (c.ratio or 0) >= _TIGHT_LIMIT)
        derived = [c for c in tight if sum(map(self._has_arithmetic, self.chain([c]))) > _DERIVED]
        worked = self.chain([*_governing(self.checks), *derived, *amended, *criteria])
        worked |= self.chain(self._seismic_force(worked))
        while left_out := self._named_and_unworked(worked):
            for entry in left_out:
                more = {key for key in self.chain([entry]) - worked if self._has_arithmetic(key)}
                if len(more) > _SHORT_DETOUR and getattr(entry, "computed", None) is None:
                    self.outweighed.add(entry.id)
                    worked.add(entry.id)
                else:
                    worked |= self.chain([entry])
                    self.outweighed -= self.chain([entry])
        # No formula names a decision, but it chose among those around it.
        scopes = {self._entries[key].scope for key in worked}
        return worked | {
            key
            for key, entry in self._entries.items()
            if isinstance(entry, Decision)
            and not is_input(entry)
            and entry.scope in scopes
            and _FOR_INFORMATION not in entry.description
        }

    def _seismic_force(self, worked: set[str]) -> list[Entry]:
        """A plan checker looks for it even where another load governs. It needs room."""
        if sum(map(self._has_arithmetic, worked)) > _SHORT_WORKING:
            return []
        forces = [
            entry
            for key, entry in self._entries.items()
            if key.endswith(_SEISMIC_FORCES) and entry.clause.startswith("ASCE")
        ]
        return [] if any(each.id in worked for each in forces) else forces[:1]

    def _named_and_unworked(self, worked: set[str]) -> list[Entry]:
        printed = (key for key in worked - self.outweighed if not is_one(self._entries[key]))
        named = {each for key in printed for each in self.uses[key]} - worked
        return [entry for key, entry in self._entries.items() if key in named]

    def _has_arithmetic(self, key: str) -> bool:
        return getattr(self._entries[key], "origin", "") == "computed" and bool(self.uses[key])


def _operands(entry: Entry) -> list[object]:
    if isinstance(entry, Check):
        return [entry.demand, entry.capacity]
    # The other side of a balance is the trail's proof of it, and no part of its working.
    return [getattr(entry, "formula", None), *(() if isinstance(entry, Balance) else entry.using)]


def _named_by(entry: Entry) -> list[str]:
    return steps_in(_operands(entry))


def _deciding(entry: Entry) -> Iterator[str]:
    """The steps that an entry uses, but for those in a term that loses by far."""
    waiting = _operands(entry)
    while waiting:
        node = waiting.pop()
        if isinstance(node, Step):
            yield node.id
        elif isinstance(node, Quantity):
            operator, *terms = node.tree
            if operator in {"min", "max"}:
                values = (getattr(term, "value", term) for term in terms)
                close = (isclose(value, node.value, rel_tol=_FAR_APART) for value in values)
                terms = list(compress(terms, close))
            waiting += terms


def _always_listed(entry: Entry) -> bool:
    origin = getattr(entry, "origin", "")
    pinned = getattr(entry, "computed", None) is not None
    says_something = isinstance(entry, Decision) and entry.value not in {"false", "none"}
    return origin == "given" or pinned or says_something


def _listed(checks: list[Check]) -> list[Check]:
    """Each limit state under its governing combination, and under any other with more to say."""
    alike: dict[object, list[Check]] = defaultdict(list)
    for check in checks:
        waiver = check.waived and (check.waived, check.ratio)
        alike[family_of(check), check.title, check.message, waiver].append(check)
    return [max(each, key=urgency) for each in alike.values()]


def _governing(checks: list[Check]) -> list[Check]:
    """The highest of each part, those near the highest of all, and whatever fails."""
    rated = [check for check in checks if is_rated(check)]
    most = min(1.0, max(check.ratio or 0.0 for check in rated))
    # Of equals the first, which is the one that the opening sheet names.
    descending = sorted(rated, key=lambda check: check.ratio or 0.0, reverse=True)
    highest = {part_of(check): check for check in reversed(descending)}
    least = max(FAR * most, min(most, _SLIGHT))
    near = max(NEAR * most, least)
    return [
        check
        for check in checks
        if check.demand is not None
        and (
            (check is highest.get(part_of(check)) and (check.ratio or 0.0) >= least)
            or (check.waived or check.status) is not Status.PASS
            or (is_rated(check) and (check.ratio or 0.0) >= near)
        )
    ]
