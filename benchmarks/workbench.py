"""The workbench with the mould tool, driven by real key and mouse events and timed by watching the screen; and
`ombre render`, which draws the same pictures.

It runs on a private Xvfb, whose frame buffer is a file. Times run from the event to the first changed picture, which
may be coarse, and to the last.
"""
import contextlib
import mmap
import os
import shutil
import statistics
import struct
import subprocess
import sys
import time
from collections.abc import Callable, Iterator
from pathlib import Path

import numpy as np

from harness import Bench

WIDTH, HEIGHT = 1500, 940
# Inside the editor's canvas, and clear of its legend and controls.
TOP, BOTTOM, LEFT, RIGHT = 250, 520, 420, 900
# On the Layers page of a new workspace.
MODE_LIST = (366, 141)
BESIDE_THE_PART = (1025, 585)
EVENTS = 10
ORBIT_SECONDS = 4


class Screen:
    def __init__(self, display: str, frame_buffer: Path):
        self.environment = {**os.environ, "DISPLAY": display}
        with frame_buffer.open("rb") as file:
            dump = mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ)
        header = struct.unpack_from(">25I", dump)  # An XWD header; the colour table and the pixels follow it.
        pixels = np.frombuffer(dump, np.uint8, HEIGHT * WIDTH * 4, header[0] + 12 * header[19])
        self.pixels = pixels.reshape(HEIGHT, WIDTH, 4)

    def canvas(self) -> np.ndarray:
        return self.pixels[TOP:BOTTOM:2, LEFT:RIGHT:2, :3].astype(np.int16)

    def shows_part(self) -> bool:
        canvas = self.canvas()
        return (canvas[..., 2] - canvas[..., 0] > 60).mean() > 0.1  # The skin is orange.

    def send(self, *command: object) -> None:
        subprocess.run(["xdotool", *map(str, command)], env=self.environment, check=True)

    def wait(self, what: str, condition: Callable[[], bool]) -> None:
        end = time.perf_counter() + 120
        while not condition():
            if time.perf_counter() > end:
                sys.exit(f"the workbench never showed {what}")
            time.sleep(0.004)

    def rest(self, seconds: float = 1.0) -> None:
        """Waits until the canvas has stood still for so long."""
        while True:
            before = self.canvas()
            time.sleep(seconds)
            if np.array_equal(before, self.canvas()):
                return

    def answer(self, key: str) -> tuple[float, float]:
        """The seconds until the canvas first changes, and until it last does. It must be at rest."""
        before = self.canvas()
        started = time.perf_counter()
        self.send("key", "--delay", 0, key)
        self.wait(f"an answer to {key}", lambda: not np.array_equal(before, self.canvas()) and self.shows_part())
        first = last = time.perf_counter()
        while time.perf_counter() - last < 1:
            before = self.canvas()
            time.sleep(0.01)
            if not np.array_equal(before, self.canvas()):
                last = time.perf_counter()
        return first - started, last - started

    def orbit(self) -> float:
        """Frames a second while the pointer drags, at 60 moves a second."""
        self.rest()
        steps = [["mousemove_relative", "--", 2 if step // 60 % 2 == 0 else -2, 0, "sleep", 1 / 60] for step in range(60 * ORBIT_SECONDS)]
        self.send("mousemove", RIGHT, TOP, "mousedown", 1)
        drag = subprocess.Popen(["xdotool", *(str(word) for step in steps for word in step)], env=self.environment)
        frames, last, started = 0, self.canvas(), time.perf_counter()
        while drag.poll() is None:
            time.sleep(0.015)  # Long enough that a frame is seldom seen both half drawn and whole.
            now = self.canvas()
            frames += not np.array_equal(now, last)
            last = now
        seconds = time.perf_counter() - started
        self.send("mouseup", 1)
        return frames / seconds


@contextlib.contextmanager
def running(command: list, **options) -> Iterator[subprocess.Popen]:
    with subprocess.Popen(list(map(str, command)), stderr=subprocess.DEVNULL, **options) as process:
        try:
            yield process
        finally:
            process.terminate()


def summary(name: str, answers: list[tuple[float, float]]) -> dict[str, float]:
    first, last = zip(*answers)
    return {name: statistics.median(first), f"slowest {name}": max(first), f"finished {name}": statistics.median(last)}


def measure(bench: Bench, screen: Screen, folder: Path) -> dict[str, float]:
    design = folder / "mould-tool.fgm"
    (folder / "parts").mkdir(parents=True)
    shutil.copy(bench.parts / "mould-tool.stl", folder / "parts")
    shutil.copy(bench.examples / design.name, design)
    environment = {**screen.environment, "OMBRE_WORKSPACE": str(folder / "workspace")}
    figures = {}
    started = time.perf_counter()
    with running(bench.ombre("ui", heap="1g"), env=environment, stdout=subprocess.DEVNULL):
        # A running workbench takes files from this folder; that is how a second "ombre ui" hands one over.
        requests = folder / "workspace/.metadata/ombre-requests"
        screen.wait("its start page", requests.exists)
        figures["start"] = time.perf_counter() - started
        screen.rest(3)
        (requests / "next").write_text(str(design))
        started = time.perf_counter()
        (requests / "next").rename(requests / "next.open")
        screen.wait("the part", screen.shows_part)
        figures["picture"] = time.perf_counter() - started

        # The editor takes a change of its file as a step, which Undo and Redo then make again and again.
        screen.rest()
        before = screen.canvas()
        design.write_text(design.read_text().replace('position="5.0"', 'position="3.0"'))
        screen.wait("the changed design", lambda: not np.array_equal(before, screen.canvas()))
        screen.rest(2)
        figures |= summary("edit", [screen.answer("ctrl+shift+z" if i % 2 else "ctrl+z") for i in range(EVENTS)])
        figures["orbit"] = screen.orbit()

        screen.rest()
        screen.answer("alt+F7")  # The next page is Layers.
        screen.rest(2)
        figures |= summary("layer", [screen.answer("Prior") for _ in range(EVENTS)])
        screen.send("mousemove", *MODE_LIST, "sleep", 0.2, "click", 5)  # The wheel chooses the next mode, the drops.
        screen.send("mousemove", *BESIDE_THE_PART, "sleep", 1, "click", 1)
        screen.rest(2)
        figures |= summary("drops", [screen.answer("Prior") for _ in range(EVENTS)])
    return figures


def run(bench: Bench) -> None:
    server = ["Xvfb", "-displayfd", 1, "-screen", 0, f"{WIDTH}x{HEIGHT}x24", "-fbdir", bench.scratch]
    with running(server, stdout=subprocess.PIPE, text=True) as xvfb:
        screen = Screen(":" + xvfb.stdout.readline().strip(), bench.scratch / "Xvfb_screen0")
        with running(["openbox"], env=screen.environment, stdout=subprocess.DEVNULL):
            runs = [measure(bench, screen, bench.scratch / f"run-{number}") for number in range(bench.runs)]
    median = {name: statistics.median(figures[name] for figures in runs) for name in runs[0]}
    bench.report("Workbench: from launch to the start page", f"{median['start']:.1f} s")
    bench.report("Mould tool: first picture after opening, in a fresh workbench", f"{median['picture']:.2f} s", "3 s")
    for name, what in ("edit", "an edit"), ("layer", "a change of layer"), ("drops", "a change of layer, as drops,"):
        figure = f"{1000 * median[name]:.0f} ms; slowest of {EVENTS}, {1000 * median['slowest ' + name]:.0f} ms"
        bench.report(f"Mould tool: {what} is shown", figure, "300 ms")
        bench.report(f"Mould tool: {what} is fully refined", f"{1000 * median['finished ' + name]:.0f} ms")
    bench.report("Mould tool: orbiting", f"{median['orbit']:.0f} frames/s", "15 or more")
    for view in "section", "cutaway", "raycast":
        command = bench.ombre("render", bench.examples / "mould-tool.fgm", "-o", bench.scratch / "picture.png", "--view", view)
        bench.report(f"Mould tool: `ombre render --view {view}`", f"{bench.seconds(command):.1f} s")
