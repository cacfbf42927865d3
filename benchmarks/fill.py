"""The filament fill beside PrusaSlicer's solid one, counted from both G-code files by the same reader.

    python3 benchmarks/fill.py A.gcode B.gcode    # counts any files

As a topic it takes `stl/x_carriage.stl` from the folder that `OMBRE_CORPUS` names, or else the example's blade.
Lag compensation is off, so that the file tells each bead's mix. That moves the mixing commands, and no bead.
"""
import math
import os
import re
import sys
from collections import defaultdict
from dataclasses import dataclass, field
from pathlib import Path

from harness import Bench

LAYER, WIDTH = "0.2", "0.45"
WORD = re.compile(r"([A-Z])([-+]?[0-9.]+)")
NEAR = [(0, 0), (1, 0), (0, 1), (-1, 0), (0, -1)]
GRADINGS = {
    "uniform": ["--mix", "1:1"],
    "graded by height": ["--grade", "z", "--stop", "0=100:0", "--stop", "15=0:100"],
    "graded along x": ["--grade", "x", "--stop", "-42.5=100:0", "--stop", "9.5=0:100"],
    "graded along y": ["--grade", "y", "--stop", "-15=100:0", "--stop", "76=0:100"],
    "graded by depth": ["--grade", "surface", "--stop", "0=100:0", "--stop", "3=0:100"],
}


@dataclass
class Bead:
    """A run of moves that extrude in the plane, up to the next move that does not."""
    z: float
    ends: list[tuple[float, float, int]]  # The x, the y, and the number of changes of mix until then.
    length: float = 0


@dataclass
class Count:
    beads: list[Bead] = field(default_factory=list)
    moves: int = 0
    travel: float = 0
    retractions: int = 0
    changes: int = 0
    # The length of fill in each direction, by tens of degrees.
    directions: list[float] = field(default_factory=lambda: [0.0] * 18)
    # For each layer's z, the direction of the fill in each square of half a bead that it passes.
    angles: dict[float, dict[tuple[int, int], float]] = field(default_factory=lambda: defaultdict(dict))

    def trace(self, x: float, y: float, z: float, dx: float, dy: float) -> None:
        side = float(WIDTH) / 2
        steps = math.ceil(math.hypot(dx, dy) / side)
        for step in range(steps):
            share = (step + 0.5) / steps
            self.angles[z][int((x + share * dx) // side), int((y + share * dy) // side)] = math.atan2(dy, dx)

    def crossed(self) -> list[float]:
        """For each layer, the share of its fill that crosses the fill below by 30 degrees or more."""
        layers = [self.angles[z] for z in sorted(self.angles)]
        shares = []
        for below, above in zip(layers, layers[1:]):
            turns = [angle - under for (i, j), angle in above.items()
                     if (under := next((below[i + u, j + v] for u, v in NEAR if (i + u, j + v) in below), None)) is not None]
            if turns:
                shares.append(sum(abs(math.sin(turn)) > 0.49 for turn in turns) / len(turns))
        return shares or [0.0]

    def short(self) -> int:
        return sum(bead.length < 1 for bead in self.beads)

    def apart(self) -> int:
        """Without the beads that a change of mix explains: those that take up where an earlier mix stopped."""
        reach = 1.5 * float(WIDTH)
        stops = defaultdict(list)
        count = 0
        for bead in self.beads:
            count += not any(other != mix and math.hypot(x - u, y - v) < reach
                             for x, y, mix in bead.ends for i in (-1, 0, 1) for j in (-1, 0, 1)
                             for u, v, other in stops[bead.z, x // reach + i, y // reach + j])
            for x, y, mix in bead.ends:
                stops[bead.z, x // reach, y // reach].append((x, y, mix))
        return count

    def __str__(self) -> str:
        crossed = self.crossed()
        return (f"{len(self.beads)} beads, {self.apart()} apart from changes of mix, {self.short()} under 1 mm; "
                f"{self.moves} moves, {self.travel / 1000:.0f} m of travel, {self.retractions} retractions; "
                f"{max(self.directions) / max(1, sum(self.directions)):.0%} of the fill one way; "
                f"{sum(crossed) / len(crossed):.0%} of a layer's fill crosses the last, and at least {min(crossed):.0%}")


def count(gcode: Path) -> Count:
    result = Count()
    x = y = z = filament = 0.0
    is_relative = is_open = is_fill = False
    for line in gcode.read_text(encoding="utf-8").splitlines():
        if re.match(r"; ?TYPE:", line):
            is_fill = "infill" in line
        code, _, rest = line.partition(";")[0].strip().partition(" ")
        if code in ("M82", "M83"):
            is_relative = code == "M83"
        elif code in ("M164", "M567") or re.fullmatch(r"T\d+", code):
            result.changes += 1
        elif code in ("G0", "G1", "G92"):
            words = {letter: float(number) for letter, number in WORD.findall(rest)}
            dx, dy = words.get("X", x) - x, words.get("Y", y) - y
            fed = words.get("E", 0) if is_relative else words.get("E", filament) - filament
            x, y, z, filament = x + dx, y + dy, words.get("Z", z), filament + fed
            length = math.hypot(dx, dy)
            if code == "G92":
                continue
            result.retractions += fed < 0 and length == 0
            if fed > 0 and length > 0:
                if not is_open:
                    result.beads.append(Bead(z, [(x - dx, y - dy, result.changes)] * 2))
                result.beads[-1].length += length
                result.beads[-1].ends[1] = (x, y, result.changes)
                result.moves += 1
                result.directions[round(math.degrees(math.atan2(dy, dx)) / 10 + 0.01) % 18] += length * is_fill
                if is_fill:
                    result.trace(x - dx, y - dy, z, dx, dy)
                is_open = True
            elif length > 0 or fed < 0 or "Z" in words:
                result.travel += length
                is_open = False
    return result


def run(bench: Bench) -> None:
    part = Path(os.environ["OMBRE_CORPUS"], "stl", "x_carriage.stl") if "OMBRE_CORPUS" in os.environ else bench.parts / "blade.stl"
    sliced, design, job = bench.scratch / "solid.gcode", bench.scratch / "part.fgm", bench.scratch / "job"
    bench.run(["prusa-slicer", "--datadir", bench.scratch / "prusa", "--export-gcode", "--layer-height", LAYER,
               "--first-layer-height", LAYER, "--extrusion-width", WIDTH, "--first-layer-extrusion-width", WIDTH,
               "--fill-density", "100%", "--fill-pattern", "rectilinear", "--skirts", "0", "--output", sliced, part])
    peer = count(sliced)
    bench.report(f"{part.name}, PrusaSlicer", str(peer))
    for name, grading in GRADINGS.items():
        bench.run(bench.ombre("new", part, "-o", design, "--materials", "A,B", *grading))
        for machine, own in (("mixing-extruder", ["--set", "lag-compensation=false"]), ("tool-changer", [])):
            bench.run(bench.ombre("build", design, "-o", job, "--machine", machine, "--set", f"layer={LAYER}",
                                  "--set", f"width={WIDTH}", *own))
            ours = count(job / "part.gcode")
            bench.report(f"`{machine}`, {name}", str(ours),
                         f"at most {2 * len(peer.beads)} apart, and {2 * peer.short()} under 1 mm")
        design.unlink()


if __name__ == "__main__":
    for file in sys.argv[1:]:
        print(f"{file}: {count(Path(file))}")
