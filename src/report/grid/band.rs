//! One room on one day, as blocks. Those that share a time lie in lanes, one above the other.

use itertools::Itertools;

use super::look::Look;
use crate::model::{Day, MeetingId, RoomId, Slot, Time};
use crate::report::Report;
use crate::report::canvas::{measure, style::SMALL_POINTS};
use crate::text::msg;

const LOWEST_LANE: u32 = 24;

pub struct Band<'a> {
    pub day: Day,
    pub room: RoomId,
    pub lanes: u32,
    pub blocks: Vec<Block>,
    name: &'a str,
}

pub struct Block {
    pub slot: Slot,
    pub text: String,
    pub look: Look,
    /// `None` when it has its time to itself.
    pub lane: Option<u32>,
}

pub fn of_day<'a>(report: &Report<'a>, open: Slot) -> Vec<Band<'a>> {
    let (problem, language) = (report.problem(), report.language);
    let band = |room: RoomId| {
        let closures = problem[room]
            .closures
            .iter()
            .filter_map(|closure| Some((closure.slot.intersection(open)?, report.why_closed(closure))));
        let closed = closures.unique().map(|(slot, reason)| {
            let text = if reason.is_empty() { msg!("closed") } else { msg!("closed-for", reason = reason) };
            Block { slot, text: language.say(&text), look: Look::Closed, lane: None }
        });
        let mut blocks =
            report.audit.bookings.on(room, open.day).map(|id| block(report, id, room)).chain(closed).collect_vec();
        blocks.sort_by_key(|block| block.slot.start);
        Band { day: open.day, room, lanes: assign_lanes(&mut blocks), blocks, name: &problem[room].name }
    };
    problem.physical_rooms().map(band).collect()
}

impl Band<'_> {
    /// Tall enough for every block's text, and a multiple of the lanes.
    pub fn height(&self, pixels_per_minute: f64, name_width: u32) -> u32 {
        let per_lane = |block: &Block| {
            let width = (f64::from(block.slot.minutes()) * pixels_per_minute) as u32;
            measure::height(&block.text, SMALL_POINTS, width).div_ceil(if block.lane.is_some() {
                1
            } else {
                self.lanes
            })
        };
        self.blocks.iter().map(per_lane).fold(measure::height(self.name, 10, name_width).max(LOWEST_LANE), u32::max)
            * self.lanes
    }
}

fn block(report: &Report, id: MeetingId, part: RoomId) -> Block {
    let (problem, allocation) = (report.problem(), &report.audit.allocation);
    let (meeting, room) = (&problem[id], &problem[allocation[id].unwrap_or(part)]);
    let changes_room = !problem[meeting.class].meetings.iter().filter_map(|&other| allocation[other]).all_equal();
    let sizes = meeting.students().filter(|_| problem.has_sizes()).map(|_| (meeting.asks().students, room.seats));
    let mut text = report.block_name(id);
    text.extend(sizes.map(|(students, seats)| format!("  {students}/{seats}")));
    text.extend(changes_room.then_some("\u{a0}*"));
    let remarks = [report.block_span(id), if room.is_joined() { room.name.clone() } else { String::new() }];
    remarks.iter().filter(|remark| !remark.is_empty()).for_each(|remark| text.extend(["\n", remark]));
    Block { slot: meeting.slot, text, look: Look::of_meeting(sizes, changes_room), lane: None }
}

/// Blocks come in order of their starts. Returns how many lanes they need.
fn assign_lanes(blocks: &mut [Block]) -> u32 {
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
