//! The allocation grid: for each day, a line for each room, with time running across.

mod band;
mod look;

use itertools::Itertools;
use rust_xlsxwriter::{FormatAlign, FormatBorder};

use super::Report;
use super::canvas::style::{self, SMALL_POINTS};
use super::canvas::{Axis, Page, Pager, Paper, Written, measure};
use crate::model::{Day, RoomId, Slot, Time, View};
use band::Band;
pub use look::Fill;
use look::{Look, Palette};

const PAPER: Paper = Paper::Landscape;
/// Its 9-point type then prints at 8.1. More rooms take more pages, never smaller type.
const PRINT_PERCENT: u32 = 90;
const ROW_HEIGHT: u32 = 20;
const LABEL_COLUMNS: u16 = 3;
const DAY_WIDTH: u32 = 34;
const SEATS_WIDTH: u32 = 36;
/// Room for the legend.
const SHORTEST_AXIS_HOURS: u32 = 8;
const MOST_GROWTH: f64 = 2.2;

struct Grid<'a> {
    report: &'a Report<'a>,
    page: Page,
    pager: Pager,
    axis: Axis,
    palette: Palette,
    pixels_per_minute: f64,
    name_width: u32,
    building_of: Vec<usize>,
}

pub fn draw(report: &Report) -> Written<Option<Page>> {
    let problem = report.problem();
    let open = widened(report.audit.opening_hours()[0]);
    let building_of = problem.buildings();
    let rooms = problem.physical_rooms().sorted_by_key(|room| building_of[room.0]).collect_vec();
    let has_meetings = |day: &Day| problem.meetings.iter().any(|meeting| meeting.slot.day == *day);
    let days = Day::ALL
        .into_iter()
        .filter(has_meetings)
        .map(|day| (day, bands(report, &rooms, Slot { day, ..open })))
        .collect_vec();
    if days.is_empty() {
        return Ok(None);
    }
    let blocks = days.iter().flat_map(|(_, bands)| bands).flat_map(|band| &band.blocks);
    let axis = Axis::new(LABEL_COLUMNS, open, 1, blocks.clone().map(|block| block.slot));
    let names = days.iter().flat_map(|(_, bands)| bands).map(|band| measure::width(&band.name, SMALL_POINTS));
    let name_width = names.max().unwrap_or(0).clamp(46, 150) + 2;
    let time_width = PAPER.width_at(PRINT_PERCENT) - DAY_WIDTH - name_width - SEATS_WIDTH;
    let pixels_per_minute = f64::from(time_width - 2) / f64::from(axis.minutes());

    let mut page = report.page(View::Grid)?;
    page.set_widths([DAY_WIDTH, name_width, SEATS_WIDTH].into_iter().chain(axis.widths(pixels_per_minute)))?;
    page.title_with(&report.purpose(View::Grid))?;
    let pager = Pager::new(&page, PAPER, Page::TOP).filling(MOST_GROWTH);
    let mut grid =
        Grid { report, page, pager, axis, palette: Palette::new(), pixels_per_minute, name_width, building_of };
    grid.legend(&Look::legend(blocks.map(|block| block.look)))?;
    grid.hours()?;
    grid.pager.repeat_rows_so_far(&mut grid.page)?;
    grid.page.sheet.set_freeze_panes(grid.pager.next_row(), LABEL_COLUMNS)?;
    for (day, bands) in &days {
        grid.day(*day, bands)?;
    }
    let Grid { mut page, pager, .. } = grid;
    pager.finish(&mut page)?;
    Ok(Some(page))
}

fn widened(open: Slot) -> Slot {
    let end = Time::at_hour(open.end.hour_rounded_up().max(open.start.hour() + SHORTEST_AXIS_HOURS));
    Slot { start: Time::at_hour(open.start.hour().min(end.hour() - SHORTEST_AXIS_HOURS)), end, ..open }
}

fn bands(report: &Report, rooms: &[RoomId], open: Slot) -> Vec<Band> {
    rooms.iter().map(|&room| band::of_room(report, room, open)).chain(band::without_room(report, open.day)).collect()
}

impl Grid<'_> {
    fn legend(&mut self, looks: &[(Look, &'static str)]) -> Written {
        let page = &mut self.page;
        let row = self.pager.add_row(page, ROW_HEIGHT)?;
        let language = page.language;
        let key =
            if self.report.problem().has_sizes() { language.word("legend") } else { language.word("legend-unsized") };
        page.block(row..=row, 0..=LABEL_COLUMNS - 1, &key, &style::cell().set_font_size(SMALL_POINTS).set_shrink())?;
        let texts = looks.iter().map(|(_, id)| language.word(id)).collect_vec();
        let places = page.columns_for(LABEL_COLUMNS, texts.iter().map(|text| measure::width(text, SMALL_POINTS) + 6));
        for (((look, _), text), columns) in looks.iter().zip(&texts).zip(places) {
            page.block(row..=row, columns, text, self.palette.format(*look))?;
        }
        Ok(())
    }

    fn hours(&mut self) -> Written {
        let page = &mut self.page;
        let row = self.pager.add_row(page, ROW_HEIGHT)?;
        for (column, id) in (0..).zip(["head-day", "head-room", "head-seats-short"]) {
            page.text(row, column, &page.language.word(id), &style::centred_header().set_font_size(SMALL_POINTS))?;
        }
        // Whole columns carry the lines, which saves writing every empty cell.
        let ruled = style::ruled(style::FAINT_RULE);
        let on_the_hour = ruled.clone().set_border_left(FormatBorder::Thin).set_border_left_color(style::FAINT_RULE);
        let header = style::header().set_font_size(10).set_align(FormatAlign::Left);
        for (start, columns) in self.axis.hours(1) {
            for column in columns.clone() {
                page.sheet.set_column_format(column, if column == *columns.start() { &on_the_hour } else { &ruled })?;
            }
            page.block(row..=row, columns, &self.report.problem().scale.start_text(start), &header)?;
        }
        self.exact_hours()
    }

    /// Only their widths show when the columns start. With this hidden row, the sheet can be read back by itself.
    fn exact_hours(&mut self) -> Written {
        let row = self.pager.skip(1, 0);
        for (column, start, end) in self.axis.stretches() {
            let slot = Slot { day: Day::Monday, start, end, scale: self.report.problem().scale };
            self.page.text(row, column, &slot.hours_text(), &style::hidden_text())?;
        }
        self.page.sheet.set_row_hidden(row).map(drop)
    }

    fn day(&mut self, day: Day, bands: &[Band]) -> Written {
        let heights = bands
            .iter()
            .map(|band| band.lanes * band.lane_height(self.pixels_per_minute, self.name_width))
            .collect_vec();
        let is_long = heights.iter().sum::<u32>() + ROW_HEIGHT > self.pager.page_height();
        let mut first = 0;
        while first < bands.len() {
            let end = first + self.bands_for_a_page(&bands[first..], &heights[first..]);
            let needed = if is_long { self.pager.page_height() } else { ROW_HEIGHT + heights.iter().sum::<u32>() };
            self.pager.make_room(&mut self.page, needed)?;
            self.heading(day, if is_long { &bands[first..end] } else { &[] })?;
            for (band, height) in bands[first..end].iter().zip(&heights[first..end]) {
                self.band(day, band, height / band.lanes)?;
            }
            first = end;
        }
        Ok(())
    }

    /// A long day is shared evenly among its pages. One ends with a building, if any ends near enough to its share.
    fn bands_for_a_page(&self, bands: &[Band], heights: &[u32]) -> usize {
        let space = self.pager.page_height() - ROW_HEIGHT;
        let whole: u32 = heights.iter().sum();
        if whole <= space {
            return bands.len();
        }
        let share = whole / whole.div_ceil(space);
        let building = |band: &Band| band.room.map(|room| self.building_of[room.0]);
        let mut best = (u32::MAX, 1);
        let mut used = 0;
        for (count, (band, next)) in (1..).zip(bands.iter().tuple_windows()) {
            used += heights[count - 1];
            if used > space {
                break;
            }
            let splits_a_building = if building(band) == building(next) { space / 4 } else { 0 };
            best = best.min((used.abs_diff(share) + splits_a_building, count));
        }
        best.1
    }

    /// The day, and the buildings of these bands.
    fn heading(&mut self, day: Day, bands: &[Band]) -> Written {
        let problem = self.report.problem();
        let buildings = bands
            .iter()
            .filter_map(|band| band.room)
            .map(|room| &problem[room].building)
            .filter(|name| !name.is_empty())
            .dedup()
            .collect_vec();
        let mut text = self.page.language.day(day);
        if let (Some(first), Some(last)) = (buildings.first(), buildings.last()) {
            let names = if buildings.len() <= 3 { buildings.iter().join(", ") } else { format!("{first} … {last}") };
            text += &format!(" · {}: {names}", self.page.language.word("head-building"));
        }
        let row = self.pager.add_row(&mut self.page, ROW_HEIGHT)?;
        let format = style::cell().set_bold().set_font_color(0xFFFFFF).set_background_color(style::INK);
        self.page.block(row..=row, self.page.all_columns(), &text, &format)
    }

    fn band(&mut self, day: Day, band: &Band, lane_height: u32) -> Written {
        let top = self.pager.next_row();
        for _ in 0..band.lanes {
            self.pager.add_elastic_row(lane_height);
        }
        let rows = top..=top + band.lanes - 1;
        let page = &mut self.page;
        let label = &self.palette.labels[day.index() % 2];
        page.block(rows.clone(), 0..=0, &page.language.day(day).chars().take(3).collect::<String>(), label)?;
        if let Some(room) = band.room {
            page.block(rows.clone(), 1..=1, &band.name, label)?;
            page.block(rows.clone(), 2..=2, "", label)?;
            if let Some(seats) = self.report.problem()[room].known_seats() {
                page.number(top, 2, seats, label)?;
            }
        } else {
            page.block(rows.clone(), 1..=2, &band.name, &label.clone().set_bold().set_font_color(style::ALARM))?;
        }
        for block in &band.blocks {
            let rows = block.lane.map_or(rows.clone(), |lane| top + lane..=top + lane);
            page.block(
                rows,
                self.axis.columns(block.slot.start, block.slot.end),
                &block.text,
                self.palette.format(block.look),
            )?;
        }
        Ok(())
    }
}
