//! Wall grids, written out as standard tables before anything else is read. docs/reading.md explains the method.
//!
//! | File | From, to |
//! | --- | --- |
//! | `tiles`, `when` | Cells to rectangles, each with what it says about time |
//! | `runs`, `blocks` | Those to runs of hours, and the lines of headings around each; `agendas` for a grid with none |
//! | `stacks`, `entries` | A block's cells to lessons, and their text to class, room and teacher, by its `phrases` |
//! | `place`, `hours` | A lesson's nearest headings to its day, room, cohort and time |
//! | `sheet` | All that, for one sheet, unless `lists` finds that it is a list |
//! | `classes`, `transcript` | The lessons of every sheet to classes, and those to tables |
//! | `beside` | The lessons to the rooms in force of a list that has them already |

mod agendas;
mod beside;
mod blocks;
mod classes;
mod entries;
mod hours;
mod lists;
mod phrases;
mod place;
mod runs;
mod sheet;
mod stacks;
mod tiles;
mod transcript;
mod when;

use itertools::Itertools;
use rayon::prelude::*;

use super::forks::Rulings;
use super::parse::entry::Entry;
use super::parse::{Stop, room_key};
use super::shape::Kind;
use super::sheets::{self, Reader, Request};
use super::snapshot::Snapshot;
use super::sources::Sources;
use super::vocabulary::{self, Tongue, Word, words_of};
use super::{choices, chosen};
use crate::text::{Language, Notice, fold, msg};
use crate::workbook::{Role, Sheet, stamp};
use phrases::Listed;
use sheet::{Grid, Lesson};

/// Each grid stays as it is, but is no longer read. Its lessons are in new sheets, or typed into the list beside it.
pub fn transcribe(mut sources: Sources, request: Request, rulings: &Rulings) -> Result<Sources, Stop> {
    if std::mem::replace(&mut sources.is_transcribed, true) {
        return Ok(sources);
    }
    warn_of_edits(&mut sources);
    let mut positions = grids_among(&sources);
    if positions.is_empty() {
        return Ok(sources);
    }
    let choices = chosen::take_choices(&mut sources.clone(), &mut Vec::new());
    positions.retain(|&position| choices.header_of(&sources.sheets[position]).is_none());
    let is_other =
        |(position, sheet): &(usize, &Sheet)| !positions.contains(position) && choices::table_on(sheet).is_none();
    let others = sources.sheets.iter().enumerate().filter(is_other).map(|(_, sheet)| sheet);
    let rest = sheets::snapshot(others, &sources, Reader { choices: &choices, request, rulings })?;
    let has_rooms = rest.tables().iter().any(|table| table.kind() == Kind::Rooms && !table.rows.is_empty());
    let names = rest.input.problem.rooms.iter().map(|room| &room.name).chain(&rest.input.seatless_rooms);
    let listed: Listed = names.filter(|_| has_rooms).map(|name| room_key(name)).collect();
    let is_ours = positions.iter().any(|&position| sources.sheets[position].text(0, 0).ends_with(stamp::TITLE_MARK));
    let (read, grid) = read_all(&mut sources, &positions, &listed);
    let language =
        request.language.unwrap_or_else(|| if has_rooms { rest.input.language } else { language_of(&grid.a_day) });
    let (closures, lessons): (Vec<Lesson>, Vec<Lesson>) =
        grid.lessons.into_iter().partition(|lesson| phrases::is_closure(&lesson.entry.class));
    let lessons = classes::of_lessons(lessons);
    let Some(first) = read.first().map(|&position| sources.sheets[position].cell(0, 0)) else { return Ok(sources) };
    let is_newer = !sources.results.is_empty()
        && read.iter().all(|&position| !sources.results.iter().any(|result| result.has(&sources.sheets[position])));
    if !is_newer && beside::repeats(&rest, &lessons) {
        sources.notices.push(Notice::info(first, msg!("grid-beside-list")));
        let warnings = beside::give_rooms(&rest, &lessons, &mut sources.sheets);
        sources.notices.extend(warnings);
    } else if !is_newer && has_our_list(&rest, &first.origin.file) {
        sources.notices.push(Notice::warning(first, msg!("grid-left-aside")));
        return Ok(sources);
    } else {
        for (lessons, name) in by_year(&lessons, language) {
            let said = msg!("grid-transcribed", count = lessons.len(), sheet = &name);
            sources.notices.extend(lessons.first().map(|_| Notice::info(first.clone(), said)));
            sources.sheets.extend(transcript::classes(&name, &lessons, is_ours, language));
        }
    }
    sources.notices.extend(grid.notices);
    let closures = classes::of_lessons(closures.into_iter().filter(|closure| !closure.entry.room.is_empty()).collect());
    sources.sheets.extend(transcript::rooms(grid.rooms, &lessons, language).filter(|_| !has_rooms));
    sources.sheets.extend(transcript::closures(&closures, language));
    Ok(sources)
}

/// A sheet that a result read as something else stays so, since its rooms were given by that reading.
fn grids_among(sources: &Sources) -> Vec<usize> {
    let is_grid = |sheet: &Sheet| {
        sheet.role == Role::Input
            && !sheet.rows.is_empty()
            && !sources.results.iter().any(|result| result.has_read(sheet))
            && sheet::is_grid(sheet)
    };
    sources.sheets.par_iter().positions(is_grid).collect()
}

/// The positions of the sheets that were read, and all that they have. Hidden grids are old ones, unless all are hidden.
fn read_all(sources: &mut Sources, positions: &[usize], listed: &Listed) -> (Vec<usize>, Grid) {
    let is_any_shown = positions.iter().any(|&position| !sources.sheets[position].hidden);
    let grids: Vec<Option<Grid>> =
        positions.par_iter().map(|&position| sheet::read(&sources.sheets[position], listed)).collect();
    let (mut read, mut all) = (Vec::new(), Grid::default());
    for (&position, grid) in positions.iter().zip(grids) {
        let (sheet, Some(mut grid)) = (&mut sources.sheets[position], grid) else { continue };
        sheet.role = Role::Grid;
        if sheet.hidden && is_any_shown {
            all.notices.push(Notice::info(sheet.cell(0, 0), msg!("grid-hidden")));
            continue;
        }
        read.push(position);
        all.lessons.append(&mut grid.lessons);
        all.rooms.append(&mut grid.rooms);
        all.notices.append(&mut grid.notices);
        all.a_day = grid.a_day;
    }
    all.rooms.retain(|(room, _)| !vocabulary::is(&fold(&room.name), Word::NoRoomYet));
    (read, all)
}

/// In a workbook that follows the template, a grid of other classes is a sketch or last year's.
fn has_our_list(rest: &Snapshot, file: &str) -> bool {
    let is_complete = |entry: &&Entry| entry.follows_template && entry.headcount.students.is_some();
    rest.entries.iter().filter(is_complete).any(|entry| entry.has_times() && entry.cell.origin.file == file)
}

fn language_of(day: &str) -> Language {
    let folded = fold(day);
    let is_portuguese = |word: &str| vocabulary::names_day_in(word, Tongue::Portuguese) && word != "sabado";
    match words_of(&folded).next() {
        Some(word) if is_portuguese(word) => Language::Portuguese,
        Some(_) => Language::English,
        None => Language::of_system(),
    }
}

fn warn_of_edits(sources: &mut Sources) {
    let is_edited =
        |sheet: &&Sheet| sources.results.iter().any(|result| result.has_edited_copy(sheet)) && sheet::is_grid(sheet);
    let edited =
        sources.sheets.iter().filter(is_edited).map(|sheet| Notice::warning(sheet.cell(0, 0), msg!("grid-edited")));
    sources.notices.extend(edited.collect_vec());
}

/// One table, with its name. A sheet whose dates all end well before the latest sheet's start gets one of its own.
fn by_year(lessons: &[Lesson], language: Language) -> Vec<(Vec<Lesson>, String)> {
    const DAYS_APART: i64 = 90;
    let sheet_of = |lesson: &Lesson| lesson.cell.origin.sheet.clone();
    let dates =
        lessons.iter().flat_map(|lesson| lesson.dates.iter().map(|&date| (sheet_of(lesson), date))).into_group_map();
    let latest_start = dates.values().filter_map(|dates| dates.iter().min()).max();
    let is_past = |sheet: &String| {
        let last = dates.get(sheet).and_then(|dates| dates.iter().max());
        last.zip(latest_start).is_some_and(|(last, start)| (*start - *last).num_days() > DAYS_APART)
    };
    let past = dates.keys().filter(|sheet| is_past(sheet)).collect_vec();
    let tables = lessons
        .iter()
        .cloned()
        .into_group_map_by(|lesson| Some(sheet_of(lesson)).filter(|sheet| past.contains(&sheet)));
    let name = |sheet: Option<String>| [language.word("head-meetings")].into_iter().chain(sheet).join(" ");
    tables
        .into_iter()
        .sorted_by_key(|(sheet, _)| sheet.clone())
        .map(|(sheet, lessons)| (lessons, name(sheet)))
        .collect()
}
