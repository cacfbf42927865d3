"""How time grows with voxels and triangles, and a full tray in a small heap."""
import json
import re
import shutil
from pathlib import Path

import numpy as np

from harness import Bench

GRADING = ["--materials", "A,B", "--grade", "surface", "--stop", "0=100:0", "--stop", "5=15:85"]


def write_stl(path: Path, corners: np.ndarray) -> Path:
    facets = np.zeros(len(corners), [("normal", "<f4", 3), ("corners", "<f4", (3, 3)), ("spare", "<u2")])
    facets["corners"] = corners
    path.write_bytes(bytes(80) + len(facets).to_bytes(4, "little") + facets.tobytes())
    return path


def torus(rings: int, segments: int) -> np.ndarray:
    """Radii 25 and 8 mm, in 2 × rings × segments triangles."""
    around, across = np.meshgrid(np.arange(rings) * 2 * np.pi / rings, np.arange(segments) * 2 * np.pi / segments, indexing="ij")
    reach = 25 + 8 * np.cos(across)
    a = np.stack([reach * np.cos(around), reach * np.sin(around), 8 * np.sin(across)], -1)
    b, c, d = np.roll(a, -1, 0), np.roll(a, (-1, -1), (0, 1)), np.roll(a, -1, 1)
    return np.concatenate([np.stack(facet, -2).reshape(-1, 3, 3) for facet in ((a, b, c), (a, c, d))])


def tray(bench: Bench) -> Path:
    """The mould tool, stretched in x and y to fill the tray."""
    facets = np.fromfile(bench.parts / "mould-tool.stl", [("normal", "<f4", 3), ("corners", "<f4", (3, 3)), ("spare", "<u2")], offset=84)
    return write_stl(bench.scratch / "tray.stl", facets["corners"] * np.array([490 / 100, 390 / 67, 1]))


def copies(bench: Bench) -> Path:
    """Four by five mould tools, each a part of its own, from edge to edge of the tray."""
    text = (bench.examples / "mould-tool.fgm").read_text().replace("parts/mould-tool.stl", "mould-tool.stl")
    shutil.copy(bench.parts / "mould-tool.stl", bench.scratch)
    part = re.search(r"<parts .*</parts>", text, re.S)[0]
    placed = [part.replace('name="mould-tool"', f'name="tool {column} {row}"')
              .replace("<composition", f'<placement x="{130 * column}" y="{80.7 * row}"/><composition')
              for column in range(4) for row in range(5)]
    design = bench.scratch / "copies.fgm"
    design.write_text(text.replace(part, "".join(placed)))
    return design


def build_seconds(bench: Bench, design: Path, *options: str, heap: str = "2g") -> float:
    job = bench.scratch / "job"
    return bench.seconds(bench.ombre("build", design, "-o", job, *options, heap=heap), job, runs=1)


def design_of(bench: Bench, part: Path) -> Path:
    bench.run(bench.ombre("new", part, "-o", part.with_suffix(".fgm"), *GRADING, heap="2g"))
    return part.with_suffix(".fgm")


def run(bench: Bench) -> None:
    mould = bench.examples / "mould-tool.fgm"
    finer = [f"--set={key}={pitch / 10 ** (1 / 3)}" for key, pitch in (("pitch-x", 25.4 / 600), ("pitch-y", 25.4 / 300), ("layer", 0.027))]
    plain, fine = build_seconds(bench, mould), build_seconds(bench, mould, *finer)
    bench.report("Ten times the voxels (1.39 to 13.9 billion)", f"{plain:.1f} to {fine:.1f} s, {fine / plain:.1f} times", "at most 12")

    few, many = (build_seconds(bench, design_of(bench, write_stl(bench.scratch / "torus.stl", torus(*size)))) for size in ((400, 125), (1250, 400)))
    bench.report("Ten times the triangles (a torus, 0.1 to 1 million)", f"{few:.1f} to {many:.1f} s, {many / few:.1f} times", "at most 12")

    for content, design in (("one part", design_of(bench, tray(bench))), ("20 mould tools", copies(bench))):
        seconds = build_seconds(bench, design)
        voxels = np.prod(json.loads((bench.scratch / "job/job.json").read_text())["grid"]["size"], dtype=float)
        bench.report(f"A 490 × 390 × 20 mm tray of {content} in 2 GB of heap", f"{voxels / 1e9:.1f} billion voxels in {seconds:.0f} s", "builds")
