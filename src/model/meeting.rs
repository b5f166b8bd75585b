//! Classes and their weekly meetings.

use std::sync::Arc;

use itertools::Itertools;

use super::{CampusId, CellRef, ClassId, MeetingId, OwnerId, Period, ResourceId, RoomId, Slot, Span, Time, Weeks};

#[derive(Clone, Debug)]
pub struct Class {
    pub name: String,
    pub meetings: Vec<MeetingId>,
}

#[derive(Clone, Debug)]
pub struct Meeting {
    pub class: ClassId,
    pub slot: Slot,
    /// The first and the last, where its time was written as a period code.
    pub periods: Option<(Period, Period)>,
    pub span: Span,
    pub weeks: Weeks,
    /// Its weeks are real ones, from a known first date to a known last.
    pub has_dates: bool,
    /// Its own. [`Meeting::asks`] gives those that its room must meet.
    pub needs: Needs,
    pub shared: Option<Arc<SharedLecture>>,
    /// If not, it counts as 0 students, or as the seats of its room where the rooms in force are kept.
    pub is_sized: bool,
    /// Where it takes several rooms at once, and its needs have only this room's share.
    pub all_students: Option<u32>,
    /// Its room in the allocation in force.
    pub current: Recorded,
    /// The room that it pays to leave: that of a result that was dropped again, or the one in force if that is kept.
    pub previous: Recorded,
    /// For each room, the distance from where the class would rather be.
    pub distances: Option<Arc<[f64]>>,
    pub details: Arc<Details>,
    pub cells: MeetingCells,
}

/// Meetings of several classes that are taught together, and so get one room.
#[derive(Debug)]
pub struct SharedLecture {
    /// In order. The first stands for them all.
    pub meetings: Vec<MeetingId>,
    /// Their students added, and the rest united.
    pub needs: Needs,
    pub hold: Hold,
}

/// When a room is in use for a meeting, or for all those of a shared lecture.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Hold {
    /// From the first start to the last end.
    pub slot: Slot,
    pub weeks: Weeks,
    pub has_dates: bool,
}

/// What a meeting asks of a room.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Needs {
    pub students: u32,
    pub lab: bool,
    /// Sorted.
    pub resources: Vec<ResourceId>,
    /// Sorted.
    pub forbidden: Vec<RoomId>,
    pub pin: Option<RoomId>,
    pub campus: Option<CampusId>,
    /// For each class that attends, those of the owners of reserved rooms that it belongs to.
    pub owners: Vec<Vec<OwnerId>>,
}

/// A room written down for a meeting, which may since have left the rooms table.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub enum Recorded {
    #[default]
    Nothing,
    Room(RoomId),
    Unknown(String),
}

/// What the reports say about a class.
#[derive(Clone, Debug, Default)]
pub struct Details {
    pub title: String,
    pub programmes: Vec<String>,
    /// The semester of the programmes' curriculum.
    pub phase: String,
    pub cohorts: Vec<Cohort>,
    pub teachers: Vec<String>,
    pub staff_numbers: Vec<String>,
    /// Those of its needs that its teachers have wherever they go.
    pub teachers_needs: Vec<ResourceId>,
    pub notes: String,
    /// The name of its sheet.
    pub department: String,
    /// The department that a column names.
    pub offered_by: String,
    /// The classes or labels with which it is taught, as written.
    pub together: Vec<String>,
    /// It names a lab, while no room is one.
    pub unmet_type: String,
    /// No column of labs says whether it needs one.
    pub is_lab_inferred: bool,
    pub has_priority: bool,
    pub graduate: bool,
    pub preferred: Vec<RoomId>,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Cohort {
    pub programme: String,
    /// Empty where none is given.
    pub phase: String,
}

#[derive(Clone, Debug, Default)]
pub struct MeetingCells {
    pub time: CellRef,
    pub pin: Option<CellRef>,
    pub current: Option<CellRef>,
    pub previous: Option<CellRef>,
    pub together: Option<CellRef>,
}

impl Meeting {
    /// The cell that names the room which a check audits.
    pub fn recorded_cell(&self) -> &CellRef {
        if self.current == Recorded::Nothing { &self.cells.previous } else { &self.cells.current }
            .as_ref()
            .unwrap_or(&self.cells.time)
    }

    pub fn asks(&self) -> &Needs {
        self.shared.as_ref().map_or(&self.needs, |shared| &shared.needs)
    }

    pub fn hold(&self) -> Hold {
        let own = Hold { slot: self.slot, weeks: self.weeks, has_dates: self.has_dates };
        self.shared.as_ref().map_or(own, |shared| shared.hold)
    }

    pub fn slot_held(&self) -> Slot {
        self.hold().slot
    }

    pub fn weeks_held(&self) -> Weeks {
        self.hold().weeks
    }

    /// Whether it is among the last to be left without a room.
    pub fn has_priority(&self) -> bool {
        self.details.has_priority || self.asks().pin.is_some()
    }

    /// In all its rooms.
    pub fn students(&self) -> Option<u32> {
        self.all_students.or(self.students_in_room())
    }

    pub fn students_in_room(&self) -> Option<u32> {
        self.is_sized.then_some(self.needs.students)
    }

    pub fn overlaps(&self, other: &Meeting) -> bool {
        self.slot.overlaps(other.slot) && self.weeks.meets(other.weeks)
    }

    pub fn is_moved_to(&self, room: Option<RoomId>) -> bool {
        self.previous.is_left_for(room)
    }
}

impl SharedLecture {
    /// Its students, if its members have these sizes. The room is fullest just as one of them starts.
    pub fn most_at_once(members: &[&Meeting], size: impl Fn(&Meeting) -> u32) -> u32 {
        let weeks = members.iter().map(|meeting| meeting.weeks);
        let pieces = weeks.clone().fold(Weeks::NONE, |all, weeks| all | weeks).cut_by(weeks);
        let starts = members.iter().map(|meeting| meeting.slot.start).unique();
        let attending = |(time, weeks): (Time, Weeks)| {
            let present = members.iter().filter(|meeting| meeting.slot.covers(time) && meeting.weeks.meets(weeks));
            // What one with no size needs is the whole of the room that they are in.
            let largest = present.clone().map(|meeting| size(meeting)).max().unwrap_or(0);
            largest.max(present.filter(|meeting| meeting.is_sized).map(|meeting| size(meeting)).sum())
        };
        starts.cartesian_product(pieces).map(attending).max().unwrap_or(0)
    }
}

impl Recorded {
    /// Losing a room counts as a move; getting a first one does not.
    pub fn is_left_for(&self, room: Option<RoomId>) -> bool {
        match self {
            Recorded::Nothing => false,
            Recorded::Room(recorded) => room != Some(*recorded),
            Recorded::Unknown(_) => true,
        }
    }

    pub fn room(&self) -> Option<RoomId> {
        match self {
            Recorded::Room(room) => Some(*room),
            _ => None,
        }
    }
}
