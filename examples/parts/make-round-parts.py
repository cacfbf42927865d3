"""Writes lens.stl and tablet.stl beside this script, each by turning an outline about the z axis."""

import math
import struct
from pathlib import Path

Point = tuple[float, float, float]


def turn(name: str, outline: list[tuple[float, float]], sides: int) -> None:
    """The outline is (radius, z), from the bottom of the axis to its top."""

    def point(index: int, side: int) -> Point:
        radius, z = outline[index]
        angle = 2 * math.pi * (side % sides) / sides
        return radius * math.cos(angle), radius * math.sin(angle), z

    triangles = []
    for index in range(len(outline) - 1):
        for side in range(sides):
            a, b = point(index, side), point(index, side + 1)
            c, d = point(index + 1, side + 1), point(index + 1, side)
            triangles += [corners for corners in ((a, b, c), (a, c, d)) if len(set(corners)) == 3]
    facets = (struct.pack("<12fH", 0, 0, 0, *a, *b, *c, 0) for a, b, c in triangles)
    Path(__file__).with_name(name).write_bytes(bytes(80) + struct.pack("<I", len(triangles)) + b"".join(facets))


def tablet(radius: float = 6, band: float = 3, cap: float = 1, rings: int = 6) -> list[tuple[float, float]]:
    """A cylinder between two spherical caps."""
    sphere = (radius**2 + cap**2) / (2 * cap)
    radii = [radius * ring / rings for ring in range(rings + 1)]
    bottom = [(r, sphere - math.sqrt(sphere**2 - r**2)) for r in radii]
    return bottom + [(r, 2 * cap + band - z) for r, z in reversed(bottom)]


turn("lens.stl", [(0, 0), (10, 0), (10, 5), (0, 5)], 128)
turn("tablet.stl", tablet(), 64)
