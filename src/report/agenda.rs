//! Weekly timetables on one sheet, each starting a page: days across, and time running down.

use itertools::Itertools;
use rust_xlsxwriter::{Format, FormatAlign, FormatBorder};

use super::Report;
use super::canvas::{Page, Pager, Paper, Written, measure, style};
use crate::model::{Day, Slot, View};

const PAPER: Paper = Paper::Portrait;
const DAYS_HEIGHT: u32 = 28;
const NOTE_POINTS: u32 = 11;
const NOTES_HEADING_HEIGHT: u32 = 30;
/// Entries that start within this many minutes may stand side by side.
const SAME_LINE_MINUTES: u32 = 45;

pub struct Agenda {
    pub name: String,
    pub about: String,
    pub entries: Vec<Entry>,
    /// Lines under the week, about single dates.
    pub notes: Vec<String>,
}

pub struct Entry {
    pub slot: Slot,
    pub label: String,
    pub detail: String,
}

/// In points. The sheet prints at its full size, so these are the sizes on paper.
#[derive(Clone, Copy)]
pub struct Type {
    label: u32,
    detail: u32,
}

pub struct Layout {
    name_points: u32,
    /// The first at which a timetable fits its page is used, or else the last.
    types: &'static [Type],
    most_growth: f64,
    /// On hundreds of pages that are mostly empty, they would be most of the file.
    rules_empty_cells: bool,
}

impl Layout {
    /// To be read from the corridor.
    pub const DOOR_SIGN: Layout = Layout {
        name_points: 40,
        types: &[
            Type { label: 18, detail: 13 },
            Type { label: 16, detail: 12 },
            Type { label: 14, detail: 11 },
            Type { label: 14, detail: 10 },
            Type { label: 13, detail: 9 },
            Type { label: 12, detail: 8 },
        ],
        most_growth: 12.0,
        rules_empty_cells: true,
    };
    pub const HANDOUT: Layout = Layout {
        name_points: 20,
        types: &[Type { label: 12, detail: 10 }, Type { label: 10, detail: 8 }],
        most_growth: 1.0,
        rules_empty_cells: false,
    };
}

/// Entries that start at about the same time, at most one on each day.
struct Line<'a> {
    start: u32,
    entries: [Option<&'a Entry>; 7],
}

struct Drawing<'a> {
    page: Page,
    pager: Pager,
    layout: &'a Layout,
    /// Each with its name.
    days: Vec<(Day, String)>,
    day_format: Format,
    day_width: u32,
    /// One for each of the layout's types.
    formats: Vec<Formats>,
}

pub fn draw(report: &Report, view: View, agendas: &[Agenda], layout: &Layout) -> Written<Option<Page>> {
    if agendas.is_empty() {
        return Ok(None);
    }
    let days = report.audit.opening_hours().iter().map(|open| (open.day, report.language.day(open.day))).collect_vec();
    let day_width = PAPER.width_at(100) / days.len() as u32;
    let mut page = report.page(view)?;
    page.set_widths(days.iter().map(|_| day_width))?;
    page.title()?;
    page.sheet.set_freeze_panes(1, 0)?;
    let pager = Pager::new(&page, PAPER, Page::TOP).filling(layout.most_growth);
    let formats = layout.types.iter().map(|&size| Formats::new(size, layout)).collect();
    let mut drawing = Drawing {
        page,
        pager,
        layout,
        days,
        day_format: style::centred_header().set_font_size(12),
        day_width,
        formats,
    };
    for agenda in agendas {
        drawing.agenda(agenda)?;
    }
    let Drawing { mut page, pager, .. } = drawing;
    pager.finish(&mut page)?;
    Ok(Some(page))
}

fn lines_of(agenda: &Agenda) -> Vec<Line<'_>> {
    let mut lines: Vec<Line> = Vec::new();
    for entry in agenda.entries.iter().sorted_by_key(|entry| entry.slot.start) {
        let start = entry.slot.start.minutes();
        let day = entry.slot.day.index();
        let recent = lines
            .iter()
            .rev()
            .take_while(|line| start <= line.start + SAME_LINE_MINUTES && line.entries[day].is_none())
            .count();
        if recent == 0 {
            lines.push(Line { start, entries: [None; 7] });
        }
        let position = lines.len() - recent.max(1);
        lines[position].entries[day] = Some(entry);
    }
    lines
}

impl Drawing<'_> {
    fn agenda(&mut self, agenda: &Agenda) -> Written {
        let lines = lines_of(agenda);
        self.pager.turn(&mut self.page)?;
        self.heading(agenda)?;
        let smallest = self.layout.types.len() - 1;
        let of_notes = self.height_of_notes(agenda);
        let fits = |&size: &Type| self.fits(&lines, size, of_notes);
        let choice = self.layout.types[..smallest].iter().position(fits).unwrap_or(smallest);
        for line in &lines {
            let [upper, lower] = line.heights(self.layout.types[choice], self.day_width);
            if self.pager.make_room(&mut self.page, upper + lower)? {
                self.heading(agenda)?;
            }
            let rows = [upper, lower].map(|height| self.pager.add_elastic_row(height));
            line.draw(&mut self.page, rows, &self.days, &self.formats[choice])?;
        }
        self.notes(agenda)
    }

    /// Nothing, if they are too many to share the week's page.
    fn height_of_notes(&self, agenda: &Agenda) -> u32 {
        let lines: u32 = agenda.notes.iter().map(|note| measure::height(note, NOTE_POINTS, self.page.width())).sum();
        let shares_the_page = lines > 0 && 2 * lines < self.pager.page_height();
        if shares_the_page { NOTES_HEADING_HEIGHT + lines } else { 0 }
    }

    fn notes(&mut self, agenda: &Agenda) -> Written {
        let format = style::paragraph().set_font_size(NOTE_POINTS);
        for (position, note) in agenda.notes.iter().enumerate() {
            let Drawing { page, pager, .. } = self;
            let height = measure::height(note, NOTE_POINTS, page.width());
            let heading = if position == 0 { NOTES_HEADING_HEIGHT } else { 0 };
            if pager.make_room(page, heading + height)? || position == 0 {
                let row = pager.add_row(page, NOTES_HEADING_HEIGHT)?;
                let title = format!("{} · {}", agenda.name, page.language.word("door-heading"));
                page.text(row, 0, &title, &style::heading())?;
            }
            let row = pager.add_row(page, height)?;
            page.block(row..=row, page.all_columns(), note, &format)?;
        }
        Ok(())
    }

    /// On what is left of the page, with no class code broken in two.
    fn fits(&self, lines: &[Line], size: Type, below: u32) -> bool {
        let mut entries = lines.iter().flat_map(|line| line.entries.iter().flatten());
        entries.all(|entry| measure::longest_word(&entry.label, bold(size.label)) <= self.day_width)
            && self.pager.fits(below + lines.iter().flat_map(|line| line.heights(size, self.day_width)).sum::<u32>())
    }

    fn heading(&mut self, agenda: &Agenda) -> Written {
        let Drawing { page, pager, .. } = self;
        let width = page.width();
        let fits_a_line = |&points: &u32| measure::width(&agenda.name, bold(points)) <= width;
        let points = (16..=self.layout.name_points).rev().step_by(4).find(fits_a_line).unwrap_or(16);
        let name = style::title().set_font_size(points).set_align(FormatAlign::Left);
        for (text, points, format) in [
            (&agenda.name, bold(points), name),
            (&agenda.about, measure::BODY_POINTS, style::aside().unset_text_wrap()),
        ] {
            let row = pager.add_row(page, measure::height(text, points, width) + 2)?;
            // Unwrapped, it runs on over the cells beside it, and needs no merge.
            if measure::width(text, points) <= width {
                page.text(row, 0, text, &format)?;
            } else {
                page.block(row..=row, page.all_columns(), text, &format.set_text_wrap())?;
            }
        }
        let row = pager.add_row(page, DAYS_HEIGHT)?;
        for (column, (_, name)) in (0..).zip(&self.days) {
            page.text(row, column, name, &self.day_format)?;
        }
        Ok(())
    }
}

/// The size of plain text that is as wide.
fn bold(points: u32) -> u32 {
    points + points / 16
}

impl Line<'_> {
    /// Of its row of labels and its row of details.
    fn heights(&self, size: Type, width: u32) -> [u32; 2] {
        let entries = self.entries.iter().flatten();
        let labels = entries.clone().map(|entry| measure::height(&entry.label, bold(size.label), width));
        let details = entries.map(|entry| measure::height(&entry.detail, size.detail, width));
        [labels.max().unwrap_or(0), details.max().unwrap_or(0)]
    }

    fn draw(&self, page: &mut Page, rows: [u32; 2], days: &[(Day, String)], formats: &Formats) -> Written {
        for (half, row) in rows.into_iter().enumerate() {
            for (column, (day, _)) in (0..).zip(days) {
                match (self.entries[day.index()], &formats.empty) {
                    (Some(entry), _) => {
                        page.text(row, column, [&entry.label, &entry.detail][half], &formats.entry[half])?
                    }
                    (None, Some(empty)) => page.text(row, column, "", &empty[half])?,
                    (None, None) => {}
                }
            }
        }
        Ok(())
    }
}

/// Each for the upper and the lower row of a line.
struct Formats {
    entry: [Format; 2],
    empty: Option<[Format; 2]>,
}

impl Formats {
    fn new(size: Type, layout: &Layout) -> Formats {
        let halves = |format: Format| {
            let upper = format.clone().set_bold().set_font_size(size.label).set_align(FormatAlign::Bottom);
            let lower = format.set_font_size(size.detail).set_align(FormatAlign::Top);
            [upper.set_border_bottom(FormatBorder::None), lower.set_border_top(FormatBorder::None)]
        };
        Formats {
            entry: halves(style::centred().set_background_color(0xF1F6FB)),
            empty: layout.rules_empty_cells.then(|| halves(style::centred())),
        }
    }
}
