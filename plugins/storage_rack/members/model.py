"""The frame down the aisle: its stiffness, and its periods."""

from collections.abc import Sequence
from itertools import accumulate
from typing import NamedTuple

from loadpath import Calc, Quantity, pi, sqrt, total
from loadpath.standards import rmi
from loadpath.units import inch, kip, kip_in, lb, lb_in, second
from storage_rack.geometry import Geometry
from storage_rack.inputs import Rack
from storage_rack.members import two_lines
from storage_rack.members.structure import Storey, Structure, alike

ANALYSIS = "Frame analysis"


class Stiffness(NamedTuple):
    """Of a storey and the beams above it, as reduced. See `two_lines.Storey`."""

    height: Quantity
    k_c: Quantity
    P_e: Quantity
    k_1: Quantity
    k_2: Quantity


class Model(NamedTuple):
    """One face of the row, as steps and as the solver's numbers. `k_b` is None if it is pinned."""

    bays: Quantity
    factors: rmi.AnalysisFactors
    storeys: list[Stiffness]
    k_b: Quantity | None
    row: two_lines.Row

    def unreduced_sway(
        self, weights: Sequence[float], forces: Sequence[float]
    ) -> list[float] | None:
        """Each level's displacement at full stiffness, under those loads at the levels."""
        scale = self.factors.stiffness.value
        gravity, shears = (
            [scale * load for load in accumulate(loads[::-1])][::-1] for loads in (weights, forces)
        )
        sway = self.row.sway(gravity, shears)
        return None if sway is None else self.row.displacements(sway)


def frame_model(calc: Calc, rack: Rack, structure: Structure) -> Model | None:
    """None while any stiffness is unknown."""
    known = all(
        storey.beam and storey.connector and storey.connector.stiffness is not None
        for storey in structure.storeys
    )
    if not known or rack.frame is None or structure.upright is None:
        return None
    calc = calc.scope("model", "Stiffness down the aisle")
    calc.assume(
        "Down the aisle, each face of the row is a frame of equal bays with springs at the "
        "connectors. Its two end uprights share one rotation at each level, and the rest another."
    )
    factors = rmi.analysis_factors(calc)
    k_s, upright, k_b = factors.stiffness, structure.upright, rack.frame.spring()
    if k_b is not None:
        k_b = calc.step("k_br", k_s * k_b, "Stiffness of a base", ANALYSIS, unit=kip_in)
    EI = k_s * upright.E * upright.section.I_x
    distinct = {storey.name: storey for storey in structure.storeys}
    found = {name: _stiffness(calc, each, rack, k_s, EI) for name, each in distinct.items()}
    storeys = [found[storey.name] for storey in structure.storeys]
    row = two_lines.Row(
        int(rack.frame.bays.value),
        [two_lines.Storey(s.height.value, s.k_c.value, s.k_1.value, s.k_2.value) for s in storeys],
        0.0 if k_b is None else k_b.value,
    )
    return Model(rack.frame.bays, factors, storeys, k_b, row)


def level_weights(rack: Rack, geometry: Geometry, *, top_alone: bool) -> list[Quantity]:
    """What is in place in the earthquake, on one beam of each level. Like levels share one."""
    tiers = geometry.tiers
    own = rack.self_weight / len(tiers)
    if top_alone:
        return [own / 2] * (len(tiers) - 1) + [(tiers[-1].load + own) / 2]
    loads = {id(tier.load): tier.load for tier in tiers}
    weights = {key: (rmi.OPERATING_SHARE * load + own) / 2 for key, load in loads.items()}
    return [weights[id(tier.load)] for tier in tiers]


def period(calc: Calc, model: Model, geometry: Geometry, weights: Sequence[Quantity]) -> Quantity:
    """By Rayleigh's method, at full stiffness and to first order: a short period is safe."""
    cite, heights = "Rayleigh's method", [tier.height for tier in geometry.tiers]
    recorded: dict[int, Quantity] = {}
    for number, weight in enumerate(weights, 1):
        if id(weight) not in recorded:
            description = f"Weight on one beam of level {number}, and those like it"
            recorded[id(weight)] = calc.step(f"W_{number}", weight, description, cite, unit=lb)
    weights = [recorded[id(weight)] for weight in weights]
    forces = [W.value * h.value / heights[-1].value for W, h in zip(weights, heights, strict=True)]
    solved = model.unreduced_sway([0.0] * len(forces), forces)
    assert solved is not None  # nothing buckles without weight
    because = "at full stiffness, each level pushed by its weight times its share of the height"
    sways = [
        calc.lookup(f"u_{n}", u * inch, f"Sway of level {n}", cite=cite, because=because, unit=inch)
        for n, u in enumerate(solved, 1)
    ]
    inertia = total(W * u**2 for W, u in zip(weights, sways, strict=True))
    work = total(W * h * u for W, h, u in zip(weights, heights, sways, strict=True)) / heights[-1]
    S_wu = calc.step("S_wu", inertia, "Sum of weight times sway squared", cite)
    S_Fu = calc.step("S_Fu", work, "Sum of force times sway", cite, unit=lb_in)
    T = 2 * pi * sqrt(S_wu / (rmi.GRAVITY * S_Fu))
    return calc.step("T", T, "Period down the aisle", cite, unit=second)


def _stiffness(calc: Calc, storey: Storey, rack: Rack, k_s: Quantity, EI: Quantity) -> Stiffness:
    assert storey.beam is not None
    assert storey.connector is not None
    assert storey.connector.stiffness is not None
    calc = alike(calc, f"storey_{storey.name}", f"Storey {storey.name}, and those like it")
    h, beam, cite = storey.height, storey.beam.member, ANALYSIS
    k_c = calc.step("k_c", EI / h, "Stiffness of the upright", cite, unit=kip_in)
    P_e = calc.step("P_e", pi**2 * k_c / h, "Its Euler load", cite, unit=kip)
    EI_b = beam.E * beam.section.I_bending
    k_f = calc.step("k_f", 6 * EI_b / rack.bay_width, "Stiffness of the beam", cite, unit=kip_in)
    r = calc.step("r", 2 + k_f / storey.connector.stiffness, "Flexibility of its ends", cite)
    k_2 = calc.step("k_2", k_s * k_f / (r**2 - 1), "Moment at the far end", cite, unit=kip_in)
    k_1 = calc.step("k_1", r * k_2, "Moment at the end that turns", cite, unit=kip_in)
    return Stiffness(h, k_c, P_e, k_1, k_2)
