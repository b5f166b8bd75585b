//! Small made-up workbooks, and their XML: to look at, and to change as other programs would.
#![allow(clippy::unwrap_used)]

use std::io::{Read, Write};

use rust_xlsxwriter::{Workbook, Worksheet};

use crate::desk::Desk;

pub const TWO_ROOMS: &str = "Sala;Lugares\nA;40\nB;60";
pub const TWO_CLASSES: &str = "Disciplina;Inscritos;Horário\na;30;Seg 8h-10h\nb;50;Seg 8h-10h";

pub const WORKBOOK: &str = "xl/workbook.xml";

pub fn sheet<'a>(book: &'a mut Workbook, name: &str, rows: &str) -> &'a mut Worksheet {
    let sheet = book.add_worksheet().set_name(name).unwrap();
    for (row, line) in (0..).zip(rows.lines()) {
        for (column, text) in (0..).zip(line.split(';')).filter(|(_, text)| !text.is_empty()) {
            sheet.write_string(row, column, text).unwrap();
        }
    }
    sheet
}

/// With `in.xlsx`: the sheets Salas and Turmas, and whatever `dress` adds. It is saved as calculated.
pub fn office(dress: impl FnOnce(&mut Workbook)) -> Desk {
    let desk = Desk::new();
    add_file(&desk, "in.xlsx", |book| {
        sheet(book, "Salas", TWO_ROOMS);
        sheet(book, "Turmas", TWO_CLASSES);
        dress(book);
    });
    desk
}

pub fn add_file(desk: &Desk, file: &str, fill: impl FnOnce(&mut Workbook)) {
    let mut book = Workbook::new();
    fill(&mut book);
    book.save(desk.path(file)).unwrap();
    patch(desk, file, WORKBOOK, " fullCalcOnLoad=\"1\"", "");
}

fn all_parts(desk: &Desk, file: &str) -> Vec<(String, String)> {
    let mut archive = zip::ZipArchive::new(std::fs::File::open(desk.path(file)).unwrap()).unwrap();
    let count = archive.len();
    let read = |index| {
        let (mut part, mut text) = (archive.by_index(index).unwrap(), String::new());
        part.read_to_string(&mut text).unwrap();
        (part.name().unwrap().into_owned(), text)
    };
    (0..count).map(read).collect()
}

/// The parts of a saved file whose names start so, one after the other.
pub fn parts(desk: &Desk, file: &str, start: &str) -> String {
    let wanted = all_parts(desk, file).into_iter().filter(|(name, _)| name.starts_with(start));
    wanted.map(|(_, text)| text.replace("&apos;", "'").replace("&quot;", "\"")).collect()
}

/// The part of a sheet, in a file that ensala or rust_xlsxwriter wrote.
pub fn path_of(desk: &Desk, file: &str, sheet: &str) -> String {
    let workbook = parts(desk, file, WORKBOOK);
    let (before, _) = workbook.split_once(&format!("<sheet name=\"{sheet}\"")).unwrap_or_else(|| panic!("no {sheet}"));
    format!("xl/worksheets/sheet{}.xml", before.matches("<sheet ").count() + 1)
}

pub fn xml_of(desk: &Desk, file: &str, sheet: &str) -> String {
    parts(desk, file, &path_of(desk, file, sheet))
}

/// Replaces every `old` in a part. There must be one.
pub fn patch(desk: &Desk, file: &str, part: &str, old: &str, new: &str) {
    let mut all = all_parts(desk, file);
    let (_, text) = all.iter_mut().find(|(name, _)| name == part).unwrap();
    assert!(text.contains(old), "no {old} in {text}");
    *text = text.replace(old, new);
    let mut zip = zip::ZipWriter::new(std::fs::File::create(desk.path(file)).unwrap());
    for (name, text) in all {
        zip.start_file(name, zip::write::SimpleFileOptions::DEFAULT).unwrap();
        zip.write_all(text.as_bytes()).unwrap();
    }
    zip.finish().unwrap();
}

#[track_caller]
pub fn assert_has(xml: &str, pieces: &[&str]) {
    for piece in pieces {
        assert!(xml.contains(piece), "no {piece} in {xml}");
    }
}
