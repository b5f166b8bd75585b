//! The plan: two printed pages for someone who will read nothing else. What does not fit follows them, on screen only.

mod brief;
mod sections;

use std::ops::RangeInclusive;

use itertools::Itertools;
use rust_xlsxwriter::{
    Chart, ChartDataLabel, ChartFont, ChartFormat, ChartLegendPosition, ChartSolidFill, ChartType, Format, FormatAlign,
};

use super::Report;
use super::canvas::{Cell, Page, Pager, Paper, Written, measure, style};
use crate::model::View;
use crate::text::msg;
pub use sections::{Section, Sections, sections};

const WIDTHS: [u32; 8] = [150, 90, 90, 90, 90, 90, 90, 130];
const PRINTED_PAGES: usize = 2;
const HEADING_HEIGHT: u32 = 36;
const CHART_HEIGHT: u32 = 190;
const SERIES_COLOURS: [u32; 3] = [style::INK, 0xEB7A3C, 0xFDD197];

struct Planning {
    page: Page,
    pager: Pager,
}

/// A row that is measured, and not yet written.
struct Line {
    cells: Vec<(RangeInclusive<u16>, Cell)>,
    format: Format,
    height: u32,
}

pub fn draw(report: &Report) -> Written<Option<Page>> {
    let Some(Sections { short, rooms, losers }) = sections(report) else { return Ok(None) };
    let mut page = report.page(View::Planning)?;
    page.set_widths(WIDTHS)?;
    let mut pager = Pager::new(&page, Paper::Portrait, 0);
    pager.skip(Page::TOP, page.title()?);
    let mut sheet = Planning { page, pager };
    for sentence in report.plan_in_brief() {
        let banner =
            style::cell().set_text_wrap().set_bold().set_font_size(12).set_background_color(style::HEADER_FILL);
        let line = sheet.line(vec![report.language.say(&sentence).into()], banner, 13);
        sheet.write(&Line { height: line.height + 8, ..line })?;
    }
    sheet.write(&sheet.remark(&report.plan_caveats().iter().map(|caveat| report.language.say(caveat)).join(" ")))?;
    for section in &short {
        sheet.section(section)?;
    }
    let unprinted = sheet.start_of(&rooms)?;
    let Planning { mut page, pager } = sheet;
    let mut row = pager.next_row();
    pager.finish(&mut page)?;
    let mut sheet = Planning { pager: Pager::new(&page, Paper::Portrait, row), page };
    unprinted.iter().try_for_each(|line| sheet.write(line))?;
    row = sheet.pager.next_row();
    if let Some(losers) = &losers {
        sheet.page.heading(row, &losers.heading)?;
        sheet.pager.skip(1, HEADING_HEIGHT);
        sheet.lines(losers).iter().try_for_each(|line| sheet.write(line))?;
    }
    Ok(Some(sheet.page))
}

impl Planning {
    /// It is kept on one page.
    fn section(&mut self, section: &Section) -> Written {
        let lines = self.lines(section);
        let chart_height = if section.charted.is_empty() { 0 } else { CHART_HEIGHT };
        self.heading(section, chart_height + lines.iter().map(|line| line.height).sum::<u32>())?;
        let (remarks, table) = lines.split_at(lines.len() - section.rows.len() - 1);
        remarks.iter().try_for_each(|line| self.write(line))?;
        if chart_height > 0 {
            let row = self.pager.add_row(&mut self.page, chart_height)?;
            self.chart(section, row)?;
        }
        table.iter().try_for_each(|line| self.write(line))
    }

    /// Writes as much as the printed pages hold, and gives the rest.
    fn start_of(&mut self, section: &Section) -> Written<Vec<Line>> {
        const FIRST_LINES: usize = 6;
        let mut lines = self.lines(section);
        let header = lines.len() - section.rows.len() - 1;
        let all: u32 = lines.iter().map(|line| line.height).sum();
        if self.pager.page_number() < PRINTED_PAGES && !self.pager.fits(HEADING_HEIGHT + all) {
            self.pager.turn(&mut self.page)?;
        }
        self.heading(section, lines.iter().take(FIRST_LINES).map(|line| line.height).sum())?;
        let more = |count: usize| self.remark(&self.page.language.say(&msg!("plan-more-on-screen", count = count)));
        let mut used = if self.pager.fits(all) { 0 } else { more(lines.len()).height };
        let fitting = lines.iter().take_while(|line| {
            used += line.height;
            self.pager.fits(used)
        });
        let printed = fitting.count().max(header + 1);
        let rest = lines.split_off(printed);
        lines.extend((!rest.is_empty()).then(|| more(rest.len())));
        lines.iter().try_for_each(|line| self.write(line))?;
        Ok(rest)
    }

    fn heading(&mut self, section: &Section, height_under: u32) -> Written {
        self.pager.make_room(&mut self.page, HEADING_HEIGHT + height_under)?;
        let row = self.pager.skip(1, HEADING_HEIGHT);
        self.page.heading(row, &section.heading).map(drop)
    }

    /// The remarks, the header and the rows.
    fn lines(&self, section: &Section) -> Vec<Line> {
        let remarks = (!section.remarks.is_empty()).then(|| self.remark(&section.remarks.join(" ")));
        let has_long_end = section.header.last() == Some(&"head-losers");
        let row = |cells: Vec<Cell>, format: Format, points: u32| {
            if has_long_end { self.line(cells, format, points) } else { self.plain_line(cells, format, points) }
        };
        let titles = section.header.iter().map(|id| self.page.language.word(id).into()).collect();
        let header = row(titles, style::header(), measure::BOLD_POINTS);
        let rows = section.rows.iter().map(|cells| row(cells.clone(), style::text_cell(), measure::BODY_POINTS));
        remarks.into_iter().chain([header]).chain(rows).collect()
    }

    fn remark(&self, text: &str) -> Line {
        self.line(vec![text.into()], style::aside(), measure::BODY_POINTS)
    }

    /// Its last cell runs to the edge of the page.
    fn line(&self, cells: Vec<Cell>, format: Format, points: u32) -> Line {
        let last = cells.len() as u16 - 1;
        let span = |column: u16| column..=if column == last { self.page.last_column() } else { column };
        self.measured((0..).map(span).zip(cells).collect(), format, points)
    }

    fn plain_line(&self, cells: Vec<Cell>, format: Format, points: u32) -> Line {
        self.measured((0..).map(|column| column..=column).zip(cells).collect(), format, points)
    }

    fn measured(&self, cells: Vec<(RangeInclusive<u16>, Cell)>, format: Format, points: u32) -> Line {
        let height = |(columns, cell): &(RangeInclusive<u16>, Cell)| {
            measure::height(cell.text(), points, self.page.width_of(columns.clone()) * 49 / 50)
        };
        Line { height: cells.iter().map(height).max().unwrap_or(0), cells, format }
    }

    fn write(&mut self, line: &Line) -> Written {
        let row = self.pager.add_row(&mut self.page, line.height)?;
        let centred = line.format.clone().set_align(FormatAlign::Center);
        let number = |pattern: &str| style::cell().set_align(FormatAlign::Center).set_num_format(pattern);
        for (columns, cell) in &line.cells {
            let (column, is_figure) = (*columns.start(), *columns.start() > 0 && columns.start() == columns.end());
            match cell {
                Cell::Whole(value) => self.page.number(row, column, *value, &number("0")),
                Cell::Decimal(value) => self.page.number(row, column, *value, &number("0.0")),
                Cell::Share(value) => self.page.number(row, column, *value, &number("0%")),
                _ => self.page.block(
                    row..=row,
                    columns.clone(),
                    cell.text(),
                    if is_figure { &centred } else { &line.format },
                ),
            }?;
        }
        Ok(())
    }

    /// In its own row, from the table right under it.
    fn chart(&mut self, section: &Section, row: u32) -> Written {
        let (sheet, header) = (self.page.language.sheet_name(View::Planning), row + 1);
        let values = |column: u16| (sheet.as_str(), header + 1, column, header + section.rows.len() as u32, column);
        let mut chart = Chart::new(ChartType::Column);
        for (&column, colour) in section.charted.iter().zip(SERIES_COLOURS) {
            chart
                .add_series()
                .set_name((sheet.as_str(), header, column as u16))
                .set_categories(values(0))
                .set_values(values(column as u16))
                .set_data_label(ChartDataLabel::new().show_value().set_font(ChartFont::new().set_size(9)))
                .set_gap(70)
                .set_format(ChartFormat::new().set_solid_fill(ChartSolidFill::new().set_color(colour)));
        }
        chart.y_axis().set_major_gridlines(false).set_hidden(true);
        chart.legend().set_position(ChartLegendPosition::Top);
        chart.set_alt_text(&section.heading).set_width(self.page.width() - 12).set_height(CHART_HEIGHT - 8);
        self.page.sheet.insert_chart(row, 0, &chart).map(drop)
    }
}
