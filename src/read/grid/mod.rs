//! Wall grids, written out as standard tables before anything else is read. docs/grids.md explains the method.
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
use super::sources::{Sources, free_name};
use super::vocabulary::{self, Tongue, Word, words_of};
use super::{choices, chosen};
use crate::model::CellRef;
use crate::text::{Language, Notice, fold, msg};
use crate::workbook::{Role, Sheet};
use phrases::Listed;
use sheet::{Grid, Lesson};

/// What the grids have, and what the other sheets do.
struct Found {
    grid: Grid,
    /// Of the first grid.
    corner: CellRef,
    rest: Snapshot,
    has_rooms_table: bool,
    is_ours: bool,
    /// They were dropped beside a result, which `edition` will bring up to date with them.
    are_newer: bool,
}

/// Each grid stays as it is, but is no longer read. Its lessons are in new sheets, or typed into the list beside it.
pub fn transcribe(mut sources: Sources, request: Request, rulings: &Rulings) -> Result<Sources, Stop> {
    if !std::mem::replace(&mut sources.is_transcribed, true) {
        warn_of_edits(&mut sources);
        if let Some(found) = find(&mut sources, request, rulings)? {
            write_out(found, &mut sources, request.language);
        }
    }
    Ok(sources)
}

fn find(sources: &mut Sources, request: Request, rulings: &Rulings) -> Result<Option<Found>, Stop> {
    let mut positions = grids_among(sources);
    if positions.is_empty() {
        return Ok(None);
    }
    let choices = chosen::take_choices(&mut sources.clone(), &mut Vec::new());
    // Staff who name a sheet's row of titles, or have it ignored, say that it is no grid.
    positions.retain(|&position| choices.header_of(&sources.sheets[position]).is_none());
    let is_other =
        |(position, sheet): &(usize, &Sheet)| !positions.contains(position) && choices::table_on(sheet).is_none();
    let others = sources.sheets.iter().enumerate().filter(is_other).map(|(_, sheet)| sheet);
    let rest = sheets::snapshot(others, sources, Reader { choices: &choices, request, rulings })?;
    let has_rooms_table = rest.tables().iter().any(|table| table.kind() == Kind::Rooms && !table.rows.is_empty());
    let names = rest.input.problem.rooms.iter().map(|room| &room.name).chain(&rest.input.seatless_rooms);
    let listed: Listed = names.filter(|_| has_rooms_table).map(|name| room_key(name)).collect();
    let (read, grid) = read_all(sources, &positions, &listed);
    let mut sheets = read.iter().map(|&position| &sources.sheets[position]);
    let is_in_a_result = |sheet: &Sheet| sources.results.iter().any(|result| result.has(sheet));
    let is_ours = sheets.clone().any(sheet::is_ours);
    let are_newer = !sources.results.is_empty() && !sheets.clone().any(is_in_a_result);
    Ok(sheets.next().map(|first| Found { grid, corner: first.cell(0, 0), rest, has_rooms_table, is_ours, are_newer }))
}

fn write_out(found: Found, sources: &mut Sources, language: Option<Language>) {
    let Found { grid, corner, rest, has_rooms_table, is_ours, are_newer } = found;
    let language =
        language.unwrap_or_else(|| if has_rooms_table { rest.input.language } else { language_of(&grid.a_day) });
    let (mut closures, lessons): (Vec<Lesson>, Vec<Lesson>) =
        grid.lessons.into_iter().partition(|lesson| phrases::is_closure(&lesson.entry.class));
    closures.retain(|closure| !closure.entry.room.is_empty());
    let lessons = classes::of_lessons(lessons);
    if !are_newer && beside::repeats(&rest, &lessons) {
        sources.notices.push(Notice::info(corner, msg!("grid-beside-list")));
        sources.notices.extend(beside::give_rooms(&rest, &lessons, &mut sources.sheets));
    } else if !are_newer && has_our_list(&rest, &corner.origin.file) {
        return sources.notices.push(Notice::warning(corner, msg!("grid-left-aside")));
    } else {
        let shadows = if are_newer { Vec::new() } else { beside::shadows(&rest, &lessons) };
        for sheet in sources.sheets.iter_mut().filter(|sheet| shadows.contains(&sheet.origin)) {
            sheet.role = Role::Copy;
            sources.notices.push(Notice::warning(sheet.cell(0, 0), msg!("sheet-repeats-grid")));
        }
        for (lessons, name) in transcript::by_year(&lessons, language) {
            let name = free_name(&name, &sources.sheets);
            let said = msg!("grid-transcribed", count = lessons.len(), sheet = &name);
            sources.notices.push(Notice::info(corner.clone(), said));
            sources.sheets.extend(transcript::classes(&name, &lessons, is_ours, language));
        }
    }
    sources.notices.extend(grid.notices);
    let [of_rooms, of_closures] =
        ["sheet-rooms", "sheet-closures"].map(|id| free_name(&language.word(id), &sources.sheets));
    sources.sheets.extend(transcript::rooms(of_rooms, grid.rooms, &lessons, language).filter(|_| !has_rooms_table));
    sources.sheets.extend(transcript::closures(of_closures, &classes::of_lessons(closures), language));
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
        let Some(mut grid) = grid.filter(|grid| !beside::is_key_of_slots(&grid.lessons, &sources.sheets)) else {
            continue;
        };
        let sheet = &mut sources.sheets[position];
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
