//! The proposal beside the allocation in force: two maps of the week, and the meetings that move.

use std::ops::RangeInclusive;

use itertools::Itertools;
use rust_xlsxwriter::{Format, FormatAlign, FormatBorder};

use super::Report;
use super::canvas::style::{self, SMALL_POINTS};
use super::canvas::{Axis, Page, Pager, Paper, Written, measure};
use crate::audit::difference::{self, Kind, Map};
use crate::model::{Day, MeetingId, RoomId, Scale, View};
use crate::text::msg;

const WEEK_WIDTH: f64 = 1100.0;
const HOURS_A_LABEL: u32 = 2;
const ROW_HEIGHT: u32 = 18;

/// Each kind's sign, words and colour. The sign is what is left in black and white.
fn look(kind: Kind) -> (&'static str, &'static str, u32) {
    match kind {
        Kind::Same => ("=", "kind-same", 0xE3E6EA),
        Kind::OnlyProposed => ("+", "kind-only-proposed", 0xA6D9AA),
        Kind::OnlyCurrent => ("–", "kind-only-current", 0xFFD98A),
        Kind::Different => ("×", "kind-different", 0x7FA8DC),
    }
}

struct Drawing<'a> {
    report: &'a Report<'a>,
    page: Page,
    axes: Vec<(Day, Axis)>,
    kinds: [Format; 4],
    pager: Pager,
}

pub fn draw(report: &Report) -> Written<Option<Page>> {
    let Some(current) = report.current else { return Ok(None) };
    let problem = report.problem();
    let mut axes: Vec<(Day, Axis)> = Vec::new();
    for open in problem.opening_hours() {
        let first_column = axes.last().map_or(1, |(_, axis)| axis.all_columns().end() + 1);
        let slots = problem.meetings.iter().map(|meeting| meeting.slot).filter(|slot| slot.day == open.day);
        axes.push((open.day, Axis::new(first_column, open, HOURS_A_LABEL as usize, slots)));
    }
    let scale = WEEK_WIDTH / f64::from(axes.iter().map(|(_, axis)| axis.minutes()).sum::<u32>());
    let names = problem.rooms.iter().map(|room| &room.name).chain(problem.classes.iter().map(|class| &class.name));
    let label_width = names.map(|name| measure::width(name, SMALL_POINTS) + 40).max().unwrap_or(0).clamp(110, 260);
    let mut page = report.page(View::Comparison)?;
    page.set_widths([label_width].into_iter().chain(axes.iter().flat_map(|(_, axis)| axis.widths(scale))))?;
    let mut pager = Pager::new(&page, Paper::Landscape, 0);
    pager.skip(Page::TOP, page.title()?);
    let kinds = Kind::ALL.map(|kind| {
        small().set_align(FormatAlign::Center).set_background_color(look(kind).2).set_border_color(0x808890)
    });
    let mut drawing = Drawing { report, page, axes, kinds, pager };

    let maps = rayon::join(
        || difference::room_by_room(report.audit, current),
        || difference::by_equivalent_rooms(report.audit, current),
    );
    drawing.map("map-by-room", &maps.0)?;
    if problem.has_seats {
        drawing.map("map-by-equivalents", &maps.1)?;
    }
    drawing.moves(
        &problem.meeting_ids().filter(|&id| report.audit.allocation[id] != current.allocation[id]).collect_vec(),
    )?;
    let Drawing { mut page, pager, .. } = drawing;
    page.sheet.set_freeze_panes(1, 1)?;
    pager.finish(&mut page)?;
    Ok(Some(page))
}

fn small() -> Format {
    style::cell().set_font_size(SMALL_POINTS)
}

impl Drawing<'_> {
    /// Starts a new page unless this many rows still fit, and says whether it did.
    fn makes_room(&mut self, rows: usize) -> Written<bool> {
        let is_at_the_top = self.pager.next_row() <= Page::TOP;
        self.pager.make_room(&mut self.page, if is_at_the_top { 0 } else { rows as u32 * ROW_HEIGHT })
    }

    fn next_row(&mut self) -> Written<u32> {
        self.pager.add_row(&mut self.page, ROW_HEIGHT)
    }

    fn heading(&mut self, text: &str, rows_under: usize) -> Written {
        self.makes_room(rows_under + 2)?;
        let height = self.page.heading(self.pager.next_row(), text)?;
        self.pager.skip(1, height);
        Ok(())
    }

    fn map(&mut self, title: &str, map: &Map) -> Written {
        let (problem, language) = (self.report.problem(), self.report.language);
        self.heading(&language.word(title), map.lines.len() + 3)?;
        let row = self.next_row()?;
        for (kind, columns) in Kind::ALL.into_iter().zip(self.page.columns_for(1, [240; 4])) {
            let (sign, words, _) = look(kind);
            let text =
                msg!("kind-share", sign = sign, kind = language.word(words), share = 100.0 * map.shares[kind as usize]);
            self.page.block(row..=row, columns, &language.say(&text), &self.kinds[kind as usize])?;
        }
        let ruled = style::ruled(style::FAINT_RULE);
        let day_start = ruled.clone().set_border_left(FormatBorder::Thin);
        let labels = [style::HEADER_FILL, 0xFFFFFF].map(|colour| small().set_shrink().set_background_color(colour));
        for (index, line) in map.lines.iter().enumerate() {
            if self.makes_room(1)? || index == 0 {
                self.week_header()?;
            }
            let (row, room) = (self.next_row()?, &problem[line.room]);
            self.page.sheet.set_row_format(row, &ruled)?;
            let label =
                room.known_seats().map_or_else(|| room.name.clone(), |seats| format!("{} ({seats})", room.name));
            self.page.text(row, 0, &label, &labels[line.group % 2])?;
            for (day, axis) in &self.axes {
                self.page.text(row, *axis.all_columns().start(), "", &day_start)?;
                for (slot, kind) in line.runs.iter().filter(|(slot, _)| slot.day == *day) {
                    let columns = axis.columns(slot.start, slot.end);
                    let sign = if self.page.width_of(columns.clone()) >= 10 { look(*kind).0 } else { "" };
                    self.page.block(row..=row, columns, sign, &self.kinds[*kind as usize])?;
                }
            }
        }
        Ok(())
    }

    fn week_header(&mut self) -> Written {
        let (days, hours) = (self.next_row()?, self.next_row()?);
        let header = style::centred_header().set_font_size(SMALL_POINTS);
        let hour =
            small().set_font_size(8).set_shrink().set_background_color(style::HEADER_FILL).set_align(FormatAlign::Left);
        self.page.block(days..=hours, 0..=0, &self.report.language.word("head-room-and-seats"), &header)?;
        for (day, axis) in &self.axes {
            self.page.block(days..=days, axis.all_columns(), &self.report.language.day(*day), &header)?;
            axis.hours(HOURS_A_LABEL).try_for_each(|(start, columns)| {
                let scale = self.report.problem().scale;
                let label = if scale == Scale::Clock { start.hour().to_string() } else { scale.start_text(start) };
                self.page.block(hours..=hours, columns, &label, &hour)
            })?;
        }
        Ok(())
    }

    /// The maps' columns are narrow, so each text runs on over the empty cells to its right.
    fn moves(&mut self, moved: &[MeetingId]) -> Written {
        let (problem, language) = (self.report.problem(), self.report.language);
        self.heading(&language.say(&msg!("moves-from-current", count = moved.len())), moved.len().min(10))?;
        let mut places: Vec<RangeInclusive<u16>> = vec![0..=0];
        places.extend(self.page.columns_for(1, [90, 110, 70, 250, 250]));
        let ruled = style::ruled(style::RULE).set_font_size(SMALL_POINTS);
        let with_seats = |name: &str, room: Option<RoomId>| match room.and_then(|room| problem[room].known_seats()) {
            Some(seats) => format!("{name} ({})", language.say(&msg!("seat-count", count = seats))),
            None if name.is_empty() => language.word("no-room"),
            None => name.to_owned(),
        };
        for (index, &id) in moved.iter().enumerate() {
            if self.makes_room(1)? || index == 0 {
                let (row, header) = (self.next_row()?, style::header().set_font_size(SMALL_POINTS));
                let titles = ["head-class", "head-day", "head-time", "head-enrolled", "head-current", "head-proposed"];
                places.iter().zip(titles).try_for_each(|(columns, id)| {
                    self.page.block(row..=row, columns.clone(), &language.word(id), &header)
                })?;
            }
            let (row, meeting, proposed) = (self.next_row()?, &problem[id], self.report.audit.allocation[id]);
            let texts = [
                problem.class_name(id).to_owned(),
                language.day(meeting.slot.day),
                meeting.slot.hours_text(),
                meeting.students().map(|count| language.say(&msg!("student-count", count = count))).unwrap_or_default(),
                with_seats(problem.recorded_name(&meeting.current), meeting.current.room()),
                with_seats(problem.room_name(proposed), proposed),
            ];
            self.page.sheet.set_row_format(row, &ruled)?;
            places
                .iter()
                .zip(texts)
                .try_for_each(|(columns, text)| self.page.text(row, *columns.start(), &text, &ruled))?;
        }
        Ok(())
    }
}
