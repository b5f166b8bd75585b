//! What kind of table a row of titles heads.

use super::choices::Choices;
use super::title::Title;
use super::{Basis, Draft, assign, classes, clues, rooms, times};
use crate::read::vocabulary::{Field, Idea, Word, mentions};
use crate::text::fold;
use crate::workbook::Sheet;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Rooms,
    Classes,
    Closures,
    Parameters,
    Preferences,
    /// The clock of the period codes.
    Periods,
    /// Staff's choices of how to read the other tables.
    Choices,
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
    let field_of = |title: &Title| match choices.of(sheet, title) {
        Some(choice) => choice.meaning.map(|meaning| meaning.field),
        None => title.known_field(),
    };
    let fields: Vec<Field> = titles.iter().filter_map(field_of).collect();
    let has = |wanted: &[Field]| fields.iter().any(|field| wanted.contains(field));
    let timed = has(&[Schedule, Weekday]) || (has(&[Day]) && has(&[Start, End])) || (has(&[Start]) && has(&[End]));
    let coded = has(&[Code, Course, Section]);
    let names_closures = mentions(&fold(&sheet.label).replace(|c: char| c.is_ascii_digit(), " "), Word::Closures);
    let says_when = timed || has(&[Day, FirstDate, Dates]);
    let closes = (names_closures && (has(&[Room]) || says_when)) || (has(&[Room]) && has(&[Reason]) && says_when);
    let kinds = [
        (has(&[Header]) && has(&[ReadAs]), Kind::Choices),
        (has(&[Parameter]) && has(&[Setting]), Kind::Parameters),
        (has(&[Period]) && has(&[Start]) && has(&[End]) && !coded && !has(&[Day]), Kind::Periods),
        (coded && has(&[Quota]) && has(&[Students]), Kind::Enrolments),
        (closes && !coded && !has(&[Seats]), Kind::Closures),
        (timed && (coded || (has(&[Name]) && has(&[Students, Places]))), Kind::Classes),
        (has(&[Preferred]) && has(&[Whose, Programme, Code, Course]), Kind::Preferences),
        (!timed && has(&[Seats]) && !has(&[Course]) && has(&[Room, Name, Code]), Kind::Rooms),
        (!timed && has(&[Room]) && has(&[Places]) && !coded, Kind::Rooms),
        (coded && has(&[FirstYear]), Kind::FirstYear),
        (coded && has(&[Students, Places]), Kind::Counts),
    ];
    kinds.into_iter().find(|(fits, _)| *fits).map_or(Kind::Unknown, |(_, kind)| kind)
}

/// Reads the table as each kind that it could be, and keeps the first that has what its kind needs.
pub(super) fn decide(mut blank: Draft, by_titles: Kind) -> (Kind, Draft) {
    assign::apply_choices(&mut blank);
    let is_open = matches!(by_titles, Kind::Classes | Kind::Counts | Kind::Preferences | Kind::Unknown);
    if is_open || (by_titles == Kind::Rooms && speaks_of_classes(&blank)) {
        let draft = classes::read(blank.copy());
        let has_name = draft.has(Field::Code) || draft.has(Field::Prefix);
        let has_students =
            draft.position(Field::Students).is_some_and(|at| !draft.profiles[at].title().ideas.has(Idea::Capacity));
        if by_titles == Kind::Classes || (has_name && times::are_given(&draft)) {
            return (Kind::Classes, draft);
        } else if has_name
            && has_students
            && speaks_of_classes(&blank)
            && matches!(by_titles, Kind::Counts | Kind::Unknown)
        {
            return (Kind::Counts, counts_only(draft));
        }
    }
    match by_titles {
        Kind::Rooms => (Kind::Rooms, rooms::read(blank)),
        Kind::Closures => (Kind::Closures, times::read_closures(blank)),
        Kind::Unknown | Kind::Counts => by_clues(blank, by_titles),
        _ => (by_titles, by_titles_alone(blank)),
    }
}

fn by_clues(blank: Draft, by_titles: Kind) -> (Kind, Draft) {
    let as_rooms = rooms::read(blank.copy());
    let names_rooms = blank
        .profiles
        .iter()
        .any(|profile| profile.title().ideas.has_any(&[Idea::Room, Idea::Capacity, Idea::Building]));
    if as_rooms.has(Field::Room) && as_rooms.has(Field::Seats) && names_rooms {
        return (Kind::Rooms, as_rooms);
    }
    let mut as_preferences = blank.copy();
    let candidates = assign::by_clues(&as_preferences, clues::PREFERENCES, |_, _| true);
    assign::take_best(&mut as_preferences, candidates);
    if as_preferences.has(Field::Preferred) && as_preferences.has(Field::Whose) {
        (Kind::Preferences, as_preferences)
    } else if by_titles == Kind::Counts {
        (Kind::Counts, by_titles_alone(blank))
    } else {
        (Kind::Unknown, blank)
    }
}

fn speaks_of_classes(draft: &Draft) -> bool {
    let has_idea = |ideas: &[Idea]| draft.profiles.iter().any(|profile| profile.title().ideas.has_any(ideas));
    has_idea(&[Idea::Course, Idea::Section, Idea::Reference])
        || (has_idea(&[Idea::Students]) && !has_idea(&[Idea::Room]))
}

fn counts_only(mut draft: Draft) -> Draft {
    use Field::*;
    for profile in &mut draft.profiles {
        if !matches!(profile.column.field(), Some(Code | Prefix | Catalogue | Section | Name | Students | Term | Year))
        {
            profile.column.read_as(None);
            profile.column.doubt = None;
        }
    }
    draft
}

/// For the tables that only we and JúpiterWeb write.
fn by_titles_alone(mut draft: Draft) -> Draft {
    for profile in draft.profiles.iter_mut().filter(|profile| profile.is_free()) {
        (profile.column.meaning, profile.column.basis) =
            (profile.title().known.map(|(meaning, _)| meaning), Basis::KnownTitle);
    }
    if !draft.has(Field::Code) {
        draft.rename(Field::Course, Some(Field::Code));
    }
    draft.rename(Field::Places, Some(Field::Students));
    draft
}
