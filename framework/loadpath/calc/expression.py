"""A quantity's expression as plain data, and as a line of text.

Plain data is what the audit trail holds and what reports lay out: a step is its id, a number is
itself, and the rest is `[operator, operand, ...]`. A unit is `["unit", name, size]`.
"""

from collections.abc import Callable, Iterable, Iterator
from typing import Any, TypeAlias

from loadpath.calc.display import unit_for
from loadpath.calc.quantity import Operand, Quantity
from loadpath.calc.records import Check, Entry, Step
from loadpath.calc.units import Unit

Expression: TypeAlias = str | float | list[Any]

SUM, PRODUCT, POWER, ATOM = range(4)
_PRECEDENCE = {"+": SUM, "-": SUM, "sum": SUM, "neg": SUM, "*": PRODUCT, "/": PRODUCT, "^": POWER}


def expression_of(operand: Operand) -> Expression:
    """The expression, down to the steps that it names."""
    if not isinstance(operand, Quantity):
        return operand
    if isinstance(operand, Step):
        if operand.id:
            return operand.id
        unit = unit_for(operand)
        return ["*", operand.to(unit), expression_of(unit)] if unit.name else operand.value
    if isinstance(operand, Unit):
        return ["unit", operand.name, operand.value] if operand.name else 1
    operator, *operands = operand.tree
    if operator in {"number", "same"}:
        return expression_of(operands[0])
    return [operator, *map(expression_of, operands)]


def uses(entry: Entry) -> list[str]:
    """The ids of the steps that an entry rests on directly."""
    return steps_in(_operands(entry))


def formula_nodes(entry: Entry) -> Iterator[Quantity]:
    """Every part of an entry's own formulas, down to the steps that they name."""
    return (
        node for each in _operands(entry) if isinstance(each, Quantity) for node in nodes_of(each)
    )


def products_in(entry: Entry) -> list[tuple[Any, ...]]:
    """The trees of `formula_nodes` that multiply. Every case of an outsider's pays for this."""
    found, seen = [], set()
    waiting: list[Any] = [*_operands(entry)]
    for node in waiting:  # it grows as it is read
        if isinstance(node, Quantity) and not isinstance(node, Step) and id(node) not in seen:
            seen.add(id(node))
            waiting += node.tree[1:]
            if node.tree[0] == "*":
                found.append(node.tree)
    return found


def nodes_of(quantity: Quantity, *, through_steps: bool = False) -> Iterator[Quantity]:
    """It, and all that it is made from, each once."""
    seen, waiting = set(), [quantity]
    while waiting:
        node = waiting.pop()
        if id(node) in seen:
            continue
        seen.add(id(node))
        yield node
        if not isinstance(node, Step):
            # The first operand is met first: it is where a load factor stands.
            waiting += [each for each in node.tree[:0:-1] if isinstance(each, Quantity)]
        elif through_steps and node.formula is not None:
            waiting.append(node.formula)


def _operands(entry: Entry) -> list[Quantity | None]:
    if isinstance(entry, Check):
        return [entry.demand, entry.capacity]
    return [getattr(entry, "formula", None), *entry.using]


def steps_in(operands: Iterable[object]) -> list[str]:
    """The ids that these expressions name, left to right."""
    found: dict[str, None] = {}
    _gather(operands, found)
    return list(found)


def _gather(operands: Iterable[object], found: dict[str, None]) -> None:
    for operand in operands:
        if isinstance(operand, Step):
            if operand.id:
                found[operand.id] = None
        elif isinstance(operand, Quantity):
            _gather(operand.tree[1:], found)


def is_literal(expression: Expression) -> bool:
    """Whether this is a number with its unit, such as `2500 * psi`."""
    return (
        isinstance(expression, list)
        and expression[0] == "*"
        and isinstance(expression[1], int | float)
        and isinstance(expression[2], list)
        and expression[2][0] == "unit"
    )


def as_text(expression: Expression, name: Callable[[str], str]) -> str:
    """One line with only the brackets that it needs. `name` gives the text for a step's id."""
    return _text(expression, name)[0]


def _text(expression: Expression, name: Callable[[str], str]) -> tuple[str, int]:
    if not isinstance(expression, list):
        text = name(expression) if isinstance(expression, str) else f"{expression:.10g}"
        return text, SUM if text.startswith("-") else PRODUCT if " " in text else ATOM
    operator, *operands = expression
    if operator == "unit":
        return operands[0], ATOM if operands[0].isalpha() else PRODUCT
    if is_literal(expression):
        return f"{operands[0]:.10g} {operands[1][1]}", SUM if operands[0] < 0 else PRODUCT
    parts = [_text(each, name) for each in operands]
    if operator not in _PRECEDENCE:
        arguments = ", ".join(text for text, _ in parts)
        return f"{operator}({arguments})" if parts else operator, ATOM
    level = _PRECEDENCE[operator]
    if operator == "neg":
        return "-" + _bracketed(parts[0], PRODUCT), level
    first = _bracketed(parts[0], ATOM if operator == "^" else level)
    later = {"-": PRODUCT, "/": POWER, "^": ATOM}.get(operator, level)
    rest = [_bracketed(part, ATOM if part[0].startswith("-") else later) for part in parts[1:]]
    return {"sum": " + ", "^": "^"}.get(operator, f" {operator} ").join([first, *rest]), level


def _bracketed(part: tuple[str, int], least: int) -> str:
    text, level = part
    return text if level >= least else f"({text})"
