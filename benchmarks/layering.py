"""The mould tool to polyjet: three layered designers beside the plain depth design; and weighing it."""
from harness import Bench

DEPTH = "--grade surface --stop 0=100:0 --stop 5=15:85"
CAVITY = "--grade faces --face 3,4,13,14,15,18,19,20 --stop 0=100:0 --stop 3=40:60"
RADIAL = "--grade radial --set origin=88,33.5,10 --stop 0=0:100 --stop 18=70:30"


def run(bench: Bench) -> None:
    plain = bench.examples / "mould-tool.fgm"
    layered, job = bench.scratch / "layered.fgm", bench.scratch / "job"
    # The depth design, the cavity's faces over it, and a radial gradient in a soft sphere over both.
    bench.run(bench.ombre("new", bench.parts / "mould-tool.stl", "-o", layered, "--materials", "Hard,Tough",
                          "--grade", "region", "--set", "origin=88,33.5,10", "--set", "radius=18", "--set", "edge=6",
                          "--child", f"{CAVITY} --child '{DEPTH}'", "--child", RADIAL))
    alone = bench.seconds(bench.ombre("build", plain, "-o", job), job)
    together = bench.seconds(bench.ombre("build", layered, "-o", job), job)
    bench.report("Mould tool to `polyjet`, by depth", f"{alone:.1f} s")
    bench.report("With three layered designers", f"{together:.1f} s, {together / alone:.2f} times that", "at most 2")
    bench.report("`ombre info` of the depth design, with its amounts", f"{bench.seconds(bench.ombre('info', plain)):.1f} s")
