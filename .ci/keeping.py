"""With `keep`, each office that names its rooms gets an allocation in which only meetings with a reason move.

    keeping.py PROGRAM SHARED_FOLDER

A reason is a broken rule, a room that is not in the table, or making way for a meeting that would have no room. So no
meeting may have left a room that is free at its time and has the seats, unless a notice names another rule for it.
"""

import json
import subprocess
import sys
import tempfile
from collections import defaultdict
from pathlib import Path
from typing import Any

import openpyxl

# Their searches are long, and are cut short here.
TOO_LARGE = {"edinburgh", "usc", "iscte"}
LEAST_OFFICES = 24

Row = dict[str, Any]


def rows_of(book: Any, sheet: str) -> list[Row]:
    header, *rows = book[sheet].iter_rows(values_only=True)
    return [dict(zip(header, row)) for row in rows]


def is_lab(room: str | None) -> bool:
    return any(word.startswith("lab") for word in (room or "").lower().replace("(", " ").split())


def needless_moves(rows: list[Row]) -> list[Row]:
    """Those that left a room which nobody has at their time, and which has the seats and is given to others."""
    in_room = defaultdict(list)
    for row in rows:
        in_room[row["Room"]].append(row)

    def could_stay(row: Row) -> bool:
        others = in_room.get(row["Current room"], [])
        partners = (row.get("Taught with") or "").split(", ")
        at_once = [other for other in in_room[row["Room"]] if other["Class"] in partners and overlap(row, other)]
        students = sum(other["Students"] or 0 for other in [row, *at_once])
        fits = bool(others) and (others[0]["Seats"] is None or students <= others[0]["Seats"])
        return fits and not any(overlap(row, other) for other in others)

    return [row for row in rows if row.get("Current room") not in (None, row["Room"]) and could_stay(row)]


def overlap(a: Row, b: Row) -> bool:
    return bool(a["Day"] == b["Day"] and a["Start"] < b["End"] and b["Start"] < a["End"])


def check(program: str, name: str, files: list[Path], result: Path) -> list[str] | None:
    """The faults, or None for an office that names no rooms."""
    command = [program, *map(str, files), "--set=keep=yes", "--time-limit=5", "--lang=en", "--json", f"-o{result}"]
    said = json.loads(subprocess.run(command, capture_output=True, text=True, check=False).stdout)
    if "meetings" not in said or any(notice["id"] == "nothing-to-keep" for notice in said["notices"]):
        return None
    rows = [row for row in rows_of(openpyxl.load_workbook(result, read_only=True), "Allocation") if row["Start"]]
    needless = needless_moves(rows)
    out_of_labs = [row for row in rows if row["Room"] and is_lab(row.get("Current room")) and not is_lab(row["Room"])]
    print(f"{name:12}{said['meetings']:6} meetings {said['moved']:5} moved {said['unplaced']:5} unplaced")
    return [f"{name}: {row} {what}" for what, found in [("could stay", needless), ("left a lab", out_of_labs)] for row in found[:2]]


def main(program: str, shared: Path) -> None:
    found = []
    with tempfile.TemporaryDirectory() as scratch:
        for folder in (shared / "data" / kind for kind in ("strangers", "offices", "grids")):
            for name, wanted in json.loads((folder / "expected.json").read_text()).items():
                files = [folder / name / Path(file).name for file in wanted["files"]]
                if name not in TOO_LARGE:
                    found.append(check(program, name, files, Path(scratch) / f"{name}.xlsx"))
    kept = [faults for faults in found if faults is not None]
    faults = [fault for of_office in kept for fault in of_office]
    if faults or len(kept) < LEAST_OFFICES:
        sys.exit("\n".join([f"{len(kept)} offices", *faults]))


if __name__ == "__main__":
    main(sys.argv[1], Path(sys.argv[2]))
