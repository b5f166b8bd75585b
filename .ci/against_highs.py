"""Compares the program with HiGHS on seeded random workbooks that are too large for brute force.

    against_highs.py PROGRAM FOLDER

The model here is the textbook one, written from the rules and not from the program's. The workbooks and their optima
stay in the folder, for the test that runs the solver's two paths on them.
"""

import itertools
import json
import random
import subprocess
import sys
from collections import defaultdict
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass
from pathlib import Path

import highspy

WORKBOOKS = 100
# From these seeds on, classes may overlap themselves, and then weights are extreme too.
FIRST_OVERLAPPING, FIRST_EXTREME = 65, 80
DAYS = ["Seg", "Ter", "Qua"]
HALVES = {"": {1, 2}, "1º bimestre": {1}, "2º bimestre": {2}}
OPTIONAL_WEIGHTS = {
    "teacher-rooms": 30,
    "teacher-buildings": 60,
    "cohort-rooms": 20,
    "cohort-buildings": 80,
    "gap": 15,
    "back-to-back": 70,
}


@dataclass(frozen=True)
class Room:
    name: str
    seats: int
    building: str
    campus: str
    owner: str
    parts: tuple[str, ...]


@dataclass(frozen=True)
class Course:
    name: str
    students: int
    half: str
    programme: str
    teacher: str
    campus: str
    pin: str
    ban: str
    has_priority: bool
    label: str


@dataclass(frozen=True)
class Lecture:
    """The meetings of one course, or of the two that share a label, at one time."""

    courses: tuple[Course, ...]
    day: int
    start: int
    end: int


@dataclass
class Workbook:
    rooms: list[Room]
    lectures: list[Lecture]
    weights: dict[str, int]


def random_rooms(dice: random.Random, uses: dict[str, bool]) -> list[Room]:
    rooms = []
    for index in range(dice.randint(5, 7)):
        campus = "Sul" if uses["campus"] and index % 3 == 2 else "Norte"
        owner = "P0" if uses["reserved"] and index == 3 else ""
        seats = dice.choice([30, 30, 45, 45, 60, 90])
        rooms.append(Room(f"R{index}", seats, campus + dice.choice("AB"), campus, owner, (f"R{index}",)))
    for name, other in [("Salão", rooms[1]), ("Auditório", rooms[3])] if uses["joined"] else []:
        rooms.append(Room(name, rooms[0].seats + other.seats, rooms[0].building, "Norte", "", ("R0", other.name)))
    return rooms


def random_lectures(dice: random.Random, index: int, rooms: list[Room], uses: dict[str, bool]) -> list[Lecture]:
    """Those of one course, and now and then of a second that is taught with it at some of its times."""

    def sometimes(rule: str, chance: float) -> bool:
        return uses[rule] and dice.random() < chance

    half = dice.choice(list(HALVES)) if uses["halves"] else ""
    campus = dice.choice(["Norte", "Sul"]) if sometimes("campus", 0.4) else ""
    label = f"K{index}" if sometimes("together", 0.3) else ""

    def course(name: str, may_pin: bool) -> Course:
        pin = dice.choice(rooms).name if may_pin and sometimes("pins", 0.15) else ""
        ban = dice.choice(rooms[:3]).name if sometimes("bans", 0.3) else ""
        programme, teacher = f"P{dice.randrange(4)}", f"Docente {dice.randrange(7)}"
        students = dice.randint(5, 30 if label else 65)
        return Course(name, students, half, programme, teacher, campus, pin, ban, sometimes("priority", 0.2), label)

    first, second = course(f"C{index}", may_pin=True), course(f"D{index}", may_pin=False)
    lectures = []
    for day in dice.sample(range(len(DAYS)), dice.choice([1, 2, 2, 3])):
        start = dice.choice([480, 480, 540, 600])
        courses = dice.choice([(first, second), (first, second), (first,), (second,)]) if label else (first,)
        lectures.append(Lecture(courses, day, start, start + 110))
        if dice.random() < 0.2:
            lectures.append(Lecture(courses, day, start + 120, start + 170))
        elif not label and sometimes("overlaps", 0.15):
            lectures.append(Lecture(courses, day, start + 50, start + 150))
    return lectures


def random_workbook(seed: int) -> Workbook:
    """The first ones have a single rule each, and the others a mixture."""
    dice = random.Random(seed)
    rules = ["campus", "reserved", "joined", "halves", "together", "pins", "bans", "priority", *OPTIONAL_WEIGHTS]
    uses = {rule: index == seed if seed < len(rules) else dice.random() < 0.4 for index, rule in enumerate(rules)}
    uses["overlaps"] = seed >= FIRST_OVERLAPPING
    rooms = random_rooms(dice, uses)
    lectures = [each for index in range(dice.randint(12, 18)) for each in random_lectures(dice, index, rooms, uses)]
    weights = {key: weight * uses[key] for key, weight in OPTIONAL_WEIGHTS.items()}
    weights |= {"room-change": dice.choice([500, 40]), "student-left": dice.choice([20, 0])}
    if seed >= FIRST_EXTREME:
        weights |= {key: dice.choice([0, 1, 100_000]) for key in weights if key not in ("gap", "student-left")}
        weights["student-left"] = dice.choice([0, 1, 1000])
    return Workbook(rooms, lectures, weights)


def as_csv(book: Workbook) -> str:
    lines = ["Sala;Lugares;Prédio;Campus;Reservada para;Partes"]
    for room in book.rooms:
        parts = ", ".join(room.parts) if len(room.parts) > 1 else ""
        lines.append(f"{room.name};{room.seats};{room.building};{room.campus};{room.owner};{parts}")
    lines += ["", "Disciplina;Inscritos;Dia;Horário;Período;Curso;Docente;Campus;Sala;Proibir;Prioridade;Junto com"]
    for lecture in book.lectures:
        hours = "/".join(f"{minute // 60:02}:{minute % 60:02}" for minute in (lecture.start, lecture.end))
        for c in lecture.courses:
            cells = [c.name, c.students, DAYS[lecture.day], hours, c.half, c.programme, c.teacher, c.campus, c.pin]
            lines.append(";".join(map(str, [*cells, c.ban, "Sim" * c.has_priority, c.label])))
    return "\n".join([*lines, "", "Parâmetro;Valor", *(f"{key};{value}" for key, value in book.weights.items())])


def students(lecture: Lecture) -> int:
    return sum(course.students for course in lecture.courses)


def suits(book: Workbook, lecture: Lecture, room: Room) -> bool:
    if pin := lecture.courses[0].pin:
        return room.name == pin
    owners = {other.owner for other in book.rooms if other.name in room.parts} - {""}
    return students(lecture) <= room.seats and all(
        course.campus in ("", room.campus) and course.ban not in room.parts and owners <= {course.programme}
        for course in lecture.courses
    )


def compete(book: Workbook, a: Lecture, b: Lecture) -> bool:
    gap = 0 if a.courses == b.courses else book.weights["gap"]
    in_same_weeks = HALVES[a.courses[0].half] & HALVES[b.courses[0].half]
    return a.day == b.day and a.start < b.end + gap and b.start < a.end + gap and bool(in_same_weeks)


def teachers_in_a_hurry(a: Lecture, b: Lecture) -> set[str]:
    """Those who teach the second at most 20 minutes after the first."""
    follows = a.day == b.day and 0 <= b.start - a.end <= 20 and HALVES[a.courses[0].half] & HALVES[b.courses[0].half]
    return {course.teacher for course in a.courses} & {course.teacher for course in b.courses} if follows else set()


def groups(book: Workbook) -> dict[tuple[str, str, str], set[int]]:
    """By the key of their weight, the places that they count, and whose they are."""
    found: dict[tuple[str, str, str], set[int]] = defaultdict(set)
    for (a, first), (b, second) in itertools.permutations(enumerate(book.lectures), 2):
        for teacher, place in itertools.product(sorted(teachers_in_a_hurry(first, second)), ("rooms", "buildings")):
            found["back-to-back", place, f"{teacher} {a} {b}"] = {a, b}
    for index, lecture in enumerate(book.lectures):
        for course in lecture.courses:
            found["room-change", "rooms", course.name].add(index)
            for place in ("rooms", "buildings"):
                found[f"teacher-{place}", place, f"{course.teacher} {lecture.day}"].add(index)
                found[f"cohort-{place}", place, course.programme].add(index)
    return {key: members for key, members in found.items() if book.weights[key[0]] and len(members) > 1}


def optimum(book: Workbook) -> tuple[int, int, float]:
    """The fewest priority meetings left out, then the fewest of all, then the least cost: three solves."""
    mip = highspy.Highs()
    mip.silent()
    mip.setOptionValue("mip_rel_gap", 0.0)
    mip.setOptionValue("threads", 1)
    given = [{room: mip.addBinary() for room in book.rooms if suits(book, each, room)} for each in book.lectures]
    left = [mip.addBinary() for _ in book.lectures]
    priority, unplaced, cost = (highspy.highs_linear_expression(0.0) for _ in range(3))
    for lecture, rooms, is_left in zip(book.lectures, given, left):
        mip.addConstr(mip.qsum([*rooms.values(), is_left]) == 1)
        priority += is_left * sum(course.has_priority or bool(lecture.courses[0].pin) for course in lecture.courses)
        unplaced += is_left * len(lecture.courses)
        cost += is_left * (book.weights["student-left"] * students(lecture))
        for room, is_there in rooms.items():
            cost += is_there * (100 * max(0.0, 1 - students(lecture) / room.seats))
    for a, b in itertools.combinations(range(len(book.lectures)), 2):
        for part in book.rooms if compete(book, book.lectures[a], book.lectures[b]) else []:
            users = [x for index in (a, b) for room, x in given[index].items() if part.name in room.parts]
            if len(users) > 1:
                mip.addConstr(mip.qsum(users) <= 1)
    for (key, counted, _), members in groups(book).items():
        place = {room: room.building if counted == "buildings" else room.name for room in book.rooms}
        uses = {name: mip.addBinary() for name in sorted(set(place.values()))}
        for member in members:
            for name, is_used in uses.items():
                mip.addConstr(mip.qsum([x for room, x in given[member].items() if place[room] == name]) <= is_used)
        mip.addConstr(mip.qsum(uses.values()) >= 1)
        cost += (mip.qsum(uses.values()) - 1) * book.weights[key]
    least = []
    for objective in (priority, unplaced, cost):
        mip.minimize(objective)
        if mip.getModelStatus() != highspy.HighsModelStatus.kOptimal:
            sys.exit(f"HiGHS gave {mip.getModelStatus()}")
        # At whole values, since a large weight magnifies HiGHS's tolerance.
        least.append(float(objective.evaluate([round(value) for value in mip.getSolution().col_value])))
        mip.addConstr(objective <= least[-1] + 0.1)
    return round(least[0]), round(least[1]), least[2]


def compare(program: str, path: Path, book: Workbook, best: tuple[int, int, float]) -> tuple[bool, bool]:
    """Whether the program reached the optimum, and whether it proved it. A false claim ends the run."""
    command = [program, str(path), "--work", "25", "--json", "-o", str(path.with_name("result.xlsx"))]
    ours = json.loads(subprocess.run(command, capture_output=True, check=False).stdout)
    surcharge = book.weights["student-left"] * ours["students_left"]
    is_best = ours["unplaced"] == best[1] and abs(ours["cost"] + surcharge - best[2]) < 1e-3
    # A bound of 0 has been cut off there, and says nothing.
    bound_is_false = ours["bound"] > 0 and ours["bound"] + surcharge > best[2] + 1e-3
    if (ours["proven"] and not is_best) or bound_is_false or ours["unplaced_bound"] > best[1]:
        sys.exit(f"{path}: the optimum is {best}, but the program says {str(ours)[:400]}")
    return is_best, ours["proven"]


def main(program: str, folder: Path) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    books = [random_workbook(seed) for seed in range(WORKBOOKS)]
    with ProcessPoolExecutor() as pool:
        optima = list(pool.map(optimum, books))
    (folder / "optima.json").write_text(json.dumps(optima))
    results = []
    for seed, (book, best) in enumerate(zip(books, optima)):
        path = folder / f"{seed}.csv"
        path.write_text(as_csv(book), encoding="utf-8")
        results.append(compare(program, path, book, best))
    reached, proven = map(sum, zip(*results))
    print(f"ok  {WORKBOOKS} random workbooks: no false proof or bound; {reached} at the optimum, {proven} proven")
    if reached < 0.9 * WORKBOOKS:
        sys.exit("too few are at the optimum")


if __name__ == "__main__":
    main(sys.argv[1], Path(sys.argv[2]))
