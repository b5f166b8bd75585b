//! How much each room is used, as a table and a chart, and how many rooms are in use hour by hour.

use itertools::Itertools;
use rust_xlsxwriter::{Chart, ChartFont, ChartFormat, ChartSolidFill, ChartType, Color};

use super::Report;
use super::canvas::{Cell, Listing, Page, Pager, Paper, Written, style};
use crate::audit::occupancy::{rooms_in_use, usage};
use crate::model::{Scale, Slot, View};
use crate::text::msg;

const MOST_ROOMS_IN_CHART: usize = 40;
const CHART_ROWS: u32 = 15;
const ROW_HEIGHT: u32 = 20;
const HEADER: [&str; 6] =
    ["head-room", "head-seats", "head-meetings", "head-weekly-hours", "head-week-share", "head-seat-use"];

pub fn draw(report: &Report) -> Written<Page> {
    let (problem, language) = (report.problem(), report.language);
    let opening_hours = report.audit.opening_hours();
    let usages = problem.physical_rooms().map(|room| usage(report.audit, room, opening_hours));
    let rows = usages.sorted_by(|a, b| b.week_share.total_cmp(&a.week_share)).map(|usage| {
        let room = &problem[usage.room];
        let (hours, week_share) = (Cell::Decimal(usage.hours), Cell::Share(usage.week_share));
        [
            (&room.name).into(),
            problem[usage.room].known_seats().into(),
            usage.meetings.into(),
            hours,
            week_share,
            usage.seat_use.filter(|_| problem.has_sizes() && !problem[usage.room].lacks_seats).map(Cell::Share).into(),
        ]
    });
    let header = HEADER
        .map(|id| if id == "head-weekly-hours" && problem.scale != Scale::Clock { "head-weekly-periods" } else { id });
    let listing = Listing { fixed_columns: HEADER.len(), ..Listing::new(header, rows) };

    let mut page = report.page(View::Occupancy)?;
    listing.draw(&mut page, Page::TOP)?;
    let name_width = page.width_of(0..=0).max(110);
    page.set_widths([name_width].into_iter().chain(std::iter::repeat_n(136, opening_hours.len().max(5))))?;
    page.set_height(Page::TOP, ROW_HEIGHT + 4)?;
    let mut pager = Pager::new(&page, Paper::Portrait, 0);
    pager.skip(Page::TOP + 1, page.title()? + ROW_HEIGHT + 4);
    for _ in &listing.rows {
        pager.make_room(&mut page, ROW_HEIGHT)?;
        pager.skip(1, ROW_HEIGHT);
    }
    // The pictures under the table have other columns, so its header must not repeat above them.
    page.sheet.set_repeat_rows(0, 0)?;

    let chart_top = Page::TOP + listing.rows.len() as u32 + 1;
    let charted = listing.rows.len().min(MOST_ROOMS_IN_CHART);
    let title = if charted < listing.rows.len() { msg!("chart-busiest", count = charted) } else { msg!("chart-all") };
    page.heading(chart_top, &language.say(&title))?;
    add_chart(&mut page, chart_top + 1, charted as u32, problem.has_sizes())?;
    let bottom = heat_map(report, &mut page, chart_top + 1 + CHART_ROWS, opening_hours)?;
    let pictures = bottom + 1 - chart_top;
    pager.make_room(&mut page, (pictures + 4) * ROW_HEIGHT)?;
    pager.skip(pictures, pictures * ROW_HEIGHT);
    pager.finish(&mut page)?;
    Ok(page)
}

fn add_chart(page: &mut Page, top: u32, rooms: u32, has_sizes: bool) -> Written {
    let sheet = page.language.sheet_name(View::Occupancy);
    let values = |column: u16| (sheet.as_str(), Page::TOP + 1, column, Page::TOP + rooms, column);
    let mut chart = Chart::new(ChartType::Column);
    for (column, colour) in [(4, style::INK), (5, 0xA9C4E4)].into_iter().take(1 + usize::from(has_sizes)) {
        let series = chart
            .add_series()
            .set_name((sheet.as_str(), Page::TOP, column))
            .set_categories(values(0))
            .set_values(values(column));
        series.set_gap(60).set_format(ChartFormat::new().set_solid_fill(ChartSolidFill::new().set_color(colour)));
    }
    chart.y_axis().set_num_format("0%").set_min(0.0).set_max(1.0);
    chart.x_axis().set_label_interval(1).set_font(ChartFont::new().set_size(8).set_rotation(-60));
    chart.legend().set_position(rust_xlsxwriter::ChartLegendPosition::Top);
    chart.set_width(page.width() - 12).set_height(CHART_ROWS * ROW_HEIGHT - 6);
    (top..top + CHART_ROWS).try_for_each(|row| page.set_height(row, ROW_HEIGHT))?;
    page.sheet.insert_chart(top, 0, &chart).map(drop)
}

/// Returns its last row.
fn heat_map(report: &Report, page: &mut Page, top: u32, opening_hours: &[Slot]) -> Written<u32> {
    let (language, rooms) = (report.language, report.problem().physical_rooms().count());
    let header = style::centred_header();
    page.heading(top, &language.say(&msg!("heat-map", rooms = rooms)))?;
    page.text(top + 1, 0, &language.word("head-time"), &header)?;
    (1..)
        .zip(opening_hours)
        .try_for_each(|(column, open)| page.text(top + 1, column, &language.day(open.day), &header))?;
    for (row, hour) in (top + 2..).zip(opening_hours[0].whole_hours()) {
        page.text(row, 0, &hour.hours_text(), &header)?;
        for (column, open) in (1..).zip(opening_hours) {
            let used = rooms_in_use(report.audit, Slot { day: open.day, ..hour });
            page.number(row, column, used as f64, &style::centred().set_background_color(heat(used, rooms)))?;
        }
    }
    Ok(top + 1 + opening_hours[0].whole_hours().len() as u32)
}

fn heat(used: usize, rooms: usize) -> Color {
    const SHADES: [u32; 7] = [0xFFFFFF, 0xFFF4E0, 0xFFE5BD, 0xFDD197, 0xFBB871, 0xF59A52, 0xEB7A3C];
    Color::RGB(SHADES[(used * (SHADES.len() - 1)).div_ceil(rooms.max(1))])
}
