//! One room on one day, as blocks. Those that share a time lie in lanes, one above the other.

use itertools::Itertools;

use super::look::Look;
use crate::model::{Day, MeetingId, RoomId, Slot, Time};
use crate::report::canvas::{measure, style::SMALL_POINTS};
use crate::report::{Report, closed_for};

pub struct Band {
    /// `None` for meetings that have no room.
    pub room: Option<RoomId>,
    pub name: String,
    pub lanes: u32,
    pub blocks: Vec<Block>,
}

pub struct Block {
    pub slot: Slot,
    pub text: String,
    pub look: Look,
    /// `None` when it has its time to itself.
    pub lane: Option<u32>,
}

pub fn of_room(report: &Report, room: RoomId, open: Slot) -> Band {
    let problem = report.problem();
    let closures = problem[room]
        .lasting_closures()
        .filter_map(|closure| Some((closure.slot.intersection(open)?, report.why_closed(closure))));
    let closed = closures.unique().map(|(slot, reason)| {
        let text = closed_for(&reason);
        Block { slot, text: report.language.say(&text), look: Look::Closed, lane: None }
    });
    let mut blocks =
        report.audit.bookings.on(room, open.day).map(|id| block(report, id, room)).chain(closed).collect_vec();
    Band { room: Some(room), name: problem[room].name.clone(), lanes: assign_lanes(&mut blocks), blocks }
}

/// A band for each lane, so that a page can end between any two.
pub fn without_room(report: &Report, day: Day) -> Vec<Band> {
    let problem = report.problem();
    let unplaced = report
        .audit
        .allocation
        .unplaced()
        .filter(|&id| problem[id].slot.day == day && report.audit.bookings.stands_for_lecture(id));
    let block = |id: MeetingId| {
        let students =
            problem[id].students().map(|_| format!(" ({})", problem[id].asks().students)).unwrap_or_default();
        let text = [report.block_name(id) + &students, report.block_span(id)]
            .iter()
            .filter(|line| !line.is_empty())
            .join("\n");
        Block { slot: problem[id].slot_held(), text, look: Look::Unplaced, lane: None }
    };
    let mut blocks = unplaced.map(block).collect_vec();
    assign_lanes(&mut blocks);
    let mut bands: Vec<Band> = Vec::new();
    for block in blocks {
        let lane = block.lane.unwrap_or(0) as usize;
        if lane == bands.len() {
            bands.push(Band { room: None, name: report.language.word("no-room"), lanes: 1, blocks: Vec::new() });
        }
        bands[lane].blocks.push(Block { lane: None, ..block });
    }
    bands
}

impl Band {
    /// Of each lane: enough for every block's text.
    pub fn lane_height(&self, pixels_per_minute: f64, name_width: u32) -> u32 {
        let per_lane = |block: &Block| {
            let width = (f64::from(block.slot.minutes()) * pixels_per_minute) as u32;
            let lanes = if block.lane.is_some() { 1 } else { self.lanes };
            measure::height(&block.text, SMALL_POINTS, width).div_ceil(lanes)
        };
        self.blocks.iter().map(per_lane).fold(measure::height(&self.name, SMALL_POINTS, name_width), u32::max)
    }
}

fn block(report: &Report, id: MeetingId, part: RoomId) -> Block {
    let (problem, allocation) = (report.problem(), &report.audit.allocation);
    let (meeting, room) = (&problem[id], &problem[allocation[id].unwrap_or(part)]);
    let changes_room = !problem[meeting.class].meetings.iter().filter_map(|&other| allocation[other]).all_equal();
    let sizes =
        meeting.students().filter(|_| problem.has_sizes()).map(|_| meeting.asks().students).zip(room.known_seats());
    let mut text = report.block_name(id);
    text.extend(sizes.map(|(students, seats)| format!(" {students}/{seats}")));
    text.extend(changes_room.then_some("\u{a0}*"));
    let remarks = [report.block_span(id), if room.is_joined() { room.name.clone() } else { String::new() }];
    remarks.iter().filter(|remark| !remark.is_empty()).for_each(|remark| text.extend(["\n", remark]));
    Block { slot: meeting.slot_held(), text, look: Look::of_meeting(sizes, changes_room), lane: None }
}

/// Sorts the blocks by their starts. Returns how many lanes they need.
fn assign_lanes(blocks: &mut [Block]) -> u32 {
    blocks.sort_by_key(|block| block.slot.start);
    let (mut ends, mut latest_end) = (Vec::<Time>::new(), Time::DAY_START);
    for index in 0..blocks.len() {
        let slot = blocks[index].slot;
        let lane = ends.iter().position(|&end| end <= slot.start).unwrap_or(ends.len());
        ends.resize(ends.len().max(lane + 1), slot.end);
        ends[lane] = slot.end;
        let is_alone = latest_end <= slot.start && blocks.get(index + 1).is_none_or(|next| slot.end <= next.slot.start);
        blocks[index].lane = (!is_alone).then_some(lane as u32);
        latest_end = latest_end.max(slot.end);
    }
    ends.len().max(1) as u32
}
