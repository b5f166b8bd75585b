//! What kind of table a row of titles heads.

use itertools::Itertools;

use crate::read::choices::Choices;
use crate::read::title::{self, Title};
use crate::read::vocabulary::{self, Field, Idea, Tongue, Word, mentions};
use crate::text::fold;
use crate::workbook::Sheet;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Rooms,
    Classes,
    Closures,
    /// What needs rooms on a date: talks, defences and exams.
    Events,
    Parameters,
    Preferences,
    /// What each teacher needs of a room.
    Teachers,
    /// The clock of the period codes.
    Periods,
    /// What staff say that some values mean.
    Meanings,
    /// Classes and their students, with no times.
    Counts,
    /// A JúpiterWeb export.
    Enrolments,
    FirstYear,
    Unknown,
}

/// By known and chosen titles alone, without a look at the values.
pub fn kind_by_titles(titles: &[Title], sheet: &Sheet, choices: &Choices) -> Kind {
    use Field::*;
    let field_of = |title: &Title| match choices.of(sheet, title).filter(|choice| choice.is_firm) {
        Some(choice) => choice.meaning().map(|meaning| meaning.field),
        None => title.known_field(),
    };
    let fields: Vec<Field> = titles.iter().filter_map(field_of).collect();
    let has = |wanted: &[Field]| fields.iter().any(|field| wanted.contains(field));
    let timed = has(&[Schedule, Weekday]) || (has(&[Day]) && has(&[Start, End])) || (has(&[Start]) && has(&[End]));
    let coded = has(&[Code, Course, Section]);
    let names_closures = mentions(&fold(&sheet.label).replace(|c: char| c.is_ascii_digit(), " "), Word::Closures);
    let says_when = timed || has(&[Day, FirstDate, Dates]) || (names_closures && titles.iter().any(is_of_date));
    let closes = (names_closures && (has(&[Room]) || says_when)) || (has(&[Room]) && has(&[Reason]) && says_when);
    let kinds = [
        (has(&[Setting]) && has(&[Means]), Kind::Meanings),
        (has(&[Parameter]) && has(&[Setting]), Kind::Parameters),
        (has(&[Period]) && has(&[Start]) && has(&[End]) && !coded && !has(&[Room]), Kind::Periods),
        (coded && has(&[Quota]) && has(&[Students]), Kind::Enrolments),
        (!has(&[Assigned]) && head_events(titles, sheet), Kind::Events),
        (closes && !coded && !has(&[Seats]), Kind::Closures),
        (timed && (coded || (has(&[Name]) && has(&[Students, Places]))), Kind::Classes),
        (has(&[Preferred]) && has(&[Whose, Programme, Code, Course]), Kind::Preferences),
        (!timed && has(&[Seats]) && !has(&[Course]) && has(&[Room, Name, Code]), Kind::Rooms),
        (!timed && has(&[Room]) && has(&[Places]) && !coded, Kind::Rooms),
        (has(&[Teacher]) && has(&[Resources]) && !has(&[Room]) && !coded && has_no_times(titles), Kind::Teachers),
        (coded && has(&[FirstYear]), Kind::FirstYear),
        (coded && has(&[Students, Places]), Kind::Counts),
    ];
    kinds.into_iter().find(|(fits, _)| *fits).map_or(Kind::Unknown, |(_, kind)| kind)
}

/// Timetables have events and dates too, so it takes people, a mark for exams, or the sheet's name as well.
fn head_events(titles: &[Title], sheet: &Sheet) -> bool {
    const MOST_COLUMNS: usize = 12;
    if titles.len() > MOST_COLUMNS || !titles.iter().any(|title| vocabulary::is(&fold(&title.text), Word::Event)) {
        return false;
    }
    let has = |field| titles.iter().any(|title| event_field(title) == Some(field));
    let has_people = titles.iter().any(|title| vocabulary::is(&fold(&title.text), Word::People));
    let is_named_so = vocabulary::is(&fold(&sheet.label), Word::Event);
    let has_dates = has(Field::Dates) || (!has(Field::Day) && (has(Field::Start) || has(Field::FirstDate)));
    has_dates && (has_people || has(Field::Exam) || is_named_so)
}

/// What a column of a table of events holds.
pub fn event_field(title: &Title) -> Option<Field> {
    let folded = fold(&title.text);
    match title.known_field() {
        _ if vocabulary::is(&folded, Word::Event) => Some(Field::Name),
        _ if vocabulary::is(&folded, Word::People) => Some(Field::Students),
        _ if is_of_date(title) => Some(Field::Dates),
        None if is_only(title, Idea::Exam) => Some(Field::Exam),
        Some(Field::Course) => Some(Field::Code),
        Some(Field::Places) => Some(Field::Students),
        Some(Field::Pin) => Some(Field::Room),
        Some(Field::Name) => Some(Field::Notes),
        known => known,
    }
}

pub fn is_of_date(title: &Title) -> bool {
    title.known.is_none() && is_only(title, Idea::Date)
}

/// Whether its one word has this idea.
fn is_only(title: &Title, idea: Idea) -> bool {
    title.word_count() == 1 && Tongue::ALL.into_iter().any(|tongue| title.in_tongue(tongue).ideas.has(idea))
}

/// It takes few columns to say what a teacher needs. A timetable under strange titles has more.
fn has_no_times(titles: &[Title]) -> bool {
    const MOST_COLUMNS: usize = 6;
    titles.len() <= MOST_COLUMNS && kind_by_words(titles) != Kind::Classes
}

/// What the words of the titles speak of. The values may yet show it to be something else.
pub fn kind_by_words(titles: &[Title]) -> Kind {
    use Idea::*;
    let tongue = title::tongue_of(titles);
    let titles = titles.iter().map(|title| title.in_tongue(tongue)).collect_vec();
    let with =
        |ideas: &'static [Idea]| titles.iter().filter(|title| title.ideas.has_any(ideas)).map(|title| title.index);
    // Each of the two in a title of its own.
    let both = |first, second| with(first).any(|one| with(second).any(|other| one != other));
    let what = &[Code, Course, Section, Name, Event, Reference, Subject, Description];
    let has_week = titles.iter().filter(|title| title.day().is_some()).count() >= 3;
    let kinds = [
        (both(what, &[Day, Time, Schedule, Start]) || (has_week && with(what).count() > 0), Kind::Classes),
        (both(&[Room, Building, Name, Code, Id, Number, Lesson], &[Capacity, Size, Offered]), Kind::Rooms),
        (both(&[Course, Section, Reference], &[Students]), Kind::Counts),
        (both(&[Preferred], &[Programme, Course]), Kind::Preferences),
    ];
    kinds.into_iter().find(|(fits, _)| *fits).map_or(Kind::Unknown, |(_, kind)| kind)
}
