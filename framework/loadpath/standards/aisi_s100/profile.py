"""A cold-formed section as it is given: its dimensions, its holes and any maker's values."""

from typing import Any

import attrs

from loadpath import fields
from loadpath.calc import Incomplete, InputError, Missing, Quantity
from loadpath.standards.aisi_s100.geometry import BOX, CHANNEL, LIPPED, STEP, Dimensions, Row
from loadpath.units import Unit, in2, in3, in4, in6, inch, kip, kip_in, ksi

OTHER = "other"

# Each property's key in `Profile`, its unit and its description.
GROSS = {
    "A": ("area", in2, "Area"),
    "I_x": ("ix", in4, "Moment of inertia about x"),
    "I_y": ("iy", in4, "Moment of inertia about y"),
    "S_x": ("sx", in3, "Section modulus about x"),
    "S_y": ("sy", in3, "Section modulus about y"),
    "J": ("j", in4, "Torsional constant"),
    "C_w": ("cw", in6, "Warping constant"),
    "x_o": ("xo", inch, "From the centroid to the shear centre"),
}
NET = {
    "A": ("net_area", in2, "Net area"),
    "S_x": ("net_sx", in3, "Net section modulus about x"),
    "S_y": ("net_sy", in3, "Net section modulus about y"),
}

_NO_OTHER_HOLES = "Cold-formed members have no rows of holes but those stated."
_ON_THE_DRAWING = fields.asked("On the maker's drawing of the section.")
_IN_THE_TABLES = fields.asked("In the maker's table of section properties.")
_BY_ANALYSIS = fields.asked("From the maker's tests, or a finite strip analysis with the holes.")


def _makers(unit: Unit, symbol: str, description: str, **options: Any) -> Any:
    options.setdefault("absent", _IN_THE_TABLES)
    return fields.quantity(unit, symbol, description, default=None, **options)


@attrs.frozen(kw_only=True)
class HoleRows:
    """The rows of holes in one face. Two rows mirror each other across the face."""

    count: Quantity = fields.count("n_h", "Rows of holes in the face", maximum=2)
    width: Quantity = fields.quantity(inch, "d_h", "Width of a hole, across the member")
    length: Quantity = fields.quantity(inch, "L_h", "Length of a hole, along the member")
    at: Quantity = fields.quantity(
        inch, "e_h", "From the outside corner (a flange's, at the web) to the centre of the row"
    )


@attrs.frozen(kw_only=True)
class Holes:
    """Holes that repeat along a member. The rows of all faces are taken to line up."""

    pitch: Quantity = fields.quantity(inch, "s_h", "Pitch of the holes", likely=("1 in", "24 in"))
    web: HoleRows | None = fields.table(
        "Holes in the web", default=None, absent=fields.assumed(_NO_OTHER_HOLES)
    )
    flange: HoleRows | None = fields.table(
        "Holes in each flange",
        default=None,
        absent=fields.assumed(_NO_OTHER_HOLES),
    )

    def __attrs_post_init__(self) -> None:
        if self.web is None and self.flange is None:
            raise InputError("it has no rows", "Add web or flange, or remove the holes", key="web")
        for key, rows in (("web", self.web), ("flange", self.flange)):
            if rows is not None and rows.length >= self.pitch:
                raise InputError("the holes run together", "Check the pitch", key=f"{key}.length")


@attrs.frozen(kw_only=True)
class Ledge:
    """The step in one top corner of a step beam."""

    width: Quantity = fields.quantity(inch, "b_s", "Width of the step")
    depth: Quantity = fields.quantity(inch, "d_s", "Depth of the step")


@attrs.frozen(kw_only=True)
class Profile:
    """A cold-formed section, but for its overall size. A maker's value replaces the computed one.

    x is the axis across the web, about which a channel is symmetric. The shape "other" is any
    open section that is symmetric about x, such as one with rear flanges: it has only the
    maker's values.
    """

    shape: str = fields.choice((LIPPED, CHANNEL, STEP, BOX, OTHER), "Shape of the section")
    thickness: Quantity = fields.quantity(
        inch,
        "t",
        "Design thickness",
        minimum="0.01 in",
        maximum="1 in",
        likely=("0.03 in", "0.3 in"),
    )
    radius: Quantity | None = _makers(
        inch, "R", "Outside radius of the corners", absent=_ON_THE_DRAWING
    )
    lip: Quantity | None = _makers(inch, "d_lip", "Outside length of a lip", absent=_ON_THE_DRAWING)
    step: Ledge | None = fields.table("A step beam's step", default=None, absent=_ON_THE_DRAWING)
    holes: Holes | None = fields.table(
        "Rows of holes",
        default=None,
        absent=fields.assumed(
            _NO_OTHER_HOLES,
            when=lambda profile: profile.net_area is None,
        ),
    )
    fy: Quantity = fields.quantity(ksi, "F_y", "Yield stress", likely=("25 ksi", "80 ksi"))
    fu: Quantity | None = _makers(
        ksi,
        "F_u",
        "Tensile strength; the yield stress if left out",
        absent=fields.SAFE,
        maximum="150 ksi",
        likely=("40 ksi", "100 ksi"),
    )
    area: Quantity | None = _makers(in2, "A_g", "Gross area")
    ix: Quantity | None = _makers(in4, "I_x", "Gross moment of inertia about x")
    iy: Quantity | None = _makers(in4, "I_y", "Gross moment of inertia about y")
    sx: Quantity | None = _makers(in3, "S_x", "Least gross section modulus about x")
    sy: Quantity | None = _makers(in3, "S_y", "Least gross section modulus about y")
    j: Quantity | None = _makers(in4, "J", "Torsional constant")
    cw: Quantity | None = _makers(in6, "C_w", "Warping constant", zero=True)
    xo: Quantity | None = _makers(inch, "x_o", "From the centroid to the shear centre", signed=True)
    net_area: Quantity | None = _makers(in2, "A_net", "Least net area")
    net_sx: Quantity | None = _makers(in3, "S_xnet", "Least net section modulus about x")
    net_sy: Quantity | None = _makers(in3, "S_ynet", "Least net section modulus about y")
    p_crl: Quantity | None = _makers(kip, "P_crl", "Local buckling load", absent=_BY_ANALYSIS)
    m_crl: Quantity | None = _makers(
        kip_in, "M_crl", "Local buckling moment about x", absent=_BY_ANALYSIS
    )
    p_crd: Quantity | None = _makers(
        kip, "P_crd", "Distortional buckling load", absent=_BY_ANALYSIS
    )
    m_crd: Quantity | None = _makers(
        kip_in, "M_crd", "Distortional buckling moment about x", absent=_BY_ANALYSIS
    )

    def __attrs_post_init__(self) -> None:
        for key, shapes in (("lip", (LIPPED,)), ("step", (STEP,))):
            if getattr(self, key) is not None and self.shape not in shapes:
                remedy = f'Remove it, or set shape = "{shapes[0]}"'
                raise InputError(f'the shape "{self.shape}" has none', remedy, key=key)
        if self.holes is not None and self.shape in {STEP, OTHER}:
            remedy = "Give net_area, net_sx and net_sy in their place"
            raise InputError(
                f'rows cannot be placed on the shape "{self.shape}"', remedy, key="holes"
            )
        if self.radius is not None and self.radius < self.thickness:
            remedy = "Give the outside radius: the inside one plus the thickness"
            raise InputError("it is less than the thickness", remedy, key="radius")
        if self.fu is not None and self.fu < self.fy:
            raise InputError("it is less than the yield stress", "Check both", key="fu")

    @property
    def perforated(self) -> bool:
        """Whether it has rows of holes, or net properties."""
        nets = ((self.net_area, self.area), (self.net_sx, self.sx), (self.net_sy, self.sy))
        return self.holes is not None or any(
            net is not None and (gross is None or net < gross) for net, gross in nets
        )


@attrs.frozen(kw_only=True)
class ThinSection(Profile):
    """A cold-formed section with its overall size."""

    depth: Quantity = fields.quantity(
        inch, "h_o", "Outside depth: the web", likely=("1 in", "16 in")
    )
    width: Quantity = fields.quantity(
        inch, "b_o", "Outside width: the flanges", likely=("0.5 in", "8 in")
    )


def dimensions(profile: Profile, depth: Quantity, width: Quantity) -> Dimensions:
    """The section as plain numbers. Raises `Incomplete` where they are lacking or do not fit."""
    keys = ["radius", *["lip"] * (profile.shape == LIPPED)]
    if profile.shape == OTHER:
        keys += ("area", "ix", "iy", "sx", "sy", "j", "cw", "xo")
    if profile.holes is None and profile.perforated:
        keys += ("net_area", "net_sx", "net_sy")
    lacking = fields.missing(profile, *keys)
    if profile.shape == STEP and profile.step is None:
        why = f"of the step. {_ON_THE_DRAWING.text}"
        lacking += [Missing(f"step.{k}", f"{k.title()} {why}", profile) for k in ("width", "depth")]
    if lacking or profile.radius is None:
        raise Incomplete("The section is not fully described.", missing=lacking)
    holes, step = profile.holes, profile.step
    size = Dimensions(
        profile.shape,
        depth.value,
        width.value,
        profile.thickness.value,
        profile.radius.value,
        0.0 if profile.lip is None else profile.lip.value,
        (0.0, 0.0) if step is None else (step.width.value, step.depth.value),
        () if holes is None else _rows(holes.web, holes.pitch, depth),
        () if holes is None else _rows(holes.flange, holes.pitch, width),
    )
    if misfit := _misfit(size):
        raise Incomplete(f"The section's dimensions do not fit together: {misfit}.")
    return size


def _rows(rows: HoleRows | None, pitch: Quantity, face: Quantity) -> tuple[Row, ...]:
    if rows is None:
        return ()
    row = Row(rows.at.value, rows.width.value, 1 - rows.length.value / pitch.value)
    return (row,) if rows.count.value == 1 else (row, row._replace(at=face.value - row.at))


def _misfit(size: Dimensions) -> str:
    noise = 1e-6
    R = size.radius - noise
    tip = 0 if size.shape == CHANNEL else R
    if size.depth <= 2 * size.radius + noise or size.width < R + tip:
        return "the corners leave no flat"
    if size.shape == LIPPED and not R <= size.lip < size.depth / 2:
        return "a lip is shorter than its corner, or the lips meet"
    if size.shape == STEP:
        for step, whole in zip(size.step, (size.width, size.depth), strict=True):
            if step + size.t < 2 * R or whole - step < 2 * R:
                return "the step leaves no room for its corners"
    for rows, end in ((size.web, size.depth - R), (size.flange, size.width - tip)):
        edges = [row.at + side * row.width / 2 for row in sorted(rows) for side in (-1, 1)]
        if [R, *edges, end] != sorted([R, *edges, end]):
            return "holes overlap each other or a corner"
    if len(size.web) == 1 and abs(size.web[0].at - size.depth / 2) > 0.01 * size.depth:
        return "a single row of holes must lie at the middle of the web"
    return ""
