"""Runs the benchmark topics, and gives them a way to time commands and report figures."""
import argparse
import importlib
import os
import shlex
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

HERE = Path(__file__).resolve().parent


class Bench:
    root = HERE.parent
    examples = root / "examples"
    parts = examples / "parts"

    def __init__(self, scratch: Path, runs: int):
        self.scratch = scratch
        self.runs = runs

    def ombre(self, *arguments: object, heap: str = "512m") -> list[str]:
        """The command line for one Ombre command."""
        launcher = shlex.split(os.environ["OMBRE"]) if "OMBRE" in os.environ else [str(self.root / "ombre")]
        return ["env", f"OMBRE_JAVA_OPTS=-Xmx{heap}", *launcher, *map(str, arguments)]

    def run(self, command: list) -> str:
        """Returns the standard output of a command that must succeed."""
        result = subprocess.run(list(map(str, command)), capture_output=True, text=True)
        if result.returncode != 0:
            sys.exit(f"{shlex.join(map(str, command))} failed:\n{result.stdout}{result.stderr}")
        return result.stdout

    def seconds(self, command: list, output: Path | None = None, runs: int | None = None) -> float:
        """The median time of a command. The folder `output` is removed before each run."""
        times = []
        for _ in range(runs or self.runs):
            if output:
                shutil.rmtree(output, ignore_errors=True)
            started = time.perf_counter()
            self.run(command)
            times.append(time.perf_counter() - started)
        return statistics.median(times)

    def in_turn(self, commands: list[list], outputs: list[Path | None]) -> list[float]:
        """The median times of commands that run round by round, so that a drift in the machine's speed hits all alike."""
        rounds = [[self.seconds(*each, runs=1) for each in zip(commands, outputs)] for _ in range(self.runs)]
        return [statistics.median(times) for times in zip(*rounds)]

    def report(self, what: str, figure: str, target: str = "") -> None:
        print(f"| {what} | {figure} | {target} |", flush=True)


def main() -> None:
    topics = sorted(path.stem for path in HERE.glob("*.py") if path.stem != "harness")
    parser = argparse.ArgumentParser(prog="benchmarks/run")
    parser.add_argument("topics", nargs="*", metavar="TOPIC", help=", ".join(topics))
    parser.add_argument("--runs", type=int, default=3, help="runs of each command; the median counts")
    options = parser.parse_args()
    for unknown in set(options.topics) - set(topics):
        parser.error(f"there is no topic {unknown}; use {', '.join(topics)}")
    for topic in options.topics or topics:
        with tempfile.TemporaryDirectory() as scratch:
            bench = Bench(Path(scratch), options.runs)
            bench.run(bench.ombre("list"))  # Builds the product and fills its caches, if need be.
            print(f"\n### {topic}\n\n| What | Figure | Target |\n|---|---|---|")
            importlib.import_module(topic).run(bench)


if __name__ == "__main__":
    main()
