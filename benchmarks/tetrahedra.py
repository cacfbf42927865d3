"""The mould tool as tetrahedra at the papers' size, the tube as meshio reads it, and builds through each representation."""
import json

import meshio
import numpy as np

from harness import Bench

ELEMENTS = 290_000
# x, y, radius and height of the top, in mm.
BOSSES = [(31, 33.5, 5.5, 18), (50, 33.5, 5.5, 18), (69, 33.5, 5.5, 18)]


def volumes(mesh: meshio.Mesh) -> np.ndarray:
    corners = mesh.points[mesh.cells_dict["tetra"]]
    return np.linalg.det(corners[:, 1:] - corners[:, :1]) / 6


def fraction_at(mesh: meshio.Mesh, name: str, point: np.ndarray) -> float:
    """Interpolates in the element that holds the point."""
    cells = mesh.cells_dict["tetra"]
    corners = mesh.points[cells]
    near = ((corners.min(1) <= point) & (corners.max(1) >= point)).all(1)
    cells, corners = cells[near], corners[near]
    weights = np.linalg.solve((corners[:, 1:] - corners[:, :1]).transpose(0, 2, 1), (point - corners[:, 0])[..., None])[..., 0]
    weights = np.column_stack([1 - weights.sum(1), weights])
    best = weights.min(1).argmax()
    return float(weights[best] @ mesh.point_data[name][cells[best]])


def run(bench: Bench) -> None:
    design, file = bench.examples / "mould-tool.fgm", bench.scratch / "mesh.vtu"
    export = bench.ombre("export", design, "-o", file, "--set", "tolerance=0.01", "--set", f"max-elements={ELEMENTS}", "--json")
    seconds = bench.seconds(export)
    figures = json.loads(bench.run(export))
    bench.report(f"Mould tool meshed, graded and exported, {figures['elements']:,.0f} tetrahedra", f"{seconds:.1f} s", "under 10 s")
    bench.report("Its composition error, largest and mean",
                 f"{figures['composition_error']:.3f}, {figures['mean_composition_error']:.4f}")
    mesh = meshio.read(file)
    for x, y, radius, top in BOSSES:
        point = np.array([x, y, top - radius])
        exact = json.loads(bench.run(bench.ombre("probe", design, *point, "--json")))["fractions"]["Hard"]
        bench.report(f"Hard on the axis of the boss at ({x}, {y}); its surface has 1",
                     f"{fraction_at(mesh, 'Hard', point):.3f}", f"{exact:.3f} in the design")

    bench.run(bench.ombre("export", bench.examples / "tube.fgm", "-o", file))
    elements = volumes(meshio.read(file))
    bench.report("Tube at default settings: inverted elements, and volume",
                 f"{(elements <= 0).sum()}, {elements.sum() / (np.pi * 300 * 12) - 1:+.2%}", "0, within 1%")

    job = bench.scratch / "job"
    for label, settings in [("tetrahedra", []), ("voxels", []), ("voxels", ["--set", "representation.distance=transform"])]:
        build = bench.ombre("build", design, "-o", job, "--set", f"representation={label}", *settings)
        bench.report(f"Mould tool to `polyjet` through {label}{' with the distance transform' if settings else ''}",
                     f"{bench.seconds(build, job):.1f} s")
