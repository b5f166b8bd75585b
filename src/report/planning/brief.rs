//! The three sentences on top of the plan, and how sure they are.

use itertools::Itertools;

use crate::audit::demand;
use crate::model::Problem;
use crate::report::Report;
use crate::solve::plan::{Addition, Claim, GROWTH_STEPS, MOST_GROWTH, WhatIf};
use crate::text::{Fact, Message, msg};

impl Report<'_> {
    /// How many rooms are spare, how much growth they can take, and what to build. Empty if no plan was asked for.
    pub fn plan_in_brief(&self) -> Vec<Message> {
        let (problem, Some(what_if)) = (self.problem(), self.what_if) else { return Vec::new() };
        let spare = spare(problem, what_if).unwrap_or(msg!("plan-spare-unreached"));
        if !problem.has_sizes() {
            let peak =
                demand::peak(problem).map(|peak| msg!("plan-peak", count = peak.lectures.len(), slot = peak.slot));
            return [spare].into_iter().chain(peak).chain([msg!("plan-needs-sizes")]).collect();
        }
        let growth = growth(what_if).unwrap_or(msg!("plan-growth-unreached"));
        vec![spare, growth, building(problem, what_if).unwrap_or(msg!("plan-build-unreached"))]
    }

    /// What is proven, and what was left out.
    pub fn plan_caveats(&self) -> Vec<Message> {
        let (problem, Some(what_if)) = (self.problem(), self.what_if) else { return Vec::new() };
        let mut caveats = vec![if what_if.is_proven { msg!("plan-proven") } else { msg!("plan-partly-proven") }];
        let steps = GROWTH_STEPS.into_iter().filter(|step| problem.has_sizes() && !what_if.growth.contains_key(step));
        let rooms = problem.physical_rooms().filter(|room| !what_if.closings.contains_key(room)).collect_vec();
        let names = Fact::short_list(rooms.iter().map(|&room| &problem[room].name), 8);
        let closings = (!rooms.is_empty()).then(|| msg!("plan-closing", rooms = names));
        let unreached =
            steps.map(|percent| msg!("plan-more-students", percent = percent)).chain(closings).collect_vec();
        caveats.extend((!unreached.is_empty()).then(|| msg!("plan-unreached", questions = Fact::list(unreached))));
        let unread = self.input.unread.len();
        caveats.extend((unread > 0).then(|| msg!("plan-unread", count = unread)));
        caveats.extend(self.input.open_questions().next().map(|_| msg!("plan-as-read")));
        caveats
    }
}

fn marked<T>(sentence: Message, claim: &Claim<T>) -> Message {
    if claim.is_proven { sentence } else { msg!("plan-unproven", sentence = sentence) }
}

fn spare(problem: &Problem, what_if: &WhatIf) -> Option<Message> {
    let claim = what_if.spare.as_ref()?;
    let (count, rooms) = (claim.value.len(), problem.physical_rooms().count());
    let sentence = match count {
        0 if !claim.is_proven => msg!("plan-spare-none-found", rooms = rooms),
        0 => msg!("plan-spare-none", rooms = rooms),
        _ if !problem.has_sizes() => msg!("plan-spare-unsized", count = count, rooms = rooms),
        _ if !claim.is_proven => msg!("plan-spare-at-least", count = count, rooms = rooms),
        _ if what_if.unplaced > 0 => msg!("plan-spare-as-today", count = count, rooms = rooms, needed = rooms - count),
        _ => msg!("plan-spare", count = count, rooms = rooms, needed = rooms - count),
    };
    Some(marked(sentence, claim))
}

fn growth(what_if: &WhatIf) -> Option<Message> {
    let claim = what_if.headroom.as_ref()?;
    let sentence = match claim.value {
        0 if !claim.is_proven => msg!("plan-growth-none-found"),
        0 => msg!("plan-growth-none"),
        MOST_GROWTH => msg!("plan-growth-double"),
        percent => msg!("plan-growth", percent = percent),
    };
    if let Some((&percent, loss)) = what_if.growth.iter().find(|(_, loss)| loss.value.further > 0) {
        let beyond = marked(msg!("plan-growth-beyond", percent = percent, count = loss.value.further), loss);
        return Some(msg!("two-sentences", first = marked(sentence, claim), second = beyond));
    }
    Some(marked(sentence, claim))
}

fn building(problem: &Problem, what_if: &WhatIf) -> Option<Message> {
    let (&percent, claim) = what_if.additions.last_key_value()?;
    let unplaced = what_if.growth.get(&percent).map_or(what_if.unplaced, |loss| loss.value.unplaced);
    let sentence = match claim.value {
        None if what_if.unplaced == 0 => msg!("plan-build-nothing"),
        None => msg!("plan-build-no-help", count = unplaced),
        Some(addition) if percent == 0 => {
            msg!("plan-build", room = new_room(problem, addition), places = addition.places, count = unplaced)
        }
        Some(addition) => msg!(
            "plan-build-later",
            percent = percent,
            room = new_room(problem, addition),
            places = addition.places,
            count = unplaced
        ),
    };
    Some(marked(sentence, claim))
}

fn new_room(problem: &Problem, Addition { room, .. }: Addition) -> Message {
    let mut words = match room.lab {
        true => msg!("plan-new-lab", seats = room.seats),
        false => msg!("plan-new-room", seats = room.seats),
    };
    if let Some(campus) = room.campus.filter(|_| problem.campuses.len() > 1) {
        words = msg!("plan-new-on-campus", room = words, campus = &problem[campus]);
    }
    if problem.meetings.iter().any(|meeting| !meeting.needs.resources.is_empty()) {
        words = msg!("plan-new-equipped", room = words);
    }
    words
}
