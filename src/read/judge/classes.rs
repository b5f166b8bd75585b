//! Checks that each class is one group of students. They fail where several were taken for one.

use itertools::Itertools;

use super::timetable::{Finding, Timetable};
use crate::model::Meeting;
use crate::text::msg;

pub fn with_two_sizes(timetable: &Timetable) -> Finding {
    timetable.share_of_classes(|class| !class.iter().filter_map(|meeting| meeting.students()).all_equal())
}

pub fn with_two_names(timetable: &Timetable) -> Finding {
    timetable.share_of_classes(|class| {
        !class.iter().map(|meeting| &meeting.details.title).filter(|name| !name.is_empty()).all_equal()
    })
}

pub fn with_mixed_teachers(timetable: &Timetable) -> Finding {
    timetable.share_of_classes(|class| !class.iter().filter_map(|meeting| meeting.details.teachers.first()).all_equal())
}

/// A class's meetings are in order, so any overlap shows between neighbours.
pub fn that_overlap_themselves(timetable: &Timetable) -> Finding {
    /// Fewer are classes that are split over several rooms.
    const WORTH_ASKING: f64 = 0.5;
    let finding =
        timetable.share_of_classes(|class| class.iter().tuple_windows().any(|(first, second)| first.overlaps(second)));
    let complaint = (finding.share > WORTH_ASKING).then(|| msg!("fails-classes", total = timetable.classes.len()));
    finding.saying(complaint)
}

/// A meeting on only some of the class's weeks counts for that part of a week.
pub fn with_long_weeks(timetable: &Timetable) -> Finding {
    const MOST_MINUTES: f64 = 600.0;
    let share = |weeks| timetable.problem.calendar.share(weeks);
    timetable.share_of_classes(|class| {
        let all_weeks = class.iter().map(|meeting| meeting.weeks).reduce(|all, weeks| all | weeks).map_or(0.0, share);
        let minutes = |meeting: &&Meeting| f64::from(meeting.slot.minutes()) * share(meeting.weeks);
        class.iter().map(minutes).sum::<f64>() > MOST_MINUTES * all_weeks + 1e-6
    })
}

/// The date beside such a class is more likely that of its first lesson.
pub fn that_meet_once(timetable: &Timetable) -> Finding {
    timetable.share_of_classes(|class| {
        class.iter().all(|meeting| meeting.span.first.is_some() && meeting.span.first == meeting.span.last)
    })
}
