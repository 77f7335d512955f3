"""What the rack's input tables share."""

from typing import Any

from loadpath import InputError, fields
from loadpath.units import inch

PINNED = "The uprights are pinned at the floor: the rack's design counts on no base moment."


def length(symbol: str, description: str, low: str, high: str, **options: Any) -> Any:
    """A length that is usually between `low` and `high`."""
    bounds: dict[str, Any] = {"minimum": "0.5 in", "maximum": "200 ft", "likely": (low, high)}
    return fields.quantity(inch, symbol, description, **bounds | options)


def inches(number: float) -> str:
    """A length as a project file writes it."""
    return f"{number:.10g} in"


def require(table: object, because: str, *keys: str) -> None:
    """Refuse a table that lacks one of these keys."""
    for key in keys:
        if getattr(table, key) is None:
            raise InputError(f"it is missing, and {because}", f"Add {key}", key=key)


def forbid(table: object, because: str, *keys: str) -> None:
    """Refuse a table that has one of these keys."""
    for key in keys:
        if getattr(table, key) is not None:
            raise InputError(f"it has no use, because {because}", "Remove it", key=key)
