"""The mould tool to polyjet, beside the scripted pipeline and PrusaSlicer's bare outline; and verifying it."""
import sys
from pathlib import Path

from harness import HERE, Bench


def megabytes(folder: Path) -> float:
    return sum(path.stat().st_size for path in folder.glob("*.png")) / 1e6


def outline_command(bench: Bench) -> list:
    """One material and no grading, on a display of the job's size and pitch."""
    return ["prusa-slicer", "--export-sla", "--printer-technology", "SLA", "--layer-height", "0.027",
            "--initial-layer-height", "0.027", "--no-supports-enable", "--no-pad-enable", "--gamma-correction", "0",
            "--display-width", "101.6", "--display-height", "67.7333", "--display-pixels-x", "2400",
            "--display-pixels-y", "800", "--display-orientation", "landscape",
            "--bed-shape", "0x0,101.6x0,101.6x67.7333,0x67.7333",
            "--output", bench.scratch / "outline.sl1", bench.parts / "mould-tool.stl"]


def run(bench: Bench) -> None:
    design = bench.examples / "mould-tool.fgm"
    job, peer_job = bench.scratch / "job", bench.scratch / "peer"
    script = [sys.executable, HERE / "peers/openvdb_pipeline.py", bench.parts / "mould-tool.stl", peer_job]
    commands = [bench.ombre("build", design, "-o", job), script, outline_command(bench), bench.ombre("verify", design, job)]
    ours, peer, outline, verify = bench.in_turn(commands, [job, peer_job, None, None])
    bench.report("Mould tool to `polyjet`, 512 MB of heap", f"{ours:.1f} s, {megabytes(job):.0f} MB")
    bench.report("The OpenVDB script", f"{peer:.1f} s, {megabytes(peer_job):.0f} MB")
    bench.report("Speed over the script", f"{peer / ours:.1f} times", "at least 8")
    bench.report("File size over the script's", f"{megabytes(job) / megabytes(peer_job):.2f}", "at most 1.5")
    bench.report("PrusaSlicer's bare outline", f"{outline:.1f} s; Ombre takes {ours / outline:.2f} times that")
    bench.report("Verifying the job", f"{verify:.1f} s, {verify / ours:.1f} times the build", "at most 3")
    bench.report("Start-up (`ombre list`)", f"{bench.seconds(bench.ombre('list')):.2f} s")
