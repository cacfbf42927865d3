"""Runs the commands that the manual's guides show, and checks that they print what the guides say.

In a `console` block, a line that starts with `$ ` is a command, and the lines after it are some of its output, in which `…`
stands for any text. A block whose language is followed by a name, such as `csv heat.csv`, is written to that file.
"""
import math
import os
import re
import shlex
import shutil
import subprocess
import sys

BLOCK = re.compile(r"^```(\w+) ?(\S*)\n(.*?)^```", re.M | re.S)
NUMBER = r"(\d+(?:\.\d+)?)"


def says(printed: str, shown: str) -> bool:
    """Numbers may differ by 1%, as they do between versions of Gmsh."""
    pieces = re.split(NUMBER, " ".join(shown.split()))
    pattern = NUMBER.join(re.escape(text).replace("…", ".*?") for text in pieces[::2])
    match = re.fullmatch(pattern, " ".join(printed.split()))
    return bool(match) and all(math.isclose(float(a), float(b), rel_tol=0.01) for a, b in zip(match.groups(), pieces[1::2]))


def follow(bench, guide) -> tuple[int, list[str]]:
    """Returns the number of the guide's commands, and what went otherwise than it says."""
    folder = bench.scratch / guide.stem
    shutil.copytree(bench.examples, folder / "examples", ignore=shutil.ignore_patterns("target"))
    ombre = f'ombre() {{ {shlex.join(bench.ombre(heap="2g"))} "$@"; }}\n'
    count, faults = 0, []
    for language, name, text in BLOCK.findall(guide.read_text(encoding="utf-8")):
        if name:
            (folder / name).write_text(text, encoding="utf-8")
        elif language == "console":
            for step in re.split(r"^\$ ", text.replace("\\\n", ""), flags=re.M)[1:]:
                command, *shown = step.splitlines()
                result = subprocess.run(["bash", "-c", ombre + command], cwd=folder, encoding="utf-8",
                                        stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
                lacking = [line for line in shown if line and not any(says(each, line) for each in result.stdout.splitlines())]
                should_fail = any(line.startswith(("error:", "ombre:")) for line in shown)
                if lacking or should_fail != (result.returncode != 0):
                    faults.append(f"$ {command}\n{result.stdout}exit code {result.returncode}; not printed: {lacking}")
                count += 1
    shutil.rmtree(folder)
    return count, faults


def run(bench):
    for guide in sorted((bench.root / "docs" / "guides").glob(os.environ.get("OMBRE_GUIDES", "*") + ".md")):
        count, faults = follow(bench, guide)
        if count:
            bench.report(guide.name, f"{count - len(faults)} of {count} commands print what it shows", "all")
        for fault in faults:
            print(fault, file=sys.stderr)
