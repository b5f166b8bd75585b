//! The parameters sheet, and the same settings given as flags.

use std::time::Duration;

use super::record::Record;
use crate::model::{Calendar, CellRef, Parameter, Settings, View};
use crate::read::limits;
use crate::read::notation::{self, DateOrder, Parsed};
use crate::read::table::Table;
use crate::read::vocabulary::Field;
use crate::text::{Fact, Language, Notice, closest, msg, squeeze};
use crate::workbook::Value;

pub fn read(table: &Table, settings: &mut Settings, notices: &mut Vec<Notice>) {
    let language = table.reading.tongue.language();
    let mut seen = Vec::new();
    for mut record in table.records().filter(|record| record.value(Field::Setting).is_some()) {
        if let Some(parameter) = record.require(Field::Parameter, |name| named(&name.shown(), language)) {
            if seen.contains(&parameter) {
                record.fault(Field::Parameter, msg!("parameter-repeated", found = record.text(Field::Parameter)));
            }
            seen.push(parameter);
            record.read(Field::Setting, |value| set(settings, parameter, value, language));
        }
        notices.append(&mut record.faults);
    }
}

/// The cell for the value of each parameter that the table names.
pub fn cells(table: &Table) -> Vec<(Parameter, CellRef)> {
    let language = table.reading.tongue.language();
    let cell =
        |record: Record| Some((named(&record.text(Field::Parameter), language).ok()?, record.cell(Field::Setting)));
    table.records().filter_map(cell).collect()
}

/// What is wrong with the semester's two dates together. `cells` are those of the parameters.
pub fn check_semester(settings: &Settings, cells: &[(Parameter, CellRef)]) -> Option<Notice> {
    let last = settings.semester_ends?;
    let cell = cells.iter().rfind(|(parameter, _)| *parameter == Parameter::SemesterEnds).map(|(_, cell)| cell.clone());
    let Some(first) = settings.semester_starts else {
        return Some(Notice::warning(cell, msg!("semester-without-start")));
    };
    let is_possible = first <= last && (last - first).num_weeks() + 1 < Calendar::MAX_WEEKS.into();
    let message = msg!("bad-semester", start = first.to_string(), end = last.to_string());
    (!is_possible).then(|| Notice::error(cell, message))
}

/// By its key, or by its name in either language, with or without the unit in brackets.
pub fn named(name: &str, language: Language) -> Parsed<Parameter> {
    let bare = |name: &str| squeeze(name.split('(').next().unwrap_or_default());
    let typed = bare(name);
    let label = |language: Language, key: &str| language.word(&format!("parameter-{key}"));
    let is_it =
        |key: &str| squeeze(key) == typed || Language::ALL.iter().any(|&language| bare(&label(language, key)) == typed);
    Parameter::KEYS.iter().find(|(key, _)| is_it(key)).map(|(_, parameter)| *parameter).ok_or_else(|| {
        let labels = Parameter::KEYS.map(|(key, _)| label(language, key));
        match closest(name, labels.iter().map(String::as_str)) {
            Some(near) => msg!("parameter-unknown-near", found = name, near = near),
            None => msg!("parameter-unknown", found = name),
        }
    })
}

pub fn set(settings: &mut Settings, parameter: Parameter, value: &Value, language: Language) -> Parsed<()> {
    let order = if language == Language::Portuguese { DateOrder::DayFirst } else { DateOrder::Unknown };
    let weights = &mut settings.weights;
    match parameter {
        Parameter::Waste => weights.waste = up_to(value, limits::WEIGHT / 100.0)?,
        Parameter::RoomChange => weights.room_change = up_to(value, limits::WEIGHT)?,
        Parameter::LastResort => weights.last_resort = up_to(value, limits::WEIGHT)?,
        Parameter::Moving => weights.moving = up_to(value, limits::WEIGHT)?,
        Parameter::Crowding => weights.crowding = up_to(value, limits::WEIGHT)?,
        Parameter::SameDayChange => weights.same_day_change = up_to(value, limits::WEIGHT)?,
        Parameter::Distance => weights.distance = up_to(value, limits::WEIGHT)?,
        Parameter::StudentLeft => weights.student_left = up_to(value, limits::WEIGHT / 100.0)?,
        Parameter::TeacherRooms => weights.teacher_rooms = up_to(value, limits::WEIGHT)?,
        Parameter::TeacherBuildings => weights.teacher_buildings = up_to(value, limits::WEIGHT)?,
        Parameter::CohortRooms => weights.cohort_rooms = up_to(value, limits::WEIGHT)?,
        Parameter::CohortBuildings => weights.cohort_buildings = up_to(value, limits::WEIGHT)?,
        Parameter::BackToBack => weights.back_to_back = up_to(value, limits::WEIGHT)?,
        Parameter::Gap => settings.gap = up_to(value, 240.0)?.ceil() as u32,
        Parameter::CrowdedAbove => weights.crowded_above = percentage(value)?,
        Parameter::ToleratedExcess => settings.tolerated_excess = percentage(value)?,
        Parameter::Fresh => settings.fresh = notation::yes_no(value)?,
        Parameter::Keep => settings.keep = notation::yes_no(value)?,
        Parameter::Plan => settings.plan = notation::yes_no(value)?,
        Parameter::TimeLimit => settings.time_limit = Some(Duration::from_secs_f64(up_to(value, 86_400.0)?)),
        Parameter::Opens => settings.opens = Some(notation::time(value)?),
        Parameter::Closes => settings.closes = Some(notation::end_time(value)?),
        Parameter::SemesterStarts => settings.semester_starts = Some(notation::date(value, order)?),
        Parameter::SemesterEnds => settings.semester_ends = Some(notation::date(value, order)?),
        Parameter::SecondHalfStarts => settings.second_half_starts = Some(notation::date(value, order)?),
        Parameter::LessonMinutes => settings.lesson_minutes = Some(up_to(value, 600.0)?.round().max(1.0) as u32),
        Parameter::Intranet => settings.intranet = Some(value.shown().trim().into()),
        Parameter::Calendars => settings.calendars = Some(value.shown().trim().into()),
        Parameter::LeftOut => {
            settings.left_out =
                notation::items(&value.shown()).iter().map(|name| view(name, language)).collect::<Parsed<_>>()?;
        }
    }
    Ok(())
}

fn up_to(value: &Value, most: f64) -> Parsed<f64> {
    let number = notation::decimal(value)?;
    if number <= most {
        Ok(number)
    } else {
        Err(msg!("number-too-big", found = notation::quoted(value), most = most as u64))
    }
}

/// Excel stores a typed `10%` as 0.1, and nobody means a tenth of one percent.
fn percentage(value: &Value) -> Parsed<f64> {
    let number = up_to(value, 100.0)?;
    Ok(if matches!(value, Value::Number(_)) && number < 1.0 { (number * 1e8).round() / 1e6 } else { number })
}

fn view(name: &str, language: Language) -> Parsed<View> {
    let optional = || View::ALL.into_iter().filter(|view| view.is_optional());
    let is_it =
        |view: &View| Language::ALL.iter().any(|language| squeeze(&language.sheet_name(*view)) == squeeze(name));
    let choices = || Fact::list(optional().map(|view| language.sheet_name(view)));
    optional().find(is_it).ok_or_else(|| msg!("view-unknown", found = name, choices = choices()))
}
