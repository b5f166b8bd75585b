//! Sheets to an input: finds the tables, reads each kind, and says what is missing.

use std::borrow::Cow;
use std::sync::Arc;

use itertools::Itertools;
use rayon::prelude::*;
use rustc_hash::{FxHashMap, FxHashSet};

use super::columns::Kind;
use super::columns::choices::Choices;
use super::earlier_result::{self, EarlierResult};
use super::parse::classes::ClassReader;
use super::parse::directory::Directory;
use super::parse::entry::Entry;
use super::parse::sizes::Sizes;
use super::parse::timing::Timing;
use super::parse::{
    calendar, class_columns, closures, identity, meetings, parameters, people, places, preferences, rooms, together,
};
use super::sources::Sources;
use super::table::{self, Table};
use super::{Overrides, Refusal, chosen, explain, has_errors, ledgers, limits, oversights};
use crate::model::{Origin, Problem, Settings};
use crate::read::parse::enrolment::Enrolments;
use crate::text::{Language, Message, Notice, condense, msg};
use crate::workbook::{Input, Layout, Missing, Role, Sheet, Standing};

pub type LastYear<'a> = Option<&'a FxHashMap<String, u32>>;

/// Refuses only what is over a limit. Whatever else stands in the way of an allocation is in the input.
pub fn interpret(mut sources: Sources, last_year: LastYear, overrides: Overrides) -> Result<Input, Refusal> {
    let mut notices = std::mem::take(&mut sources.notices);
    let choices = chosen::take_choices(&mut sources, &mut notices);
    let read = |sources: &Sources| read_sheets(sources, &choices.on_trial(), last_year, overrides);
    let (mut input, mut exports) = read(&sources)?;
    // What staff did to a result shows only once it is read.
    for mend in [earlier_result::set_copies_aside, earlier_result::give_rooms_back] {
        for index in 0..sources.results.len() {
            if let Some(said) = mend(&sources.results[index], &mut sources.sheets, &input) {
                notices.extend(said);
                (input, exports) = read(&sources)?;
            }
        }
    }
    notices.extend(oversights::of_copies(&sources.sheets, &notices));
    notices.append(&mut input.notices);
    // The exports are long, and all that is taken from them stands beside each class.
    sources.sheets.retain(|sheet| !(sheet.origin.sheet.is_empty() && exports.contains(&sheet.origin)));
    Ok(Input { notices: condense(notices), files: sources.files, sheets: sources.sheets, ..input })
}

/// The input, still without its sheets, and the sheets that are exports of enrolments.
fn read_sheets(
    sources: &Sources,
    choices: &Choices,
    last_year: LastYear,
    overrides: Overrides,
) -> Result<(Input, Vec<Arc<Origin>>), Refusal> {
    let is_input = |sheet: &&Sheet| sheet.role == Role::Input && !sheet.rows.is_empty();
    let readable = sources.sheets.iter().filter(is_input).filter(|sheet| !oversights::is_instructions(sheet));
    let unmerged: Vec<Cow<Sheet>> = readable.map(table::unmerged).collect();
    let mut tables: Vec<Table> = unmerged.par_iter().flat_map_iter(|sheet| table::tables_on(sheet, choices)).collect();
    table::across::settle(&mut tables);

    let language = [Kind::Classes, Kind::Rooms]
        .iter()
        .find_map(|&kind| of_kind(&tables, kind).first().map(|table| table.reading.tongue.language()));
    let mut input = Input { notices: choices.notices(), ..Input::empty(language.unwrap_or_else(Language::of_system)) };
    read_tables(&mut input, &tables, sources, last_year, overrides)
        .map_err(|message| Refusal { notices: vec![Notice::error(None, message)], language })?;
    input.notices.extend(oversights::of(&unmerged, &tables, &input.missing));
    Ok((input, of_kind(&tables, Kind::Enrolments).iter().map(|table| table.sheet.origin.clone()).collect()))
}

fn of_kind<'t, 'a>(tables: &'t [Table<'a>], kind: Kind) -> Vec<&'t Table<'a>> {
    tables.iter().filter(|table| table.kind() == kind).collect()
}

fn read_tables(
    input: &mut Input,
    tables: &[Table],
    sources: &Sources,
    last_year: LastYear,
    overrides: Overrides,
) -> Result<(), Message> {
    let (room_tables, class_tables) = (of_kind(tables, Kind::Rooms), of_kind(tables, Kind::Classes));
    check_limits(&room_tables, &class_tables)?;
    let notices = &mut input.notices;
    let enrolments = Enrolments::read(tables, notices);
    let mut settings = Settings::default();
    of_kind(tables, Kind::Parameters).iter().for_each(|table| parameters::read(table, &mut settings, notices));
    settings.is_by_hand = sources.results.iter().any(EarlierResult::is_by_hand);
    overrides(&mut settings)?;
    settings.is_by_hand &= !settings.fresh;
    let timing = Timing::read(&of_kind(tables, Kind::Periods), &settings, notices);
    let has_rooms_table = room_tables.iter().any(|table| !table.rows.is_empty());
    let mut rooms = if has_rooms_table {
        rooms::read(&room_tables, notices)
    } else {
        rooms::named_by_classes(&class_tables, notices)
    };
    let mut pending = std::mem::take(&mut rooms.unavailable);
    for table in of_kind(tables, Kind::Closures) {
        pending.extend(closures::read(table, &mut rooms.directory, &timing, notices));
    }
    input.has_faulty_tables = has_errors(notices);

    let sizes = Sizes::new(&of_kind(tables, Kind::Counts), enrolments.as_ref(), last_year);
    let mut entries = read_classes(
        &class_tables,
        ClassReader { directory: &mut rooms.directory, sizes: &sizes, timing: &timing },
        notices,
    );
    if rooms.directory.is_open {
        rooms.join(&mut Vec::new());
    }
    let mut directory = rooms.directory;
    limits::check(directory.rooms.len(), entries.iter().map(|entry| entry.sittings.len()).sum())?;
    if enrolments.is_none() && sources.results.is_empty() && !entries.iter().any(|entry| sizes.lists(entry)) {
        notices.extend(
            of_kind(tables, Kind::Counts)
                .iter()
                .map(|table| Notice::warning(table.corner(), msg!("table-without-times"))),
        );
    }
    input.missing = missing(&class_tables, &entries, &directory);
    if input.missing.is_empty() {
        require_sizes(&mut entries, notices);
    }
    preferences::apply(&of_kind(tables, Kind::Preferences), &mut entries, &directory, notices);
    if settings.weights.distance == 0.0 && entries.iter().any(|entry| entry.distances.is_some()) {
        notices.push(Notice::warning(None, msg!("preferences-off")));
    }
    notices.extend(sources.results.iter().flat_map(|result| result.notices(&directory)));

    let scale = calendar::settle_scale(&mut entries, notices);
    let calendar = calendar::build(
        &mut entries,
        &pending.iter().flat_map(|closure| closure.dates()).collect_vec(),
        &settings,
        notices,
    );
    let before_closures = notices.len();
    closures::apply(pending, &mut directory, &calendar, scale, notices);
    input.has_faulty_tables |= has_errors(&notices[before_closures..]);

    for table in &class_tables {
        let mut layout = Layout {
            own_columns: class_columns::own_columns(table, enrolments.is_some(), last_year.is_some()),
            pin_column: class_columns::pin_column(table),
            ..table.layout()
        };
        let on_its_sheet =
            input.layouts.iter().rev().take_while(|other| Arc::ptr_eq(&other.origin, &layout.origin)).collect_vec();
        layout.place_new_columns(table.sheet, &on_its_sheet);
        input.layouts.push(layout);
    }
    let others =
        tables.iter().filter(|table| ![Kind::Classes, Kind::Unknown].contains(&table.kind())).map(Table::layout);
    input.layouts.extend(others);
    input.columns = explain::columns(tables, enrolments.is_some(), &timing);
    input.has_parameters = !of_kind(tables, Kind::Parameters).is_empty();
    input.parameter_cells = of_kind(tables, Kind::Parameters).into_iter().flat_map(parameters::cells).collect();
    input.ledgers = ledgers::among(tables);
    input.seatless_rooms = directory.seatless;
    input.distances = directory.distances;
    input.period_clock = timing.into_clock();
    input.problem = Problem {
        rooms: directory.rooms,
        has_seats: !input.lacks(Missing::Seats),
        has_students: !input.lacks(Missing::Students),
        resources: directory.resources,
        campuses: directory.campuses.all,
        owners: directory.owners.all,
        calendar,
        scale,
        settings,
        ..Problem::default()
    };
    meetings::add_to(input, &entries);
    places::add_owners(&mut input.problem, &mut input.notices);
    together::add_to(input);
    people::add_cohorts(&mut input.problem);
    people::add_teachers(input);
    people::warn_of_double_duty(&input.problem, &mut input.notices);
    if input.problem.gap() != input.problem.settings.gap {
        input.notices.push(Notice::warning(None, msg!("gap-without-clock")));
    }
    Ok(())
}

/// Checked before any row is read, so that the refusal is quick. Some rows may turn out to be neither.
fn check_limits(room_tables: &[&Table], class_tables: &[&Table]) -> Result<(), Message> {
    let rows = |tables: &[&Table]| tables.iter().map(|table| table.rows.len()).sum::<usize>();
    limits::check(rows(room_tables) / 2, rows(class_tables) / 2)
}

fn read_classes(tables: &[&Table], mut reader: ClassReader, notices: &mut Vec<Notice>) -> Vec<Entry> {
    let mut all: Vec<Entry> = Vec::new();
    let mut headers_used = FxHashSet::default();
    for (index, table) in tables.iter().enumerate() {
        let faults = class_columns::faults(table);
        let mut said = [faults.clone(), class_columns::warnings(table)].concat();
        let entries = reader.read(table, faults.first(), &mut said);
        let header = table.reading.columns.iter().map(|column| &column.title.text).collect_vec();
        if !headers_used.contains(&header) && identity::only_repeats(table, &entries, &all) {
            notices.push(Notice::warning(table.corner(), msg!("table-repeats")));
            continue;
        }
        headers_used.insert(header);
        notices.append(&mut said);
        all.extend(entries.into_iter().map(|entry| Entry { table: index, ..entry }));
    }
    all
}

fn missing(class_tables: &[&Table], entries: &[Entry], directory: &Directory) -> Vec<Missing> {
    let has_times = class_tables.iter().any(|table| class_columns::faults(table).is_empty());
    let mut timed = entries.iter().filter(|entry| entry.has_times()).peekable();
    let lacks_sizes = timed.peek().is_some() && timed.all(|entry| entry.headcount.students.is_none());
    let lacks = [
        (class_tables.is_empty(), Missing::Classes),
        (!class_tables.is_empty() && !has_times, Missing::Times),
        (directory.rooms.is_empty(), Missing::Rooms),
        (directory.is_open, Missing::Seats),
        (
            lacks_sizes && entries.iter().any(|entry| entry.standing == Standing::Wanted && entry.has_times()),
            Missing::Students,
        ),
    ];
    lacks.into_iter().filter(|(is_missing, _)| *is_missing).map(|(_, missing)| missing).collect()
}

/// Where other classes have their students, an empty cell is a fault of its row.
fn require_sizes(entries: &mut [Entry], notices: &mut Vec<Notice>) {
    let lacks_size = |entry: &&mut Entry| {
        entry.standing == Standing::Wanted && entry.has_times() && entry.headcount.students.is_none()
    };
    for entry in entries.iter_mut().filter(lacks_size) {
        notices.push(Notice::error(entry.size_cell.clone(), msg!("students-empty")));
        entry.fail(entry.size_cell.clone(), msg!("students-empty"));
    }
}
