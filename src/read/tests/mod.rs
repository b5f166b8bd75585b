mod calendar;
mod columns;
mod grids;
mod layout;
mod rearranging;
mod rows_and_rooms;

use super::from_bytes;
use crate::testing::{input, problem};
use crate::text::{Language, Level};
use crate::workbook::Input;

const ROOMS: &str = "Sala;Lugares;Laboratório;Recursos\n5-101;30;Não;Projetor\n5-102;45;Não;\nL1;20;Sim;PCs\n\n";
const CLEAN: &str =
    "Disciplina;Turma;Inscritos;Horário 1;Sala\nMAT1;1;25;Terça - 08:10/09:50;\nMAT1;2;40;Sábado - 14:20/16:00;5-102\n";

/// Each meeting as `class day hours students pin`, with `lab` if it needs one.
fn meetings(input: &Input) -> Vec<String> {
    let problem = &input.problem;
    let line = |id| {
        let (class, meeting) = (problem.class_name(id), &problem[id]);
        let (slot, needs) = (meeting.slot, &meeting.needs);
        let lab = if needs.lab { "lab" } else { "" };
        crate::text::tidy(&format!(
            "{class} {:?} {} {} {} {lab}",
            slot.day,
            slot.hours_text(),
            needs.students,
            problem.room_name(needs.pin)
        ))
    };
    problem.meeting_ids().map(line).collect()
}

fn classes(table: &str) -> Input {
    input(&format!("{ROOMS}{table}"))
}

fn said(notices: &[crate::text::Notice], level: Level) -> Vec<String> {
    notices.iter().filter(|notice| notice.level == level).map(|notice| Language::English.notice(notice)).collect()
}

/// The ids of the errors and warnings.
fn warned(input: &Input) -> Vec<&str> {
    input.notices.iter().filter(|notice| notice.level != Level::Info).map(|notice| notice.message.id).collect()
}

/// What the open questions are about.
fn asked(input: &Input) -> Vec<&str> {
    input.open_questions().filter_map(|question| Some(question.id.rsplit_once('-')?.0)).collect()
}

fn assert_clean(input: &Input, what: &str) {
    assert_eq!(meetings(input), ["MAT1-1 Tuesday 08:10–09:50 25", "MAT1-2 Saturday 14:20–16:00 40 5-102"], "{what}");
    assert_eq!(said(&input.notices, Level::Error), [""; 0], "{what}");
}

#[test]
fn layouts_that_people_use_read_as_the_clean_one() {
    for table in [
        CLEAN,
        "Elenco 2027\n\nSALA;\"HORARIO\n1\";alunos;turma;Código\n;ter 8h10 às 9h50; 25 ;1;MAT1\n\n5 - 102;SAB 2:20 PM-4:00 PM;40,0;2;MAT1\n;;65;;Total",
        "Code;Section;Students;Day;Start;End;Room\nMAT1;1;25;Tue;8:10;9:50\nCode;Section;Students;Day;Start;End;Room\nMAT1-2;2;40;Sat;14:20:00;16h;5-102",
        "Nome;Disciplina (código);Vagas por disciplina;Dia;Horário;Sala\nCálculo;MAT1-1;25;3ª;08:10–09:50\nCálculo;MAT1-2;40;sábado;14h20/16h00;5-102",
    ] {
        assert_clean(&classes(table), table);
    }
}

#[test]
fn encodings_and_separators_read_as_the_clean_one() {
    let text = format!("{ROOMS}{CLEAN}");
    let utf16 = |to_bytes: fn(u16) -> [u8; 2], text: &str| text.encode_utf16().flat_map(to_bytes).collect::<Vec<u8>>();
    let with_stray_byte =
        text.replace("09:50;", "09:50;;caf?").bytes().map(|byte| if byte == b'?' { 0xE9 } else { byte }).collect();
    for (what, bytes) in [
        ("a mark and CRLF", format!("\u{feff}{}", text.replace('\n', "\r\n")).into_bytes()),
        ("commas", text.replace(';', ",").into_bytes()),
        ("a declared separator", format!("sep=|\n{}", text.replace(';', "|")).into_bytes()),
        ("Windows-1252", encoding_rs::WINDOWS_1252.encode(&text).0.into_owned()),
        ("UTF-16 with tabs", utf16(u16::to_le_bytes, &format!("\u{feff}{}", text.replace(';', "\t")))),
        ("UTF-16 with no mark", utf16(u16::to_be_bytes, &text)),
        ("a Windows-1252 byte in UTF-8", with_stray_byte),
    ] {
        assert_clean(&from_bytes(&bytes).unwrap(), what);
    }
}

#[test]
fn the_tables_of_a_web_page_read_as_the_clean_one() {
    let page = "<!DOCTYPE html><script>if (a < b) write('<td>x')</script>
        <table><tr><th>Sala<th>Lugares<tr><td>5-102<td>45</table>
        <TABLE><tr><th>Disciplina</th><th>Turma</th><th>Inscritos</th><th>Hor&aacute;rio 1</th><th>Sala</th></tr>
        <tr><td rowspan=2><b>MAT</b>1<td>1<td>25<td>Ter&ccedil;a
            08:10-09:50<td>&nbsp;
        <tr><td>2<td>40<td>S&#225;bado<br/>14:20-16:00<td>5-102</TABLE>";
    assert_clean(&from_bytes(page.as_bytes()).unwrap(), page);
    let refusal = from_bytes(b"<html><p>Please log in").err().unwrap();
    assert!(said(&refusal.notices, Level::Error)[0].contains("HTML"));
}

#[test]
fn every_bad_row_is_named_in_one_run_and_the_rest_is_read() {
    let input = classes(
        "Disciplina;Inscritos;Horário 1;Sala
        a;9;Seg 8h-10h;5-1O1
        b;9;Seg 10h-8h
        c;-3;Seg 8h-10h
        d;;Seg 8h-10h
        e;#REF!;Seg 8h-10h
        f;9;Seg 8h-10h;05/10/2027
        g;9;Seg 8h-10h",
    );
    let wanted = [
        ("D7", "Did you mean 5-101?"),
        ("C8", "not after"),
        ("B9", "“-3”"),
        ("B11", "#REF!"),
        ("D12", "into the date"),
        ("B10", "is empty"),
    ];
    let errors = said(&input.notices, Level::Error);
    assert_eq!(errors.len(), wanted.len(), "{errors:?}");
    errors.iter().zip(wanted).for_each(|(error, (cell, words))| {
        assert!(error.contains(&format!("!{cell}:")) && error.contains(words), "{error}")
    });
    assert_eq!((input.unread.len(), meetings(&input)), (6, vec!["g Monday 08:00–10:00 9".into()]));
}

#[test]
fn an_unusable_table_is_refused_with_its_cells() {
    let refusal = |text: String| {
        let notices = from_bytes(text.as_bytes())
            .map_or_else(|refusal| refusal.notices, |input| if input.is_usable() { Vec::new() } else { input.notices });
        said(&notices, Level::Error).join("\n")
    };
    assert!(
        refusal(format!("Sala;Lugares\n5-102;30\n5-102 ;40\n\n{CLEAN}"))
            .contains("A3: Room 5-102 is a duplicate: it is already in test.csv!A2")
    );

    let many: String = (0..2001).map(|room| format!("R{room};9\n")).collect();
    assert!(refusal(format!("Sala;Lugares\n{many}\n{CLEAN}")).contains("limit of 2000"));
}

#[test]
fn labs_and_pins_go_by_time_column() {
    let input = classes(
        "Disciplina;Inscritos;Horário 1;Horário 2;Horário 3;Utilizará laboratório?;Sala;Recursos
        a;9;Seg 8h-9h;;Qua 8h-9h;Sim,3;5-101, L1
        b;9;Seg 8h-9h;;;;;PCs",
    );
    assert_eq!(
        meetings(&input),
        ["a Monday 08:00–09:00 9 5-101", "a Wednesday 08:00–09:00 9 L1 lab", "b Monday 08:00–09:00 9 lab"]
    );
}

#[test]
fn meetings_that_touch_are_one_and_empty_classes_need_a_pin() {
    let input = classes(
        "Disciplina;Inscritos;Horário 1;Horário 2;Sala;Deve ser alocada no campus?
        a;9;Seg 9h-10h;Seg 8h-9h;;X
        b;0;Seg 8h-9h;;;X
        c;0;Seg 8h-9h;;L1;X
        d;9;;;;X
        e;9;Seg 8h-9h;;;",
    );
    assert_eq!(meetings(&input), ["a Monday 08:00–10:00 9", "c Monday 08:00–09:00 0 L1"]);
    assert_eq!((said(&input.notices, Level::Info).len(), input.excluded_rows), (2, 1));
}

#[test]
fn any_column_of_yes_and_no_is_a_resource() {
    let problem = problem(
        "Sala;Lugares;Andar;Ar condicionado\nA;9;0;X\nB;9;2;\n\nDisciplina;Inscritos;Horário;Recursos\na;9;Seg 8h-9h;ar condicionado",
    );
    assert_eq!(problem.resources, ["Ar condicionado"]);
    assert_eq!(
        (&problem.rooms[0].resources, problem.rooms[1].resources.len()),
        (&problem.meetings[0].needs.resources, 0)
    );
}

#[test]
fn sections_with_no_code_are_not_merged_in_silence() {
    let input = classes("Turma;Inscritos;Horário\n1;9;Seg 8h-9h\n1;20;Ter 8h-9h");
    assert!(said(&input.notices, Level::Warning)[0].contains("no Code column"));
}
