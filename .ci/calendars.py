"""Reads the sample's calendars back with another library, and compares them with the result's own sheets.

    calendars.py PROGRAM

The lessons that each room, teacher and programme should have are worked out here, from `Alocação` and `Exceções`.
"""

import subprocess
import sys
import tempfile
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date, datetime, timedelta
from pathlib import Path
from typing import Any

import icalendar
import openpyxl
import recurring_ical_events

SAMPLE = Path(__file__).parent.parent / "samples" / "instituto.xlsx"
DAYS = ["Segunda", "Terça", "Quarta", "Quinta", "Sexta", "Sábado", "Domingo"]
FIRST, SECOND_HALF, LAST, HOLIDAY = date(2027, 3, 1), date(2027, 5, 3), date(2027, 6, 30), date(2027, 4, 21)
EXAM = "Prova 1, parte A; sem consulta"
EXAM_CLASS, EXAM_DATE = "MAT0101-1", date(2027, 4, 12)
TABLES = f"""Parâmetro|Valor
semester-starts|{FIRST}
second-half-starts|{SECOND_HALF}
semester-ends|{LAST}

Sala|Data início|Data fim|Motivo
|{HOLIDAY}|{HOLIDAY}|Feriado
A-107|2027-04-05|2027-04-23|Alagamento

Evento|Disciplina|Data|Início|Fim|Pessoas|Prova
Defesa||2027-05-10|09:00|12:00|20|
{EXAM}|{EXAM_CLASS}|{EXAM_DATE}|08:10|09:50||Sim
"""


@dataclass(frozen=True)
class Lesson:
    name: str
    start: datetime
    end: datetime
    rooms: frozenset[str]


def records(sheet: Any) -> list[dict[str, Any]]:
    header, *rows = sheet.iter_rows(values_only=True)
    return [dict(zip(header, row, strict=True)) for row in rows]


def dates_of(meeting: dict[str, Any]) -> Iterator[date]:
    half = meeting["Período"] or ""
    for offset in range((LAST - FIRST).days + 1):
        day = FIRST + timedelta(offset)
        is_in_its_half = not half.startswith("2º" if day < SECOND_HALF else "1º")
        is_called_off = day == HOLIDAY or (meeting["Disciplina"], day) == (EXAM_CLASS, EXAM_DATE)
        if DAYS[day.weekday()] == meeting["Dia"] and is_in_its_half and not is_called_off:
            yield day


def occasion(row: dict[str, Any], day: date) -> tuple[str, datetime, datetime]:
    midnight = datetime(day.year, day.month, day.day)
    return row["Disciplina"], midnight + row["Início"], midnight + row["Fim"]


def parties(meeting: dict[str, Any]) -> list[str]:
    return [f"Docente - {meeting['Docente']}", f"Curso - {meeting['Curso(s)']}"]


def expected(book: Any) -> dict[str, Counter[Lesson]]:
    elsewhere: dict[tuple[str, datetime, datetime], set[str]] = defaultdict(set)
    for row in records(book["Exceções"]):
        elsewhere[occasion(row, row["Data"])].add(row["Sala"])
    calendars: dict[str, Counter[Lesson]] = defaultdict(Counter)

    def enter(lesson: Lesson, owners: list[str]) -> None:
        for owner in owners + [f"Sala - {room}" for room in lesson.rooms]:
            calendars[owner][lesson] += 1

    meetings = records(book["Alocação"])
    for meeting in meetings:
        for day in dates_of(meeting):
            key = occasion(meeting, day)
            enter(Lesson(*key, frozenset(elsewhere.pop(key, [meeting["Sala"]]))), parties(meeting))
    assert sorted(name for name, _, _ in elsewhere) == ["Defesa", EXAM], elsewhere
    examined = next(meeting for meeting in meetings if meeting["Disciplina"] == EXAM_CLASS)
    for key, rooms in elsewhere.items():
        enter(Lesson(*key, frozenset(rooms)), parties(examined) if key[0] == EXAM else [])
    return calendars


def read_back(path: Path) -> Counter[Lesson]:
    events = recurring_ical_events.of(icalendar.Calendar.from_ical(path.read_bytes())).between(2027, 2028)
    assert len({str(event["UID"]) for event in events}) == len(events), f"{path.name} repeats an id"
    whole_days = [event for event in events if not isinstance(event.start, datetime)]
    assert [event.start for event in whole_days if event["SUMMARY"] == "Feriado"] == [HOLIDAY], path.name
    assert len(whole_days) == (20 if path.stem == "Sala - A-107" else 1), path.name
    return Counter(
        Lesson(event["SUMMARY"].split(" · ")[0], event.start, event.end, frozenset(event["LOCATION"].split(", ")))
        for event in events
        if isinstance(event.start, datetime)
    )


def main(program: str, scratch: Path) -> None:
    tables, result, folder = scratch / "datas.csv", scratch / "result.xlsx", scratch / "calendars"
    tables.write_text(TABLES.replace("|", "\t"), encoding="utf-8")
    command = [program, str(SAMPLE), str(tables), "-o", str(result), "--calendars", str(folder), "--json"]
    subprocess.run(command, check=True, stdout=subprocess.DEVNULL)
    wanted = expected(openpyxl.load_workbook(result))
    found = {path.stem: read_back(path) for path in folder.glob("*.ics")}
    for owner in sorted({*wanted, *found}):
        missing, extra = wanted[owner] - found[owner], found[owner] - wanted[owner]
        assert not missing and not extra, f"{owner}: lacks {list(missing)[:3]}, and has {list(extra)[:3]}"
    print(f"{len(found)} calendars have the {sum(map(Counter.total, wanted.values()))} entries that the sheets give")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as temporary:
        main(sys.argv[1], Path(temporary))
