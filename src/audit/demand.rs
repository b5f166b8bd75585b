//! When the timetable asks for most rooms, and of what sizes. Meetings count whether or not they got one.

use std::collections::BTreeMap;

use itertools::Itertools;

use super::utilisation::minutes_during;
use super::{Audit, rules};
use crate::model::{Day, MeetingId, Needs, Problem, RoomId, Slot, Weeks};

/// The busiest hours are one in this many of the opening hours.
const HOURS_FOR_A_BUSY_ONE: usize = 5;
/// The most seats of each band but the last.
const BAND_LIMITS: [u32; 6] = [20, 40, 60, 80, 120, 200];

/// Classrooms, or labs, of about one size.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Band {
    pub lab: bool,
    pub least: u32,
    pub most: Option<u32>,
}

impl Band {
    fn of(lab: bool, seats: u32) -> Band {
        let least = BAND_LIMITS.into_iter().rfind(|&limit| limit < seats).map_or(0, |limit| limit + 1);
        Band { lab, least, most: BAND_LIMITS.into_iter().find(|&limit| limit >= seats) }
    }
}

#[derive(Debug, Default)]
pub struct Balance {
    pub rooms: Vec<RoomId>,
    /// The lectures that need such a room: at the busiest moment of all, and at their own.
    pub at_peak: usize,
    pub most_at_once: usize,
}

/// The first moment at which most lectures run.
pub struct Peak {
    pub slot: Slot,
    /// In order.
    pub lectures: Vec<MeetingId>,
}

pub fn peak(problem: &Problem) -> Option<Peak> {
    peak_among(problem, problem.meeting_ids().filter(|&id| problem.leads(id)))
}

fn peak_among(problem: &Problem, lectures: impl Iterator<Item = MeetingId>) -> Option<Peak> {
    let by_day: BTreeMap<Day, Vec<MeetingId>> =
        lectures.into_group_map_by(|&id| problem[id].slot.day).into_iter().collect();
    let mut busiest: Vec<MeetingId> = Vec::new();
    for day in by_day.values() {
        for start in day.iter().map(|&id| problem[id].slot_held().start).sorted().dedup() {
            let running = day.iter().copied().filter(|&id| problem[id].slot_held().covers(start)).collect_vec();
            if running.len() > busiest.len() {
                busiest = std::cmp::max_by_key(in_busiest_week(problem, &running), busiest, Vec::len);
            }
        }
    }
    let slots = busiest.iter().map(|&id| problem[id].slot_held());
    Some(Peak { slot: slots.reduce(|a, b| a.intersection(b).unwrap_or(a))?, lectures: busiest })
}

fn in_busiest_week(problem: &Problem, running: &[MeetingId]) -> Vec<MeetingId> {
    let kinds = running.iter().map(|&id| problem[id].weeks_held()).unique().collect_vec();
    let pieces = kinds.iter().fold(Weeks::NONE, |all, &weeks| all | weeks).cut_by(kinds);
    let in_piece = |piece: Weeks| running.iter().copied().filter(|&id| problem[id].weeks_held().meets(piece)).collect();
    pieces.into_iter().map(in_piece).max_by_key(Vec::len).unwrap_or_default()
}

/// A lecture needs the band of the smallest room that suits it, or if none does, that of its own size. One that needs
/// a joined room needs each of its parts.
pub fn balances(problem: &Problem, peak: &Peak) -> BTreeMap<Band, Balance> {
    let band_of_room = |room: RoomId| Band::of(problem[room].lab, problem[room].seats);
    let bands_for = |needs: &&Needs| match rules::suitable(problem, needs).min_by_key(|&room| problem[room].seats) {
        Some(smallest) => problem[smallest].parts.iter().copied().map(band_of_room).collect(),
        None => vec![Band::of(needs.lab, needs.students)],
    };
    let mut known: BTreeMap<&Needs, Vec<Band>> = BTreeMap::new();
    let mut by_band: BTreeMap<Band, Vec<MeetingId>> = BTreeMap::new();
    for id in problem.meeting_ids().filter(|&id| problem.leads(id)) {
        for &band in known.entry(problem[id].asks()).or_insert_with_key(bands_for).iter() {
            by_band.entry(band).or_default().push(id);
        }
    }
    let mut balances: BTreeMap<Band, Balance> = BTreeMap::new();
    for room in problem.physical_rooms() {
        balances.entry(band_of_room(room)).or_default().rooms.push(room);
    }
    for (band, lectures) in by_band {
        let balance = balances.entry(band).or_default();
        balance.at_peak = lectures.iter().filter(|id| peak.lectures.binary_search(id).is_ok()).count();
        balance.most_at_once = peak_among(problem, lectures.into_iter()).map_or(0, |peak| peak.lectures.len());
    }
    balances
}

/// Whole hours, or periods, by the teaching that falls in them. They come in the week's order, with neighbours joined.
pub fn busiest_hours(audit: &Audit) -> Vec<Slot> {
    let problem = audit.problem;
    let teaching = |hour: Slot| -> f64 {
        let lectures = problem.meeting_ids().filter(|&id| problem[id].slot_held().overlaps(hour) && problem.leads(id));
        lectures.map(|id| minutes_during(audit, id, hour)).sum()
    };
    let hours = audit
        .opening_hours()
        .iter()
        .flat_map(|open| open.whole_hours())
        .map(|hour| (hour, teaching(hour)))
        .collect_vec();
    let count = hours.len().div_ceil(HOURS_FOR_A_BUSY_ONE);
    let busiest =
        hours.into_iter().filter(|&(_, minutes)| minutes > 0.0).sorted_by(|a, b| b.1.total_cmp(&a.1)).take(count);
    let join =
        |a: Slot, b: Slot| if (a.day, a.end) == (b.day, b.start) { Ok(a.stretched_over(b)) } else { Err((a, b)) };
    busiest.map(|(hour, _)| hour).sorted().coalesce(join).collect()
}
