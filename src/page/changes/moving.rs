//! Pinning meetings to rooms, and letting them go.

use super::board::Board;
use super::{Changed, Halt, not_applied};
use crate::model::{MeetingId, RoomId};
use crate::page::desk::Revised;
use crate::page::edits::Edits;
use crate::page::hours::Hours;
use crate::page::offers::{Hand, Offer};
use crate::page::pins;
use crate::page::plan::Whereabouts;
use crate::page::state::State;
use crate::report::Making;
use crate::text::{Fact, Message, msg};

impl Board<'_> {
    /// It asks first where the room does not suit, or someone else would lose it.
    pub fn move_to(&self, id: MeetingId, whole_class: bool, room: RoomId, is_confirmed: bool) -> Changed {
        let hand = Hand::new(&self.audit, id, whole_class);
        let offer = hand.offer(room);
        let (now, displaces) = match &offer {
            Offer::Here => (self.audit.allocation.clone(), false),
            Offer::Blocked(why) => return Err(why.clone().into()),
            Offer::Displace(change) | Offer::Misfit(change) if !is_confirmed => {
                let sequel = change.displaces().then(|| msg!("page-displaced-goes-elsewhere"));
                let yes = if matches!(offer, Offer::Misfit(_)) { msg!("page-insist") } else { msg!("page-take-room") };
                return Err(Halt::Asks { text: paragraph(hand.describe(room, &offer).into_iter().chain(sequel)), yes });
            }
            Offer::Free(change) | Offer::Swap(change) | Offer::Displace(change) | Offer::Misfit(change) => {
                (hand.allocation_after(room, change), change.displaces())
            }
        };
        let mut edits = self.state.edits.clone();
        let pins = pins::type_in(&mut edits, self.input(), &hand.meetings(), Some(room));
        self.desk.foresee(self.reading, &edits, pins);
        let state = self.by_hand(edits, &Whereabouts { now, ..self.whereabouts.clone() });
        let deed = msg!("page-did-pin", what = self.in_words(id, whole_class), room = &self.problem()[room].name);
        Ok(State { goal: displaces.then_some(Making::Mended), ..state }.after(&deed))
    }

    pub fn unpin(&self, id: MeetingId, whole_class: bool) -> Changed {
        let revised =
            self.without_pins(self.state.edits.clone(), &Hand::new(&self.audit, id, whole_class).meetings())?;
        let state = match self.audit.allocation[id] {
            Some(_) => self.by_hand(revised.edits, &self.whereabouts),
            None => self.carried_into(revised),
        };
        Ok(state.after(&msg!("page-did-unpin", what = self.in_words(id, whole_class))))
    }

    /// The sheets are read again, since another column may pin the meetings too.
    pub fn without_pins(&self, mut edits: Edits, ids: &[MeetingId]) -> Changed<Revised> {
        pins::type_in(&mut edits, self.input(), ids, None);
        let reading = self.desk.read(&edits)?;
        let (before, after) = (self.problem(), &reading.input().problem);
        let is_one_of_them = |other: MeetingId| {
            ids.iter().any(|&id| {
                let is_alike =
                    before[id].needs.pin == after[other].needs.pin && before[id].slot.overlaps(after[other].slot);
                is_alike && before.class_name(id) == after.class_name(other) && before[id].span == after[other].span
            })
        };
        let mut still_pinned = after.meeting_ids().filter(|&id| after[id].needs.pin.is_some() && is_one_of_them(id));
        match still_pinned.next().map(|id| &after[id].cells.pin) {
            Some(Some(cell)) => Err(msg!("page-pinned-elsewhere", cell = cell).into()),
            Some(None) => Err(not_applied().into()),
            None => Ok(Revised { edits, reading }),
        }
    }

    /// Staff have read what the suggestion breaks, so nothing is asked.
    pub fn follow(&self, id: MeetingId, room: RoomId, hours: Hours) -> Changed {
        let slot = hours.slot(self.problem().scale)?;
        if slot == self.problem()[id].slot_held() {
            return self.move_to(id, false, room, true);
        }
        let (state, id) = self.retime(id, slot)?;
        Board::open(self.desk, &state, |board| board.move_to(id, false, room, true))
    }

    fn in_words(&self, id: MeetingId, whole_class: bool) -> Fact {
        let class = &*self.problem().lecture_name(id);
        if whole_class {
            class.into()
        } else {
            msg!("page-meeting", class = class, slot = self.problem()[id].slot).into()
        }
    }
}

fn paragraph(sentences: impl Iterator<Item = Message>) -> Message {
    sentences.reduce(|first, second| msg!("two-sentences", first = first, second = second)).unwrap_or_else(not_applied)
}
