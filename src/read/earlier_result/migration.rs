//! What a result of an older format does not remember. For format 1, and for a result with no manifest, that is pieced
//! together from its reports.

use std::sync::Arc;

use itertools::Itertools;
use rustc_hash::FxHashMap;

use super::{EarlierResult, manifest, reports};
use crate::model::{MeetingId, Problem, View};
use crate::read::choices;
use crate::read::forks::Topic;
use crate::read::vocabulary::Field;
use crate::text::Language;
use crate::workbook::{ClassRow, ColumnReading, Input, Layout, Sheet, assigned_text, stamp};

/// The branch that formats 1 and 2 always took. Their columns are on their reading sheet.
pub const BRANCHES_TAKEN: &[(Topic, &str)] = &[
    (Topic::Terms, "apart"),
    (Topic::Overlap, "apart"),
    (Topic::SheetTerms, "together"),
    (Topic::Hours, "clock"),
    (Topic::PeriodEnds, "both"),
    (Topic::Numbering, "by-row"),
    (Topic::Link, "no"),
    (Topic::Buildings, "no"),
    (Topic::InForce, "no"),
    (Topic::Dash, "unknown"),
    (Topic::Extra, "unknown"),
    (Topic::Words, "unknown"),
    (Topic::Blanks, "unknown"),
    (Topic::FillDown, "unknown"),
    // No branch has this name, so the likeliest is kept.
    (Topic::Rows, ""),
];

/// Those that its reading sheet lists. Without one, all before the manifest, which was written last.
pub fn sheets_read(sheets: &[Sheet], reading: Option<&Sheet>) -> Vec<String> {
    if let Some(table) = reading.and_then(choices::table_on) {
        return table
            .rows
            .iter()
            .map(|row| table.text(row, Field::Sheet))
            .filter(|name| !name.is_empty())
            .unique()
            .collect();
    }
    let written = sheets.iter().take_while(|sheet| !manifest::is_manifest(sheet));
    // Those results had no plan, so a sheet of that name is staff's.
    written
        .filter(|sheet| reports::namesake(sheet).is_none_or(|view| view == View::Planning))
        .map(|sheet| sheet.origin.sheet.clone())
        .collect()
}

/// Whether the table's first values are still those that the reading sheet gave as examples. A sort changes them.
pub fn starts_as_before(result: &EarlierResult, layout: &Layout, input: &Input) -> bool {
    let [title, example] = [stamp::reading::TITLE, stamp::reading::EXAMPLE].map(u32::from);
    let listed = result.reading.iter().flat_map(|sheet| &sheet.rows);
    let is_of_table = |column: &&ColumnReading| {
        Arc::ptr_eq(&column.cell.origin, &layout.origin) && layout.area.contains((column.cell.row, column.cell.column))
    };
    input.columns.iter().filter(is_of_table).filter(|column| !column.is_ours).all(|column| {
        listed.clone().any(|row| row.text(title) == column.label && row.text(example).starts_with(&column.example))
    })
}

/// The rooms on the allocation sheet, by the class, day and start as they are shown there.
pub struct Listed(FxHashMap<[String; 3], Vec<String>>);

impl Listed {
    pub fn of(result: &EarlierResult) -> Listed {
        const ROOM: u32 = 4;
        let mut listed: FxHashMap<_, Vec<String>> = FxHashMap::default();
        for sheet in result.reports.iter().filter(|report| reports::has_allocation_header(report)) {
            for row in sheet.rows.iter().filter(|row| !result.manifest.is_edited(sheet, &row.cells)) {
                let meeting = [0, 1, 2].map(|column| row.text(column).into_owned());
                listed.entry(meeting).or_default().push(row.text(ROOM).into_owned());
            }
        }
        Listed(listed)
    }

    /// What was written under `Sala atribuída` for this row, if that is certain.
    pub fn rooms_of(&self, row: &ClassRow, problem: &Problem) -> Option<String> {
        let room = |id: &Option<MeetingId>| id.map_or(Some(""), |id| self.room_of(id, problem));
        let rooms: Option<Vec<&str>> = row.meetings.as_ref()?.iter().map(room).collect();
        Some(assigned_text(&rooms?))
    }

    fn room_of(&self, id: MeetingId, problem: &Problem) -> Option<&str> {
        let slot = problem[id].slot;
        let key = |language: Language| {
            [problem.class_name(id).to_owned(), language.day(slot.day), slot.scale.start_text(slot.start)]
        };
        let rooms = Language::ALL.into_iter().find_map(|language| self.0.get(&key(language)))?;
        rooms.iter().all_equal_value().ok().map(String::as_str)
    }
}
