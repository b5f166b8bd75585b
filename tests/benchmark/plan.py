"""Times `ensala plan` from start to saved file, and prints a Markdown table.

    plan.py PROGRAM WORKBOOK...
"""

import sys
import tempfile
from pathlib import Path

from compare import Process, measure

REPEATS = 3


def median_run(command: list[str]) -> Process:
    return sorted((measure(command) for _ in range(REPEATS)), key=lambda run: run.seconds)[REPEATS // 2]


def main(program: str, workbooks: list[str], result: Path) -> None:
    print("| Workbook | Rooms | Spare | Proven | Whole run (s) | Of which allocating (s) |")
    print("| --- |" + " ---: |" * 5)
    for workbook in workbooks:
        run = median_run([program, "plan", workbook, "--json", "-o", str(result)])
        plan = run.output
        counts = f"{len(plan['rooms'])} | {len(plan['spare_rooms'] or [])} | {'yes' if plan['plan_proven'] else 'no'}"
        print(f"| {Path(workbook).stem} | {counts} | {run.seconds:.2f} | {plan['solve_seconds']:.2f} |", flush=True)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        main(sys.argv[1], sys.argv[2:], Path(folder, "result.xlsx"))
