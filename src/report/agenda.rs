//! Weekly timetables on one sheet, each starting a page: days across, starting times down.

use std::collections::BTreeMap;

use rayon::prelude::*;
use rust_xlsxwriter::{Format, FormatAlign, FormatBorder};

use super::Report;
use super::canvas::style::{self, SMALL_POINTS};
use super::canvas::{Page, Paper, Written, measure};
use crate::model::{Day, Scale, Slot, Time, View};

const TIME_WIDTH: u32 = 52;
const DAY_WIDTHS: [u32; 7] = [134, 150, 170, 195, 225, 260, 300];
/// The name, the line under it, and the days.
const HEADING_HEIGHTS: [u32; 3] = [46, 42, 24];

pub struct Agenda {
    pub name: String,
    pub about: String,
    pub entries: Vec<Entry>,
}

pub struct Entry {
    pub slot: Slot,
    pub label: String,
    pub detail: String,
}

/// Entries that start together, at most one on each day.
struct Line<'a> {
    start: String,
    entries: [Option<&'a Entry>; 7],
}

/// With `one_page_each`, columns widen, and so print smaller, until the fullest timetable fits its page.
pub fn draw(report: &Report, view: View, agendas: &[Agenda], one_page_each: bool) -> Written<Option<Page>> {
    if agendas.is_empty() {
        return Ok(None);
    }
    let days: Vec<Day> = report.problem().opening_hours().iter().map(|open| open.day).collect();
    let lines: Vec<Vec<Line>> = agendas.iter().map(|agenda| lines_of(agenda, report.problem().scale)).collect();
    let space_at = |width: u32| {
        Paper::Portrait.height_at(TIME_WIDTH + width * days.len() as u32) - HEADING_HEIGHTS.iter().sum::<u32>()
    };
    let fits = |&width: &u32| {
        lines.par_iter().all(|lines| lines.iter().flat_map(|line| line.heights(width)).sum::<u32>() <= space_at(width))
    };
    let width = if one_page_each { DAY_WIDTHS.into_iter().find(fits).unwrap_or(DAY_WIDTHS[6]) } else { DAY_WIDTHS[2] };

    let mut page = report.page(view)?;
    page.set_widths([TIME_WIDTH].into_iter().chain(days.iter().map(|_| width)))?;
    page.title()?;
    let formats = Formats::new();
    let (mut row, mut breaks) = (Page::TOP, Vec::new());
    for (agenda, lines) in agendas.iter().zip(&lines) {
        let mut space = 0;
        for line in lines {
            let heights = line.heights(width);
            if space < heights[0] + heights[1] {
                breaks.extend((row > Page::TOP).then_some(row));
                row = heading(&mut page, row, agenda, &days)?;
                space = space_at(width);
            }
            line.draw(&mut page, row, heights, &days, &formats)?;
            (row, space) = (row + 2, space.saturating_sub(heights[0] + heights[1]));
        }
    }
    page.set_paper(Paper::Portrait);
    page.sheet.set_freeze_panes(1, 0)?;
    page.print(Page::TOP..=row - 1, &breaks)?;
    Ok(Some(page))
}

fn lines_of(agenda: &Agenda, scale: Scale) -> Vec<Line<'_>> {
    let mut by_start: BTreeMap<Time, [Vec<&Entry>; 7]> = BTreeMap::new();
    for entry in &agenda.entries {
        by_start.entry(entry.slot.start).or_default()[entry.slot.day.index()].push(entry);
    }
    let mut lines = Vec::new();
    for (start, days) in by_start {
        let depth = days.iter().map(Vec::len).max().unwrap_or(0);
        lines.extend((0..depth).map(|level| Line {
            start: scale.start_text(start),
            entries: days.each_ref().map(|entries| entries.get(level).copied()),
        }));
    }
    lines
}

/// Returns the row after it.
fn heading(page: &mut Page, top: u32, agenda: &Agenda, days: &[Day]) -> Written<u32> {
    (top..).zip(HEADING_HEIGHTS).try_for_each(|(row, height)| page.set_height(row, height))?;
    page.block(
        top..=top,
        page.all_columns(),
        &agenda.name,
        &style::title().set_font_size(24).set_shrink().set_align(FormatAlign::Left),
    )?;
    page.block(top + 1..=top + 1, page.all_columns(), &agenda.about, &style::aside())?;
    let header = style::centred_header();
    page.text(top + 2, 0, &page.language.word("head-start"), &header)?;
    (1..).zip(days).try_for_each(|(column, &day)| page.text(top + 2, column, &page.language.day(day), &header))?;
    Ok(top + 3)
}

impl Line<'_> {
    /// Of its row of labels and its row of details.
    fn heights(&self, width: u32) -> [u32; 2] {
        let tallest = |height: &dyn Fn(&Entry) -> u32| {
            self.entries.iter().flatten().map(|entry| height(entry)).max().unwrap_or(0)
        };
        [
            tallest(&|entry| measure::height(&entry.label, 11, width)),
            tallest(&|entry| measure::height(&entry.detail, SMALL_POINTS, width - 6)),
        ]
    }

    fn draw(&self, page: &mut Page, top: u32, heights: [u32; 2], days: &[Day], formats: &Formats) -> Written {
        for (half, row) in [top, top + 1].into_iter().enumerate() {
            page.set_height(row, heights[half])?;
            page.text(row, 0, if half == 0 { &self.start } else { "" }, &formats.time[half])?;
            for (column, day) in (1..).zip(days) {
                match self.entries[day.index()] {
                    Some(entry) => page.text(row, column, [&entry.label, &entry.detail][half], &formats.entry[half]),
                    None => page.text(row, column, "", &formats.empty[half]),
                }?;
            }
        }
        Ok(())
    }
}

/// Each for the upper and the lower row of a line.
struct Formats {
    time: [Format; 2],
    entry: [Format; 2],
    empty: [Format; 2],
}

impl Formats {
    fn new() -> Formats {
        let halves = |format: Format| {
            let upper = format.clone().set_bold().set_font_size(10).set_border_bottom(FormatBorder::None);
            [upper, format.set_font_size(SMALL_POINTS).set_align(FormatAlign::Top).set_border_top(FormatBorder::None)]
        };
        Formats {
            time: halves(style::centred_header()),
            entry: halves(style::centred().set_background_color(0xF1F6FB)),
            empty: halves(style::centred()),
        }
    }
}
