//! The blank workbook: short instructions, and tables with drop-down lists.

use rust_xlsxwriter::utility::quote_sheet_name;
use rust_xlsxwriter::{DataValidation, DataValidationErrorStyle, DataValidationRule, Format, Formula};

use super::canvas::{Page, Paper, Written, style};
use super::parameters;
use crate::model::{Day, Settings};
use crate::text::Language;

const LAST_ROW: u32 = 5000;

#[derive(Clone, Copy)]
enum Holds {
    Text,
    Count,
    Time,
    Date,
    Day,
    Room,
    /// The ids of the choices.
    OneOf(&'static [&'static str]),
}

/// The id of its title, its width, and what goes in it.
type Column = (&'static str, u32, Holds);

const YES_NO: Holds = Holds::OneOf(&["yes", "no"]);
const ROOMS: [Column; 10] = [
    ("head-room", 120, Holds::Text),
    ("head-seats", 80, Holds::Count),
    ("head-lab", 100, YES_NO),
    ("head-resources", 300, Holds::Text),
    ("head-last-resort", 140, YES_NO),
    ("head-building", 100, Holds::Text),
    ("head-campus", 100, Holds::Text),
    ("head-reserved-for", 140, Holds::Text),
    ("head-parts", 120, Holds::Text),
    ("head-exam-seats", 100, Holds::Count),
];
const CLASSES: [Column; 25] = [
    ("head-code", 100, Holds::Text),
    ("head-section", 65, Holds::Text),
    ("head-title", 200, Holds::Text),
    ("head-enrolment", 80, Holds::Count),
    ("head-day", 95, Holds::Day),
    ("head-start", 60, Holds::Time),
    ("head-end", 60, Holds::Time),
    ("head-needs-lab", 105, YES_NO),
    ("head-resources", 150, Holds::Text),
    ("head-period", 100, Holds::OneOf(&["span-whole", "span-first", "span-second"])),
    ("head-room", 85, Holds::Room),
    ("head-forbidden", 95, Holds::Room),
    ("head-current", 85, Holds::Room),
    ("head-programmes", 100, Holds::Text),
    ("head-teachers", 130, Holds::Text),
    ("head-staff-number", 75, Holds::Text),
    ("head-level", 110, Holds::OneOf(&["level-undergraduate", "level-graduate"])),
    ("head-weeks", 80, Holds::OneOf(&["weeks-odd", "weeks-even"])),
    ("head-first-date", 85, Holds::Date),
    ("head-last-date", 85, Holds::Date),
    ("head-notes", 130, Holds::Text),
    ("head-phase", 60, Holds::Text),
    ("head-campus", 90, Holds::Text),
    ("head-together", 110, Holds::Text),
    ("head-priority", 90, YES_NO),
];
const CLOSURES: [Column; 7] = [
    ("head-room", 120, Holds::Room),
    ("head-day", 110, Holds::Day),
    ("head-start", 70, Holds::Time),
    ("head-end", 70, Holds::Time),
    ("head-reason", 300, Holds::Text),
    ("head-first-date", 95, Holds::Date),
    ("head-last-date", 95, Holds::Date),
];
const EVENTS: [Column; 9] = [
    ("head-event", 240, Holds::Text),
    ("head-date", 95, Holds::Date),
    ("head-start", 70, Holds::Time),
    ("head-end", 70, Holds::Time),
    ("head-people", 80, Holds::Count),
    ("head-resources", 150, Holds::Text),
    ("head-room", 110, Holds::Room),
    ("head-exam", 70, YES_NO),
    ("head-class", 130, Holds::Text),
];
const TEACHERS: [Column; 2] = [("head-teachers", 240, Holds::Text), ("head-resources", 300, Holds::Text)];
const PREFERENCES: [Column; 2] = [("head-subject", 220, Holds::Text), ("head-preferred", 260, Holds::Text)];

pub fn workbook(language: Language) -> Written<Vec<u8>> {
    let pages = [
        instructions(language)?,
        table("sheet-rooms", &ROOMS, language)?,
        table("sheet-classes", &CLASSES, language)?,
        table("sheet-closures", &CLOSURES, language)?,
        table("sheet-events", &EVENTS, language)?,
        table("sheet-teachers", &TEACHERS, language)?,
        table("sheet-preferences", &PREFERENCES, language)?,
        parameters::draw(&language.word("sheet-parameters"), &Settings::default(), language)?,
    ];
    super::bytes_of(pages.map(|page| page.sheet))
}

fn instructions(language: Language) -> Written<Page> {
    let mut page = Page::named(&language.word("sheet-instructions"), language)?;
    page.set_widths([700])?;
    page.text(0, 0, &language.word("instructions-title"), &style::title())?;
    for (row, line) in (1..).zip(language.word("instructions").lines()) {
        let height = page.paragraph(row, 0..=0, line, &style::paragraph())?;
        page.set_height(row, height + 8)?;
    }
    page.sheet.set_screen_gridlines(false);
    page.set_up(Paper::Portrait, 0..=0, 0)?;
    Ok(page)
}

fn table(name: &str, columns: &[Column], language: Language) -> Written<Page> {
    let mut page = Page::named(&language.word(name), language)?;
    page.set_widths(columns.iter().map(|(_, width, _)| *width))?;
    for (column, &(title, _, holds)) in (0..).zip(columns) {
        let number_format = match holds {
            Holds::Count => 0,
            Holds::Time => 20,
            Holds::Date => 14,
            // As text, a room called 5-10 does not turn into a date.
            _ => 49,
        };
        page.sheet.set_column_format(column, &Format::new().set_num_format_index(number_format))?;
        page.text(0, column, &language.word(title), &style::header())?;
        if let Some(validation) = validation(holds, language)? {
            page.sheet.add_data_validation(1, column, LAST_ROW, column, &validation)?;
        }
    }
    page.set_height(0, 40)?;
    page.set_up(Paper::Landscape, 0..=0, 0)?;
    Ok(page)
}

fn validation(holds: Holds, language: Language) -> Written<Option<DataValidation>> {
    // A cell may also hold several days or rooms, so those lists only suggest.
    let suggestion = DataValidation::new().show_error_message(false);
    let strict = DataValidation::new().set_error_style(DataValidationErrorStyle::Warning);
    Ok(Some(match holds {
        Holds::Text | Holds::Time | Holds::Date => return Ok(None),
        Holds::Count => strict.allow_whole_number(DataValidationRule::GreaterThanOrEqualTo(0)),
        Holds::OneOf(ids) => strict.allow_list_strings(&ids.iter().map(|id| language.word(id)).collect::<Vec<_>>())?,
        Holds::Day => suggestion.allow_list_strings(&Day::ALL.map(|day| language.day(day)))?,
        Holds::Room => suggestion.allow_list_formula(Formula::new(format!(
            "{}!$A$2:$A$2001",
            quote_sheet_name(&language.word("sheet-rooms"))
        ))),
    }))
}
