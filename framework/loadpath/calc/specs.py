"""What each kind of input field accepts. `loadpath.fields` declares them."""

import re
import unicodedata
from collections.abc import Callable
from functools import lru_cache
from typing import Any

import attrs

from loadpath.calc import units
from loadpath.calc.absence import Absence
from loadpath.calc.dimensions import LENGTH, describe
from loadpath.calc.errors import Fault, InputError, quoted, suggest
from loadpath.calc.parsing import parse_quantity, sheet_thickness
from loadpath.calc.quantity import Quantity
from loadpath.calc.records import Origin, Step, leaf
from loadpath.calc.units import Unit

METADATA_KEY = "loadpath"
REQUIRED = object()  # the default of a field that has none
LONGEST_LIST = 500
LONGEST_TEXT = 10_000
_NOT_COVERED = "No other is covered: give one of them only if it is what you have"
_PLACEHOLDER = re.compile(r"\s*\?(\s+\S+)?\s*")  # as the form of missing keys writes it
_TRUTH = dict.fromkeys(("true", "yes", "y", "1"), True) | dict.fromkeys(
    ("false", "no", "n", "0"), False
)


@lru_cache(maxsize=4096)
def fold(name: str) -> str:
    """A key or a word with its letter case, spaces and hyphens evened out."""
    return re.sub(r"[\s_-]+", "_", unicodedata.normalize("NFKC", name).strip().casefold())


@attrs.frozen(eq=False, kw_only=True)
class Spec:
    """A field that holds a nested table, and what all fields have in common."""

    description: str
    default: Any = REQUIRED  # as a project file would write it
    source: str = ""
    descriptive: bool = False
    absent: Absence | None = None
    tries: tuple[Any, ...] = ()
    stand_in: Any = None
    follows: tuple[str, ...] = ()
    replaces: tuple[str, ...] = ()
    most: int = LONGEST_LIST
    shape: tuple[int | None, ...] = ()  # the length of each level of list; None for any


@attrs.frozen(eq=False, kw_only=True)
class ValueSpec(Spec):
    """A field that holds a value, or a list of values."""

    def read(self, raw: object, origin: Origin = "given") -> Any:
        """The value of what a file holds. Raises `InputError` with every fault in it."""
        if raw is None and self.default is None:
            return None
        if self.shape or (type(raw) is str and "?" in raw):
            return self._read_level(raw, self.shape, origin)
        return self.one(raw, origin)

    def one(self, raw: object, origin: Origin) -> Any:
        """Read a single value."""
        raise NotImplementedError

    def _read_level(self, raw: object, shape: tuple[int | None, ...], origin: Origin) -> Any:
        refuse_placeholder(raw, self)
        if not shape:
            return self.one(raw, origin)
        values = listed(raw, self, lambda item: self._read_level(item, shape[1:], origin))
        if shape[0] is not None and len(values) != shape[0]:
            raise InputError(f"there are {len(values)} values", f"Give {shape[0]}")
        return tuple(values)


def refuse_placeholder(raw: object, spec: Spec) -> None:
    """A form of missing keys that was pasted, and not filled in."""
    if isinstance(raw, str) and "?" in raw and _PLACEHOLDER.fullmatch(raw):
        raise InputError("it is not filled in", f"Replace the question mark: {spec.description}")


def listed(raw: object, spec: Spec, read: Callable[[object], Any]) -> list[Any]:
    """Read each item of a list, and report the faults of all of them, counting from 1."""
    if not isinstance(raw, list | tuple):
        raise InputError(f"{quoted(raw)} is not a list", "Write a list, in square brackets")
    if len(raw) > spec.most:
        raise InputError(f"the list has {len(raw):,} items", f"Give at most {spec.most:,}")
    if not raw and spec.default is REQUIRED:
        raise InputError("the list is empty", "Give at least one item")
    values: list[Any] = []
    faults: list[Fault] = []
    for position, item in enumerate(raw, 1):
        try:
            values.append(read(item))
        except InputError as error:
            faults += (fault.located(under=str(position)) for fault in error.faults)
    if faults:
        raise InputError.of(faults)
    return values


@attrs.frozen(eq=False, kw_only=True)
class QuantitySpec(ValueSpec):
    """A measured value, a plain number or a count. Bounds are written like values."""

    unit: Unit
    symbol: str
    whole: bool = False
    zero: bool = False
    signed: bool = False
    minimum: str | float | None = None
    maximum: str | float | None = None
    likely: tuple[str | float, str | float] | None = None
    words: tuple[str, ...] = ()

    def one(self, raw: object, origin: Origin) -> Any:
        """A step with no id yet, or one of `words`."""
        if isinstance(raw, Quantity):
            if raw.dim != self.unit.dim:
                raise self._wrong_dimension(raw, raw.dim)
            return raw
        if isinstance(raw, bool) or not isinstance(raw, (str, int, float)):
            raise InputError(f"{quoted(raw)} is not {describe(self.unit.dim)}", self._example())
        if self.words and (word := _matching(str(raw), self.words)):
            return word
        value, unit, because = _accepted(self, raw)
        step = leaf(value, unit, self.symbol, self.description, origin)
        step.because = because
        if origin == "default":
            step.clause = self.source
        return step

    def accept(self, raw: str | float) -> tuple[float, Unit]:
        """The value, and the unit to show it in. Raises `InputError`."""
        value, unit, _ = parse_quantity(raw if isinstance(raw, str) else quoted(raw))
        if unit.dim != self.unit.dim or (not unit.dim and not self._takes(unit)):
            raise self._wrong_dimension(raw, unit.dim)
        self._refuse_out_of_range(raw, value)
        return value, unit if unit.dim else self.unit

    def doubt(self, step: Step) -> str:
        """A warning where the value is possible but unlikely, or nothing."""
        if self.likely is None or (step.value == 0 and self.zero):
            return ""
        least, most = _ends(*self.likely)
        if least <= abs(step.value) <= most:
            return ""
        low, high = self.likely
        return f"{step} is outside the usual range, {low} to {high}: check the value and its unit"

    def _takes(self, unit: Unit) -> bool:
        # An angle is dimensionless, but a bare 30 could be degrees or radians.
        if self.unit is units.degree:
            return unit is units.degree or unit is units.radian
        return unit is units.one or unit is self.unit or (unit is units.percent and not self.whole)

    def _refuse_out_of_range(self, raw: object, value: float) -> None:
        if self.whole and not value.is_integer():
            raise InputError(f"{quoted(raw)} is not a whole number", "Give a whole number")
        if not self.signed and (value < 0 or (value == 0 and not self.zero)):
            remedy = "Give zero or more" if self.zero else "Give a value above zero"
            raise InputError(f"{quoted(raw)} is {'negative' if value else 'zero'}", remedy)
        if self.minimum is not None and value < bound(self.minimum):
            raise InputError(f"{quoted(raw)} is too small", f"Give at least {self.minimum}")
        if self.maximum is not None and value > bound(self.maximum):
            raise InputError(f"{quoted(raw)} is too large", f"Give at most {self.maximum}")

    def _wrong_dimension(self, raw: object, dim: int) -> InputError:
        wanted = "an angle" if self.unit is units.degree else describe(self.unit.dim)
        if not dim and wanted != describe(0):
            return InputError(f"{quoted(raw)} needs a unit: it is {wanted}", self._example(raw))
        found = f"{describe(dim)}, not" if dim else "not"
        return InputError(f"{quoted(raw)} is {found} {wanted}", self._example())

    def _example(self, number: object = 2) -> str:
        if not self.unit.dim and self.unit is not units.degree:
            return "Write a number with no unit"
        shown = number if re.fullmatch(r"[\d.]{1,12}", str(number)) else 2
        return f'Write it with a unit, such as "{shown} {self.unit.name}"'


# The cases of a sweep write the same few values again and again.
@lru_cache(maxsize=4096)
def _accepted(spec: QuantitySpec, raw: str | float) -> tuple[float, Unit, str]:
    """The value, its unit, and what reading it as a gauge assumes."""
    value, unit = spec.accept(raw)
    sheet = sheet_thickness(str(raw)) if spec.unit.dim == LENGTH else None
    return value, unit, sheet.assumption if sheet else ""


@attrs.frozen(eq=False, kw_only=True)
class ChoiceSpec(ValueSpec):
    """One of a few words, matched without regard to case or spacing."""

    options: tuple[str, ...]

    def one(self, raw: object, origin: Origin) -> Any:
        """The option, spelt as the field spells it."""
        word = _matching(str(raw), self.options)
        if word is None:
            names = ", ".join(map(quoted, self.options))
            remedy = suggest(str(raw), self.options, otherwise=_NOT_COVERED)
            raise InputError(f"{quoted(raw)} is not one of {names}", remedy)
        return word


@attrs.frozen(eq=False, kw_only=True)
class FlagSpec(ValueSpec):
    """True or false."""

    def one(self, raw: object, origin: Origin) -> Any:
        """Spreadsheets and the command line give a word."""
        truth = raw if isinstance(raw, bool) else _TRUTH.get(fold(str(raw)))
        if truth is None:
            raise InputError(f"{quoted(raw)} is neither true nor false", "Write true or false")
        return truth


@attrs.frozen(eq=False, kw_only=True)
class TextSpec(ValueSpec):
    """Free text."""

    def one(self, raw: object, origin: Origin) -> Any:
        """A number counts as text: a job number, a store's name."""
        if isinstance(raw, bool) or not isinstance(raw, str | int | float):
            raise InputError(f"{quoted(raw)} is not text", "Write text, in quotes")
        text = unicodedata.normalize("NFC", str(raw)).strip()
        if len(text) > LONGEST_TEXT:
            raise InputError("the text is too long", f"Keep it to {LONGEST_TEXT:,} characters")
        if not text and self.default is REQUIRED:
            raise InputError("it is empty", "Write some text")
        return text


def spec_of(field: "attrs.Attribute[Any]") -> Spec:
    """The spec that `loadpath.fields` left on an attribute."""
    spec = field.metadata.get(METADATA_KEY)
    if not isinstance(spec, Spec):
        raise TypeError(f"the input {field.name} must be declared with loadpath.fields")
    return spec


def _matching(raw: str, options: tuple[str, ...]) -> str | None:
    if raw in options:
        return raw
    folded = fold(raw)
    return next((option for option in options if fold(option) == folded), None)


@lru_cache(maxsize=1024)
def _ends(low: str | float, high: str | float) -> tuple[float, float]:
    return bound(low), bound(high)


def bound(written: str | float) -> float:
    """A field's bound in base units."""
    return parse_quantity(written).value if isinstance(written, str) else written
