//! Which rows need a room, and what the rooms are.

use super::*;

const ONE_CLASS: &str = "\n\nDisciplina;Inscritos;Horário\na;9;Seg 8h-9h";

/// Each as `name seats`, with `lab`, `closed` and its parts.
fn rooms(text: &str) -> Vec<String> {
    let describe = |room: &crate::model::Room| {
        let marks = [(room.lab, " lab"), (!room.closures.is_empty(), " closed"), (room.is_joined(), " joined")];
        format!("{} {}{}", room.name, room.seats, marks.map(|(is_so, mark)| if is_so { mark } else { "" }).concat())
    };
    input(text).problem.rooms.iter().map(describe).collect()
}

#[test]
fn cancelled_and_online_rows_get_no_room_and_are_counted() {
    for (title, present, absent) in [
        ("Situação", "Ativa", "CANCELADA"),
        ("Class Stat", "Active", "Cancelled Section"),
        ("Instruction Mode", "Partially Online", "Online"),
        ("Modalidade", "Semipresencial", "Não presencial"),
        ("Cancelada?", "", "X"),
        ("EAD", "Não", "Sim"),
        ("Coluna 7", "ok", "cancelada"),
        ("Sala atual", "5-101", "ONLINE"),
    ] {
        let input =
            classes(&format!("Disciplina;Inscritos;Horário;{title}\na;9;Seg 8h-9h;{present}\nb;9;Seg 8h-9h;{absent}"));
        assert_eq!(
            (meetings(&input), input.absent_rows, warned(&input).len()),
            (vec!["a Monday 08:00–09:00 9".into()], 1, 1),
            "{title}"
        );
    }
}

#[test]
fn a_class_that_two_programmes_list_is_one_meeting() {
    let input = classes("Disciplina;Turma;Inscritos;Horário;Curso\na;1;9;Seg 8h-9h;BCC\na;1;12;Seg 8h-9h;BSI");
    assert_eq!((meetings(&input), warned(&input)), (vec!["a-1 Monday 08:00–09:00 12".into()], vec!["sizes-differ"]));
    assert_eq!(input.problem.meetings[0].details.programmes, ["BCC", "BSI"]);
}

#[test]
fn rooms_are_read_as_offices_list_them() {
    for (table, wanted) in [
        ("Bloco;Sala;Lugares\nA;101;40\nB;101;30", &["A 101 40", "B 101 30"][..]),
        ("Bloco;Sala;Lugares\nA;101;40\nB;102;30", &["101 40", "102 30"]),
        ("Sala;Cadeiras\nBloco A\n1;40\nBloco B\n1;30", &["Bloco A 1 40", "Bloco B 1 30"]),
        ("Sala;Lugares\nA;9\nB;9\nA & B;18\nA+B;20", &["A 9", "B 9", "A & B 18 joined", "A+B 20 joined"]),
        ("Sala;Lugares\nDepósito;N/A\nCopa;\nHall;sem carteiras\nSUM-101;9\nTotal;9", &["SUM-101 9"]),
        ("Room;Exam capacity;Teaching capacity;Bookable\nA;5;9;yes\nB;5;9;no", &["A 9", "B 9 closed"]),
        ("Sala;Lugares;Situação;Wi-Fi disponível\nA;9;Em reforma;Sim\nB;9;Ativa;Não", &["A 9 closed", "B 9"]),
        ("Salón;Aforo\nA;9", &["A 9"]),
    ] {
        assert_eq!(rooms(&format!("{table}{ONE_CLASS}")), wanted, "{table}");
    }
}

#[test]
fn a_joined_room_may_name_its_parts_in_short() {
    let parts_of_last = |table: &str| {
        let problem = problem(&format!("Sala;Lugares\n{table}{ONE_CLASS}"));
        let parts = &problem.rooms.last().unwrap().parts;
        parts.iter().map(|part| problem.rooms[part.0].name.as_str()).collect::<Vec<_>>().join("|")
    };
    for (table, wanted) in [
        ("6-303;9\n6-304;9\n6-303/304;18", "6-303|6-304"),
        ("LT 101A;9\nLT 101B;9\nLT 101A/B;18", "LT 101A|LT 101B"),
        ("Room 9A;9\nRoom 10A;9\nRoom 9A & 10A;18", "Room 9A|Room 10A"),
        ("Sala 1;9\nSala 2;9\nSala 3;9\nSalas 1, 2 e 3;27", "Sala 1|Sala 2|Sala 3"),
        ("North;9\nSouth;9\nNorth and South;18", "North|South"),
        // Rooms of their own: one is no larger than its "parts", and a word is not a number.
        ("B1;9\nB2;9\nB1/2;9", "B1/2"),
        ("Lab de Física;9\nLab de Química;9\nLab de Física e Química;18", "Lab de Física e Química"),
    ] {
        assert_eq!(parts_of_last(table), wanted);
    }
}

#[test]
fn seats_may_stand_only_beside_the_classes() {
    let table = "Course Code;Enrl;Pattern;Bldg;Room;Room Cap\na1;9;M 9-10;NH;1;30\nb1;9;T 9-10;SB;1;20\nc1;9;W 9-10;OFF;CAMP;99";
    assert_eq!(rooms(table), ["NH 1 30", "SB 1 20"]);
}

#[test]
fn types_count_only_where_both_sides_have_them() {
    let of_rooms = "Sala;Lugares;Tipo\nA;9;Sala de aula\nB;9;Auditório\nL;9;Laboratório de Química";
    assert_eq!(rooms(&format!("{of_rooms}{ONE_CLASS}")), ["A 9", "B 9", "L 9"]);
    let problem = problem(&format!(
        "{of_rooms}\n\nDisciplina;Inscritos;Horário;Tipo\na;9;Seg 8h-9h;Teórica\nb;9;Seg 8h-9h;auditorio\nc;9;Seg 8h-9h;Lab"
    ));
    assert_eq!(suitable(&problem), ["AB", "B", "L"]);
}

#[test]
fn equipment_may_be_counted_on_either_side() {
    let of_rooms = "Sala;Lugares;Andar;Computadores;Mapas\nA;9;0;;3\nB;9;2;5;0\nC;9;1;30;";
    let problem = problem(&format!(
        "{of_rooms}\n\nDisciplina;Inscritos;Horário;Computadores;Mapas\na;9;Seg 8h-9h;X;\nb;9;Seg 8h-9h;20;\nc;9;Seg 8h-9h;;X"
    ));
    assert_eq!(suitable(&problem), ["BC", "C", "A"]);
}

fn suitable(problem: &crate::model::Problem) -> Vec<String> {
    let names = |meeting: &crate::model::Meeting| {
        crate::audit::rules::suitable(problem, &meeting.needs).map(|room| problem[room].name.as_str()).collect()
    };
    problem.meetings.iter().map(names).collect()
}

#[test]
fn a_stray_quote_is_refused_with_its_line_and_a_quoted_line_break_is_not() {
    let read = |rows: &str| from_bytes(format!("{ROOMS}Disciplina;Nome;Inscritos;Horário\n{rows}").as_bytes());
    for rows in [
        "a;\"Um;9;Seg 8h-9h\nb;Dois;9;Seg 8h-9h\nc;\"Três;9;Seg 8h-9h",
        "a;\"Um;9;Seg 8h-9h\nb;Dois\";9;Seg 8h-9h",
        "a;\"Um;9;Seg 8h-9h",
    ] {
        assert!(said(&read(rows).unwrap_err().notices, Level::Error)[0].contains("line 7"), "{rows}");
    }
    assert_eq!(read("a;\"Um; dois\ntrês \"\"x\"\"\";9;Seg 8h-9h").unwrap().problem.meetings.len(), 1);
}

#[test]
fn a_column_of_two_values_does_not_name_the_rooms() {
    let rooms = (0..30).map(|room| format!("R{room};40;{}\n", ["Central", "Local"][room % 2])).collect::<String>();
    let problem =
        crate::testing::problem(&format!("Id;Capacity;Central/Local\n{rooms}\nCode;Students;Time\na;9;Mon 8-10"));
    assert_eq!((problem.rooms.len(), problem.rooms[29].name.as_str()), (30, "R29"));
}
