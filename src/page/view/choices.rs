//! For a meeting that was picked: what each room would mean, and what it would cost.

use itertools::Itertools;
use serde::Serialize;

use crate::audit::Audit;
use crate::model::{MeetingId, RoomId};
use crate::page::offers::{Hand, Offer};
use crate::text::{Fact, Language, msg};

#[derive(Serialize)]
pub struct ChoiceView {
    room: usize,
    kind: &'static str,
    text: String,
    /// What it adds to the cost. `None` where it is not possible, or leaves someone out, which no cost can measure.
    change: Option<f64>,
    /// The same in words, such as `+12,5`.
    cost: String,
}

/// One for each room, in the rooms' order.
pub fn choices(audit: &Audit, id: MeetingId, whole_class: bool, language: Language) -> Vec<ChoiceView> {
    let hand = Hand::new(audit, id, whole_class);
    let choice = |room: RoomId| {
        let offer = hand.offer(room);
        let mut sentences = hand.describe(room, &offer);
        let (kind, after) = match &offer {
            Offer::Here => ("here", None),
            Offer::Free(change) => ("free", Some(hand.figures_after(room, change))),
            Offer::Swap(change) => ("swap", Some(hand.figures_after(room, change))),
            Offer::Displace(_) => ("displace", None),
            Offer::Misfit(_) => ("misfit", None),
            Offer::Blocked(_) => ("blocked", None),
        };
        let (now, then) = (audit.figures.room_changes, after.unwrap_or(audit.figures).room_changes);
        sentences.extend((then > now).then(|| msg!("page-more-changes", count = then - now)));
        sentences.extend((then < now).then(|| msg!("page-fewer-changes", count = now - then)));
        let change = after.map(|after| after.cost - audit.figures.cost);
        ChoiceView {
            room: room.0,
            kind,
            text: sentences.iter().map(|sentence| language.say(sentence)).join(" "),
            change,
            cost: change.map(|change| signed(change, language)).unwrap_or_default(),
        }
    };
    audit.problem.room_ids().map(choice).collect()
}

fn signed(number: f64, language: Language) -> String {
    let sign = if number < -0.05 { '−' } else { '+' };
    format!("{sign}{}", language.fact(&Fact::Decimal(number.abs())))
}
