//! What `ensala read` shows people: a line for each column that is used, and what the files come to.

use console::{Alignment, measure_text_width, pad_str};
use itertools::Itertools;

use crate::text::{Fact, Message, msg};
use crate::workbook::{ColumnReading, Header, Input};

const WIDEST_TITLE: usize = 34;

pub fn table(input: &Input) -> Vec<String> {
    let language = input.language;
    let mut lines = Vec::new();
    for columns in input.columns.chunk_by(|a, b| (&a.cell.origin, a.cell.row) == (&b.cell.origin, b.cell.row)) {
        let origin = &columns[0].cell.origin;
        let (used, unused): (Vec<&ColumnReading>, Vec<&ColumnReading>) =
            columns.iter().partition(|column| column.meaning.is_some());
        let meaning =
            |column: &ColumnReading| column.meaning.as_ref().map(|meaning| language.fact(meaning)).unwrap_or_default();
        let header_width =
            used.iter().map(|column| measure_text_width(&column.label)).max().unwrap_or(0).min(WIDEST_TITLE);
        let meaning_width = used.iter().map(|column| measure_text_width(&meaning(column))).max().unwrap_or(0);
        lines.push([&origin.file, &origin.sheet].into_iter().filter(|name| !name.is_empty()).join(", "));
        for column in used {
            let mark = if column.doubt.is_some() { '?' } else { ' ' };
            let header = pad_str(&column.label, header_width, Alignment::Left, Some("…"));
            let sense = column.sense.as_ref().map(|sense| format!(" → {}", language.fact(sense))).unwrap_or_default();
            lines.push(format!("{mark} {header}  {:meaning_width$}  {}{sense}", meaning(column), column.example));
        }
        let sheet = input
            .sheet_readings
            .iter()
            .find(|sheet| sheet.origin == *origin && sheet.header == Header::Row(columns[0].cell.row));
        lines.extend(
            sheet.and_then(|sheet| sheet.counts).map(|counts| format!("  {}", language.say(&counts.in_words()))),
        );
        if !unused.is_empty() {
            let columns = Fact::short_list(unused.iter().map(|column| &column.label), 8);
            lines.push(format!("  {}", language.say(&msg!("read-unused", columns = columns))));
        }
    }
    lines
}

pub fn verdict(input: &Input) -> Vec<Message> {
    let classes = input.all_meetings().map(|(class, meeting, _)| (class, meeting.span.term)).unique().count();
    let rooms = input.problem.rooms.len() + input.seatless_rooms.len();
    let counts = msg!("read-counts", rooms = rooms, classes = classes, meetings = input.all_meetings().count());
    [counts].into_iter().chain(input.lack().or(input.is_usable().then(|| msg!("read-complete")))).collect()
}
