"""The graded tube at PolyJet pitch, read back with Pillow and compared with its closed form; and rows with points."""
import json
import os
import shutil
from pathlib import Path

import numpy as np
from PIL import Image

from harness import HERE, Bench
from scale import design_of

BAND = 0.1


def run(bench: Bench) -> None:
    tube(bench)
    own = [bench.parts / "mould-tool.stl", bench.parts / "blade.stl"]
    for part in own + [Path(name) for name in os.environ.get("OMBRE_PARTS", "").split(os.pathsep) if name]:
        rows(bench, part)


def rows(bench: Bench, part: Path) -> None:
    design = design_of(bench, Path(shutil.copy(part, bench.scratch)))
    compared, past, worst = map(float, bench.run(bench.ombre("script", HERE / "RowError.java", design)).split())
    bench.report(f"{part.name}: rows against exact points", f"worst {worst:.4f}; {past:.0f} of {compared:,.0f} past 0.005")


def tube(bench: Bench) -> None:
    job = bench.scratch / "job"
    bench.run(bench.ombre("build", bench.examples / "tube.fgm", "-o", job))
    record = json.loads((job / "job.json").read_text())
    grid = record["grid"]
    x, y, z = (low + (np.arange(count) + 0.5) * pitch for low, pitch, count in zip(grid["origin"], grid["pitch"], grid["size"]))
    radius = np.hypot(x[None, :], y[::-1, None])
    shell_red = int(record["materials"][0]["color"][1:3], 16)
    voxels, errors = np.zeros(50), np.zeros(50)
    for layer, height in enumerate(z):
        red = np.asarray(Image.open(job / f"slice_{layer:04d}.png"))[..., 0]
        depth = np.minimum(np.minimum(radius - 10, 20 - radius), min(height, 12 - height))[red > 0].clip(0, 5)
        bands = (depth / BAND).astype(int).clip(0, 49)
        voxels += np.bincount(bands, minlength=50)
        errors += np.bincount(bands, (red[red > 0] == shell_red) - (1 - 0.17 * depth), minlength=50)
    volume = voxels.sum() * np.prod(grid["pitch"])
    bench.report("Tube: volume against the closed form", f"{100 * (volume / (np.pi * 300 * 12) - 1):+.3f}%", "within 0.3%")
    bench.report(f"Tube: worst composition error in a {BAND} mm band of depth", f"{np.abs(errors / voxels).max():.4f}", "within 0.005")
