"""How quickly the workbench's 3D page shows the mould tool, and how long `ombre render` takes."""
import re

TARGETS = {"first picture": "under 3000", "edit": "under 300", "orbiting": "15 or more"}


def run(bench) -> None:
    for view in ("section", "cutaway", "raycast"):
        command = bench.ombre(
            "render", bench.examples / "mould-tool.fgm", "-o", bench.scratch / "picture.png", "--view", view)
        bench.report(f"`ombre render --view {view}`", f"{bench.seconds(command):.1f} s")
    # The timings are taken inside a running workbench, which only the test harness can start and drive.
    output = bench.run([
        "env", "OMBRE_BENCHMARK=1", "xvfb-run", "-a", "-s", "-screen 0 1600x1000x24",
        bench.root / "releng" / "maven", "-B", "-ntp", "-f", bench.root / "pom.xml", "verify",
        "-Dtest=SceneSpeedTest", "-DfailIfNoTests=false", "-Dsurefire.failIfNoSpecifiedTests=false"])
    for what, figure in re.findall(r"^(3D page, .*): (.*)$", output, re.MULTILINE):
        bench.report(what, figure, next((target for key, target in TARGETS.items() if key in what), ""))
