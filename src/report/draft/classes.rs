//! The classes' sizes and their meetings, as tables to complete. Read again, they give the same meetings.

use std::collections::{BTreeMap, BTreeSet};

use chrono::NaiveDate;
use itertools::Itertools;

use super::table::{Entry, Table, mark};
use crate::model::{Calendar, Details, Half, Meeting, Needs, Parity, Problem, Recorded, RoomId, Span, WeekList};
use crate::text::{Language, msg};
use crate::workbook::{Input, Standing, UnreadMeeting};

/// A meeting, or the time of a row that could not be understood.
struct Line<'a> {
    class: &'a str,
    time: String,
    details: &'a Details,
    meeting: Option<&'a Meeting>,
    standing: Standing,
    notes: String,
}

/// Each class's size is asked for once, however many meetings it has.
pub fn sizes(input: &Input) -> Table {
    let language = input.language;
    let mut classes: BTreeMap<(&str, &str), Line> = BTreeMap::new();
    for line in
        lines(input).into_iter().filter(|line| !line.standing.is_absent() && line.standing != Standing::Excluded)
    {
        classes.entry((line.term(&input.problem), line.class)).or_insert(line);
    }
    // A row that could not be understood has no term here, and is asked for only if nothing else of its class is.
    let named = classes
        .iter()
        .filter(|(_, line)| line.meeting.is_some())
        .map(|((_, class), _)| *class)
        .collect::<BTreeSet<_>>();
    classes.retain(|(_, class), line| line.meeting.is_some() || !named.contains(class));
    let size = |line: &Line| line.meeting.and_then(Meeting::students);

    let mut table = Table::named(language.word("sheet-classes"));
    table.add(language.word("head-code"), classes.keys().map(|(_, class)| *class));
    table.add(language.word("head-enrolment"), classes.values().map(|line| Entry::count(size(line))));
    table.add(language.word("head-term"), classes.keys().map(|(term, _)| *term));
    table.add(language.word("head-title"), classes.values().map(|line| line.details.title.clone()));
    table
}

/// A table for each department, which is the sheet that a class comes from.
pub fn meetings(input: &Input) -> Vec<Table> {
    let mut departments: BTreeMap<&str, Vec<Line>> = BTreeMap::new();
    for line in lines(input) {
        departments.entry(&line.details.department).or_default().push(line);
    }
    let is_single = departments.len() == 1;
    let name = |department: &str| if is_single { input.language.word("head-meetings") } else { department.to_owned() };
    departments.into_iter().map(|(department, lines)| table_of(name(department), &lines, input)).collect()
}

fn lines(input: &Input) -> Vec<Line<'_>> {
    let language = input.language;
    let understood = input.all_meetings().filter(|(.., standing)| *standing != Standing::Faulty).map(
        |(class, meeting, standing)| Line {
            class,
            time: language.typed_time(meeting.slot, meeting.periods),
            details: &meeting.details,
            meeting: Some(meeting),
            standing,
            notes: meeting.details.notes.clone(),
        },
    );
    understood
        .chain(input.unread.iter().map(|unread| line_of_unread(unread, language)))
        .sorted_by_key(|line| line.class)
        .collect()
}

/// A time that was not understood stays a fault by itself. Any other gets a question mark, until someone has looked.
fn line_of_unread(unread: &UnreadMeeting, language: Language) -> Line<'_> {
    let time = unread.slot.map_or(unread.written.clone(), |slot| language.typed_time(slot, slot.outer_periods()));
    Line {
        class: &unread.class,
        time: if unread.slot.is_some() { format!("? {time}") } else { time },
        details: &unread.details,
        meeting: None,
        standing: Standing::Faulty,
        notes: language.say(&msg!("draft-fault", cell = &unread.cell, why = unread.why.clone())),
    }
}

fn table_of(name: String, lines: &[Line], input: &Input) -> Table {
    let (problem, language) = (&input.problem, input.language);
    let mut table = Table::named(name);
    let mut add = |id: &str, text: &dyn Fn(&Line) -> String| table.add(language.word(id), lines.iter().map(text));
    let names = |rooms: &[RoomId]| rooms.iter().map(|&room| &problem[room].name).join(", ");
    add("head-code", &|line| line.class.to_owned());
    add("head-title", &|line| line.details.title.clone());
    add("head-term", &|line| line.term(problem).to_owned());
    add("head-time", &|line| line.time.clone());
    add("head-half", &|line| {
        line.span()
            .half
            .map(|half| language.word(if half == Half::First { "span-first" } else { "span-second" }))
            .unwrap_or_default()
    });
    add("head-weeks", &|line| weeks_text(line.span(), &problem.calendar, language));
    add("head-first-date", &|line| iso(line.span().first));
    add("head-last-date", &|line| iso(line.span().last));
    add("head-dates", &|line| line.meeting.map(|meeting| dates_text(meeting, &problem.calendar)).unwrap_or_default());
    add("head-current", &|line| {
        problem.recorded_name(line.meeting.map_or(&Recorded::Nothing, |meeting| &meeting.current)).to_owned()
    });
    add("head-room", &|line| line.of_needs(|needs| problem.room_name(needs.pin).to_owned()));
    add("head-needs-lab", &|line| line.of_needs(|needs| mark(needs.lab && !line.details.is_lab_inferred, language)));
    add("head-room-type", &|line| match line.meeting {
        Some(meeting) if meeting.needs.lab && line.details.is_lab_inferred => language.word("head-lab"),
        _ => line.details.unmet_type.clone(),
    });
    add("head-resources", &|line| {
        line.of_needs(|needs| needs.resources.iter().map(|&resource| &problem[resource]).join(", "))
    });
    add("head-forbidden", &|line| line.of_needs(|needs| names(&needs.forbidden)));
    add("head-preferred", &|line| names(&line.details.preferred));
    add("head-assigned", &|line| {
        problem.recorded_name(line.meeting.map_or(&Recorded::Nothing, |meeting| &meeting.previous)).to_owned()
    });
    add("head-campus", &|line| {
        line.of_needs(|needs| needs.campus.map(|campus| problem[campus].clone()).unwrap_or_default())
    });
    add("head-together", &|line| line.details.together.join(", "));
    add("head-priority", &|line| mark(line.details.has_priority, language));
    add("head-department", &|line| line.details.offered_by.clone());
    add("head-programmes", &|line| cohort_lists(line.details).0);
    add("head-phase", &|line| cohort_lists(line.details).1);
    add("head-teachers", &|line| line.details.teachers.join("; "));
    add("head-staff-number", &|line| line.details.staff_numbers.join(", "));
    add("head-level", &|line| if line.details.graduate { language.word("level-graduate") } else { String::new() });
    add("head-status", &|line| status_text(line.standing, language));
    add("head-notes", &|line| line.notes.clone());
    table.add(language.word("head-own-size"), own_sizes(lines, problem));
    table
}

/// The programmes and their phases: in pairs, where the phases differ.
fn cohort_lists(details: &Details) -> (String, String) {
    let phased = details.cohorts.iter().filter(|cohort| !cohort.phase.is_empty());
    if phased.clone().map(|cohort| &cohort.phase).all_equal() {
        return (details.programmes.join(", "), details.phase.clone());
    }
    (phased.clone().map(|cohort| &cohort.programme).join(", "), phased.map(|cohort| &cohort.phase).join(", "))
}

/// For a meeting whose size is not that of its class's first.
fn own_sizes(lines: &[Line], problem: &Problem) -> Vec<Entry> {
    let mut first_sizes = BTreeMap::new();
    let mut entries = Vec::new();
    for line in lines {
        let size = line.meeting.filter(|_| !line.standing.is_absent()).and_then(Meeting::students);
        let first = *first_sizes.entry((line.term(problem), line.class)).or_insert(size);
        entries.push(size.filter(|_| size != first).map_or("".into(), |size| Entry::count(Some(size))));
    }
    entries
}

impl Line<'_> {
    fn span(&self) -> Span {
        self.meeting.map(|meeting| meeting.span).unwrap_or_default()
    }

    fn term<'p>(&self, problem: &'p Problem) -> &'p str {
        problem.calendar.term_name(self.span().term)
    }

    fn of_needs(&self, text: impl Fn(&Needs) -> String) -> String {
        self.meeting.map(|meeting| text(&meeting.needs)).unwrap_or_default()
    }
}

pub fn iso(date: Option<NaiveDate>) -> String {
    date.map(|date| date.to_string()).unwrap_or_default()
}

/// In a term that has dates, a list of weeks is written as dates instead.
fn weeks_text(span: Span, calendar: &Calendar, language: Language) -> String {
    match (span.listed.filter(|_| !has_dates(span, calendar)), span.parity) {
        (Some(listed), parity) => {
            let is_kept = |week: &u32| parity.is_none_or(|parity| (parity == Parity::Even) == week.is_multiple_of(2));
            language
                .say(&msg!("span-listed", weeks = listed.numbers().filter(is_kept).collect::<WeekList>().to_string()))
        }
        (None, Some(Parity::Odd)) => language.word("weeks-odd"),
        (None, Some(Parity::Even)) => language.word("weeks-even"),
        (None, None) => String::new(),
    }
}

fn dates_text(meeting: &Meeting, calendar: &Calendar) -> String {
    let listed = meeting.span.listed.filter(|_| has_dates(meeting.span, calendar));
    let runs = listed.into_iter().flat_map(|listed| calendar.spans_of_list(meeting.span, listed, meeting.slot.day));
    runs.map(|run| [iso(run.first), iso(run.last)].iter().dedup().join(" - ")).join("; ")
}

fn has_dates(span: Span, calendar: &Calendar) -> bool {
    calendar.term_of(span).is_some_and(|term| term.first_monday.is_some())
}

fn status_text(standing: Standing, language: Language) -> String {
    match standing {
        Standing::Cancelled | Standing::StruckOut => language.word("status-cancelled"),
        Standing::Elsewhere | Standing::Excluded => language.word("status-no-room"),
        _ => String::new(),
    }
}
