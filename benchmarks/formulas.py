"""The mould tool built to polyjet: graded by several formulas, each as a multiple of the time that grading by depth takes."""
from harness import Bench

GYROID = "sin(x)*cos(y)+sin(y)*cos(z)+sin(z)*cos(x)"
SMOOTH = ["--materials", "A,B", "--formula", f"A=0.5+0.25*({GYROID})"]
# The options of `new`, and those of `place` if the part is posed.
DESIGNS = {
    "Depth": (["--materials", "A,B", *"--grade surface --stop 0=100:0 --stop 5=15:85".split()], []),
    "A smooth gyroid": (SMOOTH, []),
    "Gyroid walls under a skin, with `void`": (
        ["--materials", "A,void", "--formula", f"A=if(abs({GYROID})<0.4 or d<1,1,0)"], []),
    "Waves that fade with depth": (["--materials", "A,B", "--formula", "A=0.5+0.4*sin(x/2)*cos(y/3)*exp(-d/5)"], []),
    "Spherical ripples": (["--materials", "A,B", "--formula", "A=0.5+0.5*sin(hypot(x-30,y-20,z)/2)"], []),
    "The smooth gyroid, turned about all axes": (SMOOTH, ["--turn", "10,20,30"]),
}


def run(bench: Bench) -> None:
    builds, jobs = [], []
    for index, (grading, pose) in enumerate(DESIGNS.values()):
        design = bench.scratch / f"formula{index}.fgm"
        bench.run(bench.ombre("new", bench.parts / "mould-tool.stl", "-o", design, *grading))
        if pose:
            bench.run(bench.ombre("place", design, *pose))
        jobs.append(bench.scratch / f"formula{index}")
        builds.append(bench.ombre("build", design, "-o", jobs[-1], "--machine", "polyjet"))
    times = bench.in_turn(builds, jobs)
    for index, (what, seconds) in enumerate(zip(DESIGNS, times)):
        ratio = f", {seconds / times[0]:.2f} times depth" if index else ""
        bench.report(what, f"{seconds:.1f} s{ratio}", "at most 2.5 times" if index else "")
