//! The CSV files that the institute's intranet reads. Their format is fixed, and always in Portuguese.

use std::collections::BTreeMap;

use itertools::Itertools;
use rustc_hash::FxHashSet;
use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

use crate::audit::Audit;
use crate::model::{CellRef, MeetingId, RoomId};
use crate::save::{Export, file_name_part};
use crate::text::{Language, Notice, msg};

const HEADER: [&str; 8] = [
    "Sala",
    "Disciplina",
    "Descrição",
    "Aula",
    "Dia e hora início",
    "Dia e hora fim",
    "Docente",
    "Compartilhada com outra sala?",
];
const STEM: &str = "Planilha da Intranet";

#[derive(Default)]
struct Writer {
    notices: Vec<Notice>,
    /// The texts that already have their notice.
    mended: FxHashSet<String>,
}

/// An unused room gets its file too, so that an earlier export's does not stay behind.
pub fn export(audit: &Audit) -> csv::Result<Export> {
    let problem = audit.problem;
    let (mut writer, mut files) = (Writer::default(), Vec::new());
    let mut by_room: BTreeMap<RoomId, Vec<Vec<String>>> =
        problem.physical_rooms().map(|room| (room, Vec::new())).collect();
    for (id, room) in audit.allocation.placed().sorted_by_key(|&(id, _)| (problem[id].slot, id)) {
        by_room.entry(problem[room].parts[0]).or_default().push(writer.row(audit, id, room));
    }
    files.push((format!("{STEM} Completa.csv"), csv_of(by_room.values().flatten())?));
    let mut taken = FxHashSet::default();
    for (room, rows) in &by_room {
        let name = &problem[*room].name;
        let safe = file_name_part(name, &mut taken);
        if safe != *name {
            writer.notices.push(Notice::warning(None, msg!("intranet-file-name", room = name, name = &safe)));
        }
        files.push((format!("{STEM} - {safe}.csv"), csv_of(rows)?));
    }
    Ok(Export { files, notices: writer.notices })
}

impl Writer {
    fn row(&mut self, audit: &Audit, id: MeetingId, room: RoomId) -> Vec<String> {
        let (problem, meeting) = (audit.problem, &audit.problem[id]);
        let first_part = &problem[problem[room].parts[0]];
        let is_shared = problem[room].is_joined() && meeting.asks().students > first_part.seats;
        let when = |time| format!("{} - {time}", Language::Portuguese.day(meeting.slot.day));
        let fields: [&str; 8] = [
            &first_part.name,
            problem.class_name(id),
            &meeting.details.title,
            "Aula",
            &when(problem.scale.start_text(meeting.slot.start)),
            &when(problem.scale.end_text(meeting.slot.end)),
            &meeting.details.staff_numbers.join(", "),
            if is_shared { "S" } else { "N" },
        ];
        fields.iter().map(|field| self.made_safe(field, &meeting.cells.time)).collect()
    }

    fn made_safe(&mut self, text: &str, cell: &CellRef) -> String {
        let mut safe: String = text.chars().flat_map(in_latin1).collect();
        if safe.trim_start().starts_with(['=', '+', '-', '@']) {
            safe.insert(0, '\'');
        }
        if safe != text && self.mended.insert(text.to_owned()) {
            self.notices.push(Notice::warning(cell.clone(), msg!("intranet-text", found = text, written = &safe)));
        }
        safe
    }
}

/// The nearest that Latin-1 has.
fn in_latin1(c: char) -> Vec<char> {
    let fits = |c: &char| u8::try_from(*c).is_ok() && !c.is_control();
    match c {
        _ if fits(&c) => vec![c],
        '\u{2010}'..='\u{2015}' | '\u{2212}' => vec!['-'],
        '‘' | '’' => vec!['\''],
        '“' | '”' => vec!['"'],
        _ => c.nfkd().filter(|&c| !is_combining_mark(c)).map(|c| if fits(&c) { c } else { '?' }).collect(),
    }
}

fn csv_of<'a>(rows: impl IntoIterator<Item = &'a Vec<String>>) -> csv::Result<Vec<u8>> {
    let latin1 = |text: &str| text.chars().map(|c| u8::try_from(c).unwrap_or(b'?')).collect_vec();
    let mut writer =
        csv::WriterBuilder::new().delimiter(b';').terminator(csv::Terminator::CRLF).from_writer(Vec::new());
    writer.write_record(HEADER.map(latin1))?;
    rows.into_iter().try_for_each(|row| writer.write_record(row.iter().map(|field| latin1(field))))?;
    writer.into_inner().map_err(|error| error.into_error().into())
}
