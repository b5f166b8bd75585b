"""Times a drop as a made-up workbook gets more sheets, names and grids. The time should grow as they do.

    growth.py PROGRAM...
"""

import sys
import tempfile
from collections.abc import Callable
from pathlib import Path
from typing import Any

import openpyxl
from compare import measure
from openpyxl.workbook.defined_name import DefinedName

REPEATS = 3


def add_notes(book: Any, count: int) -> None:
    for number in range(count):
        book.create_sheet(f"n{number}").append([f"=n{max(number - 1, 0)}!B1", number])


def add_class_tables(book: Any, count: int) -> None:
    for number in range(count):
        sheet = book.create_sheet(f"t{number}")
        sheet.append(["Disciplina", "Inscritos", "Horário", "Alocar"])
        sheet.append([f"X{number}", 10, "Ter 8h-10h", "não"])


def add_dead_names(book: Any, count: int) -> None:
    for number in range(count):
        target = f"nome_{number + 1}" if number + 1 < count else "[1]Fora!$A$1"
        book.defined_names[f"nome_{number}"] = DefinedName(f"nome_{number}", attr_text=target)


def add_grid(book: Any, count: int) -> None:
    """A block of 12 lessons for each room, in the place of the first sheet."""
    book.remove(book.worksheets[0])
    sheet = book.create_sheet("Mural")
    for room in range(count):
        sheet.append([f"Sala {room + 1} - 40 lugares"])
        sheet.append(["Horário", "Segunda", "Terça", "Quarta", "Quinta"])
        for hour in range(8, 14):
            sheet.append([f"{hour}:00-{hour + 1}:00", *(f"X{room}.{hour // 2}.{day % 2}" for day in range(4))])
    parameters = book.create_sheet("Parâmetros")
    for row in [("Parâmetro", "Valor"), ("keep", "sim")]:
        parameters.append(row)


KINDS: list[tuple[str, Callable[[Any, int], None], int]] = [
    ("sheets of notes", add_notes, 1000),
    ("sheets of classes", add_class_tables, 1000),
    ("names that lead outside", add_dead_names, 10000),
    ("rooms in a wall grid, kept", add_grid, 100),
]


def write(path: Path, add: Callable[[Any, int], None], count: int) -> None:
    book = openpyxl.Workbook()
    for row in [("Sala", "Lugares"), ("A", 40), (), ("Disciplina", "Inscritos", "Horário"), ("a", 30, "Seg 8h-10h")]:
        book.worksheets[0].append(row)
    add(book, count)
    book.save(path)


def main(programs: list[str], scratch: Path) -> None:
    source = scratch / "in.xlsx"
    print(f"| Workbook | {' | '.join(f'{program} (s)' for program in programs)} |\n| --- |{' ---: |' * len(programs)}")
    for name, add, least in KINDS:
        for count in (least, 10 * least if add is add_grid else 4 * least):
            write(source, add, count)
            commands = ([program, str(source), "--json", "-o", str(scratch / "out.xlsx")] for program in programs)
            seconds = [sorted(measure(command).seconds for _ in range(REPEATS))[REPEATS // 2] for command in commands]
            print(f"| {count:,} {name} | {' | '.join(f'{each:.2f}' for each in seconds)} |", flush=True)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        main(sys.argv[1:], Path(folder))
