"""Runs ensala, HiGHS and CP-SAT one after the other on each workbook, and prints a Markdown table.

The peers get the pattern model that ensala exports. Their time leaves out reading it.
"""

import argparse
import json
import os
import re
import signal
import subprocess
import sys
import tempfile
import threading
import time
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from peer import PEERS

# Without the charges that steer the search, the peers' objective holds only the reported cost.
SAME_OBJECTIVE = ("--fresh", "--set", "student-left=0")
REPEATS_OF_QUICK_RUNS = 21
# A peer is ended after this many times its limit. On a whole university it may never finish loading the model.
PATIENCE = 3
SHARES_OF_LIMIT_IN_PLOT = (0.015, 0.04, 0.1, 0.3)


@dataclass
class Point:
    seconds: float
    unplaced: int
    cost: float


@dataclass
class Process:
    output: dict[str, Any]
    seconds: float
    megabytes: float


@dataclass
class Result:
    solver: str
    points: list[Point]
    bound: float
    proven: bool
    solve_seconds: float
    process: Process


def measure(command: list[str], most_seconds: float = 86_400) -> Process:
    """The output is empty if it was ended for its time or its memory."""
    started = time.perf_counter()
    with subprocess.Popen(command, stdout=subprocess.PIPE) as child:
        assert child.stdout
        timer = threading.Timer(most_seconds, os.kill, [child.pid, signal.SIGKILL])
        timer.start()
        output = child.stdout.read()
        timer.cancel()
        _, status, usage = os.wait4(child.pid, 0)
    code = os.waitstatus_to_exitcode(status)
    if code == -signal.SIGKILL:
        output = b"{}"
    elif code not in (0, 3):
        sys.exit(f"failed: {command}")
    unit = 1e6 if sys.platform == "darwin" else 1e3
    return Process(json.loads(output.splitlines()[-1]), time.perf_counter() - started, usage.ru_maxrss / unit)


def run_ensala(program: str, workbook: str, limits: list[float], scratch: Path) -> Result:
    """One run for each limit. A quick one is repeated, and the median counts."""

    def run(limit: float) -> Process:
        options = ["--json", "--time-limit", str(limit), "-o", str(scratch / "result.xlsx")]
        return measure([program, workbook, *SAME_OBJECTIVE, *options])

    runs = [run(limit) for limit in limits]
    if runs[-1].seconds < 0.5:
        repeats = sorted((run(limits[-1]) for _ in range(REPEATS_OF_QUICK_RUNS)), key=lambda run: run.seconds)
        runs[-1] = repeats[len(repeats) // 2]
    points = [Point(run.seconds, run.output["unplaced"], run.output["cost"]) for run in runs]
    last = runs[-1].output
    return Result("ensala", points, last["bound"], last["proven"], last["solve_seconds"], runs[-1])


def run_peer(name: str, model: Path, limit: float) -> Result:
    with model.open() as lines:
        legend = {key: float(value) for key, value in re.findall(r"(\w+_\w+) ([\d.]+)\n", lines.read(1000))}

    def point(seconds: float, objective: float) -> Point:
        # Each penalty is more than all below it, so the counts are the objective's digits.
        unplaced, rest = divmod((objective + 0.5) % legend["priority_penalty"], legend["unplaced_penalty"])
        return Point(seconds, round(unplaced + legend["always_unplaced"]), rest % legend["overfill_penalty"] - 0.5)

    command = [sys.executable, str(Path(__file__).with_name("peer.py")), name, str(model), str(limit)]
    process = measure(command, PATIENCE * limit)
    found = process.output
    if not found:
        return Result(name, [], 0.0, False, process.seconds, process)
    points = [point(*improvement) for improvement in found["improvements"]]
    penalties = found["improvements"][-1][1] - points[-1].cost if points else 0.0
    return Result(name, points, max(found["bound"] - penalties, 0.0), found["proven"], found["seconds"], process)


def row(workbook: str, result: Result) -> str:
    best = [str(result.points[-1].unplaced), f"{result.points[-1].cost:,.1f}"] if result.points else ["none found", ""]
    bound = "proven" if result.proven else f"{result.bound:,.1f}" if result.bound else "none"
    effort = [f"{result.solve_seconds:.3f}", f"{result.process.seconds:.3f}", f"{result.process.megabytes:.0f}"]
    return "| " + " | ".join([Path(workbook).stem, result.solver, *best, bound, *effort]) + " |"


def plot(workbook: str, results: list[Result], path: str) -> None:
    # Imported late, since a child's peak memory starts at this process's.
    from matplotlib.figure import Figure

    figure = Figure(figsize=(9, 3.4), layout="constrained")
    figure.suptitle(Path(workbook).stem)
    for position, (measure_name, title) in enumerate([("cost", "Cost"), ("unplaced", "Meetings without a room")]):
        axes = figure.add_subplot(1, 2, position + 1, xscale="log", xlabel="Seconds", ylabel=title)
        for result in results:
            values = [getattr(point, measure_name) for point in result.points]
            label = result.solver if values else f"{result.solver} (found none)"
            axes.step([point.seconds for point in result.points], values, "o-", where="post", ms=3, label=label)
        axes.set_ylim(bottom=0)
        axes.legend()
    figure.savefig(path, dpi=100)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("program")
    parser.add_argument("workbooks", nargs="+")
    parser.add_argument("--seconds", type=float, default=30.0, help="each solver's time limit")
    parser.add_argument("--plot", help="where to draw cost against time, for the last workbook")
    arguments = parser.parse_args()
    print("| Workbook | Solver | Unplaced | Cost | Bound | Solve (s) | Process (s) | Peak (MB) |")
    print("| --- | --- |" + " ---: |" * 6)
    for workbook in arguments.workbooks:
        shares = SHARES_OF_LIMIT_IN_PLOT if arguments.plot and workbook == arguments.workbooks[-1] else ()
        limits = [share * arguments.seconds for share in (*shares, 1.0)]
        with tempfile.TemporaryDirectory() as scratch:
            model = Path(scratch, "model.mps")
            measure([arguments.program, "export", workbook, *SAME_OBJECTIVE, "--json", "-o", str(model)])
            results = [run_ensala(arguments.program, workbook, limits, Path(scratch))]
            results += [run_peer(name, model, arguments.seconds) for name in PEERS]
        print(*(row(workbook, result) for result in results), sep="\n", flush=True)
    if arguments.plot:
        plot(workbook, results, arguments.plot)


if __name__ == "__main__":
    main()
