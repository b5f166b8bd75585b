//! The workbook to complete: what was understood, in our standard tables, with the missing facts marked.

mod classes;
mod events;
mod meanings;
mod rooms;
mod table;

use itertools::Itertools;

use super::canvas::{Page, Paper, Written, style};
use super::carried::{self, Assembled, Names};
use super::{Report, manifest, parameters, questions, reading};
use crate::model::View;
use crate::text::{Level, Message, msg};
use crate::workbook::stamp::questions::{KEEP_ACCEPTED, KEEP_SUBJECT};
use crate::workbook::{Memory, Missing, Question, Reply, stamp};

/// The reports that need no sizes, so that the first drop is already of use.
const USEFUL_ALREADY: [View; 4] = [View::Broken, View::Grid, View::ByRoom, View::FreeRooms];

impl Report<'_> {
    /// As an .xlsx file.
    pub fn draft(&self) -> Written<Assembled> {
        if self.input.lacks(Missing::Classes) || self.input.lacks(Missing::Times) {
            let drawing = |report: &Report, carried: &(dyn Fn() -> Written<Vec<Page>> + Sync)| {
                report.draft_of(report.tables_to_explain(carried()?)?, false)
            };
            carried::assemble(self, &drawing)
        } else {
            Ok(Assembled { bytes: self.draft_of(self.standard_tables()?, true)?, losses: Vec::new() })
        }
    }

    fn draft_of(&self, (steps, tables): ([Message; 3], Vec<Page>), is_understood: bool) -> Written<Vec<u8>> {
        let has_rooms_in_force = self.audit.figures.placed > 0 && is_understood;
        let mut views = Vec::new();
        let mut reports = Vec::new();
        for view in USEFUL_ALREADY.into_iter().filter(|_| has_rooms_in_force).chain([View::Notices]) {
            if let Some(page) = self.draw(view)? {
                views.push(view);
                reports.push(page);
            }
        }
        let purpose = self.language.word(match (has_rooms_in_force, is_understood) {
            (true, _) => "about-questions-with-offer",
            (_, true) => "about-questions-of-draft",
            _ => "about-questions",
        });
        let offer = has_rooms_in_force.then(offer_to_keep);
        let asked = offer.into_iter().chain(self.input.questions.iter().cloned()).collect_vec();
        let questions = questions::draw(&asked, &purpose, self.language)?;
        let open = self.input.open_questions().count();
        let first_step =
            if is_understood { msg!("draft-answer-first", count = open) } else { msg!("draft-answer", count = open) };
        let steps = (open > 0).then_some(first_step).into_iter().chain(steps).collect_vec();
        let instructions = self.instructions(&steps, is_understood, has_rooms_in_force, &views)?;
        let pages = [instructions].into_iter().chain(questions).chain(tables).chain(reports).collect_vec();
        let manifest = if is_understood {
            manifest::draw(&pages, Some(stamp::DRAFT), &Memory::default())?
        } else {
            manifest::draw(&pages, None, &carried::memory(self))?
        };
        super::bytes_of(pages.into_iter().map(|page| page.sheet).chain([manifest]))
    }

    fn standard_tables(&self) -> Written<([Message; 3], Vec<Page>)> {
        let (input, language) = (self.input, self.language);
        let mut names = Names::besides_reports(&self.problem().settings);
        let mut tables = vec![rooms::rooms(input), classes::sizes(input)];
        tables.extend(classes::meetings(input));
        tables.extend(
            rooms::closures(input).into_iter().chain(rooms::period_clock(input)).chain(meanings::meanings(input)),
        );
        tables.extend(events::events(input));
        let mut pages: Vec<Page> =
            tables.iter().map(|table| table.draw(&names.claim(&table.name), language)).try_collect()?;
        pages.push(parameters::draw(
            &names.claim(&language.word("sheet-parameters")),
            &input.problem.settings,
            language,
        )?);
        let labels = input.sheets.iter().map(|sheet| sheet.label.clone()).collect_vec();
        pages.push(reading::draw(input, &labels, &language.word("about-reading-of-draft"))?);

        let [seats, sizes] = [0, 1].map(|position| tables[position].cells_to_fill());
        let rooms_step =
            if input.lacks(Missing::Rooms) { msg!("draft-list-rooms") } else { msg!("draft-seats", count = seats) };
        Ok(([rooms_step, msg!("draft-students", count = sizes), msg!("draft-drop")], pages))
    }

    fn tables_to_explain(&self, carried: Vec<Page>) -> Written<([Message; 3], Vec<Page>)> {
        let mut pages = vec![reading::draw(
            self.input,
            &carried::SheetNames::of(self.input).of_input,
            &self.language.sheet_purpose(View::Reading),
        )?];
        pages.extend(carried);
        Ok(([msg!("draft-choose"), msg!("draft-needed"), msg!("draft-drop-again")], pages))
    }

    fn instructions(
        &self,
        steps: &[Message],
        is_understood: bool,
        offers_to_keep: bool,
        views: &[View],
    ) -> Written<Page> {
        let language = self.language;
        let mut page = Page::named(&language.word("sheet-instructions"), language)?;
        page.set_widths([150, 590])?;
        let title = if is_understood { language.word("draft-title") } else { language.word("draft-unread-title") };
        page.block(0..=0, 0..=1, &title, &style::title())?;
        page.set_height(0, 40)?;
        let mut row = 0;
        if offers_to_keep {
            page.heading(1, &language.word("draft-keep-heading"))?;
            page.link(2, 0, View::Questions)?;
            page.paragraph(2, 1..=1, &language.word("draft-keep"), &style::paragraph())?;
            page.heading(3, &language.word("draft-best-heading"))?;
            row = 3;
        }
        for (number, step) in (1..).zip(steps) {
            row += 1;
            let height =
                page.paragraph(row, 0..=1, &format!("{number}. {}", language.say(step)), &style::paragraph())?;
            page.set_height(row, height + 10)?;
        }
        let faults = self.notices.iter().filter(|notice| notice.level == Level::Error).take(3);
        for fault in faults {
            row += 1;
            page.paragraph(row, 0..=1, &language.notice(fault), &style::paragraph().set_font_color(style::ALARM))?;
        }
        page.heading(row + 1, &language.word("draft-meanwhile"))?;
        let doubts = self.input.columns.iter().filter(|column| column.doubt.is_some()).count();
        let on_reading = if doubts > 0 {
            language.say(&msg!("attention-doubts", count = doubts))
        } else {
            language.word("about-reading-briefly")
        };
        let purposes = views.iter().map(|&view| (view, self.purpose(view)));
        for (row, (view, purpose)) in (row + 2..).zip([(View::Reading, on_reading)].into_iter().chain(purposes)) {
            page.link(row, 0, view)?;
            page.paragraph(row, 1..=1, &purpose, &style::paragraph())?;
        }
        page.sheet.set_screen_gridlines(false);
        page.set_paper(Paper::Portrait);
        Ok(page)
    }
}

fn offer_to_keep() -> Question {
    let reply = |key: &str, label: Message| Reply { key: key.to_owned(), label: label.into(), effect: None };
    Question {
        id: String::new(),
        subject: KEEP_SUBJECT.to_owned(),
        cell: None,
        text: msg!("ask-keep").into(),
        replies: vec![reply(KEEP_ACCEPTED, msg!("option-keep")), reply("no", msg!("option-fill-in"))],
        is_answered: false,
    }
}
