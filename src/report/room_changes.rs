//! The classes that use more than one room, and why.

use itertools::Itertools;

use super::Report;
use super::canvas::{Listing, Page, Written};
use crate::audit::changes::{Cause, changes};
use crate::model::{MeetingId, RoomId, View};
use crate::text::Fact;

pub fn draw(report: &Report) -> Written<Option<Page>> {
    let (problem, language) = (report.problem(), report.language);
    let stay = |(room, meetings): &(RoomId, Vec<MeetingId>)| {
        format!("{}: {}", problem[*room].name, language.fact(&Fact::list(meetings.iter().map(|&id| problem[id].slot))))
    };
    let rows = changes(report.audit).into_iter().map(|change| {
        let class = &problem[change.class];
        let cause = match change.cause {
            Cause::OwnNeeds => language.word("cause-own-needs"),
            Cause::Competition => language.word("cause-competition"),
            Cause::Closure => language.word("cause-closure"),
            Cause::LastResort => language.word("cause-last-resort"),
            Cause::Both => language.word("cause-both"),
            Cause::Choice => language.word("cause-choice"),
        };
        [
            (&class.name).into(),
            (&problem[class.meetings[0]].details.title).into(),
            (change.rooms.len() - 1).into(),
            change.rooms.iter().map(stay).join("\n").into(),
            cause.into(),
        ]
    });
    Listing::new(["head-class", "head-title", "head-changes", "head-rooms-and-days", "head-reason"], rows)
        .into_page(report, View::RoomChanges)
}
