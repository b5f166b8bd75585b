//! Who wants a room on one date, and who is in whose way.

use std::sync::Arc;

use chrono::NaiveDate;
use itertools::Itertools;
use rustc_hash::FxHashMap;

use crate::model::{Allocation, ClassId, Event, EventId, MeetingId, Needs, Occupant, Problem, RoomId, Slot, Weeks};
use crate::solve::instance::{CostRow, Counts, Meeting};

/// One whose own room is open weighs 1 more.
const WEIGHT_OF_A_LESSON: usize = 4;

/// The rooms of each claim. An empty list is none.
pub type Seating = Vec<Vec<RoomId>>;

pub struct Claims<'a> {
    pub problem: &'a Problem,
    pub date: NaiveDate,
    /// The number of each room's.
    pub buildings: &'a [usize],
    pub all: Vec<Claim<'a>>,
    /// Those who are sure of a room unless something moves them: the lessons at home, and the pinned events.
    pub settled: Occupancy,
}

pub struct Claim<'a> {
    /// An event, or those meetings of a lecture that take place.
    pub occupants: Vec<Occupant>,
    pub kind: Kind<'a>,
    /// With no pin.
    pub needs: Needs,
    /// Its time as the solver sees it, still with no rooms on offer.
    pub meeting: Meeting,
}

#[derive(Clone, Copy)]
pub enum Kind<'a> {
    Lesson {
        home: RoomId,
        is_pinned: bool,
    },
    /// A lesson whose room is closed.
    ShutOut,
    Event(&'a Event),
}

/// The claims in each physical room.
#[derive(Clone, Default)]
pub struct Occupancy(Vec<Vec<usize>>);

/// Makes the claims of one date, and numbers their audiences.
struct Maker<'a> {
    problem: &'a Problem,
    date: NaiveDate,
    no_offers: Arc<CostRow>,
    audiences: FxHashMap<(Vec<ClassId>, Option<EventId>), usize>,
}

impl<'a> Claims<'a> {
    pub fn on(date: NaiveDate, problem: &'a Problem, buildings: &'a [usize], allocation: &Allocation) -> Claims<'a> {
        let mut maker =
            Maker { problem, date, no_offers: Arc::new(CostRow::new(0, [])), audiences: Default::default() };
        let weeks = problem.calendar.weeks_on(date);
        let lessons = problem.lessons_on(date).sorted_by_key(|&id| problem.leader(id)).collect_vec();
        let mut all = Vec::new();
        for members in lessons.chunk_by(|&a, &b| problem.leader(a) == problem.leader(b)) {
            all.extend(allocation[members[0]].map(|room| maker.lesson(members, room, weeks)));
        }
        all.extend(problem.events_on(date).map(|(id, event)| maker.event(id, event)));
        let mut claims = Claims { problem, date, buildings, all, settled: Occupancy::default() };
        claims.settled = Occupancy::of(&claims, claims.all.iter().map(Claim::fixed_rooms).enumerate());
        claims
    }

    pub fn are_unusual(&self) -> bool {
        self.all.iter().any(|claim| claim.home().is_none())
    }

    pub fn is_open(&self, room: RoomId, slot: Slot) -> bool {
        self.problem[room].closure_on(self.date, slot).is_none() && self.problem.holiday_on(self.date, slot).is_none()
    }

    pub fn compete(&self, a: usize, b: usize) -> bool {
        a != b && self.all[a].meeting.competes_with(&self.all[b].meeting)
    }
}

impl Claim<'_> {
    /// Its weekly room, if it can stay there.
    pub fn home(&self) -> Option<RoomId> {
        if let Kind::Lesson { home, .. } = self.kind { Some(home) } else { None }
    }

    pub fn is_at_home_in(&self, rooms: &[RoomId]) -> bool {
        self.home().is_some_and(|home| rooms == [home])
    }

    pub fn may_be_moved(&self) -> bool {
        matches!(self.kind, Kind::Lesson { is_pinned: false, .. })
    }

    /// An exam that chooses its own rooms.
    pub fn exam(&self) -> Option<&Event> {
        match self.kind {
            Kind::Event(event) if event.is_exam && event.pins.is_empty() => Some(event),
            _ => None,
        }
    }

    pub fn fixed_rooms(&self) -> &[RoomId] {
        match &self.kind {
            Kind::Lesson { home, .. } => std::slice::from_ref(home),
            Kind::ShutOut => &[],
            Kind::Event(event) => &event.pins,
        }
    }
}

impl<'a> Maker<'a> {
    fn lesson(&mut self, members: &[MeetingId], room: RoomId, weeks: Weeks) -> Claim<'a> {
        let (problem, first) = (self.problem, &self.problem[members[0]]);
        let (hold, needs) = (first.hold(), first.asks());
        let classes = problem.lecture(members[0]).map(|id| problem[id].class).dedup().collect();
        let is_shut_out = problem[room].closure_on(self.date, hold.slot).is_some();
        // A lesson never goes without a room for an event's sake, nor gives its own to just one other.
        let priority = WEIGHT_OF_A_LESSON * members.len() + usize::from(!is_shut_out);
        let if_unplaced = Counts { priority, unplaced: members.len(), overfilled: 0 };
        Claim {
            occupants: members.iter().copied().map(Occupant::Lesson).collect(),
            kind: if is_shut_out { Kind::ShutOut } else { Kind::Lesson { home: room, is_pinned: needs.pin.is_some() } },
            needs: Needs { pin: None, ..needs.clone() },
            meeting: self.meeting(hold.slot, hold.weeks & weeks, (classes, None), if_unplaced),
        }
    }

    fn event(&mut self, id: EventId, event: &'a Event) -> Claim<'a> {
        let audience = (event.classes.clone(), event.classes.is_empty().then_some(id));
        let if_unplaced = Counts { unplaced: 1, ..Counts::default() };
        Claim {
            occupants: vec![Occupant::Event(id)],
            kind: Kind::Event(event),
            needs: event.needs.clone(),
            meeting: self.meeting(event.slot, self.problem.calendar.whole(), audience, if_unplaced),
        }
    }

    fn meeting(
        &mut self,
        slot: Slot,
        weeks: Weeks,
        who: (Vec<ClassId>, Option<EventId>),
        if_unplaced: Counts,
    ) -> Meeting {
        let next = self.audiences.len();
        Meeting {
            class: 0,
            slot,
            weeks,
            freed_at: slot.end.minutes() + self.problem.gap(),
            audience: *self.audiences.entry(who).or_insert(next),
            cliques: Vec::new(),
            groups: Vec::new(),
            costs: self.no_offers.clone(),
            if_unplaced,
            unplaced_price: 0.0,
        }
    }
}

impl Occupancy {
    /// From claims, each with its rooms.
    pub fn of<'r>(claims: &Claims, seated: impl Iterator<Item = (usize, &'r [RoomId])>) -> Occupancy {
        let mut occupancy = Occupancy(vec![Vec::new(); claims.problem.rooms.len()]);
        for (claim, rooms) in seated {
            occupancy.seat(claims, claim, rooms);
        }
        occupancy
    }

    pub fn seat(&mut self, claims: &Claims, claim: usize, rooms: &[RoomId]) {
        for part in rooms.iter().flat_map(|&room| &claims.problem[room].parts) {
            self.0[part.0].push(claim);
        }
    }

    pub fn in_the_way(&self, claims: &Claims, claim: usize, room: RoomId) -> impl Iterator<Item = usize> {
        let there = claims.problem[room].parts.iter().flat_map(|part| &self.0[part.0]);
        there.copied().filter(move |&other| claims.compete(claim, other))
    }

    /// Neither taken nor closed.
    pub fn is_free(&self, claims: &Claims, claim: usize, room: RoomId) -> bool {
        self.in_the_way(claims, claim, room).next().is_none() && claims.is_open(room, claims.all[claim].meeting.slot)
    }
}
