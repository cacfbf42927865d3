"""What a pose costs: the mould tool to polyjet as modelled, moved and turned; and placing many copies."""
import json

from harness import Bench

POSES = {
    "moved": ["--move", "13.7,5.1,2"],
    "with a quarter turn about z": ["--turn", "0,0,90"],
    "upside down": ["--turn", "180,0,0"],
    "turned by 33° about z": ["--turn", "0,0,33"],
}


def voxels(job) -> int:
    columns, rows, layers = json.loads((job / "job.json").read_text())["grid"]["size"]
    return columns * rows * layers


def run(bench: Bench) -> None:
    plain = bench.examples / "mould-tool.fgm"
    designs = [plain] + [bench.scratch / f"posed-{number}.fgm" for number in range(len(POSES))]
    for design, options in zip(designs[1:], POSES.values()):
        bench.run(bench.ombre("place", plain, *options, "-o", design))
    jobs = [bench.scratch / f"job-{number}" for number in range(len(designs))]
    times = bench.in_turn([bench.ombre("build", design, "-o", job) for design, job in zip(designs, jobs)], jobs)
    bench.report("Mould tool to `polyjet`, as modelled", f"{times[0]:.1f} s")
    for name, seconds, job in zip(POSES, times[1:], jobs[1:]):
        bench.report(f"The same, {name}", f"{seconds:.1f} s, in a grid {voxels(job) / voxels(jobs[0]):.2f} times as large")

    tray = bench.scratch / "tray.fgm"
    place = bench.ombre("place", plain, "--turn", "20,30,40", "--lay-flat", "--copies", "16", "--arrange", "-o", tray)
    bench.report("Laying it flat, and arranging 16 copies", f"{bench.seconds(place):.1f} s")
    one, many = bench.in_turn([bench.ombre("info", plain), bench.ombre("info", tray)], [None, None])
    bench.report("`ombre info` of one, and of the 16", f"{one:.1f} s and {many:.1f} s")
