"""The time of one edit, and of probing 100,000 points of the mould tool from a table."""
import random

from harness import Bench

POINTS = 100_000
SIZE = (100, 67, 20)


def run(bench: Bench) -> None:
    design = bench.examples / "mould-tool.fgm"
    table = bench.scratch / "points.csv"
    chance = random.Random(1)
    rows = (",".join(f"{chance.uniform(0, side):.4f}" for side in SIZE) for _ in range(POINTS))
    table.write_text("x,y,z\n" + "\n".join(rows) + "\n")
    commands = {
        "Reading all that the mould tool's design stores": ["edit", design],
        "Changing one of its stops": ["edit", design, "--stop", "5=1:1", "-o", bench.scratch / "edited.fgm"],
        "Probing one point": ["probe", design, 1, 1, 1],
        f"Probing {POINTS:,} points": ["probe", design, "--points", table],
    }
    for what, arguments in commands.items():
        bench.report(what, f"{bench.seconds(bench.ombre(*arguments)):.1f} s")
