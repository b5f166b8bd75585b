//! The allocation grid: for each day, a line for each room, with time running across.

mod band;
mod look;

use itertools::Itertools;
use rust_xlsxwriter::{FormatAlign, FormatBorder};

use super::Report;
use super::canvas::style::{self, SMALL_POINTS};
use super::canvas::{Axis, Page, Paper, Written, measure};
use crate::model::{Day, Problem, Slot, Time, View};
use band::Band;
use look::{Look, Palette};

const LEGEND_ROW: u32 = Page::TOP;
const HOURS_ROW: u32 = Page::TOP + 1;
const ROW_HEIGHT: u32 = 22;
const LABEL_COLUMNS: u16 = 3;
/// Tried in order, until each day fits one page. Wider lines print smaller, so more of them fit.
const PIXELS_PER_MINUTE: [f64; 5] = [1.3, 1.45, 1.6, 1.75, 1.9];
/// Room for the legend.
const SHORTEST_AXIS_HOURS: u32 = 12;

pub fn draw(report: &Report) -> Written<Option<Page>> {
    let problem = report.problem();
    let open = widened(problem.opening_hours()[0]);
    let has_meetings = |day: &Day| report.audit.allocation.placed().any(|(id, _)| problem[id].slot.day == *day);
    let days: Vec<Vec<Band>> =
        Day::ALL.into_iter().filter(has_meetings).map(|day| band::of_day(report, Slot { day, ..open })).collect();
    if days.is_empty() {
        return Ok(None);
    }
    let axis =
        Axis::new(LABEL_COLUMNS, open, 1, days.iter().flatten().flat_map(|band| &band.blocks).map(|block| block.slot));
    let longest_name = problem.physical_rooms().map(|room| measure::width(&problem[room].name, 11)).max().unwrap_or(0);
    let labels = [76, longest_name.clamp(56, 150) + 8, 58];
    let space_at = |scale: f64| {
        Paper::Landscape.height_at(labels.iter().sum::<u32>() + (f64::from(axis.minutes()) * scale) as u32)
            - 2 * ROW_HEIGHT
    };
    let height_at = |bands: &[Band], scale: f64| bands.iter().map(|band| band.height(scale, labels[1])).sum::<u32>();
    let fits = |&scale: &f64| days.iter().all(|bands| height_at(bands, scale) <= space_at(scale));
    let scale = PIXELS_PER_MINUTE.into_iter().find(fits).unwrap_or(PIXELS_PER_MINUTE[1]);

    let mut page = report.page(View::Grid)?;
    page.set_widths(labels.into_iter().chain(axis.widths(scale)))?;
    page.title_with(&report.purpose(View::Grid))?;
    let palette = Palette::new();
    header(&mut page, &axis, &palette, &days, problem)?;
    let (mut row, mut breaks, mut used) = (HOURS_ROW + 1, Vec::new(), 0);
    for bands in &days {
        // A long day is shared evenly among its pages.
        let whole = height_at(bands, scale);
        let even_share = whole / whole.div_ceil(space_at(scale) * 19 / 20);
        for (index, band) in bands.iter().enumerate() {
            let height = band.height(scale, labels[1]);
            let is_full = if index == 0 {
                used + whole > space_at(scale)
            } else {
                whole > space_at(scale) && (used >= even_share || used + height > space_at(scale))
            };
            if is_full && used > 0 {
                breaks.push(row);
                used = 0;
            }
            draw_band(report, &mut page, &axis, &palette, band, row, height)?;
            (row, used) = (row + band.lanes, used + height);
        }
    }
    page.set_up(Paper::Landscape, LEGEND_ROW..=HOURS_ROW, LABEL_COLUMNS)?;
    page.print(LEGEND_ROW..=row - 1, &breaks)?;
    Ok(Some(page))
}

fn widened(open: Slot) -> Slot {
    let end = Time::at_hour(open.end.hour_rounded_up().max(open.start.hour() + SHORTEST_AXIS_HOURS));
    Slot { start: Time::at_hour(open.start.hour().min(end.hour() - SHORTEST_AXIS_HOURS)), end, ..open }
}

fn header(page: &mut Page, axis: &Axis, palette: &Palette, days: &[Vec<Band>], problem: &Problem) -> Written {
    let language = page.language;
    page.block(
        LEGEND_ROW..=LEGEND_ROW,
        0..=LABEL_COLUMNS - 1,
        &if problem.has_sizes() { language.word("legend") } else { language.word("legend-unsized") },
        &style::cell().set_font_size(SMALL_POINTS),
    )?;
    let shown = Look::legend(days.iter().flatten().flat_map(|band| &band.blocks).map(|block| block.look));
    let texts = shown.iter().map(|(_, id)| language.word(id)).collect_vec();
    let places = page.columns_for(LABEL_COLUMNS, texts.iter().map(|text| measure::width(text, SMALL_POINTS) + 6));
    for (((look, _), text), columns) in shown.iter().zip(&texts).zip(places) {
        page.block(LEGEND_ROW..=LEGEND_ROW, columns, text, palette.format(*look))?;
    }
    for (column, id) in (0..).zip(["head-day", "head-room", "head-seats"]) {
        page.text(HOURS_ROW, column, &language.word(id), &style::centred_header().set_font_size(10))?;
    }
    // Whole columns carry the lines, which saves writing every empty cell.
    let ruled = style::ruled(style::FAINT_RULE);
    let on_the_hour = ruled.clone().set_border_left(FormatBorder::Thin).set_border_left_color(style::FAINT_RULE);
    for (start, columns) in axis.hours(1) {
        columns.clone().try_for_each(|column| {
            page.sheet
                .set_column_format(column, if column == *columns.start() { &on_the_hour } else { &ruled })
                .map(drop)
        })?;
        page.block(
            HOURS_ROW..=HOURS_ROW,
            columns,
            &problem.scale.start_text(start),
            &style::header().set_align(FormatAlign::Left),
        )?;
    }
    [LEGEND_ROW, HOURS_ROW].into_iter().try_for_each(|row| page.set_height(row, ROW_HEIGHT))
}

fn draw_band(
    report: &Report,
    page: &mut Page,
    axis: &Axis,
    palette: &Palette,
    band: &Band,
    top: u32,
    height: u32,
) -> Written {
    let (room, rows) = (&report.problem()[band.room], top..=top + band.lanes - 1);
    rows.clone().try_for_each(|row| page.set_height(row, height / band.lanes))?;
    let label = &palette.labels[band.day.index() % 2];
    page.block(rows.clone(), 0..=0, &report.language.day(band.day), label)?;
    page.block(rows.clone(), 1..=1, &room.name, label)?;
    page.block(rows.clone(), 2..=2, "", label)?;
    if let Some(seats) = report.problem().seats(band.room) {
        page.number(top, 2, seats, label)?;
    }
    band.blocks.iter().try_for_each(|block| {
        let rows = block.lane.map_or(rows.clone(), |lane| top + lane..=top + lane);
        page.block(rows, axis.columns(block.slot.start, block.slot.end), &block.text, palette.format(block.look))
    })
}
