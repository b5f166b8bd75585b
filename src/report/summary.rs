//! The first sheet: the result in plain words, what needs attention, and where to find the rest.

use itertools::Itertools;
use rust_xlsxwriter::FormatAlign;

use super::Report;
use super::canvas::{Page, Paper, Written, style};
use crate::audit::{Audit, Figures};
use crate::model::{Allocation, View};
use crate::text::{Fact, Level, Message, msg};
use crate::workbook::ColumnReading;

const MOST_FAULTS_SHOWN: usize = 10;

struct Summary<'a> {
    report: &'a Report<'a>,
    page: Page,
    row: u32,
}

pub fn draw(report: &Report, views: &[View]) -> Written<Page> {
    let mut page = report.page(View::Summary)?;
    page.set_widths([150, 170, 130, 130, 130])?;
    page.title()?;
    let mut summary = Summary { report, page, row: Page::TOP };
    summary.verdict()?;
    summary.attention(views)?;
    summary.figures()?;
    if let Some(current) = report.current {
        summary.comparison(current)?;
    }
    if let Some(afresh) = report.afresh {
        summary.gain_afresh(afresh)?;
    }
    summary.heading("summary-sheets")?;
    views.iter().try_for_each(|&view| {
        summary.linked(
            view,
            &if view == View::Reading { report.language.word("about-reading-briefly") } else { report.purpose(view) },
        )
    })?;
    summary.row += 1;
    let names = report.input.files.iter().map(|file| file.file_name().unwrap_or_default().display().to_string());
    summary.say(&msg!("summary-files", files = Fact::short_list(names, 20)))?;
    if report.proof.is_some() {
        summary.say(&msg!("summary-drop-again"))?;
    }
    summary.page.set_up(Paper::Portrait, 0..=0, 0)?;
    summary.page.sheet.set_print_fit_to_pages(1, 1);
    Ok(summary.page)
}

impl Summary<'_> {
    fn next_row(&mut self) -> u32 {
        self.row += 1;
        self.row - 1
    }

    fn say(&mut self, message: &Message) -> Written {
        let row = self.next_row();
        self.page
            .paragraph(
                row,
                0..=4,
                &self.report.language.say(message),
                &style::paragraph().set_align(FormatAlign::VerticalCenter),
            )
            .map(drop)
    }

    fn heading(&mut self, id: &str) -> Written {
        let row = self.next_row();
        self.page.heading(row, &self.report.language.word(id)).map(drop)
    }

    fn linked(&mut self, view: View, text: &str) -> Written {
        let row = self.next_row();
        self.page.link(row, 0, view)?;
        self.page.paragraph(row, 1..=4, text, &style::paragraph()).map(drop)
    }

    fn verdict(&mut self) -> Written {
        let (report, row) = (self.report, self.next_row());
        let is_fine = report.unplaced() + report.broken() + report.dates.without_room().count() == 0;
        let banner = style::centred().set_bold().set_font_size(14).set_background_color(if is_fine {
            0xD9EFDA
        } else {
            0xFCE3DF
        });
        self.page.block(row..=row, 0..=4, &report.language.say(&report.headline()), &banner)?;
        self.page.set_height(row, 54)?;
        let faults = report.input.notices.iter().filter(|notice| notice.level == Level::Error).collect_vec();
        if !faults.is_empty() {
            self.say(&msg!("summary-faults", count = faults.len()))?;
        }
        for notice in faults.into_iter().take(MOST_FAULTS_SHOWN) {
            let (row, text) = (self.next_row(), format!("• {}", report.language.notice(notice)));
            self.page.paragraph(row, 0..=4, &text, &style::paragraph().set_font_color(style::ALARM))?;
        }
        let unexplained = report.input.explanations.iter().filter(|entry| entry.means.is_empty()).count();
        if unexplained > 0 {
            self.say(&msg!("summary-unexplained", count = unexplained))?;
        }
        report.quality().iter().try_for_each(|sentence| self.say(sentence))
    }

    fn attention(&mut self, views: &[View]) -> Written {
        let (report, audit) = (self.report, self.report.audit);
        let warnings = report.notices.iter().filter(|notice| notice.level == Level::Warning).count();
        let (unplaced, broken, moved) = (report.unplaced(), report.broken(), audit.figures.moved);
        let open = report.input.open_questions().count();
        let is_asked = |column: &ColumnReading| {
            report.input.open_questions().any(|question| question.cell.as_ref() == Some(&column.cell))
        };
        let doubts = report
            .input
            .columns
            .iter()
            .filter(|column| column.doubt.is_some() && !column.is_ours && !is_asked(column))
            .count();
        let (exceptions, left_out) = (report.dates.entries.len(), report.dates.without_room().count());
        let changes = super::moves::changes(report).len();
        let points = [
            (View::Questions, open, msg!("attention-questions", count = open)),
            (View::Reading, doubts, msg!("attention-doubts", count = doubts)),
            (View::Broken, broken, msg!("attention-broken", count = broken)),
            (View::Unplaced, unplaced, msg!("attention-unplaced", count = unplaced)),
            (View::Exceptions, left_out, msg!("attention-unplaced-on-dates", count = left_out)),
            (View::Exceptions, exceptions, msg!("attention-exceptions", count = exceptions)),
            (View::Moves, moved, msg!("attention-moved", count = moved)),
            (View::Moves, if changes > moved { changes } else { 0 }, msg!("attention-changes", count = changes)),
            (View::Notices, audit.overfull(), msg!("attention-overfull", count = audit.overfull())),
            (View::Notices, warnings, msg!("attention-warnings", count = warnings)),
        ];
        self.heading("summary-attention")?;
        let points = points.into_iter().filter(|(view, count, _)| *count > 0 && views.contains(view)).collect_vec();
        if points.is_empty() {
            return self.say(&msg!("attention-nothing"));
        }
        points.iter().try_for_each(|(view, _, message)| self.linked(*view, &report.language.say(message)))
    }

    fn figures(&mut self) -> Written {
        let (report, figures) = (self.report, self.report.audit.figures);
        self.heading("summary-figures")?;
        self.line("figure-placed", "#,##0", &[figures.placed as f64])?;
        self.line("figure-unplaced", "#,##0", &[report.unplaced() as f64])?;
        if report.problem().has_sizes() {
            self.line("figure-seat-use", "0.0%", &[figures.seat_use()])?;
        }
        self.line("figure-changes", "#,##0", &[figures.room_changes as f64])?;
        let weights = &report.problem().settings.weights;
        for (id, weight, count) in [
            ("figure-teacher-rooms", weights.teacher_rooms, figures.spread.teacher_rooms),
            ("figure-teacher-buildings", weights.teacher_buildings, figures.spread.teacher_buildings),
            ("figure-cohort-rooms", weights.cohort_rooms, figures.spread.cohort_rooms),
            ("figure-cohort-buildings", weights.cohort_buildings, figures.spread.cohort_buildings),
            ("figure-back-to-back", weights.back_to_back, figures.spread.rooms_back_to_back),
        ] {
            if weight > 0.0 {
                self.line(id, "#,##0", &[count as f64])?;
            }
        }
        if report.is_repair() {
            let id = if report.problem().settings.keep { "figure-moved-kept" } else { "figure-moved" };
            self.line(id, "#,##0", &[figures.moved as f64])?;
        }
        if report.input.excluded_rows > 0 {
            self.line("figure-excluded", "#,##0", &[report.input.excluded_rows as f64])?;
        }
        if report.input.absent_rows > 0 {
            self.line("figure-absent", "#,##0", &[report.input.absent_rows as f64])?;
        }
        if !report.problem().has_sizes() {
            return Ok(());
        }
        self.line("figure-waste", "#,##0.0", &[figures.waste])?;
        self.line("figure-cost", "#,##0.0", &[figures.cost])?;
        self.say(&msg!("summary-terms"))
    }

    fn comparison(&mut self, current: &Audit) -> Written {
        let (report, language) = (self.report, self.report.language);
        self.heading("summary-comparison")?;
        let row = self.next_row();
        self.page.block(row..=row, 0..=2, "", &style::header())?;
        for (column, id) in [(3, "side-current"), (4, "side-proposed")] {
            self.page.text(row, column, &language.word(id), &style::header().set_align(FormatAlign::Right))?;
        }
        let both = |figure: &dyn Fn(&Audit) -> f64| [figure(current), figure(report.audit)];
        if report.problem().has_sizes() {
            self.line("figure-waste", "#,##0.0", &both(&|audit| audit.figures.waste))?;
            self.line("figure-seat-use", "0.0%", &both(&|audit| audit.figures.seat_use()))?;
        }
        self.line("figure-changes", "#,##0", &both(&|audit| audit.figures.room_changes as f64))?;
        self.line("figure-broken", "#,##0", &both(&|audit| audit.broken().count() as f64))?;
        self.line(
            "figure-unplaced",
            "#,##0",
            &both(&|audit| (audit.figures.unplaced + report.input.unread.len()) as f64),
        )?;
        if !report.problem().has_sizes() || report.problem().settings.keep {
            return Ok(());
        }
        let [before, after] = Figures::over_common(report.problem(), &current.allocation, &report.audit.allocation);
        self.say(&msg!(
            "summary-gain",
            count = before.placed,
            waste = change(before.waste, after.waste),
            cost = change(before.cost, after.cost)
        ))
    }

    fn gain_afresh(&mut self, afresh: &Allocation) -> Written {
        let (problem, kept) = (self.report.problem(), &self.report.audit.allocation);
        let [before, after] = Figures::over_common(problem, kept, afresh);
        self.heading("summary-afresh")?;
        if after.cost >= before.cost - 1e-6 {
            return self.say(&msg!("afresh-gains-nothing"));
        }
        self.say(&msg!(
            "afresh-gains",
            count = kept.placed().filter(|&(id, room)| afresh[id] != Some(room)).count(),
            waste = change(before.waste, after.waste),
            before = before.room_changes,
            after = after.room_changes
        ))
    }

    fn line(&mut self, id: &str, pattern: &str, values: &[f64]) -> Written {
        let row = self.next_row();
        self.page.block(row..=row, 0..=2, &self.report.language.word(id), &style::cell())?;
        (3..).zip(values).try_for_each(|(column, &value)| {
            self.page.number(row, column, value, &style::cell().set_bold().set_num_format(pattern))
        })
    }
}

fn change(before: f64, after: f64) -> Message {
    match 100.0 * (before - after) / before {
        _ if (before - after).abs() < 1e-6 => msg!("change-none"),
        _ if before <= 0.0 => msg!("change-from-nothing", after = after),
        gain if gain > 0.0 => msg!("change-down", percent = gain),
        loss => msg!("change-up", percent = -loss),
    }
}
