"""The mould tool graded by depth and built to polyjet: solid, masked by a gyroid, and as a gyroid under a closed skin."""
from harness import Bench

GRADING = "--grade surface --stop 0=1:0:0 --stop 5=0:1:0"
WALLS = "abs(gyroid) < 0.4"
MASKS = {
    "Solid": [],
    "Masked by a gyroid": ["--mask", WALLS],
    "The same under a skin, as nested masks": ["--mask", "d < 1", "--outside", f"{GRADING} --mask '{WALLS}'"],
}


def run(bench: Bench) -> None:
    builds, jobs = [], []
    for index, mask in enumerate(MASKS.values()):
        design = bench.scratch / f"mask{index}.fgm"
        bench.run(bench.ombre(
            "new", bench.root / "examples/parts/mould-tool.stl", "-o", design, "--materials", "A,B,void",
            "--scalar", "gyroid=sin(x)*cos(y) + sin(y)*cos(z) + sin(z)*cos(x)", *GRADING.split(), *mask))
        jobs.append(bench.scratch / f"mask{index}")
        builds.append(bench.ombre("build", design, "-o", jobs[-1]))
    for what, seconds in zip(MASKS, bench.in_turn(builds, jobs)):
        bench.report(what, f"{seconds:.1f} s")
