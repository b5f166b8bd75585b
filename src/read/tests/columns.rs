//! What columns are taken to mean, in offices that have never seen our template. All are made up.

use super::*;

#[test]
fn other_offices_titles_read_as_ours() {
    for table in [
        "CD_DISCIPLINA;NR_TURMA;QT_MATRICULADOS;DS_DIA;HR_INICIAL;HR_FINAL\nMAT1;1;25;TER;0810;0950\nMAT1;2;40;SAB;1420;1600",
        "id;CrseCode;Sect;MaxEnrl;TotEnrl;MtgDays;BeginTime;EndTime\n1;MAT1;1;45;25;T;8:10 AM;9:50 AM\n2;MAT1;2;45;40;S;2:20 PM;4:00 PM",
        "Clave;Asignatura;Grupo;Cupo;Inscritos;Día;Hora de inicio;Hora de fin\nMAT1;Cálculo uno;1;50;25;martes;8:10;9:50\nMAT1;Cálculo uno;2;50;40;sábado;14:20;16:00",
        "Module code;Group;Class size;When;Length (mins)\nMAT1;1;25;Tuesday 08:10;100\nMAT1;2;40;Saturday 14:20;100",
        "Cód. disc.;Turma;Vagas ocupadas;Vagas ofertadas;Encontros\nMAT1;1;25;60;3.0810-2\nMAT1;2;40;60;7.1420-2",
        "Código;Turma;Alunos;Seg;Ter;Qua;Sáb\nMAT1;1;25;;08:10-09:50;;\nMAT1;2;40;;;;14:20-16:00",
        "Course;Section;Enrolled;Mon;Tue;Sat;Start;End\nMAT1;1;25;N;Y;N;810;950\nMAT1;2;40;N;N;Y;1420;1600",
        "Disciplina;Turma;Inscritos;Data;Início;Fim\nMAT1;1;25;02/03/2027;8:10;9:50\nMAT1;2;40;06/03/2027;14:20;16:00",
        "Course;Section;Enrolled;Starts;Ends\nMAT1;1;25;16.3.2027 8.10;16.3.2027 9.50\nMAT1;2;40;6.3.2027 14.20;6.3.2027 16.00",
        "ID Asignatura;Asignatura;Sección;Inscritos;Horario\n2001;MAT1;1;25;martes 8:10-9:50\n2001;MAT1;2;40;sábado 14:20-16:00",
        "ModuleCode;EventCode;SectionName;Students;Weekday;WeekdayNum;Start;End\nMAT1;e71;1;25;Tue;1;8:10;9:50\nMAT1;e72;2;40;Sat;5;14:20;16:00",
        "Course;Section;Enrolled;Day;begin_tim;end_tim\nMAT1;1;25;Tue;32:10:00;33:50:00\nMAT1;2;40;Sat;38:20:00;40:00:00",
        "Course;Section;Enrolled;Day;Block from;Block to;Real from;Real to\nMAT1;1;25;Tue;1;2;8:10;9:50\nMAT1;2;40;Sat;7;8;14:20;16:00",
        "Disciplina;Turma;Inscritos;Dia;Início;Nº de aulas\nMAT1;1;25;3;8:10;2\nMAT1;2;40;7;14:20;2",
        "Disciplina;Turma;Horário\nMAT1;1;Ter 8:10-9:50\nMAT1;2;Sáb 14:20-16:00\n\nDisciplina;Turma;Inscritos\nMAT1;2;40\nMAT1;1;25",
    ] {
        assert_eq!(
            meetings(&classes(table)),
            ["MAT1-1 Tuesday 08:10–09:50 25", "MAT1-2 Saturday 14:20–16:00 40"],
            "{table}"
        );
    }
}

#[test]
fn a_long_word_with_one_slip_keeps_its_meaning() {
    let input = input("Course;Enrolled;Day;Start;End;Hall;Room Capcity\na;9;Mon;9;10;E13;120");
    assert_eq!(input.problem.rooms.iter().map(|room| room.seats).collect::<Vec<_>>(), [120]);
}

#[test]
fn a_section_comes_before_the_number_of_the_registry() {
    let rows: String = (0..30).map(|row| format!("M{};{};{};9;Mon;9;10\n", row / 2, 1 + row % 2, 8700 + row)).collect();
    assert_eq!(classes(&format!("Course;Sec;Class #;Enrolled;Day;Start;End\n{rows}")).problem.classes[0].name, "M0-1");
}

#[test]
fn subject_number_and_section_are_one_key() {
    for header in [
        "Subject;Catalog;Section",
        "Subj;Crse;Sec",
        "Subj;#;Sec",
        "crs_comp1;crs_comp2;sec",
        "SubjectCode;CourseNum;SectionCode",
        "Dept;Course Number;Section",
    ] {
        let input = classes(&format!("{header};Students;Day;Start;End\nMATH;101;1;9;Mon;9;10\nMATH;202;1;9;Mon;10;11"));
        assert_eq!(
            meetings(&input),
            ["MATH 101-1 Monday 09:00–10:00 9", "MATH 202-1 Monday 10:00–11:00 9"],
            "{header}"
        );
    }
}

#[test]
fn the_number_of_a_row_is_no_part_of_a_code() {
    let input = classes("#;Subj;Crse;Students;Day;Start;End\n1;MATH;101;9;Mon;9;10\n2;MATH;202;9;Mon;10;11");
    assert_eq!(meetings(&input)[1], "MATH 202 Monday 10:00–11:00 9");
}

#[test]
fn a_role_or_a_kind_of_lesson_is_not_a_teacher() {
    let rows: String = ('a'..='h').map(|letter| format!("c{letter};9;Mon;9;10;LEC;Main;Teacher {letter}\n")).collect();
    let input = classes(&format!("Course;Students;Day;Start;End;Lec Lab;Instructor role;Instructor\n{rows}"));
    assert_eq!(input.problem.meetings[0].details.teachers, ["Teacher a"]);
}

#[test]
fn a_list_of_rooms_takes_its_seats_from_a_list_beside_it() {
    let rows = "a;9;Mon;9;10;\"E1, E2\";\"40, 55\"\nb;9;Tue;9;10;E3;30\nc;9;Wed;9;10;E3;30";
    let input = input(&format!("Course;Enrolled;Day;Start;End;Hall;Room Cap\n{rows}"));
    assert_eq!(input.problem.rooms.iter().map(|room| room.seats).collect::<Vec<_>>(), [40, 55, 30]);
}

#[test]
fn a_way_of_teaching_is_not_a_teacher() {
    let rows: String = (0..210).map(|row| format!("c{row};9;Mon;9;10;{}\n", ["Frontal", "Seminar"][row % 2])).collect();
    assert_eq!(warned(&classes(&format!("Course;Students;Day;Start;End;Faculty approach\n{rows}"))), [""; 0]);
}

#[test]
fn a_first_name_is_a_teachers_and_does_not_start_a_class() {
    let input =
        classes("Crse;Enrl;Days;Begin;End;First Name;Last Name\na1;9;M;9;10;Teacher;Alpha\n;;W;9;10;Teacher;Alpha");
    assert_eq!(meetings(&input), ["a1 Monday 09:00–10:00 9", "a1 Wednesday 09:00–10:00 9"]);
    assert_eq!(input.problem.meetings[0].details.teachers, ["Teacher Alpha"]);
}

#[test]
fn seats_may_end_the_name_of_a_room() {
    let rows = "a;9;Mon;9;10;7.507 - cap:48\nb;9;Tue;9;10;Hall 2 (40 seats), Hall 3 (9 seats)\nc;9;Wed;9;10;Hall 30\nd;9;-/-;;;";
    let input = input(&format!("Crse;Enrl;Day;Start;End;Venue\n{rows}"));
    assert_eq!(input.problem.rooms.iter().map(|room| room.seats).collect::<Vec<_>>(), [48, 40, 9]);
    assert_eq!(input.unread.len(), 0);
}

#[test]
fn one_name_with_seats_does_not_leave_the_office_with_one_room() {
    let rows = "a;9;Mon;9;10;Hall 1 (40 seats)\nb;9;Tue;9;10;Hall 2\nc;9;Wed;9;10;Hall 3";
    let problem = input(&format!("Crse;Enrl;Day;Start;End;Venue\n{rows}")).problem;
    assert_eq!((problem.rooms.len(), problem.has_seats), (3, false));
}

#[test]
fn a_time_with_no_day_marked_says_so() {
    let input = classes("Crse;Enrl;Mon;Tue;Wed;Start;End\na1;9;X;;;9:00;10:00\nb1;9;;;;9:00;10:00");
    assert_eq!((warned(&input), input.explanations.len()), (vec!["time-without-day"], 0));
}

#[test]
fn the_catalogue_number_comes_before_an_id() {
    let input = classes("Course ID;Subject;Catalog;Students;Day;Start;End\n02101;MATH;101;9;Mon;9;10");
    assert_eq!(meetings(&input), ["MATH 101 Monday 09:00–10:00 9"]);
}

#[test]
fn an_untitled_column_of_dotted_times_has_the_ends() {
    let rows = "a;9;Mon;08.00;09.40\nb;9;Tue;10.30;12.10\nc;9;Wed;13.30;16.00";
    assert_eq!(meetings(&classes(&format!("Course;Students;Day;Time;;Notes\n{rows}")))[2], "c Wednesday 13:30–16:00 9");
}

#[test]
fn an_end_may_be_a_minute_short() {
    let rows = "a;9;Mon;2030;2159\nb;9;Tue;1815;1944\nc;9;Wed;700;829";
    assert_eq!(meetings(&classes(&format!("Course;Students;Day;HI;HF\n{rows}")))[1], "b Tuesday 18:15–19:44 9");
}

#[test]
fn sizes_that_are_mostly_0_are_asked_about_even_with_no_other_column() {
    let rows: String = (0..6).map(|row| format!("c{row};{};Seg 8h-9h\n", if row == 0 { 9 } else { 0 })).collect();
    let input = classes(&format!("Disciplina;Inscritos;Horário\n{rows}"));
    assert_eq!(asked(&input), ["size"]);
    assert!(Language::English.fact(&input.questions[0].text).starts_with("“Inscritos” is 0 on 5 of 6 rows"));
}

#[test]
fn pins_on_most_rows_are_asked_about_under_our_titles_too() {
    let rows: String = (0..10)
        .map(|row| format!("c{row};9;Seg {}h-{}h;{}\n", row + 8, row + 9, if row < 7 { "5-101" } else { "" }))
        .collect();
    let input = classes(&format!("Disciplina;Inscritos;Horário;Sala\n{rows}"));
    assert_eq!((meetings(&input).remove(0), asked(&input)), ("c0 Monday 08:00–09:00 9 5-101".into(), vec!["pins"]));
}

#[test]
fn each_length_of_a_lesson_says_what_it_leads_to() {
    let input = classes("Crse;Enrl;Days;Begin\na1;9;Mon;8:00\nb1;9;Tue;10:00\nc1;9;Wed;12:00");
    let effects = input.questions[0].replies.iter().map(|reply| Language::English.fact(reply.effect.as_ref().unwrap()));
    let effects = effects.collect::<Vec<_>>();
    assert!(effects[1].contains("6 h of lessons") && effects[2].contains("3 h of lessons"), "{effects:?}");
}

#[test]
fn with_no_known_title_the_key_is_found_by_its_values() {
    let row = |row: usize| {
        let (course, section, day) = (row / 4, row / 2 % 2 + 1, ["Mon", "Wed"][row % 2]);
        let (school, slot, size) = (["North", "South", "East"][course % 3], row % 7, 10 + course + 20 * section);
        format!("{school};{slot};116.{course:03};{section};{size};{day} 9:00-10:00\n")
    };
    let input = input(&format!("qa;qb;qc;qd;qe;qf\n{}", (0..120).map(row).collect::<String>()));
    assert_eq!((input.problem.classes.len(), input.problem.classes[0].name.as_str()), (60, "116.000-1"));
}

#[test]
fn a_column_with_few_values_does_not_name_the_classes() {
    let row = |row: usize| format!("{};X{row};{};9;10\n", ["Up", "Down"][row % 2], ["Mon", "Tue"][row % 2]);
    let input = classes(&format!("Short name;qz;Day;Start;End\n{}", (0..50).map(row).collect::<String>()));
    assert_eq!(input.problem.classes[0].name, "X0");
}

#[test]
fn rows_are_not_numbered_unasked_while_a_column_looks_like_their_sections() {
    let row =
        |row: usize| format!("MATH;{};{};9;MW;{};{}\n", 101 + row / 2, ["A", "B"][row % 2], 8 + row % 2, 9 + row % 2);
    let header = "crs_comp1;crs_comp2;crs_comp3;Enrl;Days;Start;End";
    let input = classes(&format!("{header}\n{}MATH;101;A;9;F;8;9", (0..12).map(row).collect::<String>()));
    assert!(asked(&input).contains(&"class"), "{:?}", asked(&input));
}

#[test]
fn an_events_id_is_not_taken_for_a_section_unasked() {
    let row = |row: usize| format!("{row};Algebra {};Year {};{};9;10\n", row / 4, row / 2 % 2, ["Mon", "Wed"][row % 2]);
    let input =
        classes(&format!("Activity Id;Subject;Students Sets;Day;Start;End\n{}", (0..12).map(row).collect::<String>()));
    assert_eq!(asked(&input), ["class"]);
    assert!(Language::English.fact(&input.questions[0].replies[1].label).starts_with("Subject + Students Sets"));
}

#[test]
fn aula_is_a_room_where_its_values_are_rooms() {
    let problem = classes("Matéria;Prof;Alunos;Dia;Início;Fim;Aula\na;X;9;Seg;9;10;L1").problem;
    assert_eq!(problem.room_name(problem.meetings[0].current.room()), "L1");
}

#[test]
fn cohorts_may_tell_classes_apart() {
    let rows: String =
        (0..12).map(|row| format!("c{};Year {};Mon;9:00;{}:00\n", row / 2, row % 2, 10 + row % 2)).collect();
    let input = classes(&format!("Course Code;Student Sets;Day;Start;End\n{rows}"));
    assert_eq!((input.problem.classes.len(), asked(&input)), (12, vec!["class"]));
}

#[test]
fn a_second_column_of_groups_may_tell_classes_apart() {
    let row =
        |row| format!("ENG1;Workshop-0{}_Practical_Safety_And_More;{};Mon;9:00;11:00;{}\n", row / 3, row % 3, 20 + row);
    let header = "subject_code;activity_group_code;activity_code;day;start;end;size";
    assert_eq!(classes(&format!("{header}\n{}", (0..12).map(row).collect::<String>())).problem.classes.len(), 12);
}

#[test]
fn two_periods_side_by_side_are_asked_about() {
    let input = classes("Disciplina;Inscritos;Dia;Horário\na;9;Seg;T3T6\nb;9;Ter;M1M4\nc;9;Qua;T1T3\nd;9;Qui;T1T2");
    assert_eq!((meetings(&input).remove(0), asked(&input)), ("a Monday T3–T6 9".into(), vec!["period-ends"]));
}

#[test]
fn a_stray_code_among_named_days_is_not_a_day() {
    let input = classes("Disciplina;Inscritos;Horário\na;9;Seg 8-9\nb;9;Ter 8-9\nc;9;Qua 8-9\nd;9;K7-8");
    assert_eq!((meetings(&input).len(), warned(&input)), (3, vec!["bad-slot"]));
}

#[test]
fn letters_that_no_one_style_explains_are_none_of_them_guessed() {
    let rows = ["s", "t", "q", "i", "x"].map(|day| format!("c{day};9;{day}8-10\n")).concat();
    assert_eq!(meetings(&classes(&format!("Disciplina;Inscritos;Horário\n{rows}"))), [""; 0]);
}

#[test]
fn rooms_in_an_unread_column_are_not_taken_for_lost_times() {
    let rows = "a;9;Seg 8h-9h;A415 A317\nb;9;Ter 8h-9h;A-429.4\nc;9;Qua 8h-9h;";
    assert_eq!(warned(&classes(&format!("Disciplina;Inscritos;Horário;zq\n{rows}"))), [""; 0]);
}

#[test]
fn a_second_group_of_times_is_read_and_a_repeated_one_is_not() {
    for (header, row) in [
        ("Days;Start;End;Second Days;Second Begin Time;Second End Time", "Mon;9;10;Fri;14;15"),
        ("Day 1;Start 1;End 1;Day 2;Start 2;End 2", "Mon;9;10;Fri;14;15"),
        ("Day;Start;End;Day;Start;End", "Mon;9;10;Fri;14;15"),
        ("Day;Start;End", "\"Mon\nFri\";9:00  14:00;10:00  15:00"),
        ("Schedule;;Teacher", "Mon 9:00-10:00;Fri 14:00-15:00;"),
        ("Meeting Pattern;Meetings", "M 9-10am, F 2-3pm;M 9-10am, F 2-3pm"),
        ("Mtg Days;Mtg Time", "\"M\nF\";\"9:00-10:00\n14:00-15:00\""),
    ] {
        let input = classes(&format!("Course;Students;{header}\na;9;{row}"));
        assert_eq!(meetings(&input), ["a Monday 09:00–10:00 9", "a Friday 14:00–15:00 9"], "{header}");
    }
}

#[test]
fn a_notation_is_settled_by_the_whole_column_or_else_asked_about() {
    let read = |cells: &str| {
        let rows: String = cells.split(' ').enumerate().map(|(row, days)| format!("c{row};9;{days};9;10\n")).collect();
        let input = classes(&format!("Course;Students;Days;Start;End\n{rows}"));
        let days: String = input.problem.classes[0]
            .meetings
            .iter()
            .map(|&id| (input.problem[id].slot.day.index() + 1).to_string())
            .collect();
        format!("{days} {}", asked(&input).join(" "))
    };
    for (cells, wanted) in [
        ("TH TTH", "4 "),
        ("TH H", "24 "),
        ("TH R", "4 "),
        ("Th MW", "4 "),
        ("TH MW", "4 days"),
        ("M A J", "3 "),
        ("M X J", "2 "),
        ("M L J", "3 days"),
        ("1 2 3 4 5", "1 "),
        ("2 3 4 5 6", "1 "),
        ("0 1 4", "1 "),
        ("3 4", "3 days"),
    ] {
        assert_eq!(read(cells), wanted, "{cells}");
    }
}

#[test]
fn two_columns_for_one_meaning_are_asked_about() {
    let input = classes("Disciplina;Alunos;Inscritos;Horário\na;8;9;Seg 8h-9h");
    assert_eq!(meetings(&input), ["a Monday 08:00–09:00 9"]);
    assert_eq!(asked(&input), ["size"]);
    let input = classes("Disciplina;Vagas;Inscritos;Horário\na;40;9;Seg 8h-9h");
    assert_eq!((meetings(&input), asked(&input)), (vec!["a Monday 08:00–09:00 9".into()], vec![]));
}

#[test]
fn an_optional_column_in_an_unknown_notation_gets_one_warning() {
    for title in ["Data início", "Semanas", "Período", "Utilizará laboratório?", "Duração"] {
        let input = classes(&format!(
            "Disciplina;Inscritos;Horário;{title}\na;9;Seg 8h-9h;após o carnaval\nb;9;Seg 8h-9h;ver edital"
        ));
        assert_eq!((input.problem.meetings.len(), warned(&input)), (2, vec!["column-set-aside"]), "{title}");
    }
}

#[test]
fn a_room_on_every_row_of_an_export_is_not_a_pin() {
    let rooms = |table: &str| {
        let problem = classes(table).problem;
        problem
            .meetings
            .iter()
            .map(|meeting| (meeting.needs.pin.is_some(), meeting.current.room().is_some()))
            .collect::<Vec<_>>()
    };
    assert_eq!(rooms("Crse Code;Enrl;Pattern;Room\na1;9;M 9-10;5-101\nb1;9;T 9-10;5-102"), [(false, true); 2]);
    assert_eq!(
        rooms("Crse Code;Enrl;Pattern;Room;Room Lock\na1;9;M 9-10;5-101;Yes\nb1;9;T 9-10;5-102;No (any)"),
        [(true, true), (false, true)]
    );
    // Our own column of pins is one however full it is, and whatever is beside it.
    assert_eq!(rooms("Crse Code;Enrl;Pattern;Fixed room\na1;9;M 9-10;5-101\nb1;9;T 9-10;5-102"), [(true, false); 2]);
    assert_eq!(
        rooms("Crse Code;Enrl;Pattern;Room;Room Lock;Fixed room\na1;9;M 9-10;5-101;No;5-102\nb1;9;T 9-10;5-102;No;"),
        [(true, true), (false, true)]
    );
    assert_eq!(rooms("Disciplina;Inscritos;Horário;Sala\na;9;2M1;5-101\nb;9;3M1;5-102"), [(true, false); 2]);
}
