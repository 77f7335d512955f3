"""The half of `Calc` that records values: steps, look-ups, product data, decisions, notes."""

from collections.abc import Iterable, Sequence
from functools import lru_cache
from math import isfinite
from typing import Any, Self, TypeVar, cast

import attrs

from loadpath.calc import services
from loadpath.calc.amendments import AMENDABLE
from loadpath.calc.citations import Citation, Editions, Standard
from loadpath.calc.combination import Combination, Method
from loadpath.calc.departures import Departure
from loadpath.calc.diagnosis import diagnose
from loadpath.calc.dimensions import describe
from loadpath.calc.display import written_unit
from loadpath.calc.errors import CalcError, suggest
from loadpath.calc.functions import maximum
from loadpath.calc.gauges import conditions_of
from loadpath.calc.quantity import Operand, Quantity, as_quantity
from loadpath.calc.records import ROOT, Decision, Entry, Ledger, Note, Origin, Scope, Step
from loadpath.calc.reuse import Memory, reusable
from loadpath.calc.units import Unit

Product = TypeVar("Product")
Value = TypeVar("Value", bound=Operand)

AMENDMENT_PREFIX = "amendment."


class Recorder(Ledger):
    """Records one case's values in order. Scopes of one calculation share its records."""

    __slots__ = (
        "_citations",
        "_memory",
        "_pins",
        "_prefix",
        "_scope",
        "_waivers",
        "editions",
        "entries",
        "notes",
    )

    def __init__(self, editions: Editions | str, departures: Iterable[Departure] = ()) -> None:
        """On its own, name the code: `Calc("IBC 2021")`."""
        if isinstance(editions, str):
            editions = cast("Editions", services.editions_for(editions))
        self.editions = editions
        self.entries: dict[str, Entry] = {}
        # An ordered set.
        self.notes = {Note("condition", text): None for text in editions.conditions}
        self._citations = editions.citations
        self._pins: dict[str, Departure] = {}
        self._waivers: dict[str, Departure] = {}
        for departure in departures:
            (self._waivers if departure.value is None else self._pins)[departure.target] = departure
        self._memory: Memory | None = None
        self._scope = ROOT
        self._prefix = ""

    def scope(self, name: str, title: str = "", *, combination: Combination | None = None) -> Self:
        """A part of this calculation, whose ids start with `name.`; `title` is its heading.

        Give each load combination a scope of its own. Its checks then name it, and the report
        works the governing one in full and tables the others.
        """
        part = object.__new__(type(self))
        part.editions = self.editions
        part.entries = self.entries
        part.notes = self.notes
        part._memory = self._memory
        part._citations = self._citations
        part._pins = self._pins
        part._waivers = self._waivers
        part._prefix = f"{self._prefix}{name}."
        part._scope = Scope(
            part._prefix, title, self._scope, combination or self._scope.combination
        )
        return part

    def edition(self, standard: Standard) -> str:
        """The edition in force, such as "16"."""
        return self.editions[standard]

    def step(
        self,
        name: str,
        value: Operand,
        description: str = "",
        # Pass the rest by keyword. Making Python insist on that would slow each step by a fifth.
        cite: Citation = "",
        symbol: str = "",
        unit: Unit | None = None,
        basis: Method | None = None,
        because: str = "",
    ) -> Step:
        """Record a formula, and return its value for use in later ones.

        The symbol defaults to the name, the description to the clause's title. `unit` is the one
        to show it in. `basis` marks a φ, an Ω or a converted load as LRFD or ASD. `because` says
        why this branch of a clause applies.
        """
        if not isinstance(value, Quantity):
            value = as_quantity(value)
        step = Step()
        step.id = identifier = self._prefix + name
        step.value = number = value.value
        step.dim = value.dim
        step.basis = basis or value.basis
        step.formula = value
        step.symbol = symbol or name
        if isinstance(cite, str):
            step.description = description
            step.clause = cite
        else:
            step.description = description or cite.title
            step.clause = self._citations[cite]
        step.origin = "computed"
        step.using = ()
        step.because = because
        step.unit = unit
        step.scope = self._scope
        step.computed = None
        if not isfinite(number):
            raise CalcError(f"step {identifier} {diagnose(value)}")
        if unit is not None and unit.dim != step.dim:
            raise CalcError(f"step {identifier} is {describe(value.dim)}, not in {unit!r}")
        if identifier in self.entries:
            raise _repeated(identifier)
        self.entries[identifier] = step
        if identifier in self._pins:
            self._pins[identifier].pin(step)
        return step

    def lookup(
        self,
        name: str,
        value: Operand,
        description: str = "",
        *,
        cite: Citation,
        because: str,
        using: Sequence[Quantity] = (),
        symbol: str = "",
        unit: Unit | None = None,
        basis: Method | None = None,
    ) -> Step:
        """Record a value that is not arithmetic: a table entry, a projected area, a solved depth.

        `because` names the row or the method; `using` lists the steps that it depends on.
        """
        step = self.step(name, value, description, cite, symbol, unit, basis, because)
        step.using = using
        for argument in using:
            if basis is None:
                step.basis |= argument.basis
            if not isfinite(argument.value):
                raise CalcError(f"an argument of step {step.id} {diagnose(argument)}")
        return _as_leaf(step, "lookup")

    def catalogue(
        self, name: str, value: Operand, description: str, *, source: str, symbol: str = ""
    ) -> Step:
        """Record one product or material value, with where it comes from."""
        step = self.step(name, value, description, cite=source, symbol=symbol)
        return _as_leaf(step, "catalogue")

    @reusable
    def adopt(self, product: Product, *, source: str) -> Product:
        """A copy of a catalogue item (an attrs object) whose quantities are recorded here."""
        cls: Any = type(product)
        copy: Product = object.__new__(cls)  # its fields are read already: skip the converters
        put = object.__setattr__
        for name in _field_names(cls):
            value = getattr(product, name)
            if value is None:
                pass
            elif isinstance(value, Step) and not value.id:
                if value.because:
                    self.assume(value.because)
                    for text in conditions_of(value.because):
                        self.condition(text)
                # A row that is like another keeps that one's source for what it takes from it.
                cited = (value.origin == "catalogue" and value.clause) or source
                value = self.step(name, value, value.description, cited, value.symbol, value.unit)
                value.origin, value.formula = "catalogue", None
            elif hasattr(value, "__attrs_attrs__"):
                value = self.scope(name).adopt(value, source=source)
            put(copy, name, value)
        return copy

    def decide(
        self,
        name: str,
        value: str,
        description: str = "",
        *,
        cite: Citation,
        because: str,
        using: Sequence[Quantity] = (),
        options: Sequence[str] = (),
    ) -> str:
        """Record a result that is a word. A departure may change it to one of `options`."""
        decision = Decision(
            self._prefix + name,
            value,
            description or ("" if isinstance(cite, str) else cite.title),
            "lookup",
            self._citations[cite],
            because,
            using,
            self._scope,
        )
        self._add(decision)
        if decision.id in self._pins:
            self._pins[decision.id].overrule(decision, options)
        return decision.value

    def amended(self, name: str, value: Value) -> Value | Quantity:
        """`value`, held to any floor that the project's amendments set on `name`.

        The shared provisions call this for `S_DS`, `S_D1`, `I_e`, `I_p` and `wind_speed`.
        """
        if name not in AMENDABLE:
            raise CalcError(f"{name} cannot be amended: only {', '.join(AMENDABLE)} can")
        setting = [each for each in self.editions.amendments if name in each.at_least]
        if not setting:
            return value
        if AMENDMENT_PREFIX + name not in self.entries:
            source = max(setting, key=lambda each: each.at_least[name].value)
            part = self.scope("", "")
            part._prefix, part._scope = (
                AMENDMENT_PREFIX,
                Scope(AMENDMENT_PREFIX, "Amendments", ROOT),
            )
            part.lookup(
                name,
                source.at_least[name],
                f"Least {AMENDABLE[name][0]}",
                cite=source.cite,
                because=f"The amendment of {source.name}.",
                symbol="V_min" if name == "wind_speed" else f"{name}_min",
            )
        return maximum(value, self[AMENDMENT_PREFIX + name])

    def __getitem__(self, identifier: str) -> Step:
        """An earlier step, by its full id."""
        entry = self.entries.get(identifier)
        if not isinstance(entry, Step):
            steps = (key for key, each in self.entries.items() if isinstance(each, Step))
            raise CalcError(f"there is no step {identifier}. {suggest(identifier, steps)}")
        return entry

    def __contains__(self, identifier: str) -> bool:
        """Whether anything was recorded under that full id."""
        return identifier in self.entries

    def assume(self, text: str) -> None:
        """Print a reading of the code, or a fact taken on trust."""
        self.notes[_note("assumption", text)] = None

    def condition(self, text: str) -> None:
        """State something favourable that the verdict rests on. It is shown beside the verdict."""
        self.notes[_note("condition", text)] = None

    def warn(self, text: str) -> None:
        """Put a warning on the report's first page. It changes no status."""
        self.notes[_note("warning", text)] = None

    def note(self, text: str) -> None:
        """Print something worth knowing."""
        self.notes[_note("information", text)] = None

    def by_others(self, text: str) -> None:
        """List something that this case leaves to another designer."""
        self.notes[_note("by others", text)] = None

    def _add(self, entry: Entry) -> None:
        if self.entries.setdefault(entry.id, entry) is not entry:
            raise _repeated(entry.id)


# The cases of a sweep make the same notes again and again.
_note = lru_cache(maxsize=1024)(Note)


@lru_cache(maxsize=256)
def _field_names(cls: type[Any]) -> tuple[str, ...]:
    return tuple(attrs.fields_dict(cls))


def _as_leaf(step: Step, origin: Origin) -> Step:
    """Drop the formula, but keep the unit that it was written in."""
    if step.unit is None and step.formula is not None:
        step.unit = written_unit(step.formula)
    step.origin = origin
    step.formula = None
    return step


def _repeated(identifier: str) -> CalcError:
    return CalcError(f"the id {identifier} is used twice: give each use a name or scope of its own")
