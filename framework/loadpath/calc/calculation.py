"""`Calc`: what a clause or a plugin writes its calculation on."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from math import isclose, isfinite

from loadpath.calc.absence import Missing
from loadpath.calc.citations import Citation
from loadpath.calc.combination import MIXED, Combination
from loadpath.calc.diagnosis import diagnose
from loadpath.calc.dimensions import describe
from loadpath.calc.errors import CalcError, Incomplete
from loadpath.calc.quantity import TOLERANCE, Operand, Quantity, as_quantity
from loadpath.calc.recorder import Recorder
from loadpath.calc.records import Balance, Check, CheckKind, Status, Step, worst
from loadpath.calc.reuse import Memory
from loadpath.calc.slips import method_slip
from loadpath.calc.units import Unit

WIDEST_BALANCE = 0.01
_NOTHING = 1e-6  # in base units: two sides this close to each other are equal, even near zero


class Calc(Recorder):
    """One case's calculation: the values of `Recorder`, and the verdicts on them."""

    __slots__ = ()

    @property
    def checks(self) -> list[Check]:
        """Every check of the case so far."""
        entries = self.entries.values()  # most are steps, and `isinstance` is slow to say no
        return [each for each in entries if type(each) is not Step and isinstance(each, Check)]

    def __repr__(self) -> str:
        checks = self.checks
        verdict = f", {worst(check.status for check in checks)}" if checks else ""
        counts = {"value": len(self.entries) - len(checks), "check": len(checks)}
        held = ", ".join(f"{n} {noun}{'s' * (n != 1)}" for noun, n in counts.items())
        return f"<Calc: {held}{verdict}>"

    def check(
        self,
        name: str,
        title: str,
        demand: Operand,
        capacity: Operand,
        *,
        cite: Citation,
        combination: Combination | None = None,
    ) -> Check:
        """Set a demand against a capacity. With no capacity, it fails whatever the demand."""
        check = self._compared(name, title, "strength", demand, capacity, cite, combination)
        load, strength = check.demand, check.capacity
        assert load is not None
        assert strength is not None
        if load.value < 0:
            raise CalcError(
                f"check {check.id} has a negative demand, which would always pass: "
                "use abs(), or maximum(0, ...)"
            )
        unmarked = not (load.basis and strength.basis)
        if unmarked and (slip := method_slip(load, strength, check.combination)):
            raise CalcError(f"check {check.id} {slip}")
        if check.ratio is None:
            check.message = "There is no capacity."
        elif check.ratio <= 1 + TOLERANCE:
            check.status = Status.PASS
        return self._conclude(check)

    def limit(
        self,
        name: str,
        title: str,
        value: Operand,
        *,
        at_least: Operand | None = None,
        at_most: Operand | None = None,
        cite: Citation,
        outside: str = "",
        missing: Iterable[Missing] = (),
    ) -> Check:
        """Hold a value to one bound, such as an edge distance. It governs only if it is broken.

        Where the bound is the range of a method or a table, say in `outside` what to do beyond
        it: breaking it is then `incomplete`, not `fail`, and asks for `missing`.
        """
        if at_most is not None and at_least is None:
            lesser, greater = as_quantity(value), as_quantity(at_most)
        elif at_least is not None and at_most is None:
            lesser, greater = as_quantity(at_least), as_quantity(value)
        else:
            raise CalcError(f"check {self._prefix}{name} needs one of at_least and at_most")
        check = self._compared(name, title, "limit", lesser, greater, cite, None)
        if lesser <= greater:
            check.status = Status.PASS
        elif outside:
            check.status, check.message = Status.INCOMPLETE, outside
            check.missing = tuple(missing)
        return self._conclude(check)

    def require(
        self,
        name: str,
        title: str,
        holds: bool,
        *,
        cite: Citation,
        because: str,
        outside: str = "",
        missing: Iterable[Missing] = (),
    ) -> Check:
        """A condition with no number, such as "this system is permitted". See `limit`."""
        if holds:
            return self._stated(name, title, "condition", Status.PASS, cite, because)
        status = Status.INCOMPLETE if outside else Status.FAIL
        check = self._stated(name, title, "condition", status, cite, f"{because} {outside}".strip())
        check.missing = tuple(missing) if outside else ()
        return check

    def incomplete(
        self, name: str, title: str, needs: str, *, cite: Citation, missing: Iterable[Missing] = ()
    ) -> Check:
        """A check that cannot be made. `needs` says what to supply, and `missing` its keys."""
        try:
            clause = self._citations[cite]
        except Incomplete:
            clause = self._standard_title(cite)
        check = self._stated(name, title, "strength", Status.INCOMPLETE, clause, needs)
        check.missing = tuple(missing)
        return check

    def exempt(self, name: str, title: str, *, cite: Citation, because: str) -> Check:
        """The code asks for no check here, and `cite` says where."""
        return self._stated(name, title, "exemption", Status.PASS, cite, because)

    def balance(
        self,
        name: str,
        value: Operand,
        description: str,
        *,
        equals: Operand,
        cite: Citation = "",
        within: float = 1e-6,
        symbol: str = "",
        unit: Unit | None = None,
    ) -> Step:
        """A step that must equal another formula, such as the two sides of an equilibrium.

        It proves values that a solver found and `lookup` recorded: `audit verify` works both
        sides again. It is no check and never governs. Sides that differ by more than the
        fraction `within` are a fault in the solver, and make the case an error.
        """
        other = as_quantity(equals)
        because = f"In balance with {other.symbol if isinstance(other, Step) else other}."
        step = self.step(name, value, description, cite, symbol, unit, because=because)
        if not 0 <= within <= WIDEST_BALANCE:
            raise CalcError(f"balance {step.id} needs `within` from 0 to {WIDEST_BALANCE}")
        if step.dim != other.dim:
            raise CalcError(
                f"balance {step.id} sets {describe(step.dim)} against {describe(other.dim)}"
            )
        if not isclose(step.value, other.value, rel_tol=within, abs_tol=_NOTHING):
            raise CalcError(f"{step.id} is out of balance: {step} against {other}")
        balance = self.entries[step.id] = Balance()
        for slot in ("value", "dim", "basis", *Step.__slots__):
            setattr(balance, slot, getattr(step, slot))
        balance.equals, balance.within, balance.using = other, within, (other,)
        return balance

    @contextmanager
    def attempt(self, name: str, title: str, *, cite: Citation) -> Iterator[None]:
        """If the block raises `Incomplete`, record that as the check `name`, and carry on."""
        try:
            yield
        except Incomplete as stop:
            self.incomplete(name, title, str(stop), cite=cite, missing=stop.missing)

    def _standard_title(self, cite: Citation) -> str:
        return cite if isinstance(cite, str) else cite.standard.title(self.editions[cite.standard])

    def _stated(
        self, name: str, title: str, kind: CheckKind, status: Status, cite: Citation, message: str
    ) -> Check:
        scope = self._scope
        clause = self._citations[cite]
        check = Check(self._prefix + name, title, kind, status, clause, scope, scope.combination)
        check.message = message
        return self._conclude(check)

    def _compared(
        self,
        name: str,
        title: str,
        kind: CheckKind,
        demand: Operand,
        capacity: Operand,
        cite: Citation,
        combination: Combination | None,
    ) -> Check:
        """A check that fails until its caller finds otherwise."""
        identifier = self._prefix + name
        if not (isinstance(demand, Quantity) and isinstance(capacity, Quantity)):
            demand, capacity = as_quantity(demand), as_quantity(capacity)
        combination = combination or self._scope.combination
        _refuse_unsound(identifier, demand, capacity, combination)
        ratio = demand.value / capacity.value if capacity.value > 0 else None
        if ratio is not None and not isfinite(ratio):
            raise CalcError(f"the ratio of check {identifier} is not a finite number")
        clause = self._citations[cite]
        return Check(
            identifier,
            title,
            kind,
            Status.FAIL,
            clause,
            self._scope,
            combination,
            demand,
            capacity,
            ratio,
        )

    def _conclude(self, check: Check) -> Check:
        self._add(check)
        if check.id in self._waivers:
            self._waivers[check.id].waive(check)
        return check


def share(calc: Calc, memory: Memory) -> None:
    """Let `calc` share records with all that have this memory, unless it could change one."""
    if not (calc._pins or calc._waivers or calc.editions.amendments):
        calc._memory = memory


def _refuse_unsound(
    identifier: str, demand: Quantity, capacity: Quantity, combination: Combination | None
) -> None:
    if not (isfinite(demand.value) and isfinite(capacity.value)):
        side = capacity if isfinite(demand.value) else demand
        raise CalcError(f"check {identifier} {diagnose(side)}")
    if demand.dim != capacity.dim:
        raise CalcError(
            f"check {identifier} sets {describe(demand.dim)} against {describe(capacity.dim)}"
        )
    if demand.basis | capacity.basis | (combination.method if combination else 0) == MIXED:
        raise CalcError(
            f"check {identifier} mixes ASD and LRFD values: "
            "convert one in a step that says `basis=`"
        )
