"""Checks what staff see: their own sheets as they were, type that can be read, and files that are valid for Excel.

    formatting.py PROGRAM VALIDATOR SHARED_FOLDER

It reads with openpyxl and LibreOffice, and validates with Microsoft's Open XML SDK. The dressed workbook is made up.
"""

import datetime
import json
import re
import subprocess
import sys
import tempfile
from collections import Counter
from pathlib import Path
from typing import Any

import openpyxl
import pymupdf
from openpyxl.chart import BarChart, Reference
from openpyxl.comments import Comment
from openpyxl.formatting.rule import CellIsRule
from openpyxl.styles import Alignment, Border, Font, PatternFill, Side
from openpyxl.workbook.defined_name import DefinedName
from openpyxl.worksheet.datavalidation import DataValidation
from openpyxl.worksheet.table import Table

CLASS_CODE = re.compile(r"[A-Z]{3}\d{4}-\d")
LEAST_POINTS = {"Por sala": 12, "Grade": 8}


def require(holds: object, what: str) -> None:
    if not holds:
        sys.exit(f"failed: {what}")


def drop(program: str, files: list[Path], result: Path) -> dict[str, Any]:
    command: list[str | Path] = [program, *files, "--work", "1", "--json", "-o", result]
    said = dict(json.loads(subprocess.run(command, capture_output=True, check=False).stdout))
    require("output" in said, f"{files}: {str(said)[:400]}")
    require(all(notice["id"] != "kept-values-only" for notice in said["notices"]), f"{files} kept only its values")
    return said


def converted(path: Path, kind: str) -> Path:
    folder = path.parent / "converted"
    profile = f"-env:UserInstallation={(path.parent / 'profile').as_uri()}"
    command: list[str | Path] = ["soffice", profile, "--headless", "--convert-to", kind, "--outdir", folder, path]
    subprocess.run(command, capture_output=True, check=True)
    return folder / f"{path.stem}.{kind}"


def dress_classes(sheet: Any) -> None:
    sheet.append(["Turmas do semestre"])
    sheet.append(["Disciplina", "Inscritos", "Horário", "Revisto em", "Observações", None, "Total"])
    sheet.append(["X1", "=10*Fator", "Seg 8h-10h", datetime.date(2027, 2, 1), "=1+1", None, "=SUM(B3:B5)"])
    sheet.append(["X2", 45, "Seg 8h-10h", datetime.date(2027, 2, 2), "ver", None, "=G3/Salas!B2"])
    sheet.append(["X3", 20, "Ter 8h-10h", None, None, None, "=Oculta!A1"])
    sheet["E3"].data_type = "s"
    sheet.merge_cells("A1:E1")
    for cell in sheet[2]:
        cell.font = Font(name="Arial", size=13, bold=True, color="FFFFFF")
        cell.fill = PatternFill("solid", fgColor="7030A0")
        cell.border = Border(bottom=Side("double", color="FF0000"))
        cell.alignment = Alignment(horizontal="center", wrap_text=True)
    sheet["D3"].number_format = "dd/mm/yy"
    sheet["G4"].number_format = '0.000" x"'
    sheet["A3"].comment = Comment("Confirmar com o departamento", "Secretaria")
    sheet["E4"].hyperlink = "https://example.org/ementa?a=1&b=2"
    sheet.column_dimensions["C"].width = 31
    sheet.column_dimensions["D"].hidden = True
    sheet.row_dimensions[2].height = 40
    sheet.row_dimensions[5].hidden = True
    sheet.freeze_panes = "B3"
    sheet.auto_filter.ref = "A2:C5"
    validation = DataValidation(type="list", formula1="Salas!$A$2:$A$3", sqref="E3:E5")
    sheet.add_data_validation(validation)
    red = PatternFill(bgColor="FFC7CE")
    sheet.conditional_formatting.add("B3:B5", CellIsRule(operator="greaterThan", formula=["40"], fill=red))
    sheet.page_setup.orientation = "landscape"
    sheet.print_title_rows = "2:2"
    sheet.print_area = "A1:J5"
    sheet.oddHeader.center.text = "Secretaria"


def dressed(path: Path) -> Path:
    """Saved by LibreOffice in the end, so that its formulas have values."""
    book = openpyxl.Workbook()
    rooms = book.worksheets[0]
    rooms.title = "Salas"
    for row in [("Sala", "Lugares"), ("A", 40), ("B", 60)]:
        rooms.append(row)
    rooms.add_table(Table(displayName="Table1", ref="A1:B3"))
    chart = BarChart()
    chart.add_data(Reference(rooms, range_string="Salas!B2:B3"))
    rooms.add_chart(chart, "D2")
    dress_classes(book.create_sheet("Turmas"))
    book.create_sheet("Oculta").append([3])
    book["Oculta"].sheet_state = "hidden"
    book.create_sheet("Vazia")
    book.defined_names["Fator"] = DefinedName("Fator", attr_text="Oculta!$A$1")
    book.save(path)
    return converted(path, "xlsx")


def traits(path: Path, like: Any) -> dict[str, Any]:
    """Of the sheets and cells that the workbook `like` has."""
    book, values = openpyxl.load_workbook(path), openpyxl.load_workbook(path, data_only=True)
    found: dict[str, Any] = {"names": {name: each.attr_text for name, each in book.defined_names.items()}}
    for model in like:
        sheet = book[model.title]
        for cell in (sheet[each.coordinate] for row in model.iter_rows() for each in row if each.has_style):
            look = [cell.font, cell.fill, cell.border, cell.alignment, cell.protection, cell.number_format]
            found[f"{sheet.title}!{cell.coordinate} look"] = repr(look)
        for cell in (sheet[each.coordinate] for row in model.iter_rows() for each in row if each.value is not None):
            extras = [cell.comment and cell.comment.text, cell.hyperlink and cell.hyperlink.target]
            saved = values[sheet.title][cell.coordinate].value
            found[f"{sheet.title}!{cell.coordinate}"] = [cell.value, cell.data_type, saved, *extras]
        columns = [sheet.column_dimensions[letter] for letter in "ABCDE"]
        formats = [(str(area.sqref), rule) for area in sheet.conditional_formatting for rule in area.rules]
        found[sheet.title] = [
            [sheet.sheet_state, sheet.freeze_panes, sheet.auto_filter.ref, sorted(map(str, sheet.merged_cells))],
            [(column.width, column.hidden) for column in columns],
            [(row.height, row.hidden) for row in sheet.row_dimensions.values()],
            [(str(each.sqref), each.type, each.formula1) for each in sheet.data_validations.dataValidation],
            [(area, rule.formula, repr(rule.dxf)) for area, rule in formats],
            [sheet.page_setup.orientation, sheet.print_title_rows, sheet.print_area, sheet.oddHeader.center.text],
            [sorted(sheet.tables.items()), len(sheet._charts)],
        ]
    return found


def check_traits(program: str, scratch: Path) -> list[Path]:
    source = dressed(scratch / "dressed.xlsx")
    like = openpyxl.load_workbook(source)
    wanted = traits(source, like)
    require(wanted["Turmas!G3"][:3] == ["=SUM(B3:B5)", "f", 95] and wanted["Turmas!E3"][1] == "s", "the dressing")
    results = [scratch / f"dropped-{number}.xlsx" for number in range(3)]
    for before, after in zip([source, *results], results):
        said = drop(program, [before], after)
        changed = [key for key, value in traits(after, like).items() if value != wanted[key]]
        require(not changed and said["meetings"] == 3 and said["moved"] == 0, f"{after.name} changed {changed}")
    require(results[2].stat().st_size <= results[1].stat().st_size + 16, "the file grows")
    recalculated = openpyxl.load_workbook(converted(results[1], "xlsx"), data_only=True)["Turmas"]
    require([recalculated[f"G{row}"].value for row in (3, 4, 5)] == [95, 2.375, 3], "the recalculation")
    print(f"ok  {len(wanted)} traits are unchanged after three drops")
    return results[:2]


def check_stale_formula(program: str, scratch: Path) -> None:
    """LibreOffice shows a formula's saved value, unless there is none."""
    book = openpyxl.Workbook()
    classes = book.worksheets[0]
    for row in [("Disciplina", "Inscritos", "Horário", "Sala atribuída"), ("a", 50, "Seg 8h-10h", "A")]:
        classes.append(row)
    book.create_sheet("Salas").append(["Sala", "Lugares"])
    for room in [("A", 40), ("B", 60)]:
        book["Salas"].append(room)
    book.create_sheet("Conta").append([f"=VLOOKUP({classes.title}!D2,Salas!A:B,2,0)", "=A1+1"])
    book.save(scratch / "stale.xlsx")
    source, result = converted(scratch / "stale.xlsx", "xlsx"), scratch / "fresh.xlsx"
    drop(program, [source], result)
    shown = [openpyxl.load_workbook(path, data_only=True)["Conta"]["B1"] for path in (source, converted(result, "xlsx"))]
    require([cell.value for cell in shown] == [41, 61], "a formula over the assigned room")
    print("ok  a formula over the assigned room follows it")


def check_type_sizes(result: Path) -> None:
    sizes: dict[str, list[float]] = {sheet: [] for sheet in LEAST_POINTS}
    for page in pymupdf.open(converted(result, "pdf")).pages():
        lines = [line for block in page.get_text("dict")["blocks"] for line in block.get("lines", [])]
        spans = [span for line in lines for span in line["spans"]]
        for footer in (span["text"] for span in spans if span["bbox"][1] > 0.94 * page.rect.height):
            sizes.get(footer, []).extend(span["size"] for span in spans if CLASS_CODE.match(span["text"]))
    for sheet, least in LEAST_POINTS.items():
        require(len(sizes[sheet]) > 200 and min(sizes[sheet]) > least - 0.05, f"{sheet}: {Counter(sizes[sheet])}")
        print(f"ok  {sheet}: class codes print at {min(sizes[sheet]):.1f} to {max(sizes[sheet]):.1f} points")


def errors(validator: str, path: Path) -> set[str]:
    """Without their numbers, since styles are renumbered."""
    said = json.loads(subprocess.run([validator, path], capture_output=True, check=False).stdout)
    return {re.sub(r"\d+", "", error["description"]) for error in said["errors"]}


def check_valid(validator: str, path: Path, inputs: list[Path]) -> None:
    new = errors(validator, path)
    for source in (source for source in inputs if new and source.suffix == ".xlsx"):
        new -= errors(validator, source)
    require(not new, f"{path.name} is not valid: {new}")
    print(f"ok  {path.name} has no error that its input did not have")


def main(program: str, validator: str, data: Path, scratch: Path) -> None:
    for result in check_traits(program, scratch):
        check_valid(validator, result, [scratch / "converted/dressed.xlsx"])
    check_stale_formula(program, scratch)
    for template in sorted(Path("templates").iterdir()):
        check_valid(validator, template, [])
    inputs = {name: [data / f"{name}.xlsx"] for name in ("icmc-2025-1", "ist-alameda-1")}
    inputs["raw"] = sorted((data / "icmc-2025-1-raw").iterdir())
    for name, office in json.loads((data / "strangers/expected.json").read_text()).items():
        if office["complete"] and any(file.endswith(".xlsx") for file in office["files"]):
            inputs[name] = [data / "strangers" / name / file for file in office["files"]]
    for name, files in inputs.items():
        drop(program, files, scratch / f"{name}.xlsx")
        check_valid(validator, scratch / f"{name}.xlsx", files)
    check_type_sizes(scratch / "icmc-2025-1.xlsx")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as temporary:
        main(sys.argv[1], sys.argv[2], Path(sys.argv[3]) / "data", Path(temporary))
