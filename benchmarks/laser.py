"""The blade's exact sections: cutting 600 of them, and hatching them once they are cut; and the tube's accuracy."""
import math

from harness import Bench


def run(bench: Bench) -> None:
    job = bench.scratch / "job"

    def ombre(*arguments: object) -> list[str]:
        return ["env", f"OMBRE_CACHE={bench.scratch / 'cache'}", *bench.ombre(*arguments)]

    def hatching(part: str, *grading: str, layer: float = 0.1) -> list[str]:
        design = bench.scratch / f"{part}{len(grading)}.fgm"
        bench.run(ombre("new", bench.parts / f"{part}.step", "-o", design, "--materials", *grading))
        return ombre("build", design, "-o", job, "--machine", "laser-hatch", "--set", f"layer={layer}", "--set", "hatch=0.1")

    plain = hatching("blade", "Steel", "--mix", "100")
    bench.report("Blade, 600 exact sections cut and hatched", f"{bench.seconds(plain, job, runs=1):.0f} s")
    bench.report("The same once cut, hatched at 0.1 mm", f"{bench.seconds(plain, job):.1f} s", "under 5 s")
    graded = hatching("blade", "Shell,Core", "--grade", "surface", "--stop", "0=100:0", "--stop", "3=0:100")
    bench.report("The same graded by depth, in 21 bands", f"{bench.seconds(graded, job):.1f} s")

    bench.seconds(hatching("tube", "Steel", "--mix", "100", layer=1), job, runs=1)
    off, covers = 0.0, []
    for line in next(job.glob("*.cli")).read_text().splitlines():
        if line.startswith("$$HATCHES"):
            numbers = [float(text) for text in line.split(",")[2:]]
            ends = list(zip(numbers[::2], numbers[1::2]))
            off = max(off, *(abs(abs(math.hypot(*end) - 15) - 5) for end in ends))
            covers.append(0.1 * sum(map(math.dist, ends[::2], ends[1::2])) / (300 * math.pi) - 1)
    bench.report("Tube, hatch ends off the true circles", f"{off:.1e} mm", "within 1e-5 mm")
    bench.report("Tube, hatched area off the section's", f"{max(covers, key=abs):+.3%}", "within 0.5%")
