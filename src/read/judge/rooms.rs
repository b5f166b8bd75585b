//! Checks that the rooms in force are rooms.

use itertools::Itertools;

use super::timetable::{Finding, Timetable};
use crate::model::{Meeting, Recorded};

/// Real rooms clash far less than a campus or a building does. One teacher at the very same hours is a shared lecture.
pub fn double_booked(timetable: &Timetable) -> Finding {
    let placed = timetable.meetings().filter(|meeting| meeting.current != Recorded::Nothing);
    let mut clashes = 0;
    for mut in_room in placed.clone().into_group_map_by(|meeting| &meeting.current).into_values() {
        in_room.sort_by_key(|meeting| meeting.slot);
        let is_shared = |a: &&Meeting, b: &&Meeting| a.slot == b.slot && a.details.teachers == b.details.teachers;
        clashes += in_room.iter().tuple_windows().filter(|(a, b)| a.overlaps(b) && !is_shared(a, b)).count();
    }
    Finding::of(clashes, placed.count())
}
