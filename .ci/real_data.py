"""Checks the program on real workbooks against their known answers, and against an independent referee.

    real_data.py PROGRAM SHARED_FOLDER
"""

import json
import random
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

import openpyxl

Figures = dict[str, Any]

TRUE_ENROLMENT: Figures = {"meetings": 242, "unplaced": 8, "cost": 7287.835, "proven": True}
PROVEN: dict[str, Figures] = {
    "icmc-2025-1": {"meetings": 242, "unplaced": 0, "cost": 8472.926, "proven": True},
    "icmc-2025-1-true-enrolment": TRUE_ENROLMENT,
    "icmc-with-graduate": {"meetings": 314, "unplaced": 0, "cost": 13834.0, "proven": True},
    "ist-taguspark-1": {"meetings": 279, "unplaced": 3, "cost": 6386.016, "proven": True},
}
IN_FORCE: dict[str, Figures] = {
    "ist-taguspark-1": {"waste": 8890.237, "room_changes": 33, "overfull": 21},
    "ist-alameda-1": {"waste": 78367.701, "room_changes": 477, "overfull": 312},
}
TAGUSPARK_PLAN: Figures = {
    "missed": 5, "A1": 11, "A2": 11, "A3": 6, "A4": 6, "A5": 6, "spare": 8, "proven": True,
    "5%": 7, "10%": 8, "20%": 15, "30%": 32,
}
CAMPUS_LP_BOUND = 31691.7


def figures(*command: str | Path) -> Figures:
    done = subprocess.run(command, stdout=subprocess.PIPE, check=False)
    if done.returncode not in (0, 3):
        sys.exit(f"exit {done.returncode}: {command}\n{done.stdout.decode()}")
    return dict(json.loads(done.stdout))


def expect(what: str, found: Figures, wanted: Figures) -> None:
    seen = {key: found[key] for key in wanted}
    if any(abs(seen[key] - wanted[key]) > 0.002 for key in wanted):
        sys.exit(f"{what}: {seen} is not {wanted}")
    print(f"ok  {what}: {seen}")


def rooms_in(result: Path) -> set[tuple[Any, ...]]:
    """Each meeting's class, day, start, end and room."""
    book = openpyxl.load_workbook(result, read_only=True)
    sheet = book["Alocação" if "Alocação" in book else "Allocation"]
    return set(sheet.iter_rows(max_col=5, values_only=True))


def main(program: str, shared: Path, scratch: Path) -> None:
    data, result = shared / "data", scratch / "result.xlsx"

    def ensala(*arguments: str | Path, output: Path = result) -> Figures:
        return figures(program, *arguments, "--json", "-o", output)

    def refereed(name: str, *options: str) -> Figures:
        ours = ensala(data / f"{name}.xlsx", *options)
        theirs = figures(sys.executable, "-B", shared / "referee.py", "check", data / f"{name}.xlsx", result)
        expect(f"{name}, by the referee", theirs, {"broken": 0, "unplaced": ours["unplaced"], "cost": ours["cost"]})
        return ours

    def drop_again(name: str, wanted: Figures) -> None:
        expect(f"{name}, dropped again", ensala(result, output=scratch / "again.xlsx"), wanted | {"moved": 0})

    for name, wanted in PROVEN.items():
        expect(name, refereed(name), wanted)
        drop_again(name, wanted)
    for name, wanted in IN_FORCE.items():
        expect(f"{name}, checked", ensala("check", data / f"{name}.xlsx"), wanted)

    expect("the institute", {"questions": len(ensala(data / "icmc-2025-1.xlsx")["questions"])}, {"questions": 0})
    expect("two terms with numbered weeks", ensala(data / "faults/two-terms-drop-dates.xlsx"), {"unplaced": 0})

    plan: dict[str, Any] = ensala("plan", data / "ist-taguspark-1.xlsx", "--work", "4")
    missed = {room["name"]: room["unplaced_if_closed"] for room in plan["rooms"] if room["unplaced_if_closed"] != 0}
    grown = {f"{step['percent']}%": step["unplaced"] for step in plan["growth"]}
    counts = {"missed": len(missed), "spare": len(plan["spare_rooms"]), "proven": plan["plan_proven"]}
    expect("the plan of Taguspark", missed | grown | counts, TAGUSPARK_PLAN)

    stored = sorted((data / "stored").glob("*.xlsx"))
    if not stored:
        sys.exit("there are no stored results")
    for path in stored:
        found = ensala(path, "--work", "1")
        expect(f"stored/{path.name}", found, {"moved": 0})
        expect(f"stored/{path.name}", {"rooms changed": len(rooms_in(path) ^ rooms_in(result))}, {"rooms changed": 0})
        drop_again(f"stored/{path.name}", {"meetings": found["meetings"]})

    raw = sorted((data / "icmc-2025-1-raw").iterdir())
    expect("the raw folder", ensala(raw[0].parent), TRUE_ENROLMENT)
    drop_again("the raw folder", TRUE_ENROLMENT)
    for seed in range(3):
        shuffled = random.Random(seed).sample(raw, len(raw))
        copies = [shutil.copyfile(path, scratch / f"{index}{path.suffix}") for index, path in enumerate(shuffled)]
        expect(f"the raw files, renamed, in order {seed}", ensala(*copies), TRUE_ENROLMENT)

    # A fixed amount of work, so that a slow machine gives the same answer.
    faculty = refereed("faculties/rooms-25", "--work", "5", "--set", "student-left=0")
    expect("a small faculty, in five rounds", faculty, {"unplaced": 11, "cost": 9168.091, "proven": True})
    extreme = ensala(data / "faults/slow-priority-959.xlsx", "--time-limit", "300")
    expect("extreme weights", extreme, {"unplaced": 25, "overfull": 11, "cost": 32862500.056, "proven": True})
    campus = refereed("ist-alameda-1", "--work", "5")
    expect("the campus", campus, {"unplaced": 42, "unplaced_bound": 42})
    if not 0.97 * campus["cost"] <= campus["bound"] <= CAMPUS_LP_BOUND <= campus["cost"] <= 32200:
        sys.exit(f"the campus costs {campus['cost']}, with bound {campus['bound']}")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        main(sys.argv[1], Path(sys.argv[2]), Path(folder))
