"""The blade to G-code, graded by depth, beside PrusaSlicer filling it solid with one material; and the tube's volumes."""
import json

from harness import Bench

TUBE_VOLUME = 11309.7


def run(bench: Bench) -> None:
    blade, design, job = bench.parts / "blade.stl", bench.scratch / "blade.fgm", bench.scratch / "job"
    bench.run(bench.ombre("new", blade, "-o", design, "--materials", "Shell,Core", "--grade", "surface",
                          "--stop", "0=100:0", "--stop", "3=0:100"))
    build = bench.ombre("build", design, "-o", job, "--machine", "mixing-extruder", "--set", "layer=0.2")
    slicer = ["prusa-slicer", "--datadir", bench.scratch / "prusa", "--export-gcode", "--layer-height", "0.2",
              "--first-layer-height", "0.2", "--fill-density", "100%", "--fill-pattern", "rectilinear",
              "--output", bench.scratch / "solid.gcode", blade]
    ours, peer = bench.in_turn([build, slicer], [job, None])
    bench.report("Blade to `mixing-extruder`, two materials graded by depth", f"{ours:.1f} s")
    bench.report("PrusaSlicer, solid in one material", f"{peer:.1f} s")
    bench.report("Time over PrusaSlicer's", f"{ours / peer:.2f}", "at most 1")

    tube = bench.examples / "tube.fgm"
    for machine, target in (("cli", "0.5%"), ("mixing-extruder", "3%"), ("tool-changer", ""), ("powder-ded", "")):
        bench.run(bench.ombre("build", tube, "-o", job, "--machine", machine))
        result = json.loads(bench.run(bench.ombre("verify", tube, job, "--json")))
        volume = sum(material["volume_mm3"] for material in result["materials"])
        bench.report(f"Tube read back from `{machine}`",
                     f"volume {volume / TUBE_VOLUME - 1:+.2%}, mean composition error {result['composition_error']['mean']:.3f}",
                     target and f"volume within {target}")
