"""Does to a result what staff do all semester, at random, and drops it again.

    everyday_edits.py PROGRAM [FIRST_SEED [SEEDS]]

Each new result must open in openpyxl, have every cell that was typed, and leave each class in its room unless an edit
gave it another. The office is made up. Any class fits in any room, so only the result's memory can keep it in its own.
"""

import json
import random
import subprocess
import sys
import tempfile
from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import openpyxl

ROOMS = [f"S{number}" for number in range(1, 13)]
TIMES = ["Seg 8h-10h", "Ter 10h-12h", "Qua 14h-16h"]
HEADER = ["Disciplina", "Inscritos", "Horário"]
ASSIGNED = "Sala atribuída"
DROPS = 3
MOST_EDITS = 4


@dataclass
class Office:
    """The workbook as staff have it, and what must be true of the next result."""

    chance: random.Random
    book: Any
    class_sheets: list[str]
    """By class, its room. A new class has none yet."""
    rooms: dict[str, str | None] = field(default_factory=dict)
    notes: int = 0
    history: list[str] = field(default_factory=list)

    def fresh_text(self, start: str) -> str:
        self.notes += 1
        return f"{start}{self.notes}x"

    def any_sheet(self) -> Any:
        return self.chance.choice([sheet for sheet in self.book if sheet.sheet_state == "visible"])

    def class_sheet(self) -> Any:
        return self.book[self.chance.choice(self.class_sheets)]


@dataclass
class Classes:
    """Where a class table is by now. Rows and columns count from 1."""

    top: int
    rows: list[int]
    columns: dict[str, int]

    @staticmethod
    def on(sheet: Any) -> "Classes":
        top = next(row for row in sheet.iter_rows() if any(cell.value == HEADER[0] for cell in row))
        columns = {cell.value: cell.column for cell in top if cell.value}
        below = range(top[0].row + 1, sheet.max_row + 1)
        return Classes(top[0].row, [row for row in below if sheet.cell(row, columns[HEADER[0]]).value], columns)

    def own_columns(self) -> list[int]:
        return [column for title, column in self.columns.items() if title != ASSIGNED]


def loosen(sheet: Any) -> None:
    """Excel moves merges and tables along with their cells. openpyxl does not, so they go."""
    for area in list(sheet.merged_cells):
        sheet.unmerge_cells(str(area))
    sheet.tables.clear()


def rewrite(sheet: Any, rows: list[int], columns: list[int], change: Callable[[list[list[Any]]], None]) -> None:
    """Changes a block of cells, and leaves those beside it where they are."""
    block = [[sheet.cell(row, column).value for column in columns] for row in rows]
    change(block)
    for row, values in zip(rows, block, strict=True):
        for column, value in zip(columns, values, strict=True):
            sheet.cell(row, column).value = value


def sort(office: Office, has_rooms: bool) -> str:
    sheet = office.class_sheet()
    table = Classes.on(sheet)
    columns = list(table.columns.values()) if has_rooms else table.own_columns()
    key = columns.index(table.columns[office.chance.choice(HEADER)])
    is_downward = office.chance.random() < 0.5
    rewrite(sheet, table.rows, columns, lambda block: block.sort(key=lambda row: row[key], reverse=is_downward))
    return str(sheet.title)


def sort_whole_rows(office: Office) -> str:
    return sort(office, has_rooms=True)


def sort_without_rooms(office: Office) -> str:
    return sort(office, has_rooms=False)


def insert_class(office: Office) -> str:
    sheet = office.class_sheet()
    table = Classes.on(sheet)
    row, is_whole = office.chance.choice(table.rows), office.chance.random() < 0.5
    if is_whole:
        sheet.insert_rows(row)
    else:
        rows = list(range(row, table.rows[-1] + 2))
        rewrite(sheet, rows, table.own_columns(), lambda block: block.insert(0, block.pop()))
    name = office.fresh_text("nova")
    for title, value in zip(HEADER, [name, 20, "Sex 8h-10h"], strict=True):
        sheet.cell(row, table.columns[title]).value = value
    office.rooms[name] = None
    return f"{sheet.title} {row}, whole: {is_whole}"


def delete_class(office: Office) -> str:
    sheet = office.class_sheet()
    table = Classes.on(sheet)
    row, is_whole = office.chance.choice(table.rows), office.chance.random() < 0.5
    del office.rooms[sheet.cell(row, table.columns[HEADER[0]]).value]
    if is_whole:
        sheet.delete_rows(row)
    else:
        rewrite(sheet, [row], table.own_columns(), lambda block: block.__setitem__(0, [None] * len(block[0])))
        rows = list(range(row, table.rows[-1] + 1))
        rewrite(sheet, rows, table.own_columns(), lambda block: block.append(block.pop(0)))
    return f"{sheet.title} {row}, whole: {is_whole}"


def delete_rooms_column(office: Office) -> str:
    sheet = office.class_sheet()
    if column := Classes.on(sheet).columns.get(ASSIGNED):
        sheet.delete_cols(column)
    return str(sheet.title)


def insert_column(office: Office) -> str:
    sheet = office.any_sheet()
    loosen(sheet)
    column = office.chance.randint(1, 3)
    sheet.insert_cols(column)
    top = Classes.on(sheet).top if sheet.title in office.class_sheets else 1
    sheet.cell(top, column).value = office.fresh_text("nota")
    return f"{sheet.title} {column}"


def insert_title(office: Office) -> str:
    sheet = office.any_sheet()
    loosen(sheet)
    sheet.insert_rows(1)
    sheet["A1"] = office.fresh_text("nota")
    return str(sheet.title)


def write_note(office: Office) -> str:
    sheet = office.any_sheet()
    sheet.cell(office.chance.randint(4, 9), sheet.max_column + 2).value = office.fresh_text("nota")
    return str(sheet.title)


def copy_sheet(office: Office) -> str:
    sheet = office.any_sheet()
    copy = office.book.copy_worksheet(sheet)
    copy.title = office.fresh_text("cópia")
    office.book.move_sheet(copy, office.book.index(sheet) + 1 - office.book.index(copy))
    return f"{sheet.title} as {copy.title}"


def rename_sheet(office: Office) -> str:
    sheet = office.any_sheet()
    old, sheet.title = sheet.title, office.fresh_text("folha")
    office.class_sheets = [sheet.title if name == old else name for name in office.class_sheets]
    return f"{old} to {sheet.title}"


def replace_report(office: Office) -> str:
    name = office.chance.choice(["Resumo", "Grade", "Alocação", "Leitura", "Ocupação"])
    if name in office.book:
        del office.book[name]
    if office.chance.random() < 0.5:
        office.book.create_sheet(name)["A1"] = office.fresh_text("nota")
    return name


def give_free_room(office: Office) -> str:
    """Only ever the last edit: a room that is typed and then left behind is lost to any reader."""
    sheet = office.class_sheet()
    table = Classes.on(sheet)
    row = office.chance.choice(table.rows)
    name, cell = sheet.cell(row, table.columns[HEADER[0]]).value, table.columns.get(ASSIGNED)
    if cell and "Auditório" not in office.rooms.values():
        sheet.cell(row, cell).value = office.rooms[name] = "Auditório"
    return f"{sheet.title} {row}"


EDITS = [sort_whole_rows, sort_without_rooms, insert_class, delete_class, delete_rooms_column, insert_column]
EDITS += [insert_title, write_note, copy_sheet, rename_sheet, replace_report]


def new_office(chance: random.Random) -> Office:
    office = Office(chance, openpyxl.Workbook(), ["Matemática", "Física"])
    rooms = office.book.worksheets[0]
    rooms.title = "Salas"
    for row in [("Sala", "Lugares"), ("Auditório", 900), *zip(ROOMS, range(60, 100))]:
        rooms.append(row)
    for name in office.class_sheets:
        sheet = office.book.create_sheet(name)
        sheet.append(HEADER)
        for number in chance.sample(range(100, 999), 14):
            office.rooms[f"{name[:3]}{number}"] = None
            sheet.append([f"{name[:3]}{number}", chance.randint(10, 60), TIMES[sheet.max_row % len(TIMES)]])
    return office


def notes_in(book: Any) -> set[str]:
    cells = (value for sheet in book for row in sheet.iter_rows(values_only=True) for value in row)
    return {value for value in cells if isinstance(value, str) and value.startswith("nota") and value.endswith("x")}


def drop(program: str, office: Office, scratch: Path) -> str | None:
    """Goes on with the result. Gives what is wrong with it, if anything is."""
    edited, result = scratch / "edited.xlsx", scratch / "result.xlsx"
    office.book.save(edited)
    # At this price, no class moves only to save a few seats.
    command: list[str | Path] = [program, edited, "--json", "-o", result, "--set", "move=100000"]
    run = subprocess.run(command, capture_output=True, check=False)
    if run.returncode != 0:
        return f"exit {run.returncode}: {run.stdout.decode()[:900]}"
    said = json.loads(run.stdout)
    typed, office.book = notes_in(office.book), openpyxl.load_workbook(result)
    placed = [(row[0], row[4]) for row in office.book["Alocação"].iter_rows(min_row=2, values_only=True)]
    wanted, office.rooms = office.rooms, dict(placed)
    faults = {
        "only values were kept": [notice for notice in said["notices"] if notice["id"] == "kept-values-only"],
        "notes are lost": typed - notes_in(office.book),
        "classes are missing or doubled": sorted(name for name, _ in placed) != sorted(wanted),
        "classes moved": {name: room for name, room in placed if wanted.get(name) not in (None, room)},
    }
    return next((f"{what}: {fault}" for what, fault in faults.items() if fault), None)


def semester(program: str, seed: int, scratch: Path) -> str | None:
    chance = random.Random(seed)
    office = new_office(chance)
    fault = drop(program, office, scratch)
    for _ in range(DROPS):
        if fault:
            break
        edits = chance.choices(EDITS, k=chance.randint(1, MOST_EDITS))
        for edit in edits + [give_free_room] * (chance.random() < 0.3):
            office.history.append(f"{edit.__name__} {edit(office)}")
        office.history.append("drop")
        fault = drop(program, office, scratch)
    return fault and f"seed {seed}: {fault}\n    after {'; '.join(office.history)}"


def main(program: str, first_seed: int = 0, seeds: int = 60) -> None:
    with tempfile.TemporaryDirectory() as scratch:
        outcomes = [semester(program, seed, Path(scratch)) for seed in range(first_seed, first_seed + seeds)]
    if faults := [fault for fault in outcomes if fault]:
        sys.exit("\n".join([*faults, f"{len(faults)} of {seeds} semesters failed"]))
    print(f"ok  {seeds} semesters of {DROPS} drops lost nothing and moved nobody")


if __name__ == "__main__":
    main(sys.argv[1], *map(int, sys.argv[2:]))
