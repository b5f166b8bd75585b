//! The parameters sheet, with the values in effect and a word on each.

use itertools::Itertools;
use rust_xlsxwriter::{DataValidation, FormatAlign};

use super::canvas::{Cell, Page, Paper, Written, measure, style};
use crate::model::{Parameter, Settings};
use crate::text::Language;

pub fn draw(name: &str, settings: &Settings, language: Language) -> Written<Page> {
    let mut page = Page::named(name, language)?;
    page.set_widths([260, 140, 660])?;
    for (column, id) in (0..).zip(["head-parameter", "head-value", "head-meaning"]) {
        page.text(0, column, &language.word(id), &style::header())?;
    }
    let value_cell =
        style::cell().set_text_wrap().set_align(FormatAlign::Center).set_background_color(style::EDITABLE_FILL);
    for (row, (key, parameter)) in (1..).zip(Parameter::KEYS) {
        page.text(row, 0, &language.word(&format!("parameter-{key}")), &style::text_cell())?;
        match value(settings, parameter, language) {
            Cell::Decimal(number) => page.number(row, 1, number, &value_cell),
            Cell::Text(text) => page.text(row, 1, &text, &value_cell),
            _ => page.text(row, 1, "", &value_cell),
        }?;
        let meaning = language.word(&format!("meaning-{key}"));
        page.text(row, 2, &meaning, &style::cell().set_text_wrap())?;
        page.fit_row(row, measure::BODY_POINTS, [(2, meaning)])?;
        if matches!(parameter, Parameter::Fresh | Parameter::Keep | Parameter::Plan) {
            let answers = DataValidation::new().allow_list_strings(&[language.word("yes"), language.word("no")])?;
            page.sheet.add_data_validation(row, 1, row, 1, &answers)?;
        }
    }
    page.set_up(Paper::Landscape, 0..=0, 0)?;
    Ok(page)
}

/// Of a parameter that is a plain number.
pub fn number(settings: &Settings, parameter: Parameter) -> Option<f64> {
    match value(settings, parameter, Language::English) {
        Cell::Decimal(number) => Some(number),
        Cell::Text(text) => text.parse().ok(),
        _ => None,
    }
}

/// What belongs to one run, such as starting over, is not written down for the next.
fn value(settings: &Settings, parameter: Parameter, language: Language) -> Cell {
    let weights = &settings.weights;
    // As a number, 0.5 would be read back as 50%.
    let percentage =
        |percent: f64| if percent > 0.0 && percent < 1.0 { percent.to_string().into() } else { Cell::Decimal(percent) };
    let yes_no = |is_on: bool| language.word(if is_on { "yes" } else { "no" }).into();
    match parameter {
        Parameter::Waste => Cell::Decimal(weights.waste),
        Parameter::RoomChange => Cell::Decimal(weights.room_change),
        Parameter::LastResort => Cell::Decimal(weights.last_resort),
        Parameter::Moving => Cell::Decimal(weights.moving),
        Parameter::Crowding => Cell::Decimal(weights.crowding),
        Parameter::SameDayChange => Cell::Decimal(weights.same_day_change),
        Parameter::Distance => Cell::Decimal(weights.distance),
        Parameter::StudentLeft => Cell::Decimal(weights.student_left),
        Parameter::TeacherRooms => Cell::Decimal(weights.teacher_rooms),
        Parameter::TeacherBuildings => Cell::Decimal(weights.teacher_buildings),
        Parameter::CohortRooms => Cell::Decimal(weights.cohort_rooms),
        Parameter::CohortBuildings => Cell::Decimal(weights.cohort_buildings),
        Parameter::BackToBack => Cell::Decimal(weights.back_to_back),
        Parameter::Gap => Cell::Decimal(settings.gap.into()),
        Parameter::CrowdedAbove => percentage(weights.crowded_above),
        Parameter::ToleratedExcess => percentage(settings.tolerated_excess),
        Parameter::Fresh => yes_no(false),
        Parameter::Keep => yes_no(settings.keep),
        Parameter::Plan => yes_no(settings.plan),
        Parameter::TimeLimit | Parameter::Intranet | Parameter::Calendars => Cell::Empty,
        Parameter::Opens => settings.opens.map(|time| time.to_string()).into(),
        Parameter::Closes => settings.closes.map(|time| time.to_string()).into(),
        Parameter::SemesterStarts => settings.semester_starts.map(|date| date.to_string()).into(),
        Parameter::SemesterEnds => settings.semester_ends.map(|date| date.to_string()).into(),
        Parameter::SecondHalfStarts => settings.second_half_starts.map(|date| date.to_string()).into(),
        Parameter::LessonMinutes => {
            settings.lesson_minutes.map_or(Cell::Empty, |minutes| Cell::Decimal(minutes.into()))
        }
        Parameter::LeftOut => settings.left_out.iter().map(|&view| language.sheet_name(view)).join(", ").into(),
    }
}
