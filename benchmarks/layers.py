"""The workbench's layer page: from a real key press to the first changed pixels on a virtual screen."""
import mmap
import os
import shutil
import signal
import statistics
import subprocess
import sys
import time

import numpy

WIDTH, HEIGHT = 1500, 950
# Places on the screen in a new workspace.
LAYERS_TAB = (311, 669)
PROFILE_TAB = (407, 706)
MODE_LIST = (366, 141)
BESIDE_THE_PART = (1025, 585)
DEEP_STOP = (855, 870)
PICTURE = (slice(220, 560, 2), slice(400, 900, 2))
REPEATS = 7


class Screen:
    def __init__(self, folder):
        self.server = subprocess.Popen(
            ["Xvfb", "-displayfd", "1", "-screen", "0", f"{WIDTH}x{HEIGHT}x24", "-fbdir", folder],
            stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True)
        self.environment = {**os.environ, "DISPLAY": ":" + self.server.stdout.readline().strip()}
        with open(folder / "Xvfb_screen0", "rb") as file:
            memory = mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ)
        start = len(memory) - 4 * WIDTH * HEIGHT
        # One process for all timed keys, so that its start is not timed.
        self.keyboard = subprocess.Popen(["xdotool", "-"], env=self.environment, stdin=subprocess.PIPE, text=True)
        self.picture = numpy.frombuffer(memory, numpy.uint32, offset=start).reshape(HEIGHT, WIDTH)[PICTURE]

    def start(self, command):
        return subprocess.Popen(command, env=self.environment, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL,
                                start_new_session=True)

    def send(self, *words):
        subprocess.run(["xdotool", *map(str, words)], env=self.environment, check=True, stdout=subprocess.DEVNULL)

    def click(self, place):
        self.send("mousemove", *place, "sleep", 0.2, "click", 1)
        self.settle()

    def settle(self, seconds=1.0):
        before = None
        while before is None or (before != self.picture).any():
            before = self.picture.copy()
            time.sleep(seconds)

    def latency(self, key):
        before = self.picture.copy()
        started = time.perf_counter()
        print("key --delay 0", key, file=self.keyboard.stdin, flush=True)
        while (before == self.picture).all():
            if time.perf_counter() > started + 20:
                sys.exit(f"{key} changed nothing; has the workbench's layout moved?")
            time.sleep(0.005)
        elapsed = time.perf_counter() - started
        self.settle(0.7)
        return elapsed


def measure(bench, screen, mode):
    for what, place, key in ("change of layer", BESIDE_THE_PART, "Prior"), ("edit of a stop", DEEP_STOP, "Left"):
        screen.click(place)
        times = [1000 * screen.latency(key) for _ in range(REPEATS)]
        bench.report(f"Mould tool, {mode}: {what} shown",
                     f"{statistics.median(times):.0f} ms (slowest {max(times):.0f})", "300 ms")


def run(bench):
    shutil.copy(bench.examples / "mould-tool.fgm", bench.scratch)
    shutil.copytree(bench.parts, bench.scratch / "parts")
    screen = Screen(bench.scratch)
    screen.environment["OMBRE_WORKSPACE"] = str(bench.scratch / "workspace")
    processes = [screen.start(["openbox"]), screen.start(bench.ombre("ui", bench.scratch / "mould-tool.fgm", heap="1g"))]
    try:
        screen.send("search", "--sync", "--onlyvisible", "--name", "Ombre")
        screen.settle(6)
        screen.click(PROFILE_TAB)
        screen.click(LAYERS_TAB)
        measure(bench, screen, "design")
        screen.send("mousemove", *MODE_LIST, "sleep", 0.2, "click", 5)  # The wheel chooses the next mode.
        screen.settle(2)
        measure(bench, screen, "drops")
    finally:
        for process in processes:
            os.killpg(process.pid, signal.SIGTERM)
        screen.keyboard.communicate()
        screen.server.terminate()
