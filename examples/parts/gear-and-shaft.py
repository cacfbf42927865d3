#!/usr/bin/env python3
"""Writes gear-and-shaft.stl: a 12-tooth gear from z = 3 to 10 mm, loose on a shaft from z = 0 to 12 mm."""

import math
import struct
from pathlib import Path

TEETH, ROOT, TIP, BORE, SHAFT = 12, 15.0, 19.0, 5.0, 4.5
# Across one pitch: where each corner of a tooth and its gap lies, and at which radius.
TOOTH = [(0, ROOT), (1 / 8, ROOT), (2 / 8, 17.4), (3 / 8, TIP), (4 / 8, TIP), (5 / 8, TIP), (6 / 8, 17.4), (7 / 8, ROOT)]
ANGLES = [2 * math.pi * (tooth + share) / TEETH for tooth in range(TEETH) for share, _ in TOOTH]


def ring(radii, z):
    return [(r * math.cos(angle), r * math.sin(angle), z) for r, angle in zip(radii, ANGLES)]


def revolve(profile):
    """Joins each ring of a closed profile to the next."""
    rings = [ring(radii, z) for radii, z in profile]
    for low, high in zip(rings, rings[1:] + rings[:1]):
        for i in range(len(ANGLES)):
            for triangle in ((low[i - 1], low[i], high[i]), (low[i - 1], high[i], high[i - 1])):
                if len(set(triangle)) == 3:
                    yield triangle


def main():
    teeth = [radius for _, radius in TOOTH] * TEETH
    bore, shaft, axis = ([radius] * len(ANGLES) for radius in (BORE, SHAFT, 0.0))
    triangles = [
        *revolve([(teeth, 3), (teeth, 10), (bore, 10), (bore, 3)]),
        *revolve([(shaft, 0), (shaft, 12), (axis, 12), (axis, 0)]),
    ]
    with open(Path(__file__).with_suffix(".stl"), "wb") as out:
        out.write(b"Gear and shaft".ljust(80) + struct.pack("<I", len(triangles)))
        for triangle in triangles:
            out.write(struct.pack("<12fH", 0, 0, 0, *(value for corner in triangle for value in corner), 0))


if __name__ == "__main__":
    main()
