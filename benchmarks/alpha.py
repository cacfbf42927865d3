"""The mould tool to the multi-nozzle binder jet, and the ditherers' texture."""
import json
from pathlib import Path

from harness import Bench


def run(bench: Bench) -> None:
    design = bench.examples / "mould-tool.fgm"
    job = bench.scratch / "job"
    build = bench.ombre("build", design, "-o", job, "--machine", "alpha", "--threads", 2)
    seconds = bench.seconds(build, job)
    bench.report("Mould tool to `alpha`, two threads", f"{seconds:.1f} s, {summary(job)}", "under 10 s")
    verify = bench.seconds(bench.ombre("verify", design, job))
    bench.report("Verifying the job", f"{verify:.1f} s, {verify / seconds:.1f} times the build", "at most 3")
    for ditherer in ["matrix", "error-diffusion"]:
        seconds = bench.seconds([*build, "--set", f"ditherer={ditherer}"], job, runs=1)
        bench.report(f"The same with `{ditherer}`", f"{seconds:.1f} s, {summary(job)}")
    for machine in ["alpha", "polyjet"]:
        trials = json.loads(bench.run(bench.ombre("dither", "--machine", machine, "--json")))["ditherers"]
        errors = ", ".join(f"`{trial['id']}` {trial['low_frequency_error']:.2%}" for trial in trials)
        bench.report(f"Low-frequency error at 25% on `{machine}`", errors, "`volume-matrix` under `matrix`")


def summary(job: Path) -> str:
    report = json.loads((job / "job.json").read_text())
    megabytes = sum(file["bytes"] for file in report["files"]) / 1e6
    figures = report["figures"]
    return f"{megabytes:.0f} MB; {figures['loads_per_layer']:.0f} loads and {figures['layer_time_s']:.0f} s a layer"
