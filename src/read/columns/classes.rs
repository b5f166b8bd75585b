//! The reading of a table of classes: which columns name a class, and which one has its students.

use itertools::Itertools;
use rustc_hash::{FxHashMap, FxHashSet};

use super::assign::{self, Candidate, KNOWN_TITLE};
use super::profile::{Profile, Shape};
use super::{Basis, Draft, Meaning, clues, cycle, times};
use crate::read::notation::{self, Hours, Notation, Pattern};
use crate::read::vocabulary::{self, Field, Idea, Word};
use crate::text::{fold, msg, squeeze};
use crate::workbook::Value;

pub(super) fn read(mut draft: Draft) -> Draft {
    draft.is_standard = has_standard_titles(&draft);
    settle_chosen_synonyms(&mut draft);
    join_prefix_and_number(&mut draft);
    cycle::read(&mut draft);
    times::read_weekdays(&mut draft);

    let is_standard = draft.is_standard;
    let mut candidates = assign::by_known_titles(&draft, clues::CLASSES, is_class_field);
    candidates.retain(|candidate| is_standard || suits_an_export(&draft, candidate));
    candidates.iter_mut().for_each(|candidate| course_as_code(&draft, candidate));
    candidates.extend(assign::by_clues(&draft, clues::CLASSES, |field, profile| {
        !is_standard || may_be_inferred(field, profile)
    }));
    if draft.has(Field::Prefix) {
        candidates.retain(|candidate| candidate.meaning.field != Field::Code);
    }
    assign::take_best(&mut draft, candidates);
    assign::settle_misfits(&mut draft, is_class_field, is_essential);

    choose_section(&mut draft);
    fall_back_for_code(&mut draft);
    choose_students(&mut draft);
    find_statuses(&mut draft);
    times::settle(&mut draft);
    cycle::drop_idle_year(&mut draft);
    let is_inferred = |field| draft.position(field).is_some_and(|at| draft.profiles[at].title().known.is_none());
    draft.is_standard &= !is_inferred(Field::Section) && !draft.has(Field::Prefix);
    draft
}

/// Staff who choose `Disciplina` or `Vagas` mean that column to be used.
fn settle_chosen_synonyms(draft: &mut Draft) {
    for (synonym, meant, otherwise) in
        [(Field::Course, Field::Code, Field::Name), (Field::Places, Field::Students, Field::Places)]
    {
        for position in draft.positions(synonym) {
            draft.column(position).meaning = Some(if draft.has(meant) { otherwise } else { meant }.into());
        }
    }
}

fn is_class_field(field: Field) -> bool {
    use Field::*;
    let of_other_tables = [
        LastResort,
        Distance,
        Unavailable,
        Parts,
        ReservedFor,
        Reason,
        Parameter,
        Setting,
        Whose,
        Period,
        Sheet,
        Header,
        ReadAs,
        Notation,
        Confirmed,
        Guess,
        Quota,
        FirstYear,
    ];
    // `cycle` reads these by their values.
    !of_other_tables.contains(&field) && ![Half, Term, Phase].contains(&field)
}

/// Known titles name the class and its times, and either nearly every title is known, or the table is as plain as our
/// own: its students under a known title too, its days by name and its hours on the clock.
fn has_standard_titles(draft: &Draft) -> bool {
    let titled =
        |field: Field| draft.profiles.iter().filter(move |profile| profile.title().known_field() == Some(field));
    // A few slips do not make a column another's.
    let has = |field: Field| {
        titled(field).any(|profile| profile.cells.distinct.len() < 3 || assign::misfit(profile, field).is_none())
    };
    let has_name = [Field::Code, Field::Course, Field::Section, Field::Name].into_iter().any(has);
    let has_times = [Field::Day, Field::Start, Field::End].into_iter().all(has) || has(Field::Schedule);
    let has_students = has(Field::Students) || has(Field::Places);
    let is_size = |field, _: &Profile| [Field::Students, Field::Places].contains(&field);

    // A result must read as its input did, so the columns that it gains do not count.
    let is_added = |profile: &&Profile| matches!(profile.title().known_field(), Some(Field::Assigned | Field::Pin));
    let own = draft.profiles.iter().filter(|profile| !is_added(profile));
    let is_mostly_known = 4 * own.clone().filter(|profile| profile.title().known.is_some()).count() >= 3 * own.count();
    let is_plain = |profile: &Profile| profile.cells.filled == 0 || profile.cells.share(is_plain_time) >= 0.5;
    let has_plain_times = || titled(Field::Day).all(is_plain) && titled(Field::Schedule).take(1).all(is_plain);
    has_name
        && has_times
        && if has_students {
            is_mostly_known || has_plain_times()
        } else {
            is_mostly_known && assign::by_clues(draft, clues::CLASSES, is_size).is_empty()
        }
}

fn is_plain_time(value: &Value) -> bool {
    let is_on_clock =
        |pattern: &Pattern| matches!(pattern.hours, Hours::Between(..) | Hours::From(_)) && pattern.room.is_none();
    Shape::DayNames.fits(value)
        || Shape::Time.fits(value)
        || notation::patterns(value, Notation::default()).is_ok_and(|found| found.iter().all(is_on_clock))
}

/// In a standard table, a column with another title is the office's own business. These are read all the same, since
/// leaving them out gives a wrong allocation.
fn may_be_inferred(field: Field, profile: &Profile) -> bool {
    use Field::*;
    match field {
        Schedule | Day | Start | End => {
            profile.title().number > 1 || matches!(profile.title().known_field(), Some(Schedule | Day | Start | End))
        }
        Code | Name | Students | Places | Seats | Room | Building | Preferred | Resources | Programme | Notes => false,
        Section => profile.title().ideas.has_any(&[Idea::Section, Idea::Reference]),
        _ => true,
    }
}

/// Elsewhere, a "Turma" may hold the course's whole name, and "Number of weeks" is no list of them.
fn suits_an_export(draft: &Draft, candidate: &Candidate) -> bool {
    let profile = &draft.profiles[candidate.position];
    let is_only_name = || !draft.profiles.iter().any(|other| other.title().ideas.has_any(&[Idea::Code, Idea::Course]));
    match candidate.meaning.field {
        Field::Section => profile.cells.filled == 0 || profile.mostly(Shape::Section) || is_only_name(),
        Field::Weeks => !profile.title().ideas.has_any(&[Idea::Number, Idea::Count]),
        _ => true,
    }
}

/// `Disciplina` is the code unless another column is. In an export, a code by any title beats a wordy one.
fn course_as_code(draft: &Draft, candidate: &mut Candidate) {
    if candidate.meaning.field == Field::Course {
        let is_code = draft.is_standard || draft.profiles[candidate.position].mostly(Shape::Code);
        candidate.meaning.field = Field::Code;
        candidate.score = if is_code { candidate.score - KNOWN_TITLE / 4.0 } else { 0.2 };
    }
}

/// `MATH` and `101` in two columns are one code, unless a third has it whole.
fn join_prefix_and_number(draft: &mut Draft) {
    let find =
        |test: &dyn Fn(&Profile) -> bool| draft.profiles.iter().position(|profile| profile.is_free() && test(profile));
    let is_whole_code = |profile: &Profile| {
        matches!(profile.title().known_field(), Some(Field::Code | Field::Course))
            && profile.mostly(Shape::LetteredCode)
            && !profile.mostly(Shape::Catalogue)
    };
    let is_number = |profile: &Profile| {
        let ideas = profile.title().ideas;
        let is_just = |idea| ideas.has(idea) && profile.title().word_count() <= 1;
        let names_it =
            ideas.has(Idea::Catalogue) || ideas.has(Idea::Course) || is_just(Idea::Number) || is_just(Idea::Code);
        names_it
            && !ideas.has_any(&[Idea::Workload, Idea::Level, Idea::Offered, Idea::Other, Idea::Section, Idea::Size])
            && profile.mostly(Shape::Catalogue)
    };
    let prefix_titled = |ideas: &'static [Idea]| {
        find(&move |profile| profile.title().ideas.has_any(ideas) && profile.mostly(Shape::Prefix))
    };
    let is_english = draft.tongue == vocabulary::Tongue::English;
    let prefix = prefix_titled(&[Idea::Subject]).or_else(|| prefix_titled(&[Idea::Department]).filter(|_| is_english));
    if let (Some(prefix), Some(number), None, None) =
        (prefix, find(&is_number), find(&is_whole_code), draft.position(Field::Code))
    {
        draft.column(prefix).read_as(Some(Field::Prefix));
        draft.column(number).read_as(Some(Field::Catalogue));
    }
}

fn is_essential(draft: &Draft, meaning: Meaning) -> bool {
    match meaning.field {
        Field::Schedule => meaning.number > 0 || !times::are_given(draft),
        Field::Students | Field::Day | Field::Start | Field::End => !draft.has(meaning.field),
        Field::Places => !draft.has(Field::Students),
        _ => false,
    }
}

/// A class has one size. Of the columns that could be the section, the one under which fewest classes have two wins.
fn choose_section(draft: &mut Draft) {
    let (Some(section), Some(size)) = (draft.position(Field::Section), draft.position(Field::Students)) else { return };
    if draft.is_standard || draft.profiles[section].column.basis == Basis::Chosen {
        return;
    }
    let index_of = |position: usize| draft.profiles[position].title().index;
    let rest_of_key = [Field::Code, Field::Prefix, Field::Catalogue, Field::Name, Field::Term]
        .map(|field| draft.position(field).map(index_of));
    let conflicts = |section: usize| {
        let mut sizes: FxHashMap<_, FxHashSet<_>> = FxHashMap::default();
        for row in draft.rows {
            let text = |index: u32| row.get(index).map(|value| value.shown());
            let key = (rest_of_key.map(|index| index.and_then(text)), text(index_of(section)));
            sizes.entry(key).or_default().insert(text(index_of(size)));
        }
        sizes.values().filter(|sizes| sizes.len() > 1).count()
    };
    let rivals = assign::by_clues(draft, clues::CLASSES, |field, _| field == Field::Section);
    let rivals = rivals.iter().filter(|rival| rival.score > 0.5).map(|rival| rival.position).collect_vec();
    if rivals.is_empty() {
        return;
    }
    let best = [section].into_iter().chain(rivals).min_by_key(|&position| conflicts(position)).unwrap_or(section);
    if best != section {
        let [first, second] = [best, section].map(|position| draft.profiles[position].title().label.clone());
        draft.column(section).read_as(None);
        draft.column(section).doubt = None;
        draft.column(best).read_as(Some(Field::Section));
        draft.column(best).doubt(msg!(
            "doubt-two-columns",
            first = first,
            second = second,
            meaning = Meaning::from(Field::Section).name()
        ));
    }
}

fn fall_back_for_code(draft: &mut Draft) {
    let spare_course = draft
        .profiles
        .iter()
        .position(|profile| profile.is_free() && profile.title().known_field() == Some(Field::Course));
    if let Some(position) = spare_course.filter(|_| !draft.has(Field::Name)) {
        draft.column(position).read_as(Some(Field::Name));
    }
    // "Turma" is a section beside a name, but the English "Class" is a code.
    let section_is_code =
        draft.position(Field::Section).is_some_and(|at| squeeze(&draft.profiles[at].title().text) == "class");
    let stand_ins = if section_is_code { [Field::Section, Field::Name] } else { [Field::Name, Field::Section] };
    for position in stand_ins.map(|field| draft.position(field)).into_iter().flatten() {
        if !draft.has(Field::Code) && !draft.has(Field::Prefix) {
            draft.column(position).meaning = Some(Field::Code.into());
        }
    }
}

/// Those enrolled come before the places offered, unless nobody is enrolled yet.
fn choose_students(draft: &mut Draft) {
    if let Some(seats) = draft.position(Field::Seats).filter(|&at| !holds_seats_of_rooms(draft, at)) {
        let field = (!draft.has(Field::Places)).then_some(Field::Places);
        draft.column(seats).read_as(field);
    }
    let Some(places) = draft.position(Field::Places) else { return };
    let enrolled = draft.position(Field::Students);
    let is_unenrolled =
        |at: usize| draft.profiles[at].cells.total() == 0 && draft.profiles[at].column.basis != Basis::Chosen;
    if enrolled.is_some_and(|at| !is_unenrolled(at) || draft.profiles[places].cells.total() == 0) {
        draft.column(places).doubt = None;
        return draft.column(places).read_as(None);
    }
    draft.column(places).meaning = Some(Field::Students.into());
    if let Some(enrolled) = enrolled {
        let [empty, column] = [enrolled, places].map(|position| draft.profiles[position].title().label.clone());
        draft.column(enrolled).read_as(None);
        draft.column(places).doubt(msg!("doubt-nobody-enrolled", empty = empty, column = column));
    }
}

/// "Capacity" is the room's if its title says so, or if each room always comes with the same number.
fn holds_seats_of_rooms(draft: &Draft, seats: usize) -> bool {
    let Some(room) = draft.position(Field::Room).or(draft.position(Field::Current)) else { return false };
    let [room, seats] = [room, seats].map(|position| draft.profiles[position].title());
    let building = draft.position(Field::Building).map(|position| draft.profiles[position].title().index);
    let pairs = draft.rows.iter().filter_map(|row| {
        let place =
            (building.and_then(|index| row.get(index)).map(|value| value.shown()), row.get(room.index)?.shown());
        Some((place, row.get(seats.index)?.shown()))
    });
    let pairs = pairs.unique().collect_vec();
    let rooms = pairs.iter().map(|(place, _)| place).unique().count();
    seats.ideas.has(Idea::Room) || 10 * pairs.len() <= 11 * rooms
}

/// Whatever its title, a column with few values, one of them `Cancelada` or `Online`, is a status. One that is
/// only titled like a status, and has neither, says nothing that matters.
fn find_statuses(draft: &mut Draft) {
    const MOST_VALUES: usize = 8;
    for profile in
        draft.profiles.iter_mut().filter(|profile| profile.column.is(Field::Status) && profile.title().known.is_none())
    {
        if profile.cells.values().all(|value| notation::absence(&value.shown()).is_none()) {
            profile.column.read_as(None);
        }
    }
    for profile in
        draft.profiles.iter_mut().filter(|profile| profile.is_free() && profile.cells.distinct.len() <= MOST_VALUES)
    {
        let is_status = |text: &str| vocabulary::is(text, Word::Cancelled) || vocabulary::is(text, Word::Online);
        let is_about_class = !profile.title().ideas.has_any(&[Idea::Exam, Idea::Teacher, Idea::Other]);
        if is_about_class && profile.cells.values().any(|value| is_status(&fold(&notation::quoted(value)))) {
            profile.column.read_as(Some(Field::Status));
        }
    }
}
