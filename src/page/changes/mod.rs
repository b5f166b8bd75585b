//! What staff can do on the page. Each change makes a new state of an old one.

mod board;
mod classes;
mod moving;
mod reading;
mod rooms;

use serde::{Deserialize, Serialize};

use super::desk::Desk;
use super::edits::ColumnChoice;
use super::hours::Hours;
use super::state::State;
use crate::job::Error;
use crate::read::notation;
use crate::text::{Fact, Message, msg};
use crate::workbook::Value;
use board::Board;
pub use classes::{ClassFacts, NewClassForm};
pub use reading::Fillings;
pub use rooms::{Booking, Closing};

/// Meetings, rooms, closures and events are positions in the lists of the view.
#[derive(Clone, Debug, Deserialize, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(tag = "kind", rename_all = "kebab-case", rename_all_fields = "camelCase")]
pub enum Change {
    /// Pins the meeting there.
    Move {
        meeting: usize,
        whole_class: bool,
        room: usize,
    },
    Unpin {
        meeting: usize,
        whole_class: bool,
    },
    /// A suggestion for a meeting that has no room.
    Follow {
        meeting: usize,
        room: usize,
        hours: Hours,
    },
    Rearrange,
    /// Each value comes with its parameter's key.
    Weigh {
        values: Vec<(String, f64)>,
        afresh: bool,
    },
    Edit {
        meeting: usize,
        facts: ClassFacts,
        hours: Hours,
    },
    AddClass(NewClassForm),
    CancelClass {
        meeting: usize,
    },
    Seats {
        room: usize,
        seats: String,
    },
    Close(Closing),
    Reopen {
        closure: usize,
    },
    Book(Booking),
    Unbook {
        event: usize,
    },
    Choose(ColumnChoice),
    /// Positions among the open questions, and among that one's options.
    Answer {
        question: usize,
        option: usize,
    },
    Fill(Fillings),
    /// The rooms in force.
    Keep,
    /// The desk has other files than the state was made with. A name in both lists is of a file that was replaced.
    Refile {
        added: Vec<String>,
        removed: Vec<String>,
    },
    /// The desk has only these, with which the work starts again.
    Replace {
        added: Vec<String>,
    },
    /// The desk has the state's download, and these newer files beside it.
    Update {
        added: Vec<String>,
    },
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(tag = "kind", rename_all = "kebab-case")]
pub enum Outcome {
    Done {
        state: Box<State>,
    },
    /// Nothing was changed. To go on, the change is sent again as confirmed.
    Asks {
        text: String,
        yes: String,
    },
}

/// Why a change does not go on.
enum Halt {
    Refused(Message),
    Asks { text: Message, yes: Message },
    Failed(Error),
}

type Changed<T = State> = Result<T, Halt>;

impl From<Message> for Halt {
    fn from(why: Message) -> Halt {
        Halt::Refused(why)
    }
}

impl From<Error> for Halt {
    fn from(error: Error) -> Halt {
        Halt::Failed(error)
    }
}

impl Change {
    pub fn apply(self, desk: &Desk, state: &State, is_confirmed: bool) -> Result<Outcome, Error> {
        let language = || desk.read(&state.edits).map(|reading| reading.input().language);
        match self.make(desk, state, is_confirmed) {
            Ok(state) => Ok(Outcome::Done { state: Box::new(state) }),
            Err(Halt::Asks { text, yes }) => {
                Ok(Outcome::Asks { text: language()?.say(&text), yes: language()?.say(&yes) })
            }
            Err(Halt::Refused(why)) => Err(Error::new(why, language()?)),
            Err(Halt::Failed(error)) => Err(error),
        }
    }

    fn make(self, desk: &Desk, state: &State, is_confirmed: bool) -> Changed {
        let on_board = |change: &dyn Fn(&Board) -> Changed| Board::open(desk, state, change);
        match self {
            Change::Move { meeting, whole_class, room } => {
                on_board(&|board| board.move_to(board.meeting(meeting)?, whole_class, board.room(room)?, is_confirmed))
            }
            Change::Unpin { meeting, whole_class } => {
                on_board(&|board| board.unpin(board.meeting(meeting)?, whole_class))
            }
            Change::Follow { meeting, room, hours } => {
                on_board(&|board| board.follow(board.meeting(meeting)?, board.room(room)?, hours))
            }
            Change::Rearrange => on_board(&|board| Ok(board.rearrange())),
            Change::Weigh { values, afresh } => on_board(&|board| board.weigh(&values, afresh)),
            Change::Edit { meeting, facts, hours } => {
                on_board(&|board| board.edit(board.meeting(meeting)?, &facts, hours))
            }
            Change::AddClass(form) => on_board(&|board| board.add_class(&form)),
            Change::CancelClass { meeting } => on_board(&|board| board.cancel_class(board.meeting(meeting)?)),
            Change::Seats { room, seats } => on_board(&|board| board.set_seats(board.room(room)?, &seats)),
            Change::Close(closing) => on_board(&|board| board.close(&closing, is_confirmed)),
            Change::Reopen { closure } => on_board(&|board| board.reopen(closure)),
            Change::Book(booking) => on_board(&|board| board.book(&booking)),
            Change::Unbook { event } => on_board(&|board| board.unbook(event)),
            Change::Choose(choice) => reading::choose(desk, state, choice),
            Change::Answer { question, option } => reading::answer(desk, state, question, option),
            Change::Fill(fillings) => reading::fill(desk, state, &fillings),
            Change::Keep => Ok(reading::keep(state)),
            Change::Refile { added, removed } => reading::refile(desk, state, &added, &removed),
            Change::Replace { added } => reading::replace(desk, &added),
            Change::Update { added } => reading::update(desk, state, &added),
        }
    }
}

fn not_applied() -> Message {
    msg!("page-not-applied")
}

/// As a cell would be read. `name` is what it was typed for.
pub fn count(name: impl Into<Fact>, text: &str) -> Result<u32, Message> {
    notation::count(&Value::Text(text.trim().to_owned()))
        .map_err(|why| msg!("page-bad-value", name = name.into(), why = why))
}
