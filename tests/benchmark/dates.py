"""Times a drop with and without a semester of made-up closures, events and exams.

    dates.py PROGRAM WORKBOOK [TIMES]

There are 10 closures and 50 events, each TIMES over, and an exam for each class in place of one of its lessons.
The week gets one round of work, so that the clock does not hide what the dates add.
"""

import random
import sys
import tempfile
from datetime import date, timedelta
from pathlib import Path
from typing import Any

import openpyxl
from compare import Process, measure

FIRST = date(2027, 3, 1)
WEEKS = 17
REPEATS = 5


def some_date(chance: random.Random, weekday: int) -> date:
    return FIRST + timedelta(weeks=chance.randrange(WEEKS), days=weekday)


def closures(chance: random.Random, rooms: list[str], count: int) -> list[str]:
    """From one day to three weeks."""
    rows = ["Sala\tData início\tData fim\tMotivo"]
    for _ in range(count):
        first = some_date(chance, chance.randrange(5))
        rows.append(f"{chance.choice(rooms)}\t{first}\t{first + timedelta(chance.choice([0, 0, 4, 11, 20]))}\tObra")
    return rows


def events(chance: random.Random, meetings: list[dict[str, Any]], count: int) -> list[str]:
    rows = ["Evento\tDisciplina\tData\tInício\tFim\tPessoas\tProva"]
    for number in range(count):
        day, hour = some_date(chance, chance.randrange(5)), chance.randrange(8, 17)
        rows.append(f"Evento {number}\t\t{day}\t{hour}:00\t{hour + 2}:00\t{chance.randrange(10, 60)}\t")
    for meeting in {meeting["class"]: meeting for meeting in meetings if meeting["students"]}.values():
        day = some_date(chance, meeting["day"] - 1)
        rows.append(f"Prova\t{meeting['class']}\t{day}\t{meeting['start']}\t{meeting['end']}\t\tSim")
    return rows


def median_run(command: list[str]) -> Process:
    return sorted((measure(command) for _ in range(REPEATS)), key=lambda run: run.seconds)[REPEATS // 2]


def main(program: str, workbook: str, times: int, scratch: Path) -> None:
    chance, read = random.Random(1), measure([program, "read", workbook, "--json"]).output
    closed = closures(chance, [room["name"] for room in read["rooms"]], 10 * times)
    booked = events(chance, read["meetings"], 50 * times)
    semester = ["Parâmetro\tValor", f"semester-starts\t{FIRST}", f"semester-ends\t{FIRST + timedelta(weeks=WEEKS)}"]
    tables, result = scratch / "dates.csv", scratch / "result.xlsx"
    tables.write_text("\n".join([*semester, "", *closed, "", *booked]), encoding="utf-8")
    options = ["--json", "--work", "1", "--lang", "en", "-o", str(result)]
    plain, dated = (median_run([program, *files, *options]) for files in ([workbook], [workbook, str(tables)]))
    rows = openpyxl.load_workbook(result)["Exceptions"].max_row - 1
    print("| Workbook | Closures | Events and exams | Rows of exceptions | With no room | Week alone (s) | With dates (s) |")
    print("| --- |" + " ---: |" * 6)
    counts = [len(closed) - 1, len(booked) - 1, rows, dated.output["unplaced_on_dates"]]
    print(f"| {Path(workbook).stem} | {' | '.join(map(str, counts))} | {plain.seconds:.2f} | {dated.seconds:.2f} |")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        main(sys.argv[1], sys.argv[2], int(sys.argv[3]) if len(sys.argv) > 3 else 1, Path(folder))
