//! What staff can do on the page. Each change makes a new state of an old one.

use std::rc::Rc;

use itertools::Itertools;
use serde::Deserialize;

use super::desk::{Desk, Reading};
use super::edits::{ColumnChoice, Edits, Entry, Typist};
use super::offers::{Hand, Offer};
use super::state::{self, Plan, Seating, State};
use crate::audit::Audit;
use crate::job::Error;
use crate::model::{Allocation, Day, MeetingId, Parameter, Problem, RoomId, Scale, Slot, Time};
use crate::read::parse::parameters;
use crate::report::Making;
use crate::text::{Message, msg};
use crate::workbook::LedgerKind;

#[derive(Debug, Deserialize)]
#[serde(tag = "kind", rename_all = "kebab-case", rename_all_fields = "camelCase")]
pub enum Change {
    /// Pins the meeting there. `insist` allows a room that does not suit it.
    Move {
        meeting: usize,
        whole_class: bool,
        room: usize,
        insist: bool,
    },
    Unpin {
        meeting: usize,
        whole_class: bool,
    },
    Close(Closing),
    /// `closure` is a position among the room's.
    Reopen {
        room: usize,
        closure: usize,
    },
    /// Each value comes with its parameter's key.
    Weigh {
        values: Vec<(String, f64)>,
        afresh: bool,
    },
    Rearrange,
    Choose(ColumnChoice),
}

#[derive(Debug, Deserialize)]
pub struct Closing {
    room: usize,
    days: Vec<usize>,
    /// In minutes since midnight.
    start: u32,
    end: u32,
    reason: String,
}

/// A change in the making. A refusal is a sentence for staff.
struct Changing<'a> {
    desk: &'a Desk,
    state: &'a State,
    reading: &'a Reading,
    audit: Audit<'a>,
}

impl Change {
    pub fn apply(self, desk: &Desk, state: &State) -> Result<State, Error> {
        let on_board = |change: &dyn Fn(&Changing) -> Result<State, Message>| {
            let reading = desk.read(&state.edits)?;
            let changing = Changing { desk, state, reading: &reading, audit: reading.audit(state)? };
            change(&changing).map_err(|why| Error::new(why, reading.input().language))
        };
        match self {
            Change::Move { meeting, whole_class, room, insist } => {
                on_board(&|board| board.move_to(meeting, whole_class, room, insist))
            }
            Change::Unpin { meeting, whole_class } => on_board(&|board| board.unpin(meeting, whole_class)),
            Change::Close(closing) => on_board(&|board| board.close(&closing)),
            Change::Reopen { room, closure } => on_board(&|board| board.reopen(room, closure)),
            Change::Weigh { values, afresh } => on_board(&|board| board.weigh(&values, afresh)),
            Change::Rearrange => on_board(&|board| Ok(board.to_rearrange())),
            Change::Choose(choice) => Ok(with_choice(state, choice)),
        }
    }
}

/// Another reading may give other meetings, so the allocation starts again. What was typed stays.
fn with_choice(state: &State, choice: ColumnChoice) -> State {
    let mut edits = state.edits.clone();
    edits.choices.retain(|earlier| (&earlier.sheet, &earlier.column) != (&choice.sheet, &choice.column));
    edits.choices.push(choice);
    State { edits, ..State::default() }
}

impl<'a> Changing<'a> {
    fn problem(&self) -> &'a Problem {
        self.audit.problem
    }

    fn typist(&self) -> Typist<'a> {
        self.reading.typist(&self.state.edits)
    }

    fn hand(&self, meeting: usize, whole_class: bool) -> Result<Hand<'_>, Message> {
        let id = self.problem().meeting_ids().nth(meeting).ok_or(msg!("page-not-applied"))?;
        Ok(Hand::new(&self.audit, id, whole_class))
    }

    fn room(&self, room: usize) -> Result<RoomId, Message> {
        self.problem().room_ids().nth(room).ok_or(msg!("page-not-applied"))
    }

    fn to_rearrange(&self) -> State {
        let before = Seating::of(self.reading.input(), &self.audit.allocation);
        State { before: Some(before), goal: Some(Making::Rearranged), ..self.state.clone() }
    }

    fn move_to(&self, meeting: usize, whole_class: bool, room: usize, insist: bool) -> Result<State, Message> {
        let (hand, room) = (self.hand(meeting, whole_class)?, self.room(room)?);
        let allocation = match hand.offer(room) {
            Offer::Here => self.audit.allocation.clone(),
            Offer::Free(change) | Offer::Swap(change) | Offer::Displace(change) => hand.allocation_after(room, &change),
            Offer::Misfit(change) if insist => hand.allocation_after(room, &change),
            refused => return Err(hand.describe(room, &refused).swap_remove(0)),
        };
        self.pin(&hand.meetings(), Some(room), &allocation)
    }

    fn unpin(&self, meeting: usize, whole_class: bool) -> Result<State, Message> {
        self.pin(&self.hand(meeting, whole_class)?.meetings(), None, &self.audit.allocation)
    }

    /// The sheets are read again, to see that they say what was meant.
    fn pin(&self, ids: &[MeetingId], room: Option<RoomId>, allocation: &Allocation) -> Result<State, Message> {
        let (mut typist, input) = (self.typist(), self.reading.input());
        for edit in input.pin_edits(ids, room) {
            let (cell, title) = edit.cells(edit.layout.first_new_column);
            title.inspect(|title| typist.type_in(title, Entry::Text(input.language.word("head-pin"))));
            typist.type_in(&cell, Entry::Text(edit.text));
        }
        let (state, after) = self.with_edits(typist.edits, allocation)?;
        for (old, new) in state::times(input).zip(state::times(after.input())).filter_map(|(old, new)| old.zip(new)) {
            let meeting = &after.input().problem[new];
            match (ids.contains(&old), &meeting.cells.pin) {
                (true, _) if meeting.needs.pin == room => {}
                (false, _) if meeting.needs.pin == self.problem()[old].needs.pin => {}
                (true, Some(cell)) if room.is_none() => return Err(msg!("page-pinned-elsewhere", cell = cell)),
                _ => return Err(msg!("page-not-applied")),
            }
        }
        Ok(state)
    }

    fn close(&self, closing: &Closing) -> Result<State, Message> {
        let (problem, room) = (self.problem(), self.room(closing.room)?);
        let times = Time::from_minutes(closing.start).zip(Time::from_minutes(closing.end));
        let (start, end) = times.filter(|(start, end)| start < end).ok_or(msg!("page-closure-no-time"))?;
        let days = Day::ALL.into_iter().filter(|day| closing.days.contains(&day.index()));
        let slots = days.map(|day| Slot { day, start, end, scale: problem.scale }).collect_vec();
        if slots.is_empty() {
            return Err(msg!("page-closure-no-time"));
        }
        let mut typist = self.typist();
        slots.iter().for_each(|&slot| add_closure(&mut typist, &problem[room].name, slot, closing.reason.trim()));
        let (state, after) = self.with_edits(typist.edits, &self.audit.allocation)?;
        if after.input().problem[room].closures.len() <= problem[room].closures.len() {
            return Err(msg!("page-not-applied"));
        }
        Ok(State { goal: Some(Making::Rearranged), ..state })
    }

    fn reopen(&self, room: usize, closure: usize) -> Result<State, Message> {
        let closure = self.problem()[self.room(room)?].closures.get(closure).ok_or(msg!("page-not-applied"))?;
        let mut typist = self.typist();
        typist.take_back_row(&closure.cell);
        let (state, _) = self.with_edits(typist.edits, &self.audit.allocation)?;
        Ok(State { goal: Some(Making::Rearranged), ..state })
    }

    fn weigh(&self, values: &[(String, f64)], afresh: bool) -> Result<State, Message> {
        let mut typist = self.typist();
        for (key, value) in values {
            set_parameter(&mut typist, key, *value)?;
        }
        let (state, _) = self.with_edits(typist.edits, &self.audit.allocation)?;
        Ok(State { goal: Some(if afresh { Making::Afresh } else { Making::Rearranged }), ..state })
    }

    /// The state in which the sheets have these edits, and the board this allocation of the present meetings.
    fn with_edits(&self, edits: Edits, allocation: &Allocation) -> Result<(State, Rc<Reading>), Message> {
        let input = self.reading.input();
        let after = self.desk.read(&edits).ok().filter(|after| after.input().is_usable());
        let after = after.ok_or(msg!("page-not-applied"))?;
        let carried = Seating::of(input, allocation).allocation(after.input()).ok_or(msg!("page-not-applied"))?;
        let plan = Plan::by_hand(after.input(), carried);
        let before = Seating::of(input, &self.audit.allocation);
        Ok((State { edits, plan: Some(plan), before: Some(before), goal: None }, after))
    }
}

fn add_closure(typist: &mut Typist, room: &str, slot: Slot, reason: &str) {
    let language = typist.input.language;
    let (kind, when) = if slot.scale == Scale::Clock {
        (LedgerKind::ClosuresByClock, vec![language.day(slot.day), slot.start.to_string(), slot.end.to_string()])
    } else {
        let periods = slot.periods().collect_vec();
        let shifts = periods.chunk_by(|a, b| a.shift == b.shift);
        let mut codes = shifts.map(|run| language.typed_time(slot, Some((run[0], run[run.len() - 1]))));
        (LedgerKind::ClosuresByPeriod, vec![codes.join(" ")])
    };
    let texts = [vec![room.to_owned()], when, vec![reason.to_owned()]].concat();
    typist.add_row(kind, texts.into_iter().map(Entry::Text).collect());
}

fn set_parameter(typist: &mut Typist, key: &str, value: f64) -> Result<(), Message> {
    let (input, language) = (typist.input, typist.input.language);
    let parameter = parameters::named(key, language)?;
    let name = language.word(&format!("parameter-{key}"));
    // As a number, 0.5 would be read back as 50%.
    let is_percentage = matches!(parameter, Parameter::ToleratedExcess | Parameter::CrowdedAbove);
    let is_fraction = value > 0.0 && value < 1.0;
    let entry = if is_percentage && is_fraction { Entry::Text(value.to_string()) } else { Entry::Number(value) };
    parameters::set(&mut input.problem.settings.clone(), parameter, &entry.value(), language)
        .map_err(|why| msg!("page-bad-weight", name = &name, why = why))?;
    match input.parameter_cells.iter().rfind(|(its_own, _)| *its_own == parameter) {
        Some((_, cell)) => typist.type_in(cell, entry),
        None if input.has_parameters => typist.add_row(LedgerKind::Parameters, vec![Entry::Text(name), entry]),
        None => typist.edits.parameters.push((key.to_owned(), value.to_string())),
    }
    Ok(())
}
