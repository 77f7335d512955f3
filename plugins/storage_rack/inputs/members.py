"""The rack's members. With any of these tables, the whole rack is checked."""

from typing import Any

import attrs

from loadpath import InputError, Kind, Quantity, Sizes, fields
from loadpath.standards.aisi_s100 import HoleRows, Holes, Ledge, Profile, ThinSection, Weld
from loadpath.units import degree, inch, kip, kip_in
from storage_rack.inputs.common import PINNED, length

ZIGZAG, CROSSED = "diagonals", "crossed diagonals"
SPACERS = "The row spacers and their bolts, for the force that is tabled"
TURNS = "The connectors' cyclic tests reached the rotation that is tabled."
_TESTED = fields.asked("In the maker's report of its connector tests.")
_STUB_TESTS = fields.asked("In the maker's report of its stub-column tests.")
_WELDED = fields.asked("On the maker's drawing of the frame.")


def _side(symbol: str, description: str) -> Any:
    return length(symbol, description, "1 in", "8 in", default=None, absent=fields.SAFE)


@attrs.frozen(kw_only=True)
class Frame:
    """The moment frame down the aisle."""

    bays: Quantity = fields.count("n_b", "Bays in the row", maximum=200, likely=(1, 50))
    base: Quantity | str | None = fields.quantity(
        kip_in,
        "k_b",
        'Fixity of each base: its stiffness for a radian of rotation, from a test; or "pinned"',
        default=None,
        absent=fields.assumed(PINNED),
        words=("pinned",),
        zero=True,
        maximum="1000000000 kip*in",
        likely=("50 kip*in", "10000 kip*in"),
    )

    def spring(self) -> Quantity | None:
        """The base's stiffness, unless it is pinned."""
        return self.base if isinstance(self.base, Quantity) and self.base > 0 else None


@attrs.frozen(kw_only=True)
class Upright(Profile):
    """Its web is the rack's `upright_width`, and its flanges are `upright_depth`."""

    name: str = fields.text("Name of the upright", default="", descriptive=True)
    web: Quantity | None = _side("h_o", "Outside size of the web, in a catalogue's row")
    flange: Quantity | None = _side("b_o", "Outside size of a flange, in a catalogue's row")
    holes: Holes | None = fields.table(
        "Rows of holes",
        default=None,
        absent=fields.asked("On the maker's drawing of the upright."),
        follows=("net_area", "unperforated"),
    )
    unperforated: bool = fields.flag("It has no rows of holes", default=False, absent=fields.SAFE)
    q: Quantity | None = fields.number(
        "Q_t",
        "Stub-column factor Q",
        default=None,
        absent=_STUB_TESTS,
        minimum=0.1,
        maximum=1,
        likely=(0.5, 1),
    )
    q_edition: str | None = fields.choice(
        ("2012", "2021", "2023"),
        "The edition of MH16.1 that defined that Q",
        default=None,
        absent=_STUB_TESTS,
    )
    weld: Weld | None = fields.table("Its weld to the base plate", default=None, absent=_WELDED)

    def __attrs_post_init__(self) -> None:
        super().__attrs_post_init__()
        if self.shape == "step":
            raise InputError("an upright must be symmetric", "Choose another shape", key="shape")
        if self.unperforated and self.perforated:
            raise InputError("the upright has holes", "Remove it", key="unperforated")


@attrs.frozen(kw_only=True)
class Beam(ThinSection):
    """One of the two beams of a level."""

    name: str = fields.text("Name of the beam", default="", descriptive=True)
    pallets: Quantity = fields.count(
        "n_p", "Unit loads side by side on a level", default=1, absent=fields.SAFE, likely=(1, 6)
    )
    tie_spacing: Quantity | None = length(
        "L_b",
        "Greatest spacing of ties that hold it sideways and against twist (if not given: none)",
        "2 ft",
        "12 ft",
        default=None,
        absent=fields.SAFE,
    )


@attrs.frozen(kw_only=True)
class Connector:
    """What joins a beam to an upright. Its strengths are design strengths, for LRFD."""

    name: str = fields.text("Name of the connector", default="", descriptive=True)
    stiffness: Quantity | None = fields.quantity(
        kip_in,
        "F",
        "Connector's moment for a radian of rotation",
        default=None,
        absent=_TESTED,
        minimum="1 kip*in",
        maximum="1000000000 kip*in",
        likely=("100 kip*in", "5000 kip*in"),
    )
    moment: Quantity | None = fields.quantity(
        kip_in,
        "phiM_conn",
        "Connector's design moment (LRFD)",
        default=None,
        absent=_TESTED,
        likely=("2 kip*in", "150 kip*in"),
    )
    shear: Quantity | None = fields.quantity(
        kip,
        "phiV_conn",
        "Connector's design shear (LRFD)",
        default=None,
        absent=_TESTED,
        likely=("0.5 kip", "30 kip"),
    )
    rotation: Quantity | None = fields.quantity(
        degree,
        "theta_max",
        "Rotation that the connector reached in cyclic tests",
        default=None,
        absent=fields.assumed(TURNS, when=fields.never),
        maximum="30 deg",
        likely=("2 deg", "15 deg"),
    )


@attrs.frozen(kw_only=True)
class Bracing(ThinSection):
    """The frame across the aisle. One section serves its horizontals and its diagonals."""

    pattern: str = fields.choice(
        ("horizontals and diagonals", ZIGZAG, CROSSED),
        "Pattern: a diagonal between horizontals; a zigzag; or an X between horizontals",
    )
    panels: tuple[Quantity, ...] = fields.quantity(
        inch,
        "a",
        "Floor to the first horizontal, then the height of each panel",
        shape=fields.LIST,
        zero=True,
        most=100,
        maximum="30 ft",
    )
    weld: Weld | None = fields.table("The weld at one end of a brace", default=None, absent=_WELDED)
    stops_twist: bool = fields.flag(
        "Its joints stop the uprights from twisting", default=False, absent=fields.SAFE
    )
    spacer_strength: Quantity | None = fields.quantity(
        kip,
        "phiP_s",
        "Design strength of a row spacer with its bolts (LRFD)",
        default=None,
        absent=fields.assumed(SPACERS, when=fields.never),
        likely=("0.5 kip", "20 kip"),
    )

    def __attrs_post_init__(self) -> None:
        super().__attrs_post_init__()
        if len(self.panels) < 2:
            remedy = "Give the height of the first horizontal, then at least one panel"
            raise InputError("there is no braced panel", remedy, key="panels")
        for number, panel in enumerate(self.panels[1:], 2):
            if panel < 1 * inch:
                raise InputError("it is too small", "Give at least 1 in", key=f"panels.{number}")


_TABLES = {"holes": Holes, "holes.web": HoleRows, "holes.flange": HoleRows, "step": Ledge}
_POST_SIZES = Sizes(("thickness", "web", "flange", "lip"), shared=("radius", "fy", "fu"))
_BEAM_SIZES = Sizes(
    ("thickness", "depth", "width", "lip"), shared=("radius", "fy", "fu", "pallets", "tie_spacing")
)
UPRIGHTS = Kind(
    "uprights", Upright, noun="upright", tables=_TABLES | {"weld": Weld}, sizes=_POST_SIZES
)
BEAMS = Kind("beams", Beam, noun="beam", tables=_TABLES, sizes=_BEAM_SIZES)
