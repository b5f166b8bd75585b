//! What would come of moving a meeting to each room. The rules and the cost are the audit's.

use itertools::Itertools;

use crate::audit::{Audit, Circle, Excuse, Rule, Spread, rules};
use crate::model::{Allocation, MeetingId, Needs, Problem, RoomId};
use crate::text::{Fact, Message, msg};

pub enum Offer {
    /// It is there already.
    Here,
    Free(Move),
    /// Those in the way take the room that it leaves.
    Swap(Move),
    /// Those in the way are left without a room.
    Displace(Move),
    /// The room does not suit it. A pin overrides that, if staff insist, and those in the way then lose the room.
    Misfit(Move),
    Blocked(Message),
}

pub struct Move {
    /// The first meeting of each lecture that is in the way, and where it goes.
    others: Vec<(MeetingId, Option<RoomId>)>,
    /// What is wrong with the room. Outside a misfit, only what the tolerated excess allows.
    faults: Vec<Rule>,
}

/// What a move adds to the figures.
pub struct Effect {
    pub cost: f64,
    pub room_changes: isize,
}

/// The lectures that staff have in hand, each as its first meeting.
pub struct Hand<'a> {
    audit: &'a Audit<'a>,
    lectures: Vec<MeetingId>,
    buildings: Vec<usize>,
}

impl Move {
    /// Whether it takes anyone's room and gives them no other.
    pub fn displaces(&self) -> bool {
        self.others.iter().any(|(_, room)| room.is_none())
    }
}

impl<'a> Hand<'a> {
    pub fn new(audit: &'a Audit<'a>, id: MeetingId, whole_class: bool) -> Hand<'a> {
        let lectures = if whole_class { companions(audit.problem, id) } else { vec![audit.problem.leader(id)] };
        Hand { audit, lectures, buildings: audit.problem.buildings() }
    }

    pub fn meetings(&self) -> Vec<MeetingId> {
        self.lectures.iter().flat_map(|&id| self.audit.problem.lecture(id)).collect()
    }

    pub fn offer(&self, room: RoomId) -> Offer {
        let audit = self.audit;
        if self.lectures.iter().all(|&id| audit.allocation[id] == Some(room)) {
            return Offer::Here;
        }
        let (faults, suits) = self.faults(room);
        let in_the_way = self.in_the_way(room);
        let displaced = in_the_way.iter().map(|&(other, _)| (other, None)).collect();
        match self.obstacle(room, &in_the_way) {
            Some(why) => return Offer::Blocked(if suits { why } else { self.refusal(room, &faults) }),
            None if !suits => return Offer::Misfit(Move { others: displaced, faults }),
            None => {}
        }
        let swapped = in_the_way.iter().map(|&(other, mover)| (other, audit.allocation[mover])).collect_vec();
        if swapped.is_empty() {
            Offer::Free(Move { others: swapped, faults })
        } else if self.can_swap(room, &swapped) {
            Offer::Swap(Move { others: swapped, faults })
        } else {
            Offer::Displace(Move { others: displaced, faults })
        }
    }

    /// Each meeting that the move concerns, with its room afterwards.
    fn arrivals(&self, room: RoomId, change: &Move) -> Vec<(MeetingId, Option<RoomId>)> {
        let lectures = self.lectures.iter().map(|&id| (id, Some(room))).chain(change.others.iter().copied());
        lectures.flat_map(|(lecture, room)| self.audit.problem.lecture(lecture).map(move |id| (id, room))).collect()
    }

    pub fn allocation_after(&self, room: RoomId, change: &Move) -> Allocation {
        let mut allocation = self.audit.allocation.clone();
        self.arrivals(room, change).into_iter().for_each(|(id, room)| allocation[id] = room);
        allocation
    }

    /// Once the lectures are pinned there, which may change their price. Only those concerned are counted again.
    pub fn effect(&self, room: RoomId, change: &Move) -> Effect {
        let (problem, now) = (self.audit.problem, &self.audit.allocation);
        let (arrivals, in_hand) = (self.arrivals(room, change), self.meetings());
        let circle = Circle::around(problem, &arrivals.iter().map(|&(id, _)| id).collect_vec());
        let [before, after] = [now, &self.allocation_after(room, change)]
            .map(|allocation| Spread::within(&circle, problem, allocation, &self.buildings));
        let weights = &problem.settings.weights;
        let mut cost = after.cost(weights) - before.cost(weights);
        for (id, to) in arrivals {
            let pinned = Needs { pin: Some(room), ..problem[id].asks().clone() };
            let mut request = problem.request(id);
            cost -= now[id].map_or(0.0, |from| problem.price(request, from));
            request.needs = if in_hand.contains(&id) { &pinned } else { request.needs };
            cost += to.map_or(0.0, |to| problem.price(request, to));
        }
        Effect { cost, room_changes: after.class_rooms as isize - before.class_rooms as isize }
    }

    /// What would happen, or why it cannot.
    pub fn describe(&self, room: RoomId, offer: &Offer) -> Vec<Message> {
        let names = |change: &Move| {
            Fact::list(change.others.iter().map(|&(id, _)| self.audit.problem.lecture_name(id).into_owned()).unique())
        };
        let (first, change) = match offer {
            Offer::Here => return vec![msg!("page-offer-here")],
            Offer::Blocked(why) => return vec![why.clone()],
            Offer::Misfit(change) => {
                let leaving = change.displaces().then(|| msg!("page-offer-displace", classes = names(change)));
                return [self.refusal(room, &change.faults)].into_iter().chain(leaving).collect();
            }
            Offer::Free(change) => (msg!("page-offer-free"), change),
            Offer::Swap(change) => (msg!("page-offer-swap", classes = names(change)), change),
            Offer::Displace(change) => (msg!("page-offer-displace", classes = names(change)), change),
        };
        [first].into_iter().chain((!change.faults.is_empty()).then(|| self.refusal(room, &change.faults))).collect()
    }

    fn refusal(&self, room: RoomId, faults: &[Rule]) -> Message {
        let faults = Fact::list(faults.iter().map(|rule| self.audit.fault(room, rule)));
        msg!("page-room-fault", room = &self.audit.problem[room].name, faults = faults)
    }

    /// What is wrong with the room, were the lectures not pinned, and whether they may have it all the same.
    fn faults(&self, room: RoomId) -> (Vec<Rule>, bool) {
        let problem = self.audit.problem;
        let (mut faults, mut suits) = (Vec::new(), true);
        for &id in &self.lectures {
            let needs = Needs { pin: None, ..problem[id].asks().clone() };
            for rule in rules::misfits(problem, &needs, room) {
                suits &= rules::excuse(problem, &needs, room, &rule) == Some(Excuse::Tolerated);
                faults.extend((!faults.contains(&rule)).then_some(rule));
            }
        }
        (faults, suits)
    }

    /// Each lecture that is in the way, with the one in hand that it keeps out.
    fn in_the_way(&self, room: RoomId) -> Vec<(MeetingId, MeetingId)> {
        let audit = self.audit;
        let of_one = |&id: &MeetingId| {
            audit.bookings.in_the_way(id, room, audit.problem[id].slot_held()).map(move |other| (other, id))
        };
        let all = self.lectures.iter().flat_map(of_one);
        all.filter(|(other, _)| !self.lectures.contains(other)).unique_by(|&(other, _)| other).collect()
    }

    /// What no pin overrides: a closure, another pin, or two of the lectures at once.
    fn obstacle(&self, room: RoomId, in_the_way: &[(MeetingId, MeetingId)]) -> Option<Message> {
        let problem = self.audit.problem;
        let closed = self.lectures.iter().find_map(|&id| rules::closed(&problem[id], &problem[room]));
        let at_once = || {
            let mut pairs = self.lectures.iter().array_combinations();
            pairs.find_map(|[&first, &second]| rules::clash(problem, first, problem[first].slot_held(), second))
        };
        if let Some(rule) = closed.or_else(at_once) {
            return Some(self.refusal(room, &[rule]));
        }
        let &(pinned, _) = in_the_way.iter().find(|&&(other, _)| problem[other].asks().pin.is_some())?;
        let class = &*problem.lecture_name(pinned);
        Some(msg!("page-offer-pinned", room = &problem[room].name, class = class, slot = problem[pinned].slot))
    }

    fn can_swap(&self, room: RoomId, swapped: &[(MeetingId, Option<RoomId>)]) -> bool {
        let (problem, bookings) = (self.audit.problem, &self.audit.bookings);
        let arrivals = self.lectures.iter().map(|&id| (id, Some(room))).chain(swapped.iter().copied()).collect_vec();
        let is_leaving = |id: MeetingId| arrivals.iter().any(|&(other, _)| other == id);
        let may_have = |id: MeetingId, to: RoomId| {
            let meeting = &problem[id];
            let meets = |&(other, its_room): &(MeetingId, Option<RoomId>)| {
                its_room.is_some_and(|its_room| problem[its_room].shares_a_part_with(&problem[to]))
                    && rules::clash(problem, id, meeting.slot_held(), other).is_some()
            };
            rules::misfits(problem, meeting.asks(), to).next().is_none()
                && rules::closed(meeting, &problem[to]).is_none()
                && bookings.in_the_way(id, to, meeting.slot_held()).all(is_leaving)
                && !arrivals.iter().any(meets)
        };
        swapped.iter().all(|&(id, to)| to.is_some_and(|to| may_have(id, to)))
    }
}

/// The lectures of the meeting's class that could share a room with it: its labs, or the rest.
pub fn companions(problem: &Problem, id: MeetingId) -> Vec<MeetingId> {
    let of_class = problem[problem[id].class].meetings.iter().map(|&other| problem.leader(other));
    of_class.filter(|&other| problem[other].asks().lab == problem[id].asks().lab).unique().collect()
}
