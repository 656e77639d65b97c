"""An arch from A at the origin to B at (span, 0).

A point of the axis has a parameter u that is zero at the crown: the angle in radians on a circle, and the
horizontal distance on a parabola. θ is the tangent's angle, clockwise from the horizontal.
"""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from strucmech.model.structure import Heating, Settlement

Array = NDArray[np.float64]


class Radial(NamedTuple):
    """Per metre of arc, toward the centre, between two angles in degrees."""

    q: float
    start: float
    end: float


class Vertical(NamedTuple):
    """Upward. Per metre of span from `start` to `end`, or a force where the two are equal."""

    size: float
    start: float
    end: float


class Tie(NamedTuple):
    height: float
    EA: float | None


class Points(NamedTuple):
    x: Array
    y: Array
    sin: Array  # of θ
    cos: Array
    length: Array  # ds/du


@dataclass(frozen=True)
class Arch:
    shape: str  # circle or parabola
    span: float
    rise: float
    hinges: int
    EI: float = 1.0
    EA: float | None = None
    GA: float | None = None
    eta: float = 1.2
    tie: Tie | None = None  # with one, B is a roller
    radial: tuple[Radial, ...] = ()
    vertical: tuple[Vertical, ...] = ()
    sections: Mapping[str, float] = field(default_factory=dict)  # by name, u
    heating: tuple[
        Heating, ...
    ] = ()  # of the whole arch, but not of its tie; the inner fibre is the right-hand one
    settlements: tuple[Settlement, ...] = ()

    @property
    def has_imposed(self) -> bool:
        return bool(self.heating or self.settlements)

    @property
    def is_loaded(self) -> bool:
        return bool(self.radial or self.vertical)

    @property
    def free_strains(self) -> tuple[float, float]:
        """The strain and the curvature from temperature."""
        return sum(one.strain for one in self.heating), sum(one.curvature for one in self.heating)

    def settlement(self, node: str) -> Array:
        """ux, uy and rz of a support."""
        return sum((np.array(one[1:]) for one in self.settlements if one.node == node), np.zeros(3))

    @property
    def is_circle(self) -> bool:
        return self.shape == "circle"

    @property
    def radius(self) -> float:
        return self.rise / 2 + self.span**2 / (8 * self.rise)

    @property
    def end(self) -> float:
        """u at B."""
        return 2 * math.atan(2 * self.rise / self.span) if self.is_circle else self.span / 2

    def at(self, u: Array) -> Points:
        if self.is_circle:
            r, sin = self.radius, np.sin(u)
            return Points(
                self.span / 2 + r * sin, self.rise - 2 * r * np.sin(u / 2) ** 2, sin, np.cos(u), r + 0 * u
            )
        slope = 8 * self.rise * u / self.span**2
        length = np.hypot(1.0, slope)
        return Points(self.span / 2 + u, self.rise - slope * u / 2, slope / length, 1 / length, length)

    def snapped(self, u: float) -> float:
        return next((own for own in (-self.end, 0.0, self.end) if abs(u - own) < 1e-9 * self.end), u)

    def u_at(self, x: float) -> float:
        if min(x, self.span - x) < 1e-12 * self.span:
            return math.copysign(self.end, x - self.span / 2)
        offset = x - self.span / 2
        return self.snapped(math.asin(offset / self.radius) if self.is_circle else offset)

    def u_of_angle(self, degrees: float) -> float:
        return self.snapped(math.radians(degrees))

    @property
    def tie_end(self) -> float:
        """u at the tie's right end."""
        if not self.tie or not self.tie.height:
            return self.end
        drop = self.rise - self.tie.height
        return (
            2 * math.asin(math.sqrt(drop / (2 * self.radius)))
            if self.is_circle
            else self.end * math.sqrt(drop / self.rise)
        )

    @property
    def tie_length(self) -> float:
        return 2 * float(self.at(np.array([self.tie_end])).x[0]) - self.span

    @property
    def breaks(self) -> list[float]:
        """Where the forces are not smooth."""
        found = {-self.end, -self.tie_end, 0.0, self.tie_end, self.end}
        found |= {self.u_of_angle(angle) for load in self.radial for angle in load[1:]}
        return sorted(found | {self.u_at(x) for load in self.vertical for x in load[1:]})
