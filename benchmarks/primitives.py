"""Primitives graded by depth and built to polyjet, beside the same solids as meshes; and their volumes against closed forms."""
import json
import math

from harness import Bench

SKIN = 5
# The volume that is left once a depth t is peeled away.
PEELED = {
    "box:100x67x20": lambda t: (100 - 2 * t) * (67 - 2 * t) * (20 - 2 * t),
    "cylinder:60x20": lambda t: math.pi * (30 - t) ** 2 * (20 - 2 * t),
    "sphere:40": lambda t: 4 / 3 * math.pi * (20 - t) ** 3,
}


def run(bench: Bench) -> None:
    grading = ["--materials", "A,B", "--grade", "depth", "--stop", "0=1:0", "--stop", f"{SKIN}=0:1"]
    exact, meshed, mesh = (bench.scratch / name for name in ("exact.fgm", "meshed.fgm", "mesh.3mf"))
    jobs = [bench.scratch / "exact", bench.scratch / "meshed"]
    for primitive, peeled in PEELED.items():
        bench.run(bench.ombre("new", primitive, "-o", exact, *grading))
        bench.run(bench.ombre("export", exact, "-o", mesh, "--set", "pitch=5"))
        bench.run(bench.ombre("new", mesh, "-o", meshed, *grading))
        builds = [bench.ombre("build", design, "-o", job) for design, job in zip((exact, meshed), jobs)]
        ours, triangles = bench.in_turn(builds, jobs)
        bench.report(f"`{primitive}` to `polyjet`", f"{ours:.1f} s; as a mesh {triangles:.1f} s")
        # B's share rises evenly with depth, and Simpson's rule is exact for these cubics.
        core = (peeled(0) + 4 * peeled(SKIN / 2) + peeled(SKIN)) / 6
        read = json.loads(bench.run(bench.ombre("verify", exact, jobs[0], "--json")))["materials"][1]["volume_mm3"]
        bench.report("Its inner material against the closed form", f"{100 * (read / core - 1):+.3f}%")
