//! Sheets to an input: finds the tables, reads each kind, and decides whether what they give can be used.

use std::borrow::Cow;

use rustc_hash::FxHashMap;

use super::sources::Sources;
use super::{Overrides, Refusal, earlier_result, has_errors};
use crate::icmc::enrolment::Enrolments;
use crate::model::{Problem, Settings};
use crate::read::columns::header::Field;
use crate::read::columns::{self, Kind};
use crate::read::limits;
use crate::read::records::classes::Counts;
use crate::read::records::{class_columns, classes, closures, meetings, parameters, preferences, rooms};
use crate::read::table::{self, Table};
use crate::text::{Fact, Language, Message, Notice, msg};
use crate::workbook::{Input, Layout, Sheet};

pub fn interpret(
    sources: Sources,
    last_year: Option<&FxHashMap<String, u32>>,
    overrides: Overrides,
) -> Result<Input, Refusal> {
    let Sources { files, mut sheets, reports, is_result, mut notices } = sources;
    let readable = sheets.iter().filter(|sheet| !earlier_result::looks_like_report(sheet));
    let unmerged: Vec<Cow<Sheet>> = readable.map(table::unmerged).collect();
    let tables: Vec<Table> = unmerged.iter().flat_map(|sheet| table::tables_on(sheet)).collect();
    let of_kind = |kind: Kind| -> Vec<&Table> { tables.iter().filter(|table| table.kind() == kind).collect() };
    let (room_tables, class_tables) = (of_kind(Kind::Rooms), of_kind(Kind::Classes));
    let language = class_tables.first().or(room_tables.first()).map(|table| table.header.language());
    let refuse = |notices: Vec<Notice>| Refusal { notices, language };
    let refuse_for = |message: Message| refuse(vec![Notice::error(None, message)]);

    let enrolments = Enrolments::read(&tables, &mut notices);
    note_unread(&unmerged, &tables, enrolments.is_some(), is_result, &mut notices);
    if let Some(message) = missing_or_too_large(&room_tables, &class_tables) {
        notices.insert(0, Notice::error(None, message));
        return Err(refuse(notices));
    }
    let mut settings = Settings::default();
    of_kind(Kind::Parameters).iter().for_each(|table| parameters::read(table, &mut settings, &mut notices));
    overrides(&mut settings).map_err(refuse_for)?;
    let already = notices.len();
    let mut directory = rooms::read(&room_tables, &mut notices);
    if directory.rooms.len() > limits::ROOMS {
        return Err(refuse_for(msg!("too-many-rooms", most = limits::ROOMS)));
    } else if directory.rooms.is_empty() && !has_errors(&notices[already..]) {
        notices.push(Notice::error(room_tables[0].corner(), msg!("rooms-empty")));
    }
    of_kind(Kind::Closures).iter().for_each(|table| closures::read(table, &mut directory, &mut notices));
    let unusable = has_errors(&notices);

    let counts = Counts { enrolments: enrolments.as_ref(), last_year };
    let mut entries = Vec::new();
    for (index, table) in class_tables.iter().enumerate() {
        entries.extend(classes::read(index, table, &mut directory, counts, &mut notices));
    }
    if entries.iter().map(|entry| entry.sittings.len()).sum::<usize>() > limits::MEETINGS {
        return Err(refuse_for(msg!("too-many-meetings", most = limits::MEETINGS)));
    } else if unusable
        || class_tables.iter().all(|table| !class_columns::faults(table, enrolments.is_some()).is_empty())
    {
        return Err(refuse(notices));
    }
    preferences::apply(&of_kind(Kind::Preferences), &mut entries, &directory, &mut notices);
    if settings.weights.distance == 0.0 && entries.iter().any(|entry| entry.distances.is_some()) {
        notices.push(Notice::warning(None, msg!("preferences-off")));
    }
    for (report, digests) in &reports {
        notices.extend(digests.iter().flat_map(|digests| earlier_result::edits(report, digests, &directory)));
    }

    let with_own_columns = |table: &&Table| Layout {
        own_columns: class_columns::own_columns(table, enrolments.is_some(), last_year.is_some()),
        ..table.layout()
    };
    let others = tables.iter().filter(|table| table.kind() != Kind::Classes).map(Table::layout);
    let layouts = class_tables.iter().map(with_own_columns).chain(others).collect();
    let has_parameters = !of_kind(Kind::Parameters).is_empty();
    // The exports are long, and all that is taken from them stands beside each class.
    let exports: Vec<_> = of_kind(Kind::Enrolments).iter().map(|table| table.sheet.origin.clone()).collect();
    drop(tables);
    drop(unmerged);
    sheets.retain(|sheet| !(sheet.origin.sheet.is_empty() && exports.contains(&sheet.origin)));

    let problem = Problem { rooms: directory.rooms, resources: directory.resources, settings, ..Problem::default() };
    let language = language.unwrap_or(Language::Portuguese);
    let mut input = Input {
        problem,
        notices,
        language,
        files,
        sheets,
        layouts,
        unread: Vec::new(),
        excluded_rows: 0,
        has_parameters,
    };
    meetings::add_to(&mut input, entries);
    if input.problem.meetings.is_empty() && input.unread.is_empty() {
        input.notices.insert(0, Notice::error(None, msg!("no-meetings", excluded = input.excluded_rows)));
        return Err(refuse(input.notices));
    }
    Ok(input)
}

/// Checked before any row is read, so that the refusal is quick.
fn missing_or_too_large(room_tables: &[&Table], class_tables: &[&Table]) -> Option<Message> {
    let rows = |tables: &[&Table]| tables.iter().map(|table| table.row_count()).sum::<usize>();
    match (room_tables.is_empty(), class_tables.is_empty()) {
        (true, true) => Some(msg!("no-tables")),
        (true, false) => Some(msg!("no-rooms-table")),
        (false, true) => Some(msg!("no-class-table")),
        _ if rows(room_tables) > 2 * limits::ROOMS => Some(msg!("too-many-rooms", most = limits::ROOMS)),
        _ if rows(class_tables) > 2 * limits::MEETINGS => Some(msg!("too-many-meetings", most = limits::MEETINGS)),
        _ => None,
    }
}

/// Says which sheets were not read, so that a table with a wrong header is never lost in silence.
fn note_unread(
    sheets: &[Cow<Sheet>],
    tables: &[Table],
    has_enrolments: bool,
    is_result: bool,
    notices: &mut Vec<Notice>,
) {
    for sheet in sheets.iter().filter(|sheet| tables.iter().any(|table| std::ptr::eq(table.sheet, sheet.as_ref()))) {
        let cell = sheet.uncalculated.map(|(row, column)| sheet.cell(row, column));
        notices.extend(cell.map(|cell| Notice::warning(cell, msg!("formula-uncalculated"))));
    }
    for table in tables {
        if table.kind() == Kind::Counts && !has_enrolments && !is_result {
            notices.push(Notice::warning(table.corner(), msg!("table-without-times")));
        } else if table.sheet.hidden && matches!(table.kind(), Kind::Classes | Kind::Rooms | Kind::Closures) {
            notices.push(Notice::warning(table.corner(), msg!("sheet-hidden")));
        }
    }
    for sheet in sheets.iter().filter(|sheet| !tables.iter().any(|table| std::ptr::eq(table.sheet, sheet.as_ref()))) {
        let known = |row| -> Vec<columns::Column> {
            columns::columns_of(row)
                .into_iter()
                .filter(|column| column.field.is_some_and(|field| field != Field::Distance))
                .collect()
        };
        let likeliest =
            sheet.rows.iter().take(30).map(|row| (row.index, known(row))).rev().max_by_key(|(_, known)| known.len());
        let is_instructions = Language::ALL.iter().any(|language| language.word("sheet-instructions") == sheet.label);
        match likeliest {
            _ if is_instructions => {}
            Some((row, known)) if known.len() > 1 => {
                let message =
                    msg!("table-incomplete", found = Fact::short_list(known.iter().map(|column| &column.title), 6));
                notices.push(Notice::warning(sheet.cell(row, known[0].index), message));
            }
            _ => notices.push(Notice::info(sheet.cell(0, 0), msg!("sheet-unread"))),
        }
    }
}
