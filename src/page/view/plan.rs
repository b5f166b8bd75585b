//! The plan, with the sentences and tables that its sheet has.

use serde::Serialize;

use crate::job::{Answer, Error};
use crate::page::desk::{self, Reading};
use crate::page::state::State;
use crate::report::Cell;
use crate::report::planning::{self, Section, Sections};
use crate::text::{Fact, Language, Message};

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct PlanView {
    brief: Vec<String>,
    caveats: Vec<String>,
    sections: Vec<SectionView>,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
struct SectionView {
    heading: String,
    remarks: Vec<String>,
    header: Vec<String>,
    rows: Vec<Vec<String>>,
    /// The bars of its chart, if it has one. The first column names their groups.
    series: Vec<Series>,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
struct Series {
    name: String,
    values: Vec<f64>,
}

pub fn plan(reading: &Reading, state: &State) -> Result<PlanView, Error> {
    let (input, language) = (reading.input(), reading.input().language);
    let mut answer = reading.require_seated(state)?.answer(input, Answer::brief)?;
    desk::add_plan(&mut answer);
    let report = answer.report();
    let in_words = |sentences: Vec<Message>| sentences.iter().map(|sentence| language.say(sentence)).collect();
    let sections = planning::sections(&report).into_iter();
    let sections = sections.flat_map(|Sections { short, rooms, .. }| short.into_iter().chain([rooms]));
    Ok(PlanView {
        brief: in_words(report.plan_in_brief()),
        caveats: in_words(report.plan_caveats()),
        sections: sections.map(|section| section_view(section, language)).collect(),
    })
}

fn section_view(section: Section, language: Language) -> SectionView {
    let header: Vec<String> = section.header.iter().map(|id| language.word(id)).collect();
    let series = |&column: &usize| Series {
        name: header[column].clone(),
        values: section.rows.iter().map(|row| if let Cell::Whole(count) = row[column] { count } else { 0.0 }).collect(),
    };
    SectionView {
        series: section.charted.iter().map(series).collect(),
        rows: section.rows.iter().map(|row| row.iter().map(|cell| text_of(cell, language)).collect()).collect(),
        heading: section.heading,
        remarks: section.remarks,
        header,
    }
}

fn text_of(cell: &Cell, language: Language) -> String {
    match cell {
        Cell::Whole(number) => format!("{number:.0}"),
        Cell::Decimal(number) => language.fact(&Fact::Decimal(*number)),
        Cell::Share(share) => format!("{:.0}%", (100.0 * share).round()),
        other => other.text().to_owned(),
    }
}
