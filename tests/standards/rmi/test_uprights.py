"""A 3 × 3 upright with two rows of holes, on RunToSolve's published properties."""

import math

import pytest

from loadpath.calc.quantity import as_quantity
from loadpath.standards import asce7, rmi
from loadpath.units import inch, kip
from support import new_calc
from support.thin_walled import BOX, LIPPED, UPRIGHT, thin

A_NET = 0.9796 - 2 * 0.71 * 0.1
GIVEN = UPRIGHT | {"p_crd": 52.877, "m_crd": 85.052}


def worked(keys, edition, q=0.9, q_edition=None, lengths=(48, 42, 42), **options):
    calc, member = thin(keys, strips=edition != "2012", rmi=edition)
    upright = rmi.perforated_upright(
        calc, member, q=as_quantity(q), q_edition=q_edition or edition, **options
    )
    L_x, L_y, L_t = (length * inch for length in lengths)
    rmi.upright_strength(calc, upright, L_x=L_x, L_y=L_y, L_t=L_t)
    return lambda key: calc[key].value


def near(expected):
    return pytest.approx(expected, rel=3e-3)


def test_2021_in_compression():
    A, I_x, I_y, J, C_w, x_o = 0.87675, 1.477, 1.0226, 0.0028025, 2.8912, 3.0303
    r2 = (I_x + I_y) / A + x_o**2
    P_x = math.pi**2 * 29_500 * I_x / 48**2
    P_t = (11_300 * J + math.pi**2 * 29_500 * C_w / 42**2) / r2
    beta = 1 - x_o**2 / r2
    P_cre = (P_x + P_t - math.sqrt((P_x + P_t) ** 2 - 4 * beta * P_x * P_t)) / (2 * beta)
    P_y = 55 * A
    P_ne = 0.658 ** (P_y / P_cre) * P_y
    share = (52.877 / P_ne) ** 0.6
    local, distortional = (
        P_ne * (1 - 0.3 * (P_ne / P_y) ** (0.7 / 0.3)),
        (1 - share / 4) * share * P_ne,
    )
    value = worked(GIVEN, "2021", q=0.7)
    found = [value(f"compression.{name}") / 1000 for name in ("P_nl", "P_nd", "P_a")]
    assert found == near([local, distortional, 0.85 * min(local, distortional)])


@pytest.mark.parametrize("edition", ["2012", "2021"])
@pytest.mark.parametrize("q", [0.6, 1])
def test_a_stub_has_the_strength_of_its_test(edition, q):
    value = worked(UPRIGHT | {"p_crd": 900, "m_crd": 900}, edition, q=q, lengths=(0.5, 0.5, 0.5))
    area, modulus = (A_NET, value("S_xnet")) if edition == "2012" else (0.87675, value("S_x"))
    assert value("compression.P_n") == pytest.approx(q * 55_000 * area, rel=3e-3)
    assert value("flexure.M_n") == near((0.5 + q / 2) * 55_000 * modulus)


@pytest.mark.parametrize(
    ("edition", "area", "modulus"), [("2012", 0.9796, 1.531 / 1.5), ("2021", 0.87675, 1.477 / 1.5)]
)
def test_a_makers_local_buckling_value_holds_where_it_is_worse_than_q(edition, area, modulus):
    """By the Direct Strength Method, on a stub."""
    value = worked(GIVEN | {"p_crl": 10, "m_crl": 10}, edition, lengths=(0.5, 0.5, 0.5))
    for key, whole in (("compression.P_n", 55 * area), ("flexure.M_n", 55 * modulus)):
        share = (10 / whole) ** 0.4
        assert value(key) == near(1000 * (1 - 0.15 * share) * share * whole)


def test_2012_takes_its_effective_area_at_the_column_stress():
    value = worked(GIVEN, "2012")
    F_n, P_y = value("compression.F_n"), 55 * A_NET
    assert value("KL_x") == near(1.7 * 48)
    assert value("compression.P_nl") == near((1 - 0.1 * (F_n / 55_000) ** 0.9) * A_NET * F_n)
    share = (52.877 / P_y) ** 0.6
    assert value("compression.P_nd") == near(1000 * (1 - share / 4) * share * P_y)


def test_a_permit_sheets_column_buckles_in_twist_at_35_9_ksi():
    """Everett's 12 gauge column, for which the sheet itself has 55.1 ksi, with no twist."""
    keys = LIPPED | {"thickness": 0.105, "radius": 0.23}
    value = worked(keys, "2012", lengths=(56.125, 36, 36), twist_held=True)
    assert value("compression.F_cre") == pytest.approx(35_900, rel=0.01)


@pytest.mark.parametrize(
    ("edition", "tested", "Q"),
    [
        ("2021", "2012", 0.9 * A_NET / 0.87675),
        ("2023", "2021", 0.9),
        ("2012", "2021", 0.9 * 0.87675 / A_NET),
    ],
)
def test_q_is_converted_between_editions(edition, tested, Q):
    assert worked(GIVEN, edition, q_edition=tested)("Q") == near(Q)


def test_a_closed_upright_does_not_distort():
    value = worked(BOX, "2021", q=1)
    assert value("compression.P_n") == value("compression.P_ne")


@pytest.mark.parametrize(
    ("D", "P", "sds", "load"), [(0.075, 8.5, 1, 5.976), (0.112, 4.2, 1.0696, 3.068)]
)
def test_the_permit_sheets_column_loads(D, P, sds, load):
    calc = new_calc()
    seismic = asce7.seismicity(calc, asce7.Site(sds=sds, sd1=0.6))
    one = as_quantity(1)
    combination = rmi.rack_combinations(calc, rmi.BY_RMI, seismic, rho=one, Omega_0=one).downward[0]
    assert combination.apply(D=D * kip, P=P * kip).to(kip) == near(load)
