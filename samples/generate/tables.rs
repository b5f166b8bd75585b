//! A timetable as the workbook that an office would keep.

use anyhow::Result;
use itertools::Itertools;
use rust_xlsxwriter::{DocProperties, ExcelDateTime, Format, Workbook};

use crate::timetable::{Class, Meeting, Room, Shape, Timetable};

const DAYS: [&str; 5] = ["Segunda", "Terça", "Quarta", "Quinta", "Sexta"];
const NOTE: &str = "Dados inventados por um gerador: nenhuma sala, turma ou docente daqui existe.";

/// Titles with their cells.
type Row = Vec<(String, String)>;

pub fn workbook(timetable: &Timetable) -> Result<Vec<u8>> {
    let mut workbook = Workbook::new();
    workbook.set_properties(&DocProperties::new().set_creation_datetime(&ExcelDateTime::from_ymd(2026, 1, 1)?));
    workbook.add_worksheet().set_name("Instruções")?.set_column_width(0, 80)?.write_string(0, 0, NOTE)?;
    add_table(&mut workbook, "Salas", &timetable.rooms.iter().map(room_row).collect_vec())?;
    for (name, shape, classes) in &timetable.sheets {
        let rows_of = |class: &Class| {
            let per_row = if *shape == Shape::RowPerClass { class.meetings.len() } else { 1 };
            class
                .meetings
                .chunks(per_row)
                .map(|meetings| class_row(class, meetings, *shape, &timetable.rooms))
                .collect_vec()
        };
        add_table(&mut workbook, name, &classes.iter().flat_map(rows_of).collect_vec())?;
    }
    Ok(workbook.save_to_buffer()?)
}

/// Leaves out the columns that are empty.
fn add_table(workbook: &mut Workbook, name: &str, rows: &[Row]) -> Result<()> {
    let sheet = workbook.add_worksheet().set_name(name)?;
    let filled = (0..rows[0].len()).filter(|&index| rows.iter().any(|row| !row[index].1.is_empty()));
    for (column, index) in (0..).zip(filled) {
        sheet.write_string_with_format(0, column, &rows[0][index].0, &Format::new().set_bold())?;
        for (row, (_, text)) in (1..).zip(rows.iter().map(|row| &row[index])) {
            match text.parse::<u32>() {
                Ok(number) => sheet.write_number(row, column, number),
                Err(_) => sheet.write_string(row, column, text),
            }?;
        }
    }
    sheet.set_freeze_panes(1, 0)?.autofit();
    Ok(())
}

fn cells<const N: usize>(cells: [(&str, String); N]) -> Row {
    cells.into_iter().map(|(title, text)| (title.to_owned(), text)).collect()
}

fn room_row(room: &Room) -> Row {
    cells([
        ("Sala", room.name.clone()),
        ("Lugares", room.seats.to_string()),
        ("Laboratório", if room.lab { "Sim" } else { "Não" }.into()),
        ("Recursos", room.resources.join(", ")),
        ("Preferencialmente Vazia", u8::from(room.last_resort).to_string()),
    ])
}

fn class_row(class: &Class, meetings: &[Meeting], shape: Shape, rooms: &[Room]) -> Row {
    let clock = |minutes: u32| format!("{:02}:{:02}", minutes / 60, minutes % 60);
    let when = |meeting: &Meeting| {
        (DAYS[meeting.slot.day], clock(meeting.slot.minutes.start), clock(meeting.slot.minutes.end))
    };
    let mut row = cells([
        ("Disciplina (código)", class.code.clone()),
        ("Turma", "1".into()),
        ("Nome", class.title.clone()),
        ("Curso(s)", class.programmes.clone()),
        ("Inscritos", class.students.to_string()),
    ]);
    if shape == Shape::RowPerClass {
        let text =
            |index: usize| meetings.get(index).map(when).map(|(day, start, end)| format!("{day} - {start}/{end}"));
        row.extend((0..3).map(|index| (format!("Horário {}", index + 1), text(index).unwrap_or_default())));
    } else {
        let (day, start, end) = when(&meetings[0]);
        row.extend(cells([("Dia", day.into()), ("Início", start), ("Fim", end)]));
    }
    let labs = meetings.iter().positions(|meeting| meeting.lab).map(|index| index + 1).collect_vec();
    let lab = match labs.len() {
        0 => "Não".into(),
        all if all == meetings.len() => "Sim".into(),
        _ => format!("Sim,{}", labs.iter().join(",")),
    };
    let current = meetings.iter().filter_map(|meeting| meeting.current).map(|room| &rooms[room].name).collect_vec();
    row.extend(cells([
        ("Período", class.half.map(|half| format!("{half}º bimestre")).unwrap_or_default()),
        ("Utilizará laboratório?", lab),
        ("Recursos", class.resource.unwrap_or_default().into()),
        ("Docente", class.teacher.map(|teacher| format!("Docente {:02}", teacher + 1)).unwrap_or_default()),
        ("NUSP", class.teacher.map(|teacher| (9001 + teacher).to_string()).unwrap_or_default()),
        ("Sala atual", current.iter().take(if current.iter().all_equal() { 1 } else { current.len() }).join(", ")),
    ]));
    row
}
