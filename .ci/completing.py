"""Checks the workbook to complete and the reading sheet on real files.

    completing.py PROGRAM SHARED_FOLDER
"""

import json
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

import openpyxl

TAGUSPARK_OPTIMUM = {"unplaced": 3, "cost": 6386.016, "proven": True}
FILLED_WITH = {"Lugares": 60, "Seats": 60, "Inscritos": 30, "Students": 30}


def ask(*command: str | Path) -> dict[str, Any]:
    return dict(json.loads(subprocess.run([*command, "--json"], capture_output=True, check=False).stdout))


def fill_marked_cells(path: Path) -> int:
    book = openpyxl.load_workbook(path)
    filled = 0
    for sheet in book:
        for title, *cells in sheet.iter_cols():
            for cell in cells:
                if title.value in FILLED_WITH and cell.value is None and cell.fill.fill_type == "solid":
                    cell.value = FILLED_WITH[title.value]
                    filled += 1
    book.save(path)
    return filled


def hours_taught(meetings: list[dict[str, Any]]) -> int:
    """In minutes, or in periods where there is no clock."""

    def minute(clock: str | None) -> int:
        return 60 * int(clock[:2]) + int(clock[3:]) if clock else 0

    wanted = (meeting for meeting in meetings if meeting["needs_room"])
    return sum(minute(at["end"]) - minute(at["start"]) or len(at["periods"]) for at in wanted)


def complete(program: str, files: list[Path], scratch: Path) -> None:
    name = files[0].parent.name
    meetings = ask(program, "read", *files)["meetings"]
    draft = Path(ask(program, *files, "-o", scratch)["draft"])
    filled = fill_marked_cells(draft)
    result = ask(program, draft, "--work", "1", "-o", scratch / "result.xlsx")
    # With sizes, two that touch in different rooms become one, so it is the hours that must agree.
    completed = ask(program, "read", draft)["meetings"]
    if hours_taught(completed) != hours_taught(meetings):
        sys.exit(f"{name}: the completed workbook has other hours than the original")
    wanted = sum(meeting["needs_room"] for meeting in completed)
    if result.get("meetings") != wanted or 10 * result["unplaced"] > wanted:
        sys.exit(f"{name}: {wanted} meetings were read, but the completed workbook gave {str(result)[:500]}")
    print(f"ok  {name}: {filled} cells filled, {wanted - result['unplaced']} of {wanted} meetings placed")


def with_meaningless_headers(program: str, workbook: Path, scratch: Path) -> None:
    book = openpyxl.load_workbook(workbook)
    rows = ["Planilha;Coluna;Lida como"]
    for cell in (cell for sheet in book for cell in sheet[1]):
        rows.append(f";z{len(rows)};{cell.value}")
        cell.value = f"z{len(rows) - 1}"
    book.save(scratch / "renamed.xlsx")
    (scratch / "leitura.csv").write_text("\n".join(rows), encoding="utf-8")
    result = ask(program, scratch / "renamed.xlsx", scratch / "leitura.csv", "-o", scratch / "result.xlsx")
    if any(abs(result.get(key, -1) - value) > 0.002 for key, value in TAGUSPARK_OPTIMUM.items()):
        sys.exit(f"with meaningless headers: {str(result)[:500]}")
    print(f"ok  meaningless headers and a reading beside them: {result['cost']:.3f}, proven")


def main(program: str, data: Path, scratch: Path) -> None:
    offices = json.loads((data / "strangers/expected.json").read_text())
    for name, office in offices.items():
        if not office["complete"]:
            complete(program, [data / "strangers" / name / file for file in office["files"]], scratch)
    with_meaningless_headers(program, data / "ist-taguspark-1.xlsx", scratch)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        main(sys.argv[1], Path(sys.argv[2]) / "data", Path(folder))
