#!/usr/bin/env python3
"""Writes fan-and-shroud.igs: Chari and Hall's cooling fan, as a stack of exact IGES sections.

The rotor has seven twisted blades on a hub. The shroud goes from a square mounting flange to a round duct. Each section
defines one blade and one corner, and places copies of them.
"""
import math
from pathlib import Path

LAYER, LAYERS, FLANGE_LAYERS = 0.5, 32, 4
BLADES, SHAFT, HUB, TIP = 7, 2, 9, 22.5
DUCT, WALL, SQUARE, FLANGE = 24, 1.6, 27, 31

directory, parameters = [], []


def entity(kind, *fields, dependent=False, transform=0):
    pointer = len(directory) + 1
    lines = [""]
    for field in (kind, *fields):
        text = (f"{field:.9f}".rstrip("0") if isinstance(field, float) else str(field)) + ","
        if len(lines[-1] + text) > 64:
            lines.append("")
        lines[-1] += text
    lines[-1] = lines[-1][:-1] + ";"
    columns = "".join(f"{value:8}" for value in (kind, len(parameters) + 1, 0, 0, 0, 0, transform, 0))
    directory.append(columns + ("00010000" if dependent else "00000000"))
    directory.append("".join(f"{value:8}" for value in (kind, 0, 0, len(lines), 0)))
    parameters.extend(f"{line:64}{pointer:8}" for line in lines)
    return pointer


def turns(count):
    angles = [2 * math.pi * at / count for at in range(count)]
    return [entity(124, math.cos(a), -math.sin(a), 0, 0, math.sin(a), math.cos(a), 0, 0, 0, 0, 1, 0) for a in angles]


def polar(radius, angle):
    return radius * math.cos(angle), radius * math.sin(angle)


def circle(z, x, y, radius, **options):
    return entity(100, z, x, y, x + radius, y, x + radius, y, **options)


def around(transforms, members):
    figure = entity(308, 0, "", len(members), *members, dependent=True)
    for transform in transforms:
        entity(408, figure, transform=transform)


def blade(z):
    """A cubic from the hub out to the tip and back, and the hub's arc up to the next blade."""
    twist = 0.04 * z
    outline = [(HUB, -1.3), (12, -0.8), (17, -0.8), (TIP, -0.8), (TIP, 0.8), (17, 0.8), (12, 0.8), (HUB, 1.3)]
    angles = [twist + 0.02 * (radius - HUB) + side / radius for radius, side in outline]
    points = [polar(radius, angle) for (radius, _), angle in zip(outline, angles)]
    spline = entity(126, 7, 3, 1, 0, 1, 0, 0, 0, 0, 0, 1, 2, 3, 4, 5, 5, 5, 5, *[1] * 8,
                    *[value for point in points for value in (*point, z)], 0, 5, 0, 0, 1, dependent=True)
    return [spline, entity(100, z, 0, 0, *points[-1], *polar(HUB, angles[0] + 2 * math.pi / BLADES), dependent=True)]


def corner(z, layer):
    """A quarter of the shroud's outside: a square whose corners grow until it is round."""
    blend = min(1, max(0, (layer - FLANGE_LAYERS + 1) / (0.6 * LAYERS)))
    half = SQUARE + blend * (DUCT + WALL - SQUARE)
    straight = (1 - blend) * (SQUARE - 4)
    if layer < FLANGE_LAYERS:
        half, straight = FLANGE, FLANGE - 4
    members = [entity(100, z, straight, straight, half, straight, straight, half, dependent=True)]
    if straight > 0:
        members.append(entity(110, straight, half, z, -straight, half, z, dependent=True))
    if layer < FLANGE_LAYERS:
        members.append(circle(z, straight, straight, 1.6, dependent=True))
    return members


def main():
    sevenths, quarters = turns(BLADES), turns(4)
    for layer in range(LAYERS):
        z = (layer + 0.5) * LAYER
        circle(z, 0, 0, SHAFT)
        circle(z, 0, 0, DUCT)
        around(sevenths, blade(z))
        around(quarters, corner(z, layer))
    header = ["1H,,1H;,3Hfan,18Hfan-and-shroud.igs,5HOmbre,1H1,32,38,6,308,15,3Hfan,", "1.,2,2HMM,1,1.,15H20000101.000000,1.E-7,31.,,,11,0;"]
    sections = {"S": ["A fan and its shroud, in sections"], "G": header, "D": directory, "P": parameters}
    sections["T"] = ["".join(f"{letter}{len(lines):7}" for letter, lines in sections.items())]
    Path(__file__).with_suffix(".igs").write_text("".join(
        f"{line:72}{letter}{number:7}\n" for letter, lines in sections.items() for number, line in enumerate(lines, 1)))


main()
