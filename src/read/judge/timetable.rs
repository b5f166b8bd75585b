//! What the checks look at: all that one sheet's rows came to.

use std::sync::Arc;

use itertools::Itertools;

use crate::model::{Meeting, Origin, Problem};
use crate::text::Message;
use crate::workbook::{Input, RowCounts, UnreadMeeting};

pub struct Timetable<'a> {
    pub origin: Arc<Origin>,
    pub problem: &'a Problem,
    pub counts: RowCounts,
    /// Those that have no time at all.
    pub timeless_rows: usize,
    /// The meetings of each class, whether or not they need a room.
    pub classes: Vec<Vec<&'a Meeting>>,
    pub unread: Vec<&'a UnreadMeeting>,
}

#[derive(Default)]
pub struct Finding {
    pub share: f64,
    /// It rests on enough cases to be more than a slip.
    pub is_telling: bool,
    pub complaint: Option<Message>,
}

impl Finding {
    pub fn of(count: usize, among: usize) -> Finding {
        const FEWEST_CASES: usize = 3;
        Finding { share: count as f64 / among.max(1) as f64, is_telling: count >= FEWEST_CASES, complaint: None }
    }

    pub fn saying(self, complaint: Option<Message>) -> Finding {
        Finding { complaint, ..self }
    }
}

impl<'a> Timetable<'a> {
    pub fn of_each_sheet(input: &'a Input) -> Vec<Timetable<'a>> {
        let mut meetings =
            input.all_meetings().into_group_map_by(|(_, meeting, _)| Arc::as_ptr(&meeting.cells.time.origin));
        let mut unread = input.unread.iter().into_group_map_by(|unread| Arc::as_ptr(&unread.cell.origin));
        let mut all = Vec::new();
        for layouts in input.layouts.chunk_by(|a, b| Arc::ptr_eq(&a.origin, &b.origin)) {
            let Some(counts) = layouts.iter().filter_map(|layout| layout.counts).reduce(RowCounts::plus) else {
                continue;
            };
            let origin = layouts[0].origin.clone();
            let by_class = meetings.remove(&Arc::as_ptr(&origin)).unwrap_or_default().into_iter();
            let by_class = by_class.map(|(class, meeting, _)| ((class, meeting.span.term), meeting)).into_group_map();
            let rows = layouts.iter().flat_map(|layout| &layout.class_rows);
            all.push(Timetable {
                problem: &input.problem,
                counts,
                timeless_rows: rows.filter(|row| row.meetings.as_ref().is_some_and(Vec::is_empty)).count(),
                classes: by_class
                    .into_iter()
                    .sorted_by_key(|(class, _)| *class)
                    .map(|(_, meetings)| meetings)
                    .collect(),
                unread: unread.remove(&Arc::as_ptr(&origin)).unwrap_or_default(),
                origin,
            });
        }
        all
    }

    pub fn meetings(&self) -> impl Iterator<Item = &'a Meeting> + Clone {
        self.classes.iter().flatten().copied()
    }

    pub fn share_of_classes(&self, test: impl Fn(&[&Meeting]) -> bool) -> Finding {
        Finding::of(self.classes.iter().filter(|class| test(class)).count(), self.classes.len())
    }
}
