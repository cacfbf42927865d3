"""The mould tool built to polyjet: graded by several formulas, each as a multiple of the time that grading by depth takes."""
from harness import Bench

GYROID = "sin(x)*cos(y)+sin(y)*cos(z)+sin(z)*cos(x)"
# The materials and further options of `new`. The first design is the yardstick.
DESIGNS = {
    "Depth": ["A,B", *"--grade surface --stop 0=100:0 --stop 5=15:85".split()],
    "A smooth gyroid": ["A,B", "--formula", f"A=0.5+0.25*({GYROID})"],
    "Gyroid walls under a skin, with `void`": ["A,void", "--formula", f"A=if(abs({GYROID})<0.4 or d<1,1,0)"],
    "Waves that fade with depth": ["A,B", "--formula", "A=0.5+0.4*sin(x/2)*cos(y/3)*exp(-d/5)"],
    "Gyroid walls that thicken with depth": ["A,void", "--formula", f"A=if(abs({GYROID})<0.2+d/20,1,0)"],
    "Waves in the depth itself": ["A,B", "--formula", "A=0.5+0.5*sin(d)*cos(x/3)"],
    "Spherical ripples, as a scalar with stops": [
        "A,B", "--scalar", "ripple=sin(hypot(x-30,y-20,z)/2)", *"--grade ripple --stop -1=1:0 --stop 1=0:1".split()],
}


def run(bench: Bench) -> None:
    builds, jobs = [], []
    for index, options in enumerate(DESIGNS.values()):
        design = bench.scratch / f"formula{index}.fgm"
        bench.run(bench.ombre("new", bench.parts / "mould-tool.stl", "-o", design, "--materials", *options))
        jobs.append(bench.scratch / f"formula{index}")
        builds.append(bench.ombre("build", design, "-o", jobs[-1], "--machine", "polyjet"))
    depth, *others = bench.in_turn(builds, jobs)
    bench.report("Depth", f"{depth:.1f} s")
    for what, seconds in zip(list(DESIGNS)[1:], others):
        bench.report(what, f"{seconds:.1f} s, {seconds / depth:.2f} times depth", "at most 2.5 times")
