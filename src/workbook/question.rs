//! What the reader asks staff, and the values that it needs them to explain.

use crate::model::CellRef;
use crate::text::{Fact, Message, msg};

#[derive(Clone, Debug)]
pub struct Question {
    /// For programs. It stands for the subject and its options, in their order.
    pub id: String,
    /// By which a workbook stores the answer.
    pub subject: String,
    /// `None` for one that was answered about other files than these.
    pub cell: Option<CellRef>,
    pub text: Fact,
    /// The first is the one that was taken.
    pub replies: Vec<Reply>,
    pub is_answered: bool,
}

#[derive(Clone, Debug)]
pub struct Reply {
    pub key: String,
    pub label: Fact,
    /// What the timetable comes to with it, in the figures that differ between the replies.
    pub effect: Option<Fact>,
}

impl Question {
    /// Each reply with what it leads to.
    pub fn outcomes(&self) -> impl Iterator<Item = Message> {
        (1u32..).zip(&self.replies).map(|(number, reply)| match &reply.effect {
            Some(effect) => {
                msg!("reply-with-effect", number = number, label = reply.label.clone(), effect = effect.clone())
            }
            None => msg!("reply", number = number, label = reply.label.clone()),
        })
    }

    /// The question and its outcomes, as one paragraph.
    pub fn in_full(&self) -> Message {
        let outcomes = self.outcomes().reduce(|first, second| msg!("two-sentences", first = first, second = second));
        msg!("two-sentences", first = self.text.clone(), second = outcomes.map_or(Fact::from(""), Fact::from))
    }
}

/// A row of `Significados`.
#[derive(Clone, Debug)]
pub struct Explanation {
    /// Empty for any.
    pub column: String,
    pub value: String,
    /// Empty until staff have answered.
    pub means: String,
    /// Where it was found, and what to write.
    pub hint: Option<Message>,
}
