//! Entries to the problem's classes and meetings.

use std::sync::Arc;

use itertools::Itertools;

use super::entry::{Entry, Sitting};
use super::twins::{Listing, Twins};
use crate::model::{Calendar, Class, ClassId, Details, Meeting, MeetingId, Recorded, Span, Weeks};
use crate::read::forks::Forks;
use crate::text::{Notice, msg};
use crate::workbook::{ClassRow, Input, RowCounts, SetAside, Standing, UnreadMeeting};

/// A meeting, and the sittings that it was made of.
struct Gathered<'a> {
    entry: &'a Entry,
    standing: Standing,
    meeting: Meeting,
    /// Its dates were given lesson by lesson, so another row may have more.
    is_by_date: bool,
    /// Each as the position of its entry, and its own within that.
    sources: Vec<(usize, usize)>,
}

pub fn add_to(input: &mut Input, entries: &[Entry], forks: &Forks) {
    let mut twins = Twins::new(forks);
    let mut repeats = vec![0; entries.len()];
    let mut sittings = Vec::new();
    for (index, entry) in entries.iter().enumerate() {
        add_unread(input, entry);
        sittings.extend((0..entry.sittings.len()).map(|position| (index, position)));
    }
    sittings.sort_by_key(|&(index, position)| {
        let sitting = &entries[index].sittings[position];
        (&entries[index].class, sitting.span.term, sitting.slot, sitting.span, &sitting.needs)
    });
    let mut ids = entries.iter().map(|entry| vec![None; entry.sittings.len()]).collect_vec();
    let class_of =
        |&(index, position): &(usize, usize)| (&entries[index].class, entries[index].sittings[position].span.term);
    for of_class in sittings.chunk_by(|a, b| class_of(a) == class_of(b)) {
        let gathered = of_class.iter().map(|&source| gather(input, entries, source)).collect_vec();
        let joined = join_touching(merge_repeats(gathered, &mut twins, &mut repeats, input), input);
        add_class(input, joined, &mut ids);
    }
    for ((entry, meetings), repeats) in entries.iter().zip(ids).zip(repeats) {
        count_row(input.layouts[entry.table].counts.get_or_insert_default(), entry, &meetings, repeats);
        let meetings = (entry.standing != Standing::Faulty).then_some(meetings);
        input.layouts[entry.table].class_rows.push(ClassRow {
            row: entry.cell.row,
            meetings,
            headcount: entry.headcount,
            fingerprint: entry.fingerprint,
            assigned: entry.assigned.clone(),
        });
    }
}

/// Every row of a table starts out as needing no room.
fn count_row(counts: &mut RowCounts, entry: &Entry, meetings: &[Option<MeetingId>], repeats: usize) {
    let count = match entry.standing {
        Standing::Faulty => &mut counts.not_understood,
        _ if meetings.iter().all(Option::is_none) => return,
        _ if repeats == meetings.len() => &mut counts.repeats,
        _ => &mut counts.meetings,
    };
    *count += 1;
    counts.no_room -= 1;
}

fn add_unread(input: &mut Input, entry: &Entry) {
    input.excluded_rows += usize::from(entry.standing == Standing::Excluded);
    input.absent_rows += usize::from(entry.standing.is_absent() && entry.has_times());
    if entry.standing == Standing::Wanted && entry.sittings.iter().any(|sitting| is_empty(entry, sitting)) {
        input.notices.push(Notice::info(entry.cell.clone(), msg!("class-no-students", class = &entry.class)));
    }
    let Some((cell, why)) = &entry.fault else { return };
    let read = entry.sittings.iter().map(|sitting| (Some(sitting.slot), String::new()));
    let unread = entry.unread_times.iter().map(|text| (None, text.clone()));
    input.unread.extend(read.chain(unread).map(|(slot, written)| UnreadMeeting {
        class: entry.class.clone(),
        slot,
        written,
        details: entry.details.clone(),
        cell: cell.clone(),
        why: why.clone(),
    }));
}

fn is_empty(entry: &Entry, sitting: &Sitting) -> bool {
    entry.headcount.students == Some(0) && sitting.needs.pin.is_none()
}

fn gather<'a>(input: &mut Input, entries: &'a [Entry], source: (usize, usize)) -> Gathered<'a> {
    let entry = &entries[source.0];
    let sitting = &entry.sittings[source.1];
    let calendar = &input.problem.calendar;
    let day = sitting.slot.day;
    let mut span = sitting.span;
    let mut weeks = calendar.weeks(span, day);
    if !sitting.dates.is_empty() {
        let ranges =
            sitting.dates.iter().map(|range| Span { first: Some(range.first), last: Some(range.last), ..span });
        weeks = weeks & ranges.fold(Weeks::NONE, |all, range| all | calendar.weeks(range, day));
        span.first = sitting.dates.iter().map(|range| range.first).min();
        span.last = sitting.dates.iter().map(|range| range.last).max();
    }
    let standing = match entry.standing {
        Standing::Wanted if sitting.is_elsewhere => Standing::Elsewhere,
        Standing::Wanted if weeks.is_empty() => Standing::NeverMeets,
        Standing::Wanted if is_empty(entry, sitting) => Standing::Empty,
        standing => standing,
    };
    if standing == Standing::NeverMeets {
        input.notices.push(Notice::warning(
            entry.date_cell.clone(),
            msg!("class-never-meets", class = &entry.class, slot = sitting.slot),
        ));
    }
    let meeting = Meeting {
        class: ClassId(input.problem.classes.len()),
        slot: sitting.slot,
        periods: sitting.periods,
        span,
        weeks,
        has_dates: input.problem.calendar.has_dates(span),
        needs: sitting.needs.clone(),
        shared: None,
        is_sized: entry.headcount.students.is_some(),
        all_students: None,
        current: sitting.current.clone(),
        previous: sitting.previous.clone(),
        distances: entry.distances.clone(),
        details: entry.details.clone(),
        cells: sitting.cells.clone(),
    };
    Gathered { entry, standing, meeting, is_by_date: !sitting.dates.is_empty(), sources: vec![source] }
}

/// Sittings of one class at the same hours: the lessons of one meeting date by date, or one meeting listed twice.
/// `repeats` counts, for each entry, its sittings that are the second kind.
fn merge_repeats<'a>(
    gathered: Vec<Gathered<'a>>,
    twins: &mut Twins,
    repeats: &mut [usize],
    input: &mut Input,
) -> Vec<Gathered<'a>> {
    let mut merged: Vec<Gathered> = Vec::new();
    for next in gathered {
        let same_slot = merged.iter_mut().rev().take_while(|earlier| earlier.meeting.slot == next.meeting.slot);
        let mut alike = same_slot.filter(|earlier| earlier.standing == next.standing).collect_vec();
        let mut position = alike.iter().position(|earlier| has_more_dates(earlier, &next));
        if position.is_none() {
            position =
                alike.iter().position(|earlier| twins.are_one(earlier.listing(), next.listing(), &mut input.notices));
            repeats[next.sources[0].0] += usize::from(position.is_some());
        }
        match position {
            Some(position) => alike[position].absorb(next, &mut input.notices),
            None => merged.push(next),
        }
    }
    merged
        .iter_mut()
        .filter(|gathered| gathered.is_by_date)
        .for_each(|gathered| list_weeks(&mut gathered.meeting, &input.problem.calendar));
    merged
}

fn has_more_dates(earlier: &Gathered, next: &Gathered) -> bool {
    let undated = |span: Span| Span { first: None, last: None, ..span };
    let [a, b] = [&earlier.meeting, &next.meeting];
    earlier.is_by_date
        && next.is_by_date
        && undated(a.span) == undated(b.span)
        && a.needs == b.needs
        && (&a.current, &a.previous) == (&b.current, &b.previous)
}

impl Gathered<'_> {
    fn listing(&self) -> Listing<'_> {
        Listing { entry: self.entry, meeting: &self.meeting, needs_room: self.standing == Standing::Wanted }
    }

    fn absorb(&mut self, other: Gathered, notices: &mut Vec<Notice>) {
        let (ours, theirs) = (&mut self.meeting, other.meeting);
        if ours.needs.students != theirs.needs.students && self.standing == Standing::Wanted {
            let message = msg!(
                "sizes-differ",
                class = &self.entry.class,
                here = theirs.needs.students,
                there = ours.needs.students,
                cell = &self.entry.size_cell
            );
            notices.push(Notice::warning(other.entry.size_cell.clone(), message));
        }
        ours.needs.students = ours.needs.students.max(theirs.needs.students);
        ours.weeks = ours.weeks | theirs.weeks;
        if self.is_by_date {
            (ours.span.first, ours.span.last) =
                (ours.span.first.min(theirs.span.first), ours.span.last.max(theirs.span.last));
        }
        unite(&mut ours.details, &theirs.details);
        self.sources.extend(other.sources);
    }
}

/// What either of two rows says about who takes part holds for the meeting that they make.
fn unite(ours: &mut Arc<Details>, theirs: &Arc<Details>) {
    fn add<T: Clone + PartialEq>(list: &mut Vec<T>, more: &[T]) {
        list.extend(more.iter().filter(|item| !list.contains(item)).cloned().collect_vec());
    }
    fn who(details: &Details) -> impl PartialEq {
        (&details.programmes, &details.cohorts, &details.teachers, &details.together, details.has_priority)
    }
    if who(ours) == who(theirs) {
        return;
    }
    let details = Arc::make_mut(ours);
    add(&mut details.programmes, &theirs.programmes);
    add(&mut details.cohorts, &theirs.cohorts);
    add(&mut details.teachers, &theirs.teachers);
    add(&mut details.together, &theirs.together);
    details.has_priority |= theirs.has_priority;
}

/// Where the dates leave gaps, the span lists the weeks, so that it still says exactly when the meeting runs.
fn list_weeks(meeting: &mut Meeting, calendar: &Calendar) {
    let (span, day) = (meeting.span, meeting.slot.day);
    if calendar.weeks(span, day) != meeting.weeks && calendar.term_of(span).is_some() {
        meeting.span.listed = Some(calendar.numbers(span, meeting.weeks));
    }
}

/// One that starts as a like meeting of its class ends extends it, unless the rooms in force differ and may be kept.
fn join_touching<'a>(gathered: Vec<Gathered<'a>>, input: &mut Input) -> Vec<Gathered<'a>> {
    let notices = &mut input.notices;
    let may_be_kept = input.problem.settings.keep || !input.problem.has_sizes();
    let mut joined: Vec<Gathered> = Vec::new();
    for next in gathered {
        let (class, meeting) = (&next.entry.class, &next.meeting);
        let same_day = joined.iter_mut().rev().take_while(|earlier| earlier.meeting.slot.day == meeting.slot.day);
        let alike = same_day.filter(|earlier| earlier.standing == next.standing).collect_vec();
        let mut warn =
            |cell, message| notices.extend((next.standing == Standing::Wanted).then(|| Notice::warning(cell, message)));
        if let Some(other) = alike.iter().find(|other| is_slip(&other.meeting, meeting)) {
            warn(
                Some(meeting.cells.time.clone()),
                msg!("class-overlaps-itself", class = class, slot = meeting.slot, other = &other.meeting.cells.time),
            );
        }
        let changes_room = |earlier: &Meeting| earlier.current != meeting.current;
        let stays_apart = |earlier: &Meeting| changes_room(earlier) && may_be_kept;
        let touching =
            alike.into_iter().filter(|earlier| touches(&earlier.meeting, meeting) && !stays_apart(&earlier.meeting));
        let Some(first) = touching.min_by_key(|earlier| changes_room(&earlier.meeting)) else {
            joined.push(next);
            continue;
        };
        first.meeting.slot.end = meeting.slot.end;
        unite(&mut first.meeting.details, &meeting.details);
        first.meeting.periods = first.meeting.periods.zip(meeting.periods).map(|((first, _), (_, last))| (first, last));
        let differing = [
            (first.meeting.current != meeting.current, &meeting.cells.current),
            (first.meeting.previous != meeting.previous, &meeting.cells.previous),
        ];
        for (_, cell) in differing.into_iter().filter(|(differs, _)| *differs) {
            warn(cell.clone(), msg!("joined-rooms-differ", class = class, slot = first.meeting.slot));
        }
        first.sources.extend(next.sources);
    }
    joined
}

/// Meetings at the very same hours were asked about, and those in two rooms show that they are meant.
fn is_slip(earlier: &Meeting, next: &Meeting) -> bool {
    earlier.overlaps(next)
        && earlier.slot != next.slot
        && (earlier.current == next.current || next.current == Recorded::Nothing)
}

fn touches(earlier: &Meeting, next: &Meeting) -> bool {
    let shift = |meeting: &Meeting| meeting.periods.map(|(first, _)| first.shift);
    earlier.slot.end == next.slot.start
        && (earlier.span, &earlier.needs) == (next.span, &next.needs)
        && shift(earlier) == shift(next)
}

fn add_class(input: &mut Input, gathered: Vec<Gathered>, ids: &mut [Vec<Option<MeetingId>>]) {
    let problem = &mut input.problem;
    let mut class = Class { name: String::new(), meetings: Vec::new() };
    for Gathered { entry, standing, meeting, sources, .. } in gathered {
        class.name.clone_from(&entry.class);
        if standing == Standing::Wanted {
            let id = MeetingId(problem.meetings.len());
            sources.into_iter().for_each(|(index, position)| ids[index][position] = Some(id));
            class.meetings.push(id);
            problem.meetings.push(meeting);
            continue;
        }
        input.set_aside.push(SetAside { class: entry.class.clone(), meeting, standing });
    }
    problem.classes.extend((!class.meetings.is_empty()).then_some(class));
}
